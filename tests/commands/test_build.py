"""build, forecast, hindcast and models, as a user meets them."""

import csv
import io
import json

import pytest

import reportgen
from reportgen.models.family import PRESETS
from reportgen.results.results import read_results
from tests.support import contents, pdf_text, run, separately, simulated_broods, write_spec

FIXED = ["scenario", "level", "stock", "year", "age", "model", "p10", "p25", "p50", "p75", "p90"]


def html(spec, out):
    result = run("build", spec, "--out", out, "--format", "html")
    assert result.exit_code == 0, result.output
    return (out / "report.html").read_text(encoding="utf-8")


def test_the_smallest_spec_gives_a_complete_report(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("build", write_spec(tmp_path))
    assert result.exit_code == 0
    folder = tmp_path / "output/test-2020"
    text = " ".join(pdf_text(folder / "report.pdf"))
    for heading in (
        "Abstract",
        "Summary",
        "Productivity",
        "Hindcasts",
        "Methods",
        "Data and software",
    ):
        assert heading in text
    median = read_results(folder / "results.json")["forecasts"].one(level="stock", age="total")[
        "p50"
    ]
    assert f"{float(f'{median:.3g}'):,.0f}" in text
    assert (folder / "tables/forecasts.csv").is_file()


def test_the_same_inputs_give_the_same_bytes_cold_or_cached(tmp_path):
    broods = [row for n in range(3) for row in simulated_broods(f"creek_{n}", n, first=1995)]
    spec = write_spec(tmp_path, broods, model="best")
    for out, cache, seed in (("a", "one", "1"), ("b", "two", "2"), ("c", "two", "3")):
        arguments = ("build", spec, "--format", "html", "--out", tmp_path / out)
        done = separately(*arguments, REPORTGEN_CACHE=str(tmp_path / cache), PYTHONHASHSEED=seed)
        assert done.returncode == 0, done.stderr
    assert contents(tmp_path / "a") == contents(tmp_path / "b") == contents(tmp_path / "c")


def test_text_tables_and_figures_follow_one_cell(tmp_path):
    rows, text = simulated_broods(), "We expect {{ stocks.creek.p50 | fish }} fish."
    sections = [{"title": "Mine", "text": text}, "summary", "trends"]
    pages = []
    for size in (100_000, 654_321):
        rows[-5]["age_4"], rows[-6]["age_5"] = size - 1, 1
        pages.append(
            html(write_spec(tmp_path, rows, model="LLY", sections=sections), tmp_path / "out")
        )
    before, after = pages
    assert "We expect 100,000 fish." in before
    assert "We expect 654,321 fish." in after
    assert "<strong>654,000</strong>" in after and ">654,000</td>" in after
    assert "<strong>100,000</strong>" not in after
    assert before.rpartition("<svg")[2].partition("</svg>")[0] not in after


def test_forecast_csv_has_the_fixed_columns_and_matches_the_api(tmp_path):
    spec = write_spec(tmp_path)
    header, *rows = csv.reader(io.StringIO(run("forecast", spec, "--csv").stdout))
    assert header[:11] == FIXED
    assert [row[:6] for row in rows] == [
        *(["base", "stock", "creek", "2020", age, "Ricker"] for age in ("4", "5", "total")),
        ["base", "all", "salmon", "2020", "total", "simulated"],
    ]
    assert [float(row[8]) for row in rows] == reportgen.forecast(spec).p50.tolist()


def test_a_hindcast_is_the_forecast_of_that_year(tmp_path):
    spec = write_spec(tmp_path, model="best")
    rows = list(
        csv.DictReader(io.StringIO(run("hindcast", spec, "--years", "2012", "--csv").stdout))
    )
    then = list(csv.DictReader(io.StringIO(run("forecast", spec, "--year", 2012, "--csv").stdout)))
    assert [{name: row[name] for name in FIXED} for row in rows] == then
    broods = simulated_broods()
    assert float(rows[2]["observed"]) == broods[2008 - 1980]["age_4"] + broods[2007 - 1980]["age_5"]
    every = reportgen.hindcast(spec, years=(2012, 2012), all_models=True)
    assert {"Ricker", "LLY", "Larkin"} <= set(every.model)


def test_models_lists_every_preset():
    listed = run("models").stdout
    assert [name for name in PRESETS if f"  {name} " not in listed] == []


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"data": [{"kind": "broods", "file": "gone.csv"}]}, "gone.csv"),
        ({"stocks": [{"id": "creak"}]}, 'Did you mean "creek"?'),
        ({"model": "Riker"}, 'there is no model "Riker". Did you mean "Ricker"?'),
        ({"stocks": [{"id": "creek", "cylce": 4}]}, 'Did you mean "cycle"?'),
        ({"sections": ["sumary"]}, 'Did you mean "summary"?'),
        ({"sections": [{"title": "A", "text": "{{ stocks.creek.p55 }}"}]}, "p55"),
        ({"sections": [{"title": "A", "text": "See @tbl:nothing."}]}, '"tbl:nothing"'),
    ],
)
def test_a_fault_is_a_few_lines_and_leaves_the_output_untouched(tmp_path, changes, told):
    html(write_spec(tmp_path, sections=["forecasts"]), tmp_path / "out")
    before = contents(tmp_path / "out")
    result = run(
        "build", write_spec(tmp_path, **changes), "--out", tmp_path / "out", "--format", "html"
    )
    assert result.exit_code == 2
    assert told in result.stderr and "report.yaml, line" in result.stderr
    assert len(result.stderr.splitlines()) <= 3 and result.stdout == ""
    assert contents(tmp_path / "out") == before


