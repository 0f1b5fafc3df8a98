"""An ensemble of models that the spec names."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from pydantic import Field

from reportgen.evaluation.table import Ages, Combination, Record, with_own_errors
from reportgen.evaluation.weights import aicc_weights, inverse_error_weights, shrunk
from reportgen.models.distributions import Distribution, LogAverage, Summed, Uncalibrated
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Forecast, zero_stand_in
from reportgen.notes import Note, distinct
from reportgen.spec.ages import TOTAL
from reportgen.spec.fields import Text


@family("ensemble")
class Ensemble(Combination):
    """ln q(p) = sum of w(m) ln q(m, p): the members' quantiles, averaged on the log scale.

    It works by age if every member does, and otherwise on the total. `interval: errors` keeps the
    median, and takes the spread from the ensemble's own past errors instead.
    """

    members: tuple[Text, ...] = Field(min_length=2)
    weights: Literal["equal", "inverse_error", "aicc"] = "equal"
    shrinkage: float = Field(0.0, ge=0, le=1)
    window: int = Field(20, ge=3)
    interval: Literal["members", "errors"] = "members"

    def mentions(self) -> Mapping[str, tuple[str, ...]]:
        return {"model": self.members}

    def combine(self, record: Record, stock: str, ages: Ages) -> Forecast:
        medians = {}
        for name in dict.fromkeys(map(record.catalogue.name, self.members)):
            if isinstance(found := record.medians(stock, name, ages), Note):
                raise CannotRun(
                    "member_failed", member=name, why=found.code, details=dict(found.args)
                )
            medians[name] = found
        by_age = bool(ages) and all(len(each) > 1 for each in medians.values())
        weights, parts = {}, dict[str, Distribution]()
        for age in ages if by_age else (TOTAL,):
            weights[age] = shrunk(
                self._weights(record, stock, list(medians), ages, age), self.shrinkage
            )
            sizes = {name: each[age] for name, each in medians.items()}
            stand_in = _stand_in(record, stock, ages, age)
            logs = (w * math.log(sizes[name] or stand_in) for name, w in weights[age].items())
            parts[age] = Uncalibrated(math.exp(math.fsum(logs)) if any(sizes.values()) else 0.0)
        return _whole(parts, weights)

    def _weights(
        self, record: Record, stock: str, names: list[str], ages: Ages, age: str
    ) -> dict[str, float]:
        if self.weights == "inverse_error":
            return inverse_error_weights(record, stock, names, ages, age, self.window)
        if self.weights == "aicc":
            return aicc_weights(member_forecasts(record, stock, names, ages), age)
        return dict.fromkeys(names, 1 / len(names))

    def calibrate(
        self, record: Record, stock: str, name: str, ages: Ages, forecast: Forecast
    ) -> Forecast:
        members = member_forecasts(record, stock, list(next(iter(forecast.weights.values()))), ages)
        notes = distinct(
            [n for each in members.values() for n in each.notes if n.code != "zeros_in_errors"]
        )
        if self.interval == "errors" or not all(each.total.has_range for each in members.values()):
            return with_own_errors(record, stock, name, ages, replace(forecast, notes=notes))
        parts: dict[str, Distribution] = {}
        for age, weights in forecast.weights.items():
            own = tuple(members[m].total if age == TOTAL else members[m].ages[age] for m in weights)
            average = LogAverage(own, tuple(weights.values()), _stand_in(record, stock, ages, age))
            parts[age] = average if any(each.median for each in own) else own[0]
        return replace(_whole(parts, forecast.weights), notes=notes)


def member_forecasts(
    record: Record, stock: str, names: list[str], ages: Ages
) -> dict[str, Forecast]:
    return {
        n: found for n in names if isinstance(found := record.forecast(stock, n, ages), Forecast)
    }


def _stand_in(record: Record, stock: str, ages: Ages, age: str) -> float:
    observed = record.observed(stock, ages if age == TOTAL else (age,), of_total=age == TOTAL)
    return stand_in if (stand_in := zero_stand_in(observed)) > 0 else 1.0


def _whole(
    parts: Mapping[str, Distribution], weights: Mapping[str, Mapping[str, float]]
) -> Forecast:
    if TOTAL in parts:
        return Forecast({}, parts[TOTAL], weights=weights)
    return Forecast(parts, Summed(tuple(parts.values())), weights=weights)
