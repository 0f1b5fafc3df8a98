"""Nothing is ranked, quoted or added on unlike terms without a word."""

import json

import pytest

from reportgen.errors import ReportgenError
from tests.chinook.building import results_of, table_spec
from tests.support import run, write_spec

ROWS = [
    {"river": river, "model": model, "year": year, "forecast": year % 7 + miss, "observed": 5}
    for river in ("north", "south")
    for model, miss in (("A", 1), ("B", 2))
    for year in range(2001, 2009)
]


def scored(folder, rows, **options):
    tables = {"f": (rows, {"keys": ["river", "model", "year"]})}
    analyses = [{"id": "a", "type": "accuracy", "table": "f", **options}]
    return results_of(table_spec(folder, tables, analyses=analyses, sections=["accuracy"]))


def notes(results):
    return {row["note"].code: row["note"].args for row in results["notes"].where(warning=True)}


def test_a_model_that_leaves_no_shared_year_is_named(tmp_path):
    with pytest.raises(ReportgenError, match=r"north .* share no year.* Leave out Old"):
        scored(tmp_path, [*ROWS, ROWS[0] | {"model": "Old", "year": 1990}])


def test_a_new_model_that_shortens_the_comparison_is_named(tmp_path):
    assert not notes(scored(tmp_path, ROWS))
    results = scored(tmp_path, [*ROWS, ROWS[0] | {"model": "New", "year": 2008}])
    found = notes(results)["few_shared"]
    assert (found["group"], found["model"], found["count"], found["of"]) == ("north", "New", 1, 8)
    assert {row["river"] for row in results["windows.a"].rows} == {"south"}


def test_a_mistyped_truth_is_warned_of(tmp_path):
    found = notes(scored(tmp_path, [ROWS[0] | {"observed": 50}, *ROWS[1:]]))
    assert list(found["truths_differ"]["years"]) == [2001]


def test_a_mistyped_word_in_a_filter_is_refused(tmp_path):
    with pytest.raises(ReportgenError, match=r'no row has "South" as its river.*"south"'):
        scored(tmp_path, ROWS, where={"river": ["north", "South"]})


@pytest.mark.parametrize(("ages", "warned"), [([4, 5], True), ([4], False)])
def test_a_response_that_is_not_the_return_is_warned_of(tmp_path, ages, warned):
    model = {"id": "A", "family": "regression", "response": "age_4"}
    spec = write_spec(
        tmp_path,
        models=[model | {"predictors": [{"column": "age_3"}]}],
        stocks=[{"id": "creek", "ages": ages, "model": "A"}],
    )
    assert ("differs from the stock's return" in run("forecast", spec).stderr) == warned


def test_a_spec_with_no_stock_has_no_appendix(tmp_path):
    analyses = [{"id": "a", "type": "accuracy", "table": "f"}]
    tables = {"f": (ROWS, {"keys": ["river", "model", "year"]})}
    spec = table_spec(tmp_path, tables, analyses=analyses, sections=["accuracy"])
    spec.write_text(json.dumps(json.loads(spec.read_text()) | {"stocks": []}))
    result = run("appendix", spec, "--format", "xlsx", "--out", tmp_path / "out")
    assert result.exit_code == 2 and 'Add "stocks"' in result.stderr
