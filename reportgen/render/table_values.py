"""A printed table's cells as the values behind them, unrounded."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Cell, Document, Row, Table, walk
from reportgen.document.inlines import Value, leaves, plain
from reportgen.language.numbers import DASH
from reportgen.render.csv_files import to_csv


def tables_of(document: Document) -> list[Table]:
    return [block for block in walk(document.sections) if isinstance(block, Table)]


def number_of(cell: Cell) -> Value | None:
    """The cell's number, if that is all that it holds."""
    found = list(leaves(cell.content))
    return found[0] if len(found) == 1 and isinstance(found[0], Value) else None


def value_of(cell: Cell) -> float | str | None:
    if number := number_of(cell):
        return number.value
    return None if (text := plain(cell.content)) in ("", DASH) else text


def spread_out(row: Row) -> Iterator[Cell]:
    """A cell for every column."""
    for cell in row.cells:
        yield cell
        yield from [Cell()] * (cell.span - 1)


def row_notes(row: Row) -> str:
    return " ".join(dict.fromkeys(plain(note) for cell in row.cells for note in cell.notes))


def values_csv(table: Table) -> str:
    """Colours, the chosen row and notes, which a page shows otherwise, get columns at the end."""
    rows = [list(spread_out(row)) for row in table.rows]
    coloured = sorted({n for cells in rows for n, cell in enumerate(cells) if cell.colour})
    chosen, noted = any(row.chosen for row in table.rows), any(map(row_notes, table.rows))
    header = [column.id for column in table.columns]
    header += [f"{header[n]}_colour" for n in coloured] + ["chosen"] * chosen + ["notes"] * noted
    return to_csv(
        header,
        (
            [*map(value_of, cells), *(cells[n].colour for n in coloured)]
            + [row.chosen] * chosen
            + [row_notes(row)] * noted
            for row, cells in zip(table.rows, rows, strict=True)
        ),
    )
