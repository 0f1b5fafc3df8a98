"""Returns and escapement through time, with the forecast at the end."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Figure
from reportgen.document.charts import Axis, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.plots import along_years, grids, introduced, species_part, values
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL


@section("trends")
class Trends(SectionType):
    """Where lines are separate, as for pinks, each line gets a figure of its own."""

    def blocks(self, context: Context) -> Iterable[Block]:
        figures: list[Figure] = []
        for species, stocks in context.by_species().items():
            steps = {
                stock: int((context.row("stocks", stock=stock) or {})["step"]) for stock in stocks
            }
            for back in range(max(steps.values())):
                panels = [
                    p
                    for s in stocks
                    if back < steps[s] and (p := _panel(context, s, steps[s], back))
                ]
                figures += grids(
                    context,
                    context.label(
                        "fig", species_part(context, species), f"line-{back + 1}" * bool(back)
                    ),
                    "figures.trends",
                    panels,
                    "y",
                    species=species,
                    odd=(context.spec.year - back) % 2 == 1 if set(steps.values()) == {2} else None,
                    forecast=not back,
                    ranged=any(
                        m.kind == "stem" and m.y[0] is not None for p in panels for m in p.marks
                    ),
                    escapement=any(mark.kind == "bars" for panel in panels for mark in panel.marks),
                    scenario=context.scenario_name(context.scenarios[0]),
                )
        return introduced(context, "figures.trends.intro", figures)


def _panel(context: Context, stock: str, step: int, back: int) -> Panel | None:
    line = [
        r
        for r in context.rows("returns", stock=stock)
        if (context.spec.year - back - r["year"]) % step == 0
    ]
    if not any(row["total"] is not None for row in line):
        return None
    rows = along_years(line, "year", step)
    marks = [
        Mark(
            "marked_line",
            values(rows, "year"),
            values(rows, "total"),
            label=context.plain("figures.legend.return"),
        )
    ]
    if counted := [row for row in line if row["escapement"] is not None]:
        label = context.plain("figures.legend.escapement")
        marks.append(
            Mark(
                "bars",
                values(counted, "year"),
                values(counted, "escapement"),
                colour="pale",
                label=label,
            )
        )
    forecast = context.row(
        "forecasts", scenario=context.scenarios[0], level="stock", stock=stock, age=TOTAL
    )
    if forecast and not back:
        year, low, median, high = (
            values([forecast], name) for name in ("year", "p10", "p50", "p90")
        )
        marks.append(Mark("stem", year, low, high, "second"))
        marks.append(
            Mark(
                "points",
                year,
                median,
                colour="second",
                label=context.plain("figures.legend.forecast"),
            )
        )
    x, y = (
        Axis(context.plain("figures.axis.year"), "years"),
        Axis(context.plain("figures.axis.number")),
    )
    return Panel(context.name(stock), tuple(marks), x, y)
