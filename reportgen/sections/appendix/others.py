"""A stock's rows of the user's own tables, and of any other analysis."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Cell, Column, Row, Table
from reportgen.document.inlines import text
from reportgen.language.numbers import decimals_for
from reportgen.notes import Note
from reportgen.results.core import other_tables
from reportgen.sections.context import Context

_NOT_NUMBERS = ("text", "note", "list", "colour", "flag")


def stock_rows(context: Context, stock: str) -> Iterator[Table]:
    """In a report of one stock, a table with no `stock` column is that stock's too."""
    for name, table in other_tables(context.results.tables).items():
        if "stock" in table.units:
            found = context.rows(name, stock=stock)
        else:
            found = context.rows(name) if len(context.spec.stocks) == 1 else []
        shown = [c for c in table.units if c != "stock" and any(r[c] is not None for r in found)]
        if not shown:
            continue
        decimals = {
            column: decimals_for(row[column] for row in found)
            for column in shown
            if table.units[column] in ("number", "ratio")
        }
        columns = tuple(
            Column(
                c, text(c[0].upper() + c[1:].replace("_", " ")), table.units[c] not in _NOT_NUMBERS
            )
            for c in shown
        )
        rows = tuple(
            Row(tuple(_cell(context, row[c], decimals.get(c)) for c in shown)) for row in found
        )
        given = name.startswith("table.")
        own = name.removeprefix("table.")
        caption = context.line("appendix.other", stock=stock, table=own, given=given)
        yield Table(context.label("tbl", name.replace(".", "-")), caption, columns, rows)


def _cell(context: Context, value: object, decimals: int | None) -> Cell:
    if isinstance(value, Note):
        known = context.wording.has(f"notes.{value.code}")
        return Cell(context.note(value) if known else text(value.code))
    if isinstance(value, list | bool):
        return Cell(context.line("terms.value", value=value))
    return context.cell(value, decimals)
