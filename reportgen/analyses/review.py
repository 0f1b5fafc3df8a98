"""How last year's forecasts did, and how this year's compare with any made elsewhere."""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.analyses.forecasts import TOTAL_KEYS
from reportgen.analyses.study import Study, analysis, observed
from reportgen.data.dataset import EDITION, IssuedForecast
from reportgen.data.history import StockRecord
from reportgen.evaluation.selection import Choice
from reportgen.models.distributions import from_quantiles
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.schema import LEVELS


def issued_for(study: Study, scenario: str, stock: str, year: int) -> IssuedForecast | None:
    """The forecast issued at the time: our own edition's, else the only one in the data."""
    found = [f for f in study.issued.get((stock, year), ()) if f.scenario in ("", scenario)]
    editions = [each for each in found if each.source == EDITION]
    return (editions or found)[0] if editions or len(found) == 1 else None


def of_other_fish(issued: IssuedForecast, stock: StockRecord, choice: Choice) -> bool:
    """Whether an edition forecast other ages than this report does."""
    ours = () if choice.of_total_returns and stock.has_returns_source else stock.ages
    return issued.ages is not None and issued.ages != ours


@analysis
def review(study: Study) -> Iterator[Table]:
    yield make_table(
        "review",
        units(text="scenario stock"),
        units(year="year", text="model origin", fish="issued")
        | study.quantile_units
        | units(fish="observed", probability="percentile", ratio="ratio", flag="within_80"),
        _review_rows(study),
    )
    yield make_table(
        "other_forecasts",
        TOTAL_KEYS | units(text="source model"),
        {f"p{level}": "fish" for level in LEVELS}
        | {f"ratio_p{level}": "ratio" for level in LEVELS},
        _other_rows(study),
    )


def _review_rows(study: Study) -> Iterator[Row]:
    """The issued distribution where one is on record, and otherwise a hindcast."""
    year = max(map(study.last_run, study.stocks()), default=study.year - 1)
    for scenario in study.spec.all_scenarios:
        for stock in study.stocks():
            choice = study.hindcast(scenario, stock.id, year)
            issued = issued_for(study, scenario.id, stock.id, year)
            unlike = issued and of_other_fish(issued, stock, choice)
            if issued and (len(issued.quantiles) > 1 or unlike or not choice.forecast):
                distribution, model = from_quantiles(issued.quantiles), issued.model
                origin = "edition" if issued.source == EDITION else "issued"
            elif choice.forecast:
                distribution, model, origin = choice.forecast.total, choice.label, "hindcast"
            else:
                continue
            came = observed(study.record, choice, year)
            if issued and origin == "edition" and issued.ages:
                came = stock.at(stock.returns(issued.ages, reported=True), year)
            elif origin == "edition" or not choice.forecast:
                came = stock.at(stock.total_returns(reported=True), year)
            place = math.nan if math.isnan(came) else distribution.cdf(came)
            yield {
                "scenario": scenario.id,
                "stock": stock.id,
                "year": year,
                "model": model or None,
                "origin": origin,
                "issued": issued.quantiles[50] if issued else None,
                **study.quantiles(distribution),
                "observed": came,
                "percentile": place,
                "ratio": came / distribution.median if distribution.median else None,
                "within_80": None
                if math.isnan(place)
                else place >= 0.1 and (place <= 0.9 or came == distribution.median),
            }


def _other_rows(study: Study) -> Iterator[Row]:
    """Ratios are ours over theirs."""
    for keys, distribution in study.distributions():
        ours = study.quantiles(distribution)
        for other in study.issued.get((keys["stock"], study.year), ()):
            if other.scenario in ("", keys["scenario"]) and other.source != EDITION:
                theirs = {f"p{level}": other.quantiles.get(level) for level in LEVELS}
                ratios = {
                    f"ratio_{name}": ours[name] / size for name, size in theirs.items() if size
                }
                yield {**keys, "source": other.source, "model": other.model, **theirs, **ratios}
