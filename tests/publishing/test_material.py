"""Authors' images, tables, footnotes and citations."""

import io

import pytest
from PIL import Image

from reportgen import ReportgenError
from reportgen.document.blocks import Figure, Paragraph, Table
from reportgen.document.inlines import plain
from reportgen.render.characters import missing_characters
from reportgen.render.page import fit_table
from reportgen.render.table_values import values_csv
from reportgen.sections.bibliography import read_bibliography
from tests.publishing.sample import BIBLIOGRAPHY, blocks_of, report_of, spec_with_text
from tests.support import run


def written(folder, text, files=None, language=None, **changes):
    for name, content in (files or {}).items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return report_of(spec_with_text(folder, text, **changes), language).document


def table_of(*arguments, **changes):
    (table,) = blocks_of(written(*arguments, **changes), Table)
    return table


def cells(table):
    return [[plain(cell.content) for cell in row.cells] for row in table.rows]


FORMATS = """
| Age | Year | Plain | Run {format=forecast} | S {format=percent decimals=1} | Code {format=text} |
|---|---|---|---|---|---|
| 1.10 | 1999 | -1234.5 | 1234567 | 0.1225 | 1234 |
| 1.2 | 2000 | 7 | 0.2 | NA | 007 |
Table: Formats.
"""


def test_numbers_take_the_reports_formats_and_language(tmp_path):
    assert cells(table_of(tmp_path, FORMATS)) == [
        ["1.10", "1999", "−1,234.5", "1,230,000", "12.3%", "1234"],
        ["1.2", "2000", "7.0", "<1", "–", "007"],
    ]
    french = cells(table_of(tmp_path, FORMATS, language="fr"))[0]
    assert french[2:5] == ["−1\u202f234,5", "1\u202f230\u202f000", "12,3\xa0%"]


def test_colours_follow_a_range_or_the_average_band(tmp_path):
    rows = "".join(f"| s{n} | {n} |\n" for n in (10, 20, 30, 40, 50))
    # The mean is 30 and the SD 15.8, so half an SD either side is 22.1 to 37.9.
    table = table_of(tmp_path, f"| A | B {{colours=average}} |\n|-|-|\n{rows}\nTable: T.")
    assert [row.cells[1].colour for row in table.rows] == ["red", "red", "yellow", "green", "green"]
    assert "22 to 38" in plain(table.lettered[0][1])
    table = table_of(tmp_path, f"Table: T.\n\n| A | B {{low=20 high=40}} |\n|-|-|\n{rows}")
    assert [row.cells[1].colour for row in table.rows] == ["red", *["yellow"] * 3, "green"]
    assert table.key == "range"


def test_footnotes_in_a_table_are_its_notes_and_a_cell_may_hold_a_placeholder(tmp_path):
    table = table_of(
        tmp_path,
        "| A | B[^b] |\n|-|-|\n| x[^x] | {{ year }} {colour=red} |\n| y[^x] | @sec:notes |\n\n"
        "Table: T.[^all]\n\n[^x]: Same.\n[^b]: Head.\n[^all]: Whole.",
    )
    assert cells(table) == [["x", "2020"], ["y", "Section\xa01"]]
    assert [(letter, plain(note)) for letter, note in table.lettered] == [
        ("a", "Head."),
        ("b", "Same."),
    ]
    assert [row.cells[0].marks for row in table.rows] == ["b", "b"]
    assert (plain(table.caption), plain(table.notes[0])) == ("T.", "Whole.")
    assert table.rows[0].cells[1].colour == "red"


@pytest.mark.parametrize(
    "content",
    [
        b"site,other,fish\n*A*,x,1234.5\n",
        '\ufeffSite;other;Fish\r\n\r\n"*A*";x;1234,5\r\n;;\r\n'.encode(),
        "site\tother\tfish\t\n*A*\tx\t1234.5\t\n".encode("utf-16"),
    ],
)
def test_a_header_picks_and_renames_a_files_columns(tmp_path, content):
    text = "| Site | Count {column=fish} |\n|-|-|\n\nTable: T. {file=t.csv}"
    table = table_of(tmp_path, text, {"t.csv": content})
    assert [plain(column.header) for column in table.columns] == ["Site", "Count"]
    assert cells(table) == [["*A*", "1,234.5"]]


def test_citations_and_the_list_come_from_bibtex(tmp_path):
    document = written(
        tmp_path,
        "@ricker [see @office, p. 3; @many]",
        {"refs.bib": BIBLIOGRAPHY},
        report={"bibliography": "refs.bib"},
    )
    assert [plain(each.content) for each in blocks_of(document, Paragraph)] == [
        "Ricker (1954) (see Fisheries and Rivers Office 2005, p. 3; de la Côte et al. 1992)",
        "de la Côte, J.-F., Walters, C.J., et al. 1992. Is Oncorhynchus at 50% of Bmsy? "
        "Hook & Line, Hope.",
        "Fisheries and Rivers Office. 2005. A policy.",
        "Ricker, W.E. 1954. Stock and recruitment. Journal of Fish 11(5): 559–623. "
        "https://doi.org/10.1000/x_1",
    ]
    styles = [getattr(each, "style", None) for each in blocks_of(document, Paragraph)[1].content]
    assert [style for style in styles if style] == ["emphasis", "subscript"]


