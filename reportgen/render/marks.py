"""Draw one mark of a chart on matplotlib axes."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from reportgen.document.charts import Mark

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
COLOURS = {
    "main": "#0072B2",
    "second": "#D55E00",
    "third": "#009E73",
    "fourth": "#CC79A7",
    "ink": "#222222",
    "grey": "#8A8F94",
    "pale": "#C9CED3",
}


def draw_mark(axes: Axes, mark: Mark, box_points: float) -> Any:
    """Returns the artist that stands for the mark in a legend."""
    x, y, end = (np.array(each, dtype=float) for each in (mark.x, mark.y, mark.end))
    colour = COLOURS[mark.colour]
    match mark.kind:
        case "line" | "dashes":
            return axes.plot(
                x, y, color=colour, lw=1.1, ls="-" if mark.kind == "line" else (0, (3, 2))
            )[0]
        case "marked_line":
            return axes.plot(x, y, color=colour, lw=0.8, marker="o", ms=2.2, mew=0)[0]
        case "points":
            size = 4.5 if len(x) == 1 else 3.0
            return axes.plot(x, y, ls="", marker="o", ms=size, mew=0, color=colour, zorder=4)[0]
        case "rings":
            return axes.plot(
                x, y, ls="", marker="D", ms=3.6, mew=0.8, mfc="white", color=colour, zorder=5
            )[0]
        case "tick":
            return axes.plot(
                x, y, ls="", marker="|", ms=box_points + 2, mew=1.3, color=colour, zorder=4
            )[0]
        case "band":
            return axes.fill_between(x, y, end, color=colour, alpha=0.2, lw=0)
        case "bars":
            return _strokes(axes, (x, 0 * y), (x, y), color=colour, lw=box_points, zorder=1)
        case "stem":
            return _strokes(axes, (x, y), (x, end), color=colour, lw=1.1)
        case "range" | "box":
            width, alpha = (1.0, 1.0) if mark.kind == "range" else (box_points, 0.5)
            return _strokes(axes, (x, y), (end, y), color=colour, lw=width, alpha=alpha)
        case "level":
            return axes.axhline(y[0], color=colour, lw=0.7, ls=(0, (3, 2)), zorder=1)
        case "upright":
            return axes.axvline(x[0], color=colour, lw=0.8, ls=(0, (3, 2)), zorder=1)
        case "zone":
            return axes.axvspan(x[0], end[0], color=colour, alpha=0.18, lw=0)
        case "tiles":
            for left, top, value, text in zip(x, y, end, mark.texts, strict=True):
                fill = colormaps["RdBu"](0.5 + 0.3 * value)
                axes.add_patch(
                    Rectangle((left - 0.5, top - 0.5), 1, 1, fc=fill, ec="white", lw=0.8)
                )
                if text:
                    axes.text(left, top, text, ha="center", va="center")
            return None


def _strokes(axes: Axes, starts: tuple[Any, Any], ends: tuple[Any, Any], **look: Any) -> Any:
    """Many strokes as one path, which is far quicker to typeset than many paths."""
    gaps = np.full(len(starts[0]), np.nan)
    x, y = (np.column_stack((*pair, gaps)).ravel() for pair in zip(starts, ends, strict=True))
    return axes.plot(x, y, solid_capstyle="butt", **look)[0]
