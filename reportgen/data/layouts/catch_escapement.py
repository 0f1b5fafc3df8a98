"""Yearly catch and escapement of a stock that returns at one age, as pink salmon do."""

from __future__ import annotations

from reportgen.data.dataset import Observation
from reportgen.data.grid import Grid
from reportgen.data.layouts.registry import Reading, StockLayout, layout
from reportgen.spec.ages import total_age
from reportgen.spec.fields import Age
from reportgen.spec.sources import Source


@layout("broods", "catch_escapement")
class CatchEscapement(StockLayout):
    """A year's escapement is its brood's spawners; with its catch, an earlier brood's recruits."""

    reports_unused_columns = False
    age: Age

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        columns = [grid.column(name) for name in ("year", "catch", "escapement")]
        for row in grid.rows():
            stock, year = stock_of(row), row.year(columns[0])
            catch, escapement = row.count(columns[1]), row.count(columns[2])
            if not stock or year is None or escapement is None:
                continue
            reading.observations.append((Observation(stock, "spawners", year, "", escapement), row))
            if catch is not None:
                brood = year - total_age(self.age)
                recruits = Observation(stock, "recruits", brood, self.age, catch + escapement)
                reading.observations.append((recruits, row))
        return reading
