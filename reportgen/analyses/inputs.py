"""The data as used, as findings, and the way back from those findings to a Dataset."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from reportgen.analyses.study import Study, analysis
from reportgen.data.dataset import Dataset, IssuedForecast, Observation, UserTable
from reportgen.data.derivation import column_unit
from reportgen.data.history import StockRecord
from reportgen.results.table import Row, Table, make_table, units


@analysis
def data_as_used(study: Study) -> Iterator[Table]:
    dataset = study.dataset
    known = [o for o in dataset.observations if study.history.known_from(o) <= study.year]
    yield make_table(
        "data",
        {"stock": "text", "variable": "text", "year": "year", "age": "text"},
        units(number="value", text="status reason", count="known_after"),
        (each._asdict() for each in known),
    )
    yield make_table(
        "issued",
        units(text="source scenario stock model", year="year", count="level"),
        units(fish="value", list="ages"),
        (
            {"source": f.source, "scenario": f.scenario, "stock": f.stock, "model": f.model}
            | {"year": f.year, "level": level, "value": value, "ages": f.ages}
            for f in dataset.issued
            if f.year <= study.year
            for level, value in f.quantiles.items()
        ),
    )
    yield make_table(
        "files", units(text="source"), units(text="name sha256"), map(vars, dataset.files)
    )
    for table in dataset.tables:
        kinds = {
            name: column_unit(name, [row[i] for row in table.rows])
            for i, name in enumerate(table.columns)
        }
        shown = {
            tuple(row[key] for key in table.keys)
            for row in study.history.tables.shown(table.name, study.year).rows
        }
        yield make_table(
            f"table.{table.name}",
            {name: kinds[name] for name in table.keys},
            kinds,
            (
                dict(zip(table.columns, row, strict=True))
                for row in table.rows
                if row[: len(table.keys)] in shown
            ),
        )
    yield make_table(
        "stocks",
        units(text="stock"),
        units(
            text="species main_age",
            list="ages classes",
            count="cycle step years",
            year="first_year last_year last_run",
            flag="has_run has_returns_source",
        ),
        ({**_description(each), "last_run": study.last_run(each)} for each in study.stocks()),
    )


def _description(stock: StockRecord) -> Row:
    years = stock.years[np.isfinite(stock.total_returns(reported=True))].tolist()
    return {
        "stock": stock.id,
        "species": stock.settings.species,
        "main_age": stock.main_age,
        "ages": stock.ages,
        "classes": stock.classes,
        "cycle": stock.cycle,
        "step": stock.step,
        "years": len(years),
        "first_year": min(years, default=None),
        "last_year": max(years, default=None),
        "has_run": stock.has_run,
        "has_returns_source": stock.has_returns_source,
    }


def saved_dataset(tables: Mapping[str, Table]) -> Dataset:
    """The data of a saved report, for refitting it."""
    quantiles: dict[tuple[Any, ...], dict[int, float]] = defaultdict(dict)
    for row in tables["issued"].rows:
        ages = None if row.get("ages") is None else tuple(row["ages"])
        key = (row["stock"], row["year"], row["model"], row["scenario"], row["source"], ages)
        quantiles[key][row["level"]] = row["value"]
    return Dataset(
        tuple(Observation(**row) for row in tables["data"].rows),
        tuple(IssuedForecast(key[0], key[1], each, *key[2:]) for key, each in quantiles.items()),
        tuple(
            UserTable(
                name.removeprefix("table."),
                table.keys,
                tuple(table.units),
                tuple(tuple(row.values()) for row in table.rows),
            )
            for name, table in tables.items()
            if name.startswith("table.")
        ),
    )
