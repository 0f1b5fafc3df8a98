"""A document as HTML: for the PDF's renderer, for the preview, or as one self-contained file."""

from __future__ import annotations

import base64
import hashlib
import html
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

from markupsafe import Markup, escape

from reportgen.document.blocks import Document, Figure, Picture, Table, walk
from reportgen.document.inlines import (
    LINE_BREAK,
    Inline,
    Inlines,
    Math,
    Ref,
    Styled,
    Value,
    plain,
    unbreakable,
)
from reportgen.errors import Place
from reportgen.language.wording import Wording
from reportgen.render import flow, house, page
from reportgen.render.equations import draw_equation
from reportgen.render.fonts import Face, faces, house_faces, web_font, with_house_fonts
from reportgen.render.printed_tables import table_files
from reportgen.render.table_values import values_csv

Medium = Literal["print", "file", "preview"]
_TAGS = {
    "emphasis": "em", "strong": "strong", "superscript": "sup", "subscript": "sub", "code": "code",
    "deleted": "del", "inserted": "ins", "updated": "mark",
}  # fmt: skip
_values_csv = flow.per_table(values_csv)
_PUNCTUATED = re.compile(r'\(?<img class="math"[^>]*>\u00a0?[,.;:)]+')
"""A line could otherwise break between a symbol and its comma."""
_SPACE_BEFORE = re.compile(r" (<em>|<strong>)")
_SPACE_AFTER = re.compile(r"(</em>|</strong>) (?=<)")
"""These spaces move inside the element. WeasyPrint does not draw a space alone between two, so a
screen reader would join their words; and it breaks a line far too early if a text fits but for the
space that ends it."""


@dataclass
class Page:
    """HTML, and the only files that it may load."""

    html: str = ""
    assets: dict[str, tuple[str, bytes]] = field(default_factory=dict)
    watermark: str = ""
    """Of a draft."""


def render_html(document: Document, figures: Mapping[str, str], medium: Medium) -> Page:
    house.check_folder(document.look.folder)
    with house.faults_placed(document.look.folder):
        return _Writer(document, figures, medium).write()


def anchor(name: str) -> str:
    return quote(name.replace(":", "-"), safe="").replace("%", "_")


