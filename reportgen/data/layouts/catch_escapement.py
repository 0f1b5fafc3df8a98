"""Yearly catch and escapement, with the share of each age or the one age of the stock."""

from __future__ import annotations

import statistics
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.age_sets import ROUNDING, AgeSet, add_up_to_one, by_part
from reportgen.data.layouts.catches import WithCatch
from reportgen.data.layouts.registry import Mismatch, Reading, layout
from reportgen.data.layouts.wide import TOLERANCE, AgesAcross
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age
from reportgen.spec.fields import Age
from reportgen.spec.sources import Source

_Shares = Mapping[str, float | None]


@layout("broods", "catch_escapement")
class CatchEscapement(AgesAcross, WithCatch):
    """A year's escapement is its brood's spawners; with its catch, earlier broods' recruits.

    Shares are proportions or percentages of the whole run, and are used as they stand. Samples
    are the numbers of fish that were aged. The catch and the escapement may each have their own.
    """

    reports_unused_columns = False
    has_placeholders = False
    age: Age | None = None
    ages_are: Literal["shares", "samples"] = "shares"

    def read(self, grid: Grid, source: Source) -> Reading:
        reading = Reading()
        if not self.age and (parts := by_part(grid, self.age_sets(grid, reading))):
            return self._read_parts(grid, parts, reading)
        ages = {} if self.age else self.ages(grid, reading)
        if not ages and not self.age:
            raise ReportgenError(
                'expected the share of each age, as "age_4". If all of the fish return at one age, '
                'give it as "age"; if ages are unknown, use "kind: returns".',
                grid.place,
            )
        total = grid.role("total_return")
        escapement = grid.required("escapement") if total is None else grid.role("escapement")
        if (catch_of := self.catch_reader(grid, reading)) is None and total is None:
            raise grid.lacks("catch")
        shares, whole = self._shares(grid, ages)
        for row, stock, year in self._years(grid):
            escaped = reading.take(row, escapement, stock, "spawners", year)
            run, caught = row.count(total), catch_of(row, escaped) if catch_of else None
            if escaped is not None and caught is not None:
                if run is None:
                    run = escaped + caught
                elif escaped + caught > run * (1 + TOLERANCE) + 1:
                    reading.mismatches.append(Mismatch(stock, run, escaped + caught, row.at(total)))
            if run is None:
                continue
            if self.age:
                reading.keep(row, stock, "recruits", year - total_age(self.age), self.age, run)
                continue
            reading.keep(row.at(total), stock, "total_return", year, "", run)
            for age, share in checked_shares(
                reading, row, stock, shares[row.number], whole
            ).items():
                reading.keep(row, stock, "recruits", year - total_age(age), age, run * share)
        return reading

    def _years(self, grid: Grid) -> Iterator[tuple[Row, str, int]]:
        stock_of, year_column = self.stock_reader(grid), grid.required("year", "return_year")
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            stock, year = stock_of(row), row.year(year_column)
            if stock and year and row.is_first((stock, year), seen):
                yield row, stock, year

    def _shares(self, grid: Grid, ages: AgeSet) -> tuple[dict[int, _Shares], int]:
        """Each row's shares, and what they should add up to."""
        rows: dict[int, _Shares] = {}
        for row in grid.rows():
            found = {age: row.count(column, percent=True) for column, age in ages.items()}
            size = sum(filter(None, found.values())) if self.ages_are == "samples" else 1
            rows[row.number] = {age: value and value / size for age, value in found.items()}
        return rows, whole_of(rows.values())

    def _read_parts(self, grid: Grid, parts: dict[str, AgeSet], reading: Reading) -> Reading:
        """A year has ages only if both its catch and its escapement do, or one of them is zero."""
        for column in (column for ages in parts.values() for column in ages):
            grid.use(column)
        shared = {
            part: (grid.required(part), *self._shares(grid, ages))
            for part, ages in parts.items()
            if self.ages_are == "samples" or add_up_to_one(grid, ages)
        }
        for row, stock, year in self._years(grid):
            totals: dict[str, float | None] = {}
            fish, aged = defaultdict[str, float](float), True
            for part, ages in parts.items():
                if part in shared:
                    column, shares, whole = shared[part]
                    totals[part] = total = row.count(column)
                    given = checked_shares(reading, row, stock, shares[row.number], whole)
                    found: _Shares = {age: share * (total or 0) for age, share in given.items()}
                else:
                    found = {age: row.count(column) for column, age in ages.items()}
                    known = None not in found.values()
                    totals[part] = sum(filter(None, found.values())) if known else None
                for age, count in found.items():
                    fish[age] += count or 0
                aged &= bool(found) or totals[part] == 0
            if (escaped := totals["escapement"]) is not None:
                reading.keep(row, stock, "spawners", year, "", escaped)
            if escaped is not None and (caught := totals["catch"]) is not None:
                reading.keep(row, stock, "total_return", year, "", escaped + caught)
                for age, value in fish.items() if aged else ():
                    reading.keep(row, stock, "recruits", year - total_age(age), age, value)
        return reading


def whole_of(years: Iterable[_Shares]) -> int:
    sums = [each for shares in years if (each := sum(filter(None, shares.values())))]
    return 100 if sums and statistics.median(sums) > 10 else 1


def checked_shares(
    reading: Reading, row: Row, stock: str, shares: _Shares, whole: int
) -> dict[str, float]:
    """A year whose shares are all empty or zero was not sampled."""
    given = {age: share / whole for age, share in shares.items() if share is not None}
    if not (summed := sum(given.values())):
        return {}
    if abs(summed - 1) <= ROUNDING:
        return dict.fromkeys(shares, 0.0) | given
    if not 0.5 < summed < 1.5:
        row.fault(
            None,
            f"the shares of the ages add up to {summed * whole:.4g}, and not to {whole}. "
            'Mend them. If the columns hold numbers of fish, use "layout: by_return_year".',
        )
        return {}
    reading.mismatches.append(Mismatch(stock, whole, summed * whole, row))
    return given
