"""The diff's figures. tests/diff/format-1.json must never be edited: users hold files like it."""

import itertools
import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from reportgen import pipeline
from reportgen.diff.changes import Side, as_values, compare
from reportgen.diff.steps import STEPS
from reportgen.jobs.inputs import open_data, open_spec
from reportgen.progress import silent
from reportgen.results.results import read_results
from tests.support import EXAMPLES, pdf_text, run, simulated_broods, write_spec

pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")
FORMAT_1 = Path(__file__).with_name("format-1.json")
QUICK = {"evaluation": {"candidates": ["TSA", "MRS"], "years": "last 6"}, "sections": ["summary"]}


def broods(*stocks):
    return [
        r
        for s in stocks or ("creek", "river")
        for r in simulated_broods(s, len(s) + ord(s[0]), 2000)
    ]


def spec_in(folder, rows=None, **changes):
    return write_spec(folder, broods() if rows is None else rows, **{**QUICK, **changes})


def results_of(path):
    spec = open_spec(path)
    return pipeline.compute(spec, open_data(path, spec), silent)


def changes_of(old, new, explain=False):
    refit = pipeline.refitter(silent) if explain else None
    return as_values(compare(Side(old, "given"), Side(new, "given"), refit))


def median(path, stock="creek", year=None):
    rows = reportgen.forecast(path, year=year)
    return rows[(rows.stock == stock) & (rows.age == "total")].p50.item()


def test_a_report_against_itself_has_no_changes(tmp_path):
    spec = spec_in(tmp_path)
    out = reportgen.build(spec, out=tmp_path / "out", formats=["html"])
    result = run("diff", out, spec, "--exit-code", "--explain")
    assert result.exit_code == 0 and "There are no changes." in " ".join(result.stdout.split())


def test_one_revised_cell_gives_that_cell_and_what_depends_on_it(tmp_path):
    rows = broods()
    was, rows[16]["spawners"] = rows[16]["spawners"], 12_345
    result = run(
        "diff", spec_in(tmp_path / "a"), spec_in(tmp_path / "b", rows), "--json", "--exit-code"
    )
    found = json.loads(result.stdout)
    assert result.exit_code == 1
    assert [
        [r[n] for n in ("stock", "variable", "year", "kind", "old", "new")] for r in found["data"]
    ] == [["creek", "spawners", 2016, "revised", was, 12_345]]
    moved = {(row["stock"], row["age"]) for row in found["forecasts"]}
    assert moved == {("creek", "4"), ("creek", "total"), ("salmon", "total")}
    assert found["steps"] is None
    assert run("diff", tmp_path / "a/report.yaml", tmp_path / "b/report.yaml").exit_code == 0


def test_reordering_stocks_rows_or_columns_changes_nothing(tmp_path):
    shuffled = [dict(reversed(row.items())) for row in reversed(broods())]
    old, new = (results_of(spec_in(tmp_path, rows, model="auto")) for rows in (broods(), shuffled))
    assert not changes_of(old, new)["changed"]


def test_new_years_are_kept_apart_from_history(tmp_path):
    before, after = broods(), broods()
    before[3]["age_5"], after[4]["age_5"] = "", ""
    old = results_of(spec_in(tmp_path, before, report={"year": 2019}))
    found = changes_of(old, results_of(spec_in(tmp_path, after)))
    kinds = {
        (r["variable"], r["year"], r["age"]): r["kind"]
        for r in found["data"]
        if r["stock"] == "creek"
    }
    assert kinds == {
        ("recruits", 2003, "5"): "added",
        ("recruits", 2004, "5"): "deleted",
        **{("recruits", 2019 - age, str(age)): "new_year" for age in (3, 4, 5)},
        **{(variable, 2019, ""): "new_year" for variable in ("spawners", "juveniles")},
    }


def test_each_step_is_the_difference_of_two_forecasts(tmp_path):
    revised = broods()
    revised[8]["age_4"] *= 3
    old = spec_in(tmp_path / "old", report={"year": 2019})
    data = spec_in(tmp_path / "data", revised, report={"year": 2019})
    new = spec_in(tmp_path / "new", revised, model="Power")
    path = [median(old), median(old), median(data), median(new, year=2019), median(new)]
    row = next(
        r for r in reportgen.compare(old, new, explain=True)["steps"] if r["stock"] == "creek"
    )
    assert [row[step] for step in STEPS] == pytest.approx(
        [b - a for a, b in itertools.pairwise(path)]
    )


