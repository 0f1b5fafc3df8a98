"""This season's forecasts as they stand, period by period, and the model's record."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Cell, Table
from reportgen.document.charts import Axis, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import digits_cell, distinct_values, label_text, value_name
from reportgen.sections.pivot import Shown, listed_columns, listed_rows, shown_number
from reportgen.sections.plots import along_years, grids, values
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL


@section("in_season")
class InSeason(SectionType):
    """`method: false` leaves out the description of the model."""

    method: bool = True

    def blocks(self, context: Context) -> Iterable[Block]:
        found = [row for row in context.rows("in_season") if row["stock"] in context.stocks]
        if not (now := [row for row in found if row["year"] == context.spec.year]):
            return
        choices = context.rows("choices", scenario=context.scenarios[0])
        chosen = {(row["stock"], row["model"]) for row in choices}
        used_now = [row for row in now if (row["stock"], row["model"]) in chosen]
        last = max(row["period"] for row in used_now or now)
        latest = [row for row in now if row["period"] == last]
        facts: Facts = {
            "period": value_name(context, "period", last),
            "stocks": distinct_values(now, "stock"),
        }
        leading = [
            row
            for stock in distinct_values(latest, "stock")
            if (row := _leading(used_now, now, stock))["period"] == last
        ]
        tables = [_forecasts(context, now, facts), _fits(context, latest, facts)]
        panels = [_panel(context, found, row) for row in leading]
        figures = list(
            grids(context, context.label("fig"), "in_season.figure", panels, "y", **facts)
        )
        if self.method:
            used = [row["options"].args for row in context.rows("models", family="in_season")]
            yield from context.paragraphs("in_season.method", models=used)
        yield from context.paragraphs(
            "in_season.intro",
            totals=[
                {**row, "model": label_text(context, "model", row["model"])} for row in leading
            ],
            several=len(distinct_values(now, "model")) > 1,
            tables=[context.ref(each.id) for each in tables],
            figures=[context.ref(each.id) for each in figures],
            **facts,
        )
        yield from tables
        yield from figures


def _leading(used: list[Facts], every: list[Facts], stock: str) -> Facts:
    """A stock's latest total by the model that the report uses, or else by its first such model."""
    own, others = (
        [row for row in rows if (row["stock"], row["age"]) == (stock, TOTAL)]
        for rows in (used, every)
    )
    return max(own or others, key=lambda row: row["period"])


def _forecasts(context: Context, rows: list[Facts], facts: Facts) -> Table:
    def size(column: str, header: str) -> Shown:
        return shown_number(context, column, header, unit="forecast")

    down, limits = ["stock", "model", "period", "age"], context.line("columns.over.prediction")
    shown = [
        shown_number(context, "catch", "catch_so_far"),
        size("forecast", "forecast"),
        size("low_95", "lower_95")._replace(over=limits),
        size("high_95", "upper_95")._replace(over=limits),
    ]
    return Table(
        context.label("tbl"),
        context.line("in_season.caption", **facts),
        listed_columns(context, down, shown),
        listed_rows(context, rows, down, shown),
    )


def _fits(context: Context, latest: list[Facts], facts: Facts) -> Table:
    def coefficient(name: str) -> Shown:
        def cell(row: Facts) -> Cell:
            held = (context.line("in_season.held"),)
            return digits_cell(context, row[name]) if row[name] else context.cell(0, notes=held)

        return Shown(name, context.line(f"columns.{name}"), cell)

    down, rows = ["stock", "model", "age"], [row for row in latest if row["delta_1"] is not None]
    shown = [
        Shown("span", context.line("columns.years_fitted"), context.span),
        shown_number(context, "years", "window_years"),
        shown_number(context, "sampled_years", "sampled_years"),
        *map(coefficient, ("delta_1", "delta_2")),
    ]
    return Table(
        context.label("tbl", "fits"),
        context.line("in_season.fits", **facts),
        listed_columns(context, down, shown),
        listed_rows(context, rows, down, shown),
    )


def _panel(context: Context, found: list[Facts], now: Facts) -> Panel | None:
    same = ("stock", "model", "age", "period")
    rows = along_years([row for row in found if all(row[c] == now[c] for c in same)], "year")
    if len(rows) < 3:
        return None
    years = values(rows, "year")

    def word(key: str) -> str:
        return context.plain(f"columns.{key}")

    limits = values(rows, "low_95"), values(rows, "high_95")
    marks = (
        Mark("band", years, *limits, label=word("over.prediction")),
        Mark("line", years, values(rows, "forecast"), label=word("forecast")),
        Mark("points", years, values(rows, "observed"), colour="ink", label=word("truth")),
    )
    x, y = (context.plain(f"figures.axis.{name}") for name in ("year", "return"))
    return Panel(context.name(now["stock"]), marks, Axis(x, "years"), Axis(y))
