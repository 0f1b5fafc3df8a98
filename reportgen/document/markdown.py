"""Markdown to typed nodes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from reportgen.document import own_tables
from reportgen.document.blocks import Block, Equation, Figure, ItemList, Paragraph, Section, Table
from reportgen.document.charts import Chart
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
    without_footnotes,
)
from reportgen.document.options import label, split_options
from reportgen.document.pictures import read_picture
from reportgen.errors import Place, ReportgenError
from reportgen.language.wording import TOKEN, Piece, unbroken

_KEY = r"\w(?:[\w:.+/-]*\w)?"
_CITED = re.compile(rf"(?<![\w.])@({_KEY})")
_MARKUP = re.compile(
    r"\[(?P<cites>(?:[^\[\]@]*\s)?@\w[^\[\]]*)\]"
    rf"|(?<![\w.])@(?P<key>{_KEY})"
    r"|\[\^(?P<footnote>[^\s\]]+)\]"
    r"|\^(?P<superscript>[^\s^\[]+)\^"
    r"|~(?P<subscript>[^\s~]+)~"
)
_TOKEN_IN_ADDRESS = re.compile(r"%EF%B7%90\d+%EF%B7%91")
"""The parser percent-encodes a link's address, and the token of any value in it."""
_LABELLED = re.compile(r"(\$\$)\s*\{#(eq:[\w.-]+)\}")
_HEADING_ID = re.compile(r"\s*\{#(sec:[\w.-]+)\}\s*$")
_KINDS = ("tbl:", "fig:", "sec:", "eq:")
_CAPTION = re.compile(r"Table(?:au)?\s?:\s+")
_IMAGE = re.compile(r"!\[(?P<caption>.*)\]\(\s*<?(?P<file>[^\n<>]+?)>?\s*\)", re.DOTALL)
_AN_IMAGE = '![Caption.](map.png){#fig:map alt="What the image shows."}'


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    parser.enable(["smartquotes", "table"]).disable("code")
    parser.core.ruler.before("text_join", "escaped_marks", _keep_escaped_marks)
    parser.use(footnote_plugin, inline=False, move_to_end=False)
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False)


def _keep_escaped_marks(state: StateCore) -> None:
    """`_MARKUP` is read after the parser, which would by then have dropped the backslashes."""
    for token in (child for block in state.tokens for child in block.children or ()):
        if token.type == "text_special" and token.content in ("@", "^", "~"):
            token.type = "escaped_mark"


