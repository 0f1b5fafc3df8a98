"""Values that may be right, but that their owner should look at."""

from __future__ import annotations

import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.data.corrections import Key, Observations
from reportgen.data.dataset import Observation
from reportgen.data.grid import Row
from reportgen.notes import Note, note
from reportgen.spec.ages import total_age
from reportgen.spec.schema import Spec

_NEIGHBOURS = 4
"""On each side, which takes in the last and the next turn of a four-year cycle."""
_FROM_USUAL, _FROM_NEAREST = 250, 40
"""A slip of a thousandfold is at least this far from its neighbours' median, and from them all."""


@dataclass(frozen=True)
class Doubt:
    note: Note
    row: Row


def _series(observations: Observations) -> dict[tuple[str, str, str], list[Observation]]:
    series = defaultdict(list)
    for key in sorted(observations):
        if (each := observations[key]).stock:
            series[each.stock, each.variable, each.age].append(each)
    return series


def far_from_neighbours(observations: Observations, rows: Mapping[Key, Row]) -> Iterator[Doubt]:
    """Rare ages swing a thousandfold by chance, and cyclic stocks fall as far.

    So a high value is doubted if it is of some weight, and a low one if its neighbours are steady.
    """
    series = _series(observations)
    medians = {key: statistics.median(o.value for o in each) for key, each in series.items()}
    largest: dict[tuple[str, str], float] = defaultdict(float)
    for key, median in medians.items():
        largest[key[:2]] = max(largest[key[:2]], median)
    for key, values in series.items():
        for at, each in enumerate(values):
            around = values[max(at - _NEIGHBOURS, 0) : at] + values[at + 1 : at + 1 + _NEIGHBOURS]
            near = sorted(other.value for other in around)
            if each.key not in rows or each.status == "excluded" or len(near) < 3:
                continue
            if not each.value or not (usual := statistics.median(near)):
                continue
            high = each.value > max(_FROM_USUAL * usual, _FROM_NEAREST * near[-1], largest[key[:2]])
            low = each.value < min(usual / _FROM_USUAL, near[0] / _FROM_NEAREST)
            steady = near[-1] < _FROM_NEAREST * near[0] and medians[key] >= largest[key[:2]] / 2
            if high or (low and steady):
                what = f"age:{each.age}" if each.age else each.variable
                args = {"year": each.year, "value": each.value, "usual": usual}
                yield Doubt(
                    note("far_from_neighbours", stock=each.stock, what=what, **args), rows[each.key]
                )


def gaps(observations: Observations, rows: Mapping[Key, Row], spec: Spec) -> Iterator[Doubt]:
    """Years that are skipped by spawners, totals or an age that is forecast, at the row after.

    A series of only odd or only even years skips none by that.
    """
    found: dict[tuple[str, tuple[int, ...]], tuple[list[str], Row]] = {}
    for (stock, variable, age), values in _series(observations).items():
        ages = spec.stock(stock).ages
        if variable == "juveniles" or (age and ages and not {age, str(total_age(age))} & {*ages}):
            continue
        years = {each.year: each for each in values}
        step = 2 if len({year % 2 for year in years}) == 1 else 1
        lacking = tuple(y for y in range(min(years), max(years), step) if y not in years)
        after = (rows[o.key] for o in values if lacking and o.year > lacking[0] and o.key in rows)
        if row := next(after, None):
            names, first = found.get((stock, lacking), ([], row))
            names.append(f"age:{age}" if age else variable)
            found[stock, lacking] = (names, first if len(names) == 1 else first.at(None))
    for (stock, lacking), (names, row) in found.items():
        yield Doubt(note("gap", stock=stock, what=names, years=list(lacking)), row)
