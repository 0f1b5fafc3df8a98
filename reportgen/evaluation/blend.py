"""The median of the recommended ensemble, for one stock on its own."""

from __future__ import annotations

import math
import statistics
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from reportgen.data.history import StockRecord
from reportgen.evaluation.table import Record
from reportgen.evaluation.weights import inverse_error_weights, shrunk
from reportgen.models.broods import never_returned
from reportgen.models.forecast import zero_stand_in
from reportgen.notes import Note
from reportgen.spec.ages import TOTAL

WEIGHT_RUNS = 20
WEIGHT_SHRINKAGE = 0.75
SIBLING_RUNS = 30
SIBLING_PRIOR_RUNS = 10
"""The weight on siblings is shrunk toward one half, as if that had been seen in this many runs."""
WILD_FACTOR = 100
STALE_RUNS = 2
FEWEST_BROODS = 10

_FROM_SPAWNERS = ("Power-age", "Power-age-KF", "RS8yr-age")
_FROM_JUVENILES = ("Power-juv-age", "Power-juv-KF")


@dataclass(frozen=True)
class Blend:
    """Log medians from the members that do not use siblings, and from those that do."""

    others: float
    siblings: float
    on_siblings: float
    weights: Mapping[str, float]
    wild: tuple[str, ...]
    groups: tuple[Mapping[str, float], Mapping[str, float]]
    """Each member's own log median: of those that do not use siblings, and of those that do."""

    def only(self, members: Collection[str]) -> Blend:
        """What the blend would have been if no other member could have run."""
        means = []
        for logs in self.groups:
            weights = {name: self.weights[name] for name in logs if name in members}
            weighted = math.fsum(weight * logs[name] for name, weight in weights.items())
            means.append(weighted / math.fsum(weights.values()) if weights else None)
        others, siblings = means
        return replace(
            self,
            others=self.others if others is None else others,
            siblings=math.nan if siblings is None else siblings,
            on_siblings=0.0 if siblings is None else self.on_siblings,
        )

    def median(self, shift: float = 0.0) -> float:
        """`shift` is added to the log median of the members that do not use siblings."""
        if not self.on_siblings:
            return math.exp(self.others + shift)
        return math.exp(
            (1 - self.on_siblings) * (self.others + shift) + self.on_siblings * self.siblings
        )


def blends(record: Record, stock_id: str) -> dict[str, Blend | None]:
    """By age where the ages are up to date, else for the total. None is an age always at 0."""
    if (key := ("blends", stock_id)) not in record.memo:
        stock, found = record.history.stock(stock_id), dict[str, Blend | None]()
        if _ages_are_current(stock):
            found = {age: _blend(record, stock, age) for age in stock.ages}
        if not any(found.values()) or any(
            not b and not never_returned(stock, age) for age, b in found.items()
        ):
            total = _blend(record, stock, TOTAL)
            found = {TOTAL: total} if total else {}
        record.memo[key] = found
    result: dict[str, Blend | None] = record.memo[key]
    return result


def _ages_are_current(stock: StockRecord) -> bool:
    if not stock.ages or not stock.has_returns_source:
        return bool(stock.ages)
    by_age, totals = (
        stock.years[np.isfinite(s)] for s in (stock.returns(stock.ages), stock.total_returns())
    )
    return len(by_age) > 0 and bool(totals.max(initial=0) - by_age[-1] <= STALE_RUNS * stock.step)


def _members(stock: StockRecord, age: str) -> tuple[Sequence[str], Sequence[str]]:
    """A mean across cycle lines says little about a cyclic stock, so such a stock has none."""
    cyclic = stock.cycle > stock.step
    if age == TOTAL:
        return ("R1C", "R2C", "RAC", "5YAVGCY") if cyclic else ("LLY", "5YAVGCY", "AVGCY"), ()
    spawners, juveniles = (
        np.isfinite(stock.series(name)).sum() >= 3 for name in ("spawners", "juveniles")
    )
    complete = np.isfinite(stock.series("spawners") + stock.recruits(stock.ages))
    complete &= stock.years % stock.step == stock.year % stock.step
    others = [
        *(("Ricker", "Power") if complete.sum() >= FEWEST_BROODS else ()),
        *(_FROM_SPAWNERS if spawners else ()),
        *(("Larkin-age",) if spawners and cyclic else ()),
        *(_FROM_JUVENILES if juveniles else ()),
        "R1C-age",
        *(() if cyclic and spawners else ("5YAVG-age",)),
        *(() if spawners else ("AVG-age",)),
    ]
    return others, ("Power-sib", "Power-sib-KF", "Sibling-KF") if spawners else (
        "Sibling",
        "Sibling-KF",
    )


def _blend(record: Record, stock: StockRecord, age: str) -> Blend | None:
    ages = stock.ages if age == TOTAL else (age,)
    stand_in = zero_stand_in(record.observed(stock.id, ages, age == TOTAL))
    if math.isnan(stand_in):
        return None

    def log_medians(names: Sequence[str]) -> dict[str, float]:
        found = {name: record.medians(stock.id, name, ages) for name in names}
        return {
            n: math.log(m[TOTAL] or stand_in) for n, m in found.items() if not isinstance(m, Note)
        }

    others, siblings = map(log_medians, _members(stock, age))
    others = others or log_medians(["AVGCY" if age == TOTAL else "AVG-age"])
    if not others:
        return None
    middle = statistics.median_low(others.values())
    wild = tuple(
        n for n, v in others.items() if len(others) > 2 and abs(v - middle) > math.log(WILD_FACTOR)
    )
    groups = []
    for logs in (kept := ({n: v for n, v in others.items() if n not in wild}, siblings)):
        by_error = inverse_error_weights(record, stock.id, list(logs), ages, age, WEIGHT_RUNS)
        weights = shrunk(by_error, WEIGHT_SHRINKAGE)
        groups.append(
            (weights, math.fsum(w * logs[n] for n, w in weights.items()) if logs else math.nan)
        )
    share = _sibling_weight(record, stock, age, stand_in) if siblings else 0.0
    weights = {
        n: w * part
        for (own, _), part in zip(groups, (1 - share, share), strict=True)
        for n, w in own.items()
    }
    return Blend(groups[0][1], groups[1][1], share, weights, wild, kept)


def _sibling_weight(record: Record, stock: StockRecord, age: str, stand_in: float) -> float:
    """The least-squares weight between the two groups' earlier hindcasts, within 0 and 1."""
    observed = stock.returns((age,))
    products = squares = count = 0.0
    for year in range(record.year - SIBLING_RUNS * stock.step, record.year, stock.step):
        if not math.isnan(came := stock.at(observed, year)):
            then = blends(record.earlier(year), stock.id).get(age)
            if then and then.on_siblings:
                gap = then.siblings - then.others
                products += gap * (math.log(came or stand_in) - then.others)
                squares, count = squares + gap * gap, count + 1
    best = min(max(products / squares, 0.0), 1.0) if squares > 1e-12 else 0.5
    return (count * best + SIBLING_PRIOR_RUNS / 2) / (count + SIBLING_PRIOR_RUNS)
