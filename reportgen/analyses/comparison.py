"""Every candidate's forecast, hindcasts, scores and ranks."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.analyses.study import Study, analysis
from reportgen.evaluation.ranking import Ranking, candidates, rank_models
from reportgen.evaluation.scores import MEASURES, percent_of_worst, score
from reportgen.evaluation.selection import Choice
from reportgen.models.family import Model
from reportgen.notes import Note
from reportgen.progress import tracked
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import Scenario

_SCORE_UNITS = units(
    fish="MRE MAE RMSE MDE COUP", percent="MPE MAPE", number="MSE", ratio="MASE MALE"
)


def compared_models(study: Study, scenario: Scenario, choice: Choice, year: int) -> list[str]:
    """The candidates, and any other model that the stock uses for all its ages or its main one."""
    record = study.table.as_of(year)
    stock = record.history.stock(choice.stock)
    own = [n for n, ages in choice.models.items() if ages == stock.ages or stock.main_age in ages]
    return list(dict.fromkeys([*candidates(record, choice.stock, scenario.evaluation), *own]))


@analysis
def comparison(study: Study) -> Iterator[Table]:
    scores: list[Row] = []
    hindcasts: dict[tuple[str, str, int], Row] = {}
    used: dict[tuple[str, str], None] = {}
    for stock in tracked(list(study.stocks()), "Comparing models", study.progress):
        for scenario in study.spec.all_scenarios if stock.has_run else ():
            choice = study.choices[scenario.id][stock.id]
            if choice.reason.code == "not_forecast":
                continue
            names = compared_models(study, scenario, choice, study.year)
            ranking = rank_models(study.record, stock.id, names, scenario.evaluation)
            scores += _score_rows(scenario, choice, ranking)
            members = choice.forecast.weights.values() if choice.forecast else ()
            for name in [*names, *(member for weights in members for member in weights)]:
                used[stock.id, name] = None
            for name, past in ranking.hindcasts.items():
                for year, median, came in zip(
                    past.years, past.forecast, past.observed, strict=True
                ):
                    row = {"stock": stock.id, "model": name, "year": year}
                    hindcasts[stock.id, name, year] = row | {"p50": median, "observed": came}
    yield make_table(
        "scores",
        units(text="scenario stock model"),
        units(count="rank years", ratio="mean_rank", year="first_year last_year")
        | units(flag="chosen ran", note="remark")
        | _SCORE_UNITS
        | {f"{measure}_rank": "count" for measure in MEASURES}
        | {f"{measure}_of_worst": "percent" for measure in MEASURES},
        scores,
    )
    yield make_table(
        "candidate_hindcasts",
        units(text="stock model", year="year"),
        units(fish="p50 observed"),
        (hindcasts[key] for key in sorted(hindcasts)),
    )
    yield make_table(
        "candidate_forecasts",
        units(text="stock model age"),
        study.quantile_units,
        (
            {"stock": stock, "model": name, "age": age, **study.quantiles(part)}
            for stock, name in used
            if not isinstance(found := study.record.forecast(stock, name), Note)
            for age, part in (*found.ages.items(), (TOTAL, found.total))
        ),
    )
    chosen = {
        n for each in study.choices.values() for choice in each.values() for n in choice.models
    }
    yield make_table(
        "models",
        units(text="model"),
        units(text="family", note="options", flag="chosen"),
        (
            {"model": name, "family": study.catalogue[name].family, "chosen": name in chosen}
            | {"options": described(study.catalogue[name])}
            for name in dict.fromkeys([*(name for _, name in used), *sorted(chosen)])
        ),
    )


def described(model: Model) -> Note:
    """A model's family and every option, for the wording files to describe."""
    return Note(model.family, model.model_dump(mode="json"))


def _score_rows(scenario: Scenario, choice: Choice, ranking: Ranking) -> Iterator[Row]:
    values = {
        measure: {
            name: score(past, measure)
            for name, past in ranking.hindcasts.items()
            if len(past.years)
        }
        for measure in MEASURES
    }
    of_worst = {
        measure: percent_of_worst({name: each[name] for name in ranking.order})
        for measure, each in values.items()
        if ranking.order
    }
    for name in (*ranking.order, *ranking.unranked, *ranking.failed):
        years = ranking.hindcasts[name].years.tolist() if name in ranking.hindcasts else []
        yield {
            "scenario": scenario.id,
            "stock": choice.stock,
            "model": name,
            "rank": ranking.rank.get(name),
            "mean_rank": ranking.mean_rank.get(name),
            "years": len(years),
            "first_year": min(years, default=None),
            "last_year": max(years, default=None),
            "chosen": name in choice.models,
            "ran": name not in ranking.failed,
            "remark": ranking.failed.get(name)
            or choice.passed_over.get(name)
            or ranking.unranked.get(name),
            **{measure: each.get(name) for measure, each in values.items()},
            **{f"{measure}_rank": each.get(name) for measure, each in ranking.by_measure.items()},
            **{f"{measure}_of_worst": each.get(name) for measure, each in of_worst.items()},
        }
