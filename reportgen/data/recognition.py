"""Work out from a table's structure which kind and layout of source would read it."""

from __future__ import annotations

import re
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.data.cells import is_number, parse_year
from reportgen.data.grid import Grid
from reportgen.data.layouts.age_sets import add_up_to_one, by_part, part_of_run
from reportgen.data.layouts.catches import has_catch
from reportgen.data.layouts.monthly import month_number
from reportgen.data.layouts.registry import LAYOUTS, Layout, Reading
from reportgen.data.layouts.wide import AgesAcross
from reportgen.data.notation import looks_like_age, winters_at_sea
from reportgen.data.questions import Question
from reportgen.data.sheets import Sheet
from reportgen.data.tables import open_table
from reportgen.data.vocabulary import COUNT_ROLES, YEAR_ROLES, species_in, squeezed, units_in
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age
from reportgen.spec.validate import validate

EACH, NONE = "each", "none"
"""The answers that a table has a column for each stock, and that it has none for the catch."""
_NOT_A_STOCK = re.compile(r"sex|week|day|date|period|gear|fishery")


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
    grid = open_table(sheet, validate(AgesAcross, given))
    found = _ages_at_sea(grid, answers) | _stock_column(grid, answers)
    answers, shape = {**answers, **found}, validate(AgesAcross, given | found)
    grid = open_table(sheet, shape) if found else grid
    species, units = _species(grid), _stated_units(grid)
    if name := answers.get("layout"):
        kind = answers.get("kind") or next((k for k, each in LAYOUTS if each == name), "broods")
        guess = Guess(kind, name)
    else:
        guess = _known_format(grid) or _by_structure(grid, shape, species, answers, main)
    guess.species = species or guess.species
    if answers.get("catch") == []:
        guess.returns_are = "escapement"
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


def _species(grid: Grid) -> str | None:
    stated = [text for column in grid.candidates("species") for text in _texts(grid, column)]
    texts = (" ".join(stated), " ".join(grid.titles), grid.sheet or "", grid.path.stem)
    return next(filter(None, map(species_in, texts)), None)


def _stated_units(grid: Grid) -> str | None:
    """Units in a title or a note, or in the names of the columns of adult fish."""
    counts = {i for role in COUNT_ROLES if role != "juveniles" for i in grid.candidates(role)}
    counts |= {i for i, name in enumerate(grid.header) if looks_like_age(name)}
    names = [grid.label(i) for i in counts]
    notes = [" ".join(cells) for _, cells in grid.skipped]
    about_adults = [
        text for text in (*grid.titles, *notes) if not re.search(r"(?i)smolt|fry|juvenile", text)
    ]
    return units_in(" ".join([*names, grid.captions])) or units_in(" ".join(about_adults))


def _ages_at_sea(grid: Grid, answers: Mapping[str, Any]) -> dict[str, Any]:
    names = [grid.label(i) for i in grid.free_columns()]
    at_sea = {name: n for name in names if (n := winters_at_sea(name)) is not None}
    if len(at_sea) < 2 or "age_columns" in answers or any(map(looks_like_age, names)):
        return {}
    choices = {"0": "as chum and fall Chinook do", "1": "as most yearling smolts do", "2": ""}
    if (fresh := answers.get("freshwater")) not in (*choices, "3"):
        raise Question(
            f'"{next(iter(at_sea))}" counts only winters at sea. How many do these fish spend in '
            "fresh water after they hatch?",
            "freshwater",
            choices,
            grid.place,
        )
    return {"age_columns": {name: f"{fresh}.{n}" for name, n in at_sea.items()}}


def _stock_column(grid: Grid, answers: Mapping[str, Any]) -> dict[str, Any]:
    """Where years repeat and no column is named for a stock, the one that tells the rows apart."""
    roles = (*YEAR_ROLES, "age", "freshwater_age", "ocean_age", "month")
    keys = [column for role in roles for column in grid.candidates(role)]
    if grid.candidates("stock") or "stock" in answers or not keys:
        return {}
    rows = list(grid.rows())
    dates = [tuple(map(row.text, keys)) for row in rows]
    if len(set(dates)) > 0.75 * len(rows):
        return {}
    found = []
    for column in (
        i for i in grid.free_columns() if not _NOT_A_STOCK.search(squeezed(grid.label(i)))
    ):
        names = [row.text(column) for row in rows]
        apart = len(set(zip(names, dates, strict=True))) >= 0.95 * len(rows)
        if apart and all(names) and len(set(names)) <= len(rows) / 3:
            found.append((is_number(names[0]), column))
    if not found:
        return {}
    return {"columns": {**answers.get("columns", {}), "stock": grid.label(min(found)[1])}}


