"""A figure as data: panels of marks, with every word already in the report's language."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Values = tuple[float | None, ...]
"""None leaves a gap."""


@dataclass(frozen=True)
class Mark:
    """One series.

    line, dashes, points, rings, marked_line and bars use x and y. A band fills from y to `end`.
    A range or box runs sideways from x to `end` at height y, and a stem upward from y to `end`;
    a tick marks x within a box.
    A level is a line across at y, an upright one at x, and a zone shades from x to `end`.
    Tiles are squares at x and y, coloured by `end` from -1 to 1 and labelled with `texts`.
    """

    kind: Literal[
        "line", "dashes", "marked_line", "points", "rings", "bars", "band",
        "range", "box", "tick", "stem", "level", "upright", "zone", "tiles",
    ]  # fmt: skip
    x: Values = ()
    y: Values = ()
    end: Values = ()
    colour: str = "main"
    label: str = ""
    texts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Axis:
    label: str = ""
    scale: Literal["linear", "from_zero", "log", "years", "percent"] = "from_zero"
    per: float = 1.0
    """Ticks are in units of this many."""
    categories: tuple[str, ...] = ()
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Panel:
    title: str
    marks: tuple[Mark, ...]
    x: Axis
    y: Axis


@dataclass(frozen=True)
class Chart:
    panels: tuple[Panel, ...]
    columns: int = 1
    panel_height: float = 2.2
    """In inches."""
    width: float = 1.0
    """As a share of the text's."""
    language: str = "en"
