"""Tables as CSV. Numbers are unrounded, and no text can be taken for a formula."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

from reportgen.language.wording import Wording
from reportgen.notes import Note
from reportgen.results.table import Table


def to_csv(header: Sequence[str], rows: Iterable[Iterable[Any]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows([map(_field, row) for row in (header, *rows)])
    return out.getvalue()


def _field(value: Any) -> Any:
    if isinstance(value, str):
        return "'" + value if value.startswith(("=", "+", "-", "@", "\t", "\r")) else value
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else value
    if isinstance(value, list):
        return _field(" ".join(map(str, value)))
    return str(value).lower() if isinstance(value, bool) else value


def findings_csv(table: Table, wording: Wording, columns: Sequence[str] | None = None) -> str:
    """A reason is written out as its sentence, and a model's options as JSON."""

    def worded(value: Any) -> Any:
        if not isinstance(value, Note):
            return value
        if not wording.has(f"notes.{value.code}"):
            return json.dumps(value.args, ensure_ascii=False)
        return wording.flatten(wording.note(value))

    names = list(columns or table.units)
    return to_csv(names, ([worded(row[name]) for name in names] for row in table.rows))


def file_names(names: Iterable[str], longest: int = 80) -> dict[str, str]:
    """For each name, one that is safe in any folder and unlike the rest in any letter case."""
    safe: dict[str, str] = {}
    for name in names:
        stem = re.sub(r"[^\w.-]+", "_", name).strip("._-")[:longest] or "unnamed"
        if re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d|history)(\..*)?", stem):
            stem = "_" + stem
        taken, choice, count = {each.lower() for each in safe.values()}, stem, 1
        while choice.lower() in taken:
            count += 1
            choice = f"{stem[: longest - len(str(count)) - 1]}-{count}"
        safe[name] = choice
    return safe
