"""Yearly catch and escapement, with the share of each age or the one age of the stock."""

from __future__ import annotations

import statistics

from reportgen.data.dataset import Observation
from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Mismatch, Reading, layout
from reportgen.data.layouts.wide import TOLERANCE, AgesAcross
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age
from reportgen.spec.fields import Age
from reportgen.spec.sources import Source

_ROUNDING = 0.03
"""How far rounded shares may add up from one."""


@layout("broods", "catch_escapement")
class CatchEscapement(AgesAcross):
    """A year's escapement is its brood's spawners; with its catch, earlier broods' recruits.

    Shares are proportions or percentages of the whole run, and are used as they stand.
    """

    reports_unused_columns = False
    has_placeholders = False
    age: Age | None = None

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        year_column = grid.required("year", "return_year")
        total = grid.role("total_return")
        catch = grid.required("catch") if total is None else grid.role("catch")
        escapement = grid.required("escapement") if total is None else grid.role("escapement")
        ages = {} if self.age else self.ages(grid, reading)
        if not ages and not self.age:
            raise ReportgenError(
                'expected the share of each age, as "age_4". If all of the fish return at one age, '
                'give it as "age"; if ages are unknown, use "kind: returns".',
                grid.place,
            )
        rows = [(row, {a: row.count(c, True) for c, a in ages.items()}) for row in grid.rows()]
        sums = [each for _, shares in rows if (each := sum(filter(None, shares.values())))]
        whole = 100 if sums and statistics.median(sums) > 10 else 1
        seen: dict[tuple[object, ...], int] = {}
        for row, shares in rows:
            stock, year = stock_of(row), row.year(year_column)
            if not stock or not year or not row.is_first((stock, year), seen):
                continue
            escaped = reading.take(row, escapement, stock, "spawners", year)
            run, caught = row.count(total), row.count(catch)
            if escaped is not None and caught is not None:
                if run is None:
                    run = escaped + caught
                elif escaped + caught > run * (1 + TOLERANCE) + 1:
                    reading.mismatches.append(Mismatch(stock, run, escaped + caught, row.at(total)))
            if run is None:
                continue
            if not self.age:
                found = Observation(stock, "total_return", year, "", run)
                reading.observations.append((found, row.at(catch if total is None else total)))
            parts = {self.age: 1.0} if self.age else _shares(reading, row, stock, shares, whole)
            for age, share in parts.items():
                found = Observation(stock, "recruits", year - total_age(age), age, run * share)
                reading.observations.append((found, row))
        return reading


def _shares(
    reading: Reading, row: Row, stock: str, shares: dict[str, float | None], whole: int
) -> dict[str, float]:
    """A year whose shares are all empty or zero was not sampled."""
    given = {age: share / whole for age, share in shares.items() if share is not None}
    if not (summed := sum(given.values())):
        return {}
    if abs(summed - 1) <= _ROUNDING:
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
