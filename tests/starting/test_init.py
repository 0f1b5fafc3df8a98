import pytest

from reportgen.cli import starting
from reportgen.spec.load import read_spec
from tests.data.reading import as_text, as_xlsx, recruits, values_in
from tests.starting.starting import init, init_rows
from tests.support import run, simulated_broods, write_spec

TABLE = (
    "Eel Creek sockeye\nBrood,,Age,,,\nYear,Escap.,1.2,1.3,Total,R/S\n"
    "2013,1000,800,200,1000,1\n2014,2000,900,300,1200,.6\n2015,3000,700,0,700,\n2016,4000,0,0,0,\n"
    "Mean,2500,800,250,,\n"
)


def saved(folder, content, name="eel.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


def started(folder, content, *options):
    init(folder / "new", saved(folder, content), options=options)
    return read_spec(folder / "new/report.yaml"), values_in(folder / "new/report.yaml")


def test_it_says_what_it_understood_and_writes_that_down(tmp_path):
    result = init(tmp_path / "new", saved(tmp_path, TABLE))
    for words in (
        "a row per brood year, a column per age",
        'spawners from "Escap."',
        "European",
        'above the header: "Eel Creek sockeye"',
        "columns: R/S",
        'row 8, which has no year: "Mean"',
        "returns 2017-2019; spawners 2013-2016; ages 1.2, 1.3",
        "2020  the first run that is not yet counted",
    ):
        assert words in result.stdout
    assert result.stderr == ""
    text = (tmp_path / "new/report.yaml").read_text()
    for line in ("units: fish", "notation: european", "year: 2020", "species: sockeye"):
        assert line in text
    assert len(text.splitlines()) < 40
    assert (tmp_path / "new/eel.csv").read_text() == TABLE


def test_a_tidy_file_gives_the_forecast_of_the_smallest_spec(tmp_path):
    rows = simulated_broods(first=2000)
    by_hand = write_spec(tmp_path / "hand", rows, stocks=[{"id": "creek"}])
    made, written = (
        run("forecast", spec, "--csv") for spec in (init_rows(tmp_path, rows), by_hand)
    )
    assert (made.exit_code, made.stdout) == (0, written.stdout)


@pytest.mark.parametrize("name", ["report.yaml", "eel.csv"])
def test_it_never_overwrites(tmp_path, name):
    (tmp_path / "new").mkdir()
    saved(tmp_path / "new", "mine", name)
    result = run("init", tmp_path / "new", "--from", saved(tmp_path, TABLE))
    assert result.exit_code == 2
    assert "never overwrites" in result.stderr
    assert [(p.name, p.read_text()) for p in (tmp_path / "new").iterdir()] == [(name, "mine")]


def test_a_file_already_in_the_folder_is_not_copied(tmp_path):
    (tmp_path / "raw").mkdir()
    init(tmp_path, saved(tmp_path / "raw", TABLE))
    assert read_spec(tmp_path / "report.yaml").data[0].file == "raw/eel.csv"
    assert not (tmp_path / "eel.csv").exists()


QUESTIONS = [
    (
        "brood_year,21,31\n2000,50,60\n",
        "notation=gilbert-rich",
        {(2000, "0.1"): 50, (2000, "0.2"): 60},
    ),
    ("year,age4\n2004,50\n2005,60\n", "year=return", {(2000, "4"): 50, (2001, "4"): 60}),
    ("year,age4\n2004,50\n2005,60\n", "year=brood", {(2004, "4"): 50, (2005, "4"): 60}),
    ("year,age,fish\n2004,4,50\n2004,5,60\n", "year=return", {(2000, "4"): 50, (1999, "5"): 60}),
    ("brood_year,spawners,recruits\n2000,9,50\n2001,9,\n", "age=3", {(2000, "3"): 50}),
    ("brood_year;age4\n2000;1.500\n", "decimal=comma", {(2000, "4"): 1500}),
]


@pytest.mark.parametrize(("content", "answer", "expected"), QUESTIONS)
def test_it_asks_where_a_file_is_ambiguous(tmp_path, content, answer, expected):
    result = run("init", tmp_path / "new", "--from", saved(tmp_path, content))
    assert result.exit_code == 2
    assert f"--answer {answer}" in result.stderr
    assert not (tmp_path / "new").exists()
    assert recruits(started(tmp_path, content, "--answer", answer)[1], "eel") == expected


def test_on_a_terminal_it_asks_there_and_then(tmp_path, monkeypatch):
    replies = iter(["perhaps", "European"])
    monkeypatch.setattr(starting, "_has_terminal", lambda: True)
    monkeypatch.setattr(starting.typer, "prompt", lambda *_, **__: next(replies))
    assert set(recruits(started(tmp_path, QUESTIONS[0][0])[1], "eel")) == {
        (2000, "2.1"),
        (2000, "3.1"),
    }


@pytest.mark.parametrize(
    ("content", "kind", "layout"),
    [
        ("Year,age4,age5\n2000,50,60\n2001,70,\n", "broods", "wide"),
        (
            "Year,Age 4,Age 5,Total run\n2000,50,60,110\n2001,70,30,100\n",
            "broods",
            "by_return_year",
        ),
        (
            "Year,Catch,Esc,1.2,1.3\n2000,50,60,.4,.6\n2001,70,30,.5,.5\n",
            "broods",
            "catch_escapement",
        ),
        ("Year,Run\n2000,500\n2001,700\n", "returns", "tidy"),
        ("Year,Escapement\n2000,500\n2001,700\n", "returns", "tidy"),
        ("Year,Catch,Escapement\n2000,500,90\n2001,700,80\n", "returns", "tidy"),
        ("Year,Run,Age4\n2000,500,90\n2001,700,80\n", "returns", "tidy"),
        ("Run year,Age,Chinook\n2000,4,500\n2000,5,700\n", "broods", "long"),
    ],
)
def test_the_layout_is_told_from_the_structure(tmp_path, content, kind, layout):
    source = started(tmp_path, content)[0].data[0]
    assert (source.kind, source.layout) == (kind, layout)


def test_units_come_from_the_file_or_are_doubted(tmp_path):
    table = "brood_year,age_4\n2000,1.5\n2001,0.25\n"
    result = init(tmp_path / "a", saved(tmp_path, table))
    assert "do not look like fish" in result.stderr
    assert read_spec(tmp_path / "a/report.yaml").data[0].units == "fish"
    result = init(tmp_path / "b", saved(tmp_path, f"Returns (thousands of fish)\n{table}"))
    assert result.stderr == ""
    assert list(values_in(tmp_path / "b/report.yaml").values()) == [1500, 250]


def test_units_in_a_heading_over_the_ages_and_spawners_that_differ(tmp_path):
    table = ",,Returns (thousands)\nBrood year,Spawners,1.2\n2000,9000,15\n2001,8000,25\n"
    assert "in different units" in init(tmp_path / "new", saved(tmp_path, table)).stderr
    assert read_spec(tmp_path / "new/report.yaml").data[0].units == "thousands"


def test_a_stock_per_file_with_covariates(tmp_path):
    months = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n2015" + ",3" * 12
    files = {"eel.csv": TABLE, "elk.tsv": TABLE.replace(",", "\t"), "sst.csv": months}
    files["sea.csv"] = "year,pdo\n2015,-1.5\n"
    init(tmp_path / "new", *(saved(tmp_path, text, name) for name, text in files.items()))
    values = values_in(tmp_path / "new/report.yaml")
    assert values["eel", "spawners", 2016, ""] == values["elk", "spawners", 2016, ""] == 4000
    assert (values["", "pdo", 2015, ""], values["", "sst", 2015, ""]) == (-1.5, 3)


def test_a_workbook_of_unlike_sheets(tmp_path):
    sheets = {
        "Notes": [["Compiled in 2020"], ["by the district"]],
        "Eel": [["Brood year", "Age 4"], [2014, 500], [2015, 600]],
        "Elk": [["Year", "Total run"], [2018, 70], [2019, 80]],
        "Rain": [["Year", "mm"], [2018, 900]],
        "Total": [["Year", "Total run"], [2018, 570], [2019, 680]],
    }
    result = init(tmp_path / "new", saved(tmp_path, as_xlsx(sheets), "all.xlsx"))
    assert 'the sheet "Notes": it has no column of years' in result.stdout
    assert 'the sheet "Rain": no column is named for fish' in result.stdout
    assert "left out, as a total of others" in result.stdout
    assert list(values_in(tmp_path / "new/report.yaml").values()) == [500, 600, 70, 80]


def test_pinks_of_one_line_are_forecast_for_their_next_run(tmp_path):
    rows = [["year", "catch", "escapement"], *([year, 100, 200] for year in range(2011, 2020, 2))]
    spec, values = started(tmp_path, as_text(rows))
    assert (spec.year, spec.stocks[0].cycle, spec.stocks[0].species) == (2021, 2, "pink")
    assert values["eel", "recruits", 2017, "2"] == 300


def test_a_file_with_faults_gets_its_spec_so_that_corrections_can_be_added(tmp_path):
    result = run("init", tmp_path / "new", "--from", saved(tmp_path, TABLE.replace("900", "9oo")))
    assert result.exit_code == 2
    assert 'row 5, column 1.2: "9oo" is not a number' in result.stderr
    assert (tmp_path / "new/report.yaml").is_file()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "either --from FILE or --example"),
        (("--from", "nowhere.csv"), "nowhere.csv: cannot be read"),
        (("--from", __file__, "--year", 20), "not a year to forecast"),
        (("--from", __file__, "--answer", "notaton=x"), 'Did you mean "notation"'),
        (("--example", "fraser", "--year", 2020), "go with --from"),
    ],
)
def test_bad_arguments(tmp_path, options, cause):
    result = run("init", tmp_path / "new", *options)
    assert (result.exit_code, cause in result.stderr) == (2, True)
