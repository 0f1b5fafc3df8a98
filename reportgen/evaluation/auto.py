"""The recommended ensemble: each stock's blend, pooled across stocks and calibrated."""

from __future__ import annotations

import math
import statistics
from dataclasses import replace

import numpy as np

from reportgen.data.history import Floats, StockRecord
from reportgen.evaluation.blend import WILD_FACTOR, blends
from reportgen.evaluation.table import FEWEST_ERRORS, Ages, Combination, Record
from reportgen.models.distributions import (
    Certain,
    Distribution,
    PartOf,
    Summed,
    Uncalibrated,
    log_t,
)
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Forecast, zero_stand_in
from reportgen.notes import Note, distinct, note
from reportgen.spec.ages import TOTAL, total_age

PERSISTENCE = 0.25
"""The part of last year's error, shared by a species' stocks, that is expected to recur."""
FEWEST_POOLED = 3
GENERATION = 6
"""In years, for a stock whose ages are not known."""
MINOR_AGE = 0.1
ERROR_RUNS = 20
POOLED_RUNS = 10
"""Other stocks' errors count for at most this many of a stock's own."""


@family("auto", {"auto": {}})
class Auto(Combination):
    """With `pooled: false`, no stock's forecast depends on any other stock."""

    pooled: bool = True

    @property
    def uses_parents(self) -> bool:
        return True

    def combine(self, record: Record, stock: str, ages: Ages) -> Forecast:
        found, own = blends(record, stock), record.history.stock(stock)
        if _died_out(own):
            return Forecast(dict.fromkeys(ages, Certain(0.0)), Certain(0.0))
        if not found:
            if (seen := own.total_returns())[np.isfinite(seen)].size and not (seen > 0).any():
                return Forecast({}, Certain(0.0))
            raise CannotRun("no_members")
        if TOTAL in found and ages != own.ages:
            raise CannotRun("total_only")
        shift, notes = _shared_shift(record, stock) if self.pooled else (0.0, ())
        kept = {age: blend for age, blend in found.items() if age in (*ages, TOTAL)}
        parts = {
            age: Uncalibrated(b.median(shift)) if b else Certain(0.0) for age, b in kept.items()
        }
        weights = {age: blend.weights for age, blend in kept.items() if blend}
        notes += tuple(
            note("wild_member", member=member, age=age, factor=WILD_FACTOR)
            for age, blend in kept.items()
            for member in (blend.wild if blend else ())
        )
        if TOTAL in parts:
            return Forecast({}, parts[TOTAL], notes, weights=weights)
        return Forecast(parts, Summed(tuple(parts.values())), notes, weights=weights)

    def calibrate(
        self, record: Record, stock: str, name: str, ages: Ages, forecast: Forecast
    ) -> Forecast:
        """Each age and the total is Student's t, with the spread of its own earlier errors."""
        own = self._errors(record, stock, name, ages, ())
        others = [
            self._errors(record, each, name, None, ())
            for each in _peers(record, stock)
            if each != stock and self.pooled
        ]
        variance, df = _pooled(own, np.concatenate([np.empty(0), *others]))
        notes = distinct([*forecast.notes, *_member_notes(record, stock, forecast)])
        if df < FEWEST_ERRORS or not forecast.weights:
            return replace(forecast, notes=notes)

        def of_age(age: str, part: Distribution) -> Distribution:
            if not part.median:
                return part
            errors = own if len(ages) == 1 else self._errors(record, stock, name, ages, (age,))
            if len(ages) == 1 or len(errors) < FEWEST_ERRORS:
                return log_t(math.log(part.median), math.sqrt(variance), df)
            spread = math.sqrt(errors @ errors / len(errors))
            alone = log_t(math.log(part.median), spread, len(errors))
            return PartOf(alone, total) if alone.has_range and total.has_range else alone

        total = log_t(math.log(forecast.total.median), math.sqrt(variance), df)
        parts = {age: of_age(age, part) for age, part in forecast.ages.items()}
        return replace(forecast, ages=parts, total=total, notes=notes)

    def _errors(
        self, record: Record, stock: str, name: str, ages: Ages | None, part: Ages
    ) -> Floats:
        """Earlier log errors, as they would have been without any member that cannot run now."""
        own = record.history.stock(stock)
        ages = own.ages if ages is None else ages
        if (key := ("errors", stock, name, ages, part)) not in record.memo:
            past = record.past(stock, name, ages, part, record.year - ERROR_RUNS * own.step)
            now, medians = blends(record, stock), past.forecast.copy()
            for index, year in enumerate(past.years.tolist()):
                then = record.earlier(year)
                for age, blend in blends(then, stock).items():
                    today = now.get(age) if age in (*(part or ages), TOTAL) else None
                    if blend and today and medians[index] and blend.weights.keys() - today.weights:
                        shift = _shared_shift(then, stock)[0] if self.pooled else 0.0
                        medians[index] += blend.only(today.weights).median(shift) - blend.median(
                            shift
                        )
            record.memo[key] = replace(past, forecast=medians).log_errors
        errors: Floats = record.memo[key]
        return errors


