"""A draft's watermark and line numbers.

They are drawn as outlines, so that they are not read aloud, searched or copied with the text.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont
from weasyprint.formatting_structure import boxes

from reportgen.render.fonts import faces
from reportgen.render.tags import POINTS, children

_NUMBER_POINTS, _GAP_POINTS = 6.5, 16.0
_PROSE = {"p", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNNUMBERED = {"table", "nav", "header"}


def mark_draft(document: Any, streams: Sequence[Any], watermark: str) -> None:
    """A page's ink is measured in points, from its top left corner."""
    count = itertools.count(1)
    for page, stream in zip(document.pages, streams, strict=True):
        width, height = page.width * POINTS, page.height * POINTS
        stream.stream.insert(1, _artifact(0.93, _diagonal(watermark.upper(), width, height)))
        edge = page._page_box.content_box_x() * POINTS - _GAP_POINTS
        numbers = [_number(str(next(count)), edge, y * POINTS) for y in _lines(page._page_box)]
        stream.stream.append(_artifact(0.4, "\n".join(numbers)))


def _lines(box: Any, in_prose: bool = False) -> Iterator[float]:
    """The baseline of each line of the text, its headings and its captions."""
    if isinstance(box, boxes.LineBox):
        if in_prose:
            yield box.position_y + box.baseline
    elif not isinstance(box, boxes.MarginBox) and box.element_tag not in _UNNUMBERED:
        for child in children(box):
            yield from _lines(child, in_prose or box.element_tag in _PROSE)


def _artifact(grey: float, ink: str) -> bytes:
    return f"/Artifact BMC q {grey} {grey} {grey} rg\n{ink}\nQ EMC".encode()


def _number(digits: str, right: float, baseline: float) -> str:
    ink, width = _word(digits)
    size = _NUMBER_POINTS / 1000
    return f"q {size} 0 0 {-size} {right - width * size:.2f} {baseline:.2f} cm {ink} Q"


def _diagonal(word: str, width: float, height: float) -> str:
    ink, length = _word(word)
    angle, size = math.atan2(height, width), min(0.55 * math.hypot(width, height) / length, 0.16)
    cos, sin = size * math.cos(angle), size * math.sin(angle)
    turned = f"{cos:.5f} {-sin:.5f} {-sin:.5f} {-cos:.5f} {width / 2:.2f} {height / 2:.2f} cm"
    return f"{turned} 1 0 0 1 {-length / 2:.0f} -360 cm {ink}"


def _word(text: str) -> tuple[str, float]:
    """Its outlines and its width, in thousandths of an em."""
    glyphs = [_glyph(character) for character in text]
    ink = " ".join(f"{outline} 1 0 0 1 {advance} 0 cm" for outline, advance in glyphs)
    return ink, sum(advance for _, advance in glyphs)


@cache
def _glyph(character: str) -> tuple[str, float]:
    with TTFont(faces()[0].path, lazy=True) as font:
        glyphs = font.getGlyphSet()
        glyph, pen = glyphs[font.getBestCmap().get(ord(character), ".notdef")], _Pen(glyphs)
        glyph.draw(pen)
        return " ".join([*pen.steps, "f"] if pen.steps else []), glyph.width


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self, glyphs: Any) -> None:
        super().__init__(glyphs)
        self.steps: list[str] = []

    def _step(self, operator: str, *points: tuple[float, float]) -> None:
        self.steps += [*(f"{x:.0f} {y:.0f}" for x, y in points), operator]

    def _moveTo(self, point: tuple[float, float]) -> None:
        self._step("m", point)

    def _lineTo(self, point: tuple[float, float]) -> None:
        self._step("l", point)

    def _curveToOne(self, *points: tuple[float, float]) -> None:
        self._step("c", *points)
