"""The data in tidy form, whatever file they came from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from reportgen.notes import Note
from reportgen.spec.ages import total_age

Status = Literal["", "preliminary", "excluded"]
STOCK_VARIABLES = ("spawners", "juveniles", "recruits", "total_return", "escapement")
EDITION = "edition"
"""The source of a forecast that comes from an issued edition of the same report."""


class Observation(NamedTuple):
    """One value. `year` is the brood year of spawners, juveniles and recruits.

    A covariate has no stock, and its column's name as the variable.
    """

    stock: str
    variable: str
    year: int
    age: str
    value: float
    status: Status = ""
    reason: str = ""
    known_after: int | None = None

    @property
    def key(self) -> tuple[str, str, int, str]:
        return self.stock, self.variable, self.year, self.age

    @property
    def date(self) -> int:
        """The calendar year that the value belongs to."""
        return self.year + total_age(self.age) if self.age else self.year


@dataclass(frozen=True)
class IssuedForecast:
    """A forecast issued earlier or made elsewhere. `stock` may name a group or a species."""

    stock: str
    year: int
    quantiles: dict[int, float]
    model: str = ""
    scenario: str = ""
    source: str = ""
    ages: tuple[str, ...] | None = None
    """The ages that it sums, where that is known. With none, it is of a reported total."""


@dataclass(frozen=True)
class UserTable:
    """A source of kind `table`: any columns, some of which are its keys."""

    name: str
    keys: tuple[str, ...]
    columns: tuple[str, ...]
    rows: tuple[tuple[str | float | None, ...], ...]


@dataclass(frozen=True)
class DataFile:
    source: str
    name: str
    sha256: str


@dataclass(frozen=True)
class Dataset:
    observations: tuple[Observation, ...] = ()
    issued: tuple[IssuedForecast, ...] = ()
    tables: tuple[UserTable, ...] = ()
    files: tuple[DataFile, ...] = ()
    notes: tuple[Note, ...] = ()
