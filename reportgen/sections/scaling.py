"""Forecasts by stock and age that were scaled to a total, and how."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.inlines import Inlines
from reportgen.sections.context import Context
from reportgen.sections.labels import distinct_values
from reportgen.sections.outline import line_row, outline
from reportgen.sections.plots import introduced
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL, age_order


@section("scaling")
class Scaling(SectionType):
    """`detail` adds each stock's own forecast before scaling, and a table of the models."""

    detail: bool = True

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = list(filter(None, (self._table(context, each) for each in context.scenarios)))
        if not self.detail or not tables:
            return tables
        models = _model_table(context)
        intro = introduced(context, "run_size.scaling.intro", tables, models=context.ref(models.id))
        return [*intro, models]

    def _table(self, context: Context, scenario: str) -> Table | None:
        if not (found := context.rows("scaling", scenario=scenario)):
            return None
        ages = [*sorted(set(distinct_values(found, "age")) - {TOTAL}, key=age_order), TOTAL]
        parts = ("unscaled", "p50") if self.detail else ("p50",)
        columns = [context.column("stock", numeric=False)]
        columns += [context.column("model", numeric=False)] * self.detail
        columns += (
            Column(
                f"{part}_{age}",
                context.line("columns.of_age", age=age),
                group=context.line(f"columns.over.scaling_{part}", detail=self.detail),
            )
            for part in parts
            for age in ages
        )
        columns.append(context.column("scaling_factor" if self.detail else "share_of_run"))
        rows = tuple(self._rows(context, scenario, ages, parts, len(columns)))
        caption = context.line(
            "run_size.scaling.caption",
            detail=self.detail,
            totals=[name for name in distinct_values(found, "total_model") if name],
            scenario=context.scenario_name(scenario),
        )
        notes: tuple[Inlines, ...] = (context.line("run_size.scaling.rounding"),)
        shown = distinct_values(found, "stock")
        scaled = [context.spec.stock(s).setting(scenario) for s in context.stocks if s in shown]
        absent = (
            s
            for s in context.stocks
            if s not in shown and context.spec.stock(s).setting(scenario) in scaled
        )
        if overridden := [s for s in absent if context.spec.override(s, scenario)]:
            notes += (context.line("run_size.scaling.overridden", stocks=overridden),)
        return Table(context.label("tbl", scenario=scenario), caption, tuple(columns), rows, notes)

    def _rows(
        self, context: Context, scenario: str, ages: list[str], parts: tuple[str, ...], width: int
    ) -> Iterator[Row]:
        for line in outline(context):
            found = context.rows("scaling", scenario=scenario, level=line.level, stock=line.id)
            by_age = {row["age"]: row for row in found}
            if line.kind == "heading" or not found:
                continue
            whole = by_age[TOTAL]
            cells = [context.cell(whole["model"] or "")] * self.detail
            cells += (context.cell(by_age.get(age, {}).get(part)) for part in parts for age in ages)
            cells.append(
                context.cell(whole["factor"], 2) if self.detail else context.cell(whole["share"])
            )
            yield line_row(context, line, width, cells)


def _model_table(context: Context) -> Table:
    rows = []
    for row in context.rows("scaling_models"):
        words = context.line(
            context.wording.model_key(row["family"]),
            m=row["options"].args,
            family=row["family"],
        )
        rows.append(Row((context.cell(row["model"]), Cell(words)), row["model"]))
    columns = (context.column("model", numeric=False), context.column("description", numeric=False))
    caption = context.line("run_size.scaling.models")
    return Table(context.label("tbl", "models"), caption, columns, tuple(rows))
