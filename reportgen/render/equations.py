"""LaTeX to SVG."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from reportgen.errors import Place, ReportgenError

_POINTS = 11.0


@dataclass(frozen=True)
class Drawn:
    """Sizes are in ems of the text."""

    svg: str
    width: float
    depth: float
    height: float
    mathml: str


@lru_cache(maxsize=512)
def draw_equation(tex: str, inline: bool, place: Place | None) -> Drawn:
    import ziamath

    ziamath.config.svg2 = False
    try:
        if tex.count("{") - tex.count(r"\{") != tex.count("}") - tex.count(r"\}"):
            raise ValueError
        math = ziamath.Latex(tex, size=_POINTS * 1.08, inline=inline, margin=0.5)
        markup, svg = math.mathmlstr(), math.svg()
    except Exception:  # The parser raises a dozen unrelated classes for bad input.
        raise ReportgenError(
            f'cannot set the equation "{tex[:60]}". Check its braces and arguments.', place
        ) from None
    if macro := re.search(r">[^<]*(\\[a-zA-Z]+)", markup):
        raise ReportgenError(
            f"{macro[1]} is not a LaTeX command that can be set. Check its spelling.", place
        )
    box = re.search(r'viewBox="([^"]+)"', svg)
    assert box
    _, top, width, height = map(float, box[1].split())
    return Drawn(svg, width / _POINTS, (top + height) / _POINTS, height / _POINTS, markup)
