"""The Pacific Salmon Commission's detailed layout, on made-up rows."""

import pytest

from reportgen.data.load import read_data
from reportgen.errors import ReportgenError
from reportgen.notes import Note
from reportgen.spec.load import read_spec
from tests.support import study_of, write_rows, write_spec


def row(brood, age, recruits, spawners=1000, **more):
    return {
        "production_stock_name": "Creek",
        "broodyr": brood,
        "age": age,
        "total_broodyr_EFS": spawners,
        "total_broodyr_age1_smolt": "NA",
        "num_recruits": recruits,
        "run_size_type": "Final",
        "exclude_SR_modelling_spawners": "Include",
        "exclude_SR_modelling_recruits": "Include",
    } | more


def spec_of(folder, rows, ages=(4,), source=None):
    write_rows(folder / "psc.csv", rows)
    data = [{"kind": "broods", "layout": "psc_detailed", "file": "psc.csv", **(source or {})}]
    return write_spec(folder, data=data, stocks=[{"id": "creek", "ages": ages, "model": "MRS"}])


def recruits(path):
    found = read_data(read_spec(path)).observations
    return {(o.year, o.age): (o.value, o.status) for o in found if o.variable == "recruits"}


def test_classes_are_summed_and_na_is_missing_not_zero(tmp_path):
    rows = [row(2012, 41, 5), row(2012, 42, 900)]
    rows += [row(2013, 41, "NA"), row(2013, 42, 700)]
    rows += [row(2014, 41, 8), row(2014, 42, "NA")]
    assert recruits(spec_of(tmp_path, rows)) == {
        (2012, "4"): (905, ""),
        (2013, "4"): (700, "preliminary"),
    }


def test_classes_can_be_kept_apart(tmp_path):
    rows = [row(2012, 41, 5), row(2012, 42, 900), row(2012, 53, 0)]
    assert recruits(spec_of(tmp_path, rows, source={"ages": "classes"})) == {
        (2012, "0.3"): (5, ""),
        (2012, "1.2"): (900, ""),
    }


def test_an_excluded_value_is_never_fitted_but_may_predict_its_own_brood(tmp_path):
    barred = {"exclude_SR_modelling_spawners": "Exclude: a visual count"}
    rows = [row(brood, 42, 3000) for brood in range(2008, 2015)]
    rows += [row(2015, 42, 3000, spawners=1, **barred), row(2016, 42, "NA", 500, **barred)]
    forecast = study_of(spec_of(tmp_path, rows)).record.forecast("creek", "MRS")
    assert forecast.total.median == pytest.approx(500 * 3000 / 1000)
    assert Note("excluded_predictor", {"what": "spawners", "brood": 2016}) in forecast.notes


@pytest.mark.parametrize(
    ("second", "told"),
    [
        (row(2012, 42, 7), "already in row 2"),
        (row(2012, 52, 7, spawners=9), "differs from row 2"),
        (row(2012, "1.2", 7), "not a Gilbert-Rich age"),
        (row(2012, 52, 7, exclude_SR_modelling_recruits="Maybe"), "Include or Exclude"),
    ],
)
def test_a_fault_names_its_row(tmp_path, second, told):
    with pytest.raises(ReportgenError, match=f"row 3.*{told}"):
        recruits(spec_of(tmp_path, [row(2012, 42, 900), second]))
