"""A report that is rolled forward, with the changes that a year may bring."""

import json

import pytest
from PIL import Image

import reportgen
from reportgen.spec.load import read_spec
from tests.support import run, simulated_broods, write_rows, write_spec

pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")
BROODS = simulated_broods()
BY_YEAR = {row["brood_year"]: row for row in BROODS}
QUICK = {"evaluation": {"candidates": ["TSA"], "years": "last 5"}, "sections": ["forecasts"]}


def built(spec):
    folder = reportgen.build(spec, out=spec.parent / "out", formats=["html"])
    return reportgen.read_tables(folder), (folder / "report.html").read_text(encoding="utf-8")


def extending(base, **changes):
    (path := base.with_name("next.yaml")).write_text(json.dumps({"extends": base.name, **changes}))
    return path


@pytest.mark.parametrize("model", ["Ricker", "5YAVGCY"])
def test_an_edition_is_scored_on_the_ages_that_it_forecast(tmp_path, model):
    base = write_spec(tmp_path, model=model, **QUICK)
    reportgen.issue(base, year=2019)
    stocks = [{"id": "creek", "ages": [4]}]
    tables, _ = built(extending(base, stocks=stocks, sections=["review", "changes"]))
    review, outcome = tables["review"].iloc[0], tables["changes.outcomes"].iloc[0]
    assert review.observed == outcome.observed == BY_YEAR[2015]["age_4"] + BY_YEAR[2014]["age_5"]
    assert review.percentile == pytest.approx(outcome.percentile)
    assert tables["hindcasts"].issued.isna().all()


def test_one_line_of_pinks_looks_back_to_its_last_run(tmp_path):
    broods = [
        {"stock": "pink", "brood_year": year, "spawners": 900 + year % 7, "age_2": 2000 + year % 11}
        for year in range(1990, 2020, 2)
    ]
    stocks = [{"id": "pink", "cycle": 2, "model": "TSA"}]
    spec = write_spec(tmp_path, broods, stocks=stocks, **QUICK | {"sections": ["review"]})
    reportgen.issue(spec, year=2018)
    tables, page = built(spec)
    review = tables["review"].iloc[0]
    assert (review.year, review.origin, review.observed) == (2018, "edition", 2000 + 2016 % 11)
    assert "2019" not in page.partition("Review of")[2][:200]
    old = reportgen.compare(spec)["old"]
    assert (old["year"], old["origin"]) == (2018, "edition")


def test_a_first_scenario_is_compared_with_a_report_that_had_none(tmp_path):
    base = write_spec(tmp_path, **QUICK)
    spec = extending(base, report={"year": 2019}, scenarios=[{"id": "usual"}, {"id": "poor"}])
    for pair, other in (((spec, base), "removed"), ((base, spec), "added")):
        found = reportgen.compare(*pair, explain=True)
        totals = [r for r in found["forecasts"] if (r["level"], r["age"]) == ("stock", "total")]
        assert sorted(row["kind"] for row in totals) == sorted(["changed", other])
        assert found["steps"][0]["unexplained"] is None
    assert "scenarios Poor and Usual are new" in " ".join(run("diff", base, spec).stdout.split())


def test_what_is_inherited_follows_a_renamed_stock_and_loses_a_removed_one(tmp_path):
    base = write_spec(
        tmp_path,
        [row for name in "ab" for row in simulated_broods(name)],
        groups=[{"id": "both", "stocks": ["a", "b"]}],
        overrides=[{"stock": s, "year": 2020, "p50": 9, "reason": "A slide."} for s in "ab"],
        corrections=[
            {"stock": s, "variable": "spawners", "years": 2000, "action": "exclude", "reason": "?"}
            for s in "ab"
        ],
    )
    gone = [{"id": each, "remove": True} for each in "ab"]
    spec = read_spec(extending(base, stocks=[*gone, {"id": "c", "formerly": "a"}]))
    assert spec.groups[0].stocks == ("c",)
    assert [each.stock for each in (*spec.overrides, *spec.corrections)] == ["c", "c"]


def test_another_format_stays_until_it_is_out_of_date(tmp_path):
    def build(kind, **changes):
        spec = write_spec(tmp_path, **QUICK, **changes)
        return run("build", spec, "--out", tmp_path / "out", "--format", kind).stderr

    assert "removed" not in build("docx") + build("html")
    assert (tmp_path / "out/report.docx").is_file()
    assert "report.docx was out of date, and was removed" in build("html", model="Power")
    assert not (tmp_path / "out/report.docx").exists()


def test_another_format_is_out_of_date_once_a_picture_changes(tmp_path):
    spec = write_spec(tmp_path, **QUICK, report={"logo": "logo.png"})
    for colour, kind in (("red", "docx"), ("blue", "html")):
        Image.new("RGB", (9, 9), colour).save(tmp_path / "logo.png")
        assert run("build", spec, "--out", tmp_path / "out", "--format", kind).exit_code == 0
    assert not (tmp_path / "out/report.docx").exists()


def test_a_range_set_by_an_expert_is_scored_on_the_ages_of_its_model(tmp_path):
    override = {"stock": "creek", "year": 2019, "p10": 1, "p50": 2, "p90": 3, "reason": "A slide."}
    data = [{"kind": kind, "file": f"{kind}.csv"} for kind in ("broods", "returns")]
    spec = write_spec(tmp_path, **QUICK, overrides=[override], data=data)
    rows = [{"stock": "creek", "year": year, "total_return": 9e6} for year in range(1990, 2020)]
    write_rows(tmp_path / "returns.csv", rows)
    reportgen.issue(spec, year=2019)
    observed = built(spec)[0]["review"].iloc[0].observed
    assert observed == BY_YEAR[2015]["age_4"] + BY_YEAR[2014]["age_5"]


@pytest.mark.parametrize(
    ("entry", "told"),
    [("target: 200,000", "comma"), ("name: Alder, upper", "comma"), ("cycle:4", "a space after")],
)
def test_a_word_with_no_value_inside_braces_is_refused(tmp_path, entry, told):
    base = write_spec(tmp_path)
    spec = tmp_path / "next.yaml"
    spec.write_text(f"extends: {base.name}\nstocks:\n  - {{id: creek, {entry}}}\n")
    result = run("check", spec)
    assert result.exit_code == 2
    assert "line 3" in result.output and told in result.output
