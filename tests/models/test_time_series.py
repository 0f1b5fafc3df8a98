import warnings

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.exponential_smoothing.ets import ETSModel

from tests.support import study_of, write_rows, write_spec


def series(seed=3):
    random, logs = np.random.default_rng(seed), [0.0]
    for _ in range(39):
        logs.append(0.7 * logs[-1] + random.normal(0, 0.3))
    return 50_000 * np.exp(logs)


def forecast(tmp_path, sizes, **model):
    spec = write_spec(
        tmp_path,
        data=[{"kind": "returns", "file": "returns.csv"}],
        models=[{"id": "mine", **model}],
        stocks=[{"id": "creek", "model": "mine"}],
    )
    rows = [{"stock": "creek", "year": y, "total_return": n} for y, n in enumerate(sizes, 1980)]
    write_rows(tmp_path / "returns.csv", rows)
    return study_of(spec).record.forecast("creek", "mine")


def test_arima_agrees_with_statsmodels(tmp_path):
    ahead = ARIMA(np.log(series()), order=(1, 0, 0)).fit().get_forecast(1)
    ours = forecast(tmp_path, series(), base="ARIMA", order=[1, 0, 0]).total
    assert ours.quantile([0.1, 0.9]) == pytest.approx(
        np.exp(ahead.conf_int(alpha=0.2)[0]), rel=0.002
    )


def test_ets_agrees_with_statsmodels(tmp_path):
    with warnings.catch_warnings(action="ignore"):
        result = ETSModel(pd.Series(np.log(series()))).fit(disp=False)
    ours = forecast(tmp_path, series(), base="ETS")
    assert [note.args["form"] for note in ours.notes] == ["ETS(A,N,N)"]
    assert ours.total.median == pytest.approx(np.exp(result.forecast(1).iloc[0]), rel=0.002)


def test_box_cox_takes_the_most_likely_exponent(tmp_path):
    sizes = np.random.default_rng(5).permutation(
        stats.norm.ppf(np.arange(1, 41) / 41, 100, 30) ** 2
    )
    ours = forecast(tmp_path, sizes, base="ARIMA", order=[0, 0, 0], transform="box-cox")
    exponent = ours.fits[0].parameters()[-1]
    assert 0 < stats.boxcox_normmax(sizes, method="mle") < 1
    assert exponent.estimate == pytest.approx(stats.boxcox_normmax(sizes, method="mle"), abs=0.03)


def test_ets_says_why_it_cannot_bridge_a_gap(tmp_path):
    sizes = [*series()[:20], "", *series()[21:]]
    assert forecast(tmp_path, sizes, base="ETS").code == "has_gaps"
