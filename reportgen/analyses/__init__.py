"""Findings from the forecasts and the data. Importing an analysis registers it."""

from reportgen.analyses import (
    comparison,
    forecasts,
    hindcasts,
    inputs,
    productivity,
    relationships,
    review,
    skill,
    status,
    warnings,
)

__all__ = [
    "comparison",
    "forecasts",
    "hindcasts",
    "inputs",
    "productivity",
    "relationships",
    "review",
    "skill",
    "status",
    "warnings",
]
