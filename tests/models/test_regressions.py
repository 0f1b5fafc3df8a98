"""Our closed forms against statsmodels, numerical integration and simulation."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats

from reportgen.errors import ReportgenError
from reportgen.models import regression
from reportgen.models.distributions import log_t
from tests.support import simulated_broods, study_of, write_spec

LEVELS = np.array([0.1, 0.25, 0.5, 0.75, 0.9])


def one_age(seed, first=1985, b=1 / 60_000, drift=0.0):
    random, level, rows = np.random.default_rng(seed), 1.5, []
    for brood in range(first, 2020):
        spawners, level = 20_000 * random.lognormal(0, 0.6), level + random.normal(0, drift)
        recruits = spawners * np.exp(level - b * spawners + random.normal(0, 0.5))
        row = {"stock": "creek", "brood_year": brood, "spawners": spawners}
        rows.append(row | {"age_4": recruits if brood < 2016 else ""})
    return rows


def fitted(tmp_path, rows, model):
    stocks = [{"id": "creek", "ages": [4], "model": model}]
    forecast = study_of(write_spec(tmp_path, rows, stocks=stocks)).record.forecast("creek", model)
    spawners = np.array([row["spawners"] for row in rows])
    return forecast, spawners[:-3], np.array([row["age_4"] for row in rows[:-4]])


def ols_quantiles(y, x):
    """The last row of x is the one to predict."""
    result = sm.OLS(y, sm.add_constant(x)[:-1]).fit()
    ahead = result.get_prediction(sm.add_constant(x)[-1:])
    (p10, p90), (p25, p75) = (ahead.conf_int(obs=True, alpha=a)[0] for a in (0.2, 0.5))
    return np.array([p10, p25, ahead.predicted_mean[0], p75, p90]), result


def test_nlsresc_agrees_with_statsmodels(tmp_path):
    forecast, s, r = fitted(tmp_path, one_age(1), "NLSRESC")
    logs, result = ols_quantiles(np.log(r / s[:-1]), s)
    assert forecast.total.quantile(LEVELS) == pytest.approx(s[-1] * np.exp(logs))
    a, b, sigma = forecast.fits[0].parameters()
    assert (a.estimate, -b.estimate) == pytest.approx(result.params)
    assert (a.error, b.error) == pytest.approx(result.bse)
    assert sigma.estimate == pytest.approx(np.sqrt(result.scale))


def test_power_agrees_with_statsmodels(tmp_path):
    forecast, s, r = fitted(tmp_path, one_age(2), "Power")
    logs, _ = ols_quantiles(np.log(r), np.log(s))
    assert forecast.total.quantile(LEVELS) == pytest.approx(np.exp(logs))


def test_larkin_agrees_with_statsmodels(tmp_path):
    forecast, s, r = fitted(tmp_path, one_age(3), "Larkin")
    x = np.column_stack([s[3 - lag : len(s) - lag] for lag in range(4)])
    logs, result = ols_quantiles(np.log(r / s[:-1])[3:], x)
    assert forecast.total.quantile(LEVELS) == pytest.approx(s[-1] * np.exp(logs))
    slopes = [-each.estimate for each in forecast.fits[0].parameters()[1:5]]
    assert slopes == pytest.approx(result.params[1:])


@pytest.mark.parametrize("b", [1 / 60_000, 0, -1 / 100_000])
def test_ricker_agrees_with_numerical_integration(tmp_path, b):
    """Over a grid of a, b >= 0 and ln sigma, each with a flat prior."""
    forecast, s, r = fitted(tmp_path, one_age(4, first=2004, b=b), "Ricker")
    y, x = np.log(r / s[:-1]), (s - s[:-1].mean()) / s[:-1].std()
    a, slope, sigma = np.meshgrid(
        y.mean() + np.linspace(-1.5, 1.5, 61),
        (np.arange(200) + 0.5) * 1.5 / 200,
        np.exp(np.linspace(-2, 1, 61)),
        sparse=True,
    )
    squares = sum((each - a + slope * at) ** 2 for each, at in zip(y, x[:-1], strict=True))
    posterior = sigma ** -len(y) * np.exp(-squares / (2 * sigma**2))
    for level, size in zip(LEVELS, forecast.total.quantile(LEVELS), strict=True):
        below = stats.norm.cdf(np.log(size / s[-1]), a - slope * x[-1], sigma)
        assert (posterior * below).sum() / posterior.sum() == pytest.approx(level, abs=0.001)


def test_the_kalman_filter_agrees_with_a_state_space_model(tmp_path):
    forecast, s, r = fitted(tmp_path, one_age(5, first=1960, drift=0.25), "KF")
    y, x = np.log(r / s[:-1]), s / 1e4
    model = sm.tsa.UnobservedComponents(
        y, "local level", exog=x[:-1], mle_regression=False, use_exact_diffuse=True
    )
    theirs = model.fit(disp=False, method="nm", maxiter=2000, xtol=1e-8, ftol=1e-10)
    ours = regression.fit(y, x[:-1, None], np.arange(len(y), dtype=float))
    assert ours.signal_to_noise == pytest.approx(theirs.params[1] / theirs.params[0], rel=0.01)
    assert ours.log_likelihood == pytest.approx(theirs.llf, abs=1e-4)
    ahead = theirs.get_forecast(1, exog=x[-1:])
    logs = ahead.predicted_mean[0] + ahead.se_mean[0] * stats.t.ppf(LEVELS, len(y) - 2)
    assert forecast.total.quantile(LEVELS) == pytest.approx(s[-1] * np.exp(logs), rel=0.002)


@pytest.mark.parametrize("form", ["NLSRESC", "Power", "Ricker"])
def test_80_percent_intervals_cover_78_to_82_percent(form):
    random, trials, covered = np.random.default_rng(6), 5000, 0
    for _ in range(trials):
        s = random.lognormal(0, 0.6, 16)
        x = (np.log(s) if form == "Power" else s)[:, None]
        y = 1.5 + (0.7 if form == "Power" else -0.4) * x[:, 0] + random.normal(0, 0.5, 16)
        result = regression.fit(y[:-1], x[:-1])
        if form == "Ricker":
            distribution = result.predict_with_falling_slope(x[-1], 0.0)
        else:
            distribution = log_t(*result.predict(x[-1]), result.df)
        covered += 0.1 <= distribution.cdf(np.exp(y[-1])) <= 0.9
    assert 0.78 <= covered / trials <= 0.82


def test_too_few_broods_give_a_median_and_no_interval(tmp_path):
    forecast, s, r = fitted(tmp_path, one_age(7, first=2014), "NLSRESC")
    line = np.polyfit(s[:2], np.log(r / s[:2]), 1)
    assert forecast.total.median == pytest.approx(s[-1] * np.exp(np.polyval(line, s[-1])))
    assert not forecast.total.has_range


def test_ages_share_one_residual(tmp_path):
    forecast = study_of(write_spec(tmp_path, simulated_broods())).record.forecast("creek", "Power")
    summed = sum(part.quantile(LEVELS) for part in forecast.ages.values())
    assert forecast.total.quantile(LEVELS) == pytest.approx(summed)


@pytest.mark.parametrize("base", ["Power", "NLSIB"])
def test_a_signal_to_noise_ratio_is_refused_where_nothing_drifts(tmp_path, base):
    spec = write_spec(tmp_path, models=[{"id": "Mine", "base": base, "signal_to_noise": 0.1}])
    with pytest.raises(ReportgenError, match='"signal_to_noise" needs "drift: true"'):
        study_of(spec)
