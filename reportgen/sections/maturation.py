"""Maturation rates and adult equivalents: the method, the projection, the record and the tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.charts import Axis, Mark, Panel
from reportgen.sections.accuracy_plots import COLOURS
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import distinct_values, key_columns
from reportgen.sections.pivot import OfAnalysis, Shown, combinations, pivot_cells
from reportgen.sections.plots import along_years, grids, introduced, values
from reportgen.sections.registry import section

_VALUES = ("maturation_rate", "aeq")


class OfMaturation(OfAnalysis):
    of_type = "maturation"

    def rates(self, context: Context, **keys: object) -> list[Facts]:
        """Those before the last age, at which both values are 1."""
        return [r for r in self.found(context, "mataeq", **keys) if r["origin"] != "last_age"]


def _by_age(context: Context, rows: list[Facts]) -> list[Column]:
    return [
        Column(
            f"{name}-{int(age)}",
            context.line("columns.of_age", age=age),
            group=context.line(f"columns.{name}"),
        )
        for name in _VALUES
        for (age,) in combinations(rows, ["age"])
    ]


def _cells(context: Context, rows: list[Facts], every: list[Facts], noted: bool) -> list[Cell]:
    def shown(name: str) -> Shown:
        def cell(row: Facts) -> Cell:
            found = context.cell(row[name], 3)
            if noted and name == "maturation_rate" and row["origin"] != "observed":
                return replace(found, notes=(context.line(f"maturation.origin.{row['origin']}"),))
            return found

        return Shown(name, (), cell)

    ages = combinations(every, ["age"])
    return pivot_cells(context, rows, ["age"], ages, list(map(shown, _VALUES)))


@section("maturation")
class Maturation(OfMaturation):
    """The method, and its rates for the report's year."""

    def content(self, context: Context) -> Iterable[Block]:
        projections, now = (
            self.found(context, "projections"),
            self.rates(context, year=context.spec.year),
        )
        if not projections:
            return []
        method, rows = projections[0]["model"], []
        for stock in distinct_values(now, "stock"):
            used = [row for row in projections if row["stock"] == stock]
            first, last = min(r["first_year"] for r in used), max(r["last_year"] for r in used)
            excluded = [
                r["brood_year"] for r in self.found(context, "excluded_broods", stock=stock)
            ]
            span = context.span({"first_year": first, "last_year": last})
            if left_out := [brood for brood in excluded if first <= brood <= last]:
                span = replace(span, notes=(context.line("maturation.without", broods=left_out),))
            cells = _cells(context, [row for row in now if row["stock"] == stock], now, noted=False)
            rows.append(Row((context.cell(context.name(stock)), span, *cells), stock))
        columns = (
            *key_columns(context, ["stock"]),
            context.column("broods_used"),
            *_by_age(context, now),
        )
        table = Table(
            context.label("tbl"),
            context.line("maturation.caption", method=method),
            columns,
            tuple(rows),
        )
        fitted = [row for row in projections if row["form"]]
        tables = [table, *([_trends(context, fitted)] if fitted else ())]
        intro = context.paragraphs(
            "maturation.intro", method=method, refs=[context.ref(each.id) for each in tables]
        )
        return [*intro, *tables]


def _trends(context: Context, fitted: list[Facts]) -> Table:
    columns = (
        *key_columns(context, ["stock", "age"]),
        context.column("form", numeric=False),
        context.column("trend"),
    )
    rows = tuple(
        Row(
            (
                context.cell(context.name(row["stock"])),
                *(context.cell(row[name]) for name in ("age", "form")),
                context.cell(row["trend"], 4),
            ),
            f"{row['stock']}-{int(row['age'])}",
        )
        for row in fitted
    )
    return Table(context.label("tbl", "trends"), context.line("maturation.trends"), columns, rows)


@section("maturation_plots")
class MaturationPlots(OfMaturation):
    """Rates at each age, and the mean age at maturity, by brood."""

    def content(self, context: Context) -> Iterable[Block]:
        rates, ages = self.rates(context), self.found(context, "mean_age")
        x = Axis(context.plain("figures.axis.brood_year"), "years")
        every = [age for (age,) in combinations(rates, ["age"])]
        y = Axis(context.plain("columns.maturation_rate"), "from_zero", limits=(-0.03, 1.05))
        by_age = [
            Panel(context.name(stock), tuple(_rate_marks(context, rates, stock, every)), x, y)
            for stock in distinct_values(rates, "stock")
        ]
        means = []
        for stock in distinct_values(ages, "stock"):
            own = along_years([row for row in ages if row["stock"] == stock], "brood_year")
            marks = (Mark("marked_line", values(own, "brood_year"), values(own, "mean_age")),)
            y = Axis(context.plain("maturation.ages.axis"), "linear")
            means.append(Panel(context.name(stock), marks, x, y))
        first = list(grids(context, context.label("fig"), "maturation.rates", by_age, ""))
        second = list(
            grids(context, context.label("fig", "mean-age"), "maturation.ages", means, "")
        )
        rate_refs, age_refs = ([context.ref(each.id) for each in some] for some in (first, second))
        intro = context.paragraphs("maturation.plots", rates=rate_refs, ages=age_refs)
        return [*intro, *first, *second] if first else []


def _rate_marks(context: Context, rows: list[Facts], stock: str, ages: list[int]) -> Iterator[Mark]:
    for number, age in enumerate(ages):
        own = [row for row in rows if (row["stock"], row["age"]) == (stock, age)]
        colour = COLOURS[number % len(COLOURS)]
        seen = along_years([row for row in own if row["origin"] == "observed"], "brood_year")
        ahead = [row for row in own if row["origin"] == "projected"]
        # Even an empty series is drawn, so that the legend lists the ages in order.
        x, y = values(seen, "brood_year"), values(seen, "maturation_rate")
        yield Mark("marked_line", x, y, (), colour, context.plain("columns.of_age", age=age))
        if ahead:
            x, y = values(ahead, "brood_year"), values(ahead, "maturation_rate")
            yield Mark("dashes", x, y, colour=colour)


@section("mataeq")
class RatesByYear(OfMaturation):
    """Each stock's rates and adult equivalents in every year."""

    def content(self, context: Context) -> Iterable[Block]:
        rates, tables = self.rates(context), []
        for stock in distinct_values(rates, "stock"):
            own = [row for row in rates if row["stock"] == stock]
            rows = tuple(
                Row(
                    (
                        context.cell(year),
                        *_cells(context, [row for row in own if row["year"] == year], own, True),
                    ),
                    str(int(year)),
                )
                for (year,) in combinations(own, ["year"])
            )
            broods = {row["brood_year"] for row in own}
            excluded = self.found(context, "excluded_broods", stock=stock)
            caption = context.line(
                "maturation.by_year.caption",
                stock=stock,
                projections=self.found(context, "projections", stock=stock),
                excluded=[row["brood_year"] for row in excluded if row["brood_year"] in broods],
            )
            columns = (*key_columns(context, ["year"]), *_by_age(context, own))
            tables.append(Table(context.label("tbl", stock), caption, columns, rows))
        return introduced(context, "maturation.by_year.intro", tables)
