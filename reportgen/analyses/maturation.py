"""Maturation rates and adult equivalents by year, stock and age: the job of the CTC's MATAEQ."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from reportgen.analyses.declared import Task, analysis_type
from reportgen.analyses.survival import WithSurvival
from reportgen.data.frames import Frame
from reportgen.errors import ReportgenError
from reportgen.language.wording import plain_note
from reportgen.models.forecast import CannotRun
from reportgen.models.maturation import (
    Projection,
    Rates,
    adult_equivalents,
    project,
    unfished_mean_age,
)
from reportgen.notes import note
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.fields import Text, Years
from reportgen.spec.schema import Stock


def _method(name: str) -> str:
    if not re.fullmatch(r"[1-9]\d?YA|LTA|ETS", name.upper()):
        raise ValueError(f'"{name}" is not a method. Use LTA, ETS or an average such as 9YA.')
    return name.upper()


Method = Annotated[Text, AfterValidator(_method)]


@dataclass(frozen=True)
class _Record:
    """One stock's rates, by brood and age."""

    stock: str
    ages: range
    lag: int
    given: Mapping[tuple[int, int], float]
    excluded: frozenset[int]

    def last_complete(self, year: int) -> int:
        return year - self.lag - self.ages[-1]

    def as_of(self, year: int, age: int) -> Rates:
        last = self.last_complete(year)
        valid = {
            brood: rate
            for (brood, at), rate in self.given.items()
            if at == age and brood <= last and brood not in self.excluded
        }
        return Rates(year, age, valid, last)


@analysis_type("maturation")
class Maturation(WithSurvival):
    """`table` has a stock's `maturation_rate` by age, and by `brood_year` or `year`.

    `excluded` is a table of stocks' invalid broods. `compare` names further methods to hindcast.
    In `base_years` the rates are those of the table `base`, by stock and age.
    """

    table: Text
    method: Method = "9YA"
    compare: tuple[Method, ...] = ()
    excluded: Text | None = None
    base: Text | None = None
    base_years: Years | None = None

    @model_validator(mode="after")
    def _whole_base(self) -> Self:
        span = self.base_years
        if (self.base is None) != (span is None) or (span and not (span.first and span.last)):
            raise ValueError('"base" goes with "base_years", such as "1979-1982".')
        return self

    def tables(self, task: Task) -> Iterator[Table]:
        rows: dict[str, list[Row]] = defaultdict(list)
        for record in self._records(task):
            found = self._findings(task, record)
            for kind, row in sorted(found, key=lambda each: _calendar_order(*each)):
                rows[kind].append({"stock": record.stock, **row})
        for kind, (keys, values) in _TABLES.items():
            yield make_table(f"{kind}.{task.id}", units(text="stock") | keys, values, rows[kind])

    def _records(self, task: Task) -> Iterator[_Record]:
        frame, spec = task.frame(self.table), task.study.spec
        dated = "brood_year" if "brood_year" in frame.keys else "year"
        frame.keyed_by("stock", dated, "age")
        column = frame.column("maturation_rate")
        given: dict[str, dict[tuple[int, int], float]] = defaultdict(dict)
        for row in frame.rows:
            if (rate := frame.number(row, column, 0, 1)) is not None:
                age = frame.whole(row, "age")
                given[row["stock"]][row[dated] - age * (dated == "year"), age] = rate
        excluded: dict[str, set[int]] = defaultdict(set)
        if self.excluded:
            listed = task.frame(self.excluded)
            listed.keyed_by("stock", "brood_year")
            for row in listed.rows:
                if row["stock"] not in given:
                    raise listed.fault(row, "stock", f"{frame.name} has no rates for this stock.")
                excluded[row["stock"]].add(row["brood_year"])
        stocks = [stock for stock in spec.stocks if stock.id in given]
        if not stocks:
            raise ReportgenError(f'"{frame.name}" has none of the spec\'s stocks.', task.place)
        if others := sorted(given.keys() - {stock.id for stock in stocks}):
            task.notes.append(("", note("stocks_not_used", file=frame.file, names=others)))
        for stock in stocks:
            ages, lag = _ages(frame, stock, given[stock.id]), stock.reporting_lag
            yield _Record(
                stock.id,
                ages,
                lag or spec.reporting_lag,
                given[stock.id],
                frozenset(excluded[stock.id]),
            )

    def _projections(self, task: Task, record: _Record) -> dict[int, Projection]:
        found, year = {}, task.study.year
        for age in record.ages[:-1]:
            try:
                found[age] = project(record.as_of(year, age), self.method)
            except CannotRun as refusal:
                raise ReportgenError(
                    f"{self.method} cannot project the age-{age} rate of {record.stock} for "
                    f"{year}. {plain_note(refusal.reason)} Choose another method, or check the "
                    "report's year against the years in the data.",
                    task.place,
                ) from None
            if found[age].bounded:
                task.notes.append((record.stock, note("bound_reached", age=age)))
        return found

    def _base(self, task: Task, record: _Record) -> dict[int, float]:
        if self.base is None:
            return {}
        frame = task.frame(self.base)
        frame.keyed_by("stock", "age")
        column, rows = frame.column("maturation_rate"), frame.rows
        own = {frame.whole(row, "age"): row for row in rows if row["stock"] == record.stock}
        found = {}
        for age in record.ages[:-1]:
            if age not in own or (rate := frame.number(own[age], column, 0, 1)) is None:
                raise ReportgenError(
                    f"{record.stock} has no base rate for age {age}. Add it.", frame.file
                )
            found[age] = rate
        return found

    def _findings(self, task: Task, record: _Record) -> Iterator[tuple[str, Row]]:
        year, ages = task.study.year, record.ages
        last, survival = record.last_complete(year), self.survival_of(task, record.stock, ages)
        projections, base = self._projections(task, record), self._base(task, record)
        usual = {age: record.as_of(year, age).long_term for age in ages[:-1]}

        def rate(brood: int, age: int) -> tuple[float, str]:
            if age == ages[-1]:
                return 1.0, "last_age"
            if self.base_years and brood + age in self.base_years:
                return base[age], "base"
            if brood > last:
                return projections[age].at(brood + age), "projected"
            if brood in record.excluded:
                return usual[age], "excluded"
            if (brood, age) not in record.given:
                return usual[age], "missing"
            return record.given[brood, age], "observed"

        first = min(brood + age for brood, age in record.given)
        first = min(first, (self.base_years and self.base_years.first) or first)
        missing = set()
        for brood in range(first - ages[-1], year + 2 - ages[0]):
            found = {age: rate(brood, age) for age in ages if brood + age >= first}
            rates = {age: value for age, (value, _) in found.items()}
            equivalents = adult_equivalents(rates, survival)
            for age, (value, origin) in found.items():
                if brood + age <= year + 1:
                    keys = {"year": brood + age, "age": age, "brood_year": brood}
                    row = {"maturation_rate": value, "aeq": equivalents[age], "origin": origin}
                    yield "mataeq", keys | row
            origins = {origin for _, origin in found.values()}
            missing |= {brood} if "missing" in origins and brood >= min(record.given)[0] else set()
            if origins == {"observed", "last_age"} and len(rates) == len(ages):
                yield (
                    "mean_age",
                    {"brood_year": brood, "mean_age": unfished_mean_age(rates, survival)},
                )
        if set_aside := sorted(record.excluded & {brood for brood, _ in record.given}):
            task.notes.append((record.stock, note("rates_excluded", broods=set_aside)))
        if missing:
            task.notes.append((record.stock, note("rates_missing", broods=sorted(missing))))
        if unused := sorted({b for b, age in record.given if b > last and b + age < year}):
            task.notes.append((record.stock, note("rates_not_used", broods=unused)))
        for age, each in projections.items():
            yield (
                "projections",
                {"age": age, "model": self.method, "form": each.form, "trend": each.trend}
                | {"broods": len(each.broods), "first_year": each.broods[0]}
                | {"last_year": each.broods[-1], "survival": survival[age]},
            )
        yield from (("excluded_broods", {"brood_year": brood}) for brood in sorted(record.excluded))
        yield from (("estimates", row) for row in self._hindcasts(task, record))

    def _hindcasts(self, task: Task, record: _Record) -> Iterator[Row]:
        """Each valid rate beside what each method gave for it, in the year that it applied."""
        for method in dict.fromkeys((self.method, *self.compare)) if self.compare else ():
            rows = []
            for age in record.ages[:-1]:
                for brood, rate in sorted(record.as_of(task.study.year, age).by_brood.items()):
                    with suppress(CannotRun):
                        made = project(record.as_of(brood + age, age), method)
                        rows.append(
                            {"age": age, "model": method, "year": brood + age, "observed": rate}
                            | {"forecast": made.at(brood + age), "broods": len(made.broods)}
                        )
            if not rows:
                task.notes.append((record.stock, note("no_rate_hindcasts", model=method)))
            yield from rows


