"""Forecasts that were scaled to a total: each stock and age, before and after."""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.analyses.comparison import described
from reportgen.analyses.study import Study, analysis
from reportgen.evaluation.scaled import Scaled
from reportgen.evaluation.selection import Choice
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL


def scaled_model(study: Study, choice: Choice) -> Scaled | None:
    if choice.forecast is None or choice.label not in choice.models:
        return None
    return model if isinstance(model := study.catalogue[choice.label], Scaled) else None


@analysis
def scaling(study: Study) -> Iterator[Table]:
    rows = [row for scenario in study.choices for row in _rows(study, scenario)]
    if not rows:
        return
    yield make_table(
        "scaling",
        units(text="scenario level stock age"),
        units(text="model total_model", fish="unscaled p50", ratio="factor", probability="share"),
        rows,
    )
    names = [name for row in rows for name in (row.get("total_model"), row.get("model")) if name]
    for name in names:
        names += map(study.catalogue.name, study.catalogue[name].mentions().get("model", ()))
    yield make_table(
        "scaling_models",
        units(text="model"),
        units(text="family", note="options"),
        (
            {"model": name, "family": study.catalogue[name].family}
            | {"options": described(study.catalogue[name])}
            for name in dict.fromkeys(names)
        ),
    )


def _rows(study: Study, scenario: str) -> Iterator[Row]:
    """A share is of all the scaled stocks of the species."""
    before: dict[str, dict[str, float]] = {}
    after: dict[str, dict[str, float]] = {}
    models: dict[str, Row] = {}
    for stock, choice in study.choices[scenario].items():
        if (model := scaled_model(study, choice)) and choice.forecast:
            before[stock] = dict(model.scaling(study.record).medians[stock])
            parts = {**choice.forecast.ages, TOTAL: choice.forecast.total}
            after[stock] = {age: part.median for age, part in parts.items()}
            own, total = map(study.catalogue.name, (model.parts[stock], model.total))
            models[stock] = {"model": own, "total_model": total}
    for level, name, stocks in (*(("stock", s, (s,)) for s in after), *study.aggregates()):
        if not set(stocks) <= after.keys():
            continue
        species = study.spec.species[study.spec.stock(stocks[0]).species]
        whole = math.fsum(after[each][TOTAL] for each in species if each in after)
        by_age = all(len(after[each]) > 1 for each in stocks)
        for age in dict.fromkeys(a for s in stocks for a in after[s] if by_age or a == TOTAL):
            old, new = (math.fsum(m[s].get(age, 0.0) for s in stocks) for m in (before, after))
            yield {
                "scenario": scenario,
                "level": level,
                "stock": name,
                "age": age,
                **(models[name] if level == "stock" else {}),
                "unscaled": old,
                "p50": new,
                "factor": new / old if old else None,
                "share": new / whole if whole else None,
            }
