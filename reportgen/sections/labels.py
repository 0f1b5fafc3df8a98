"""Headers and printed names for the columns and values of any table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from reportgen.document.blocks import Cell, Column
from reportgen.document.inlines import Inlines, Value, plain, text
from reportgen.language.numbers import decimals_for
from reportgen.language.wording import Filled
from reportgen.notes import Note
from reportgen.results.table import Table
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.spec.derived import as_text

WORDS = ("text", "note", "list", "colour", "flag")
"""The units of columns that are not numbers."""
DATA = ("table.", "derived.")
"""What the names of a user's own tables begin with."""
_NEED_VALUES = ("period", "brood", "of_age", "median_of")
"""Headers in the wording that are filled in for one particular table."""


def header(context: Context, column: str) -> Inlines:
    """The spec's label for a column, or else our own, or else its name."""
    if (own := context.spec.labels.get("column", {}).get(column)) is not None:
        return context.author_line(own)
    if context.wording.has(key := f"columns.keys.{column}"):
        return context.line(key)
    return text(context.wording.pick(column.replace("_", " ").capitalize()))


def column_header(context: Context, table: str, column: str) -> Inlines:
    """For a column of any table. The wording names those of the findings, but not a user's."""
    own = table.startswith(DATA) or column in context.spec.labels.get("column", {})
    if not own and (words := _finding(context, column)):
        return context.line("terms.capital", words=words)
    return header(context, column)


def _finding(context: Context, column: str) -> Filled | None:
    wording, (first, _, rest) = context.wording, column.partition("_")
    for key in (f"findings.columns.{column}", f"columns.{column}"):
        if wording.has(key) and column not in _NEED_VALUES:
            return wording.say(key)
    if first in ("indicator", "aggregate") and (what := _finding(context, rest)):
        return wording.say(
            "findings.of_group", what=what, group=context.plain(f"columns.over.{first}")
        )
    if column.endswith("_rank") and (measure := _finding(context, column.removesuffix("_rank"))):
        return wording.say("findings.rank", measure=measure)
    return None


def table_title(context: Context, table: str) -> Filled | str:
    kind, _, own = table.partition(".")
    if not context.wording.has(key := f"findings.tables.{kind}"):
        return table
    title = context.wording.say(key)
    return context.wording.say("findings.named", title=title, id=own) if own else title


def column_decimals(table: Table, rows: Sequence[Facts], column: str) -> int | None:
    """A user's own numbers keep the decimals that they were given with, up to six."""
    if table.units[column] not in ("number", "ratio", "percent"):
        return None
    known = [row[column] for row in rows if row[column] is not None]
    if table.name.startswith(DATA):
        exact = (places for places in range(7) if all(round(v, places) == v for v in known))
        return next(exact, decimals_for(known))
    # A rate of exactly 1 would otherwise cost the rates below it a digit.
    return decimals_for(value for value in known if value != 1)


def any_cell(context: Context, table: str, column: str, value: Any, decimals: int | None) -> Cell:
    if isinstance(value, Note):
        known = context.wording.has(f"notes.{value.code}")
        return Cell(context.note(value) if known else text(value.code))
    if isinstance(value, list | bool):
        return Cell(context.line("terms.value", value=value))
    if as_text(value) in context.spec.labels.get(column, {}):
        return Cell(label(context, column, value))
    if isinstance(value, str) and (value or table.startswith(("accuracy.", "windows."))):
        coded = f"findings.values.{column}.{value}"
        ours = not table.startswith(DATA) and context.wording.has(coded)
        return Cell(context.line(coded) if ours else label(context, column, value))
    return context.cell(value, decimals)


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


def value_name(context: Context, column: str, value: Any) -> str:
    """For a sentence or a title, where a bare age or period needs its noun."""
    name = label_text(context, column, value)
    bare = column in ("age", "period") and name.isdecimal()
    return context.plain(f"accuracy.part.{column}", name=name) if bare else name


def distinct_values(rows: Sequence[Facts], column: str) -> list[Any]:
    return list(dict.fromkeys(row[column] for row in rows))


def digits_cell(context: Context, value: Any, digits: int = 3) -> Cell:
    """A statistic whose size is not known beforehand. A large one keeps all its whole digits."""
    if value is None or abs(value) >= 10**digits:
        return context.cell(value, 0, "number")
    shown = context.wording.numbers.significant(value, digits)
    return Cell((Value(shown, float(value), "number", getattr(value, "key", "")),))
