"""Find the table in a sheet: its header among the titles, and its data among notes and totals."""

from __future__ import annotations

import math
import re
import statistics
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import zip_longest

from reportgen.data.cells import (
    MISSING,
    has_decimal_comma,
    is_number,
    parse_number,
    parse_year,
    reads_both_ways,
    unmarked,
)
from reportgen.data.grid import Grid
from reportgen.data.sheets import Sheet
from reportgen.data.vocabulary import names_a_year, plain_name
from reportgen.errors import ReportgenError

_Line = tuple[int, list[str]]
_SEARCHED = 100
"""The header is looked for in this many rows."""
_SUMMARY = re.compile(
    r"\b((sub|grand ?)?totals?|totaux|sums?|means?|geomean|averages?|avg|ave|moyenne|median"
    r"|all years|min(imum)?|max(imum)?|std?\.? ?dev\w*|sd|cv|count|percent|\d+ ?-?(yr|year)s?)\b"
    r"|^\d{4} ?(-|–|to) ?\d{4}$|^all$",
    re.IGNORECASE,
)
_NOTE = re.compile(r"[*†‡#¹²³]|(foot)?notes?\b|sources?\b|[a-h1-9][/)] ", re.IGNORECASE)
_HEADING = re.compile(
    r"\b(brood|returns?|run|calendar|ages?|total|escapement|spawn\w*|catch|harvest|recruits)\b",
    re.IGNORECASE,
)
_UNIT = re.compile(
    r"[(\[].*[)\]]|[%#n]|no\.|fish|counts?|numbers?|yyyy|thousands|millions|°?[cf]|psu|[mck]?[mg]",
    re.IGNORECASE,
)
_KIND_OF_YEAR = ("brood", "return", "run", "calendar", "parent")


def find_table(
    sheet: Sheet,
    year_names: Collection[str] = (),
    header_row: int | None = None,
    skip_rows: Collection[int] = (),
    dated: bool = True,
) -> Grid:
    """In a `dated` table every row of data has a year. `year_names` are extra names for one."""
    lines = [line for line in sheet.rows if line[0] not in skip_rows]
    numbers = [number for number, _ in lines]
    if header_row and header_row not in numbers:
        raise ReportgenError(f'row {header_row} is empty. Mend "header_row".', sheet.place)
    if len(lines) < 2:
        raise ReportgenError("expected a header and at least one row of data.", sheet.place)
    searched = [numbers.index(header_row)] if header_row else range(min(len(lines), _SEARCHED))
    at, year_column = _year_heading(lines, searched, year_names) or (_widest(lines, searched), None)
    first, last = at, at
    if dated and year_column is not None:
        last += _continues_header(lines, at, year_column)
    if dated and last == at and _begins_header(lines, at):
        first -= 1
    if not (body := lines[last + 1 :]):
        raise ReportgenError("expected a header and at least one row of data.", sheet.place)
    data, skipped = _sort_rows(body, lines[first : last + 1], year_column if dated else None)
    header = [cells for _, cells in lines[first : last + 1]]
    units = header.pop() if last > at and _is_units(header[-1]) else []
    labels = _labels(header, data)
    grid = Grid(sheet.path, [each[0] for each in labels], data, labels, sheet.name, skipped=skipped)
    grid.titles = [" ".join(_filled(cells)) for _, cells in lines[:first]]
    over_numbers = [
        top for top, cell in zip(header[0], header[-1], strict=False) if cell[:1].isdigit()
    ]
    if words := _filled([*units, *over_numbers] if len(header) > 1 else units):
        grid.captions = " ".join(words)
    _set_decimal_mark(grid, sheet)
    return grid


def has_years(sheet: Sheet, year_names: Collection[str] = ()) -> bool:
    searched = range(min(len(sheet.rows), _SEARCHED))
    return _year_heading(sheet.rows, searched, year_names) is not None


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _filled(cells: list[str]) -> list[str]:
    return [cell for cell in cells if cell]


def _year_heading(
    lines: list[_Line], searched: Sequence[int], year_names: Collection[str]
) -> tuple[int, int] | None:
    """The row and column of the name for a year that has the most years under it."""
    named, found = {plain_name(name) for name in year_names}, []
    for at in searched:
        cells = lines[at][1]
        if len(_filled(cells)) < 2:
            continue
        for column, cell in enumerate(cells):
            if cell and not cell[0].isdigit() and (plain_name(cell) in named or names_a_year(cell)):
                below = lines[at + 1 : 4 * _SEARCHED]
                years = sum(parse_year(_cell(row, column)) is not None for _, row in below)
                found.append((years, at, -column))
        if len(found) > 50:
            break
    years, at, column = max(found, default=(0, 0, 0))
    return (at, -column) if years else None


def _widest(lines: list[_Line], searched: Sequence[int]) -> int:
    """The first row that is about as full as those below it."""
    usual = statistics.median(len(_filled(cells)) for _, cells in lines[: 4 * _SEARCHED])
    wide = (at for at in searched if len(_filled(lines[at][1])) >= max(2, 0.7 * usual))
    return next(wide, searched[0])


def _continues_header(lines: list[_Line], at: int, year_column: int) -> bool:
    """Whether the next row has names or units, and is not data that lack a year."""
    upper, lower = lines[at][1], lines[at + 1][1]
    under_year = _cell(lower, year_column)
    if any(map(str.isdigit, under_year)) or len(_filled(lower)) < 1 + bool(under_year):
        return False
    fills_gaps = any(cell and not _cell(upper, column) for column, cell in enumerate(lower))
    numbers = [cell for cell in _filled(lower) if is_number(cell)]
    return all(len(cell) <= 3 for cell in numbers) and (fills_gaps or not numbers)


