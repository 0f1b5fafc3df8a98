"""Distributions of a run's size, each with quantiles, a CDF and draws."""

from __future__ import annotations

import hashlib
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammaln, ndtr, ndtri, stdtr, stdtrit

from reportgen.data.history import Floats

_LARGEST_LOG = 300.0
"""Keeps the far tail of a fit with one degree of freedom, and its square, a finite float."""


def from_log(values: ArrayLike) -> Floats:
    return np.asarray(np.exp(np.minimum(values, _LARGEST_LOG)), dtype=float)


def t_quantile(df: float, p: ArrayLike) -> Floats:
    return np.asarray(ndtri(p) if math.isinf(df) else stdtrit(df, p), dtype=float)


def t_cdf(df: float, z: ArrayLike) -> Floats:
    return np.asarray(ndtr(z) if math.isinf(df) else stdtr(df, z), dtype=float)


def seed_from(*names: object) -> int:
    """A seed that depends on these names alone, on every machine and in every run."""
    return int.from_bytes(hashlib.sha256("\n".join(map(str, names)).encode()).digest()[:8])


class Distribution(ABC):
    @abstractmethod
    def quantile(self, p: ArrayLike) -> Floats:
        """The run size that the return will be at or below with probability `p`."""

    @property
    def has_range(self) -> bool:
        return True

    @cached_property
    def median(self) -> float:
        return float(self.quantile(0.5))

    def cdf(self, size: float) -> float:
        """The probability of a return at or below `size`, by searching the quantiles.

        Log size is nearly straight in the normal score, so Brent's method needs few steps.
        """
        from scipy.optimize import brentq

        @cache
        def excess(score: float) -> float:
            """A tie counts as below, so that a size with a chance of its own includes it."""
            return math.log1p(float(self.quantile(ndtr(score)))) - math.log1p(size) or -1e-300

        if not self.has_range:
            return math.nan
        if size < 0:
            return 0.0
        side, inner = (1 if excess(0.0) < 0 else -1), 0.0
        for outer in (1.0, 2.5, 7.0):
            if side * excess(side * outer) > 0:
                return float(ndtr(brentq(excess, side * inner, side * outer, xtol=1e-8)))
            inner = outer
        return float(side > 0)

    def scaled(self, factor: float) -> Distribution:
        return Scaled(self, factor) if factor > 0 else Certain(0.0)


@dataclass(frozen=True)
class Certain(Distribution):
    value: float

    def quantile(self, p: ArrayLike) -> Floats:
        return np.full(np.shape(p), self.value)


@dataclass(frozen=True)
class Point(Distribution):
    """A median with no interval."""

    value: float

    @property
    def has_range(self) -> bool:
        return False

    @cached_property
    def median(self) -> float:
        return self.value

    def quantile(self, p: ArrayLike) -> Floats:
        return np.where(np.asarray(p) == 0.5, self.value, np.nan)

    def scaled(self, factor: float) -> Distribution:
        return type(self)(self.value * factor) if factor > 0 else Certain(0.0)


class Uncalibrated(Point):
    """A median that is still to be given the spread of its model's past errors."""


@dataclass(frozen=True)
class Scaled(Distribution):
    whole: Distribution
    factor: float

    @property
    def has_range(self) -> bool:
        return self.whole.has_range

    @cached_property
    def median(self) -> float:
        return self.whole.median * self.factor

    def quantile(self, p: ArrayLike) -> Floats:
        return self.whole.quantile(p) * self.factor


@dataclass(frozen=True)
class LogT(Distribution):
    """Student's t on the log scale; lognormal when `df` is infinite."""

    location: float
    scale: float
    df: float = math.inf

    @cached_property
    def median(self) -> float:
        return math.exp(min(self.location, _LARGEST_LOG))

    def quantile(self, p: ArrayLike) -> Floats:
        return from_log(self.location + self.scale * t_quantile(self.df, p))

    def cdf(self, size: float) -> float:
        if size <= 0:
            return 0.0
        return float(t_cdf(self.df, (math.log(size) - self.location) / self.scale))


def log_t(location: float, scale: float, df: float) -> Distribution:
    """A log-t, or its median alone when nothing is left over to measure the spread."""
    if df >= 1 and scale > 1e-9:
        return LogT(location, scale, df)
    return Point(float(from_log(location)))