def test_other_software_is_a_step_of_its_own(tmp_path):
    new = results_of(spec_in(tmp_path))
    rows = tuple({**row, "p50": row["p50"] + 100} for row in new["forecasts"].rows)
    table = replace(new["forecasts"], rows=rows, _indexes={})
    old = replace(new, software="0.0.1", tables={**new.tables, "forecasts": table})
    for row in changes_of(old, new, explain=True)["steps"]:
        assert [row[step] for step in STEPS] == pytest.approx([-100, 0, 0, 0])


def test_an_override_is_a_decision_and_not_the_new_year(tmp_path):
    override = {"stock": "creek", "year": 2020, "p50": 1000, "reason": "A slide."}
    old, plain = spec_in(tmp_path / "old", report={"year": 2019}), spec_in(tmp_path / "plain")
    found = reportgen.compare(old, spec_in(tmp_path / "new", overrides=[override]), explain=True)
    row = next(row for row in found["steps"] if row["stock"] == "creek")
    assert row["settings"] == pytest.approx(1000 - median(plain))
    overrides = {r["item"]: r["new"] for r in found["decisions"] if r["kind"] == "override"}
    assert overrides == {"p50": "1000", "reason": "A slide."}


def test_where_a_refit_is_impossible_it_says_why_and_gives_the_rest(tmp_path):
    rows = broods("creek")
    rows[14]["juveniles"] = ""
    old = spec_in(tmp_path / "old", rows, report={"year": 2019})
    found = reportgen.compare(old, spec_in(tmp_path / "new", rows, model="MRJ"), explain=True)
    row = found["steps"][0]
    assert "MRJ cannot forecast Creek for 2019" in row["why"]
    assert (row["data"], row["settings"], row["year"]) == (0, None, None)
    assert row["unexplained"] == pytest.approx(row["new_p50"] - row["old_p50"])


def test_stocks_added_removed_and_renamed(tmp_path):
    old = results_of(spec_in(tmp_path))
    usual = {"ages": [4, 5], "cycle": 4, "model": "Ricker"}
    stocks = [
        {"id": "brook", "formerly": "creek", "data_name": "creek", **usual},
        {"id": "lake", **usual},
    ]
    found = changes_of(
        old, results_of(spec_in(tmp_path, broods("creek", "lake"), stocks=stocks)), True
    )
    kinds = {row["stock"]: row["kind"] for row in found["stocks"]}
    assert kinds == {"brook": "renamed", "lake": "added", "river": "removed"}
    assert "brook" not in {row["stock"] for row in (*found["forecasts"], *found["data"])}
    (total,) = found["steps"]
    assert total["settings"] == pytest.approx(total["new_p50"] - total["old_p50"])


def test_how_last_years_forecast_did(tmp_path):
    old, new = spec_in(tmp_path / "old", report={"year": 2019}), spec_in(tmp_path / "new")
    row = next(row for row in reportgen.compare(old, new)["outcomes"] if row["stock"] == "creek")
    assert row["observed"] == broods()[15]["age_4"] + broods()[14]["age_5"]
    exact = results_of(new)["review"].one(stock="creek")["percentile"]
    assert row["percentile"] == pytest.approx(exact, abs=0.002)


reports = st.fixed_dictionaries(
    {
        "year": st.sampled_from([2019, 2020]),
        "model": st.sampled_from(["Ricker", "RS4yr", "best"]),
        "stocks": st.sampled_from([("creek", "river"), ("creek", "lake")]),
        "edits": st.lists(
            st.tuples(st.integers(0, 13), st.sampled_from(["", 0, 77_777])), max_size=3
        ),
    }
)
MIRRORED = {"added": "deleted", "new_year": "dropped_year", "stock_added": "stock_removed"}


def drawn(folder, year, model, stocks, edits):
    rows = broods(*stocks)
    for index, value in edits:
        rows[index]["age_4"] = value
    return results_of(spec_in(folder, rows, model=model, report={"year": year}))


def mirrored(row, gone="deleted"):
    kinds = {**MIRRORED, "added": gone}
    kinds |= {value: key for key, value in kinds.items()}
    other = {"old": "new", "new": "old"}
    swapped = {other.get(name[:3], name[:3]) + name[3:]: value for name, value in row.items()}
    swapped["kind"] = kinds.get(row["kind"], row["kind"])
    return swapped | ({"change": -row["change"] + 0.0} if row.get("change") is not None else {})


