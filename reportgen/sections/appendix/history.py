"""A stock's data: by brood year, and by the year of return."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Cell, Column, Row, Table
from reportgen.document.inlines import Inlines, text
from reportgen.language.numbers import decimals_for
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.productivity import is_survival, rate_cell
from reportgen.sections.provenance import source_reason
from reportgen.spec.ages import total_age
from reportgen.spec.period import Period


class _Counts:
    """One stock's values, each with a note where it is preliminary or excluded."""

    def __init__(self, context: Context, stock: str) -> None:
        self.context, self.stock = context, stock
        self.about = context.row("stocks", stock=stock) or {}
        rows = context.rows("data", stock=stock)
        self._rows = {(row["variable"], int(row["year"]), row["age"]): row for row in rows}
        self._decimals = {
            variable: decimals_for(row["value"] for row in rows if row["variable"] == variable)
            for variable in {row["variable"] for row in rows}
        }
        seen = {row["age"] for row in rows if row["value"]} | set(self.about["ages"])
        self.classes = [age for age in self.about["classes"] if age in seen]
        never = [age for age in self.about["classes"] if age not in seen]
        self.left_out = (context.line("appendix.never", ages=never),) if never else ()
        spec = context.spec
        lag = spec.stock(stock).reporting_lag or spec.reporting_lag
        self._settled = spec.year - lag - spec.preliminary_years if spec.preliminary_years else None

    def has(self, variable: str) -> bool:
        return variable in self._decimals

    def years(self, variable: str, returned: bool = False) -> set[int]:
        return {
            year + (total_age(age) if returned and age else 0)
            for name, year, age in self._rows
            if name == variable
        }

    def notes(self, variable: str, year: int, age: str = "") -> tuple[Inlines, ...]:
        if not (row := self._rows.get((variable, year, age))):
            return ()
        date, status = year + (total_age(age) if age else 0), row["status"]
        if variable in ("recruits", "total_return") and date > (self._settled or date):
            status = status or "preliminary"
        if not status:
            return ()
        why = self._reason(row, date)
        return ((*self.context.line(f"appendix.{status}"), *text(" " * bool(why)), *why),)

    def _reason(self, row: Facts, date: int) -> Inlines:
        code = row["reason"].removeprefix("code:")
        if code == row["reason"]:
            return source_reason(self.context, code)
        if code != "correction":
            return self.context.line(f"provenance.reasons.{code}")
        for each in reversed(self.context.spec.corrections):
            years = each.years or each.return_years or Period(each.year, each.year)
            if (
                (each.stock, each.variable) == (self.stock, row["variable"])
                and each.age in (None, row["age"], row["age"] and str(total_age(row["age"])))
                and (date if each.return_years else int(row["year"])) in years
            ):
                return self.context.author_line(each.reason)
        return ()

    def cell(self, variable: str, year: int, age: str = "") -> Cell:
        row = self._rows.get((variable, year, age))
        return self.number(row and row["value"], variable, self.notes(variable, year, age))

    def number(self, value: Facts | float | None, like: str, notes: tuple[Inlines, ...]) -> Cell:
        return self.context.cell(value, self._decimals.get(like, 0), "fish", notes=notes)

    def named(self, variable: str) -> Column:
        words = self.context.plain("terms.what", what=variable, stock=self.stock)
        return Column(variable, self.context.line("terms.capital", words=words))

    def age_columns(self, group: Inlines) -> list[Column]:
        return [
            Column(f"age_{age}", self.context.line("columns.of_age", age=age), group=group)
            for age in self.classes
        ]


def _year_column(context: Context, name: str) -> Column:
    return Column(name, context.line(f"appendix.columns.{name}"), numeric=False)


def brood_table(context: Context, stock: str) -> Iterator[Table]:
    counts, broods = _Counts(context, stock), context.rows("broods", stock=stock)
    if not broods:
        return
    classes, ages = counts.classes, counts.about["ages"]
    parents = [name for name in ("spawners", "juveniles") if counts.has(name)]
    usual = context.row("productivity", stock=stock, period="reference")
    group = context.line("appendix.columns.recruits")
    summed = len(classes) > 1
    columns = [_year_column(context, "brood_year"), *map(counts.named, parents)]
    columns += counts.age_columns(group)
    if summed:
        columns.append(
            Column("recruits", context.line("appendix.columns.sum", ages=ages), True, group)
        )
    facts = {"usual": usual, "survival": is_survival(context, stock), "stock": stock}
    if usual:
        columns.append(Column("rate", context.line("appendix.columns.rate", **facts)))
    rows = []
    for brood in broods:
        year = int(brood["brood_year"])
        cells = [context.cell(brood["brood_year"]), *(counts.cell(name, year) for name in parents)]
        cells += (counts.cell("recruits", year, age) for age in classes)
        if summed:
            partial = brood["recruits"] is not None and not brood["complete"]
            notes = (context.line("appendix.incomplete"),) * partial
            cells.append(counts.number(brood["recruits"], "recruits", notes))
        if usual:
            cells.append(rate_cell(context, stock, brood["rate"], brood["colour"]))
        rows.append(Row(tuple(cells), str(year)))
    rule = context.spec.productivity.model_dump(mode="json")
    caption = context.line("appendix.broods", rule=rule, **facts)
    yield Table(
        context.label("tbl", "broods"), caption, tuple(columns), tuple(rows), counts.left_out
    )


def return_table(context: Context, stock: str) -> Iterator[Table]:
    counts = _Counts(context, stock)
    classes = counts.classes
    totals = {int(row["year"]): row["total"] for row in context.rows("returns", stock=stock)}
    years = counts.years("recruits", returned=True) | counts.years("total_return")
    if not years:
        return
    escaped, own_total = counts.has("escapement"), counts.about["has_returns_source"]
    summed = own_total or len(classes) > 1
    columns = [_year_column(context, "year"), *counts.age_columns(())]
    if summed:
        ages = None if own_total else counts.about["ages"]
        columns.append(Column("total", context.line("appendix.columns.sum", ages=ages)))
    columns += [counts.named("escapement")] * escaped
    rows = []
    for year in sorted(years | counts.years("escapement")):
        cells = [context.cell(year, unit="year")]
        cells += (counts.cell("recruits", year - total_age(age), age) for age in classes)
        if own_total:
            cells.append(counts.cell("total_return", year))
        elif summed:
            cells.append(counts.number(totals.get(year), "recruits", ()))
        rows.append(Row((*cells, *[counts.cell("escapement", year)] * escaped), str(year)))
    caption = context.line("appendix.returns", stock=stock, by_age=bool(classes), own=own_total)
    yield Table(
        context.label("tbl", "returns"), caption, tuple(columns), tuple(rows), counts.left_out
    )
