"""A table saved in any of the forms that people use is read as the same table."""

import csv
import random
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.errors import ReportgenError
from tests.data.reading import (
    as_ods,
    as_text,
    as_xlsx,
    dataset_of,
    recruits,
    refusal,
    spec_for,
    values_in,
    values_of,
)

AGES = {"1.1": "32", "1.2": "42", "1.3": "52", "2.2": "53"}
AGE_NAMES = ["age_{e}", "{e}", "R{u}", "AgeClass_{e}", "Age {e}", "{g}", "recruits_age{g}", "{gu}"]
QUIRKS = [
    "titles",
    "two_rows",
    "footnote",
    "total_row",
    "total_column",
    "blank_rows",
    "upper",
    "spaces",
    "marks",
    "zeros",
    "quoted",
    "shuffled",
    "margin",
]


def tidy_table(seed):
    """Two stocks, with some cells unknown and some fractions, as it stood for 2020."""
    chance, rows = random.Random(seed), []
    for stock in ("rivière", "lake"):
        for brood in range(2006, 2020):
            row = {"stock": stock, "year": brood, "spawners": chance.randrange(1, 3_000_000)}
            for age, label in AGES.items():
                count = chance.choice([0, 1, 1, 1, 1]) * chance.randrange(
                    10 ** chance.randint(1, 7)
                )
                count += chance.choice([0, 0, 0.5, 0.25, 0.125])
                year = brood + int(label[0])
                unknown = year >= 2020 or (year < 2019 and chance.random() < 0.1)
                row[age] = None if unknown else count + (year == 2019)
            rows.append(row)
    return rows


def written(number, grouping, comma):
    text = f"{number:,.3f}".rstrip("0").rstrip(".")
    return text.replace(",", "\0").replace(".", "," if comma else ".").replace("\0", grouping)


def messy_rows(table, quirks, name, missing, show, chance):
    def cell(row, column):
        if (value := row[column]) is None:
            future = row["year"] + int(AGES[column][0]) >= 2020
            return show(0) if future and "zeros" in quirks else missing
        if "marks" in quirks and chance.random() < 0.1:
            return f"{show(value, True)}{chance.choice(['*', '†', 'a', ' b', ' a/', '[1]', '²'])}"
        return show(value)

    names = [
        name.format(e=age, u=age.replace(".", "_"), g=label, gu="_".join(label))
        for age, label in AGES.items()
    ]
    header = [["stock", "brood_year", "spawners", *names]]
    if "two_rows" in quirks:
        header = [
            ["", "Brood", "", "Returns by age", "", "", ""],
            ["Stock", "Year", *header[0][2:]],
        ]
    if "shuffled" in quirks:
        table = chance.sample(table, len(table))
    body = [[r["stock"], r["year"], *(cell(r, c) for c in ("spawners", *AGES))] for r in table]
    if "total_column" in quirks:
        for row, values in zip(body, table, strict=True):
            row.append(show(sum(values[age] or 0 for age in AGES)))
        header = [[*row, "Total" if row is header[-1] else ""] for row in header]
    if "blank_rows" in quirks:
        for at in (0, 5, len(body)):
            body.insert(at, chance.choice([[], [""] * len(header[0])]))
    if "total_row" in quirks:
        sums = (show(sum(row[c] or 0 for row in table)) for c in ("spawners", *AGES))
        body.append([*chance.choice([("Total", ""), ("", "2006-2019"), ("", "Mean")]), *sums])
    if "footnote" in quirks:
        body += [[], ["* Preliminary; revised in 2019, after the weir failed"], ["Source:", "DFO"]]
    rows = [*header, *body]
    if "titles" in quirks:
        rows = [["Table 4. Brood table, by year; sockeye"], ["Year:", 2020], [], *rows]
    for quirk, change in (("upper", str.upper), ("spaces", " {}\xa0 ".format)):
        if quirk in quirks:
            rows = [[change(c) if _is_changed(c, quirk) else c for c in row] for row in rows]
    return [["", *row] for row in rows] if "margin" in quirks else rows


def _is_changed(cell, quirk):
    return isinstance(cell, str) and (quirk == "spaces" or not cell[:1].isdigit())


def expected(table):
    cells = [("spawners", "spawners", ""), *((age, "recruits", age) for age in AGES)]
    return {
        (row["stock"], variable, row["year"], age): row[column]
        for row in table
        for column, variable, age in cells
        if row[column] is not None
    }


