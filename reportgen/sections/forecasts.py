"""The forecast table, and the table of forecasts made elsewhere beside ours."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.inlines import Inlines
from reportgen.errors import Place, ReportgenError
from reportgen.sections.context import Context
from reportgen.sections.measures import measure
from reportgen.sections.outline import (
    Line,
    line_row,
    outline,
    quantile_cells,
    quantile_columns,
    shown_levels,
)
from reportgen.sections.plots import introduced
from reportgen.sections.productivity import PeriodColumns
from reportgen.sections.registry import SectionType, section
from reportgen.sections.status import BroodColumns
from reportgen.spec.ages import TOTAL
from reportgen.spec.fields import Years


@section("forecasts")
class Forecasts(SectionType):
    """`detail` adds the broods, recent productivity and mean returns, in landscape."""

    levels: tuple[int, ...] | None = None
    detail: bool = False
    periods: tuple[Years, ...] | None = None

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = [
            forecast_table(context, scenario, self.levels, self._detail(context))
            for scenario in context.scenarios
        ]
        # A landscape table needs its whole page.
        return tables if self.detail else introduced(context, "forecasts.intro", tables)

    def _detail(self, context: Context) -> _Detail | None:
        return _Detail(context, self.periods, self.place) if self.detail else None


class _Detail:
    def __init__(
        self, context: Context, periods: Sequence[Years] | None, place: Place | None
    ) -> None:
        for period in periods or ():
            if period not in context.spec.productivity.periods:
                raise ReportgenError(
                    f'the forecast table asks for the period "{period}", which is not computed. '
                    'Add it to "periods" under "productivity".',
                    place,
                )
        self.context = context
        self.broods = BroodColumns(context, context.stocks)
        self.periods = PeriodColumns(
            context, context.stocks, periods or context.spec.productivity.periods[-2:]
        )
        means = context.line("columns.over.mean_return")
        self.columns = [
            *self.broods.columns,
            *self.periods.columns,
            context.column("mean_all", group=means),
            context.column("mean_line", group=means),
        ]

    def cells(self, scenario: str, line: Line) -> list[Cell]:
        if line.level != "stock":
            return [Cell()] * len(self.columns)
        status = self.context.row("return_status", scenario=scenario, stock=line.id) or {}
        means = (
            self.context.cell(status.get(name), unit="forecast") for name in ("mean_all", "mean")
        )
        return [*self.broods.cells(line.id), *self.periods.cells(line.id), *means]


def forecast_table(
    context: Context,
    scenario: str,
    wanted: Sequence[int] | None = None,
    detail: _Detail | None = None,
) -> Table:
    levels, returns = shown_levels(context, wanted), measure(context, context.stocks, "returns")
    columns = [
        context.column("stock", numeric=False),
        context.column("model", numeric=False),
        *(detail.columns if detail else ()),
        *quantile_columns(context, levels),
    ]
    rows = []
    for line in outline(context):
        row = context.row(
            "forecasts", scenario=scenario, level=line.level, stock=line.id, age=TOTAL
        )
        status = context.row("return_status", scenario=scenario, stock=line.id)
        cells: list[Cell] = []
        if row and line.kind != "heading":
            colour = status["colour"] if detail and status and line.level == "stock" else None
            cells = [
                _model_cell(context, scenario, line),
                *(detail.cells(scenario, line) if detail else ()),
                *quantile_cells(context, row, levels, colour),
            ]
        elif line.kind != "heading":
            cells = [_absent_cell(context, scenario, line, len(columns) - 1)]
        notes = returns.notes(line.id) if line.level == "stock" else ()
        notes += _notes(context, scenario, line) if row and line.kind != "heading" else ()
        rows.append(line_row(context, line, len(columns), cells, notes))
    caption = context.line(
        "forecasts.caption",
        scenario=context.scenario_name(scenario),
        returns=returns.usual,
        probabilities=context.spec.report.probabilities,
        detail=detail and {"parents": detail.broods.measure.usual},
    )
    has_totals = any(row.kind in ("group", "total") for row in rows)
    has_totals &= not context.rows("scaling")
    general = (context.line(f"forecasts.totals.{context.spec.totals}"),) if has_totals else ()
    label = context.label("tbl", scenario=scenario)
    return Table(label, caption, tuple(columns), tuple(rows), general, landscape=detail is not None)


def _model_cell(context: Context, scenario: str, line: Line) -> Cell:
    choice = context.row("choices", scenario=scenario, stock=line.id)
    if line.level != "stock" or not choice:
        return Cell()
    notes = []
    if override := context.spec.override(line.id, scenario):
        how = context.line("forecasts.overridden", reason=choice["reason"])
        notes.append((*how, *context.author_line(override.reason)))
    model, by_age = (
        choice["model"],
        context.rows("forecasts", scenario=scenario, level="stock", stock=line.id),
    )
    if model == "override":
        model = context.plain("forecasts.override")
    elif len(choice["models"]) > 1:
        main = (context.row("stocks", stock=line.id) or {})["main_age"]
        model = next(row["model"] for row in by_age if row["age"] == main)
        others = [row for row in by_age if row["age"] != TOTAL and row["model"] != model]
        notes.append(context.line("forecasts.other_models", others=others))
    return context.cell(model, notes=tuple(notes))


def _absent_cell(context: Context, scenario: str, line: Line, span: int) -> Cell:
    if line.level != "stock":
        total = context.row("totals", scenario=scenario, level=line.level, stock=line.id) or {}
        return Cell(
            context.line("forecasts.none" if total["lacking"] else "forecasts.no_run"), span=span
        )
    reason = (context.row("choices", scenario=scenario, stock=line.id) or {})["reason"]
    if reason.code == "no_run":
        return Cell(context.line("forecasts.no_run"), span=span)
    return Cell(context.line("forecasts.none"), notes=(context.note(reason, line.id),), span=span)


def _notes(context: Context, scenario: str, line: Line) -> tuple[Inlines, ...]:
    if line.level != "stock":
        total = context.row("totals", scenario=scenario, level=line.level, stock=line.id) or {}
        flagged = [name for name in ("lacking", "without_range") if total[name]]
        return tuple(context.line(f"forecasts.flag.{name}", stocks=total[name]) for name in flagged)
    codes = {
        r["note"].code
        for r in context.rows("notes", stock=line.id)
        if r["scenario"] in ("", scenario)
    }
    flags = ("no_interval", "outside_range", "excluded_predictor", "excluded_sibling")
    return tuple(context.line(f"forecasts.flag.{code}") for code in flags if code in codes)


@section("other_forecasts")
class OtherForecasts(SectionType):
    """This year's forecasts from a source of kind `forecasts`, with ours and the ratio."""

    levels: tuple[int, ...] | None = None

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = filter(None, (self._table(context, scenario) for scenario in context.scenarios))
        return introduced(context, "forecasts.others.intro", tables)

    def _table(self, context: Context, scenario: str) -> Table | None:
        levels = [
            (n, name)
            for n, name in shown_levels(context, self.levels)
            if name in context.results["other_forecasts"].units
        ]
        columns: list[Column] = [
            context.column("stock", numeric=False),
            *quantile_columns(context, levels, context.line("columns.over.theirs")),
            *(
                replace(column, id=f"our_{column.id}")
                for column in quantile_columns(context, levels, context.line("columns.over.ours"))
            ),
            context.column("median_ratio"),
        ]
        rows: list[Row] = []
        for line in outline(context):
            keys = {"scenario": scenario, "level": line.level, "stock": line.id}
            others = context.rows("other_forecasts", **keys) if line.kind != "heading" else []
            for other in others:
                cells = [
                    *(context.cell(other[name], unit="fish") for _, name in levels),
                    *quantile_cells(context, context.row("forecasts", **keys, age=TOTAL), levels),
                    context.cell(other["ratio_p50"], 2),
                ]
                which = context.line("forecasts.others.which", other=other)
                rows.append(
                    line_row(context, line, len(columns), cells, (which,) * (len(others) > 1))
                )
            if not others and line.kind in ("heading", "group"):
                rows.append(line_row(context, line, len(columns), ()))
        while rows and not rows[-1].key:
            rows.pop()
        if not rows:
            return None
        caption = context.line(
            "forecasts.others.caption",
            scenario=context.scenario_name(scenario),
            probabilities=context.spec.report.probabilities,
        )
        return Table(context.label("tbl", scenario=scenario), caption, tuple(columns), tuple(rows))
