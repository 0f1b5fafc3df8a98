"""A forecast made elsewhere, read from a source of kind `forecasts`."""

from __future__ import annotations

from reportgen.data.dataset import EDITION
from reportgen.models.distributions import Uncalibrated, from_quantiles
from reportgen.models.family import Model, family
from reportgen.models.forecast import CannotRun, Forecast, Request
from reportgen.spec.fields import Text


@family("given", {"Given": {}})
class Given(Model):
    """The quantiles as given, joined by lognormal pieces. A lone median takes its past errors.

    `source`, `model` and `scenario` pick one forecast where a stock has several for a year.
    """

    source: Text | None = None
    model: Text | None = None
    scenario: Text | None = None

    @property
    def of_total_returns(self) -> bool:
        return True

    def forecast(self, request: Request) -> Forecast:
        if request.ages != request.stock.ages:
            raise CannotRun("total_only")
        found = [
            each
            for each in request.history.issued(request.stock.id)
            if each.year == request.year
            and (each.source == self.source if self.source else each.source != EDITION)
            and self.model in (None, each.model)
            and self.scenario in (None, each.scenario)
        ]
        if len(found) != 1:
            raise CannotRun("not_one_given", count=len(found), year=request.year)
        quantiles = found[0].quantiles
        total = from_quantiles(quantiles) if len(quantiles) > 1 else Uncalibrated(quantiles[50])
        return request.answer({}, total)