FORMS = {
    "seed": st.integers(0, 10_000),
    "quirks": st.sets(st.sampled_from(QUIRKS), max_size=len(QUIRKS)) | st.just(set(QUIRKS)),
    "name": st.sampled_from(AGE_NAMES),
    "missing": st.sampled_from(["", "NA", ".", "-", "n/a"]),
}


@settings(max_examples=150)
@given(
    **FORMS,
    dialect=st.sampled_from(
        [(d, g, False) for d in ",\t;" for g in ("", ",", " ")]
        + [(d, g, True) for d in ";\t" for g in ("", ".", " ", "\xa0")]
    ),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_text_in_any_form_gives_the_same_table(
    tmp_path, seed, quirks, name, missing, dialect, encoding, newline
):
    table, (delimiter, grouping, comma) = tidy_table(seed), dialect

    def show(number, as_text=True):
        return written(number, grouping, comma)

    rows = messy_rows(table, quirks, name, missing, show, random.Random(seed))
    quoting = csv.QUOTE_ALL if "quoted" in quirks else csv.QUOTE_MINIMAL
    content = as_text(rows, delimiter, newline, quoting).encode(encoding)
    assert values_of(tmp_path, content, stocks=["rivière", "lake"]) == expected(table)


@settings(max_examples=16)
@given(**FORMS, save=st.sampled_from([as_xlsx, as_ods]))
def test_a_workbook_in_any_form_gives_the_same_table(tmp_path, seed, quirks, name, missing, save):
    def show(number, as_text=False):
        return written(number, ",", False) if as_text else number

    table = tidy_table(seed)
    rows = messy_rows(table, quirks, name, missing, show, random.Random(seed))
    content = save({"Read me": [["About these data"], ["Ask first"]], "Data": rows})
    assert values_of(tmp_path, content, stocks=["rivière", "lake"]) == expected(table)


def test_an_old_excel_file(tmp_path):
    content = Path(__file__).with_name("broods.xls").read_bytes()
    assert values_of(tmp_path, content, {"stock": "creek"}) == {
        ("creek", "spawners", 2014, ""): 1200,
        ("creek", "recruits", 2014, "1.2"): 3400.5,
        ("creek", "recruits", 2014, "1.3"): 560,
        ("creek", "spawners", 2015, ""): 1500,
        ("creek", "recruits", 2015, "1.2"): 2100,
    }


@pytest.mark.parametrize(("decimal", "value"), [("comma", 1.234), ("point", 1234)])
def test_a_number_that_reads_both_ways_is_asked_about(tmp_path, decimal, value):
    content = "stock;brood_year;age_4\ncreek;2000;1,234\ncreek;2001;5,678\n"
    assert 'row 2, column age_4: "1,234" may be 1234 or 1.234' in refusal(tmp_path, content)
    assert recruits(values_of(tmp_path, content, {"decimal": decimal}))[2000, "4"] == value


@pytest.mark.parametrize(
    "cell", ["12o0", "120o", "12k", "1.2M", "12,34", "<100", "1 2", "5%", "inf"]
)
def test_a_slip_is_never_taken_for_a_number(tmp_path, cell):
    content = f'stock,brood_year,age_4\ncreek,2000,"1,234"\ncreek,2001,"{cell}"\n'
    assert f'fish.csv, row 3, column age_4: "{cell}" is not a number' in refusal(tmp_path, content)


@pytest.mark.parametrize("at", [1, 2, 3])
@pytest.mark.parametrize("year", ["2OO1", "", "201"])
def test_a_row_of_counts_with_a_bad_year_is_not_taken_for_a_header_or_a_note(tmp_path, at, year):
    rows = [["stock", "brood_year", "age_4"], *(["creek", 2000 + n, 70 * n**2] for n in (1, 2, 3))]
    rows[at][1] = year
    assert f"row {at + 1}, column brood_year" in refusal(tmp_path, as_text(rows))
    assert len(values_of(tmp_path, as_text(rows), {"skip_rows": [at + 1]})) == 2


def test_what_is_passed_over_is_reported(tmp_path):
    content = "stock,brood_year,age_4,agee_5\ncreek,2000,10*,1\ncreek,2001,30,2\n,,40,3\n"
    notes = {each.code: each.args for each in dataset_of(tmp_path, content).notes}
    assert notes["columns_not_read"]["columns"] == ["agee_5"]
    assert notes["rows_not_read"]["rows"] == [4]
    assert notes["footnote_marks"]["rows"] == [2]


@pytest.mark.parametrize("units", [",,-,-", ",(yyyy),fish,fish", ",,[n],[n]"])
def test_a_row_of_units_is_no_part_of_a_name(tmp_path, units):
    values = values_of(tmp_path, f"stock,brood_year,spawners,R1_2\n{units}\ncreek,2000,10,20\n")
    assert values == {("creek", "spawners", 2000, ""): 10, ("creek", "recruits", 2000, "1.2"): 20}


def test_numbers_typed_as_text_in_a_workbook(tmp_path):
    def book(cell):
        return as_xlsx({"creek": [["brood_year", "age_4"], [2000, 1.234], [2001, cell]]})

    assert list(values_of(tmp_path, book("5,678")).values()) == [1.234, 5678]
    assert "may be 5678 or 5.678" in refusal(tmp_path, book("5.678"))


def test_ages_under_a_merged_heading_and_stocks_in_merged_cells(tmp_path):
    content = (
        "Stock,Brood year,Age,\n,,4,5\ncreek,2000,10,1\n,2001,20,2\nlake,2000,30,3\n,2001,40,4\n"
    )
    values = values_of(tmp_path, content, stocks=["creek", "lake"])
    assert recruits(values, "lake") == {
        (2000, "4"): 30,
        (2000, "5"): 3,
        (2001, "4"): 40,
        (2001, "5"): 4,
    }


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "expected a header"),
        ("stock,brood_year,age_4\n", "expected a header"),
        ("stock,brood_year,age_4\ncreek,2000,1,234\n", "more cells than the header"),
        ('stock,brood_year,age_4\ncreek,2000,"12\ncreek,2001,3\n', "row 2: cannot read this row"),
        ("stock,brood_year,age_4,age_4\ncreek,2000,1,2\n", "so is the column"),
        ("stock,brood_year,age_4,age_1.2\ncreek,2000,1,2\n", "age 4 includes the class 1.2"),
        ("stock,yeer,age_4\ncreek,2000,1\n", 'no column "brood_year"'),
        (b"%PDF-1.7 and so on", "neither a text table nor a workbook"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, content, cause):
    assert cause in refusal(tmp_path, content)


