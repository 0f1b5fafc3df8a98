"""How the candidates did in hindcasts, and what the best of them forecast."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from pydantic import Field

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.inlines import Inlines, text
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.outline import (
    line_row,
    outline,
    quantile_cells,
    quantile_columns,
    shown_levels,
)
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL
from reportgen.spec.schema import Measure

FEW_STOCKS = 5
MOST_MODELS = 22
Kind = Literal["overview", "mean_rank", "percent_of_worst", "ranks"]


def rank_measures(context: Context, scenario: str) -> list[str]:
    evaluation = next(each.evaluation for each in context.spec.all_scenarios if each.id == scenario)
    return ["MAE" if name == "MAD" else name for name in evaluation.rank_by]


def ranked_stocks(context: Context, scenario: str) -> list[str]:
    return [
        stock
        for stock in context.stocks
        if context.row("scores", scenario=scenario, stock=stock, rank=1)
    ]


@section("comparison")
class Comparison(SectionType):
    """`tables` picks the forms. `measures` are those of the percent-of-worst table."""

    tables: tuple[Kind, ...] | None = None
    measures: tuple[Measure, ...] = ("RMSE", "MAE", "MAPE", "COUP")

    def blocks(self, context: Context) -> Iterable[Block]:
        for scenario in context.scenarios:
            if not (stocks := ranked_stocks(context, scenario)):
                continue
            usual: tuple[Kind, ...] = (
                "overview",
                "mean_rank" if len(stocks) <= FEW_STOCKS else "ranks",
            )
            kinds = self.tables or usual[len(stocks) == 1 :]
            tops = [
                context.row("scores", scenario=scenario, stock=stock, rank=1) or {}
                for stock in stocks
            ]
            yield from introduced(
                context,
                f"evaluation.comparison.{'ranks_intro' if kinds == ('ranks',) else 'intro'}",
                [t for kind in kinds for t in self._tables(context, scenario, stocks, kind)],
                scenario=context.scenario_name(scenario),
                tops=tops,
                winners=Counter(row["model"] for row in tops).most_common(),
                agreed=sum(
                    bool(context.row("scores", scenario=scenario, stock=s, rank=1, chosen=True))
                    for s in stocks
                ),
            )

    def _tables(
        self, context: Context, scenario: str, stocks: list[str], kind: Kind
    ) -> list[Table]:
        if kind == "overview":
            return [_overview(context, scenario, stocks)]
        if kind == "ranks":
            return list(_rank_matrices(context, scenario, stocks))
        measures = ["MAE" if name == "MAD" else name for name in self.measures]
        of_worst = measures if kind == "percent_of_worst" else None
        return [score_table(context, scenario, stocks, of_worst)]


def _caption(
    context: Context, kind: str, scenario: str, measures: Sequence[str], **facts: object
) -> Inlines:
    return context.line(
        f"evaluation.comparison.{kind}",
        scenario=context.scenario_name(scenario),
        measures=measures,
        **facts,
    )


def _overview(context: Context, scenario: str, stocks: list[str]) -> Table:
    best, used = (context.line(f"columns.over.{name}") for name in ("top_ranked", "used"))
    columns = (
        context.column("stock", numeric=False),
        context.column("years_scored"),
        context.column("models_ranked"),
        context.column("top_model", numeric=False, group=best),
        context.column("top_MAPE", group=best),
        context.column("model", numeric=False, group=used),
        context.column("rank", group=used),
        context.column("MAPE", group=used),
    )
    rows = []
    for line in outline(context, stocks, totals=False):
        cells = []
        if line.level == "stock":
            scores = context.rows("scores", scenario=scenario, stock=line.id)
            own = next((row for row in scores if row["chosen"]), {})
            cells = [
                context.span(scores[0]),
                context.cell(sum(row["rank"] is not None for row in scores)),
                *(context.cell(scores[0][name]) for name in ("model", "MAPE")),
                *(context.cell(own.get(name)) for name in ("model", "rank", "MAPE")),
            ]
        rows.append(line_row(context, line, len(columns), cells))
    caption = _caption(context, "overview", scenario, rank_measures(context, scenario))
    return Table(context.label("tbl", "overview", scenario=scenario), caption, columns, tuple(rows))


def _rank_matrices(context: Context, scenario: str, stocks: list[str]) -> Iterator[Table]:
    """Where the models are too many for a page, those that few stocks have go in a second table."""
    scores = {
        (r["stock"], r["model"]): r
        for s in stocks
        for r in context.rows("scores", scenario=scenario, stock=s)
        if r["rank"]
    }
    ranked = Counter(model for _, model in scores)
    every = [row["model"] for row in context.rows("models") if row["model"] in ranked]
    rare = [m for m in every if len(every) > MOST_MODELS and ranked[m] <= len(stocks) / 3]
    for models, part in (([m for m in every if m not in rare], ""), (rare, "others")):
        rows = []
        for stock in stocks:
            if any(found := [scores.get((stock, model), {}) for model in models]):
                cells = (context.cell(r.get("rank"), strong=r.get("chosen", False)) for r in found)
                rows.append(Row((context.cell(context.name(stock)), *cells), stock))
        columns = (context.column("stock", numeric=False), *(Column(m, text(m)) for m in models))
        caption = _caption(
            context, "ranks", scenario, rank_measures(context, scenario), others=part
        )
        if rows:
            label = context.label("tbl", "ranks", part, scenario=scenario)
            yield Table(label, caption, columns, tuple(rows), landscape=bool(rare))


def _model_row(
    context: Context, row: Facts, cells: Iterable[Cell], under_stock: bool = True
) -> Row:
    notes = (context.note(row["remark"], row["stock"]),) if row["remark"] else ()
    kind: Literal["member", "plain"] = "member" if under_stock else "plain"
    name = context.cell(row["model"], notes=notes)
    return Row((name, *cells), f"{row['stock']}-{row['model']}", kind, chosen=row["chosen"])


def score_table(
    context: Context, scenario: str, stocks: list[str], of_worst: Sequence[str] | None = None
) -> Table:
    """Each score with its rank, or with `of_worst` those scores as percentages of the worst."""
    measures = rank_measures(context, scenario)
    columns = [context.column("model", numeric=False)]
    if of_worst:
        columns += [
            context.column(name, group=context.line("columns.over.of_worst")) for name in of_worst
        ]
    for name in () if of_worst else measures:
        group = context.line(f"columns.{name}")
        columns += [
            Column(name, context.line("columns.score"), group=group),
            Column(f"{name}_rank", context.line("columns.rank"), group=group),
        ]
    columns.append(context.column("overall_rank"))
    rows: list[Row] = []
    left_out: list[Inlines] = []
    for stock in stocks:
        scores = context.rows("scores", scenario=scenario, stock=stock)
        if len(stocks) > 1:
            heading = context.line("evaluation.comparison.stock_heading", row=scores[0])
            rows.append(Row((Cell(heading, span=len(columns)),), stock, "heading"))
        for row in scores:
            if row["rank"] is not None:
                names = (
                    [f"{m}_of_worst" for m in of_worst]
                    if of_worst
                    else [n for m in measures for n in (m, f"{m}_rank")]
                )
                cells = [
                    context.cell(row[n], 2 if n in ("MASE", "MALE") else None, _score_unit(n))
                    for n in (*names, "rank")
                ]
                rows.append(_model_row(context, row, cells, len(stocks) > 1))
        left_out += _left_out(context, scores, len(stocks) > 1)
    first = (
        context.row("scores", scenario=scenario, stock=stocks[0], rank=1)
        if len(stocks) == 1
        else None
    )
    kind = "percent_of_worst" if of_worst else "mean_rank"
    caption = _caption(
        context, kind, scenario, of_worst or measures, only=first, ranked_by=measures
    )
    label = context.label("tbl", kind.replace("_", "-"), scenario=scenario)
    return Table(label, caption, tuple(columns), tuple(rows), tuple(left_out))


def _score_unit(name: str) -> str | None:
    return "whole" if name.endswith("_of_worst") or name in ("MRE", "MDE", "COUP", "MSE") else None


def _left_out(context: Context, scores: list[Facts], named: bool) -> Iterator[Inlines]:
    unranked = [row["model"] for row in scores if row["ran"] and row["rank"] is None]
    failed = [row["model"] for row in scores if not row["ran"]]
    if unranked or failed:
        stock = scores[0]["stock"] if named else None
        yield context.line(
            "evaluation.comparison.left_out", stock=stock, unranked=unranked, failed=failed
        )


@section("top_models")
class TopModels(SectionType):
    """The forecasts of each stock's `count` best-ranked models, and of the one chosen."""

    count: int = Field(3, ge=1)
    levels: tuple[int, ...] | None = None

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = [
            self._table(context, name) for name in context.scenarios if ranked_stocks(context, name)
        ]
        return introduced(context, "evaluation.top.intro", tables)

    def _table(self, context: Context, scenario: str) -> Table:
        levels = shown_levels(context, self.levels)
        columns = (
            context.column("stock_and_model", numeric=False),
            context.column("rank"),
            *quantile_columns(context, levels),
        )
        rows = []
        for stock in ranked_stocks(context, scenario):
            rows.append(
                Row((Cell(text(context.name(stock)), span=len(columns)),), stock, "heading")
            )
            for row in context.rows("scores", scenario=scenario, stock=stock):
                if row["chosen"] or (row["rank"] and row["rank"] <= self.count):
                    forecast = context.row(
                        "candidate_forecasts", stock=stock, model=row["model"], age=TOTAL
                    )
                    cells = (context.cell(row["rank"]), *quantile_cells(context, forecast, levels))
                    rows.append(replace(_model_row(context, row, cells), keep=self.count < 10))
            rows[-1] = replace(rows[-1], keep=False)
        caption = context.line(
            "evaluation.top.caption", scenario=context.scenario_name(scenario), count=self.count
        )
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))
