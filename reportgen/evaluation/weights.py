"""Weights for an ensemble's members, from what was known before the forecast year."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from reportgen.evaluation.table import FEWEST_ERRORS, Ages, Record
from reportgen.models.forecast import CannotRun, Forecast, zero_stand_in
from reportgen.spec.ages import TOTAL


def inverse_error_weights(
    record: Record, stock: str, members: Sequence[str], ages: Ages, age: str, runs: int
) -> dict[str, float]:
    """One over each member's mean squared log error. One with too few counts as average."""
    since = record.year - runs * record.history.stock(stock).step
    squares = {}
    for name in members if len(members) > 1 else ():
        errors = record.past(stock, name, ages, () if age == TOTAL else (age,), since).log_errors
        if len(errors) >= FEWEST_ERRORS:
            squares[name] = max(float(errors @ errors) / len(errors), 1e-12)
    usual = math.fsum(squares.values()) / len(squares) if squares else 1.0
    return normalised({name: 1 / squares.get(name, usual) for name in members})


def aicc_weights(forecasts: Mapping[str, Forecast], age: str) -> dict[str, float]:
    """Akaike weights, from each regression's log residuals on the broods that all of them share."""
    fits = {}
    for name, forecast in forecasts.items():
        found = [fit for fit in forecast.fits if age in fit.ages]
        if not found or not found[0].scatter:
            raise CannotRun("aicc_unlike")
        fits[name] = found[0], found[0].scatter, [each.name for each in found[0].parameters()]
    shared = sorted(set.intersection(*(set(fit.years.tolist()) for fit, _, _ in fits.values())))
    if len({fit.ages for fit, _, _ in fits.values()}) > 1:
        raise CannotRun("aicc_unlike")
    scores, n = {}, len(shared)
    for name, (fit, scatter, parameters) in fits.items():
        k, fitted = len(parameters), scatter.fitted()
        if "signal_to_noise" in parameters or n <= k + 1 or (fitted <= 0).any():
            raise CannotRun("aicc_unlike")
        seen = np.where(scatter.y > 0, scatter.y, zero_stand_in(scatter.y))
        residuals = np.log(seen / fitted)[np.isin(fit.years, shared)]
        scores[name] = n * math.log(max(residuals @ residuals / n, 1e-300)) + 2 * k * n / (
            n - k - 1
        )
    return normalised(
        {name: math.exp((min(scores.values()) - s) / 2) for name, s in scores.items()}
    )


def shrunk(weights: Mapping[str, float], shrinkage: float) -> dict[str, float]:
    """Move weights toward equal: not at all at 0, and all the way at 1."""
    return {name: (1 - shrinkage) * w + shrinkage / len(weights) for name, w in weights.items()}


def normalised(weights: Mapping[str, float]) -> dict[str, float]:
    whole = math.fsum(weights.values())
    return {name: weight / whole for name, weight in weights.items()}
