"""Build a report, and keep it for good."""

from __future__ import annotations

from pathlib import Path

from reportgen import pipeline
from reportgen.jobs.build import Output, make_report, output_of
from reportgen.jobs.editions import keep_edition, next_number, series_folder
from reportgen.jobs.inputs import open_spec
from reportgen.progress import Progress, silent
from reportgen.render.formats import check_formats


def issue(
    path: Path, year: int | None = None, reason: str | None = None, progress: Progress = silent
) -> Output:
    spec = open_spec(path, year)
    series = series_folder(path, spec)
    next_number(series, spec.year, reason)
    check_formats(["pdf"])
    report = make_report(path, spec, progress)
    files = pipeline.report_files(report, ["pdf"], progress)
    return output_of(report, keep_edition(series, report.results, reason, files), files)
