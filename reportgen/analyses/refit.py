"""The medians of a saved spec on saved data, for the diff to explain a change with."""

from __future__ import annotations

from collections.abc import Mapping

from reportgen.analyses.inputs import saved_dataset
from reportgen.analyses.study import Study
from reportgen.errors import ReportgenError
from reportgen.evaluation.selection import choose
from reportgen.notes import Note, note
from reportgen.results.table import Table
from reportgen.spec.schema import Spec

Medians = dict[tuple[str, ...], float | Note]


def refit(spec: Spec, tables: Mapping[str, Table]) -> Medians | Note:
    """By scenario, level and stock: each median, or why there is none."""
    try:
        return _medians(Study(spec, saved_dataset(tables)))
    except ReportgenError as error:
        return note("refit_failed", fault=str(error))


def _medians(study: Study) -> Medians:
    spec, found = study.spec, Medians()
    for scenario in spec.all_scenarios:
        choices = {
            stock.id: choose(
                study.record, stock.id, scenario, spec.colours, spec.override(stock.id, scenario.id)
            )
            for stock in spec.stocks
        }
        failures = {
            stock: note(
                "refit_lacks",
                lacking=str(stock),
                model=choice.failed_model,
                when=spec.year,
                why=choice.reason.code,
                details=dict(choice.reason.args),
            )
            for stock, choice in choices.items()
        }
        for stock, choice in choices.items():
            median = choice.forecast.total.median if choice.forecast else failures[stock]
            found[scenario.id, "stock", stock] = median
        for total in study.totals_of(spec.year, choices):
            failed = [stock for stock in total.lacking if choices[stock].failed_model]
            if failed:
                found[scenario.id, total.level, total.id] = failures[failed[0]]
            elif total.distribution:
                found[scenario.id, total.level, total.id] = total.distribution.median
    return found
