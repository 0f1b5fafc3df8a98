"""The names, marks and layouts that agencies are in the habit of using."""

import pytest

from reportgen.jobs.starting.start import start
from tests.data.reading import as_text, recruits, refusal, values_in, values_of

YEARS = range(2010, 2020)
RETURNS = {"kind": "returns", "stock": "creek"}
RUNS = "Year,Total run,Remarks\n2016,4000,\n2017,5000,\n"


def started(folder, rows, *answers):
    """The values that `init` reads from these rows, and its warnings."""
    (folder / "creek.csv").write_text(as_text(rows), encoding="utf-8")
    made = start(folder / "report", [folder / "creek.csv"], answers=answers)
    assert not made.faults
    return values_in(made.spec), " ".join(made.warnings)


def yearly(header, *cells):
    return [header, *([year, *cells] for year in YEARS)]


def test_a_remark_does_not_make_a_row_with_no_year_a_summary(tmp_path):
    message = refusal(tmp_path, RUNS + ",6100,weir count\n2019,7000,\n", RETURNS)
    assert "row 4, column Year: the year is missing" in message


@pytest.mark.parametrize("year", ["2018 prelim", "2018 prelim.", "2018 Preliminary"])
def test_a_preliminary_year_set_apart_is_read(tmp_path, year):
    values = values_of(tmp_path, f"{RUNS}\n{year},6100,\n", RETURNS)
    assert values["creek", "total_return", 2018, ""] == 6100


def test_a_year_with_another_word_is_not_passed_over(tmp_path):
    assert '"2018 sonar" is not a year' in refusal(tmp_path, RUNS + "\n2018 sonar,61,\n", RETURNS)


def test_a_row_labelled_as_a_forecast_is_not_a_count(tmp_path):
    values = values_of(tmp_path, RUNS + "2018 forecast,6100,\n", RETURNS)
    assert sorted(values.values()) == [4000, 5000]


def test_a_year_written_once_holds_for_its_ages(tmp_path):
    text = "Brood year,Age,Recruits\n2010,3,10\n,4,20\n,5,30\n2011,3,40\n,4,\n,5,60\n"
    found = recruits(values_of(tmp_path, text, {"layout": "long", "stock": "creek"}))
    assert found == {
        (2010, "3"): 10,
        (2010, "4"): 20,
        (2010, "5"): 30,
        (2011, "3"): 40,
        (2011, "5"): 60,
    }


def test_one_year_left_out_of_a_long_table_is_a_fault(tmp_path):
    text = "Brood year,Age,Recruits\n2010,3,10\n,4,20\n2011,3,40\n2011,4,50\n"
    assert "the year is missing" in refusal(tmp_path, text, {"layout": "long", "stock": "creek"})


@pytest.mark.parametrize(
    ("name", "age"),
    [("Jacks (Age 2)", "2"), ("Adults (3 yr)", "3"), ("Recrues 5 ans", "5"), ("6 & older", "6")],
)
def test_names_for_an_age(tmp_path, name, age):
    values, _ = started(tmp_path, yearly(["Brood year", "Age 4", name], 9000, 700))
    assert recruits(values)[2010, age] == 700


def test_standard_errors_are_not_counts(tmp_path):
    header = ["Brood year", "Escapement (SE)", "Escapement", "Age 4 (SE)", "Age 4"]
    values, warnings = started(tmp_path, yearly(header, 50, 3000, 70, 9000))
    assert set(values.values()) == {3000, 9000}
    assert "(SE)" not in warnings


def test_short_names_for_fisheries(tmp_path):
    header = ["Year", "Comm", "Sport", "Subs", "Test fish", "Escapement"]
    values, _ = started(tmp_path, yearly(header, 5000, 400, 30, 2, 10_000))
    assert values["creek", "total_return", 2010, ""] == 15_432


def test_an_export_of_escapement_surveys(tmp_path):
    header = ["ANALYSIS_YR", "WATERBODY", "NATURAL_ADULT_SPAWNERS", "TOTAL_RETURN_TO_RIVER"]
    values, _ = started(tmp_path, yearly(header, "EEL", 3000, 9000))
    assert values["EEL", "total_return", 2010, ""] == 9000
    assert values["EEL", "escapement", 2010, ""] == 3000


