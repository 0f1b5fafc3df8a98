"""Number the sections, tables, figures, equations and notes, and resolve every reference."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from string import ascii_lowercase

from reportgen.document.blocks import (
    Block,
    Document,
    Equation,
    Figure,
    Paragraph,
    Row,
    Section,
    Table,
    map_blocks,
)
from reportgen.document.inlines import (
    Inline,
    Inlines,
    Leaf,
    Ref,
    Styled,
    Text,
    Value,
    map_leaves,
    plain,
)
from reportgen.document.own_tables import apply_rules
from reportgen.errors import Place, ReportgenError, raise_all, suggestion
from reportgen.language.wording import Wording

Citations = Mapping[str, tuple[str, str]]
"""Each work's short author and year, by its `ref:key`."""
_AS_PRINTED = frozenset((Text, Value))


def letters(index: int) -> str:
    """a to z, then aa, ab and on."""
    return (letters(index // 26 - 1) if index >= 26 else "") + ascii_lowercase[index % 26]


def settle(
    document: Document, wording: Wording, citations: Citations, by_chapter: bool = False
) -> Document:
    numbering = _Numbering(wording, document.style != "memo", by_chapter)
    sections = tuple(numbering.top_level(document.sections))
    resolver = _Resolver(numbering.labels, wording, citations)
    blocks = map_blocks(sections, resolver.block)
    cover = document.cover
    cover = replace(
        cover,
        title=resolver.line(cover.title),
        subtitle=resolver.line(cover.subtitle),
        notice=resolver.line(cover.notice),
        citation=resolver.line(cover.citation),
    )
    raise_all(resolver.faults)
    return replace(
        document, cover=cover, sections=tuple(b for b in blocks if isinstance(b, Section))
    )


class _Numbering:
    """Appendices are lettered, and their tables, figures and equations count afresh.

    By chapter, so do those of each numbered section (Table 3.2, Table B.1). Those outside any
    chapter share one plain count.
    """

    def __init__(self, wording: Wording, numbered: bool, by_chapter: bool) -> None:
        self.wording, self.numbered, self.by_chapter = wording, numbered, by_chapter
        self.labels: dict[str, str] = {}
        self._prefix, self._counts = "", Counter[tuple[str, str]]()

    def top_level(self, sections: tuple[Section, ...]) -> Iterator[Section]:
        for section in sections:
            self._prefix, number = "", ""
            if section.role == "appendix":
                self._prefix = number = letters(int(self._next("appendix")) - 1).upper()
            elif section.role == "body" and self.numbered:
                number = self._next("section")
            if self.by_chapter and number:
                self._prefix = f"{number}."
            yield self._section(section, number, top=True)

    def _next(self, kind: str) -> str:
        self._counts[self._prefix, kind] += 1
        return f"{self._prefix}{self._counts[self._prefix, kind]}"

    def _claim(self, name: str, label: str, place: Place | None = None) -> None:
        if name in self.labels:
            raise ReportgenError(
                f'two parts of the report are labelled "{name}". Give one of them its own id.',
                place,
            )
        self.labels[name] = label

    def _section(self, section: Section, number: str, top: bool = False) -> Section:
        kind = "appendix" if top and section.role == "appendix" else "section"
        title = plain(section.title)
        label = self.wording.plain(
            f"terms.label.{kind if number else 'titled'}", number=number, title=title
        )
        self._claim(section.id, label, section.place)
        blocks: list[Block] = []
        for block in section.blocks:
            if isinstance(block, Section):
                count = sum(isinstance(each, Section) for each in blocks) + 1
                blocks.append(self._section(block, number and f"{number}.{count}"))
            else:
                blocks += map_blocks((block,), self._block)
        shown = label if kind == "appendix" else number
        return replace(section, blocks=tuple(blocks), label=shown, number=number)

    def _block(self, block: Block) -> Block:
        if isinstance(block, Table | Figure):
            kind = type(block).__name__.lower()
            number = self._next(kind)
            label = self.wording.plain(f"terms.label.{kind}", number=number)
            self._claim(block.id, label, block.place)
            return replace(block, label=label, number=number)
        if isinstance(block, Equation):
            number = self._next("equation")
            if block.id:
                self._claim(
                    block.id, self.wording.plain("terms.label.equation", number=number), block.place
                )
            return replace(block, number=number)
        return block


class _Resolver:
    def __init__(self, labels: Mapping[str, str], wording: Wording, citations: Citations) -> None:
        self.labels, self.wording, self.citations = labels, wording, citations
        self.faults: list[ReportgenError] = []
        self._footnotes = 0

    def line(self, inlines: Inlines) -> Inlines:
        return map_leaves(inlines, self._leaf)

    def _lines(self, lines: tuple[Inlines, ...]) -> tuple[Inlines, ...]:
        return tuple(map(self.line, lines))

    def _numbered(self, node: Inline) -> Inline:
        if not isinstance(node, Styled):
            return node
        if node.style != "footnote":
            return replace(node, children=tuple(map(self._numbered, node.children)))
        self._footnotes += 1
        return replace(node, address=str(self._footnotes))

    def _row(self, row: Row, marks: Callable[[tuple[Inlines, ...]], str]) -> Row:
        """Most rows have nothing to settle, and stay the same object."""
        cells = tuple(
            replace(
                cell,
                content=self.line(cell.content),
                notes=(notes := self._lines(cell.notes)),
                marks=marks(notes),
            )
            if cell.notes or not _AS_PRINTED.issuperset(map(type, cell.content))
            else cell
            for cell in row.cells
        )
        return row if cells == row.cells else replace(row, cells=cells)

    def _leaf(self, leaf: Leaf) -> Leaf:
        if not isinstance(leaf, Ref):
            return leaf
        if leaf.target in self.labels:
            label = self.labels[leaf.target]
            return replace(leaf, text=self.wording.plain("terms.mention", label=label))
        if leaf.target in self.citations:
            who, when = self.citations[leaf.target]
            form = "narrative" if leaf.narrative else "parenthetical"
            return replace(leaf, text=self.wording.plain(f"terms.cite.{form}", who=who, when=when))
        kind, _, name = leaf.target.partition(":")
        if kind == "ref":
            hint = suggestion(name, [key[4:] for key in self.citations])
            message = f'there is no "{name}" in the references or the bibliography to cite. {hint}'
        else:
            hint = suggestion(leaf.target, [key for key in self.labels if key.startswith(kind)])
            message = f'nothing in the report is labelled "{leaf.target}". {hint}'
        self.faults.append(ReportgenError(message, leaf.place))
        return leaf

    def block(self, block: Block) -> Block:
        if isinstance(block, Paragraph):
            return replace(block, content=tuple(map(self._numbered, self.line(block.content))))
        if isinstance(block, Section):
            return replace(block, title=self.line(block.title))
        if isinstance(block, Table | Figure):
            own = self._lines(block.by_author)
            block = replace(block, caption=self.line(block.caption), by_author=own)
        return self._table(block) if isinstance(block, Table) else block

    def _table(self, table: Table) -> Table:
        """Notes are lettered in reading order, and the same note keeps one letter."""
        lettered: dict[str, tuple[str, Inlines]] = {}
        if any(column.rule for column in table.columns):
            table = apply_rules(table, self.wording)

        def marks(notes: tuple[Inlines, ...]) -> str:
            found = [lettered.setdefault(plain(n), (letters(len(lettered)), n)) for n in notes]
            return ",".join(
                sorted({letter for letter, _ in found}, key=lambda each: (len(each), each))
            )

        columns = tuple(
            replace(
                column,
                header=self.line(column.header),
                group=self.line(column.group),
                notes=(notes := self._lines(column.notes)),
                marks=marks(notes),
            )
            for column in table.columns
        )
        rows = tuple(self._row(row, marks) for row in table.rows)
        return replace(
            table,
            columns=columns,
            rows=rows,
            notes=self._lines(table.notes),
            lettered=tuple(lettered.values()),
        )
