"""Our own tidy files of returns, covariates and forecasts. Tidy broods are a wide table."""

from __future__ import annotations

import re

from reportgen.data.cells import is_number
from reportgen.data.dataset import IssuedForecast
from reportgen.data.grid import Grid
from reportgen.data.layouts.catches import WithCatch
from reportgen.data.layouts.registry import Layout, Reading, StockLayout, layout
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source


@layout("returns", "tidy")
class Returns(WithCatch):
    """With no column of totals, a year's return is its catch plus its escapement."""

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        year_column = grid.required("year", "return_year")
        total, escapement = grid.role("total_return"), grid.role("escapement")
        adds_up = total is None and escapement is not None
        catch_of = self.catch_reader(grid, reading) if adds_up else None
        if total is None and catch_of is None:
            raise grid.lacks("total_return")
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            stock, year = stock_of(row), row.year(year_column)
            if not stock or not year or not row.is_first((stock, year), seen):
                continue
            reading.take(row, total, stock, "total_return", year)
            escaped = reading.take(row, escapement, stock, "escapement", year)
            caught = catch_of(row, escaped) if catch_of else None
            if caught is not None and escaped is not None:
                reading.keep(row, stock, "total_return", year, "", caught + escaped)
        return reading


@layout("returns", "by_stock")
class ReturnsByStock(Layout):
    """A column of total returns for each stock."""

    def read(self, grid: Grid, source: Source) -> Reading:
        year_column, reading = grid.required("year", "return_year"), Reading()
        columns = [grid.use(i) for i in grid.free_columns() if not grid.label(i).startswith("(")]
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            if (year := row.year(year_column)) and row.is_first((year,), seen):
                for column in columns:
                    reading.take(row, column, grid.label(column), "total_return", year)
        return reading


@layout("covariates", "tidy")
class Covariates(Layout):
    series: tuple[Text, ...] | None = None

    def read(self, grid: Grid, source: Source) -> Reading:
        year_column, reading = grid.required("year", "return_year"), Reading()
        names = self.series or [
            grid.header[i]
            for i in grid.free_columns()
            if not re.fullmatch(r"\(\w+\)", grid.header[i]) and not _is_remarks(grid, i)
        ]
        columns = {str(name): grid.column(name) for name in names}
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            if (year := row.year(year_column)) and row.is_first((year,), seen):
                for name, column in columns.items():
                    reading.take(row, column, "", name, year)
        return reading


def _is_remarks(grid: Grid, column: int) -> bool:
    texts = [text for row in grid.rows() if (text := row.text(column))]
    return bool(texts) and not any(map(is_number, texts))


@layout("forecasts", "tidy")
class Forecasts(StockLayout):
    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, year_column = self.stock_reader(grid), grid.required("year", "return_year")
        model, scenario = grid.find("model"), grid.find("scenario")
        columns = {50: grid.column("p50")} | {
            int(name[1:]): grid.column(name)
            for name in grid.header
            if re.fullmatch(r"[pP](0?[1-9]|[1-9]\d)", name)
        }
        reading, seen = Reading(), dict[tuple[object, ...], int]()
        for column in (each for each in (model, scenario) if each is not None):
            spellings: dict[str, str] = {}
            for row in grid.rows():
                row.check_spelling(column, spellings)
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
