import math
import warnings

import numpy as np
import pytest
from statsmodels.tsa.statespace.structural import UnobservedComponents

from reportgen.errors import ReportgenError
from reportgen.models.growth import fit_growth
from reportgen.models.maturation import Rates, adult_equivalents, project
from tests.chinook.building import (
    blocks_of,
    notes_of,
    printed,
    prose_of,
    results_of,
    table_spec,
    tables_of,
)
from tests.support import read_rows

KEYS = {"keys": ["stock", "brood_year", "age"]}
SURVIVAL = {3: 0.8, 4: 0.9}
ROWS = [
    {"stock": "creek", "brood_year": brood, "age": age, "maturation_rate": rate}
    for brood in range(2005, 2017)
    for age, rate in ((3, (brood - 2000) / 100), (4, 0.5))
    if brood + age < 2020
]
"""In 2020 the last complete brood, of age 5, is 2014."""


def build(folder, rows=ROWS, tables=None, ages=(3, 4, 5), spec=None, **options):
    analysis = {"id": "m", "type": "maturation", "table": "rates", "survival": SURVIVAL, **options}
    tables = {"rates": (rows, KEYS), **(tables or {})}
    stocks = [{"id": "creek", "ages": list(ages)}]
    return results_of(
        table_spec(folder, tables, stocks=stocks, **{"analyses": [analysis]} | (spec or {}))
    )


def cell(results, year, age):
    return results["mataeq.m"].one(year=year, age=age)


def excluding(*broods):
    rows = [{"stock": "creek", "brood_year": brood} for brood in broods]
    return {"tables": {"bad": (rows, {"keys": ["stock", "brood_year"]})}, "excluded": "bad"}


@pytest.mark.parametrize(("method", "expected"), [("3YA", 0.13), ("1ya", 0.14), ("LTA", 0.095)])
def test_averages_use_complete_broods_only(tmp_path, method, expected):
    results = build(tmp_path, method=method)
    for year in (2018, 2020, 2021):
        assert cell(results, year, 3)["maturation_rate"] == pytest.approx(expected)
    assert cell(results, 2017, 3)["origin"] == "observed"
    assert notes_of(results)["rates_not_used"]["note"].args == {"broods": [2015, 2016]}


def test_an_excluded_brood_shortens_the_window_and_takes_the_long_term_mean(tmp_path):
    results = build(tmp_path, method="3YA", spec={"sections": ["maturation"]}, **excluding(2013))
    assert cell(results, 2020, 3)["maturation_rate"] == pytest.approx((0.12 + 0.14) / 2)
    excluded = cell(results, 2016, 3)
    assert excluded["origin"] == "excluded"
    assert excluded["maturation_rate"] == pytest.approx((0.95 - 0.13) / 9)
    table = tables_of(blocks_of(results))["tbl:maturation"]
    assert printed(table, "creek")["maturation_rate-3"] == "0.130"
    assert "excluded" in str(table.lettered)


def test_the_last_page_owns_up_to_an_excluded_brood(tmp_path):
    claim = "No value was excluded"
    rows = [row for row in ROWS if row["brood_year"] <= 2014]
    assert claim in prose_of(blocks_of(build(tmp_path, rows, **excluding(1970))))
    results = build(tmp_path, rows, **excluding(1970, 2012))
    assert claim not in prose_of(blocks_of(results))
    assert notes_of(results)["rates_excluded"]["note"].args == {"broods": [2012]}


@pytest.mark.parametrize("method", ["3YA", "LTA", "ETS"])
def test_no_rate_of_an_incomplete_brood_moves_a_projection(tmp_path, method):
    def projected(first_changed):
        rows = [
            {"stock": "creek", "brood_year": brood, "age": 4}
            | {"maturation_rate": 0.9 if brood >= first_changed else 0.3 + brood % 3 / 50}
            for brood in range(1998, 2020)
        ]
        return cell(build(tmp_path, rows, ages=(4, 5), method=method), 2020, 4)["maturation_rate"]

    assert projected(2020) == projected(2015) != projected(2014)


