"""Our own tidy files of broods, returns, covariates and forecasts."""

from __future__ import annotations

import re

from reportgen.data.dataset import IssuedForecast, Observation
from reportgen.data.grid import Grid
from reportgen.data.layouts.registry import Layout, Reading, StockLayout, layout
from reportgen.errors import ReportgenError, shown
from reportgen.spec.ages import parse_age
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source

_Columns = dict[int | None, tuple[str, str]]
"""The variable and age that each column holds."""


def _counts(shape: StockLayout, grid: Grid, year_column: int, columns: _Columns) -> Reading:
    stock_of, reading = shape.stock_reader(grid), Reading()
    for row in grid.rows():
        stock, year = stock_of(row), row.year(year_column)
        for column, (variable, age) in columns.items():
            if (value := row.count(column)) is not None and stock and year:
                reading.observations.append((Observation(stock, variable, year, age, value), row))
    return reading


@layout("broods", "tidy")
class Broods(StockLayout):
    def read(self, grid: Grid, source: Source) -> Reading:
        year = grid.column("brood_year")
        columns: _Columns = {grid.find(name): (name, "") for name in ("spawners", "juveniles")}
        for name in grid.header:
            if match := re.fullmatch(r"age[ _]?(\d[\d.]*)", name, re.IGNORECASE):
                try:
                    columns[grid.column(name)] = ("recruits", parse_age(match[1]))
                except ValueError as error:
                    raise ReportgenError(str(error), f"{shown(grid.path)}, column {name}") from None
        if set(columns) == {None}:
            raise ReportgenError(
                'expected "spawners", "juveniles" or returns by age, as "age_4" or "age_1.2".',
                shown(grid.path),
            )
        return _counts(self, grid, year, columns)


@layout("returns", "tidy")
class Returns(StockLayout):
    def read(self, grid: Grid, source: Source) -> Reading:
        columns: _Columns = {
            grid.column("total_return"): ("total_return", ""),
            grid.find("escapement"): ("escapement", ""),
        }
        return _counts(self, grid, grid.column("year"), columns)


@layout("covariates", "tidy")
class Covariates(Layout):
    series: tuple[Text, ...] | None = None

    def read(self, grid: Grid, source: Source) -> Reading:
        year_column, reading = grid.column("year"), Reading()
        columns = {str(name): grid.column(name) for name in self.series or grid.unused_columns()}
        for row in grid.rows():
            year = row.year(year_column)
            for name, column in columns.items():
                if (value := row.value(column)) is not None and year:
                    reading.observations.append((Observation("", name, year, "", value), row))
        return reading


@layout("forecasts", "tidy")
class Forecasts(StockLayout):
    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, year_column = self.stock_reader(grid), grid.column("year")
        model, scenario = grid.find("model"), grid.find("scenario")
        columns = {50: grid.column("p50")} | {
            int(name[1:]): grid.column(name)
            for name in grid.header
            if re.fullmatch(r"[pP](0?[1-9]|[1-9]\d)", name)
        }
        reading, seen = Reading(), dict[tuple[object, ...], int]()
        for row in grid.rows():
            counts = {level: row.count(columns[level]) for level in sorted(columns)}
            quantiles = {level: value for level, value in counts.items() if value is not None}
            stock, year = stock_of(row), row.year(year_column)
            if not (quantiles and stock and year):
                continue
            if 50 not in quantiles:
                row.fault(columns[50], "a forecast needs its median. Fill it in.")
            elif list(quantiles.values()) != sorted(quantiles.values()):
                row.fault(None, "the quantiles must rise: p10 is the low side, and p90 the high.")
            elif row.is_first((stock, year, row.text(model), row.text(scenario)), seen):
                reading.issued.append(
                    IssuedForecast(
                        stock, year, quantiles, row.text(model), row.text(scenario), source.name
                    )
                )
        return reading
