"""What a model is asked, and what it answers."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from reportgen.data.history import Floats, Ints, Mask, Snapshot, StockRecord
from reportgen.models.distributions import CensoredT, Distribution, Point, Summed
from reportgen.notes import Note, distinct, note
from reportgen.spec.schema import Span


class CannotRun(Exception):
    """A model's reason for giving no forecast."""

    def __init__(self, code: str, /, **args: Any) -> None:
        self.reason = Note(code, args)


class Parameter(NamedTuple):
    name: str
    estimate: float
    error: float = math.nan


@dataclass(frozen=True, eq=False)
class Scatter:
    """The points of a regression, on the scale of fish, and its curve through them."""

    predictor: str
    x: Floats
    y: Floats
    fitted: Callable[[], Floats]
    curve: Callable[[Floats], Floats]
    response: Floats
    """y as it was regressed, so that r squared is that of the fit."""


@dataclass(frozen=True, eq=False)
class Fit:
    """What was estimated for some ages, and from which years. Details are computed on demand."""

    ages: tuple[str, ...]
    years: Ints
    parameters: Callable[[], list[Parameter]]
    scatter: Scatter | None = None


@dataclass(frozen=True, eq=False)
class Forecast:
    """A distribution for each age and in total. A forecast of total returns may have no ages."""

    ages: Mapping[str, Distribution]
    total: Distribution
    notes: tuple[Note, ...] = ()
    fits: tuple[Fit, ...] = ()
    weights: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """Of an ensemble: each member's weight, by age."""


def zero_stand_in(series: Floats) -> float:
    """Under a logarithm, a zero counts as half its series' least positive value.

    Unlike adding one, this gives the same result in fish and in millions.
    """
    positive = series[series > 0]
    return float(positive.min()) / 2 if len(positive) else math.nan


def span_step(stock: StockRecord, span: Span) -> int:
    """The years from one value of a span to the next."""
    return stock.cycle if span.cycle_line else stock.step


def within(stock: StockRecord, span: Span, values: Floats, latest: int, line: int) -> Mask:
    """The years of a span that have a value, up to `latest`, on the line of the year `line`."""
    present = np.isfinite(values)
    step = span_step(stock, span)
    if span.lag is not None:
        latest = min(latest, stock.year - span.lag)
    latest -= (latest - line) % step
    earliest = int(stock.years[present.argmax()]) if len(values) else latest
    first, last = span.years.bounds(earliest, latest, step)
    chosen = present & (stock.years >= first) & (stock.years <= last)
    return chosen if step == 1 else chosen & (stock.years % step == line % step)


@dataclass
class Request:
    """One call of one model: what it may know, what is wanted, and what it has to report."""

    history: Snapshot
    stock: StockRecord
    ages: tuple[str, ...]
    notes: list[Note] = field(default_factory=list)
    fits: list[Fit] = field(default_factory=list)

    @property
    def year(self) -> int:
        return self.history.year

    def log(self, series: Floats, chosen: Mask, what: str) -> Floats:
        """The logarithms of the chosen values, under the rule for zeros."""
        values = series[chosen]
        if not values.all():
            years = self.stock.years[chosen][values == 0].tolist()
            values = np.where(values > 0, values, self._stand_in(series, what, years))
        return np.log(values)

    def log_one(self, value: float, series: Floats, what: str, year: int) -> float:
        return math.log(value or self._stand_in(series, what, [year]))

    def _stand_in(self, series: Floats, what: str, years: list[int]) -> float:
        if math.isnan(stand_in := zero_stand_in(series)):
            raise CannotRun("all_zero", what=what)
        self.notes.append(note("zeros", what=what, years=years, value=stand_in))
        return stand_in

    def parent_series(self, variable: str) -> Floats:
        """The spawners or juveniles that may be fitted, if the stock has any on record."""
        if not np.isfinite(self.stock.series(variable, reported=True)).any():
            raise CannotRun("no_series", what=variable)
        return self.stock.series(variable)

    def parents(self, variable: str, brood: int) -> float:
        """A brood's spawners or juveniles, as its predictor. An excluded value may serve."""
        stock, fitted = self.stock, self.parent_series(variable)
        value = stock.at(stock.series(variable, reported=True), brood)
        if math.isnan(value):
            raise CannotRun("no_predictor", what=variable, brood=brood)
        if math.isnan(stock.at(fitted, brood)):
            self.notes.append(note("excluded_predictor", what=variable, brood=brood))
        return value

    def siblings(self, age: str, brood: int) -> float:
        """A brood's return at a younger age, as its predictor. An excluded value may serve."""
        stock = self.stock
        value = stock.at(stock.recruits((age,), reported=True), brood)
        if math.isnan(value):
            raise CannotRun("no_sibling", age=age, brood=brood)
        if math.isnan(stock.at(stock.recruits((age,)), brood)):
            settled = brood <= stock.last_complete_brood((age,))
            code = "excluded_sibling" if settled else "preliminary_sibling"
            self.notes.append(note(code, age=age, brood=brood))
        return value

    def check_range(self, what: str, brood: int, value: float, fitted: Floats) -> None:
        low, high = float(fitted.min()), float(fitted.max())
        if not low <= value <= high:
            self.notes.append(
                note("outside_range", what=what, brood=brood, value=value, low=low, high=high)
            )

    def censored(
        self, mean: float, error: float, df: float, age: str | None = None
    ) -> Distribution:
        """A prediction on the scale of fish, with a note if no fish has a chance of 10% or more."""
        spread = CensoredT(mean, error, df) if error > 0 else Point(max(mean, 0.0))
        if mean < 0 or spread.quantile(0.1) == 0:
            self.notes.append(note("negative_as_zero", age=age))
        return spread

    def answer(
        self, ages: Mapping[str, Distribution], total: Distribution | None = None
    ) -> Forecast:
        """The forecast, with the notes and fits gathered on the way."""
        total = total or Summed(tuple(ages.values()))
        return Forecast(ages, total, distinct(self.notes), tuple(self.fits))


def need(count: int, least: int, unit: str = "broods") -> None:
    if count < least:
        raise CannotRun("too_few", unit=unit, count=int(count), least=least)