def test_a_missing_brood_is_warned_of(tmp_path):
    results = build(tmp_path, [row for row in ROWS if row["brood_year"] != 2010])
    assert cell(results, 2013, 3)["origin"] == "missing"
    assert notes_of(results)["rates_missing"]["warning"]


def test_base_years_take_the_base_rates(tmp_path):
    base = [{"stock": "creek", "age": age, "maturation_rate": 0.3} for age in (3, 4)]
    tables = {"base": (base, {"keys": ["stock", "age"]})}
    results = build(tmp_path, tables=tables, base="base", base_years="2006-2008")
    assert [cell(results, y, 3)["maturation_rate"] for y in (2006, 2008, 2009)] == [0.3, 0.3, 0.06]


def test_adult_equivalents_and_mean_age_of_one_brood(tmp_path):
    results = build(tmp_path)
    assert cell(results, 2013, 3)["aeq"] == pytest.approx(0.1 + 0.9 * 0.8 * (0.5 + 0.5 * 0.9))
    fish = {3: 100, 4: 900 * 0.8 * 0.5, 5: 900 * 0.8 * 0.5 * 0.9}
    expected = sum(age * n for age, n in fish.items()) / sum(fish.values())
    assert results["mean_age.m"].one(brood_year=2010)["mean_age"] == pytest.approx(expected)


def test_hindcasts_see_only_the_broods_complete_at_the_time_and_can_be_scored(tmp_path):
    own = {"id": "m", "type": "maturation", "table": "rates", "survival": SURVIVAL}
    analyses = [
        own | {"method": "1YA", "compare": ["LTA", "ETS"]},
        {"id": "a", "type": "accuracy", "table": "estimates.m", "where": {"age": 3}},
    ]
    results = build(tmp_path, spec={"analyses": analyses})
    # At age 3 a brood is three behind the last complete one, in a series that rises 0.01 a year.
    assert results["accuracy.a"].one(model="1YA")["MDE"] == pytest.approx(-0.03)
    assert notes_of(results)["no_rate_hindcasts"]["note"].args == {"model": "ETS"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"method": "ETS"}, "ETS cannot project the age-3 rate of creek .* needs 15 broods"),
        ({"method": "9Y"}, '"9Y" is not a method'),
        ({"survival": {3: 0.8}}, "creek needs its survival from age 4"),
        ({"survival": {3: 80, 4: 90}}, "less than or equal to 1"),
        ({"ages": (3, 4)}, 'Add age 5 to its "ages"'),
        ({"table": "rate"}, 'no table "rate". Did you mean "rates"'),
        ({"type": "maturaton"}, 'no analysis type "maturaton". Did you mean "maturation"'),
        ({"base": "rates"}, '"base" goes with "base_years"'),
        (
            {"rows": [ROWS[0] | {"maturation_rate": 5}, *ROWS[1:]]},
            "rates.csv, stock creek, brood_year 2005, age 3, column maturation_rate: 5 should be",
        ),
    ],
)
def test_faults_are_told(tmp_path, changes, message):
    with pytest.raises(ReportgenError, match=message):
        build(tmp_path, **changes)


def simulated_growth(random, count, rate, process, observation):
    walk = np.cumsum(rate + random.normal(0, math.sqrt(process), count))
    return walk + random.normal(0, math.sqrt(observation), count)


def test_the_trend_model_recovers_known_parameters():
    random = np.random.default_rng(1)
    fits = [fit_growth(simulated_growth(random, 60, 0.02, 0.01, 0.04)) for _ in range(200)]
    rates, errors, process, observation = np.array(fits).T
    assert rates.mean() == pytest.approx(0.02, abs=3 * rates.std() / math.sqrt(200))
    assert errors.mean() == pytest.approx(rates.std(), rel=0.15)
    assert (process.mean(), observation.mean()) == pytest.approx((0.01, 0.04), rel=0.12)


