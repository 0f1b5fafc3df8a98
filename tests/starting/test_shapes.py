"""One made-up stock, in the shapes that agencies give their tables, through `init --from`."""

# ruff: noqa: E501  (a shape reads best on one line)

import random

import pytest

from reportgen.errors import ReportgenError
from reportgen.jobs.starting.start import start
from reportgen.spec.load import read_spec
from tests.data.reading import as_text, as_xlsx, values_in

TOTAL_AGE = {"1.1": 3, "1.2": 4, "1.3": 5, "2.2": 5}
AGES, YEARS = list(TOTAL_AGE), range(2008, 2020)
_random = random.Random(1)
FISH = {(b, age): _random.randint(5000, 60000) for b in range(2000, 2020) for age in AGES}
HEADER = ["Brood Year", "Escapement", *AGES]


def run_by_age(year):
    return [FISH[year - TOTAL_AGE[age], age] for age in AGES]


def run(year):
    return sum(run_by_age(year))


def shares(year, whole=1):
    return [whole * fish / run(year) for fish in run_by_age(year)]


def brood(year):
    return [FISH[year, age] if year + TOTAL_AGE[age] < 2020 else "" for age in AGES]


def recruits(year):
    return sum(filter(None, brood(year)))


def brood_shares(year):
    return [fish and fish / recruits(year) for fish in brood(year)]


ROWS = [[year, run(year) / 4, *brood(year)] for year in YEARS]
SPAWNERS = {("spawners", year, ""): run(year) / 4 for year in YEARS}
TOTALS = {("total_return", year, ""): run(year) for year in YEARS}
BY_BROOD = {("recruits", y, a): n for y in YEARS for a, n in zip(AGES, brood(y), strict=True) if n}
BY_RUN = {("recruits", y - t, a): FISH[y - t, a] for y in YEARS for a, t in TOTAL_AGE.items()}


def with_more(header, more):
    return [[*HEADER, *header], *([*row, *more(row[0])] for row in ROWS)]


def yearly(header, cells):
    return [["Year", *header], *([year, *cells(year)] for year in YEARS)]


def read(tmp_path, content, *answers):
    """Each stock's values. A mapping is a workbook, and a list is a CSV file's rows."""
    if isinstance(content, dict):
        (path := tmp_path / "eel.xlsx").write_bytes(as_xlsx(content))
    else:
        text = content if isinstance(content, str) else as_text(content)
        (path := tmp_path / "eel.csv").write_text(text)
    started = start(tmp_path, [path], answers=answers)
    assert started.faults == ()
    stocks = {}
    for key, value in values_in(started.spec).items():
        stocks.setdefault(key[0], {})[key[1:]] = value
    return stocks


BROOD_TABLES = {
    "three rows of header": [["Brood", "Escapement", "Return by age"], ["Year", "", 3, 4, 5], ["", "", *AGES], *ROWS],
    "two notations": [HEADER, ["", "", 32, 42, 52, 53], *ROWS],
    "counts, then percentages": [["", "", "Number", "", "", "", "Percent"], *with_more(AGES, brood_shares)],
    "counts, then proportions": with_more([f"p{age}" for age in AGES], brood_shares),
    "total ages beside classes": with_more(["Age 5"], lambda y: [sum(filter(None, brood(y)[2:]))]),
    "a ratio of two ages": with_more(["1.3/1.2"], lambda y: [1.1]),
    "the year again at the right": with_more(["Brood Year"], lambda y: [y]),
    "the main return year too": with_more(["Return year"], lambda y: [y + 4]),
    "a table beside": with_more(["", "Year", "Escapement"], lambda y: ["", y + 3, 900]),
    "forecasts below": [HEADER, *ROWS, [], ["Year", "Point", "Low"], [2020, 90000, 50000]],
    "percentages below": [HEADER, *ROWS, [], ["Percent by age"], HEADER, [2008, "", 10, 20, 30, 40]],
    "a mean of some years": [HEADER, *ROWS, ["'08-'13", 1111, 2222, 3333, 4444, 5555]],
    "years across": [["Eel River"], *map(list, zip(HEADER, *ROWS, strict=True))],
    "years with no name": [["Brood table"], ["", *HEADER[1:]], *ROWS],
    "a preliminary year": [HEADER, *ROWS[:-1], ["2019 (prelim.)", *ROWS[-1][1:]]],
    "marks joined to names": [["Brood Yeara", "Escapementb", *AGES], *ROWS],
    "a weir": [["BY", "Weir count", *AGES], *ROWS],
    "a river's escapement": [["BY", "Eel River escapement", *AGES], *ROWS],
    "aligned with spaces": "\n".join("".join(f"{cell or 'NA':>12} " for cell in row) for row in [["BY", *HEADER[1:]], *ROWS]),
    "R's row names": as_text([HEADER, *([n, *row] for n, row in enumerate(ROWS, 1))], "\t"),
    "shares of each brood": [["BY", "Spawners", "Recruits", *AGES], *([y, run(y) / 4, recruits(y), *brood_shares(y)] for y in YEARS)],
}  # fmt: skip


