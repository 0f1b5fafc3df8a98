"""A stock's rows of the user's own tables, and of any other analysis."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Column, Row, Table
from reportgen.results.core import other_tables
from reportgen.sections.context import Context
from reportgen.sections.labels import WORDS, any_cell, column_decimals, column_header, table_title
from reportgen.spec.derived import as_text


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
        decimals = {column: column_decimals(table, found, column) for column in shown}
        columns = tuple(
            Column(c, column_header(context, name, c), table.units[c] not in WORDS) for c in shown
        )
        rows = tuple(
            Row(
                tuple(any_cell(context, name, c, row[c], decimals[c]) for c in shown),
                "-".join(as_text(row[key]) for key in table.keys),
            )
            for row in found
        )
        caption = context.line("findings.caption", title=table_title(context, name), stock=stock)
        yield Table(context.label("tbl", name.replace(".", "-")), caption, columns, rows)
