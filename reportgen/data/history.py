"""The data through time. `History.as_of(year)` is all that a model is ever handed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.data.dataset import Dataset, IssuedForecast, Observation
from reportgen.data.derivation import Tables, year_key
from reportgen.data.frames import Frame
from reportgen.errors import ReportgenError
from reportgen.spec.ages import age_order, total_age
from reportgen.spec.load import unknown
from reportgen.spec.schema import Spec, Stock
from reportgen.spec.sources import Covariate

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

_MARGIN = 24
"""Empty years before the data, so that looking back from any year stays on the axis."""
PINK_CYCLE = 2


def lagged(values: Floats, years: int) -> Floats:
    """The series moved later by `years`: each year then holds the value from that long before."""
    moved = np.full(len(values), np.nan)
    if years >= 0:
        moved[years:] = values[: max(len(values) - years, 0)]
    else:
        moved[:years] = values[-years:]
    return moved


@dataclass(frozen=True)
class _Series:
    values: Floats
    known: Floats
    """The first forecast year that may see each value."""
    excluded: Mask


class History:
    """Every value of a spec's data, with the forecast year from which it is known."""

    def __init__(self, spec: Spec, dataset: Dataset) -> None:
        self.spec, self.dataset = spec, dataset
        self._stocks = {stock.id: stock for stock in spec.stocks}
        observations = [o for o in dataset.observations if not o.stock or o.stock in self._stocks]
        self.tables = Tables(spec, dataset)
        years = [each.year for each in observations] + [spec.year, *self.tables.years()]
        self.origin = min(years) - _MARGIN
        self._length = max(years) + _MARGIN - self.origin
        grouped = defaultdict(list)
        for each in observations:
            grouped[each.stock, each.variable, each.age].append(each)
        self._series = {key: self._to_series(members) for key, members in grouped.items()}
        self._classes: dict[str, dict[str, float]] = defaultdict(dict)
        self._delays: dict[tuple[str, str], int] = {}
        for (stock, variable, age), members in grouped.items():
            delay = min(self.known_from(each) - each.date for each in members)
            self._delays[stock, variable] = min(delay, self._delays.get((stock, variable), delay))
            if age:
                self._classes[stock][age] = min(map(self.known_from, members))
        self._snapshots: dict[int, Snapshot] = {}
        self.covariate_columns = sorted(name for stock, name, _ in self._series if not stock)
        self.ages = {stock.id: self._forecast_ages(stock) for stock in spec.stocks}

    def as_of(self, year: int) -> Snapshot:
        if year not in self._snapshots:
            self._snapshots[year] = Snapshot(self, year)
        return self._snapshots[year]

    def known_from(self, observation: Observation) -> int:
        """The first forecast year that may see a value."""
        delay = 1 if observation.known_after is None else observation.known_after
        if observation.variable in ("recruits", "total_return") and observation.stock:
            delay = max(delay, self._lag(observation.stock, observation.variable))
        return observation.date + delay

    def _lag(self, stock_id: str, variable: str) -> int:
        stock = self._stocks[stock_id]
        of_total = stock.total_reporting_lag if variable == "total_return" else None
        return of_total or stock.reporting_lag or self.spec.reporting_lag

    def _to_series(self, members: list[Observation]) -> _Series:
        at = [each.year - self.origin for each in members]
        series = _Series(
            np.full(self._length, np.nan),
            np.full(self._length, np.inf),
            np.zeros(self._length, bool),
        )
        series.values[at] = [each.value for each in members]
        series.known[at] = [self.known_from(each) for each in members]
        series.excluded[at] = [each.status == "excluded" for each in members]
        return series

    def _has_fish(self, stock_id: str, age: str, year: int | None = None) -> bool:
        counts = self._visible((stock_id, "recruits", age), year or self.spec.year, to_fit=False)
        return bool((counts > 0).any())

    def _forecast_ages(self, stock: Stock) -> tuple[str, ...]:
        classes = self._classes[stock.id]
        if stock.ages is None:
            known = [age for age, year in classes.items() if year <= self.spec.year]
            if stock.cycle == PINK_CYCLE:
                known = [age for age in known if self._has_fish(stock.id, age)] or known
            return tuple(sorted(known, key=age_order))
        held = {*classes, *(str(total_age(age)) for age in classes)}
        for age in stock.ages:
            if classes and age not in held:
                raise ReportgenError(
                    f'the data for {stock.id} have no age "{age}". '
                    f"They have: {', '.join(sorted(classes, key=age_order))}.",
                    stock.place,
                )
        return stock.ages

    def covariate(self, name: str) -> Covariate:
        """A covariate's definition, checked against the data. A bare column has no lag."""
        columns = self.covariate_columns
        if name not in self.spec.covariates and name not in columns:
            raise unknown("covariate", name, [*self.spec.covariates, *columns])
        defined = self.spec.covariates.get(name, Covariate())
        for column in defined.columns or (name,):
            if column not in columns:
                raise unknown("covariate column", column, columns, defined.place)
        return defined

    def _visible(self, key: tuple[str, str, str], year: int, to_fit: bool) -> Floats:
        visible = np.full(max(year + 1 - self.origin, 0), np.nan)
        if (series := self._series.get(key)) is not None:
            settled = to_fit and key[1] in ("recruits", "total_return")
            seen = series.known <= year - settled * self.spec.preliminary_years
            if to_fit:
                seen &= ~series.excluded
            visible[: self._length] = np.where(seen, series.values, np.nan)[: len(visible)]
        visible.flags.writeable = False
        return visible


