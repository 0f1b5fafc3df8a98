"""One-step-ahead hindcasts of each stock's own setting, with any selection made afresh."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from reportgen.analyses.comparison import compared_models
from reportgen.analyses.forecasts import FORECAST_KEYS, stock_rows, total_rows
from reportgen.analyses.study import Study, observed
from reportgen.evaluation.ranking import scoring_years
from reportgen.evaluation.selection import Choice
from reportgen.evaluation.table import Record
from reportgen.notes import Note
from reportgen.progress import tracked
from reportgen.results.table import Row, Table, make_table
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import Scenario


def scored_years(study: Study, scenario: Scenario, stock_id: str) -> range:
    stock = study.record.history.stock(stock_id)
    first, last = scoring_years(stock, scenario.evaluation)
    return range(first + (study.year - first) % stock.step, last + 1, stock.step)


def hindcast_table(study: Study, years: range | None, all_models: bool) -> Table:
    """By default, the years on which models are scored. Observed returns are all that are known."""
    latest = max((each.date for each in study.dataset.observations), default=study.year)
    hindsight = study.table.as_of(latest + 30)
    if years is None:
        spans = [
            scored_years(study, c, s.id)
            for c in study.spec.all_scenarios
            for s in study.spec.stocks
        ]
        first = min((span.start for span in spans if span), default=study.year)
        years = range(first, study.year)
    rows: list[Row] = []
    for year in tracked(
        [y for y in years if y > study.history.origin], "Hindcasting", study.progress
    ):
        for scenario in study.spec.all_scenarios:
            choices = {s.id: study.hindcast(scenario, s.id, year) for s in study.spec.stocks}
            for own in choices.values():
                for choice in (
                    own,
                    *(_candidates(study, scenario, own, year) if all_models else ()),
                ):
                    rows += _with_observed(study, hindsight, scenario, year, choice, own)
            for total in study.totals_of(year, choices):
                came = math.fsum(observed(hindsight, choices[s], year) for s in total.members)
                if not total.lacking:
                    rows += (
                        {**row, "observed": came}
                        for row in total_rows(study, scenario.id, year, total)
                    )
    columns = {**study.quantile_units, "observed": "fish"}
    fixed = {name: columns.pop(name) for name in ("p10", "p25", "p50", "p75", "p90", "observed")}
    order = {each.id: n for n, each in enumerate(study.spec.all_scenarios)}
    rows.sort(key=lambda row: order[row["scenario"]])
    return make_table("hindcasts", FORECAST_KEYS | {"model": "text"}, fixed | columns, rows)


def _candidates(study: Study, scenario: Scenario, own: Choice, year: int) -> Iterator[Choice]:
    record = study.table.as_of(year)
    stock = record.history.stock(own.stock)
    for name in compared_models(study, scenario, own, year) if stock.has_run else ():
        if name != own.label and not isinstance(found := record.forecast(stock.id, name), Note):
            of_total = record.of_total_returns(stock.id, name)
            yield Choice(stock.id, own.reason, found, {name: stock.ages}, of_total_returns=of_total)


def _with_observed(
    study: Study, hindsight: Record, scenario: Scenario, year: int, choice: Choice, own: Choice
) -> Iterator[Row]:
    for row in stock_rows(study, scenario.id, year, choice):
        if choice is not own and row["age"] in own.models.get(row["model"], ()):
            continue
        ages = None if row["age"] == TOTAL else (row["age"],)
        came = observed(hindsight, choice, year, ages)
        if scenario.evaluation.against == "returns" and ages is None:
            stock = hindsight.history.stock(choice.stock)
            came = stock.at(stock.total_returns(reported=True), year)
        yield {**row, "observed": came if np.isfinite(came) else None}
