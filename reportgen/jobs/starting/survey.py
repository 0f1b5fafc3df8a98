"""Read files that no spec describes yet, and find their sources, stocks and forecast year."""

from __future__ import annotations

import re
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reportgen.data.dataset import Observation
from reportgen.data.framing import has_years
from reportgen.data.grid import Grid
from reportgen.data.layouts.registry import LAYOUTS, Reading
from reportgen.data.placeholders import placeholders
from reportgen.data.questions import Question
from reportgen.data.recognition import EACH, NONE, Guess, recognise
from reportgen.data.sheets import Sheet, read_sheets
from reportgen.data.tables import layout_of, open_table
from reportgen.data.vocabulary import YEAR_ROLES, plain_name, species_in, squeezed
from reportgen.errors import ReportgenError, raise_all, shown
from reportgen.spec.ages import age_order, total_age
from reportgen.spec.load import unknown
from reportgen.spec.sources import Source
from reportgen.spec.validate import validate

Ask = Callable[[Question], str]
_UNNAMED_SHEET = re.compile(r"(sheet|feuille?|table|data)\W*\d*", re.IGNORECASE)
_TOPIC = re.compile(
    r"(?:(?:broods?|tables?|data|total|runs?|returns?|escapements?|spawners|catch|harvest|ages?|by"
    r"|at|and|size|summary|inputs?|adults?|recruits?|raw|final|all|stocks|sheet\d*|\d{4})(?:_|$))+"
)
"""A sheet that is named for what it holds, and not for a stock."""
_ALL_STOCKS = re.compile(r"(grand )?totals?|all( stocks)?|sum", re.IGNORECASE)
MINOR = 0.005
"""An age with less than this part of the recent returns may be left out of the forecast."""
_RECENT_YEARS, _FEW_AGES = 20, 5


@dataclass
class Table:
    """One sheet, or a text file, as it was understood."""

    grid: Grid
    guess: Guess
    reading: Reading


@dataclass
class FoundFile:
    path: Path
    sheet_count: int
    tables: list[Table] = field(default_factory=list)
    passed_over: dict[str, str] = field(default_factory=dict)
    """Why each other sheet was not read."""


@dataclass
class FoundStock:
    name: str
    values: list[Observation] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)

    def of(self, variable: str) -> list[Observation]:
        return [each for each in self.values if each.variable == variable]

    @property
    def is_total(self) -> bool:
        return bool(_ALL_STOCKS.fullmatch(self.name))

    @property
    def is_named_for_file(self) -> bool:
        return any("stock" in table.guess.options for table in self.tables)

    @property
    def species(self) -> str | None:
        stated = (table.guess.species for table in self.tables)
        return species_in(self.name) or next(filter(None, stated), None)

    @property
    def returns_are(self) -> str | None:
        return next(filter(None, (table.guess.returns_are for table in self.tables)), None)

    @property
    def counts_females(self) -> bool:
        for table in self.tables:
            column = table.grid.roles.get("spawners")
            name = "" if column is None else squeezed(table.grid.label(column))
            if table.guess.layout == "psc_detailed" or re.search(r"efs|^eff", name):
                return True
        return False

    @property
    def shares(self) -> dict[str, float]:
        """Each age's part of the recent returns."""
        recruits = self.of("recruits")
        since = max((each.date for each in recruits if each.value), default=0) - _RECENT_YEARS
        sums = dict.fromkeys(sorted({each.age for each in recruits}, key=age_order), 0.0)
        for each in recruits:
            sums[each.age] += each.value * (each.date > since)
        return {age: value / (sum(sums.values()) or 1) for age, value in sums.items()}

    @property
    def ages(self) -> list[str]:
        """Rare ages are left out where there are many, or where their record has gaps."""
        shares, dates = self.shares, defaultdict(set)
        for each in self.of("recruits"):
            dates[each.age].add(each.date)
        main = dates[self.main_age or ""]
        return [
            age
            for age, share in shares.items()
            if share >= MINOR
            or not any(shares.values())
            or (
                share
                and len(shares) <= _FEW_AGES
                and max(main - dates[age], default=0) < min(main) + 4
            )
        ]

    @property
    def main_age(self) -> str | None:
        shares = self.shares
        return max(shares, key=shares.__getitem__, default=None)

    @property
    def cycle(self) -> int:
        """Two for pinks, and four for sockeye of which three in four return at that age."""
        ages = {total_age(age) for age in self.shares}
        if self.species == "pink" or ages == {2}:
            return 2
        at_four = sum(share for age, share in self.shares.items() if total_age(age) == 4)
        return 4 if self.species == "sockeye" and at_four >= 0.75 else 1

    @property
    def next_year(self) -> int:
        """The year of the run after the last one counted."""
        main = self.main_age
        counted = [
            each.date
            for each in self.values
            if each.age == main
            or each.variable == "total_return"
            or (each.variable in ("spawners", "escapement") and each.value)
        ] or [each.date for each in self.values]
        one_line = self.cycle == 2 and len({year % 2 for year in counted}) == 1
        return max(counted) + 1 + one_line


