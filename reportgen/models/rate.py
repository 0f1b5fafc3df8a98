"""A mean rate of recruits per spawner or juvenile, times the brood's own."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np

from reportgen.data.history import Floats
from reportgen.models.averages import Average
from reportgen.models.broods import BroodModel, BroodPredictor
from reportgen.models.distributions import Distribution, Uncalibrated
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Request, within

Predictor = Literal["spawners", "juveniles"]

_WINDOWS: dict[str, dict[str, Any]] = {
    "MR{}": {},
    "R{}1": {"years": "last 1", "cycle_line": True},
    "R{}2": {"years": "last 2", "cycle_line": True},
    "R{}C": {"cycle_line": True},
    "R{}4yr": {"years": "last 4"},
    "R{}8yr": {"years": "last 8"},
}
_PRESETS = {
    name.format(letter): {**window, "predictor": predictor}
    for letter, predictor in (("S", "spawners"), ("J", "juveniles"))
    for name, window in _WINDOWS.items()
}


def parent_series(request: Request, predictor: str) -> Floats:
    if not np.isfinite(request.stock.series(predictor, reported=True)).any():
        raise CannotRun("no_series", what=predictor)
    return request.stock.series(predictor)


@family(
    "rate",
    {
        **_PRESETS,
        "LSRESC": _PRESETS["MRS"],
        "LSRJUV": _PRESETS["MRJ"],
        "RS8yr-age": {**_PRESETS["RS8yr"], "each_age": True, "min_years": 3},
    },
)
class Rate(BroodModel, Average):
    """R(b) = S(b) x mean of R/S over the chosen complete broods."""

    predictor: Predictor = "spawners"

    @property
    def uses_parents(self) -> bool:
        return True

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        recruits, parents = request.stock.recruits(ages), parent_series(request, self.predictor)
        chosen = within(request.stock, self, recruits + parents, latest, line)
        rate = self.average(request, ages, chosen, "recruits", recruits, (self.predictor, parents))

        def predict(brood: int) -> Distribution:
            value = request.parents(self.predictor, brood)
            request.check_range(
                self.predictor, brood, value, parents[np.isfinite(recruits + parents)]
            )
            return Uncalibrated(rate * value)

        return predict
