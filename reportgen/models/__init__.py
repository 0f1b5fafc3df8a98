"""One family per file: a History in, a Forecast out. Importing a family registers it."""

from reportgen.models import (
    given,
    mean_recruits,
    mean_return,
    proxy,
    rate,
    sibling,
    smolt_jack,
    stock_recruit,
    time_series,
)

__all__ = [
    "given",
    "mean_recruits",
    "mean_return",
    "proxy",
    "rate",
    "sibling",
    "smolt_jack",
    "stock_recruit",
    "time_series",
]
