"""The columns that a spec derives from the others in a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from reportgen.errors import ReportgenError, suggestion
from reportgen.spec.fields import Prose, Settings, Text
from reportgen.spec.located import place_of

Values = Annotated[
    tuple[Text, ...],
    BeforeValidator(lambda value: value if isinstance(value, list | tuple) else [value]),
    Field(min_length=1),
]
"""A value, or a list of them."""
Where = dict[Text, Values]
"""The rows in which each of these columns has one of its values."""


def as_text(value: object) -> str:
    """A cell as someone would write it in a spec."""
    if value is None:
        return ""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def matches(row: Mapping[str, Any], where: Mapping[str, tuple[str, ...]]) -> bool:
    return all(as_text(row[column]) in values for column, values in where.items())


def check_words(
    rows: Sequence[Mapping[str, Any]], where: Mapping[str, tuple[str, ...]], whole: bool
) -> None:
    """Refuse a word that no row has. A number may be of a year or period that is still to come.

    So may a word, if the table is not `whole`. Then only one in the wrong case is refused.
    """
    for column, values in where.items() if rows else ():
        held = dict.fromkeys(row[column] for row in rows if isinstance(row[column], str))
        for value in values:
            if value not in held and (
                (whole and held and value) or value.lower() in map(str.lower, held)
            ):
                raise ReportgenError(
                    f'no row has "{value}" as its {column}. {suggestion(value, held)}',
                    place_of(value),
                )


class Case(Settings):
    """Some rows that take another formula, and the reason that the table gives for it."""

    where: Where = Field(min_length=1)
    formula: Text
    reason: Prose | None = None


class DerivedColumn(Settings):
    """If the file has a column of the same name, the two must agree within `tolerance`."""

    formula: Text
    cases: tuple[Case, ...] = ()
    tolerance: float = Field(0.5, ge=0)
    unit: Literal["number", "fish", "ratio", "percent"] = "number"


Derived = Annotated[
    DerivedColumn,
    BeforeValidator(lambda value: {"formula": value} if isinstance(value, str) else value),
]
"""A derived column, or its formula alone."""
