"""The one table of forecasts, by stock, model, age and year, and the view of it from a year."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from reportgen.data.history import Floats, History, Snapshot
from reportgen.evaluation.scores import Hindcasts
from reportgen.models.catalogue import Catalogue
from reportgen.models.distributions import Certain, Distribution, Summed, Uncalibrated, log_t
from reportgen.models.family import Model
from reportgen.models.forecast import CannotRun, Forecast, Request, zero_stand_in
from reportgen.notes import Note, note
from reportgen.spec.ages import TOTAL

FEWEST_ERRORS = 3
LIKE_SIZE, LEAST_WEIGHT = 1.5, 0.01
Ages = tuple[str, ...]
_Key = tuple[str, str, Ages, int]


class Combination(Model):
    """A model made from other models' forecasts and earlier errors."""

    def combine(self, record: Record, stock: str, ages: Ages) -> Forecast:
        raise NotImplementedError

    def calibrate(
        self, record: Record, stock: str, name: str, ages: Ages, forecast: Forecast
    ) -> Forecast:
        return with_own_errors(record, stock, name, ages, forecast)


class ForecastTable:
    """Filled on demand. Every entry is the model's answer to `history.as_of(year)`."""

    def __init__(self, history: History, catalogue: Catalogue) -> None:
        self._history, self.catalogue = history, catalogue
        self._records: dict[int, Record] = {}
        self._medians: dict[_Key, Mapping[str, float] | Note] = {}
        self._sums: dict[tuple[str, str, Ages, Ages], dict[int, float]] = {}

    def as_of(self, year: int) -> Record:
        if year not in self._records:
            self._records[year] = Record(self, self._history.as_of(year))
        return self._records[year]

    def _run(self, stock: str, name: str, ages: Ages, year: int) -> Forecast | Note:
        model, record = self.catalogue[name], self.as_of(year)
        try:
            if isinstance(model, Combination):
                forecast = model.combine(record, stock, ages)
            else:
                forecast = model.forecast(
                    Request(record.history, record.history.stock(stock), ages)
                )
        except CannotRun as refusal:
            self._medians[stock, name, ages, year] = refusal.reason
            return refusal.reason
        medians = {age: part.median for age, part in forecast.ages.items()}
        self._medians[stock, name, ages, year] = {**medians, TOTAL: forecast.total.median}
        return forecast

    def _median(self, stock: str, name: str, ages: Ages, year: int) -> Mapping[str, float] | Note:
        if (stock, name, ages, year) not in self._medians:
            self._run(stock, name, ages, year)
        return self._medians[stock, name, ages, year]

    def _series(self, stock: str, name: str, ages: Ages, part: Ages, years: list[int]) -> Floats:
        """The sum of some ages' medians in each year, or NaN where the model cannot run."""
        sums = self._sums.setdefault((stock, name, ages, part), {})
        for year in [each for each in years if each not in sums]:
            found = self._median(stock, name, ages, year)
            sums[year] = (
                math.nan if isinstance(found, Note) else sum(found.get(a, math.nan) for a in part)
            )
        return np.array([sums[year] for year in years])


