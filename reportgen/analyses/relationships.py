"""Stock-recruit and sibling fits to look at, and correlations between stocks."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

import numpy as np

from reportgen.analyses.study import Study, analysis
from reportgen.data.history import StockRecord
from reportgen.models.distributions import t_cdf
from reportgen.models.forecast import CannotRun, Fit, Request, zero_stand_in
from reportgen.models.sibling import Sibling
from reportgen.models.stock_recruit import Ricker, StockRecruit
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import total_age
from reportgen.spec.schema import LEVELS

FEWEST_POINTS = 5
_KEYS = units(text="stock relation")


def _fits(study: Study, stock: StockRecord) -> Iterator[tuple[str, str, Fit]]:
    """The stock's own stock-recruit model if it has one, else Ricker's; then log-log siblings."""
    choice = next(iter(study.choices.values()))[stock.id]
    own = {n: m for n in choice.models if isinstance(m := study.catalogue[n], StockRecruit)}
    usual = Ricker(positive_b=False, predictor=stock.settings.productivity_per)
    default = "NLSRESC" if usual.predictor == "spawners" else "NLSRJUV"
    name, model = next(iter(own.items()), (default, usual))
    request = Request(study.record.history, stock, stock.ages)
    if stock.main_age:
        line = stock.year - total_age(stock.main_age)
        with suppress(CannotRun):
            model.fit(request, stock.ages, stock.last_complete_brood(stock.ages), line)
            yield "stock_recruit", name, request.fits[-1]
    for age in stock.ages:
        with suppress(CannotRun):
            yield f"sibling:{age}", "NLSIB", Sibling().relationship(request, age)


@analysis
def relationships(study: Study) -> Iterator[Table]:
    summaries: list[Row] = []
    points: list[Row] = []
    curves: list[Row] = []
    residuals: dict[str, Mapping[int, float]] = {}
    for stock in study.stocks():
        for relation, model, fit in _fits(study, stock):
            if (scatter := fit.scatter) is None or len(fit.years) < FEWEST_POINTS:
                continue
            keys, fitted = {"stock": stock.id, "relation": relation}, scatter.fitted()
            left = np.log(np.where(scatter.y > 0, scatter.y, zero_stand_in(scatter.y)) / fitted)
            spread = float(scatter.response.var())
            summaries.append(
                {**keys, "model": model, "predictor": scatter.predictor, "points": len(left)}
                | {"first_year": fit.years[0], "last_year": fit.years[-1]}
                | {"r_squared": 1 - float((left**2).mean()) / spread if spread else None}
                | {f"residual_p{level}": np.percentile(left, level) for level in LEVELS}
            )
            points += (
                {**keys, "brood_year": year, "x": x, "y": y, "residual": residual}
                for year, x, y, residual in zip(fit.years, scatter.x, scatter.y, left, strict=True)
            )
            low, high = scatter.x[scatter.x > 0].min(), scatter.x.max()
            along = np.linspace(math.sqrt(low), math.sqrt(high), 24) ** 2
            curves += (
                {**keys, "step": step, "x": x, "y": y}
                for step, (x, y) in enumerate(zip(along, scatter.curve(along), strict=True))
            )
            if relation == "stock_recruit":
                residuals[stock.id] = dict(zip(fit.years.tolist(), left.tolist(), strict=True))
    yield make_table(
        "fits",
        _KEYS,
        units(
            text="model predictor", count="points", year="first_year last_year", ratio="r_squared"
        )
        | {f"residual_p{level}": "number" for level in LEVELS},
        summaries,
    )
    yield make_table(
        "fit_points", _KEYS | units(year="brood_year"), units(fish="x y", number="residual"), points
    )
    yield make_table("fit_curves", _KEYS | units(count="step"), units(fish="x y"), curves)
    returns = {stock.id: _log_returns(stock) for stock in study.stocks()}
    yield make_table(
        "correlations",
        units(text="relation stock other"),
        units(text="species", ratio="r", probability="p", flag="significant")
        | units(count="years", year="first_year last_year"),
        (
            {"relation": relation, "species": species, **row}
            for relation, series in (("log_return", returns), ("residual", residuals))
            for species, stocks in study.spec.species.items()
            for row in _correlations({stock: series[stock] for stock in stocks if stock in series})
        ),
    )


def _log_returns(stock: StockRecord) -> dict[int, float]:
    returns = stock.total_returns()
    positive = np.where(returns == 0, zero_stand_in(returns), returns)
    chosen = np.isfinite(positive) & (stock.years % stock.step == stock.year % stock.step)
    return dict(zip(stock.years[chosen].tolist(), np.log(positive[chosen]).tolist(), strict=True))


def _correlations(series: Mapping[str, Mapping[int, float]]) -> list[Row]:
    """Pearson's r on shared years. Significance is at 5%, with Bonferroni's correction."""
    rows = []
    for one, other in itertools.combinations(sorted(series), 2):
        years = sorted(series[one].keys() & series[other].keys())
        x, y = (np.array([series[stock][year] for year in years]) for stock in (one, other))
        if len(years) < 2 * FEWEST_POINTS or not (np.ptp(x) > 1e-9 and np.ptp(y) > 1e-9):
            continue
        r, df = float(np.corrcoef(x, y)[0, 1]), len(years) - 2
        p = 2 * float(t_cdf(df, -abs(r) * math.sqrt(df / max(1 - r * r, 1e-300))))
        span = {"years": len(years), "first_year": years[0], "last_year": years[-1]}
        rows.append((p, {"stock": one, "other": other, "r": r, "p": p, **span}))
    return [{**row, "significant": p < 0.05 / len(rows)} for p, row in rows]
