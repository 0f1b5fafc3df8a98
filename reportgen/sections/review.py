"""Last year's forecasts beside what came."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Table
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.outline import line_row, outline
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section


@section("review")
class Review(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        for scenario in context.scenarios:
            rows = context.rows("review", scenario=scenario)
            found = {row["stock"]: row for row in rows if row["stock"] in context.stocks}
            if seen := [row for row in found.values() if row["observed"] is not None]:
                yield from introduced(
                    context,
                    "evaluation.review.intro",
                    [self._table(context, scenario, found)],
                    scenario=context.scenario_name(scenario),
                    rows=[row for row in seen if row["percentile"] is not None],
                    last_run=seen[0]["year"],
                    hindcast=all(row["origin"] == "hindcast" for row in found.values()),
                    some_hindcast=any(row["origin"] == "hindcast" for row in found.values()),
                )

    def _table(self, context: Context, scenario: str, found: dict[str, Facts]) -> Table:
        origins = {row["origin"] == "hindcast" for row in found.values()}
        beside = any(row["origin"] == "hindcast" and row["issued"] for row in found.values())
        over = context.line(
            "columns.over.hindcast" if origins == {True} else "columns.over.forecast"
        )
        columns = (
            context.column("stock", numeric=False),
            *([context.column("issued")] if beside else []),
            *(context.column(name, group=over) for name in ("p10", "p50", "p90")),
            context.column("observed"),
            context.column("observed_ratio"),
            context.column("percentile"),
        )
        rows = []
        for line in outline(context, list(found), totals=False):
            row = found[line.id] if line.level == "stock" else None
            names = (*["issued"] * beside, "p10", "p50", "p90", "observed")
            cells = (
                [
                    *(context.cell(row[n]) for n in names),
                    context.cell(row["ratio"], 2),
                    context.cell(row["percentile"]),
                ]
                if row
                else []
            )
            mixed = row is not None and len(origins) > 1 and row["origin"] == "hindcast"
            rows.append(
                line_row(
                    context,
                    line,
                    len(columns),
                    cells,
                    (context.line("evaluation.review.hindcast"),) * mixed,
                )
            )
        caption = context.line(
            "evaluation.review.caption",
            scenario=context.scenario_name(scenario),
            last_run=next(iter(found.values()))["year"],
            hindcast=origins == {True},
            beside=beside,
        )
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))
