import numpy as np
import pytest
import statsmodels.api as sm

from reportgen.analyses.hindcasts import hindcast_table
from reportgen.analyses.warnings import note_table
from reportgen.notes import note
from tests.support import simulated_broods, study_of, write_spec

LEVELS = [0.1, 0.5, 0.9]
MEMBERS = ["NLSRESC", "Power"]


def ensemble(tmp_path, weights):
    models = [{"id": "mix", "family": "ensemble", "members": MEMBERS, "weights": weights}]
    study = study_of(write_spec(tmp_path, models=models, model="mix"))
    return study, study.record.forecast("creek", "mix")


def test_equal_weights_average_quantiles_on_the_log_scale(tmp_path):
    study, mix = ensemble(tmp_path, "equal")
    one, other = (study.record.forecast("creek", m).ages["4"].quantile(LEVELS) for m in MEMBERS)
    assert mix.ages["4"].quantile(LEVELS) == pytest.approx(np.sqrt(one * other))


def test_inverse_error_weights_come_from_the_last_twenty_hindcasts(tmp_path):
    study, mix = ensemble(tmp_path, "inverse_error")
    came = {row["brood_year"] + 4: row["age_4"] for row in simulated_broods()}
    inverse = [
        1
        / np.mean(
            [
                np.log(study.table.as_of(year).medians("creek", model)["4"] / came[year]) ** 2
                for year in range(2000, 2020)
            ]
        )
        for model in MEMBERS
    ]
    assert list(mix.weights["4"].values()) == pytest.approx(inverse / np.sum(inverse))


def test_aicc_weights_agree_with_statsmodels(tmp_path):
    rows = simulated_broods()[:35]
    s, r = np.array([(row["spawners"], row["age_4"] + row["age_5"]) for row in rows]).T
    fits = (
        sm.OLS(np.log(r / s), sm.add_constant(s)),
        sm.OLS(np.log(r), sm.add_constant(np.log(s))),
    )
    likely = np.exp([-model.fit().info_criteria("aicc", dk_params=1) / 2 for model in fits])
    _, mix = ensemble(tmp_path, "aicc")
    assert list(mix.weights["4"].values()) == pytest.approx(likely / likely.sum())


@pytest.fixture(scope="module")
def coast(tmp_path_factory):
    broods = [row for n in range(6) for row in simulated_broods(f"creek_{n}", n, first=1965)]
    return study_of(write_spec(tmp_path_factory.mktemp("coast"), broods, model="auto"))


def test_auto_weights_every_member_and_leans_on_jacks_that_tell_much(coast):
    weights = coast.choices["base"]["creek_0"].forecast.weights
    assert [sum(each.values()) for each in weights.values()] == pytest.approx([1, 1])
    assert min(weights["4"].values()) > 0
    assert sum(w for member, w in weights["4"].items() if "sib" in member.lower()) > 0.5


def test_auto_beats_the_naive_forecast_and_its_intervals_hold(coast):
    rows = hindcast_table(coast, range(1995, 2020), False).where(level="stock", age="total")
    naive = [coast.table.as_of(r["year"]).medians(r["stock"], "5YAVGCY")["total"] for r in rows]
    low, median, high, came = np.array(
        [[r[n] for n in ("p10", "p50", "p90", "observed")] for r in rows]
    ).T
    assert len(rows) == 150
    assert abs(np.log(median / came)).mean() < 0.6 * abs(np.log(naive / came)).mean()
    assert 0.72 <= ((low <= came) & (came <= high)).mean() <= 0.92


def test_auto_is_the_default_and_forecasts_from_totals_alone(tmp_path):
    (tmp_path / "returns.csv").write_text(
        "stock,year,total_return\n" + "".join(f"creek,{y},1000\n" for y in range(2010, 2020))
    )
    data = [{"kind": "returns", "file": "returns.csv"}]
    found = study_of(write_spec(tmp_path, data=data, stocks=[{"id": "creek"}])).choices["base"][
        "creek"
    ]
    assert (found.label, found.forecast.total.median) == ("auto", pytest.approx(1000))


def test_auto_forecasts_no_fish_for_a_stock_that_has_died_out(tmp_path):
    rows = simulated_broods()
    for row in rows:
        gone = [f"age_{a}" for a in (3, 4, 5) if 2012 <= row["brood_year"] + a < 2020]
        row |= dict.fromkeys(gone + ["spawners", "juveniles"] * (row["brood_year"] >= 2012), 0)
    study = study_of(write_spec(tmp_path, rows, model="auto"))
    assert study.choices["base"]["creek"].forecast.total.median == 0
    assert note("went_to_zero", since=2012) in [row["note"] for row in note_table(study).rows]


def test_no_quantile_of_an_age_exceeds_that_of_the_total(tmp_path):
    """Age 4 is the run in most years and all but absent in some, so its log errors are large."""
    rows = simulated_broods()
    for row in rows[3:36:5]:
        row["age_4"] = 3
    rows = [{name: value for name, value in row.items() if name != "age_3"} for row in rows]
    forecast = study_of(write_spec(tmp_path, rows, model="auto")).choices["base"]["creek"].forecast
    levels = [0.01, 0.1, 0.5, 0.9, 0.99]
    age, total = (each.quantile(levels) for each in (forecast.ages["4"], forecast.total))
    assert (age <= total).all()
    assert age[-1] == total[-1]
