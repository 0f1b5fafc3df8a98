"""One sample in every format: the PDF's tags, the Word file's parts, and the HTML file."""

import base64
import csv
import io
import re
import subprocess
import unicodedata
import zipfile

import docx
import numpy as np
import pypdfium2
import pytest
from docx.enum.section import WD_ORIENT
from fontTools.ttLib import TTFont

from reportgen.document.blocks import Equation, Figure, Table
from reportgen.language.phrasebook import shipped_phrases
from reportgen.progress import silent
from reportgen.render.equations import draw_equation
from reportgen.render.formats import render
from reportgen.render.word.math import word_equation
from tests.publishing.sample import NAMES, blocks_of, html_tree, program, report_of, tag_tree
from tests.support import pdf_text


@pytest.fixture(scope="module")
def document(built):
    return report_of(built.parent / "report.yaml").document


@pytest.fixture(scope="module")
def word(built):
    return docx.Document(built / "report.docx")


@pytest.fixture(scope="module")
def page(built):
    return html_tree((built / "report.html").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def tags(built):
    return tag_tree(built / "report.pdf")


def bare(text):
    return unicodedata.normalize("NFC", "".join(text.split()))


def grids(tree, table, row, *cells):
    return [
        [[bare(cell.text) for cell in each.all(*cells)] for each in found.all(row)]
        for found in tree.all(table)
    ]


def test_every_table_has_the_same_cells_in_every_format(built, page, word, tags, document):
    in_html = grids(page, "table", "tr", "th", "td")
    in_word = [
        [[bare("".join(tc.xpath(".//w:t/text()"))) for tc in tr.tc_lst] for tr in t._tbl.tr_lst]
        for t in word.tables
    ]
    assert len(in_html) == len(blocks_of(document, Table)) == 5
    assert in_html[0][1] == ["Nłeʔkepmxb", "123,456.0▲", "<fine>&dry"]
    assert in_word == in_html
    assert grids(tags, "Table", "TR", "TH", "TD") == in_html

    links = [a.attributes for a in page.all("a") if "download" in a.attributes]
    for link, grid, table in zip(links, in_html, blocks_of(document, Table), strict=True):
        content = base64.b64decode(link["href"].partition(",")[2])
        assert content == (built / "tables/printed" / link["download"]).read_bytes()
        _, *rows = csv.reader(io.StringIO(content.decode()))
        assert len(rows) == len(table.rows)
        for row, printed, own in zip(rows, grid[-len(rows) :], table.rows, strict=True):
            for value, shown, cell in zip(row, printed, own.cells, strict=False):
                shown = shown.rstrip("▼●▲").removesuffix(cell.marks)
                if re.fullmatch(r"[\d,.]+", shown):  # Forecasts are printed to three digits.
                    assert float(value) == pytest.approx(float(shown.replace(",", "")), rel=0.005)
                else:
                    assert bare(value) == shown.replace("–", "")


@pytest.mark.parametrize("profile", ["ua1", "2a"])
def test_verapdf_passes_the_pdf(built, profile):
    command = [program("verapdf"), "--flavour", profile, "--format", "text", "-v"]
    result = subprocess.run([*command, built / "report.pdf"], capture_output=True, text=True)
    assert result.stdout.startswith("PASS"), result.stdout


def test_the_tags_follow_the_reading_order_and_leave_out_page_furniture(tags):
    headings = [bare(each.text) for each in tags.all("H1", "H2")]
    assert headings[3:9] == [
        "Abstract",
        "Résumé",
        "1Introduction",
        "1.1Steps",
        "2Summary",
        "References",
    ]
    assert tags.text.count("Test forecast") == 1  # The cover, and no running head.
    assert "...." not in tags.text
    (note,) = tags.all("Note")
    assert "As Fisheries and Rivers Office (2005) says" in note.text
    assert re.search(r"fish here\.1.*says.*See Figure", tags.text)


def test_a_cell_names_its_row_and_both_headers_above_it(tags):
    table = list(tags.all("Table"))[3]
    names = {each.attributes["ID"]: each.text.strip() for each in table.all("TH")}
    cell = list(next(table.all("TBody")).all("TD"))[3]
    headers = [names[name] for name in re.findall(r"TH\d+", cell.attributes["Headers"])]
    assert headers == [NAMES[0], "Chance that the return is at or below", "50%"]


def test_the_pdf_has_languages_alt_text_bookmarks_and_page_labels(built, document):
    pdf = pypdfium2.PdfDocument(built / "report.pdf")
    try:
        labels = [pdf.get_page_label(n) for n in range(len(pdf))]
        assert labels[:5] == ["i", "ii", "iii", "1", "2"]
        assert "1.1 Steps" in [mark.get_title() for mark in pdf.get_toc()]
        pdf.save(saved := io.BytesIO())
    finally:
        pdf.close()
    assert b"/Lang(fr)" in saved.getvalue()
    assert b"/Alt(A map of the river's mouth)" in saved.getvalue()


def test_indigenous_names_are_set_in_the_reports_own_fonts(built, page):
    text = bare("".join(pdf_text(built / "report.pdf")))
    assert all(bare(name) in text for name in NAMES)
    listing = subprocess.check_output([program("pdffonts"), built / "report.pdf"], text=True)
    assert all("+Report-" in line for line in listing.splitlines()[2:])
    for encoded in re.findall(r"font/woff;base64,([^\"]+)", next(page.all("style")).text)[:4]:
        font = TTFont(io.BytesIO(base64.b64decode(encoded)))
        assert set(map(ord, "".join(NAMES))) <= font.getBestCmap().keys()


def test_a_draft_has_a_watermark_and_a_number_beside_each_line(built):
    """The abstracts' page has two headings and two lines, and is otherwise blank."""
    pdf = pypdfium2.PdfDocument(built / "report.pdf")
    try:
        ink = np.array(pdf[2].render(scale=2).to_pil().convert("L"))
    finally:
        pdf.close()
    in_margin = (ink[:, :130] < 200).any(axis=1)
    assert np.count_nonzero(np.diff(in_margin.astype(int)) == 1) == 4
    assert (abs(ink[600:1000].astype(int) - 237) <= 1).sum() > 5000


def test_the_html_file_stands_alone_and_its_links_lead_somewhere(page):
    assert all(img.attributes["src"].startswith("data:") for img in page.all("img"))
    assert all(img.attributes["alt"] for img in page.all("img"))
    assert not list(page.all("script"))
    assert not re.search(r"url\(\"(?!data:)", next(page.all("style")).text)
    ids = [e.attributes.get("id") for e in page.all("h1", "h2", "p", "div", "a", "li")]
    inner = [a.attributes["href"][1:] for a in page.all("a") if a.attributes["href"][0] == "#"]
    assert {"sec-summary", "note-1", "ref-ricker"} <= set(inner) <= set(ids)


def test_word_has_real_styles(word):
    styles = {p.text: p.style.name for p in word.paragraphs}
    assert (styles["Introduction"], styles["Steps"]) == ("Heading 1", "Heading 2")
    assert styles["Test forecast"] == "Title"
    assert word.styles[styles["Table\xa01. Counts at the fence."]].base_style.name == "Caption"
    assert {table.style.name for table in word.tables} == {"Report Table"}
    used = word.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val")
    assert set(used) <= {style.style_id for style in word.styles}


def test_word_tables_are_shaded_and_repeat_their_headers_and_a_wide_one_turns(word):
    fence, summary = word.tables[0]._tbl, word.tables[3]._tbl
    assert fence.xpath(".//w:tcPr/w:shd/@w:fill") == ["D5EBD6", "F8D9D3"]
    assert [len(t.xpath(".//w:tblHeader")) for t in (fence, summary)] == [1, 2]
    turned = [each for each in word.sections if each.orientation == WD_ORIENT.LANDSCAPE]
    assert [each.page_width.inches for each in turned] == [11]
    (held,) = (each for each in turned[0].iter_inner_content() if hasattr(each, "rows"))
    assert held.cell(0, 12).text == "Week 11"


def test_words_contents_numbers_and_references_are_fields(word):
    codes = [code.strip() for code in word.element.xpath("//w:instrText/text()")]
    kinds = [code.split()[0] for code in codes]
    assert kinds.count("TOC") == 3
    counted = [code.split()[1] for code in codes if code.startswith("SEQ")]
    assert {name: counted.count(name) for name in counted} == {
        "Figure": 2,
        "Table": 4,
        "Table_A": 1,
        "Equation": 2,
    }
    targets = {code.split()[1] for code in codes if code.startswith(("REF", "PAGEREF"))}
    assert kinds.count("REF") >= 4
    assert targets <= set(word.element.xpath("//w:bookmarkStart/@w:name"))
    ends = word.element.xpath("//w:fldChar/@w:fldCharType")
    assert ends.count("begin") == ends.count("end") == len(codes)
    assert "PAGE" in word.sections[-1].footer._element.xml


def test_word_has_equations_alt_text_footnotes_and_draft_marks(built, word, document):
    editable, pictured = blocks_of(document, Equation)
    assert len(word.element.xpath("//m:oMath//m:rad//m:f")) == 1, editable.tex
    alts = word.element.xpath("//wp:docPr/@descr")
    assert {pictured.tex, *(each.alt for each in blocks_of(document, Figure))} <= set(alts)
    with zipfile.ZipFile(built / "report.docx") as archive:
        assert "says" in archive.read("word/footnotes.xml").decode()
    assert 'string="DRAFT"' in word.sections[-1].header._element.xml
    assert word.sections[-1]._sectPr.xpath("w:lnNumType")


def test_the_same_report_gives_the_same_word_file(built, document):
    assert render(document, ["docx"], silent)["docx"] == (built / "report.docx").read_bytes()


def test_libreoffice_works_the_fields_out_to_the_same_numbers(built, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", "pdf", "--outdir"]
    subprocess.run([*command, tmp_path, built / "report.docx"], check=True, capture_output=True)
    text = " ".join(" ".join(pdf_text(tmp_path / "report.pdf")).split())
    assert "See Figure 1, Table 1, Equation 1, Section 2 and Ricker (1954)" in text
    assert "Table A1. Status" in text
    assert re.search(r"Introduction\.+ ?1 ", text)


def test_every_built_in_equation_can_be_edited_in_word():
    equations = re.findall(r"\$\$(.+?)\$\$", "\n".join(shipped_phrases("en").values()), re.DOTALL)
    assert len(equations) >= 9
    for tex in equations:
        mathml = draw_equation(tex.strip(), False, None).mathml
        digits = [sorted(re.findall(r">(\d+)<", xml)) for xml in (mathml, word_equation(mathml))]
        assert digits[0] == digits[1]


def test_a_sum_takes_its_term_and_a_power_its_brackets():
    written = word_equation(draw_equation(r"\sum_i (x - y)^2 + z", False, None).mathml)
    outline = "".join(re.findall(r"</?m:(?:nary|sSup|d)>|(?<=>)[^<]+", written))
    assert outline == "<m:nary>i<m:sSup><m:d>x−y</m:d>2</m:sSup></m:nary>+z"


def test_upright_letters_are_one_word():
    written = word_equation(draw_equation(r"\mathrm{MSE} = V", False, None).mathml)
    assert re.findall(r">([^<]+)</m:t>", written) == ["MSE", "=", "V"]