def _is_units(cells: list[str]) -> bool:
    return all(cell.lower() in MISSING or _UNIT.fullmatch(cell) for cell in cells)


def _begins_header(lines: list[_Line], at: int) -> bool:
    """Whether the row above heads some of the columns, and is not a title."""
    if at == 0 or lines[at - 1][0] != lines[at][0] - 1:
        return False
    upper, lower = lines[at - 1][1], lines[at][1]
    words = _filled(upper)
    if any(len(word.split()) > 5 or word.endswith(":") for word in words):
        return False
    left = next(column for column, cell in enumerate(lower) if cell)
    if len(words) == 1 and _cell(upper, left):
        return words[0].lower() in _KIND_OF_YEAR
    fills_gaps = any(cell and not _cell(lower, column) for column, cell in enumerate(upper))
    repeats = len(set(_filled(lower))) < len(_filled(lower))
    return repeats or (fills_gaps and not _cell(upper, left)) or any(map(_HEADING.search, words))


def _labels(header: list[list[str]], data: list[_Line]) -> list[tuple[str, ...]]:
    """Each column's whole name, then its parts. A column of data with no name gets its letter."""
    upper, lower = header if len(header) == 2 else ([], header[0])
    repeated = {name for name, count in Counter(lower).items() if name and count > 1}
    labels: list[tuple[str, ...]] = []
    group = ""
    for column, (top, bottom) in enumerate(zip_longest(upper, lower, fillvalue="")):
        group = top or group
        if bottom in repeated and group:
            labels.append((f"{group} {bottom}", bottom))
        elif top and bottom[:1].isdigit():
            labels.append((bottom,))
        elif top and bottom and top != bottom:
            labels.append((f"{top} {bottom}", bottom, top))
        elif not (bottom or top) and any(_cell(cells, column) for _, cells in data):
            labels.append((f"({_letter(column)})",))
        else:
            labels.append((bottom or top,))
    return labels


def _letter(column: int) -> str:
    return (_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _sort_rows(
    body: list[_Line], header: list[_Line], year_column: int | None
) -> tuple[list[_Line], list[_Line]]:
    """The rows of data, and the others. A doubtful row counts as data, to be faulted there."""
    headers = [_filled(cells) for _, cells in header]
    if year_column is None:
        end = len(body)
        while end > 1 and _is_footnote(body[end - 1][1]) and len(headers[-1]) > 1:
            end -= 1
        return body[:end], body[end:]
    dated = [parse_year(_cell(cells, year_column)) is not None for _, cells in body]
    last = max((at for at, has_year in enumerate(dated) if has_year), default=len(body))
    data: list[_Line] = []
    skipped: list[_Line] = []
    in_footer = False
    for at, (number, cells) in enumerate(body):
        if dated[at]:
            data.append((number, cells))
            continue
        values = [cell for cell in cells if cell.lower() not in MISSING]
        words = [cell for cell in values if not is_number(cell)]
        slip = bool(re.fullmatch(r"(?=.*\d.*\d)\S{2,7}", _cell(cells, year_column)))
        labelled = any(map(_SUMMARY.search, [*words[:2], _cell(cells, year_column)]))
        apart = at > last and (in_footer or number > body[at - 1][0] + 1)
        aside = (
            len(words) == len(values)
            or labelled
            or _filled(cells) in headers
            or (at > last and bool(_NOTE.match(values[0])))
            or (not slip and (apart or (at > last and _is_sum(cells, data))))
        )
        (skipped if aside else data).append((number, cells))
        in_footer = aside and at > last
    return data, skipped


def _is_footnote(cells: list[str]) -> bool:
    words = _filled(cells)
    return len(words) == 1 and (len(words[0].split()) > 5 or bool(_NOTE.match(words[0])))


def _is_sum(cells: list[str], data: list[_Line]) -> bool:
    """Whether a row with no label holds the sums or the means of the columns above it."""
    return any(_sums_up(cells, data, decimal_comma) for decimal_comma in (False, True))


def _sums_up(cells: list[str], data: list[_Line], decimal_comma: bool) -> bool:
    def number(cell: str) -> float | None:
        return parse_number(unmarked(cell), decimal_comma)

    for column, cell in enumerate(cells):
        if is_number(cell):
            if (stated := number(cell)) is None:
                return False
            above = [v for _, row in data if (v := number(_cell(row, column))) is not None]
            summaries = (sum(above), sum(above) / (len(above) or 1))
            if not any(math.isclose(stated, each, rel_tol=1e-3, abs_tol=1) for each in summaries):
                return False
    return True


def _set_decimal_mark(grid: Grid, sheet: Sheet) -> None:
    # An age such as 1.2 keeps its point in any country.
    ages = set(grid.candidates("age"))
    cells = {
        cell
        for _, row in grid.cells[:2000]
        for column, cell in enumerate(row)
        if type(cell) is str and cell and column not in ages
    }
    found = has_decimal_comma(cells, usually_not=sheet.delimiter == ",")
    if (
        found is None
        and not sheet.delimiter
        and not any("." in c and reads_both_ways(c) for c in cells)
    ):
        found = False  # In a workbook, 1,234 typed as text was pasted from a printed table.
    grid.decimal_known = found is not None
    grid.decimal_comma = sheet.delimiter == ";" if found is None else found
