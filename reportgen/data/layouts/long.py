"""A row per age, and per brood year or return year."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable

from reportgen.data.cells import parse_year
from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Reading, StockLayout, layout
from reportgen.data.layouts.wide import check_ages
from reportgen.data.notation import Notation, looks_like_age, notation_of, read_age
from reportgen.data.questions import Question
from reportgen.errors import ReportgenError, suggestion
from reportgen.spec.ages import TOTAL, total_age
from reportgen.spec.sources import Source

_DECIMALS = re.compile(r"[.,]0+$")
_ALL_AGES = re.compile(r"totals?|all( ages)?|sum", re.IGNORECASE)


@layout("broods", "long")
class Long(StockLayout):
    """Spawners and juveniles belong to the row's brood, or with no brood year to its return year.

    They may be repeated on each of that year's rows. An age of `Total` gives the year's total.
    """

    has_placeholders = True
    notation: Notation | None = None

    def count_column(self, grid: Grid) -> int:
        return grid.required("count")

    def read(self, grid: Grid, source: Source) -> Reading:
        stock_of, reading = self.stock_reader(grid), Reading()
        brood_column, return_column = grid.role("brood_year"), grid.role("return_year")
        if brood_column is not None and return_column is None:
            return_column = grid.role("year")
        if brood_column is None and return_column is None:
            name = grid.label(grid.required("year"))
            raise ReportgenError(
                f'say which year "{name}" is: add "columns: {{brood_year: {name}}}" or '
                f'"columns: {{return_year: {name}}}" to the source.',
                grid.place,
            )
        age_of, count = self._age_reader(grid, reading), self.count_column(grid)
        parents = {name: grid.role(name) for name in ("spawners", "juveniles")}
        firsts: dict[tuple[str, str, int], tuple[float | None, int]] = {}
        totals: list[tuple[tuple[str, bool, int], Row]] = []
        parts: dict[tuple[str, bool, int], dict[tuple[int, str], float | None]] = defaultdict(dict)
        for row in grid.rows():
            stock, age = stock_of(row), age_of(row)
            brood, returned = _years(row, brood_column, return_column, age)
            if not stock or not (year := brood or returned):
                continue
            for variable, column in parents.items():
                take_once(reading, row, column, (stock, variable, year), firsts)
            if age == TOTAL:
                totals.append(((stock, not returned, returned or year), row.at(count)))
                if returned:
                    reading.take(row, count, stock, "total_return", returned)
            elif age:
                brood = brood or year - total_age(age)
                value = reading.take(row, count, stock, "recruits", brood, age)
                parts[stock, True, brood][brood, age] = value
                parts[stock, False, brood + total_age(age)][brood, age] = value
            elif age is not None and row.text(count):
                row.fault(count, "these fish have no age. Give one, or write Total.")
        for key, row in totals:
            check_ages(reading, row, key[0], parts[key])
        return reading

    def _age_reader(self, grid: Grid, reading: Reading) -> Callable[[Row], str | None]:
        """The reader gives "" for a row with no age, and None for one whose age is at fault."""
        fresh = grid.role("freshwater_age")
        ocean = grid.role("ocean_age") if fresh is not None else None
        column = ocean if ocean is not None else grid.required("age")

        def label_of(row: Row) -> str:
            if ocean is None or _ALL_AGES.fullmatch(row.text(ocean)):
                return row.text(column)
            both = [_DECIMALS.sub("", row.text(each)) for each in (fresh, ocean)]
            return ".".join(both) if any(both) else ""

        labels = dict.fromkeys(map(label_of, grid.rows()))
        notation = (
            "european" if ocean is not None else self.notation or notation_of(labels, grid.place)
        )
        reading.notation = notation if any(map(looks_like_age, labels)) else None

        def age_of(row: Row) -> str | None:
            if not (label := label_of(row)) or _ALL_AGES.fullmatch(label):
                return label and TOTAL
            try:
                return read_age(label, notation, "")
            except ReportgenError as fault:
                row.fault(column, str(fault))
                return None

        return age_of


def _years(
    row: Row, brood_column: int | None, return_column: int | None, age: str | None
) -> tuple[int | None, int | None]:
    columns = [each for each in (brood_column, return_column) if each is not None]
    given = [each for each in columns if row.text(each)] or columns[:1]
    brood, returned = (
        row.year(each) if each is not None and each in given else None
        for each in (brood_column, return_column)
    )
    if brood and returned and age and age != TOTAL and brood + total_age(age) != returned:
        row.fault(
            return_column,
            f"fish of the {brood} brood are age {age} in {brood + total_age(age)}, not {returned}. "
            'Mend a year or the age, or check the source\'s "notation".',
        )
        return None, None
    return brood, returned


def take_once(
    reading: Reading,
    row: Row,
    column: int | None,
    key: tuple[str, str, int],
    firsts: dict[tuple[str, str, int], tuple[float | None, int]],
) -> None:
    if not row.text(column):
        return
    if key not in firsts:
        firsts[key] = (reading.take(row, column, *key), row.number)
    elif firsts[key][0] is not None and row.count(column) != firsts[key][0]:
        row.fault(
            column,
            f"this differs from row {firsts[key][1]}, of the same year. Make the rows agree, or "
            'if they count the fish of each age list the column under "ignore".',
        )


@layout("broods", "forecastr")
class ForecastR(Long):
    """The input of ForecastR, whose first row says which of three columns holds the fish."""

    reports_unused_columns = False

    def count_column(self, grid: Grid) -> int:
        if (named := grid.find("count")) is not None:
            return named
        first = next(grid.rows())
        kind = first.text(column := grid.column("Stock_Abundance"))
        found = grid.find(f"Average_{kind}")
        averages = [i for i, name in enumerate(grid.header) if name.lower().startswith("average")]
        counted = [i for i in averages if any(row.text(i) for row in grid.rows())]
        if counted and found not in counted:
            raise Question(
                f'No column has numbers for "{kind}". Which one holds the fish?',
                "columns.count",
                {grid.label(i): "" for i in counted},
                first.where(column),
            )
        if found is None:
            kinds = [n[8:].replace("_", " ") for n in grid.header if n.lower()[:7] == "average"]
            raise ReportgenError(
                f'no column holds the average "{kind}". {suggestion(kind, kinds)}',
                first.where(column),
            )
        grid.roles["count"] = found
        return found

    def _age_reader(self, grid: Grid, reading: Reading) -> Callable[[Row], str | None]:
        has_ages = grid.role("age") is not None
        return super()._age_reader(grid, reading) if has_ages else lambda row: TOTAL

    def read(self, grid: Grid, source: Source) -> Reading:
        reading = super().read(grid, source)
        stated = next(grid.rows()).text(grid.find("Forecasting_Year"))
        reading.forecast_year = parse_year(stated)
        return reading
