"""The example against Hyun et al. (2013)."""

from collections import Counter

import pytest

from reportgen.document.blocks import Figure, Table
from reportgen.document.inlines import plain
from tests.chinook.building import blocks_of, example, printed, simulation, tables_of
from tests.support import PUBLISHED, ROOT, read_rows

FORECASTS = read_rows(PUBLISHED / "seak-inseason/forecasts.csv")


@pytest.fixture(scope="module")
def results():
    return example("seak-inseason-2013")


@pytest.fixture(scope="module")
def blocks(results):
    return blocks_of(results)


def keys(row):
    return {name: row[name] for name in ("stock", "age", "period")}


def test_the_arithmetic_of_all_416_rows(results):
    rows = [row for row in FORECASTS if row["forecast"]]
    assert len(rows) == 416
    for row in rows:
        ours = results["errors.printed"].one(
            **keys(row), model=row["method"], year=int(row["year"])
        )
        tolerance, reach = float(row["tolerance"]), float(row["up"]) - float(row["forecast"])
        assert ours["percent_error"] == pytest.approx(float(row["error_pct"]), abs=0.1), row
        assert ours["mse"] == pytest.approx(float(row["mse"]), rel=tolerance), row
        limits = [float(row["low"]), float(row["up"])]
        assert [ours["low"], ours["high"]] == pytest.approx(limits, abs=tolerance * reach), row
        assert ours["covered"] == bool(int(row["cover"])), row


def test_coverage(results):
    found = {
        row["model"]: (row["covered"], row["intervals"]) for row in results["wins.printed"].rows
    }
    assert found == {"psc_model": (211, 218), "gsi": (171, 198)}


def test_gsi_is_better_in_16_of_44(results):
    gsi = results["wins.printed"].one(model="gsi")
    assert (gsi["wins"], gsi["groups"]) == (16, 44)
    assert results["wins.shared"].one(model="gsi")["wins"] == 15
    for row in read_rows(PUBLISHED / "seak-inseason/better_method.csv"):
        best = results["accuracy.printed"].one(**keys(row), rank=1)["model"]
        assert (best == row["better_method"]) == (row["reproducible"] == "yes"), row


def test_the_16_appendix_tables_hold_the_printed_rows(blocks):
    tables = [t for name, t in tables_of(blocks).items() if name.startswith("tbl:forecast_details")]
    counts = Counter(int(row["appendix_table"]) for row in FORECASTS)
    assert [len(table.rows) for table in tables] == [counts[n] for n in range(1, 17)]
    first = printed(tables[0], "3-1-2004")
    assert [first[name] for name in ("forecast", "percent_error", "low", "covered")] == [
        "3,681", "−47.0", "635", "no",
    ]  # fmt: skip


def test_the_simulation_is_labelled_wherever_it_appears(results, blocks):
    (section,) = (block for block in blocks if getattr(block, "id", "") == "sec:simulated")
    shown = [
        b
        for inner in section.blocks
        for b in getattr(inner, "blocks", ())
        if isinstance(b, Table | Figure)
    ]
    assert len(shown) == 4
    assert all("simulated" in plain(block.caption).lower() for block in shown)
    for name in ("forecasts", "in_season"):
        assert all("simulated" in row["stock"] for row in results[name].rows)


def test_the_shipped_simulation_is_the_scripts(tmp_path):
    simulation().write(tmp_path)
    shipped = ROOT / "data/simulated-fishery"
    assert {f.name: read_rows(f) for f in tmp_path.iterdir()} == {
        f.name: read_rows(f) for f in shipped.glob("*.csv")
    }
