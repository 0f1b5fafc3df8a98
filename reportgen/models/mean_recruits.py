"""The mean of earlier broods' recruits."""

from __future__ import annotations

from reportgen.models.averages import Average
from reportgen.models.broods import BroodModel, BroodPredictor
from reportgen.models.distributions import Uncalibrated
from reportgen.models.family import family
from reportgen.models.forecast import Request, within


@family(
    "mean_recruits",
    {
        "AVGBY": {},
        "5YAVGBY": {"years": "last 5"},
        "AVG-age": {"each_age": True},
        "5YAVG-age": {"each_age": True, "years": "last 5"},
        "R1C-age": {"each_age": True, "years": "last 1", "cycle_line": True},
    },
)
class MeanRecruits(BroodModel, Average):
    """R(b) = mean of R over the chosen complete broods (Wood et al. 1997, models 3 and 4)."""

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        recruits = request.stock.recruits(ages)
        chosen = within(request.stock, self, recruits, latest, line)
        mean = self.average(request, ages, chosen, "recruits", recruits)
        return lambda brood: Uncalibrated(mean)
