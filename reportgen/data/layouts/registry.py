"""What a file layout is, and the list of them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import ClassVar, TypeVar

from pydantic import Field

from reportgen.data.dataset import IssuedForecast, Observation, UserTable
from reportgen.data.grid import Grid, Row
from reportgen.notes import Note
from reportgen.spec.fields import Id, Settings, Text
from reportgen.spec.sources import Source


@dataclass
class Reading:
    """What one file held. Stocks still have the file's names, and counts the file's units."""

    observations: list[tuple[Observation, Row]] = field(default_factory=list)
    issued: list[IssuedForecast] = field(default_factory=list)
    tables: list[UserTable] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


class Layout(Settings):
    """A way of laying out one kind of data. Its fields are the options that a source may give."""

    reports_unused_columns: ClassVar[bool] = True
    columns: dict[Text, Text] = Field(default_factory=dict)

    def read(self, grid: Grid, source: Source) -> Reading:
        raise NotImplementedError


class StockLayout(Layout):
    """A layout with a `stock` column, or for the one stock that the source names."""

    stock: Id | None = None

    def stock_reader(self, grid: Grid) -> Callable[[Row], str]:
        column = grid.find("stock") if self.stock else grid.column("stock")

        def stock_of(row: Row) -> str:
            if not (name := row.text(column) or self.stock or ""):
                row.fault(column, "the stock's name is missing. Fill it in on every row.")
            return name

        return stock_of


LAYOUTS: dict[tuple[str, str], type[Layout]] = {}
L = TypeVar("L", bound=type[Layout])


def layout(kind: str, name: str) -> Callable[[L], L]:
    def register(cls: L) -> L:
        if (kind, name) in LAYOUTS:
            raise ValueError(f"the {kind} layout {name!r} is registered twice")
        LAYOUTS[kind, name] = cls
        return cls

    return register