def test_a_pivot_table(tmp_path):
    rows = yearly(["Row Labels", 3, 4, "Grand Total"], 700, 9000, 9700)
    assert recruits(started(tmp_path, rows, "year=return")[0])[2006, "4"] == 9000


def test_k_is_thousands(tmp_path):
    values, _ = started(tmp_path, yearly(["Year", "Run size (K)"], 716))
    assert set(values.values()) == {716_000}


def test_hatchery_and_wild_fish_are_two_stocks(tmp_path):
    header = ["Year", "Stock", "Origin", "Total run"]
    rows = yearly(header, "Eel", "Wild", 700) + yearly(header, "Eel", "Hatchery", 9000)[1:]
    values, _ = started(tmp_path, rows)
    assert values["Eel Wild", "total_return", 2010, ""] == 700
    assert values["Eel Hatchery", "total_return", 2010, ""] == 9000


def test_an_origin_that_changes_over_the_years_is_one_stock(tmp_path):
    text = "Year,Origin,Total run\n2016,Wild,4000\n2017,Mixed,5000\n"
    assert sorted(values_of(tmp_path, text, RETURNS).values()) == [4000, 5000]


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        (yearly(["Year", "Catch", "Dip net", "Escapement"], 500, 90, 700), "leaves out Dip net"),
        (yearly(["Brood year", "Age 4", "Age 5 upriver only"], 500, 90), "Age 5 upriver only"),
        ([*yearly(["Year", "Run"], 500), [2020, 0], [2021, 0]], "report's year to 2020"),
        ([*yearly(["Year", "Run", "Note"], 500, ""), [2020, 9, "forecast"]], "skip_rows: [12]"),
    ],
)
def test_init_warns_of_a_doubtful_reading(tmp_path, rows, warning):
    assert warning in started(tmp_path, rows)[1]


def test_a_code_for_unknown_is_named_in_the_mend(tmp_path):
    assert 'add "missing: [NS]"' in refusal(tmp_path, RUNS + "2018,NS,\n", RETURNS)


def test_a_model_is_spelt_in_one_way(tmp_path):
    text = "stock,year,model,p50\ncreek,2016,Ricker,400\ncreek,2017,RICKER,500\n"
    message = refusal(tmp_path, text, {"kind": "forecasts"})
    assert 'row 3, column model: "RICKER" is written "Ricker" above' in message


@pytest.mark.parametrize("name", ["Run (forecast)", "Run (lbs)", "Run (% of goal)", "Run (ln)"])
def test_another_measure_is_not_a_count(tmp_path, name):
    values, _ = started(tmp_path, yearly(["Year", name, "Abundance (fish)"], 45, 9000))
    assert set(values.values()) == {9000}


def test_a_catch_by_weight_is_not_added_to_the_escapement(tmp_path):
    text = "Year,Catch (lbs),Escapement\n2016,60000,4000\n"
    assert 'there is no column "total_return"' in refusal(tmp_path, text, RETURNS)


@pytest.mark.parametrize(
    ("title", "run"),
    [
        ("The goal is 1.2 million", 716),
        ("The weir was out when thousands of fish passed", 716),
        ("Runs in thousands of fish counted", 716_000),
        ("Runs of 2010-2019 (thousands)", 716_000),
    ],
)
def test_units_are_told_from_amounts_and_prose(tmp_path, title, run):
    values, _ = started(tmp_path, [[title], *yearly(["Year", "Run"], 716)])
    assert set(values.values()) == {run}


def test_a_remark_on_a_year_does_not_make_it_a_summary(tmp_path):
    assert "is not a year" in refusal(tmp_path, RUNS + "2018 (weir count),6100,\n", RETURNS)


def test_init_warns_of_a_stock_that_sums_the_others(tmp_path):
    runs = {"Eel": 700, "Bear": 9000, "District": 9700}
    rows = [["Year", "Stock", "Run"], *([y, *each] for y in YEARS for each in runs.items())]
    assert '"District" is the sum of the other stocks' in started(tmp_path, rows)[1]
