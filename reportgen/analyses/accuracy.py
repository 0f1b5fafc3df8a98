"""Competing forecasts from a table, scored against the column that the spec names as the truth."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Literal, Self

from pydantic import Field, model_validator

from reportgen.analyses.accuracy_doubts import comparison_doubts, scored_years
from reportgen.analyses.declared import Declared, Task, analysis_type
from reportgen.data.frames import Frame, Record
from reportgen.errors import ReportgenError
from reportgen.evaluation.accuracy import MEASURES, Case, Scores, composite, pooled, scores
from reportgen.evaluation.scores import ranks
from reportgen.models.distributions import t_quantile
from reportgen.notes import note
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.derived import Where, as_text, check_words, matches
from reportgen.spec.fields import Settings, Text, Years
from reportgen.spec.load import unknown
from reportgen.spec.located import located, place_of
from reportgen.spec.period import Period

COMPOSITE = ""
"""What a composite has in the column that it runs over."""
_Group = tuple[str, ...]
_Series = dict[_Group, dict[str, list[Case]]]
"""The cases of each group and model, in order of year."""


class Composite(Settings):
    over: Text
    mse: Literal["mean", "sum"] = "mean"


@analysis_type("accuracy")
class Accuracy(Declared):
    """Models are ranked within each group of the `by` columns, by default the table's other keys.

    Options that name a column may name another table's, as `table.column`. `error` and
    `percent_error` are for forecasts that were rounded more coarsely than their errors.
    """

    table: Text
    forecast: Text = "forecast"
    truth: Text = "observed"
    model: Text = "model"
    year: Text = "year"
    by: tuple[Text, ...] | None = None
    where: Where = Field(default_factory=dict)
    years: Years = Period()
    error: Text | None = None
    percent_error: Text | None = None
    variance: Text | None = None
    df: Text | None = None
    level: float = Field(95, gt=1, lt=100)
    unit: Literal["fish", "number"] = "number"
    compare_on: Literal["shared", "own"] = "shared"
    rank_by: Literal["MSE", "RMSE", "MAE", "MDE", "MASE", "MPE", "MAPE", "root_mse"] = "MSE"
    baseline: Text | None = None
    composite: Composite | None = None
    min_window: int = Field(5, ge=1)

    @model_validator(mode="after")
    def _has_variance(self) -> Self:
        if self.variance is None and (self.df or self.rank_by == "root_mse"):
            raise ValueError('"df" and "root_mse" need the column of each "variance".')
        return self

    def tables(self, task: Task) -> Iterator[Table]:
        frame = task.frame(self.table)
        by = self._groups(frame)
        every = self._read(task, frame, by)
        models = list(dict.fromkeys(model for each in every.values() for model in each))
        if self.baseline is not None and self.baseline not in models:
            raise unknown("model", self.baseline, models, task.place)
        series = {group: found for group, each in every.items() if (found := self._scored(each))}
        if not series:
            raise ReportgenError(
                f'"{frame.name}" has no forecast with a truth to score it by, in years that the '
                'models share. Check "years", "where" and "compare_on".',
                task.place,
            )
        doubts = comparison_doubts(frame.file or frame.name, every, series, task.place)
        chosen = "compare_on" in self.model_fields_set
        task.notes.extend(
            ("", each) for each in doubts if not (chosen and each.code == "few_shared")
        )
        cases = [case for each in series.values() for own in each.values() for case in own]
        if zeros := sum(math.isnan(case.percent_error) for case in cases):
            task.notes.append(("", note("zero_truth", table=frame.file or frame.name, count=zeros)))
        over = by.index(frame.column(self.composite.over)) if self.composite else None
        keys = dict.fromkeys((*by, "model"), "text")
        yield self._settings(task)
        yield self._errors(task, by, every, series)
        rows = list(self._rows(by, series, over))
        yield make_table(f"accuracy.{task.id}", keys, self._units(), rows)
        yield self._windows(task, by, series, over)
        yield self._wins(task, by, series, rows)

    def _groups(self, frame: Frame) -> list[str]:
        fixed = (frame.column(self.model), frame.column(self.year))
        named = [key for key in frame.keys if key not in fixed] if self.by is None else self.by
        by = list(dict.fromkeys(map(frame.column, named)))
        ours = {*fixed, "model", "year", "rank", "score", *Case._fields, *self._units()}
        if taken := [column for column in by if column in ours]:
            raise ReportgenError(
                f'forecasts cannot be grouped by "{taken[0]}", which the scores use. '
                'Rename the column, or leave it out of "by".',
                place_of(self.table),
            )
        if self.composite and frame.column(self.composite.over) not in by:
            raise unknown('"by" column', self.composite.over, by)
        return by

    def _read(self, task: Task, frame: Frame, by: list[str]) -> _Series:
        model, year = frame.column(self.model), frame.column(self.year)
        where = {frame.column(column): values for column, values in self.where.items()}
        check_words(frame.rows, where, task.study.spec.tables_are_whole)
        rows = [row for row in frame.rows if matches(row, where)]
        years = [frame.whole(row, year) for row in rows]
        first, last = self.years.bounds(min(years, default=0), max(years, default=0))
        case_of = self._case_reader(task, frame)
        found: dict[_Group, dict[str, dict[int, Case]]] = defaultdict(lambda: defaultdict(dict))
        for row, when in zip(rows, years, strict=True):
            if empty := [column for column in (model, *by) if row[column] is None]:
                raise frame.fault(row, empty[0], "forecasts are grouped by this. Fill it in.")
            own = found[tuple(as_text(row[column]) for column in by)][as_text(row[model])]
            if when in own:
                raise frame.fault(
                    row, None, 'another row has the same model, year and group. Add to "by".'
                )
            if first <= when <= last:
                own[when] = case_of(row, when)
        return {
            group: {name: [own[year] for year in sorted(own)] for name, own in each.items()}
            for group, each in found.items()
        }

    def _case_reader(self, task: Task, frame: Frame) -> Callable[[Record, int], Case]:
        forecast_of, truth_of, error_of, percent_of = (
            _reader(task, frame, name)
            for name in (self.forecast, self.truth, self.error, self.percent_error)
        )
        variance_of, df_of = (
            _reader(task, frame, self.variance, 0),
            _reader(task, frame, self.df, 1),
        )

        def case(row: Record, year: int) -> Case:
            forecast, truth, variance = forecast_of(row), truth_of(row), variance_of(row)
            if math.isnan(error := error_of(row)):
                error = forecast - truth
            if math.isnan(percent := percent_of(row)) and truth:
                percent = 100 * error / truth
            df = df_of(row) if self.df else math.inf
            reach = math.sqrt(variance) * float(t_quantile(df, 0.5 + self.level / 200))
            low = 0.0 if self.unit == "fish" and forecast < reach else forecast - reach
            return Case(year, forecast, truth, error, percent, variance, low, forecast + reach)

        return case

    def _scored(self, models: Mapping[str, list[Case]]) -> dict[str, list[Case]]:
        known = {name: [c for c in own if not math.isnan(c.error)] for name, own in models.items()}
        known = {name: own for name, own in known.items() if own}
        if self.compare_on == "own" or not known:
            return known
        shared = set.intersection(*({case.year for case in own} for own in known.values()))
        kept = {name: [c for c in own if c.year in shared] for name, own in known.items()}
        return kept if shared else {}

    def _rows(self, by: list[str], series: _Series, over: int | None) -> Iterator[Row]:
        found = {
            group: {name: scores(cases) for name, cases in models.items()}
            for group, models in series.items()
        }
        for group, models in (found | self._composites(series, over)).items():
            base = models.get(self.baseline or "", {}).get("MAPE")
            rivals = {name: own for name, own in models.items() if name != self.baseline}
            places = {
                measure: ranks(
                    {n: s[measure] for n, s in rivals.items() if not math.isnan(s[measure])}
                )
                for measure in MEASURES
            }
            sizes = sorted(abs(rivals[name][self.rank_by]) for name in places[self.rank_by])
            for name, own in models.items():
                yield {
                    **dict(zip(by, group, strict=True)),
                    "model": name,
                    **own,
                    "MAPE_reduction": 100 * (1 - own["MAPE"] / base)
                    if base and name in rivals
                    else None,
                    "rank": places[self.rank_by].get(name),
                    "lead": sizes[1] - sizes[0]
                    if len(sizes) > 1 and places[self.rank_by].get(name) == 1
                    else None,
                    **{f"{measure}_rank": each.get(name) for measure, each in places.items()},
                }

    def _composites(self, series: _Series, over: int | None) -> dict[_Group, dict[str, Scores]]:
        """A model has a composite only if it is in every part of it."""
        if over is None or self.composite is None:
            return {}
        parts: dict[_Group, list[dict[str, list[Case]]]] = defaultdict(list)
        for group, models in series.items():
            parts[(*group[:over], COMPOSITE, *group[over + 1 :])].append(models)
        return {
            group: {
                name: composite([each[name] for each in members], self.composite.mse == "sum")
                for name in members[0]
                if all(name in each for each in members)
            }
            for group, members in parts.items()
        }

    def _units(self) -> dict[str, str]:
        return (
            units(count="forecasts", year="first_year last_year")
            | dict.fromkeys(("mean_forecast", "mean_truth", "RMSE", "MAE", "MDE"), self.unit)
            | {"root_mse": self.unit}
            | units(number="MSE lead", ratio="MASE", percent="MPE MAPE MAPE_reduction")
            | units(count="intervals covered rank", probability="coverage")
            | {f"{measure}_rank": "count" for measure in MEASURES}
        )

    def _settings(self, task: Task) -> Table:
        row = {name: getattr(self, name) for name in ("rank_by", "compare_on", "baseline", "unit")}
        row |= {"truth": self.truth, "level": self.level / 100 if self.variance else None}
        row["composite_mse"] = self.composite.mse if self.composite else None
        kinds = units(text="rank_by compare_on baseline unit truth composite_mse")
        return make_table(f"scoring.{task.id}", {}, kinds | units(probability="level"), [row])

    def _errors(self, task: Task, by: list[str], every: _Series, series: _Series) -> Table:
        rows = []
        for group, models in every.items():
            for name, cases in models.items():
                scored = {case.year for case in series.get(group, {}).get(name, ())}
                rows += [
                    {**dict(zip(by, group, strict=True)), "model": name, **case._asdict()}
                    | {"covered": case.covered, "mse": case.mse, "scored": case.year in scored}
                    for case in cases
                ]
        return make_table(
            f"errors.{task.id}",
            dict.fromkeys((*by, "model"), "text") | units(year="year"),
            dict.fromkeys(("forecast", "truth", "error", "low", "high"), self.unit)
            | units(percent="percent_error", number="variance mse", flag="covered scored"),
            rows,
        )

    def _windows(self, task: Task, by: list[str], series: _Series, over: int | None) -> Table:
        """The ranking as it stood in each year. Every window starts at the first."""
        years = sorted({c.year for each in series.values() for own in each.values() for c in own})
        rows = []
        for count, last in list(enumerate(years, 1))[self.min_window - 1 :]:
            so_far = {
                group: {
                    name: kept
                    for name, cases in models.items()
                    if (kept := [case for case in cases if case.year <= last])
                }
                for group, models in series.items()
            }
            short = {
                group for group, each in so_far.items() if len(scored_years(each)) < self.min_window
            }
            rows += [
                {name: row[name] for name in (*by, "model", "rank", "lead")}
                | {"last_year": last, "first_year": years[0], "years": count}
                | {"score": row[self.rank_by]}
                for row in self._rows(by, {g: each for g, each in so_far.items() if each}, over)
                if row["rank"] and tuple(row[column] for column in by) not in short
            ]
        return make_table(
            f"windows.{task.id}",
            dict.fromkeys((*by, "model"), "text") | units(year="last_year"),
            units(year="first_year", count="years rank", number="score lead"),
            rows,
        )

    def _wins(self, task: Task, by: list[str], series: _Series, scored: list[Row]) -> Table:
        """A group counts if it has a contest. Models that tie for first each win it."""
        contested = [
            row
            for row in scored
            if row["rank"]
            and len(series.get(tuple(row[c] for c in by), {}).keys() - {self.baseline}) > 1
        ]
        rows = []
        for name in dict.fromkeys(row["model"] for row in scored):
            own = pooled([case for models in series.values() for case in models.get(name, ())])
            places = [row["rank"] for row in contested if row["model"] == name]
            rows.append(
                {"model": name, "groups": len(places), "wins": places.count(1)}
                | {each: own[each] for each in ("forecasts", "intervals", "covered", "coverage")}
            )
        kinds = units(count="groups wins forecasts intervals covered", probability="coverage")
        return make_table(f"wins.{task.id}", units(text="model"), kinds, rows)


def _reader(
    task: Task, frame: Frame, name: str | None, least: float | None = None
) -> Callable[[Record], float]:
    """A column of this table or another, or one number for every row. NaN where it is empty."""
    if name is None:
        return lambda row: math.nan
    place = place_of(name) or task.place
    if name.isdecimal():
        if int(name) < (least or 0):
            raise ReportgenError(f"{name} should be {least:g} or more.", place)
        return lambda row: float(name)
    table, _, wanted = (located(part, place) if place else part for part in name.rpartition("."))
    source = task.frame(table) if table else frame
    column, find = source.column(wanted), frame.finder(source)

    def read(row: Record) -> float:
        value = source.number(found, column, least) if (found := find(row)) else None
        return math.nan if value is None else value

    return read
