"""Findings from the forecasts and the data: one analysis per file."""

from reportgen.registration import import_modules

import_modules(__name__, __path__)
