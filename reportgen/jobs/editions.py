"""Issued editions: builds kept for good, as `issued/<id>/<year>-<n>/` beside the spec."""

from __future__ import annotations

import datetime
import hashlib
import json
import re
import shutil
import uuid
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from reportgen.data.dataset import EDITION, Dataset, IssuedForecast
from reportgen.errors import ReportgenError, shown
from reportgen.notes import note
from reportgen.render.output import EDITION_FILE
from reportgen.results.core import ages_forecast
from reportgen.results.results import FILE_NAME, Results, read_results
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import Spec

FORMAT = 1
_NAME = re.compile(r"([0-9]{4})-([1-9][0-9]*)")


@dataclass(frozen=True)
class Edition:
    folder: Path
    year: int
    number: int

    @cached_property
    def results(self) -> Results:
        return read_results(self.folder / FILE_NAME)

    @cached_property
    def _record(self) -> tuple[str, str]:
        try:
            saved = json.loads((self.folder / EDITION_FILE).read_text(encoding="utf-8-sig"))
            return str(saved["date"]), str(saved["results_sha256"])
        except (OSError, ValueError, KeyError, TypeError):
            raise ReportgenError(
                "this edition's record is missing or damaged. Restore it from version control.",
                shown(self.folder / EDITION_FILE),
            ) from None

    @property
    def date(self) -> str:
        return self._record[0]

    @property
    def altered(self) -> bool:
        return _checksum((self.folder / FILE_NAME).read_bytes()) != self._record[1]


def _checksum(content: bytes) -> str:
    """Git may change line endings on Windows, which alters nothing that matters."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def series_folder(path: Path, spec: Spec) -> Path:
    return path.parent / "issued" / spec.report.id


def edition_at(folder: Path) -> Edition | None:
    match = _NAME.fullmatch(folder.resolve().name)
    if match and (folder / EDITION_FILE).is_file():
        return Edition(folder, int(match[1]), int(match[2]))
    return None


def latest_editions(series: Path) -> dict[int, Edition]:
    """Each year's last edition."""
    found = [
        Edition(folder, int(match[1]), int(match[2]))
        for folder in (series.iterdir() if series.is_dir() else ())
        if (match := _NAME.fullmatch(folder.name)) and folder.is_dir()
    ]
    return {each.year: each for each in sorted(found, key=lambda each: (each.year, each.number))}


def with_editions(dataset: Dataset, path: Path, spec: Spec) -> Dataset:
    """The data, and the forecasts that earlier years' editions issued."""
    renamed = {stock.formerly: stock.id for stock in spec.stocks if stock.formerly}
    ids, issued, notes = {stock.id for stock in spec.stocks}, [], []
    for year, edition in latest_editions(series_folder(path, spec)).items():
        if year >= spec.year:
            continue
        then, tables = edition.results.spec, edition.results.tables
        if edition.altered:
            notes.append(note("edition_altered", name=edition.folder.name))
        for row in edition.results["forecasts"].where(level="stock", age=TOTAL):
            stock = row["stock"] if row["stock"] in ids else renamed.get(row["stock"])
            sizes = {n: row[f"p{n}"] for n in then.levels if row[f"p{n}"] is not None}
            curve = tables["cdf"].where(scenario=row["scenario"], level="stock", stock=row["stock"])
            sizes |= {round(100 * each["probability"]): each["size"] for each in curve}
            scenario = row["scenario"] if len(then.all_scenarios) > 1 else ""
            ages = ages_forecast(tables, row["scenario"], row["stock"])
            if stock:
                issued.append(
                    IssuedForecast(stock, year, sizes, row["model"], scenario, EDITION, ages)
                )
    return replace(dataset, issued=(*dataset.issued, *issued), notes=(*dataset.notes, *notes))


def next_number(series: Path, year: int, reason: str | None) -> int:
    last = latest_editions(series).get(year)
    if last and not (reason or "").strip():
        raise ReportgenError(
            f"the {year} forecast has been issued already, and an edition is never overwritten. "
            'To issue another beside it, say why: --reason "Corrected the spawner counts".',
            shown(last.folder),
        )
    return last.number + 1 if last else 1


def keep_edition(
    series: Path, results: Results, reason: str | None, files: Mapping[str, bytes]
) -> Path:
    """The folder is filled under another name, and then appears whole."""
    year = results.spec.year
    number = next_number(series, year, reason)
    record = {
        "format": FORMAT,
        "report": results.spec.report.id,
        "year": year,
        "number": number,
        "date": datetime.date.today().isoformat(),
        "reason": (reason or "").strip() or None,
        "software": results.software,
        "results_sha256": _checksum(files[FILE_NAME]),
    }
    listing = json.dumps(record, indent=1, ensure_ascii=False) + "\n"
    folder, work = series / f"{year}-{number}", series / f".unfinished-{uuid.uuid4().hex}"
    try:
        for name, content in {**files, EDITION_FILE: listing.encode()}.items():
            (work / name).parent.mkdir(parents=True, exist_ok=True)
            (work / name).write_bytes(content)
        work.rename(folder)  # Fails, and replaces nothing, if another run has taken the name.
    except OSError as error:
        raise ReportgenError(
            f"cannot write this edition ({error.strerror}), so nothing was issued. "
            "Check that the folder can be written to and has space, and try again.",
            shown(folder),
        ) from None
    finally:
        shutil.rmtree(work, ignore_errors=True)
    return folder