class _Writer:
    def __init__(self, document: Document, figures: Mapping[str, str], medium: Medium) -> None:
        self.document, self.figures, self.medium = document, figures, medium
        self.look, self.for_print = document.look, medium == "print"
        self.page, self.wording = Page(), Wording(document.language, house=self.look.folder)
        self.blocks, self._files = list(walk(document.sections)), table_files(document)
        self._anchors = {getattr(block, "id", "") for block in self.blocks}
        self._footnotes: list[tuple[str, Markup]] = []

    def write(self) -> Page:
        document, look = self.document, self.look
        environment, values = house.environment(look.folder), self._values()
        self.page.watermark = self.wording.plain("terms.draft") if look.draft else ""
        body = environment.get_template("html/body.html").render(values)
        names = ["base", "print" if self.for_print else "screen", document.style]
        names += ["print-notes"] * self.for_print + ["screen-sizes"] * (not self.for_print)
        css = house.style_sheets(look, names, self._asset)
        own = house_faces(look)
        if any(face.weight for face in own):
            css = re.sub(r'(font-variation-settings: "wght" \d+)', r"\1; font-weight: bold", css)
        text = html.unescape(body) + css if self.medium == "file" else ""
        # A browser may compose a letter with its accents.
        text = "".join(set(text + unicodedata.normalize("NFC", text)))
        self.page.html = environment.get_template("html/document.html").render(
            values,
            content=Markup(body),
            css=Markup(css),
            fonts=[(face, self._font(face, text)) for face in (*faces(), *own)],
            margin=page.MARGIN_INCHES,
            landscape_margin=page.LANDSCAPE_MARGIN_INCHES,
        )
        return self.page

    def _values(self) -> dict[str, Any]:
        """What a template may use. House styles rely on these names."""
        document, items = self.document, flow.flow(self.document)
        return {
            "document": document,
            "cover": document.cover,
            "front": [item for item in items if item.role == "front"],
            "body": [item for item in items if item.role != "front"],
            "tables": [block for block in self.blocks if isinstance(block, Table)],
            "figures": [block for block in self.blocks if isinstance(block, Figure)],
            "footnotes": self._footnotes,
            "for_print": self.for_print,
            "draft": self.look.draft,
            "symbols": flow.SYMBOLS,
            "word": self.wording.plain,
            "line": self.line,
            "plain": plain,
            "brief": flow.brief,
            "anchor": anchor,
            "picture": self._picture,
            "equation": self._equation,
            "logo": self._image(document.cover.logo) if document.cover.logo else "",
            "asset": self._house_asset,
            "groups": page.header_groups,
            "coloured": page.coloured_columns,
            "colour_key": flow.colour_key,
            "cells": self._cells,
            "csv": self._csv,
            "in_contents": flow.in_contents,
            "shows_number": lambda item: flow.shows_number(item, document.style),
            "inner": lambda item, blocks: flow.inside(item, blocks, document),
        }

    def line(self, inlines: Inlines) -> Markup:
        written = "".join(map(self._inline, inlines))
        if any(isinstance(each, Math) for each in inlines):
            written = _PUNCTUATED.sub(r'<span class="unbroken">\g<0></span>', written)
        if self.for_print and " <" in written:
            written = _SPACE_AFTER.sub(r" \1", _SPACE_BEFORE.sub(r"\1 ", written))
        return Markup(written)

    def _inline(self, node: Inline) -> str:
        if isinstance(node, Value):
            return escape(unbreakable(node.text))
        if isinstance(node, Styled):
            inner = self.line(node.children)
            if node.style == "footnote":
                return self._footnote(node.address, inner)
            if node.style == "link":
                return f'<a href="{escape(node.address)}">{inner}</a>'
            return f"<{_TAGS[node.style]}>{inner}</{_TAGS[node.style]}>"
        if isinstance(node, Math):
            return self._equation(node.text, node.place, inline=True)
        if isinstance(node, Ref) and node.target in self._anchors:
            return f'<a href="#{anchor(node.target)}">{escape(node.text)}</a>'
        return str(escape(node.text)).replace(LINE_BREAK.text, "<br>")

    def _footnote(self, number: str, words: Markup) -> str:
        """On paper it goes to the foot of its page, and on a screen to the end."""
        if self.for_print:
            return f'<span class="footnote" data-tag="Note" data-number="{number}">{words}</span>'
        self._footnotes.append((number, words))
        return f'<sup><a id="call-{number}" href="#note-{number}">{number}</a></sup>'

    def _cells(self, table: Table) -> list[Markup]:
        """Each row's cells. A template's loop over thousands of cells would slow the preview."""
        coloured, key, rows = page.coloured_columns(table), flow.colour_key(table), []
        symbols = {
            colour: f'<i role="img" aria-label="{escape(self.wording.plain(f"{key}.{colour}"))}">'
            f"{symbol}</i>"
            for colour, symbol in flow.SYMBOLS.items()
        }
        for row in table.rows:
            cells, index = [], 0
            for cell in row.cells:
                tag = "td" if index else "th"
                fill = cell.colour or cell.shade or "bare" * (index in coloured)
                classes = "l " * (not table.columns[index].numeric) + "strong " * cell.strong
                classes = (classes + "wide " * (cell.span > 1) + fill).strip()
                start = ' scope="row"' * (not index) + f' class="{classes}"' * bool(classes)
                start += f' colspan="{cell.span}"' * (cell.span > 1)
                words = "".join(map(self._inline, cell.content))
                words += f"<sup>{cell.marks}</sup>" * bool(cell.marks)
                cells.append(f"<{tag}{start}>{words}{symbols.get(cell.colour or '', '')}</{tag}>")
                index += cell.span
            rows.append(Markup("".join(cells)))
        return rows

    def _asset(self, kind: str, content: bytes) -> str:
        if self.medium == "file":
            return f"data:{kind};base64,{base64.b64encode(content).decode()}"
        address = ("asset:" if self.for_print else "/files/") + _digest(content)
        self.page.assets[address] = kind, content
        return address

    def _house_asset(self, name: str) -> str:
        return self._asset(*house.house_file(self.look, (self.look.folder or Path()) / name, name))

    def _font(self, face: Face, text: str) -> str:
        if self.medium == "file":
            return self._asset("font/woff", web_font(face, text))
        return self._asset("font/ttf", _font_file(face.path, face.path.stat().st_mtime_ns))

    def _csv(self, table: Table) -> tuple[str, str]:
        """The name and address of the whole table, of which this may be a part."""
        name, whole = self._files[table.id]
        return name, self._asset("text/csv", _values_csv(whole).encode())

    def _image(self, picture: Picture) -> str:
        return self._asset(house.KINDS[f".{picture.kind}"], picture.content)

    def _picture(self, figure: Figure) -> Markup:
        """A browser lends the page's fonts only to SVG that is inline."""
        share = flow.page_share(figure, self.document.paper)
        svg = "" if figure.picture else with_house_fonts(self.figures[figure.id], self.look, "'")
        if figure.picture:
            address = self._image(figure.picture)
        elif self.for_print:
            address = self._asset("image/svg+xml", svg.encode())
        else:
            return Markup('<div role="img" aria-label="{}" style="width:{:.0%}">{}</div>').format(
                figure.alt, share, Markup(_scoped(svg))
            )
        return Markup('<img src="{}" alt="{}" style="width:{:.0%}">').format(
            address, figure.alt, share
        )

    def _equation(self, tex: str, place: Place | None, inline: bool = False) -> Markup:
        drawn = draw_equation(tex, inline, place)
        return Markup(
            '<img class="math" data-tag="Formula" src="{}" alt="{}" '
            'style="width:{:.2f}em;vertical-align:{:.2f}em">'
        ).format(self._asset("image/svg+xml", drawn.svg.encode()), tex, drawn.width, -drawn.depth)


def _scoped(svg: str) -> str:
    """Inline, the rule that matplotlib writes for `*` would reach the whole page."""
    return svg.replace(">*{", ">svg *{", 1)


@cache
def _font_file(path: Path, stamp: int) -> bytes:
    return path.read_bytes()


def _digest(content: bytes) -> str:
    return hashlib.sha1(content, usedforsecurity=False).hexdigest()[:20]
