"""Draw all of a document's figures."""

from __future__ import annotations

from reportgen.document.blocks import Document, Figure, walk
from reportgen.progress import Progress, tracked
from reportgen.render.page import text_width


def draw_figures(document: Document, progress: Progress) -> dict[str, str]:
    """Each figure's SVG, by its id."""
    figures = [block for block in walk(document.sections) if isinstance(block, Figure)]
    if not figures:
        return {}
    from reportgen.render.figures import draw_svg

    width = text_width(document.paper)
    return {
        each.id: draw_svg(each.chart, width * each.chart.width)
        for each in tracked(figures, "Drawing figures", progress)
    }
