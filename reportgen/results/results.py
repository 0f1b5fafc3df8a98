"""Everything that a build found and printed, and its file, `results.json`."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from reportgen.errors import Place, ReportgenError
from reportgen.notes import Note
from reportgen.results.table import Table
from reportgen.spec.schema import Spec

FORMAT = 1
FILE_NAME = "results.json"
_ALWAYS = {"data", "issued", "stocks", "forecasts", "choices", "totals", "cdf", "scores", "returns"}


MATH = "math"


class Run(NamedTuple):
    """A stretch of printed prose. One that came from the results has a key, and maybe a value.

    With the key `MATH`, the text is LaTeX.
    """

    text: str
    key: str | None = None
    value: float | None = None


@dataclass(frozen=True)
class Passage:
    """A paragraph, caption or note, as printed."""

    section: str
    title: str
    runs: tuple[Run, ...]
    by_author: bool

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


@dataclass(frozen=True)
class Results:
    software: str
    spec: Spec
    tables: Mapping[str, Table]
    prose: tuple[Passage, ...] = ()

    def __getitem__(self, name: str) -> Table:
        return self.tables[name]


def to_json(results: Results) -> str:
    """A row to a line, so that version control shows what changed."""

    prose = [
        {
            "section": passage.section,
            "title": passage.title,
            "by_author": passage.by_author,
            "runs": [run.text if run.key is None else list(run) for run in passage.runs],
        }
        for passage in results.prose
    ]
    spec = json.dumps(spec_values(results.spec), ensure_ascii=False, indent=1)
    return (
        f'{{"format":{FORMAT},\n"software":{_line(results.software)},\n"spec":{spec},\n'
        f'"tables":{tables_json(results.tables)},\n"prose":{_lines(prose)}}}\n'
    )


def tables_json(tables: Mapping[str, Table]) -> str:
    entries = ",\n".join(
        f'{_line(table.name)}:{{"keys":{_line(table.keys)},"units":{_line(table.units)},'
        f'"rows":{_lines([list(row.values()) for row in table.rows])}}}'
        for table in tables.values()
    )
    return f"{{\n{entries}\n}}"


def saved_tables(saved: Mapping[str, Any]) -> dict[str, Table]:
    return {name: _table(name, each) for name, each in saved.items()}


def _lines(values: list[Any]) -> str:
    return "[\n" + ",\n".join(map(_line, values)) + "\n]" if values else "[]"


def spec_values(spec: Spec) -> dict[str, Any]:
    """The spec with its defaults filled in, so that a later change of default alters nothing."""
    return spec.model_dump(mode="json", exclude_none=True)


def _note_json(value: object) -> Any:
    if isinstance(value, Note):
        return {"code": value.code, "args": dict(value.args)}
    raise TypeError(f"{value!r} cannot be saved in results")


_line = json.JSONEncoder(
    ensure_ascii=False, allow_nan=False, separators=(",", ":"), default=_note_json
).encode


def read_results(path: Path) -> Results:
    mend = "Restore it from version control, or build the report again."
    try:
        saved = json.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise ReportgenError(f"cannot be read: {error.strerror}.", Place(path)) from None
    except (ValueError, RecursionError) as error:
        place = Place(path, getattr(error, "lineno", None))
        raise ReportgenError(f"these results are cut short or damaged. {mend}", place) from None
    version = saved.get("format") if isinstance(saved, dict) else None
    if isinstance(version, int) and version > FORMAT:
        raise ReportgenError(
            f"these results are format {version}, and this reportgen reads up to format {FORMAT}. "
            "Upgrade reportgen.",
            Place(path),
        )
    try:
        if version != FORMAT:
            raise KeyError("format")
        tables = saved_tables(saved["tables"])
        if not tables.keys() >= _ALWAYS:
            raise KeyError("tables")
        prose = tuple(map(_passage, saved["prose"]))
        return Results(str(saved["software"]), Spec.model_validate(saved["spec"]), tables, prose)
    except (KeyError, TypeError, ValueError, AttributeError, ValidationError):
        raise ReportgenError(
            f"this is not a whole results file of reportgen's. {mend}", Place(path)
        ) from None


def _table(name: str, saved: Mapping[str, Any]) -> Table:
    units = saved["units"]
    rows = tuple(dict(zip(units, row, strict=True)) for row in saved["rows"])
    for column, unit in units.items():
        if unit == "note":
            for row in rows:
                row[column] = row[column] and Note(**row[column])
        elif unit in ("fish", "number", "year") and any(isinstance(r[column], str) for r in rows):
            raise ValueError(column)
    if not set(saved["keys"]) <= set(units):
        raise KeyError("keys")
    return Table(name, tuple(saved["keys"]), units, rows)


def _passage(saved: Mapping[str, Any]) -> Passage:
    runs = tuple(Run(run) if isinstance(run, str) else Run(*run) for run in saved["runs"])
    return Passage(saved["section"], saved["title"], runs, saved["by_author"])
