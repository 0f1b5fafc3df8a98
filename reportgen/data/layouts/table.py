"""A table of any columns, with the keys that the spec declares."""

from __future__ import annotations

import re

from pydantic import Field

from reportgen.data.dataset import UserTable
from reportgen.data.grid import Grid, Row, parse_number, plain_name
from reportgen.data.layouts.registry import Layout, Reading, layout
from reportgen.errors import ReportgenError
from reportgen.spec.derived import Derived
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source


@layout("table", "tidy")
class AnyTable(Layout):
    """`derived` gives further columns as formulas, or checks those that the file has."""

    keys: tuple[Text, ...] = Field(min_length=1)
    derived: dict[Text, Derived] = Field(default_factory=dict)

    def read(self, grid: Grid, source: Source) -> Reading:
        if source.units != "fish":
            raise ReportgenError(
                'a table is read as it stands. Remove "units", and derive a column instead.',
                source.place,
            )
        keys = list(dict.fromkeys(grid.column(key) for key in self.keys))
        columns = keys + [n for n, name in enumerate(grid.header) if name and n not in keys]
        names = tuple(plain_name(grid.header[column]) for column in columns)
        for name in names:
            grid.column(name)
        rows = list(grid.rows())
        cells = [
            _typed_column(rows, column, name, column in keys)
            for column, name in zip(columns, names, strict=True)
        ]
        seen: dict[tuple[object, ...], int] = {}
        kept = []
        for row, values in zip(rows, zip(*cells, strict=True), strict=True):
            if empty := [key for key in keys if not row.text(key)]:
                row.fault(
                    empty[0],
                    "this column is a key of the table. Fill it in on every row, or if the row "
                    f'holds no data add "skip_rows: [{row.number}]" to the source.',
                )
            elif row.is_first(values[: len(keys)], seen):
                kept.append(values)
        return Reading(tables=[UserTable(source.name, names[: len(keys)], names, tuple(kept))])


def _typed_column(
    rows: list[Row], column: int, name: str, is_key: bool
) -> list[str | float | None]:
    """Numbers if most of the cells are, so that a slip of the finger is a fault; else text."""
    texts = [row.text(column) for row in rows]
    filled = [text for text in texts if text]
    if name == "stock":
        return [text or None for text in texts]
    if is_key and name in ("year", "brood_year"):
        return [row.year(column) if text else None for row, text in zip(rows, texts, strict=True)]
    if all(
        re.fullmatch(r"-?\d{1,15}([.,]0{1,2})?" if is_key else r"-?\d{1,15}", t) for t in filled
    ):
        return [int(re.split("[.,]", text)[0]) if text else None for text in texts]
    numbers = sum(parse_number(text, rows[0].grid.decimal_comma) is not None for text in filled)
    if not is_key and numbers >= 0.5 * len(filled):
        return [row.value(column) for row in rows]
    spellings: dict[str, str] = {}
    for row in rows if is_key else ():
        row.check_spelling(column, spellings)
    return [text or None for text in texts]
