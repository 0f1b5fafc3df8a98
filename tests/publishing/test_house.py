"""House styles: from the spec alone, and from a folder."""

import io
import re
import shutil

import docx
import matplotlib
import openpyxl
import pypdfium2
import pytest
from docx.shared import Pt
from PIL import Image

from reportgen import ReportgenError
from reportgen.progress import silent
from reportgen.render.formats import render
from tests.publishing.sample import html_tree, report_of, spec_with_text
from tests.support import ROOT, pdf_text, run

FONTS = f"{matplotlib.get_data_path()}/fonts/ttf"
TEXT = "| A | B {low=2 high=3} |\n|-|-|\n| x | 1 |\n\nTable: T."


def styled(folder, files, formats=("html",), **report):
    for name, content in files.items():
        (path := folder / "house" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    spec = spec_with_text(
        folder, TEXT, report={"house_style": "house" if files else None, **report}
    )
    return render(report_of(spec).document, formats, silent)


def test_fonts_colours_and_paper_need_only_the_spec(tmp_path):
    files = styled(
        tmp_path,
        {},
        ("pdf", "html", "docx"),
        paper="a4",
        palette={"accent": "#7A1F1F", "red": "#ffaaaa"},
        fonts={"headings": [f"{FONTS}/DejaVuSansMono{w}.ttf" for w in ("-Bold", "")]},
    )
    css = next(html_tree(files["html"].decode()).all("style")).text
    assert "#14405c" not in css
    assert re.search(r"h6 \{ color: #7a1f1f", css) and ".red { background: #ffaaaa" in css
    word = docx.Document(io.BytesIO(files["docx"]))
    heading = word.styles["Heading 1"].font
    assert (heading.name, str(heading.color.rgb)) == ("DejaVu Sans Mono", "7A1F1F")
    assert word.tables[0]._tbl.xpath(".//w:shd/@w:fill") == ["FFAAAA"]
    assert word.sections[0].page_width.mm == pytest.approx(210, abs=0.2)

    pdf = pypdfium2.PdfDocument(files["pdf"])
    assert pdf[0].get_size() == pytest.approx((595.3, 841.9), abs=0.1)
    pdf.save(saved := io.BytesIO())
    pdf.close()
    assert {b"House-Headings", b"House-Headings-Bold"} <= set(
        re.findall(rb"\+(House[\w-]+)", saved.getvalue())
    )


def test_the_house_style_in_the_docs_builds(tmp_path):
    """Each of its files is a fenced block, under a line that names it."""
    page = (ROOT / "docs/publishing.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"(?m)^`house/(\S+)`[^\n]*:\n\n```\w+\n((?s:.*?))```", page))
    assert len(files) == 3
    Image.new("RGB", (20, 20), "teal").save(crest := io.BytesIO(), "PNG")
    (tmp_path / "report.pdf").write_bytes(
        styled(tmp_path, files | {"crest.png": crest.getvalue()}, ["pdf"])["pdf"]
    )
    cover, contents, *_ = pdf_text(tmp_path / "report.pdf")
    assert "Example River Commission" in cover and "Test forecast" in cover
    assert "Table of contents" in contents


def test_a_sheet_replaces_ours_and_a_template_may_wrap_ours(tmp_path):
    files = {
        "css/screen.css": "body { background: url(../dot.svg) }",
        "dot.svg": "<svg/>",
        "html/cover.html": '<p>Above</p>{% include "builtin/html/cover.html" %}',
        "wording/en/terms.yaml": "label: {table: 'Exhibit {{ number }}'}",
    }
    page = html_tree(styled(tmp_path, files)["html"].decode())
    css, body = next(page.all("style")).text, next(page.all("body")).text
    assert 'url("data:image/svg+xml;base64,PHN2Zy8+")' in css and ".scrolls" not in css
    assert body.split()[:3] == ["Above", "Test", "forecast"]
    assert "Exhibit 1. T." in body


def test_a_word_file_lends_its_styles_by_name(tmp_path):
    theirs = docx.Document()
    theirs.styles["Heading 1"].font.size = Pt(31)
    theirs.styles["Heading 1"].style_id = "Titre1"
    theirs.save(saved := io.BytesIO())
    content = styled(tmp_path, {"word/styles.docx": saved.getvalue()}, ["docx"])["docx"]
    word = docx.Document(io.BytesIO(content))
    (heading,) = (p for p in word.paragraphs if p.text == "Notes")
    assert (heading.style.font.size, heading.style.font.name) == (Pt(31), "Calibri")
    assert word.tables[0].style.name == "Report Table"
    ids = [style.style_id for style in word.styles]
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("html/covr.html", "", 'Did you mean "html/cover.html"'),
        ("cover.html", "", "no use for this file"),
        ("html/cover.html", "\n{{ cover.titel }}", r"cover.html, line 2: .*titel"),
        ("html/cover.html", "\n\n{% if %}", "cover.html, line 3"),
        ("html/cover.html", '{{ asset("../broods.csv") }}', "not a picture or font"),
        ("css/a.css", "\np { background: url(https://example.org/a.png) }", "a.css, line 2"),
        ("wording/en.yaml", "terms:\n  contnts: X", r'line 2: .*Did you mean "terms.contents"'),
        ("wording/en.yaml", "terms:\n  contents: '{{ nope }}'", 'line 2: .*no "nope"'),
        ("word/styles.docx", "text", "not a Word document"),
    ],
)
def test_a_fault_in_a_house_style_is_told(tmp_path, name, content, message):
    with pytest.raises(ReportgenError, match=message):
        styled(tmp_path, {name: content}, ["html", "docx"])


