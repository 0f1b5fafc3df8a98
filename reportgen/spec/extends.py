"""Lay a spec over the one that it extends."""

from __future__ import annotations

from pathlib import Path, PurePath
from typing import Any

from reportgen.errors import Place, ReportgenError, suggestion
from reportgen.spec.located import LocatedDict, LocatedList, beside, place_of, read_yaml
from reportgen.spec.publication import expand_sections

MAX_CHAIN = 50
_MERGED_BY_ID = ("stocks", "models", "data", "sections", "analyses")


def read_chain(
    path: Path, named_at: Place | None = None, seen: tuple[Path, ...] = ()
) -> LocatedDict:
    """A spec's values, with those of every spec beneath it."""
    if path.resolve() in seen or len(seen) > MAX_CHAIN:
        raise ReportgenError(
            f'"extends" leads back to {path.name}, or through more than {MAX_CHAIN} files. '
            "Make one spec the base, with no extends.",
            named_at,
        )
    values = read_yaml(path, named_at)
    if (name := values.pop("extends", None)) is None:
        return merge(LocatedDict.at(values.place), values)
    place = values.key_places["extends"]
    if not isinstance(name, str):
        raise ReportgenError('"extends" takes the path of one spec.', place)
    base = read_chain(beside(name), place, (*seen, path.resolve()))
    return _following_stocks(merge(base, values), base)


def merge(base: LocatedDict, over: LocatedDict) -> LocatedDict:
    """Mappings merge, some lists merge by id, other values replace, and an empty value unsets."""
    merged = LocatedDict.at(over.place)
    for key, value in base.items():
        merged.put(key, value, base.key_places[key])
    for key, value in over.items():
        old = merged.get(key)
        if value is None or (isinstance(value, dict) and value.get("remove") is True):
            merged.pop(key, None)
            continue
        if isinstance(value, LocatedDict) and isinstance(old, LocatedDict):
            value = merge(old, value)
        elif key in _MERGED_BY_ID and isinstance(value, LocatedList) and _are_entries(key, value):
            value = _merge_entries(key, old if isinstance(old, list) else [], value)
        merged.put(key, value, over.key_places[key])
    return merged


def _are_entries(key: str, values: list[Any]) -> bool:
    return key == "sections" or all(isinstance(value, dict) for value in values)


def _entry_id(key: str, entry: Any) -> str | None:
    if not isinstance(entry, dict):
        return None
    if "id" in entry:
        return str(entry["id"])
    if key == "data" and "file" in entry:
        return PurePath(str(entry["file"])).stem
    return entry.get("type") if key == "sections" and entry.get("type") != "text" else None


def _merge_entries(key: str, base: list[Any], over: LocatedList) -> LocatedList:
    entries = LocatedList(base)
    entries.place = over.place
    inherited = {_entry_id(key, entry) for entry in base} - {None}
    for entry in expand_sections(over) if key == "sections" else over:
        if not isinstance(entry, LocatedDict):
            entries.append(entry)
            continue
        name, ids = _entry_id(key, entry), [_entry_id(key, each) for each in entries]
        remove = entry.pop("remove", False)
        anchors = {side: entry.pop(side) for side in ("before", "after") if side in entry}
        position = len(entries)
        if name in inherited:
            inherited.remove(name)
            position = ids.index(name)
            ids.pop(position)
            entry = merge(entries.pop(position), entry)
        elif remove:
            raise ReportgenError(
                f'the base spec has no "{name}" in {key} to remove. {suggestion(name, inherited)}',
                entry.place,
            )
        for side, anchor in anchors.items():
            if anchor not in ids:
                raise ReportgenError(
                    f'there is no "{anchor}" to go {side}. {suggestion(anchor, filter(None, ids))}',
                    place_of(anchor),
                )
            position = ids.index(anchor) + (side == "after")
        if not remove:
            entries.insert(position, entry)
    return entries


def _following_stocks(merged: LocatedDict, base: LocatedDict) -> LocatedDict:
    """Inherited groups, overrides and corrections follow a renamed stock and lose a removed one."""
    old, new = (
        {_entry_id("stocks", entry): entry for entry in values["stocks"]}
        if isinstance(values.get("stocks"), list)
        else {}
        for values in (base, merged)
    )
    heirs = {str(entry.get("formerly")): entry["id"] for name, entry in new.items() if name}
    gone = old.keys() - new.keys()

    def followed(stocks: list[Any]) -> list[Any]:
        return [
            heirs[str(each)] if str(each) in gone else each
            for each in stocks
            if str(each) not in gone or str(each) in heirs
        ]

    for key in ("groups", "overrides", "corrections"):
        entries = merged.get(key)
        if entries is not base.get(key) or not isinstance(entries, list):
            continue
        for entry in [each for each in entries if isinstance(each, dict)]:
            if isinstance(members := entry.get("stocks"), list) and members:
                members[:] = left = followed(members)
            elif left := followed([entry.get("stock")]):
                entry.update({"stock": left[0]} if "stock" in entry else {})
            if not left:
                entries.remove(entry)
    return merged
