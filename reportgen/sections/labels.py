"""Headers and printed names for the columns and values of any table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from reportgen.document.blocks import Cell, Column
from reportgen.document.inlines import Inlines, Value, plain, text
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.spec.derived import as_text


def header(context: Context, column: str) -> Inlines:
    """The spec's label for a column, or else our own, or else its name."""
    if (own := context.spec.labels.get("column", {}).get(column)) is not None:
        return context.author_line(own)
    if context.wording.has(key := f"columns.keys.{column}"):
        return context.line(key)
    return text(column.replace("_", " ").capitalize())


def key_columns(context: Context, names: Sequence[str]) -> list[Column]:
    return [Column(name, header(context, name), numeric=False) for name in names]


def label(context: Context, column: str, value: Any) -> Inlines:
    """The spec's `labels` come first, then a stock's name, then the value as it stands."""
    written = as_text(value)
    if (own := context.spec.labels.get(column, {}).get(written)) is not None:
        return context.author_line(own)
    if value == "":
        return context.line("accuracy.composite")
    if column == "stock" and any(stock.id == written for stock in context.spec.stocks):
        return text(context.name(written))
    if column == "age" and written == "total":
        return context.line("terms.age", age=written)
    return text(written)


def label_text(context: Context, column: str, value: Any) -> str:
    return plain(label(context, column, value))


def distinct_values(rows: Sequence[Facts], column: str) -> list[Any]:
    return list(dict.fromkeys(row[column] for row in rows))


def digits_cell(context: Context, value: Any, digits: int = 3) -> Cell:
    """A statistic whose size is not known beforehand. A large one keeps all its whole digits."""
    if value is None or abs(value) >= 10**digits:
        return context.cell(value, 0, "number")
    shown = context.wording.numbers.significant(value, digits)
    return Cell((Value(shown, float(value), "number", getattr(value, "key", "")),))


def percent_cell(context: Context, value: Any, decimals: int = 1) -> Cell:
    """A percentage with no sign after it, for a column whose header has one."""
    return context.cell(value, decimals, "number")
