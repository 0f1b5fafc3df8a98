"""The measure of the page, and fitting tables to it."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass, replace

from reportgen.document.blocks import Cell, Row, Table
from reportgen.document.inlines import LINE_BREAK, leaves, plain
from reportgen.render.fonts import sans_width

PAPER_INCHES = {"letter": (8.5, 11.0), "a4": (8.27, 11.69)}
MARGIN_INCHES, LANDSCAPE_MARGIN_INCHES = 1.0, 0.75
_SIZES = (8.5, 8.0, 7.5, 7.0)
_PADDING_EMS = 1.0
_MOST_KEYS = 4
_LANDSCAPE_POINTS = 6.8 * 72
_WRAPS_ABOVE_EMS = (13.0, 7.0)
"""Text wider than the first may wrap, and than the second if the table would otherwise split."""


def text_width(paper: str, landscape: bool = False) -> float:
    """In inches."""
    short, long = PAPER_INCHES[paper]
    return long - 2 * LANDSCAPE_MARGIN_INCHES if landscape else short - 2 * MARGIN_INCHES


@dataclass(frozen=True)
class FittedTable:
    table: Table
    size: float
    """Of the type, in points."""
    widths: tuple[float, ...]
    """Of the columns, in percent of the table's."""
    width: float
    """Of the table, in percent of the text's."""
    continued: bool = False
    last: bool = True


def fit_table(table: Table, paper: str) -> list[FittedTable]:
    """Upright if it fits at 7 pt, else landscape, else in parts that repeat its keys."""
    for wraps_above in _WRAPS_ABOVE_EMS:
        for landscape in (True,) if table.landscape else (False, True):
            if fitted := _whole(table, paper, landscape, wraps_above):
                return [fitted]
    # The leading columns of text name a row. One of them and one other column always fit.
    keys = next((n for n, column in enumerate(table.columns) if column.numeric), 1)
    parts = _split(table, paper, min(max(keys, 1), _MOST_KEYS)) or _split(table, paper, 1)
    return [
        replace(each, continued=n > 0, last=n == len(parts) - 1) for n, each in enumerate(parts)
    ]


def _split(table: Table, paper: str, keys: int) -> list[FittedTable]:
    """The fewest parts that fit, or none."""
    others = len(table.columns) - keys
    for count in range(2, others + 1):
        ends = [keys + others * n // count for n in range(count + 1)]
        parts = [_part(table, [*range(keys), *range(*span)]) for span in itertools.pairwise(ends)]
        found = [_whole(part, paper, table.landscape, _WRAPS_ABOVE_EMS[0]) for part in parts]
        if all(found):
            return list(filter(None, found))
    return []


def _whole(table: Table, paper: str, landscape: bool, wraps_above: float) -> FittedTable | None:
    least, wanted = _column_ems(table, wraps_above)
    for size in _SIZES:
        room = text_width(paper, landscape) * 72 / size
        if table.landscape and not _fits_page(table, size) and _fits_page(table, _SIZES[-1]):
            continue
        if sum(least) <= room or len(least) <= 2:
            widths = _shared(least, wanted, room)
            percents = tuple(100 * width / sum(widths) for width in widths)
            share = min(100 * sum(widths) / room, 100.0)
            return FittedTable(replace(table, landscape=landscape), size, percents, share)
    return None


def _fits_page(table: Table, size: float) -> bool:
    """Whether a landscape table is likely to fit under a heading, with its caption and notes."""
    notes = sum(len(plain(note)) + 6 for note in (*table.notes, *(n for _, n in table.lettered)))
    text_lines = len(plain(table.caption)) // 150 + notes // 175 + 3
    return (len(table.rows) + 4.5) * size * 1.4 + 11.5 * text_lines + 40 <= _LANDSCAPE_POINTS


def _shared(least: list[float], wanted: list[float], room: float) -> list[float]:
    """Spare room goes first to text that would wrap, and then evenly, within reason."""
    short = sum(wanted) - sum(least)
    give = min(max(room - sum(least), 0) / short, 1.0) if short else 0.0
    widths = [low + give * (high - low) for low, high in zip(least, wanted, strict=True)]
    spare = min(max(room - sum(widths), 0) / len(widths), 5.0)
    return [width + spare for width in widths]


def _column_ems(table: Table, wraps_above: float) -> tuple[list[float], list[float]]:
    """The width that each column needs, and the width at which nothing in it would wrap."""
    least, wanted = [], []
    for column in table.columns:
        header = plain(column.header)
        least.append(1.08 * _longest_word(header) + 0.75 * sans_width(column.marks))
        wanted.append(min(1.08 * sans_width(header) + 0.75 * sans_width(column.marks), 7.5))
    coloured = coloured_columns(table)
    for row in table.rows:
        index = 0
        for cell in row.cells:
            if cell.span == 1:
                text = max(_lines(cell), key=sans_width)
                weight = (
                    1.09 if cell.strong or row.chosen or row.kind in ("group", "total") else 1.01
                )
                extra = 0.75 * sans_width(cell.marks) + 1.25 * (index in coloured)
                extra += 1.0 * (index == 0 and row.kind == "member")
                whole = weight * sans_width(text)
                needed = whole
                if not table.columns[index].numeric and whole > wraps_above:
                    needed = max(min(weight * _longest_word(text), 20.0), wraps_above)
                least[index] = max(least[index], needed + extra)
                wanted[index] = max(wanted[index], min(whole + extra, 45.0))
            index += cell.span
    for first, count in header_groups(table):
        word = 1.08 * _longest_word(plain(table.columns[first].group))
        for index in range(first, first + count):
            least[index] = max(least[index], word / count)
    least = [width + _PADDING_EMS + 0.1 for width in least]
    return least, [
        max(low, high + _PADDING_EMS + 0.1) for low, high in zip(least, wanted, strict=True)
    ]


def _lines(cell: Cell) -> list[str]:
    return "".join(leaf.text for leaf in leaves(cell.content)).split(LINE_BREAK.text)


def _longest_word(text: str) -> float:
    """A line may break at a space, or after a hyphen."""
    return max(map(sans_width, re.split(r" |(?<=[a-z]-)(?=[A-Za-z])", text)))


def coloured_columns(table: Table) -> set[int]:
    return {index for row in table.rows for index, cell in enumerate(row.cells) if cell.colour}


def header_groups(table: Table) -> list[tuple[int, int]]:
    """The first column and the length of each run of columns under one upper header."""
    groups: list[tuple[int, int]] = []
    for index, column in enumerate(table.columns):
        if groups and plain(table.columns[index - 1].group) == plain(column.group):
            groups[-1] = (groups[-1][0], groups[-1][1] + 1)
        else:
            groups.append((index, 1))
    return groups


def _part(table: Table, kept: list[int]) -> Table:
    def narrowed(row: Row) -> Row:
        cells: list[Cell] = []
        start = 0
        for cell in row.cells:
            if span := sum(start <= index < start + cell.span for index in kept):
                cells.append(replace(cell, span=span))
            start += cell.span
        return replace(row, cells=tuple(cells))

    columns = tuple(table.columns[index] for index in kept)
    return replace(table, columns=columns, rows=tuple(map(narrowed, table.rows)))
