"""Rows of the results as templates see them, and the names that an author's placeholder may use."""

from __future__ import annotations

import re
from typing import Any

from reportgen.errors import suggestion
from reportgen.language.numbers import Quantity
from reportgen.language.wording import Wording
from reportgen.results.results import Results
from reportgen.results.table import Row, Table
from reportgen.spec.ages import TOTAL

Facts = dict[str, Any]
_FORECAST = re.compile(r"(surplus_)?p\d+|issued|unscaled|one_step|(low|high)_(80|95)")


def facts(table: Table, row: Row) -> Facts:
    """A row whose numbers know their unit and key. A forecast prints as the spec rounds it."""
    where = f"{table.name}[{','.join(str(row[key]) for key in table.keys)}]"
    found = dict(row)
    for column, value in row.items():
        if isinstance(value, int | float) and not isinstance(value, bool):
            unit = table.units[column]
            if unit == "fish" and _FORECAST.fullmatch(column):
                unit = "forecast"
            found[column] = Quantity(value, unit, f"{where}.{column}")
    return found


def table_names(results: Results) -> dict[str, str]:
    """A table of the data also goes by its source's id, and then has its derived columns."""
    names = {name: name for name in results.tables}
    for prefix in ("table.", "derived."):
        names |= {n.removeprefix(prefix): n for n in results.tables if n.startswith(prefix)}
    return names


def placeholder_names(results: Results, wording: Wording) -> dict[str, Any]:
    def rows(name: str, /, **keys: Any) -> list[Facts]:
        name = table_names(results).get(name, name)
        if name not in results.tables:
            raise ValueError(f'there is no table "{name}". {suggestion(name, results.tables)}')
        table = results[name]
        for column in keys.keys() - table.units.keys():
            raise ValueError(f'{name} has no column "{column}". {suggestion(column, table.units)}')
        keys = {c: str(value) if table.units[c] == "text" else value for c, value in keys.items()}
        return [facts(table, each) for each in table.where(**keys)]

    def row(name: str, /, **keys: Any) -> Facts:
        if len(found := rows(name, **keys)) != 1:
            raise ValueError(
                f"{len(found)} rows of {name} match, and row() needs exactly one. "
                f"Its keys are: {', '.join(results[table_names(results)[name]].keys)}."
            )
        return found[0]

    scenarios = {
        each.id: _scenario(results, wording, each.id) for each in results.spec.all_scenarios
    }
    year = Quantity(results.spec.year, "year", "year")
    return {
        "year": year,
        "row": row,
        "rows": rows,
        "scenarios": scenarios,
        **next(iter(scenarios.values())),
    }


def _scenario(results: Results, wording: Wording, scenario: str) -> dict[str, dict[str, Facts]]:
    def first(name: str, **keys: Any) -> Facts | None:
        row = results[name].first(**keys) if name in results.tables else None
        return facts(results[name], row) if row else None

    def entry(level: str, item: str) -> Facts:
        keys = {"scenario": scenario, "level": level, "stock": item}
        found = {"name": wording.name(item, level), **(first("forecasts", **keys, age=TOTAL) or {})}
        found["target"] = first("targets", **keys)
        if level == "stock":
            by_age = results["forecasts"].where(**keys)
            found["ages"] = {row["age"]: facts(results["forecasts"], row) for row in by_age}
            for name, table in (
                ("status", "return_status"),
                ("review", "review"),
                ("skill", "skill"),
            ):
                found[name] = first(table, scenario=scenario, stock=item)
        return found

    spec = results.spec
    return {
        "stocks": {each.id: entry("stock", each.id) for each in spec.stocks},
        "groups": {each.id: entry("group", each.id) for each in spec.groups},
        "totals": {name: entry("all", name) for name in spec.species},
    }
