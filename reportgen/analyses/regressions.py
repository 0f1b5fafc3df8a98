"""Each multiple regression in full: its statistics, diagnostics and record of past forecasts."""

from __future__ import annotations

import math
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtri

from reportgen.analyses.review import issued_for
from reportgen.analyses.study import Study, analysis, notices
from reportgen.data.history import Floats
from reportgen.evaluation.scaled import Scaled
from reportgen.models.distributions import from_log
from reportgen.models.forecast import CannotRun, Request
from reportgen.models.multiple_regression import Design, MultipleRegression
from reportgen.notes import Note, note
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL

RECENT_YEARS = 10
_KEYS = units(text="stock model age")


@dataclass(frozen=True)
class _Use:
    """A regression, with the stocks and ages that it is run on. `stock` names them together."""

    stock: str
    name: str
    model: MultipleRegression
    stocks: tuple[str, ...]
    ages: tuple[str, ...] | None = None

    @property
    def keys(self) -> dict[str, str]:
        return {"stock": self.stock, "model": self.name, "age": "+".join(self.ages or (TOTAL,))}

    def request(self, study: Study, year: int) -> Request:
        history, first = study.history.as_of(year), self.stocks[0]
        stock = history.pooled(self.stocks) if len(self.stocks) > 1 else history.stock(first)
        return Request(history, stock, self.ages or stock.ages)


def _uses(study: Study) -> list[_Use]:
    """Those behind a forecast, and then any other of the spec's that names its own response."""
    totals = {frozenset(stocks): name for _, name, stocks in reversed(list(study.aggregates()))}
    found: list[_Use] = []

    def add(name: str, stocks: tuple[str, ...], ages: tuple[str, ...] | None = None) -> None:
        model = study.catalogue[name := study.catalogue.name(name)]
        if isinstance(model, MultipleRegression):
            whole = stocks[0] if len(stocks) == 1 else totals.get(frozenset(stocks))
            found.append(_Use(whole or "+".join(stocks), name, model, stocks, ages))
        elif isinstance(model, Scaled):
            add(model.total, tuple(model.parts))
            for stock, own in model.parts.items():
                add(own, (stock,))

    for choices in study.choices.values():
        for stock, choice in choices.items():
            for name, ages in choice.models.items():
                add(name, (stock,), None if ages == study.history.ages[stock] else ages)
    for entry in study.spec.models if study.spec.stocks else ():
        model = study.catalogue[entry.id]
        unused = all(use.name != entry.id for use in found)
        if isinstance(model, MultipleRegression) and model.response and unused:
            like = next((use for use in found if use.model.response == model.response), None)
            stocks = like.stocks if like else (study.spec.stocks[0].id,)
            found.append(_Use(like.stock if like else "", entry.id, model, stocks))
    return list({tuple(use.keys.values()): use for use in found}.values())


def _refusal(study: Study, use: _Use) -> Note | None:
    try:
        use.model.predict(use.request(study, study.year))
    except CannotRun as refusal:
        return refusal.reason
    return None


@notices
def not_fitted(study: Study) -> Iterator[tuple[str, Note]]:
    for use in _uses(study):
        if why := _refusal(study, use):
            yield "", note("not_fitted", model=str(use.name), why=why.code, details=dict(why.args))


@analysis
def regressions(study: Study) -> Iterator[Table]:
    rows: dict[str, list[Row]] = defaultdict(list)
    for use in _uses(study):
        if _refusal(study, use) is None:
            with warnings.catch_warnings():
                # An exact fit divides by zero. Those statistics are then reported as missing.
                warnings.simplefilter("ignore")
                for name, row in _findings(study, use):
                    rows[name].append({**use.keys, **row})
    for name, (keys, values) in _TABLES.items() if rows else ():
        yield make_table(name, _KEYS | keys, values, rows[name])


_TABLES = {
    "regression": (
        {},
        units(text="scale", count="observations", year="first_year last_year")
        | units(ratio="multiple_r r_squared", number="adjusted_r_squared standard_error")
        | units(number="durbin_watson normality_p_value constant_variance_p_value")
        | units(fish="p50 low_80 high_80 low_95 high_95 recent_mean", ratio="of_recent_mean")
        | units(count="recent_years", number="forecast_leverage", flag="extrapolates"),
    ),
    "regression_anova": (units(text="source"), units(count="df", number="ss ms f p_value")),
    "regression_terms": (
        units(text="term"),
        units(text="column", count="lag", flag="log")
        | units(number="coefficient standard_error t p_value lower_95 upper_95 vif latest"),
    ),
    "regression_data": (units(year="year", text="term"), units(number="value")),
    "regression_points": (
        units(year="year"),
        units(fish="observed fitted")
        | units(number="residual studentised normal_score leverage cooks_distance"),
    ),
    "track_record": (
        units(year="year"),
        units(fish="observed issued fitted one_step")
        | units(percent="issued_error fitted_error one_step_error"),
    ),
    "track_errors": (
        units(year="first_year"),
        units(year="last_year", count="years")
        | units(percent="issued_error fitted_error one_step_error"),
    ),
}


