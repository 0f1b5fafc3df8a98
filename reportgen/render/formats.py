"""A document in each of the formats asked for."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.document.blocks import Document
from reportgen.errors import ReportgenError, suggestion
from reportgen.progress import Progress, tracked
from reportgen.render.drawing import draw_charts
from reportgen.render.html import render_html
from reportgen.render.pdf import load_weasyprint, render_pdf
from reportgen.render.word.document import render_docx

FORMATS = ("pdf", "html", "docx")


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
    figures, files = draw_charts(document, progress), {}
    for name in tracked(list(dict.fromkeys(formats)), "Setting pages", progress):
        if name == "pdf":
            files[name] = render_pdf(render_html(document, figures, "print"), document.look.pdf_a)
        elif name == "html":
            files[name] = render_html(document, figures, "file").html.encode()
        else:
            files[name] = render_docx(document, figures)
    return files