@dataclass(frozen=True)
class Reader:
    """Reads filled Markdown. `source` is the text as its author wrote it, for placing faults."""

    pieces: Sequence[Piece]
    source: str = ""
    place: Place | None = None
    by_author: bool = False
    _state: dict[str, Any] = field(default_factory=dict)
    """The parser's, which holds the text's link and footnote labels."""
    _footnotes: dict[str, SyntaxTreeNode] = field(default_factory=dict)
    _counts: Counter[str] = field(default_factory=Counter)

    def inlines(self, filled: str) -> Inlines:
        filled = filled.strip()
        if not re.search(r"[*_`$\\\[<&'\"\n]", filled):
            return tuple(self._text(filled))
        tree = SyntaxTreeNode(_parser().parseInline(filled, self._state))
        return self._children(tree.children[0])

    def blocks(self, filled: str, parent: str = "") -> tuple[Block, ...]:
        filled = _LABELLED.sub(r"\1 (\2)", filled)
        # A caption directly under its table would be read as one more row.
        filled = re.sub(rf"(?<=\|\n)(?={_CAPTION.pattern})", "\n", filled)
        tree = SyntaxTreeNode(_parser().parse(filled, self._state))
        self._state["lines"] = filled.split("\n")
        for node in tree.walk():
            if node.type == "footnote_reference":
                name = node.meta["label"]
                if self._footnotes.setdefault(name, node) is not node:
                    raise self._fault(
                        f"there are two footnotes [^{name}]. Rename one.", f"[^{name}]:"
                    )
        blocks = self._nested(tree.children, parent)
        for name in self._footnotes:
            if not self._counts[f"^{name}"]:
                raise self._fault(
                    f"nothing refers to this footnote. Put [^{name}] in the text, or remove it.",
                    f"[^{name}]:",
                )
        return blocks

    def _where(self, fragment: str) -> Place | None:
        found = self.source.find(max(TOKEN.split(fragment)[::2], key=len))
        return self.place.down(self.source[: max(found, 0)].count("\n")) if self.place else None

    def _fault(self, message: str, fragment: str) -> ReportgenError:
        return ReportgenError(message, self._where(fragment))

    def _nested(self, nodes: Sequence[SyntaxTreeNode], parent: str) -> tuple[Block, ...]:
        """A heading takes all that follows it, up to the next heading of its rank or above."""
        blocks: list[Block] = []
        index = 0
        while index < len(nodes):
            node, index = nodes[index], index + 1
            if node.type == "table" or _is_caption(node):
                pair = {each.type: each for each in nodes[index - 1 : index + 1]}
                if "table" in pair and _is_caption(pair.get("paragraph")):
                    index += 1
                elif node.type == "table":
                    raise self._fault(
                        'a table needs a caption. Add a line under it: "Table: What it shows."',
                        self._line(node),
                    )
                else:
                    pair = {"paragraph": node}
                blocks.append(self._table(pair["paragraph"], pair.get("table"), parent))
                continue
            if node.type != "heading":
                blocks += self._block(node, parent)
                continue
            start = index
            while index < len(nodes) and not (
                nodes[index].type == "heading" and nodes[index].tag <= node.tag
            ):
                index += 1
            written = node.children[0].content
            title = self.inlines(_HEADING_ID.sub("", written))
            if without_footnotes(title)[1]:
                raise self._fault("a heading cannot have a footnote. Move it to the text.", written)
            own = _HEADING_ID.search(written)
            name = own[1] if own else f"{parent}-{slug(plain(title))}"
            inside = self._nested(nodes[start:index], name)
            blocks.append(Section(name, title, inside, place=self._where(written)))
        return tuple(blocks)

    def _block(self, node: SyntaxTreeNode, parent: str) -> Iterator[Block]:
        if node.type == "paragraph" and node.children[0].content.startswith("!["):
            yield self._figure(node.children[0].content, parent)
        elif node.type == "paragraph":
            yield Paragraph(self._children(node.children[0]), self.by_author)
        elif node.type in ("bullet_list", "ordered_list"):
            items = tuple(self._nested(item.children, f"{parent}-item") for item in node.children)
            yield ItemList(
                items, int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
            )
        elif node.type.startswith("math_block"):
            place = self._where(node.content.strip())
            yield Equation(self._flat(node.content).strip(), node.info, place=place)
        elif node.type == "blockquote":
            for inner in self._nested(node.children, f"{parent}-quote"):
                yield (
                    Paragraph(inner.content, self.by_author, "quote")
                    if isinstance(inner, Paragraph)
                    else inner
                )
        elif node.type == "fence":
            yield Paragraph((Text(self._flat(node.content).rstrip()),), self.by_author, "code")
        elif node.type != "footnote_reference":
            raise self._fault("a text cannot hold a rule. Remove it.", self._line(node))

    def _line(self, node: SyntaxTreeNode) -> str:
        return str(self._state["lines"][node.map[0]]) if node.map else ""

    def _file(self, name: str) -> Path:
        return (self.place.file.parent if self.place else Path()) / self._flat(name)

    def _name(self, kind: str, parent: str) -> str:
        """For a table or figure that its author did not label."""
        self._counts[kind + parent] += 1
        return f"{parent.partition(':')[2]}-own-{self._counts[kind + parent]}"

    def _figure(self, written: str, parent: str) -> Figure:
        place = self._where(written.partition("\n")[0])
        written, options = split_options(written, ("id", "alt", "fig-alt", "width"), place)
        image, alt = _IMAGE.fullmatch(written), options.get("alt") or options.get("fig-alt")
        if not image or not image["caption"].strip() or not alt:
            raise ReportgenError(
                "an image needs a paragraph of its own, a caption, and alt text for readers who "
                f"cannot see it, as in {_AN_IMAGE}",
                place,
            )
        if re.match(r"\w+://", image["file"]):
            raise ReportgenError("an image must be a file. Save it beside this text.", place)
        width = re.fullmatch(r"(100|[1-9]\d?)%", options.get("width", "100%"))
        if not width:
            raise ReportgenError("give the width as a share of the text's, as in width=60%.", place)
        caption = self.inlines(image["caption"])
        if without_footnotes(caption)[1]:
            raise ReportgenError("a figure cannot have a footnote. Add it to the caption.", place)
        return Figure(
            label(options, "fig", self._name("fig", parent), place),
            caption,
            Chart((), width=int(width[1]) / 100),
            self._flat(alt),
            by_author=(caption,),
            picture=read_picture(self._file(image["file"].replace("%20", " ")), place),
            place=place,
        )

    def _table(self, title: SyntaxTreeNode, grid: SyntaxTreeNode | None, parent: str) -> Table:
        """Rows come from the grid, or from a file whose columns the grid's header may choose."""
        written, read = title.children[0].content, self.inlines
        place = self._where(written.partition("\n")[0])
        written, options = split_options(written, ("id", "file"), place)
        top, *rows = [row for part in grid.children for row in part.children] if grid else [None]
        heads = [
            own_tables.read_head(
                cell.children[0].content, str(cell.attrs.get("style", ""))[11:], read, place
            )
            for cell in (top.children if top else ())
        ]
        if ("file" in options) == bool(rows):
            raise ReportgenError(
                "a table takes its rows from the lines beside its caption or from a file, as in "
                "{file=counts.csv}. Give one or the other.",
                place,
            )
        if rows:
            entries = [self._entries(row, len(heads)) for row in rows if row]
        else:
            heads, entries = own_tables.read_csv(self._file(options["file"]), heads, place)
        name = label(options, "tbl", self._name("tbl", parent), place)
        caption = read(_CAPTION.sub("", written, count=1))
        return own_tables.own_table(name, caption, heads, entries, read, place)

    def _entries(self, row: SyntaxTreeNode, count: int) -> list[own_tables.Entry]:
        """The parser would drop the cells of a row that is longer than its header."""
        place = self._where(line := self._line(row))
        if len(cells := re.split(r"(?<!\\)\|", line.strip(" >").strip("|"))) > count:
            raise ReportgenError(
                f"this row has {len(cells)} cells, and its header has {count}. "
                'Write a "|" inside a cell as "\\|".',
                place,
            )
        written = (cell.children[0].content for cell in row.children)
        return [own_tables.read_entry(each, self.inlines, place) for each in written]

    def _children(self, parent: SyntaxTreeNode) -> Inlines:
        return tuple(each for node in parent.children for each in self._inline(node))

    def _inline(self, node: SyntaxTreeNode) -> Iterator[Inline]:
        if node.type == "text":
            yield from self._text(node.content)
        elif node.type == "escaped_mark":
            yield Text(node.content)
        elif node.type in ("softbreak", "hardbreak"):
            yield Text(" ") if node.type == "softbreak" else LINE_BREAK
        elif node.type in ("em", "strong"):
            yield Styled("emphasis" if node.type == "em" else "strong", self._children(node))
        elif node.type == "code_inline":
            yield Styled("code", (Text(self._flat(node.content)),))
        elif node.type == "link":
            yield self._link(node)
        elif node.type == "math_inline":
            yield Math(self._flat(node.content), self._where(node.content))
        elif node.type == "footnote_ref":
            yield self._footnote(node.meta["label"])
        else:
            raise self._fault(f"give an image a paragraph of its own, as in {_AN_IMAGE}", "![")

    def _link(self, node: SyntaxTreeNode) -> Styled:
        """An address that is its own text, as in `<https://example.org/@name>`, holds no markup."""
        written, parser = str(node.attrs["href"]), _parser()
        address = parser.normalizeLink(
            _TOKEN_IN_ADDRESS.sub(lambda token: self._flat(unquote(token[0])), written)
        )
        if not parser.validateLink(address):
            raise self._fault(f'a link cannot lead to "{address[:60]}". Give a web address.', "](")
        if node.markup == "autolink":
            return Styled("link", tuple(self._values(node.children[0].content)), address)
        return Styled("link", self._children(node), address)

    def _footnote(self, name: str) -> Styled:
        parts = self._footnotes[name].children
        if any(part.type != "paragraph" or "[^" in part.children[0].content for part in parts):
            raise self._fault("a footnote holds sentences only. Move the rest out.", f"[^{name}]:")
        self._counts[f"^{name}"] += 1
        lines = [each for part in parts for each in (LINE_BREAK, *self._children(part.children[0]))]
        return Styled("footnote", tuple(lines[1:]))

    def _text(self, content: str) -> Iterator[Inline]:
        position = 0
        for match in _MARKUP.finditer(content):
            yield from self._values(content[position : match.start()])
            position = match.end()
            if match["cites"]:
                for index, part in enumerate(_CITED.split(f"({match['cites']})")):
                    yield from (self._ref(part, False),) if index % 2 else self._values(part)
            elif name := match["footnote"]:
                raise self._fault(
                    f'there is no footnote [^{name}]. Add a line that begins "[^{name}]: ".',
                    match[0],
                )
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
        for index, part in enumerate(TOKEN.split(unbroken(re.sub("  +", " ", content)))):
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


def _is_caption(node: SyntaxTreeNode | None) -> bool:
    return bool(node and node.type == "paragraph" and _CAPTION.match(node.children[0].content))


def slug(text: str) -> str:
    return re.sub(r"\W+", "-", text.lower()).strip("-")
