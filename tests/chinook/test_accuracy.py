import json

import pytest
from scipy import stats

from reportgen.errors import ReportgenError
from tests.chinook.building import blocks_of, notes_of, printed, results_of, table_spec, tables_of
from tests.support import run

TRUTH = {2001: 10, 2002: 20, 2003: 16, 2005: 40}
FORECASTS = {"A": {2001: 12, 2002: 17, 2003: 16, 2005: 50}, "B": {2001: 11, 2002: 22, 2003: 13}}
ROWS = [
    {"model": model, "year": year, "forecast": value, "observed": TRUTH[year], "variance": 4}
    for model, own in FORECASTS.items()
    for year, value in own.items()
]
SECTIONS = ["accuracy", "best_by_window", "errors_by_year", "forecast_details"]


def build(folder, rows=ROWS, sections=("provenance",), keys=("model", "year"), **options):
    later = [
        {"year": year, "third": value + 1, "fourth": value + 3} for year, value in TRUTH.items()
    ]
    tables = {
        "f": (rows, {"keys": list(keys)}),
        "later": (later, {"keys": ["year"], "derived": {"settled": "(third + fourth) / 2"}}),
    }
    analyses = [{"id": "a", "type": "accuracy", "table": "f", **options}]
    return results_of(table_spec(folder, tables, analyses=analyses, sections=list(sections)))


def test_models_are_scored_on_the_years_that_they_share(tmp_path):
    a = build(tmp_path)["accuracy.a"].one(model="A")
    assert (a["forecasts"], a["rank"], a["MDE"]) == (3, 1, 0)
    expected = (13 / 3, (20 - 15) / 3, (5 / 3) / 7, 1 / 3)
    assert (a["MSE"], a["MPE"], a["MASE"], a["lead"]) == pytest.approx(expected)


def test_on_its_own_years_the_scale_of_mase_skips_a_gap(tmp_path):
    a = build(tmp_path, compare_on="own")["accuracy.a"].one(model="A")
    assert (a["forecasts"], a["rank"]) == (4, 2)
    assert a["MASE"] == pytest.approx((15 / 4) / 7)


def test_the_truth_may_be_any_later_estimate(tmp_path):
    errors = build(tmp_path, truth="later.settled")["errors.a"].where(model="B")
    assert [row["error"] for row in errors] == [-1, 0, -5]


@pytest.mark.parametrize(("df", "reach"), [(9, stats.t.ppf(0.9, 9)), (None, stats.norm.ppf(0.9))])
def test_intervals_come_from_the_variance(tmp_path, df, reach):
    options = {"df": df} if df else {}
    results = build(tmp_path, variance="variance", level=80, **options)
    row = results["errors.a"].one(model="A", year=2002)
    assert (row["low"], row["high"]) == pytest.approx((17 - 2 * reach, 17 + 2 * reach))
    assert (row["covered"], row["mse"]) == (False, 4 + 9)
    assert results["wins.a"].one(model="A")["covered"] == 2


def test_a_truth_of_zero_has_no_percent_error_and_is_reported(tmp_path):
    results = build(
        tmp_path, [row | {"observed": 0} if row["year"] == 2003 else row for row in ROWS]
    )
    assert results["accuracy.a"].one(model="B")["MPE"] == pytest.approx(10)
    assert notes_of(results)["zero_truth"]["note"].args["count"] == 2


def test_a_composite_leaves_out_a_model_that_lacks_a_part(tmp_path):
    rows = [r | {"area": "north"} for r in ROWS] + [r | {"area": "south"} for r in ROWS[:3]]
    composite = {"over": "area", "mse": "sum"}
    results = build(tmp_path, rows, keys=("area", "model", "year"), composite=composite)
    (row,) = results["accuracy.a"].where(area="")
    assert (row["model"], row["MSE"]) == ("A", pytest.approx(2 * 13 / 3))


def test_every_section_shows_a_table_with_no_groups(tmp_path):
    sections = [*SECTIONS, "error_plots", "score_plots"]
    tables = tables_of(blocks_of(build(tmp_path, sections=sections, min_window=2)))
    assert printed(tables["tbl:accuracy"], "B")["MSE"] == "4.67"
    windows = tables["tbl:best_by_window"]
    assert [printed(windows, year)["model-0"] for year in ("2002", "2003")] == ["B", "A"]
    assert printed(tables["tbl:errors_by_year"], "2005")["percent_error-B"] == "–"
    assert printed(tables["tbl:forecast_details-a"], "2001")["percent_error"] == "20.0"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"truth": "observd"}, 'no column "observd". Did you mean "observed"'),
        ({"baseline": "C"}, 'no model "C"'),
        ({"years": "1990-1995"}, "no forecast with a truth"),
        ({"df": 9}, 'need the column of each "variance"'),
        ({"by": ["forecast"]}, 'cannot be grouped by "forecast"'),
        ({"model": "variance"}, 'cannot be grouped by "model"'),
        ({"model": "variance", "by": []}, "same model, year and group"),
        ({"sections": [{"type": "accuracy", "where": {"model": "C"}}]}, 'no model called "C"'),
        ({"sections": [{"type": "accuracy", "across": ["area"]}]}, 'no "by" column "area"'),
        ({"sections": ["cohorts"]}, 'analysis of type "cohorts". Add one'),
    ],
)
def test_faults_are_told(tmp_path, options, message):
    with pytest.raises(ReportgenError, match=message):
        blocks_of(build(tmp_path, **options))


def test_a_report_of_scores_alone_needs_no_stocks(tmp_path):
    build(tmp_path, sections=SECTIONS)
    path = tmp_path / "report.yaml"
    spec = json.loads(path.read_text(encoding="utf-8"))
    del spec["stocks"], spec["data"][0]
    path.write_text(json.dumps(spec), encoding="utf-8")
    assert run("build", path, "--out", tmp_path / "out", "--format", "html").exit_code == 0
    assert "the best is A" in (tmp_path / "out/report.html").read_text(encoding="utf-8")
