"""Forecasts by age, and the age composition behind them."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Cell, Row, Table
from reportgen.sections.context import Context
from reportgen.sections.outline import quantile_cells, quantile_columns, shown_levels
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section


@section("ages")
class Ages(SectionType):
    levels: tuple[int, ...] | None = None

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = filter(None, (self._table(context, scenario) for scenario in context.scenarios))
        return introduced(context, "forecasts.ages.intro", tables)

    def _table(self, context: Context, scenario: str) -> Table | None:
        levels, shares = shown_levels(context, self.levels), context.line("columns.over.share")
        columns = (
            context.column("stock", numeric=False),
            context.column("age"),
            *quantile_columns(context, levels),
            context.column("forecast_share", group=shares),
            context.column("usual_share", group=shares),
        )
        rows = []
        for stock in context.stocks:
            parts = [
                (share, row)
                for share in context.rows("age_composition", scenario=scenario, stock=stock)
                if (
                    row := context.row(
                        "forecasts", scenario=scenario, level="stock", stock=stock, age=share["age"]
                    )
                )
            ]
            for number, (share, row) in enumerate(parts):
                cells = (
                    Cell() if number else context.cell(context.name(stock)),
                    context.cell(row["age"]),
                    *quantile_cells(context, row, levels),
                    *(context.cell(share[name]) for name in ("forecast_share", "usual_share")),
                )
                rows.append(Row(cells, f"{stock}-{row['age']}", keep=number < len(parts) - 1))
        if not rows:
            return None
        caption = context.line("forecasts.ages.caption", scenario=context.scenario_name(scenario))
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))
