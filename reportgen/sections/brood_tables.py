"""A brood table, with returns per spawner, for each stock and for each group in aggregate."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Column, Row, Table
from reportgen.sections.context import Context
from reportgen.sections.measures import measure
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section
from reportgen.spec.fields import Years
from reportgen.spec.period import Period


@section("brood_tables")
class BroodTables(SectionType):
    """`years` are brood years. A group is shown where all of its stocks are."""

    years: Years = Period()
    aggregates: bool = True

    def blocks(self, context: Context) -> Iterable[Block]:
        wanted: list[tuple[str, str, tuple[str, ...]]] = [
            ("stock", s, (s,)) for s in context.stocks
        ]
        wanted += (
            ("group", group.id, group.stocks)
            for group in context.spec.groups
            if self.aggregates and set(group.stocks) <= set(context.stocks)
        )
        tables = filter(None, (self._table(context, *each) for each in wanted))
        return introduced(context, "run_size.broods.intro", tables)

    def _table(
        self, context: Context, level: str, name: str, stocks: tuple[str, ...]
    ) -> Table | None:
        found = context.rows("brood_returns", level=level, stock=name)
        if not found:
            return None
        first, last = self.years.bounds(int(found[0]["brood_year"]), int(found[-1]["brood_year"]))
        if not (found := [row for row in found if first <= row["brood_year"] <= last]):
            return None
        held = [column for column in found[0] if any(row[column] is not None for row in found)]
        ages, over = [c for c in held if c.startswith("age_")], context.line("columns.over.returns")
        spawners = measure(context, stocks, "spawners").usual
        columns = [
            Column("brood_year", context.line("columns.keys.brood_year"), numeric=False),
            Column("brood_spawners", context.line("terms.capital", words=spawners)),
            *(Column(c, context.line("columns.of_age", age=c[4:]), group=over) for c in ages),
            context.column("brood_total", group=over),
            context.column("returns_per_spawner"),
        ]
        so_far = (context.line("run_size.broods.incomplete"),)
        rows = []
        for row in found:
            notes = so_far if row["total"] is not None and not row["complete"] else ()
            cells = (
                context.cell(row["brood_year"], notes=notes),
                *(context.cell(row[column]) for column in ("spawners", *ages, "total")),
                context.cell(row["returns_per_spawner"], 2),
            )
            rows.append(Row(cells, str(int(row["brood_year"]))))
        caption = context.line(
            "run_size.broods.caption",
            name=context.name(name, level),
            members=list(stocks) if level == "group" else [],
            spawners=spawners,
            returns=measure(context, stocks, "returns").usual,
        )
        label = context.label("tbl", name, "aggregate" if level == "group" else "")
        return Table(label, caption, tuple(columns), tuple(rows))
