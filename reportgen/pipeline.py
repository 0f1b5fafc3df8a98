"""The stages from a spec to a report, in order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.analyses.inputs import saved_dataset
from reportgen.analyses.kept import kept_findings, kept_refit
from reportgen.data.dataset import Dataset
from reportgen.diff.changes import Side, compare
from reportgen.diff.steps import Medians, Refit
from reportgen.document.blocks import Document
from reportgen.document.transcript import transcript
from reportgen.notes import Note
from reportgen.progress import Progress
from reportgen.render.csv_files import file_names, findings_csv
from reportgen.render.formats import render
from reportgen.render.printed_tables import printed_tables
from reportgen.results.results import FILE_NAME, Results, to_json
from reportgen.results.table import Table
from reportgen.sections.assemble import assemble, new_context, plan_sections
from reportgen.spec.schema import Spec
from reportgen.version import __version__


@dataclass(frozen=True)
class Report:
    results: Results
    document: Document
    warnings: tuple[Note, ...]
    """Those that arose in writing. The findings hold the rest."""


def compute(spec: Spec, dataset: Dataset, progress: Progress) -> Results:
    """Data to findings. Nothing here reads prose, language or style."""
    return Results(__version__, spec, kept_findings(spec, dataset, progress))


def recompute(results: Results, year: int, progress: Progress) -> Results:
    """Another year's findings, from the spec and data that some results hold."""
    return compute(results.spec.for_year(year), saved_dataset(results.tables), progress)


def refitter(progress: Progress) -> Refit:
    def watched(spec: Spec, tables: Mapping[str, Table]) -> Medians | Note:
        progress(f"Refitting {spec.year}", 0, 1)
        return kept_refit(spec, tables)

    return watched


def with_changes(results: Results, old: Side, progress: Progress) -> Results:
    """The findings, and how they differ from an earlier report's."""
    changes = compare(old, Side(results, "given"), refitter(progress))
    return replace(results, tables={**results.tables, **changes.tables})


def write(results: Results) -> Report:
    """Findings to a document. Nothing here computes a statistic."""
    document, warnings = assemble(results, plan_sections(results.spec))
    return Report(replace(results, prose=transcript(document)), document, warnings)


def report_files(report: Report, formats: Sequence[str], progress: Progress) -> dict[str, bytes]:
    """Everything that a build puts in its folder, by name."""
    results, wording = report.results, new_context(report.results).wording
    pages = render(report.document, formats, progress)
    return {
        **{f"report.{kind}": content for kind, content in pages.items()},
        **printed_tables(report.document),
        FILE_NAME: to_json(results).encode(),
        **{
            f"tables/{stem}.csv": findings_csv(results[name], wording).encode()
            for name, stem in file_names(results.tables).items()
        },
    }
