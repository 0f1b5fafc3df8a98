"""Least squares with Student's t prediction, and optionally an intercept that drifts.

    y(t) = a(t) + x(t)'b + v(t),   v ~ N(0, s²)
    a(t) = a(t-1) + w(t),          w ~ N(0, q s²)

With q = 0 this is ordinary least squares, whose prediction interval is also the posterior
predictive under flat priors. With q > 0 it is the Kalman filter's local-level model with diffuse
starting values, solved as generalised least squares: Cov(y) = s²(I + qK), K(i, j) = min(ti, tj).
One eigendecomposition of K then gives the likelihood for every q.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from reportgen.data.history import Floats
from reportgen.models.distributions import Distribution, LogTMixture, log_t, t_cdf, t_quantile
from reportgen.models.forecast import CannotRun

_LOG_RATIOS = np.linspace(math.log(1e-4), math.log(1e2), 19)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)


@dataclass(frozen=True, eq=False)
class _Walk:
    """The random walk's part of a fit, in the eigenvectors of K."""

    times: Floats
    vectors: Floats
    precisions: Floats
    design: Floats
    residuals: Floats


@dataclass(frozen=True, eq=False)
class Regression:
    """A fit on centred and scaled predictors, so that no result depends on their units."""

    centre: Floats
    spread: Floats
    standardised: Floats
    inverse: Floats
    variance: float
    df: int
    signal_to_noise: float = 0.0
    log_likelihood: float = math.nan
    walk: _Walk | None = None

    @property
    def sigma(self) -> float:
        return math.sqrt(self.variance)

    def _row(self, x: Floats) -> Floats:
        return np.concatenate(([1.0], (x - self.centre) / self.spread))

    def predict(self, x: Floats, time: float = 0.0) -> tuple[float, float]:
        """The mean of a new observation, and its full prediction error."""
        row = self._row(x)
        mean, leverage = row @ self.standardised, 0.0
        if walk := self.walk:
            ratio, since = self.signal_to_noise, time - walk.times[0]
            shared = ratio * (np.clip(since, 0, walk.times - walk.times[0]) @ walk.vectors)
            gain = shared * walk.precisions
            mean += gain @ walk.residuals
            leverage = ratio * abs(since) - gain @ shared
            row = row - gain @ walk.design
        leverage += float(row @ self.inverse @ row)
        return float(mean), math.sqrt(self.variance * (1 + leverage)) if self.df else math.nan

    def coefficients(self, time: float = 0.0) -> list[tuple[float, float]]:
        """The estimate and standard error of the intercept (at `time`) and of each slope."""
        intercept, error = self.predict(np.zeros(len(self.centre)), time)
        slopes = self.standardised[1:] / self.spread
        errors = np.sqrt(self.variance * np.diag(self.inverse)[1:]) / self.spread
        own = math.sqrt(max(error**2 - self.variance, 0.0)) if self.df else math.nan
        return [(intercept, own), *zip(slopes.tolist(), errors.tolist(), strict=True)]

    def predict_with_falling_slope(self, x: Floats, offset: float) -> Distribution:
        """exp(offset + y) for a new y, given that the first slope is negative.

        The new y and the slope are bivariate t. Given the slope, y is t with one more degree of
        freedom, and Gauss-Legendre quadrature mixes those over the slope's truncated posterior.
        """
        mean, error = self.predict(x)
        slope_error = math.sqrt(self.variance * self.inverse[1, 1])
        allowed = float(t_cdf(self.df, -self.standardised[1] / slope_error))
        if allowed > 1 - 1e-6:
            return log_t(offset + mean, error, self.df)
        z = t_quantile(self.df, max(allowed, 1e-200) * (_NODES + 1) / 2)
        pull = self.variance * float(self._row(x) @ self.inverse[:, 1]) / slope_error
        scales = np.sqrt((error**2 - pull**2) * (self.df + z * z) / (self.df + 1))
        return LogTMixture(offset + mean + pull * z, scales, _WEIGHTS / 2, self.df + 1)


def check_drift(drift: bool, signal_to_noise: float | None) -> None:
    """For a family's options, of which the second would otherwise do nothing."""
    if signal_to_noise is not None and not drift:
        raise ValueError('"signal_to_noise" needs "drift: true".')