def test_works_that_would_be_cited_alike_are_lettered(tmp_path):
    files, report = {"refs.bib": BIBLIOGRAPHY}, {"bibliography": "refs.bib"}
    document = written(tmp_path, "[@ricker; @uncited]", files, report=report)
    assert plain(blocks_of(document, Paragraph)[0].content) == "(Ricker 1954b; Ricker 1954a)"


def test_a_photograph_is_turned_upright(tmp_path):
    image, saved, exif = Image.new("RGB", (40, 10)), io.BytesIO(), Image.Exif()
    exif[0x0112] = 6
    image.save(saved, "JPEG", exif=exif)
    document = written(tmp_path, '![C.](a b.jpg){alt="A"}', {"a b.jpg": saved.getvalue()})
    picture = blocks_of(document, Figure)[0].picture
    assert (
        Image.open(io.BytesIO(picture.content)).size == (picture.width, picture.height) == (10, 40)
    )


def test_a_character_that_no_font_has_is_reported(tmp_path):
    assert not missing_characters(written(tmp_path, "Sḵwx̱wú7mesh ≥ ▼ ᓀᐦᐃᔭᐍᐏᐣ"))
    spec = spec_with_text(tmp_path, "Salmon is 鮭 here.")
    result = run("build", spec, "--out", tmp_path / "out", "--format", "docx")
    assert "鮭 (U+9BAD CJK UNIFIED IDEOGRAPH-9BAD), as in “Salmon is 鮭 here.”" in result.stderr


GRID = "| A | B |\n|-|-|\n| x | 1 |\n\n"
FILES = {
    "broken.png": b"\x89PNG\r\n",
    "linked.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">'
    '<image href="a.png"/></svg>',
    "short.csv": "a,b\n1,2\n3\n",
    "words.csv": "a,b\nx,1\ny,12o0\n",
}


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("![Map.](broken.png)", "text.md, line 3", "alt text"),
        ('![Map.](none.png){alt="A"}', "text.md, line 3", "none.png does not exist"),
        ('![Map.](broken.png){alt="A"}', "text.md, line 3", "is damaged"),
        ('![Map.](linked.svg){alt="A"}', "text.md, line 3", 'links to "a.png"'),
        ('![Map.](words.csv){alt="A"}', "text.md, line 3", "not a PNG, JPEG or SVG"),
        ('![Map.](https://example.org/a.png){alt="A"}', "text.md, line 3", "must be a file"),
        ('![Map.](a.png){alt="A" widht=5%}', "text.md, line 3", 'Did you mean "width"'),
        ("![Map.](a.png){alt=two words}", "text.md, line 3", "cannot read the options"),
        ("See ![Map.](a.png) here.", "text.md, line 3", "a paragraph of its own"),
        (GRID, "text.md, line 3", "needs a caption"),
        (GRID + "Table: T. {#fig:a}", "text.md, line 7", 'must begin with "tbl:"'),
        (GRID + "Table: T. {file=words.csv}", "text.md, line 7", "one or the other"),
        ("| A |\n|-|\n| x | y |\n\nTable: T.", "text.md, line 5", "has 2 cells"),
        ("Table: T. {file=short.csv}", "short.csv, line 3", "has 1 cells"),
        ("| c |\n|-|\n\nTable: T. {file=words.csv}", "text.md, line 6", 'no column "c"'),
        ("| b {decimals=1} |\n|-|\n\nTable: T. {file=words.csv}", "words.csv, line 3", '"12o0"'),
        ("| A | B {low=2} |\n|-|-|\n| x | 1 |\n\nTable: T.", "text.md, line 7", '"low" and "high"'),
        ("A claim.[^1]", "text.md, line 3", "no footnote [^1]"),
        ("[^1]: Unused.", "text.md, line 3", "nothing refers to this footnote"),
        ("A.[^1]\n\n[^1]: Itself.[^1]", "text.md, line 5", "sentences only"),
        ("# Head[^1]\n\n[^1]: No.", "text.md, line 3", "heading cannot have a footnote"),
    ],
)
def test_a_fault_is_told_with_its_place(tmp_path, text, place, words):
    with pytest.raises(ReportgenError) as caught:
        written(tmp_path, f"First.\n\n{text}", FILES)
    assert place in str(caught.value)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("bibliography", "message"),
    [
        ("@book{a, title={A}}\n\n@book{b, title={B} year=1}", "refs.bib, line 3"),
        ("@book{same, title={A}}\n@book{same, title={B}}", "refs.bib, line 2"),
        ("@book{ricker1954, title={A}}", 'Did you mean "ricker1954"'),
    ],
)
def test_a_fault_in_a_bibliography_is_told(tmp_path, bibliography, message):
    with pytest.raises(ReportgenError, match=message):
        written(
            tmp_path, "@ricker1955", {"refs.bib": bibliography}, report={"bibliography": "refs.bib"}
        )


