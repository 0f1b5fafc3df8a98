"""The colour-coded table of broods and forecasts against each stock's own history."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from reportgen.document.blocks import Block, Cell, Column, Table
from reportgen.language.numbers import Quantity
from reportgen.sections.context import Context
from reportgen.sections.measures import measure
from reportgen.sections.outline import line_row, outline
from reportgen.sections.plots import introduced, species_part
from reportgen.sections.registry import SectionType, section

MOST_BROODS = 3


class BroodColumns:
    """The spawners or juveniles of the broods that return, under the ages that most stocks have.

    A stock with another age shows it in a column that it does not otherwise need, with a note.
    """

    def __init__(self, context: Context, stocks: Sequence[str], room: int = 0) -> None:
        self.context, self.measure = context, measure(context, stocks)
        self.broods = {
            stock: context.rows(
                "brood_status", stock=stock, variable=context.spec.stock(stock).productivity_per
            )
            for stock in stocks
        }
        rows = [row for each in self.broods.values() for row in each]
        mains = Counter(int(row["age"]) for row in rows if row["main"])
        counts = Counter(int(row["age"]) for row in rows)
        main = max(mains, key=mains.__getitem__, default=0)
        room = room or min(max(map(len, self.broods.values())), MOST_BROODS)
        self.ages = sorted(
            sorted(counts, key=lambda age: (-counts[age], abs(age - main), age))[:room]
        )
        group, year = (
            context.line("terms.capital", words=self.measure.usual),
            Quantity(context.spec.year, "year"),
        )
        self.columns = [
            Column(
                f"brood_{age}",
                context.line("columns.brood", brood=year - age, age=age),
                group=group,
            )
            for age in self.ages
        ]

    def cells(self, stock: str) -> list[Cell]:
        own = {int(row["age"]): row for row in self.broods[stock]}
        spare = sorted(
            (row for age, row in own.items() if age not in self.ages),
            key=lambda row: not row["main"],
        )
        cells = []
        for age in self.ages:
            if (row := own.get(age) or (spare.pop(0) if spare else None)) is None:
                cells.append(self.context.cell(None))
                continue
            notes = self.measure.notes(stock)
            if row["age"] != age:
                notes += (self.context.line("status.other_brood", row=row),)
            cells.append(
                self.context.cell(
                    row["value"],
                    unit="forecast" if row["value"] >= 1e7 else None,
                    colour=row["colour"],
                    notes=notes,
                )
            )
        return cells


@section("status")
class Status(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        tables = [
            self._table(context, species, stocks)
            for species, stocks in context.by_species().items()
        ]
        broods = [
            row
            for stock in context.stocks
            for row in context.rows(
                "brood_status",
                stock=stock,
                main=True,
                variable=context.spec.stock(stock).productivity_per,
            )
            if row["colour"]
        ]
        by_colour = {
            c: [row["stock"] for row in broods if row["colour"] == c]
            for c in ("red", "yellow", "green")
        }
        return introduced(
            context, "status.intro", filter(None, tables), colours=by_colour, count=len(broods)
        )

    def _table(self, context: Context, species: str, stocks: list[str]) -> Table | None:
        running = [stock for stock in stocks if context.row("return_status", stock=stock)]
        if not running:
            return None
        broods, over = (
            BroodColumns(context, running, MOST_BROODS + 1),
            context.line("columns.over.past_returns"),
        )
        cyclic = context.spec.colours.cycle_line and any(
            context.spec.stock(s).cycle > 1 for s in running
        )
        medians = context.line("columns.over.median")
        columns = (
            context.column("stock", numeric=False),
            *broods.columns,
            context.column("latest", group=over),
            *([context.column("mean_all", group=over)] if cyclic else []),
            context.column("mean_line" if cyclic else "mean", group=over),
            *(
                Column(
                    f"p50_{name}",
                    context.line("columns.median_of", scenario=context.scenario_name(name)),
                    group=medians if len(context.scenarios) > 1 else (),
                )
                for name in context.scenarios
            ),
        )
        rows = []
        for line in outline(context, running, totals=False):
            cells = []
            if line.level == "stock":
                each = [
                    context.row("return_status", scenario=name, stock=line.id) or {}
                    for name in context.scenarios
                ]
                past = context.row("return_status", stock=line.id) or {}
                cells = [
                    *broods.cells(line.id),
                    *(
                        context.cell(past[name], unit="forecast")
                        for name in ("latest", *["mean_all"] * cyclic, "mean")
                    ),
                    *(context.cell(row.get("p50"), colour=row.get("colour")) for row in each),
                ]
            rows.append(line_row(context, line, len(columns), cells))
        caption = context.line(
            "status.caption",
            species=species,
            parents=broods.measure.usual if broods.columns else None,
            cyclic=cyclic,
            band=context.spec.colours.band,
        )
        label = context.label("tbl", species_part(context, species))
        return Table(label, caption, columns, tuple(rows), (context.line("status.uncoloured"),))