@pytest.mark.parametrize("shape", BROOD_TABLES)
def test_a_brood_table(tmp_path, shape):
    assert read(tmp_path, BROOD_TABLES[shape]) == {"eel": pytest.approx(BY_BROOD | SPAWNERS)}


TWO_STOCKS = {
    "one above the other": [["Eel"], HEADER, *ROWS, [], ["Elk"], HEADER, *ROWS],
    "under one header": [HEADER, ["Eel"], *ROWS, ["Elk"], *ROWS],
    "a column of any name": [["Unit", *HEADER], *([s, *row] for s in ("Eel", "Elk") for row in ROWS)],
    "sheets and a summary": {"Summary": yearly(["Run"], lambda y: [9]), "Eel": [HEADER, *ROWS], "Elk": [HEADER, *ROWS]},
}  # fmt: skip


@pytest.mark.parametrize("shape", TWO_STOCKS)
def test_two_stocks(tmp_path, shape):
    assert read(tmp_path, TWO_STOCKS[shape]) == dict.fromkeys(("Eel", "Elk"), BY_BROOD | SPAWNERS)


def test_two_species_of_one_river(tmp_path):
    rows = [["Eel", species, *row] for species in ("sockeye", "chum") for row in ROWS]
    stocks = read(tmp_path, [["River", "Species", *HEADER], *rows])
    assert stocks == dict.fromkeys(("Eel sockeye", "Eel chum"), BY_BROOD | SPAWNERS)


def test_sheets_named_for_what_they_hold_are_one_stock(tmp_path):
    book = {
        "Escapement": yearly(["Escapement"], lambda y: [run(y) / 4]),
        "Catch": yearly(["Catch"], lambda y: [9]),
        "Total run": yearly(["Run"], lambda y: [run(y)]),
        "Returns by age": [["Brood year", *AGES], *([y, *brood(y)] for y in YEARS)],
    }
    assert read(tmp_path, book) == {"eel": BY_BROOD | SPAWNERS | TOTALS}


def parts(year):
    return [0.75 * run(year), 0.25 * run(year)]


def uneven(year):
    """The catch and the escapement by age, where fewer of the jacks are caught."""
    jacks, *adults = run_by_age(year)
    moved = min(jacks, 1000)
    caught = [0.75 * jacks - moved, 0.75 * adults[0] + moved, *(0.75 * n for n in adults[1:])]
    escaped = [n - c for n, c in zip(run_by_age(year), caught, strict=True)]
    return caught, escaped


def long(header, cells):
    rows = ([y, age, *cells(y, at)] for y in YEARS for at, age in enumerate(AGES))
    return [["Return year", "Age", *header], *rows]


