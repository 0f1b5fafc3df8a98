"""Stock-recruit and sibling relationships, with their fitted curves."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Figure
from reportgen.document.charts import Axis, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.plots import grids, introduced, species_part, values
from reportgen.sections.registry import SectionType, section


@section("fits")
class Fits(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        for kind in ("stock_recruit", "sibling"):
            figures, every = list[Figure](), list[Facts]()
            for species, stocks in context.by_species().items():
                fits = [
                    r
                    for s in stocks
                    for r in context.rows("fits", stock=s)
                    if r["relation"].startswith(kind)
                ]
                every += fits
                label = context.label("fig", kind.replace("_", "-"), species_part(context, species))
                panels = [fit_panel(context, fit) for fit in fits]
                models = list(dict.fromkeys(fit["model"] for fit in fits))
                figures += grids(
                    context,
                    label,
                    f"figures.{kind}",
                    panels,
                    "xy",
                    species=species,
                    models=models,
                    zeros=has_zeros(context, fits),
                )
            explained = [fit["r_squared"] for fit in every if fit["r_squared"] is not None]
            yield from introduced(context, f"figures.{kind}.intro", figures, explained=explained)


def has_zeros(context: Context, fits: Iterable[Facts]) -> bool:
    """Whether any sibling panel, whose scales are logarithmic, leaves a brood out."""
    return any(
        not (row["x"] and row["y"])
        for fit in fits
        if fit["relation"] != "stock_recruit"
        for row in context.rows("fit_points", stock=fit["stock"], relation=fit["relation"])
    )


def fit_panel(context: Context, fit: Facts, named: bool = True) -> Panel:
    keys, sibling = (
        {"stock": fit["stock"], "relation": fit["relation"]},
        fit["relation"] != "stock_recruit",
    )
    points, curve = context.rows("fit_points", **keys), context.rows("fit_curves", **keys)
    points = [row for row in points if not sibling or (row["x"] and row["y"])]
    marks = [
        Mark(
            "points",
            values(points, "x"),
            values(points, "y"),
            colour="grey",
            label=context.plain("figures.legend.brood"),
        ),
        Mark(
            "line",
            values(curve, "x"),
            values(curve, "y"),
            label=context.plain("figures.legend.fit"),
        ),
    ]
    age = fit["relation"].partition(":")[2]
    title = context.plain(
        "figures.fit_title",
        fit=fit,
        age=age,
        younger=fit["predictor"].partition(":")[2],
        named=named,
    )
    if sibling:
        x, y = (Axis(context.plain(f"figures.axis.{name}"), "log") for name in ("younger", "older"))
        return Panel(title, tuple(marks), x, y)
    if brood := context.row(
        "brood_status", stock=fit["stock"], variable=fit["predictor"], main=True
    ):
        marks.append(
            Mark(
                "upright",
                values([brood], "value"),
                colour="second",
                label=context.plain("figures.legend.this_brood"),
            )
        )
    parents = context.plain(
        "terms.capital",
        words=context.plain("terms.what", what=fit["predictor"], stock=fit["stock"]),
    )
    return Panel(title, tuple(marks), Axis(parents), Axis(context.plain("figures.axis.recruits")))
