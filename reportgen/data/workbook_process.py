"""A program that turns a workbook on its input into JSON on its output.

It runs apart from reportgen because the reader lays a whole sheet out in memory before its size
can be asked for: two cells at opposite corners would otherwise end the program that called it.
"""

from __future__ import annotations

import contextlib
import io
import json
import sys
from typing import Any


def sheets_of(content: bytes, rows: int, columns: int, cells: int, letters: int) -> Any:
    """Each sheet's name, visibility and rows; or the name of the limit that was passed."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        height, width = (end + 1 for end in sheet.end or (-1, -1))
        cells -= height * width
        if height > rows or width > columns or cells < 0:
            return "rows" if height > rows else "columns" if width > columns else "cells"
        grid = sheet.to_python(skip_empty_area=False)
        letters -= sum(len(cell) for row in grid for cell in row if isinstance(cell, str))
        if letters < 0:
            return "unpacked"
        sheets.append((about.name, about.visible == SheetVisibleEnum.Visible, grid))
    return sheets


def main() -> None:
    memory, *limits = map(int, sys.argv[1:])
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    from python_calamine import CalamineError, PasswordError

    try:
        answer = sheets_of(sys.stdin.buffer.read(), *limits)
    except PasswordError:
        answer = "password"
    except CalamineError as error:
        answer = "cells" if "cell limit" in str(error).lower() else "damaged"
    sys.stdout.write(json.dumps(answer, default=str))


if __name__ == "__main__":
    main()
