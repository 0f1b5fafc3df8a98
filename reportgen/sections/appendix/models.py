"""A stock's models: every candidate's forecast, the chosen one's fit, and their records."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Cell, Column, Row, Table
from reportgen.document.inlines import Value
from reportgen.sections.comparison import ranked_stocks, score_table
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.outline import quantile_cells, quantile_columns, shown_levels
from reportgen.spec.ages import TOTAL


def _column(context: Context, name: str, numeric: bool = True) -> Column:
    return Column(name, context.line(f"appendix.columns.{name}"), numeric)


def forecast_tables(context: Context, stock: str) -> Iterator[Table]:
    """The forecast by age, and then each candidate's."""
    levels, several = shown_levels(context), len(context.scenarios) > 1
    probabilities = context.spec.report.probabilities
    rows = [
        Row(
            (
                *[context.cell(context.scenario_name(scenario))] * several,
                Cell(context.line("terms.age", age=row["age"])),
                context.cell(row["model"]),
                *quantile_cells(context, row, levels),
            ),
            kind="total" if row["age"] == TOTAL else "plain",
        )
        for scenario in context.scenarios
        for row in context.rows("forecasts", scenario=scenario, level="stock", stock=stock)
    ]
    if rows:
        columns = (
            *[_column(context, "scenario", numeric=False)] * several,
            *(context.column(name, numeric=False) for name in ("age", "model")),
            *quantile_columns(context, levels),
        )
        caption = context.line("appendix.forecast", stock=stock, probabilities=probabilities)
        yield Table(context.label("tbl", "forecast"), caption, columns, tuple(rows))
    by_model: dict[str, dict[str, Facts]] = {}
    for row in context.rows("candidate_forecasts", stock=stock):
        by_model.setdefault(row["model"], {})[row["age"]] = row
    if not by_model:
        return
    ages = [
        age
        for age in (context.row("stocks", stock=stock) or {})["ages"]
        if any(age in each and len(each) > 2 for each in by_model.values())
    ]
    used = {m for row in context.rows("choices", stock=stock) for m in row["models"]}
    medians = context.line("appendix.columns.by_age")
    columns = (
        context.column("model", numeric=False),
        *(Column(f"age_{a}", context.line("columns.of_age", age=a), True, medians) for a in ages),
        *quantile_columns(context, levels),
    )
    rows = [
        Row(
            (
                context.cell(model),
                *(context.cell(found.get(age, {}).get("p50")) for age in ages),
                *quantile_cells(context, found[TOTAL], levels),
            ),
            model,
            chosen=model in used,
        )
        for model, found in by_model.items()
    ]
    failed = {r["model"]: r["remark"] for r in context.rows("scores", stock=stock, ran=False)}
    reasons: dict[str, list[str]] = {}
    for model, why in failed.items():
        reasons.setdefault(context.wording.flatten(context.wording.note(why, stock)), []).append(
            model
        )
    notes = tuple(context.line("appendix.failed", models=m, why=why) for why, m in reasons.items())
    caption = context.line("appendix.candidates", stock=stock, by_age=bool(ages))
    yield Table(context.label("tbl", "candidates"), caption, columns, tuple(rows), notes)


def _estimate(context: Context, value: float | None) -> Cell:
    if value is None:
        return context.cell(None)
    shown = context.wording.numbers.significant(value, 3)
    return Cell((Value(shown, float(value), "number", getattr(value, "key", "")),))


def parameter_tables(context: Context, stock: str) -> Iterator[Table]:
    """Or, for an ensemble, its members' weights."""
    cell = context.cell
    for scenario in context.scenarios:
        keys = {"scenario": scenario, "stock": stock}
        choice = context.row("choices", **keys) or {}
        model = choice.get("model")
        if model == "override":
            model = choice["reason"].args["model"]
        facts = {"stock": stock, "scenario": context.scenario_name(scenario), "model": model}
        if found := context.rows("parameters", **keys):
            columns = (
                _column(context, "parameter", numeric=False),
                _column(context, "ages", numeric=False),
                *(_column(context, name) for name in ("estimate", "standard_error", "points")),
                *(_column(context, name) for name in ("first_year", "last_year")),
            )
            rows = tuple(
                Row(
                    (
                        Cell(context.line("appendix.parameter", name=row["parameter"])),
                        Cell(context.line("terms.age", age=row["ages"])),
                        *(_estimate(context, row[name]) for name in ("estimate", "error")),
                        *(cell(row[name]) for name in ("points", "first_year", "last_year")),
                    )
                )
                for row in found
            )
            label = context.label("tbl", "parameters", scenario=scenario)
            yield Table(label, context.line("appendix.parameters", **facts), columns, rows)
        if found := context.rows("weights", **keys):
            weights = {(row["member"], row["age"]): row["weight"] for row in found}
            members, ages = (list(dict.fromkeys(each)) for each in zip(*weights, strict=True))
            columns = (
                context.column("member", numeric=False),
                *(Column(f"age_{age}", context.line("columns.of_age", age=age)) for age in ages),
            )
            rows = tuple(
                Row((cell(member), *(cell(weights.get((member, age))) for age in ages)), member)
                for member in members
            )
            label = context.label("tbl", "weights", scenario=scenario)
            yield Table(label, context.line("evaluation.ensemble.caption", **facts), columns, rows)


def hindcast_tables(context: Context, stock: str) -> Iterator[Table]:
    over = context.line("columns.over.hindcast")
    for scenario in context.scenarios:
        if not (found := context.rows("hindcasts", scenario=scenario, stock=stock)):
            continue
        issued = ["issued"] * any(row["issued"] is not None for row in found)
        columns = (
            _column(context, "year", numeric=False),
            context.column("model", numeric=False),
            *(context.column(name, group=over) for name in ("p10", "p50", "p90")),
            *map(context.column, (*issued, "observed", "percentile")),
            _column(context, "log_error"),
        )
        names = ("year", "model", "p10", "p50", "p90", *issued, "observed", "percentile")
        rows = tuple(
            Row(
                (*(context.cell(row[name]) for name in names), context.cell(row["log_error"], 2)),
                f"{row['year']:g}",
            )
            for row in found
        )
        caption = context.line(
            "appendix.hindcasts", stock=stock, scenario=context.scenario_name(scenario)
        )
        yield Table(context.label("tbl", "hindcasts", scenario=scenario), caption, columns, rows)


def score_tables(context: Context, stock: str) -> Iterator[Table]:
    for scenario in context.scenarios:
        if stock in ranked_stocks(context, scenario):
            yield score_table(context, scenario, [stock])
