"""A passage for each stock: its broods, its productivity, the model and why, and the odds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Paragraph, Section
from reportgen.document.inlines import text
from reportgen.notes import Note, distinct, note
from reportgen.sections.context import Context
from reportgen.sections.productivity import is_survival
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import TOTAL


@section("stocks")
class Stocks(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        for stock in context.stocks:
            yield Section(
                context.label("sec", stock),
                text(context.name(stock)),
                tuple(passage(context, stock)),
            )


def passage(context: Context, stock: str) -> Iterator[Block]:
    settings, periods = context.spec.stock(stock), context.spec.productivity.periods
    broods = context.rows("brood_status", stock=stock, variable=settings.productivity_per)
    yield from context.paragraphs(
        "stocks.background",
        stock=stock,
        about=context.row("stocks", stock=stock),
        status=context.row("return_status", stock=stock),
        brood=next((row for row in broods if row["main"]), None),
        others=[row for row in broods if not row["main"]][:2],
        cyclic=settings.cycle > 1 and context.spec.colours.cycle_line,
        recent=context.row("productivity", stock=stock, period=str(periods[-1]))
        if periods
        else None,
        usual=context.row("productivity", stock=stock, period="reference"),
        survival=is_survival(context, stock),
    )
    choices = context.rows("choices", stock=stock)
    no_run = all(row["reason"].code == "no_run" for row in choices)
    for scenario in context.scenarios[:1] if no_run else context.scenarios:
        yield from _forecast(context, stock, scenario, named=not no_run)
    warnings: list[Note] = [
        row["note"]
        for row in context.rows("notes", stock=stock, warning=True)
        if row["scenario"] in ("", *context.scenarios) and context.row("return_status", stock=stock)
    ]
    # Fits on different broods give the same warning with different limits; one is enough.
    once = {
        (each.code, each.args.get("what"), each.args.get("brood")): each
        for each in distinct(warnings)
    }
    excluded = [each for each in once.values() if each.code == "excluded_predictor"]
    if len(excluded) > 1:
        broods = sorted(each.args["brood"] for each in excluded)
        once = {key: each for key, each in once.items() if each not in excluded}
        once["", "", ""] = note("excluded_predictors", what=excluded[0].args["what"], broods=broods)
    if once:
        yield from context.paragraphs(
            "stocks.cautions",
            cautions=[context.wording.note(each, stock) for each in once.values()],
        )


def _forecast(context: Context, stock: str, scenario: str, named: bool) -> Iterator[Block]:
    keys = {"scenario": scenario, "stock": stock}
    choice, scores = context.row("choices", **keys) or {}, context.rows("scores", **keys)
    own = next((row for row in scores if row["chosen"]), None)
    passed: dict[str, list[str]] = {}
    reasons = {}
    for row in scores:
        if own and own["rank"] and row["rank"] and row["rank"] <= own["rank"] and row["remark"]:
            passed.setdefault(row["remark"].code, []).append(row["model"])
            reasons[row["remark"].code] = row["remark"].args
    by_age = context.rows("forecasts", level="stock", **keys)
    yield from context.paragraphs(
        "stocks.forecast",
        stock=stock,
        scenario=context.scenario_name(scenario) if named else None,
        how=choice["reason"].code,
        reason=context.wording.note(choice["reason"], stock),
        models=choice["models"],
        ensemble=bool(context.row("weights", **keys)) and len(choice["models"]) == 1,
        members=len({row["member"] for row in context.rows("weights", **keys)}),
        own=own,
        top=scores[0] if scores and scores[0]["rank"] else None,
        ranked=sum(row["rank"] is not None for row in scores),
        passed=[
            {"code": code, "models": models, **reasons[code]} for code, models in passed.items()
        ],
        ages=[row for row in by_age if row["age"] != TOTAL],
        forecast=next((row for row in by_age if row["age"] == TOTAL), None),
        status=context.row("return_status", **keys),
        target=context.row("targets", level="stock", **keys),
        cyclic=context.spec.stock(stock).cycle > 1 and context.spec.colours.cycle_line,
    )
    if override := context.spec.override(stock, scenario):
        yield Paragraph(
            (
                *context.line("stocks.override"),
                *text(" "),
                *context.author_line(override.reason),
            ),
            by_author=True,
        )
