"""HTML to a tagged PDF, through WeasyPrint."""

from __future__ import annotations

import contextlib
import gc
import io
import logging
import os
from collections.abc import Iterator
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.render.html import Page

_NO_PANGO = """a PDF needs the Pango library, which could not be loaded. Install it:
  Debian or Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:             brew install pango
  conda:             conda install -c conda-forge pango
Or use --format html or --format docx, which do not need it."""
# PDF/A allows a claim to PDF/UA only with a description of the claim's schema.
_ALSO_UA = b"""<rdf:Description rdf:about="" pdfuaid:part="1"
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/"
 xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification schema</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file meets</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description></rdf:RDF>"""


def load_weasyprint() -> Any:
    try:
        # WeasyPrint prints its own advice to standard output before it raises.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        raise ReportgenError(_NO_PANGO) from None
    return weasyprint


def render_pdf(page: Page, pdf_a: bool = False) -> bytes:
    weasyprint = load_weasyprint()
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    from reportgen.render.draft import mark_draft
    from reportgen.render.tags import own_tags

    class OwnAssets(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            if url not in page.assets:
                raise ValueError('a template gets a file of its house style with asset("name")')
            kind, content = page.assets[url]
            return URLFetcherResponse(url, content, {"Content-Type": kind})

    def finish(document: Any, pdf: Any) -> None:
        _label_pages(document, pdf)
        for entry in pdf.objects if pdf_a else ():
            # PDF/A forbids asking a viewer to smooth an image.
            getattr(entry, "extra", {}).pop("Interpolate", None)
        if page.watermark:
            mark_draft(document, streams, page.watermark)

    options = {"pdf_variant": "pdf/a-2a", "output_intent": "srgb"} if pdf_a else {}
    options.setdefault("pdf_variant", "pdf/ua-1")
    with _errors_raised(), _tuned():
        source = weasyprint.HTML(string=page.html, url_fetcher=OwnAssets())
        laid_out = source.render(font_config=FontConfiguration(), **options)
        if pdf_a:
            _claim_ua_too(laid_out.metadata)
        with own_tags(laid_out) as streams:
            pdf: bytes = laid_out.write_pdf(finisher=finish, **options)
    return pdf


def _claim_ua_too(metadata: Any) -> None:
    written = metadata.generate_rdf_metadata
    metadata.generate_rdf_metadata = lambda *how: written(*how).replace(b"</rdf:RDF>", _ALSO_UA)


def _label_pages(document: Any, pdf: Any) -> None:
    """So that a viewer shows i, ii, iii and then 1, as the pages do."""
    import pydyf

    body = next((n for n, page in enumerate(document.pages) if "main" in page.anchors), 0)
    ranges = [0, pydyf.Dictionary({"S": "/r"})] if body else []
    ranges += [body, pydyf.Dictionary({"S": "/D"})]
    pdf.catalog["PageLabels"] = pydyf.Dictionary({"Nums": pydyf.Array(ranges)})


@contextlib.contextmanager
def _errors_raised() -> Iterator[None]:
    """WeasyPrint logs a picture or font that it cannot load, and carries on without it."""
    errors: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            errors.append(record.getMessage()[:300])

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.ERROR)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if errors:
        raise ReportgenError(f"the pages could not be set: {errors[0]}")


@contextlib.contextmanager
def _tuned() -> Iterator[None]:
    """Layout makes millions of objects and frees few; and fonts are stamped with the time."""
    thresholds, stamp = gc.get_threshold(), os.environ.get("SOURCE_DATE_EPOCH")
    gc.set_threshold(100_000, 50, 100)
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        if stamp is None:
            del os.environ["SOURCE_DATE_EPOCH"]