def _known_format(grid: Grid) -> Guess | None:
    if _has(grid, "Stock_Abundance", "Run_Year"):
        measure = _texts(grid, grid.column("Stock_Abundance"))
        return Guess("broods", "forecastr", returns_are=measure[0].lower() if measure else None)
    if _has(grid, "production_stock_name", "num_recruits", "exclude_SR_modelling_recruits"):
        return Guess("broods", "psc_detailed", species="sockeye")
    if _has(grid, "PopID", "yr", "eff"):
        spawners = [row.glance(grid.column("eff")) for row in grid.rows()]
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
            '"--answer columns.return_year=NAME".',
            grid.place,
        )
    meaning = next(role for role, column in grid.roles.items() if column == year)
    if grid.candidates("age") or (
        grid.candidates("freshwater_age") and grid.candidates("ocean_age")
    ):
        return _long(grid, year, meaning, answers)
    if meaning != "brood_year" and by_part(grid, shape.age_sets(grid, Reading())):
        return Guess("broods", "catch_escapement")
    if ages := shape.ages(grid, Reading()):
        return _with_ages(grid, ages, year, meaning, answers)
    years = set(filter(None, map(parse_year, _texts(grid, year))))
    pink = species == "pink" or (len(years) > 3 and len({each % 2 for each in years}) == 1)
    one_age = {"age": 2} if pink else {}
    has = {role: grid.candidates(role) for role in COUNT_ROLES}
    named_recruits = any(squeezed(grid.label(i)).startswith("rec") for i in has["recruits"])
    if meaning == "brood_year" or (meaning == "year" and has["spawners"] and named_recruits):
        return Guess("broods", "wide", one_age if has["recruits"] else {}, None, _pink(pink))
    has["catch"] = has["catch"] or grid.candidates("fishery")
    if has["escapement"] and has_catch(grid) and (pink or "age" in answers):
        return Guess("broods", "catch_escapement", one_age, None, _pink(pink))
    if has["total_return"] or (has["escapement"] and has_catch(grid)):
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


def _numeric(grid: Grid) -> list[int]:
    return [i for i in grid.free_columns() if any(map(is_number, _texts(grid, i)))]


def _which_column(grid: Grid, each: bool = True) -> ReportgenError:
    if not (numeric := _numeric(grid)):
        return ReportgenError("no column beside the year holds numbers.", grid.place)
    return Question(
        "No column is named for a return, an escapement or an age. Which holds each year's "
        "return? (A file of covariates goes in a second --from, after the file of fish.)",
        "columns.total_return",
        {grid.label(i): "" for i in numeric}
        | ({EACH: "every column is a stock"} if each and len(numeric) > 1 else {}),
        grid.place,
    )


def _which_year(grid: Grid, year: int, answers: Mapping[str, Any], asked: str = "") -> str:
    choices = {
        "brood": "the year in which the parents spawned",
        "return": "the year in which the fish came back",
    }
    if answers.get("year") not in choices:
        asked = asked or f'Which year is in the column "{grid.label(year)}"?'
        raise Question(asked, "year", choices, grid.place)
    return f"{answers['year']}_year"


def _long(grid: Grid, year: int, meaning: str, answers: Mapping[str, Any]) -> Guess:
    columns = {}
    if meaning == "year" and (grid.candidates("fishery") or grid.candidates("catch")):
        meaning = "return_year"
        columns[meaning] = grid.label(year)
    if meaning == "year":
        meaning = _which_year(grid, year, answers)
        columns[meaning] = grid.label(year)
    returned = [year] if meaning == "return_year" else grid.candidates("return_year")

    def by_age(role: str) -> bool:
        """Whether the role's column differs between the rows of a year."""
        keys = [*grid.candidates("stock")[:1], *returned[:1]]
        cells = {
            (*map(row.text, keys), text)
            for column in grid.candidates(role)[:1]
            for row in grid.rows()
            if (text := row.text(column))
        }
        return len(cells) > 1.5 * len({each[:-1] for each in cells})

    if returned and "count" not in answers.get("columns", {}):
        has_parts = grid.candidates("escapement") and has_catch(grid)
        has_run = grid.candidates("total_return") or has_parts
        shared = grid.candidates("share") and has_run and not by_age("total_return")
        if shared or (has_parts and by_age("escapement") and not grid.candidates("share")):
            return Guess("broods", "long_catch_escapement", {"columns": columns} if columns else {})
    if not grid.candidates("count"):
        for role in ("return_year", "age", "freshwater_age", "ocean_age", "stock", "spawners"):
            grid.role(role)
        if len(free := grid.free_columns()) != 1:
            offered = [*_numeric(grid), *grid.candidates("escapement")]
            choices = {grid.label(i): "" for i in offered}
            choices |= {grid.label(grid.roles["spawners"]): ""} if "spawners" in grid.roles else {}
            asked = "Which column holds the number of fish of each age?"
            raise Question(asked, "columns.count", choices, grid.place)
        columns["count"] = grid.label(free[0])
    return Guess("broods", "long", {"columns": columns} if columns else {})


