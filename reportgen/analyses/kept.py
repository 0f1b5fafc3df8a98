"""Findings and refits, computed once for each spec, set of data and version of the software."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict

from reportgen.analyses.refit import Medians, refit
from reportgen.analyses.study import ANALYSES, Study
from reportgen.cache import Shelf, fingerprint
from reportgen.data.dataset import Dataset
from reportgen.models.family import FAMILIES
from reportgen.notes import Note
from reportgen.progress import Progress
from reportgen.results.results import saved_tables, spec_values, tables_json
from reportgen.results.table import Table
from reportgen.spec.schema import Spec

_SOURCES = tuple(
    f"{folder}/**/*.py"
    for folder in ("spec", "data", "models", "evaluation", "analyses", "results")
)
_OURS = ("reportgen.models.", "reportgen.evaluation.")
_PAGES_ONLY = ("report", "sections", "edits", "references", "previous")


def _shelf(kind: str) -> Shelf | None:
    """None while a user's own family is registered, since we cannot tell when its code changes."""
    if any(not each.__module__.startswith(_OURS) for each in FAMILIES.values()):
        return None
    return Shelf(kind, fingerprint(_SOURCES, ("numpy", "scipy", "statsmodels", "pydantic")))


def _settings(spec: Spec) -> str:
    """Whether an option was set matters too: an unset one may be inherited."""
    stated = spec.model_dump(mode="json", exclude_unset=True, exclude=set(_PAGES_ONLY))
    values = {key: value for key, value in spec_values(spec).items() if key not in _PAGES_ONLY}
    return json.dumps([spec.year, values, stated])


def kept_findings(spec: Spec, dataset: Dataset, progress: Progress) -> dict[str, Table]:
    shelf, content = _shelf("findings"), (_settings(spec), repr(dataset))
    if shelf and (kept := shelf.get(*content)):
        return saved_tables(json.loads(kept))
    study = Study(spec, dataset, progress)
    text = tables_json({table.name: table for analysis in ANALYSES for table in analysis(study)})
    if shelf := _shelf("findings"):  # Asked again, since the study may have loaded a plug-in.
        shelf.put(text, *content)
    # Read back, so that a first build works from exactly what a later one will.
    return saved_tables(json.loads(text))


def kept_refit(spec: Spec, tables: Mapping[str, Table]) -> Medians | Note:
    shelf = _shelf("refits")
    inputs = {n: t for n, t in tables.items() if n in ("data", "issued") or n.startswith("table.")}
    content = (_settings(spec), tables_json(inputs))
    if shelf and (kept := shelf.get(*content)):
        return {
            tuple(key): Note(**value) if isinstance(value, dict) else value
            for key, value in json.loads(kept)
        }
    found = refit(spec, tables)
    if (shelf := _shelf("refits")) and not isinstance(found, Note):
        shelf.put(json.dumps(list(found.items()), default=asdict), *content)
    return found
