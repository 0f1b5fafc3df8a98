"""The forecasts that moved, why they moved, and how the old ones did."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from reportgen.diff.data import HISTORY
from reportgen.diff.steps import STEPS
from reportgen.document.blocks import Block, Cell, Figure, Row, Table
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.document.inlines import Inlines
from reportgen.sections.changes.sides import Sides
from reportgen.sections.distributions import MOST_ROWS, interval_marks, offsets
from reportgen.sections.facts import Facts
from reportgen.sections.plots import figure, in_fish
from reportgen.spec.ages import TOTAL

MOST_SCENARIOS = 2
_LEVELS = ("all", "group", "stock")
_RANGE = ("p10", "p50", "p90")


def _by_scenario(sides: Sides, rows: Sequence[Facts]) -> Iterator[tuple[str, list[Facts]]]:
    """Totals first. A total of one stock would only repeat it."""
    context = sides.context
    gone = {row["scenario"] for row in rows} - {each.id for each in context.spec.all_scenarios}
    lone = {name for name, stocks in context.spec.species.items() if len(stocks) == 1}
    for scenario in (*context.scenarios, *sorted(gone)):
        own = [
            row
            for row in rows
            if row["scenario"] == scenario and not (row["level"] == "all" and row["stock"] in lone)
        ]
        if own:
            yield scenario, sorted(own, key=_place)


def _place(row: Facts) -> tuple[bool, int]:
    return row.get("kind", "changed") != "changed", _LEVELS.index(row["level"])


def _row(sides: Sides, row: Facts, cells: Iterable[Cell], notes: tuple[Inlines, ...] = ()) -> Row:
    kind: Literal["plain", "total"] = "plain" if row["level"] == "stock" else "total"
    name = sides.context.cell(sides.name(row["stock"], row["level"]), notes=notes)
    return Row((name, *cells), row["stock"], kind)


def _moved(sides: Sides) -> list[Facts]:
    return sides.rows("forecasts", age=TOTAL)


def headline(sides: Sides, found: bool = True) -> Iterator[Block]:
    yield from sides.paragraphs("sides", found=found)
    if not found:
        return
    lists = Counter(row["kind"] for row in sides.rows("stocks", level="stock"))
    for scenario, rows in _by_scenario(sides, _moved(sides)):
        changed = [
            {**row, "name": sides.name(row["stock"], row["level"])}
            for row in rows
            if row["kind"] == "changed" and row["change"]
        ]
        yield from sides.paragraphs(
            "headline",
            scenario=sides.scenario(scenario),
            totals=[row for row in changed if row["level"] == "all"],
            stocks=[row for row in changed if row["level"] == "stock"],
            unlike=bool(lists["added"] or lists["removed"]),
        )
    if "forecasts" in sides.context.results.tables:
        yield from sides.paragraphs(
            "tally",
            moved=bool(_moved(sides)),
            added=[row["new_name"] for row in sides.rows("stocks", level="scenario", kind="added")],
            removed=[r["old_name"] for r in sides.rows("stocks", level="scenario", kind="removed")],
            forecast=bool(sides.context.rows("forecasts")),
            models=len({row["stock"] for row in sides.rows("decisions", kind="model")}),
            overrides=len({row["stock"] for row in sides.rows("decisions", kind="override")}),
            settings=len(sides.rows("decisions", kind="setting")),
            history=sum(len(sides.rows("data", kind=kind)) for kind in HISTORY),
            cells=len(sides.rows("cells")),
        )


def moves(sides: Sides) -> Iterator[Block]:
    cell = sides.context.cell
    columns = (
        sides.column("stock", numeric=False),
        *(sides.column(name, group=side) for side in ("old", "new") for name in _RANGE),
        *(sides.column(name, group="change") for name in ("fish", "percent")),
    )
    blocks: list[Table | Figure] = []
    for scenario, found in _by_scenario(sides, _moved(sides)):
        rows = (
            _row(
                sides,
                row,
                [
                    *(
                        cell(row[f"{s}_{n}"], unit="forecast")
                        for s in ("old", "new")
                        for n in _RANGE
                    ),
                    sides.signed(row["change"], "forecast"),
                    sides.signed(row["relative_change"], "probability"),
                ],
            )
            for row in found
        )
        blocks += sides.table("forecasts", columns, rows, scenario)
    blocks += _figure(sides)
    gone = {row["stock"] for row in sides.rows("forecasts", level="stock", kind="removed")}
    idle = [row["stock"] for row in sides.context.rows("stocks", has_run=False)]
    lists = {
        kind: [row for row in sides.rows("stocks", kind=kind) if row["level"] == "stock"]
        for kind in ("added", "removed", "renamed")
    }
    if blocks or any(lists.values()):
        refs = [sides.context.ref(block.id) for block in blocks]
        yield from sides.paragraphs(
            "forecasts.intro", refs=refs, idle=sorted(gone & set(idle)), **lists
        )
    yield from blocks


def _figure(sides: Sides) -> list[Figure]:
    """A panel for each scenario, with the stocks in one order."""
    changed = sides.rows("forecasts", age=TOTAL, level="stock", kind="changed")
    if not (stocks := list(dict.fromkeys(row["stock"] for row in changed))[:MOST_ROWS]):
        return []
    context, panels = sides.context, []
    sizes = [r[f"{s}_{name}"] for r in changed for s in ("old", "new") for name in _RANGE]
    sizes = [size for size in sizes if size is not None]
    log = min(sizes) > 0 and max(sizes) > 30 * min(sizes)
    x = Axis(context.plain("figures.axis.return"), "log" if log else "from_zero")
    y = Axis(categories=tuple(map(sides.name, stocks)))
    for scenario, found in list(_by_scenario(sides, changed))[:MOST_SCENARIOS]:
        rows, marks = [row for row in found if row["stock"] in stocks], list[Mark]()
        for side, colour, offset in zip(("old", "new"), ("grey", "main"), offsets(2), strict=True):
            heights = [stocks.index(row["stock"]) + offset for row in rows]
            label = sides.plain(f"columns.{side}")
            marks += interval_marks(rows, heights, colour, label, f"{side}_")
        panels.append(Panel(sides.scenario(scenario) or "", tuple(marks), x, y))
    height = max(min(0.18 * len(stocks), 6.4), 0.7)
    chart = Chart(tuple(in_fish(context, panels, "x")), len(panels), height)
    facts = {"largest": changed[0], "name": y.categories[0]}
    return [figure(context, context.label("fig"), "changes.figure", chart, **facts)]


def steps(sides: Sides) -> list[Block]:
    every = sides.rows("steps")
    names = [*STEPS, *(["unexplained"] if any(row["why"] for row in every) else [])]
    columns = (
        sides.column("stock", numeric=False),
        sides.column("old_median"),
        *(sides.column(name, group="due_to") for name in names),
        sides.column("new_median"),
    )
    tables: list[Table] = []
    for scenario, found in _by_scenario(sides, every):
        rows = (
            _row(
                sides,
                row,
                [
                    sides.context.cell(row["old_p50"]),
                    *(sides.signed(row[name], "fish") for name in names),
                    sides.context.cell(row["new_p50"]),
                ],
                (sides.context.note(row["why"]),) if row["why"] else (),
            )
            for row in found
        )
        tables += sides.table("steps", columns, rows, scenario)
    stocks = [row for row in every if row["level"] == "stock"]
    sizes = {name: sum(abs(row[name] or 0) for row in stocks) for name in STEPS}
    return sides.introduced(
        "steps.intro",
        tables,
        most=max(sizes, key=sizes.__getitem__) if any(sizes.values()) else None,
        idle=[name for name in STEPS if all(row[name] == 0 for row in every)],
    )


def outcomes(sides: Sides) -> Iterator[Block]:
    cell = sides.context.cell
    columns = (
        sides.column("stock", numeric=False),
        *(sides.column(name, group="old") for name in _RANGE),
        *(sides.context.column(name) for name in ("observed", "observed_ratio", "percentile")),
    )
    for scenario, found in _by_scenario(sides, sides.rows("outcomes")):
        seen = [row for row in found if row["observed"] is not None]
        seen.sort(key=lambda r: (_LEVELS.index(r["level"]), -abs(r["observed"] - r["p50"])))
        rows = (
            _row(
                sides,
                row,
                [
                    *(cell(row[name]) for name in (*_RANGE, "observed")),
                    cell(row["ratio"], 2),
                    replace(cell(None), content=sides.line(f"outcomes.{row['beyond']}"))
                    if row["beyond"]
                    else cell(row["percentile"]),
                ],
            )
            for row in seen
        )
        tables = sides.table("outcomes", columns, rows, scenario)
        names: dict[str | None, list[str]] = {"below": [], "within": [], "above": [], None: []}
        for row in found:
            if row["level"] == "stock" and (row["position"] or row["observed"] is None):
                names[row["position"]].append(sides.name(row["stock"]))
        yield from sides.paragraphs(
            "outcomes.intro",
            refs=[sides.context.ref(table.id) for table in tables],
            scenario=sides.scenario(scenario),
            unknown=names.pop(None),
            **{str(position): listed for position, listed in names.items()},
        )
        yield from tables