class Snapshot:
    """What was known of every stock when `year` was forecast. Series run along `years`."""

    def __init__(self, history: History, year: int) -> None:
        self._history, self.year = history, year
        self.years: Ints = np.arange(history.origin, year + 1)
        self._records: dict[str, StockRecord] = {}
        self._covariates: dict[str, Floats] = {}
        self.covariate_columns = history.covariate_columns
        self.memo: dict[tuple[object, ...], Any] = {}
        """For models to keep what all stocks share in this year."""

    @property
    def stock_ids(self) -> list[str]:
        return sorted(self._history.ages)

    def stock(self, stock_id: str) -> StockRecord:
        if stock_id not in self._records:
            self._records[stock_id] = StockRecord(self._history, self, stock_id)
        return self._records[stock_id]

    def pooled(self, stock_ids: Sequence[str]) -> StockRecord:
        """Some stocks as one, whose counts are missing unless every stock has them."""
        return _Pooled(self._history, self, [self.stock(each) for each in stock_ids])

    def table(self, name: str, delay: int = 1) -> Frame:
        """The rows of a table that are known, `delay` years late unless its source says."""
        return self._history.tables.as_of(name, self.year, delay)

    def season(self, name: str, columns: Sequence[str]) -> int | None:
        """The latest period of the report's own year for which a table has these columns.

        This is the point of the season at which earlier years are hindcast. It is no value of any.
        """
        year = self._history.spec.year
        frame = self._history.tables.as_of(name, year)
        frame.keyed_by("year", "period")
        names = [frame.column(column) for column in columns]
        rows = (r for r in frame.rows if r["year"] == year and all(r[c] is not None for c in names))
        return max((frame.whole(row, "period") for row in rows), default=None)

    def table_column(self, name: str, column: str) -> Floats:
        """A column of a table that has a row for each year."""
        frame = self.table(name)
        column, key = frame.column(column), year_key(frame)
        if key is None or len(frame.keys) > 1:
            raise ReportgenError(
                f'a model can read "{name}" only if its one key is a year, as in "keys: [year]".',
                frame.place,
            )
        values = {row[key]: frame.number(row, column) for row in frame.rows}
        return np.array([values.get(year) for year in self.years.tolist()], dtype=float)

    def covariate_column(self, column: str, reported: bool = False) -> Floats:
        """A column of a covariates file, by calendar year."""
        return self._history._visible(("", column, ""), self.year, not reported)

    def covariate(self, name: str) -> Floats:
        """A covariate by brood year."""
        if name not in self._covariates:
            defined = self._history.covariate(name)
            columns = [
                self._history._visible(("", column, ""), self.year, to_fit=True)
                for column in defined.columns or (name,)
            ]
            self._covariates[name] = lagged(np.mean(columns, axis=0), -defined.lag)
        return self._covariates[name]

    def issued(self, stock_id: str) -> list[IssuedForecast]:
        """Forecasts made elsewhere, for this year and earlier ones."""
        issued = self._history.dataset.issued
        return [each for each in issued if each.stock == stock_id and each.year <= self.year]


