"""The models that are arithmetic, against that arithmetic."""

import numpy as np
import pytest
from scipy import stats
from scipy.stats import gmean

from tests.support import simulated_broods, study_of, write_rows, write_spec

ROWS = {row["brood_year"]: row for row in simulated_broods()}
OTHER = {row["brood_year"]: row for row in simulated_broods("river", seed=2)}


def returned(year):
    return ROWS[year - 4]["age_4"] + ROWS[year - 5]["age_5"]


def recruits(brood, rows=ROWS):
    return rows[brood]["age_4"] + rows[brood]["age_5"]


def share(age, rows=ROWS):
    return np.mean([rows[b][f"age_{age}"] / recruits(b, rows) for b in range(1980, 2015)])


def by_rate(broods_for, predictor="spawners"):
    return sum(
        gmean([recruits(b) / ROWS[b][predictor] for b in broods_for(2020 - age)])
        * ROWS[2020 - age][predictor]
        * share(age)
        for age in (4, 5)
    )


def line(brood):
    return [b for b in range(1980, 2015) if (brood - b) % 4 == 0]


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    models = [{"id": "proxy", "family": "proxy", "stocks": ["river"], "years": "last 8"}]
    broods = [*ROWS.values(), *OTHER.values()]
    return study_of(write_spec(tmp_path_factory.mktemp("spec"), broods, models=models)).record


EXPECTED = {
    "LLY": returned(2019),
    "R1C": returned(2016),
    "R2C": (returned(2016) + returned(2012)) / 2,
    "RAC": np.mean([returned(year) for year in range(1988, 2020, 4)]),
    "TSA": np.mean([returned(year) for year in range(1985, 2020)]),
    "AVGCY": gmean([returned(year) for year in range(1985, 2020)]),
    "5YAVGBY": gmean([recruits(brood) for brood in range(2010, 2015)]),
    "MRS": by_rate(lambda brood: range(1980, 2015)),
    "RS4yr": by_rate(lambda brood: range(2011, 2015)),
    "RS8yr": by_rate(lambda brood: range(2007, 2015)),
    "RS1": by_rate(lambda brood: line(brood)[-1:]),
    "RS2": by_rate(lambda brood: line(brood)[-2:]),
    "RSC": by_rate(line),
    "RJ4yr": by_rate(lambda brood: range(2011, 2015), "juveniles"),
    "RJC": by_rate(line, "juveniles"),
    "proxy": gmean([recruits(b, OTHER) / OTHER[b]["spawners"] for b in range(2007, 2015)])
    * sum(ROWS[2020 - age]["spawners"] * share(age, OTHER) for age in (4, 5)),
}


@pytest.mark.parametrize("model", EXPECTED)
def test_median(record, model):
    assert record.forecast("creek", model).total.median == pytest.approx(EXPECTED[model])


def test_age_5_from_the_previous_broods_preliminary_productivity(record):
    median = record.forecast("creek", "Sibling-shares", ("5",)).total.median
    assert median == pytest.approx(ROWS[2015]["age_4"] * share(5) / share(4))


def test_smolt_jack_weights_two_estimates_by_their_precision(record):
    logs = [
        np.log([recruits(b) / ROWS[b][name] for b in range(1980, 2015)])
        for name in ("juveniles", "age_3")
    ]
    estimates = [
        np.log(ROWS[2016][n]) + x.mean() for n, x in zip(("juveniles", "age_3"), logs, strict=True)
    ]
    expected = np.exp(np.average(estimates, weights=[1 / each.var() for each in logs])) * share(4)
    assert record.forecast("creek", "Smolt-Jack").ages["4"].median == pytest.approx(expected)


def test_a_five_year_mean_has_students_interval(record):
    logs = np.log([returned(year) for year in range(2015, 2020)])
    expected = np.exp(logs.mean() + logs.std(ddof=1) * stats.t.ppf(0.1, 4))
    assert record.forecast("creek", "5YAVGCY").total.quantile(0.1) == pytest.approx(expected)


def test_a_naive_model_takes_the_spread_of_its_own_errors(record):
    errors = np.diff(np.log([returned(year) for year in range(1985, 2020)]))
    expected = returned(2019) * np.exp(np.sqrt(np.mean(errors**2)) * stats.norm.ppf(0.9))
    assert record.forecast("creek", "LLY").total.quantile(0.9) == pytest.approx(expected)


def totals_only(tmp_path, sizes):
    spec = write_spec(
        tmp_path, data=[{"kind": "returns", "file": "returns.csv"}], stocks=[{"id": "creek"}]
    )
    rows = [{"stock": "creek", "year": year, "total_return": size} for year, size in sizes.items()]
    write_rows(tmp_path / "returns.csv", rows)
    return study_of(spec).record.forecast("creek", "5YAVGCY")


def test_a_gap_shortens_a_window(tmp_path):
    sizes = {2013: 9e9, 2014: 9e9, 2015: 100, 2016: 200, 2018: 400, 2019: 800}
    assert totals_only(tmp_path, sizes).total.median == pytest.approx(gmean([100, 200, 400, 800]))


def test_a_zero_counts_as_half_the_least_and_is_reported(tmp_path):
    forecast = totals_only(tmp_path, {2016: 100, 2017: 0, 2018: 400, 2019: 800})
    assert forecast.total.median == pytest.approx(gmean([100, 50, 400, 800]))
    assert [(n.code, n.args["years"]) for n in forecast.notes] == [("zeros", [2017])]
