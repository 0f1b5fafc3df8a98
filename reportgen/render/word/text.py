"""Lines of text, pictures and equations as Word's runs, with live cross-references."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

from reportgen.document.blocks import (
    Document,
    Equation,
    Figure,
    ItemList,
    Picture,
    Section,
    Table,
    walk,
)
from reportgen.document.inlines import Inline, Inlines, Math, Ref, Styled, Value, unbreakable
from reportgen.errors import Place, ReportgenError
from reportgen.render.equations import draw_equation
from reportgen.render.fonts import FALLBACK, SANS, faces, font_stack, house_faces
from reportgen.render.word.markup import (
    escape,
    field,
    paragraph,
    raw_run,
    run,
    setting,
    shading,
)
from reportgen.render.word.math import Unsupported, word_equation
from reportgen.render.word.package import Package

_EMUS = 914_400
_DOTS_PER_INCH = 220
_EM_INCHES = 11 / 72
_DEFAULT_FAMILIES = ("font_family", "serif_family", "sans_serif_family", "monospace_family")
_LOOKS = {
    "emphasis": (setting("i"),),
    "strong": (setting("b"),),
    "superscript": (setting("vertAlign", "superscript"),),
    "subscript": (setting("vertAlign", "subscript"),),
    "code": (setting("rStyle", "CodeChar"),),
    "link": (setting("rStyle", "Hyperlink"),),
    "deleted": (setting("strike"), setting("color", "A02B1C")),
    "inserted": (setting("u", "single"), setting("color", "175E36")),
    "updated": (shading("FDF3CD"),),
}


class Text:
    def __init__(self, document: Document, package: Package, numbered: set[str]) -> None:
        """`numbered` holds the sections whose headings show their numbers."""
        self.look, self.package, self._numbered = document.look, package, numbered
        self._targets = {
            b.id: b for b in walk(document.sections) if not isinstance(b, ItemList) and b.id
        }
        self.bookmarks: Mapping[str, str] = {
            name: f"_Ref{900_000_001 + index}" for index, name in enumerate(self._targets)
        }
        self.footnotes: list[str] = []
        self._ids = itertools.count(1)

    def line(self, inlines: Inlines, *look: str) -> str:
        return "".join(self._inline(each, look) for each in inlines)

    def _inline(self, node: Inline, look: tuple[str, ...]) -> str:
        if isinstance(node, Styled):
            if node.style == "footnote":
                return self._footnote(node.children)
            inner = self.line(node.children, *look, *_LOOKS[node.style])
            if node.style != "link":
                return inner
            return f'<w:hyperlink r:id="{self.package.link(node.address)}">{inner}</w:hyperlink>'
        if isinstance(node, Math):
            return self.equation(node.text, True, node.place)
        if isinstance(node, Ref) and node.target in self._targets:
            return self._reference(node, look)
        return run(unbreakable(node.text) if isinstance(node, Value) else node.text, *look)

    def _reference(self, ref: Ref, look: tuple[str, ...]) -> str:
        target, mark = self._targets[ref.target], self.bookmarks[ref.target]
        if isinstance(target, Table | Figure):
            # The number alone, since French writes "Tableau 3" in a caption and "tableau 3" here.
            code, shown = rf"REF {mark} \h \* MERGEFORMAT", target.number
        elif isinstance(target, Equation):
            code, shown = rf"REF {mark} \h", target.number
        elif (
            isinstance(target, Section) and target.id in self._numbered and target.label in ref.text
        ):
            code, shown = rf"REF {mark} \r \h", target.label
        else:
            return f'<w:hyperlink w:anchor="{mark}">{run(ref.text, *look)}</w:hyperlink>'
        before, _, after = ref.text.rpartition(shown)
        return run(unbreakable(before), *look) + field(code, shown, *look) + run(after, *look)

    def marked(self, name: str, content: str) -> str:
        """Content that a cross-reference can point to."""
        if name not in self.bookmarks:
            return content
        number = next(self._ids)
        return (
            f'<w:bookmarkStart w:id="{number}" w:name="{self.bookmarks[name]}"/>{content}'
            f'<w:bookmarkEnd w:id="{number}"/>'
        )

    def counted(self, kind: str, number: str, *look: str) -> str:
        """A number that Word keeps counting. Each chapter or appendix has its own sequence."""
        prefix = number.rstrip("0123456789")
        name = "_".join(filter(None, [kind, prefix.rstrip(".")]))
        return run(prefix, *look) + field(rf"SEQ {name} \* ARABIC", number[len(prefix) :], *look)

    def caption(self, block: Table | Figure, *look: str) -> str:
        label = setting("rStyle", "CaptionLabel")
        before, _, after = unbreakable(block.label).rpartition(block.number)
        count = self.counted(type(block).__name__, block.number, label)
        head = run(before, label) + self.marked(block.id, count) + run(after, label)
        return head + run(".", label) + run(" ") + self.line(block.caption, *look)

    def _footnote(self, words: Inlines) -> str:
        number, look = len(self.footnotes) + 1, setting("rStyle", "FootnoteReference")
        content = raw_run("<w:footnoteRef/>", look) + run(" ") + self.line(words)
        self.footnotes.append(
            f'<w:footnote w:id="{number}">{paragraph("FootnoteText", content)}</w:footnote>'
        )
        return raw_run(f'<w:footnoteReference w:id="{number}"/>', look)

    def equation(self, tex: str, inline: bool, place: Place | None) -> str:
        drawn = draw_equation(tex, inline, place)
        try:
            return word_equation(drawn.mathml)
        except Unsupported:
            picture = Picture(drawn.svg.encode(), "svg", drawn.width, drawn.height)
            lowered = setting("position", round(-drawn.depth * _EM_INCHES * 144))
            return self.picture(picture, drawn.width * _EM_INCHES, tex, lowered, sharpness=3)

    def picture(
        self, picture: Picture, inches: float, alt: str, *look: str, sharpness: int = 1
    ) -> str:
        content, kind = picture.content, picture.kind
        if kind == "svg":
            content, kind = self._png(content, round(inches * _DOTS_PER_INCH * sharpness)), "png"
        size = (
            f'cx="{round(inches * _EMUS)}" '
            f'cy="{round(inches * _EMUS * picture.height / picture.width)}"'
        )
        number = next(self._ids)
        names = f'id="{number}" name="{number}" descr="{escape(alt)}"'
        return raw_run(
            '<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f"<wp:extent {size}/><wp:docPr {names}/><a:graphic>"
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{self.package.image(content, kind)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>",
            *look,
        )

    def _png(self, svg: bytes, pixels: int) -> bytes:
        """Word would set an SVG's text in fonts that the reader may not have."""
        import resvg_py

        every = [face for face in (*house_faces(self.look), *faces()) if not face.italic]
        names, text = {face.family: face.name for face in every}, svg.decode("utf-8-sig")
        for family in (SANS, FALLBACK):
            stack = ", ".join(f"'{names[name]}'" for name in font_stack(self.look, family))
            text = text.replace(f"'{family}'", stack)
        try:
            return resvg_py.svg_to_bytes(
                text,
                width=max(pixels, 1),
                dpi=96,
                skip_system_fonts=True,
                font_files=[str(face.path) for face in every],
                **dict.fromkeys(_DEFAULT_FAMILIES, names[SANS]),  # type: ignore[arg-type]
            )
        except ValueError as error:
            raise ReportgenError(
                f"an SVG image cannot be drawn for Word ({error}). Save it as a PNG."
            ) from None
