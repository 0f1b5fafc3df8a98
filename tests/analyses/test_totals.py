"""Totals, targets and colours."""

import numpy as np
import pytest
from scipy import stats

from reportgen.analyses.forecasts import forecast_table, forecasts
from reportgen.analyses.productivity import productivity
from reportgen.analyses.status import status
from reportgen.analyses.totals import shrunk_correlation
from reportgen.errors import ReportgenError
from reportgen.models.distributions import log_t
from reportgen.models.simulation import simulated_sum
from tests.support import simulated_broods, study_of, write_spec

LEVELS = [0.1, 0.25, 0.5, 0.75, 0.9]
BROODS = [row for n, stock in enumerate("abc") for row in simulated_broods(stock, n)]
PARTS = [log_t(9 + n / 3, 0.5 + n / 10, np.inf) for n in range(6)]
CORRELATION = 0.4 + 0.6 * np.eye(6)


def tables(analysis, path):
    return {table.name: table for table in analysis(study_of(path))}


def test_a_simulated_total_agrees_with_plain_monte_carlo():
    scores = np.random.default_rng(1).multivariate_normal(np.zeros(6), CORRELATION, 400_000)
    totals = np.exp(9 + np.arange(6) / 3 + (0.5 + np.arange(6) / 10) * scores).sum(axis=1)
    ours = simulated_sum(PARTS, CORRELATION, ("seed",)).quantile(LEVELS)
    assert ours == pytest.approx(np.quantile(totals, LEVELS), rel=0.01)


def test_another_seed_moves_the_range_by_less_than_one_percent():
    found = np.array([simulated_sum(PARTS, CORRELATION, (n,)).quantile(LEVELS) for n in range(8)])
    assert (found.max(axis=0) / found.min(axis=0)).max() < 1.01
    assert np.ptp(found[:, 2]) > 0


def test_correlations_are_shrunk_toward_their_mean():
    errors = np.random.default_rng(2).normal(size=(3, 20))
    errors[1] += errors[0]
    own = 2 * np.sin(np.pi / 6 * stats.spearmanr(errors, axis=1).statistic)
    mean = own[np.triu_indices(3, 1)].mean()
    matrix, found = shrunk_correlation(list(errors))
    assert (found, matrix[0, 1]) == pytest.approx((mean, (own[0, 1] + mean) / 2))


def test_one_wild_hindcast_does_not_narrow_a_total():
    errors = np.random.default_rng(3).normal(0, 0.4, size=(2, 20))
    errors[:, 0] = -5, 3
    matrix, mean = shrunk_correlation(list(errors))
    assert np.corrcoef(errors)[0, 1] < -0.7
    by_rank = 2 * np.sin(np.pi / 6 * stats.spearmanr(*errors).statistic)
    assert (mean, matrix[0, 1]) == pytest.approx((0, by_rank / 2))


def test_summed_totals_add_level_by_level_and_groups_may_overlap(tmp_path):
    groups = [{"id": "ab", "stocks": ["a", "b"]}, {"id": "bc", "stocks": ["b", "c"]}]
    table = forecast_table(study_of(write_spec(tmp_path, BROODS, groups=groups, totals="summed")))
    p10 = {row["stock"]: row["p10"] for row in table.where(age="total")}
    assert p10["bc"] == pytest.approx(p10["b"] + p10["c"])
    assert p10["salmon"] == pytest.approx(p10["a"] + p10["b"] + p10["c"])


def test_reordering_stocks_changes_no_number(tmp_path):
    one, other = (
        forecast_table(study_of(write_spec(tmp_path, rows))) for rows in (BROODS, BROODS[::-1])
    )
    assert sorted(map(repr, one.rows)) == sorted(map(repr, other.rows))


def test_no_total_adds_two_species(tmp_path):
    stocks = [
        {"id": s, "model": "Ricker", "species": "coho" if s == "c" else "chum"} for s in "abc"
    ]
    table = forecast_table(study_of(write_spec(tmp_path, BROODS, stocks=stocks)))
    assert table.one(stock="coho")["p50"] == table.one(stock="c", age="total")["p50"]
    with pytest.raises(ReportgenError, match="no total adds two species"):
        study_of(
            write_spec(tmp_path, BROODS, stocks=stocks, groups=[{"id": "x", "stocks": ["a", "c"]}])
        )


def test_an_off_year_pink_has_no_run_and_is_no_error(tmp_path):
    pinks = [
        {"stock": "pink", "brood_year": y, "spawners": y, "age_2": 3 * y}
        for y in range(1991, 2019, 2)
    ]
    stocks = [{"id": "a", "model": "Ricker"}, {"id": "pink", "species": "pink", "cycle": 2}]
    found = tables(forecasts, write_spec(tmp_path, BROODS[:40] + pinks, stocks=stocks))
    assert found["choices"].one(stock="pink")["reason"].code == "no_run"
    assert found["totals"].one(stock="pink")["lacking"] == []


def test_the_chances_and_surplus_against_a_target_that_changes_by_year(tmp_path):
    target = {"2000": 1, "2018": [40_000, 70_000], "2021": 2}
    stocks = [{"id": "creek", "ages": [4, 5], "model": "5YAVGCY", "target": target}]
    row = tables(forecasts, write_spec(tmp_path, stocks=stocks))["targets"].one()
    by_brood = {each["brood_year"]: each for each in simulated_broods()}
    logs = np.log([by_brood[y - 4]["age_4"] + by_brood[y - 5]["age_5"] for y in range(2015, 2020)])
    low, high = stats.t.cdf(np.log([40_000, 70_000]), 4, logs.mean(), logs.std(ddof=1))
    assert [row[n] for n in ("below", "within", "above")] == pytest.approx(
        [low, high - low, 1 - high], abs=1e-6
    )
    assert row["surplus_p50"] == pytest.approx(np.exp(logs.mean()) - 40_000)


@pytest.mark.parametrize(
    ("deviations", "colour"), [(-0.51, "red"), (-0.49, "yellow"), (0.49, "yellow"), (0.51, "green")]
)
def test_spawners_are_coloured_against_their_cycle_line(tmp_path, deviations, colour):
    rows = simulated_broods()
    line = np.array([row["spawners"] for row in rows[0:36:4]])
    rows[36]["spawners"] = line.mean() + deviations * line.std(ddof=1)
    found = tables(status, write_spec(tmp_path, rows))["brood_status"]
    assert found.one(variable="spawners", brood_year=2016)["colour"] == colour


def test_productivity_is_compared_on_the_log_scale(tmp_path):
    logs = np.log([(r["age_4"] + r["age_5"]) / r["spawners"] for r in simulated_broods()[:35]])
    row = tables(productivity, write_spec(tmp_path))["productivity"].one(period="last 4")
    reach = 0.5 * logs.std(ddof=1)
    expected = np.exp([logs[-4:].mean(), logs.mean() - reach, logs.mean() + reach])
    assert [row[name] for name in ("value", "low", "high")] == pytest.approx(expected)


def test_no_variance_gives_no_colour(tmp_path):
    rows = [row | {"spawners": 5000} for row in simulated_broods()]
    found = tables(status, write_spec(tmp_path, rows, model="TSA"))["brood_status"]
    assert {row["colour"] for row in found.where(variable="spawners")} == {None}
