"""Grant and MacDonald (2012), from today's revised data."""

import json
import re
from decimal import Decimal

import numpy as np
import pytest
import statsmodels.api as sm

from reportgen.analyses.forecasts import forecast_table
from reportgen.analyses.productivity import productivity
from reportgen.evaluation.scores import mean_ranks, ranks
from reportgen.language.numbers import to_places
from tests.support import EXAMPLES, PUBLISHED, ROOT, read_rows, study_of

FOLDER = PUBLISHED / "fraser-2011"
LEVELS = (10, 25, 50, 75, 90)


@pytest.fixture(scope="module")
def study(agency):
    return study_of(EXAMPLES / "fraser-2011.yaml")


def test_biological_models(study):
    ratios = []
    for row in read_rows(FOLDER / "biological_models.csv"):
        name = study.catalogue.name("-".join(filter(None, (row["form"], row["covariate"]))))
        ours = study.record.forecast(row["stock"], name).total.quantile(np.array(LEVELS) / 100)
        ratios.append(ours / [float(row[f"p{level}"]) for level in LEVELS])
    ratios = np.array(ratios)
    assert len(ratios) == 48
    assert (abs(ratios[:, 2] - 1) <= 0.25).sum() >= 42
    assert np.median(ratios, axis=0) == pytest.approx(1, abs=0.15)


def test_recent_productivities(study):
    table = next(iter(productivity(study)))
    matches = [
        to_places(
            table.one(stock=row["stock"], period=period.replace("_", "-"))["value"],
            len(row[period].partition(".")[2]),
        )
        == Decimal(row[period])
        for row in read_rows(FOLDER / "productivity.csv")
        for period in ("1997_2004", "2001_2004")
    ]
    assert len(matches) == 38
    assert sum(matches) >= 32


def test_overall_ranks_follow_from_the_printed_ranks():
    rows = read_rows(FOLDER / "ranks.csv")
    assert len(rows) == 36
    for stock in {row["stock"] for row in rows}:
        own = {row["model"]: row for row in rows if row["stock"] == stock}
        printed = [
            {model: int(row[f"rank_{measure}"]) for model, row in own.items()}
            for measure in ("mre", "mae", "mpe", "rmse")
        ]
        assert ranks(mean_ranks(printed)) == {m: int(r["rank_overall"]) for m, r in own.items()}


@pytest.mark.parametrize(("scenario", "printed"), [("long_term", 4_627_000), ("recent", 3_177_000)])
def test_summed_sockeye_medians(study, scenario, printed):
    rows = forecast_table(study).where(scenario=scenario, level="stock", age="total")
    assert len(rows) == 26
    assert sum(r["p50"] for r in rows if r["stock"] != "pink") == pytest.approx(printed, rel=0.2)


def test_a_covariate_has_the_lag_of_its_brood(study):
    stock = study.record.history.stock("chilko")
    assert stock.at(study.record.history.covariate("PDO"), 2007) == pytest.approx(-1.332)


def test_naive_models_as_printed(study):
    def median(stock, model):
        return study.record.forecast(stock, model).total.median

    assert median("stellako", "TSA") == pytest.approx(462_000, rel=0.03)
    assert median("seymour", "RS4yr") == pytest.approx(42_000, rel=0.1)


def test_an_excluded_count_predicts_its_own_brood_with_a_warning(study):
    forecast = study.choices["long_term"]["misc_early_shuswap"].forecast
    assert "excluded_predictor" in {note.code for note in forecast.notes}


def test_pink_fry_and_salinity(agency, tmp_path):
    """The fry model agrees with statsmodels on the shared files."""
    table = read_rows(agency / "fraser/fraser_pink_grant2014_table1.csv")
    fry, returned = "fry_from_this_brood", "total_return_this_year"
    by_year = {int(row["year"]): row for row in table}
    covariates = agency / "fraser/GENERATED_COVARS_DFOFraserRiverForecasts.csv"
    lines = [line for line in covariates.read_text().splitlines() if not line.startswith("#")]
    header, *body = (line.replace('"', "").split(",") for line in lines)
    salinity = {int(r[0]): r[header.index("SSSIndexJulToSep")] for r in body}
    broods = [b for b in sorted(by_year) if b <= 2009 and by_year[b][fry]]
    recruits = {b: float(by_year[b + 2][returned]) for b in broods[:-1]}
    (tmp_path / "pink.csv").write_text(
        "stock,brood_year,juveniles,age_2\n"
        + "".join(f"pink,{b},{float(by_year[b][fry])},{recruits.get(b, '')}\n" for b in broods)
    )
    spec = {
        "format": 1,
        "report": {"id": "pink", "year": 2011, "title": "Pink"},
        "data": [
            {"kind": "broods", "file": "pink.csv"},
            {"kind": "covariates", "file": str(covariates), "columns": {"year": "Year"}}
            | {"series": ["SSSIndexJulToSep"]},
        ],
        "covariates": {"SSS": {"columns": ["SSSIndexJulToSep"], "lag": 1}},
        "models": [{"id": "fry", "base": "Power-juv", "covariates": ["SSS"]}],
        "stocks": [{"id": "pink", "ages": [2], "cycle": 2, "model": "fry"}],
    }
    (tmp_path / "pink.yaml").write_text(json.dumps(spec))
    x = np.array([[1, np.log(float(by_year[b][fry])), float(salinity[b + 1])] for b in broods])
    fitted = sm.OLS(np.log(list(recruits.values())), x[:-1]).fit()
    ours = study_of(tmp_path / "pink.yaml").record.forecast("pink", "fry").total.median
    assert ours == pytest.approx(np.exp(fitted.predict(x[-1]))[0])
    assert ours == pytest.approx(22.3e6, rel=0.05), "an independent recomputation gave this"


@pytest.mark.parametrize("year", [2000])
def test_other_years_can_be_forecast(agency, year):
    totals = study_of(EXAMPLES / "fraser.yaml", year).totals["recent"]
    sockeye = next(each for each in totals if each.id == "sockeye")
    assert len(sockeye.members) >= 19
    assert 1e6 < sockeye.distribution.median < 5e7


def test_the_engine_names_no_fraser_stock():
    names = [row["stock"].replace("_", "[ _]") for row in read_rows(FOLDER / "productivity.csv")]
    pattern = re.compile(rf"\b({'|'.join(names)}|fraser)\b", re.IGNORECASE)
    assert not [
        p for p in (ROOT / "reportgen").rglob("*.py") if pattern.search(p.read_text("utf-8"))
    ]
