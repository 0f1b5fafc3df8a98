"""Scenarios, the rules that choose a model, and an expert's override."""

import pytest

from reportgen.analyses.warnings import note_table
from reportgen.errors import ReportgenError
from tests.support import simulated_broods, study_of, write_spec


def steady_returns(brood_2016):
    """Returns that barely vary, so that a mean of them beats any rate."""
    rows = simulated_broods()
    for row in rows:
        year = row["brood_year"]
        row |= {f"age_{a}": 50_000 + year % 7 for a in (4, 5) if row[f"age_{a}"] != ""}
    line = [row["spawners"] for row in rows if row["brood_year"] in range(1980, 2016, 4)]
    rows[2016 - 1980]["spawners"] = brood_2016 * sum(line) / len(line)
    return rows


def choice(tmp_path, brood_2016=1.0, **changes):
    changes.setdefault("evaluation", {})["candidates"] = ["MRS", "TSA"]
    study = study_of(write_spec(tmp_path, steady_returns(brood_2016), model="best", **changes))
    return {name: choices["creek"] for name, choices in study.choices.items()}


def test_best_takes_the_top_ranked_model(tmp_path):
    found = choice(tmp_path, evaluation={"spawner_rule": True})["base"]
    assert (found.label, found.reason.code, found.passed_over) == ("TSA", "top_ranked", {})


def test_an_unusual_brood_needs_a_model_that_uses_spawners(tmp_path):
    found = choice(tmp_path, 0.05, evaluation={"spawner_rule": True})["base"]
    assert found.label == "MRS"
    assert found.passed_over["TSA"].code == "ignores_parents"


def test_a_scenario_can_bar_a_model(tmp_path):
    found = choice(
        tmp_path, scenarios=[{"id": "a"}, {"id": "b", "evaluation": {"barred": ["TSA"]}}]
    )
    assert (found["a"].label, found["b"].label) == ("TSA", "MRS")
    assert found["b"].passed_over["TSA"].code == "barred"


def overridden(tmp_path, **override):
    entry = {"stock": "creek", "year": 2020, "reason": "A slide blocked the river.", **override}
    return study_of(write_spec(tmp_path, overrides=[entry]))


def test_an_overridden_median_moves_the_whole_range(tmp_path):
    study = overridden(tmp_path, p50=1000)
    ours, model = study.choices["base"]["creek"].forecast, study.record.forecast("creek", "Ricker")
    assert ours.total.median == pytest.approx(1000)
    assert ours.total.quantile(0.9) == pytest.approx(
        1000 * model.total.quantile(0.9) / model.total.median
    )


def test_an_override_never_applies_silently_in_another_year(tmp_path):
    study = overridden(tmp_path, year=2019, model="TSA")
    assert study.choices["base"]["creek"].label == "Ricker"
    assert study.hindcast(study.spec.all_scenarios[0], "creek", 2019).label == "Ricker"
    assert "override_other_year" in [
        row["note"].code for row in note_table(study).where(warning=True)
    ]


def test_an_override_needs_a_reason(tmp_path):
    with pytest.raises(ReportgenError, match='needs a "reason"'):
        overridden(tmp_path, p50=1000, reason=" ")


def test_a_different_model_for_each_age(tmp_path):
    study = study_of(write_spec(tmp_path, model={"4": "Power", "5": "NLSIB"}))
    ages = study.choices["base"]["creek"].forecast.ages
    assert ages["4"].median == study.record.forecast("creek", "Power").ages["4"].median
    assert ages["5"].median == study.record.forecast("creek", "NLSIB").ages["5"].median


def test_a_named_model_that_cannot_run_fails_and_a_candidate_drops_out(tmp_path):
    rows = [{k: v for k, v in row.items() if k != "juveniles"} for row in simulated_broods()]
    with pytest.raises(
        ReportgenError, match=r"MRJ cannot forecast creek for 2020\. The data have no juv"
    ):
        _ = study_of(write_spec(tmp_path, rows, model="MRJ")).choices
    study = study_of(
        write_spec(tmp_path, rows, model="best", evaluation={"candidates": ["MRJ", "TSA"]})
    )
    assert study.choices["base"]["creek"].label == "TSA"
    assert [row["note"].args["models"] for row in note_table(study).rows] == [["MRJ"]]


def test_a_short_record_is_a_caution_only_for_a_model_that_rests_on_it(tmp_path):
    broods = [*simulated_broods("river"), *simulated_broods("creek", first=2012)]
    models = [{"id": "borrowed", "family": "proxy", "stocks": ["river"]}]
    for model, warned in (("TSA", True), ("borrowed", False)):
        notes = note_table(study_of(write_spec(tmp_path, broods, model=model, models=models)))
        assert ("few_years" in [row["note"].code for row in notes.where(stock="creek")]) == warned
