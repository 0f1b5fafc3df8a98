"""One family per file: a History in, a Forecast out."""

from reportgen.registration import import_modules

import_modules(__name__, __path__)
