"""An aggregate's cohorts, rebuilt backward with the fishing rates of its indicator stock."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from reportgen.analyses.declared import Task, analysis_type
from reportgen.analyses.survival import WithSurvival
from reportgen.data.frames import Frame, Record
from reportgen.errors import ReportgenError
from reportgen.evaluation.accuracy import mean_of_known
from reportgen.models.maturation import ByAge, backward_cohorts, mean_age, unfished_mean_age
from reportgen.notes import note
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.fields import Text

GROUPS = ("indicator", "aggregate")
_COUNTS = ("indicator_cohort", "indicator_ptf", "indicator_tr", "aggregate_tr")
_COMPARED = ("tr_proportion", "maturation_rate")


@analysis_type("cohorts")
class Cohorts(WithSurvival):
    """`table` has, by stock, brood year and age, the indicator's cohort, its pre-terminal fishing
    mortality (ptf) and terminal return (tr), and the aggregate's terminal return."""

    table: Text

    def tables(self, task: Task) -> Iterator[Table]:
        frame = task.frame(self.table)
        frame.keyed_by("stock", "brood_year", "age")
        broods: dict[tuple[str, int], dict[int, Record]] = defaultdict(dict)
        for row in frame.rows:
            broods[row["stock"], row["brood_year"]][frame.whole(row, "age")] = row
        rows: list[Row] = []
        ages: list[Row] = []
        for (stock, brood), by_age in broods.items():
            span = [age for (own, _), each in broods.items() if own == stock for age in each]
            every = range(min(span), max(span) + 1)
            if (counts := _counts(frame, by_age, every)) is None:
                task.notes.append((stock, note("cohort_incomplete", brood=brood)))
                continue
            survival, keys = (
                self.survival_of(task, stock, every),
                {"stock": stock, "brood_year": brood},
            )
            found = _reconstruct(counts, survival)
            rows += ({**keys, "age": age, **found[age]} for age in every)
            ages.append(keys | _mean_ages(found, survival))
        if not rows:
            raise ReportgenError("no brood has every count at every age. Fill one in.", frame.file)
        yield make_table(
            f"cohorts.{task.id}",
            units(text="stock", year="brood_year", count="age"),
            {
                f"{group}_{name}": unit
                for group in GROUPS
                for name, unit in units(fish="cohort ptf tr", ratio=" ".join(_COMPARED)).items()
            }
            | units(ratio="ptf_rate tr_proportion_ratio maturation_rate_ratio"),
            rows,
        )
        yield make_table(
            f"cohort_means.{task.id}",
            units(text="stock", count="age"),
            units(ratio="tr_proportion_ratio maturation_rate_ratio"),
            (
                {"stock": stock, "age": age}
                | {
                    f"{name}_ratio": mean_of_known(
                        r[f"{name}_ratio"] for r in rows if (r["stock"], r["age"]) == (stock, age)
                    )
                    for name in _COMPARED
                }
                for stock, age in dict.fromkeys((row["stock"], row["age"]) for row in rows)
            ),
        )
        yield make_table(
            f"cohort_ages.{task.id}",
            units(text="stock", year="brood_year"),
            {f"{g}_{name}": "number" for g in GROUPS for name in ("mean_age", "unfished_mean_age")},
            ages,
        )


def _counts(frame: Frame, rows: Mapping[int, Record], ages: range) -> dict[str, ByAge] | None:
    """None for a brood that lacks any of them."""
    counts: dict[str, dict[int, float]] = {name: {} for name in _COUNTS}
    for age in ages:
        for name in _COUNTS:
            if age not in rows or (value := frame.number(rows[age], frame.column(name), 0)) is None:
                return None
            counts[name][age] = value
        cohort, caught, returned = (counts[name][age] for name in _COUNTS[:3])
        if cohort and caught >= cohort:
            raise frame.fault(
                rows[age], "indicator_ptf", "fishing must leave some of the cohort. Check both."
            )
        # Three counts that were each rounded may overshoot by a fish.
        if caught + returned > cohort + 1.5:
            raise frame.fault(
                rows[age], None, "more fish were caught and returned than the cohort held."
            )
    return dict(counts)


def _ratio(top: float, bottom: float) -> float:
    return top / bottom if bottom else math.nan


def _reconstruct(counts: Mapping[str, ByAge], survival: ByAge) -> dict[int, dict[str, float]]:
    """An age at which the indicator had no fish left is taken to be unfished."""
    tagged, returns = counts["indicator_cohort"], counts["aggregate_tr"]
    fishing = {
        a: caught / tagged[a] if tagged[a] else 0.0 for a, caught in counts["indicator_ptf"].items()
    }
    cohorts = {"indicator": tagged, "aggregate": backward_cohorts(returns, fishing, survival)}
    found = {}
    for age in returns:
        row = {"ptf_rate": fishing[age]}
        for group in GROUPS:
            cohort, back = cohorts[group][age], counts[f"{group}_tr"]
            row |= {
                f"{group}_cohort": cohort,
                f"{group}_ptf": cohort * fishing[age],
                f"{group}_tr": back[age],
                f"{group}_tr_proportion": _ratio(back[age], sum(back.values())),
                f"{group}_maturation_rate": _ratio(back[age], cohort * (1 - fishing[age])),
            }
        for name in _COMPARED:
            row[f"{name}_ratio"] = _ratio(row[f"indicator_{name}"], row[f"aggregate_{name}"])
        found[age] = row
    return found


def _mean_ages(found: Mapping[int, Mapping[str, float]], survival: ByAge) -> dict[str, float]:
    row = {}
    for group in GROUPS:
        rates = {age: each[f"{group}_maturation_rate"] for age, each in found.items()}
        known = {age: rate for age, rate in rates.items() if not math.isnan(rate)}
        row[f"{group}_mean_age"] = mean_age({a: each[f"{group}_tr"] for a, each in found.items()})
        row[f"{group}_unfished_mean_age"] = unfished_mean_age(known, survival)
    return row
