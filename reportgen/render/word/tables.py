"""A table with its caption and notes, as Word's."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Cell, Row
from reportgen.language.wording import Wording
from reportgen.render import flow, page
from reportgen.render.word.markup import TWIPS, escape, paragraph, run, setting, shading
from reportgen.render.word.text import Text

_USUAL_POINTS = 8.5
_SHORT_ROWS, _SHORT_LANDSCAPE_ROWS = 16, 24
_KEEP, _RAISED = setting("keepNext"), setting("vertAlign", "superscript")


def _rule(side: str) -> str:
    return f'<w:tcBorders><w:{side} w:val="single" w:sz="4" w:color="8A8F94"/></w:tcBorders>'


class WordTable:
    def __init__(self, fitted: page.FittedTable, paper: str, text: Text, wording: Wording) -> None:
        self.fitted, self.table, self.text, self.wording = fitted, fitted.table, text, wording
        room = page.text_width(paper, self.table.landscape) * TWIPS * fitted.width / 100
        self.widths = [round(room * share / 100) for share in fitted.widths]
        self.size = setting("sz", round(2 * fitted.size)) * (fitted.size != _USUAL_POINTS)
        self.coloured = page.coloured_columns(self.table)
        self.fills = flow.fills(text.look)

    def blocks(self) -> Iterator[str]:
        table = self.table
        if self.fitted.continued:
            words = self.wording.plain("terms.continued", label=table.label)
            yield paragraph("Caption", run(f"{words}.", setting("rStyle", "CaptionLabel")), _KEEP)
        else:
            yield paragraph("TableCaption", self.text.caption(table))
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in self.widths)
        notes = list(self._notes())
        if table.landscape and notes:  # Run together, as in the PDF, to keep to one page.
            key = bool(self.coloured)
            notes[key:] = filter(None, [run("\u2002 ").join(notes[key:])])
        rows = (self._row(index, row, bool(notes)) for index, row in enumerate(table.rows))
        yield (
            f"<w:tbl><w:tblPr>{setting('tblStyle', 'ReportTable')}"
            f'<w:tblW w:w="{sum(self.widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            '<w:tblLook w:val="06A0" w:firstRow="1" w:firstColumn="1" w:noHBand="1" w:noVBand="1"/>'
            f'<w:tblCaption w:val="{escape(table.label)}"/>'
            f'<w:tblDescription w:val="{escape(flow.brief(table.caption))}"/></w:tblPr>'
            f"<w:tblGrid>{grid}</w:tblGrid>{''.join(self._headers())}{''.join(rows)}</w:tbl>"
        )
        for index, note in enumerate(notes):
            yield paragraph("TableNote", note, _KEEP * (index < len(notes) - 1))
        if not notes:
            yield paragraph("Spacer", "")

    def _cell(self, first: int, span: int, content: str, settings: str = "") -> str:
        width = f'<w:tcW w:w="{sum(self.widths[first : first + span])}" w:type="dxa"/>'
        spanned = setting("gridSpan", span) * (span > 1)
        return f"<w:tc><w:tcPr>{width}{spanned}{settings}</w:tcPr>{content}</w:tc>"

    def _headers(self) -> Iterator[str]:
        """Word repeats these rows on every page."""
        columns, low = self.table.columns, setting("vAlign", "bottom")
        start = "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
        if any(column.group for column in columns):
            cells = []
            for first, count in page.header_groups(self.table):
                words = self.text.line(group := columns[first].group, self.size)
                content = paragraph("TableHeading", words, setting("jc", "center"))
                cells.append(self._cell(first, count, content, _rule("bottom") * bool(group) + low))
            yield f"{start}{''.join(cells)}</w:tr>"
        cells = []
        for index, column in enumerate(columns):
            words = self.text.line(column.header, self.size) + run(column.marks, self.size, _RAISED)
            content = paragraph("TableHeading", words, setting("jc", "right") * column.numeric)
            cells.append(self._cell(index, 1, content, _rule("bottom") + low))
        yield f"{start}{''.join(cells)}</w:tr>"

    def _row(self, index: int, row: Row, has_notes: bool) -> str:
        rows = self.table.rows
        left = len(rows) - index - 1
        short = _SHORT_LANDSCAPE_ROWS if self.table.landscape else _SHORT_ROWS
        held = row.keep or row.kind in ("group", "heading") or len(rows) <= short
        held = held or index < 2 or left < 3 or rows[index + 1].kind == "total"
        cells, column = [], 0
        for cell in row.cells:
            fill = cell.colour or cell.shade or "light" * row.chosen
            look = _rule("top") * (row.kind == "total") + (fill and shading(self.fills[fill]))
            content = self._content(cell, row, column, held and (has_notes or left > 0))
            cells.append(self._cell(column, cell.span, content, look))
            column += cell.span
        return f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{''.join(cells)}</w:tr>"

    def _content(self, cell: Cell, row: Row, column: int, held: bool) -> str:
        strong = cell.strong or row.chosen or row.kind in ("group", "total", "heading")
        look = [self.size, setting("b") * strong, setting("i") * (cell.span > 1 and column > 0)]
        if row.kind == "heading":
            look.append(setting("color", self.fills["accent"][1:]))
        words = self.text.line(cell.content, *look) + run(cell.marks, *look, _RAISED)
        numeric, settings = self.table.columns[column].numeric, [_KEEP * held]
        # The mark that ends a paragraph has a size too, which would otherwise deepen the row.
        settings += [f"<w:rPr>{self.size}</w:rPr>"] * bool(self.size)
        settings += ['<w:spacing w:before="0" w:after="0"/>'] * self.table.landscape
        if cell.colour:
            # The disc is narrower than the triangles, and would push its digits out of line.
            symbol, padded = setting("rStyle", "ColourSymbol"), cell.colour == "yellow"
            words += run("\u00a0", symbol, setting("spacing", 54) * padded)
            words += run(flow.SYMBOLS[cell.colour], symbol)
        elif column in self.coloured and numeric:
            settings.append('<w:ind w:right="178"/>')
        if column == 0 and row.kind == "member":
            settings.append('<w:ind w:left="150"/>')
        if cell.span > 1 and column > 0:
            settings.append(setting("jc", "center"))
        return paragraph("TableNumber" if numeric else "TableText", words, *settings)

    def _notes(self) -> Iterator[str]:
        table = self.table
        if self.coloured:
            key = flow.colour_key(table)
            yield run("\u2003").join(
                run(
                    f"\u00a0{symbol}\u00a0{self.wording.plain(f'{key}.{colour}')}\u00a0",
                    shading(self.fills[colour]),
                )
                for colour, symbol in flow.SYMBOLS.items()
            )
        if self.fitted.last:
            yield from map(self.text.line, table.notes)
            for letter, note in table.lettered:
                yield run(letter, _RAISED) + run("\u00a0") + self.text.line(note)
