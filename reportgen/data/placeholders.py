"""Tell the zeros that stand for returns still to come from those of a stock that has failed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from reportgen.data.dataset import Observation
from reportgen.spec.ages import total_age


def placeholders(observations: Iterable[Observation], year: int | None) -> set[Observation]:
    """The zero recruits dated after a stock's last fish, unless the table shows them to be counts.

    It does so if it leaves later cells empty, or if that year is past and had zero spawners.
    `year` is the forecast year, where it is known.
    """
    by_stock = defaultdict(list)
    for each in observations:
        by_stock[each.stock].append(each)
    return {each for values in by_stock.values() for each in _of_stock(values, year)}


def _of_stock(values: list[Observation], year: int | None) -> list[Observation]:
    recruits = [each for each in values if each.variable == "recruits"]
    last_fish = max((each.date for each in recruits if each.value), default=0)
    if not (zeros := [each for each in recruits if each.date > last_fish]):
        return []
    end = max(each.date for each in zeros)
    ages = {total_age(each.age) for each in recruits}
    ages_at_end = {total_age(each.age) for each in zeros if each.date == end}
    last_brood = max(each.year for each in values)
    if len(ages_at_end) > 1 or (len(ages) == 1 and last_brood > end - max(ages)):
        return []
    empty = {each.year for each in values if each.variable == "spawners" and not each.value}
    counted = max((each for each in empty if year and each < year), default=0)
    return [each for each in zeros if each.date > counted]
