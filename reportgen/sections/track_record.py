"""Past forecasts against what came, with a regression's fitted and one-step-ahead errors."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.document.blocks import Block, Cell, Column, Figure, Row, Table
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.plots import along_years, figure, in_fish, values
from reportgen.sections.registry import section
from reportgen.sections.regressions import Fitted, OfRegressions
from reportgen.spec.fields import Year

KINDS = ("issued", "fitted", "one_step")


@section("track_record")
class TrackRecord(OfRegressions):
    """`since` adds the mean errors from each of these years on. The text quotes the latest."""

    since: tuple[Year, ...] = ()

    def blocks(self, context: Context) -> Iterable[Block]:
        for fit in self.fits(context):
            if not (errors := fit.rows("track_errors")):
                continue
            starts = [
                next((e["first_year"] for e in errors if e["first_year"] >= year), None)
                for year in (0, *self.since)
            ]
            means = [row for row in errors if row["first_year"] in starts]
            table, drawn = _table(fit, means), _figure(fit)
            yield from context.paragraphs(
                "run_size.record.intro",
                fit=fit.summary,
                mean=means[-1],
                refs=[context.ref(table.id), context.ref(drawn.id)],
            )
            yield from (table, drawn)


def _table(fit: Fitted, means: list[Facts]) -> Table:
    context, record = fit.context, fit.rows("track_record")
    kinds = [kind for kind in KINDS if means[0][f"{kind}_error"] is not None]
    columns = [
        Column("year", context.line("columns.keys.year"), numeric=False),
        context.column("observed_return"),
    ]
    for kind in kinds:
        over = context.line(f"columns.over.record_{kind}")
        columns += [
            Column(kind, context.line("columns.in_fish"), group=over),
            Column(f"{kind}_error", context.line("columns.percent_error"), group=over),
        ]

    def cells(row: Facts) -> Iterable[Cell]:
        for kind in kinds:
            yield context.cell(row[kind], unit="forecast") if kind in row else Cell()
            yield context.cell(row[f"{kind}_error"], 1, "number")

    rows = [
        Row(
            (context.cell(row["year"]), context.cell(row["observed"]), *cells(row)),
            str(int(row["year"])),
        )
        for row in record
        if row["year"] >= means[0]["first_year"]
    ]
    rows += (
        Row(
            (Cell(fit.line("record.mean", mean=row)), Cell(), *cells(row)),
            f"mean-{int(row['first_year'])}",
            "total",
        )
        for row in means
    )
    caption = fit.line("record.caption", issued="issued" in kinds)
    return Table(fit.label("tbl"), caption, tuple(columns), tuple(rows))


def _figure(fit: Fitted) -> Figure:
    context, summary = fit.context, fit.summary
    rows = along_years(fit.rows("track_record"), "year")
    years, now = values(rows, "year"), (float(context.spec.year),)

    def word(name: str) -> str:
        return context.plain(f"run_size.record.legend.{name}")

    marks = [
        Mark("bars", years, values(rows, "observed"), colour="pale", label=word("observed")),
        Mark("line", years, values(rows, "fitted"), label=word("fitted")),
        Mark("points", years, values(rows, "one_step"), colour="second", label=word("one_step")),
    ]
    if any(row["issued"] is not None for row in rows):
        issued = values(rows, "issued")
        marks.append(Mark("rings", years, issued, colour="ink", label=word("issued")))
    marks += [
        Mark("stem", now, values([summary], "low_80"), values([summary], "high_80"), "third"),
        Mark("points", now, values([summary], "p50"), colour="third", label=word("forecast")),
    ]
    x, y = (context.plain(f"figures.axis.{name}") for name in ("year", "return"))
    panels = in_fish(context, [Panel("", tuple(marks), Axis(x, "years"), Axis(y))], "y")
    chart = Chart(tuple(panels), 1, 2.0)
    return figure(context, fit.label("fig"), "run_size.record.figure", chart, fit=summary)
