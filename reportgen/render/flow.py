"""A document's headings and blocks in reading order, each with the way up of its page."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Concatenate, ParamSpec, TypeVar

from reportgen.document.blocks import Block, Document, Figure, Look, Paragraph, Section, Table
from reportgen.document.inlines import Inlines, plain
from reportgen.render import page
from reportgen.render.fonts import Face, house_faces, measured_in

P = ParamSpec("P")
R = TypeVar("R")
SYMBOLS = {"red": "▼", "yellow": "●", "green": "▲"}


@dataclass
class Item:
    block: Block | page.FittedTable
    depth: int
    role: str
    language: str | None
    landscape: bool = False

    @property
    def kind(self) -> str:
        return type(self.block).__name__


def per_table(function: Callable[Concatenate[Table, P], R]) -> Callable[Concatenate[Table, P], R]:
    """Remember each table's last answer. To compare a table is far quicker than to hash it."""
    last: dict[str, tuple[object, R]] = {}

    def remembered(table: Table, /, *more: P.args, **named: P.kwargs) -> R:
        asked = (table, more, named)
        if (known := last.get(table.id)) is None or known[0] != asked:
            known = last[table.id] = asked, function(table, *more, **named)
        return known[1]

    return remembered


@per_table
def _fitted(table: Table, paper: str, own_fonts: tuple[Face, ...]) -> list[page.FittedTable]:
    with measured_in(own_fonts):
        return page.fit_table(table, paper)


def flow(document: Document) -> list[Item]:
    return _with_orientation(list(_items(document.sections, document, 0, "", None)))


def inside(item: Item, blocks: tuple[Block, ...], document: Document) -> list[Item]:
    """The blocks of a list's item, which cannot turn the page."""
    found = _items(blocks, document, item.depth, item.role, item.language)
    return [Item(each.block, each.depth, each.role, each.language) for each in found]


def _items(
    blocks: tuple[Block, ...], document: Document, depth: int, role: str, language: str | None
) -> Iterator[Item]:
    for block in blocks:
        if isinstance(block, Section):
            own = (depth + 1, role or block.role, block.language or language)
            yield Item(block, *own)
            yield from _items(block.blocks, document, *own)
        elif isinstance(block, Table):
            for part in _fitted(block, document.paper, house_faces(document.look)):
                yield Item(part, depth, role, language, part.table.landscape)
        else:
            yield Item(block, depth, role, language)


def _with_orientation(items: list[Item]) -> list[Item]:
    """The headings and the one paragraph that lead straight to a landscape table turn with it."""
    for index, item in enumerate(items):
        if item.landscape and isinstance(item.block, page.FittedTable):
            start = index - (index > 0 and isinstance(items[index - 1].block, Paragraph))
            first = start
            while first > 0 and isinstance(items[first - 1].block, Section):
                first -= 1
            if first < start or (start > 0 and items[start - 1].landscape):
                for leading in items[first:index]:
                    leading.landscape = True
    return items


def in_contents(item: Item) -> bool:
    return isinstance(item.block, Section) and item.depth <= (1 if item.role == "appendix" else 2)


def shows_number(item: Item, style: str) -> bool:
    return item.depth <= (3 if style == "research-document" else 2)


def brief(caption: Inlines) -> str:
    """A caption's first sentence, for the lists of tables and figures."""
    ends = r"(?<!\b[A-Z]\.)(?<!\bal\.)(?<=[.:])\s+(?=[A-ZÀ-Ý])"
    return re.split(ends, plain(caption))[0].rstrip(".:\u00a0")


def colour_key(table: Table) -> str:
    """Where the wording has the meaning of a table's colours."""
    return "terms.key" if table.key == "average" else "terms.range_key"


def fills(look: Look) -> dict[str, str]:
    """A cell's colours and shades, and the accent, for a format that has no style sheet."""
    colours = {"light": "#e8eff4", "dark": "#c3d6e4"} | dict(look.palette)
    return {name: colour.upper() for name, colour in colours.items()}


def page_share(figure: Figure, paper: str) -> float:
    """A figure's width, as a share of the text's. A tall image narrows to fit with its caption."""
    if not (picture := figure.picture):
        return figure.chart.width
    tallest = page.PAPER_INCHES[paper][1] - 3.2
    return min(
        figure.chart.width, tallest * picture.width / picture.height / page.text_width(paper)
    )
