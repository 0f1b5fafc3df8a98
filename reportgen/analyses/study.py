"""One spec with its data: the forecasts of any year, and the list of analyses that read them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from reportgen.analyses.totals import Total, nested, total
from reportgen.data.dataset import Dataset, IssuedForecast
from reportgen.data.history import History, StockRecord
from reportgen.errors import ReportgenError, raise_all
from reportgen.evaluation.checks import model_faults
from reportgen.evaluation.scaled import Scaled
from reportgen.evaluation.selection import Choice, choose
from reportgen.evaluation.table import Ages, ForecastTable, Record
from reportgen.language.wording import plain_note
from reportgen.models.catalogue import Catalogue
from reportgen.models.distributions import Distribution
from reportgen.notes import Note
from reportgen.progress import Progress, silent, tracked
from reportgen.results.table import Table
from reportgen.spec.located import place_of
from reportgen.spec.schema import Scenario, Spec


class Study:
    def __init__(self, spec: Spec, dataset: Dataset, progress: Progress = silent) -> None:
        self.spec, self.dataset, self.progress = spec, dataset, progress
        self.year = spec.year
        self.catalogue, self.history = Catalogue(spec), History(spec, dataset)
        raise_all(model_faults(self.history, self.catalogue))
        self.table = ForecastTable(self.history, self.catalogue)
        self.record: Record = self.table.as_of(spec.year)
        self._hindcasts: dict[tuple[str, str, int], Choice] = {}
        self.issued: dict[tuple[str, int], list[IssuedForecast]] = {}
        for each in dataset.issued:
            self.issued.setdefault((each.stock, each.year), []).append(each)

    def stocks(self) -> Iterator[StockRecord]:
        """Each stock as it is known in the report's year."""
        return (self.record.history.stock(stock.id) for stock in self.spec.stocks)

    def last_run(self, stock: StockRecord) -> int:
        """The latest year before the report's that was not an off year for a stock."""
        years = range(self.year - 1, self.year - stock.step - 1, -1)
        return next(
            (y for y in years if self.table.as_of(y).history.stock(stock.id).has_run), years[0]
        )

    def hindcast(self, scenario: Scenario, stock: str, year: int) -> Choice:
        """What the stock's own setting gives for a year. No expert overrides a hindcast."""
        if (key := (scenario.id, stock, year)) not in self._hindcasts:
            record = self.table.as_of(year)
            self._hindcasts[key] = choose(record, stock, scenario, self.spec.colours, None)
        return self._hindcasts[key]

    @cached_property
    def choices(self) -> dict[str, dict[str, Choice]]:
        """The report's forecasts, by scenario and stock."""
        found: dict[str, dict[str, Choice]] = {each.id: {} for each in self.spec.all_scenarios}
        for stock in tracked(self.spec.stocks, "Forecasting", self.progress):
            for scenario in self.spec.all_scenarios:
                override = self.spec.override(stock.id, scenario.id)
                choice = choose(self.record, stock.id, scenario, self.spec.colours, override)
                found[scenario.id][stock.id] = choice
        raise_all(self._failures(found))
        return found

    def _failures(self, found: dict[str, dict[str, Choice]]) -> Iterator[ReportgenError]:
        choices = [(name, c) for name, by_stock in found.items() for c in by_stock.values()]
        nothing = not any(choice.forecast for _, choice in choices)
        for scenario, choice in choices:
            stock, why = self.spec.stock(choice.stock), choice.reason
            if choice.failed_model:
                yield ReportgenError(
                    f"{choice.failed_model} cannot forecast {stock.id} for {self.year}. "
                    f'{plain_note(why)} Add the data, or choose another model, such as "auto".',
                    place_of(stock.setting(scenario)) or stock.place,
                )
            elif nothing and why.code not in ("no_run", "not_forecast"):
                yield ReportgenError(
                    f"no model can forecast {stock.id} for {self.year}. {plain_note(why)} "
                    "Check the report's year against the years in the data.",
                    stock.place,
                )

    def notices(self) -> Iterator[tuple[str, Note]]:
        """What the analyses have to warn of, each with its stock or with none."""
        return (each for source in NOTICES for each in source(self))

    def aggregates(self) -> Iterator[tuple[str, str, tuple[str, ...]]]:
        """The level, id and stocks of every total."""
        yield from (("group", group.id, group.stocks) for group in self.spec.groups)
        yield from (("all", species, stocks) for species, stocks in self.spec.species.items())

    def totals_of(self, year: int, choices: dict[str, Choice]) -> list[Total]:
        return nested(
            [
                total(self.table.as_of(year), level, name, members, self._method(members))
                for level, name, stocks in self.aggregates()
                for members in [[choices[stock] for stock in stocks]]
            ]
        )

    def _method(self, members: list[Choice]) -> str:
        """Stocks that share out one total must add up to it again."""
        names = {name for choice in members for name in choice.models}
        shared = len(names) == 1 and isinstance(self.catalogue[names.pop()], Scaled)
        return "summed" if shared else self.spec.totals

    @cached_property
    def totals(self) -> dict[str, list[Total]]:
        return {name: self.totals_of(self.year, choices) for name, choices in self.choices.items()}

    def distributions(self) -> Iterator[tuple[dict[str, str], Distribution]]:
        """Every total return that the report forecasts, with its scenario, level and id."""
        for scenario, choices in self.choices.items():
            for stock, choice in choices.items():
                if choice.forecast:
                    yield (
                        {"scenario": scenario, "level": "stock", "stock": stock},
                        choice.forecast.total,
                    )
            for each in self.totals[scenario]:
                if each.distribution:
                    yield (
                        {"scenario": scenario, "level": each.level, "stock": each.id},
                        each.distribution,
                    )

    def quantiles(self, distribution: Distribution) -> dict[str, float]:
        levels = self.spec.levels
        sizes = distribution.quantile([level / 100 for level in levels]).tolist()
        return {f"p{level}": size for level, size in zip(levels, sizes, strict=True)}

    @property
    def quantile_units(self) -> dict[str, str]:
        return {f"p{level}": "fish" for level in self.spec.levels}


def observed(
    record: Record, choice: Choice, year: int, ages: Ages | None = None, reported: bool = True
) -> float:
    """What came of the return that a choice forecast, as far as `record` knows."""
    stock = record.history.stock(choice.stock)
    if not stock.years[0] <= year <= record.year:
        return math.nan
    of_total = ages is None and choice.of_total_returns
    return stock.at(record.observed(choice.stock, ages or stock.ages, of_total, reported), year)


Analysis = Callable[[Study], Iterable[Table]]
ANALYSES: list[Analysis] = []


def analysis(function: Analysis) -> Analysis:
    ANALYSES.append(function)
    return function


Notices = Callable[[Study], Iterable[tuple[str, Note]]]
NOTICES: list[Notices] = []


def notices(function: Notices) -> Notices:
    NOTICES.append(function)
    return function
