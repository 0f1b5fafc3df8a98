"""Wood et al. (1997): every figure that can be reproduced, on its own vintage of the data."""

from functools import cache

import numpy as np
import pytest

import reportgen
from reportgen.analyses.relationships import relationships
from reportgen.evaluation.scores import Hindcasts, score
from tests.support import EXAMPLES, PUBLISHED, read_rows, study_of

FOLDER = PUBLISHED / "northern-bc"
pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")


def reproducible(name):
    return [row for row in read_rows(FOLDER / name) if row["reproducible"] == "yes"]


def cases(name, *keys):
    rows = reproducible(name)
    return pytest.mark.parametrize("row", rows, ids=["-".join(r[k] for k in keys) for r in rows])


@cache
def hindcasts(vintage):
    found = reportgen.hindcast(FOLDER / f"{vintage}.yaml", years=(1950, 1996), all_models=True)
    totals = found[(found.level == "stock") & (found.age == "total")]
    return {(r.stock, r.model.split("-")[0], r.year): r.p50 for r in totals.itertuples()}


@cache
def returns(vintage):
    study = study_of(FOLDER / f"{vintage}.yaml", 1997)
    return {
        (stock.id, year): size
        for stock in study.stocks()
        for year, size in zip(stock.years, stock.total_returns(), strict=True)
    }


@cache
def forecasts(vintage):
    spec = (
        EXAMPLES / "northern-bc-1997.yaml" if vintage == "current" else FOLDER / f"{vintage}.yaml"
    )
    found = reportgen.forecast(spec)
    return found[found.age == "total"].set_index("stock")


def near(row, column):
    return pytest.approx(float(row[column]), rel=float(row["tolerance"]))


def test_the_published_tables_are_whole():
    counts = [len(reproducible(f"{n}.csv")) for n in ("retrospective", "forecasts_1997", "scores")]
    assert counts == [335, 22, 110]


@cases("retrospective.csv", "stock", "model", "year")
def test_hindcast(row):
    key = row["stock"], row["model"], int(row["year"])
    assert hindcasts(row["vintage"])[key] == near(row, "forecast")


@cases("forecasts_1997.csv", "stock", "exceedance_percent")
def test_forecast(row):
    ours = forecasts(row["vintage"]).loc[row["stock"]]
    assert ours.model == row["model"]
    assert ours[f"p{100 - int(row['exceedance_percent'])}"] == near(row, "forecast")


@cases("scores.csv", "stock", "period", "model", "metric")
def test_score(row):
    """On every year of its span, or else on those that the appendix printed a hindcast for."""
    stock, model = row["stock"], row["model"]
    years = list(range(int(row["first_year"]), int(row["last_year"]) + 1))
    if len(years) > int(row["n_years"]):
        own = (r for r in read_rows(FOLDER / "retrospective.csv") if r["model"] == model)
        years = [int(r["year"]) for r in own if r["stock"] == stock and int(r["year"]) in years]
    assert len(years) == int(row["n_years"])
    past = Hindcasts(
        np.array(years),
        np.array([hindcasts("as_of_1995")[stock, model, year] for year in years]),
        np.array([returns(row["observed_vintage"])[stock, year] for year in years]),
    )
    assert score(past, row["metric"]) == near(row, "value")


@cases("review_1996.csv", "stock", "quantity")
def test_review_of_1996(row):
    median = hindcasts("as_of_1995")[row["stock"], row["model"], 1996]
    came = returns("current")[row["stock"], 1996]
    ours = {"actual_return": came, "deviation": came - median}.get(row["quantity"], median)
    if row["stock"] == "long" and row["model"] == "AVGCY":
        ours = hindcasts("current")["long", "AVGCY", 1996]
    assert ours == near(row, "value")


@cases("correlations.csv", "relation", "stock")
def test_correlation(row):
    spec = FOLDER / f"{row['vintage']}.yaml"
    if row["vintage"] == "current":
        spec = EXAMPLES / "northern-bc-1997.yaml"
    tables = {table.name: table for table in relationships(study_of(spec))}
    if row["relation"] == "log_return":
        one, other = sorted((row["stock"], row["other_stock"]))
        found = tables["correlations"].one(relation="log_return", stock=one, other=other)
    else:
        found = tables["fits"].one(stock=row["stock"], relation=f"sibling:{row['relation'][-1]}")
    assert f"{found['first_year']}-{found['last_year']}" == row["years"]
    assert found[row["statistic"]] == near(row, "value")
