"""The manual's own YAML, run on files laid out as it describes."""

import json
import re

import numpy as np
import pytest
from ruamel.yaml import YAML

from reportgen.document.inlines import plain
from tests.chinook.building import blocks_of, printed, results_of, simulation, tables_of
from tests.support import ROOT, simulated_broods, write_rows

BROODS = {"kind": "broods", "file": "broods.csv"}
YEARS = range(1980, 2020)


def examples(page):
    text = (ROOT / f"docs/{page}.md").read_text("utf-8")
    found = re.findall(r"```yaml\n(.*?)```", text, re.DOTALL)
    return [YAML(typ="safe").load(block) for block in found]


def build(folder, files, *parts, year=2020):
    """The parts' lists are joined, and a later entry replaces an earlier one of its id."""
    for name, rows in files.items():
        write_rows(folder / f"{name}.csv", rows)
    spec = {"format": 1, "report": {"id": "mine", "year": year, "title": "My river"}}
    for key, value in (item for part in parts for item in part.items()):
        if key in ("data", "analyses"):
            joined = {e.get("id") or e["file"]: e for e in (*spec.get(key, ()), *value)}
            value = list(joined.values())
        spec[key] = value
    (folder / "report.yaml").write_text(json.dumps(spec, indent=1), encoding="utf-8")
    results = results_of(folder / "report.yaml")
    return results, tables_of(blocks_of(results))


def test_a_run_reconstruction(tmp_path):
    files = {
        "run": [
            {"Year": 1990, "Dam count": 900, "Removals": 100, "Redds": 300},
            {"Year": 1991, "Dam count": "", "Removals": 50, "Redds": 200},
        ],
        "harvest": [{"year": 1990, "total": 100}, {"year": 1991, "total": 450}],
    }
    _, tables = build(tmp_path, files, *examples("run-size")[:2])
    (table,) = tables.values()
    assert [printed(table, year)["harvest_rate"] for year in ("1990", "1991")] == ["10.0", "45.0"]


def test_a_regression_and_stocks_scaled_to_it(tmp_path):
    regression, scaled = examples("run-size")[2:]
    random = np.random.default_rng(0)
    sizes = [{"year": year, "jack_size_cm": random.normal(44, 2)} for year in YEARS]
    data = {"data": [BROODS, {"kind": "covariates", "file": "sizes.csv"}]}
    files = {"broods": simulated_broods("my_river"), "sizes": sizes}
    _, tables = build(tmp_path, files, data, regression)
    assert [plain(row.cells[0].content) for row in tables["tbl:regression-coefficients"].rows] == [
        "Intercept",
        "Age-3 returns, one year earlier",
        "Spawners, four years earlier",
        "Jack size cm, one year earlier",
    ]

    files["broods"] = [*simulated_broods("wild"), *simulated_broods("hatchery", 2)]
    both = {
        "models": regression["models"] + scaled["models"],
        "stocks": [{"id": stock, "ages": [4, 5]} for stock in ("wild", "hatchery")],
    }
    results, _ = build(tmp_path, files, data, scaled, both)
    parts = sum(row["p50"] for row in results["scaling"].where(level="stock", age="total"))
    assert parts == pytest.approx(results["regression"].one(model="Adults")["p50"])


def test_scoring(tmp_path):
    rows = [
        {"fishery": fishery, "model": model, "year": year}
        | {"preseason_ai": year % 3 + 1 + error, "postseason_ai": year % 3 + 1}
        for fishery in ("north", "south")
        for model, error in (("near", 0.1), ("far", 0.3))
        for year in range(2010, 2020)
    ]
    results, _ = build(tmp_path, {"indices": rows}, *examples("accuracy"))
    composite = results["accuracy.preseason"].one(fishery="", rank=1)
    assert (composite["model"], composite["MSE"]) == ("near", pytest.approx(2 * 0.1**2))


def test_maturation_rates_and_the_choice_of_a_method(tmp_path):
    rates = [
        {"stock": "my_river", "brood_year": brood, "age": age}
        | {"maturation_rate": (age - 1) * 0.2 + (brood - 1998) * 0.004 + brood % 2 * 0.002}
        for brood in range(1998, 2015)
        for age in (2, 3, 4)
    ]
    first, second, _ = examples("maturation")
    _, tables = build(tmp_path, {"rates": rates}, first)
    # The middle of the last nine complete broods is 2010, and four of the nine are odd.
    expected = 0.2 + 12 * 0.004 + 0.002 * 4 / 9
    assert printed(tables["tbl:maturation"], "my_river")["maturation_rate-2"] == f"{expected:.3f}"
    rates += [{**row, "brood_year": row["brood_year"] - 4} for row in rates[:12]]
    results, _ = build(tmp_path, {"rates": rates}, first, second)
    assert {row["model"] for row in results["wins.methods"].rows} == {"3YA", "9YA", "LTA", "ETS"}


def test_cohorts(tmp_path):
    rows = [
        {"stock": "my_river", "brood_year": 2000, "age": age, "indicator_cohort": cohort}
        | {"indicator_ptf": cohort / 10, "indicator_tr": returned, "aggregate_tr": 100 * returned}
        for age, cohort, returned in ((4, 1000, 400), (5, 450, 405))
    ]
    results, _ = build(tmp_path, {"cohorts": rows}, examples("maturation")[2])
    assert results["cohorts.coast"].one(age=4)["aggregate_cohort"] == pytest.approx(100 * 1000)


def test_a_season_and_its_sources_compared(tmp_path):
    files = simulation().simulate()
    files["broods"] = files.pop("returns")
    for row in (row for rows in files.values() for row in rows):
        if row.get("stock") == "simulated_a":
            row["stock"] = "my_river"
    model, scoring = examples("in-season")
    sections = {"sections": model["sections"] + scoring["sections"]}
    results, tables = build(tmp_path, files, model, scoring, sections, year=2013)
    assert printed(tables["tbl:in_season"], "my_river-Genetic-1-3")["period"] == "July"
    assert {row["model"] for row in results["wins.sources"].rows} == {"Genetic", "Modelled"}
