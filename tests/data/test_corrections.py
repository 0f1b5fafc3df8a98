import html
import math
import re

import pytest

import reportgen
from tests.data.reading import dataset_of, refusal
from tests.support import run, simulated_broods, study_of, write_spec

TABLE = "stock,brood_year,spawners,age_4,age_5\ncreek,2013,10,80,20\ncreek,2014,20,90,30\n"
TABLE += "creek,2015,30,70,\n"


def correction(action, variable="spawners", **more):
    return {"action": action, "variable": variable, "stock": "creek", "reason": "Why."} | more


def corrected(folder, *corrections, content=TABLE, source=None):
    dataset = dataset_of(folder, content, source, corrections=corrections)
    return {each.key[1:]: (each.value, each.status) for each in dataset.observations}


def test_each_action_changes_only_what_it_names(tmp_path):
    before = corrected(tmp_path)
    after = corrected(
        tmp_path,
        correction("add", year=2016, value=40),
        correction("replace", "recruits", year=2013, age=4, value=85),
        correction("exclude", years="2013-2014"),
        correction("include", year=2014),
        correction("preliminary", "recruits", return_years=2019),
    )
    assert after == before | {
        ("spawners", 2016, ""): (40, ""),
        ("recruits", 2013, "4"): (85, ""),
        ("spawners", 2013, ""): (10, "excluded"),
        ("recruits", 2014, "5"): (30, "preliminary"),
        ("recruits", 2015, "4"): (70, "preliminary"),
    }
    assert (tmp_path / "fish.csv").read_text() == TABLE


def test_a_correction_is_in_fish_whatever_the_units_of_the_file(tmp_path):
    fix = correction("replace", year=2013, value=12_345)
    found = corrected(tmp_path, fix, source={"units": "thousands"})
    assert (found["spawners", 2013, ""][0], found["spawners", 2014, ""][0]) == (12_345, 20_000)


@pytest.mark.parametrize("cell", ["-10", "weir out"])
def test_a_correction_mends_a_cell_that_cannot_be_read(tmp_path, cell):
    content = TABLE.replace("2013,10", f"2013,{cell}")
    assert "row 2, column spawners" in refusal(tmp_path, content)
    replaced = corrected(tmp_path, correction("replace", year=2013, value=11), content=content)
    assert replaced["spawners", 2013, ""] == (11, "")
    excluded = corrected(tmp_path, correction("exclude", year=2013), content=content)
    assert ("spawners", 2013, "") not in excluded
    only_marked = [correction("preliminary", year=2013)]
    assert "row 2, column spawners" in refusal(tmp_path, content, corrections=only_marked)


def test_a_correction_names_an_age_as_the_file_does(tmp_path):
    content = "stock,brood_year,42,52,53\ncreek,2013,80,20,5\n"
    found = corrected(
        tmp_path, correction("exclude", "recruits", year=2013, age=5), content=content
    )
    assert [key[2] for key, each in found.items() if each[1]] == ["1.3", "2.2"]
    for fix in (
        correction("replace", "recruits", year=2013, age=5, value=1),
        correction("add", "recruits", year=2014, age=5, value=1),
    ):
        assert "1.3, 2.2" in refusal(tmp_path, content, corrections=[fix])


@pytest.mark.parametrize(
    ("fix", "cause"),
    [
        (correction("add", year=2013, value=1), "already hold this value (10)"),
        (correction("replace", year=2001, value=1), "matches no value"),
        (correction("replace", year=2013, value=-1), "cannot be negative"),
        (correction("exclude", "spawner", year=2013), 'Did you mean "spawners"'),
        (correction("exclude", year=2013, age=4), 'only recruits have an "age"'),
        (correction("exclude", year=2013, reason=" "), '"reason"'),
        (correction("exclude", year=2013, stock="crek"), 'Did you mean "creek"'),
    ],
)
def test_a_correction_that_cannot_apply(tmp_path, fix, cause):
    message = refusal(tmp_path, TABLE, corrections=[fix])
    assert cause in message
    assert "report.yaml, line" in message


def test_the_report_prints_each_correction_with_its_reason(tmp_path):
    fixes = [
        correction("replace", year=2016, value=12_345, reason="The weir count was revised."),
        correction("preliminary", "recruits", return_years=2019, reason="Scales are unread."),
    ]
    rows = simulated_broods(first=2008)
    spec = write_spec(tmp_path, rows, corrections=fixes, sections=["provenance"])
    assert run("build", spec, "--format", "html", "--out", tmp_path / "out").exit_code == 0
    page = (tmp_path / "out/report.html").read_text()
    words = " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).replace(" ,", ",").split())
    assert re.search(r"Replaced ?: spawners of 2016, as 12,345 The weir count was revised\.", words)
    assert re.search(r"Preliminary ?: recruits of .*2019 Scales are unread\.", words)


def run_of(rows, year):
    by_brood = {row["brood_year"]: row for row in rows}
    return by_brood[year - 4]["age_4"] + by_brood[year - 5]["age_5"]


def test_the_lag_differs_by_stock_and_between_a_total_and_its_ages(tmp_path):
    rows = {name: simulated_broods(name, seed) for seed, name in enumerate(("a", "b", "c"))}
    lags = {"a": {}, "b": {"reporting_lag": 2}, "c": {"reporting_lag": 2, "total_reporting_lag": 1}}
    stocks = [{"id": name, "ages": [4, 5], "model": "LLY", **lag} for name, lag in lags.items()]
    spec = write_spec(tmp_path, [row for each in rows.values() for row in each], stocks=stocks)
    seen = study_of(spec).history.as_of(2020).stock("c")
    assert seen.at(seen.total_returns(), 2019) == run_of(rows["c"], 2019)
    assert math.isnan(seen.at(seen.returns(["4"]), 2019))
    table = reportgen.forecast(spec).query("level == 'stock' and age == 'total'")
    last_seen = {"a": 2019, "b": 2018, "c": 2019}
    assert dict(zip(table.stock, table.p50, strict=True)) == pytest.approx(
        {name: run_of(rows[name], year) for name, year in last_seen.items()}
    )


def test_a_total_can_be_added_before_its_ages_are_known(tmp_path):
    rows = simulated_broods(year=2019)
    fix = correction("add", "total_return", year=2019, value=55_555)
    seen = (
        study_of(write_spec(tmp_path, rows, corrections=[fix])).history.as_of(2020).stock("creek")
    )
    totals = [seen.at(seen.total_returns(), year) for year in (2018, 2019)]
    assert totals == [run_of(rows, 2018), 55_555]
