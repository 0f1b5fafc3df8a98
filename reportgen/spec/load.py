"""Read a spec file, and check that the names in it refer to something."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.errors import Place, ReportgenError, raise_all, suggestion
from reportgen.spec.extends import merge, read_chain
from reportgen.spec.located import LocatedDict, place_of
from reportgen.spec.schema import FORMAT, Spec
from reportgen.spec.validate import validate


def read_spec(path: Path, year: int | None = None) -> Spec:
    values = read_chain(path)
    stated = values.get("format")
    if isinstance(stated, int) and stated > FORMAT:
        raise ReportgenError(
            f"this spec is format {stated}, and this reportgen reads format {FORMAT}. "
            "Upgrade reportgen.",
            values.key_places["format"],
        )
    _apply_defaults(values)
    spec = validate(Spec, values, also_known=("extends", "stock_defaults"))
    raise_all(_faults(spec))
    if year is not None and not 1800 <= year <= 2200:
        raise ReportgenError(f"{year} is not a year to forecast. Give four digits, such as 2026.")
    return spec if year is None else spec.for_year(year)


def _apply_defaults(values: LocatedDict) -> None:
    """Each stock starts from `stock_defaults`, and each scenario from `evaluation`."""
    defaults, stocks = values.pop("stock_defaults", None), values.get("stocks")
    if defaults is not None and not isinstance(defaults, LocatedDict):
        place = values.key_places["stock_defaults"]
        raise ReportgenError('"stock_defaults" takes "key: value" pairs.', place)
    if defaults and isinstance(stocks, list):
        stocks[:] = [merge(defaults, s) if isinstance(s, LocatedDict) else s for s in stocks]
    shared, scenarios = values.get("evaluation"), values.get("scenarios")
    if isinstance(shared, LocatedDict) and isinstance(scenarios, list):
        base = LocatedDict.at(shared.place)
        base.put("evaluation", shared, shared.place)
        scenarios[:] = [merge(base, s) if isinstance(s, LocatedDict) else s for s in scenarios]


def unknown(
    kind: str, name: str, known: Iterable[str], place: Place | None = None
) -> ReportgenError:
    return ReportgenError(
        f'there is no {kind} "{name}". {suggestion(name, known)}', place_of(name) or place
    )


def _repeats(kind: str, entries: Iterable[tuple[str, Place | None]]) -> Iterator[ReportgenError]:
    seen = set()
    for name, place in entries:
        if name.lower() in seen:
            yield ReportgenError(f'two {kind} are called "{name}". Give each its own id.', place)
        seen.add(name.lower())


def _faults(spec: Spec) -> Iterator[ReportgenError]:
    yield from _repeats("stocks", ((s.id, s.place) for s in spec.stocks))
    yield from _repeats("groups", ((g.id, g.place) for g in spec.groups))
    yield from _repeats("models", ((m.id, m.place) for m in spec.models))
    yield from _repeats("analyses", ((a.id, a.place) for a in spec.analyses))
    yield from _repeats("scenarios", ((s.id, s.place) for s in spec.scenarios))
    yield from _repeats("data sources", ((s.name, s.place) for s in spec.data))
    species = {stock.id: stock.species for stock in spec.stocks}
    scenarios = [scenario.id for scenario in spec.all_scenarios]
    for group in spec.groups:
        yield from _repeats("of the group's stocks", ((s, group.place) for s in group.stocks))
        yield from (
            unknown("stock", s, species, group.place) for s in group.stocks if s not in species
        )
        if len(mixed := sorted({species[s] for s in group.stocks if s in species})) > 1:
            yield ReportgenError(
                f'group "{group.id}" holds {" and ".join(mixed)}, and no total adds two species. '
                "Make a group for each.",
                group.place,
            )
    for stock in spec.stocks:
        for name in stock.scenario_models.keys() - scenarios:
            yield unknown("scenario", name, scenarios, stock.place)
    for correction in spec.corrections:
        if correction.stock and correction.stock not in species:
            yield unknown("stock", correction.stock, species, correction.place)
    overridden = set()
    for override in spec.overrides:
        if override.stock not in species:
            yield unknown("stock", override.stock, species, override.place)
        if override.scenario and override.scenario not in scenarios:
            yield unknown("scenario", override.scenario, scenarios, override.place)
        for scenario in [override.scenario] if override.scenario else scenarios:
            if (key := (override.stock, override.year, scenario)) in overridden:
                yield ReportgenError(
                    f"{override.stock} has two overrides for {override.year}. Keep one.",
                    override.place,
                )
            overridden.add(key)
