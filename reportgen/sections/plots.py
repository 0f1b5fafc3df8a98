"""The parts that figures share: axes of fish, and grids of one panel per stock."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from reportgen.document.blocks import Block, Figure
from reportgen.document.charts import Axis, Chart, Panel, Values
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts

MOST_PANELS = 18


def values(rows: Iterable[Facts], column: str) -> Values:
    return tuple(None if row[column] is None else float(row[column]) for row in rows)


def along_years(rows: Sequence[Facts], year: str, step: int = 1) -> list[Facts]:
    """The rows with an empty one in every gap, so that no line is drawn across it."""
    filled: list[Facts] = []
    for row in rows:
        if filled and row[year] - filled[-1][year] > step:
            filled.append(dict.fromkeys(row) | {year: row[year] - step})
        filled.append(row)
    return filled


def in_fish(context: Context, panels: Sequence[Panel], axes: str) -> list[Panel]:
    """Give the named axes of all panels one unit, which suits the smallest, and say it in words."""
    for axis in axes:
        tops = [
            max(
                (v for mark in panel.marks for v in getattr(mark, axis) if v is not None), default=0
            )
            for panel in panels
        ]
        top = min(tops, default=0)
        if any(getattr(panel, axis).scale == "log" for panel in panels):
            top = min(
                top, 20 * min(v for p in panels for m in p.marks for v in getattr(m, axis) if v)
            )
        per, unit = (
            (1e6, "millions")
            if top >= 2e6
            else (1e3, "thousands")
            if top >= 2e3 or max(tops) >= 1e6
            else (1.0, "fish")
        )
        changed = []
        for panel in panels:
            old: Axis = getattr(panel, axis)
            label = context.plain(f"figures.axis.{unit}", what=old.label, log=old.scale == "log")
            new: dict[str, Any] = {axis: replace(old, label=label, per=per)}
            changed.append(replace(panel, **new))
        panels = changed
    return list(panels)


def figure(context: Context, label: str, key: str, chart: Chart, **facts: Any) -> Figure:
    """`key` names the caption and alt text in the wording."""
    chart = replace(chart, language=context.wording.language)
    return Figure(
        label, context.line(f"{key}.caption", **facts), chart, context.plain(f"{key}.alt", **facts)
    )


def grids(
    context: Context,
    label: str,
    key: str,
    drawn: Sequence[Panel | None],
    fish: str,
    *,
    most: int = MOST_PANELS,
    **facts: Any,
) -> Iterator[Figure]:
    """Panels in as few even figures as will each fit a page."""
    if not (panels := [panel for panel in drawn if panel]):
        return
    parts = math.ceil(len(panels) / most)
    columns = 3 if len(panels) > 4 or len(panels) == 3 else min(len(panels), 2)
    size = math.ceil(len(panels) / parts / columns) * columns
    height = {1: 2.3, 2: 1.45, 3: 0.98}[columns] if size <= 15 else 0.8
    for number, start in enumerate(range(0, len(panels), size), 1):
        some = in_fish(context, panels[start : start + size], fish)
        names = [panel.title for panel in some]
        chart = Chart(tuple(some), columns, height)
        own = label if number == 1 else f"{label}-{number}"
        yield figure(context, own, key, chart, names=names, part=number, parts=parts, **facts)


def introduced(context: Context, key: str, blocks: Iterable[Any], **facts: Any) -> list[Block]:
    """Tables or figures behind a paragraph that refers to them; nothing if there are none."""
    listed = list(blocks)
    refs = [context.ref(block.id) for block in listed]
    return [*context.paragraphs(key, refs=refs, **facts), *listed] if listed else []


def species_part(context: Context, species: str) -> str:
    """What tells apart the labels of one figure per species."""
    return species if len(context.by_species()) > 1 else ""
