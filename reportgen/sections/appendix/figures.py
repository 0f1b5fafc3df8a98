"""A stock's fitted relationships, their residuals, and its hindcasts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from reportgen.document.blocks import Figure
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.fits import fit_panel, has_zeros
from reportgen.sections.hindcasts import hindcast_panel
from reportgen.sections.plots import figure, in_fish, values

MOST_FITS = 4


def stock_figures(context: Context, stock: str) -> Iterator[Figure]:
    fits = context.rows("fits", stock=stock)
    for start in range(0, len(fits), MOST_FITS):
        some, panels = fits[start : start + MOST_FITS], list[Panel]()
        for fit in some:
            (fitted,) = in_fish(context, [fit_panel(context, fit, named=False)], "xy")
            panels += (fitted, _residual_panel(context, fit))
        label = context.label("fig", "fits", str(start // MOST_FITS + 1) * bool(start))
        chart = Chart(tuple(panels), 2, 1.3)
        yield figure(
            context,
            label,
            "appendix.fits",
            chart,
            stock=stock,
            fits=some,
            zeros=has_zeros(context, some),
        )
    panels = [
        replace(panel, title=context.scenario_name(scenario) or "")
        for scenario in context.scenarios
        if (panel := hindcast_panel(context, scenario, stock))
    ]
    if panels:
        chart = Chart(tuple(in_fish(context, panels, "y")), min(len(panels), 2), 1.5)
        skill = context.row("skill", stock=stock)
        label = context.label("fig", "hindcasts")
        yield figure(context, label, "appendix.hindcast_figure", chart, stock=stock, skill=skill)


def _residual_panel(context: Context, fit: Facts) -> Panel:
    points = context.rows("fit_points", stock=fit["stock"], relation=fit["relation"])
    marks = (
        Mark("level", y=(0.0,), colour="grey"),
        Mark("points", values(points, "brood_year"), values(points, "residual"), colour="grey"),
    )
    x = Axis(context.plain("figures.axis.brood_year"), "years")
    y = Axis(context.plain("figures.axis.residual"), "linear")
    return Panel(context.plain("appendix.residuals"), marks, x, y)
