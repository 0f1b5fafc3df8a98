"""The year's forecasts: their quantiles, how each was chosen, and what they mean for targets."""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.analyses.study import Study, analysis
from reportgen.analyses.totals import Total
from reportgen.evaluation.selection import Choice
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL

FORECAST_KEYS = {
    "scenario": "text",
    "level": "text",
    "stock": "text",
    "year": "year",
    "age": "text",
}
TOTAL_KEYS = units(text="scenario level stock")
_CURVE = [percent / 100 for percent in (1, 2, 3, *range(5, 100, 5), 97, 98, 99)]


def stock_rows(study: Study, scenario: str, year: int, choice: Choice) -> Iterator[Row]:
    if not choice.forecast:
        return
    keys = {"scenario": scenario, "level": "stock", "stock": choice.stock, "year": year}
    own = {age: name for name, ages in choice.models.items() for age in ages}
    for age, part in (*choice.forecast.ages.items(), (TOTAL, choice.forecast.total)):
        model = own.get(age, choice.label) if choice.label != "override" else choice.label
        yield {**keys, "age": age, "model": model, **study.quantiles(part)}


def total_rows(study: Study, scenario: str, year: int, total: Total) -> Iterator[Row]:
    if total.distribution:
        keys = {"scenario": scenario, "level": total.level, "stock": total.id, "year": year}
        yield {**keys, "age": TOTAL, "model": total.method, **study.quantiles(total.distribution)}


def forecast_table(study: Study) -> Table:
    rows: list[Row] = []
    for scenario, choices in study.choices.items():
        for choice in choices.values():
            rows += stock_rows(study, scenario, study.year, choice)
        for total in study.totals[scenario]:
            rows += total_rows(study, scenario, study.year, total)
    return make_table("forecasts", FORECAST_KEYS, {"model": "text", **study.quantile_units}, rows)


def choice_table(study: Study) -> Table:
    return make_table(
        "choices",
        units(text="scenario stock"),
        units(text="model", list="models", note="reason", flag="of_total"),
        (
            {"scenario": scenario, "stock": stock, "model": choice.label or None}
            | {"models": list(choice.models), "reason": choice.reason}
            | {"of_total": choice.of_total_returns}
            for scenario, choices in study.choices.items()
            for stock, choice in choices.items()
        ),
    )


@analysis
def forecasts(study: Study) -> Iterator[Table]:
    yield forecast_table(study)
    yield choice_table(study)
    yield make_table(
        "totals",
        TOTAL_KEYS,
        units(text="method", list="members lacking without_range", number="correlation"),
        (
            {"scenario": scenario, "level": each.level, "stock": each.id, "method": each.method}
            | {
                name: getattr(each, name)
                for name in ("members", "lacking", "without_range", "correlation")
            }
            for scenario, totals in study.totals.items()
            for each in totals
        ),
    )
    yield make_table(
        "cdf",
        TOTAL_KEYS | units(probability="probability"),
        units(fish="size"),
        (
            {**keys, "probability": probability, "size": size}
            for keys, distribution in study.distributions()
            if distribution.has_range
            for probability, size in zip(_CURVE, distribution.quantile(_CURVE), strict=True)
        ),
    )
    yield make_table(
        "targets",
        TOTAL_KEYS,
        units(fish="low high", probability="below within above")
        | {f"surplus_{name}": "fish" for name in study.quantile_units},
        _target_rows(study),
    )
    yield make_table(
        "parameters",
        units(text="scenario stock ages", count="fit") | units(text="parameter"),
        units(number="estimate error", count="points", year="first_year last_year"),
        _parameter_rows(study),
    )
    yield make_table(
        "weights",
        units(text="scenario stock age member"),
        units(probability="weight"),
        (
            {"scenario": scenario, "stock": stock, "age": age, "member": member, "weight": weight}
            for scenario, choices in study.choices.items()
            for stock, choice in choices.items()
            for age, weights in (choice.forecast.weights if choice.forecast else {}).items()
            for member, weight in weights.items()
        ),
    )


def _target_rows(study: Study) -> Iterator[Row]:
    """A target holds from its year until the next. The surplus is over its lower end.

    A group that lacks a stock's forecast has no chances, since its target counts that stock.
    """
    targets = {("stock", each.id): each.target for each in study.spec.stocks}
    targets |= {("group", each.id): each.target for each in study.spec.groups}
    partial = {
        (scenario, each.level, each.id)
        for scenario, totals in study.totals.items()
        for each in totals
        if each.lacking
    }
    for keys, distribution in study.distributions():
        by_year = targets.get((keys["level"], keys["stock"])) or {}
        if not (begun := [year for year in by_year if year <= study.year]):
            continue
        low, high = by_year[max(begun)]
        if (keys["scenario"], keys["level"], keys["stock"]) in partial:
            yield {**keys, "low": low, "high": high}
            continue
        below, up_to_high = distribution.cdf(low), distribution.cdf(high)
        yield {
            **keys,
            "low": low,
            "high": high,
            "below": below,
            "within": up_to_high - below if high > low else None,
            "above": 1 - up_to_high,
            **{
                f"surplus_{name}": size if math.isnan(size) else max(size - low, 0.0)
                for name, size in study.quantiles(distribution).items()
            },
        }


def _parameter_rows(study: Study) -> Iterator[Row]:
    for scenario, choices in study.choices.items():
        for stock, choice in choices.items():
            for number, fit in enumerate(choice.forecast.fits if choice.forecast else (), 1):
                for parameter in fit.parameters():
                    yield {
                        "scenario": scenario,
                        "stock": stock,
                        "ages": "+".join(fit.ages) or TOTAL,
                        "fit": number,
                        "parameter": parameter.name,
                        "estimate": parameter.estimate,
                        "error": parameter.error,
                        "points": len(fit.years),
                        "first_year": fit.years[0],
                        "last_year": fit.years[-1],
                    }
