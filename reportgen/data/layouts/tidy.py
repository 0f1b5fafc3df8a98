"""Our own tidy files: one of each kind."""

from __future__ import annotations

import re

from pydantic import Field

from reportgen.data.dataset import IssuedForecast, Observation, UserTable
from reportgen.data.grid import Grid, Row, parse_number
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
            elif _is_first(row, (stock, year, row.text(model), row.text(scenario)), seen):
                reading.issued.append(
                    IssuedForecast(
                        stock, year, quantiles, row.text(model), row.text(scenario), source.name
                    )
                )
        return reading


@layout("table", "tidy")
class AnyTable(Layout):
    keys: tuple[Text, ...] = Field(min_length=1)

    def read(self, grid: Grid, source: Source) -> Reading:
        keys = [grid.column(key) for key in self.keys]
        columns = keys + [grid.column(name) for name in grid.unused_columns()]
        seen: dict[tuple[object, ...], int] = {}
        rows = [r for r in grid.rows() if _is_first(r, tuple(r.text(key) for key in keys), seen)]
        names = tuple(str(grid.header[column]) for column in columns)
        cells = [_typed_column(rows, column, column in keys) for column in columns]
        table = UserTable(source.name, names[: len(keys)], names, tuple(zip(*cells, strict=True)))
        return Reading(tables=[table])


def _typed_column(rows: list[Row], column: int, is_key: bool) -> list[str | float | None]:
    """Numbers if most of the cells are, so that a slip of the finger is a fault; else text."""
    texts = [row.text(column) for row in rows]
    filled = [text for text in texts if text]
    if all(re.fullmatch(r"-?\d{1,15}", text) for text in filled):
        return [int(text) if text else None for text in texts]
    numbers = sum(parse_number(text, rows[0].grid.decimal_comma) is not None for text in filled)
    if not is_key and numbers > 0.8 * len(filled):
        return [row.value(column) for row in rows]
    return [text or None for text in texts]


def _is_first(row: Row, key: tuple[object, ...], seen: dict[tuple[object, ...], int]) -> bool:
    if seen.setdefault(key, row.number) == row.number:
        return True
    named = ", ".join(str(part) for part in key if part)
    row.fault(None, f"{named} is already in row {seen[key]}. Keep one of the two.")
    return False