def _with_ages(
    grid: Grid, ages: dict[int, str], year: int, meaning: str, answers: Mapping[str, Any]
) -> Guess:
    rows = [(row, sum(map(row.glance, ages))) for row in grid.rows()]
    if add_up_to_one(grid, ages):
        return _with_shares(grid, meaning, answers)
    # With both years in a row, the ages may belong to either.
    returned = grid.candidates("return_year") if meaning == "brood_year" else []
    if returned and ("year" in answers or not _year_from_shape(grid, ages, year, by_words=False)):
        asked = f'Do the ages go by "{grid.label(year)}" or "{grid.label(returned[0])}"?'
        meaning = _which_year(grid, year, answers, asked)
    if meaning == "year" and "year" not in answers:
        meaning = _year_from_shape(grid, ages, year) or meaning
    if meaning == "brood_year":
        return Guess("broods", "wide")
    # Where some ages are left out, those that are given are not the run.
    totals = grid.candidates("total_return")[:1]
    parts = [
        *grid.candidates("escapement")[:1],
        *(grid.candidates("catch")[:1] or grid.candidates("fishery")),
    ]
    totals = totals or (parts if len(parts) > 1 and not part_of_run(grid, ages) else [])
    stated = [s / t for row, s in rows if s and (t := sum(map(row.glance, totals)))]
    if stated and (part := statistics.median(stated)) < 0.9:
        if part < 0.2 and len(ages) > 1 and _are_samples(grid, answers):
            return Guess("broods", "catch_escapement", {"ages_are": "samples"})
        return Guess("returns", "tidy")
    if meaning == "year":
        meaning = _which_year(grid, year, answers)
    name = "wide" if meaning == "brood_year" else "by_return_year"
    return Guess("broods", name, returns_are=part_of_run(grid, ages))


def _are_samples(grid: Grid, answers: Mapping[str, Any]) -> bool:
    choices = {
        "samples": "the fish that were aged, whose shares apply to the whole run",
        "other": "something else, so use only the totals",
    }
    if answers.get("ages_are") not in choices:
        asked = "The ages add up to a small part of each year's run. What do they count?"
        raise Question(asked, "ages_are", choices, grid.place)
    return bool(answers["ages_are"] == "samples")


def _with_shares(grid: Grid, meaning: str, answers: Mapping[str, Any]) -> Guess:
    if meaning == "brood_year":
        if not grid.candidates("recruits"):
            raise ReportgenError(
                "the ages are shares of each brood, and no column has the brood's total. If one "
                'does, name it with "--answer columns.recruits=NAME".',
                grid.place,
            )
        return Guess("broods", "wide", {"ages_are": "shares"})
    if grid.candidates("total_return") or "catch" in answers:
        return Guess("broods", "catch_escapement")
    if grid.role("escapement") is None:
        raise _which_column(grid, each=False)
    if has_catch(grid):
        return Guess("broods", "catch_escapement")
    if others := _numeric(grid):
        choices = {grid.label(i): "" for i in others} | {NONE: "forecast the escapement"}
        raise Question("Which column holds the catch?", "columns.catch", choices, grid.place)
    return Guess("broods", "catch_escapement", {"catch": []}, "escapement")


def _year_from_shape(
    grid: Grid, ages: dict[int, str], year: int, by_words: bool = True
) -> str | None:
    """In a brood table each older age stops a row sooner. A table of returns is named as one."""
    last: dict[int, int] = {}
    for row in grid.rows():
        for column, age in ages.items():
            if row.glance(column) and (found := parse_year(row.text(year))):
                last[total_age(age)] = max(last.get(total_age(age), 0), found)
    ends = [age + found for age, found in last.items()]
    on_diagonal = max(map(ends.count, ends), default=0)
    on_row = max(map(list(last.values()).count, last.values()), default=0)
    words = " ".join((*grid.titles, grid.captions, grid.sheet or "", *grid.header)).lower()
    words = words if by_words else ""
    says_brood = re.search(r"brood|recruit|r/s\b", words)
    if on_diagonal > on_row or (says_brood and on_diagonal == on_row):
        return "brood_year"
    says_return = re.search(r"(?<![a-z])(run|catch|harvest|calendar|(return|run) year)", words)
    return "return_year" if says_return and not says_brood and on_row > on_diagonal else None