class StockRecord:
    """One stock in a Snapshot.

    Series hold the values that may be fitted. With `reported=True` they also hold those that are
    excluded or still preliminary, which may predict their own brood and nothing else.
    """

    def __init__(self, history: History, snapshot: Snapshot, stock_id: str) -> None:
        self._history, self._cache = history, dict[tuple[object, ...], Floats]()
        self.memo: dict[tuple[object, ...], float] = {}
        """For models to keep what they share about this stock in this year."""
        self.id, self.settings = stock_id, history._stocks[stock_id]
        self.year, self.years = snapshot.year, snapshot.years
        self.ages, self.cycle = history.ages[stock_id], self.settings.cycle
        classes = history._classes[stock_id]
        self.all_classes = sorted(classes, key=age_order)
        self.classes = sorted((age for age in classes if classes[age] <= self.year), key=age_order)
        separate = self.settings.separate_lines
        if separate is None:
            separate = self._one_age() if self.ages else self.cycle == PINK_CYCLE
        self.step = self.cycle if separate else 1
        """The years between one run and the next of the same line: 2 for pinks, mostly 1."""

    def _one_age(self) -> bool:
        """Whether every fish returns at the cycle's age, among those not forecast too.

        A cycle of two is that of pinks, whose lines stay apart despite a stray of another age.
        """
        if {total_age(age) for age in self.ages} != {self.cycle}:
            return False
        others = (age for age in self.classes if total_age(age) != self.cycle)
        return self.cycle == PINK_CYCLE or not any(
            self._history._has_fish(self.id, age, self.year) for age in others
        )

    def at(self, values: Floats, year: int) -> float:
        index = year - self._history.origin
        return float(values[index]) if 0 <= index < len(values) else np.nan

    def series(self, variable: str, reported: bool = False) -> Floats:
        """Spawners or juveniles by brood year, or total_return or escapement by year."""
        return self._column(variable, "", reported)

    def _column(self, variable: str, age: str, reported: bool) -> Floats:
        if (key := (variable, age, reported)) not in self._cache:
            self._cache[key] = self._history._visible(
                (self.id, variable, age), self.year, not reported
            )
        return self._cache[key]

    def has_age(self, age: str) -> bool:
        """Whether the data have a column for an age, even if none of it is known yet."""
        return any(age in (each, str(total_age(each))) for each in self.all_classes)

    def classes_of(self, age: str) -> list[str]:
        """The age classes in the data that make up an age."""
        return [each for each in self.classes if age in (each, str(total_age(each)))]

    def recruits(self, ages: Sequence[str], reported: bool = False) -> Floats:
        """Recruits at these ages by brood year, missing unless every one is known."""
        if (key := ("recruits", tuple(ages), reported)) not in self._cache:
            classes = [each for age in ages for each in self.classes_of(age) or [age]]
            self._cache[key] = self._sum(self._column("recruits", c, reported) for c in classes)
        return self._cache[key]

    def returns(self, ages: Sequence[str], reported: bool = False) -> Floats:
        """Returns at these ages by calendar year, missing unless every one is known."""
        if (key := ("returns", tuple(ages), reported)) not in self._cache:
            self._cache[key] = self._sum(
                lagged(self.recruits((age,), reported), total_age(age)) for age in ages
            )
        return self._cache[key]

    def _sum(self, parts: Iterable[Floats]) -> Floats:
        listed = list(parts)
        return sum(listed[1:], listed[0]) if listed else np.full(len(self.years), np.nan)

    @cached_property
    def has_returns_source(self) -> bool:
        return bool(np.isfinite(self.series("total_return", reported=True)).any())

    def total_returns(self, reported: bool = False) -> Floats:
        """Returns by calendar year: from a returns source if there is one, else the brood table."""
        if self.has_returns_source:
            return self.series("total_return", reported)
        return self.returns(self.ages, reported)

    def last_year_of(self, variable: str) -> int:
        """The latest calendar year whose recruits or total_return could be fitted by now."""
        history = self._history
        delay = history._delays.get((self.id, variable)) or history._lag(self.id, variable)
        return self.year - delay - history.spec.preliminary_years

    @property
    def last_return_year(self) -> int:
        return self.last_year_of("total_return" if self.has_returns_source else "recruits")

    def last_complete_brood(self, ages: Sequence[str]) -> int:
        return self.last_year_of("recruits") - max(map(total_age, ages), default=0)

    @cached_property
    def has_run(self) -> bool:
        """False in the off year of a stock that has only ever run on its other line."""
        if self.step == 1:
            return True
        seen = (self.series("spawners", True) > 0) | (self.total_returns(True) > 0)
        on_line = self.years % self.step == self.year % self.step
        return bool((seen & on_line).any() or seen.sum() < 2)

    @cached_property
    def main_age(self) -> str | None:
        """The age at which most of the stock has returned."""
        sizes = {age: np.nansum(self.recruits((age,), reported=True)) for age in self.ages}
        return max(sizes, key=sizes.__getitem__, default=None)


class _Pooled(StockRecord):
    """An age that a stock's data never have counts as no fish. Settings are the first stock's."""

    def __init__(self, history: History, snapshot: Snapshot, members: list[StockRecord]) -> None:
        super().__init__(history, snapshot, members[0].id)
        self._members = members
        self.ages = tuple(sorted({age for each in members for age in each.ages}, key=age_order))
        self.classes = sorted({age for each in members for age in each.classes}, key=age_order)
        self.all_classes = sorted({a for each in members for a in each.all_classes}, key=age_order)

    def _column(self, variable: str, age: str, reported: bool) -> Floats:
        if variable == "total_return" and any(each.has_returns_source for each in self._members):
            return self._sum(each.total_returns(reported) for each in self._members)
        return self._sum(each._column(variable, age, reported) for each in self._members)

    def recruits(self, ages: Sequence[str], reported: bool = False) -> Floats:
        parts = [
            each.recruits(own, reported)
            for each in self._members
            if (own := [age for age in ages if age in each.ages or each.has_age(age)])
        ]
        return self._sum(parts)

    def last_year_of(self, variable: str) -> int:
        return min(each.last_year_of(variable) for each in self._members)
