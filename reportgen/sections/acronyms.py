"""Terms with their meanings, in alphabetical order: a list of acronyms, or a glossary."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from typing import Any

from pydantic import Field, field_validator

from reportgen.document.blocks import Block, Paragraph
from reportgen.document.inlines import Inlines, Styled, Text, plain
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.spec.fields import Prose, Settings


class Term(Settings):
    term: Prose
    meaning: Prose


@section("acronyms")
class Acronyms(SectionType):
    """`terms` maps each acronym to its meaning. The list goes in the front matter.

    Where the terms themselves differ by language, it is a list of `{term, meaning}`.
    """

    role = "front"
    terms: tuple[Term, ...] = Field(min_length=1)

    @field_validator("terms", mode="before")
    @classmethod
    def _from_mapping(cls, terms: Any) -> Any:
        if not isinstance(terms, dict):
            return terms
        return [{"term": term, "meaning": meaning} for term, meaning in terms.items()]

    def blocks(self, context: Context) -> Iterable[Block]:
        entries = [
            (context.author_line(each.term), context.author_line(each.meaning))
            for each in self.terms
        ]
        for term, meaning in sorted(entries, key=lambda entry: _alphabetical(entry[0])):
            yield Paragraph((Styled("strong", term), Text(" "), *meaning), True, "definition")


@section("glossary")
class Glossary(Acronyms):
    """`terms` maps each term to its meaning. The list goes in the back matter."""

    role = "back"  # type: ignore[assignment]


def _alphabetical(term: Inlines) -> str:
    """Neither case nor accents count."""
    letters = unicodedata.normalize("NFKD", plain(term).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
