"""A mixed-stock fishery's catch and effort by period, and each stock's part of the catch."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

from reportgen.data.frames import Frame
from reportgen.errors import ReportgenError
from reportgen.spec.ages import TOTAL
from reportgen.spec.derived import as_text

MOST_IN_ALL = 1.02
"""Shares that were each rounded may add up to a little over one."""


class Cumulative(NamedTuple):
    """One stock and age in one year, from the first period to a later one."""

    catch: float
    effort: float
    unsampled: tuple[int, ...]
    """The periods that had no genetic sample."""


class _Shares:
    """Shares of the catch by stock and year, and by period and age if the table has them."""

    def __init__(self, frame: Frame) -> None:
        frame.keyed_by("stock", "year", optional=("period", "age"))
        column = frame.column("share")
        self.by_age, self._by_period = "age" in frame.keys, "period" in frame.keys
        self._shares: dict[tuple[str, int, int], dict[str, float]] = defaultdict(dict)
        sums: dict[tuple[int, int], float] = defaultdict(float)
        for row in frame.rows:
            period = frame.whole(row, "period") if self._by_period else 0
            share = frame.number(row, column, 0, 1)
            age = as_text(row["age"]) if self.by_age else TOTAL
            self._shares[row["stock"], row["year"], period][age] = (
                math.nan if share is None else share
            )
            sums[row["year"], period] += share or 0.0
        for (year, period), whole in sums.items():
            if whole > MOST_IN_ALL:
                when = f"{year}, period {period}," if self._by_period else year
                raise ReportgenError(
                    f"the shares of {when} add up to {whole:.3g}. Give each as a part of the "
                    "whole catch, of all stocks and ages.",
                    frame.file,
                )

    def of(self, stock: str, age: str, year: int, period: int) -> float:
        ages = self._shares.get((stock, year, period * self._by_period), {})
        return math.fsum(ages.values()) if ages and age == TOTAL else ages.get(age, math.nan)


class Fishery:
    """Genetic samples tell stocks apart but not ages, so `composition` divides each among its ages.

    It also stands in for any period that was not sampled.
    """

    def __init__(self, catch: Frame, composition: Frame, genetics: Frame | None) -> None:
        catch.keyed_by("year", "period")
        columns = catch.column("catch"), catch.column("effort")
        self._counts: dict[tuple[int, int], tuple[float, float]] = {}
        for row in catch.rows:
            fish, effort = (catch.number(row, column, 0) for column in columns)
            if fish and effort == 0:
                raise catch.fault(row, "effort", "fish were caught with no effort. Check both.")
            if fish is not None and effort is not None:
                self._counts[row["year"], catch.whole(row, "period")] = fish, effort
        self.periods = sorted({period for _, period in self._counts})
        self.years = sorted({year for year, _ in self._counts})
        self._model = _Shares(composition)
        self._genetic = _Shares(genetics) if genetics else None
        self.by_age = self._model.by_age

    def latest_period(self, year: int) -> int | None:
        return max((period for when, period in self._counts if when == year), default=None)

    def lacking(self, year: int, last: int) -> int | None:
        """The first period, up to `last`, for which a year has no catch and effort."""
        wanted = sorted({last, *(period for period in self.periods if period < last)})
        return next((period for period in wanted if (year, period) not in self._counts), None)

    def cumulative(self, stock: str, age: str, year: int, last: int) -> Cumulative | None:
        """None if a period's catch, effort or share is unknown, or there was no fishing."""
        if self.lacking(year, last) is not None:
            return None
        catch, effort, unsampled = 0.0, 0.0, []
        for period in (each for each in self.periods if each <= last):
            fish, days = self._counts[year, period]
            effort += days
            if fish:
                if math.isnan(share := self._sampled(stock, age, year, period)):
                    share = self._model.of(stock, age, year, period)
                    unsampled.append(period)
                catch += fish * share
        return Cumulative(catch, effort, tuple(unsampled)) if effort and catch >= 0 else None

    def _sampled(self, stock: str, age: str, year: int, period: int) -> float:
        if self._genetic is None:
            return math.nan
        if self._genetic.by_age or age == TOTAL:
            return self._genetic.of(stock, age, year, period)
        own, whole = (self._model.of(stock, each, year, period) for each in (age, TOTAL))
        return self._genetic.of(stock, TOTAL, year, period) * own / whole if whole else math.nan
