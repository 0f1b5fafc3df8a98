"""The state-space model of exponential growth, by restricted maximum likelihood.

    x(t) = x(t-1) + mu + e(t),   e ~ N(0, process variance)
    y(t) = x(t) + f(t),          f ~ N(0, observation variance)

where y is the logarithm of the series (Dennis et al. 2006; Humbert et al. 2009). The changes in y
are normal with mean mu and a tridiagonal covariance. Given the share of the variance that is
process noise, mu and the scale have closed forms, so only that share is searched for.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from reportgen.data.history import Floats


class Growth(NamedTuple):
    rate: float
    """mu: the mean change in the logarithm, per year."""
    error: float
    process_variance: float
    observation_variance: float


def fit_growth(logs: Floats) -> Growth:
    """`logs` has a value for each of four or more successive years."""
    from scipy.optimize import minimize_scalar

    changes = np.diff(logs)
    count = len(changes)
    if np.ptp(changes) < 1e-12:
        return Growth(float(changes.mean()), 0.0, 0.0, 0.0)
    roots, vectors = np.linalg.eigh(2 * np.eye(count) - np.eye(count, k=1) - np.eye(count, k=-1))
    w, ones = changes @ vectors, vectors.sum(axis=0)

    def fitted(share: float) -> tuple[float, Growth]:
        variances = share + (1 - share) * roots
        information = float(ones**2 @ (1 / variances))
        rate = float(ones * w @ (1 / variances)) / information
        scale = float((w - rate * ones) ** 2 @ (1 / variances)) / (count - 1)
        deviance = (count - 1) * math.log(scale) + np.log(variances).sum() + math.log(information)
        growth = Growth(rate, math.sqrt(scale / information), scale * share, scale * (1 - share))
        return float(deviance), growth

    # The likelihood may have a second peak at either end, so a grid finds the right one first.
    grid = np.linspace(0, 1, 41) ** 2
    best = int(np.argmin([fitted(share)[0] for share in grid]))
    bounds = (grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)])
    found = minimize_scalar(lambda share: fitted(share)[0], bounds=bounds, options={"xatol": 1e-9})
    return min(fitted(float(found.x)), fitted(float(grid[best])))[1]
