"""Choose each stock's model for a year and scenario, and say why."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from reportgen.evaluation.bands import brood_band
from reportgen.evaluation.ranking import candidates, rank_models
from reportgen.evaluation.table import Ages, Record
from reportgen.models.catalogue import BEST, NONE
from reportgen.models.distributions import Summed, from_quantiles
from reportgen.models.forecast import Forecast
from reportgen.models.simulation import simulated_sum
from reportgen.notes import Note, distinct, note
from reportgen.spec.ages import total_age
from reportgen.spec.schema import Colours, Override, Scenario


@dataclass(frozen=True)
class Choice:
    """A stock's forecast and how it was arrived at. With no forecast, `reason` says why."""

    stock: str
    reason: Note
    forecast: Forecast | None = None
    models: Mapping[str, Ages] = field(default_factory=dict)
    """The ages that each chosen model forecasts."""
    passed_over: Mapping[str, Note] = field(default_factory=dict)
    of_total_returns: bool = False
    failed_model: str | None = None
    """A model that the spec chose by name, and that could not run."""
    override: Override | None = None

    @property
    def label(self) -> str:
        if self.override and self.override.p50 is not None:
            return "override"
        if len(self.models) == 1:
            return next(iter(self.models))
        return "; ".join(f"{'+'.join(ages)}: {name}" for name, ages in self.models.items())


def choose(
    record: Record, stock_id: str, scenario: Scenario, colours: Colours, override: Override | None
) -> Choice:
    stock = record.history.stock(stock_id)
    if not stock.has_run and override is None:
        return Choice(stock_id, note("no_run", year=record.year))
    setting = (override and override.model) or stock.settings.setting(scenario.id)
    if setting == NONE:
        return Choice(stock_id, note("not_forecast"))
    choice = _follow(record, stock_id, scenario, colours, setting)
    return _overridden(choice, override) if override else choice


def _follow(
    record: Record,
    stock_id: str,
    scenario: Scenario,
    colours: Colours,
    setting: str | dict[str, str],
) -> Choice:
    stock = record.history.stock(stock_id)
    by_age = setting if isinstance(setting, dict) else dict.fromkeys(stock.ages or ("",), setting)
    reason, passed_over, best = note("named"), dict[str, Note](), ""
    if any(name.lower() == BEST for name in by_age.values()):
        best, reason, passed_over = _best(record, stock_id, scenario, colours)
        if not best:
            return Choice(stock_id, reason, passed_over=passed_over)
    models: dict[str, Ages] = {}
    for age in stock.ages or ("",):
        name = best if by_age[age].lower() == BEST else record.catalogue.name(by_age[age])
        models[name] = (*models.get(name, ()), age) if age else ()
    parts = []
    for name, ages in models.items():
        if isinstance(found := record.forecast(stock_id, name, ages), Note):
            automatic = name == best or record.catalogue[name].family == "auto"
            return Choice(stock_id, found, failed_model=None if automatic else name)
        parts.append(found)
    forecast = parts[0] if len(parts) == 1 else _joined(parts, stock.ages)
    if (
        stock.settings.age_errors == "independent"
        and len(forecast.ages) > 1
        and forecast.total.has_range
    ):
        seed = (stock_id, *models, record.year)
        total = simulated_sum(list(forecast.ages.values()), np.eye(len(forecast.ages)), seed)
        forecast = replace(forecast, total=total)
    of_total = len(models) == 1 and record.of_total_returns(stock_id, next(iter(models)))
    return Choice(stock_id, reason, forecast, models, passed_over, of_total)


def _joined(parts: list[Forecast], order: Ages) -> Forecast:
    found = {age: each for part in parts for age, each in part.ages.items()}
    ages = {age: found[age] for age in order}
    return Forecast(
        ages,
        Summed(tuple(ages.values())),
        distinct([each for part in parts for each in part.notes]),
        tuple(each for part in parts for each in part.fits),
        {age: weights for part in parts for age, weights in part.weights.items()},
    )


def _best(
    record: Record, stock_id: str, scenario: Scenario, colours: Colours
) -> tuple[str, Note, dict[str, Note]]:
    """The highest-ranked candidate that the scenario's rules allow, and those passed over."""
    stock, evaluation = record.history.stock(stock_id), scenario.evaluation
    ranking = rank_models(record, stock_id, candidates(record, stock_id, evaluation), evaluation)
    barred = {record.catalogue.name(name) for name in evaluation.barred}
    unusual = None
    if evaluation.spawner_rule and stock.main_age:
        variable, brood = stock.settings.productivity_per, record.year - total_age(stock.main_age)
        value, band = brood_band(stock, colours, variable, brood)
        if band.colour(value) in ("red", "green"):
            unusual = note("ignores_parents", what=variable, brood=brood, colour=band.colour(value))
    running = (*ranking.order, *ranking.unranked)
    allowed = [name for name in running if name not in barred]
    if not allowed:
        failed = next((why for name, why in ranking.failed.items() if name not in barred), None)
        return "", failed or note("no_candidate"), dict.fromkeys(running, note("barred"))
    responsive = [name for name in allowed if record.catalogue[name].uses_parents]
    name = (responsive if unusual and responsive else allowed)[0]
    passed_over = {
        higher: note("barred") if higher in barred or not unusual else unusual
        for higher in running[: running.index(name)]
    }
    if unusual and not responsive:
        return name, Note("rule_not_met", unusual.args), passed_over
    if name in ranking.rank:
        return name, note("top_ranked", rank=ranking.rank[name], of=len(ranking.rank)), passed_over
    return name, note("first_unranked" if len(allowed) > 1 else "only_candidate"), passed_over


def _overridden(choice: Choice, override: Override) -> Choice:
    """A lone median moves the model's whole distribution. More quantiles replace it."""
    if override.p50 is None:
        return (
            replace(choice, reason=note("override"), override=override)
            if choice.forecast
            else choice
        )
    old = choice.forecast
    factor = override.p50 / old.total.median if old and old.total.median else 0.0
    if old and factor and len(override.quantiles) == 1:
        ages = {age: part.scaled(factor) for age, part in old.ages.items()}
        forecast = replace(old, ages=ages, total=old.total.scaled(factor))
    else:
        forecast = Forecast({}, from_quantiles(override.quantiles))
    reason = note(
        "override_number", model=choice.label or None, median=old.total.median if old else None
    )
    return replace(choice, forecast=forecast, reason=reason, override=override, failed_model=None)
