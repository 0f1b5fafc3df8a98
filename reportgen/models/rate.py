"""A mean rate of recruits per spawner or juvenile, times the brood's own."""

from __future__ import annotations

from typing import Any

import numpy as np

from reportgen.models.averages import Average
from reportgen.models.broods import BroodModel, BroodPredictor, Parents
from reportgen.models.distributions import Distribution, Uncalibrated
from reportgen.models.family import family
from reportgen.models.forecast import Request, within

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

    predictor: Parents = "spawners"

    @property
    def uses_parents(self) -> bool:
        return True

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        recruits, parents = request.stock.recruits(ages), request.parent_series(self.predictor)
        chosen = within(request.stock, self, recruits + parents, latest, line)
        rate = self.average(request, ages, chosen, "recruits", recruits, (self.predictor, parents))

        def predict(brood: int) -> Distribution:
            value = request.parents(self.predictor, brood)
            request.check_range(
                self.predictor, brood, value, parents[np.isfinite(recruits + parents)]
            )
            return Uncalibrated(rate * value)

        return predict
