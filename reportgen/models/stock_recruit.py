"""Ricker, power and Larkin regressions of recruits on spawners or juveniles."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from reportgen.data.history import Floats, lagged
from reportgen.models import regression
from reportgen.models.broods import BroodModel, BroodPredictor, Parents, sibling_age
from reportgen.models.distributions import Distribution, from_log, log_t
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Fit, Parameter, Request, Scatter, need, within
from reportgen.spec.fields import Text

_ON_LINE: dict[str, Any] = {"cycle_line": True, "age_shares": {"cycle_line": True}}
_JUVENILES = {"predictor": "juveniles"}
_BY_AGE = {"each_age": True, "min_years": 10}


class StockRecruit(BroodModel):
    """A regression on the log scale, with Student's t prediction error.

    With `drift` the intercept follows a random walk, whose signal-to-noise ratio is estimated
    unless it is given: the Kalman-filter form. With `sibling`, the log of the brood's return a
    year younger is a further term.
    """

    per_parent: ClassVar[bool] = True
    """ln(R/S) on S, as in Ricker's model, rather than ln R on ln S."""
    earlier_broods: ClassVar[int] = 0

    predictor: Parents = "spawners"
    covariates: tuple[Text, ...] = ()
    sibling: bool = False
    drift: bool = False
    signal_to_noise: float | None = Field(None, ge=0)
    min_years: int | None = Field(None, ge=2)
    bias_correction: bool = False

    @model_validator(mode="after")
    def _options_agree(self) -> Self:
        if self.sibling and not self.each_age:
            raise ValueError('"sibling" needs "each_age: true".')
        regression.check_drift(self.drift, self.signal_to_noise)
        return self

    @property
    def uses_parents(self) -> bool:
        return True

    def mentions(self) -> Mapping[str, tuple[str, ...]]:
        return {"covariate": self.covariates}

    def distribution(
        self, fitted: regression.Regression, x: Floats, time: float, offset: float
    ) -> Distribution:
        mean, error = fitted.predict(x, time)
        return log_t(offset + mean, error, fitted.df)

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        stock, what = request.stock, self.predictor
        recruits, parents = stock.recruits(ages), request.parent_series(what)
        lags = [stock.step * (n + 1) for n in range(self.earlier_broods)]
        covariates = [request.history.covariate(name) for name in self.covariates]
        others = [*(lagged(parents, lag) for lag in lags), *covariates]
        younger = sibling_age(stock, ages[0]) if self.sibling else None
        siblings = [stock.recruits((younger,))] if younger else []
        chosen = within(stock, self, sum([*others, *siblings], recruits + parents), latest, line)
        terms = 2 + len(others) + len(siblings)
        need(chosen.sum(), max(self.min_years or 0, terms + 3 * self.drift))
        log_parents = request.log(parents, chosen, what)
        offsets = log_parents * self.per_parent
        y = request.log(recruits, chosen, "recruits") - offsets
        first = parents[chosen] if self.per_parent else log_parents
        log_siblings = [request.log(series, chosen, f"age:{younger}") for series in siblings]
        x = np.column_stack([first, *(series[chosen] for series in others), *log_siblings])
        broods = stock.years[chosen]
        times = broods / stock.step
        fitted = regression.fit(y, x, times if self.drift else None, self.signal_to_noise)
        correction = fitted.variance / 2 if self.bias_correction and fitted.df else 0.0

        def curve(values: Floats) -> Floats:
            """Other terms are held at their means, and a drifting intercept at its latest."""
            logs, rest = np.log(values), x[:, 1:].mean(axis=0)
            rows = [np.append(each, rest) for each in (values if self.per_parent else logs)]
            return from_log(
                [fitted.predict(r, times[-1])[0] for r in rows] + logs * self.per_parent
            )

        def at_points() -> Floats:
            means = [fitted.predict(row, time)[0] for row, time in zip(x, times, strict=True)]
            return from_log(offsets + means)

        scatter = Scatter(what, parents[chosen], recruits[chosen], at_points, curve, y)
        request.fits.append(Fit(ages, broods, lambda: self._parameters(fitted, times[-1]), scatter))

        def predict(brood: int) -> Distribution:
            value = request.parents(what, brood)
            request.check_range(what, brood, value, parents[chosen])
            log_value = request.log_one(value, parents, what, brood)
            row = [value if self.per_parent else log_value]
            for lag, series in zip(lags, others, strict=False):
                row.append(request.parents(what, brood - lag))
                request.check_range(what, brood - lag, row[-1], series[chosen])
            for name, series in zip(self.covariates, covariates, strict=True):
                row.append(stock.at(series, brood))
                if math.isnan(row[-1]):
                    raise CannotRun("no_covariate", name=str(name), brood=brood)
                request.check_range(f"covariate:{name}", brood, row[-1], series[chosen])
            if younger:
                seen = request.siblings(younger, brood)
                request.check_range(f"age:{younger}", brood, seen, siblings[0][chosen])
                row.append(request.log_one(seen, siblings[0], f"age:{younger}", brood))
            offset = log_value * self.per_parent + correction
            return self.distribution(fitted, np.array(row), brood / stock.step, offset)

        return predict

    def _parameters(self, fitted: regression.Regression, time: float) -> list[Parameter]:
        density = ["b", *(f"b{n + 1}" for n in range(self.earlier_broods))]
        names = ["a", *density, *(f"covariate:{name}" for name in self.covariates)]
        names += ["sibling"] * self.sibling
        parameters = [
            Parameter(name, -estimate if self.per_parent and name in density else estimate, error)
            for name, (estimate, error) in zip(names, fitted.coefficients(time), strict=True)
        ]
        drift = [Parameter("signal_to_noise", fitted.signal_to_noise)] if self.drift else []
        return [*parameters, Parameter("sigma", fitted.sigma), *drift]


