"""The spec's tables with their derived columns, and each derived cell against the given one."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.analyses.study import Study, analysis, notices
from reportgen.data.derivation import Check, column_unit, row_name
from reportgen.data.frames import Frame
from reportgen.notes import Note, note
from reportgen.results.table import Table, make_table, units

MOST_NAMED = 8


def _derived_tables(study: Study) -> Iterator[tuple[Frame, list[Check]]]:
    tables = study.history.tables
    for name in tables:
        if rules := tables.rules[name]:
            frame = tables.shown(name, study.year)
            shown = set(map(id, frame.rows))
            checks = (each for column in rules for each in tables.checks[name][column])
            yield frame, [check for check in checks if id(check.row) in shown]


@analysis
def derived(study: Study) -> Iterator[Table]:
    for frame, checks in _derived_tables(study):
        rules = study.history.tables.rules[frame.name]
        kinds = {c: column_unit(c, [row[c] for row in frame.rows]) for c in frame.columns}
        kinds |= {column: rule.unit for column, rule in rules.items()}
        keys = {key: kinds[key] for key in frame.keys}
        yield make_table(f"derived.{frame.name}", keys, kinds, frame.rows)
        yield make_table(
            f"formulas.{frame.name}",
            units(text="derived_column"),
            units(text="formula", number="tolerance"),
            (
                {"derived_column": column, "formula": rule.formula, "tolerance": rule.tolerance}
                for column, rule in rules.items()
            ),
        )
        yield make_table(
            f"checks.{frame.name}",
            keys | units(text="derived_column"),
            units(count="formula_case", number="derived given", text="outcome"),
            (
                {key: check.row[key] for key in keys}
                | {"derived_column": check.column, "formula_case": check.case}
                | {"derived": check.derived, "given": check.given, "outcome": check.outcome}
                for check in checks
                if check.outcome != "missing"
            ),
        )


@notices
def disagreements(study: Study) -> Iterator[tuple[str, Note]]:
    codes = {"differs": "derived_differs", "undefined": "undefined", "given": "given_not_derived"}
    for frame, checks in _derived_tables(study):
        for column in study.history.tables.rules[frame.name]:
            for outcome, code in codes.items():
                found = [c for c in checks if (c.column, c.outcome) == (column, outcome)]
                if found:
                    rows = [row_name(frame, check.row) for check in found[:MOST_NAMED]]
                    yield "", note(code, file=frame.file, column=column, rows=rows, of=len(found))
