"""The data that are new, revised, added or deleted, and the changed cells of any other table."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any

from reportgen.diff.pair import Pair, same
from reportgen.notes import Note
from reportgen.results.core import other_tables
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import total_age

HISTORY = ("revised", "added", "deleted")
"""The kinds that change the past. The others come of a later year, or another list of stocks."""


def date(row: Row) -> int:
    """The calendar year that a value of the data belongs to."""
    return int(row["year"]) + (total_age(row["age"]) if row["age"] else 0)


def data_changes(pair: Pair) -> Table:
    """A value is of a new year if it is later than all that the old report had in its series."""
    old_ends = _Ends(pair.old_table("data").rows, pair.old.spec.year)
    new_ends = _Ends(pair.new["data"].rows, pair.new.spec.year)
    rows = []
    for key, old, new in pair.matched("data"):
        if old and new:
            if same(old["value"], new["value"]) and old["status"] == new["status"]:
                continue
            kind = "revised"
        elif key[0] and key[0] not in pair.common_stocks:
            kind = "stock_added" if new else "stock_removed"
        elif new:
            kind = "new_year" if old_ends.precede(new) else "added"
        elif old:
            kind = "dropped_year" if new_ends.precede(old) else "deleted"
        row = dict(zip(("stock", "variable", "year", "age"), key, strict=True), kind=kind)
        for side, found in (("old", old), ("new", new)):
            row |= {side: found["value"], f"{side}_status": found["status"]} if found else {}
        if old and new:
            row["change"] = new["value"] - old["value"]
            row["relative_change"] = row["change"] / abs(old["value"]) if old["value"] else None
        rows.append(row)
    return make_table(
        "changes.data",
        {"stock": "text", "variable": "text", "year": "year", "age": "text"},
        units(text="kind", number="old new change", ratio="relative_change")
        | units(text="old_status new_status"),
        rows,
    )


class _Ends:
    def __init__(self, rows: Iterable[Row], year: int) -> None:
        self._latest: dict[tuple[str, str], int] = {}
        self._otherwise = year - 1
        for row in rows:
            series = row["stock"], row["variable"]
            self._latest[series] = max(self._latest.get(series, 0), date(row))

    def precede(self, row: Row) -> bool:
        return date(row) > self._latest.get((row["stock"], row["variable"]), self._otherwise)


def cell_changes(pair: Pair) -> Table:
    """`old` and `new` hold a number, and `old_text` and `new_text` anything else."""
    names = sorted({*other_tables(pair.old.tables), *other_tables(pair.new.tables), "issued"})
    return make_table(
        "changes.cells",
        units(text="table row column"),
        units(text="kind stock unit", number="old new", flag="is_data")
        | units(text="old_text new_text"),
        (row for name in names for row in _cells(pair, name)),
    )


def _cells(pair: Pair, name: str) -> Iterator[Row]:
    tables = [side[name] for side in (pair.old, pair.new) if name in side.tables]
    keys = {table.keys for table in tables}
    kinds = {column: unit for table in tables for column, unit in table.units.items()}
    values = sorted(kinds.keys() - set(tables[0].keys) - set(tables[-1].keys))
    if len({frozenset(each) for each in keys}) > 1:
        before, after = (", ".join(table.keys) for table in tables)
        keyed = {"table": name, "row": "", "column": "", "kind": "revised", "is_data": True}
        yield {**keyed, "old_text": before, "new_text": after}
        return
    for key, old, new in pair.matched(name, *tables[-1].keys):
        either = new or old or {}
        if name == "issued" and not _in_both(pair, either):
            continue
        label = ", ".join(
            f"{column} {value:.15g}" if isinstance(value, float) else f"{column} {value}"
            for column, value in zip(tables[-1].keys, key, strict=True)
            if value != ""
        )
        for column in values:
            was, now = (row.get(column) if row else None for row in (old, new))
            if not same(was, now):
                kind = "added" if was is None else "deleted" if now is None else "revised"
                yield (
                    {"table": name, "row": label, "column": column, "kind": kind}
                    | {"stock": either.get("stock"), "unit": kinds[column]}
                    | {"is_data": name == "issued" or name.startswith("table.")}
                    | _side("old", was)
                    | _side("new", now)
                )


def _in_both(pair: Pair, issued: Row) -> bool:
    """Whether both reports could have held a forecast made elsewhere."""
    return issued["source"] != "edition" and all(
        issued["year"] <= side.spec.year and side["issued"].first(source=issued["source"])
        for side in (pair.old, pair.new)
    )


def _side(side: str, value: Any) -> dict[str, Any]:
    if value is None or (isinstance(value, int | float) and not isinstance(value, bool)):
        return {side: value}
    if isinstance(value, Note):
        value = f"{value.code} {json.dumps(value.args, ensure_ascii=False)}"
    return {f"{side}_text": value if isinstance(value, str) else json.dumps(value)}
