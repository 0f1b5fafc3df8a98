"""Spawners, juveniles and forecast returns against their own history."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from reportgen.analyses.study import Study, analysis
from reportgen.data.history import Floats, StockRecord
from reportgen.evaluation.bands import band, brood_band
from reportgen.models.broods import age_share
from reportgen.models.forecast import CannotRun
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import total_age

_BAND = units(fish="mean low high", count="count", year="first_year last_year")


@analysis
def status(study: Study) -> Iterator[Table]:
    yield make_table(
        "returns",
        units(text="stock", year="year"),
        units(fish="total escapement", flag="on_line", probability="cumulative"),
        (row for stock in study.stocks() for row in _return_rows(stock)),
    )
    yield make_table(
        "brood_status",
        units(text="stock variable", year="brood_year"),
        units(count="age", fish="value", colour="colour", ratio="ratio", flag="main") | _BAND,
        (row for stock in study.stocks() if stock.has_run for row in _brood_rows(study, stock)),
    )
    yield make_table(
        "return_status",
        units(text="scenario stock"),
        units(fish="p50 mean_all latest", colour="colour", ratio="ratio", year="latest_year")
        | units(flag="by_age")
        | _BAND,
        _forecast_rows(study),
    )
    yield make_table(
        "age_composition",
        units(text="scenario stock age"),
        units(probability="usual_share forecast_share"),
        _composition_rows(study),
    )


def _return_rows(stock: StockRecord) -> Iterator[Row]:
    """`cumulative` is a return's plotting position, rank / (n + 1), on the forecast year's line."""
    totals, escapement = stock.total_returns(reported=True), stock.series("escapement", True)
    if not np.isfinite(escapement).any() and stock.settings.spawners_are is None:
        escapement = stock.series("spawners", reported=True)
    on_line = stock.years % stock.cycle == stock.year % stock.cycle
    line = np.flatnonzero(np.isfinite(totals) & on_line)
    order = line[np.argsort(totals[line], kind="stable")].tolist()
    places = {index: (n + 1) / (len(order) + 1) for n, index in enumerate(order)}
    for index in np.flatnonzero(np.isfinite(totals) | np.isfinite(escapement)).tolist():
        yield {
            "stock": stock.id,
            "year": stock.years[index],
            "total": totals[index],
            "escapement": escapement[index],
            "on_line": on_line[index],
            "cumulative": places.get(index),
        }


def _brood_rows(study: Study, stock: StockRecord) -> Iterator[Row]:
    for variable in ("spawners", "juveniles"):
        for age in sorted({total_age(each) for each in stock.ages}):
            value, usual = brood_band(stock, study.spec.colours, variable, stock.year - age)
            if not math.isnan(value):
                yield {
                    "stock": stock.id,
                    "variable": variable,
                    "brood_year": stock.year - age,
                    "age": age,
                    "value": value,
                    "colour": usual.colour(value),
                    "ratio": value / usual.mean if usual.mean else None,
                    "main": age == total_age(stock.main_age or "0"),
                    **asdict(usual),
                }


def _mean(values: Floats) -> float:
    present = values[np.isfinite(values)]
    return float(present.mean()) if len(present) else math.nan


def _forecast_rows(study: Study) -> Iterator[Row]:
    """A forecast of some ages is set against past returns of those ages."""
    for scenario, choices in study.choices.items():
        for stock in study.stocks():
            if not (forecast := choices[stock.id].forecast):
                continue
            of_total, median = choices[stock.id].of_total_returns, forecast.total.median
            of_total = of_total or not stock.ages
            returns = study.record.observed(stock.id, stock.ages, of_total)
            usual = band(stock, study.spec.colours, returns, stock.year - 1, stock.year)
            reported = study.record.observed(stock.id, stock.ages, of_total, reported=True)
            seen = np.isfinite(reported) & (stock.years % stock.step == stock.year % stock.step)
            yield {
                "scenario": scenario,
                "stock": stock.id,
                "p50": median,
                "by_age": stock.has_returns_source and not of_total,
                "mean_all": _mean(returns),
                "latest": reported[seen][-1] if seen.any() else None,
                "latest_year": stock.years[seen][-1] if seen.any() else None,
                "colour": usual.colour(median),
                "ratio": median / usual.mean if usual.mean else None,
                **asdict(usual),
            }


def _composition_rows(study: Study) -> Iterator[Row]:
    """The usual share is of a brood's recruits; the forecast share is of this year's return."""
    for scenario, choices in study.choices.items():
        for stock in study.stocks():
            forecast = choices[stock.id].forecast
            medians = {age: part.median for age, part in forecast.ages.items()} if forecast else {}
            for age in stock.ages if len(stock.ages) > 1 else ():
                try:
                    brood = stock.year - total_age(age)
                    usual = age_share(stock, stock.settings.age_shares, age, brood)
                except CannotRun:
                    usual = math.nan
                share = medians[age] / sum(medians.values()) if any(medians.values()) else None
                keys = {"scenario": scenario, "stock": stock.id, "age": age}
                yield {**keys, "usual_share": usual, "forecast_share": share}
