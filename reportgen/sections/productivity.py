"""Colour-coded productivity by period, and its trend by brood."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from reportgen.document.blocks import Block, Cell, Column, Table
from reportgen.document.charts import Axis, Mark, Panel
from reportgen.document.inlines import Inlines
from reportgen.sections.context import Context
from reportgen.sections.measures import measure
from reportgen.sections.outline import line_row, outline, quantile_columns, shown_levels
from reportgen.sections.plots import along_years, grids, introduced, species_part, values
from reportgen.sections.registry import SectionType, section
from reportgen.spec.period import Period


def rate_cell(
    context: Context,
    stock: str,
    rate: float | None,
    colour: str | None = None,
    notes: tuple[Inlines, ...] = (),
) -> Cell:
    """A survival from juveniles prints as a percentage."""
    if is_survival(context, stock):
        return context.cell(rate, 1, "probability", colour, notes)
    return context.cell(rate, 1, colour=colour, notes=notes)


def is_survival(context: Context, stock: str) -> bool:
    usual = context.row("productivity", stock=stock, period="reference")
    return bool(usual and usual["per"] == "juveniles" and usual["value"] < 1)


class PeriodColumns:
    def __init__(
        self, context: Context, stocks: Sequence[str], periods: Sequence[Period | str]
    ) -> None:
        self.context, self.measure, self.periods = (
            context,
            measure(context, stocks),
            list(map(str, periods)),
        )
        every = [row for stock in stocks for row in context.rows("productivity", stock=stock)]
        self.ages = (
            Counter(tuple(row["ages"]) for row in every).most_common(1)[0][0] if every else ()
        )
        if (
            len({context.spec.stock(row["stock"]).species for row in every}) > 1
            and not context.spec.productivity.ages
        ):
            self.ages = ()
        group = context.line("columns.over.productivity", ages=self.ages)
        self.columns = [
            Column(
                name.replace(" ", "_"),
                context.line(
                    "columns.period", name=name, reference=str(context.spec.productivity.reference)
                ),
                group=group,
            )
            for name in (self.periods if every else ())
        ]

    def cells(self, stock: str) -> list[Cell]:
        cells = []
        for period in self.periods if self.columns else ():
            row = self.context.row("productivity", stock=stock, period=period) or {}
            notes: tuple[Inlines, ...] = ()
            if row and row["per"] == "juveniles":
                notes = (self.context.line("status.per_juvenile", stock=stock),)
            elif row:
                notes = self.measure.notes(stock)
            if row and self.ages and tuple(row["ages"]) != self.ages:
                notes += (self.context.line("status.other_ages", ages=row["ages"]),)
            cells.append(rate_cell(self.context, stock, row.get("value"), row.get("colour"), notes))
        return cells


@section("productivity")
class Productivity(SectionType):
    """`implied` adds the productivity that each forecast implies, with a table per scenario."""

    implied: bool = False

    def blocks(self, context: Context) -> Iterable[Block]:
        stocks = [stock for stock in context.stocks if context.row("productivity", stock=stock)]
        rule = context.spec.productivity
        if not stocks:
            return ()
        scenarios = context.scenarios if self.implied else (None,)
        recent = str(rule.periods[-1]) if rule.periods else "reference"
        latest = [
            row
            for s in stocks
            if (row := context.row("productivity", stock=s, period=recent)) and row["colour"]
        ]
        return introduced(
            context,
            "status.productivity.intro",
            [self._table(context, stocks, scenario) for scenario in scenarios],
            period=recent,
            count=len(latest),
            colours={
                c: [row["stock"] for row in latest if row["colour"] == c]
                for c in ("red", "yellow", "green")
            },
        )

    def _table(self, context: Context, stocks: list[str], scenario: str | None) -> Table:
        rule = context.spec.productivity
        periods = PeriodColumns(context, stocks, ["reference", *rule.periods])
        levels = shown_levels(context) if scenario else []
        columns = (
            context.column("stock", numeric=False),
            *periods.columns,
            *quantile_columns(context, levels, context.line("columns.over.implied")),
            *([] if scenario else [context.column("latest_broods")]),
        )
        rows = []
        for line in outline(context, stocks, totals=False):
            cells = []
            if line.level == "stock":
                implied = (
                    context.row("implied_productivity", scenario=scenario, stock=line.id) or {}
                )
                cells = periods.cells(line.id)
                cells += [rate_cell(context, line.id, implied.get(name)) for _, name in levels]
                if not scenario:
                    cells.append(
                        context.span(
                            context.row("productivity", stock=line.id, period=periods.periods[-1])
                        )
                    )
            rows.append(line_row(context, line, len(columns), cells))
        caption = context.line(
            "status.productivity.caption",
            parents=periods.measure.usual,
            rule=rule.model_dump(mode="json"),
            implied=bool(scenario),
            scenario=scenario and context.scenario_name(scenario),
        )
        return Table(context.label("tbl", scenario=scenario), caption, columns, tuple(rows))


@section("productivity_trends")
class ProductivityTrends(SectionType):
    """Stocks whose productivity is per juvenile get a figure of survival."""

    def blocks(self, context: Context) -> Iterable[Block]:
        figures = [
            each
            for species, stocks in context.by_species().items()
            for survival in (False, True)
            for each in grids(
                context,
                context.label("fig", species_part(context, species), "survival" * survival),
                "figures.survival" if survival else "figures.productivity",
                [_trend_panel(context, s) for s in stocks if is_survival(context, s) == survival],
                "",
                species=species,
                parents=measure(
                    context, [s for s in stocks if is_survival(context, s) == survival] or stocks
                ).usual,
            )
        ]
        return introduced(context, "figures.productivity.intro", figures)


def _trend_panel(context: Context, stock: str) -> Panel | None:
    usual, about = (
        context.row("productivity", stock=stock, period="reference"),
        context.row("stocks", stock=stock) or {},
    )
    step = int(about["step"])
    broods = [
        row for row in context.rows("broods", stock=stock)
        if row["rate"] and row["colour"] and (context.spec.year - row["brood_year"]) % step == 0
    ]  # fmt: skip
    if not usual or len(broods) < 3:
        return None
    rows, survival = along_years(broods, "brood_year", step), is_survival(context, stock)
    years, ends = values(rows, "brood_year"), values([rows[0], rows[-1]], "brood_year")
    marks = (
        Mark(
            "band",
            ends,
            values([usual] * 2, "low"),
            values([usual] * 2, "high"),
            "grey",
            context.plain("figures.legend.band"),
        ),
        Mark(
            "marked_line" if survival else "line",
            years,
            values(rows, "rate"),
            colour="grey",
            label=context.plain("figures.legend.brood"),
        ),
        Mark(
            "line", years, values(rows, "smoothed"), label=context.plain("figures.legend.smoothed")
        ),
    )
    label = context.plain("figures.axis.survival" if survival else "figures.axis.rate")
    y = Axis(label, "log", 0.01 if survival else 1.0)
    return Panel(
        context.name(stock), marks, Axis(context.plain("figures.axis.brood_year"), "years"), y
    )
