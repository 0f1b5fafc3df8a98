"""Open a spec and its data, and word the warnings that come of them."""

from __future__ import annotations

from collections.abc import Container, Iterable
from pathlib import Path

from reportgen.data.dataset import Dataset
from reportgen.data.load import read_data
from reportgen.jobs.editions import with_editions
from reportgen.language.wording import Wording, in_language
from reportgen.notes import Note
from reportgen.results.table import Table
from reportgen.sections.assemble import plan_sections
from reportgen.spec.load import read_spec
from reportgen.spec.schema import Spec


def open_spec(path: Path, year: int | None = None, language: str | None = None) -> Spec:
    """A spec, with its sections checked too, so that every command finds the same faults."""
    spec = read_spec(path, year)
    if spec.previous and year not in (None, read_spec(path).year):
        spec = spec.model_copy(update={"previous": None})  # It precedes the spec's own year.
    plan_sections(spec)
    return in_language(spec, language)


def open_data(path: Path, spec: Spec) -> Dataset:
    return with_editions(read_data(spec), path, spec)


def worded_warnings(
    spec: Spec, notes: Table, others: Iterable[Note] = (), left_out: Container[str] = ()
) -> tuple[str, ...]:
    wording = Wording(spec.report.language, spec)
    entries = [
        (r["scenario"], r["stock"], r["note"])
        for r in notes.where(warning=True)
        if r["stock"] not in left_out
    ]
    stocks: dict[tuple[str, str], list[str]] = {}
    for scenario, stock, each in (*entries, *(("", "", each) for each in others)):
        sentence = wording.flatten(wording.note(each, stock or None))
        stocks.setdefault((scenario, sentence), []).extend([stock] if stock else [])
    return tuple(
        wording.plain("notes.placed", stocks=names, scenario=scenario, sentence=sentence)
        for (scenario, sentence), names in stocks.items()
    )