def _died_out(stock: StockRecord) -> bool:
    """No fish for a whole generation, and none known to have spawned in it."""
    generation = max(map(total_age, stock.ages), default=GENERATION)
    recent = stock.years >= stock.year - max(generation, FEWEST_ERRORS * stock.step)
    recent &= stock.years % stock.step == stock.year % stock.step
    returns, spawners = stock.total_returns(True)[recent], stock.series("spawners", True)[recent]
    return bool(
        (returns == 0).sum() >= FEWEST_ERRORS and not ((returns > 0) | (spawners > 0)).any()
    )


def _peers(record: Record, stock: str) -> list[str]:
    history = record.history
    species = history.stock(stock).settings.species
    return [each for each in history.stock_ids if history.stock(each).settings.species == species]


def _pooled(own: Floats, others: Floats) -> tuple[float, int]:
    """The mean squared error, and the number of errors that it stands for."""
    borrowed = min(len(others), POOLED_RUNS)
    squares = own @ own + (borrowed * (others @ others) / len(others) if borrowed else 0.0)
    count = len(own) + borrowed
    return (float(squares) / count if count else math.nan), count


def _shared_shift(record: Record, stock: str) -> tuple[float, tuple[Note, ...]]:
    """From the median error, across the species' stocks, of the latest run counted."""
    own = record.history.stock(stock)
    year = own.last_return_year
    if (key := ("shift", own.settings.species, year)) not in record.memo:
        peers = _peers(record, stock)
        errors = [
            e
            for each in peers
            if len(peers) >= FEWEST_POOLED and (e := _error(record, each, year)) is not None
        ]
        record.memo[key] = errors
    if len(errors := record.memo[key]) < FEWEST_POOLED:
        return 0.0, ()
    error = statistics.median(errors)
    return -PERSISTENCE * error, (
        note("pooled_adjustment", year=year, count=len(errors), ratio=math.exp(-error)),
    )


def _error(record: Record, stock_id: str, year: int) -> float | None:
    stock, then = record.history.stock(stock_id), blends(record.earlier(year), stock_id)
    observed = record.observed(stock_id, stock.ages, of_total=TOTAL in then)
    came, median = stock.at(observed, year), sum(blend.median() for blend in then.values() if blend)
    return (
        math.log(median / (came or zero_stand_in(observed)))
        if median and not math.isnan(came)
        else None
    )


def _member_notes(record: Record, stock: str, forecast: Forecast) -> list[Note]:
    """What the members had to say about the data, once each.

    That a predictor is out of range is left unsaid for an age that is a minor part of the run.
    """
    own = record.history.stock(stock)
    found: dict[tuple[object, ...], Note] = {}
    for age, weights in forecast.weights.items():
        ages = own.ages if age == TOTAL else (age,)
        minor = age != TOTAL and forecast.ages[age].median < MINOR_AGE * forecast.total.median
        for each in (said for name in weights for said in record.notes(stock, name, ages)):
            if not (minor and each.code == "outside_range"):
                found.setdefault((each.code, each.args.get("what"), each.args.get("brood")), each)
    return list(found.values())