@dataclass(frozen=True)
class CensoredT(Distribution):
    """Student's t on the scale of fish. The chance of a negative run is the chance of none."""

    location: float
    scale: float
    df: float

    def quantile(self, p: ArrayLike) -> Floats:
        return np.maximum(self.location + self.scale * t_quantile(self.df, p), 0.0)


@dataclass(frozen=True, eq=False)
class LogTMixture(Distribution):
    """A weighted mixture of log-t distributions with the same degrees of freedom."""

    locations: Floats
    scales: Floats
    weights: Floats
    df: float

    def cdf(self, size: float) -> float:
        if size <= 0:
            return 0.0
        return float(t_cdf(self.df, (math.log(size) - self.locations) / self.scales) @ self.weights)

    def quantile(self, p: ArrayLike) -> Floats:
        """Newton's method, kept inside the bracket that the components' own quantiles give."""
        df, wanted = self.df, np.atleast_1d(np.asarray(p, dtype=float))
        own = self.locations + self.scales * t_quantile(df, wanted)[:, None]
        low, high, x = own.min(axis=1), own.max(axis=1), own @ self.weights
        peak = math.exp(gammaln((df + 1) / 2) - gammaln(df / 2)) / math.sqrt(df * math.pi)
        heights = peak * self.weights / self.scales
        for _ in range(80):
            z = (x[:, None] - self.locations) / self.scales
            excess = t_cdf(df, z) @ self.weights - wanted
            step = excess / np.maximum((1 + z * z / df) ** (-(df + 1) / 2) @ heights, 1e-300)
            if (np.abs(step) < 1e-6).all():
                x = x - step
                break
            low, high = np.where(excess < 0, x, low), np.where(excess > 0, x, high)
            x = np.where((x - step >= low) & (x - step <= high), x - step, (low + high) / 2)
        return from_log(x).reshape(np.shape(p))


@dataclass(frozen=True)
class Summed(Distribution):
    """Parts that share one residual, so that their quantiles add level by level."""

    parts: tuple[Distribution, ...]

    @property
    def has_range(self) -> bool:
        return all(part.has_range for part in self.parts)

    @cached_property
    def median(self) -> float:
        return math.fsum(part.median for part in self.parts)

    def quantile(self, p: ArrayLike) -> Floats:
        return np.asarray(np.sum([part.quantile(p) for part in self.parts], axis=0))


@dataclass(frozen=True)
class PartOf(Distribution):
    """A part of a whole, and so at no level the larger."""

    part: Distribution
    whole: Distribution

    @cached_property
    def median(self) -> float:
        return min(self.part.median, self.whole.median)

    def quantile(self, p: ArrayLike) -> Floats:
        return np.minimum(self.part.quantile(p), self.whole.quantile(p))


@dataclass(frozen=True)
class LogAverage(Distribution):
    """The weighted geometric mean of some distributions' quantiles, level by level."""

    parts: tuple[Distribution, ...]
    weights: tuple[float, ...]
    stand_in: float
    """What a quantile of zero counts as."""

    def quantile(self, p: ArrayLike) -> Floats:
        sizes = np.array([part.quantile(p) for part in self.parts])
        logs = np.log(np.where(sizes > 0, sizes, self.stand_in))
        return from_log(np.tensordot(self.weights, logs, axes=1))


@dataclass(frozen=True, eq=False)
class Interpolated(Distribution):
    """Known quantiles, joined by lognormal pieces. The outermost pieces continue as the tails."""

    scores: Floats
    """The normal score of each known quantile."""
    sizes: Floats

    def quantile(self, p: ArrayLike) -> Floats:
        z = ndtri(p)
        piece = np.clip(np.searchsorted(self.scores, z) - 1, 0, len(self.scores) - 2)
        along = (z - self.scores[piece]) / (self.scores[piece + 1] - self.scores[piece])
        low, high = self.sizes[piece], self.sizes[piece + 1]
        ratio = np.divide(high, low, out=np.ones(np.shape(low)), where=low > 0)
        curved = low * from_log(along * np.log(ratio))
        return np.asarray(np.where(low > 0, curved, np.maximum(along * high, 0.0)))


def from_quantiles(quantiles: Mapping[int, float]) -> Distribution:
    """The distribution through quantiles given by their level in percent."""
    if len(quantiles) == 1:
        return Point(quantiles[50])
    levels = sorted(quantiles)
    sizes = np.array([quantiles[level] for level in levels], dtype=float)
    return Interpolated(ndtri(np.array(levels) / 100), sizes)
