"""Build a report, and keep it for good."""

from __future__ import annotations

from pathlib import Path

from reportgen import pipeline
from reportgen.jobs.build import Output
from reportgen.jobs.editions import keep_edition, next_number, series_folder
from reportgen.jobs.findings import findings
from reportgen.jobs.inputs import open_spec, worded_warnings
from reportgen.progress import Progress, silent
from reportgen.render.characters import missing_characters
from reportgen.render.formats import check_formats


def issue(
    path: Path, year: int | None = None, reason: str | None = None, progress: Progress = silent
) -> Output:
    spec = open_spec(path, year)
    series = series_folder(path, spec)
    next_number(series, spec.year, reason)
    check_formats(["pdf"])
    report = pipeline.write(findings(path, spec, progress))
    files = pipeline.report_files(report, ["pdf"], progress)
    folder = keep_edition(series, report.results, reason, files)
    warnings = worded_warnings(
        spec, report.results["notes"], [*report.warnings, *missing_characters(report.document)]
    )
    return Output(folder, tuple(folder / name for name in files if "/" not in name), warnings)