def comparable(rows):
    ignored = ("relative_change", "old_id", "new_id")
    return sorted(repr(sorted((k, v) for k, v in row.items() if k not in ignored)) for row in rows)


@settings(max_examples=12)
@given(one=reports, other=reports)
def test_swapping_mirrors_the_changes_and_the_steps_add_up(tmp_path_factory, one, other):
    old, new = (drawn(tmp_path_factory.mktemp("report"), **each) for each in (one, other))
    forward, backward = changes_of(old, new, explain=True), changes_of(new, old)
    for part in ("stocks", "forecasts", "decisions", "data"):
        gone = "deleted" if part == "data" else "removed"
        assert comparable(mirrored(row, gone) for row in forward[part]) == comparable(
            backward[part]
        )
    for row in forward["steps"]:
        steps = sum(row[step] or 0 for step in (*STEPS, "unexplained"))
        assert steps == pytest.approx(row["new_p50"] - row["old_p50"])


def test_saved_results_need_neither_spec_nor_data(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/text.md").write_text("A run of {{ stocks.creek.p50 }}.")
    spec = spec_in(tmp_path / "in", sections=[{"title": "Outlook", "file": "text.md"}])
    for year in (2019, 2020):
        reportgen.build(spec, year=year, out=tmp_path / str(year), formats=["html"])
    shutil.rmtree(tmp_path / "in")
    result = run(
        "diff", tmp_path / "2019/results.json", tmp_path / "2020", "--out", tmp_path / "diff"
    )
    assert result.exit_code == 0
    for text in (result.stdout, " ".join(pdf_text(tmp_path / "diff/changes.pdf"))):
        assert "Why the forecasts moved" in text and "How the 2019 forecast did" in text
    assert "<mark>" in (tmp_path / "diff/changes.html").read_text(encoding="utf-8")
    alone = reportgen.compare(tmp_path / "2020")
    assert alone["old"]["origin"] == "refitted" and alone["words"] is None
    assert (
        alone["forecasts"] == reportgen.compare(tmp_path / "2019", tmp_path / "2020")["forecasts"]
    )


def test_one_argument_takes_previous_or_else_rebuilds(tmp_path):
    assert "a rebuild for 2019 from today’s data" in " ".join(
        run("diff", spec_in(tmp_path)).stdout.split()
    )
    spec_in(tmp_path / "last", model="TSA", report={"year": 2019})
    found = reportgen.compare(spec_in(tmp_path, previous="last/report.yaml"))
    assert found["old"]["origin"] == "previous"
    assert {r["old"] for r in found["decisions"] if r["kind"] == "model"} == {"TSA"}
    missing = run("diff", spec_in(tmp_path, previous="gone.yaml"))
    assert missing.exit_code == 2 and "report.yaml, line" in missing.stderr


def test_the_northern_bc_pair_holds_real_revisions():
    old, new = (results_of(EXAMPLES / f"northern-bc-{year}.yaml") for year in (1996, 1997))
    cells = {(r["stock"], r["variable"], r["year"]): r for r in changes_of(old, new)["data"]}
    cell = cells["long", "total_return", 1995]
    assert (cell["kind"], cell["old"], cell["new"]) == ("revised", 81_290, 72_188)


def test_a_format_1_file_opens_whole():
    saved, results = json.loads(FORMAT_1.read_text(encoding="utf-8")), read_results(FORMAT_1)
    assert saved["format"] == 1 and len(results.prose) == len(saved["prose"]) > 0
    assert {n: len(t.rows) for n, t in results.tables.items()} == {
        name: len(table["rows"]) for name, table in saved["tables"].items()
    }
    assert run("diff", FORMAT_1, FORMAT_1, "--exit-code").exit_code == 0
    assert run("diff", FORMAT_1, "--explain").exit_code == 0


@pytest.mark.parametrize(
    ("damage", "told"),
    [
        (lambda text: text[:5000], "cut short or damaged"),
        (lambda text: text.replace('"format":1', '"format":2', 1), "Upgrade reportgen"),
        (lambda text: "[1, 2]", "not a whole results file"),
        (lambda text: text.replace('"forecasts":{', '"other":{', 1), "not a whole results file"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(tmp_path, damage, told):
    (tmp_path / "results.json").write_text(damage(FORMAT_1.read_text("utf-8")), encoding="utf-8")
    result = run("diff", FORMAT_1, tmp_path)
    assert result.exit_code == 2 and told in result.stderr and "results.json" in result.stderr