BOTH = [f"{part} {age}" for part in ("Catch", "Esc") for age in AGES]
RUNS = {
    "several fisheries": yearly(["US catch", "Sport", "Escapement", *AGES], lambda y: [run(y) / 2, run(y) / 4, run(y) / 4, *shares(y)]),
    "fisheries and their sum": yearly(["US catch", "Sport", "All catch", "Esc", *AGES], lambda y: [run(y) / 2, run(y) / 4, *parts(y), *shares(y)]),
    "an exploitation rate": yearly(["Escapement", "ER", *AGES], lambda y: [run(y) / 4, "75%", *shares(y, 100)]),
    "counts of each part": yearly(BOTH, lambda y: [n for part in uneven(y) for n in part]),
    "shares of each part": yearly(["Catch", "Esc", *BOTH], lambda y: [*parts(y), *(n / sum(part) for part in uneven(y) for n in part)]),
    "long, with shares": long(["Percent", "Run", "Escapement"], lambda y, at: [shares(y, 100)[at], run(y), run(y) / 4]),
    "long, with shares and catch": long(["Proportion", "Catch", "Escapement"], lambda y, at: [shares(y)[at], *parts(y)]),
}  # fmt: skip


@pytest.mark.parametrize("shape", RUNS)
def test_yearly_runs_make_a_brood_table(tmp_path, shape):
    assert read(tmp_path, RUNS[shape]) == {"eel": pytest.approx(BY_RUN | SPAWNERS | TOTALS)}


def test_catch_and_escapement_in_a_row_per_age(tmp_path):
    table = long(["Catch", "Escapement"], lambda y, at: [part[at] for part in uneven(y)])
    assert read(tmp_path, table) == {"eel": pytest.approx(BY_RUN | SPAWNERS)}


def test_with_no_catch_the_forecast_is_of_escapement(tmp_path):
    values = read(tmp_path, yearly(["Escapement", *AGES], lambda y: [run(y), *shares(y)]))["eel"]
    assert {key: values[key] for key in BY_RUN} == pytest.approx(BY_RUN)
    assert read_spec(tmp_path / "report.yaml").stocks[0].returns_are == "escapement"


@pytest.mark.parametrize(
    ("table", "answer", "expected"),
    [
        (yearly(["Catch", "Esc", *AGES], lambda y: [*parts(y), *shares(y, y - 1700)]), "ages_are=samples", {"eel": BY_RUN | SPAWNERS | TOTALS}),
        (yearly(["Taken", "Esc", *AGES], lambda y: [*parts(y), *shares(y)]), "columns.catch=Taken", {"eel": BY_RUN | SPAWNERS | TOTALS}),
        ([["Brood year", "Return year", *AGES], *([y - 4, y, *run_by_age(y)] for y in YEARS)], "year=return", {"eel": BY_RUN}),
        (yearly(["Eel", "Elk"], lambda y: [run(y)] * 2), "columns.total_return=each", {"Eel": TOTALS, "Elk": TOTALS}),
        ([["BY", "1-salt", "x.2"], [2000, 50, 60]], "freshwater=1", {"eel": {("recruits", 2000, "1.1"): 50, ("recruits", 2000, "1.2"): 60}}),
    ],
)  # fmt: skip
def test_what_only_the_owner_knows_is_asked(tmp_path, table, answer, expected):
    with pytest.raises(ReportgenError, match=answer):
        read(tmp_path, table)
    assert read(tmp_path, table, answer) == {k: pytest.approx(v) for k, v in expected.items()}


@pytest.mark.parametrize(
    "names", ["3's,4's", "Threes,Four-year-olds", "Age 3 jacks,age4.est", "Chinook_Age3,T4"]
)
def test_names_for_total_ages(tmp_path, names):
    values = read(tmp_path, f"BY,{names}\n2000,50,60\n")["eel"]
    assert values == {("recruits", 2000, "3"): 50, ("recruits", 2000, "4"): 60}


def test_weeks_are_not_taken_for_stocks(tmp_path):
    rows = [["Year", "Week", "Run"], *([y, week, 500] for y in YEARS for week in (30, 31))]
    (tmp_path / "eel.csv").write_text(as_text(rows))
    assert "2008 is already in row 2" in start(tmp_path, [tmp_path / "eel.csv"]).faults[0]


def test_a_fault_in_a_turned_table_is_placed_as_the_sheet_shows_it(tmp_path):
    (tmp_path / "eel.csv").write_text("Year,2000,2001,2002,2003\nRun,500,6oo,700,800\n")
    [fault] = start(tmp_path, [tmp_path / "eel.csv"]).faults
    assert 'column C, row Run: "6oo" is not a number' in fault
