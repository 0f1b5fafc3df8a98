"""The parts of a spec that shape the pages. No number depends on them."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, PrivateAttr, field_validator, model_validator

from reportgen.errors import ReportgenError, shown
from reportgen.spec.fields import Id, OpenSettings, Prose, Settings, Text, Year
from reportgen.spec.located import LocatedDict, beside, place_of


def at_hand(name: str | None) -> Path | None:
    """A file that a spec names. A spec read back from saved results has no folder to look in."""
    return beside(name) if name and place_of(name) else None


class Author(Settings):
    name: Text
    affiliation: Prose | None = None


class Rounding(Settings):
    """How forecasts are printed: to some significant digits, or to the nearest so many fish."""

    significant: int = Field(3, ge=1, le=9)
    nearest: int | None = Field(None, ge=1)


class Fonts(Settings):
    """Font files: for running text; for headings, tables and figures; and for what those lack."""

    text: tuple[Text, ...] = ()
    headings: tuple[Text, ...] = ()
    fallback: tuple[Text, ...] = ()


class Palette(Settings):
    """The colour of headings and rules, and the fills of cells."""

    accent: Text = "#14405c"
    red: Text = "#f8d9d3"
    yellow: Text = "#fdf3cd"
    green: Text = "#d5ebd6"

    @field_validator("*", mode="before")
    @classmethod
    def _is_hex(cls, colour: object) -> str:
        if not isinstance(colour, str) or not re.fullmatch("#[0-9a-fA-F]{6}", colour):
            raise ValueError('write a colour as six hex digits in quotes, such as "#14405c".')
        return colour.lower()


class Report(Settings):
    id: str = Field(pattern=r"^\w[\w.-]*$", max_length=80)
    year: Year
    title: Prose
    subtitle: Prose | None = None
    short_title: Prose | None = None
    authors: tuple[Author, ...] = ()
    publisher: Prose | None = None
    series: Prose | None = None
    number: Text | None = None
    date: Prose | None = None
    logo: Text | None = None
    notice: Prose | None = None
    citation: Prose | None = None
    language: Text = "en"
    style: Literal["technical-report", "research-document", "memo"] = "technical-report"
    numbering: Literal["continuous", "by-chapter"] = "continuous"
    paper: Literal["letter", "a4"] = "letter"
    probabilities: Literal["cumulative", "exceedance"] = "cumulative"
    rounding: Rounding = Field(default_factory=Rounding)
    bibliography: Text | None = None
    draft: bool = False
    pdf_a: bool = False
    house_style: Text | None = None
    fonts: Fonts = Field(default_factory=Fonts)
    palette: Palette = Field(default_factory=Palette)
    _written_in: str = PrivateAttr(default="en")

    def model_post_init(self, context: Any) -> None:
        self._written_in = self.language

    @property
    def written_in(self) -> str:
        """The language of text that names none. A build in another language does not change it."""
        return self._written_in

    @property
    def house_folder(self) -> Path | None:
        folder = at_hand(self.house_style)
        if folder and not folder.is_dir():
            raise ReportgenError(
                f"there is no folder {shown(folder)}. Check the path.", place_of(self.house_style)
            )
        return folder

    @model_validator(mode="after")
    def _has_chapters(self) -> Self:
        if self.style == "memo" and self.numbering == "by-chapter":
            raise ValueError(
                'a memo has no numbered chapters. Remove "numbering", or choose another "style".'
            )
        return self


class SectionEntry(OpenSettings):
    type: Text = "text"
    id: Id | None = None
    title: Prose | None = None
    appendix: bool = False
    sections: tuple[SectionEntry, ...] = ()

    @field_validator("sections", mode="before")
    @classmethod
    def _expand(cls, entries: Any) -> Any:
        return expand_sections(entries)


def expand_sections(entries: Any) -> Any:
    """A bare name in a list of sections stands for `{type: name}`."""
    if not isinstance(entries, list):
        return entries
    return [_typed(entry) if isinstance(entry, str) else entry for entry in entries]


def _typed(name: str) -> dict[str, str]:
    if not (place := place_of(name)):
        return {"type": name}
    entry = LocatedDict.at(place)
    entry.put("type", name, place)
    return entry


class Edit(Settings):
    """An author's own words in a generated passage, caption or table."""

    at: Text
    year: Year
    add: Prose | None = None
    replace: Prose | None = None
    note: Prose | None = None
    row: Text | None = None
    column: Text | None = None

    @model_validator(mode="after")
    def _one_action(self) -> Self:
        if [self.add, self.replace, self.note].count(None) != 2:
            raise ValueError('an edit takes one of "add", "replace" and "note".')
        if self.note is None and (self.row or self.column):
            raise ValueError('"row" and "column" go with "note".')
        return self


class Reference(Settings):
    """A work to cite. Each author is written "Surname, Initials", or is an organisation."""

    authors: tuple[Text, ...] = Field(min_length=1)
    year: Text
    title: Text
    source: Text | None = None
    link: str | None = Field(None, pattern=r"^https?://\S+$")
