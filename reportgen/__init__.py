"""Salmon run forecasts and their technical report, from one declarative spec.

The names in `__all__` are the whole public API. Everything else in the package may change.
"""

from reportgen.api import (
    appendix,
    build,
    compare,
    forecast,
    hindcast,
    init_example,
    issue,
    read_tables,
)
from reportgen.errors import ReportgenError, ReportgenWarning
from reportgen.extension import CannotForecast, StockData, register_model
from reportgen.version import __version__

__all__ = [
    "CannotForecast",
    "ReportgenError",
    "ReportgenWarning",
    "StockData",
    "__version__",
    "appendix",
    "build",
    "compare",
    "forecast",
    "hindcast",
    "init_example",
    "issue",
    "read_tables",
    "register_model",
]
