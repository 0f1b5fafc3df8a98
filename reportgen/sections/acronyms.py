"""Terms with their meanings, in alphabetical order: a list of acronyms, or a glossary."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable

from pydantic import Field

from reportgen.document.blocks import Block, Paragraph
from reportgen.document.inlines import Inlines, Styled, Text, plain
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.spec import fields


@section("acronyms")
class Acronyms(SectionType):
    """`terms` maps each acronym to its meaning. The list goes in the front matter."""

    role = "front"
    terms: dict[fields.Text, fields.Prose] = Field(min_length=1)

    def blocks(self, context: Context) -> Iterable[Block]:
        entries = [
            (context.author_line(term), context.author_line(meaning))
            for term, meaning in self.terms.items()
        ]
        for term, meaning in sorted(entries, key=lambda entry: _alphabetical(entry[0])):
            yield Paragraph((Styled("strong", term), Text(" "), *meaning), True, "reference")


@section("glossary")
class Glossary(Acronyms):
    """`terms` maps each term to its meaning. The list goes in the back matter."""

    role = "back"  # type: ignore[assignment]


def _alphabetical(term: Inlines) -> str:
    """Neither case nor accents count."""
    letters = unicodedata.normalize("NFKD", plain(term).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
