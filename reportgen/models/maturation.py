"""Maturation rates for broods that are not yet complete, and what follows from a brood's rates.

The methods are those of the Chinook Technical Committee (2016).
"""

from __future__ import annotations

import itertools
import math
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

import numpy as np

from reportgen.data.history import Floats
from reportgen.models.forecast import CannotRun, need, zero_stand_in
from reportgen.models.growth import fit_growth

FEWEST_FOR_ETS = 15
"""Broods. The largest form has six parameters, and a trend is fitted after it."""
ByAge = Mapping[int, float]


@dataclass(frozen=True)
class Rates:
    """One age's rates in the broods that are complete and valid when `year` is forecast."""

    year: int
    age: int
    by_brood: Mapping[int, float]
    last_complete: int

    @property
    def long_term(self) -> float:
        need(len(self.by_brood), 1)
        return fmean(self.by_brood.values())


class Projection(NamedTuple):
    by_year: Mapping[int, float]
    """By calendar year. Any later year takes the last of them."""
    broods: tuple[int, ...]
    form: str | None = None
    trend: float | None = None
    bounded: bool = False

    def at(self, year: int) -> float:
        return self.by_year[min(year, max(self.by_year))]


def project(rates: Rates, method: str) -> Projection:
    """`method` is LTA, ETS or an average such as 9YA. An invalid brood shortens the window."""
    if method == "ETS":
        return _smoothed(rates)
    first = -math.inf if method == "LTA" else rates.last_complete + 1 - int(method[:-2])
    broods = tuple(sorted(brood for brood in rates.by_brood if brood >= first))
    need(len(broods), 1)
    mean = fmean(rates.by_brood[brood] for brood in broods)
    return Projection({rates.last_complete + rates.age + 1: mean}, broods)


def _smoothed(rates: Rates) -> Projection:
    """Exponential smoothing up to the forecast year, and then one year of the long-term trend.

    The long-term mean stands in for any missing brood. The trend is fitted to the series as
    completed, and multiplies the forecast year's rate by exp(mu).
    """
    need(len(rates.by_brood), FEWEST_FOR_ETS)
    broods, usual = range(min(rates.by_brood), rates.last_complete + 1), rates.long_term
    series = np.array([rates.by_brood.get(brood, usual) for brood in broods])
    years = range(rates.last_complete + rates.age + 1, rates.year + 1)
    form, raw = exponential_smoothing(series, len(years))
    whole = np.concatenate((series, raw.clip(0, 1)))
    trend = 0.0
    if whole.any():
        trend = fit_growth(np.log(np.where(whole > 0, whole, zero_stand_in(whole)))).rate
    raw = np.append(raw, whole[-1] * math.exp(trend))
    by_year = dict(zip([*years, rates.year + 1], raw.clip(0, 1).tolist(), strict=True))
    bounded = bool(((raw < 0) | (raw > 1)).any())
    return Projection(by_year, tuple(sorted(rates.by_brood)), form, trend, bounded)


def exponential_smoothing(series: Floats, steps: int) -> tuple[str, Floats]:
    """The form of least AICc, and its forecasts. Multiplicative errors need positive rates."""
    from statsmodels.tsa.exponential_smoothing.ets import ETSModel

    if np.ptp(series) == 0:
        return "ETS(A,N,N)", np.full(steps, series[0])
    scale, fits = float(series.mean()), []
    errors = {"A": "add", "M": "mul"} if series.all() else {"A": "add"}
    trends = {"N": (None, False), "A": ("add", False), "Ad": ("add", True)}
    for error, trend in itertools.product(errors, trends):
        with warnings.catch_warnings():
            # statsmodels warns of its own starting values. A failure to converge is checked.
            warnings.simplefilter("ignore")
            result = ETSModel(series / scale, errors[error], *trends[trend]).fit(disp=False)
            if result.mle_retvals["converged"] and math.isfinite(result.aicc):
                ahead = np.asarray(result.forecast(steps)) * scale
                fits.append((result.aicc, f"ETS({error},{trend},N)", ahead))
    if not fits:
        raise CannotRun("not_converged")
    return min(fits, key=lambda fit: fit[0])[1:]


def adult_equivalents(rates: ByAge, survival: ByAge) -> dict[int, float]:
    """Of one brood: AEQ(a) = m(a) + (1 - m(a)) s(a) AEQ(a + 1), and 1 at the last age."""
    last = max(rates)
    found = {last: 1.0}
    for age in range(last - 1, min(rates) - 1, -1):
        found[age] = rates[age] + (1 - rates[age]) * survival[age] * found[age + 1]
    return found


def mean_age(fish: ByAge) -> float:
    total = math.fsum(fish.values())
    return math.fsum(age * count for age, count in fish.items()) / total if total else math.nan


def unfished_mean_age(rates: ByAge, survival: ByAge) -> float:
    """The mean age of the fish that would mature if natural mortality were the only loss."""
    alive, maturing = 1.0, {}
    for age in sorted(rates):
        maturing[age] = alive * rates[age]
        alive *= (1 - rates[age]) * survival.get(age, 0.0)
    return mean_age(maturing)


def backward_cohorts(returns: ByAge, fishing: ByAge, survival: ByAge) -> dict[int, float]:
    """The fish at sea before fishing: CO(a) = (CO(a + 1) / s(a) + TR(a)) / (1 - fishing rate)."""
    found: dict[int, float] = {}
    for age in sorted(returns, reverse=True):
        staying = found[age + 1] / survival[age] if age + 1 in found else 0.0
        found[age] = (staying + returns[age]) / (1 - fishing[age])
    return found
