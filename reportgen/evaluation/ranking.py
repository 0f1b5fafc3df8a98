"""Rank a stock's candidates on the years that they share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from reportgen.data.history import StockRecord
from reportgen.evaluation.scores import Hindcasts, mean_ranks, measure_name, ranks, score
from reportgen.evaluation.table import Record
from reportgen.notes import Note, note
from reportgen.spec.schema import Evaluation


@dataclass(frozen=True)
class Ranking:
    order: tuple[str, ...] = ()
    """The ranked models, best first. A tie goes to the lower RMSE, and then to the name."""
    rank: Mapping[str, int] = field(default_factory=dict)
    mean_rank: Mapping[str, float] = field(default_factory=dict)
    by_measure: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    hindcasts: Mapping[str, Hindcasts] = field(default_factory=dict)
    """On the shared years for a ranked model, and on its own years for any other."""
    unranked: Mapping[str, Note] = field(default_factory=dict)
    """Models that forecast this year, but too few earlier ones."""
    failed: Mapping[str, Note] = field(default_factory=dict)


def default_candidates(stock: StockRecord) -> list[str]:
    """The usual models for the kinds of data that a stock has, plainest first."""

    def has(variable: str) -> bool:
        return bool(stock.classes) and bool(np.isfinite(stock.series(variable)).any())

    cyclic = stock.cycle > 1 and stock.step == 1
    return [
        *("5YAVGCY", "AVGCY", "LLY"),
        *(("R1C", "R2C", "RAC") if cyclic else ()),
        *(("5YAVGBY", "AVGBY") if len(stock.ages) > 1 else ()),
        *(("MRS", "RS4yr", "RS8yr", "Ricker", "Power", "KF") if has("spawners") else ()),
        *(("Larkin",) if cyclic and has("spawners") else ()),
        *(("MRJ", "Power-juv") if has("juveniles") else ()),
        *(("LSIB", "NLSIB") if len(stock.classes) > 1 else ()),
    ]


def candidates(record: Record, stock_id: str, evaluation: Evaluation) -> list[str]:
    stock = record.history.stock(stock_id)
    named = stock.settings.candidates
    if named is None:
        named = evaluation.candidates
    names = [
        *(default_candidates(stock) if named is None else named),
        *stock.settings.extra_candidates,
    ]
    return list(dict.fromkeys(map(record.catalogue.name, names)))


def scoring_years(stock: StockRecord, evaluation: Evaluation) -> tuple[int, int]:
    latest = stock.last_return_year
    latest -= (latest - stock.year) % stock.step
    seen = np.isfinite(stock.total_returns())
    earliest = int(stock.years[seen.argmax()]) if seen.any() else latest
    first, last = evaluation.years.bounds(earliest, latest, stock.step)
    return max(first, earliest), last


def rank_models(
    record: Record, stock_id: str, names: Sequence[str], evaluation: Evaluation
) -> Ranking:
    first, last = scoring_years(record.history.stock(stock_id), evaluation)
    failed, pasts = {}, {}
    for name in names:
        if isinstance(found := record.medians(stock_id, name), Note):
            failed[name] = found
        else:
            against_returns = evaluation.against == "returns"
            past = record.past(stock_id, name, since=first, against_returns=against_returns)
            pasts[name] = past.only(past.years <= last)
    years = {name: set(past.years.tolist()) for name, past in pasts.items()}
    least = max(evaluation.min_years, math.ceil(max(map(len, years.values()), default=0) / 2))
    # The model with the fewest years leaves until the rest share enough.
    kept = sorted(years, key=lambda name: (-len(years[name]), name))
    while kept and len(shared := set.intersection(*(years[name] for name in kept))) < least:
        kept.pop()
    unranked = {
        name: note("not_ranked", count=len(years[name]), least=least)
        for name in pasts
        if name not in kept
    }
    if not kept:
        return Ranking(hindcasts=pasts, unranked=unranked, failed=failed)
    for name in kept:
        if len(years[name]) > len(shared):
            pasts[name] = pasts[name].only(np.array([y in shared for y in pasts[name].years]))
    by_measure = {
        measure_name(measure): ranks({name: score(pasts[name], measure) for name in kept})
        for measure in evaluation.rank_by
    }
    mean_rank = mean_ranks(list(by_measure.values()))
    rank, by_rmse = ranks(mean_rank), ranks({name: score(pasts[name], "RMSE") for name in kept})
    order = tuple(sorted(kept, key=lambda name: (rank[name], by_rmse[name], name)))
    return Ranking(order, rank, mean_rank, by_measure, pasts, unranked, failed)
