"""Nothing that is not yet known may move a forecast, a rank, a weight or a choice."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen.evaluation  # noqa: F401
from reportgen.analyses.study import Study
from reportgen.data.load import read_data
from reportgen.evaluation.ranking import candidates, rank_models
from reportgen.models.family import FAMILIES, PRESETS
from reportgen.notes import Note
from reportgen.spec.load import read_spec
from tests.support import simulated_broods, write_rows, write_spec

LEVELS = [0.1, 0.25, 0.5, 0.75, 0.9]
OWN = [
    {"id": "proxy", "family": "proxy", "stocks": ["river", "lake"]},
    {"id": "with-winter", "base": "Ricker", "covariates": ["winter"]},
    {"id": "with-late", "base": "Power", "covariates": ["late"]},
    {"id": "ARIMA", "base": "ARIMA", "order": [1, 0, 0]},
    *(
        {"id": each, "family": "ensemble", "members": ["Ricker", "Power"], "weights": each}
        for each in ("equal", "inverse_error", "aicc")
    ),
    {"id": "regression", "family": "regression", "predictors": [{"column": "age_3", "lag": 1}]},
    {"id": "scaled", "family": "scaled", "total": "LLY"}
    | {"parts": {"creek": "Sibling-ratio", "river": "Sibling-ratio"}},
]
TESTED_ON_THEIR_OWN_TABLES = {"in_season"}
BUILT_IN = {name for name, cls in FAMILIES.items() if cls.__module__.startswith("reportgen.")}
MODELS = sorted({*(n for n in PRESETS if PRESETS[n][0] in BUILT_IN), *(m["id"] for m in OWN)})


@pytest.fixture(scope="module")
def coast(tmp_path_factory):
    folder, random = tmp_path_factory.mktemp("coast"), np.random.default_rng(0)
    stocks = ("creek", "river", "lake")
    broods = [row for n, s in enumerate(stocks) for row in simulated_broods(s, n, first=1984)]
    years = range(1984, 2021)
    for name in ("winter", "late"):
        write_rows(folder / f"{name}.csv", [{"year": y, name: random.normal()} for y in years])
    issued = [{"stock": "creek", "year": y, "p50": 40_000 + y} for y in range(2000, 2021)]
    write_rows(folder / "issued.csv", issued)
    spec = write_spec(
        folder,
        broods,
        data=[
            {"kind": "broods", "file": "broods.csv"},
            {"kind": "covariates", "file": "winter.csv", "known_after": 0},
            {"kind": "covariates", "file": "late.csv", "known_after": 3},
            {"kind": "forecasts", "file": "issued.csv"},
        ],
        covariates={"winter": {"lag": 4}, "late": {"lag": 1}},
        models=OWN,
        stocks=[
            {"id": stock, "ages": [4, 5], "cycle": 4, "model": model}
            for stock, model in zip(stocks, ("best", "auto", "Ricker"), strict=True)
        ],
        evaluation={"spawner_rule": True, "years": "last 8"},
    )
    return read_spec(spec), read_data(read_spec(spec))


def is_known(value, year, lag):
    """The rule, written out again from the documentation."""
    if value.variable == "recruits":
        return value.year + int(value.age) <= year - lag
    return value.year <= year - {"winter": 0, "late": 3}.get(value.variable, 1)


def everything(spec, dataset):
    study = Study(spec, dataset)

    def told(found):
        if isinstance(found, Note):
            return found
        parts = (*found.ages.values(), found.total)
        return [repr(each.quantile(LEVELS).tolist()) for each in parts], found.weights

    names = candidates(study.record, "creek", spec.evaluation)
    return {
        **{name: told(study.record.forecast("creek", name)) for name in MODELS},
        "ranks": rank_models(study.record, "creek", names, spec.evaluation).rank,
        "choices": [(c.label, told(c.forecast)) for c in study.choices["base"].values()],
        "total": study.quantiles(study.totals["base"][0].distribution),
    }


def test_every_family_is_tried_and_runs(coast):
    study = Study(*coast)
    ran = {
        study.catalogue[m].family
        for m in MODELS
        if not isinstance(study.record.forecast("creek", m), Note)
    }
    assert ran >= BUILT_IN - TESTED_ON_THEIR_OWN_TABLES


@settings(max_examples=3)
@given(year=st.integers(2008, 2016), lag=st.sampled_from([1, 2]), seed=st.integers(0, 999))
def test_changing_or_deleting_the_unknown_changes_nothing(coast, year, lag, seed):
    spec, dataset = coast
    spec, random = (
        spec.for_year(year).model_copy(update={"reporting_lag": lag}),
        np.random.default_rng(seed),
    )
    future = [
        each._replace(value=each.value * random.choice([0, 0.01, 50]))
        for each in dataset.observations
        if not is_known(each, year, lag) and random.random() < 0.7
    ]
    known = [each for each in dataset.observations if is_known(each, year, lag)]
    issued = tuple(each for each in dataset.issued if each.year <= year)
    changed = replace(dataset, observations=(*known, *future), issued=issued)
    assert everything(spec, changed) == everything(spec, dataset)


@pytest.mark.parametrize(
    ("variable", "year", "model"),
    [("winter", 2020, "with-winter"), ("late", 2017, "with-late"), ("recruits", 2015, "LLY")],
)
def test_the_last_value_that_is_known_does_count(coast, variable, year, model):
    spec, dataset = coast
    changed = tuple(
        each._replace(value=each.value + 3)
        if (each.variable, each.year) == (variable, year)
        else each
        for each in dataset.observations
    )
    before, after = (
        Study(spec, each).record.forecast("creek", model).total.median
        for each in (dataset, replace(dataset, observations=changed))
    )
    assert before != after


def test_no_result_depends_on_the_unit_of_the_counts(coast):
    spec, dataset = coast
    millions = tuple(
        each._replace(value=each.value / 1e6) if each.stock else each
        for each in dataset.observations
    )
    one, other = (Study(spec, d).record for d in (dataset, replace(dataset, observations=millions)))
    for model in set(MODELS) - {"Given"}:
        if not isinstance(found := one.forecast("creek", model), Note):
            scaled = other.forecast("creek", model).total.quantile(LEVELS) * 1e6
            assert scaled == pytest.approx(found.total.quantile(LEVELS), rel=1e-4, nan_ok=True), (
                model
            )
