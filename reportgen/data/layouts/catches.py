"""A year's catch: from one column, from a column for each fishery, or from an exploitation rate."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable

from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Reading, StockLayout
from reportgen.data.questions import Question
from reportgen.data.vocabulary import squeezed
from reportgen.spec.fields import Labels

CatchOf = Callable[[Row, float | None], float | None]
"""The catch in a row, given its escapement."""


def has_catch(grid: Grid) -> bool:
    return any(map(grid.candidates, ("catch", "fishery", "exploitation_rate")))


class WithCatch(StockLayout):
    """`catch` lists the columns to add up. An empty list says that there is no catch to add."""

    catch: Labels | None = None

    def catch_reader(self, grid: Grid, reading: Reading) -> CatchOf | None:
        if self.catch is not None:
            columns = [grid.column(name) for name in self.catch]
        elif (column := grid.role("catch")) is not None:
            return lambda row, _: row.count(column)
        elif not (columns := _fisheries(grid)):
            rate = grid.role("exploitation_rate")
            return None if rate is None else _from_rate(grid, rate)
        reading.fisheries = [grid.label(each) for each in columns]

        def catch_of(row: Row, _: float | None) -> float | None:
            parts = [row.count(each) for each in columns]
            return None if None in parts else sum(filter(None, parts))

        return catch_of


def _fisheries(grid: Grid) -> list[int]:
    """A column that is the sum of the others stands for them. A subtotal would count fish twice."""
    columns = grid.candidates("fishery")
    rows = [[row.glance(column) for column in columns] for row in grid.rows()]
    for at, column in enumerate(columns):
        if all(math.isclose(2 * row[at], sum(row), rel_tol=0.01) for row in rows):
            return [grid.use(column)]
    names = [grid.label(column) for column in columns]
    if len(names) > 1 and any("tot" in squeezed(name) for name in names):
        asked = 'Which column holds the whole catch? (To add some up, list them under "catch".)'
        raise Question(asked, "columns.catch", dict.fromkeys(names, ""), grid.place)
    return [grid.use(column) for column in columns]


def _from_rate(grid: Grid, column: int) -> CatchOf:
    rates = [rate for row in grid.rows() if (rate := row.glance(column))]
    whole = 100 if rates and statistics.median(rates) > 1 else 1

    def catch_of(row: Row, escaped: float | None) -> float | None:
        if (rate := row.count(column, percent=True)) is None or escaped is None:
            return None
        if rate >= whole:
            row.fault(column, f"an exploitation rate is less than {whole}. Mend it.")
            return None
        return escaped * rate / (whole - rate)

    return catch_of