def fit(
    y: Floats, x: Floats, times: Floats | None = None, signal_to_noise: float | None = None
) -> Regression:
    """Regress y on an intercept and the columns of x. Given `times`, the intercept drifts.

    The signal-to-noise ratio, unless it is given, maximises the diffuse (restricted) likelihood.
    A predictor that does not vary, or that repeats the others, is refused.
    """
    count = len(y)
    centre = x.sum(axis=0) / count
    centred = x - centre
    spread = np.sqrt((centred * centred).sum(axis=0) / count)
    if (spread <= 1e-10 * np.abs(centre)).any():
        raise CannotRun("collinear")
    design = np.empty((count, x.shape[1] + 1))
    design[:, 0], design[:, 1:] = 1.0, centred / spread
    gram, df = design.T @ design, count - design.shape[1]
    if x.shape[1] > 1 and np.linalg.det(gram / count) < 1e-12:
        raise CannotRun("collinear")
    if times is None:
        inverse: Floats = np.asarray(np.linalg.inv(gram), dtype=float)
        estimates = inverse @ (y @ design)
        residuals = y - design @ estimates
        variance = float(residuals @ residuals) / df if df else math.nan
        return Regression(centre, spread, estimates, inverse, variance, df)
    roots, vectors = _walk_spectrum(tuple((times - times[0]).tolist()))
    design, y = vectors.T @ design, y @ vectors
    ratio = _best_ratio(y, design, roots) if signal_to_noise is None else signal_to_noise
    precisions = 1 / (1 + ratio * roots)
    inverse = np.asarray(np.linalg.inv(design.T * precisions @ design), dtype=float)
    estimates = inverse @ (precisions * y @ design)
    residuals = y - design @ estimates
    variance = float(precisions @ residuals**2) / df
    determinants = (
        np.linalg.slogdet(inverse)[1] + np.log(precisions).sum() - 2 * np.log(spread).sum()
    )
    likelihood = (
        determinants - count * math.log(2 * math.pi) - df * (math.log(max(variance, 1e-300)) + 1)
    ) / 2
    walk = _Walk(times, vectors, precisions, design, residuals)
    return Regression(centre, spread, estimates, inverse, variance, df, ratio, likelihood, walk)


@lru_cache(maxsize=1024)
def _walk_spectrum(elapsed: tuple[float, ...]) -> tuple[Floats, Floats]:
    roots, vectors = np.linalg.eigh(np.minimum.outer(elapsed, elapsed))
    return np.maximum(roots, 0.0), vectors


def _best_ratio(y: Floats, design: Floats, roots: Floats) -> float:
    """A coarse grid, a fine one about its best point, and the vertex of a parabola."""
    both = np.column_stack((design, y))
    count, width = both.shape
    products = (both[:, :, None] * both[:, None, :]).reshape(count, -1)

    def deviance(ratios: Floats) -> Floats:
        inflation = 1 + ratios[:, None] * roots
        moments = (1 / inflation @ products).reshape(-1, width, width)
        of_design = np.linalg.slogdet(moments[:, :-1, :-1])[1]
        log_squares = np.maximum(np.linalg.slogdet(moments)[1] - of_design, -60.0)
        return np.asarray((count - width + 1) * log_squares + of_design + np.log(inflation).sum(1))

    coarse = deviance(np.concatenate(([0.0], np.exp(_LOG_RATIOS))))
    best = int(np.argmin(coarse.round(9))) - 1
    if best < 0:
        return 0.0
    last = len(_LOG_RATIOS) - 1
    grid = np.linspace(_LOG_RATIOS[max(best - 1, 0)], _LOG_RATIOS[min(best + 1, last)], 25)
    fine = deviance(np.exp(grid))
    best = int(np.argmin(fine))
    if best in (0, len(grid) - 1):
        return math.exp(grid[best])
    left, middle, right = fine[best - 1 : best + 2]
    shift = (left - right) / max(2 * (left - 2 * middle + right), 1e-300)
    return math.exp(grid[best] + shift * (grid[1] - grid[0]))
