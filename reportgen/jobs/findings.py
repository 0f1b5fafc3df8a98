"""A spec's findings, and the earlier report to compare them with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from reportgen import pipeline
from reportgen.data.dataset import Dataset
from reportgen.diff.changes import Side
from reportgen.errors import ReportgenError, shown
from reportgen.jobs.editions import Edition, edition_at, latest_editions, series_folder
from reportgen.jobs.inputs import open_data, open_spec
from reportgen.progress import Progress
from reportgen.results.core import last_run_year
from reportgen.results.results import FILE_NAME, Results, read_results
from reportgen.sections.assemble import Planned, plan_sections
from reportgen.spec.located import beside, place_of
from reportgen.spec.schema import Spec


def findings(path: Path, spec: Spec, progress: Progress, data: Dataset | None = None) -> Results:
    """With the changes since the earlier report, if a section is to show them.

    A report with the default sections shows them only if an earlier report is on record.
    """
    results = pipeline.compute(spec, data or open_data(path, spec), progress)
    wanted = [each for each in _every(plan_sections(spec)) if each.entry.type == "changes"]
    if not wanted:
        return results
    year = last_run_year(results.tables, spec.year)
    old = _on_record(path, spec, year, progress, words=False)
    if old is None and not wanted[0].optional:
        old = _rebuilt(path, spec, year, progress, words=False)
    return pipeline.with_changes(results, old, progress) if old else results


def _every(planned: Sequence[Planned]) -> Iterator[Planned]:
    for each in planned:
        yield each
        yield from _every(each.inner)


def open_report(path: Path, progress: Progress, words: bool = True) -> Side:
    """A spec, a results file, or a folder that holds one."""
    if not path.exists():
        raise ReportgenError(
            "there is no such file or folder. Give a spec, a results.json, or a build's folder.",
            shown(path),
        )
    if is_spec(path):
        return Side(_built(path, open_spec(path), progress, words), "given", shown(path))
    folder, file = (path, path / FILE_NAME) if path.is_dir() else (path.parent, path)
    if not file.exists():
        raise ReportgenError(
            f"this folder has no {FILE_NAME}. Give the folder of one build or edition.", shown(path)
        )
    if file.name == FILE_NAME and (edition := edition_at(folder)):
        return _edition(edition)
    return Side(read_results(file), "given", shown(path))


def is_spec(path: Path) -> bool:
    return not path.is_dir() and path.suffix.lower() in (".yaml", ".yml")


def year_before(path: Path, new: Results, progress: Progress) -> Side:
    """What the spec names as previous, else last year's latest edition, else a rebuild."""
    spec, year = new.spec, last_run_year(new.tables, new.spec.year)
    if is_spec(path):
        spec = open_spec(path)
        on_record = _on_record(path, spec, year, progress, words=True)
        return on_record or _rebuilt(path, spec, year, progress, words=True)
    folder = (path if path.is_dir() else path.parent).resolve()
    # A build's editions are beside its output/ folder.
    series = folder.parent if edition_at(folder) else series_folder(folder.parent, spec)
    if edition := latest_editions(series).get(year):
        return _edition(edition)
    try:
        return Side(pipeline.recompute(new, year, progress), "refitted")
    except ReportgenError as error:
        raise _no_rebuild(year, error) from None


def _built(path: Path, spec: Spec, progress: Progress, words: bool) -> Results:
    if words:
        return pipeline.write(findings(path, spec, progress)).results
    return pipeline.compute(spec, open_data(path, spec), progress)


def _edition(edition: Edition) -> Side:
    return Side(edition.results, "edition", edition.folder.resolve().name, edition.date)


def _on_record(path: Path, spec: Spec, year: int, progress: Progress, words: bool) -> Side | None:
    if spec.previous:
        if not (named := beside(spec.previous)).exists():
            raise ReportgenError(
                f'"previous" names {shown(named)}, which does not exist. Check the path.',
                place_of(spec.previous),
            )
        side = open_report(named, progress, words)
        return side._replace(origin="previous", name=str(spec.previous))
    edition = latest_editions(series_folder(path, spec)).get(year)
    return _edition(edition) if edition else None


def _rebuilt(path: Path, spec: Spec, year: int, progress: Progress, words: bool) -> Side:
    try:
        results = _built(path, spec.for_year(year), progress, words=False)
        if words:
            results = pipeline.write(results).results
    except ReportgenError as error:
        raise _no_rebuild(year, error) from None
    return Side(results, "rebuilt")


def _no_rebuild(year: int, error: ReportgenError) -> ReportgenError:
    return ReportgenError(
        f"there is no {year} report to compare with, and one could not be rebuilt. "
        f'Name one with "previous" in the spec, or give both reports to diff.\n{error}'
    )
