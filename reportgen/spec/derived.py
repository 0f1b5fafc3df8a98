"""The columns that a spec derives from the others in a table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from reportgen.spec.fields import Prose, Settings, Text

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
