"""Find the table in a sheet: its header among the titles, and its data among notes and totals."""

from __future__ import annotations

import math
import re
import statistics
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise, takewhile, zip_longest

from reportgen.data.cells import (
    MISSING,
    has_decimal_comma,
    is_number,
    parse_number,
    parse_year,
    reads_both_ways,
    unmarked,
)
from reportgen.data.grid import Grid, column_letter
from reportgen.data.notation import looks_like_age
from reportgen.data.regions import (
    Line,
    beside,
    cell_at,
    filled,
    name_stacked_stocks,
    table_end,
    turned,
    with_years_filled_down,
    without,
)
from reportgen.data.sheets import Sheet
from reportgen.data.vocabulary import names_a_year, plain_name
from reportgen.errors import ReportgenError

_SEARCHED = 100
"""The header is looked for in this many rows."""
_SUMMARY = re.compile(
    r"\b((sub|grand ?)?totals?|totaux|sums?|means?|geomean|averages?|avg|ave|moyenne|median"
    r"|all years|min(imum)?|max(imum)?|std?\.? ?dev\w*|sd|cv|count|percent|\d+ ?-?(yr|year)s?)\b"
    r"|^(\d{4} ?(-|–|to) ?\d{4}|'?\d\d ?[-–] ?'?\d\d)$|^all$"
    r"|^(\d{4} \(?)?(pre-?season )?(forecast|outlook)\)?( \d{4})?$",
    re.IGNORECASE,
)
_SLIP = re.compile(r"(?=.*\d.*\d)\S{2,7}|(19|20)\d\d\W+[^\d\s]\D{0,24}")
"""A year that is mistyped, or has a word after it."""
_REMARKED_YEAR = re.compile(r"\d{4} ?\((?!.*(forecast|outlook))", re.IGNORECASE)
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
    heading = _year_heading(lines, searched, year_names)
    if dated and not heading and (across := turned(lines)):
        grid = _table(sheet, across[0], 0, 0)
        grid.titles, grid.turned = across[1], True
        return grid
    if not dated or not (found := heading or _unnamed_years(lines, searched)):
        return _table(sheet, lines, heading[0] if heading else _widest(lines, searched), None)
    (at, year_column), names = found, list[str]()
    lines = with_years_filled_down(lines, at, year_column)
    first, outside = beside(lines, at, year_names)
    if outside:
        lines, names = without(lines, at, outside)
    grid = _table(sheet, lines, at, first if year_column in outside else year_column)
    grid.outside = names
    if not heading:
        grid.labels[year_column] += ("year",)
    name_stacked_stocks(grid, first if year_column in outside else year_column)
    return grid


def _table(sheet: Sheet, lines: list[Line], at: int, year_column: int | None) -> Grid:
    """`at` is a line of the header."""
    first, last = at, at
    while year_column is not None and last < min(at + 2, len(lines) - 1):
        if not _continues_header(lines, last, year_column):
            break
        last += 1
    if year_column is not None and _begins_header(lines, at):
        above = cell_at(lines[at - 1][1], year_column)
        first -= last == at or above.lower() in _KIND_OF_YEAR
    if not (body := lines[last + 1 :]):
        raise ReportgenError("expected a header and at least one row of data.", sheet.place)
    data, skipped = _sort_rows(body, lines[first : last + 1], year_column)
    header = [cells for _, cells in lines[first : last + 1]]
    units = header.pop() if last > at and _is_units(header[-1]) else []
    header = _in_two_rows(header)
    labels = _labels(header, data)
    grid = Grid(sheet.path, [each[0] for each in labels], data, labels, sheet.name, skipped=skipped)
    grid.titles = [" ".join(filled(cells)) for _, cells in lines[:first]]
    over_numbers = [
        top for top, cell in zip(header[0], header[-1], strict=False) if cell[:1].isdigit()
    ]
    if words := filled([*units, *over_numbers] if len(header) > 1 else units):
        grid.captions = " ".join(words)
    _set_decimal_mark(grid, sheet)
    return grid


def has_years(sheet: Sheet, year_names: Collection[str] = ()) -> bool:
    searched = range(min(len(sheet.rows), _SEARCHED))
    return bool(_year_heading(sheet.rows, searched, year_names) or turned(sheet.rows))


def _unnamed_years(lines: list[Line], searched: Sequence[int]) -> tuple[int, int] | None:
    """The row above five years in a row, in a first column that has no name."""
    for at in searched:
        header = lines[at][1]
        years = [parse_year(cells[0]) or 0 for _, cells in lines[at + 1 : at + 6]]
        steps = {abs(b - a) for a, b in pairwise(years)}
        if len(years) == 5 and all(years) and steps <= {1, 2} and not header[0]:
            return at, 0
    return None


def _in_two_rows(header: list[list[str]]) -> list[list[str]]:
    """Where ages are given in two notations, the row that tells most of them apart is kept."""
    if len(header) == 1:
        return header
    width = max(map(len, header))
    rows = [[cell_at(cells, column) for column in range(width)] for cells in header]
    ages = max(rows, key=lambda cells: len(set(filter(looks_like_age, cells))))
    for cells in (each for each in rows if each is not ages):
        for column, cell in enumerate(cells):
            if looks_like_age(cell) and looks_like_age(ages[column]):
                cells[column] = ""
    if len(rows) == 2:
        return rows
    columns = [filled(list(cells)) or [""] for cells in zip(*rows, strict=True)]
    return [[" ".join(each[:-1]) for each in columns], [each[-1] for each in columns]]


