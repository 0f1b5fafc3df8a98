"""The findings of a brood-table forecast, which the appendices and the diff know by name."""

from __future__ import annotations

from collections.abc import Mapping

from reportgen.results.table import Table
from reportgen.spec.ages import TOTAL

CHANGES = "changes."
"""What the names of a comparison's tables begin with."""

_CORE = frozenset(
    {"data", "issued", "files", "stocks", "notes", "models", "parameters", "weights"}
    | {"forecasts", "choices", "totals", "cdf", "targets", "review", "other_forecasts"}
    | {"scores", "candidate_hindcasts", "candidate_forecasts", "hindcasts", "skill", "calibration"}
    | {"returns", "brood_status", "return_status", "age_composition"}
    | {"productivity", "broods", "brood_returns", "implied_productivity"}
    | {"fits", "fit_points", "fit_curves", "correlations"}
)


def ages_forecast(tables: Mapping[str, Table], scenario: str, stock: str) -> tuple[str, ...]:
    """The ages that a stock's forecast sums. With none, it is of the total in a returns source."""
    rows = tables["forecasts"].where(scenario=scenario, level="stock", stock=stock)
    about = tables["stocks"].one(stock=stock)
    by_age = tuple(row["age"] for row in rows if row["age"] != TOTAL)
    of_total = tables["choices"].one(scenario=scenario, stock=stock)["of_total"]
    return () if of_total and about["has_returns_source"] else by_age or tuple(about["ages"])


def last_run_year(tables: Mapping[str, Table], year: int) -> int:
    """The year to look back on: last year, unless that was an off year for every stock."""
    stocks = tables["stocks"].rows if "stocks" in tables else ()
    return int(max((row.get("last_run", year - 1) for row in stocks), default=year - 1))


def other_tables(tables: Mapping[str, Table]) -> dict[str, Table]:
    """The user's own tables and other analyses' findings, which are read by their keys alone."""
    return {
        name: table
        for name, table in tables.items()
        if name not in _CORE and not name.startswith(CHANGES)
    }
