"""The prose of a document as printed, for the results to keep."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Document, Equation, Figure, Paragraph, Section, Table, walk
from reportgen.document.inlines import Inlines, Math, Ref, Text, Value, leaves, plain
from reportgen.results.results import MATH, Passage, Run


def transcript(document: Document) -> tuple[Passage, ...]:
    cover = document.cover
    lines = (cover.title, cover.subtitle, cover.date, cover.notice)
    front = [Passage("cover", "", _runs(line), True) for line in lines if line]
    return (*front, *(passage for section in document.sections for passage in _passages(section)))


def _passages(section: Section) -> Iterator[Passage]:
    title = plain(section.title)
    for outer in section.blocks:
        if isinstance(outer, Section):
            yield from _passages(outer)
            continue
        for block in walk((outer,)):
            if isinstance(block, Paragraph):
                yield Passage(section.id, title, _runs(block.content), block.by_author)
            elif isinstance(block, Equation):
                yield Passage(section.id, title, (Run(block.tex, MATH),), False)
            elif isinstance(block, Table | Figure):
                own = [plain(each) for each in block.by_author]
                notes = (
                    (*(n for _, n in block.lettered), *block.notes)
                    if isinstance(block, Table)
                    else ()
                )
                for line in (block.caption, *notes):
                    by_author = any(each in plain(line) for each in own)
                    yield Passage(section.id, title, _runs(line), by_author)
            if isinstance(block, Table) and block.place:
                yield from (Passage(section.id, title, _runs(row), True) for row in _rows(block))


def _rows(table: Table) -> Iterator[Inlines]:
    """Of an author's own table, whose cells are in no finding."""
    heads = [column.header for column in table.columns]
    for cells in (heads, *([cell.content for cell in row.cells] for row in table.rows)):
        yield tuple(part for cell in cells for part in (*cell, Text("; ")))[:-1]


def _runs(inlines: Inlines) -> tuple[Run, ...]:
    runs: list[Run] = []
    for leaf in leaves(inlines):
        if isinstance(leaf, Value):
            runs.append(Run(leaf.text, leaf.key, leaf.value))
        elif isinstance(leaf, Ref):
            runs.append(Run(leaf.text, leaf.target))
        elif isinstance(leaf, Math):
            runs.append(Run(leaf.text, MATH))
        elif runs and runs[-1].key is None:
            runs[-1] = Run(runs[-1].text + leaf.text)
        else:
            runs.append(Run(leaf.text))
    return tuple(runs)
