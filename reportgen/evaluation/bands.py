"""The colour rule: below, within or above the reference mean, plus or minus some SDs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from reportgen.data.history import Floats, StockRecord
from reportgen.models.forecast import within, zero_stand_in
from reportgen.spec.schema import Colours, Span


@dataclass(frozen=True)
class Band:
    """`low` and `high` are not numbers where the history is too short, or never varies."""

    mean: float = math.nan
    low: float = math.nan
    high: float = math.nan
    count: int = 0
    first_year: int | None = None
    last_year: int | None = None

    def colour(self, value: float) -> str | None:
        if math.isnan(value) or math.isnan(self.low):
            return None
        return "red" if value < self.low else "green" if value > self.high else "yellow"


def band(stock: StockRecord, rule: Colours, values: Floats, latest: int, line: int) -> Band:
    """The average band of a series up to `latest`, on the line of the year `line`."""
    span = Span(years=rule.reference, cycle_line=rule.cycle_line)
    chosen = within(stock, span, values, latest, line)
    if not chosen.any():
        return Band()
    sample, years = values[chosen], stock.years[chosen].tolist()
    logs = rule.scale == "log" and bool(sample.any())
    if logs:
        sample = np.log(np.where(sample > 0, sample, zero_stand_in(values)))
    mean, reach = float(sample.mean()), math.nan
    if len(sample) >= rule.min_years and np.ptp(sample) > 1e-9 * (1 if logs else abs(mean)):
        reach = rule.band * float(sample.std(ddof=1))
    back = math.exp if logs else float
    return Band(back(mean), back(mean - reach), back(mean + reach), len(years), years[0], years[-1])


def brood_band(stock: StockRecord, rule: Colours, variable: str, brood: int) -> tuple[float, Band]:
    """A brood's spawners or juveniles, and the band of the broods before it."""
    value = stock.at(stock.series(variable, reported=True), brood)
    return value, band(stock, rule, stock.series(variable), brood - 1, brood)
