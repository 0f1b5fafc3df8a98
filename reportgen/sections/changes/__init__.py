"""What changed since an earlier report: as a section of this one, or as a document of its own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from pydantic import Field

from reportgen.document.blocks import Block, Section
from reportgen.sections.changes import data, decisions, forecasts
from reportgen.sections.changes.sides import Sides
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section


@section("changes")
class ChangesSection(SectionType):
    """`most_revisions` is how many changes to past data are printed. The CSV file has them all."""

    most_revisions: int = Field(20, ge=1)

    def blocks(self, context: Context) -> Iterable[Block]:
        if "changes.sides" not in context.results.tables:
            return ()
        sides = Sides(context)
        return [*forecasts.headline(sides), *parts(sides, self.most_revisions)]


def parts(sides: Sides, most_revisions: int | None = None) -> Iterator[Section]:
    """A part with nothing to tell is left out."""
    context = sides.context
    for name, blocks in (
        ("forecasts", forecasts.moves(sides)),
        ("steps", forecasts.steps(sides)),
        ("decisions", decisions.blocks(sides)),
        ("data", data.blocks(sides, most_revisions)),
        ("outcomes", forecasts.outcomes(sides)),
    ):
        if listed := tuple(blocks):
            yield Section(context.label("sec", name), sides.line(f"titles.{name}"), listed)