class Record:
    """The table as it stood when a year was forecast: that year's forecasts, and earlier errors."""

    def __init__(self, table: ForecastTable, history: Snapshot) -> None:
        self._table, self.history, self.year = table, history, history.year
        self.catalogue = table.catalogue
        self._forecasts: dict[tuple[str, str, Ages], Forecast | Note] = {}
        self._pasts: dict[tuple[object, ...], Hindcasts] = {}
        self.memo: dict[tuple[object, ...], Any] = {}
        """For combinations to keep what all stocks share in this year."""

    def _ages(self, stock: str, ages: Ages | None) -> Ages:
        return self.history.stock(stock).ages if ages is None else ages

    def medians(
        self, stock: str, name: str, ages: Ages | None = None
    ) -> Mapping[str, float] | Note:
        """This year's median by age and in total, or the reason that there is none."""
        return self._table._median(stock, name, self._ages(stock, ages), self.year)

    def forecast(self, stock: str, name: str, ages: Ages | None = None) -> Forecast | Note:
        """This year's distribution, or the reason that there is none."""
        ages = self._ages(stock, ages)
        if (key := (stock, name, ages)) not in self._forecasts:
            found, model = self._table._run(stock, name, ages, self.year), self.catalogue[name]
            if isinstance(found, Forecast):
                calibrate = model.calibrate if isinstance(model, Combination) else with_own_errors
                found = calibrate(self, stock, name, ages, found)
            self._forecasts[key] = found
        return self._forecasts[key]

    def notes(self, stock: str, name: str, ages: Ages) -> tuple[Note, ...]:
        """What a model remarked on in making this year's forecast."""
        found = self._table._run(stock, name, ages, self.year)
        return found.notes if isinstance(found, Forecast) else ()

    def earlier(self, year: int) -> Record:
        if year > self.year:
            raise ValueError(f"a forecast for {self.year} cannot read the table of {year}")
        return self._table.as_of(year)

    def of_total_returns(self, stock: str, name: str) -> bool:
        """Whether a model forecasts the stock's total return, rather than a sum of ages."""
        if self.catalogue[name].of_total_returns:
            return True
        medians = self.medians(stock, name)
        return not isinstance(medians, Note) and len(medians) == 1

    def observed(self, stock: str, ages: Ages, of_total: bool, reported: bool = False) -> Floats:
        record = self.history.stock(stock)
        whole = of_total and ages == record.ages
        return record.total_returns(reported) if whole else record.returns(ages, reported)

    def past(
        self,
        stock: str,
        name: str,
        ages: Ages | None = None,
        part: Ages = (),
        since: int = 0,
        against_returns: bool = False,
    ) -> Hindcasts:
        """A model's earlier medians on this year's line, beside the returns known by now.

        The model is run for `ages`. With `part`, only those of its ages are summed and compared.
        """
        ages = self._ages(stock, ages)
        if (key := (stock, name, ages, part, since, against_returns)) in self._pasts:
            return self._pasts[key]
        of_total = not part and (against_returns or self.of_total_returns(stock, name))
        observed, years = self.observed(stock, part or ages, of_total), self.history.years
        step = self.history.stock(stock).step
        scored = np.isfinite(observed) & (years >= since) & (years % step == self.year % step)
        forecasts = self._table._series(stock, name, ages, part or (TOTAL,), years[scored].tolist())
        made = np.isfinite(forecasts)
        self._pasts[key] = Hindcasts(
            years[scored][made],
            forecasts[made],
            observed[scored][made],
            zero_stand_in(observed),
            step,
        )
        return self._pasts[key]


def with_own_errors(
    record: Record, stock: str, name: str, ages: Ages, forecast: Forecast
) -> Forecast:
    """Make bare medians lognormal, with the root mean square of their model's past log errors."""
    bare = tuple(age for age, part in forecast.ages.items() if isinstance(part, Uncalibrated))
    if not bare and not isinstance(forecast.total, Uncalibrated):
        return forecast
    whole = all(isinstance(part, Uncalibrated | Certain) for part in forecast.ages.values())
    past = record.past(stock, name, ages, () if whole else bare)
    errors, notes = past.log_errors, forecast.notes
    if len(errors) < FEWEST_ERRORS:
        return forecast
    if zeros := past.years[(past.observed == 0) | (past.forecast == 0)].tolist():
        notes += (note("zeros_in_errors", years=zeros),)
    weights = np.ones(len(errors))
    if ages != record.history.stock(stock).ages and (size := forecast.total.median):
        # An age is near zero in many years, and its errors then say little about a large year's.
        distance = np.log(past.positive(past.forecast) / size) / LIKE_SIZE
        weights = np.exp(-(distance**2) / 2) + LEAST_WEIGHT
    spread = math.sqrt(float(weights @ errors**2) / float(weights.sum()))

    def widened(part: Distribution) -> Distribution:
        if not isinstance(part, Uncalibrated):
            return part
        return log_t(math.log(part.value), spread, math.inf) if part.value else Certain(0.0)

    parts = {age: widened(part) for age, part in forecast.ages.items()}
    total = Summed(tuple(parts.values())) if parts else widened(forecast.total)
    return replace(forecast, ages=parts, total=total, notes=notes)
