import math

import pytest

from reportgen.data.derivation import column_unit
from reportgen.data.formulas import Formula, Name
from reportgen.document.inlines import plain
from reportgen.errors import ReportgenError
from tests.chinook.building import blocks_of, notes_of, printed, results_of, table_spec, tables_of

ROWS = [
    {"year": 2017, "Dam count": 100, "catch": 20, "total": 120},
    {"year": 2018, "Dam count": 50, "catch": 0, "total": 55},
    {"year": 2019, "Dam count": "", "catch": 5, "total": 70},
]


def build(folder, derived, rows=ROWS, others=None, **more):
    tables = {"run": (rows, {"keys": ["year"], "derived": derived}), **(others or {})}
    return results_of(table_spec(folder, tables, **more))


def column(results, name):
    return [row[name] for row in results["derived.run"].rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a + b * 2", 11),
        ("(a - b) / -2", 0.5),
        ("2 * a ^ 2", 18),
        ("max(a, b, 1) - min(a, b)", 1),
        ("sqrt(a^2 + b^2)", 5),
        ("round(2.5) + round(-0.5)", 2),
        ("sign(a - b) * abs(a - b) + ln(exp(b)) + log10(100)", 5),
    ],
)
def test_arithmetic(text, expected):
    assert math.isclose(Formula(text).value({Name("", "a"): 3, Name("", "b"): 4}), expected)


@pytest.mark.parametrize(
    "text",
    ["open('x')", "a.b.c", "a[0]", "'a' * 9", "lambda: 1", "a if b else 1", "True", "a +", "",
     "max(a)", "sqrt(a, b)", "sqrt()", "(" * 300 + "a" + ")" * 300,
     "-" * 999 + "a", "a+" * 600 + "a", "a\0"],
)  # fmt: skip
def test_anything_but_arithmetic_is_refused(text):
    with pytest.raises(ValueError, match=r"formula|function|takes"):
        Formula(text)


def test_a_derived_column_is_checked_against_the_given_one(tmp_path):
    sections = [{"type": "table", "title": "Run", "table": "run", "caption": "Run"}]
    results = build(tmp_path, {"total": "dam_count + catch"}, sections=sections)
    assert column(results, "total") == [120, 50, 70]
    assert [row["outcome"] for row in results["checks.run"].rows] == ["agrees", "differs", "given"]
    assert results["table.run"].one(year=2018)["total"] == 55
    notes = notes_of(results)
    assert notes["derived_differs"]["warning"]
    assert notes["derived_differs"]["note"].args["rows"] == ["2018"]
    table = tables_of(blocks_of(results))["tbl:table"]
    assert printed(table, "2018")["total"] == "50"
    assert plain(table.lettered[0][1]) == "The data give 55."


def test_formulas_use_each_other_in_any_order_and_other_tables_by_their_keys(tmp_path):
    effort = ([{"year": 2018, "days": 2}, {"year": 2017, "days": 4}], {"keys": ["year"]})
    derived = {"daily": "double / effort.days", "double": "2 * total"}
    assert column(build(tmp_path, derived, others={"effort": effort}), "daily") == [60, 55, None]


def test_some_rows_may_take_another_formula(tmp_path):
    cases = [{"where": {"year": [2017, 2019]}, "formula": "0"}]
    assert column(build(tmp_path, {"x": {"formula": "total", "cases": cases}}), "x") == [0, 55, 0]


@pytest.mark.parametrize("formula", ["total / catch", "ln(catch)", "9^9^9^(1 - sign(catch))"])
def test_a_value_that_does_not_exist_is_missing_and_warned_of(tmp_path, formula):
    results = build(tmp_path, {"x": formula})
    assert [value is None for value in column(results, "x")] == [False, True, False]
    assert notes_of(results)["undefined"]["warning"]


@pytest.mark.parametrize(
    ("derived", "message"),
    [
        ({"x": "cach + 1"}, 'no column "cach". Did you mean "catch"'),
        ({"x": "efort.days"}, 'there is no table "efort"'),
        ({"x": "y", "y": "x"}, "circle: x needs y needs x"),
        ({"total": "total + 1"}, "circle"),
        ({"year": "catch"}, "is a key"),
        ({"x": "names.stock"}, 'no column "stock", so its rows cannot be matched'),
    ],
)
def test_a_bad_formula_is_told_with_its_line(tmp_path, derived, message):
    with pytest.raises(ReportgenError, match=rf"report\.yaml, line \d+: .*{message}"):
        build(tmp_path, derived)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"catch": "2o"}, r'row 2, column catch: "2o" is not a number'),
        ({"year": ""}, "row 2, column year: this column is a key"),
        ({"year": "2018.0"}, "row 3: 2018 is already in row 2"),
        ({"year": "2O17"}, '"2O17" is not a year'),
    ],
)
def test_a_bad_cell_is_told_with_its_row(tmp_path, change, message):
    with pytest.raises(ReportgenError, match=message):
        build(tmp_path, {}, [ROWS[0] | change, *ROWS[1:]])


def test_a_column_is_of_years_only_if_its_values_could_be():
    assert column_unit("brood_year", [1999.0, None]) == "year"
    assert column_unit("fish_per_year", [1934.96]) == "number"
