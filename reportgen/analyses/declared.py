"""The analyses that a spec asks for by name, in its order. Each may read the earlier ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from reportgen.analyses.study import Study, analysis, notices
from reportgen.data.frames import Frame
from reportgen.data.grid import plain_name
from reportgen.errors import Place
from reportgen.notes import Note
from reportgen.results.table import Table
from reportgen.spec.fields import Settings
from reportgen.spec.load import unknown
from reportgen.spec.schema import AnalysisEntry
from reportgen.spec.validate import validate

READABLE: dict[str, Callable[[Study], Table | None]] = {}
"""Findings that no spec declares, and that a declared analysis may read all the same."""


@dataclass
class Task:
    """One entry of `analyses` being worked out: what it may read, and what it has to report."""

    study: Study
    id: str
    place: Place | None
    earlier: Mapping[str, Table]
    notes: list[tuple[str, Note]] = field(default_factory=list)

    def frame(self, name: str) -> Frame:
        """A source of kind `table`, or an earlier analysis's findings."""
        tables = self.study.history.tables
        if any(plain_name(each) == plain_name(name) for each in tables):
            return tables.shown(name, self.study.year)
        found = READABLE[name](self.study) if name in READABLE else self.earlier.get(name)
        if found is None:
            raise unknown("table", name, [*tables, *self.earlier], self.place)
        return Frame(found.name, found.keys, tuple(found.units), found.rows, place=self.place)


class Declared(Settings):
    """A type of analysis. Its fields are its options, and its tables are named `kind.id`."""

    def tables(self, task: Task) -> Iterable[Table]:
        raise NotImplementedError


ANALYSIS_TYPES: dict[str, type[Declared]] = {}
D = TypeVar("D", bound=type[Declared])


def analysis_type(name: str) -> Callable[[D], D]:
    def register(cls: D) -> D:
        if name in ANALYSIS_TYPES:
            raise ValueError(f"the analysis type {name!r} is registered twice")
        ANALYSIS_TYPES[name] = cls
        return cls

    return register


_Outcome = tuple[dict[str, Table], list[tuple[str, Note]]]


def _outcome(study: Study) -> _Outcome:
    if (key := ("declared",)) not in study.record.memo:
        tables: dict[str, Table] = {}
        notes = []
        for entry in study.spec.analyses:
            if entry.type not in ANALYSIS_TYPES:
                raise unknown("analysis type", entry.type, ANALYSIS_TYPES, entry.place)
            keys = tuple(AnalysisEntry.model_fields)
            options = validate(ANALYSIS_TYPES[entry.type], entry.options, entry.written, keys)
            task = Task(study, entry.id, entry.place, dict(tables))
            tables |= {table.name: table for table in options.tables(task)}
            notes += task.notes
        study.record.memo[key] = (tables, notes)
    found: _Outcome = study.record.memo[key]
    return found


@analysis
def declared(study: Study) -> Iterator[Table]:
    yield from _outcome(study)[0].values()


@notices
def declared_notes(study: Study) -> Iterator[tuple[str, Note]]:
    yield from _outcome(study)[1]
