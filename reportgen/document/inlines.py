"""What a line of text is made of."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.errors import Place


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Value:
    """A number as printed, with what it was and the key of its result."""

    text: str
    value: float
    unit: str = "number"
    key: str = ""


@dataclass(frozen=True)
class Math:
    text: str
    place: Place | None = None


@dataclass(frozen=True)
class Ref:
    """A cross-reference, or a citation (`ref:key`). Settling the document gives it its text."""

    target: str
    text: str = ""
    place: Place | None = None
    narrative: bool = True


@dataclass(frozen=True)
class Styled:
    style: Literal[
        "emphasis", "strong", "superscript", "subscript", "code", "link",
        "deleted", "inserted", "updated",
    ]  # fmt: skip
    children: Inlines
    address: str = ""


Leaf = Text | Value | Math | Ref
Inline = Leaf | Styled
Inlines = tuple[Inline, ...]
LINE_BREAK = Text("\u2028")


def text(content: str) -> Inlines:
    return (Text(content),) if content else ()


def leaves(inlines: Inlines) -> Iterator[Leaf]:
    for each in inlines:
        if isinstance(each, Styled):
            yield from leaves(each.children)
        else:
            yield each


def plain(inlines: Inlines) -> str:
    return "".join(leaf.text for leaf in leaves(inlines)).replace(LINE_BREAK.text, " ")


def map_leaves(inlines: Inlines, change: Callable[[Leaf], Leaf]) -> Inlines:
    return tuple(
        replace(each, children=map_leaves(each.children, change))
        if isinstance(each, Styled)
        else change(each)
        for each in inlines
    )
