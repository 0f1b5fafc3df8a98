"""The spec's own tables, with their derived columns worked out and checked."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import Any, NamedTuple

from reportgen.data.dataset import Dataset
from reportgen.data.formulas import Formula, Name, Undefined
from reportgen.data.frames import Frame, Record
from reportgen.data.grid import plain_name
from reportgen.data.layouts.table import AnyTable
from reportgen.data.load import layout_of
from reportgen.errors import ReportgenError
from reportgen.spec.derived import DerivedColumn, as_text, check_words, matches
from reportgen.spec.load import unknown
from reportgen.spec.located import located, place_of
from reportgen.spec.schema import Spec


class Check(NamedTuple):
    """One derived cell. `case` counts from 1, and is None for the column's usual formula."""

    row: Record
    column: str
    case: int | None
    derived: float | None
    given: float | None
    outcome: str
    """agrees, differs, derived (nothing given), given (not derivable), undefined or missing"""


class Tables:
    """A formula sees the derived value of any column that has one, in whatever order they come.

    Where a formula cannot be worked out, the given value stands, and its check says so.
    """

    def __init__(self, spec: Spec, dataset: Dataset) -> None:
        sources = {source.name: source for source in spec.data}
        self._frames: dict[str, Frame] = {}
        self.rules: dict[str, dict[str, DerivedColumn]] = {}
        self.known_after: dict[str, int | None] = {}
        self.checks: dict[str, dict[str, list[Check]]] = {}
        for table in dataset.tables:
            source = sources.get(table.name)
            shape = layout_of(source) if source else None
            derived = shape.derived if isinstance(shape, AnyTable) else {}
            rules = {plain_name(name): rule for name, rule in derived.items()}
            columns = tuple(dict.fromkeys([*table.columns, *rules]))
            rows = tuple(
                dict.fromkeys(columns) | dict(zip(table.columns, row, strict=True))
                for row in table.rows
            )
            file, place = (PurePath(source.file).name, source.place) if source else ("", None)
            self._frames[table.name] = Frame(table.name, table.keys, columns, rows, file, place)
            self.rules[table.name], self.checks[table.name] = rules, {}
            self.known_after[table.name] = source.known_after if source else None
        for name, rules in self.rules.items():
            for column in rules:
                self._derive(Name(name, column), ())

    def __iter__(self) -> Iterator[str]:
        return iter(self._frames)

    def __getitem__(self, name: str) -> Frame:
        for each, frame in self._frames.items():
            if plain_name(each) == plain_name(name):
                return frame
        raise unknown("table", name, self._frames)

    def years(self) -> Iterator[int]:
        """The years of every table that has a row for each."""
        for frame in self._frames.values():
            if len(frame.keys) == 1 and (key := year_key(frame)):
                yield from (row[key] for row in frame.rows if 1800 <= row[key] <= 2200)

    def as_of(self, name: str, year: int, delay: int = 0) -> Frame:
        """The rows known by a year. A row is known `known_after` years late, or else `delay`."""
        frame = self[name]
        stated = self.known_after[frame.name]
        if (dated := year_key(frame)) is None:
            return frame
        latest = year - (delay if stated is None else stated)
        return replace(frame, rows=tuple(row for row in frame.rows if row[dated] <= latest))

    def shown(self, name: str, year: int) -> Frame:
        """The whole table, unless its source says when each row became known."""
        return self[name] if self.known_after[self[name].name] is None else self.as_of(name, year)

    def _derive(self, name: Name, above: tuple[Name, ...]) -> None:
        rule, frame = self.rules[name.table].get(name.column), self._frames[name.table]
        if rule is None or name.column in self.checks[name.table]:
            return
        place = place_of(rule.formula) or frame.place
        if name in above:
            circle = " needs ".join(each.column for each in (*above[above.index(name) :], name))
            raise ReportgenError(f"these formulas go round in a circle: {circle}.", place)
        if name.column in frame.keys:
            raise ReportgenError(f'"{name.column}" is a key, and cannot be derived.', place)
        texts = [rule.formula, *(case.formula for case in rule.cases)]
        formulas = [self._bound(text, frame, (*above, name)) for text in texts]
        wheres = [{frame.column(c): v for c, v in case.where.items()} for case in rule.cases]
        for where in wheres:
            check_words(frame.rows, where, whole=self.known_after[frame.name] is None)
        checks = []
        for index, row in enumerate(frame.rows):
            case = next((n for n, where in enumerate(wheres, 1) if matches(row, where)), None)
            formula, inputs = formulas[case or 0]
            given = frame.number(row, name.column)
            try:
                derived = formula.value({each: inputs[each][index] for each in inputs})
                outcome = _outcome(derived, given, rule.tolerance)
            except Undefined:
                derived, outcome = None, "undefined"
            checks.append(Check(row, name.column, case, derived, given, outcome))
        for check in checks:
            assert isinstance(check.row, dict)
            check.row[name.column] = check.given if check.derived is None else check.derived
        self.checks[name.table][name.column] = checks

    def _bound(
        self, text: str, frame: Frame, above: tuple[Name, ...]
    ) -> tuple[Formula, dict[Name, list[float | None]]]:
        """A formula, with the values of each of its columns along the frame's rows."""
        place = place_of(text) or frame.place
        try:
            formula = Formula(text)
        except ValueError as fault:
            raise ReportgenError(str(fault), place) from None
        inputs = {}
        for name in formula.names:
            table, wanted = (located(part, place) if place else part for part in name)
            source = self[table] if table else frame
            column = source.column(wanted)
            self._derive(Name(source.name, column), above)
            rows = map(frame.finder(source), frame.rows)
            inputs[name] = [source.number(row, column) if row else None for row in rows]
        return formula, inputs


def _outcome(derived: float | None, given: float | None, tolerance: float) -> str:
    if derived is None:
        return "missing" if given is None else "given"
    if given is None:
        return "derived"
    return "agrees" if abs(derived - given) <= tolerance + 1e-12 * abs(given) else "differs"


def year_key(frame: Frame) -> str | None:
    """The key that dates a table's rows, if it has one."""
    for key in sorted(frame.keys, key=lambda name: name != "year"):
        if key.endswith("year") and all(isinstance(row[key], int) for row in frame.rows):
            return key
    return None


def row_name(frame: Frame, row: Record) -> str:
    return " ".join(as_text(row[key]) for key in frame.keys)


def column_unit(name: str, values: list[Any]) -> str:
    if any(isinstance(value, str) for value in values):
        return "text"
    years = all(each is None or each in range(1800, 2201) for each in values)
    return "year" if years and name.lower().endswith("year") else "number"
