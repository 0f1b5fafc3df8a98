"""Several stocks' own forecasts, scaled so that they add up to a forecast of their total."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from pydantic import Field

from reportgen.evaluation.table import Ages, Combination, Record
from reportgen.models.distributions import Certain, Distribution, Summed
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Forecast, Request
from reportgen.notes import Note, distinct
from reportgen.spec.ages import TOTAL
from reportgen.spec.fields import Id, Text


class Scaling(NamedTuple):
    total: Forecast
    medians: Mapping[str, Mapping[str, float]]
    """Each stock's own, by age and in total."""


@family("scaled")
class Scaled(Combination):
    """Each stock takes the share of the total that its own median has among all of theirs.

    `parts` names each stock's own model. `total` is run on the sum of those stocks' data. If it
    forecasts by age, each age is shared out on its own. The shares are taken as certain, so a
    stock's quantiles are the total's in proportion, and add up to them.
    """

    total: Text
    parts: dict[Id, Text] = Field(min_length=1)

    def mentions(self) -> Mapping[str, tuple[str, ...]]:
        return {"model": (self.total, *self.parts.values()), "stock": tuple(self.parts)}

    def request(self, record: Record) -> Request:
        """What the model of the total is asked."""
        pooled = record.history.pooled(tuple(self.parts))
        return Request(record.history, pooled, pooled.ages)

    def scaling(self, record: Record) -> Scaling:
        name = record.catalogue.name(self.total)
        if isinstance(model := record.catalogue[name], Combination):
            raise CannotRun("total_combined", model=name)
        try:
            total = model.forecast(self.request(record))
        except CannotRun as refusal:
            why = refusal.reason
            raise CannotRun(
                "part_failed", model=name, of=None, why=why.code, details=dict(why.args)
            ) from None
        medians = {}
        for stock, own in self.parts.items():
            own = record.catalogue.name(own)
            if isinstance(found := record.medians(stock, own), Note):
                raise CannotRun(
                    "part_failed",
                    model=own,
                    of=str(stock),
                    why=found.code,
                    details=dict(found.args),
                )
            medians[stock] = found
        return Scaling(total, medians)

    def combine(self, record: Record, stock: str, ages: Ages) -> Forecast:
        if stock not in self.parts:
            raise CannotRun("not_a_part")
        if ages != record.history.stock(stock).ages:
            raise CannotRun("total_only")
        total, medians = self.scaling(record)
        of_ages = total.ages and not record.catalogue[self.total].of_total_returns
        by_age = of_ages and all(len(each) > 1 for each in medians.values())

        def share(age: str) -> Distribution:
            whole, over = (total.ages[age], age) if by_age else (total.total, TOTAL)
            among = math.fsum(each.get(over, 0.0) for each in medians.values())
            if not among and whole.median:
                raise CannotRun("no_shares")
            return whole.scaled(medians[stock][age] / among) if among else Certain(0.0)

        parts = {age: share(age) for age in medians[stock] if age != TOTAL}
        own = record.notes(stock, record.catalogue.name(self.parts[stock]), ages)
        notes = distinct([*total.notes, *(n for n in own if n.code != "negative_as_zero")])
        return Forecast(parts, Summed(tuple(parts.values())) if parts else share(TOTAL), notes)
