"""A file as rows of text under a header, with numbers read from it cell by cell."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.errors import ReportgenError, shown, suggestion

MISSING = frozenset({"", "na", "n/a", "nan", ".", "-", "–", "—"})
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


def plain_name(name: str) -> str:
    """A column's or stock's name without its case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "_", name.casefold()).strip("_") or name


@dataclass
class Grid:
    path: Path
    header: list[str]
    cells: list[tuple[int, list[str]]]
    decimal_comma: bool = False
    faults: list[ReportgenError] = field(default_factory=list)
    _used: set[int] = field(default_factory=set)

    def rename(self, names: Mapping[str, str]) -> None:
        """Give columns our names. `names` maps each of ours to the file's."""
        positions = {ours: self.column(theirs) for ours, theirs in names.items()}
        for ours, position in positions.items():
            self.header[position] = ours

    def find(self, name: str) -> int | None:
        found = [i for i, each in enumerate(self.header) if plain_name(each) == plain_name(name)]
        if len(found) > 1:
            raise ReportgenError(f'two columns are called "{name}". Keep one.', shown(self.path))
        self._used.update(found)
        return found[0] if found else None

    def column(self, name: str) -> int:
        if (position := self.find(name)) is None:
            has = ", ".join(each[:30] for each in self.header[:16])
            hint = suggestion(name, self.header)
            mend = f' If "{hint[14:-2]}" is meant, rename it.' if hint.startswith("Did") else ""
            raise ReportgenError(
                f'there is no column "{name}". The header has: {has}.{mend}', shown(self.path)
            )
        return position

    def unused_columns(self) -> list[str]:
        return [name for i, name in enumerate(self.header) if name and i not in self._used]

    def rows(self) -> Iterator[Row]:
        for number, cells in self.cells:
            row = Row(self, number, cells)
            if any(cells[len(self.header) :]):
                row.fault(
                    None,
                    "this row has more cells than the header. "
                    "Put quotes around any value that holds a comma.",
                )
            else:
                yield row


@dataclass(frozen=True)
class Row:
    grid: Grid
    number: int
    cells: list[str]

    def where(self, column: int | None = None) -> str:
        place = f"{shown(self.grid.path)}, row {self.number}"
        return place if column is None else f"{place}, column {self.grid.header[column]}"

    def fault(self, column: int | None, message: str) -> None:
        self.grid.faults.append(ReportgenError(message, self.where(column)))

    def text(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return "" if self.cells[column].lower() in MISSING else self.cells[column]

    def value(self, column: int | None) -> float | None:
        if not (text := self.text(column)):
            return None
        if (number := parse_number(text, self.grid.decimal_comma)) is None:
            self.fault(
                column, f'"{text[:40]}" is not a number. Leave the cell empty if it is unknown.'
            )
        return number

    def count(self, column: int | None) -> float | None:
        if (number := self.value(column)) is not None and number < 0:
            self.fault(
                column,
                f"{self.text(column)} is negative, and a count cannot be. "
                "Leave the cell empty if it is unknown.",
            )
            return None
        return number

    def is_first(self, key: tuple[object, ...], seen: dict[tuple[object, ...], int]) -> bool:
        """Whether no earlier row has this key. If one has, that is a fault."""
        if seen.setdefault(key, self.number) == self.number:
            return True
        named = ", ".join(str(part) for part in key if part)
        self.fault(None, f"{named} is already in row {seen[key]}. Keep one of the two.")
        return False

    def year(self, column: int) -> int | None:
        text = self.text(column)
        if re.fullmatch(r"(1[89]|2[01])\d\d([.,]0*)?", text):
            return int(text[:4])
        self.fault(column, f'"{text[:40]}" is not a year. Write four digits, such as 1997.')
        return None


def parse_number(text: str, decimal_comma: bool = False) -> float | None:
    if decimal_comma and "," in text:
        text = text.translate(str.maketrans(",.", ".,"))
    if _GROUPED.fullmatch(text):
        text = text.replace(",", "")
    return float(text) if _PLAIN.fullmatch(text) and math.isfinite(float(text)) else None


def read_grid(path: Path, content: bytes) -> Grid:
    text = _decode(content)
    if "\0" in text:
        raise ReportgenError("this is not a text table. Save it as CSV.", shown(path))
    first_line = text.lstrip().partition("\n")[0]
    delimiter = max(",;\t", key=first_line.count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        place = f"{shown(path)}, row {reader.line_num}"
        raise ReportgenError(f"cannot read this row ({error}). Check its quotes.", place) from None
    rows = [(number, cells) for number, cells in rows if any(cells)]
    if len(rows) < 2:
        raise ReportgenError("expected a header and at least one row of data.", shown(path))
    return Grid(path, rows[0][1], rows[1:], decimal_comma=delimiter == ";")


def _decode(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")
