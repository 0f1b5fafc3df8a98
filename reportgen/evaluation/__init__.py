"""Hindcasts, scores, ranks, selection and ensembles."""

from reportgen.registration import import_modules

import_modules(__name__, __path__)
