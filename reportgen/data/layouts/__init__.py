"""One module per file layout."""

from reportgen.registration import import_modules

import_modules(__name__, __path__)
