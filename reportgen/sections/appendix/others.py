"""A stock's rows of the user's own tables, and of any other analysis."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Column, Row, Table
from reportgen.results.core import other_tables
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import (
    DATA,
    WORDS,
    any_cell,
    column_decimals,
    column_header,
    table_title,
)
from reportgen.spec.derived import as_text


def stock_rows(context: Context, stock: str) -> Iterator[Table]:
    """The data come first. In a report of one stock, a table with no `stock` is that stock's."""
    tables = other_tables(context.results.tables)
    for name in sorted(tables, key=lambda name: not name.startswith(DATA)):
        table = tables[name]
        if "stock" in table.units:
            found = context.rows(name, stock=stock)
        else:
            found = context.rows(name) if len(context.spec.stocks) == 1 else []
        order = dict.fromkeys((*table.keys, *table.units))
        if not (shown := [c for c in order if _tells(context, name, found, c)]):
            continue
        decimals = {column: column_decimals(table, found, column) for column in shown}
        columns = tuple(
            Column(
                c,
                column_header(context, name, c),
                c not in table.keys and table.units[c] not in WORDS,
            )
            for c in shown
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


def _tells(context: Context, table: str, rows: list[Facts], column: str) -> bool:
    """Whether a column says anything that the caption does not."""
    if column == "stock" or all(row[column] is None for row in rows):
        return False
    if table.startswith(DATA):
        return True
    if column in ("intervals", "covered"):
        return any(row.get("intervals", True) for row in rows)
    if column == "level":
        return any(row[column] != "stock" for row in rows)
    return column != "scenario" or len(context.spec.all_scenarios) > 1