@pytest.mark.parametrize("seed", range(3))
def test_the_trend_model_agrees_with_a_diffuse_kalman_filter(seed):
    logs = simulated_growth(np.random.default_rng(seed), 40, -0.03, 0.02, 0.03)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        model = UnobservedComponents(
            logs, "local linear deterministic trend", use_exact_diffuse=True
        )
        theirs = model.fit(disp=False, method="nm", maxiter=2000, xtol=1e-8, ftol=1e-10)
    ours = fit_growth(logs)
    assert ours.rate == pytest.approx(theirs.smoothed_state[1, -1], abs=1e-5)
    variances = (ours.observation_variance, ours.process_variance)
    assert variances == pytest.approx(theirs.params, abs=1e-5)


def noisy(rate_of):
    random = np.random.default_rng(2)
    return Rates(
        2020, 3, {b: rate_of(b) + random.normal(0, 0.002) for b in range(1985, 2015)}, 2014
    )


def test_smoothing_follows_a_trend_that_an_average_lags():
    rates = noisy(lambda brood: 0.2 + 0.01 * (brood - 1985))
    made = project(rates, "ETS")
    assert made.at(2020) == pytest.approx(0.2 + 0.01 * (2017 - 1985), abs=0.01)
    assert made.trend == pytest.approx(math.log(0.52 / 0.2) / 32, abs=0.002)
    assert made.at(2021) == made.at(2023) == pytest.approx(made.at(2020) * math.exp(made.trend))


@pytest.mark.parametrize(("start", "slope", "limit"), [(0.4, 0.02, 1), (0.6, -0.02, 0)])
def test_a_projection_stops_at_the_limits_and_says_so(start, slope, limit):
    made = project(noisy(lambda brood: start + slope * (brood - 1985)), "ETS")
    assert (made.at(2020), made.at(2021), made.bounded) == (limit, limit, True)


@pytest.fixture(scope="module")
def kitsumkalum(agency):
    return read_rows(agency / "ctc/ERA_data_processed.csv")


def test_the_formula_gives_kitsumkalum_its_own_adult_equivalents(kitsumkalum):
    broods = {}
    for row in kitsumkalum:
        broods.setdefault(row["b"], {})[int(row["a"])] = row
    gaps = []
    for rows in (rows for rows in broods.values() if 6 in rows):
        ours = adult_equivalents({a: float(r["r"]) for a, r in rows.items()}, {4: 0.8, 5: 0.9})
        gaps += [abs(ours[age] - float(row["Q"])) for age, row in rows.items() if age < 6]
    # In three rows the file's own Q does not follow from its rates.
    assert (len(gaps), sum(gap < 1e-8 for gap in gaps)) == (79, 76)
    assert max(gaps) < 0.065


@pytest.mark.parametrize("method", ["9YA", "LTA", "ETS"])
def test_the_rate_models_on_kitsumkalum(tmp_path, kitsumkalum, method):
    rows = [
        {"stock": "creek", "brood_year": r["b"], "age": r["a"], "maturation_rate": r["r"]}
        for r in kitsumkalum
    ]
    spec = {"year": 2025, "sections": ["maturation", "maturation_plots", "mataeq"]}
    results = build(
        tmp_path, rows, ages=(4, 5, 6), spec=spec, method=method, survival={4: 0.8, 5: 0.9}
    )
    known = {
        int(r["b"]): float(r["r"]) for r in kitsumkalum if r["a"] == "5" and int(r["b"]) <= 2018
    }
    ours, recent = cell(results, 2025, 5)["maturation_rate"], [known[b] for b in range(2010, 2019)]
    if method == "ETS":
        # The stock has come to mature younger, so smoothing lies well above the long-term mean.
        assert np.mean(list(known.values())) + 0.1 < ours <= 1
        assert "fitted forms and trends" in prose_of(blocks_of(results))
    else:
        assert ours == pytest.approx(np.mean(recent if method == "9YA" else list(known.values())))
    given = next(r for r in kitsumkalum if (r["y"], r["a"]) == ("1990", "4"))
    assert cell(results, 1990, 4)["aeq"] == pytest.approx(float(given["Q"]), abs=1e-6)
