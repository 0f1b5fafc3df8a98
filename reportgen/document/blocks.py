"""The parts of a document."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from reportgen.document.charts import Chart
from reportgen.document.inlines import Inlines
from reportgen.errors import Place
from reportgen.spec.publication import Palette


@dataclass(frozen=True)
class Paragraph:
    content: Inlines
    by_author: bool = False
    role: Literal["body", "quote", "reference", "definition", "code"] = "body"
    id: str = ""


@dataclass(frozen=True)
class ItemList:
    items: tuple[tuple[Block, ...], ...]
    start: int | None = None
    """The first number of a numbered list."""


@dataclass(frozen=True)
class Equation:
    tex: str
    id: str = ""
    number: str = ""
    place: Place | None = None


@dataclass(frozen=True)
class Cell:
    content: Inlines = ()
    colour: str | None = None
    strong: bool = False
    notes: tuple[Inlines, ...] = ()
    marks: str = ""
    """The letters of its notes, once the document is settled."""
    span: int = 1
    shade: Literal["dark", "light"] | None = None
    """Singles a cell out, as the best or second best, where `colour` would imply a status."""


@dataclass(frozen=True)
class ColumnRule:
    """How an author wants a column's numbers printed and coloured. Settling applies it."""

    format: str = "number"
    decimals: int | None = None
    limits: tuple[float, float] | None = None
    average: bool = False


@dataclass(frozen=True)
class Column:
    id: str
    header: Inlines
    numeric: bool = True
    group: Inlines = ()
    """A header over this column and its like-headed neighbours."""
    notes: tuple[Inlines, ...] = ()
    marks: str = ""
    rule: ColumnRule | None = None


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    key: str = ""
    kind: Literal["plain", "member", "group", "total", "heading"] = "plain"
    chosen: bool = False
    keep: bool = False
    """Whether it must share a page with the next row."""


@dataclass(frozen=True)
class Table:
    id: str
    caption: Inlines
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    notes: tuple[Inlines, ...] = ()
    landscape: bool = False
    label: str = ""
    lettered: tuple[tuple[str, Inlines], ...] = ()
    by_author: tuple[Inlines, ...] = ()
    """The words that an author added to its caption or notes."""
    number: str = ""
    key: Literal["average", "range"] = "average"
    """What its colours compare a value with."""
    place: Place | None = None


@dataclass(frozen=True)
class Picture:
    """An image file. Its size is in pixels."""

    content: bytes = field(repr=False)
    kind: Literal["png", "jpeg", "svg"]
    width: float
    height: float


@dataclass(frozen=True)
class Figure:
    id: str
    caption: Inlines
    chart: Chart
    alt: str
    label: str = ""
    by_author: tuple[Inlines, ...] = ()
    number: str = ""
    picture: Picture | None = None
    """An author's image, in place of the chart's panels."""
    place: Place | None = None


@dataclass(frozen=True)
class Section:
    id: str
    title: Inlines
    blocks: tuple[Block, ...]
    role: Literal["body", "front", "appendix", "back"] = "body"
    language: str | None = None
    label: str = ""
    place: Place | None = None
    number: str = ""


Block = Paragraph | ItemList | Equation | Table | Figure | Section


@dataclass(frozen=True)
class Cover:
    title: Inlines
    short_title: str
    subtitle: Inlines = ()
    authors: tuple[tuple[str, str], ...] = ()
    """Each name, with its affiliation."""
    publisher: str = ""
    series: str = ""
    date: Inlines = ()
    notice: Inlines = ()
    citation: Inlines = ()
    logo: Picture | None = None


@dataclass(frozen=True)
class Look:
    """A house style, and how the document is to be issued."""

    folder: Path | None = None
    palette: Palette = field(default_factory=Palette)
    fonts: tuple[tuple[str, Path], ...] = ()
    """Each file, after its use: text, headings or fallback."""
    draft: bool = False
    pdf_a: bool = False


@dataclass(frozen=True)
class Document:
    cover: Cover
    sections: tuple[Section, ...]
    language: str = "en"
    style: str = "technical-report"
    paper: str = "letter"
    look: Look = field(default_factory=Look)


def walk(blocks: tuple[Block, ...]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk(block.blocks)
        elif isinstance(block, ItemList):
            for item in block.items:
                yield from walk(item)


def lines_of(block: Block) -> Iterator[Inlines]:
    """Every line of text that a block itself holds."""
    if isinstance(block, Paragraph):
        yield block.content
    elif isinstance(block, Section):
        yield block.title
    elif isinstance(block, Table | Figure):
        yield block.caption
    if isinstance(block, Table):
        for column in block.columns:
            yield from (column.group, column.header, *column.notes)
        for row in block.rows:
            for cell in row.cells:
                yield from (cell.content, *cell.notes)
        yield from block.notes


def map_blocks(blocks: tuple[Block, ...], change: Callable[[Block], Block]) -> tuple[Block, ...]:
    """Change each block in reading order, and then the blocks inside it."""
    changed = []
    for block in map(change, blocks):
        if isinstance(block, Section):
            block = replace(block, blocks=map_blocks(block.blocks, change))
        elif isinstance(block, ItemList):
            block = replace(block, items=tuple(map_blocks(item, change) for item in block.items))
        changed.append(block)
    return tuple(changed)
