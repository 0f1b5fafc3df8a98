"""Brood tables with returns per spawner, for each stock and for each group in aggregate."""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.analyses.study import Study, analysis
from reportgen.data.history import StockRecord
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import age_order


@analysis
def brood_returns(study: Study) -> Iterator[Table]:
    history = study.record.history
    records = {("stock", stock.id): stock for stock in study.stocks() if stock.classes}
    for group in study.spec.groups:
        members = [history.stock(each) for each in group.stocks]
        notations = {"." in age for each in members for age in each.classes}
        if all(each.classes for each in members) and len(notations) == 1:
            records["group", group.id] = history.pooled(group.stocks)
    ages = sorted({age for stock in records.values() for age in stock.classes}, key=age_order)
    if records:
        yield make_table(
            "brood_returns",
            units(text="level stock", year="brood_year"),
            units(fish="spawners")
            | {f"age_{age}": "fish" for age in ages}
            | units(fish="total", ratio="returns_per_spawner", flag="complete"),
            (
                {"level": level, "stock": name, **row}
                for (level, name), stock in records.items()
                for row in _rows(stock)
            ),
        )


def _rows(stock: StockRecord) -> Iterator[Row]:
    """Every age counts, jacks too. A brood has a running total once its main age is back."""
    spawners = stock.series("spawners", reported=True)
    by_age = {age: stock.recruits((age,), reported=True) for age in stock.classes}
    main = stock.recruits((stock.main_age or stock.classes[0],), reported=True)
    for index, year in enumerate(stock.years.tolist()):
        known = {age: fish[index] for age, fish in by_age.items() if not math.isnan(fish[index])}
        if known or not math.isnan(spawners[index]):
            total = math.nan if math.isnan(main[index]) else math.fsum(known.values())
            yield {
                "brood_year": year,
                "spawners": spawners[index],
                **{f"age_{age}": fish for age, fish in known.items()},
                "total": total,
                "returns_per_spawner": total / spawners[index] if spawners[index] else None,
                "complete": len(known) == len(by_age),
            }
