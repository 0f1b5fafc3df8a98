import openpyxl
import pytest

import reportgen
from tests.support import pdf_text, read_rows, run, simulated_broods, write_rows, write_spec

BROODS = simulated_broods(first=1995)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("appendix")
    totals = [{"stock": "thin", "year": year, "total_return": 1000 + year} for year in (2018, 2019)]
    write_rows(folder / "returns.csv", totals)
    fix = {"stock": "creek", "variable": "spawners"}
    spec = write_spec(
        folder,
        BROODS,
        data=[{"kind": "broods", "file": "broods.csv"}, {"kind": "returns", "file": "returns.csv"}],
        models=[{"id": "=Ricker", "base": "Ricker"}],
        stocks=[
            {"id": "creek", "name": "=1+1/[x]", "ages": [4, 5], "model": "=Ricker"},
            {"id": "thin", "model": "LLY"},
        ],
        corrections=[
            {**fix, "year": 2000, "action": "exclude", "reason": "The fence washed out."},
            {**fix, "year": 2019, "action": "preliminary", "reason": "Not yet checked."},
        ],
    )
    formats = [part for name in ("pdf", "csv", "xlsx") for part in ("--format", name)]
    assert run("appendix", spec, "--out", folder / "out", *formats).exit_code == 0
    return folder / "out"


def test_the_brood_table_is_unrounded_coloured_and_marked(folder):
    rows = {int(row["brood_year"]): row for row in read_rows(folder / "appendix/creek/broods.csv")}
    first = BROODS[0]
    assert float(rows[1995]["rate"]) == (first["age_4"] + first["age_5"]) / first["spawners"]
    assert {row["rate_colour"] for row in rows.values()} == {"red", "yellow", "green", ""}
    assert rows[2000]["notes"] == "Excluded from fitting. The fence washed out."
    assert rows[2000]["rate_colour"] == ""
    assert rows[2015]["notes"].startswith("Incomplete") and rows[2015]["age_5"] == ""
    assert rows[2019]["notes"] == "Preliminary. Not yet checked."


def test_returns_are_by_calendar_year(folder):
    row = next(r for r in read_rows(folder / "appendix/creek/returns.csv") if r["year"] == "2000")
    assert (int(row["age_4"]), int(row["age_5"])) == (BROODS[1]["age_4"], BROODS[0]["age_5"])


def test_every_table_is_there_and_text_stays_text(folder):
    names = {path.stem for path in (folder / "appendix/creek").iterdir()}
    assert names == {
        "broods",
        "returns",
        "forecast",
        "candidates",
        "parameters",
        "hindcasts",
        "mean-rank",
    }
    assert read_rows(folder / "appendix/creek/forecast.csv")[0]["model"] == "'=Ricker"
    parameters = read_rows(folder / "appendix/creek/parameters.csv")
    assert [float(row["standard_error"]) > 0 for row in parameters[:2]] == [True, True]


def test_the_workbook_has_numbers_formats_colours_and_frozen_headers(folder):
    book = openpyxl.load_workbook(folder / "appendix.xlsx")
    assert book.sheetnames == ["=1+1--x-", "Thin"]
    sheet = book.worksheets[0]
    assert sheet.freeze_panes == "A5" and sheet["A4"].value == "Brood year"
    assert (sheet["B5"].value, sheet["B5"].number_format) == (BROODS[0]["spawners"], "#,##0")
    cells = [cell for row in sheet.iter_rows() for cell in row]
    assert {"FFF8D9D3", "FFFDF3CD", "FFD5EBD6"} <= {cell.fill.fgColor.rgb for cell in cells}
    assert sheet["A1"].value.startswith("=1+1/[x]") and "=Ricker" in [c.value for c in cells]
    assert "f" not in {cell.data_type for cell in cells}


def test_a_thin_stock_gets_what_it_can_and_a_line_on_the_rest(folder):
    text = " ".join(" ".join(pdf_text(folder / "appendix/thin.pdf")).split())
    assert "3,019" in text
    assert "The data are not enough for a brood table" in text
    assert "Figure 2" in " ".join(pdf_text(folder / "appendix/creek.pdf")).replace("\u00a0", " ")


def test_one_stock_leaves_the_others_files_and_an_unknown_one_is_refused(tmp_path):
    spec = write_spec(tmp_path, [*BROODS, *simulated_broods("river", 2, 1995)], model="TSA")
    for stock in ("creek", "river"):
        paths = reportgen.appendix(spec, stocks=[stock], out=tmp_path / "out", formats=["csv"])
        assert paths == [tmp_path / "out/appendix" / stock]
    assert (tmp_path / "out/appendix/creek/broods.csv").is_file()
    result = run("appendix", spec, "--stock", "rivr")
    assert result.exit_code == 2 and 'Did you mean "river"?' in result.stderr


def test_in_a_report_each_stock_is_a_lettered_appendix(tmp_path):
    broods = [*BROODS, *simulated_broods("river", 2, 1995)]
    sections = ["forecasts", {"type": "stock_appendix", "parts": ["broods", "returns"]}]
    spec = write_spec(tmp_path, broods, model="TSA", sections=sections)
    page = (
        reportgen.build(spec, out=tmp_path / "out", formats=["html"]) / "report.html"
    ).read_text("utf-8")
    assert "Appendix\u00a0B" in page and "Table\u00a0B2" in page and "Table\u00a0B3" not in page
