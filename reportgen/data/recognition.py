"""Work out from a table's structure which kind and layout of source would read it."""

from __future__ import annotations

import re
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.data.cells import is_number, parse_number, parse_year, unmarked
from reportgen.data.grid import Grid
from reportgen.data.layouts.monthly import month_number
from reportgen.data.layouts.registry import LAYOUTS, Layout, Reading
from reportgen.data.layouts.wide import AgesAcross
from reportgen.data.notation import looks_like_age
from reportgen.data.questions import Question
from reportgen.data.sheets import Sheet
from reportgen.data.tables import open_table
from reportgen.data.vocabulary import species_in, squeezed, units_in
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age
from reportgen.spec.validate import validate

_COUNTS = ("spawners", "juveniles", "recruits", "total_return", "escapement", "catch", "count")


@dataclass
class Guess:
    """A source's settings, and what its stocks should be told of what they measure."""

    kind: str
    layout: str
    options: dict[str, Any] = field(default_factory=dict)
    returns_are: str | None = None
    species: str | None = None


def recognise(sheet: Sheet, answers: Mapping[str, Any], main: bool = True) -> Guess:
    """A table that is not the `main` one may hold covariates. `answers` overrule any guess."""
    given = {key: value for key, value in answers.items() if key in AgesAcross.model_fields}
    shape = validate(AgesAcross, given)
    grid = open_table(sheet, shape)
    species, units = _species(grid), _stated_units(grid)
    if name := answers.get("layout"):
        kind = answers.get("kind") or next((k for k, each in LAYOUTS if each == name), "broods")
        guess = Guess(kind, name)
    else:
        guess = _known_format(grid) or _by_structure(grid, shape, species, answers, main)
    guess.species = species or guess.species
    if guess.kind != "covariates":
        guess.options.setdefault("units", units or "fish")
    fields = {*LAYOUTS.get((guess.kind, guess.layout), Layout).model_fields, "units"}
    columns = guess.options.get("columns", {}) | answers.get("columns", {})
    guess.options |= {key: value for key, value in answers.items() if key in fields}
    guess.options |= {"columns": columns} if columns else {}
    return guess


def _has(grid: Grid, *names: str) -> bool:
    return {squeezed(name) for name in names} <= set(map(squeezed, grid.header))


def _texts(grid: Grid, column: int) -> list[str]:
    return [text for row in grid.rows() if (text := row.text(column))]


def _number(grid: Grid, text: str) -> float:
    return parse_number(unmarked(text).rstrip("% "), grid.decimal_comma) or 0.0


def _species(grid: Grid) -> str | None:
    stated = [text for column in grid.candidates("species") for text in _texts(grid, column)]
    texts = (" ".join(stated), " ".join(grid.titles), grid.sheet or "", grid.path.stem)
    return next(filter(None, map(species_in, texts)), None)


def _stated_units(grid: Grid) -> str | None:
    """Units in a title or a note, or in the names of the columns of adult fish."""
    counts = {i for role in _COUNTS if role != "juveniles" for i in grid.candidates(role)}
    counts |= {i for i, name in enumerate(grid.header) if looks_like_age(name)}
    names = [grid.label(i) for i in counts]
    notes = [" ".join(cells) for _, cells in grid.skipped]
    about_adults = [
        text for text in (*grid.titles, *notes) if not re.search(r"(?i)smolt|fry|juvenile", text)
    ]
    return units_in(" ".join([*names, grid.captions])) or units_in(" ".join(about_adults))


def _known_format(grid: Grid) -> Guess | None:
    if _has(grid, "Stock_Abundance", "Run_Year"):
        measure = _texts(grid, grid.column("Stock_Abundance"))
        return Guess("broods", "forecastr", returns_are=measure[0].lower() if measure else None)
    if _has(grid, "production_stock_name", "num_recruits", "exclude_SR_modelling_recruits"):
        return Guess("broods", "psc_detailed", species="sockeye")
    if _has(grid, "PopID", "yr", "eff"):
        spawners = [_number(grid, text) for text in _texts(grid, grid.column("eff"))]
        units = "millions" if max(spawners, default=0) < 100 else "fish"
        return Guess("broods", "dfo_forecast", {"units": units}, species="sockeye")
    if _has(grid, "p50"):
        return Guess("forecasts", "tidy")
    if sum(month_number(name) is not None for name in grid.header if name[:1].isalpha()) == 12:
        name = re.sub(r"\W+", "_", grid.path.stem)[:24].strip("_")
        return Guess("covariates", "monthly", {"series": {name: "Jan-Dec"}})
    return None


