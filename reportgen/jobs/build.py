"""Build a report into its folder."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen import pipeline
from reportgen.jobs.findings import findings
from reportgen.jobs.inputs import open_data, open_spec, worded_warnings
from reportgen.jobs.watching import Sources, stamps
from reportgen.progress import Progress, silent
from reportgen.render.characters import missing_characters
from reportgen.render.formats import FORMATS, check_formats
from reportgen.render.output import differs, write_output
from reportgen.results.results import FILE_NAME
from reportgen.spec.schema import Spec


@dataclass(frozen=True)
class Output:
    """What a job wrote: its folder, the files that a reader would open, and any warnings."""

    folder: Path
    files: tuple[Path, ...]
    warnings: tuple[str, ...] = ()


def default_folder(spec: Spec, language: str | None = None) -> Path:
    return Path("output", "-".join(filter(None, (spec.report.id, str(spec.year), language))))


def make_report(path: Path, spec: Spec, progress: Progress) -> pipeline.Report:
    return pipeline.write(findings(path, spec, progress))


def build(
    path: Path,
    year: int | None = None,
    out: Path | None = None,
    language: str | None = None,
    formats: Sequence[str] = ("pdf",),
    progress: Progress = silent,
) -> Output:
    spec = open_spec(path, year, language)
    data = open_data(path, spec)  # A bad file is refused before the slow import of the renderer.
    check_formats(formats)
    report = pipeline.write(findings(path, spec, progress, data))
    files = pipeline.report_files(report, formats, progress)
    folder = out or default_folder(spec, language)
    others = [f"report.{kind}" for kind in FORMATS if kind not in formats]
    current = [] if differs(folder / FILE_NAME, files[FILE_NAME]) else _newer(path, folder, others)
    removed = write_output(folder, "build", files, keep=current.__contains__)
    output = output_of(report, folder, files)
    outdated = (
        f"The earlier {name} was out of date, and was removed."
        for name in others
        if name in removed
    )
    return replace(output, warnings=(*output.warnings, *outdated))


def _newer(path: Path, folder: Path, names: Iterable[str]) -> list[str]:
    """Those written since the last change to a picture, font or house style, which results omit."""
    sources = Sources(path)
    saved = [each[0] for each in (stamps(sources.pages) | sources.house()).values() if each]
    written = stamps(folder / name for name in names)
    return [
        file.name for file, stamp in written.items() if stamp and stamp[0] > max(saved, default=0)
    ]


def output_of(report: pipeline.Report, folder: Path, names: Iterable[str]) -> Output:
    others = [*report.warnings, *missing_characters(report.document)]
    warnings = worded_warnings(report.results.spec, report.results["notes"], others)
    return Output(folder, tuple(folder / name for name in names if "/" not in name), warnings)
