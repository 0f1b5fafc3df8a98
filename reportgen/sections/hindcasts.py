"""Hindcasts against what came, and the spread of errors and residuals."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Figure
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.distributions import MOST_ROWS, interval_marks, offsets
from reportgen.sections.plots import along_years, figure, grids, introduced, species_part, values
from reportgen.sections.registry import SectionType, section

FEWEST_TO_DRAW = 3


@section("hindcasts")
class Hindcasts(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        figures = [
            each
            for scenario in context.scenarios
            for species, stocks in context.by_species().items()
            for each in grids(
                context,
                context.label("fig", species_part(context, species), scenario=scenario),
                "figures.hindcasts",
                [hindcast_panel(context, scenario, stock) for stock in stocks],
                "y",
                species=species,
                scenario=context.scenario_name(scenario),
            )
        ]
        return introduced(context, "figures.hindcasts.intro", figures)


def hindcast_panel(context: Context, scenario: str, stock: str) -> Panel | None:
    found = context.rows("hindcasts", scenario=scenario, stock=stock)
    if len(found) < FEWEST_TO_DRAW:
        return None
    rows = along_years(found, "year", int((context.row("stocks", stock=stock) or {})["step"]))
    years = values(rows, "year")
    marks = (
        Mark(
            "band",
            years,
            values(rows, "p10"),
            values(rows, "p90"),
            label=context.plain("figures.legend.range"),
        ),
        Mark("line", years, values(rows, "p50"), label=context.plain("figures.legend.median")),
        Mark(
            "points",
            years,
            values(rows, "observed"),
            colour="ink",
            label=context.plain("figures.legend.observed"),
        ),
    )
    log = all(row[name] != 0 for row in found for name in ("p10", "p50", "observed"))
    y = Axis(context.plain("figures.axis.return"), "log" if log else "from_zero")
    return Panel(context.name(stock), marks, Axis(context.plain("figures.axis.year"), "years"), y)


@section("residuals")
class Residuals(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        return introduced(context, "figures.residuals.intro", self._figures(context))

    def _figures(self, context: Context) -> Iterator[Figure]:
        scenario = context.scenarios[0]
        errors = {
            s: r
            for s in context.stocks
            if (r := context.row("skill", scenario=scenario, stock=s)) and r["years"] >= 5
        }
        fits = {
            s: r
            for s in context.stocks
            if (r := context.row("fits", stock=s, relation="stock_recruit"))
        }
        every = [stock for stock in context.stocks if stock in errors or stock in fits]
        for start in range(0, len(every), MOST_ROWS):
            stocks = every[start : start + MOST_ROWS]
            marks = [Mark("upright", (0.0,), colour="grey")]
            kinds = (
                (errors, "error_", "main", "errors"),
                (fits, "residual_", "second", "residuals"),
            )
            for (found, prefix, colour, name), offset in zip(kinds, offsets(2), strict=True):
                if present := [(n + offset, found[s]) for n, s in enumerate(stocks) if s in found]:
                    label = context.plain(f"figures.legend.{name}")
                    marks += interval_marks(
                        [row for _, row in present], [y for y, _ in present], colour, label, prefix
                    )
            x = Axis(context.plain("figures.axis.log_ratio"), "linear")
            panel = Panel("", tuple(marks), x, Axis(categories=tuple(map(context.name, stocks))))
            worst = max(errors.values(), key=lambda row: row["error"], default=None)
            chart = Chart((panel,), 1, max(min(0.22 * len(stocks), 6.4), 0.6))
            label = context.label("fig", str(start // MOST_ROWS + 1) * bool(start))
            yield figure(
                context,
                label,
                "figures.residuals",
                chart,
                worst=worst,
                scenario=context.scenario_name(scenario),
            )
