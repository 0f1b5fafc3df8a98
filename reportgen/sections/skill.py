"""Skill against a naive baseline and the forecasts issued at the time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Cell, Figure, Row, Table
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.distributions import SERIES
from reportgen.sections.facts import Facts
from reportgen.sections.outline import line_row, outline
from reportgen.sections.plots import figure, introduced, values
from reportgen.sections.registry import SectionType, section

FEWEST_TO_DRAW = 10


@section("skill")
class Skill(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        for scenario in context.scenarios:
            if pooled := context.row("skill", scenario=scenario, stock=""):
                table, name = (
                    self._table(context, scenario, pooled),
                    context.scenario_name(scenario),
                )
                yield from introduced(
                    context, "evaluation.skill.intro", [table], pooled=pooled, scenario=name
                )
        yield from introduced(context, "figures.calibration.intro", self._calibration(context))

    def _table(self, context: Context, scenario: str, pooled: Facts) -> Table:
        groups = {
            "naive": ("own_baseline_error", "baseline_error"),
            "issued": ("own_issued_error", "issued_error") if pooled["issued_years"] else (),
            "coverage": ("within_50", "within_80"),
        }
        columns = (
            context.column("stock", numeric=False),
            context.column("hindcasts"),
            context.column("error"),
            context.column("pinball"),
            *(
                context.column(n, group=context.line(f"columns.over.{g}"))
                for g, names in groups.items()
                for n in names
            ),
        )

        def cells(row: Facts) -> list[Cell]:
            names = [column.id for column in columns[2:]]
            return [
                context.cell(row["years"]),
                *(context.cell(row[n], None if "within" in n else 2) for n in names),
            ]

        found = {
            s: row
            for s in context.stocks
            if (row := context.row("skill", scenario=scenario, stock=s))
        }
        rows = [
            line_row(
                context, line, len(columns), cells(found[line.id]) if line.level == "stock" else ()
            )
            for line in outline(context, list(found), totals=False)
        ]
        if len(context.spec.stocks) > 1:
            rows.append(
                Row((Cell(context.line("terms.all_stocks")), *cells(pooled)), "all", "total")
            )
        caption = context.line(
            "evaluation.skill.caption", scenario=context.scenario_name(scenario), pooled=pooled
        )
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))

    def _calibration(self, context: Context) -> Iterator[Figure]:
        ideal = Mark(
            "dashes",
            (0.0, 1.0),
            (0.0, 1.0),
            colour="grey",
            label=context.plain("figures.legend.ideal"),
        )
        marks = [ideal]
        for number, scenario in enumerate(context.scenarios):
            rows = context.rows("calibration", scenario=scenario)
            if rows and rows[0]["hindcasts"] >= FEWEST_TO_DRAW:
                label = context.scenario_name(scenario) or context.plain("figures.legend.hindcasts")
                marks.append(
                    Mark(
                        "marked_line",
                        values(rows, "probability"),
                        values(rows, "share"),
                        colour=SERIES[number % 4],
                        label=label,
                    )
                )
        if len(marks) > 1:
            x, y = (
                Axis(context.plain(f"figures.axis.{name}"), "percent", limits=(0.0, 1.0))
                for name in ("stated", "share")
            )
            chart = Chart((Panel("", tuple(marks), x, y),), 1, 2.2, width=0.55)
            pooled = next(
                row
                for name in context.scenarios
                if (row := context.row("skill", scenario=name, stock=""))
            )
            yield figure(context, context.label("fig"), "figures.calibration", chart, pooled=pooled)