_TABLES = {
    "mataeq": (
        units(year="year", count="age"),
        units(year="brood_year", ratio="maturation_rate aeq", text="origin"),
    ),
    "projections": (
        units(count="age"),
        units(text="model form", number="trend", count="broods", year="first_year last_year")
        | units(ratio="survival"),
    ),
    "mean_age": (units(year="brood_year"), units(number="mean_age")),
    "excluded_broods": (units(year="brood_year"), {}),
    "estimates": (
        units(count="age", text="model", year="year"),
        units(ratio="forecast observed", count="broods"),
    ),
}


def _calendar_order(kind: str, row: Row) -> tuple[int, ...]:
    """Rates are worked out brood by brood, but read by year and age."""
    return (row["year"], row["age"]) if kind == "mataeq" else ()


def _ages(frame: Frame, stock: Stock, given: Mapping[tuple[int, int], float]) -> range:
    """The stock's `ages`, or else those in the data. Every fish left matures at the last."""
    seen = sorted({age for _, age in given})
    if not all(age.isdecimal() for age in stock.ages or ()):
        raise ReportgenError(
            "maturation is by total age. Write ages as whole numbers.", stock.place
        )
    listed = [int(age) for age in stock.ages or seen]
    ages = range(listed[0], listed[-1] + 1)
    if strange := [age for age in seen if age not in ages]:
        raise ReportgenError(
            f'{frame.file} has age {strange[0]} for {stock.id}. Add it to the stock\'s "ages".',
            stock.place,
        )
    for (brood, age), rate in given.items():
        if age == ages[-1] and rate < 0.9995:
            raise ReportgenError(
                f"every fish matures at a stock's last age, but {frame.file} gives {stock.id} a "
                f'rate of {rate:g} at age {age} (brood {brood}). Add age {age + 1} to its "ages".',
                stock.place,
            )
    return ages
