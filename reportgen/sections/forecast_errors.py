"""Competing forecasts year by year: side by side, or each in full."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Literal

from reportgen.document.blocks import Block, Cell, Row, Table
from reportgen.document.inlines import Value
from reportgen.document.markdown import slug
from reportgen.language.numbers import decimals_for
from reportgen.sections.accuracy import OfAccuracy, group_name
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import label_text
from reportgen.sections.pivot import (
    Shown,
    combinations,
    listed_columns,
    listed_rows,
    pivot_cells,
    pivot_columns,
    pivot_rows,
    shown_number,
)
from reportgen.sections.plots import introduced
from reportgen.sections.registry import section
from reportgen.spec.fields import Text

_MEANS = {
    "percent_error": ("MPE", "MAPE", "MAPE_reduction"),
    "error": ("MDE", "MAE"),
    "forecast": ("mean_forecast",),
    "truth": ("mean_truth",),
}


def _decimals(rows: list[Facts], *columns: str) -> int:
    return decimals_for(row[column] for row in rows for column in columns)


@section("errors_by_year")
class ErrorsByYear(OfAccuracy):
    """A column for each group and model. Any further `by` columns split the table."""

    show: Literal["percent_error", "error", "forecast", "truth"] = "percent_error"

    def content(self, context: Context) -> Iterable[Block]:
        rows, by = self.found(context, "errors"), self.groups(context)
        tables = [
            self._table(context, rows, dict(zip(by[:-1], key, strict=True)))
            for key in combinations(rows, by[:-1])
        ]
        return introduced(context, "accuracy.by_year.intro", tables, show=self.show)

    def _table(self, context: Context, every: list[Facts], part: Facts) -> Table:
        rows = [row for row in every if all(row[c] == value for c, value in part.items())]
        across = [*self.groups(context)[-1:], "model"]
        keys = combinations(rows, across)
        decimals = 1 if self.show == "percent_error" else _decimals(rows, self.show)

        def shown(column: str) -> list[Shown]:
            header = context.line(f"accuracy.shown.{self.show}")
            return [Shown(self.show, header, lambda r: context.cell(r[column], decimals, "number"))]

        laid = pivot_rows(context, rows, ["year"], across, keys, shown(self.show))
        scores = self.found(context, "accuracy", **part)
        for name in _MEANS[self.show]:
            if any(row[name] is not None for row in scores):
                cells = pivot_cells(context, scores, across, keys, shown(name))
                laid.append(
                    Row((Cell(context.line(f"accuracy.mean.{name}")), *cells), name, "total")
                )
        scoring = self.scoring(context)
        caption = context.line(
            "accuracy.by_year.caption",
            show=self.show,
            scoring=scoring,
            part=group_name(context, list(part), part),
            baseline=scoring["baseline"] and label_text(context, "model", scoring["baseline"]),
            unscored=any(not row["scored"] and row["error"] is not None for row in rows),
        )
        columns = pivot_columns(context, ["year"], across, keys, shown(self.show))
        return Table(context.label("tbl", *map(slug, part.values())), caption, columns, tuple(laid))


@section("forecast_details")
class ForecastDetails(OfAccuracy):
    """Every forecast with its error and interval, in a table for each value of `split`."""

    split: tuple[Text, ...] = ("model",)

    def content(self, context: Context) -> Iterable[Block]:
        rows, split = self.found(context, "errors"), self.dimensions(context, self.split)
        down = [c for c in (*self.groups(context), "model") if c not in split] + ["year"]
        scoring, tables = self.scoring(context), []
        for key in combinations(rows, split):
            part = dict(zip(split, key, strict=True))
            own = [row for row in rows if all(row[c] == value for c, value in part.items())]
            shown = list(_details(context, own, scoring))
            caption = context.line(
                "accuracy.details.caption", scoring=scoring, part=group_name(context, split, part)
            )
            tables.append(
                Table(
                    context.label("tbl", *map(slug, key)),
                    caption,
                    listed_columns(context, down, shown),
                    listed_rows(context, own, down, shown),
                )
            )
        return introduced(context, "accuracy.details.intro", tables, scoring=scoring)


def _details(context: Context, rows: list[Facts], scoring: Facts) -> Iterator[Shown]:
    decimals = 0 if scoring["unit"] == "fish" else _decimals(rows, "forecast", "truth")

    def size(column: str) -> Shown:
        return shown_number(context, column, column, decimals, "number")

    def squared(column: str) -> Shown:
        def cell(row: Facts) -> Cell:
            if (value := row[column]) is None:
                return context.cell(None)
            return Cell((Value(_powers(context, value), float(value), "number", value.key),))

        return Shown(column, context.line(f"columns.{column}"), cell)

    def covered(row: Facts) -> Cell:
        if row["covered"] is None:
            return context.cell(None)
        return Cell(context.line("terms.value", value=row["covered"]), strong=not row["covered"])

    yield from map(size, ("forecast", "truth"))
    yield shown_number(context, "percent_error", "percent_error", 1, "number")
    if scoring["level"]:
        yield from map(size, ("low", "high"))
        yield Shown("covered", context.line("columns.covered"), covered)
        yield from map(squared, ("variance", "mse"))


def _powers(context: Context, value: float) -> str:
    """Three digits and a power of ten, because squares of fish differ by many powers."""
    mantissa, power = f"{value:.2e}".split("e")
    raised = str(int(power)).translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))
    return f"{context.wording.numbers.fixed(float(mantissa), 2)}\u00a0×\u00a010{raised}"
