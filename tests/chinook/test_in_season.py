import json

import numpy as np
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

import reportgen
from reportgen.errors import ReportgenError
from reportgen.models.forecast import Request
from reportgen.models.in_season import fit_catch, forecast_variance
from tests.chinook.building import blocks_of, notes_of, prose_of, results_of, simulation, study_at
from tests.support import write_rows

SCRIPT = simulation()
STOCK = "simulated_a"
KEYS = {
    "catch": ["year", "period"],
    "composition": ["stock", "year", "age"],
    "genetics": ["stock", "year", "period"],
}


def spec(folder, data=None, keys=KEYS, returns="broods", **options):
    folder.mkdir(exist_ok=True)
    for name, rows in (data or SCRIPT.simulate()).items():
        write_rows(folder / f"{name}.csv", rows)
    model = {"id": "M", "family": "in_season", "catch": "catch", "composition": "composition"}
    values = {
        "format": 1,
        "report": {"id": "test", "year": 2013, "title": "Test"},
        "data": [
            {"kind": "table", "file": f"{name}.csv", "keys": own} for name, own in keys.items()
        ]
        + [{"kind": returns, "file": "returns.csv"}],
        "stocks": [{"id": STOCK, "model": "M", "candidates": ["LLY"]}],
        "evaluation": {"years": "last 5"},
        "models": [model | options],
    }
    (folder / "report.yaml").write_text(json.dumps(values, indent=1), encoding="utf-8")
    return folder / "report.yaml"


def forecast(path, year=None):
    return study_at(path, year).choices["base"][STOCK].forecast


def value(rows, column, **keys):
    return next(float(r[column]) for r in rows if all(r[k] == v for k, v in keys.items()))


def fishery(random, count=12):
    effort = random.uniform(4000, 9000, count)
    return effort * random.lognormal(0.5, 0.35, count), effort


def terms(catch, effort):
    return np.column_stack((catch / effort, -(catch**2) / effort))


def test_the_constrained_fit_matches_scipy():
    random, held = np.random.default_rng(1), 0
    for _ in range(60):
        catch, effort = fishery(random)
        x = terms(catch, effort)[:-1]
        returns = np.abs(x @ [random.choice([0, 30_000]), 0.05] + random.normal(0, 6000, 11))
        ours = fit_catch(returns, catch, effort).coefficients
        theirs = optimize.lsq_linear(x, returns, bounds=(0, np.inf), method="bvls", tol=1e-14).x
        assert ours == pytest.approx(theirs, rel=1e-6, abs=1e-9)
        held += ours[1] == 0
    assert 10 < held < 50


def test_the_variance_is_that_of_a_prediction_by_least_squares():
    catch, effort = fishery(random := np.random.default_rng(2))
    x = terms(catch, effort)
    returns = x[:-1] @ [30_000, 0.8] + random.normal(0, 1000, 11)
    theirs, ours = sm.OLS(returns, x[:-1]).fit(), fit_catch(returns, catch, effort)
    assert forecast_variance([ours]) == pytest.approx(theirs.get_prediction(x[-1:]).se_obs[0] ** 2)
    assert ours.errors == pytest.approx(theirs.bse)
    # Two ages that move as one have twice the error, not the root of two.
    assert forecast_variance([ours, ours]) == pytest.approx(4 * forecast_variance([ours]))


@pytest.mark.parametrize("delta_2", [0.6, 0.0])
def test_intervals_hold_about_95_percent_of_runs_that_follow_the_model(delta_2):
    random, held, reach = np.random.default_rng(3), [], stats.t.ppf(0.975, 9)
    for _ in range(1000):
        shared, fits, came = random.normal(0, 2000, 12), [], []
        for _ in range(3):
            catch, effort = fishery(random)
            runs = terms(catch, effort) @ [30_000, delta_2] + shared + random.normal(0, 1500, 12)
            fits.append(fit_catch(runs[:-1], catch, effort))
            came.append(runs[-1])
        held.append(
            [
                abs(sum(f.mean for f in fits[:n]) - sum(came[:n]))
                <= reach * forecast_variance(fits[:n]) ** 0.5
                for n in (1, 3)
            ]
        )
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.02)


def test_intervals_hold_about_95_percent_of_whole_simulated_fisheries(tmp_path):
    held = []
    for seed in range(20):
        study = study_at(spec(tmp_path, SCRIPT.simulate(seed), genetics="genetics"))
        came = study.record.history.stock(STOCK)
        for year in range(2004, 2013):
            history = study.history.as_of(year)
            made = study.catalogue["M"].forecast(Request(history, history.stock(STOCK), came.ages))
            for ages, part in [*(((a,), p) for a, p in made.ages.items()), (came.ages, made.total)]:
                low, high = part.quantile([0.025, 0.975])
                held.append(low <= came.at(came.returns(ages), year) <= high)
    assert np.mean(held) == pytest.approx(0.95, abs=0.03)


