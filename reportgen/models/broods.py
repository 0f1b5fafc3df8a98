"""From a brood's recruits to a year's return: the part that all brood models share."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

import numpy as np
from pydantic import Field

from reportgen.data.history import StockRecord
from reportgen.models.distributions import Certain, Distribution
from reportgen.models.family import Model
from reportgen.models.forecast import CannotRun, Forecast, Request, span_step, within
from reportgen.spec.ages import total_age, younger_sibling
from reportgen.spec.schema import Span

BroodPredictor = Callable[[int], Distribution]
Parents = Literal["spawners", "juveniles"]


def share_span(stock: StockRecord, own: Span | None) -> Span:
    """The stock's `age_shares`, but for what the model sets itself."""
    if own is None:
        return stock.settings.age_shares
    changes = {name: getattr(own, name) for name in own.model_fields_set}
    return stock.settings.age_shares.model_copy(update=changes)


def age_share(stock: StockRecord, span: Span, age: str, brood: int) -> float:
    """The mean, over complete broods, of each brood's share of recruits at this age."""
    if stock.ages == (age,):
        return 1.0
    if (key := ("age_share", span.years, span.cycle_line, span.lag, age, brood)) not in stock.memo:
        recruits = stock.recruits(stock.ages)
        chosen = within(stock, span, recruits, stock.last_complete_brood(stock.ages), brood)
        chosen &= recruits > 0
        if not chosen.any():
            raise CannotRun("no_age_shares")
        stock.memo[key] = float((stock.recruits((age,))[chosen] / recruits[chosen]).mean())
    return stock.memo[key]


class BroodModel(Model, Span):
    """Predicts each contributing brood's recruits, and takes the share due at its age.

    With `each_age`, every age is fitted on its own instead, so that a return counts before its
    brood is complete. With `gap`, a brood is fitted only on broods that many years before it.
    """

    age_shares: Span | None = None
    each_age: bool = False
    gap: int | None = Field(None, ge=1, le=50)

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        """Fit recruits at `ages` on broods up to `latest`, on the line of the brood `line`."""
        raise NotImplementedError

    def forecast(self, request: Request) -> Forecast:
        stock = request.stock
        if not stock.classes:
            raise CannotRun("no_series", what="recruits")
        step = span_step(stock, self)
        shares = share_span(stock, self.age_shares)
        fits: dict[tuple[object, ...], BroodPredictor] = {}
        parts: dict[str, Distribution] = {}
        for age in request.ages:
            brood = request.year - total_age(age)
            ages = (age,) if self.each_age else stock.ages
            latest = stock.last_complete_brood(ages)
            if self.gap:
                latest = min(latest, brood - self.gap)
            if self.each_age and never_returned(stock, age):
                parts[age] = Certain(0.0)
                continue
            if (key := (ages, latest, brood % step)) not in fits:
                fits[key] = self.fit(request, ages, latest, brood)
            share = 1.0 if self.each_age else age_share(stock, shares, age, brood)
            parts[age] = fits[key](brood).scaled(share)
        return request.answer(parts)


def sibling_age(stock: StockRecord, age: str) -> str:
    """The age a year younger, if the stock has ever returned at it."""
    younger = younger_sibling(age)
    if younger is None or not stock.classes_of(younger) or never_returned(stock, younger):
        raise CannotRun("no_siblings")
    return younger


def never_returned(stock: StockRecord, age: str) -> bool:
    """Whether an age has been counted, and has always been zero."""
    counts = stock.recruits((age,))
    return bool(np.isfinite(counts).any() and not (counts > 0).any())
