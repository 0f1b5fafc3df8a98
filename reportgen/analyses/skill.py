"""How well the report's own settings would have done: errors, coverage and calibration."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from reportgen.analyses.hindcasts import scored_years
from reportgen.analyses.review import issued_for, of_other_fish
from reportgen.analyses.study import Study, analysis, observed
from reportgen.data.history import StockRecord
from reportgen.evaluation.scores import coverage, pinball
from reportgen.models.distributions import Distribution
from reportgen.models.forecast import zero_stand_in
from reportgen.notes import Note
from reportgen.progress import tracked
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import LEVELS, Scenario

_PROBABILITIES = np.array(LEVELS) / 100


class _Trial(NamedTuple):
    """One stock and year. Sizes are under the rule for zeros."""

    stock: str
    year: int
    model: str
    distribution: Distribution
    observed: float
    stand_in: float
    baseline: float
    issued: float

    def log_error(self, median: float) -> float:
        """A zero is also held to half the value set against it, so that no miss changes sign."""
        zero = min(self.stand_in, (median or self.observed) / 2) or self.stand_in
        return math.log((median or zero) / (self.observed or zero))


def baseline_model(stock: StockRecord) -> str:
    """The naive forecast to beat: the return one cycle earlier, or else last year's."""
    return "R1C" if stock.cycle > 1 else "LLY"


def _trials(study: Study, scenario: Scenario, stock: StockRecord) -> Iterator[_Trial]:
    stand_in = zero_stand_in(stock.total_returns())
    for year in scored_years(study, scenario, stock.id) if stock.has_run and stand_in > 0 else ():
        choice = study.hindcast(scenario, stock.id, year)
        came = observed(study.record, choice, year, reported=False)
        if scenario.evaluation.against == "returns":
            came = stock.at(stock.total_returns(), year)
        if choice.forecast and not math.isnan(came):
            naive = study.table.as_of(year).medians(stock.id, baseline_model(stock))
            issued = issued_for(study, scenario.id, stock.id, year)
            if issued and of_other_fish(issued, stock, choice):
                issued = None
            yield _Trial(
                stock.id,
                year,
                choice.label,
                choice.forecast.total,
                came,
                stand_in,
                math.nan if isinstance(naive, Note) else naive[TOTAL],
                issued.quantiles[50] if issued else math.nan,
            )


@analysis
def skill(study: Study) -> Iterator[Table]:
    hindcasts: list[Row] = []
    summaries: list[Row] = []
    calibration: list[Row] = []
    for scenario in study.spec.all_scenarios:
        pooled: list[_Trial] = []
        for stock in tracked(list(study.stocks()), "Hindcasting", study.progress):
            if trials := list(_trials(study, scenario, stock)):
                keys = {"scenario": scenario.id, "stock": stock.id}
                summaries.append({**keys, "baseline": baseline_model(stock), **_summary(trials)})
                pooled += trials
        if pooled:
            summaries.append({"scenario": scenario.id, "stock": "", **_summary(pooled)})
        places = [trial.distribution.cdf(trial.observed) for trial in pooled]
        for trial, place in zip(pooled, places, strict=True):
            hindcasts.append(
                {"scenario": scenario.id, "stock": trial.stock, "year": trial.year}
                | {"model": trial.model, **study.quantiles(trial.distribution)}
                | {"observed": trial.observed, "percentile": place, "issued": trial.issued}
                | {"log_error": trial.log_error(trial.distribution.median)}
            )
        if known := [place for place in places if not math.isnan(place)]:
            calibration += (
                {"scenario": scenario.id, "probability": n / 20}
                | {"share": float(np.mean(np.array(known) <= n / 20)), "hindcasts": len(known)}
                for n in range(1, 20)
            )
    yield make_table(
        "hindcasts",
        units(text="scenario stock", year="year"),
        {"model": "text", **study.quantile_units}
        | units(fish="observed issued", probability="percentile", number="log_error"),
        hindcasts,
    )
    yield make_table(
        "skill",
        units(text="scenario stock"),
        units(
            text="baseline", count="years baseline_years issued_years", year="first_year last_year"
        )
        | units(ratio="error typical_factor pinball baseline_error own_baseline_error")
        | units(ratio="issued_error own_issued_error", probability="within_50 within_80")
        | units(number="error_p10 error_p25 error_p50 error_p75 error_p90"),
        summaries,
    )
    yield make_table(
        "calibration",
        units(text="scenario", probability="probability"),
        units(probability="share", count="hindcasts"),
        calibration,
    )


def _summary(trials: Sequence[_Trial]) -> Row:
    """Errors are mean absolute log errors. A rival is compared on the years that it has."""
    errors = np.array([trial.log_error(trial.distribution.median) for trial in trials])
    row: dict[str, object] = {
        "years": len(trials),
        "first_year": min(trial.year for trial in trials),
        "last_year": max(trial.year for trial in trials),
        "error": np.abs(errors).mean(),
        "typical_factor": np.exp(np.abs(errors).mean()),
        **{f"error_p{level}": np.percentile(errors, level) for level in LEVELS},
    }
    for rival in ("baseline", "issued"):
        theirs = np.array([trial.log_error(getattr(trial, rival)) for trial in trials])
        row[f"{rival}_years"] = (shared := np.isfinite(theirs)).sum()
        if shared.any():
            row[f"{rival}_error"] = np.abs(theirs[shared]).mean()
            row[f"own_{rival}_error"] = np.abs(errors[shared]).mean()
    if ranged := [trial for trial in trials if trial.distribution.has_range]:
        sizes = np.array([trial.distribution.quantile(_PROBABILITIES) for trial in ranged])
        came, floor = np.array([(trial.observed, trial.stand_in) for trial in ranged]).T
        row["within_80"] = coverage(sizes[:, 0], sizes[:, 4], came)
        row["within_50"] = coverage(sizes[:, 1], sizes[:, 3], came)
        positive = np.where(sizes > 0, sizes, floor[:, None])
        row["pinball"] = pinball(
            positive, _PROBABILITIES, np.asarray(np.where(came > 0, came, floor))
        )
    return row
