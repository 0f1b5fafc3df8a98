"""What may be wrong with a first reading of the files, though it builds."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from reportgen.data.vocabulary import squeezed
from reportgen.jobs.starting.account import span
from reportgen.jobs.starting.survey import FoundFile, FoundStock, Table

_NOT_COUNTED = re.compile(
    r"(\d{4} )?(pre-?season )?(forecast(ed)?|outlook|projected|projection|predicted)( only)?\.?",
    re.IGNORECASE,
)
_NOT_FISH = re.compile(r"goal|target|forecast|sample|effort|total|run|(?<![a-z])(n|s[ed]|cv|id)\b")
_AN_AGE = re.compile(r"(?<![a-z])(ages?|âges?)[\W_]*\d|\d[\W_]*(yrs?|years?|ans)(?![a-z])")
_OF_AN_AGE = re.compile(r"%|percent|pct|prop|ratio|length|weight|avg|average|mean|jack|\d\W+\d")


def cautions(files: list[FoundFile], stocks: list[FoundStock], year: int) -> Iterator[str]:
    yield from _later_values(stocks, year)
    yield from _closing_zeros(stocks, year)
    yield from _sums_of_others(stocks)
    for table in (table for file in files for table in file.tables):
        if table.guess.kind in ("broods", "returns"):
            yield from _unread_jacks(table)
            yield from _unread_ages(table)
            yield from _unread_fisheries(table)
            yield from _forecasts_as_counts(table, year)


def _unread_counts(table: Table) -> list[str]:
    """The columns left unread whose numbers could be fish."""
    grid = table.grid
    return [
        grid.label(i)
        for i in grid.estimates()
        if any(row.glance(i) >= 20 for row in grid.rows())
        and not _NOT_FISH.search(grid.label(i).lower())
    ]


def _unread_ages(table: Table) -> Iterator[str]:
    if table.guess.layout not in ("wide", "by_return_year"):
        return
    if names := [
        name
        for name in _unread_counts(table)
        if _AN_AGE.search(name.lower()) and not _OF_AN_AGE.search(name.lower())
    ]:
        yield (
            f"{table.grid.place}: these columns may hold an age, but are not read: "
            f"{', '.join(names)}. To count their fish, give each its total age under "
            '"age_columns", and take it out of "ignore".'
        )


def _unread_fisheries(table: Table) -> Iterator[str]:
    """With no total in the file, a fishery that is left out makes every run too small."""
    grid, summed = table.grid, table.reading.fisheries
    if "catch" in grid.roles:
        summed = [grid.label(grid.roles["catch"])]
    if summed and "total_return" not in grid.roles and (names := _unread_counts(table)):
        yield (
            f"{grid.place}: the run is the escapement plus {' + '.join(summed)}, and leaves out "
            f"{', '.join(names)}. If those are fish of the run, list every column to add under "
            '"catch", and take them out of "ignore".'
        )


def _forecasts_as_counts(table: Table, year: int) -> Iterator[str]:
    rows = {row.number: row for each, row in table.reading.observations if each.date < year}
    for row in rows.values():
        if remark := next(filter(_NOT_COUNTED.fullmatch, row.cells), None):
            yield (
                f'{row.at(None).where()}: this is marked "{remark}", but is read as a count. If '
                f'it is not one, add "skip_rows: [{row.number}]" to the source, and check the '
                "report's year."
            )


def _sums_of_others(stocks: list[FoundStock]) -> Iterator[str]:
    """Such a stock is half of the sum of them all."""
    if len(stocks) < 3:
        return
    sums = defaultdict[tuple[object, ...], float](float)
    for each in (each for stock in stocks for each in stock.values):
        sums[each.key[1:]] += each.value
    for stock in stocks:
        halves = [
            math.isclose(2 * each.value, sums[each.key[1:]], rel_tol=0.01)
            for each in stock.values
            if each.value
        ]
        if sum(halves) >= max(3, 0.9 * len(halves)):
            yield (
                f'"{stock.name}" is the sum of the other stocks, so the report\'s total counts '
                'their fish twice. Take it out of "stocks".'
            )


def _closing_zeros(stocks: list[FoundStock], year: int) -> Iterator[str]:
    """Nothing in a table of calendar years tells a failed run from one that is still to come."""
    returns = [o for each in stocks for o in (*each.of("recruits"), *each.of("total_return"))]
    last = max((each.date for each in returns if each.value), default=year)
    if zeros := [each.date for each in returns if last < each.date < year]:
        yield (
            f"the zeros of {span(zeros)} are read as runs of no fish. If they stand for runs "
            f"that are not yet counted, change the report's year to {min(zeros)}."
        )


def _unread_jacks(table: Table) -> Iterator[str]:
    if table.reading.notation:
        for name in table.grid.unused_columns():
            if squeezed(name) in ("jack", "jacks"):
                yield (
                    f'{table.grid.place}: "{name}" states no age, so it is not read. For a sibling '
                    f'model to use it, add "age_columns: {{{name}: 3}}", or whatever its total age '
                    'is, and take it out of "ignore".'
                )


def _later_values(stocks: list[FoundStock], year: int) -> Iterator[str]:
    later = {
        f'"{stock.name}"': dates
        for stock in stocks
        if (dates := [each.date for each in stock.values if each.value and each.date >= year])
    }
    if later:
        who = ", ".join(later) if len(later) <= 3 else f"{len(later)} stocks"
        yield (
            f"the data for {who} hold fish of {span(d for each in later.values() for d in each)}, "
            f"which a forecast for {year} does not use. Check the years, and the report's."
        )
