import pytest

from tests.data.reading import as_xlsx, dataset_of, recruits, refusal, values_of

BROODS = {(2000, "1.2"): 800, (2000, "1.3"): 300, (2001, "1.2"): 700, (1999, "1.3"): 200}


@pytest.mark.parametrize(
    ("source", "content"),
    [
        ({"layout": "wide"}, "Year,1.2,1.3\n1999,,200\n2000,800,300\n2001,700,"),
        ({"layout": "by_return_year"}, "Run year,4_2,5_2\n2004,800,200\n2005,700,300"),
        (
            {"layout": "long"},
            "BY,Age,Returns\n1999,1.3,200\n2000,1.2,800\n2000,1.3,300\n2001,1.2,700",
        ),
        (
            {"layout": "long"},
            "return_year,age,number\n2004,52,200\n2004,42,800\n2005,52,300\n2005,42,700",
        ),
        (
            {"layout": "long"},
            "ReturnYear,fwAge,oAge,ret\n2004,1,3,200\n2004,1,2,800\n2005,1,3,300\n2005,1,2,700",
        ),
        (
            {"layout": "catch_escapement"},
            "Year,Catch,Escapement,p1.2,p1.3\n2004,400,600,0.8,0.2\n2005,100,900,.7,.3",
        ),
        (
            {"layout": "catch_escapement"},
            "Year,Total run,Age 1.2 (%),Age 1.3 (%)\n2004,1000,80%,20%\n2005,1000,70%,30%",
        ),
        (
            {
                "layout": "wide",
                "age_columns": {"small": "1.2", "large": "1.3"},
                "units": "thousands",
            },
            "Year,small,large\n1999,,.2\n2000,.8,.3\n2001,.7,",
        ),
    ],
)
def test_every_layout_gives_the_same_brood_table(tmp_path, source, content):
    assert recruits(values_of(tmp_path, content, source | {"stock": "creek"})) == pytest.approx(
        BROODS
    )


def test_catch_and_escapement_give_spawners_and_totals_even_when_no_ages_were_sampled(tmp_path):
    content = "year,harvest,escapement,age4,age5\n2004,400,600,100,\n2005,100,900,0,0\n"
    assert values_of(tmp_path, content, {"layout": "catch_escapement", "stock": "creek"}) == {
        ("creek", "spawners", 2004, ""): 600,
        ("creek", "spawners", 2005, ""): 900,
        ("creek", "total_return", 2004, ""): 1000,
        ("creek", "total_return", 2005, ""): 1000,
        ("creek", "recruits", 2000, "4"): 1000,
        ("creek", "recruits", 1999, "5"): 0,
    }


def test_a_percentage_among_proportions_is_a_fault(tmp_path):
    content = "year,catch,escapement,age4,age5\n2003,1,1,.5,.5\n2004,4,6,80,20\n2005,1,9,.7,.3\n"
    message = refusal(tmp_path, content, {"layout": "catch_escapement", "stock": "creek"})
    assert "row 3: the shares of the ages add up to 100, and not to 1" in message


def test_total_returns_are_catch_plus_escapement_where_no_total_is_given(tmp_path):
    values = values_of(
        tmp_path, "stock,year,catch,escapement\ncreek,2004,4,6\n", {"kind": "returns"}
    )
    assert values["creek", "total_return", 2004, ""] == 10


def test_a_long_table_repeats_its_spawners(tmp_path):
    content = "stock,brood_year,age,spawners,recruits\ncreek,2000,4,50,800\ncreek,2000,5,{},300\n"
    values = values_of(tmp_path, content.format(50), {"layout": "long"})
    assert values["creek", "spawners", 2000, ""] == 50
    message = refusal(tmp_path, content.format(51), {"layout": "long"})
    assert "row 3, column spawners: this differs from row 2" in message


def test_two_years_that_contradict_the_age(tmp_path):
    content = "stock,brood_year,return_year,age,count\ncreek,2000,2003,1.2,800\n"
    assert "are age 1.2 in 2004, not 2003" in refusal(tmp_path, content, {"layout": "long"})


def test_forecastr_takes_the_column_that_its_first_row_names(tmp_path):
    content = (
        "Stock_Name,Stock_Abundance,Forecasting_Year,Run_Year,Brood_Year,Age_Class,"
        "Average_Escapement,Average_Terminal_Run\n"
        "creek,Terminal Run,2020,2018,2014,4,1,800\n,,NA,2019,2014,5,2,300\n"
    )
    values = values_of(tmp_path, content, {"layout": "forecastr"})
    assert recruits(values) == {(2014, "4"): 800, (2014, "5"): 300}


def test_dfo_input_must_state_its_units(tmp_path):
    content, source = "PopID,yr,rec4,rec,eff\n7,2000,0.25,0.25,0.125\n", {"layout": "dfo_forecast"}
    stocks = [{"id": "creek", "data_name": 7}]
    assert 'Add "units: millions"' in refusal(tmp_path, content, source, stocks)
    values = values_of(tmp_path, content, source | {"units": "millions"}, stocks)
    assert list(values.values()) == [250_000, 125_000]


def test_a_stock_per_sheet(tmp_path):
    sheets = {
        name: [["Brood year", 1.0, 1.1], [2000, count, 5]]
        for name, count in (("Creek ", 10), ("Lake", 20), ("Old", 30))
    }
    content = as_xlsx(sheets, hidden=["Old"])
    values = values_of(tmp_path, content, stocks=["creek", "lake"])
    assert recruits(values, "lake") == {(2000, "1.0"): 20, (2000, "1.1"): 5}
    assert 'no data file has values for the stock "old"' in refusal(tmp_path, content, {}, ["old"])
    assert (
        recruits(values_of(tmp_path, content, {"sheet": "Old", "stock": "creek"}))[2000, "1.0"]
        == 30
    )
    assert 'Did you mean "Lake"' in refusal(tmp_path, content, {"sheet": "Lakes"})