def test_adding_a_periods_row_updates_the_forecast(tmp_path):
    data = SCRIPT.simulate()
    july = forecast(spec(tmp_path, data))
    data["catch"].append({"year": 2013, "period": 2, "catch": 50_000, "effort": 3000})
    august = forecast(spec(tmp_path, data))
    for period, made in ((1, july), (2, august)):
        years, so_far = range(2002, 2014), [r for r in data["catch"] if r["period"] <= period]
        catch, effort = (
            np.array([sum(r[name] for r in so_far if r["year"] == y) for y in years], float)
            for name in ("catch", "effort")
        )
        catch *= [value(data["composition"], "share", stock=STOCK, age=4, year=y) for y in years]
        runs = [value(data["returns"], "age_4", stock=STOCK, brood_year=y - 4) for y in years[:-1]]
        x = terms(catch, effort)
        assert made.ages["4"].median == pytest.approx(x[-1] @ optimize.nnls(x[:-1], runs)[0])
        assert made.total.median == pytest.approx(sum(each.median for each in made.ages.values()))
    assert july.total.median != august.total.median
    assert forecast(spec(tmp_path, data, period=1)).total.median == july.total.median


def test_samples_give_the_stock_and_the_model_its_ages_or_stands_in(tmp_path):
    data = SCRIPT.simulate()
    data["catch"].append({"year": 2013, "period": 2, "catch": 50_000, "effort": 3000})
    results = results_of(spec(tmp_path, data, genetics="genetics"))
    shares = [value(data["composition"], "share", stock=STOCK, age=a, year=2013) for a in (3, 4, 5)]
    sampled = value(data["genetics"], "share", stock=STOCK, year=2013)
    july = value(data["catch"], "catch", year=2013, period=1) * sampled * shares[1] / sum(shares)
    rows = results["in_season"].where(age="4", year=2013)
    assert [row["catch"] for row in rows] == pytest.approx([july, july + 50_000 * shares[1]])
    assert [(row["sampled"], row["sampled_years"]) for row in rows] == [(True, 9), (False, 9)]
    assert notes_of(results)["not_sampled"]["warning"]
    assert "At the end of period 2, the forecast for Simulated A is" in prose_of(blocks_of(results))


def test_a_stock_with_no_ages_is_forecast_in_total(tmp_path):
    data, years = SCRIPT.simulate(), range(1993, 2014)
    data["composition"] = [{"stock": STOCK, "year": year, "share": 0.25} for year in years]
    rates = {r["year"]: 0.25 * r["catch"] / r["effort"] for r in data["catch"] if r["period"] == 1}
    data["returns"] = [{"stock": STOCK, "year": y, "total_return": 1000 * rates[y]} for y in years]
    keys = KEYS | {"composition": ["stock", "year"]}
    assert forecast(spec(tmp_path, data, keys, "returns")).total.median == pytest.approx(
        1000 * rates[2013]
    )


@settings(max_examples=5)
@given(year=st.integers(2005, 2011), seed=st.integers(0, 999))
def test_a_hindcast_sees_nothing_after_its_own_point_of_the_season(tmp_path, year, seed):
    def hindcast(data):
        study = study_at(spec(tmp_path, data, genetics="genetics", period=1))
        return study.record.earlier(year).forecast(STOCK, "M").total.quantile([0.1, 0.5]).tolist()

    data, random = SCRIPT.simulate(), np.random.default_rng(seed)
    before = hindcast(data)
    for name, column in (("catch", "catch"), ("genetics", "share"), ("composition", "share")):
        for row in data[name][:]:
            if (row["year"], row.get("period", 1)) > (year, 1):
                row[column] = float(row[column]) * random.uniform()
                if random.uniform() < 0.3:
                    data[name].remove(row)
    for row in data["returns"]:
        later = (age for age in (3, 4, 5) if row["brood_year"] + age >= year)
        row |= {f"age_{age}": random.choice(["", "0", "7000000"]) for age in later}
    assert hindcast(data) == before
    next(r for r in data["catch"] if (r["year"], r["period"]) == (year, 1))["catch"] *= 1.1
    assert hindcast(data) != before


def test_a_diff_counts_a_new_period_as_new_and_not_as_a_revision(tmp_path):
    data = SCRIPT.simulate()
    old = spec(tmp_path / "old", data)
    data["catch"].append({"year": 2013, "period": 2, "catch": 20_000, "effort": 900})
    found = reportgen.compare(old, spec(tmp_path / "new", data), explain=True)
    step = next(row for row in found["steps"] if row["level"] == "stock")
    assert (step["data"], step["settings"]) == (0, 0)
    assert step["year"] == pytest.approx(step["new_p50"] - step["old_p50"])
    assert step["year"] != 0


def test_a_catch_beyond_the_curve_is_no_fish_and_a_warning(tmp_path):
    data = SCRIPT.simulate()
    data["catch"][-1]["catch"] *= 50
    made = forecast(spec(tmp_path, data))
    assert made.total.median == 0
    assert "past_the_curve" in [each.code for each in made.notes]


@pytest.mark.parametrize(
    ("table", "change", "message"),
    [
        ("catch", {"year": 2014}, "no catch and effort for 2013"),
        ("catch", {"period": 2}, "no catch and effort for period 1 of 2013"),
        ("catch", {"effort": 0}, "catch.csv, year 2013, period 1, column effort: fish were caught"),
        ("catch", {"catch": -5}, "-5 should be 0 or more"),
        ("catch", {"period": "July"}, '"July" should be a whole number'),
        ("composition", {"share": 12}, "Write a proportion, not a percentage"),
        ("composition", {"share": 0.99}, "composition.csv: the shares of 2013 add up to 1"),
    ],
)
def test_faults_are_told(tmp_path, table, change, message):
    data = SCRIPT.simulate()
    data[table][-1] |= change
    with pytest.raises(ReportgenError, match=message):
        forecast(spec(tmp_path, data))
