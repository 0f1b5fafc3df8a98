"""Any table of the results, or of the data, set as it stands."""

from __future__ import annotations

from collections.abc import Iterable

from pydantic import Field

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.inlines import text
from reportgen.language.numbers import decimals_for
from reportgen.notes import Note
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.spec.fields import Prose, Text
from reportgen.spec.load import unknown


@section("table")
class FindingsTable(SectionType):
    """`table` names a findings table, or a source of kind `table`.

    `columns` maps each column wanted to its header, and `where` picks rows by their values.
    """

    table: Text
    caption: Prose
    columns: dict[Text, Prose] = Field(default_factory=dict)
    where: dict[Text, int | str] = Field(default_factory=dict)
    decimals: dict[Text, int] = Field(default_factory=dict)

    def blocks(self, context: Context) -> Iterable[Block]:
        names = {name.removeprefix("table."): name for name in context.results.tables}
        if self.table not in names:
            raise unknown("table", self.table, names)
        source = context.results[names[self.table]]
        for column in (*self.columns, *self.where, *self.decimals):
            if column not in source.units:
                raise unknown(f"column of {self.table} called", column, source.units)
        where = {c: str(v) if source.units[c] == "text" else v for c, v in self.where.items()}
        found = context.rows(source.name, **where)
        shown = list(self.columns) or [column for column in source.units if column not in where]
        decimals = {
            column: decimals_for(row[column] for row in found)
            for column in shown
            if source.units[column] in ("number", "ratio")
        } | self.decimals

        def cell(column: str, value: object) -> Cell:
            if isinstance(value, Note):
                return Cell(context.note(value))
            if isinstance(value, list | bool):
                return Cell(context.line("terms.value", value=value))
            return context.cell(value, decimals.get(column))

        columns = tuple(
            Column(
                column,
                context.author_line(self.columns.get(column))
                or text(column.replace("_", " ").capitalize()),
                source.units[column] not in ("text", "note", "list", "colour", "flag"),
            )
            for column in shown
        )
        rows = tuple(
            Row(
                tuple(cell(column, row[column]) for column in shown),
                "-".join(
                    f"{row[k]:g}" if isinstance(row[k], float) else str(row[k]) for k in source.keys
                ),
            )
            for row in found
        )
        caption = context.author_line(self.caption)
        return (
            [Table(context.label("tbl"), caption, columns, rows, by_author=(caption,))]
            if rows
            else []
        )