@family(
    "ricker",
    {
        "Ricker": {},
        "Ricker-cyc": _ON_LINE,
        "Ricker-juv": _JUVENILES,
        "NLSRESC": {"positive_b": False},
        "NLSRJUV": {"positive_b": False, **_JUVENILES},
        "KF": {"positive_b": False, "drift": True},
        "KF-juv": {"positive_b": False, "drift": True, **_JUVENILES},
    },
)
class Ricker(StockRecruit):
    """ln(R/S) = a - bS + covariates. `positive_b` truncates the posterior of b at zero."""

    positive_b: bool = True

    @model_validator(mode="after")
    def _drift_leaves_b_free(self) -> Self:
        if self.drift and self.positive_b:
            raise ValueError('"drift" needs "positive_b: false". Or start from the model KF.')
        return self

    def distribution(
        self, fitted: regression.Regression, x: Floats, time: float, offset: float
    ) -> Distribution:
        if self.positive_b and fitted.variance > 1e-18:
            return fitted.predict_with_falling_slope(x, offset)
        if self.positive_b and fitted.standardised[1] > 1e-9:
            raise CannotRun("b_negative")
        return super().distribution(fitted, x, time, offset)


@family(
    "power",
    {
        "Power": {},
        "Power-cyc": _ON_LINE,
        "Power-juv": _JUVENILES,
        "Power-age": _BY_AGE,
        "Power-age-KF": {**_BY_AGE, "drift": True},
        "Power-juv-age": {**_BY_AGE, **_JUVENILES},
        "Power-juv-KF": {**_BY_AGE, **_JUVENILES, "drift": True},
        "Power-sib": {**_BY_AGE, "sibling": True},
        "Power-sib-KF": {**_BY_AGE, "sibling": True, "drift": True},
    },
)
class Power(StockRecruit):
    """ln R = a + b ln S + covariates."""

    per_parent = False


@family(
    "larkin", {"Larkin": {}, "Larkin-cyc": _ON_LINE, "Larkin-age": {**_BY_AGE, "min_years": 20}}
)
class Larkin(StockRecruit):
    """ln(R/S) = a - b S(t) - b1 S(t-1) - b2 S(t-2) - b3 S(t-3) + covariates."""

    earlier_broods = 3
