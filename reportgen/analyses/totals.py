"""Totals of stocks: summed level by level, or simulated with correlated errors."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr

from reportgen.data.history import Floats
from reportgen.evaluation.selection import Choice
from reportgen.evaluation.table import Record
from reportgen.models.distributions import Distribution, Interpolated, Summed
from reportgen.models.simulation import simulated_sum

ERROR_YEARS = 30
FEWEST_SHARED = 5
HALF_WEIGHT_YEARS = 20
"""A pair's own correlation, and the mean of all pairs, count equally at this many shared years."""


@dataclass(frozen=True)
class Total:
    level: str
    id: str
    method: str
    distribution: Distribution | None
    members: tuple[str, ...]
    lacking: tuple[str, ...]
    """Stocks that have a run but no forecast."""
    without_range: tuple[str, ...] = ()
    correlation: float | None = None


def total(record: Record, level: str, name: str, choices: Sequence[Choice], method: str) -> Total:
    ordered = sorted(choices, key=lambda choice: choice.stock)
    parts = {c.stock: c.forecast.total for c in ordered if c.forecast}
    lacking = tuple(c.stock for c in ordered if not c.forecast and c.reason.code != "no_run")
    bare = tuple(stock for stock, part in parts.items() if not part.has_range)
    distribution: Distribution | None = Summed(tuple(parts.values())) if parts else None
    mean = None
    if method == "simulated" and len(parts) > 1 and len(bare) < len(parts):
        members = [choice for choice in ordered if choice.forecast]
        matrix, mean = shrunk_correlation([_past_errors(record, choice) for choice in members])
        seed = (*(f"{choice.stock} {choice.label}" for choice in members), record.year)
        distribution = simulated_sum(list(parts.values()), matrix, seed)
    return Total(level, name, method, distribution, tuple(parts), lacking, bare, mean)


def nested(totals: Sequence[Total]) -> list[Total]:
    """No quantile of a simulated total is below that of a group which it contains.

    Each total has correlations of its own, so that it depends on no stock outside it. That can
    leave it a little under a group that makes up nearly all of it.
    """
    settled: dict[int, Total] = {}
    for index, whole in sorted(enumerate(totals), key=lambda each: len(each[1].members)):
        if isinstance(own := whole.distribution, Interpolated) and whole.method == "simulated":
            floors = [
                part.distribution.quantile(ndtr(own.scores))
                for part in settled.values()
                if set(part.members) < set(whole.members)
                and part.distribution
                and part.distribution.has_range
            ]
            sizes = np.max([own.sizes, *floors], axis=0)
            whole = replace(whole, distribution=Interpolated(own.scores, sizes))
        settled[index] = whole
    return [settled[index] for index in range(len(totals))]


def _past_errors(record: Record, choice: Choice) -> Floats:
    """The log errors of the chosen model, or of the one that forecasts the main age, by year."""
    stock = record.history.stock(choice.stock)
    first = record.year - ERROR_YEARS * stock.step
    errors = np.full(ERROR_YEARS * 10, np.nan)
    for name, ages in choice.models.items():
        if len(choice.models) == 1 or stock.main_age in ages:
            past = record.past(choice.stock, name, ages, since=first)
            errors[record.year - 1 - past.years] = past.log_errors
    return errors


def _copula_correlation(x: Floats, y: Floats) -> float:
    """From Spearman's correlation, so that one wild hindcast cannot set it."""
    a, b = (each.argsort(kind="stable").argsort() - (len(each) - 1) / 2 for each in (x, y))
    return float(2 * np.sin(np.pi / 6 * (a @ b) / (a @ a)))


def shrunk_correlation(errors: Sequence[Floats]) -> tuple[Floats, float | None]:
    """Pairwise correlations pulled toward their mean, as a valid correlation matrix, and that mean.

    A pair with too few shared years takes the mean. With no pair to go on the stocks are taken to
    move together, and the mean is never below zero. Both are the cautious choice.
    """
    size = len(errors)
    own, years = np.zeros((size, size)), np.zeros((size, size))
    for i, j in itertools.combinations(range(size), 2):
        shared = np.isfinite(errors[i] + errors[j])
        if shared.sum() >= FEWEST_SHARED:
            x, y = errors[i][shared], errors[j][shared]
            if min(np.ptp(x), np.ptp(y)) > 1e-9:
                own[i, j] = own[j, i] = _copula_correlation(x, y)
                years[i, j] = years[j, i] = len(x)
    if not years.any():
        return np.ones((size, size)), None
    mean = max(float((own * years).sum() / years.sum()), 0.0)
    trust = years / (years + HALF_WEIGHT_YEARS)
    matrix = trust * own + (1 - trust) * mean
    np.fill_diagonal(matrix, 1.0)
    # Pairs measured on different years need not fit together; negative eigenvalues show that.
    roots, vectors = np.linalg.eigh(matrix)
    matrix = vectors * np.maximum(roots, 0) @ vectors.T
    scales = np.sqrt(np.diag(matrix))
    return matrix / np.outer(scales, scales), mean
