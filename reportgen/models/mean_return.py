"""The mean of earlier years' returns."""

from __future__ import annotations

import math
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from reportgen.data.history import Mask
from reportgen.models.averages import Average
from reportgen.models.distributions import Distribution, Uncalibrated, log_t
from reportgen.models.family import Model, family
from reportgen.models.forecast import CannotRun, Forecast, Request, within

_ARITHMETIC_ON_LINE = {"mean": "arithmetic", "cycle_line": True}


@family(
    "mean_return",
    {
        "AVGCY": {"interval": "sample"},
        "5YAVGCY": {"interval": "sample", "years": "last 5"},
        "LLY": {"mean": "arithmetic", "years": "last 1"},
        "R1C": {**_ARITHMETIC_ON_LINE, "years": "last 1"},
        "R2C": {**_ARITHMETIC_ON_LINE, "years": "last 2"},
        "RAC": _ARITHMETIC_ON_LINE,
        "TSA": {"mean": "arithmetic"},
    },
)
class MeanReturn(Model, Average):
    """N(Y) = mean of N(t) over the chosen years.

    `interval: sample` is Student's t about the log mean, with the sample's own SD and n - 1
    degrees of freedom (Wood et al. 1997). `errors` takes the spread of the model's past errors.
    """

    interval: Literal["errors", "sample"] = "errors"

    @model_validator(mode="after")
    def _sample_is_geometric(self) -> Self:
        if self.interval == "sample" and self.mean != "geometric":
            raise ValueError('an arithmetic mean needs "interval: errors".')
        return self

    @property
    def of_total_returns(self) -> bool:
        return True

    def forecast(self, request: Request) -> Forecast:
        stock = request.stock
        returns = stock.total_returns()
        chosen = within(stock, self, returns, stock.last_return_year, request.year)
        mean = self.average(request, (), chosen, "returns", returns)
        total: Distribution = Uncalibrated(mean)
        if self.interval == "sample" and mean > 0:
            logs = request.log(returns, chosen, "returns")
            spread = float(logs.std(ddof=1)) if len(logs) > 1 else math.nan
            total = log_t(math.log(mean), spread, len(logs) - 1)
        return split_by_age(request, total, chosen)


def split_by_age(request: Request, total: Distribution, chosen: Mask) -> Forecast:
    """Share a total among the ages as the chosen years' fish were, if it is their sum."""
    stock = request.stock
    if stock.has_returns_source:
        if request.ages != stock.ages:
            raise CannotRun("total_only")
        return request.answer({}, total)
    fish = {age: float(np.sum(stock.returns((age,))[chosen])) for age in stock.ages}
    whole = sum(fish.values())
    parts = {
        age: total.scaled(fish[age] / whole if whole else 1 / len(fish)) for age in request.ages
    }
    return request.answer(parts)