@pytest.mark.parametrize(
    ("report", "message"),
    [
        ({"house_style": "nowhere"}, "there is no folder"),
        ({"palette": {"accent": "navy"}}, "six hex digits"),
        ({"fonts": {"text": ["none.ttf"]}}, "there is no font file"),
        ({"fonts": {"text": ["broods.csv"]}}, "not a TrueType"),
    ],
)
def test_a_fault_in_the_specs_look_is_told(tmp_path, report, message):
    spec = spec_with_text(tmp_path, "Text.", report=report)
    result = run("build", spec, "--out", tmp_path / "out", "--format", "html")
    assert result.exit_code == 2 and message in result.stderr


def test_printed_templates_make_a_house_style_that_changes_nothing(tmp_path):
    files = {name: run("template", name).stdout for name in run("template").stdout.split()}
    assert {"css/base.css", "html/cover.html", "wording/fr.yaml"} <= files.keys()
    pages = styled(tmp_path / "own", files), styled(tmp_path / "plain", {})
    own, plain = (re.sub(rb"(?s)/\*.*?\*/|font/woff;[^)]+", b"", each["html"]) for each in pages)
    assert own == plain


def test_saved_results_are_compared_without_the_files_that_their_spec_named(tmp_path):
    (tmp_path / "spec/house").mkdir(parents=True)
    (tmp_path / "spec/refs.bib").write_text("@book{a, author={A, B}, year=1, title={T}}")
    report = {"house_style": "house", "bibliography": "refs.bib"}
    spec = spec_with_text(tmp_path / "spec", "@a", report=report)
    for year in (2019, 2020):
        run("build", spec, "--year", year, "--out", tmp_path / str(year), "--format", "html")
    shutil.rmtree(tmp_path / "spec")
    result = run("diff", tmp_path / "2019", tmp_path / "2020", "--out", tmp_path / "diff")
    assert result.exit_code == 0, result.stderr


def test_the_workbook_takes_the_specs_palette(tmp_path):
    palette = {"accent": "#0b5345", "red": "#f6cfc8"}
    spec = spec_with_text(tmp_path, "Text.", report={"palette": palette})
    assert run("appendix", spec, "--out", tmp_path / "out", "--format", "xlsx").exit_code == 0
    (sheet,) = openpyxl.load_workbook(tmp_path / "out/appendix.xlsx").worksheets
    fills = {cell.fill.fgColor.rgb for row in sheet.iter_rows() for cell in row}
    assert "FFF6CFC8" in fills and "FFF8D9D3" not in fills
    assert sheet["A1"].font.color.rgb == "FF0B5345"
