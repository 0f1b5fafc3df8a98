"""A multiple regression's coefficients, analysis of variance, diagnostics and data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from reportgen.document.blocks import Block, Cell, Column, Figure, Row, Table
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.document.inlines import Inlines, plain
from reportgen.language.numbers import decimals_for
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import digits_cell
from reportgen.sections.plots import figure, in_fish, values
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL
from reportgen.spec.fields import Text
from reportgen.spec.load import unknown


@dataclass(frozen=True)
class Fitted:
    """One regression's findings, and the labels of its tables and figures."""

    context: Context
    summary: Facts
    alone: bool

    def rows(self, table: str) -> list[Facts]:
        keys = {key: self.summary[key] for key in ("stock", "model", "age")}
        return self.context.rows(table, **keys)

    def label(self, kind: str, part: str = "") -> str:
        row = self.summary
        which = (row["stock"], row["model"], "" if row["age"] == TOTAL else row["age"])
        return self.context.label(kind, *(() if self.alone else which), part)

    def line(self, key: str, **facts: Any) -> Inlines:
        return self.context.line(f"run_size.{key}", fit=self.summary, **facts)

    def term(self, row: Facts) -> Inlines:
        if row["column"] is None:
            return self.line("regression.intercept")
        prose = self.context.spec.labels.get("column", {}).get(row["column"])
        name = self.context.filled(prose) if prose else self._usual_name(row["column"])
        return self.line("regression.term", name=name, term=row)

    def _usual_name(self, column: str) -> str:
        """A stock's own series have names in each language."""
        if re.fullmatch(r"age_\d+|spawners|juveniles|total_return|escapement", column):
            return self.context.plain("terms.what", what=column.replace("age_", "age:"), stock=None)
        return column.replace("_", " ")


class OfRegressions(SectionType):
    """`models` names the regressions to show. By default all are."""

    models: tuple[Text, ...] | None = None

    def fits(self, context: Context) -> list[Fitted]:
        found = context.rows("regression")
        names = [str(entry.id) for entry in context.spec.models]
        for name in self.models or ():
            if name not in names:
                raise unknown("model", name, names)
        others = {stock.id for stock in context.spec.stocks} - set(context.stocks)
        found = [
            row
            for row in found
            if row["model"] in (self.models or names) and row["stock"] not in others
        ]
        return [Fitted(context, row, len(found) == 1) for row in found]


@section("regression")
class Regression(OfRegressions):
    """`diagnostics` and `data` may be turned off."""

    diagnostics: bool = True
    data: bool = True

    def blocks(self, context: Context) -> Iterable[Block]:
        for fit in self.fits(context):
            tables = [_coefficients(fit), _anova(fit), *([_data(fit)] * self.data)]
            terms = fit.rows("regression_terms")[1:]
            yield from context.paragraphs(
                "run_size.regression.intro",
                fit=fit.summary,
                terms=[{**row, "name": plain(fit.term(row))} for row in terms],
                refs=[context.ref(table.id) for table in tables],
            )
            yield from tables[:2]
            if self.diagnostics:
                drawn, points = _diagnostics(fit), fit.rows("regression_points")
                yield from context.paragraphs(
                    "run_size.regression.checks",
                    fit=fit.summary,
                    ref=context.ref(drawn.id),
                    influential=[p["year"] for p in points if (p["cooks_distance"] or 0) > 0.5],
                    vif=max(row["vif"] for row in terms) if len(terms) > 1 else None,
                )
                yield drawn
            yield from tables[2:]


def _p_value(context: Context, value: Any) -> Cell:
    return context.cell(value, 3, "ratio")