def _year_heading(
    lines: list[Line], searched: Sequence[int], year_names: Collection[str]
) -> tuple[int, int] | None:
    """The row and column of the name for a year that has the most years under it."""
    named, found = {plain_name(name) for name in year_names}, []
    for at in searched:
        cells = lines[at][1]
        if len(filled(cells)) < 2:
            continue
        for column, cell in enumerate(cells):
            if cell and not cell[0].isdigit() and (plain_name(cell) in named or names_a_year(cell)):
                below = lines[at + 1 : 4 * _SEARCHED]
                years = sum(parse_year(cell_at(row, column)) is not None for _, row in below)
                found.append((years, at, -column))
        if len(found) > 50:
            break
    years, at, column = max(found, default=(0, 0, 0))
    return (at, -column) if years else None


def _widest(lines: list[Line], searched: Sequence[int]) -> int:
    """The first row that is about as full as those below it."""
    usual = statistics.median(len(filled(cells)) for _, cells in lines[: 4 * _SEARCHED])
    wide = (at for at in searched if len(filled(lines[at][1])) >= max(2, 0.7 * usual))
    return next(wide, searched[0])


def _continues_header(lines: list[Line], at: int, year_column: int) -> bool:
    """Whether the next row has names or units, and is not data that lack a year."""
    upper, lower = lines[at][1], lines[at + 1][1]
    under_year = cell_at(lower, year_column)
    if any(map(str.isdigit, under_year)) or len(filled(lower)) < 1 + bool(under_year):
        return False
    fills_gaps = any(cell and not cell_at(upper, column) for column, cell in enumerate(lower))
    numbers = [cell for cell in filled(lower) if is_number(cell)]
    ages = [[i for i, cell in enumerate(row) if looks_like_age(cell)] for row in (upper, lower)]
    if len(ages[0]) > 2 and ages[0] == ages[1] and len(numbers) <= len(ages[1]):
        return True
    return all(len(cell) <= 3 for cell in numbers) and (fills_gaps or not numbers)


def _is_units(cells: list[str]) -> bool:
    return all(cell.lower() in MISSING or _UNIT.fullmatch(cell) for cell in cells)


def _begins_header(lines: list[Line], at: int) -> bool:
    """Whether the row above heads some of the columns, and is not a title."""
    if at == 0 or lines[at - 1][0] != lines[at][0] - 1:
        return False
    upper, lower = lines[at - 1][1], lines[at][1]
    words = filled(upper)
    if any(len(word.split()) > 5 or word.endswith(":") for word in words):
        return False
    left = next(column for column, cell in enumerate(lower) if cell)
    if len(words) == 1 and cell_at(upper, left):
        return words[0].lower() in _KIND_OF_YEAR
    fills_gaps = any(cell and not cell_at(lower, column) for column, cell in enumerate(upper))
    repeats = len(set(filled(lower))) < len(filled(lower))
    return repeats or (fills_gaps and not cell_at(upper, left)) or any(map(_HEADING.search, words))


def _labels(header: list[list[str]], data: list[Line]) -> list[tuple[str, ...]]:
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
        elif not (bottom or top) and any(cell_at(cells, column) for _, cells in data):
            labels.append((f"({column_letter(column)})",))
        else:
            labels.append((bottom or top,))
    return labels


def _sort_rows(
    body: list[Line], header: list[Line], year_column: int | None
) -> tuple[list[Line], list[Line]]:
    """The rows of data, and the others. A doubtful row counts as data, to be faulted there."""
    headers = [filled(cells) for _, cells in header]
    if year_column is None:
        end = len(body)
        while end > 1 and _is_footnote(body[end - 1][1]) and len(headers[-1]) > 1:
            end -= 1
        return body[:end], body[end:]
    end = table_end(body, headers, year_column)
    body, below = body[:end], body[end:]
    dated = [parse_year(cell_at(cells, year_column)) is not None for _, cells in body]
    last = max((at for at, has_year in enumerate(dated) if has_year), default=len(body))
    data: list[Line] = []
    skipped: list[Line] = []
    in_footer = False
    for at, (number, cells) in enumerate(body):
        if dated[at]:
            data.append((number, cells))
            continue
        values = [cell for cell in cells if cell.lower() not in MISSING]
        words = [cell for cell in values if not is_number(cell)]
        # Among the data, words to the right of the numbers are a remark, as "weir count" is.
        leading = words if at > last else [*takewhile(lambda cell: not is_number(cell), values)]
        under_year = cell_at(cells, year_column)
        labelled = any(map(_SUMMARY.search, [*leading[:2], under_year]))
        labelled &= not _REMARKED_YEAR.match(under_year)
        slip = bool(_SLIP.fullmatch(under_year))
        apart = at > last and (in_footer or number > body[at - 1][0] + 1)
        aside = (
            len(words) == len(values)
            or labelled
            or filled(cells) in headers
            or (at > last and bool(_NOTE.match(values[0])))
            or (not slip and (apart or (at > last and _is_sum(cells, data))))
        )
        (skipped if aside else data).append((number, cells))
        in_footer = aside and at > last
    return data, skipped + below


def _is_footnote(cells: list[str]) -> bool:
    words = filled(cells)
    return len(words) == 1 and (len(words[0].split()) > 5 or bool(_NOTE.match(words[0])))


def _is_sum(cells: list[str], data: list[Line]) -> bool:
    """Whether a row with no label holds the sums or the means of the columns above it."""
    return any(_sums_up(cells, data, decimal_comma) for decimal_comma in (False, True))


def _sums_up(cells: list[str], data: list[Line], decimal_comma: bool) -> bool:
    def number(cell: str) -> float | None:
        return parse_number(unmarked(cell), decimal_comma)

    for column, cell in enumerate(cells):
        if is_number(cell):
            if (stated := number(cell)) is None:
                return False
            above = [v for _, row in data if (v := number(cell_at(row, column))) is not None]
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
