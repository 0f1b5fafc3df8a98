"""A run from the season's catch and effort so far (Hyun et al. 2013)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from reportgen.data.fishery import Cumulative, Fishery
from reportgen.data.history import Floats, Ints, Snapshot
from reportgen.models.distributions import CensoredT, Distribution, Point
from reportgen.models.family import Model, family
from reportgen.models.forecast import CannotRun, Fit, Forecast, Parameter, Request, need
from reportgen.notes import note
from reportgen.spec.ages import TOTAL
from reportgen.spec.fields import Text


@dataclass(frozen=True, eq=False)
class CatchFit:
    """R = d1 C/E - d2 C²/E, with neither coefficient negative, and its forecast for a new C and E.

    The errors are those of the unconstrained form, on n - 2 degrees of freedom, even where a
    coefficient is held at zero. That errs toward a wider interval.
    """

    coefficients: Floats
    errors: Floats
    residuals: Floats
    weights: Floats
    """Of each year's return in the unconstrained forecast."""
    mean: float


def fit_catch(returns: Floats, catch: Floats, effort: Floats) -> CatchFit:
    """`catch` and `effort` have one value more than `returns`: the year to forecast."""
    terms = np.column_stack((catch / effort, -(catch**2) / effort))
    scales = np.linalg.norm(terms[:-1], axis=0)
    if not scales.all() or np.linalg.svd(terms[:-1] / scales, compute_uv=False)[-1] < 1e-7:
        raise CannotRun("collinear")
    x, new = terms[:-1] / scales, terms[-1] / scales
    solver = np.linalg.pinv(x)
    estimates = solver @ returns
    if (estimates < 0).any():
        # No return is negative and the second term never positive, so it alone can explain nothing.
        estimates = np.array([x[:, 0] @ returns, 0.0])
    residuals = returns - x @ estimates
    errors = np.sqrt(residuals @ residuals / (len(returns) - 2) * (solver**2).sum(axis=1))
    return CatchFit(
        estimates / scales, errors / scales, residuals, new @ solver, float(new @ estimates)
    )


def forecast_variance(fits: Sequence[CatchFit]) -> float:
    """Of the sum of some ages, fitted on the same years: the fitted means' plus the residuals'.

    Two ages' errors covary by s(a, b) (1 + w(a)'w(b)), where s is their residual covariance.
    """
    residuals = np.array([fit.residuals for fit in fits])
    weights = np.array([fit.weights for fit in fits])
    covariance = residuals @ residuals.T / (residuals.shape[1] - 2)
    return max(float((covariance * (1 + weights @ weights.T)).sum()), 0.0)


@dataclass(frozen=True, eq=False)
class Season:
    """One stock's forecast at the end of one period."""

    years: Ints
    fits: Mapping[str, CatchFit]
    catches: Mapping[str, Sequence[Cumulative]]
    """By age: in the years fitted, and then in the year forecast."""

    @property
    def df(self) -> int:
        return len(self.years) - 2

    def parts(self, age: str) -> list[str]:
        return list(self.fits) if age == TOTAL else [age]

    def mean(self, age: str) -> float:
        """An age whose curve has fallen below zero adds no fish."""
        return math.fsum(max(self.fits[each].mean, 0.0) for each in self.parts(age))

    def variance(self, age: str) -> float:
        return forecast_variance([self.fits[each] for each in self.parts(age)])

    def distribution(self, age: str) -> Distribution:
        mean, error = self.mean(age), math.sqrt(self.variance(age))
        return CensoredT(mean, error, self.df) if error > 1e-9 * mean else Point(mean)


@family("in_season")
class InSeason(Model):
    """Each age's return on its cumulative catch C and effort E, over the last `window` years.

    `catch`, `composition` and `genetics` name tables. `period` is the last one counted; by
    default it is the latest in the report's year, in hindcasts too.
    """

    catch: Text
    composition: Text
    genetics: Text | None = None
    window: int = Field(11, ge=3, le=100)
    min_years: int = Field(5, ge=3)
    period: int | None = Field(None, ge=0)

    @model_validator(mode="after")
    def _window_holds_enough(self) -> Self:
        if self.min_years > self.window:
            raise ValueError(f'"min_years" is {self.min_years}, which the "window" cannot hold.')
        return self

    def fishery(self, history: Snapshot) -> Fishery:
        if (key := (self.catch, self.composition, self.genetics)) not in history.memo:
            history.memo[key] = Fishery(
                history.table(self.catch, delay=0),
                history.table(self.composition, delay=0),
                history.table(self.genetics, delay=0) if self.genetics else None,
            )
        found: Fishery = history.memo[key]
        return found

    def last_period(self, history: Snapshot) -> int:
        reached = history.season(self.catch, ("catch", "effort"))
        own = self.fishery(history).latest_period(history.year)
        if (
            period := next((p for p in (self.period, reached, own) if p is not None), None)
        ) is None:
            raise CannotRun("no_catch", year=history.year, period=None)
        return period

    def season(self, request: Request, period: int) -> Season:
        stock, fishery, year = request.stock, self.fishery(request.history), request.year
        if (lacking := fishery.lacking(year, period)) is not None:
            raise CannotRun("no_catch", year=year, period=lacking)
        if fishery.by_age and stock.classes:
            returns = {age: stock.returns((age,)) for age in request.ages}
            latest = stock.last_year_of("recruits")
        elif request.ages == stock.ages:
            returns, latest = {TOTAL: stock.total_returns()}, stock.last_return_year
        else:
            raise CannotRun("total_only")
        window = range(latest - self.window + 1, latest + 1)
        found = {
            (age, when): each
            for age in returns
            for when in (*window, year)
            if (each := fishery.cumulative(stock.id, age, when, period))
        }
        for age in (age for age in returns if (age, year) not in found):
            raise CannotRun("no_share", age=age, year=year)
        years = [
            when
            for when in window
            if all((a, when) in found and stock.at(fish, when) >= 0 for a, fish in returns.items())
        ]
        need(len(years), self.min_years, "years")
        catches = {age: [found[age, when] for when in (*years, year)] for age in returns}
        fits = {}
        for age, own in catches.items():
            if not any(each.catch for each in own[:-1]):
                raise CannotRun("never_caught", age=age)
            fish = np.array([stock.at(returns[age], when) for when in years])
            fits[age] = fit_catch(fish, *np.array([each[:2] for each in own]).T)
        return Season(np.array(years), fits, catches)

    def forecast(self, request: Request) -> Forecast:
        season = self.season(request, self.last_period(request.history))
        for age, fit in season.fits.items():
            *past, now = season.catches[age]
            low, high = min(each.catch for each in past), max(each.catch for each in past)
            if fit.mean < 0:
                request.notes.append(note("past_the_curve", age=age))
            elif not low <= now.catch <= high:
                request.notes.append(
                    note("catch_outside", age=age, value=now.catch, low=low, high=high)
                )
            if self.genetics and now.unsampled:
                request.notes.append(note("not_sampled", periods=list(now.unsampled)))
            names = zip(("term:C/E", "term:−C²/E"), fit.coefficients, fit.errors, strict=True)
            listed = [Parameter(name, float(value), float(error)) for name, value, error in names]
            request.fits.append(Fit((age,) * (age != TOTAL), season.years, listed.copy))
        ages = {age: season.distribution(age) for age in season.fits if age != TOTAL}
        if (total := season.distribution(TOTAL)).quantile(0.1) == 0:
            request.notes.append(note("negative_as_zero", age=None))
        return request.answer(ages, total)