def _coefficients(fit: Fitted) -> Table:
    context, limits = fit.context, fit.context.line("columns.over.confidence")
    columns = (
        context.column("term", numeric=False),
        *(context.column(name) for name in ("coefficient", "standard_error", "t", "p_value")),
        *(context.column(name, group=limits) for name in ("lower_95", "upper_95")),
        context.column("vif"),
    )
    rows = tuple(
        Row(
            (
                Cell(fit.term(row)),
                *(digits_cell(context, row[name]) for name in ("coefficient", "standard_error")),
                context.cell(row["t"], 2),
                _p_value(context, row["p_value"]),
                *(digits_cell(context, row[name]) for name in ("lower_95", "upper_95")),
                context.cell(row["vif"], 2),
            ),
            row["term"],
        )
        for row in fit.rows("regression_terms")
    )
    caption, notes = fit.line("regression.coefficients"), (fit.line("regression.statistics"),)
    return Table(fit.label("tbl", "coefficients"), caption, columns, rows, notes)


def _anova(fit: Fitted) -> Table:
    context, found = fit.context, fit.rows("regression_anova")
    columns = (
        context.column("anova_source", numeric=False),
        *(context.column(name) for name in ("df", "ss", "ms", "f", "p_value")),
    )
    decimals = decimals_for((row["ms"] for row in found[1:2]), 4)
    rows = tuple(
        Row(
            (
                Cell(fit.line(f"regression.source.{row['source']}")),
                context.cell(row["df"]),
                context.cell(row["ss"], decimals),
                Cell() if row["ms"] is None else context.cell(row["ms"], decimals),
                Cell() if row["f"] is None else context.cell(row["f"], 2),
                Cell() if row["p_value"] is None else digits_cell(context, row["p_value"], 2),
            ),
            row["source"],
            "total" if row["source"] == "total" else "plain",
        )
        for row in found
    )
    return Table(fit.label("tbl", "anova"), fit.line("regression.anova"), columns, rows)


def _data(fit: Fitted) -> Table:
    context, terms = fit.context, fit.rows("regression_terms")[1:]
    observed = {row["year"]: row["observed"] for row in fit.rows("regression_points")}
    data = {(row["year"], row["term"]): row["value"] for row in fit.rows("regression_data")}
    years = list(dict.fromkeys(year for year, _ in data))
    decimals = [decimals_for(data[year, term["term"]] for year in years) for term in terms]
    columns = (
        Column("year", context.line("columns.keys.year"), numeric=False),
        context.column("observed_return"),
        *(Column(term["term"], fit.term(term)) for term in terms),
    )
    rows = tuple(
        Row(
            (
                context.cell(year),
                context.cell(observed.get(year)),
                *(
                    context.cell(data[year, term["term"]], places)
                    for term, places in zip(terms, decimals, strict=True)
                ),
            ),
            str(int(year)),
        )
        for year in years
    )
    return Table(fit.label("tbl", "data"), fit.line("regression.data"), columns, rows)


def _diagnostics(fit: Fitted) -> Figure:
    context, points = fit.context, fit.rows("regression_points")

    def word(name: str) -> str:
        return context.plain(f"run_size.diagnostics.{name}")

    def panels() -> Iterator[Panel]:
        left, years = values(points, "studentised"), values(points, "year")
        zero, scaled = Mark("level", y=(0.0,), colour="grey"), Axis(word("residual"), "linear")
        by_year = Axis(context.plain("figures.axis.year"), "years")
        marks = (zero, Mark("points", values(points, "fitted"), left))
        yield from in_fish(
            context, [Panel(word("spread"), marks, Axis(word("fitted"), "linear"), scaled)], "x"
        )
        yield Panel(word("time"), (zero, Mark("points", years, left)), by_year, scaled)
        scores = values(points, "normal_score")
        ends = tuple(end(each or 0.0 for each in scores) for end in (min, max))
        marks = (Mark("dashes", ends, ends, colour="grey"), Mark("points", scores, left))
        yield Panel(word("normality"), marks, Axis(word("score"), "linear"), scaled)
        bars = Mark("bars", years, values(points, "cooks_distance"))
        yield Panel(word("influence"), (bars,), by_year, Axis(word("cook")))

    worst = max(points, key=lambda row: row["cooks_distance"] or 0)
    chart, label = Chart(tuple(panels()), 2, 1.1), fit.label("fig", "diagnostics")
    return figure(context, label, "run_size.diagnostics", chart, fit=fit.summary, worst=worst)
