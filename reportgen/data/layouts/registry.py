"""What a file layout is, and the list of them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, ClassVar, Literal, TypeVar

from pydantic import Field

from reportgen.data.dataset import IssuedForecast, Observation, UserTable
from reportgen.data.grid import Grid, Row
from reportgen.data.vocabulary import names_a_year
from reportgen.errors import ReportgenError
from reportgen.notes import Note
from reportgen.spec.fields import Id, Label, Labels, Settings, Text
from reportgen.spec.sources import Source

RowNumber = Annotated[int, Field(ge=1)]


@dataclass(frozen=True)
class Mismatch:
    """A total that its parts do not add up to."""

    stock: str
    stated: float
    summed: float
    row: Row
    parts: tuple[tuple[str, int, str], ...] = ()
    """The variable, year and age of each value in it."""


@dataclass
class Reading:
    """What one table held. Stocks still have the file's names, and counts the file's units."""

    observations: list[tuple[Observation, Row]] = field(default_factory=list)
    issued: list[IssuedForecast] = field(default_factory=list)
    tables: list[UserTable] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)
    unreadable: list[tuple[Observation, ReportgenError]] = field(default_factory=list)
    """Cells that are faults unless the spec replaces or excludes them."""
    notation: str | None = None
    forecast_year: int | None = None
    fisheries: list[str] | None = None
    """The columns that were added up to give the catch."""

    def keep(self, row: Row, stock: str, variable: str, year: int, age: str, value: float) -> None:
        """Keep a value that was worked out from a row."""
        self.observations.append((Observation(stock, variable, year, age, value), row))

    def take(
        self, row: Row, column: int | None, stock: str, variable: str, year: int, age: str = ""
    ) -> float | None:
        """Keep a cell's value, if it has one. A stock's values are counts; a covariate has none."""
        faults = len(row.grid.faults)
        value = row.count(column) if stock else row.value(column)
        found = Observation(stock, variable, year, age, math.nan if value is None else value)
        if len(row.grid.faults) > faults:
            self.unreadable.append((found, row.grid.faults.pop()))
        elif value is not None:
            self.observations.append((found, row.at(column)))
        return value


class Layout(Settings):
    """A way of laying out one kind of data. Its fields are the options that a source may give."""

    reports_unused_columns: ClassVar[bool] = True
    has_placeholders: ClassVar[bool] = False
    """Whether its zeros may stand for returns that are still to come."""

    columns: dict[Text, Label] = Field(default_factory=dict)
    ignore: Labels = ()
    sheet: Labels = ()
    header_row: RowNumber | None = None
    skip_rows: tuple[RowNumber, ...] = ()
    decimal: Literal["point", "comma"] | None = None
    missing: Labels = ()

    def read(self, grid: Grid, source: Source) -> Reading:
        raise NotImplementedError


class StockLayout(Layout):
    """Stocks are named by a column, or else by the source's `stock`, or else by their sheets."""

    stock: Id | None = None

    def stock_reader(self, grid: Grid) -> Callable[[Row], str]:
        column = grid.role("stock")
        if column is None and not (self.stock or grid.sheet):
            raise ReportgenError(
                'there is no column "stock". If the file is about one stock, add "stock:" with its '
                'id to the source; if not, add "columns: {stock: the name of the column}".',
                grid.place,
            )
        spellings: dict[str, str] = {}

        def spelt(name: str) -> str:
            """A name as it was first written, whatever its case or a full stop after it."""
            name = re.sub(r"^(\d+)\.0$", r"\1", name)
            return spellings.setdefault(name.casefold().removesuffix("."), name)

        names = {row.number: spelt(row.text(column)) for row in grid.rows()}
        if set(Counter(filter(None, names.values())).values()) == {1} and not self.stock:
            # Each name is written once, at the top of its rows, as merged cells leave it.
            above = ""
            names = {number: (above := name or above) for number, name in names.items()}
        default = self.stock or (grid.sheet if column is None else "")
        for species in grid.candidates("species")[:1]:
            pairs = {(names[row.number], row.text(species).lower()) for row in grid.rows()}
            named = [name for name, kind in pairs if kind]
            if len(set(named)) < len(named):
                # One river's sockeye and chum are two stocks.
                grid.roles["species"] = grid.use(species)
                names = {
                    row.number: f"{names[row.number] or default} {row.text(species)}".strip()
                    for row in grid.rows()
                }
        for origin in grid.candidates("origin")[:1]:
            if _shares_years(grid, names, origin):
                grid.roles["origin"] = grid.use(origin)
                names = {
                    row.number: f"{names[row.number] or default} {row.text(origin)}".strip()
                    for row in grid.rows()
                }

        def stock_of(row: Row) -> str:
            if not (name := names[row.number] or default or ""):
                row.fault(column, "the stock's name is missing. Fill it in on every row.")
            return name

        return stock_of


def _shares_years(grid: Grid, stocks: dict[int, str], origin: int) -> bool:
    """Whether a stock has rows of two origins in one year, as for hatchery and wild fish."""
    years = [i for i, name in enumerate(grid.header) if names_a_year(name)]
    rows = {
        (stocks[row.number], *map(row.text, years), row.text(origin).casefold())
        for row in grid.rows()
        if row.text(origin)
    }
    return bool(years) and len({row[:-1] for row in rows}) < len(rows)


LAYOUTS: dict[tuple[str, str], type[Layout]] = {}
L = TypeVar("L", bound=type[Layout])


def layout(kind: str, name: str) -> Callable[[L], L]:
    def register(cls: L) -> L:
        if (kind, name) in LAYOUTS:
            raise ValueError(f"the {kind} layout {name!r} is registered twice")
        LAYOUTS[kind, name] = cls
        return cls

    return register
