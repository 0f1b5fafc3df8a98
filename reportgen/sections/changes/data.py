"""New years of data, changes to the past, and the changed cells of any other table."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.diff.data import HISTORY, date
from reportgen.document.blocks import Block, Cell, Row, Table
from reportgen.sections.changes.sides import Sides
from reportgen.sections.facts import Facts
from reportgen.sections.labels import column_header, table_title

MOST_CELLS = 60
"""Of one table of findings. Every changed cell of the data is listed, however many."""


def blocks(sides: Sides, most_revisions: int | None) -> Iterator[Block]:
    counts = {kind: len(sides.rows("data", kind=kind)) for kind in HISTORY}
    if sides.rows("data"):
        history = _history(sides, most_revisions)
        refs = [sides.context.ref(table.id) for table in history]
        years = {kind: _years(sides, kind) for kind in ("new_year", "dropped_year")}
        yield from sides.paragraphs("data.intro", refs=refs, **counts, **years)
        yield from history
    yield from sides.introduced("cells.intro", _cells(sides), count=len(sides.rows("cells")))


def _years(sides: Sides, kind: str) -> list[Facts]:
    """By series: the calendar years, and how many stocks have them."""
    series: dict[str, list[Facts]] = {}
    for row in sides.rows("data", kind=kind):
        series.setdefault(row["variable"] if row["stock"] else "covariates", []).append(row)
    return [
        {"variable": name, "years": sorted({date(row) for row in rows})}
        | {"count": len({row["stock"] or row["variable"] for row in rows})}
        for name, rows in sorted(series.items())
    ]


def _history(sides: Sides, most: int | None) -> list[Table]:
    found = [row for kind in HISTORY for row in sides.rows("data", kind=kind)]
    found.sort(
        key=lambda row: (row["kind"] == "added", -abs((row["new"] or 0) - (row["old"] or 0)))
    )

    def value(row: Facts, side: str) -> Cell:
        status = row[f"{side}_status"]
        return sides.exact(row[side], (sides.line(f"data.{status}"),) if status else ())

    rows = (
        Row(
            (
                sides.context.cell(sides.name(row["stock"]) if row["stock"] else None),
                Cell(sides.line("data.series", row=row)),
                sides.context.cell(row["year"]),
                Cell(sides.line(f"kinds.{row['kind']}")),
                value(row, "old"),
                value(row, "new"),
                sides.signed(row["relative_change"], "probability"),
            )
        )
        for row in found[:most]
    )
    columns = (
        *(sides.column(name, numeric=False) for name in ("stock", "series")),
        sides.column("data_year"),
        sides.column("kind", numeric=False),
        *map(sides.column, ("old", "new", "change")),
    )
    return sides.table("data", columns, rows, left_out=len(found) - len(found[:most]))


def _cells(sides: Sides) -> Iterator[Table]:
    by_table: dict[str, list[Facts]] = {}
    for row in sorted(sides.rows("cells"), key=lambda row: not row["is_data"]):
        by_table.setdefault(row["table"], []).append(row)
    columns = (
        *(sides.column(name, numeric=False) for name in ("row", "column")),
        *map(sides.column, ("old", "new")),
    )
    context = sides.context

    def value(row: Facts, side: str) -> Cell:
        if row[side] is None:
            return context.cell(row[f"{side}_text"])
        if row["unit"] == "year":
            return context.cell(row[side], unit="year")
        digits = 6 if abs(row[side]) >= 0.01 else 4
        return sides.exact(row[side] if row["is_data"] else float(f"{row[side]:.{digits}g}"))

    def heading(row: Facts) -> Cell:
        """The data's columns are named as the file has them, since that is where to mend them."""
        if row["is_data"]:
            return context.cell(row["column"])
        return Cell(column_header(context, row["table"], row["column"]))

    for number, (name, found) in enumerate(by_table.items(), 1):
        found.sort(key=_relative_size, reverse=True)
        shown = found if found[0]["is_data"] else found[:MOST_CELLS]
        rows = tuple(
            Row((context.cell(r["row"]), heading(r), value(r, "old"), value(r, "new")))
            for r in shown
        )
        caption = sides.line(
            "cells.caption",
            table=name.removeprefix("table.")
            if found[0]["is_data"]
            else table_title(context, name),
            is_data=found[0]["is_data"],
            left_out=len(found) - len(shown),
        )
        yield Table(context.label("tbl", "cells", str(number)), caption, columns, rows)


def _relative_size(row: Facts) -> float:
    if row["old"] is None or row["new"] is None:
        return 0.0
    return float(abs(row["new"] - row["old"]) / max(abs(row["new"]), abs(row["old"])))