def _findings(study: Study, use: _Use) -> Iterator[tuple[str, Row]]:
    from scipy.stats import shapiro
    from statsmodels.regression.linear_model import OLS
    from statsmodels.stats.diagnostic import het_breuschpagan

    model, request = use.model, use.request(study, study.year)
    design, forecast = model.design(request), model.predict(request)
    latest, count = model.latest(request, design), len(design.y)
    matrix = np.column_stack((np.ones(count), design.x))
    fit = OLS(design.y, matrix).fit(method="qr")
    influence, new = fit.get_influence(), np.concatenate(([1.0], latest))
    leverage = float(new @ fit.normalized_cov_params @ new)
    steps = np.diff(fit.resid)[np.diff(design.years) == request.stock.step]
    last = int(design.years[-1])
    recent = model.responses(request)[request.stock.years > last - RECENT_YEARS]
    mean = float(np.nanmean(recent))
    sizes = forecast.quantile([0.5, 0.1, 0.9, 0.025, 0.975])
    yield (
        "regression",
        dict(zip(("p50", "low_80", "high_80", "low_95", "high_95"), sizes, strict=True))
        | {"scale": model.scale, "observations": count}
        | {"first_year": design.years[0], "last_year": last}
        | {"multiple_r": np.sqrt(fit.rsquared), "r_squared": fit.rsquared}
        | {"adjusted_r_squared": fit.rsquared_adj, "standard_error": math.sqrt(fit.scale)}
        | {"durbin_watson": steps @ steps / fit.ssr if len(steps) else None}
        | {"normality_p_value": shapiro(fit.resid).pvalue}
        | {"constant_variance_p_value": het_breuschpagan(fit.resid, matrix)[1]}
        | {"recent_mean": mean, "recent_years": np.isfinite(recent).sum()}
        | {"of_recent_mean": forecast.median / mean if mean else None}
        | {"forecast_leverage": leverage}
        | {"extrapolates": leverage > influence.hat_matrix_diag.max()},
    )
    yield from (("regression_anova", row) for row in _anova(fit))
    yield from (("regression_terms", row) for row in _terms(model, design, fit, latest))
    for year, values in zip([*design.years, study.year], [*design.x, latest], strict=True):
        for each, value in zip(model.predictors, values, strict=True):
            yield "regression_data", {"year": year, "term": each.term, "value": value}
    fitted = from_log(fit.fittedvalues) if model.scale == "log" else fit.fittedvalues
    studentised = influence.resid_studentized_internal
    columns = {
        "year": design.years,
        "observed": design.observed,
        "fitted": fitted,
        "residual": fit.resid,
        "studentised": studentised,
        # Blom's plotting positions.
        "normal_score": ndtri((studentised.argsort().argsort() + 0.625) / (count + 0.25)),
        "leverage": influence.hat_matrix_diag,
        "cooks_distance": influence.cooks_distance[0],
    }
    for index in range(count):
        yield "regression_points", {name: values[index] for name, values in columns.items()}
    record = list(_record(study, use, design, fitted))
    yield from (("track_record", row) for row in record)
    yield from (("track_errors", row) for row in _mean_errors(record))


def _anova(fit: Any) -> Iterator[Row]:
    explained = {"df": int(fit.df_model), "ss": fit.ess, "ms": fit.mse_model}
    yield {"source": "regression", **explained, "f": fit.fvalue, "p_value": fit.f_pvalue}
    yield {"source": "residual", "df": int(fit.df_resid), "ss": fit.ssr, "ms": fit.mse_resid}
    yield {"source": "total", "df": int(fit.nobs) - 1, "ss": fit.centered_tss}


def _terms(model: MultipleRegression, design: Design, fit: Any, latest: Floats) -> Iterator[Row]:
    inflation = np.diag(np.linalg.inv(np.atleast_2d(np.corrcoef(design.x, rowvar=False))))
    described: list[Row] = [
        {"term": each.term, "column": each.column, "lag": each.lag, "log": each.log}
        | {"vif": vif, "latest": value}
        for each, vif, value in zip(model.predictors, inflation, latest, strict=True)
    ]
    for n, (low, high) in enumerate(fit.conf_int(0.05)):
        yield {
            **(described[n - 1] if n else {"term": "intercept"}),
            "coefficient": fit.params[n],
            "standard_error": fit.bse[n],
            "t": fit.tvalues[n],
            "p_value": fit.pvalues[n],
            "lower_95": low,
            "upper_95": high,
        }


def _record(study: Study, use: _Use, design: Design, fitted: Floats) -> Iterator[Row]:
    """`fitted` has seen the year that it stands for. `one_step` is refitted on earlier years."""
    scenario = study.spec.all_scenarios[0].id
    for year, came, own in zip(design.years.tolist(), design.observed, fitted, strict=True):
        issued = None if use.ages else issued_for(study, scenario, use.stock, year)
        sizes = {"issued": issued.quantiles[50] if issued else math.nan, "fitted": max(own, 0.0)}
        with suppress(CannotRun):
            sizes["one_step"] = use.model.predict(use.request(study, year)).median
        errors = {f"{name}_error": 100 * (size / came - 1) for name, size in sizes.items() if came}
        yield {"year": year, "observed": came, **sizes, **errors}


def _mean_errors(record: list[Row]) -> Iterator[Row]:
    """Mean absolute percent errors from each year onward, on the years that all kinds share."""

    def has(row: Row, name: str) -> bool:
        return math.isfinite(row.get(name, math.nan))

    kinds = ("issued_error", "fitted_error", "one_step_error")
    names = [name for name in kinds if any(has(row, name) for row in record)]
    shared = [row for row in record if all(has(row, name) for name in names)]
    for start, first in enumerate(shared):
        rows = shared[start:]
        yield {
            "first_year": first["year"],
            "last_year": rows[-1]["year"],
            "years": len(rows),
            **{name: np.mean([abs(row[name]) for row in rows]) for name in names},
        }
