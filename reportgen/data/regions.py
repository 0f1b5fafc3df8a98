"""Sheets that hold more than one table, or one on its side."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import pairwise

from reportgen.data.cells import is_number, parse_year
from reportgen.data.grid import Grid, column_letter
from reportgen.data.notation import looks_like_age
from reportgen.data.vocabulary import ROLES, names_a_year, plain_name, squeezed

Line = tuple[int, list[str]]
_NOT_COUNTS = re.compile(r"%|percent|proportion|composition|forecast|average", re.IGNORECASE)


def cell_at(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def filled(cells: list[str]) -> list[str]:
    return [cell for cell in cells if cell]


def turned(lines: list[Line]) -> tuple[list[Line], list[str]] | None:
    """A table whose years run across, with a line for each of its columns; and its titles."""
    for at, (_, cells) in enumerate(lines[:100]):
        years = {column: year for column, cell in enumerate(cells) if (year := parse_year(cell))}
        steps = [abs(b - a) for a, b in pairwise(years.values())]
        if len(steps) < 3 or not all(1 <= step <= 4 for step in steps) or 0 in years:
            continue
        left = min(years)
        rows = [row for _, row in lines[at + 1 :] if any(row[left:])]
        corner = next(filter(names_a_year, filled(cells[:left])), "Year")
        header = [corner, *(_joined(row[:left]) for row in rows)]
        body = [(i + 1, [cell_at(row, i) for row in (cells, *rows)]) for i in years]
        return [(0, header), *body], [" ".join(filled(row)) for _, row in lines[:at]]
    return None


def _joined(cells: list[str]) -> str:
    words = filled(cells)
    return words[0] if len(words) == 1 else " ".join(words)


def with_years_filled_down(lines: list[Line], at: int, year_column: int) -> list[Line]:
    """Where each year is written once, at the top of its ages, as merged cells leave it."""
    names = [squeezed(name) for name in lines[at][1]]
    ages = [i for i, name in enumerate(names) if any(p.fullmatch(name) for p in ROLES["age"])]
    if len(ages) != 1:
        return lines
    found, above, written, added = lines[: at + 1], "", 0, 0
    for number, cells in lines[at + 1 :]:
        year = cell_at(cells, year_column)
        if year or number > found[-1][0] + 1:
            above = year if parse_year(year) else ""
            written += bool(above)
        elif above and looks_like_age(cell_at(cells, ages[0])):
            cells = [*cells, *[""] * (year_column + 1 - len(cells))]
            cells[year_column], added = above, added + 1
        found.append((number, cells))
    return found if 2 * added > written else lines


def beside(lines: list[Line], at: int, year_names: Collection[str]) -> tuple[int, set[int]]:
    """The first column of years under the header `at`, and the columns of any table to its right.

    A second table has years of its own. A column that only repeats the years is left out too.
    """
    header, body = lines[at][1], [cells for _, cells in lines[at + 1 : at + 400]]
    years = {
        column: [parse_year(cell_at(cells, column)) for cells in body]
        for column, name in enumerate(header)
        if name and names_a_year(name)
    }
    first, *others = [column for column, found in years.items() if any(found)] or [0]
    names, outside = [plain_name(name) for name in header], set[int]()
    for column in others if not year_names else ():
        same_years = all(b in (a, None) for a, b in zip(years[first], years[column], strict=True))
        same_name = names[column] == names[first]
        parted = len(filled(header[first:column])) > 2 and not any(
            cell_at(cells, column - 1) for cells in (header, *body)
        )
        repeats = set(filled(names[column + 1 :])) & set(names[:column])
        if (same_name or parted) and (repeats or not same_years):
            return first, outside | set(range(column, max(len(cells) for _, cells in lines)))
        if same_name:
            outside.add(column)
    return first, outside


def without(lines: list[Line], at: int, outside: set[int]) -> tuple[list[Line], list[str]]:
    """The lines with those columns emptied from the header down, and the names that they had."""
    names = [
        f"{name} ({column_letter(column)})"
        for column, name in enumerate(lines[at][1])
        if name and column in outside
    ]
    emptied = [
        (number, ["" if column in outside else cell for column, cell in enumerate(cells)])
        for number, cells in lines
    ]
    return [line for index, line in enumerate(emptied) if index <= at or any(line[1])], names


def table_end(body: list[Line], headers: list[list[str]], year_column: int) -> int:
    """Where another table starts below this one, under a header or a title that says so."""
    seen: set[int] = set()
    ours = {cell for header in headers for cell in header}
    for at, (_, cells) in enumerate(body):
        if year := parse_year(name := cell_at(cells, year_column)):
            seen.add(year)
            continue
        words = filled(cells)
        is_header = len(words) > 1 and names_a_year(name) and words not in headers
        if not seen or not (is_header or (len(words) == 1 and _NOT_COUNTS.search(words[0]))):
            continue
        later = {parse_year(cell_at(row, year_column)) for _, row in body[at + 1 : at + 50]}
        if is_header and len(ours.intersection(words)) <= len(words) / 2:
            return at
        if later & seen and (is_header or _same_subject(body[:at], body[at + 1 :], year_column)):
            return at
    return len(body)


def _same_subject(above: list[Line], below: list[Line], year_column: int) -> bool:
    """Whether the rows below name no stock, age or the like that tells them from those above."""

    def years(lines: list[Line]) -> list[int]:
        return [year for _, cells in lines if (year := parse_year(cell_at(cells, year_column)))]

    def words(lines: list[Line]) -> set[str]:
        dated = (cells for _, cells in lines if parse_year(cell_at(cells, year_column)))
        return {cell for cells in dated for cell in filled(cells) if not is_number(cell)}

    return len(set(years(above))) == len(years(above)) and words(below) <= words(above)


def name_stacked_stocks(grid: Grid, year_column: int) -> None:
    """Where the same years come again under another title, each title becomes a stock's name."""
    titles = {
        number: words[0]
        for number, cells in grid.skipped
        if len(words := filled(cells)) == 1 and len(words[0].split()) <= 8
    }
    width = len(grid.header)
    if not titles or grid.candidates("stock") or any(any(c[width:]) for _, c in grid.cells):
        return
    name, names = grid.titles[0] if grid.titles else "", {}
    for number in sorted({*titles, *(number for number, _ in grid.cells)}):
        names[number] = name = titles.get(number, name)
    rows = [(names[number], cell_at(cells, year_column)) for number, cells in grid.cells]
    if all(name for name, _ in rows) and len(set(rows)) > len({year for _, year in rows}):
        grid.header.append("Title of each block")
        grid.labels.append((grid.header[-1], "stock"))
        grid.cells = [
            (number, [*(cell_at(cells, column) for column in range(width)), names[number]])
            for number, cells in grid.cells
        ]
        used = {name for name, _ in rows}
        grid.skipped = [line for line in grid.skipped if titles.get(line[0]) not in used]
