import datetime
import json

import pytest

import reportgen
from reportgen.results.results import read_results
from tests.support import run, write_spec

pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")


def spec_in(folder, **changes):
    return write_spec(folder, **{"sections": ["forecasts"], **changes})


def test_an_edition_is_dated_and_never_overwritten(tmp_path):
    spec = spec_in(tmp_path)
    assert run("issue", spec).exit_code == 0
    first = tmp_path / "issued/test/2020-1"
    kept = (first / "results.json").read_bytes()
    assert json.loads((first / "edition.json").read_text())["date"] == str(datetime.date.today())
    assert (first / "report.pdf").is_file()

    spec = spec_in(tmp_path, model="Power")
    refused = run("issue", spec)
    assert refused.exit_code == 2 and "--reason" in refused.stderr
    second = reportgen.issue(spec, reason="A better model.")
    assert second == first.with_name("2020-2")
    assert json.loads((second / "edition.json").read_text())["reason"] == "A better model."

    for command in ("build", "appendix"):
        assert "never altered" in run(command, spec, "--out", first).stderr
    assert "never altered" in run("diff", first, second, "--out", first / "inside").stderr
    assert (first / "results.json").read_bytes() == kept
    assert sorted(path.name for path in first.parent.iterdir()) == ["2020-1", "2020-2"]


def test_later_reports_take_last_years_forecast_from_its_latest_edition(tmp_path):
    reportgen.issue(spec_in(tmp_path, model="TSA"), year=2019)
    edition = reportgen.issue(spec_in(tmp_path, model="LLY"), year=2019, reason="Corrected.")
    issued = read_results(edition / "results.json")["forecasts"].one(level="stock", age="total")
    spec = spec_in(tmp_path, sections=["review", "changes"])
    tables = reportgen.read_tables(reportgen.build(spec, out=tmp_path / "out", formats=["html"]))
    review = tables["review"].iloc[0]
    assert (review.origin, review.model, review.p50) == (
        "edition",
        "LLY",
        pytest.approx(issued["p50"]),
    )
    assert tables["hindcasts"].set_index("year").issued[2019] == issued["p50"]
    assert tables["changes.sides"].name[0] == "2019-2"
    assert "edition 2019-2, issued on" in run("diff", spec).stdout


def test_an_altered_edition_is_told_of(tmp_path):
    results = reportgen.issue(spec_in(tmp_path), year=2019) / "results.json"
    results.write_bytes(results.read_bytes().replace(b"\n", b"\r\n"))
    assert "altered" not in run("forecast", tmp_path / "report.yaml").stderr
    results.write_bytes(results.read_bytes().replace(b"Test forecast", b"Best forecast"))
    assert "edition 2019-1 have been altered" in run("forecast", tmp_path / "report.yaml").stderr
