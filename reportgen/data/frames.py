"""A table's rows by column name, with checks that say where a bad value is."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.data.grid import plain_name
from reportgen.errors import Place, ReportgenError, suggestion
from reportgen.spec.derived import as_text
from reportgen.spec.located import place_of

Record = Mapping[str, Any]


@dataclass(frozen=True)
class Frame:
    name: str
    keys: tuple[str, ...]
    columns: tuple[str, ...]
    rows: tuple[Record, ...]
    file: str = ""
    place: Place | None = field(default=None, compare=False)
    """Where the spec declares it."""

    def column(self, name: str) -> str:
        """A column's own name, whatever the case or punctuation that it is asked for in."""
        for each in self.columns:
            if plain_name(each) == plain_name(name):
                return each
        raise ReportgenError(
            f'the table "{self.name}" has no column "{name}". {suggestion(name, self.columns)}',
            place_of(name) or self.place,
        )

    def keyed_by(self, *required: str, optional: Iterable[str] = ()) -> None:
        """Insist on these keys, so that no two rows can say the same thing."""
        if not set(required) <= set(self.keys) <= {*required, *optional}:
            also = "".join(f', and "{name}" if it has one' for name in optional)
            raise ReportgenError(
                f'the table "{self.name}" needs "keys: [{", ".join(required)}]"{also}.', self.place
            )

    def fault(self, row: Record, column: str | None, message: str) -> ReportgenError:
        where = [self.file or self.name, *(f"{key} {as_text(row[key])}" for key in self.keys)]
        return ReportgenError(message, ", ".join(where + [f"column {column}"] * bool(column)))

    def number(
        self, row: Record, column: str, low: float | None = None, high: float | None = None
    ) -> float | None:
        if (value := row[column]) is None:
            return None
        if isinstance(value, str):
            raise self.fault(
                row, column, f'"{value[:40]}" is not a number. Leave it empty if it is unknown.'
            )
        if (low is not None and value < low) or (high is not None and value > high):
            allowed = f"{low:g} or more" if high is None else f"from {low:g} to {high:g}"
            hint = " Write a proportion, not a percentage." if high == 1 < value else ""
            raise self.fault(row, column, f"{as_text(value)} should be {allowed}.{hint}")
        return float(value)

    def whole(self, row: Record, column: str) -> int:
        """A key such as an age or a period."""
        if not as_text(row[column]).isdecimal():
            raise self.fault(row, column, f'"{as_text(row[column])}" should be a whole number.')
        return int(row[column])

    def finder(self, other: Frame) -> Callable[[Record], Record | None]:
        """For a row of this table, the row of another that has the same values of its keys."""
        if lacking := [key for key in other.keys if key not in self.columns]:
            raise ReportgenError(
                f'"{self.name}" has no column "{lacking[0]}", so its rows cannot be matched with '
                f'those of "{other.name}". Give both tables that key.',
                self.place,
            )

        def key(row: Record) -> tuple[str, ...]:
            return tuple(as_text(row[name]) for name in other.keys)

        index = {key(row): row for row in other.rows}
        return lambda row: index.get(key(row))
