"""Lay out a chart's panels at their printed size, and save them as SVG."""

from __future__ import annotations

import hashlib
import io
import itertools
import math
import re
import textwrap
import unicodedata
import warnings
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager, patheffects, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis as PlotAxis
from matplotlib.figure import Figure
from matplotlib.text import Text

from reportgen.document.charts import Axis, Chart, Panel
from reportgen.language.numbers import Numbers
from reportgen.render.fonts import FALLBACK, SANS, faces, sans_width
from reportgen.render.marks import COLOURS, draw_mark

SIZE = 7.5
_EM = SIZE / 72
_LINE = 0.17
_STYLE: dict[Any, Any] = {
    "font.family": ["Noto Sans", "DejaVu Sans"],
    "font.size": SIZE,
    "svg.fonttype": "none",
    "text.parse_math": False,
    "axes.linewidth": 0.5,
    "axes.edgecolor": COLOURS["grey"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": SIZE + 0.5,
    "axes.titley": 1.0,
    "axes.titlepad": 4,
    "axes.axisbelow": True,
    "grid.color": "#E6E8EA",
    "grid.linewidth": 0.5,
    **{
        f"{a}tick.{k}": v
        for a in "xy"
        for k, v in (("major.size", 2.5), ("major.width", 0.5), ("major.pad", 2))
    },
    **{
        f"{a}tick.{k}": COLOURS[v]
        for a in "xy"
        for k, v in (("color", "grey"), ("labelcolor", "ink"))
    },
    "text.color": COLOURS["ink"],
}


@cache
def _add_font() -> None:
    font_manager.fontManager.addfont(faces()[0].path)


def draw_svg(chart: Chart, width: float) -> str:
    """`width` is in inches. The same chart always gives the same bytes."""
    _add_font()
    salt = hashlib.sha256(repr(chart).encode()).hexdigest()[:8]
    defaults: dict[Any, Any] = {
        k: v for k, v in matplotlib.rcParamsDefault.items() if k != "backend"
    }
    with (
        matplotlib.rc_context({**defaults, **_STYLE, "svg.hashsalt": salt}),
        warnings.catch_warnings(),
    ):
        # The page's renderer sets the text, and has fonts of its own to fall back on.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure, saved = _figure(chart, width), io.StringIO()
        figure.savefig(
            saved, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    svg = saved.getvalue()
    svg = svg[svg.index("<svg") :].replace("'Noto Sans', 'DejaVu Sans'", f"'{SANS}', '{FALLBACK}'")
    return re.sub(r'<g id="[a-z][\w.]*_\d+"', "<g", svg)


def _figure(chart: Chart, width: float) -> Figure:
    """Margins come from the text's measured width, which is much quicker than tight layout."""
    panels, numbers = chart.panels, Numbers(chart.language)
    rows = math.ceil(len(panels) / chart.columns)
    labels = list(dict.fromkeys(m.label for panel in panels for m in panel.marks if m.label))
    per_line = _legend_columns(labels, width)
    same_x, same_y = (len({getattr(panel, axis).label for panel in panels}) == 1 for axis in "xy")
    figure = Figure()
    handles: dict[str, Any] = {}
    plots, tick_room = [], 0.0
    for panel in panels:
        axes = figure.add_axes((0, 0, 1, 1))
        box = _box_points(panel, chart.panel_height, width / chart.columns)
        for mark in panel.marks:
            handles.setdefault(mark.label, draw_mark(axes, mark, box))
        _set_axis(axes, axes.xaxis, panel.x, numbers, width / chart.columns / 0.62)
        texts = _set_axis(axes, axes.yaxis, panel.y, numbers, chart.panel_height / 0.28)
        tick_room = max(tick_room, max(map(sans_width, texts), default=0) * _EM + 0.1)
        plots.append(axes)
    slanted = max((sans_width(c) * _EM * 0.72 for p in panels for c in p.x.categories), default=0)
    edge = _LINE * (same_y and bool(panels[0].y.label))
    before = tick_room + _LINE * (not same_y)
    below = 0.2 + slanted + _LINE * (not same_x)
    cell_width = (width - edge) / chart.columns
    plot_width = cell_width - before - 0.16
    fits = max(int(plot_width / (_EM * 0.56)) + 4, 8)
    titles = [textwrap.fill(panel.title, fits, break_long_words=True) for panel in panels]
    above = 0.06 + 0.15 * max(len(title.splitlines()) for title in titles)
    top = 0.16 * math.ceil(len(labels) / per_line) + 0.06 * bool(labels)
    cell_height = above + chart.panel_height + below
    height = top + rows * cell_height + _LINE * (same_x and bool(panels[0].x.label))
    figure.set_size_inches(width, height)
    for index, (panel, axes) in enumerate(zip(panels, plots, strict=True)):
        row, column = divmod(index, chart.columns)
        left, bottom = (
            edge + column * cell_width + before,
            height - top - (row + 1) * cell_height + below,
        )
        axes.set_position(
            (left / width, bottom / height, plot_width / width, chart.panel_height / height)
        )
        axes.set_title(titles[index], loc="left")
        if not same_x:
            figure.text(
                (left + plot_width / 2) / width,
                (bottom - below + 0.05) / height,
                panel.x.label,
                ha="center",
            )
        if not same_y:
            middle = (bottom + chart.panel_height / 2) / height
            figure.text(
                (left - before + 0.02) / width, middle, panel.y.label, rotation=90, va="center"
            )
    used = min(len(panels), chart.columns) * cell_width
    if same_x:
        figure.text(
            (edge + (before + used - 0.16) / 2) / width,
            0.05 / height,
            panels[0].x.label,
            ha="center",
        )
    if same_y:
        middle = 1 - (top + (rows * cell_height + above - below) / 2) / height
        figure.text(0.02 / width, middle, panels[0].y.label, rotation=90, va="center")
    if labels:
        figure.legend(
            [handles[label] for label in labels], labels, loc="upper center", ncols=per_line,
            frameon=False, borderaxespad=0, handlelength=1.8, columnspacing=1.6, labelspacing=0.3,
        )  # fmt: skip
    if any(unicodedata.combining(character) for character in repr(chart)):
        for text in figure.findobj(Text):
            text.set_path_effects([patheffects.Normal()])  # As SVG text, combining marks drift.
    return figure


def _legend_columns(labels: list[str], width: float) -> int:
    sizes = [(sans_width(label) + 4.2) * _EM for label in labels]
    return max(len(labels) if sum(sizes) <= width else int(width / max(sizes)), 1)


def _box_points(panel: Panel, height: float, width: float) -> float:
    """The thickness of a bar or box."""
    if panel.y.categories:
        boxes = max(len({mark.colour for mark in panel.marks if mark.kind == "box"}), 1)
        return min(72 * height / len(panel.y.categories) * 0.5 / boxes, 7.0)
    xs = sorted({x for mark in panel.marks for x in mark.x if x is not None})
    gap = min((b - a for a, b in itertools.pairwise(xs)), default=1.0)
    return min(72 * (width - 0.6) * 0.68 * gap / (xs[-1] - xs[0] + gap), 7.0) if xs else 1.0


def _set_axis(axes: Axes, axis: PlotAxis, spec: Axis, numbers: Numbers, room: float) -> list[str]:
    """Fix the limits and ticks, and return the ticks' labels. `room` is how many would fit."""
    is_x = axis is axes.xaxis
    get_limits, set_limits = (
        (axes.get_xlim, axes.set_xlim) if is_x else (axes.get_ylim, axes.set_ylim)
    )
    if spec.categories:
        count = len(spec.categories)
        set_limits((-0.5, count - 0.5) if is_x else (count - 0.5, -0.5))
        slant: dict[str, Any] = (
            {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if is_x else {}
        )
        axis.set_ticks(range(count), spec.categories, **slant)
        axis.set_tick_params(length=0, pad=4)
        axes.spines["bottom" if is_x else "left"].set_visible(False)
        return list(spec.categories)
    drawn = axis.get_data_interval()
    is_log = spec.scale == "log" and 0 < drawn[1] < math.inf
    if is_log:
        (axes.set_xscale if is_x else axes.set_yscale)("log")
        axis.set_minor_locator(ticker.NullLocator())
    low, high = spec.limits or get_limits()
    most = min(max(int(room), 4 - is_x), 8)
    if is_log:
        ticks, (low, high) = _log_ticks(low, high, most)
    else:
        if spec.scale in ("from_zero", "percent", "log") and not spec.limits:
            low, high = 0.0, high if high > 0.1**6 else 1.0
        steps = [1, 2, 5, 10] if spec.scale == "years" else [1, 2, 2.5, 5, 10]
        locator = ticker.MaxNLocator(
            most + (spec.scale == "years"), steps=steps, integer=spec.scale == "years"
        )
        ticks = [float(t) for t in locator.tick_values(low, high) if low - 1e-9 <= t <= high + 1e-9]
    set_limits((low, high))
    if spec.scale == "years":
        texts = [str(int(tick)) for tick in ticks]
    else:
        per = 0.01 if spec.scale == "percent" else spec.per
        texts = [numbers.exact(round(tick / per, 9)) for tick in ticks]
    axis.set_ticks(ticks, texts)
    if spec.scale != "years" and (is_log or not is_x):
        axis.grid(True)
    return texts


def _log_ticks(low: float, high: float, most: int) -> tuple[list[float], tuple[float, float]]:
    """The finest round ticks that fit, with the limits widened until there are two."""
    if high / low < 5:
        widen = math.sqrt(5 * low / high)
        low, high = low / widen, high * widen
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for multiples in ((1, 2, 5), (1, 3), (1,)):
        ticks = [t for power in powers for m in multiples if low <= (t := m * 10.0**power) <= high]
        if len(ticks) <= most:
            break
    return ticks[:: math.ceil(len(ticks) / most) or 1], (low, high)
