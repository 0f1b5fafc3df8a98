"""Scores of forecasts against observed returns. Error is forecast minus observed."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.data.history import Floats, Ints, Mask


@dataclass(frozen=True, eq=False)
class Hindcasts:
    """Medians and what came, for the years that have both."""

    years: Ints
    forecast: Floats
    observed: Floats
    stand_in: float = math.nan
    """What a zero counts as under a logarithm or as a divisor."""
    step: int = 1

    def only(self, chosen: Mask) -> Hindcasts:
        if chosen.all():
            return self
        forecast, observed = self.forecast[chosen], self.observed[chosen]
        return Hindcasts(self.years[chosen], forecast, observed, self.stand_in, self.step)

    def positive(self, values: Floats) -> Floats:
        """With no positive value anywhere, any stand-in makes a forecast of zero exact."""
        return np.where(values > 0, values, self.stand_in if self.stand_in > 0 else 1.0)

    @cached_property
    def errors(self) -> Floats:
        return self.forecast - self.observed

    @cached_property
    def percent_errors(self) -> Floats:
        return 100 * self.errors / self.positive(self.observed)

    @cached_property
    def log_errors(self) -> Floats:
        return np.log(self.positive(self.forecast) / self.positive(self.observed))


def _mase(past: Hindcasts) -> float:
    """MAE over the mean change between successive scored returns (Hyndman and Koehler's scale)."""
    changes = np.abs(np.diff(past.observed))[np.diff(past.years) == past.step]
    return float(np.abs(past.errors).mean() / changes.mean()) if changes.any() else math.nan


def _mean(values: Floats) -> float:
    """Several times quicker than numpy's on a few dozen values."""
    return math.fsum(values.tolist()) / len(values)


MEASURES: Mapping[str, Callable[[Hindcasts], float]] = {
    "MRE": lambda past: _mean(past.errors),
    "MAE": lambda past: _mean(np.abs(past.errors)),
    "MPE": lambda past: _mean(past.percent_errors),
    "MAPE": lambda past: _mean(np.abs(past.percent_errors)),
    "MSE": lambda past: _mean(past.errors**2),
    "RMSE": lambda past: math.sqrt(_mean(past.errors**2)),
    "MDE": lambda past: float(np.median(past.errors)),
    "MASE": _mase,
    "COUP": lambda past: float(past.errors.sum()),
    "MALE": lambda past: _mean(np.abs(past.log_errors)),
}


def measure_name(name: str) -> str:
    """Wood's mean absolute deviation is the mean absolute error."""
    return "MAE" if name == "MAD" else name


def score(past: Hindcasts, measure: str) -> float:
    return MEASURES[measure_name(measure)](past)


def pinball(quantiles: Floats, probabilities: Floats, observed: Floats) -> float:
    """Mean of max(p d, (p - 1) d), d = ln(observed / quantile). Quantiles have a row per year."""
    shortfall = np.log(observed[:, None] / quantiles)
    return float(np.maximum(probabilities * shortfall, (probabilities - 1) * shortfall).mean())


def coverage(low: Floats, high: Floats, observed: Floats) -> float:
    return float(((low <= observed) & (observed <= high)).mean())


def ranks(scores: Mapping[str, float]) -> dict[str, int]:
    """1 for the score nearest zero. Ties, to ten digits, share the lowest rank."""
    sizes = {
        name: math.inf if math.isnan(value) else float(f"{abs(value):.9e}")
        for name, value in scores.items()
    }
    ordered = sorted(sizes.values())
    return {name: ordered.index(size) + 1 for name, size in sizes.items()}


def mean_ranks(by_measure: list[Mapping[str, int]]) -> dict[str, float]:
    return {
        name: sum(each[name] for each in by_measure) / len(by_measure) for name in by_measure[0]
    }


def percent_of_worst(scores: Mapping[str, float]) -> dict[str, float]:
    """Each score as a percentage of the largest in size, keeping its sign."""
    worst = max(abs(value) for value in scores.values())
    return {name: 100 * value / worst if worst else math.nan for name, value in scores.items()}
