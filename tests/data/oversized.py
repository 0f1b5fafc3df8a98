"""Specs and files that each pass one limit, with words that the refusal should hold."""

import io
import zipfile

import xlsxwriter

from reportgen.data import limits
from tests.data.reading import as_xlsx, packed_ods, spec_for

HEADER = "stock,brood_year,age_4\n"


def data(make):
    return lambda folder: spec_for(folder, make())


def spec(*texts):
    def write(folder):
        for number, text in enumerate(texts):
            (folder / f"{number}.yaml").write_text(text)
        return folder / "0.yaml"

    return write


def corners(row, column):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "brood_year")
        sheet.write(row, column, 1)
    return out.getvalue()


def padded_workbook():
    out = io.BytesIO(as_xlsx({"creek": [["brood_year", "age_4"], [2000, 1]]}))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/padding.xml", bytes(limits.MAX_UNPACKED_BYTES))
    return out.getvalue()


def repeated_cells():
    return packed_ods(
        '<table:table table:name="a"><table:table-row table:number-rows-repeated="1000000">'
        '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" '
        'office:value="1"/></table:table-row></table:table>'
    )


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
CASES = {
    "file size": (data(lambda: HEADER + "x" * limits.MAX_FILE_BYTES), "at most 25 MB"),
    "rows": (data(lambda: HEADER + "creek,2000,1\n" * limits.MAX_ROWS), "at most 250,000 rows"),
    "columns": (data(lambda: "a," * 1001 + "\n" + "1," * 1001), "at most 1,000 columns"),
    "cells": (data(lambda: ("1," * 900 + "\n") * 5000), "at most 4,000,000 cells"),
    "one long cell": (data(lambda: HEADER + "x" * 20_000_000), "row 2: cannot read this row"),
    "unpacked size": (data(padded_workbook), "unpack to at most 50 MB"),
    "rows of a sheet": (data(lambda: corners(300_000, 0)), "at most 250,000 rows"),
    "opposite corners": (data(lambda: corners(1_048_575, 16_383)), "400 MB|at most"),
    "far corner": (data(lambda: corners(1_048_575, 40)), "400 MB|at most"),
    "repeated cells": (data(repeated_cells), "400 MB|at most|damaged"),
    "spec size": (spec("#" * 1_000_001), "at most 1 MB"),
    "spec depth": (spec("a: " + "[" * 100_000), "more than 40 deep"),
    "spec values": (spec("a: [" + "1," * 400_000 + "]"), "at most 10,000 values"),
    "aliases": (spec(ALIASES), "at most 10,000 values"),
    "alias loop": (spec("a: &a [*a]"), "an alias holds itself"),
    "extends loop": (spec("extends: 1.yaml", "extends: 0.yaml"), "leads back to 0.yaml"),
    "extends chain": (spec(*(f"extends: {n}.yaml" for n in range(1, 60))), "more than 50 files"),
}
