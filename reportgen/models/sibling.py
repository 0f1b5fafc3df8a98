"""An age from the fish of its brood that returned a year younger."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from reportgen.data.history import Floats, Mask
from reportgen.models import regression
from reportgen.models.averages import Average
from reportgen.models.broods import age_share, never_returned, share_span, sibling_age
from reportgen.models.distributions import (
    Certain,
    Distribution,
    Uncalibrated,
    from_log,
    log_t,
)
from reportgen.models.family import Model, family
from reportgen.models.forecast import (
    CannotRun,
    Fit,
    Forecast,
    Parameter,
    Request,
    Scatter,
    need,
    within,
)
from reportgen.notes import note
from reportgen.spec.ages import total_age
from reportgen.spec.schema import Span


@family(
    "sibling",
    {
        "LSIB": {"relation": "ratio"},
        "NLSIB": {},
        "Sibling": {"min_years": 6},
        "Sibling-ratio": {"relation": "ratio", "mean": "arithmetic"},
        "Sibling-linear": {"relation": "linear"},
        "Sibling-KF": {"drift": True, "min_years": 8},
        "Sibling-shares": {"relation": "shares"},
    },
)
class Sibling(Model, Average):
    """R(a, b) from R(a - 1, b), by one of four relations.

    ratio:   the mean ratio of the two ages
    log:     ln R(a) = a + b ln R(a - 1), whose intercept may drift
    linear:  R(a) = a + b R(a - 1), likewise
    shares:  the ratio of the two ages' mean shares, which is DFO's rule for age 5

    An age with no younger sibling in the data is forecast by its own mean, under `youngest`.
    """

    relation: Literal["ratio", "log", "linear", "shares"] = "log"
    drift: bool = False
    signal_to_noise: float | None = Field(None, ge=0)
    youngest: Average = Field(default_factory=lambda: Average(mean="arithmetic"))
    age_shares: Span | None = None

    @model_validator(mode="after")
    def _drift_is_possible(self) -> Self:
        if self.drift and self.relation not in ("log", "linear"):
            raise ValueError('"drift" needs "relation: log" or "relation: linear".')
        regression.check_drift(self.drift, self.signal_to_noise)
        return self

    def forecast(self, request: Request) -> Forecast:
        stock = request.stock
        younger = {}
        for age in request.ages:
            with suppress(CannotRun):
                younger[age] = sibling_age(stock, age)
        if not younger:
            raise CannotRun("no_siblings")
        parts: dict[str, Distribution] = {}
        for age in request.ages:
            brood = request.year - total_age(age)
            if never_returned(stock, age):
                parts[age] = Certain(0.0)
            elif age in younger:
                parts[age] = self._from_sibling(request, age, younger[age], brood)
            else:
                parts[age] = self._from_own_mean(request, age, brood)
        return request.answer(parts)

    def _from_own_mean(self, request: Request, age: str, brood: int) -> Distribution:
        stock = request.stock
        counts = stock.recruits((age,))
        chosen = within(stock, self.youngest, counts, stock.last_complete_brood((age,)), brood)
        request.notes.append(note("youngest_by_mean", age=age))
        return Uncalibrated(self.youngest.average(request, (age,), chosen, f"age:{age}", counts))

    def _from_sibling(self, request: Request, age: str, younger: str, brood: int) -> Distribution:
        stock, seen = request.stock, request.siblings(younger, brood)
        if self.relation == "shares":
            return Uncalibrated(seen * self._share_ratio(request, age, younger, brood))
        later, earlier = stock.recruits((age,)), stock.recruits((younger,))
        chosen = self._broods(request, age, younger)
        request.check_range(f"age:{younger}", brood, seen, earlier[chosen])
        if self.relation == "ratio":
            per = (f"age:{younger}", earlier)
            ratio = self.average(request, (age,), chosen, f"age:{age}", later, per)
            return Uncalibrated(ratio * math.exp(request.log_one(seen, earlier, per[0], brood)))
        return self._regress(request, age, younger, chosen)(seen)

    def _share_ratio(self, request: Request, age: str, younger: str, brood: int) -> float:
        stock, span = request.stock, share_span(request.stock, self.age_shares)
        if younger not in stock.ages or not (earlier := age_share(stock, span, younger, brood)):
            raise CannotRun("no_age_shares")
        return age_share(stock, span, age, brood) / earlier

    def relationship(self, request: Request, age: str) -> Fit:
        """The regression alone, which needs no sibling in the forecast year."""
        younger = sibling_age(request.stock, age)
        self._regress(request, age, younger, self._broods(request, age, younger))
        return request.fits[-1]

    def _broods(self, request: Request, age: str, younger: str) -> Mask:
        stock, brood = request.stock, request.year - total_age(age)
        both = stock.recruits((age,)) + stock.recruits((younger,))
        chosen = within(stock, self, both, stock.last_complete_brood((age,)), brood)
        need(chosen.sum(), self.min_years)
        return chosen

    def _regress(
        self, request: Request, age: str, younger: str, chosen: Mask
    ) -> Callable[[float], Distribution]:
        stock, brood, logs = request.stock, request.year - total_age(age), self.relation == "log"
        later, earlier = stock.recruits((age,)), stock.recruits((younger,))
        need(chosen.sum(), 2 + 3 * self.drift)
        y = request.log(later, chosen, f"age:{age}") if logs else later[chosen]
        x = request.log(earlier, chosen, f"age:{younger}") if logs else earlier[chosen]
        times = stock.years[chosen] / stock.step
        fitted = regression.fit(y, x[:, None], times if self.drift else None, self.signal_to_noise)

        def line(values: Floats, at: Floats) -> Floats:
            pairs = zip(values[:, None], at, strict=True)
            means = np.array([fitted.predict(value, time)[0] for value, time in pairs])
            return from_log(means) if logs else means

        def curve(values: Floats) -> Floats:
            return line(np.log(values) if logs else values, np.full(len(values), times[-1]))

        def parameters() -> list[Parameter]:
            a, b = fitted.coefficients(times[-1])
            drift = [Parameter("signal_to_noise", fitted.signal_to_noise)] if self.drift else []
            return [
                Parameter("a", *a),
                Parameter("b", *b),
                Parameter("sigma", fitted.sigma),
                *drift,
            ]

        scatter = Scatter(
            f"age:{younger}", earlier[chosen], later[chosen], lambda: line(x, times), curve, y
        )
        request.fits.append(Fit((age,), stock.years[chosen], parameters, scatter))

        def predict(seen: float) -> Distribution:
            value = request.log_one(seen, earlier, f"age:{younger}", brood) if logs else seen
            mean, error = fitted.predict(np.array([value]), brood / stock.step)
            if logs:
                correction = fitted.variance / 2 if self.bias_correction and fitted.df else 0.0
                return log_t(mean + correction, error, fitted.df)
            return request.censored(mean, error, fitted.df, age)

        return predict