def test_a_column_that_could_be_either_of_two_is_asked_about(tmp_path):
    content = "stock,brood_year,Escapement weir,Escapement aerial,age_4\ncreek,2000,1,2,3\n"
    assert '"columns: {spawners: Escapement aerial}"' in refusal(tmp_path, content)
    values = values_of(tmp_path, content, {"columns": {"spawners": "Escapement aerial"}})
    assert values["creek", "spawners", 2000, ""] == 2


@pytest.mark.parametrize(
    ("labels", "ages"),
    [
        ("Age3,age 4,AGE_5", ["3", "4", "5"]),
        ("3 yr olds,4-year-old,Age 5+", ["3", "4", "5"]),
        ("3.0,4.0,5.00", ["3", "4", "5"]),
        ('1.1000000000000001,"1,2",1.30', ["1.1", "1.2", "1.3"]),
        ("8,9,10", ["8", "9", "10"]),
        ("R0_3,R1_2,R2_2", ["0.3", "1.2", "2.2"]),
        ("12,13,22", ["1.2", "1.3", "2.2"]),
        ("41,42,53", ["0.3", "1.2", "2.2"]),
        ("3₁,3₂,4₂", ["0.2", "1.1", "1.2"]),
        ("X1.2,AgeClass_2.3,3.4 or 4.3", ["1.2", "2.3", "3.4"]),
    ],
)
def test_age_notations(tmp_path, labels, ages):
    values = values_of(tmp_path, f"stock,brood_year,{labels}\ncreek,2000,1,2,3\n")
    assert recruits(values) == {(2000, age): n for n, age in enumerate(ages, 1)}


@pytest.mark.parametrize(
    ("labels", "european", "gilbert_rich"),
    [("21,31", ["2.1", "3.1"], ["0.1", "0.2"]), ("3_2,4_2", ["3.2", "4.2"], ["1.1", "1.2"])],
)
def test_ages_that_fit_two_notations_are_asked_about(tmp_path, labels, european, gilbert_rich):
    content = f"stock,brood_year,{labels}\ncreek,2000,1,2\n"
    assert '"notation: european" or "notation: gilbert-rich"' in refusal(tmp_path, content)
    for notation, ages in (("european", european), ("gilbert-rich", gilbert_rich)):
        found = recruits(values_of(tmp_path, content, {"notation": notation}))
        assert [age for _, age in found] == ages


@pytest.mark.parametrize("label", ["age_0", "age_4.25", "1.2 or 1.3"])
def test_a_column_that_is_not_one_age(tmp_path, label):
    assert f"column {label}" in refusal(tmp_path, f"stock,brood_year,{label}\ncreek,2000,1\n")


FAILED = "stock,brood_year,spawners,age_4,age_5\n" + "".join(
    f"creek,{brood},{{}},{{}},{{}}\n" for brood in range(2012, 2020)
)


def test_zeros_in_the_future_are_not_returns_even_for_a_later_year(tmp_path):
    cells = [9, 8, 7] * 3 + [9, 8, 0] + [9, 0, 0] * 4
    dataset = dataset_of(tmp_path, FAILED.format(*cells), year=2022)
    assert max(each.date for each in dataset.observations) == 2019
    assert [(n.code, n.args["years"]) for n in dataset.notes] == [
        ("zeros_as_placeholders", [2020, 2021])
    ]


@pytest.mark.parametrize("future", ["", 0])
def test_the_zeros_of_a_failed_stock_are_returns(tmp_path, future):
    cells = [9, 8, 0] + [0, 0, 0] * 2 + [0, 0, future] + [0, future, future] * 4
    found = recruits(values_of(tmp_path, FAILED.format(*cells)))
    assert found == {(2012, "4"): 8} | {(b, "4"): 0 for b in (2013, 2014, 2015)} | {
        (b, "5"): 0 for b in (2012, 2013, 2014)
    }


MONTHS = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n"
MONTHS += "2000,1,2,3,4,5,6,7,8,9,10,11,12\n2001,3,4,5,6,999.99,8,9,10,11,12,13,14\n"


def covariates(folder, content, **options):
    (folder / "sea.csv").write_text(content)
    source = {"kind": "covariates", "file": "sea.csv", **options}
    values = values_of(folder, "stock,brood_year,age_4\ncreek,2000,1\n", data=[source])
    return {key[1:3]: value for key, value in values.items() if not key[0]}


def test_months_are_averaged_only_where_enough_are_known(tmp_path):
    series = {"spring": "Apr-Jun", "winter": "November to February", "two": ["Jan", 7]}
    assert covariates(tmp_path, MONTHS, layout="monthly", series=series) == {
        ("spring", 2000): 5,
        ("winter", 2001): (11 + 12 + 3 + 4) / 4,
        ("two", 2000): 4,
        ("two", 2001): 6,
    }
    found = covariates(tmp_path, MONTHS, layout="monthly", series=series, min_months=2)
    assert found["spring", 2001] == 7


def test_a_row_per_month(tmp_path):
    content = "year,month,pdo\n2000,Dec,-1\n2001,1,-2\n2001,2,7\n"
    found = covariates(tmp_path, content, layout="monthly", series={"winter": "Dec-Jan"})
    assert found == {("winter", 2001): -1.5}


def test_a_code_for_missing(tmp_path):
    found = covariates(tmp_path, "year,sst\n2000,-99.0\n2001,−1.5\n2002,M\n", missing=[-99, "M"])
    assert found == {("sst", 2001): -1.5}
