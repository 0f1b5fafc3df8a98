"""A table of any columns, with the keys that the spec declares."""

from __future__ import annotations

import re

from pydantic import Field

from reportgen.data.dataset import UserTable
from reportgen.data.grid import Grid, Row, parse_number
from reportgen.data.layouts.registry import Layout, Reading, layout
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source


@layout("table", "tidy")
class AnyTable(Layout):
    keys: tuple[Text, ...] = Field(min_length=1)

    def read(self, grid: Grid, source: Source) -> Reading:
        keys = [grid.column(key) for key in self.keys]
        columns = keys + [grid.column(name) for name in grid.unused_columns()]
        seen: dict[tuple[object, ...], int] = {}
        rows = [r for r in grid.rows() if r.is_first(tuple(r.text(key) for key in keys), seen)]
        names = tuple(str(grid.header[column]) for column in columns)
        cells = [_typed_column(rows, column, column in keys) for column in columns]
        table = UserTable(source.name, names[: len(keys)], names, tuple(zip(*cells, strict=True)))
        return Reading(tables=[table])


def _typed_column(rows: list[Row], column: int, is_key: bool) -> list[str | float | None]:
    """Numbers if most of the cells are, so that a slip of the finger is a fault; else text."""
    texts = [row.text(column) for row in rows]
    filled = [text for text in texts if text]
    if all(re.fullmatch(r"-?\d{1,15}", text) for text in filled):
        return [int(text) if text else None for text in texts]
    numbers = sum(parse_number(text, rows[0].grid.decimal_comma) is not None for text in filled)
    if not is_key and numbers > 0.8 * len(filled):
        return [row.value(column) for row in rows]
    return [text or None for text in texts]
