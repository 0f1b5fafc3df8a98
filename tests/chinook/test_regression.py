import numpy as np
import pytest
import statsmodels.api as sm
from statsmodels.stats.outliers_influence import variance_inflation_factor
from statsmodels.stats.stattools import durbin_watson

from reportgen.errors import ReportgenError
from tests.chinook.building import blocks_of, prose_of, results_of, study_at
from tests.support import simulated_broods, write_rows, write_spec

BROODS = simulated_broods() + simulated_broods("lake", 2)
PREDICTORS = [{"column": "age_3", "lag": 1}, {"column": "spawners", "lag": 4}]
SECTIONS = ["regression", "track_record", "scaling", "methods"]


def count(stock, brood, column):
    return next(r[column] for r in BROODS if (r["stock"], r["brood_year"]) == (stock, brood))


def spec(folder, model="Mine", more=(), **options):
    models = [{"id": "Mine", "family": "regression", "predictors": PREDICTORS, **options}, *more]
    stocks = [{"id": each, "ages": [4, 5], "model": model} for each in ("creek", "lake")]
    evaluation = {"candidates": ["LLY"], "years": "last 5"}
    return write_spec(
        folder, BROODS, models=models, stocks=stocks, sections=SECTIONS, evaluation=evaluation
    )


def design(stocks, years=range(1985, 2021)):
    def total(lag, column):
        return np.array([sum(count(s, y - lag, column) or 0 for s in stocks) for y in years], float)

    x = np.column_stack((total(4, "age_3"), total(4, "spawners")))
    return (total(4, "age_4") + total(5, "age_5"))[:-1], x


@pytest.mark.parametrize("scale", ["linear", "log"])
def test_forecast_interval_and_diagnostics_match_statsmodels(tmp_path, scale):
    logs = scale == "log"
    predictors = [each | {"log": logs} for each in PREDICTORS]
    results = results_of(spec(tmp_path, scale=scale, predictors=predictors))
    y, x = (np.log(each) if logs else each for each in design(["creek"]))
    x = sm.add_constant(x)
    fit = sm.OLS(y, x[:-1]).fit()
    limits = fit.get_prediction(x[-1:]).conf_int(obs=True, alpha=0.2)[0]
    ours = results["forecasts"].one(stock="creek", age="total")
    assert [ours["p10"], ours["p90"]] == pytest.approx(np.exp(limits) if logs else limits)
    assert results["regression"].one(stock="creek")["durbin_watson"] == pytest.approx(
        durbin_watson(fit.resid)
    )
    vif = results["regression_terms"].one(stock="creek", column="spawners")["vif"]
    assert vif == pytest.approx(variance_inflation_factor(x[:-1], 2))
    step = sm.OLS(y[:-1], x[:-2]).fit().predict(x[-2:-1])[0]
    last = results["track_record"].one(stock="creek", year=2019)
    assert last["one_step"] == pytest.approx(np.exp(step) if logs else step)
    assert "on two predictors, over 35 years in 1985–2019" in prose_of(blocks_of(results))


def test_one_age_may_have_its_own_regression_on_another_stock(tmp_path):
    predictors = [{"column": "lake.age_3"}]
    results = results_of(spec(tmp_path, {"4": "Mine", "5": "LSIB"}, predictors=predictors))
    broods = range(1980, 2016)
    jacks, adults = (
        [count(s, b, c) for b in broods] for s, c in (("lake", "age_3"), ("creek", "age_4"))
    )
    expected = np.polyval(np.polyfit(jacks, adults, 1), count("lake", 2016, "age_3"))
    assert results["forecasts"].one(stock="creek", age="4")["p50"] == pytest.approx(expected)
    assert "age-4 returns of Creek" in prose_of(blocks_of(results))


def test_a_derived_column_may_predict_but_never_from_the_year_forecast(tmp_path):
    flow = [{"year": year, "flow": year % 7} for year in range(1980, 2021)]
    write_rows(tmp_path / "river.csv", flow)
    data = [
        {"kind": "broods", "file": "broods.csv"},
        {"kind": "table", "file": "river.csv", "keys": ["year"], "derived": {"x": "flow ^ 2"}},
    ]

    def forecast(lag):
        model = {
            "id": "M",
            "family": "regression",
            "predictors": [{"column": "river.x", "lag": lag}],
        }
        study = study_at(write_spec(tmp_path, data=data, models=[model], model="M"))
        return study.choices["base"]["creek"].forecast.total.median

    y, _ = design(["creek"])
    line = np.polyfit([(year % 7) ** 2 for year in range(1983, 2018)], y, 1)
    assert forecast(2) == pytest.approx(np.polyval(line, (2018 % 7) ** 2))
    with pytest.raises(ReportgenError, match=r"no value of river\.x for 2020 that was known"):
        forecast(0)


def test_scaled_stocks_share_out_a_model_of_their_sum(tmp_path):
    parts = {"creek": "Sibling-ratio", "lake": "LSIB"}
    scaled = {"id": "Scaled", "family": "scaled", "total": "Mine", "parts": parts}
    path = spec(tmp_path, "Scaled", [scaled])
    results, record = results_of(path), study_at(path).record
    y, x = design(["creek", "lake"])
    x = sm.add_constant(x)
    expected = sm.OLS(y, x[:-1]).fit().get_prediction(x[-1:]).conf_int(obs=True, alpha=0.2)[0]
    total = results["forecasts"].one(level="all")
    assert [total["p10"], total["p90"]] == pytest.approx(expected)
    own = {stock: record.medians(stock, name)["total"] for stock, name in parts.items()}
    creek = results["forecasts"].one(stock="creek", age="total")["p50"]
    assert creek / total["p50"] == pytest.approx(own["creek"] / sum(own.values()))
    assert "Scaled to a total" in prose_of(blocks_of(results))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"predictors": [{"column": "spawner"}]}, 'no column "spawner". Did you mean "spawners"'),
        ({"predictors": [{"column": "lake.age_9"}]}, 'no column "lake.age_9"'),
        ({"predictors": PREDICTORS[:1] * 2}, "listed twice"),
        ({"predictors": [{"column": "age_3"}, {"column": "creek.age_3"}]}, "repeats another"),
        ({"years": "last 3"}, "needs four years of data and has three"),
    ],
)
def test_a_regression_that_cannot_run_says_why(tmp_path, options, message):
    with pytest.raises(ReportgenError, match=rf"line \d+: .*{message}"):
        results_of(spec(tmp_path, **options))


def test_a_stock_left_out_of_the_parts_is_refused(tmp_path):
    scaled = {"id": "Scaled", "family": "scaled", "total": "Mine", "parts": {"creek": "LSIB"}}
    with pytest.raises(ReportgenError, match=r'cannot forecast lake .* not among the "parts"'):
        results_of(spec(tmp_path, "Scaled", [scaled]))


@pytest.mark.parametrize("late", [{"reporting_lag": 2}, {"preliminary_years": 1}])
def test_the_last_ten_years_end_with_the_latest_return_that_may_be_fitted(tmp_path, late):
    model = {"id": "Mine", "family": "regression", "predictors": PREDICTORS[1:], "years": "last 10"}
    study = study_at(write_spec(tmp_path, model="Mine", models=[model], **late))
    (fit,) = study.record.forecast("creek", "Mine").fits
    assert fit.years.tolist() == list(range(2009, 2019))
