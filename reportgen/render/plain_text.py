"""A document's paragraphs and tables, for a terminal."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterator, Sequence

from reportgen.document.blocks import Block, Cell, Document, ItemList, Paragraph, Section, Table
from reportgen.document.inlines import Inlines, Styled, plain
from reportgen.render.flow import SYMBOLS
from reportgen.render.page import header_groups

WIDTH, WIDEST_CELL = 96, 44
MOST_ROWS, MOST_ITEMS = 12, 8
_MARKS = {"deleted": "[-{}-]", "inserted": "{{+{}+}}"}
More = Callable[[int], str]


def plain_text(document: Document, more: More) -> str:
    """Figures are left out. A long table or list is cut short, and `more` says by how much."""
    cover = document.cover
    parts = [_wrapped(f"{plain(cover.title)}\n{plain(cover.subtitle)}")]
    parts += _blocks(document.sections, more)
    return "\n\n".join(filter(None, parts)).replace("\u00a0", " ") + "\n"


def _blocks(blocks: Sequence[Block], more: More) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Section):
            yield f"{plain(block.title)}\n{'-' * len(plain(block.title))}"
            yield from _blocks(block.blocks, more)
        elif isinstance(block, Paragraph):
            yield _wrapped(re.sub(" +", " ", _line(block.content)))
        elif isinstance(block, ItemList):
            items = [" ".join(" ".join(_blocks(each, more)).split()) for each in block.items]
            lines = [textwrap.fill(f"- {item}", WIDTH, subsequent_indent="  ") for item in items]
            yield "\n".join(_cut(lines, MOST_ITEMS, more))
        elif isinstance(block, Table):
            yield "\n".join(_table(block, more))


def _line(inlines: Inlines) -> str:
    return "".join(
        _MARKS.get(each.style, "{}").format(_line(each.children))
        if isinstance(each, Styled)
        else plain((each,))
        for each in inlines
    )


def _wrapped(text: str) -> str:
    return "\n".join(
        textwrap.fill(line, WIDTH, break_on_hyphens=False) for line in text.splitlines()
    )


def _cut(lines: list[str], most: int, more: More) -> list[str]:
    return lines if len(lines) <= most + 1 else [*lines[:most], more(len(lines) - most)]


def _cell(cell: Cell) -> list[str]:
    text = plain(cell.content) + (f" {SYMBOLS[cell.colour]}" if cell.colour else "")
    return textwrap.wrap(f"{text} [{cell.marks}]" if cell.marks else text, WIDEST_CELL) or [""]


def _table(table: Table, more: More) -> Iterator[str]:
    """Under the first sentence of its caption."""
    shown = table.rows if len(table.rows) <= MOST_ROWS + 1 else table.rows[:MOST_ROWS]
    rows = [[[plain(column.header)] for column in table.columns]]
    rows += [list(map(_cell, row.cells)) for row in shown]
    widths = [
        max(len(line) for cell in cells for line in cell) for cells in zip(*rows, strict=True)
    ]
    over = []
    for first, count in header_groups(table):
        label = plain(table.columns[first].group)
        room = sum(widths[first : first + count]) + 2 * (count - 1)
        widths[first] += max(len(label) - room, 0)
        over.append(
            f" {label} ".center(room, "-") if 0 < len(label) < room - 1 else label.rjust(room)
        )
    yield _wrapped(f"{table.label}. {plain(table.caption).split('. ')[0].rstrip('.')}.")
    if header := "  ".join(over).rstrip():
        yield header
    for cells in rows:
        for depth in range(max(map(len, cells))):
            texts = (cell[depth] if depth < len(cell) else "" for cell in cells)
            yield "  ".join(
                text.rjust(width) if column.numeric else text.ljust(width)
                for text, width, column in zip(texts, widths, table.columns, strict=True)
            ).rstrip()
    if len(shown) < len(table.rows):
        yield more(len(table.rows) - len(shown))
    used = {mark for row in shown for cell in row.cells for mark in cell.marks.split(",")}
    yield from (
        _wrapped(f"[{mark}] {plain(note)}") for mark, note in table.lettered if mark in used
    )
