"""Yearly totals from the ages, for a stock whose totals are known sooner than its ages."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from reportgen.data.corrections import Observations
from reportgen.data.dataset import Observation, Status
from reportgen.spec.ages import total_age
from reportgen.spec.schema import Stock

FROM_AGES = "code:from_ages"


def totals_from_ages(stock: Stock, observations: Observations) -> Iterator[Observation]:
    """The sum of the ages forecast, in each year that has them all.

    It is excluded if any of them is, and otherwise preliminary if any of them is.
    """
    years = defaultdict(list)
    for each in observations.values():
        is_recruits = each.stock == stock.id and each.variable == "recruits"
        if is_recruits and (not stock.ages or {each.age, str(total_age(each.age))} & {*stock.ages}):
            years[each.date].append(each)
    classes = {each.age for parts in years.values() for each in parts}
    for year, parts in years.items():
        if len(parts) == len(classes):
            status: Status = min((each.status for each in parts if each.status), default="")
            total = sum(each.value for each in parts)
            yield Observation(stock.id, "total_return", year, "", total, status, FROM_AGES)