@pytest.mark.parametrize(
    "second_row", ["CREEK,2001,42,20", "creek.,2 001,42.0,20", "creek,2001,42,\uff12\uff10"]
)
def test_a_row_typed_another_way(tmp_path, second_row):
    content = f"stock,brood_year,age,count\ncreek,2000,52,10\n{second_row}\n"
    values = values_of(tmp_path, content, {"layout": "long"})
    assert recruits(values) == {(2000, "1.3"): 10, (2001, "1.2"): 20}


def test_a_stock_numbered_by_a_program(tmp_path):
    values = values_of(tmp_path, "stock,brood_year,age_4\n7.0,2000,10\n", stocks=["7"])
    assert values == {("7", "recruits", 2000, "4"): 10}


def test_remarks_beside_covariates_and_a_key_spelt_in_two_ways(tmp_path):
    fish = "stock,brood_year,age_4\ncreek,2000,10\n"
    (tmp_path / "more.csv").write_text("year,sst,gear\n2000,9.5,troll\n2001,9,Troll\n")
    source = {"file": "more.csv", "kind": "covariates"}
    assert values_of(tmp_path, fish, data=[source])["", "sst", 2000, ""] == 9.5
    source |= {"kind": "table", "keys": ["year", "gear"]}
    assert 'row 3, column gear: "Troll" is written "troll"' in refusal(
        tmp_path, fish, data=[source]
    )


def test_a_spec_pasted_from_a_web_page_or_a_mac(tmp_path):
    spec = spec_for(tmp_path, "stock,brood_year,age_4\nRivi\xe8re,2000,10\n")
    text = (
        "format: 1\nreport:\n\xa0\xa0id:\xa0a\n  year: 2020\n  title: A\n"
        "data: [{kind: broods, file: fish.csv}]\nstocks:\n-\xa0id: Rivie\u0300re\n"
    )
    spec.write_text(text, encoding="utf-8")
    assert values_in(spec) == {("Rivi\xe8re", "recruits", 2000, "4"): 10}
    spec.write_text(text.replace("format: 1", 'format: "1"'), encoding="utf-8")
    with pytest.raises(ReportgenError, match="Remove the quotes"):
        values_in(spec)


@pytest.mark.parametrize(("largest", "expected"), [(50_000, 0), (0.05, 4e-6)])
def test_a_residue_of_arithmetic_is_zero_among_whole_fish(tmp_path, largest, expected):
    dataset = dataset_of(tmp_path, f"stock,brood_year,age_3,age_4\ncreek,2000,4e-6,{largest}\n")
    assert [each.value for each in dataset.observations] == [expected, largest]
    assert [each.code for each in dataset.notes] == ["residues_as_zero"] * (not expected)
