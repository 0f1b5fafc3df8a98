"""Any series by calendar year, from the name that a spec gives it."""

from __future__ import annotations

import re

from reportgen.data.dataset import STOCK_VARIABLES
from reportgen.data.history import Floats, Snapshot, StockRecord
from reportgen.spec.load import unknown
from reportgen.spec.located import located, place_of

_OF_A_STOCK = [name for name in STOCK_VARIABLES if name != "recruits"]


def column_series(
    history: Snapshot, stock: StockRecord, name: str, reported: bool = False
) -> Floats:
    """A covariate column, `table.column`, or a stock's `spawners`, `age_3` and so on.

    Another stock's series is `stock.spawners`. Spawners and juveniles stand at their brood year,
    and an age at the year in which it returned.
    """
    if name in history.covariate_columns:
        return history.covariate_column(name, reported)
    if (own := _of_stock(stock, name, reported)) is not None:
        return own
    for other in history.stock_ids:
        rest = name.removeprefix(f"{other}.")
        if rest != name and (found := _of_stock(history.stock(other), rest, reported)) is not None:
            return found
    table, _, column = name.rpartition(".")
    if table and table not in history.stock_ids:
        place = place_of(name)
        return history.table_column(*(located(p, place) if place else p for p in (table, column)))
    whose = history.stock(table) if table else stock
    series = [*_OF_A_STOCK, *(f"age_{age}" for age in whose.all_classes)]
    known = [f"{table}.{each}" for each in series] if table else series
    raise unknown("column", name, [*history.covariate_columns, *known])


def _of_stock(stock: StockRecord, name: str, reported: bool) -> Floats | None:
    if name == "total_return":
        return stock.total_returns(reported)
    if name in _OF_A_STOCK:
        return stock.series(name, reported)
    age = re.fullmatch(r"age_(\d+(\.\d+)?)", name)
    if age and stock.has_age(age[1]):
        return stock.returns((age[1],), reported)
    return None
