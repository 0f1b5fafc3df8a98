"""Any table of the results, or of the data, set as it stands."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from reportgen.document.blocks import Block, Column, Row, Table
from reportgen.document.inlines import Inlines
from reportgen.results import table as findings
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts, table_names
from reportgen.sections.labels import DATA, WORDS, any_cell, column_decimals, column_header
from reportgen.sections.registry import SectionType, section
from reportgen.spec.derived import Derived, DerivedColumn, Where, as_text, check_words, matches
from reportgen.spec.fields import Prose, Settings, Text
from reportgen.spec.load import unknown
from reportgen.spec.validate import validate


class Heading(Settings):
    """`over` is a header that neighbouring columns share."""

    header: Prose | None = None
    over: Prose | None = None
    note: Prose | None = None
    decimals: int | None = Field(None, ge=0, le=12)


def _heading(value: Any) -> Any:
    by_language = isinstance(value, dict) and value and all(len(str(key)) <= 3 for key in value)
    return value if isinstance(value, dict) and not by_language else {"header": value}


class _Rules(Settings):
    derived: dict[Text, Derived]


@section("table")
class FindingsTable(SectionType):
    """`table` names a findings table, or a source of kind `table`.

    `columns` maps each column wanted to its header, and `where` picks rows by their values.
    """

    table: Text
    caption: Prose
    columns: dict[Text, Annotated[Heading, BeforeValidator(_heading)]] = Field(default_factory=dict)
    where: Where = Field(default_factory=dict)
    decimals: dict[Text, Annotated[int, Field(ge=0, le=12)]] = Field(default_factory=dict)
    notes: tuple[Prose, ...] = ()
    landscape: bool = False

    def blocks(self, context: Context) -> Iterable[Block]:
        names = table_names(context.results)
        if self.table not in names:
            raise unknown("table", self.table, names)
        source = context.results[names[self.table]]
        for column in (*self.columns, *self.where, *self.decimals):
            if column not in source.units:
                raise unknown(f"column of {self.table} called", column, source.units)
        if source.name.startswith(DATA):
            check_words(source.rows, self.where, context.spec.tables_are_whole)
        found = [row for row in context.rows(source.name) if matches(row, self.where)]
        if self.stocks and "stock" in source.units:
            found = [row for row in found if row["stock"] in context.stocks]
        fixed = [column for column, values in self.where.items() if len(values) == 1]
        headings = self.columns or {c: Heading() for c in source.units if c not in fixed}
        if not found or not headings:
            return []
        checks = _Checks(context, source)
        decimals = {c: self._decimals(source, found, c, each) for c, each in headings.items()}
        columns = tuple(
            Column(
                column,
                context.author_line(each.header) or column_header(context, source.name, column),
                source.units[column] not in WORDS and (column not in source.keys or bool(index)),
                context.author_line(each.over),
                (context.author_line(each.note),) if each.note else (),
            )
            for index, (column, each) in enumerate(headings.items())
        )
        rows = tuple(
            Row(
                tuple(
                    replace(
                        any_cell(context, source.name, c, row[c], decimals[c]),
                        notes=checks.notes(row, c),
                    )
                    for c in headings
                ),
                "-".join(as_text(row[key]) for key in source.keys),
            )
            for row in found
        )
        caption, own = context.author_line(self.caption), map(context.author_line, self.notes)
        authored = (caption, *own)
        notes = (*authored[1:], *checks.summary(found, list(headings)))
        label = context.label("tbl")
        return [Table(label, caption, columns, rows, notes, self.landscape, by_author=authored)]

    def _decimals(
        self, source: findings.Table, rows: list[Facts], column: str, heading: Heading
    ) -> int | None:
        stated = self.decimals.get(column, heading.decimals)
        return column_decimals(source, rows, column) if stated is None else stated


class _Checks:
    """What a table has to say about its derived columns."""

    def __init__(self, context: Context, source: findings.Table) -> None:
        kind, _, name = source.name.partition(".")
        self.context, self.keys = context, source.keys
        self.table = f"checks.{name}" if kind == "derived" else ""
        self.rules: list[DerivedColumn] = []
        self.columns: list[str] = []
        if self.table:
            stated = next(each for each in context.spec.data if each.name == name).options
            self.rules = list(validate(_Rules, {"derived": stated["derived"]}).derived.values())
            self.columns = [row["derived_column"] for row in context.rows(f"formulas.{name}")]

    def _check(self, row: Facts, column: str) -> Facts | None:
        keys = {key: row[key] for key in self.keys}
        return self.context.row(self.table, **keys, derived_column=column)

    def notes(self, row: Facts, column: str) -> tuple[Inlines, ...]:
        if (check := self._check(row, column)) is None:
            return ()
        notes = []
        if case := check["formula_case"]:
            reason = self.rules[self.columns.index(column)].cases[int(case) - 1].reason
            notes += [self.context.author_line(reason)] if reason else []
        if check["outcome"] in ("differs", "given", "undefined"):
            notes.append(self.context.line(f"run_size.check.{check['outcome']}", check=check))
        return tuple(notes)

    def summary(self, rows: list[Facts], columns: list[str]) -> Iterator[Inlines]:
        checks = (self._check(row, column) for row in rows for column in columns)
        outcomes = [check["outcome"] for check in checks if check]
        agree, differ = outcomes.count("agrees"), outcomes.count("differs")
        if agree or differ:
            yield self.context.line("run_size.check.summary", count=agree + differ, differ=differ)
