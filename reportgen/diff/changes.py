"""Everything that differs between two reports."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from reportgen.diff.data import cell_changes, data_changes
from reportgen.diff.decisions import decision_changes
from reportgen.diff.forecasts import forecast_changes, stock_changes
from reportgen.diff.outcome import outcomes
from reportgen.diff.pair import Pair
from reportgen.diff.steps import STEPS, Refit, step_changes
from reportgen.diff.typed import stale_numbers
from reportgen.diff.words import Match, matches
from reportgen.results.core import CHANGES
from reportgen.results.results import Results
from reportgen.results.table import Table, make_table, units

FORMAT = 1
_COUNTED = ("stocks", "forecasts", "decisions", "data", "cells")


class Side(NamedTuple):
    """A report, and where it was found."""

    results: Results
    origin: str
    """given, previous, edition, rebuilt or refitted."""
    name: str = ""
    date: str | None = None


@dataclass(frozen=True)
class Changes:
    tables: Mapping[str, Table]
    sentences: tuple[Match, ...] | None = None
    """None where the words were not compared."""

    @property
    def words(self) -> list[Match]:
        """The sentences that changed."""
        return [each for each in self.sentences or () if each.kind != "same"]

    @property
    def found(self) -> bool:
        years = {row["year"] for row in self.tables[f"{CHANGES}sides"].rows}
        return bool(self.words or len(years) > 1) or any(
            self.tables[CHANGES + name].rows for name in _COUNTED
        )


def compare(old: Side, new: Side, refit: Refit | None = None) -> Changes:
    """Without `refit`, the moves are not explained. Words are compared if both sides have any."""
    pair = Pair(old.results, new.results)
    forecasts, data, cells = forecast_changes(pair), data_changes(pair), cell_changes(pair)
    tables = [_sides(old, new), stock_changes(pair), forecasts, decision_changes(pair), data, cells]
    if refit:
        tables.append(step_changes(pair, forecasts, data, refit))
    tables.append(outcomes(pair))
    changes = Changes({table.name: table for table in tables})
    if not (pair.old.prose and pair.new.prose):
        return changes
    sentences = matches(pair)
    typed = stale_numbers(pair, sentences, cells)
    return replace(
        changes, tables={**changes.tables, typed.name: typed}, sentences=tuple(sentences)
    )


def _sides(old: Side, new: Side) -> Table:
    return make_table(
        f"{CHANGES}sides",
        units(text="side"),
        units(text="report", year="year") | units(text="software origin name date"),
        (
            {"side": label, "report": side.results.spec.report.id, "year": side.results.spec.year}
            | {"software": side.results.software, "origin": side.origin}
            | {"name": side.name, "date": side.date}
            for label, side in (("old", old), ("new", new))
        ),
    )


def as_values(changes: Changes) -> dict[str, Any]:
    """What `diff --json` prints. A part that was not worked out is null."""
    tables = {
        name.removeprefix(CHANGES): [dict(row) for row in table.rows]
        for name, table in changes.tables.items()
    }
    sides = {row.pop("side"): row for row in tables.pop("sides")}
    words = [
        {"section": each.section, "title": each.title, "kind": each.kind}
        | {"old": each.old and each.old.text, "new": each.new and each.new.text}
        for each in changes.words
    ]
    return {
        "format": FORMAT,
        "changed": changes.found,
        **sides,
        **dict.fromkeys(_COUNTED),
        "step_order": list(STEPS),
        "steps": None,
        "typed_numbers": None,
        **tables,
        "words": None if changes.sentences is None else words,
    }
