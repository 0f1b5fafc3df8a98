"""Changes of model, rank, colour, override and setting."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.diff.pair import Key, Pair, in_order
from reportgen.results.results import Results, spec_values
from reportgen.results.table import Row, Table, make_table, units

_WORDS = frozenset(
    {"name", "title", "subtitle", "short_title", "notice", "date", "citation", "credit"}
)
"""Prose, which the redline compares."""
_NOT_SETTINGS = ("overrides", "corrections", "sections", "edits", "references", "previous")
_LISTS = ("stocks", "groups", "scenarios", "data")
"""An entry that comes or goes shows in the forecasts or the data, and is not listed again."""
_COLOURED = (
    ("return_status", ("scenario", "stock"), "median"),
    ("brood_status", ("stock", "variable", "age"), "{variable}:{age}"),
    ("productivity", ("stock", "period"), "productivity:{period}"),
)


def decision_changes(pair: Pair) -> Table:
    found = (*_models(pair), *_overrides(pair), *_colours(pair), *_ranks(pair), *_settings(pair))
    return make_table(
        "changes.decisions",
        units(text="kind scenario stock item"),
        units(text="old new"),
        (row for row in found if row["old"] != row["new"]),
    )


def _row(kind: str, about: Row, item: str, old: Any, new: Any) -> Row:
    shown = {side: None if v is None else str(v) for side, v in (("old", old), ("new", new))}
    keys = {name: about.get(name, "") for name in ("scenario", "stock")}
    return {"kind": kind, **keys, "item": item, **shown}


def _models(pair: Pair) -> Iterator[Row]:
    for _, old, new in pair.matched("choices"):
        if old and new and old["model"] and new["model"]:
            yield _row("model", new, "", old["model"], new["model"])


def _ranks(pair: Pair) -> Iterator[Row]:
    """Only where both reports ranked models for the stock."""
    tables = (pair.old_table("scores"), pair.new["scores"])
    for (scenario, stock, model), old, new in pair.matched("scores"):
        if all(table.first(scenario=scenario, stock=stock, rank=1) for table in tables):
            about = {"scenario": scenario, "stock": stock}
            yield _row("rank", about, model, old and old["rank"], new and new["rank"])


def _colours(pair: Pair) -> Iterator[Row]:
    for name, keys, item in _COLOURED:
        for _, old, new in pair.matched(name, *keys):
            if old and new:
                yield _row("colour", new, item.format_map(new), old["colour"], new["colour"])


def _overrides(pair: Pair) -> Iterator[Row]:
    """Those in force in each report's own year."""

    def in_force(results: Results) -> Iterator[Row]:
        for each in results.spec.overrides:
            if each.year == results.spec.year:
                values = each.model_dump(mode="json", exclude_none=True)
                for item in values.keys() - {"stock", "year", "scenario"}:
                    keys = {"scenario": each.scenario or "", "stock": each.stock, "item": item}
                    yield {**keys, "value": _text(values[item])}

    old, new = (
        {(row["scenario"], row["stock"], row["item"]): row["value"] for row in rows}
        for rows in (map(pair.as_new, in_force(pair.old)), in_force(pair.new))
    )
    for key in sorted(old.keys() | new.keys()):
        about = {"scenario": key[0], "stock": key[1]}
        yield _row("override", about, key[2], old.get(key), new.get(key))


def _settings(pair: Pair) -> Iterator[Row]:
    old, new = _setting_values(pair.old, pair.renamed), _setting_values(pair.new, {})
    for path, before, after in _differences((), old, new):
        of_stock = path[0] == "stocks" and len(path) > 2
        about = {"stock": path[1]} if of_stock else {}
        yield _row("setting", about, ".".join(path[2:] if of_stock else path), before, after)


def _setting_values(results: Results, renamed: Mapping[str, str]) -> dict[str, Any]:
    """Entries by id, and members in order, so that reordering them changes nothing."""
    values = {k: v for k, v in spec_values(results.spec).items() if k not in _NOT_SETTINGS}
    del values["report"]["year"], values["report"]["language"]
    for stock in values["stocks"]:
        stock["id"] = renamed.get(stock["id"], stock["id"])
        stock.pop("formerly", None)
    for group in values["groups"]:
        group["stocks"] = sorted(renamed.get(stock, stock) for stock in group["stocks"])
    for source, entry in zip(results.spec.data, values["data"], strict=True):
        entry |= {"id": source.name, "file": None, "url": None, "sha256": None}
    for name in ("stocks", "groups", "scenarios", "models", "data"):
        values[name] = {entry.pop("id"): entry for entry in values[name]}
    return values


def _differences(path: Key, old: Any, new: Any) -> Iterator[tuple[Key, Any, Any]]:
    if path and path[-1] in _WORDS and len(path) > 1 + (path[0] != "report"):
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for (key,) in sorted(((key,) for key in old.keys() | new.keys()), key=in_order):
            yield from _differences((*path, key), old.get(key), new.get(key))
    elif old != new and not (len(path) == 2 and path[0] in _LISTS):
        yield path, _text(old), _text(new)


def _text(value: Any) -> str | None:
    """A setting much as the spec has it."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, dict):
        said = {k: v for k, v in value.items() if k not in _WORDS and v not in ([], {}, None)}
        return "; ".join(f"{key}: {_text(each)}" for key, each in said.items())
    if isinstance(value, list):
        return ", ".join(_text(each) or "" for each in value)
    return f"{value:.15g}" if isinstance(value, float) else json.dumps(value)
