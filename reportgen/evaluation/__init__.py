"""Hindcasts, scores, ranks, selection and ensembles. Importing this registers the ensembles."""

from reportgen.evaluation import auto, ensemble

__all__ = ["auto", "ensemble"]
