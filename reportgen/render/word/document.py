"""The body of a Word file: the cover, the contents, and the sections with their page layouts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup

from reportgen.document.blocks import (
    Document,
    Equation,
    Figure,
    ItemList,
    Paragraph,
    Picture,
    Section,
    Table,
    walk,
)
from reportgen.document.inlines import Styled, plain, unbreakable
from reportgen.language.wording import Wording
from reportgen.render import flow, house, page
from reportgen.render.flow import Item
from reportgen.render.word.markup import (
    FIELD_END,
    NAMESPACES,
    TAB,
    TWIPS,
    field,
    field_start,
    for_word_only,
    paragraph,
    run,
    setting,
    tabs,
)
from reportgen.render.word.package import Package
from reportgen.render.word.styles import proofing_language, styles, word_part
from reportgen.render.word.tables import WordTable
from reportgen.render.word.text import Text

_STYLES = {
    "body": "BodyText", "quote": "Quote", "reference": "Bibliography",
    "definition": "Definition", "code": "Code",
}  # fmt: skip
_UNNUMBERED, _CHAPTERS, _APPENDICES, _FIRST_LIST = 0, 1, 2, 3
"""The ids of the numberings in word/numbering.xml."""
_NEW_PAGE = setting("pageBreakBefore")


def render_docx(document: Document, figures: Mapping[str, str]) -> bytes:
    house.check_folder(document.look.folder)
    return _Writer(document, figures).write()


def _numbering(number: int, level: int = 0) -> str:
    return f"<w:numPr>{setting('ilvl', level)}{setting('numId', number)}</w:numPr>"


class _Writer:
    def __init__(self, document: Document, figures: Mapping[str, str]) -> None:
        self.document, self.figures, self.package = document, figures, Package()
        self.wording = Wording(document.language, house=document.look.folder)
        self.items = sorted(flow.flow(document), key=lambda item: item.role != "front")
        self.numbered = {
            item.block.id
            for item in self.items
            if isinstance(item.block, Section)
            and item.block.number
            and flow.shows_number(item, document.style)
        }
        self.text = Text(document, self.package, self.numbered)
        self.body: list[str] = []
        self.lists: list[int | None] = []
        self._part, self._landscape, self._first_page = "cover", False, True
        self._section_start = 0

    def write(self) -> bytes:
        document, package, body = self.document, self.package, self.body
        is_memo = document.style == "memo"
        self._part = "main" if is_memo else "cover"
        body += self._cover(is_memo)
        if not is_memo:
            self._turn_page("front", False)
            body += self._contents()
        for item, following in zip(self.items, [*self.items[1:], None], strict=True):
            part = "front" if item.role == "front" and not is_memo else "main"
            self._turn_page(part, item.landscape)
            introduces = bool(following and following.kind in ("Equation", "ItemList"))
            body += self._blocks(item, introduces)
        last = self._layout()
        package.part("styles", styles(document))
        package.part("settings", word_part("settings", document))
        appendix = self.wording.plain("terms.label.appendix", number="%1")
        package.part(
            "numbering", word_part("numbering", document, lists=self.lists, appendix=appendix)
        )
        notes = Markup("".join(self.text.footnotes))
        package.part("footnotes", word_part("footnotes", document, notes=notes))
        return package.save(
            f"<w:document {NAMESPACES}><w:body>{''.join(body)}{last}</w:body></w:document>",
            word_part("properties", document, title=plain(document.cover.title)),
        )

    def _turn_page(self, part: str, landscape: bool) -> None:
        """A section's layout is held by its last paragraph."""
        if (part, landscape) == (self._part, self._landscape):
            return
        last = self.body[-1]
        if "<w:sectPr>" in last or "SEQ " in last or not last.startswith("<w:p>"):
            self.body.append(paragraph("Spacer", ""))
        self.body[-1] = self.body[-1].replace("</w:pPr>", f"{self._layout()}</w:pPr>", 1)
        self._first_page = part == "main" != self._part
        self._part, self._landscape, self._section_start = part, landscape, len(self.body)

    def _layout(self) -> str:
        document, is_cover = self.document, self._part == "cover"
        width, height = (round(side * TWIPS) for side in page.PAPER_INCHES[document.paper])
        size, top, bottom, side = f'w:w="{width}" w:h="{height}"', 0.95, 0.85, page.MARGIN_INCHES
        if self._landscape:
            size = f'w:w="{height}" w:h="{width}" w:orient="landscape"'
            top, bottom, side = 0.8, 0.7, page.LANDSCAPE_MARGIN_INCHES
        edges = {"top": top, "right": side, "bottom": bottom, "left": side}
        edges |= {"header": 0.45, "footer": 0.4, "gutter": 0}
        margins = " ".join(f'w:{edge}="{round(inches * TWIPS)}"' for edge, inches in edges.items())
        draft, name = self.wording.plain("terms.draft").upper() * document.look.draft, 1 + is_cover
        title = "" if is_cover else document.cover.short_title
        head = word_part("header", document, title=title, draft=draft, number=name)
        number = paragraph("Footer", "" if is_cover else field("PAGE", "1"))
        foot = f"<w:ftr {NAMESPACES}>{number}</w:ftr>"
        links = "".join(
            f'<w:{kind}Reference w:type="default" '
            f'r:id="{self.package.part(kind, xml, f"{kind}{name}")}"/>'
            for kind, xml in (("header", head), ("footer", foot))
        )
        lines = '<w:lnNumType w:countBy="1" w:restart="continuous"/>'
        form = "decimal" if self._part == "main" else "lowerRoman"
        start = ' w:start="1"' * self._first_page
        return (
            f"<w:sectPr>{links}{setting('type', 'nextPage')}<w:pgSz {size}/><w:pgMar {margins}/>"
            f'{lines * bool(draft and not is_cover)}<w:pgNumType w:fmt="{form}"{start}/></w:sectPr>'
        )

    def _cover(self, is_memo: bool) -> Iterator[str]:
        cover, line = self.document.cover, self.text.line
        if logo := cover.logo:
            inches = min(3.0, 0.8 * logo.width / logo.height)
            alt = cover.publisher or self.wording.plain("terms.logo")
            yield paragraph("Imprint", self.text.picture(logo, inches, alt))
        if cover.series or not is_memo:
            yield paragraph("Series", run(cover.series))
        yield paragraph("Title", line(cover.title))
        if cover.subtitle:
            yield paragraph("Subtitle", line(cover.subtitle))
        for name, affiliation in cover.authors:
            yield paragraph("Author", run(name))
            yield from [paragraph("Affiliation", run(affiliation))] * bool(affiliation)
        imprint = [line(cover.notice), run(cover.publisher, setting("b")), line(cover.date)]
        for index, words in enumerate(filter(None, imprint)):
            yield paragraph("Imprint" if index or is_memo else "ImprintFirst", words)

    def _contents(self) -> Iterator[str]:
        """The entries are filled in now, and their page numbers when the file is opened.

        LibreOffice works out no page number inside a contents field, so it is not shown one.
        """
        document, word = self.document, self.wording.plain
        if document.cover.citation:
            label = run(word("terms.cite_as"), setting("rStyle", "CaptionLabel"))
            yield paragraph("Imprint", label, setting("keepNext"))
            yield paragraph("Imprint", self.text.line(document.cover.citation))
        entries = []
        for item in filter(flow.in_contents, self.items):
            section = item.block
            assert isinstance(section, Section)
            gap = run("\u2002") if item.role == "appendix" else TAB
            words = (run(section.label) + gap) * bool(section.label) + run(plain(section.title))
            entries.append((f"TOC{item.depth}", section.id, words))
        yield from self._listing(word("terms.contents"), r'TOC \o "1-2" \h \z \u', entries)
        for kind, title in ((Table, word("terms.tables")), (Figure, word("terms.figures"))):
            entries = [
                ("TableofFigures", b.id, run(f"{unbreakable(b.label)}. {flow.brief(b.caption)}"))
                for b in walk(document.sections)
                if isinstance(b, Table | Figure) and isinstance(b, kind)
            ]
            yield from self._listing(title, rf'TOC \h \z \t "{kind.__name__} Caption" \c', entries)

    def _listing(
        self, title: str, code: str, entries: Sequence[tuple[str, str, str]]
    ) -> Iterator[str]:
        yield from [paragraph("TOCHeading", run(title))] * bool(entries)
        for index, (style, name, words) in enumerate(entries):
            mark = self.text.bookmarks[name]
            number = field(rf"PAGEREF {mark} \h", "")
            link = f'<w:hyperlink w:anchor="{mark}">{words}{TAB}{number}</w:hyperlink>'
            yield paragraph(style, for_word_only(field_start(code)) * (index == 0) + link)
        yield from [paragraph("Spacer", for_word_only(FIELD_END))] * bool(entries)

    def _blocks(self, item: Item, introduces: bool = False, level: int = -1) -> Iterator[str]:
        """`level` is how deep in lists the block is."""
        block, text, paper = item.block, self.text, self.document.paper
        language = setting("lang", proofing_language(item.language)) if item.language else ""
        if isinstance(block, Section):
            yield self._heading(item, block, language)
        elif isinstance(block, Paragraph):
            style, content = _STYLES[block.role], text.line(block.content, language)
            if block.role == "definition" and isinstance(term := block.content[0], Styled):
                content = text.line((term,)) + TAB + text.line(block.content[2:])
            indent = f'<w:ind w:left="{400 * (level + 1)}"/>' * (level >= 0)
            style = "ListParagraph" if indent and block.role == "body" else style
            keep = setting("keepNext") * introduces
            yield paragraph(style, text.marked(block.id, content), keep, indent)
        elif isinstance(block, ItemList):
            yield from self._list(item, block, min(level + 1, 8))
        elif isinstance(block, Equation):
            width = page.text_width(paper, item.landscape)
            number = text.marked(block.id, text.counted("Equation", block.number))
            content = TAB + text.equation(block.tex, False, block.place) + TAB
            stops = tabs(("center", width / 2), ("right", width))
            yield paragraph("Equation", content + run("(") + number + run(")"), stops)
        elif isinstance(block, Figure):
            inches = flow.page_share(block, paper) * page.text_width(paper)
            picture = block.picture or _as_picture(self.figures[block.id])
            yield paragraph("Figure", text.picture(picture, inches, block.alt))
            yield paragraph("FigureCaption", text.caption(block, language))
        else:
            assert isinstance(block, page.FittedTable)
            yield from WordTable(block, paper, text, self.wording).blocks()

    def _heading(self, item: Item, section: Section, language: str) -> str:
        series = _APPENDICES if item.role == "appendix" else _CHAPTERS
        if section.id in self.numbered:
            numbering = _numbering(series, item.depth - 1)
        else:
            numbering = _numbering(_UNNUMBERED)
        # Word puts one plain space after "Appendix A", which would run into the title.
        gap = run("\u2002") * (item.role == "appendix" and item.depth == 1)
        after_contents = item is self.items[0] and self._part == "front"
        is_last_page = section.id == "sec:provenance" and self.document.style != "memo"
        turns = item.depth == 1 and (item.role == "appendix" or after_contents or is_last_page)
        return paragraph(
            f"Heading{min(item.depth, 6)}",
            gap + self.text.marked(section.id, self.text.line(section.title, language)),
            _NEW_PAGE * (turns and len(self.body) > self._section_start),
            numbering,
        )

    def _list(self, item: Item, listing: ItemList, level: int) -> Iterator[str]:
        self.lists.append(listing.start)
        numbering = _numbering(_FIRST_LIST + len(self.lists) - 1, level)
        for blocks in listing.items:
            inner = flow.inside(item, blocks, self.document)
            first = inner.pop(0).block if inner and inner[0].kind == "Paragraph" else None
            words = self.text.line(first.content) if isinstance(first, Paragraph) else ""
            yield paragraph("ListParagraph", words, numbering)
            for each in inner:
                yield from self._blocks(each, level=level)


def _as_picture(svg: str) -> Picture:
    box = re.search(r'viewBox="\S+ \S+ (\S+) (\S+)"', svg)
    assert box
    return Picture(svg.encode(), "svg", float(box[1]), float(box[2]))