def survey(
    path: Path, content: bytes, answers: Mapping[str, Any], ask: Ask, main: bool
) -> FoundFile:
    """A question is asked once for the whole file."""
    sheets, answers = read_sheets(path, content), dict(answers)
    found = FoundFile(path, sum(bool(sheet.rows) for sheet in sheets))
    wanted = answers.pop("sheet", None)
    if wanted is not None and wanted not in [sheet.name for sheet in sheets]:
        raise unknown("sheet", wanted, filter(None, (sheet.name for sheet in sheets)))
    years = [name for role, name in answers.get("columns", {}).items() if role in YEAR_ROLES]
    faults, read = [], []
    for sheet in [each for each in sheets if each.rows] or sheets[:1]:
        name = sheet.name or ""
        if wanted not in (None, name):
            found.passed_over[name] = "another sheet was chosen"
        elif not sheet.visible and not wanted:
            found.passed_over[name] = "it is hidden"
        elif found.sheet_count > 1 and not has_years(sheet, years):
            found.passed_over[name] = "it has no column of years"
        else:
            try:
                alone = found.sheet_count == 1 or bool(wanted)
                read.append((sheet, _read(sheet, answers, ask, main, alone)))
            except Unanswered:
                raise
            except ReportgenError as fault:
                faults.append(fault)
                found.passed_over[name] = str(fault).removeprefix(f"{sheet.place}: ")
    _choose(found, read, answers)
    if not found.tables:
        raise_all(faults)
        raise ReportgenError(
            'no sheet has a header with a column of years, such as "Brood year" or "Year".',
            shown(path),
        )
    return found


def _choose(found: FoundFile, read: list[tuple[Sheet, Table]], answers: dict[str, Any]) -> None:
    """Keep each table that adds something. Those with ages come first, and part of a run last."""

    def rank(table: Table) -> tuple[bool, bool]:
        return table.guess.kind != "broods", bool(table.guess.returns_are)

    by_sheet = any(
        not _is_topic(sheet.name or "") and table.guess.kind == "broods" for sheet, table in read
    )
    seen, kept = set[tuple[str, str, int, str]](), list[Table]()
    for sheet, table in sorted(read, key=lambda each: rank(each[1])):
        name, stock = sheet.name or "", table.guess.options.get("stock")
        has_returns = any(key[0] == stock and key[1] != "spawners" for key in seen)
        if has_returns and (table.guess.kind, table.guess.returns_are) == ("returns", "escapement"):
            spawners = {"layout": "wide", "columns": {"spawners": _counted(table)}}
            table = _attempt(sheet, answers | spawners, main=True, alone=False)
        keys = {each.key for each, _ in table.reading.observations}
        if by_sheet and stock and _is_topic(name) and "stock" not in answers:
            found.passed_over[name] = "it is not named for a stock, as other sheets are"
        elif has_returns and table.guess.returns_are:
            found.passed_over[name] = "it holds a part of the run that another sheet gives"
        elif keys & seen:
            found.passed_over[name] = "it repeats values of another sheet"
        else:
            kept.append(table)
            seen |= keys
    order = [sheet.name for sheet, _ in read]
    found.tables = sorted(kept, key=lambda table: order.index(table.grid.sheet))


def _counted(table: Table) -> str:
    return table.grid.label(table.grid.roles["total_return"])


class Unanswered(ReportgenError):
    """A question that there is nobody to put to."""


def _read(sheet: Sheet, answers: dict[str, Any], ask: Ask, main: bool, alone: bool) -> Table:
    while True:
        try:
            return _attempt(sheet, answers, main, alone)
        except Question as question:
            if question.key == "columns.total_return" and not alone:
                raise ReportgenError("no column is named for fish.", sheet.place) from None
            add_answer(answers, question.key, ask(question))


def add_answer(answers: dict[str, Any], key: str, text: str) -> None:
    outer, _, inner = key.partition(".")
    known = {name for shape in LAYOUTS.values() for name in shape.model_fields}
    if outer not in (allowed := {*known, "kind", "layout", "units", "year", "freshwater"}):
        raise unknown("question or option", outer, sorted(allowed))
    if bool(inner) != (outer in ("columns", "age_columns", "series", "juveniles_by_stock")):
        raise ReportgenError(
            f'write an answer as "notation=european" or "columns.spawners=ESC", not "{key}".'
        )
    if (key, text) == ("columns.total_return", EACH):
        outer, inner, text = "layout", "", "by_stock"
    if (key, text) == ("columns.catch", NONE):
        answers["catch"] = []
        return
    value: Any = int(text) if text.isdecimal() and outer in ("age", "header_row") else text
    if outer in ("ignore", "missing", "skip_rows", "catch"):
        value = [*answers.get(outer, ()), int(text) if text.isdecimal() else text]
    answers[outer] = {**answers.get(outer, {}), inner: value} if inner else value


