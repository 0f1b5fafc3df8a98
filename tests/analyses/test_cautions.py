"""A forecast that its own stock's record makes doubtful does not go out in silence."""

import pytest

from reportgen.analyses.forecasts import forecasts
from reportgen.analyses.warnings import note_table
from tests.support import run, simulated_broods, study_of, write_rows, write_spec

BROODS = simulated_broods()


def changed(*cells):
    """The simulated broods, with each (brood year, column, value)."""
    return [row | {c: v for year, c, v in cells if year == row["brood_year"]} for row in BROODS]


def returned(year, size):
    return (year - 4, "age_4", size), (year - 5, "age_5", 0)


def warnings(spec):
    assert run("forecast", spec).exit_code == 0
    return {row["note"].code for row in note_table(study_of(spec)).rows if row["warning"]}


LATE_AGE = [row | {"age_6": 9 if 2010 <= row["brood_year"] < 2014 else ""} for row in BROODS]
CASES = {
    "collapsed": (changed(*returned(2019, 200)), {"model": "TSA"}),
    "zero_forecast": (changed(*returned(2016, 0)), {"model": "R1C"}),
    "beyond_record": (changed((2016, "spawners", 9e6)), {"model": "MRS"}),
    "outside_range": (changed((2014, "spawners", 9e5)), {"model": "Larkin"}),
    "no_predictor": (changed((2016, "spawners", "")), {"model": "auto"}),
    "short_age": (LATE_AGE, {"stocks": [{"id": "creek", "model": "TSA"}]}),
}


@pytest.mark.parametrize("code", CASES)
def test_a_doubt_is_warned_of_only_when_the_data_give_cause(tmp_path, code):
    broods, changes = CASES[code]
    assert code in warnings(write_spec(tmp_path, broods, **changes))
    assert code not in warnings(write_spec(tmp_path, BROODS, **changes))


def test_totals_far_from_the_sum_of_the_ages_are_warned_of(tmp_path):
    spec = write_spec(
        tmp_path, data=[{"kind": k, "file": f"{k}.csv"} for k in ("broods", "returns")]
    )
    rows = [{"stock": "creek", "year": year, "total_return": 9e6} for year in range(1990, 2020)]
    write_rows(tmp_path / "returns.csv", rows)
    assert "returns_unlike" in warnings(spec)


def test_old_data_are_dated(tmp_path):
    result = run("forecast", write_spec(tmp_path, model="TSA"), "--year", 2030)
    assert "The latest on record is that of 2019." in result.stderr


@pytest.mark.parametrize(("strays", "ages"), [(1, {"ages": [2]}), (0, {})])
def test_a_column_of_another_age_gives_pinks_no_run_in_their_off_year(tmp_path, strays, ages):
    broods = [
        {"stock": "pink", "brood_year": year, "spawners": 900, "age_2": 2000, "age_3": 0}
        for year in range(1991, 2017, 2)
    ]
    broods[3]["age_3"] = strays
    spec = write_spec(tmp_path, broods, stocks=[{"id": "pink", "cycle": 2, **ages}])
    assert study_of(spec).choices["base"]["pink"].reason.code == "no_run"


def test_a_group_that_lacks_a_stock_is_not_set_against_its_whole_target(tmp_path):
    broods = [*BROODS, {"stock": "bare", "brood_year": 2016, "spawners": 5}]
    stocks = [{"id": "creek", "model": "TSA"}, {"id": "bare", "model": "none"}]
    groups = [{"id": "both", "stocks": ["creek", "bare"], "target": 600_000}]
    spec = write_spec(tmp_path, broods, stocks=stocks, groups=groups)
    (row,) = next(table for table in forecasts(study_of(spec)) if table.name == "targets").rows
    assert (row["low"], row["below"]) == (600_000, None)
    assert run("build", spec, "--out", tmp_path / "out", "--format", "html").exit_code == 0
