"""Why each median moved: the old forecast is refitted, one change at a time, into the new one."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from reportgen.diff.data import HISTORY
from reportgen.diff.pair import Key, Pair, in_order, same
from reportgen.notes import Note, note
from reportgen.results.results import Results
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import Spec, Stock

STEPS = ("software", "data", "settings", "year")
Medians = Mapping[Key, float | Note]
"""By scenario, level and stock: the median, or why there is none."""
Refit = Callable[[Spec, Mapping[str, Table]], Medians | Note]


def step_changes(pair: Pair, forecasts: Table, data: Table, refit: Refit) -> Table:
    """`unexplained` holds what could not be split, because of a refit that `why` explains."""
    moved = [row for row in forecasts.where(age=TOTAL, kind="changed") if row["change"]]
    stages = list(_stages(pair, data, refit)) if moved else []
    return make_table(
        "changes.steps",
        units(text="scenario level stock"),
        units(fish=f"old_p50 {' '.join(STEPS)} unexplained new_p50", note="why"),
        (_row(row, stages) for row in moved),
    )


def _stages(pair: Pair, data: Table, refit: Refit) -> Iterator[tuple[str, Medians | Note]]:
    """Each step, with the medians after it.

    Every stock is held to the model that its report chose, so that a new choice counts as a
    change of model even where a new year's ranks led to it.
    """
    before, after = _held(pair.old), _held(pair.new)
    old_ids = {new: old for old, new in pair.renamed.items()}

    def as_old(tables: Mapping[str, Table]) -> Medians | Note:
        found = refit(before, tables)
        if isinstance(found, Note):
            return found
        keys = (
            pair.as_new(dict(zip(("scenario", "level", "stock"), k, strict=True))) for k in found
        )
        return dict(zip((tuple(key.values()) for key in keys), found.values(), strict=True))

    yield "software", (first := as_old(pair.old.tables))
    revised = _revised(pair, data, HISTORY)
    renamed = [{**row, "stock": old_ids.get(row["stock"], row["stock"])} for row in revised.rows]
    history = {**pair.old.tables, "data": replace(revised, rows=tuple(renamed), _indexes={})}
    user_tables = dict(_user_tables(pair))
    history |= user_tables
    untouched = history == dict(pair.old.tables)
    yield "data", first if untouched else as_old(history)
    known = {**pair.new.tables, **user_tables}
    known["data"] = _revised(pair, data, (*HISTORY, "stock_added"))
    unforced = after if before.year == after.year else after.model_copy(update={"overrides": ()})
    yield "settings", refit(unforced.for_year(before.year), known)
    yield "year", refit(unforced, pair.new.tables)
    if any(each.year == after.year for each in after.overrides) and unforced is not after:
        yield "settings", refit(after, pair.new.tables)


def _user_tables(pair: Pair) -> Iterator[tuple[str, Table]]:
    """Those that both reports have: as revised, but up to the old one's last year and period."""
    for name, new in pair.new.tables.items():
        if name.startswith(("table.", "issued")) and (old := pair.old.tables.get(name)):
            when = [key for key in ("year", "period") if key in new.keys and key in old.keys]
            last = max((in_order(tuple(row[k] for k in when)) for row in old.rows), default=())
            rows = (row for row in new.rows if in_order(tuple(row[k] for k in when)) <= last)
            yield name, new if name == "issued" else replace(new, rows=tuple(rows), _indexes={})


def _revised(pair: Pair, changes: Table, kinds: tuple[str, ...]) -> Table:
    """The old data, under the new ids, with some kinds of change made."""
    old, new = pair.old_table("data"), pair.new["data"]
    rows = {old.key_of(row): row for row in old.rows}
    for change in changes.rows:
        if change["kind"] in kinds:
            key = changes.key_of(change)
            rows.pop(key, None)
            if row := new.first(**dict(zip(new.keys, key, strict=True))):
                rows[key] = row
    return replace(old, rows=tuple(rows.values()), _indexes={})


def _held(results: Results) -> Spec:
    def held(stock: Stock) -> Stock:
        settings = dict(stock.scenario_models)
        for choice in results["choices"].where(stock=stock.id):
            keys = {"scenario": choice["scenario"], "level": "stock", "stock": stock.id}
            by_age = {r["age"]: r["model"] for r in results["forecasts"].where(**keys)}
            if len(choice["models"]) == 1:
                settings[choice["scenario"]] = choice["models"][0]
            elif choice["models"] and choice["model"] != "override":
                settings[choice["scenario"]] = {a: m for a, m in by_age.items() if a != TOTAL}
        return stock.model_copy(update={"scenario_models": settings})

    return results.spec.model_copy(update={"stocks": tuple(map(held, results.spec.stocks))})


def _row(change: Row, stages: list[tuple[str, Medians | Note]]) -> Row:
    """The last step, from our refit of the new report to its saved median, is software again."""
    key = change["scenario"], change["level"], change["stock"]
    path: list[tuple[str, float | Note]] = [("", change["old_p50"])]
    for step, medians in stages:
        found = medians if isinstance(medians, Note) else medians.get(key, note("not_forecast"))
        path.append((step, found))
    path.append(("software", change["new_p50"]))
    steps: dict[str, float | None] = dict.fromkeys(STEPS, 0.0)
    failed: set[str] = set()
    explained = 0.0
    for (_, start), (step, end) in itertools.pairwise(path):
        if isinstance(start, Note) or isinstance(end, Note):
            failed.add(step)
        elif not same(start, end):
            steps[step] = (steps[step] or 0.0) + end - start
            explained += end - start
    why = next((found for _, found in path if isinstance(found, Note)), None)
    return (
        {name: change[name] for name in ("scenario", "level", "stock", "old_p50", "new_p50")}
        | {step: None if step in failed and not size else size for step, size in steps.items()}
        | {"unexplained": change["change"] - explained if why else None, "why": why}
    )
