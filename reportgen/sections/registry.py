"""What a section type is, and the list of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import ClassVar, Literal, TypeVar

from reportgen.document.blocks import Block
from reportgen.sections.context import Context
from reportgen.spec.fields import Id, Prose, Settings, Year


class SectionType(Settings):
    """A kind of section. Its fields are its options.

    `stocks` names stocks, groups or species. `text` is an author's opening, and `year` the year
    that it was written for.
    """

    role: ClassVar[Literal["body", "front", "appendix", "back"]] = "body"
    stands_alone: ClassVar[bool] = False
    """Whether its blocks are whole sections, which need no heading over them."""

    stocks: tuple[Id, ...] | None = None
    scenarios: tuple[Id, ...] | None = None
    text: Prose | None = None
    year: Year | None = None

    def opening(self, context: Context) -> Iterable[Block]:
        return context.author_blocks(self.text) if self.text else ()

    def blocks(self, context: Context) -> Iterable[Block]:
        raise NotImplementedError


SECTION_TYPES: dict[str, type[SectionType]] = {}
S = TypeVar("S", bound=type[SectionType])


def section(name: str) -> Callable[[S], S]:
    def register(cls: S) -> S:
        if name in SECTION_TYPES:
            raise ValueError(f"the section type {name!r} is registered twice")
        SECTION_TYPES[name] = cls
        return cls

    return register
