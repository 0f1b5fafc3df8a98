"""The Pacific Salmon Commission's detailed stock-recruit file: a row per stock, brood and age."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Literal, NamedTuple

from pydantic import Field

from reportgen.data.dataset import Observation, Status
from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Layout, Reading, layout
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source

_PARTIAL = "code:some_classes_missing"
_IN_SEASON = "code:in_season"


class _Cell(NamedTuple):
    value: float | None
    exclusion: str | None
    in_season: bool
    row: Row


@layout("broods", "psc_detailed")
class PscDetailed(Layout):
    """Gilbert-Rich classes are summed to total ages: 5 is 51 + 52 + 53.

    Where some classes of an age are NA, the age is the sum of the rest and is marked preliminary,
    unless the class that has been the stock's largest is among the missing. Then the age is too.

    With `ages: classes` they are kept apart, under their European names: 42 is 1.2. A class in
    which a stock has never returned is then left out.
    """

    reports_unused_columns = False
    ages: Literal["totals", "classes"] = "totals"
    spawners: Text = "total_broodyr_EFS"
    juveniles: Text = "total_broodyr_age1_smolt"
    juveniles_by_stock: dict[Text, Text] = Field(default_factory=dict)

    def read(self, grid: Grid, source: Source) -> Reading:
        name, brood_year, age, recruits, bar_spawners, bar_recruits = (
            grid.column(each)
            for each in (
                "production_stock_name",
                "broodyr",
                "age",
                "num_recruits",
                "exclude_SR_modelling_spawners",
                "exclude_SR_modelling_recruits",
            )
        )
        run_type, spawners = grid.find("run_size_type"), grid.column(self.spawners)
        juveniles = grid.column(self.juveniles)
        own_juveniles = {s: grid.column(column) for s, column in self.juveniles_by_stock.items()}
        parents: dict[tuple[str, str, int], _Cell] = {}
        classes: dict[tuple[str, str], dict[int, dict[str, _Cell]]] = defaultdict(dict)
        for row in grid.rows():
            stock, brood = row.text(name), row.year(brood_year)
            if brood is None:
                continue
            for variable, column, exclusion in (
                ("spawners", spawners, _exclusion(row, bar_spawners)),
                ("juveniles", own_juveniles.get(stock, juveniles), None),
            ):
                cell = _Cell(row.count(column), exclusion, False, row)
                first = parents.setdefault((stock, variable, brood), cell)
                if first[:2] != cell[:2]:
                    row.fault(
                        column,
                        f"this differs from row {first.row.number}, of the same brood, in its "
                        "value or its exclusion. Make the brood's rows agree.",
                    )
            in_season = row.text(run_type).lower().startswith("in-season")
            cell = _Cell(row.count(recruits), _exclusion(row, bar_recruits), in_season, row)
            if re.fullmatch(r"[1-9]\d", label := row.text(age).removesuffix(".0")):
                total, at_sea = int(label[0]), int(label[1])
                if self.ages == "classes" and not 1 <= at_sea <= total:
                    row.fault(age, f'"{label}" is not a Gilbert-Rich age, such as 42.')
                    continue
                kept = f"{at_sea - 1}.{total - at_sea}" if self.ages == "classes" else label[0]
                cells = classes[stock, kept].setdefault(brood, {})
                if (first := cells.setdefault(label, cell)) is not cell:
                    row.fault(age, f"this age is already in row {first.row.number}. Keep one.")
            elif label or cell.value is not None:
                row.fault(age, f'"{label}" is not a Gilbert-Rich age, such as 42.')
        for stock in self.juveniles_by_stock.keys() - {key[0] for key in parents}:
            next(grid.rows()).fault(
                name, f'"juveniles_by_stock" names "{stock}", which no row has.'
            )
        reading = Reading()
        for (stock, variable, brood), cell in parents.items():
            if cell.value is not None:
                status: Status = "" if cell.exclusion is None else "excluded"
                found = Observation(
                    stock, variable, brood, "", cell.value, status, cell.exclusion or ""
                )
                reading.observations.append((found, cell.row))
        for (stock, kept), broods in classes.items():
            summed = _sum_classes(stock, kept, broods)
            if self.ages == "totals" or any(found.value for found, _ in summed):
                reading.observations += summed
        return reading


def _exclusion(row: Row, column: int) -> str | None:
    """The reason for an exclusion. A blank cell means include."""
    text = row.text(column)
    if match := re.match(r"excluded?\b[\s:.,-]*", text, re.IGNORECASE):
        return " ".join(text[match.end() :].split())
    if text and not text.lower().startswith("include"):
        row.fault(column, f'"{text[:40]}" must begin with Include or Exclude, or be empty.')
    return None


def _sum_classes(
    stock: str, age: str, broods: dict[int, dict[str, _Cell]]
) -> list[tuple[Observation, Row]]:
    observations = []
    so_far: dict[str, float] = defaultdict(float)
    for brood, cells in sorted(broods.items()):
        counts = {label: c.value for label, c in sorted(cells.items()) if c.value is not None}
        largest = max(so_far, key=so_far.__getitem__, default=None)
        if not counts or (largest in cells and largest not in counts):
            continue
        for label, count in counts.items():
            so_far[label] += count
        given = [cells[label] for label in counts]
        status: Status = ""
        reason = next((cell.exclusion for cell in given if cell.exclusion is not None), None)
        if reason is not None:
            status = "excluded"
        elif len(counts) < len(cells):
            status, reason = "preliminary", _PARTIAL
        elif any(cell.in_season for cell in given):
            status, reason = "preliminary", _IN_SEASON
        found = Observation(
            stock, "recruits", brood, age, sum(counts.values()), status, reason or ""
        )
        observations.append((found, given[0].row))
    return observations
