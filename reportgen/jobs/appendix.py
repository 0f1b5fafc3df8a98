"""Each stock's tables and figures, as a PDF, CSV files or a sheet of one workbook."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from reportgen import pipeline
from reportgen.document.blocks import Document
from reportgen.document.inlines import plain
from reportgen.errors import ReportgenError, shown
from reportgen.jobs.build import Output, default_folder
from reportgen.jobs.inputs import open_data, open_spec, worded_warnings
from reportgen.language.wording import Wording
from reportgen.progress import Progress, silent, tracked
from reportgen.render.csv_files import file_names
from reportgen.render.formats import check_formats, render
from reportgen.render.output import write_output
from reportgen.render.table_values import tables_of, values_csv
from reportgen.sections.appendix import appendix_document
from reportgen.sections.assemble import select_stocks
from reportgen.workers import shared_out

FORMATS = ("pdf", "csv", "xlsx")
WORKBOOK = "appendix.xlsx"
_SECONDS_PER_PDF = 3.0


def appendix(
    path: Path,
    year: int | None = None,
    stocks: Sequence[str] | None = None,
    out: Path | None = None,
    formats: Sequence[str] = ("pdf",),
    progress: Progress = silent,
) -> Output:
    """Earlier appendices of other stocks, or in other formats, stay where they are."""
    spec = open_spec(path, year)
    chosen = select_stocks(spec, stocks or None)
    if not chosen:
        raise ReportgenError('an appendix is of a stock. Add "stocks" to the spec.', shown(path))
    check_formats(formats, FORMATS)
    results = pipeline.compute(spec, open_data(path, spec), progress)
    wording = Wording(spec.report.language, spec)
    documents = {s: appendix_document(results, s) for s in tracked(chosen, "Writing", progress)}
    stems = {s: f"appendix/{stem}" for s, stem in file_names(s.id for s in spec.stocks).items()}
    files: dict[str, bytes] = {}
    if "pdf" in formats:
        seconds = [_SECONDS_PER_PDF] * len(chosen)
        pages = shared_out(_pdf, list(documents.values()), seconds, "Setting pages", progress)
        files |= {f"{stems[stock]}.pdf": each for stock, each in zip(chosen, pages, strict=True)}
    for stock in chosen if "csv" in formats else ():
        tables = tables_of(documents[stock])
        names = file_names(table.id.removeprefix("tbl:appendix-") for table in tables)
        for table, name in zip(tables, names.values(), strict=True):
            files[f"{stems[stock]}/{name}.csv"] = values_csv(table).encode()
    if "xlsx" in formats:
        from reportgen.render.workbook import workbook

        sheets = [(wording.name(stock), documents[stock]) for stock in chosen]
        files[WORKBOOK] = workbook(sheets, plain(documents[chosen[0]].cover.subtitle), wording)
    folder = out or default_folder(spec)
    redone = tuple(f"{stems[stock]}/" for stock in chosen if "csv" in formats)
    write_output(folder, "appendix", files, keep=lambda name: not name.startswith(redone))
    listed = dict.fromkeys(
        name.rpartition("/")[0] if name.endswith(".csv") else name for name in files
    )
    left_out = set(stems) - set(chosen)
    warnings = worded_warnings(spec, results["notes"], left_out=left_out)
    return Output(folder, tuple(folder / name for name in listed), warnings)


def _pdf(document: Document) -> bytes:
    return render(document, ["pdf"], silent)["pdf"]
