"""Results to blocks: one module per kind of section."""

from reportgen.registration import import_modules

import_modules(__name__, __path__)
