"""However little there is to go on, the report says only what the data bear out."""

import re

import pytest

from reportgen.jobs.build import make_report
from reportgen.jobs.inputs import open_spec, worded_warnings
from reportgen.progress import silent
from tests.starting.starting import init_rows
from tests.support import run, simulated_broods

AGES = (3, 4, 5)


def reported(tmp_path, rows, *options):
    """The total forecast, the prose of every default section, and the warnings."""
    path = init_rows(tmp_path, rows, *options)
    spec = open_spec(path)
    assert spec.year == 2020
    results = make_report(path, spec, silent).results
    [total] = results["forecasts"].where(level="stock", age="total")
    prose = " ".join("".join(each.text for each in passage.runs) for passage in results.prose)
    assert not re.search(r"\b(nan|None|inf)\b", prose)
    return total, prose, " ".join(worded_warnings(spec, results["notes"]))


def returns_of(rows):
    by_year = {}
    for row in rows:
        for age in AGES:
            year = row["brood_year"] + age
            by_year[year] = by_year.get(year, 0) + (row[f"age_{age}"] or 0)
    return [{"year": year, "run": by_year[year]} for year in range(2005, 2020)]


def with_returns(rows, years, count):
    for row in rows:
        row |= {f"age_{age}": count for age in AGES if row["brood_year"] + age in years}
    return rows


def test_no_spawners(tmp_path):
    rows = simulated_broods(first=2000)
    rows = [{k: v for k, v in row.items() if k not in ("spawners", "juveniles")} for row in rows]
    total, prose, _ = reported(tmp_path, rows)
    assert 0 < total["p10"] < total["p50"] < total["p90"]
    assert "recruits per spawner" not in prose


def test_no_ages(tmp_path):
    rows = returns_of(simulated_broods(first=2000))
    total, prose, _ = reported(tmp_path, rows)
    assert min(row["run"] for row in rows) < total["p50"] < max(row["run"] for row in rows)
    assert "no breakdown by age" in prose


def test_five_years(tmp_path):
    total, prose, warnings = reported(tmp_path, simulated_broods()[-5:])
    assert total["p50"] > 0
    assert total["p10"] is total["p90"] is None
    assert "too few" in prose
    assert "too few" in warnings
    assert "leave older fish out" in warnings


def test_a_stock_that_went_to_zero(tmp_path):
    rows = with_returns(simulated_broods(first=1995), range(2012, 2020), 0)
    rows = [
        row | {"spawners": 0, "juveniles": 0} if row["brood_year"] >= 2012 else row for row in rows
    ]
    total, prose, warnings = reported(tmp_path, rows)
    assert "0 to 0" not in prose
    assert "The return fell inside" in prose
    assert total["p50"] == 0
    assert re.search("(?i)zero|no fish", warnings)


def test_a_missing_latest_year(tmp_path):
    rows = with_returns(simulated_broods(first=2000), [2019], "")
    total, prose, warnings = reported(tmp_path, rows)
    assert total["p50"] > 0
    assert "The 2019 return is missing" in warnings
    assert "The 2019 return is missing" in prose


@pytest.mark.parametrize("command", ["forecast", "check"])
def test_spawners_alone_give_no_forecast(tmp_path, command):
    rows = [{"brood_year": year, "spawners": 5000} for year in range(2000, 2020)]
    result = run(command, init_rows(tmp_path, rows))
    assert (result.exit_code, "no model can forecast" in result.stderr) == (2, True)
