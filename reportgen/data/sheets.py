"""A text file or a workbook as sheets of cells, before anything is known of the table in them."""

from __future__ import annotations

import codecs
import csv
import io
import json
import re
import statistics
import subprocess
import sys
import unicodedata
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

from reportgen.data import limits
from reportgen.data.cells import Numeric, is_number
from reportgen.errors import ReportgenError, shown

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DELIMITERS = ",;\t|"
_INVISIBLE = re.compile(r"[\u200b\u2060\ufeff\ufdd0-\ufdef\ufffe\uffff\x00-\x08\x0e-\x1b\x7f]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_SPLIT = "Keep only the table that the report needs."
_REFUSALS = {
    "size": f"a data file may hold at most {limits.MAX_FILE_BYTES // 10**6} MB. {_SPLIT}",
    "unpacked": f"a workbook may unpack to at most {limits.MAX_UNPACKED_BYTES // 10**6} MB. "
    f"{_SPLIT}",
    "rows": f"a table may have at most {limits.MAX_ROWS:,} rows. {_SPLIT}",
    "columns": f"a table may have at most {limits.MAX_COLUMNS:,} columns. {_SPLIT}",
    "cells": f"a data file may have at most {limits.MAX_CELLS:,} cells. {_SPLIT}",
    "memory": f"this workbook is damaged, or needs more than {limits.MAX_WORKBOOK_MEMORY // 10**6} "
    "MB to open. Delete any stray cell far from the table, or save the sheet as CSV.",
    "password": "this workbook has a password. Save a copy without one.",
    "damaged": "this is not a workbook, or is a damaged one. Save it again as xlsx, ods or CSV.",
    "binary": "this is neither a text table nor a workbook. Save it as CSV or xlsx.",
}


@dataclass(frozen=True)
class Sheet:
    """The rows that hold anything, numbered as a spreadsheet shows them."""

    path: Path
    rows: list[tuple[int, list[str]]]
    name: str | None = None
    delimiter: str | None = None
    visible: bool = True

    @property
    def place(self) -> str:
        return shown(self.path) + (f', sheet "{self.name}"' if self.name else "")


def _refusal(code: str, path: Path) -> ReportgenError:
    return ReportgenError(_REFUSALS[code], shown(path))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limits.MAX_FILE_BYTES + 1)
    except OSError as error:
        raise ReportgenError(f"cannot be read: {error.strerror}.", shown(path)) from None
    if len(content) > limits.MAX_FILE_BYTES:
        raise _refusal("size", path)
    return content


def read_sheets(path: Path, content: bytes) -> list[Sheet]:
    """The kind of file is told from its contents, whatever its name says."""
    if not content.startswith((_ZIP, _OLD_EXCEL)):
        return [_text_sheet(path, _decode(content))]
    if isinstance(found := _open_workbook(content), str):
        raise _refusal(found, path)
    return [
        Sheet(path, _filled([*map(_cell, row)] for row in rows), _tidied(name), visible=visible)
        for name, visible, rows in found
    ]


@lru_cache(maxsize=1)
def _open_workbook(content: bytes) -> Any:
    if content.startswith(_ZIP):
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if sum(each.file_size for each in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
                    return "unpacked"
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            return "damaged"
    sizes = (limits.MAX_ROWS, limits.MAX_COLUMNS, limits.MAX_CELLS, limits.MAX_UNPACKED_BYTES)
    program = Path(__file__).with_name("workbook_process.py")
    try:
        done = subprocess.run(
            [sys.executable, "-P", program, *map(str, (limits.MAX_WORKBOOK_MEMORY, *sizes))],
            input=content,
            capture_output=True,
            timeout=limits.MAX_WORKBOOK_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return "damaged"
    return "memory" if done.returncode else json.loads(done.stdout)


def _cell(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Numeric(repr(value).removesuffix(".0"))
    return _tidied(str(value))


def _tidied(text: str) -> str:
    if text.isascii() and text.isalnum():
        return text
    text = unicodedata.normalize("NFC", text).translate(_FULL_WIDTH)
    return " ".join((text if text.isprintable() else _INVISIBLE.sub("", text)).split())


def _filled(rows: Iterable[list[str]]) -> list[tuple[int, list[str]]]:
    return [(number, cells) for number, cells in enumerate(rows, 1) if any(cells)]


def _decode(content: bytes) -> str:
    start = content[:400]
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return content.decode("utf-32", errors="replace")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > 0.4 * len(start):
            return content.decode(encoding, errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")


def _text_sheet(path: Path, text: str) -> Sheet:
    if "\0" in text or text.startswith(("%PDF", "<!DOCTYPE", "<html", "<?xml")):
        raise _refusal("binary", path)
    if max(text.count("\n"), text.count("\r")) > limits.MAX_ROWS:
        raise _refusal("rows", path)
    if max(map(text.count, _DELIMITERS)) > limits.MAX_CELLS:
        raise _refusal("cells", path)
    if stated := re.match(r'"?sep=([,;\t|])"?(?=[\r\n])', text):
        delimiter, text = stated[1], text[stated.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _fit(text[:60_000], each))
        if not _fit(text[:60_000], delimiter)[0] and _is_aligned(text[:60_000]):
            delimiter, text = " ", re.sub(r"(?m)(?<![ \t])[ \t]+(?=\r?$)", "", text)
    if '" ' in text and delimiter != " ":
        text = re.sub(f'" +(?=[{delimiter}\r\n]|$)', '"', text)
    rows: list[list[str]] = []
    try:
        for row in _reader(text, delimiter, strict=True):
            if len(row) > limits.MAX_COLUMNS and any(row[limits.MAX_COLUMNS :]):
                raise _refusal("columns", path)
            rows.append([*map(_tidied, row[: limits.MAX_COLUMNS])])
    except csv.Error as error:
        place = f"{shown(path)}, row {len(rows) + 1}"
        raise ReportgenError(f"cannot read this row ({error}). Check its quotes.", place) from None
    # R's write.table numbers the rows, and leaves that column out of the header.
    if len(rows) > 3 and all(
        len(row) == len(rows[0]) + 1 and row[0] == str(n) for n, row in enumerate(rows[1:], 1)
    ):
        rows[0].insert(0, "")
    return Sheet(path, _filled(rows), delimiter=delimiter)


def _is_aligned(sample: str) -> bool:
    """Whether most lines are numbers with only spaces between them."""
    lines = [line.split(" ") for line in sample.splitlines()[:200] if line.strip()]
    return 2 * sum(sum(map(is_number, words)) > 1 for words in lines) > len(lines)


def _reader(text: str, delimiter: str, strict: bool = False) -> Iterable[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, strict=strict, skipinitialspace=True)


def _fit(sample: str, delimiter: str) -> tuple[bool, int]:
    """Whether a delimiter gives a header as wide as the rows, and how many whole cells it gives."""
    rows = [row for row in islice(_reader(sample, delimiter), 200) if any(row)]
    width = max(statistics.median_low([len(row) for row in rows] or [0]), 2)
    others = set(_DELIMITERS) - {delimiter}
    has_header = any(
        len(row) >= width and sum(any(map(str.isalpha, cell)) for cell in row) >= 2 for row in rows
    )
    cells = [cell.strip() for row in rows if len(row) > 1 for cell in row]
    whole = sum(others.isdisjoint(cell) or is_number(cell) for cell in cells)
    return has_header and 2 * sum(len(row) > 1 for row in rows) >= len(rows), whole
