"""Read the tables of one source, each by the source's layout."""

from __future__ import annotations

from collections.abc import Iterator

import reportgen.data.layouts  # noqa: F401  (registers the layouts)
from reportgen.data.cells import parse_number
from reportgen.data.framing import find_table, has_years
from reportgen.data.grid import Grid
from reportgen.data.layouts.registry import LAYOUTS, Layout
from reportgen.data.sheets import Sheet
from reportgen.data.vocabulary import YEAR_ROLES, plain_name
from reportgen.errors import ReportgenError, shown
from reportgen.spec.load import unknown
from reportgen.spec.sources import Source
from reportgen.spec.validate import validate


def layout_of(source: Source) -> Layout:
    if (source.kind, source.layout) not in LAYOUTS:
        names = [name for kind, name in LAYOUTS if kind == source.kind]
        raise unknown(f"{source.kind} layout", source.layout, names, source.place)
    shape = LAYOUTS[source.kind, source.layout]
    return validate(shape, source.options, source.written, tuple(Source.model_fields))


def _year_names(shape: Layout) -> list[str]:
    return [theirs for ours, theirs in shape.columns.items() if ours in YEAR_ROLES]


def chosen_sheets(source: Source, shape: Layout, sheets: list[Sheet]) -> Iterator[Sheet]:
    """Those that the source names, or else every visible one that has a column of years."""
    by_name = {plain_name(sheet.name): sheet for sheet in sheets if sheet.name}
    for name in shape.sheet:
        exact = [sheet for sheet in sheets if sheet.name == name]
        if not exact and plain_name(name) not in by_name:
            raise unknown(
                "sheet", name, (each.name or "" for each in by_name.values()), source.place
            )
        yield exact[0] if exact else by_name[plain_name(name)]
    if shape.sheet:
        return
    filled = [sheet for sheet in sheets if sheet.visible and sheet.rows] or sheets[:1]
    found = [sheet for sheet in filled if has_years(sheet, _year_names(shape))] or filled[:1]
    if source.kind == "table" and len(filled) > 1:
        names = ", ".join(sheet.name or "" for sheet in filled)
        raise ReportgenError(f'say which "sheet" holds the table: {names}.', source.place)
    if not found:
        raise ReportgenError("this workbook has no sheet of cells.", source.place)
    yield from found


def open_table(sheet: Sheet, shape: Layout, dated: bool = True) -> Grid:
    grid = find_table(sheet, _year_names(shape), shape.header_row, shape.skip_rows, dated)
    if not grid.cells:
        raise ReportgenError("expected a header and at least one row of data.", shown(sheet.path))
    if shape.decimal:
        grid.decimal_comma, grid.decimal_known = shape.decimal == "comma", True
    grid.missing |= {code.lower() for code in shape.missing}
    numbers = (parse_number(code) for code in shape.missing)
    grid.missing_numbers = frozenset(each for each in numbers if each is not None)
    grid.hide(shape.ignore)
    grid.rename(shape.columns)
    return grid
