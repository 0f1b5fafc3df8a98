"""The example against the Chinook Technical Committee (2016)."""

import csv
import io

import pytest

from reportgen.pipeline import report_files, write
from reportgen.progress import silent
from tests.chinook.building import blocks_of, example, printed, prose_of, tables_of
from tests.support import PUBLISHED, read_rows


@pytest.fixture(scope="module")
def results():
    return example("chinook-maturation-2016")


@pytest.fixture(scope="module")
def blocks(results):
    return blocks_of(results)


def published(name):
    rows = read_rows(PUBLISHED / f"psc-maturation/{name}.csv")
    return [row for row in rows if row["reproducible"] == "yes"]


def fishery(row):
    return row["fishery"].replace("composite", "")


def index_score(results, row):
    return results["accuracy.indices"].one(fishery=fishery(row), model=row["model"])


def metric(results, row):
    scores = index_score(results, row)
    ours = {"mse": scores["MSE"], "median_error": scores["MDE"], "mase": scores["MASE"]}
    return (ours | {"mpe": scores["MPE"] / 100})[row["metric"]]


def percent_error(results, row):
    if row["year"]:
        keys = {"fishery": row["fishery"], "model": row["model"], "year": int(row["year"])}
        return results["errors.indices"].one(**keys)["percent_error"]
    names = {"mpe": "MPE", "mape": "MAPE", "mape_reduction_pct": "MAPE_reduction"}
    return index_score(results, row)[names[row["quantity"]]]


def rate_score(results, row):
    keys = {"stock": row["stock"].replace("all", ""), "age_index": row["age_index"]}
    return results["accuracy.printed_rates"].one(**keys, model=row["model"])


def cohort(results, row):
    ours = results["cohorts.oregon"].one(brood_year=int(row["brood_year"]), age=int(row["age"]))
    name = row["quantity"]
    return ours[name if name == "ptf_rate" else f"{row['group']}_{name}"]


def cohort_ratio(results, row):
    age, brood = int(row["age"]), row["brood_year"]
    if brood == "mean":
        return results["cohort_means.oregon"].one(age=age)[f"{row['quantity']}_ratio"]
    return results["cohorts.oregon"].one(brood_year=int(brood), age=age)[f"{row['quantity']}_ratio"]


MEANS = {"preseason_ai": "mean_forecast", "postseason_ai": "mean_truth"}
OURS = {
    "mse_by_model": (36, lambda results, row: index_score(results, row)["MSE"]),
    "evaluation_metrics": (108, metric),
    "ai_averages": (16, lambda results, row: index_score(results, row)[MEANS[row["quantity"]]]),
    "percent_errors": (114, percent_error),
    "maturation_mpe": (116, lambda results, row: rate_score(results, row)["MPE"]),
    "maturation_mse": (69, lambda results, row: rate_score(results, row)["MSE"]),
    "cohort_results": (198, cohort),
    "cohort_ratios": (59, cohort_ratio),
}


@pytest.mark.parametrize("name", OURS)
def test_every_reproducible_row(results, name):
    count, ours = OURS[name]
    rows = published(name)
    assert len(rows) == count
    wrong = [
        (row, value)
        for row in rows
        if abs((value := ours(results, row)) - float(row["value"])) > float(row["tolerance"]) + 1e-9
    ]
    assert not wrong


def test_the_best_model_of_every_window(results):
    rows = published("best_model_by_window")
    assert len(rows) == 24
    for row in rows:
        window = results["windows.indices"].where(
            fishery=fishery(row), last_year=int(row["last_year"])
        )
        (best,) = (each for each in window if each["rank"] == 1)
        winners = row["best_model"].split(";")
        assert best["model"] in winners
        assert best["years"] == int(row["n_calibrations"])
        tied = [each["score"] for each in window if each["model"] in winners]
        assert max(tied) - best["score"] <= float(row["tolerance"]) + 1e-9


def test_the_best_and_second_best_are_shaded(blocks):
    table = tables_of(blocks)["tbl:mse"]
    shades = {row.key: row.cells[-1].shade for row in table.rows if row.cells[-1].shade}
    assert shades == {"9YA": "dark", "7YA": "light"}
    assert printed(table, "9YA")["MSE-all"] == "0.0627"
    assert "the best is 9YA for SEAK, 3YA for NBC, ETS for WCVI and 9YA on the" in prose_of(blocks)


def test_tables_are_numbered_by_chapter(blocks):
    tables = tables_of(blocks)
    numbers = [tables[f"tbl:{name}"].label.split()[-1] for name in ("mse", "cohorts", "mataeq-AKS")]
    assert numbers == ["1.1", "5.1", "A.1"]


def test_rates_and_adult_equivalents_are_exported_by_year_stock_and_age(results):
    text = report_files(write(results), [], silent)["tables/mataeq.rates.csv"].decode()
    rows = {(r["stock"], r["year"], r["age"]): r for r in csv.DictReader(io.StringIO(text))}
    assert len(rows) == 12 * len(range(2004, 2018)) * 4
    # Fraser Late's 2002 brood: 0.11 at age 2, 0.2857 at 3 and 0.9603 at 4.
    at_3 = 0.2857 + (1 - 0.2857) * 0.8 * (0.9603 + (1 - 0.9603) * 0.9)
    assert float(rows["FRL", "2004", "2"]["aeq"]) == pytest.approx(0.11 + 0.89 * 0.7 * at_3)
    recent = [0.11, 0.1583, 0.4047, 0.1355, 0.1021, 0.139, 0.1097, 0.0974]
    assert float(rows["FRL", "2016", "2"]["maturation_rate"]) == pytest.approx(sum(recent) / 8)
