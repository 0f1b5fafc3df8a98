"""Two reports, under the ids of the newer one, so that their rows can be matched."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from reportgen.results.results import Results
from reportgen.results.table import Row, Table

Key = tuple[Any, ...]


def same(old: Any, new: Any) -> bool:
    """Numbers that differ only as sums taken in another order do are the same."""
    if isinstance(old, float | int) and isinstance(new, float | int):
        return math.isclose(old, new, rel_tol=1e-9)
    return bool(old == new)


def in_order(key: Key) -> Key:
    """Sorts keys that mix numbers, text and missing values."""
    return tuple((2, "") if v is None else (1, v) if isinstance(v, str) else (0, v) for v in key)


@dataclass(frozen=True)
class Pair:
    old: Results
    new: Results

    @cached_property
    def renamed(self) -> dict[str, str]:
        """New stock ids by old, from `formerly` on either side."""
        before, after = ({s.id for s in side.spec.stocks} for side in (self.old, self.new))
        links = [(s.formerly, s.id) for s in self.new.spec.stocks]
        return {
            str(old): str(new)
            for old, new in (*links, *((s.id, s.formerly) for s in self.old.spec.stocks))
            if old in before - after and new in after - before
        }

    @cached_property
    def scenarios(self) -> dict[str, str]:
        """A lone scenario with no namesake in the other report matches that report's first."""
        old, new = ([each.id for each in side.spec.all_scenarios] for side in (self.old, self.new))
        return {old[0]: new[0]} if 1 in (len(old), len(new)) and not {*old} & {*new} else {}

    @cached_property
    def common_stocks(self) -> set[str]:
        before = {self.renamed.get(stock.id, stock.id) for stock in self.old.spec.stocks}
        return before & {stock.id for stock in self.new.spec.stocks}

    def as_new(self, row: Row) -> Row:
        """A row of the old report, under the new one's ids."""
        changes = {}
        if row.get("stock") in self.renamed and row.get("level", "stock") not in ("group", "all"):
            changes["stock"] = self.renamed[row["stock"]]
        if row.get("scenario") in self.scenarios:
            changes["scenario"] = self.scenarios[row["scenario"]]
        return {**row, **changes} if changes else row

    def old_table(self, name: str) -> Table:
        table = self.old[name]
        return replace(table, rows=tuple(map(self.as_new, table.rows)), _indexes={})

    def matched(self, name: str, *keys: str) -> Iterator[tuple[Key, Row | None, Row | None]]:
        """Each key of a table with its old row and its new, in the order of the keys."""
        old = _by_key(self.old_table(name), keys) if name in self.old.tables else {}
        new = _by_key(self.new[name], keys) if name in self.new.tables else {}
        for key in sorted(old.keys() | new.keys(), key=in_order):
            yield key, old.get(key), new.get(key)


def _by_key(table: Table, keys: tuple[str, ...]) -> Mapping[Key, Row]:
    return {tuple(row[key] for key in keys or table.keys): row for row in table.rows}
