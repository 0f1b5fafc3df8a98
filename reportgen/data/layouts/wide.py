"""A column per age, and a row per brood year or per return year."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Literal

from pydantic import Field

from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.age_sets import ROUNDING, AgeSet, age_sets, the_counts
from reportgen.data.layouts.registry import Mismatch, Reading, StockLayout, layout
from reportgen.data.notation import Notation, looks_like_age, notation_of
from reportgen.data.questions import Question
from reportgen.errors import ReportgenError
from reportgen.notes import Note, note
from reportgen.spec.ages import total_age
from reportgen.spec.fields import Age, Label
from reportgen.spec.sources import Source

TOLERANCE = 0.01
"""A total may differ from the sum of its ages by this part, beyond the rounding of each."""


class AgesAcross(StockLayout):
    """A layout whose columns are named for ages. `age_columns` gives the age of any other."""

    has_placeholders = True
    notation: Notation | None = None
    age_columns: dict[Label, Age] = Field(default_factory=dict)

    def ages(self, grid: Grid, reading: Reading) -> AgeSet:
        found = the_counts(grid, self.age_sets(grid, reading))
        return {grid.use(column): age for column, age in found.items()}

    def age_sets(self, grid: Grid, reading: Reading) -> list[AgeSet]:
        given = {grid.column(name): age for name, age in self.age_columns.items()}
        labels = {}
        for column in grid.estimates():
            names = (grid.header[column], *grid.labels[column][1:2])
            if label := next(filter(looks_like_age, names), None):
                labels[column] = label
            elif re.fullmatch(r"age[ _]?[\d.]+", names[0], re.IGNORECASE):
                labels[column] = names[0]
        notation = self.notation or notation_of(labels.values(), grid.place)
        reading.notation = notation if labels else None
        return age_sets(grid, labels, notation, given)


def check_ages(
    reading: Reading, row: Row, stock: str, counts: Mapping[tuple[int, str], float | None]
) -> None:
    """`counts` are a row's by brood year and age, and `row` is at the cell of their total."""
    given = {age: count for (_, age), count in counts.items() if count is not None}
    if twice := [age for age in given if "." in age and str(total_age(age)) in given]:
        row.at(None).fault(
            None,
            f"age {total_age(twice[0])} includes the class {twice[0]}, and both are given. "
            'List one of the columns under "ignore".',
        )
    faults = len(row.grid.faults)
    stated = row.value(row.column)
    del row.grid.faults[faults:]  # A total that is only compared may be "#VALUE!" or "incomplete".
    if not stated or not given:
        return
    rounding = 0.5 * (len(given) + 1) if all(v == int(v) for v in given.values()) else 0
    slack, summed = TOLERANCE * stated + rounding, sum(given.values())
    # A total may leave out the jacks, which are the youngest fish and a small part of them.
    sums = [sum(v for age, v in given.items() if total_age(age) > jack) for jack in (0, 2, 3)]
    if len(given) < len(counts) and summed < stated:
        return
    if not any(abs(each - stated) <= slack and each >= summed / 2 for each in sums):
        parts = tuple(("recruits", brood, age) for brood, age in counts)
        reading.mismatches.append(Mismatch(stock, stated, summed, row, parts))


@layout("broods", "tidy")
@layout("broods", "wide")
class Wide(AgesAcross):
    """A row per brood. With no ages, `age` is the one at which all of its recruits return."""

    age: Age | None = None
    ages_are: Literal["fish", "shares"] = "fish"

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        year_column = grid.required("brood_year", *(("year",) * (source.layout != "tidy")))
        parents = {name: grid.role(name) for name in ("spawners", "juveniles")}
        ages, total = self.ages(grid, reading), grid.role("recruits")
        if not ages and total is not None:
            if self.age is None:
                raise Question(
                    f'"{grid.label(total)}" has no ages. At what total age do these fish return?',
                    "age",
                    {"2": "as pink salmon do", "3": "as most coho do", "4": "", "5": ""},
                    grid.place,
                )
            ages, total = {total: self.age}, None
        if not ages and set(parents.values()) == {None}:
            raise ReportgenError(
                'expected "spawners", "juveniles" or returns by age, as "age_4" or "age_1.2".',
                grid.place,
            )
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            stock, brood = stock_of(row), row.year(year_column)
            if not stock or not brood or not row.is_first((stock, brood), seen):
                continue
            for variable, column in parents.items():
                reading.take(row, column, stock, variable, brood)
            if self.ages_are == "shares":
                _share_out(reading, row.at(grid.required("recruits")), stock, brood, ages)
                continue
            counts = {
                (brood, age): reading.take(row, column, stock, "recruits", brood, age)
                for column, age in ages.items()
            }
            check_ages(reading, row.at(total), stock, counts)
        reading.notes += _too_soon(grid, reading, ages)
        return reading


def _too_soon(grid: Grid, reading: Reading, ages: AgeSet) -> Iterator[Note]:
    """A short record may end before its first brood has reached the oldest ages."""
    found = [each for each, _ in reading.observations if each.age]
    if found and (oldest := max(total_age(each.age) for each in found)) < max(
        map(total_age, ages.values())
    ):
        first, last = min(each.year for each in found), max(each.date for each in found)
        if first + oldest >= last:
            yield note("ages_without_values", file=grid.path.name, sheet=grid.sheet, age=oldest)


def _share_out(reading: Reading, row: Row, stock: str, brood: int, ages: AgeSet) -> None:
    """`row` is at the brood's total."""
    shares = {age: row.count(column, percent=True) for column, age in ages.items()}
    summed = sum(filter(None, shares.values()))
    if (total := row.count(row.column)) is None or not summed:
        return
    whole = 100 if summed > 10 else 1
    if abs(summed / whole - 1) > ROUNDING:
        reading.mismatches.append(Mismatch(stock, whole, summed, row.at(None)))
    for age, share in shares.items():
        if share is not None:
            reading.keep(row, stock, "recruits", brood, age, total * share / whole)


@layout("broods", "by_return_year")
class ByReturnYear(AgesAcross):
    """A row per calendar year: its return by age, and the spawners of that year's brood."""

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        year_column = grid.required("return_year", "year")
        others = {name: grid.role(name) for name in ("spawners", "total_return")}
        if not (ages := self.ages(grid, reading)):
            raise ReportgenError(
                'expected returns by age, as "age_4" or "1.2". For totals, use "kind: returns".',
                grid.place,
            )
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            stock, year = stock_of(row), row.year(year_column)
            if not stock or not year or not row.is_first((stock, year), seen):
                continue
            counts = {}
            for column, age in ages.items():
                brood = year - total_age(age)
                counts[brood, age] = reading.take(row, column, stock, "recruits", brood, age)
            reading.take(row, others["spawners"], stock, "spawners", year)
            # A spreadsheet's sum of empty cells is zero.
            if row.text(others["total_return"]) != "0" or set(counts.values()) != {None}:
                reading.take(row, others["total_return"], stock, "total_return", year)
            check_ages(reading, row.at(others["total_return"]), stock, counts)
        return reading


@layout("broods", "dfo_forecast")
class DfoForecast(Wide):
    """The input of DFO's forecast programs: PopID, yr, rec3, rec4 and so on, eff and juv."""

    reports_unused_columns = False

    def read(self, grid: Grid, source: Source) -> Reading:
        if "units" not in source.model_fields_set:
            raise ReportgenError(
                'files of this layout usually count in millions. Add "units: millions", '
                'or "units: fish" if this one does not.',
                source.place,
            )
        return super().read(grid, source)
