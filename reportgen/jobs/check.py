"""Every fault and doubt in a spec and its data, at once."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen import pipeline
from reportgen.analyses.study import Study
from reportgen.analyses.warnings import note_table
from reportgen.data.load import Inspection, inspect_data
from reportgen.errors import ReportgenError
from reportgen.jobs.findings import findings
from reportgen.jobs.inputs import open_spec, worded_warnings
from reportgen.language.wording import Wording
from reportgen.progress import Progress, silent
from reportgen.spec.schema import Spec

_LISTED_BY_ROW = ("far_from_neighbours", "rows_do_not_add_up")
_NOT_FORECAST: dict[str, object] = {"model": "none", "scenario_models": {}}


@dataclass(frozen=True)
class Findings:
    """A fault stops a build, and a warning does not."""

    faults: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def check_data(path: Path) -> Findings:
    try:
        spec = open_spec(path)
    except ReportgenError as fault:
        return Findings(fault.every_fault)
    return _of_data(spec, inspect_data(spec))


def check(path: Path, progress: Progress = silent) -> Findings:
    """Models are tried on whatever could be read, and the text once nothing else is at fault."""
    try:
        spec = open_spec(path)
    except ReportgenError as fault:
        return Findings(fault.every_fault)
    inspection = inspect_data(spec)
    found = _of_data(spec, inspection)
    faults, warnings = list(found.faults), list(found.warnings)
    try:
        if not faults:
            report = pipeline.write(findings(path, spec, progress))
            notes = report.results["notes"]
            rows = tuple(row for row in notes.rows if row["note"].code not in _LISTED_BY_ROW)
            warnings += worded_warnings(spec, replace(notes, rows=rows), report.warnings)
        elif inspection.complete:
            warnings += _try_models(spec, inspection, progress)
    except ReportgenError as fault:
        faults += fault.every_fault
    return Findings(tuple(dict.fromkeys(faults)), tuple(dict.fromkeys(warnings)))


def _of_data(spec: Spec, inspection: Inspection) -> Findings:
    wording = Wording(spec.report.language, spec)
    doubts = sorted(inspection.doubts, key=lambda each: (each.row.grid.place, each.row.number))
    return Findings(
        tuple(line for fault in inspection.faults for line in fault.every_fault),
        tuple(f"{each.row.where()}: {wording.flatten(wording.note(each.note))}" for each in doubts),
    )


def _try_models(spec: Spec, inspection: Inspection, progress: Progress) -> Iterator[str]:
    """On the stocks that have data, since each of the others is a fault already."""
    dataset = inspection.dataset
    present = {each.stock for each in dataset.observations} | {f.stock for f in dataset.issued}
    if not any(stock.id in present for stock in spec.stocks):
        return
    stocks = tuple(
        each if each.id in present else each.model_copy(update=_NOT_FORECAST)
        for each in spec.stocks
    )
    spec = spec.model_copy(update={"stocks": stocks})
    yield from worded_warnings(spec, note_table(Study(spec, dataset, progress)))
