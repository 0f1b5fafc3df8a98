"""Exponential smoothing and ARIMA on a stock's returns, through statsmodels."""

from __future__ import annotations

import itertools
import math
import warnings
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

import numpy as np
from pydantic import Field
from scipy.special import inv_boxcox, ndtri

from reportgen.data.history import Floats
from reportgen.models.distributions import Interpolated, from_log
from reportgen.models.family import Model, family
from reportgen.models.forecast import (
    CannotRun,
    Fit,
    Forecast,
    Parameter,
    Request,
    need,
    span_step,
    within,
)
from reportgen.models.mean_return import split_by_age
from reportgen.notes import Note, note
from reportgen.spec.schema import Span

_SCORES = ndtri(np.arange(1, 400) / 400)


class _Candidate(NamedTuple):
    aicc: float
    mean: float
    error: float
    form: Note
    parameters: list[Parameter]


class TimeSeries(Model, Span):
    """Fits each form to the transformed returns, and forecasts with the one of least AICc.

    Returns are divided by their geometric mean first, so that their units do not matter.
    Box-Cox takes the maximum-likelihood exponent between 0 and 1, in steps of 0.05.
    """

    transform: Literal["log", "box-cox", "none"] = "log"
    min_years: int = Field(10, ge=8)

    @property
    def of_total_returns(self) -> bool:
        return True

    def candidates(self, series: Floats, steps: int) -> Iterator[_Candidate]:
        raise NotImplementedError

    def forecast(self, request: Request) -> Forecast:
        stock, returns = request.stock, request.stock.total_returns()
        chosen = within(stock, self, returns, stock.last_return_year, request.year)
        need(chosen.sum(), self.min_years, "years")
        years, logs = stock.years[chosen], request.log(returns, chosen, "returns")
        if np.ptp(logs) == 0:
            raise CannotRun("collinear")
        level, step = float(logs.mean()), span_step(stock, self)
        power = self._exponent(logs - level)
        series = np.full((years[-1] - years[0]) // step + 1, np.nan)
        scaled = returns[chosen] / math.exp(level) - 1
        series[(years - years[0]) // step] = (
            scaled if self.transform == "none" else _box_cox(logs - level, power)
        )
        # It installs warning filters of its own, which must come before ours.
        import statsmodels.tools.sm_exceptions  # noqa: F401

        with warnings.catch_warnings():
            # statsmodels warns of its own starting values. A failure to converge is checked.
            warnings.simplefilter("ignore")
            fitted = list(
                self.candidates(series.round(10), (request.year - int(years[-1])) // step)
            )
        usable = [each for each in fitted if math.isfinite(each.aicc) and each.error > 0]
        if not usable:
            raise CannotRun("not_converged")
        best = min(usable, key=lambda each: each.aicc)
        values = best.mean + best.error * _SCORES
        sizes = inv_boxcox(np.maximum(values, -1 / power), power) if power else from_log(values)
        if sizes[len(sizes) // 10] == 0:
            request.notes.append(note("negative_as_zero", age=None))
        exponent = [Parameter("box_cox", power)] if self.transform == "box-cox" else []
        request.notes.append(best.form)
        request.fits.append(Fit((), years, lambda: [*best.parameters, *exponent]))
        return split_by_age(request, Interpolated(_SCORES, sizes * math.exp(level)), chosen)

    def _exponent(self, logs: Floats) -> float:
        if self.transform != "box-cox":
            return float(self.transform == "none")
        # With a geometric mean of one, the Jacobian drops out and least variance is most likely.
        return min((n / 20 for n in range(21)), key=lambda power: _box_cox(logs, power).var())


def _box_cox(logs: Floats, power: float) -> Floats:
    return np.expm1(power * logs) / power if power else logs


def _parameters(result: Any) -> list[Parameter]:
    rows = zip(result.param_names, result.params, result.bse, strict=True)
    return [Parameter(f"term:{name}", float(value), float(error)) for name, value, error in rows]


@family("ets", {"ETS": {}})
class Ets(TimeSeries):
    """Additive errors with no trend, a trend or a damped trend. It needs an unbroken series."""

    def candidates(self, series: Floats, steps: int) -> Iterator[_Candidate]:
        import pandas as pd
        from statsmodels.tsa.exponential_smoothing.ets import ETSModel

        if np.isnan(series).any():
            raise CannotRun("has_gaps")
        for name, trend, damped in (
            ("A,N,N", None, False),
            ("A,A,N", "add", False),
            ("A,Ad,N", "add", True),
        ):
            result = ETSModel(pd.Series(series), trend=trend, damped_trend=damped).fit(disp=False)
            if result.mle_retvals["converged"]:
                ahead = result.get_prediction(len(series), len(series) + steps - 1)
                mean, variance = ahead.predicted_mean.iloc[-1], np.asarray(ahead.var_pred_mean)[-1]
                form = note("form_chosen", form=f"ETS({name})")
                yield _Candidate(result.aicc, mean, math.sqrt(variance), form, _parameters(result))


@family("arima", {"ARIMA": {}})
class Arima(TimeSeries):
    """ARIMA(p, d, q) with p and q up to `max_order`.

    AICc cannot compare different d, so the series is differenced once if the KPSS test rejects
    stationarity at 5%. `order` fixes all three.
    """

    max_order: int = Field(2, ge=0, le=5)
    order: tuple[int, int, int] | None = None

    def candidates(self, series: Floats, steps: int) -> Iterator[_Candidate]:
        from statsmodels.tsa.arima.model import ARIMA
        from statsmodels.tsa.stattools import kpss

        present = series[np.isfinite(series)]
        d = int(kpss(present, nlags=int(3 * math.sqrt(len(present)) / 13))[1] < 0.05)
        sizes = range(self.max_order + 1)
        for order in [self.order] if self.order else itertools.product(sizes, [d], sizes):
            if len(present) < 3 * (sum(order) + 1):
                continue
            try:
                result = ARIMA(series, order=order).fit()
            except (np.linalg.LinAlgError, ValueError):
                continue
            if result.mle_retvals["converged"]:
                ahead = result.get_forecast(steps)
                form = note("form_chosen", form="ARIMA({},{},{})".format(*order))
                yield _Candidate(
                    result.aicc,
                    ahead.predicted_mean[-1],
                    ahead.se_mean[-1],
                    form,
                    _parameters(result),
                )
