"""An author's own Markdown: a text section, and the abstract."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Self

from pydantic import model_validator

from reportgen.document.blocks import Block, Section
from reportgen.language.wording import Wording, in_language
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.sections.summary import headline_totals
from reportgen.spec.fields import Prose, Text
from reportgen.spec.located import beside, place_of, read_text


@section("text")
class TextSection(SectionType):
    """`file` is a Markdown file, or one for each language. With neither it only holds sections."""

    file: Prose | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.file and self.text:
            raise ValueError('a section takes "text" or "file", not both.')
        return self

    def source(self, context: Context) -> str | Mapping[str, str] | None:
        if self.file is None:
            return self.text
        name = context.wording.pick(self.file)
        # A file that stands in for a missing translation has been noted, by its name.
        return {context.wording.language: read_text(beside(name), place_of(name))}

    def opening(self, context: Context) -> Iterable[Block]:
        return ()

    def blocks(self, context: Context) -> Iterable[Block]:
        source = self.source(context)
        return context.author_blocks(source) if source else ()


@section("abstract")
class Abstract(TextSection):
    """The author's, once in each of `languages`; or else one written from the results."""

    role = "front"
    stands_alone = True
    languages: tuple[Text, ...] | None = None

    @model_validator(mode="after")
    def _has_each_language(self) -> Self:
        if len(self.languages or ()) > 1 and not isinstance(self.file or self.text, dict):
            raise ValueError('an abstract in two languages needs its "text" or "file" by language.')
        return self

    def blocks(self, context: Context) -> Iterable[Block]:
        own = context.wording.language
        for language in sorted(self.languages or (own,), key=lambda each: each != own):
            local = (
                context
                if language == own
                else replace(
                    context, wording=Wording(language, in_language(context.spec, language))
                )
            )
            blocks = tuple(super().blocks(local)) or context.paragraphs(
                "summary.abstract",
                totals=headline_totals(context, context.scenarios[0]),
                count=len(context.stocks),
                scenario=context.scenario_name(context.scenarios[0]),
                skill=context.row("skill", scenario=context.scenarios[0], stock=""),
            )
            label = context.label("sec", "" if language == own else language)
            title = f"titles.abstract_{language if language in ('en', 'fr') else 'en'}"
            yield Section(label, local.line(title), blocks, "front", language)
            context.warnings.extend(local.wording.untranslated if language != own else ())


@section("results")
@section("performance")
class Heading(TextSection):
    """A text section with a stock title, to hold other sections."""
