"""Figures of forecast distributions: intervals side by side, and each CDF against history."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from reportgen.document.blocks import Block, Figure
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.outline import Line, line_name, outline
from reportgen.sections.plots import figure, grids, in_fish, introduced, species_part, values
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL

SERIES = ("main", "second", "third", "fourth")
MOST_ROWS = 40


def interval_marks(
    rows: Sequence[Facts], heights: Sequence[float], colour: str, label: str, prefix: str = ""
) -> list[Mark]:
    """A thin line from p10 to p90, a box from p25 to p75, and a tick at the median."""
    p10, p25, p50, p75, p90 = (values(rows, f"{prefix}p{level}") for level in (10, 25, 50, 75, 90))
    y = tuple(heights)
    return [
        Mark("range", p10, y, p90, colour),
        Mark("box", p25, y, p75, colour, label),
        Mark("tick", p50, y, colour="ink"),
    ]


def offsets(count: int) -> list[float]:
    """Where in a row each of several intervals sits."""
    return [0.72 * ((n + 0.5) / count - 0.5) for n in range(count)]


def interval_figure(context: Context, label: str, lines: Sequence[Line]) -> Figure | None:
    found = {
        (scenario, line): row
        for scenario in context.scenarios
        for line in lines
        if (
            row := context.row(
                "forecasts", scenario=scenario, level=line.level, stock=line.id, age=TOTAL
            )
        )
    }
    drawn = list(dict.fromkeys(line for _, line in found))
    by_size = sorted(
        drawn, key=lambda line: -max(r["p50"] for (_, each), r in found.items() if each == line)
    )
    shown = [line for line in drawn if line in by_size[:MOST_ROWS]]
    if not shown:
        return None
    marks: list[Mark] = []
    several = len(context.scenarios) > 1
    ranged = any(row["p10"] is not None for row in found.values())
    unnamed = context.plain("figures.legend.middle_half") if ranged else ""
    for number, (scenario, offset) in enumerate(
        zip(context.scenarios, offsets(len(context.scenarios)), strict=True)
    ):
        present = [
            (n, found[scenario, line]) for n, line in enumerate(shown) if (scenario, line) in found
        ]
        name = context.name(scenario, "scenario") if several else unnamed
        colour = SERIES[number % len(SERIES)]
        marks += interval_marks(
            [row for _, row in present], [n + offset for n, _ in present], colour, name
        )
    averages = [
        (n, status["mean"])
        for n, line in enumerate(shown)
        if all(each.level == "stock" for each in shown)
        and (status := context.row("return_status", scenario=context.scenarios[0], stock=line.id))
        and status["mean"]
    ]
    if averages:
        heights, means = zip(*averages, strict=True)
        marks.append(
            Mark(
                "rings",
                tuple(map(float, means)),
                heights,
                colour="ink",
                label=context.plain("figures.legend.average"),
            )
        )
    sizes = [
        row[name]
        for row in found.values()
        for name in ("p10", "p50", "p90")
        if row[name] is not None
    ]
    log = min(sizes) > 0 and max(sizes) > 30 * min(sizes)
    panel = Panel(
        "",
        tuple(marks),
        Axis(context.plain("figures.axis.return"), "log" if log else "from_zero"),
        Axis(categories=tuple(line_name(context, line) for line in shown)),
    )
    height = max(min((0.14 + 0.05 * len(context.scenarios)) * len(shown), 6.4), 0.6)
    chart = Chart(tuple(in_fish(context, [panel], "x")), 1, height)
    largest = max(
        (row for (_, line), row in found.items() if line == by_size[0]), key=lambda row: row["p50"]
    )
    return figure(
        context,
        label,
        "figures.intervals",
        chart,
        totals=any(line.level != "stock" for line in shown),
        several=several,
        log=log,
        averages=bool(averages),
        cyclic=context.spec.colours.cycle_line and any(s.cycle > 1 for s in context.spec.stocks),
        ranged=ranged,
        largest=largest,
        name=line_name(context, by_size[0]),
        left_out=len(drawn) - len(shown),
    )


@section("intervals")
class Intervals(SectionType):
    """With `totals`, the groups and species rather than their stocks."""

    totals: bool = False

    def blocks(self, context: Context) -> Iterable[Block]:
        kinds = ("plain", "group", "total") if self.totals else ("plain", "member")
        lines = [line for line in outline(context) if line.kind in kinds]
        drawn = interval_figure(context, context.label("fig"), lines)
        return introduced(context, "figures.intervals.intro", filter(None, [drawn]))


@section("distributions")
class Distributions(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        figures = [
            each
            for species, stocks in context.by_species().items()
            for each in grids(
                context,
                context.label("fig", species_part(context, species)),
                "figures.cdf",
                [_cdf_panel(context, stock) for stock in stocks],
                "x",
                species=species,
                cyclic=any(context.spec.stock(stock).cycle > 1 for stock in stocks),
            )
        ]
        return introduced(context, "figures.cdf.intro", figures)


def _cdf_panel(context: Context, stock: str) -> Panel | None:
    marks = []
    for number, scenario in enumerate(context.scenarios):
        if curve := context.rows("cdf", scenario=scenario, level="stock", stock=stock):
            name = context.scenario_name(scenario) or context.plain("figures.legend.forecast")
            marks.append(
                Mark(
                    "line",
                    values(curve, "size"),
                    values(curve, "probability"),
                    colour=SERIES[number % 4],
                    label=name,
                )
            )
    if not marks:
        return None
    past = [row for row in context.rows("returns", stock=stock) if row["cumulative"]]
    marks.append(
        Mark(
            "points",
            values(past, "total"),
            values(past, "cumulative"),
            colour="grey",
            label=context.plain("figures.legend.past"),
        )
    )
    if target := context.row("targets", level="stock", stock=stock):
        label = context.plain("figures.legend.target")
        marks += [
            Mark("upright", (float(end),), colour="ink", label=label)
            for end in dict.fromkeys((target["low"], target["high"]))
        ]
    log = all(x for mark in marks for x in mark.x)
    return Panel(
        context.name(stock),
        tuple(marks),
        Axis(context.plain("figures.axis.return"), "log" if log else "from_zero"),
        Axis(context.plain("figures.axis.cumulative"), "percent", limits=(0.0, 1.0)),
    )
