"""A monthly series, averaged over chosen months to give a covariate for each year."""

from __future__ import annotations

import re
import statistics
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from pydantic import Field, PlainValidator, WithJsonSchema

from reportgen.data.dataset import Observation
from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Layout, Reading, layout
from reportgen.data.vocabulary import squeezed
from reportgen.notes import note
from reportgen.spec.fields import Text
from reportgen.spec.sources import Source

_MONTHS = (
    "january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin",
    "july juillet", "august aout", "september septembre", "october octobre", "november novembre",
    "december decembre",
)  # fmt: skip
_CODES = frozenset({99.99, 999.9, 999.99, 9999.0, -9.99, -99.9, -99.99, -999.0, -999.99, -9999.0})
"""What monitoring programmes write for a missing month."""


def month_number(name: object) -> int | None:
    word = squeezed(str(name))
    if word.isdigit():
        return int(word) if 1 <= int(word) <= 12 else None
    found = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if len(word) >= 3 and any(each.startswith(word) for each in names.split())
    ]
    return found[0] if len(found) == 1 else None


def _season(value: object) -> tuple[int, ...]:
    is_list = isinstance(value, list | tuple)
    names = value if isinstance(value, list | tuple) else re.split(r"[-–]| to ", str(value))
    months = [month for name in names if (month := month_number(name))]
    if not months or len(set(months)) < len(names) or (len(months) > 2 and not is_list):
        raise ValueError('name the months in order, as "Apr-Jun", "Nov-Mar" or [Apr, May, Jul].')
    if is_list:
        return tuple(months)
    return tuple((months[0] + n - 1) % 12 + 1 for n in range((months[-1] - months[0]) % 12 + 1))


Season = Annotated[
    tuple[int, ...],
    PlainValidator(_season),
    WithJsonSchema({"type": ["string", "integer", "array"]}),
]


@layout("covariates", "monthly")
class Monthly(Layout):
    """A column per month, or a row per month. `series` names each season to average.

    A season that crosses New Year belongs to the year in which it ends. It has no value unless
    `min_months` of its months have one, which by default is all of them.
    """

    reports_unused_columns = False
    series: dict[Text, Season] = Field(min_length=1)
    min_months: int | None = Field(None, ge=1, le=12)

    def read(self, grid: Grid, source: Source) -> Reading:
        reading, values, rows = Reading(), dict[int, float](), dict[int, Row]()
        for year, month, row in _cells(grid, {m for each in self.series.values() for m in each}):
            rows.setdefault(year, replace(row, column=None))
            if (value := row.value(row.column)) is not None:
                values[12 * year + month] = value
        if not self.missing and (codes := _CODES & set(values.values())):
            usual = statistics.median([abs(v) for v in values.values() if v not in codes] or [0])
            codes = frozenset(code for code in codes if abs(code) > 3 * usual)
            values = {when: value for when, value in values.items() if value not in codes}
            if codes:
                reading.notes.append(note("missing_code", file=grid.path.name, codes=sorted(codes)))
        for name, months in self.series.items():
            offsets = [month - 12 * (month > months[-1]) for month in months]
            for year, row in rows.items():
                found = [values[at] for each in offsets if (at := 12 * year + each) in values]
                if len(found) >= min(self.min_months or 12, len(months)):
                    mean = Observation("", str(name), year, "", statistics.fmean(found))
                    reading.observations.append((mean, row))
        return reading


def _cells(grid: Grid, wanted: set[int]) -> Iterator[tuple[int, int, Row]]:
    year_column, month_column = grid.required("year", "return_year"), grid.role("month")
    seen: dict[tuple[object, ...], int] = {}
    if month_column is None:
        columns = {month_number(grid.header[i]): i for i in grid.free_columns()}
        for month in wanted - set(columns):
            raise grid.lacks(_MONTHS[month - 1][:3])
        for row in grid.rows():
            if (year := row.year(year_column)) and row.is_first((year,), seen):
                yield from ((year, month, row.at(columns[month])) for month in sorted(wanted))
        return
    free = grid.free_columns()
    value_column = free[0] if len(free) == 1 and "value" not in grid.header else None
    value_column = grid.column("value") if value_column is None else value_column
    for row in grid.rows():
        year, number = row.year(year_column), month_number(row.text(month_column))
        if number is None:
            row.fault(month_column, f'"{row.text(month_column)}" is not a month. Write 4 or Apr.')
        elif year and row.is_first((year, number), seen):
            yield year, number, row.at(value_column)
