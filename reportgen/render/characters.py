"""Find the characters of a document that none of its fonts has."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator

from reportgen.document.blocks import Document, Figure, lines_of, walk
from reportgen.document.inlines import Math, leaves
from reportgen.notes import Note, note
from reportgen.render.fonts import lacking


def missing_characters(document: Document) -> list[Note]:
    text, found = "\n".join(_texts(document)), []
    for character in lacking(text, document.look):
        at = text.index(character)
        before, after = text[max(at - 20, 0) : at], text[at : at + 20]
        near = before.rpartition("\n")[2] + after.partition("\n")[0]
        code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
        found.append(note("no_font", character=character, code=code, near=near.strip()))
    return found


def _texts(document: Document) -> Iterator[str]:
    cover = document.cover
    yield from (cover.short_title, cover.publisher, cover.series, *map(" ".join, cover.authors))
    lines = [cover.title, cover.subtitle, cover.date, cover.notice, cover.citation]
    for block in walk(document.sections):
        lines += lines_of(block)
        for panel in block.chart.panels if isinstance(block, Figure) else ():
            yield from (panel.title, panel.x.label, panel.y.label)
            yield from (*panel.x.categories, *panel.y.categories)
            yield from (text for mark in panel.marks for text in (mark.label, *mark.texts))
    for line in lines:
        yield "".join(leaf.text for leaf in leaves(line) if not isinstance(leaf, Math))
