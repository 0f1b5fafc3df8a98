"""Figures of competing forecasts: through the years, and by their scores."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

from pydantic import Field

from reportgen.document.blocks import Block
from reportgen.document.charts import Axis, Chart, Mark, Panel
from reportgen.errors import ReportgenError
from reportgen.sections.accuracy import Measure, OfAccuracy, group_name
from reportgen.sections.context import Context
from reportgen.sections.distributions import SERIES
from reportgen.sections.facts import Facts
from reportgen.sections.labels import label_text
from reportgen.sections.pivot import combinations
from reportgen.sections.plots import along_years, figure, grids, in_fish, introduced, values
from reportgen.sections.registry import section
from reportgen.spec.fields import Text

COLOURS = (*SERIES, "grey")
MOST_PANELS = 8
MOST_YEARLY_PANELS = 12
"""With their long titles, more would fill a page and leave a heading alone on the one before."""


class _Plots(OfAccuracy):
    def colours(self, rows: list[Facts], column: str) -> dict[str, str]:
        names = [name for (name,) in combinations(rows, [column])]
        if len(names) > len(COLOURS):
            raise ReportgenError(
                f"a figure can tell {len(COLOURS)} series apart, and this has {len(names)}. "
                f'Pick some, as in "where: {{{column}: [{names[0]}, {names[1]}]}}".',
                self.place,
            )
        return dict(zip(names, COLOURS, strict=False))


@section("error_plots")
class ErrorPlots(_Plots):
    """A panel for each group. `values` draws the forecasts themselves, and the truth."""

    show: Literal["percent_error", "values"] = "percent_error"

    def content(self, context: Context) -> Iterable[Block]:
        rows, by, scoring = (
            self.found(context, "errors"),
            self.groups(context),
            self.scoring(context),
        )
        colours, panels = self.colours(rows, "model"), []
        for key in combinations(rows, by):
            own = [row for row in rows if tuple(row[column] for column in by) == key]
            y = Axis(context.plain("columns.percent_error"), "linear")
            if self.show == "values":
                y = Axis(context.plain("accuracy.plots.value", scoring=scoring), "linear")
            x = Axis(context.plain("figures.axis.year"), "years")
            marks = tuple(self._marks(context, own, colours))
            panels.append(Panel(group_name(context, by, own[0]), marks, x, y))
        fish = "y" if self.show == "values" and scoring["unit"] == "fish" else ""
        facts = {"scoring": scoring, "show": self.show}
        label, most = context.label("fig"), MOST_YEARLY_PANELS
        drawn = grids(context, label, "accuracy.plots", panels, fish, most=most, **facts)
        return introduced(context, "accuracy.plots.intro", drawn, **facts)

    def _marks(
        self, context: Context, rows: list[Facts], colours: dict[str, str]
    ) -> Iterable[Mark]:
        """Where each model has a truth of its own, that is dashed in the model's colour."""
        if self.show == "percent_error":
            yield Mark("level", y=(0.0,), colour="grey")
        truths = {(row["year"], row["truth"]) for row in rows}
        shared = len(truths) == len(dict(truths))
        for model, colour in colours.items():
            if not (own := along_years([row for row in rows if row["model"] == model], "year")):
                continue
            years, name = values(own, "year"), label_text(context, "model", model)
            drawn = values(own, "forecast" if self.show == "values" else "percent_error")
            yield Mark("marked_line", years, drawn, colour=colour, label=name)
            if self.show == "values" and not shared:
                name = context.plain("accuracy.plots.own_truth", model=name)
                yield Mark("dashes", years, values(own, "truth"), colour=colour, label=name)
        if self.show == "values" and shared:
            years, came = zip(*sorted(truths), strict=True)
            yield Mark("rings", years, came, colour="ink", label=context.plain("columns.truth"))


@section("score_plots")
class ScorePlots(_Plots):
    """A panel for each measure, or for each value of the column `panels`. `series` is coloured."""

    measures: tuple[Measure, ...] | None = Field(None, min_length=1)
    series: Text = "model"
    panels: Text | None = None

    def content(self, context: Context) -> Iterable[Block]:
        by, scoring = self.groups(context), self.scoring(context)
        rows = [row for row in self.found(context, "accuracy") if all(row[c] != "" for c in by)]
        split = self.dimensions(context, [self.series, *filter(None, [self.panels])])[1:]
        down = [column for column in (*by, "model") if column not in (self.series, *split)]
        measures, colours = self.measures or (scoring["rank_by"],), self.colours(rows, self.series)
        panels = []
        for key in combinations(rows, split):
            own = [row for row in rows if tuple(row[column] for column in split) == key]
            for measure in measures:
                panel = self._panel(context, own, down, measure, colours, split)
                sized = scoring["unit"] == "fish" and measure in ("RMSE", "MAE", "root_mse")
                panels += in_fish(context, [panel], "x") if sized else [panel]
        figures: list[Block] = []
        for start in range(0, len(panels), MOST_PANELS):
            some = tuple(panels[start : start + MOST_PANELS])
            height = max(0.5, 0.17 * max(len(panel.y.categories) for panel in some))
            figures.append(
                figure(
                    context,
                    context.label("fig", str(len(figures) + 1) if figures else ""),
                    "accuracy.scores",
                    Chart(some, min(len(some), 2), height),
                    scoring=scoring,
                    measures=list(measures),
                    panels=len(some),
                    wins=self.found(context, "wins"),
                )
            )
        return introduced(context, "accuracy.scores.intro", figures, measures=list(measures))

    def _panel(
        self,
        context: Context,
        rows: list[Facts],
        down: list[str],
        measure: str,
        colours: dict[str, str],
        split: list[str],
    ) -> Panel:
        keys = combinations(rows, down)
        signed = measure in ("MPE", "MDE")
        marks = [Mark("upright", (0.0,), colour="grey")] * signed
        for height, key in enumerate(keys):
            line = [row[measure] for row in rows if tuple(row[c] for c in down) == key]
            if known := [float(value) for value in line if value is not None]:
                marks.append(Mark("range", (min(0, *known),), (height,), (max(0, *known),), "pale"))
        for number, (name, colour) in enumerate(colours.items()):
            if own := [row for row in rows if row[self.series] == name]:
                heights = tuple(keys.index(tuple(row[c] for c in down)) for row in own)
                kind: Literal["rings", "points"] = "rings" if number % 2 else "points"
                legend = label_text(context, self.series, name)
                marks.append(Mark(kind, values(own, measure), heights, (), colour, legend))
        names = (group_name(context, down, dict(zip(down, key, strict=True))) for key in keys)
        word = context.plain(f"accuracy.axis.{measure}")
        x = Axis(word, "linear" if signed else "percent" if measure == "coverage" else "from_zero")
        return Panel(
            group_name(context, split, rows[0]), tuple(marks), x, Axis(categories=tuple(names))
        )
