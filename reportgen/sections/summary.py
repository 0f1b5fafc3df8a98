"""The answer first: the totals in plain odds, the main table and one figure."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block
from reportgen.sections.context import Context
from reportgen.sections.distributions import interval_figure
from reportgen.sections.facts import Facts
from reportgen.sections.forecasts import forecast_table
from reportgen.sections.outline import outline
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL


def headline_totals(context: Context, scenario: str) -> list[Facts]:
    """Each species' total, with what the wording needs to know about it."""
    found = []
    for species in context.by_species():
        keys = {"scenario": scenario, "level": "all", "stock": species}
        total, forecast = (
            context.row("totals", **keys) or {},
            context.row("forecasts", **keys, age=TOTAL),
        )
        members = [
            context.row("forecasts", scenario=scenario, level="stock", stock=stock, age=TOTAL) or {}
            for stock in total["members"]
        ]
        largest = max(members, key=lambda row: row["p50"], default=None)
        found.append({**total, "forecast": forecast, "largest": largest})
    return found


@section("summary")
class Summary(SectionType):
    """`table` and `figure` may be turned off, where later sections give them in full."""

    levels: tuple[int, ...] | None = None
    table: bool = True
    figure: bool = True

    def blocks(self, context: Context) -> Iterable[Block]:
        first = context.scenarios[0]
        tables = [
            forecast_table(context, name, self.levels) for name in context.scenarios if self.table
        ]
        stocks = [line for line in outline(context) if line.level == "stock"]
        drawn = interval_figure(context, context.label("fig"), stocks) if self.figure else None
        yield from self._totals(context)
        yield from context.paragraphs(
            "summary.standing",
            scenario=context.scenario_name(first),
            colours=dict(self._by_colour(context, first)),
            short=[
                row
                for row in context.rows("targets", scenario=first, level="stock")
                if row["stock"] in context.stocks and (row["below"] or 0) > 0.5
            ],
            count=len(context.stocks),
            skill=context.row("skill", scenario=first, stock=""),
            refs=[
                context.ref(label)
                for label in [t.id for t in tables] + ([drawn.id] if drawn else [])
            ],
        )
        yield from tables
        if drawn:
            yield drawn

    def _totals(self, context: Context) -> Iterator[Block]:
        """Species by species. One whose forecast is the same in every scenario is told once."""
        by_scenario = (headline_totals(context, scenario) for scenario in context.scenarios)
        for totals in zip(*by_scenario, strict=True):
            sizes = {tuple((t["forecast"] or {}).get(n) for n in ("p10", "p50")) for t in totals}
            for total in totals[: 1 if len(sizes) == 1 else None]:
                scenario = context.scenario_name(total["scenario"]) if len(sizes) > 1 else None
                yield from context.paragraphs("summary.totals", totals=[total], scenario=scenario)

    def _by_colour(self, context: Context, scenario: str) -> Iterator[tuple[str, list[str]]]:
        for colour in ("red", "yellow", "green"):
            rows = context.rows("return_status", scenario=scenario, colour=colour)
            yield colour, [row["stock"] for row in rows if row["stock"] in context.stocks]
