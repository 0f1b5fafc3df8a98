"""What a user's own model is handed, and how it declines."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

    from reportgen.data.history import Snapshot


class CannotForecast(Exception):
    """Raised by a model, with its reason as a sentence, for a year that it cannot forecast."""


class StockData:
    """One stock as it was known when `year` was forecast. Counts are fish; NaN is unknown.

    Values that the spec or the source excludes, and those that are still preliminary, are NaN.
    """

    def __init__(self, history: Snapshot, stock: str, ages: tuple[str, ...]) -> None:
        self._history, self._record = history, history.stock(stock)
        self.id: str = str(stock)
        self.year: int = history.year
        self.ages: tuple[str, ...] = tuple(map(str, ages))
        self.cycle: int = self._record.cycle

    @cached_property
    def broods(self) -> pd.DataFrame:
        """By brood year: spawners, juveniles, age_4 and so on, and recruits (the stock's ages)."""
        import pandas as pd

        record = self._record
        columns = {name: record.series(name) for name in ("spawners", "juveniles")}
        columns |= {f"age_{a}": record.recruits((a,)) for a in (*record.classes, *record.ages)}
        columns["recruits"] = record.recruits(record.ages)
        frame = pd.DataFrame(columns, pd.Index(record.years, name="brood_year"), copy=True)
        return frame.iloc[:-1].loc[frame.first_valid_index() :]

    @cached_property
    def returns(self) -> pd.Series[float]:
        """The total return, by calendar year."""
        return self._series(self._record.total_returns(), "year")

    def covariate(self, name: str) -> pd.Series[float]:
        """A covariate of the spec, by the brood year that it bears on."""
        return self._series(self._history.covariate(name), "brood_year")

    def other(self, stock: str) -> StockData:
        """Another stock of the spec, as it was known at the same time."""
        if stock not in (known := self._history.stock_ids):
            from reportgen.spec.load import unknown

            raise unknown("stock", stock, known)
        return StockData(self._history, stock, self._history.stock(stock).ages)

    def _series(self, values: Any, index: str) -> pd.Series[float]:
        import pandas as pd

        series = pd.Series(values, pd.Index(self._history.years, name=index), float, copy=True)
        return series.loc[series.first_valid_index() :]
