"""An aggregate's cohorts beside its indicator stock's, and how their maturation compares."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Cell, Row, Table
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import distinct_values
from reportgen.sections.pivot import (
    OfAnalysis,
    Shown,
    combinations,
    listed_columns,
    listed_rows,
    pivot_cells,
    pivot_columns,
    pivot_rows,
    shown_number,
)
from reportgen.sections.registry import section

_GROUPS = ("indicator", "aggregate")
_DECIMALS = {"cohort": 0, "ptf": 0, "tr": 0, "tr_proportion": 2, "maturation_rate": 2}


@section("cohorts")
class Cohorts(OfAnalysis):
    of_type = "cohorts"

    def content(self, context: Context) -> Iterable[Block]:
        found = self.found(context, "cohorts")
        stocks = distinct_values(found, "stock")
        yield from context.paragraphs("maturation.cohorts.method") if stocks else ()
        for stock in stocks:
            rows, part = [r for r in found if r["stock"] == stock], stock * (len(stocks) > 1)
            means, ages = (
                self.found(context, k, stock=stock) for k in ("cohort_means", "cohort_ages")
            )
            tables = [
                _cohorts(context, rows, context.label("tbl", part)),
                _ratios(context, rows, means, context.label("tbl", part, "ratios")),
                _ages(context, ages, context.label("tbl", part, "ages")),
            ]
            yield from context.paragraphs(
                "maturation.cohorts.intro",
                stock=stock,
                refs=[context.ref(table.id) for table in tables],
                youngest=means[0],
                ages=ages,
                earlier=[
                    row
                    for row in ages
                    if (row["indicator_unfished_mean_age"] or 0)
                    < (row["aggregate_unfished_mean_age"] or 0)
                ],
            )
            yield from tables


def _grouped(context: Context, decimals: dict[str, int]) -> list[Shown]:
    """The same columns under the indicator and under the aggregate."""
    return [
        shown_number(context, f"{group}_{name}", f"short.{name}", places)._replace(
            over=context.line(f"columns.over.{group}")
        )
        for group in _GROUPS
        for name, places in decimals.items()
    ]


def _cohorts(context: Context, rows: list[Facts], label: str) -> Table:
    down = ["brood_year", "age"]
    shown = [shown_number(context, "ptf_rate", "short.ptf_rate", 2), *_grouped(context, _DECIMALS)]
    return Table(
        label,
        context.line("maturation.cohorts.caption", stock=rows[0]["stock"]),
        listed_columns(context, down, shown),
        listed_rows(context, rows, down, shown),
    )


def _ratios(context: Context, rows: list[Facts], means: list[Facts], label: str) -> Table:
    shown = [
        shown_number(context, f"{n}_ratio", n, 2) for n in ("tr_proportion", "maturation_rate")
    ]
    keys = combinations(rows, ["age"])
    mean = Cell(context.line("maturation.cohorts.mean"))
    return Table(
        label,
        context.line("maturation.cohorts.ratios", stock=rows[0]["stock"]),
        pivot_columns(context, ["brood_year"], ["age"], keys, shown),
        (
            *pivot_rows(context, rows, ["brood_year"], ["age"], keys, shown),
            Row((mean, *pivot_cells(context, means, ["age"], keys, shown)), "mean", "total"),
        ),
    )


def _ages(context: Context, rows: list[Facts], label: str) -> Table:
    shown = _grouped(context, {"mean_age": 2, "unfished_mean_age": 2})
    return Table(
        label,
        context.line("maturation.cohorts.ages", stock=rows[0]["stock"]),
        listed_columns(context, ["brood_year"], shown),
        listed_rows(context, rows, ["brood_year"], shown),
    )
