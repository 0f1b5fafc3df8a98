"""What the sections of a declared analysis share: its rows, and laying them out across and down."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, NamedTuple

from pydantic import Field

from reportgen.document.blocks import Block, Cell, Column, Figure, Row, Table
from reportgen.document.inlines import Inlines
from reportgen.errors import ReportgenError
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import key_columns, label
from reportgen.sections.registry import SectionType
from reportgen.spec.derived import Where, as_text, matches
from reportgen.spec.fields import Text
from reportgen.spec.load import unknown

MOST_KEPT_TOGETHER = 12
Key = tuple[Any, ...]


class OfAnalysis(SectionType):
    """`analysis` is an id, needed if the spec has several of the type. `where` picks rows.

    `intro: false` leaves out the generated sentences, for an author who writes their own.
    """

    of_type: ClassVar[str]
    analysis: Text | None = None
    where: Where = Field(default_factory=dict)
    intro: bool = True

    def content(self, context: Context) -> Iterable[Block]:
        raise NotImplementedError

    def blocks(self, context: Context) -> Iterable[Block]:
        return [b for b in self.content(context) if self.intro or isinstance(b, Table | Figure)]

    def name(self, context: Context) -> str:
        ids = [each.id for each in context.spec.analyses if each.type == self.of_type]
        if self.analysis is None and len(ids) != 1:
            mend = (
                f'Name one with "analysis": {", ".join(ids)}.' if ids else 'Add one to "analyses".'
            )
            raise ReportgenError(
                f'this section shows one analysis of type "{self.of_type}". {mend}', self.place
            )
        if self.analysis is not None and self.analysis not in ids:
            raise unknown(f"{self.of_type} analysis", self.analysis, ids)
        return self.analysis or ids[0]

    def found(self, context: Context, kind: str, **keys: Any) -> list[Facts]:
        """The rows of one of the analysis's tables, in so far as `where` applies to it."""
        name = self.name(context)
        tables = [t for each, t in context.results.tables.items() if each.endswith(f".{name}")]
        for column, values in self.where.items():
            if not (held := [table for table in tables if column in table.keys]):
                raise unknown("key column", column, {k: 0 for table in tables for k in table.keys})
            known = {as_text(row[column]): 0 for table in held for row in table.rows}
            for value in set(values) - known.keys():
                raise unknown(f"{column} called", value, filter(None, known))
        table = context.results[f"{kind}.{name}"]
        where = {column: v for column, v in self.where.items() if column in table.keys}
        if self.stocks and "stock" in table.keys:
            where["stock"] = context.stocks
        return [row for row in context.rows(table.name, **keys) if matches(row, where)]


class Shown(NamedTuple):
    """A value of each row, as a column shows it."""

    id: str
    header: Inlines
    cell: Callable[[Facts], Cell]
    over: Inlines = ()
    """Its upper header, in a table with nothing across."""


def shown_number(
    context: Context, column: str, header: str, decimals: int | None = None, unit: str | None = None
) -> Shown:
    """Headed by `columns.<header>`."""
    words = context.line(f"columns.{header}")
    return Shown(column, words, lambda row: context.cell(row[column], decimals, unit))


def combinations(rows: Sequence[Facts], columns: Sequence[str]) -> list[Key]:
    """Those in the rows, nested by column, each in order of appearance. Composites come last."""
    orders = [
        sorted(dict.fromkeys(row[column] for row in rows), key=lambda value: value == "")
        for column in columns
    ]
    for order in orders:
        if not any(isinstance(value, str) for value in order):
            order.sort()
    found = {tuple(row[column] for column in columns) for row in rows}
    return sorted(found, key=lambda key: [o.index(v) for o, v in zip(orders, key, strict=True)])


def pivot_columns(
    context: Context,
    down: Sequence[str],
    across: Sequence[str],
    keys: list[Key],
    shown: list[Shown],
) -> tuple[Column, ...]:
    """Two levels of header: several values over one column's keys, or one value under two."""
    columns = key_columns(context, down)
    for each in shown:
        for key in keys:
            names = [
                label(context, column, value) for column, value in zip(across, key, strict=True)
            ]
            if across and across[-1] == "age" and as_text(key[-1]).isdecimal():
                names[-1] = context.line("columns.of_age", age=key[-1])
            names = names if len(names) == 2 else [each.header, *names]
            own = "-".join([each.id, *(as_text(value) or "all" for value in key)])
            columns.append(Column(own, names[-1], group=names[0] if len(names) == 2 else ()))
    return tuple(columns)


def pivot_cells(
    context: Context,
    rows: Sequence[Facts],
    across: Sequence[str],
    keys: list[Key],
    shown: list[Shown],
) -> list[Cell]:
    by_key = {tuple(row[column] for column in across): row for row in rows}
    return [
        each.cell(by_key[key]) if key in by_key else context.cell(None)
        for each in shown
        for key in keys
    ]


def pivot_rows(
    context: Context,
    rows: Sequence[Facts],
    down: Sequence[str],
    across: Sequence[str],
    keys: list[Key],
    shown: list[Shown],
) -> list[Row]:
    """A name that repeats is printed once, and its rows share a page."""
    lines: dict[Key, list[Facts]] = {key: [] for key in combinations(rows, down)}
    for row in rows:
        lines[tuple(row[column] for column in down)].append(row)
    order, laid = list(lines), []
    for index, key in enumerate(order):
        together = len(down) > 1 and sum(k[0] == key[0] for k in order) <= MOST_KEPT_TOGETHER
        names = [
            Cell()
            if together and index and order[index - 1][: n + 1] == key[: n + 1]
            else Cell(label(context, column, key[n]))
            for n, column in enumerate(down)
        ]
        laid.append(
            Row(
                (*names, *pivot_cells(context, lines[key], across, keys, shown)),
                "-".join(as_text(value) or "all" for value in key),
                "total" if "" in key else "plain",
                keep=together and index + 1 < len(order) and order[index + 1][0] == key[0],
            )
        )
    return laid


def listed_columns(context: Context, down: Sequence[str], shown: list[Shown]) -> tuple[Column, ...]:
    """Of a table with nothing across: its keys, and then a column for each value."""
    return (*key_columns(context, down), *(Column(s.id, s.header, group=s.over) for s in shown))


def listed_rows(
    context: Context, rows: Sequence[Facts], down: Sequence[str], shown: list[Shown]
) -> tuple[Row, ...]:
    return tuple(pivot_rows(context, rows, down, [], [()], shown))
