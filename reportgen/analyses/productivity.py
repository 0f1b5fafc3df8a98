"""Recruits per spawner or juvenile: by brood, by period, and as each forecast implies."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from reportgen.analyses.study import Study, analysis
from reportgen.data.history import Floats, StockRecord
from reportgen.evaluation.bands import Band, band
from reportgen.models.forecast import within, zero_stand_in
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import total_age
from reportgen.spec.schema import Productivity, Span

SMOOTHING = 4


@dataclass(frozen=True, eq=False)
class _Rates:
    stock: StockRecord
    ages: tuple[str, ...]
    parents: Floats
    rates: Floats
    """Under the rule for zeros, and missing where either count is excluded or preliminary."""
    latest: int
    line: int
    usual: Band


def _rates(stock: StockRecord, rule: Productivity) -> _Rates | None:
    wanted = stock.settings.productivity_ages or rule.ages or stock.ages
    ages = wanted if all(stock.classes_of(age) for age in wanted) else stock.ages
    variable = stock.settings.productivity_per
    recruits, parents = stock.recruits(ages), stock.series(variable)
    if not ages or not np.isfinite(stock.series(variable, reported=True)).any():
        return None
    top, bottom = (np.where(each == 0, zero_stand_in(each), each) for each in (recruits, parents))
    # Periods end at the last complete brood, whichever ages are counted, so that stocks compare.
    latest = stock.last_complete_brood((*stock.ages, *ages))
    line = stock.year - total_age(stock.main_age or ages[0])
    usual = band(stock, rule, top / bottom, latest, line)
    return _Rates(stock, ages, stock.series(variable, True), top / bottom, latest, line, usual)


@analysis
def productivity(study: Study) -> Iterator[Table]:
    rule = study.spec.productivity
    found = {stock.id: each for stock in study.stocks() if (each := _rates(stock, rule))}
    yield make_table(
        "productivity",
        units(text="stock period"),
        units(text="per", list="ages", ratio="value low high", colour="colour")
        | units(count="broods", year="first_year last_year"),
        (row for each in found.values() for row in _period_rows(each, rule)),
    )
    yield make_table(
        "broods",
        units(text="stock", year="brood_year"),
        units(
            fish="spawners juveniles recruits",
            ratio="rate smoothed",
            colour="colour",
            flag="complete",
        ),
        (row for stock in study.stocks() for row in _brood_rows(stock, found.get(stock.id), rule)),
    )
    yield make_table(
        "implied_productivity",
        units(text="scenario stock"),
        units(year="brood_year") | dict.fromkeys(study.quantile_units, "ratio"),
        _implied_rows(study, found),
    )


def _period_rows(each: _Rates, rule: Productivity) -> Iterator[Row]:
    periods = {"reference": rule.reference} | {str(period): period for period in rule.periods}
    for label, period in periods.items():
        on_line = rule.cycle_line and label == "reference"
        span = Span(years=period, cycle_line=on_line)
        chosen = within(each.stock, span, each.rates, each.latest, each.line)
        if not chosen.any():
            continue
        rates, years = each.rates[chosen], each.stock.years[chosen]
        value = math.exp(np.log(rates).mean()) if rule.scale == "log" else float(rates.mean())
        yield {
            "stock": each.stock.id,
            "period": label,
            "per": each.stock.settings.productivity_per,
            "ages": each.ages,
            "value": value,
            "low": each.usual.low,
            "high": each.usual.high,
            "colour": None if label == "reference" else each.usual.colour(value),
            "broods": len(years),
            "first_year": years[0],
            "last_year": years[-1],
        }


def _brood_rows(stock: StockRecord, each: _Rates | None, rule: Productivity) -> Iterator[Row]:
    """`recruits` sums the ages forecast, as far as they have returned. A brood's colour compares
    it with its own line, where lines are separate."""
    spawners, juveniles = (stock.series(name, reported=True) for name in ("spawners", "juveniles"))
    by_age = [stock.recruits((age,), reported=True) for age in stock.ages]
    seen = [spawners, juveniles, *(stock.recruits((age,), True) for age in stock.classes)]
    bands: dict[int, Band] = {}
    for index in np.flatnonzero(np.isfinite(seen).any(axis=0)).tolist():
        brood = int(stock.years[index])
        counts = [series[index] for series in by_age if not math.isnan(series[index])]
        row = {
            "stock": stock.id,
            "brood_year": brood,
            "spawners": spawners[index],
            "juveniles": juveniles[index],
            "recruits": math.fsum(counts) if counts else None,
            "complete": bool(counts) and len(counts) == len(by_age),
        }
        if each and each.parents[index] > 0:
            if (line := brood % stock.cycle) not in bands:
                bands[line] = band(stock, rule, each.rates, each.latest, brood)
            row["rate"] = stock.recruits(each.ages, reported=True)[index] / each.parents[index]
            row["colour"] = bands[line].colour(each.rates[index])
            recent = each.rates[index - (SMOOTHING - 1) * stock.step : index + 1 : stock.step]
            row["smoothed"] = np.exp(np.log(recent).mean()) if len(recent) == SMOOTHING else None
        yield row


def _implied_rows(study: Study, found: dict[str, _Rates]) -> Iterator[Row]:
    """Only where productivity is of one age, whose forecast then has one brood behind it.

    Where it is of one class, the forecast of that class's total age stands for it.
    """
    for scenario, choices in study.choices.items():
        for stock, each in found.items():
            forecast, age = choices[stock].forecast, each.ages[0]
            if not forecast or len(each.ages) > 1:
                continue
            part = forecast.ages.get(age) or forecast.ages.get(str(total_age(age)))
            part = forecast.total if each.stock.ages == each.ages else part
            brood = study.year - total_age(age)
            if part and (parents := each.stock.at(each.parents, brood)) > 0:
                rates = {name: size / parents for name, size in study.quantiles(part).items()}
                yield {"scenario": scenario, "stock": stock, "brood_year": brood, **rates}
