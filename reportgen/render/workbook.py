"""Documents' tables as a workbook: a sheet to a document, its tables side by side.

Side by side, every table has its header on the same rows, and so all stay in view when frozen.
"""

from __future__ import annotations

import datetime
import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from reportgen.document.blocks import Cell, Document, Paragraph, Row, Table, walk
from reportgen.document.inlines import Value, plain
from reportgen.language.wording import Wording
from reportgen.render.flow import SYMBOLS, colour_key, fills
from reportgen.render.page import coloured_columns, header_groups
from reportgen.render.table_values import number_of, row_notes, spread_out, tables_of, value_of

_TITLE, _CAPTION, _OVER, _HEADER, _BODY = range(5)
_LONGEST_NAME = 31


def workbook(sheets: Sequence[tuple[str, Document]], title: str, wording: Wording) -> bytes:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    # A fixed date, so that the same tables give the same bytes.
    book.set_properties({"title": title, "created": datetime.datetime(2000, 1, 1)})
    writer = _Writer(book, wording)
    for name, document in sheets:
        taken = [each.name.lower() for each in book.worksheets()]
        writer.sheet(book.add_worksheet(_sheet_name(name, taken)), document)
    book.close()
    return content.getvalue()


def _sheet_name(name: str, taken: list[str]) -> str:
    """Excel forbids some characters. The sheet's first cell has the name as typed."""
    stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "-", name)[:_LONGEST_NAME].strip("' ") or "-"
    choice, count = stem, 1
    while choice.lower() in (*taken, "history"):
        count += 1
        choice = f"{stem[: _LONGEST_NAME - 1 - len(str(count))]} {count}"
    return choice


def _number_format(number: Value, language: str) -> str:
    """As many decimals as the page shows."""
    if number.unit == "year":
        return "0"
    match = re.search(r"\.(\d+)" if language == "en" else r",(\d+)", number.text)
    decimals = "." + "0" * len(match[1]) if match else ""
    if "×" in number.text:
        return f"0{decimals}E+00"
    suffix = {"probability": "%", "percent": '"%"'}.get(number.unit, "")
    return f"#,##0{decimals}{suffix}"


class _Writer:
    def __init__(self, book: Any, wording: Wording) -> None:
        self._book, self._wording = book, wording
        self._formats: dict[str, Any] = {}
        self._fills: dict[str, str] = {}

    def _format(self, **properties: Any) -> Any:
        if (key := repr(properties)) not in self._formats:
            self._formats[key] = self._book.add_format(properties)
        return self._formats[key]

    def sheet(self, sheet: Any, document: Document) -> None:
        self._fills = fills(document.look)
        heading = self._format(bold=True, font_size=14, font_color=self._fills["accent"])
        sheet.write_string(_TITLE, 0, plain(document.cover.title), heading)
        sheet.set_row(_CAPTION, 78)
        sheet.freeze_panes(_BODY, 0)
        left = 0
        for table in tables_of(document):
            left += self._table(sheet, table, left) + 1
            sheet.set_column(left - 1, left - 1, 3)
        remarks = [plain(b.content) for b in walk(document.sections) if isinstance(b, Paragraph)]
        sheet.set_column(left, left, 70)
        for number, remark in enumerate(remarks, _BODY):
            sheet.write_string(number, left, remark)

    def _across(self, sheet: Any, row: int, left: int, count: int, text: str, form: Any) -> None:
        if count > 1:
            sheet.merge_range(row, left, row, left + count - 1, "", form)
        sheet.write_string(row, left, text, form)

    def _table(self, sheet: Any, table: Table, left: int) -> int:
        """Returns the number of columns that it took."""
        noted = any(map(row_notes, table.rows))
        headers = [plain(column.header) for column in table.columns]
        headers += [self._wording.plain("appendix.notes")] * noted
        caption = self._format(text_wrap=True, valign="top", font_size=9)
        text = f"{table.label}. {plain(table.caption)}"
        self._across(sheet, _CAPTION, left, len(headers), text, caption)
        over = self._format(bold=True, align="center", bottom=4)
        for first, count in header_groups(table):
            if group := plain(table.columns[first].group):
                self._across(sheet, _OVER, left + first, count, group, over)
        for index, header in enumerate(headers):
            numeric = index < len(table.columns) and table.columns[index].numeric
            form = self._format(
                bold=True, bottom=1, text_wrap=True, align="right" if numeric else "left"
            )
            sheet.write_string(_HEADER, left + index, header, form)
            widest = max(
                (len(plain(r.cells[index].content)) for r in table.rows if len(r.cells) > index),
                default=0 if index < len(table.columns) else 36,
            )
            sheet.set_column(left + index, left + index, min(max(widest + 4, 12), 44))
        for number, row in enumerate(table.rows, _BODY):
            for index, cell in enumerate(spread_out(row)):
                self._cell(sheet, number, left + index, cell, row)
            if notes := row_notes(row):
                sheet.write_string(number, left + len(headers) - 1, notes)
        below = [plain(note) for note in table.notes]
        if coloured_columns(table):
            topic = colour_key(table)
            key = (f"{s} {self._wording.plain(f'{topic}.{c}')}" for c, s in SYMBOLS.items())
            below.insert(0, "   ".join(key))
        for number, note in enumerate(below, _BODY + len(table.rows) + 1):
            sheet.write_string(number, left, note, self._format(font_size=9))
        return len(headers)

    def _cell(self, sheet: Any, row: int, column: int, cell: Cell, whole: Row) -> None:
        """Text is written as a string, so nothing in it can be taken for a formula."""
        look: dict[str, Any] = {"bold": cell.strong or whole.chosen or whole.kind != "plain"}
        if fill := cell.colour or cell.shade or "light" * whole.chosen:
            look["bg_color"] = self._fills[fill]
        if number := number_of(cell):
            shown = _number_format(number, self._wording.language)
            shown += f'" {SYMBOLS[cell.colour]}"' if cell.colour else ""
            sheet.write_number(row, column, number.value, self._format(**look, num_format=shown))
        elif text := value_of(cell):
            sheet.write_string(row, column, text, self._format(**look))
        else:
            sheet.write_blank(row, column, None, self._format(**look))
