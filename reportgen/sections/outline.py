"""The order of stocks, groups and totals down a table, and the columns of a quantile table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from reportgen.document.blocks import Cell, Column, Row
from reportgen.document.inlines import Inlines
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.spec.load import unknown


class Line(NamedTuple):
    kind: Literal["plain", "member", "group", "total", "heading"]
    level: str
    id: str


def outline(
    context: Context, stocks: Sequence[str] | None = None, totals: bool = True
) -> Iterator[Line]:
    """Each stock once, under the first group that holds it. A group that overlaps comes last.

    A total is shown only beside all of its stocks.
    """
    spec, shown = context.spec, context.stocks if stocks is None else stocks
    species = {name: [s for s in shown if s in ids] for name, ids in spec.species.items()}
    species = {name: members for name, members in species.items() if members}
    for name, members in species.items():
        if len(species) > 1:
            yield Line("heading", "all", name)
        homes: dict[str, str] = {}
        overlapping = []
        for group in spec.groups:
            if set(group.stocks) <= set(members) or (
                not totals and set(group.stocks) & set(members)
            ):
                if homes.keys() & set(group.stocks):
                    overlapping.append(group.id)
                else:
                    homes |= dict.fromkeys(group.stocks, group.id)
        begun = set()
        for stock in members:
            if (home := homes.get(stock)) is None:
                yield Line("plain", "stock", stock)
            elif home not in begun:
                begun.add(home)
                yield Line("group", "group", home)
                yield from (Line("member", "stock", s) for s in members if homes.get(s) == home)
        if totals:
            yield from (Line("total", "group", group) for group in overlapping)
            if len(members) == len(spec.species[name]) > 1:
                yield Line("total", "all", name)


def line_name(context: Context, line: Line) -> str:
    if line.level == "all":
        key = "terms.species_heading" if line.kind == "heading" else "terms.species_total"
        return context.plain(key, species=line.id)
    return context.name(line.id, line.level)


def line_row(
    context: Context, line: Line, width: int, cells: Sequence[Cell], notes: tuple[Inlines, ...] = ()
) -> Row:
    """A row under its name. With no cells, the name runs across the table."""
    name = context.cell(line_name(context, line), notes=notes)
    if not cells:
        return Row((Cell(name.content, notes=notes, span=width),), "", line.kind)
    return Row((name, *cells), line.id, line.kind)


def shown_levels(context: Context, levels: Sequence[int] | None = None) -> list[tuple[int, str]]:
    """Each printed probability with the column that holds it. Exceedance reads them backward."""
    flipped = context.spec.report.probabilities == "exceedance"
    known = {100 - level if flipped else level: f"p{level}" for level in context.spec.levels}
    for level in levels or ():
        if level not in known:
            raise unknown(
                "probability level (add one under extra_levels)", str(level), map(str, known)
            )
    return [(level, known[level]) for level in levels or sorted(known)]


def quantile_columns(
    context: Context, levels: Sequence[tuple[int, str]], group: Inlines = ()
) -> list[Column]:
    group = group or context.line(f"columns.over.{context.spec.report.probabilities}")
    return [
        Column(name, context.line("columns.level", chance=level / 100), group=group)
        for level, name in levels
    ]


def quantile_cells(
    context: Context,
    row: Facts | None,
    levels: Sequence[tuple[int, str]],
    colour: str | None = None,
) -> list[Cell]:
    return [
        context.cell(row[name] if row else None, colour=colour if name == "p50" else None)
        for _, name in levels
    ]