def test_each_part_of_a_split_table_repeats_all_its_keys(tmp_path):
    weeks = [f"Week {n}" for n in range(30)]
    rows = [["Site", "Gear", *weeks], ["Fence", "Net", *["1234567"] * 30]]
    files = {"wide.csv": "\n".join(map(",".join, rows))}
    parts = fit_table(table_of(tmp_path, "Table: T. {file=wide.csv}", files), "letter")
    heads = [[plain(column.header) for column in part.table.columns] for part in parts]
    assert len(parts) > 1 and all(each[:2] == ["Site", "Gear"] for each in heads)
    assert [name for each in heads for name in each[2:]] == weeks


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        (r"Follow \@psc.", "Follow @psc."),
        (r"From \~5–\~10, and 2\^3\^4.", "From ~5–~10, and 2^3^4."),
        ("<https://example.org/@psc/run>", "https://example.org/@psc/run"),
        ("<https://example.org/~a/~b>", "https://example.org/~a/~b"),
    ],
)
def test_escaped_marks_and_bare_addresses_are_printed_as_typed(tmp_path, text, printed):
    (paragraph,) = blocks_of(written(tmp_path, text), Paragraph)
    assert plain(paragraph.content) == printed


def test_an_at_sign_in_a_bibliography_cites_nothing(tmp_path):
    files = {"refs.bib": "@misc{a, author={A, B}, year=2001, title={Fish @home}}"}
    document = written(tmp_path, "@a", files, report={"bibliography": "refs.bib"})
    assert "Fish @home" in plain(blocks_of(document, Paragraph)[-1].content)


def test_a_links_address_may_hold_a_placeholder(tmp_path):
    document = written(tmp_path, "[The run](https://example.org/{{ year }}/a%20run)")
    (link,) = blocks_of(document, Paragraph)[0].content
    assert link.address == "https://example.org/2020/a%20run"
    with pytest.raises(ReportgenError, match="line 1: a link cannot lead to"):
        written(tmp_path, "[The run]({{ 'file:notes.txt' }})")


def test_a_cross_reference_in_a_cells_note_reaches_the_tables_csv(tmp_path):
    table = table_of(
        tmp_path, "| A | B |\n|-|-|\n| x[^x] | 1 |\n\nTable: T.\n\n[^x]: See @sec:notes."
    )
    assert values_csv(table) == "A,B,notes\nx,1,See Section\xa01.\n"


def test_a_cross_reference_in_an_upper_header_is_resolved(tmp_path):
    def sections(over):
        table = {"type": "table", "title": "Stocks", "table": "stocks", "caption": "All."}
        return [table | {"columns": {"cycle": {"over": over}}}]

    table = table_of(tmp_path, "", sections=sections("From @sec:table"))
    assert plain(table.columns[0].group) == "From Section\xa01"
    with pytest.raises(ReportgenError, match='labelled "sec:other"'):
        written(tmp_path, "", sections=sections("From @sec:other"))


def test_a_point_that_may_mark_thousands_is_refused_beside_semicolons(tmp_path):
    (tmp_path / "counts.csv").write_text("Site;Fish\nUpper;523\nLower;12.345\n")
    with pytest.raises(ReportgenError, match=r"line 3.*write 12345 or 12,345"):
        written(tmp_path, "Table: Counts. {file=counts.csv}")
    (tmp_path / "counts.csv").write_text("Site;Fish\nUpper;0.5\nLower;12.345\n")
    assert "12.345" in values_csv(table_of(tmp_path, "Table: Counts. {file=counts.csv}"))


def test_a_reference_keeps_its_editors_edition_and_kind(tmp_path):
    (tmp_path / "works.bib").write_text(
        r"""
        @incollection{chapter, author={Ash, A.}, editor={Birch, B. and Cedar, C.}, year=2001,
          title={Of $\delta^{15}$N and CO$_2$}, booktitle={Salmon}, edition={2nd}}
        @book{edited, editor={Birch, B.}, title={Salmon}, year=2001}
        @phdthesis{thesis, author={Ash, A.}, title={Fry}, school={A school}, year=2002}
        """
    )
    works = read_bibliography(tmp_path / "works.bib", None)
    assert works["chapter"].title == "Of δ^15^N and CO~2~"
    assert works["chapter"].source == "Birch, B., Cedar, C. (eds.) *Salmon*. 2nd ed"
    assert works["edited"].authors == ("Birch, B. (ed.)",)
    assert works["thesis"].source == "PhD thesis. A school"


def test_the_reason_for_an_override_is_set_off_by_a_space(tmp_path):
    overrides = [{"stock": "creek", "year": 2020, "p50": 9, "reason": "Slide."}]
    table = table_of(tmp_path, "", sections=["forecasts"], overrides=overrides)
    assert any(plain(note).endswith("Reason:\xa0Slide.") for _, note in table.lettered)
