"""Draw those of a document's figures that have not been drawn before."""

from __future__ import annotations

from reportgen.cache import Shelf, fingerprint
from reportgen.document.blocks import Document, Figure, walk
from reportgen.document.charts import Chart
from reportgen.progress import Progress
from reportgen.render.page import text_width
from reportgen.workers import shared_out

_SOURCES = ("render/figures.py", "render/marks.py", "render/fonts.py", "language/numbers.py")
_SECONDS_PER_PANEL = 0.04


def draw_charts(document: Document, progress: Progress) -> dict[str, str]:
    """By its id, the SVG of each figure that is not an author's image."""
    width = text_width(document.paper)
    wanted = {
        block.id: (block.chart, width * block.chart.width)
        for block in walk(document.sections)
        if isinstance(block, Figure) and not block.picture
    }
    shelf = Shelf("figures", fingerprint(_SOURCES, ("matplotlib", "fontpkg-noto-sans", "babel")))
    drawn = {name: shelf.get(repr(each)) or "" for name, each in wanted.items()}
    missing = {name: wanted[name] for name, svg in drawn.items() if not svg}
    seconds = [_SECONDS_PER_PANEL * (len(chart.panels) + 1) for chart, _ in missing.values()]
    svgs = shared_out(_draw, list(missing.values()), seconds, "Drawing figures", progress)
    for name, svg in zip(missing, svgs, strict=True):
        drawn[name] = svg
        shelf.put(svg, repr(wanted[name]))
    return drawn


def _draw(drawing: tuple[Chart, float]) -> str:
    from reportgen.render.figures import draw_svg

    return draw_svg(*drawing)