def _by_structure(
    grid: Grid, shape: AgesAcross, species: str | None, answers: Mapping[str, Any], main: bool
) -> Guess:
    if (year := grid.role("brood_year", "return_year", "year")) is None:
        raise ReportgenError(
            f"no column is named for a year. The header has: {', '.join(grid.header[:16])}. If one "
            'holds years, name it with "--answer columns.brood_year=NAME" or '
            '"--answer columns.return_year=NAME". If the years run across, turn the table round.',
            grid.place,
        )
    meaning = next(role for role, column in grid.roles.items() if column == year)
    if grid.candidates("age") or (
        grid.candidates("freshwater_age") and grid.candidates("ocean_age")
    ):
        return _long(grid, year, meaning, answers)
    if ages := shape.ages(grid, Reading()):
        return _with_ages(grid, ages, year, meaning, answers)
    years = set(filter(None, map(parse_year, _texts(grid, year))))
    pink = species == "pink" or (len(years) > 3 and len({each % 2 for each in years}) == 1)
    one_age = {"age": 2} if pink else {}
    has = {role: grid.candidates(role) for role in _COUNTS}
    named_recruits = any(squeezed(grid.label(i)).startswith("rec") for i in has["recruits"])
    if meaning == "brood_year" or (meaning == "year" and has["spawners"] and named_recruits):
        return Guess("broods", "wide", one_age if has["recruits"] else {}, None, _pink(pink))
    if has["escapement"] and has["catch"] and (pink or "age" in answers):
        return Guess("broods", "catch_escapement", one_age, None, _pink(pink))
    if has["total_return"] or (has["escapement"] and has["catch"]):
        return Guess("returns", "tidy", species=_pink(pink))
    for role in ("escapement", "catch", "count"):
        if len(has[role]) == 1 and (main or role != "count"):
            columns = {"columns": {"total_return": grid.label(has[role][0])}}
            return Guess("returns", "tidy", columns, None if role == "count" else role, _pink(pink))
    if not main:
        return Guess("covariates", "tidy")
    raise _which_column(grid)


def _pink(pink: bool) -> str | None:
    return "pink" if pink else None


def _which_column(grid: Grid) -> ReportgenError:
    numeric = [i for i in grid.free_columns() if any(map(is_number, _texts(grid, i)))]
    if not numeric:
        return ReportgenError("no column beside the year holds numbers.", grid.place)
    return Question(
        "No column is named for a return, an escapement or an age. Which holds each year's "
        "return? (A file of covariates goes in a second --from, after the file of fish.)",
        "columns.total_return",
        {grid.label(i): "" for i in numeric},
        grid.place,
    )


def _which_year(grid: Grid, year: int, answers: Mapping[str, Any]) -> str:
    choices = {
        "brood": "the year in which the parents spawned",
        "return": "the year in which the fish came back",
    }
    if answers.get("year") not in choices:
        raise Question(
            f'Which year is in the column "{grid.label(year)}"?', "year", choices, grid.place
        )
    return f"{answers['year']}_year"


def _long(grid: Grid, year: int, meaning: str, answers: Mapping[str, Any]) -> Guess:
    columns = {}
    if meaning == "year":
        columns[_which_year(grid, year, answers)] = grid.label(year)
    if not grid.candidates("count"):
        for role in ("return_year", "age", "freshwater_age", "ocean_age", "stock", "spawners"):
            grid.role(role)
        if len(free := grid.free_columns()) != 1:
            choices = {grid.label(i): "" for i in [*free, *grid.candidates("escapement")]}
            choices |= {grid.label(grid.roles["spawners"]): ""} if "spawners" in grid.roles else {}
            asked = "Which column holds the number of fish of each age?"
            raise Question(asked, "columns.count", choices, grid.place)
        columns["count"] = grid.label(free[0])
    return Guess("broods", "long", {"columns": columns} if columns else {})


def _with_ages(
    grid: Grid, ages: dict[int, str], year: int, meaning: str, answers: Mapping[str, Any]
) -> Guess:
    rows = [(row, sum(_number(grid, row.text(i)) for i in ages)) for row in grid.rows()]
    sums = [summed for _, summed in rows if summed]
    if sums and any(sum(abs(s / n - 1) <= 0.03 for s in sums) >= 0.7 * len(sums) for n in (1, 100)):
        if meaning == "brood_year":
            raise ReportgenError(
                "the ages are shares of each brood, not numbers of fish. Multiply them by the "
                "brood's total, or give the shares by return year with its catch and escapement.",
                grid.place,
            )
        return Guess("broods", "catch_escapement")
    if meaning == "year" and "year" not in answers:
        meaning = _year_from_shape(grid, ages, year) or meaning
    if meaning == "brood_year":
        return Guess("broods", "wide")
    # Where some ages are left out, those that are given are not the run.
    totals = grid.candidates("total_return")[:1]
    stated = [(s, t) for row, s in rows for i in totals if s and (t := _number(grid, row.text(i)))]
    if stated and statistics.median(summed / total for summed, total in stated) < 0.9:
        return Guess("returns", "tidy")
    if meaning == "year":
        meaning = _which_year(grid, year, answers)
    return Guess("broods", "wide" if meaning == "brood_year" else "by_return_year")


def _year_from_shape(grid: Grid, ages: dict[int, str], year: int) -> str | None:
    """In a brood table each older age stops a row sooner. A table of returns is named as one."""
    last: dict[int, int] = {}
    for row in grid.rows():
        for column, age in ages.items():
            if _number(grid, row.text(column)) and (found := parse_year(row.text(year))):
                last[total_age(age)] = max(last.get(total_age(age), 0), found)
    ends = [age + found for age, found in last.items()]
    on_diagonal = max(map(ends.count, ends), default=0)
    on_row = max(map(list(last.values()).count, last.values()), default=0)
    words = " ".join((*grid.titles, grid.captions, grid.sheet or "", *grid.header)).lower()
    says_brood = re.search(r"brood|recruit|r/s\b", words)
    if on_diagonal > on_row or (says_brood and on_diagonal == on_row):
        return "brood_year"
    says_return = re.search(r"(?<![a-z])(run|catch|harvest|calendar|(return|run) year)", words)
    return "return_year" if says_return and not says_brood and on_row > on_diagonal else None
