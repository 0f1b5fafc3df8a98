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
        "deleted", "inserted", "updated", "footnote",
    ]  # fmt: skip
    children: Inlines
    address: str = ""
    """Where a link leads, or a footnote's number once the document is settled."""


Leaf = Text | Value | Math | Ref
Inline = Leaf | Styled
Inlines = tuple[Inline, ...]
LINE_BREAK = Text("\u2028")


def text(content: str) -> Inlines:
    return (Text(content),) if content else ()


def leaves(inlines: Inlines) -> Iterator[Leaf]:
    for each in inlines:
        if not isinstance(each, Styled):
            yield each
        elif each.style == "footnote":
            yield from (Text(" ["), *leaves(each.children), Text("]"))
        else:
            yield from leaves(each.children)


def plain(inlines: Inlines) -> str:
    return "".join(leaf.text for leaf in leaves(inlines)).replace(LINE_BREAK.text, " ")


def unbreakable(words: str) -> str:
    """A label or a number, which a line may not break inside."""
    return words.replace(" ", "\u00a0")


def without_footnotes(inlines: Inlines) -> tuple[Inlines, tuple[Inlines, ...]]:
    """The line, and the footnotes that were taken out of it."""
    kept: list[Inline] = []
    notes: list[Inlines] = []
    for each in inlines:
        if not isinstance(each, Styled):
            kept.append(each)
        elif each.style == "footnote":
            notes.append(each.children)
        else:
            children, inner = without_footnotes(each.children)
            kept.append(replace(each, children=children))
            notes += inner
    return tuple(kept), tuple(notes)


def map_leaves(inlines: Inlines, change: Callable[[Leaf], Leaf]) -> Inlines:
    return tuple(
        replace(each, children=map_leaves(each.children, change))
        if isinstance(each, Styled)
        else change(each)
        for each in inlines
    )
