"""The stages from a spec to a report, in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.analyses.study import ANALYSES, Study
from reportgen.data.dataset import Dataset
from reportgen.document.blocks import Document
from reportgen.document.transcript import transcript
from reportgen.notes import Note
from reportgen.progress import Progress
from reportgen.render.csv_files import file_names, findings_csv
from reportgen.render.formats import render
from reportgen.results.results import FILE_NAME, Results, to_json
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
    study = Study(spec, dataset, progress)
    tables = {table.name: table for analysis in ANALYSES for table in analysis(study)}
    return Results(__version__, spec, tables)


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
        FILE_NAME: to_json(results).encode(),
        **{
            f"tables/{stem}.csv": findings_csv(results[name], wording).encode()
            for name, stem in file_names(results.tables).items()
        },
    }
