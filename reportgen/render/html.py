"""A document as HTML: for the PDF's renderer, or as one self-contained file for a browser."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from urllib.parse import quote

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from reportgen.document.blocks import Block, Document, Figure, Paragraph, Section, Table, walk
from reportgen.document.inlines import LINE_BREAK, Inline, Inlines, Math, Ref, Styled, Value, plain
from reportgen.errors import Place
from reportgen.language.wording import Wording
from reportgen.render import page
from reportgen.render.equations import draw_equation
from reportgen.render.fonts import Face, faces, web_font
from reportgen.resources import TEMPLATES

SYMBOLS = {"red": "▼", "yellow": "●", "green": "▲"}
_TAGS = {
    "emphasis": "em", "strong": "strong", "superscript": "sup", "subscript": "sub", "code": "code",
    "deleted": "del", "inserted": "ins", "updated": "mark",
}  # fmt: skip


@dataclass
class Page:
    """HTML, and the only files that it may load."""

    html: str = ""
    assets: dict[str, tuple[str, bytes]] = field(default_factory=dict)


@dataclass
class Item:
    """A heading or block in reading order, with the way up of its page."""

    block: Block | page.FittedTable
    depth: int
    role: str
    language: str | None
    landscape: bool = False

    @property
    def kind(self) -> str:
        return type(self.block).__name__


@cache
def _environment() -> SandboxedEnvironment:
    return SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render_html(document: Document, figures: Mapping[str, str], for_print: bool) -> Page:
    return _Writer(document, figures, for_print).write()


def anchor(name: str) -> str:
    return quote(name.replace(":", "-"), safe="").replace("%", "_")


class _Writer:
    def __init__(self, document: Document, figures: Mapping[str, str], for_print: bool) -> None:
        self.document, self.figures, self.for_print = document, figures, for_print
        self.page, self.wording = Page(), Wording(document.language)
        self.blocks = list(walk(document.sections))
        self._anchors = {getattr(block, "id", "") for block in self.blocks}

    def write(self) -> Page:
        document, environment = self.document, _environment()
        items = _with_orientation(list(self._items(document.sections, 0, "", None)))
        values = {
            "document": document,
            "cover": document.cover,
            "front": [item for item in items if item.role == "front"],
            "body": [item for item in items if item.role != "front"],
            "tables": [block for block in self.blocks if isinstance(block, Table)],
            "figures": [block for block in self.blocks if isinstance(block, Figure)],
            "for_print": self.for_print,
            "symbols": SYMBOLS,
            "word": self.wording.plain,
            "line": self.line,
            "plain": plain,
            "brief": lambda caption: re.split(r"(?<=[.:])\s+(?=[A-ZÀ-Ý])", plain(caption))[
                0
            ].rstrip(".:"),
            "anchor": anchor,
            "picture": self._picture,
            "equation": self._equation,
            "logo": self._logo(),
            "groups": page.header_groups,
            "coloured": page.coloured_columns,
            "inner": lambda blocks: [Item(block, 4, "body", None) for block in blocks],
        }
        body = environment.get_template("html/body.html").render(values)
        sheets = ["base", "print" if self.for_print else "screen", document.style]
        css = "\n".join((TEMPLATES / "css" / f"{name}.css").read_text("utf-8") for name in sheets)
        self.page.html = environment.get_template("html/document.html").render(
            values,
            content=Markup(body),
            css=Markup(css),
            fonts=[(face, self._font(face, body + css)) for face in faces()],
            margin=page.MARGIN_INCHES,
            landscape_margin=page.LANDSCAPE_MARGIN_INCHES,
        )
        return self.page

    def _items(
        self, blocks: tuple[Block, ...], depth: int, role: str, language: str | None
    ) -> Iterator[Item]:
        for block in blocks:
            if isinstance(block, Section):
                yield Item(block, depth + 1, role or block.role, block.language or language)
                yield from self._items(
                    block.blocks, depth + 1, role or block.role, block.language or language
                )
            elif isinstance(block, Table):
                for part in page.fit_table(block, self.document.paper):
                    yield Item(part, depth, role, language, part.table.landscape)
            else:
                yield Item(block, depth, role, language)

    def line(self, inlines: Inlines) -> Markup:
        return Markup("".join(map(self._inline, inlines)))

    def _inline(self, node: Inline) -> str:
        if isinstance(node, Styled):
            if node.style != "link":
                return f"<{_TAGS[node.style]}>{self.line(node.children)}</{_TAGS[node.style]}>"
            return f'<a href="{escape(node.address)}">{self.line(node.children)}</a>'
        if isinstance(node, Math):
            return self._equation(node.text, node.place, inline=True)
        if isinstance(node, Ref) and node.target in self._anchors:
            return f'<a href="#{anchor(node.target)}">{escape(node.text)}</a>'
        if isinstance(node, Value):
            return escape(node.text.replace(" ", "\u00a0"))
        return str(escape(node.text)).replace(LINE_BREAK.text, "<br>")

    def _asset(self, kind: str, content: bytes) -> str:
        if not self.for_print:
            return f"data:{kind};base64,{base64.b64encode(content).decode()}"
        address = f"asset:{len(self.page.assets)}"
        self.page.assets[address] = kind, content
        return address

    def _font(self, face: Face, text: str) -> str:
        if self.for_print:
            return self._asset("font/ttf", face.path.read_bytes())
        return self._asset("font/woff2", web_font(face, text))

    def _picture(self, figure: Figure) -> Markup:
        """A browser lends the page's fonts only to SVG that is inline."""
        svg = self.figures[figure.id]
        if self.for_print:
            address = self._asset("image/svg+xml", svg.encode())
            return Markup('<img src="{}" alt="{}" style="width:{:.0%}">').format(
                address, figure.alt, figure.chart.width
            )
        return Markup('<div role="img" aria-label="{}" style="width:{:.0%}">{}</div>').format(
            figure.alt, figure.chart.width, Markup(svg)
        )

    def _equation(self, tex: str, place: Place | None, inline: bool = False) -> Markup:
        drawn = draw_equation(tex, inline, place)
        return Markup(
            '<img class="math" src="{}" alt="{}" style="width:{:.2f}em;vertical-align:{:.2f}em">'
        ).format(self._asset("image/svg+xml", drawn.svg.encode()), tex, drawn.width, -drawn.depth)

    def _logo(self) -> str:
        logo = self.document.cover.logo
        kinds = {b"\x89P": "image/png", b"\xff\xd8": "image/jpeg"}
        return self._asset(kinds.get(logo[:2], "image/svg+xml"), logo) if logo else ""


def _with_orientation(items: list[Item]) -> list[Item]:
    """The headings and the one paragraph that lead straight to a landscape table turn with it."""
    for index, item in enumerate(items):
        if item.landscape and isinstance(item.block, page.FittedTable):
            start = index - (index > 0 and isinstance(items[index - 1].block, Paragraph))
            first = start
            while first > 0 and isinstance(items[first - 1].block, Section):
                first -= 1
            if first < start or (start > 0 and items[start - 1].landscape):
                for leading in items[first:index]:
                    leading.landscape = True
    return items
