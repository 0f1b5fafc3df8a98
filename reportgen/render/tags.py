"""The PDF's structure tree, which a screen reader follows.

WeasyPrint's own has an element for each box, so that a table which runs over a page becomes two,
and it leaves out the scope of headers, changes of language, captions and notes. This one has an
element for each element of the HTML. `data-tag` names a role that HTML has no tag for.
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any
from unittest.mock import patch

import pydyf
from weasyprint.formatting_structure import boxes
from weasyprint.pdf.stream import Stream

from reportgen.errors import ReportgenError

POINTS = 0.75
"""In a CSS pixel."""
_ROLES = {
    "p": "P", "ul": "L", "ol": "L", "li": "LI", "img": "Figure", "code": "Code",
    "table": "Table", "thead": "THead", "tbody": "TBody", "tr": "TR", "th": "TH", "td": "TD",
    "header": "Sect", "nav": "Sect", "main": "Part", "blockquote": "BlockQuote",
    **{f"h{level}": f"H{level}" for level in range(1, 7)},
}  # fmt: skip


@dataclass(eq=False)
class _Node:
    role: str
    element: Any
    entry: Any
    kids: list[_Node] = field(default_factory=list)


@contextlib.contextmanager
def own_tags(document: Any) -> Iterator[list[Any]]:
    """Meanwhile, WeasyPrint tags this document our way. Yields a list that gets each page's ink."""
    artifacts: set[int] = set()
    seen: set[Any] = set()
    for page in document.pages:
        _find_artifacts(page._page_box, artifacts, seen, False)
    marked, streams = Stream.marked, list[Any]()

    def mark(stream: Any, box: Any, tag: str) -> Any:
        return stream.artifact() if id(box) in artifacts else marked(stream, box, tag)

    def add_tags(pdf: Any, document: Any, version: Any, pages: Sequence[Any]) -> None:
        streams.extend(pages)
        _Tree(pdf).build(document, pages)

    with patch.object(Stream, "marked", mark), patch("weasyprint.pdf.add_tags", add_tags):
        yield streams


def children(box: Any) -> Iterator[Any]:
    """A positioned box stands in its parent as a placeholder."""
    return (getattr(child, "_box", child) for child in getattr(box, "children", ()))


def _find_artifacts(box: Any, found: set[int], seen: set[Any], hidden: bool) -> None:
    """Running heads, page numbers, repeated header rows and rows of dots are not read aloud."""
    if isinstance(box, boxes.TableRowGroupBox) and box.element_tag == "thead":
        hidden = hidden or box.element in seen
        seen.add(box.element)
    hidden = hidden or isinstance(box, boxes.MarginBox) or getattr(box, "is_leader", False)
    hidden = hidden or (box.element is not None and box.element.get("aria-hidden") == "true")
    if hidden:
        found.add(id(box))
    for child in children(box):
        _find_artifacts(child, found, seen, hidden)


