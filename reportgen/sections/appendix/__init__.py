"""Everything behind one stock's forecast: as an appendix of a report, or a document of its own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Literal, get_args

from reportgen.document.blocks import Block, Cover, Document, Figure, Section, Table
from reportgen.document.inlines import plain, text
from reportgen.results.results import Results
from reportgen.sections.appendix import figures, history, models, others
from reportgen.sections.assemble import new_context, publish
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section

Part = Literal["broods", "returns", "forecasts", "parameters", "hindcasts", "scores", "figures"]
PARTS: tuple[Part, ...] = get_args(Part)
_NO_FORECAST_WANTED = ("not_forecast", "no_run")
_MAKERS: dict[Part, Callable[[Context, str], Iterable[Table | Figure]]] = {
    "broods": history.brood_table,
    "returns": history.return_table,
    "forecasts": models.forecast_tables,
    "parameters": models.parameter_tables,
    "hindcasts": models.hindcast_tables,
    "scores": models.score_tables,
    "figures": figures.stock_figures,
}


@section("stock_appendix")
class StockAppendix(SectionType):
    """An appendix for each stock. `parts` picks among its tables and figures."""

    role = "appendix"
    stands_alone = True
    parts: tuple[Part, ...] = PARTS

    def opening(self, context: Context) -> Iterable[Block]:
        return ()

    def blocks(self, context: Context) -> Iterable[Block]:
        for number, stock in enumerate(context.stocks):
            own = replace(context, id=f"{context.id}-{stock}", stocks=(stock,))
            opening = super().opening(context) if not number else ()
            blocks = (*opening, *stock_blocks(own, stock, self.parts))
            yield Section(own.label("sec"), text(context.name(stock)), blocks)


def stock_blocks(context: Context, stock: str, parts: Iterable[Part]) -> Iterator[Block]:
    """What the data allow, behind a line on what they do not."""
    made: dict[str, list[Table | Figure]] = {p: list(_MAKERS[p](context, stock)) for p in parts}
    made["others"] = list(others.stock_rows(context, stock))
    reason = (context.row("choices", stock=stock) or {}).get("reason")
    forecast = context.row("forecasts", level="stock", stock=stock)
    unwanted = (
        PARTS if reason and reason.code in _NO_FORECAST_WANTED else ("parameters",) * bool(forecast)
    )
    yield from context.paragraphs(
        "appendix.intro",
        stock=stock,
        refs={part: [context.ref(each.id) for each in found] for part, found in made.items()},
        missing=[
            part for part, found in made.items() if not found and part not in ("others", *unwanted)
        ],
        why=context.wording.note(reason, stock) if reason and not forecast else None,
    )
    yield from (block for found in made.values() for block in found)


def appendix_document(results: Results, stock: str) -> Document:
    report = results.spec.report.model_copy(update={"numbering": "continuous"})
    context = replace(
        new_context(replace(results, spec=results.spec.model_copy(update={"report": report}))),
        id="appendix",
        stocks=(stock,),
        scenarios=tuple(each.id for each in results.spec.all_scenarios),
    )
    title = context.line("appendix.title", stock=stock)
    front = Cover(title, plain(title), context.author_line(report.title))
    blocks = tuple(stock_blocks(context, stock, PARTS))
    body = Section(context.label("sec"), context.line("appendix.heading"), blocks)
    return publish(context, front, (body,), "memo")
