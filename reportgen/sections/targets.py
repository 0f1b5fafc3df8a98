"""The chance that each run meets its escapement target, and the surplus over it."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Cell, Table
from reportgen.sections.context import Context
from reportgen.sections.outline import line_row, outline, quantile_columns, shown_levels
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section


@section("targets")
class Targets(SectionType):
    levels: tuple[int, ...] = (25, 50, 75)

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = filter(None, (self._table(context, scenario) for scenario in context.scenarios))
        found = [
            row
            for row in context.rows("targets", scenario=context.scenarios[0], level="stock")
            if row["stock"] in context.stocks and row["below"] is not None
        ]
        scenario = context.scenario_name(context.scenarios[0])
        return introduced(
            context, "forecasts.targets.intro", tables, targets=found, scenario=scenario
        )

    def _table(self, context: Context, scenario: str) -> Table | None:
        found = {
            (row["level"], row["stock"]): row for row in context.rows("targets", scenario=scenario)
        }
        stocks = [s for s in context.stocks if ("stock", s) in found]
        ranged = any(row["high"] > row["low"] for row in found.values())
        sides = ("below", "within", "above") if ranged else ("below", "above")
        levels, chance = shown_levels(context, self.levels), context.line("columns.over.chance")
        columns = (
            context.column("stock", numeric=False),
            context.column("target"),
            *(context.column(side, group=chance) for side in sides),
            *quantile_columns(context, levels, context.line("columns.over.surplus")),
        )
        lines = list(outline(context, stocks, totals=False))
        totals = [line for line in outline(context) if line.level == "group" and line[1:] in found]
        lines += [line._replace(kind="total") for line in totals if line not in lines]
        rows = []
        for line in lines:
            cells = []
            if row := found.get((line.level, line.id)):
                cells = [
                    Cell(context.line("forecasts.targets.range", target=row)),
                    *(context.cell(row[side]) for side in sides),
                    *(context.cell(row[f"surplus_{name}"]) for _, name in levels),
                ]
            rows.append(line_row(context, line, len(columns), cells))
        if not rows:
            return None
        caption = context.line(
            "forecasts.targets.caption",
            scenario=context.scenario_name(scenario),
            probabilities=context.spec.report.probabilities,
            ranged=ranged,
        )
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))
