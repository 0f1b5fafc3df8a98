"""The example against Bosch (2008)."""

import pytest

from tests.chinook.building import blocks_of, example, printed, prose_of, results_of, tables_of
from tests.support import EXAMPLES, PUBLISHED, ROOT, read_rows

SPEC = EXAMPLES / "yakima-2009.yaml"


@pytest.fixture(scope="module")
def results():
    return example("yakima-2009")


def published(name):
    return [r for r in read_rows(PUBLISHED / f"yakima/{name}.csv") if r["reproducible"] == "yes"]


def as_printed(row):
    return pytest.approx(float(row["value"]), abs=float(row["tolerance"]) + 1e-9)


def test_all_38_regression_statistics(results):
    model = dict(results["regression"].one(model="Adults"))
    for row in results["regression_anova"].where(model="Adults"):
        model |= {f"{name}_{row['source']}": row[name] for name in ("df", "ss", "ms")}
        if row["source"] == "regression":
            model |= {"f": row["f"], "f_p_value": row["p_value"]}
    terms = {
        r["column"] or "intercept": r for r in results["regression_terms"].where(model="Adults")
    }
    rows = published("regression_statistics")
    assert len(rows) == 38
    for row in rows:
        assert (terms | {"model": model})[row["term"]][row["statistic"]] == as_printed(row), row


def test_the_stocks_add_up_to_the_regression_and_its_range(results):
    total, fit = results["forecasts"].one(level="all"), results["regression"].one(model="Adults")
    assert round(total["p50"]) == 15_917
    assert [total["p10"], total["p90"]] == pytest.approx([fit["low_80"], fit["high_80"]])
    stocks = results["forecasts"].where(level="stock", age="total")
    assert sum(row["p50"] for row in stocks) == pytest.approx(total["p50"])


def test_the_fit_flatters_the_model(results):
    errors = results["track_errors"].one(model="Adults", first_year=2001)
    assert errors["years"] == 8
    kinds = ("issued", "fitted", "one_step")
    assert [round(errors[f"{kind}_error"], 1) for kind in kinds] == [40.5, 24.9, 41.0]


def test_headline_numbers(results):
    fit, errors = results["regression"].one(model="Adults"), results["track_errors"]
    recent, every = (errors.one(model="Adults", first_year=year) for year in (2001, 1997))
    ours = {
        "mean_adult_return_1999_2008": fit["recent_mean"],
        "forecast_pct_of_mean": 100 * fit["of_recent_mean"],
        "new_model_error_pct_2001_2008": recent["fitted_error"],
        "former_model_error_pct_2001_2008": recent["issued_error"],
        "past_error_pct_1997_2008": every["issued_error"],
    }
    assert ours == {row["quantity"]: as_printed(row) for row in published("headline_numbers")}


def test_past_errors_are_the_printed_ones_but_for_its_rounded_returns(results):
    rounded = {
        r["year"]: float(r["actual"]) for r in read_rows(ROOT / "data/yakima/past_forecasts.csv")
    }
    for row in published("past_forecast_errors"):
        ours = results["track_record"].one(model="Adults", year=int(row["year"]))
        ratio = (1 + ours["issued_error"] / 100) * ours["observed"] / rounded[row["year"]]
        assert 100 * (ratio - 1) == as_printed(row)


@pytest.mark.parametrize(("name", "count"), [("brood_totals", 100), ("aggregate_brood_table", 140)])
def test_brood_tables(results, name, count):
    rows = published(name)
    assert len(rows) == count
    for row in rows:
        ours = results["brood_returns"].one(
            stock=row.get("stock", "all_natural"), brood_year=int(row["brood_year"])
        )
        assert ours[row["quantity"]] == as_printed(row), row


def test_the_reconstruction_gives_the_printed_totals(results):
    assert [row["outcome"] for row in results["checks.run"].rows] == ["agrees"] * 26 * 5
    naches = results["checks.run"].one(year=1983, derived_column="escapement_naches")
    assert naches["derived"] == pytest.approx(83 * 1007 / 360)


def test_the_hatchery_is_forecast_by_its_mean_cohort_ratio(results):
    jacks = [741, 1242, 134, 1103, 396, 345, 121, 805]
    adults = [7753, 7939, 714, 3647, 845, 1886, 800, 3093]
    ratio = sum(a / j for a, j in zip(adults, jacks, strict=True)) / 8
    assert results["scaling"].one(stock="cesrf", age="4")["unscaled"] == pytest.approx(1305 * ratio)


def test_the_memo_prints_its_findings(results):
    blocks = blocks_of(results)
    assert "The forecast for 2009 is 15,920 adult" in prose_of(blocks)
    tables = tables_of(blocks)
    assert printed(tables["tbl:track_record"], "mean-2001")["one_step_error"] == "41.0"
    assert printed(tables["tbl:brood_tables-cesrf"], "1997")["returns_per_spawner"] == "33.22"
    assert any("no count at Roza Dam" in str(note) for _, note in tables["tbl:run"].lettered)


def test_an_earlier_year_sees_none_of_the_later_data(results):
    earlier = results_of(SPEC, 2006)
    hindcast = results["track_record"].one(model="Adults", year=2006)["one_step"]
    assert earlier["forecasts"].one(level="all")["p50"] == pytest.approx(hindcast)
    assert tables_of(blocks_of(earlier))["tbl:run"].rows[-1].key == "2005"
