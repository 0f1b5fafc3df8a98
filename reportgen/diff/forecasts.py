"""The forecasts that moved, and the stocks that came, went or were renamed."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.diff.pair import Pair, same
from reportgen.language.wording import title_case
from reportgen.results.results import Results
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.schema import LEVELS

SIZES = [f"p{level}" for level in LEVELS]


def forecast_changes(pair: Pair) -> Table:
    """The largest change in a median comes first. One with no counterpart counts in full."""
    rows = []
    keys = ("scenario", "level", "stock", "age")
    for key, old, new in pair.matched("forecasts", *keys):
        if old and new and all(same(old[name], new[name]) for name in SIZES):
            continue
        row = dict(zip(keys, key, strict=True))
        row["kind"] = "changed" if old and new else "added" if new else "removed"
        for side, found in (("old", old), ("new", new)):
            row |= {f"{side}_{name}": found[name] for name in ("model", *SIZES)} if found else {}
        if old and new:
            row["change"] = new["p50"] - old["p50"]
            row["relative_change"] = row["change"] / old["p50"] if old["p50"] else None
        rows.append(row)
    rows.sort(key=lambda row: -abs(row.get("new_p50", 0) - row.get("old_p50", 0)))
    return make_table(
        "changes.forecasts",
        units(text="scenario level stock age"),
        units(text="kind old_model new_model", fish="change", ratio="relative_change")
        | {f"{side}_{name}": "fish" for side in ("old", "new") for name in SIZES},
        rows,
    )


def stock_changes(pair: Pair) -> Table:
    return make_table(
        "changes.stocks",
        units(text="level stock"),
        units(text="kind old_id old_name new_name"),
        _stock_rows(pair),
    )


def _stock_rows(pair: Pair) -> Iterator[Row]:
    language = pair.new.spec.report.language
    before = {
        (level, pair.renamed.get(item, item) if level == "stock" else item): (item, name)
        for (level, item), name in _names(pair.old, language).items()
    }
    after = _names(pair.new, language)
    for level, item in sorted(before.keys() | after.keys()):
        old_id, old_name = before.get((level, item), (None, None))
        new_name = after.get((level, item))
        if (old_id, old_name) != (item, new_name):
            kind = "renamed" if old_name and new_name else "added" if new_name else "removed"
            names = {"old_id": old_id, "old_name": old_name, "new_name": new_name}
            yield {"level": level, "stock": item, "kind": kind, **names}


def _names(results: Results, language: str) -> dict[tuple[str, str], str]:
    spec, names = results.spec, {}
    for level, entries in (
        ("stock", spec.stocks),
        ("group", spec.groups),
        ("scenario", spec.scenarios),
    ):
        for entry in entries:
            name = entry.name or title_case(entry.id)
            if not isinstance(name, str):
                name = next((text for key, text in name.items() if key == language), entry.id)
            names[level, str(entry.id)] = str(name)
    return names
