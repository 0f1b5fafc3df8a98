"""Competing forecasts' scores with the best shaded, and the best model by window of years."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal

from pydantic import Field

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.language.numbers import decimals_for
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.labels import label_text, value_name
from reportgen.sections.pivot import OfAnalysis, Shown, combinations, pivot_columns, pivot_rows
from reportgen.sections.registry import section
from reportgen.spec.fields import Prose, Text
from reportgen.spec.load import unknown

MOST_COLUMNS = 8
MOST_GROUPS_NAMED = 4
Measure = Literal["MSE", "RMSE", "MAE", "MDE", "MASE", "MPE", "MAPE", "root_mse", "coverage"]


class OfAccuracy(OfAnalysis):
    """`of` says in a caption what was forecast, as in "the abundance index"."""

    of_type = "accuracy"
    of: Prose | None = None

    def scoring(self, context: Context) -> Facts:
        (row,) = self.found(context, "scoring")
        return {**row, "of": context.filled(self.of) if self.of else None}

    def groups(self, context: Context) -> list[str]:
        return list(context.results[f"accuracy.{self.name(context)}"].keys[:-1])

    def dimensions(self, context: Context, names: Sequence[str]) -> list[str]:
        known = [*self.groups(context), "model"]
        for name in names:
            if name not in known:
                raise unknown('"by" column', name, known)
        return list(dict.fromkeys(names))


def group_name(context: Context, columns: Sequence[str], row: Facts) -> str:
    parts = [value_name(context, column, row[column]) for column in columns]
    return context.plain("accuracy.group", parts=parts)


@section("accuracy")
class AccuracyTables(OfAccuracy):
    """`across` names one or two columns whose values head the table's; the rest run down it."""

    measures: tuple[Measure, ...] | None = Field(None, min_length=1)
    across: tuple[Text, ...] | None = Field(None, max_length=2)
    decimals: int | None = Field(None, ge=0, le=12)

    def content(self, context: Context) -> Iterable[Block]:
        if not (rows := self.found(context, "accuracy")):
            return []
        scoring, by = self.scoring(context), self.groups(context)
        usual = ["model"] if len(by) > 1 else by
        across = usual if self.across is None else self.dimensions(context, self.across)
        down = [column for column in (*by, "model") if column not in across]
        measures, keys = list(self.measures or [scoring["rank_by"]]), combinations(rows, across)
        size = 1 if len(across) == 2 else max(MOST_COLUMNS // len(keys), 1)
        parts = [measures[start : start + size] for start in range(0, len(measures), size)]
        second = len({row["model"] for row in rows if row["rank"]}) > 2
        tables: list[Table] = []
        for part in parts:
            shown = [self._shown(context, rows, measure, second) for measure in part]
            caption = context.line(
                "accuracy.caption",
                measures=part,
                scoring=scoring,
                first=min(row["first_year"] for row in rows),
                last=max(row["last_year"] for row in rows),
                uneven=len({(row["first_year"], row["last_year"]) for row in rows}) > 1,
                second=second,
                baseline=[
                    label_text(context, "model", name)
                    for name in {row["model"] for row in rows} & {scoring["baseline"]}
                ],
                composite=any(row[column] == "" for row in rows for column in by),
            )
            tables.append(
                Table(
                    context.label("tbl", part[0].lower() if tables else ""),
                    caption,
                    pivot_columns(context, down, across, keys, shown),
                    tuple(pivot_rows(context, rows, down, across, keys, shown)),
                )
            )
        return [*self._intro(context, rows, measures, tables), *tables]

    def _shown(self, context: Context, rows: list[Facts], measure: str, second: bool) -> Shown:
        decimals = self.decimals
        if decimals is None:
            percent = measure in ("MPE", "MAPE")
            sizes = (row[measure] for row in rows)
            decimals = 1 if percent else decimals_for(sizes, 2 if measure == "MDE" else 3)
        shades: dict[int, Literal["dark", "light"]] = {1: "dark", 2: "light"}

        def cell(row: Facts) -> Cell:
            if measure == "coverage":
                return Cell(context.line("accuracy.covered", row=row))
            rank = row[f"{measure}_rank"]
            found = context.cell(row[measure], decimals, "number", strong=rank == 1)
            return replace(found, shade=shades.get(rank) if second or rank == 1 else None)

        return Shown(measure, context.line(f"accuracy.header.{measure}"), cell)

    def _intro(
        self, context: Context, rows: list[Facts], measures: list[str], tables: list[Table]
    ) -> Iterable[Block]:
        scoring, by = self.scoring(context), self.groups(context)
        best = [row for row in rows if row["rank"] == 1]
        ranked = scoring["rank_by"] in measures and not self.where and not self.stocks
        named = [
            {"model": label_text(context, "model", row["model"])}
            | {"group": group_name(context, by, row), "composite": "" in [row[c] for c in by]}
            for row in best
        ]
        few = len(by) <= 1 and len(combinations(best, by)) <= MOST_GROUPS_NAMED
        wins = [
            {**row, "model": label_text(context, "model", row["model"])}
            for row in self.found(context, "wins")
        ]
        return context.paragraphs(
            "accuracy.intro",
            refs=[context.ref(table.id) for table in tables],
            measures=measures,
            scoring=scoring,
            best=named if ranked and few else [],
            wins=sorted((row for row in wins if row["groups"]), key=lambda row: -row["wins"])
            if ranked and not few
            else [],
            coverage=[row for row in wins if row["intervals"]]
            if "coverage" in measures and not self.where and not self.stocks
            else [],
        )


@section("best_by_window")
class BestByWindow(OfAccuracy):
    """The best model as the years were added one by one."""

    def content(self, context: Context) -> Iterable[Block]:
        if not (rows := self.found(context, "windows")):
            return []
        by, scoring = self.groups(context), self.scoring(context)
        keys, decimals = combinations(rows, by), decimals_for(row["score"] for row in rows)
        groups = [dict(zip(by, key, strict=True)) for key in keys]
        columns = [
            Column("last_year", context.line("columns.window_end"), numeric=False),
            context.column("window_years"),
        ]
        for n, group in enumerate(groups):
            over = context.line("accuracy.name", name=group_name(context, by, group)) if by else ()
            columns += [
                Column(f"model-{n}", context.line("columns.best_model"), group=over),
                Column(f"lead-{n}", context.line("columns.lead"), group=over),
            ]
        laid, winners = [], [set[str]() for _ in groups]
        for (last,) in reversed(combinations(rows, ["last_year"])):
            window = [row for row in rows if row["last_year"] == last]
            cells = [context.cell(last), context.cell(window[0]["years"])]
            for group, seen in zip(groups, winners, strict=True):
                best = [r for r in window if r["rank"] == 1 and all(r[c] == group[c] for c in by)]
                names = [label_text(context, "model", row["model"]) for row in best]
                seen.update(names)
                cells += [
                    Cell(context.line("accuracy.group", parts=names))
                    if best
                    else context.cell(None),
                    context.cell(best[0]["lead"] if best else None, decimals, "ratio"),
                ]
            laid.append(Row(tuple(cells), str(int(last))))
        caption = context.line(
            "accuracy.windows.caption", scoring=scoring, first=rows[0]["first_year"]
        )
        table = Table(context.label("tbl"), caption, tuple(columns), tuple(laid))
        steady = [
            {"group": group_name(context, by, group), "model": next(iter(seen))}
            | {"composite": list(group.values()) == [""]}
            for group, seen in zip(groups, winners, strict=True)
            if len(seen) == 1
        ]
        intro = context.paragraphs(
            "accuracy.windows.intro", ref=context.ref(table.id), steady=steady, count=len(groups)
        )
        return [*intro, table]
