import pytest

from reportgen.errors import ReportgenError
from tests.chinook.building import notes_of, results_of, table_spec

SURVIVAL, FISHING = {3: 0.8, 4: 0.9}, {3: 0.1, 4: 0.3, 5: 0.4}


def forward(cohort, rates):
    """A brood's cohort, catch and return at each age."""
    found = {}
    for age, rate in rates.items():
        left = cohort * (1 - FISHING[age])
        found[age] = (cohort, cohort - left, left * rate)
        cohort = left * (1 - rate) * SURVIVAL.get(age, 0)
    return found


TAGGED, WILD = forward(1000, {3: 0.3, 4: 0.7, 5: 1}), forward(50_000, {3: 0.1, 4: 0.5, 5: 1})
ROWS = [
    {"stock": "creek", "brood_year": 2010, "age": age, "aggregate_tr": WILD[age][2]}
    | dict(zip(("indicator_cohort", "indicator_ptf", "indicator_tr"), TAGGED[age], strict=True))
    for age in FISHING
]


def build(folder, rows):
    analyses = [{"id": "c", "type": "cohorts", "table": "c", "survival": SURVIVAL}]
    tables = {"c": (rows, {"keys": ["stock", "brood_year", "age"]})}
    return results_of(table_spec(folder, tables, analyses=analyses))


def test_going_backward_undoes_going_forward(tmp_path):
    results = build(tmp_path, ROWS)
    rows = results["cohorts.c"].rows
    assert [r["aggregate_cohort"] for r in rows] == pytest.approx([WILD[a][0] for a in FISHING])
    assert [r["aggregate_maturation_rate"] for r in rows] == pytest.approx([0.1, 0.5, 1])
    (ages,) = results["cohort_ages.c"].rows
    returned = sum(age * WILD[age][2] for age in WILD) / sum(WILD[age][2] for age in WILD)
    assert ages["aggregate_mean_age"] == pytest.approx(returned)
    assert ages["aggregate_unfished_mean_age"] == pytest.approx(
        (3 * 0.1 + 4 * 0.36 + 5 * 0.324) / (0.1 + 0.36 + 0.324)
    )


def test_a_brood_that_is_still_at_sea_is_left_out_with_a_warning(tmp_path):
    results = build(tmp_path, ROWS + [row | {"brood_year": 2015} for row in ROWS[:2]])
    assert {row["brood_year"] for row in results["cohorts.c"].rows} == {2010}
    assert notes_of(results)["cohort_incomplete"]["warning"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"indicator_ptf": 1000}, "fishing must leave some"),
        ({"indicator_tr": 950}, "more fish were caught and returned"),
        ({"aggregate_tr": -1}, "-1 should be 0 or more"),
    ],
)
def test_impossible_counts_are_refused(tmp_path, change, message):
    with pytest.raises(
        ReportgenError, match=f"c.csv, stock creek, brood_year 2010, age 3.*{message}"
    ):
        build(tmp_path, [ROWS[0] | change, *ROWS[1:]])
