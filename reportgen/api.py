"""The commands as functions. Each imports what it needs, so that `import reportgen` is quick."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.errors import ReportgenWarning

if TYPE_CHECKING:
    import pandas as pd

    from reportgen.results.table import Table

AnyPath = str | PathLike[str]


def forecast(spec: AnyPath, *, year: int | None = None) -> pd.DataFrame:
    """The rows of `reportgen forecast --csv`."""
    from reportgen.jobs import forecast as job

    found = job.forecast(Path(spec), year)
    _warn(found.warnings)
    return _frame(found.table, found.columns)


def hindcast(
    spec: AnyPath, *, years: tuple[int, int] | None = None, all_models: bool = False
) -> pd.DataFrame:
    """The rows of `reportgen hindcast --csv`. `years` is the first and the last."""
    from reportgen.jobs import forecast as job

    found = job.hindcast(Path(spec), range(years[0], years[1] + 1) if years else None, all_models)
    _warn(found.warnings)
    return _frame(found.table, found.columns)


def build(
    spec: AnyPath,
    *,
    year: int | None = None,
    out: AnyPath | None = None,
    language: str | None = None,
    formats: Sequence[str] = ("pdf",),
) -> Path:
    """Build the report, and return its folder."""
    from reportgen.jobs import build as job

    output = job.build(Path(spec), year, Path(out) if out else None, language, _listed(formats))
    _warn(output.warnings)
    return output.folder


def appendix(
    spec: AnyPath,
    *,
    year: int | None = None,
    stocks: Sequence[str] = (),
    out: AnyPath | None = None,
    formats: Sequence[str] = ("pdf",),
) -> list[Path]:
    """Write the appendices of some stocks, by default all, and return their paths."""
    from reportgen.jobs import appendix as job

    folder = Path(out) if out else None
    output = job.appendix(Path(spec), year, _listed(stocks), folder, _listed(formats))
    _warn(output.warnings)
    return list(output.files)


def issue(spec: AnyPath, *, year: int | None = None, reason: str | None = None) -> Path:
    """Build the report and keep it as an edition. Returns the edition's folder."""
    from reportgen.jobs import issue as job

    output = job.issue(Path(spec), year, reason)
    _warn(output.warnings)
    return output.folder


def compare(
    old: AnyPath, new: AnyPath | None = None, *, explain: bool = False, out: AnyPath | None = None
) -> dict[str, Any]:
    """What `reportgen diff --json` prints. One report alone is compared with the year before."""
    from reportgen.jobs import diff as job

    second, folder = (Path(each) if each else None for each in (new, out))
    return job.diff(Path(old), second, explain, folder).values()


def init_example(name: str, folder: AnyPath) -> Path:
    """Copy an example into a folder, and return the path of its spec."""
    from reportgen.jobs.examples import copy_example

    return copy_example(name, Path(folder))


def read_tables(results: AnyPath) -> dict[str, pd.DataFrame]:
    """Every findings table of a `results.json` file, or of the folder that holds one."""
    from reportgen.results.results import FILE_NAME, read_results

    path = Path(results)
    saved = read_results(path / FILE_NAME if path.is_dir() else path)
    return {name: _frame(table, list(table.units)) for name, table in saved.tables.items()}


def _frame(table: Table, columns: list[str]) -> pd.DataFrame:
    import pandas as pd

    from reportgen.notes import Note

    rows = [
        [row[c].code if isinstance(row[c], Note) else row[c] for c in columns] for row in table.rows
    ]
    numeric = {
        c: float for c in columns if table.units[c] in ("fish", "ratio", "probability", "percent")
    }
    return pd.DataFrame(rows, columns=columns).astype(numeric)


def _listed(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _warn(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, ReportgenWarning, stacklevel=3)
