"""The findings of a brood-table forecast, which the appendices and the diff know by name."""

from __future__ import annotations

from collections.abc import Mapping

from reportgen.results.table import Table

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


def other_tables(tables: Mapping[str, Table]) -> dict[str, Table]:
    """The user's own tables and other analyses' findings, which are read by their keys alone."""
    return {
        name: table
        for name, table in tables.items()
        if name not in _CORE and not name.startswith(CHANGES)
    }
