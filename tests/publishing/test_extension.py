"""Users' own models, from a script and from an installed package."""

import re
import runpy
import statistics

import pytest

import reportgen
from reportgen.language import phrasebook
from reportgen.models import own
from reportgen.models.family import FAMILIES, PRESETS
from tests.support import ROOT, run, simulated_broods, write_rows, write_spec

DOCS = (ROOT / "docs/extending.md").read_text(encoding="utf-8")
SCRIPT, SPEC, ENTRY = (
    re.search(f"```{k}\n(.*?)```", DOCS, re.S)[1] for k in ("python", "yaml", "toml")
)


@pytest.fixture(autouse=True)
def _forget_models():
    before = [(registry, dict(registry)) for registry in (FAMILIES, PRESETS, phrasebook.EXTENSIONS)]
    own.installed.cache_clear()
    yield
    own.installed.cache_clear()
    for registry, entries in before:
        registry.clear()
        registry.update(entries)


def expected(age, count):
    broods = simulated_broods()
    rates = [row[f"age_{age}"] / row["spawners"] for row in broods if row[f"age_{age}"] != ""]
    return broods[-age]["spawners"] * statistics.median(rates[-count:])


def spec_for(folder, **changes):
    return write_spec(folder, model="Mine", evaluation={"candidates": ["LLY"]}, **changes)


def total(frame):
    return frame[(frame.level == "stock") & (frame.age == "total")].iloc[0]


@pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")
def test_the_worked_example_forecasts_and_is_described(tmp_path, monkeypatch):
    assert len(SCRIPT.splitlines()) < 40
    monkeypatch.chdir(tmp_path)
    write_rows("broods.csv", simulated_broods())
    (tmp_path / "report.yaml").write_text(SPEC + "sections: [methods]\n")
    (tmp_path / "median_rate.py").write_text(SCRIPT)
    runpy.run_path("median_rate.py", run_name="__main__")
    found = total(reportgen.forecast("report.yaml"))
    assert found.p50 == pytest.approx(expected(4, 10) + expected(5, 10))
    assert found.p10 < found.p50 < found.p90
    page = (tmp_path / "output/my-river-2020/report.html").read_text(encoding="utf-8")
    assert page.count("Spawners times the median recruits per spawner of recent broods") == 3
    (tmp_path / "report.yaml").write_text(SPEC.replace("model: Median-RS", "model: Median-RS-4"))
    assert total(reportgen.forecast("report.yaml")).p50 == pytest.approx(
        expected(4, 4) + expected(5, 4)
    )


def install(folder, monkeypatch, module, source, entries):
    (folder / f"{module}.py").write_text(source)
    (info := folder / f"{module}-1.0.dist-info").mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {module}\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(f"[reportgen.models]\n{entries}\n")
    monkeypatch.syspath_prepend(folder)


def test_a_package_offers_a_model_and_a_broken_one_harms_no_other(tmp_path, monkeypatch):
    assert '"reportgen.models"' in ENTRY
    install(tmp_path, monkeypatch, "median_rate", SCRIPT, ENTRY.splitlines()[1].replace('"', ""))
    install(tmp_path, monkeypatch, "plain_one", "def f(stock): return 4321", "Mine = plain_one:f")
    assert "Median-RS" in run("models").stdout
    own.installed.cache_clear()
    install(tmp_path, monkeypatch, "broken_one", "import nothing_here", "Broken = broken_one:f")
    del FAMILIES[PRESETS.pop("Mine")[0]]
    assert ",total,Mine," in (printed := run("forecast", spec_for(tmp_path), "--csv").stdout)
    assert float(printed.splitlines()[1].split(",")[8]) == pytest.approx(4321)
    result = run("forecast", write_spec(tmp_path, model="Broken"))
    assert result.exit_code == 2 and "of the package broken_one cannot be loaded" in result.stderr


def test_a_model_sees_nothing_from_the_year_that_it_forecasts(tmp_path):
    latest = {}

    @reportgen.register_model("Mine")
    def spy(stock):
        columns = (stock.returns, stock.broods.spawners, stock.other("creek").broods.age_4)
        latest[stock.year] = [column.last_valid_index() for column in columns]
        stock.broods.iloc[:] = 0.0
        return {10: 1, 50: 2, 90: 4}

    found = reportgen.hindcast(spec_for(tmp_path), years=(2000, 2001))
    assert (latest[2000], latest[2001]) == ([1999, 1999, 1995], [2000, 2000, 1996])
    assert total(found)[["p10", "p50", "p90"]].tolist() == pytest.approx([1, 2, 4])


def refuse(stock):
    raise reportgen.CannotForecast("The moon is wrong")


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (refuse, "Mine cannot forecast creek for 2020. The moon is wrong."),
        (lambda stock: float("nan"), "gave no number"),
        (lambda stock: 1 / 0, r"test_extension.py, line \d+: .*creek for \d+, raised ZeroDiv"),
        (lambda stock: None, "returned None. Return a number"),
        (lambda stock: -5, "cannot be negative"),
        (lambda stock: {10: 5, 50: 1}, "must rise"),
        (lambda stock: {4: 1, 5: 2}, "ages in quotes"),
        (lambda stock: {"4": 1}, 'for each age: "4", "5"'),
        (lambda stock: stock.covariate("PDO"), 'no covariate "PDO"'),
    ],
)
def test_a_bad_answer_is_told(tmp_path, function, message):
    reportgen.register_model("Mine")(function)
    with pytest.raises(reportgen.ReportgenError, match=message):
        reportgen.forecast(spec_for(tmp_path))


def test_names_and_options_are_checked(tmp_path):
    def model(stock, broods: int = 3):
        return 1

    for name, function in (("ricker", model), ("auto", model), ("Mine", lambda stock, n: 1)):
        with pytest.raises(reportgen.ReportgenError):
            reportgen.register_model(name)(function)
    reportgen.register_model("Mine")(refuse)
    reportgen.register_model("Mine")(model)
    spec = spec_for(tmp_path, models=[{"id": "Other", "base": "Mine", "broods": "many"}])
    with pytest.raises(reportgen.ReportgenError, match='"broods" takes a whole number'):
        reportgen.forecast(spec)
