"""Markdown to typed nodes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from reportgen.document.blocks import Block, Equation, ItemList, Paragraph, Section
from reportgen.document.inlines import (
    LINE_BREAK,
    Inline,
    Inlines,
    Math,
    Ref,
    Styled,
    Text,
    Value,
    plain,
)
from reportgen.errors import Place, ReportgenError
from reportgen.language.wording import TOKEN, Piece

_KEY = r"\w(?:[\w:.+-]*\w)?"
_MARKUP = re.compile(
    rf"\[(?P<cites>@{_KEY}(?:; *@{_KEY})*)\]"
    rf"|(?<![\w.])@(?P<key>{_KEY})"
    r"|\^(?P<superscript>[^\s^]+)\^"
    r"|~(?P<subscript>[^\s~]+)~"
)
_LABELLED = re.compile(r"(\$\$)\s*\{#(eq:[\w.-]+)\}")
_HEADING_ID = re.compile(r"\s*\{#(sec:[\w.-]+)\}\s*$")
_KINDS = ("tbl:", "fig:", "sec:", "eq:")


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    parser.enable(["smartquotes", "table"]).disable("code")
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False)


@dataclass(frozen=True)
class Reader:
    """Reads filled Markdown. `source` is the text as its author wrote it, for placing faults."""

    pieces: Sequence[Piece]
    source: str = ""
    place: Place | None = None
    by_author: bool = False

    def inlines(self, filled: str) -> Inlines:
        filled = filled.strip()
        if not re.search(r"[*_`$\\\[<&'\"\n]", filled):
            return tuple(self._text(filled))
        return self._children(SyntaxTreeNode(_parser().parseInline(filled)).children[0])

    def blocks(self, filled: str, parent: str = "") -> tuple[Block, ...]:
        tree = SyntaxTreeNode(_parser().parse(_LABELLED.sub(r"\1 (\2)", filled)))
        return self._nested(tree.children, parent)

    def _where(self, fragment: str) -> Place | None:
        before = self.source[: max(self.source.find(fragment), 0)]
        return self.place.down(before.count("\n")) if self.place else None

    def _nested(self, nodes: Sequence[SyntaxTreeNode], parent: str) -> tuple[Block, ...]:
        """A heading takes all that follows it, up to the next heading of its rank or above."""
        blocks: list[Block] = []
        index = 0
        while index < len(nodes):
            node, index = nodes[index], index + 1
            if node.type != "heading":
                blocks += self._block(node)
                continue
            start = index
            while index < len(nodes) and not (
                nodes[index].type == "heading" and nodes[index].tag <= node.tag
            ):
                index += 1
            written = node.children[0].content
            title = self.inlines(_HEADING_ID.sub("", written))
            label = _HEADING_ID.search(written)
            name = label[1] if label else f"{parent}-{slug(plain(title))}"
            inside = self._nested(nodes[start:index], name)
            blocks.append(Section(name, title, inside, place=self._where(written)))
        return tuple(blocks)

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        if node.type == "paragraph":
            yield Paragraph(self._children(node.children[0]), self.by_author)
        elif node.type in ("bullet_list", "ordered_list"):
            items = tuple(self._nested(item.children, "sec:item") for item in node.children)
            yield ItemList(
                items, int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
            )
        elif node.type.startswith("math_block"):
            place = self._where(node.content.strip())
            yield Equation(self._flat(node.content).strip(), node.info, place=place)
        elif node.type == "blockquote":
            for inner in self._nested(node.children, "sec:quote"):
                yield (
                    Paragraph(inner.content, self.by_author, "quote")
                    if isinstance(inner, Paragraph)
                    else inner
                )
        elif node.type == "fence":
            yield Paragraph((Text(self._flat(node.content).rstrip()),), self.by_author, "code")
        else:
            raise self._unsupported(node.type, "|" if node.type == "table" else node.markup[:3])

    def _unsupported(self, kind: str, fragment: str) -> ReportgenError:
        what = {"hr": "a rule", "table": "a table", "image": "an image"}.get(kind, kind)
        mend = ' Put its rows in a CSV file, and use a section of type "table".'
        return ReportgenError(
            f"a text cannot hold {what}.{mend if kind == 'table' else ' Remove it.'}",
            self._where(fragment),
        )

    def _children(self, parent: SyntaxTreeNode) -> Inlines:
        return tuple(each for node in parent.children for each in self._inline(node))

    def _inline(self, node: SyntaxTreeNode) -> Iterator[Inline]:
        if node.type == "text":
            yield from self._text(node.content)
        elif node.type in ("softbreak", "hardbreak"):
            yield Text(" ") if node.type == "softbreak" else LINE_BREAK
        elif node.type in ("em", "strong"):
            yield Styled("emphasis" if node.type == "em" else "strong", self._children(node))
        elif node.type == "code_inline":
            yield Styled("code", (Text(self._flat(node.content)),))
        elif node.type == "link":
            yield Styled("link", self._children(node), str(node.attrs["href"]))
        elif node.type == "math_inline":
            yield Math(self._flat(node.content), self._where(node.content))
        else:
            raise self._unsupported(node.type, "![")

    def _text(self, content: str) -> Iterator[Inline]:
        position = 0
        for match in _MARKUP.finditer(content):
            yield from self._values(content[position : match.start()])
            position = match.end()
            if match["cites"]:
                yield Text("(")
                for index, key in enumerate(re.findall(f"@({_KEY})", match["cites"])):
                    yield from (Text("; "),) if index else ()
                    yield self._ref(key, narrative=False)
                yield Text(")")
            elif match["key"]:
                yield self._ref(match["key"], narrative=True)
            elif match["superscript"]:
                yield Styled("superscript", tuple(self._values(match["superscript"])))
            else:
                yield Styled("subscript", tuple(self._values(match["subscript"])))
        yield from self._values(content[position:])

    def _ref(self, key: str, narrative: bool) -> Ref:
        target = key if key.startswith(_KINDS) else f"ref:{key}"
        return Ref(target, place=self._where(f"@{key}"), narrative=narrative)

    def _values(self, content: str) -> Iterator[Inline]:
        for index, part in enumerate(TOKEN.split(content)):
            if index % 2 == 0:
                yield from (Text(part),) if part else ()
            elif (piece := self.pieces[int(part)]).unit == "ref":
                yield Ref(piece.text)
            elif piece.value is None:
                yield Text(piece.text)
            else:
                yield Value(piece.text, piece.value, piece.unit or "number", piece.key or "")

    def _flat(self, content: str) -> str:
        return TOKEN.sub(lambda match: self.pieces[int(match[1])].text, content)


def slug(text: str) -> str:
    return re.sub(r"\W+", "-", text.lower()).strip("-")
