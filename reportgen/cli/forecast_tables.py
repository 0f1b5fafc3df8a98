"""Forecasts and hindcasts, laid out for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

import typer

from reportgen.cli.terminal import show_table
from reportgen.jobs.forecast import Forecasts
from reportgen.language.numbers import DASH
from reportgen.language.wording import Wording
from reportgen.render.csv_files import findings_csv
from reportgen.results.table import Row
from reportgen.spec.ages import TOTAL


def show(found: Forecasts, as_csv: bool) -> None:
    spec = found.spec
    wording = Wording(spec.report.language, spec)
    if as_csv:
        typer.echo(findings_csv(found.table, wording, found.columns), nl=False)
        return
    is_hindcast = found.choices is None
    sizes = [f"p{level}" for level in sorted(spec.levels)]
    header = ["Stock", "Model", *["Year"] * is_hindcast, *sizes, *["Observed"] * is_hindcast]

    def line(row: Row) -> list[str]:
        name = wording.name(row["stock"], row["level"])
        return [
            f"All {name}" if row["level"] == "all" else name,
            row["model"],
            *[str(row["year"])] * is_hindcast,
            *(DASH if row[n] is None else wording.numbers.forecast(row[n]) for n in sizes),
            *(
                [DASH if row["observed"] is None else wording.numbers.fixed(row["observed"])]
                if is_hindcast
                else []
            ),
        ]

    for scenario in spec.all_scenarios:
        named = f", {wording.name(scenario.id, 'scenario')}" if spec.scenarios else ""
        typer.echo(
            f"{'Hindcasts' if is_hindcast else f'Forecast for {spec.year}'}{named}, in fish\n"
        )
        rows = found.table.where(scenario=scenario.id, age=TOTAL)
        order = {
            key: n for n, key in enumerate(dict.fromkeys((r["level"], r["stock"]) for r in rows))
        }
        rows.sort(key=lambda row: (row["level"] != "stock", order[row["level"], row["stock"]]))
        absent: Sequence[Row] = ()
        if found.choices:
            forecast = {row["stock"] for row in rows if row["level"] == "stock"}
            absent = [
                c for c in found.choices.where(scenario=scenario.id) if c["stock"] not in forecast
            ]
        stocks = [line(row) for row in rows if row["level"] == "stock"]
        stocks += (
            [
                wording.name(c["stock"]),
                "no run" if c["reason"].code == "no_run" else "no forecast",
                *[DASH] * len(sizes),
            ]
            for c in absent
        )
        totals = [line(row) for row in rows if row["level"] != "stock" and len(spec.stocks) > 1]
        show_table([header, *stocks, *totals], text_columns=2)
        typer.echo()
    typer.echo("pNN: the return will be at or below this size with a chance of NN%.")
