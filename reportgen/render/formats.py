"""A document in each of the formats asked for."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.document.blocks import Document
from reportgen.errors import ReportgenError, suggestion
from reportgen.progress import Progress, tracked
from reportgen.render.drawing import draw_figures
from reportgen.render.html import render_html
from reportgen.render.pdf import load_weasyprint, render_pdf

FORMATS = ("pdf", "html")


def check_formats(formats: Sequence[str], known: Sequence[str] = FORMATS) -> None:
    """Fail now, and not after the models have run, if a format cannot be written."""
    for name in formats:
        if name not in known:
            raise ReportgenError(
                f'this version cannot write the format "{name}". {suggestion(name, known)}'
            )
    if "pdf" in formats:
        load_weasyprint()


def render(document: Document, formats: Sequence[str], progress: Progress) -> dict[str, bytes]:
    figures, files = draw_figures(document, progress), {}
    for name in tracked(list(dict.fromkeys(formats)), "Setting pages", progress):
        page = render_html(document, figures, for_print=name == "pdf")
        files[name] = render_pdf(page) if name == "pdf" else page.html.encode()
    return files
