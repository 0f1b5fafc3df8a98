"""Correlations between stocks' returns, and between their stock-recruit residuals."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.plots import figure, introduced, species_part
from reportgen.sections.registry import SectionType, section

MOST_SIDE_BY_SIDE, MOST_LABELLED = 9, 16


@section("correlations")
class Correlations(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        for species, stocks in context.by_species().items():
            found = {
                relation: pairs
                for relation in ("log_return", "residual")
                if (pairs := [
                    row for row in context.rows("correlations", relation=relation, species=species)
                    if row["stock"] in stocks and row["other"] in stocks
                ])
            }  # fmt: skip
            if not found:
                continue
            panels = tuple(_panel(context, name, stocks, pairs) for name, pairs in found.items())
            size = max(len(panel.y.categories) for panel in panels)
            side_by_side = size < MOST_SIDE_BY_SIDE
            chart = Chart(panels, 2 if side_by_side else 1, min(max(0.24 * size, 0.7), 2.6))
            strongest = max(next(iter(found.values())), key=lambda row: abs(row["r"]))
            label = context.label("fig", species_part(context, species))
            drawn = figure(
                context,
                label,
                "figures.correlations",
                chart,
                species=species,
                found=found,
                strongest=strongest,
            )
            yield from introduced(
                context, "figures.correlations.intro", [drawn], species=species, found=found
            )


def _panel(context: Context, relation: str, stocks: list[str], pairs: list[Facts]) -> Panel:
    """The lower triangle: a row for each stock but the first, a column for each but the last."""
    order = [
        stock for stock in stocks if any(stock in (row["stock"], row["other"]) for row in pairs)
    ]
    places = [sorted((order.index(row["stock"]), order.index(row["other"]))) for row in pairs]
    texts = tuple(
        context.wording.numbers.estimate(row["r"], 2) * (len(order) <= MOST_LABELLED)
        + "*" * row["significant"]
        for row in pairs
    )
    x, y = tuple(float(low) for low, _ in places), tuple(high - 1.0 for _, high in places)
    mark = Mark("tiles", x, y, tuple(float(row["r"]) for row in pairs), texts=texts)
    names = tuple(map(context.name, order))
    title = context.plain(f"figures.correlations.{relation}")
    return Panel(title, (mark,), Axis(categories=names[:-1]), Axis(categories=names[1:]))
