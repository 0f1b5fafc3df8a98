"""Other stocks' productivity, for a stock with spawners but no recruit data."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np
from pydantic import Field

from reportgen.models.averages import sample_parameters
from reportgen.models.broods import age_share, share_span
from reportgen.models.distributions import Distribution, log_t
from reportgen.models.family import Model, family
from reportgen.models.forecast import CannotRun, Fit, Forecast, Request, need, within
from reportgen.spec.ages import total_age
from reportgen.spec.fields import Id
from reportgen.spec.schema import Span


@family("proxy")
class Proxy(Model, Span):
    """R(b) = S(b) x geometric mean of R/S over the pooled broods of the named stocks.

    The age shares are the mean of those stocks' shares. The interval is Student's t with the
    pooled broods' SD: it leaves out how far this stock may differ from its proxies.
    """

    stocks: tuple[Id, ...] = Field(min_length=1)
    age_shares: Span | None = None

    @property
    def uses_parents(self) -> bool:
        return True

    def mentions(self) -> Mapping[str, tuple[str, ...]]:
        return {"stock": self.stocks}

    def forecast(self, request: Request) -> Forecast:
        proxies = [request.history.stock(stock) for stock in sorted(self.stocks)]
        if not request.ages or any(proxy.ages != request.stock.ages for proxy in proxies):
            raise CannotRun("proxy_ages")
        parts: dict[str, Distribution] = {}
        for age in request.ages:
            brood = request.year - total_age(age)
            rates, years, shares = [], [], []
            for proxy in proxies:
                recruits, spawners = proxy.recruits(proxy.ages), proxy.series("spawners")
                latest = proxy.last_complete_brood(proxy.ages)
                chosen = within(proxy, self, recruits + spawners, latest, brood)
                if chosen.any():
                    theirs = replace(request, stock=proxy)
                    rates.append(
                        theirs.log(recruits, chosen, "proxy_recruits")
                        - theirs.log(spawners, chosen, "proxy_spawners")
                    )
                    years.append(proxy.years[chosen])
                    shares.append(age_share(proxy, share_span(proxy, self.age_shares), age, brood))
            need(len(rates), 1)
            pooled, count = np.concatenate(rates), sum(map(len, rates))
            spread = pooled.std(ddof=1) * math.sqrt(1 + 1 / count) if count > 1 else math.nan
            own = request.parents("spawners", brood)
            log_own = request.log_one(
                own, request.stock.series("spawners", True), "spawners", brood
            )
            recruits_due = log_t(log_own + float(pooled.mean()), float(spread), count - 1)
            parts[age] = recruits_due.scaled(float(np.mean(shares)))
            parameters = partial(sample_parameters, "log_mean_rate", pooled)
            request.fits.append(Fit((age,), np.sort(np.concatenate(years)), parameters))
        return request.answer(parts)
