"""The members of each ensemble, and their weights."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Column, Row, Table
from reportgen.document.inlines import text
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.outline import quantile_cells, quantile_columns, shown_levels
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL


@section("ensemble")
class Ensemble(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        return introduced(context, "evaluation.ensemble.intro", self._tables(context))

    def _tables(self, context: Context) -> Iterator[Table]:
        shown: list[object] = []
        for scenario in context.scenarios:
            rows = [
                r
                for r in context.rows("weights", scenario=scenario)
                if r["stock"] in context.stocks
            ]
            content = [(r["stock"], r["age"], r["member"], r["weight"]) for r in rows]
            if rows and content not in shown:
                shown.append(content)
                yield weight_table(context, scenario, rows)


def weight_table(context: Context, scenario: str, found: list[Facts]) -> Table:
    """Members run across, unless there is only one stock."""
    weights = {(row["stock"], row["age"], row["member"]): row["weight"] for row in found}
    lines, members = (
        list(dict.fromkeys(key[:2] for key in weights)),
        list(dict.fromkeys(key[2] for key in weights)),
    )
    over, only = context.line("columns.over.weight"), len({stock for stock, _ in lines}) == 1
    if only:
        stock, levels = lines[0][0], shown_levels(context, (10, 50, 90))
        columns = [context.column("member", numeric=False)]
        columns += [
            Column(f"age_{age}", context.line("columns.of_age", age=age), group=over)
            for _, age in lines
        ]
        columns += quantile_columns(context, levels, context.line("columns.over.alone"))
        rows = [
            Row(
                (
                    context.cell(member),
                    *(context.cell(weights.get((*line, member))) for line in lines),
                    *quantile_cells(
                        context,
                        context.row("candidate_forecasts", stock=stock, model=member, age=TOTAL),
                        levels,
                    ),
                ),
                member,
            )
            for member in members
        ]
    else:
        columns = [context.column("stock", numeric=False), context.column("age")]
        columns += [Column(member, text(member), group=over) for member in members]
        rows = [
            Row(
                (
                    context.cell(context.name(stock)),
                    context.cell(context.plain("terms.age", age=age)),
                    *(context.cell(weights.get((stock, age, member))) for member in members),
                ),
                f"{stock}-{age}",
            )
            for stock, age in lines
        ]
    caption = context.line(
        "evaluation.ensemble.caption",
        scenario=context.scenario_name(scenario),
        stock=lines[0][0] if only else None,
    )
    return Table(
        context.label("tbl", "weights" * only, scenario=scenario),
        caption,
        tuple(columns),
        tuple(rows),
    )