def _attempt(sheet: Sheet, answers: Mapping[str, Any], main: bool, alone: bool) -> Table:
    guess = recognise(sheet, answers, main)

    def opened() -> tuple[Source, Grid]:
        stated = {"kind": guess.kind, "layout": guess.layout, "file": sheet.path.name}
        source = validate(Source, stated | guess.options)
        return source, open_table(sheet, layout_of(source))

    source, grid = opened()
    named = sheet.name and not (
        (alone and _UNNAMED_SHEET.fullmatch(sheet.name)) or _is_topic(sheet.name)
    )
    takes_stock = "stock" in type(layout_of(source)).model_fields
    if takes_stock and not named and not grid.candidates("stock") and "stock" not in answers:
        guess.options["stock"] = " ".join(sheet.path.stem.split())
        source, grid = opened()
    reading = layout_of(source).read(grid, source)
    if not reading.observations and not reading.issued:
        raise_all([*grid.faults, *(fault for _, fault in reading.unreadable)])
        raise ReportgenError("this table has a header, but no numbers under it.", grid.place)
    return Table(grid, guess, reading)


def _is_topic(name: str) -> bool:
    other = _UNNAMED_SHEET.fullmatch(name) or _ALL_STOCKS.fullmatch(name)
    return bool(_TOPIC.fullmatch(plain_name(name))) and not other


def stocks_of(files: list[FoundFile], year: int | None) -> list[FoundStock]:
    """Names that differ only in case, spaces or underscores are one stock."""
    stocks: dict[str, FoundStock] = {}
    for table in (table for file in files for table in file.tables):
        values = [each for each, _ in table.reading.observations if each.stock]
        shape = LAYOUTS[table.guess.kind, table.guess.layout]
        unborn = placeholders(values, year) if shape.has_placeholders else set()
        by_name: dict[str, list[Observation]] = defaultdict(list)
        for each in values:
            by_name[str(each.stock)] += [] if each in unborn else [each]
        for name, kept in by_name.items():
            key = plain_name(name) if re.fullmatch(r"[\w ]+", name) else name.casefold()
            stock = stocks.setdefault(key, FoundStock(name))
            stock.values += kept
            stock.tables.append(table)
    return [stock for stock in stocks.values() if stock.values]


def forecast_year(files: list[FoundFile], stocks: list[FoundStock]) -> tuple[int, str]:
    """The year, and the reason for it."""
    tables = (table for file in files for table in file.tables)
    if stated := [table.reading.forecast_year for table in tables if table.reading.forecast_year]:
        return max(stated), "as the file states"
    years = [stock.next_year for stock in stocks]
    lately = [year for year in years if year >= max(years) - 2]
    return max(statistics.multimode(lately)), "the first run that is not yet counted"


def unit_doubts(files: list[FoundFile], stocks: list[FoundStock]) -> Iterator[str]:
    for stock in stocks:
        spawners = [each.value for each in stock.of("spawners") if each.value]
        returns = [o.value for o in stock.of("recruits") if o.value and o.age == stock.main_age]
        if spawners and returns and len(stock.tables) == 1:
            ratio = statistics.median(returns) / statistics.median(spawners)
            if not 1 / 150 < ratio < 150:
                yield (
                    f'the spawners and returns of "{stock.name}" seem to be in different units. '
                    'If so, list the file twice, each time with its own "id", "units" and "ignore".'
                )
    for table in (table for file in files for table in file.tables):
        units = table.guess.options.get("units")
        values = sorted(
            each.value
            for each, _ in table.reading.observations
            if each.stock and each.value and each.variable != "juveniles"
        )
        if not values:
            continue
        large = values[int(0.9 * (len(values) - 1))]
        fractions = sum(value != int(value) for value in values) / len(values)
        if units == "fish" and (large < 20 or (large < 3000 and fractions > 0.5)):
            yield (
                f"{table.grid.place}: these values do not look like fish: nine in ten are at most "
                f'{large:,.4g}. If they are thousands or millions, change "units" in the spec.'
            )
        elif large * {"thousands": 1e3, "millions": 1e6}.get(str(units), 1) > 2e8:
            yield (
                f"{table.grid.place}: read as {units}, these values are more than any run of "
                'salmon. Check "units" in the spec.'
            )
