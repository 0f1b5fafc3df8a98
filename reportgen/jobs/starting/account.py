"""What was understood of some files, in words for their owner to check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.data.cells import is_number, parse_year
from reportgen.data.regions import filled
from reportgen.jobs.starting.survey import FoundFile, FoundStock, Table

LAYOUT_WORDS = {
    ("broods", "wide"): "a brood table: a row per brood year, a column per age",
    ("broods", "by_return_year"): "a row per return year, a column per age",
    ("broods", "long"): "a row per year and age",
    ("broods", "catch_escapement"): "each year's catch and escapement, made into a brood table",
    ("broods", "long_catch_escapement"): "each year's run by age, made into a brood table",
    ("broods", "forecastr"): "ForecastR's input",
    ("broods", "dfo_forecast"): "DFO's forecast input",
    ("broods", "psc_detailed"): "the Pacific Salmon Commission's detailed format",
    ("returns", "tidy"): "total returns by calendar year",
    ("returns", "by_stock"): "total returns by calendar year, a column per stock",
    ("covariates", "tidy"): "covariates by calendar year",
    ("covariates", "monthly"): "a monthly series",
    ("forecasts", "tidy"): "forecasts made earlier or elsewhere",
}
_MOST_ROWS = 6
_NOTATIONS = {
    "total": "total ages",
    "european": "European: 1.2 is one winter in fresh water and two at sea, total age 4",
    "gilbert-rich": "Gilbert-Rich, shown as European: 42 is 1.2",
}


def _listed(items: Iterable[object], most: int = 12) -> str:
    names = list(dict.fromkeys(map(str, items)))
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def span(years: Iterable[int]) -> str:
    listed = list(years)
    return "-".join(map(str, dict.fromkeys((min(listed), max(listed))))) if listed else "none"


def file_lines(file: FoundFile) -> Iterator[tuple[str, str]]:
    tables = file.tables
    layouts = ((t.guess.kind, t.guess.layout) for t in tables)
    yield "Layout", "; ".join(dict.fromkeys(LAYOUT_WORDS.get(key, key[1]) for key in layouts))
    if file.sheet_count > 1:
        yield "Sheets", _listed((table.grid.sheet for table in tables), 40)
    roles: dict[str, list[str]] = {}
    for table in tables:
        for role, column in table.grid.roles.items():
            role = "brood_year" if role == "year" and _by_brood(table) else role
            roles.setdefault(role, []).append(f'"{table.grid.label(column)}"')
    for table in tables:
        if table.reading.fisheries:
            added = " + ".join(f'"{name}"' for name in table.reading.fisheries)
            roles.setdefault("catch", []).append(added)
    if roles:
        pairs = (
            f"{role.replace('_', ' ')} from {_listed(each, 3)}" for role, each in roles.items()
        )
        yield "Columns", "; ".join(pairs)
    if notations := [_NOTATIONS[t.reading.notation] for t in tables if t.reading.notation]:
        yield "Ages", "; ".join(dict.fromkeys(notations))
    if series := [o.variable for t in tables for o, _ in t.reading.observations if not o.stock]:
        yield "Series", _listed(series)
    if units := [t.guess.options["units"] for t in tables if "units" in t.guess.options]:
        yield "Units", _listed(units)
    for ignored in _ignored(file):
        yield "Ignored", ignored


def _by_brood(table: Table) -> bool:
    return table.guess.layout in ("wide", "dfo_forecast")


def _ignored(file: FoundFile) -> Iterator[str]:
    def where(table: Table) -> str:
        return f' of "{table.grid.sheet}"' if len(file.tables) > 1 else ""

    if titles := [f'"{title[:50]}"' for table in file.tables for title in table.grid.titles]:
        yield f"above the header: {_listed(titles, 2)}"
    for table in file.tables:
        if columns := [*table.guess.options.get("ignore", ()), *table.grid.unused_columns()]:
            yield f"columns{where(table)}: {_listed(columns)}"
        for number, cells in table.grid.skipped[:_MOST_ROWS]:
            words = next((cell for cell in cells if cell and not is_number(cell)), "numbers")
            why = "of another table" if parse_year(filled(cells)[0]) else "which has no year"
            yield f'row {number}{where(table)}, {why}: "{words[:60]}"'
        if more := [number for number, _ in table.grid.skipped[_MOST_ROWS:]]:
            yield f"{len(more)} more rows{where(table)}: {_listed(more)}"
        if marked := sorted(table.grid.marked):
            yield f"footnote marks{where(table)}, in rows {_listed(marked)}"
    for name, reason in file.passed_over.items():
        yield f'the sheet "{name}": {reason}'


def stock_line(stock: FoundStock) -> str:
    returns = [each.date for each in stock.of("recruits") + stock.of("total_return")]
    parts = [f"returns {span(returns)}"]
    for variable in ("spawners", "juveniles"):
        if values := stock.of(variable):
            parts.append(f"{variable} {span(each.year for each in values)}")
    if not stock.shares:
        return "; ".join([*parts, "no ages"])
    return "; ".join([*parts, f"ages {', '.join(stock.ages)}{left_out(stock, ' (without {})')}"])


def left_out(stock: FoundStock, form: str) -> str:
    kept = stock.ages
    if not (rare := {age: share for age, share in stock.shares.items() if age not in kept}):
        return ""
    which = f"age {next(iter(rare))}" if len(rare) == 1 else f"{len(rare)} rare ages"
    return form.format(f"{which}, {sum(rare.values()):.1%} of recent returns")