class _Tree:
    def __init__(self, pdf: Any) -> None:
        self.pdf, self.nodes = pdf, dict[tuple[Any, str], _Node]()
        self.ids: dict[str, Any] = {}
        self.links: list[tuple[Any, _Node]] = []

    def build(self, document: Any, streams: Sequence[Any]) -> None:
        pdf, parents = self.pdf, pydyf.Array()
        root = pydyf.Dictionary({"Type": "/StructTreeRoot", "K": pydyf.Array()})
        pdf.add_object(root)
        top = self._node("Document", None, _Node("", None, root))
        for number, (page, stream) in enumerate(zip(document.pages, streams, strict=True)):
            self._page, self._height = pdf.page_references[number], page.height
            self._marks, self._owners = stream._tags, [None] * len(stream._tags)
            self._walk(page._page_box, top)
            parents += [number, pydyf.Array(self._owners)]
        for number, (annotation, link) in enumerate(self.links, len(streams)):
            annotation["StructParent"] = number
            parents += [number, link.entry.reference]
        for node in list(self.nodes.values()):
            if node.role == "Table":
                self._link_headers(node)
        names = [part for name in sorted(self.ids) for part in (pydyf.String(name), self.ids[name])]
        for key, tree in (("ParentTree", {"Nums": parents}), ("IDTree", {"Names": names})):
            entry = pydyf.Dictionary({name: pydyf.Array(kids) for name, kids in tree.items()})
            pdf.add_object(entry)
            root[key] = entry.reference
        pdf.catalog["StructTreeRoot"] = root.reference
        pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"DisplayDocTitle": "true"})
        pdf.catalog["MarkInfo"] = pydyf.Dictionary({"Marked": "true"})

    def _node(self, role: str, element: Any, parent: _Node) -> _Node:
        """The same one on every page that the element reaches."""
        if (element, role) not in self.nodes:
            entry = pydyf.Dictionary(
                {"Type": "/StructElem", "S": f"/{role}", "P": parent.entry.reference}
            )
            entry["K"] = pydyf.Array()
            self.pdf.add_object(entry)
            parent.entry["K"].append(entry.reference)
            parent.kids.append(node := _Node(role, element, entry))
            self.nodes[element, role] = node
            if element is not None:
                self._describe(node)
        return self.nodes[element, role]

    def _describe(self, node: _Node) -> None:
        element, entry = node.element, node.entry
        if language := element.get("lang"):
            entry["Lang"] = pydyf.String(language)
        if alt := element.get("alt") or element.get("aria-label"):
            entry["Alt"] = pydyf.String(alt)
        elif node.role in ("Figure", "Formula"):
            raise ReportgenError('an <img> in a template has no "alt" text. Give it one.')
        if node.role in ("TH", "Note"):
            self.ids[name := f"{node.role}{len(self.ids):06}"] = entry.reference
            entry["ID"] = pydyf.String(name)
        if node.role in ("TH", "TD"):
            entry["A"] = pydyf.Dictionary({"O": "/Table"})
            for name in ("ColSpan", "RowSpan"):
                if (span := int(element.get(name.lower(), 1))) > 1:
                    entry["A"][name] = span
        if node.role == "TH":
            entry["A"]["Scope"] = "/Row" if element.get("scope") == "row" else "/Column"
        if node.role == "L":
            kind = "/Decimal" if element.tag == "ol" else "/Disc"
            entry["A"] = pydyf.Dictionary({"O": "/List", "ListNumbering": kind})

    def _owner(self, box: Any, parent: _Node) -> _Node:
        """The node that a box's content belongs to. Most boxes add none of their own."""
        element, pseudo = box.element, (box.element_tag or "").partition("::")[2]
        if element is None or element.get("aria-hidden") == "true":
            return parent
        if pseudo == "footnote-call":
            call = self._node("Reference", element, parent)
            self._node("Note", element, parent)
            return call
        if pseudo in ("marker", "footnote-marker"):
            item = self.nodes.get((element, "LI"), parent)
            return self._node("Lbl", element, item)
        role = element.get("data-tag") or _ROLES.get(element.tag)
        if element.tag == "a" and element.get("href"):
            role = "Link"
        elif not role and element.tag != "html" and {"lang", "aria-label"} & set(element.attrib):
            role = "Span"
        if not role or pseudo:
            return parent
        node = self._node(role, element, parent)
        if role != "LI":
            return node
        if box.style["list_style_type"] != "none":
            self._node("Lbl", element, node)
        return self._node("LBody", element, node)

    def _walk(self, box: Any, parent: _Node) -> None:
        node = parent if isinstance(box, boxes.TextBox) else self._owner(box, parent)
        if annotation := box.link_annotation:
            self._add_link(annotation, node)
        if mark := self._marks.get(box):
            entry, number = node.entry, mark["mcid"]
            self._owners[number] = entry.reference
            if entry.setdefault("Pg", self._page) == self._page:
                entry["K"].append(number)
            else:
                entry["K"].append(
                    pydyf.Dictionary({"Type": "/MCR", "Pg": self._page, "MCID": number})
                )
            if isinstance(box, boxes.ReplacedBox):
                left, top = box.content_box_x(), self._height - box.content_box_y()
                edges = (left, top - box.height, left + box.width, top)
                bounds = pydyf.Array(round(edge * POINTS, 2) for edge in edges)
                entry["A"] = pydyf.Dictionary({"O": "/Layout", "BBox": bounds})
        for child in children(box):
            self._walk(child, node)

    def _add_link(self, annotation: Any, node: _Node) -> None:
        """Every box inside a link has an annotation, and all belong to the link."""
        if node.role == "Link":
            self._link = node
        link = self._link
        words = " ".join("".join(link.element.itertext()).split())
        annotation["Contents"] = pydyf.String(words or link.element.get("href"))
        link.entry["K"].append(
            pydyf.Dictionary({"Type": "/OBJR", "Obj": annotation.reference, "Pg": self._page})
        )
        self.links.append((annotation, link))

    def _link_headers(self, table: _Node) -> None:
        """Each cell names its row's header, and every header above it."""
        above: dict[int, list[Any]] = {}
        for row in (row for group in table.kids for row in group.kids if row.role == "TR"):
            column, beside = 0, list[Any]()
            for cell in row.kids:
                attributes = cell.entry["A"]
                covered = range(column, column := column + attributes.get("ColSpan", 1))
                headers = {id(h): h for index in covered for h in above.get(index, ())}
                if beside or headers:
                    attributes["Headers"] = pydyf.Array([*beside, *headers.values()])
                if attributes.get("Scope") == "/Row":
                    beside.append(cell.entry["ID"])
                elif cell.role == "TH":
                    for index in covered:
                        above.setdefault(index, []).append(cell.entry["ID"])
