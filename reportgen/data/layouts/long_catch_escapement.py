"""A row per return year and age, with its catch and escapement or with its share of the run."""

from __future__ import annotations

from collections import defaultdict

from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.catch_escapement import checked_shares, whole_of
from reportgen.data.layouts.catches import WithCatch
from reportgen.data.layouts.long import Long, take_once
from reportgen.data.layouts.registry import Reading, layout
from reportgen.spec.ages import TOTAL, total_age
from reportgen.spec.sources import Source

_Years = dict[tuple[str, int], dict[str, Row]]


@layout("broods", "long_catch_escapement")
class LongCatchEscapement(Long, WithCatch):
    """With a column of shares, the other numbers are the whole year's. With none, the age's."""

    has_placeholders = False

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        year_column, age_of = grid.required("return_year", "year"), self._age_reader(grid, reading)
        years: _Years = defaultdict(dict)
        seen: dict[tuple[object, ...], int] = {}
        for row in grid.rows():
            stock, year, age = stock_of(row), row.year(year_column), age_of(row)
            if age == "":
                row.fault(None, "these fish have no age. Give one, or write Total.")
            if stock and year and age and age != TOTAL and row.is_first((stock, year, age), seen):
                years[stock, year][age] = row
        if (share := grid.role("share")) is None:
            self._add_up(grid, years, reading)
        else:
            self._share_out(grid, years, reading, share)
        return reading

    def _add_up(self, grid: Grid, years: _Years, reading: Reading) -> None:
        escapement = grid.required("escapement")
        if (catch_of := self.catch_reader(grid, reading)) is None:
            raise grid.lacks("catch")
        for (stock, year), rows in years.items():
            escaped = {age: row.count(escapement) for age, row in rows.items()}
            for age, row in rows.items():
                fish, caught = escaped[age], catch_of(row, escaped[age])
                if fish is not None and caught is not None:
                    reading.keep(row, stock, "recruits", year - total_age(age), age, fish + caught)
            if None not in escaped.values():
                spawners = sum(filter(None, escaped.values()))
                reading.keep(row.at(escapement), stock, "spawners", year, "", spawners)

    def _share_out(self, grid: Grid, years: _Years, reading: Reading, column: int) -> None:
        total, escapement = grid.role("total_return"), grid.role("escapement")
        catch_of = self.catch_reader(grid, reading) if total is None else None
        if total is None and (catch_of is None or escapement is None):
            raise grid.lacks("total_return")
        shares = {
            key: {age: row.count(column, percent=True) for age, row in rows.items()}
            for key, rows in years.items()
        }
        whole = whole_of(shares.values())
        firsts: dict[tuple[str, str, int], tuple[float | None, int]] = {}
        for (stock, year), rows in years.items():
            for row in rows.values():
                take_once(reading, row, escapement, (stock, "spawners", year), firsts)
                take_once(reading, row, total, (stock, "total_return", year), firsts)
            first = next(iter(rows.values()))
            run, _ = firsts.get((stock, "total_return", year), (None, 0))
            escaped, _ = firsts.get((stock, "spawners", year), (None, 0))
            if (
                catch_of
                and escaped is not None
                and (caught := catch_of(first, escaped)) is not None
            ):
                run = escaped + caught
                reading.keep(first, stock, "total_return", year, "", run)
            if run is None:
                continue
            for age, share in checked_shares(
                reading, first, stock, shares[stock, year], whole
            ).items():
                reading.keep(rows[age], stock, "recruits", year - total_age(age), age, run * share)
