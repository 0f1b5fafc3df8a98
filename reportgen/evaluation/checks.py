"""Check every name that a spec's models use, before any is fitted."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from reportgen.data.history import History
from reportgen.errors import Place, ReportgenError
from reportgen.models.catalogue import BEST, NONE, Catalogue
from reportgen.spec.load import unknown
from reportgen.spec.located import place_of


def model_faults(history: History, catalogue: Catalogue) -> Iterator[ReportgenError]:
    spec = history.spec
    names: list[str] = []
    for evaluation in (spec.evaluation, *(each.evaluation for each in spec.scenarios)):
        names += [*(evaluation.candidates or ()), *evaluation.barred]
    settings = [(o.stock, o.model, o.place) for o in spec.overrides if o.model]
    for stock in spec.stocks:
        names += [*(stock.candidates or ()), *stock.extra_candidates]
        settings += [
            (stock.id, s, stock.place) for s in (stock.model, *stock.scenario_models.values())
        ]
    for stock_id, setting, place in settings:
        ages = history.ages[stock_id]
        if isinstance(setting, dict) and set(setting) != set(ages):
            yield ReportgenError(
                f"name a model for each age of {stock_id}: {', '.join(ages) or 'it has none'}.",
                place,
            )
        chosen = setting.values() if isinstance(setting, dict) else [setting] * (setting != NONE)
        names += [name for name in chosen if name.lower() != BEST]
    for name in names:
        if name.lower() == BEST:
            yield ReportgenError(f'"{BEST}" cannot be a candidate. Remove it.', place_of(name))
        else:
            yield from _caught(catalogue.name, name)
    for entry in spec.models:
        mentions = catalogue[entry.id].mentions()
        for name in mentions.get("covariate", ()):
            yield from _caught(history.covariate, name)
        for name in mentions.get("stock", ()):
            if name not in history.ages:
                yield unknown("stock", name, history.ages, entry.place)
        try:
            _walk_members(catalogue, (catalogue.name(entry.id),), entry.place)
        except ReportgenError as fault:
            yield fault


def _caught(check: Callable[[str], object], name: str) -> Iterator[ReportgenError]:
    try:
        check(name)
    except ReportgenError as fault:
        yield fault


def _walk_members(catalogue: Catalogue, path: tuple[str, ...], place: Place | None) -> None:
    for member in map(catalogue.name, catalogue[path[-1]].mentions().get("model", ())):
        if member in path:
            raise ReportgenError(f'the ensemble "{member}" is its own member. Remove it.', place)
        _walk_members(catalogue, (*path, member), place)