def test_a_bad_cell_is_placed(tmp_path):
    rows = simulated_broods()
    rows[12]["age_4"] = "12o0"
    result = run("forecast", write_spec(tmp_path, rows))
    assert result.exit_code == 2
    assert 'broods.csv, row 14, column age_4: "12o0" is not a number.' in result.stderr


def test_without_pango_a_pdf_says_what_to_install_and_html_still_builds(tmp_path):
    no_pango = (
        "import cffi\n"
        "def missing(self, name, *flags): raise OSError(f'cannot load library {name!r}')\n"
        "cffi.FFI.dlopen = missing"
    )
    build = ("build", write_spec(tmp_path, sections=["forecasts"]), "--out", tmp_path / "out")
    failed = separately(*build, before=no_pango)
    assert failed.returncode == 2
    assert "libpango-1.0-0" in failed.stderr and len(failed.stderr.splitlines()) <= 6
    assert failed.stdout == ""
    assert separately(*build, "--format", "html", before=no_pango).returncode == 0


def test_an_authors_words_go_where_the_spec_puts_them(tmp_path):
    spec = write_spec(
        tmp_path,
        sections=["forecasts", "stocks"],
        overrides=[{"stock": "creek", "year": 2020, "p50": 1234, "reason": "A slide."}],
        edits=[
            {"at": "sec:stocks-creek", "year": 2019, "add": "The weir was rebuilt."},
            {"at": "tbl:forecasts", "year": 2020, "replace": "Our own caption."},
            {"at": "tbl:forecasts", "year": 2020, "row": "creek", "column": "p50", "note": "Low."},
        ],
    )
    result = run("build", spec, "--out", tmp_path / "out", "--format", "html")
    assert "sec:stocks-creek was written for 2019" in result.stderr
    printed = [p.text for p in read_results(tmp_path / "out/results.json").prose if p.by_author]
    for words in ("The weir was rebuilt.", "Our own caption.", "Low.", "A slide."):
        assert any(words in passage for passage in printed), words


def test_a_spec_extends_another(tmp_path):
    write_spec(tmp_path / "base", [*simulated_broods(), *simulated_broods("river", 2)])
    later = {
        "extends": "base/report.yaml",
        "report": {"year": 2019},
        "stocks": [{"id": "creek", "model": "Power"}, {"id": "river", "remove": True}],
    }
    (tmp_path / "later.yaml").write_text(json.dumps(later))
    rows = reportgen.forecast(tmp_path / "later.yaml").query("level == 'stock'")
    assert rows[["stock", "year", "age", "model"]].to_numpy().tolist() == [
        ["creek", 2019, age, "Power"] for age in ("4", "5", "total")
    ]
