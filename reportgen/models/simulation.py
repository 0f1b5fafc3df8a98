"""The distribution of a sum of runs whose errors are correlated."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr, ndtri

from reportgen.data.history import Floats
from reportgen.models.distributions import Distribution, Interpolated, seed_from

DRAWS_LOG2 = 16
_GRID = np.linspace(-5, 5, 201)
_KEPT = np.linspace(-3.5, 3.5, 281)


def simulated_sum(
    parts: Sequence[Distribution], correlation: Floats, seed: tuple[object, ...]
) -> Distribution:
    """Draw the parts through a Gaussian copula and add them. A bare median is held fixed.

    The draws are a scrambled Sobol sequence, whose first and most even dimensions go to the
    directions in which the sum varies most.
    """
    from scipy.stats import qmc

    tables = [
        part.quantile(ndtr(_GRID)) if part.has_range else np.full(len(_GRID), part.median)
        for part in parts
    ]
    roots, vectors = np.linalg.eigh(correlation)
    root = vectors * np.sqrt(np.maximum(roots, 0)) @ vectors.T
    reach = np.array([table[130] - table[70] for table in tables])
    lead = root @ reach
    # A Householder reflection turns the first axis toward the sum's steepest direction.
    mirror = np.eye(len(parts))[0] + (lead / np.linalg.norm(lead) if lead.any() else 0)
    rotation = np.eye(len(parts))
    if mirror @ mirror > 1e-12:
        rotation -= 2 * np.outer(mirror, mirror) / (mirror @ mirror)
    sampler = qmc.Sobol(len(parts), rng=np.random.default_rng(seed_from(*seed)))
    scores = root @ rotation @ ndtri(sampler.random_base2(DRAWS_LOG2) + 2.0**-32).T
    total = np.zeros(scores.shape[1])
    for z, table in zip(scores, tables, strict=True):
        position = (np.clip(z, _GRID[0], _GRID[-1] - 1e-9) - _GRID[0]) / (_GRID[1] - _GRID[0])
        index = position.astype(np.intp)
        total += table[index] + (position - index) * np.diff(table)[index]
    total.sort()
    kept = np.interp(ndtr(_KEPT) * len(total) - 0.5, np.arange(len(total)), total)
    return Interpolated(_KEPT, kept)
