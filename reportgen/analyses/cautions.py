"""What a stock's own record says against trusting its forecast."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from reportgen.data.history import Floats, StockRecord
from reportgen.evaluation.selection import Choice
from reportgen.evaluation.table import Record
from reportgen.notes import Note, note
from reportgen.spec.ages import total_age

MISMATCH, WIDE_MISMATCH = 0.01, 0.25
FEW_YEARS = 10
MEDIAN_OVER_RECORD, HIGH_OVER_RECORD = 2, 20
COLLAPSE, RECOVERY = 50, 10
"""A return this many times below its line's usual, and a median this many times above it."""


def record_notes(stock: StockRecord) -> Iterator[Note]:
    totals = stock.total_returns(reported=True)
    if stock.has_returns_source and stock.ages:
        yield from _mismatch(totals, stock.returns(stock.ages, reported=True))
    counted = _counted(stock, totals)
    if not stock.has_run or not counted:
        return
    expected = stock.last_return_year - (stock.last_return_year - stock.year) % stock.step
    if np.isnan(stock.at(totals, expected)):
        stale = counted[-1] < expected - stock.step
        yield note("latest_missing", year=expected, last=counted[-1] if stale else None)
    if stock.at(totals, counted[-1]) == 0:
        alive = max(stock.years[totals > 0], default=0)
        yield note("went_to_zero", since=next((y for y in counted if y > alive), counted[-1]))
    if len(counted) < FEW_YEARS:
        yield note("few_years", count=len(counted))
    lengths = {age: len(_counted(stock, stock.returns((age,), True))) for age in stock.ages}
    for age, length in lengths.items():
        if FEW_YEARS + length < max(lengths.values()) > 2 * length:
            yield note("short_age", age=age, count=length, of=max(lengths.values()))


def _counted(stock: StockRecord, values: Floats) -> list[int]:
    on_line = stock.years % stock.step == stock.year % stock.step
    years: list[int] = stock.years[np.isfinite(values) & on_line].tolist()
    return years


def _mismatch(totals: Floats, by_age: Floats) -> Iterator[Note]:
    both = np.isfinite(totals + by_age)
    gaps = np.abs(by_age - totals)[both] / np.maximum(np.maximum(totals, by_age)[both], 1e-300)
    if (gaps > MISMATCH).any():
        count, largest = int((gaps > MISMATCH).sum()), float(gaps.max())
        yield note("returns_mismatch", count=count, of=len(gaps), largest=largest)
        if np.median(gaps) > WIDE_MISMATCH:
            yield note("returns_unlike")


def forecast_notes(record: Record, choice: Choice) -> Iterator[Note]:
    stock = record.history.stock(choice.stock)
    if not choice.forecast or choice.label == "override":
        return
    if stock.main_age and any(record.catalogue[name].family == "auto" for name in choice.models):
        spawners, brood = stock.series("spawners", True), stock.year - total_age(stock.main_age)
        if np.isfinite(spawners).any() and np.isnan(stock.at(spawners, brood)):
            yield note("no_predictor", what="spawners", brood=brood)
    of_total = choice.of_total_returns or not stock.ages
    returns = record.observed(stock.id, stock.ages, of_total, reported=True)
    if not (counted := _counted(stock, returns)):
        return
    median, high = choice.forecast.total.quantile([0.5, 0.9]).tolist()
    year, latest = counted[-1], stock.at(returns, counted[-1])
    largest = float(np.nanmax(returns))
    if largest and (median > MEDIAN_OVER_RECORD * largest or high > HIGH_OVER_RECORD * largest):
        in_median = median > MEDIAN_OVER_RECORD * largest
        yield note("beyond_record", largest=largest, in_median=in_median)
    usual = float(np.nanmedian(returns[stock.years % stock.cycle == year % stock.cycle]))
    if 0 < latest < min(usual / COLLAPSE, median / RECOVERY):
        yield note("collapsed", year=year, latest=latest, usual=usual)
    if latest and not median:
        yield note("zero_forecast", year=year, latest=latest)
