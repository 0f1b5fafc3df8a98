"""Write a small file and a spec for it, and read the values back."""

import csv
import io
import json
import zipfile
from xml.sax.saxutils import escape

import pytest
import xlsxwriter

from reportgen.data.load import read_data
from reportgen.errors import ReportgenError
from reportgen.spec.load import read_spec


def spec_for(folder, content, source=None, stocks=("creek",), name="fish.csv", **changes):
    """`content` is text or bytes. The source is of kind `broods` unless it says otherwise."""
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    spec = {
        "format": 1,
        "report": {"id": "test", "year": changes.pop("year", 2020), "title": "Test"},
        "data": [{"kind": "broods", "file": name, **(source or {})}, *changes.pop("data", ())],
        "stocks": [{"id": each} if isinstance(each, str) else each for each in stocks],
    }
    (folder / "report.yaml").write_text(json.dumps(spec | changes, indent=1))
    return folder / "report.yaml"


def dataset_of(*arguments, **options):
    return read_data(read_spec(spec_for(*arguments, **options)))


def values_in(spec):
    """Each value by its stock, variable, year and age."""
    return {each.key: each.value for each in read_data(read_spec(spec)).observations}


def values_of(*arguments, **options):
    return values_in(spec_for(*arguments, **options))


def refusal(*arguments, **options):
    with pytest.raises(ReportgenError) as raised:
        dataset_of(*arguments, **options)
    return str(raised.value)


def recruits(values, stock="creek"):
    return {key[2:]: value for key, value in values.items() if key[:2] == (stock, "recruits")}


def as_text(rows, delimiter=",", newline="\n", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=newline, quoting=quoting).writerows(rows)
    return out.getvalue()


def as_xlsx(sheets, hidden=()):
    out = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(out, options) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            if name in hidden:
                sheet.hide()
    return out.getvalue()


def as_ods(sheets):
    def cell(value):
        if isinstance(value, int | float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        text = f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p>'
        return f"{text}</table:table-cell>" if value else "<table:table-cell/>"

    return packed_ods(
        "".join(
            f'<table:table table:name="{name}">'
            + "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
            + "</table:table>"
            for name, rows in sheets.items()
        )
    )


def packed_ods(tables):
    urn, out = "urn:oasis:names:tc:opendocument:xmlns", io.BytesIO()
    names = " ".join(f'xmlns:{each}="{urn}:{each}:1.0"' for each in ("office", "table", "text"))
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "META-INF/manifest.xml", f'<manifest:manifest xmlns:manifest="{urn}:manifest:1.0"/>'
        )
        archive.writestr(
            "content.xml",
            f"<office:document-content {names}><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return out.getvalue()
