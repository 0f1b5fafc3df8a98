"""In-season forecasts at the end of every period, in this year and every earlier one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress

from reportgen.analyses.comparison import compared_models
from reportgen.analyses.declared import READABLE
from reportgen.analyses.study import Study, analysis
from reportgen.models.forecast import CannotRun, Request
from reportgen.models.in_season import InSeason, Season
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL


def _uses(study: Study) -> dict[tuple[str, str], InSeason]:
    """Each stock's own in-season model, and any among its candidates."""
    found = {}
    for scenario in study.spec.all_scenarios:
        for stock, choice in study.choices[scenario.id].items():
            for name in (*choice.models, *compared_models(study, scenario, choice, study.year)):
                if isinstance(model := study.catalogue[name], InSeason):
                    found[stock, name] = model
    return found


def in_season_table(study: Study) -> Table | None:
    if (key := ("in_season",)) not in study.record.memo:
        rows = [
            {"stock": stock, "model": name, **row}
            for (stock, name), model in _uses(study).items()
            for row in _rows(study, stock, model)
        ]
        study.record.memo[key] = make_table(
            "in_season",
            units(text="stock model age", count="period", year="year"),
            units(fish="catch forecast low_95 high_95 observed", number="effort variance")
            | units(number="delta_1 delta_2", count="df years sampled_years")
            | units(year="first_year last_year", flag="sampled"),
            rows,
        )
    table: Table = study.record.memo[key]
    return table if table.rows else None


READABLE["in_season"] = in_season_table


@analysis
def in_season(study: Study) -> Iterator[Table]:
    if table := in_season_table(study):
        yield table


def _rows(study: Study, stock_id: str, model: InSeason) -> Iterator[Row]:
    known = study.record.history.stock(stock_id)
    fishery = model.fishery(study.record.history)
    periods = [each for each in fishery.periods if model.period is None or each <= model.period]
    for year in (year for year in fishery.years if year > study.history.origin):
        history = study.history.as_of(year)
        for period in periods:
            with suppress(CannotRun):
                season = model.season(Request(history, history.stock(stock_id), known.ages), period)
                for age in dict.fromkeys((*season.fits, TOTAL)):
                    came = known.total_returns(reported=True)
                    if TOTAL not in season.fits:
                        came = known.returns(season.parts(age), reported=True)
                    keys = {"age": age, "period": period, "year": year}
                    yield keys | {"observed": known.at(came, year)} | _forecast(season, age)


def _forecast(season: Season, age: str) -> dict[str, object]:
    catches = [season.catches[each] for each in season.parts(age)]
    sampled = [not any(each.unsampled for each in year) for year in zip(*catches, strict=True)]
    low, high = season.distribution(age).quantile([0.025, 0.975])
    deltas = season.fits[age].coefficients if age in season.fits else (math.nan, math.nan)
    return {
        "catch": math.fsum(own[-1].catch for own in catches),
        "effort": catches[0][-1].effort,
        "forecast": season.mean(age),
        "low_95": low,
        "high_95": high,
        "variance": season.variance(age),
        "df": season.df,
        "delta_1": deltas[0],
        "delta_2": deltas[1],
        "years": len(season.years),
        "first_year": season.years[0],
        "last_year": season.years[-1],
        "sampled": sampled[-1],
        "sampled_years": sum(sampled[:-1]),
    }
