"""A finding: a named table with declared keys and units."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

Row = Mapping[str, Any]

UNITS = (
    *("text", "year", "fish", "count", "number", "ratio"),
    *("probability", "percent", "colour", "flag", "note", "list"),
)


def units(**names: str) -> dict[str, str]:
    """Columns by unit: `units(text="stock age", fish="p50")`."""
    return {column: unit for unit, columns in names.items() for column in columns.split()}


@dataclass(frozen=True)
class Table:
    """No two rows have the same keys. A missing value is None."""

    name: str
    keys: tuple[str, ...]
    units: Mapping[str, str]
    rows: tuple[Row, ...]
    _indexes: dict[tuple[str, ...], dict[tuple[Any, ...], list[Row]]] = field(
        default_factory=dict, compare=False, repr=False
    )

    def where(self, **values: Any) -> list[Row]:
        columns = tuple(values)
        if columns not in self._indexes:
            index = defaultdict(list)
            for row in self.rows:
                index[tuple(row[column] for column in columns)].append(row)
            self._indexes[columns] = dict(index)
        return list(self._indexes[columns].get(tuple(values.values()), ()))

    def first(self, **values: Any) -> Row | None:
        return next(iter(self.where(**values)), None)

    def one(self, **values: Any) -> Row:
        (row,) = self.where(**values)
        return row

    def key_of(self, row: Row) -> tuple[Any, ...]:
        return tuple(row[key] for key in self.keys)


def make_table(
    name: str, keys: Mapping[str, str], values: Mapping[str, str], rows: Iterable[Row]
) -> Table:
    """A table of plain values. `keys` and `values` give each column's unit."""
    columns = {**keys, **values}
    if strange := set(columns.values()) - set(UNITS):
        raise ValueError(f"{name} has unknown units: {strange}")
    plain = []
    for row in rows:
        if strange := row.keys() - columns.keys():
            raise ValueError(f"{name} has undeclared columns: {strange}")
        plain.append({column: _plain(row.get(column)) for column in columns})
    table = Table(name, tuple(keys), columns, tuple(plain))
    if len({table.key_of(row) for row in table.rows}) < len(table.rows):
        raise ValueError(f"two rows of {name} have the same keys")
    return table


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, str):
        return str(value)
    if isinstance(value, tuple | list):
        return [_plain(each) for each in value]
    return value.item() if hasattr(value, "item") else value
