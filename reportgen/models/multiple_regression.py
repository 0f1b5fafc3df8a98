"""A return from any columns of earlier years, by least squares."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field, field_validator

from reportgen.data.columns import column_series
from reportgen.data.history import Floats, Ints, Mask, lagged
from reportgen.models import regression
from reportgen.models.distributions import Distribution, log_t
from reportgen.models.family import Model, family
from reportgen.models.forecast import CannotRun, Fit, Forecast, Parameter, Request, need, within
from reportgen.models.mean_return import split_by_age
from reportgen.notes import note
from reportgen.spec.fields import Settings, Text
from reportgen.spec.schema import Span

MOST_GAP = 0.1


class Predictor(Settings):
    """A column, as it stood `lag` years before the return."""

    column: Text
    lag: int = Field(1, ge=0, le=20)
    log: bool = False

    @property
    def term(self) -> str:
        column = f"ln({self.column})" if self.log else self.column
        return f"{column}[t-{self.lag}]" if self.lag else f"{column}[t]"


@dataclass(frozen=True, eq=False)
class Design:
    """The years that have the response and every predictor, on the scales that are regressed."""

    chosen: Mask
    years: Ints
    observed: Floats
    y: Floats
    x: Floats


@family("regression")
class MultipleRegression(Model, Span):
    """N(t) = a + sum of b(i) x(i, t - lag(i)) + e, or ln N(t) with `log` (Bosch 2008).

    N is the stock's return at the ages asked for, unless `response` names another column.
    """

    predictors: tuple[Predictor, ...] = Field(min_length=1)
    response: Text | None = None
    scale: Literal["linear", "log"] = "linear"
    min_years: int = Field(1, ge=1)

    @field_validator("predictors")
    @classmethod
    def _distinct(cls, predictors: tuple[Predictor, ...]) -> tuple[Predictor, ...]:
        if len({each.term for each in predictors}) < len(predictors):
            raise ValueError("a column is listed twice at the same lag. Keep one.")
        return predictors

    @property
    def of_total_returns(self) -> bool:
        return True

    @property
    def uses_parents(self) -> bool:
        return any(each.column in ("spawners", "juveniles") for each in self.predictors)

    def responses(self, request: Request) -> Floats:
        stock = request.stock
        if self.response:
            return column_series(request.history, stock, self.response)
        return stock.total_returns() if request.ages == stock.ages else stock.returns(request.ages)

    def _last_year(self, request: Request) -> int:
        """Where a span such as "last 10" ends: at the latest response that could be known."""
        stock = request.stock
        if self.response:
            return request.year - 1
        return (
            stock.last_return_year if request.ages == stock.ages else stock.last_year_of("recruits")
        )

    def _series(self, request: Request, predictor: Predictor, reported: bool = False) -> Floats:
        found = column_series(request.history, request.stock, predictor.column, reported)
        if predictor.log and (found < 0).any():
            raise CannotRun("negative_log", column=str(predictor.column))
        return lagged(found, predictor.lag)

    def design(self, request: Request) -> Design:
        stock, response = request.stock, self.responses(request)
        if (response < 0).any():
            raise CannotRun("negative_response", column=str(self.response))
        series = [self._series(request, each) for each in self.predictors]
        complete = response + np.sum(series, axis=0)
        chosen = within(stock, self, complete, self._last_year(request), request.year)
        need(chosen.sum(), max(self.min_years, len(series) + 2), "years")
        columns = [
            request.log(values, chosen, str(each.column)) if each.log else values[chosen]
            for each, values in zip(self.predictors, series, strict=True)
        ]
        y = request.log(response, chosen, "returns") if self.scale == "log" else response[chosen]
        return Design(chosen, stock.years[chosen], response[chosen], y, np.column_stack(columns))

    def latest(self, request: Request, design: Design) -> Floats:
        """The predictors of the year being forecast, on the scales that are regressed."""
        values = []
        for each in self.predictors:
            series, year = self._series(request, each, reported=True), request.year - each.lag
            column, value = str(each.column), request.stock.at(series, request.year)
            if math.isnan(value):
                raise CannotRun("no_value", column=column, year=year)
            low, high = float(series[design.chosen].min()), float(series[design.chosen].max())
            if not low <= value <= high:
                request.notes.append(
                    note("beyond_fit", column=column, year=year, value=value, low=low, high=high)
                )
            values.append(request.log_one(value, series, column, year) if each.log else value)
        return np.array(values)

    def predict(self, request: Request) -> Distribution:
        design = self.design(request)
        fitted = regression.fit(design.y, design.x)
        mean, error = fitted.predict(self.latest(request, design))

        def parameters() -> list[Parameter]:
            names = ["a", *(f"term:{each.term}" for each in self.predictors)]
            terms = zip(names, fitted.coefficients(), strict=True)
            return [*(Parameter(n, *each) for n, each in terms), Parameter("sigma", fitted.sigma)]

        ages = () if request.ages == request.stock.ages else request.ages
        request.fits.append(Fit(ages, design.years, parameters))
        if self.scale == "log":
            return log_t(mean, error, fitted.df)
        return request.censored(mean, error, fitted.df)

    def _check_response(self, request: Request) -> None:
        """A stock's forecast is printed as its return, whatever column was regressed."""
        response, returns = self.responses(request), request.stock.total_returns()
        both = np.isfinite(response) & (returns > 0)
        gaps = np.abs(response[both] / returns[both] - 1)
        if both.any() and (gap := float(np.median(gaps))) > MOST_GAP:
            request.notes.append(note("response_differs", column=str(self.response), gap=gap))

    def forecast(self, request: Request) -> Forecast:
        stock, ages = request.stock, request.ages
        if ages != stock.ages:
            if len(ages) > 1:
                raise CannotRun("one_age_or_all")
            return request.answer({ages[0]: self.predict(request)})
        total = self.predict(request)
        if self.response:
            self._check_response(request)
        if self.response or not ages:
            return request.answer({}, total)
        return split_by_age(request, total, np.isin(stock.years, request.fits[-1].years))
