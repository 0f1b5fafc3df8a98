"""Scores of forecasts that were made elsewhere, of anything. Error is forecast minus truth."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence
from statistics import fmean, median
from typing import NamedTuple

MEASURES = ("MSE", "RMSE", "MAE", "MDE", "MASE", "MPE", "MAPE", "root_mse")
Scores = dict[str, float]


class Case(NamedTuple):
    """One forecast and its truth. What is unknown is NaN."""

    year: int
    forecast: float
    truth: float
    error: float
    percent_error: float
    variance: float = math.nan
    low: float = math.nan
    high: float = math.nan

    @property
    def mse(self) -> float:
        """The forecast's own variance, plus its squared error (Hyun et al. 2013)."""
        return self.variance + self.error**2

    @property
    def covered(self) -> bool | None:
        if math.isnan(self.error + self.low + self.truth):
            return None
        return self.low <= self.truth <= self.high


def mean_of_known(values: Iterable[float]) -> float:
    known = [value for value in values if not math.isnan(value)]
    return fmean(known) if known else math.nan


def scores(cases: Sequence[Case]) -> Scores:
    """Of one model's series, in order of year. A truth of zero has no percent error.

    MASE is the mean absolute error over the mean change in the truth from one year to the next.
    """
    pairs = (pair for pair in itertools.pairwise(cases) if pair[1].year == pair[0].year + 1)
    change = mean_of_known(abs(later.truth - earlier.truth) for earlier, later in pairs)
    found = pooled(cases)
    return found | {"MASE": found["MAE"] / change if change else math.nan}


def pooled(cases: Sequence[Case]) -> Scores:
    """The scores that need no order of years."""
    mse = fmean(case.error**2 for case in cases)
    judged = [case.covered for case in cases if case.covered is not None]
    return {
        "forecasts": len(cases),
        "first_year": min(case.year for case in cases),
        "last_year": max(case.year for case in cases),
        "mean_forecast": mean_of_known(case.forecast for case in cases),
        "mean_truth": mean_of_known(case.truth for case in cases),
        "MSE": mse,
        "RMSE": math.sqrt(mse),
        "MAE": fmean(abs(case.error) for case in cases),
        "MDE": median(case.error for case in cases),
        "MPE": mean_of_known(case.percent_error for case in cases),
        "MAPE": mean_of_known(abs(case.percent_error) for case in cases),
        "root_mse": mean_of_known(math.sqrt(case.mse) for case in cases),
        "intervals": len(judged),
        "covered": sum(judged),
        "coverage": sum(judged) / len(judged) if judged else math.nan,
    }


def composite(series: Sequence[Sequence[Case]], summed: bool) -> Scores:
    """Several series pooled. MASE is the mean of theirs, and with `summed` MSE is their sum."""
    each = [scores(cases) for cases in series]
    found = pooled([case for cases in series for case in cases])
    found["MASE"] = mean_of_known(own["MASE"] for own in each)
    if summed:
        found["MSE"] = math.fsum(own["MSE"] for own in each)
        found["RMSE"] = math.sqrt(found["MSE"])
    return found
