"""The columns that are named for ages, where a table may give each age more than once."""

from __future__ import annotations

import math
import re

from reportgen.data.grid import Grid
from reportgen.data.notation import Notation, classes_in, read_age
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age

AgeSet = dict[int, str]
"""The age in each of some columns."""
ROUNDING = 0.03
"""How far rounded shares may add up from one."""
_SHARES = re.compile(r"%|percent|pct|prop|share|^p[\W_]?\d", re.IGNORECASE)
_PARTS = {"catch": r"catch|harvest", "escapement": r"(?<![a-z])esc|spawn"}


def age_sets(grid: Grid, labels: dict[int, str], notation: Notation, given: AgeSet) -> list[AgeSet]:
    """Each column joins the first set that lacks its age."""
    sets, plain = [dict(given)], {*labels.values()}
    for column, label in labels.items():
        if len(both := classes_in(label)) == 2 and "/" in label and plain.issuperset(both):
            continue  # The ratio of two other columns.
        age = read_age(label, notation, f"{grid.place}, column {grid.label(column)}")
        if all(age in each.values() for each in sets):
            sets.append({})
        next(each for each in sets if age not in each.values())[column] = age
    return [_without_subtotals(grid, each) for each in sets]


def _without_subtotals(grid: Grid, ages: AgeSet) -> AgeSet:
    """Age 5 beside 1.3 and 2.2 is left out, if it is their sum."""

    def is_subtotal(column: int) -> bool:
        parts = [i for i, age in ages.items() if "." in age and str(total_age(age)) == ages[column]]
        return bool(parts) and all(
            math.isclose(row.glance(column), sum(map(row.glance, parts)), rel_tol=0.01)
            for row in grid.rows()
        )

    return {column: age for column, age in ages.items() if not is_subtotal(column)}


def add_up_to_one(grid: Grid, ages: AgeSet) -> bool:
    """Whether most rows add up to 1, or to 100."""
    sums = [summed for row in grid.rows() if (summed := sum(map(row.glance, ages)))]
    return bool(sums) and any(
        sum(abs(summed / whole - 1) <= ROUNDING for summed in sums) >= 0.7 * len(sums)
        for whole in (1, 100)
    )


def part_of_run(grid: Grid, ages: AgeSet) -> str | None:
    """Whether most of these columns are headed as the catch, or as the escapement."""
    for part, pattern in _PARTS.items():
        if 2 * sum(bool(re.search(pattern, grid.label(i).lower())) for i in ages) > len(ages):
            return part
    return None


def by_part(grid: Grid, sets: list[AgeSet]) -> dict[str, AgeSet]:
    """The ages of the catch and those of the escapement, if the table has just those two."""
    parts = {part: each for each in sets if (part := part_of_run(grid, each))}
    return parts if len(parts) == len(sets) == 2 else {}


def the_counts(grid: Grid, sets: list[AgeSet]) -> AgeSet:
    """The one set that counts all of the fish, and not their shares or a part of them."""
    found = sets
    if len(found) > 1:
        shares = [each for each in sets if all(_SHARES.search(grid.label(i)) for i in each)]
        shares += [each for each in sets if len(each) > 1 and add_up_to_one(grid, each)]
        found = [each for each in sets if each not in shares]
    if len(found) > 1:
        found = [each for each in found if not part_of_run(grid, each)]
    if len(found) == 1:
        return found[0]
    column, age = next(iter(sets[1].items()))
    same = next((grid.label(i) for i, other in sets[0].items() if other == age), age)
    raise ReportgenError(
        f'this is age {age}, and so is the column "{same}". '
        'List the one that is not wanted under "ignore".',
        f"{grid.place}, column {grid.label(column)}",
    )
