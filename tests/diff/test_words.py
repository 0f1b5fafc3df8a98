"""The redline, and numbers typed by hand."""

import pytest

import reportgen
from tests.support import pdf_text, run, simulated_broods, write_spec

pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")


def specs(folder, old, new=None):
    """Last year's return is the forecast: 1,234,000 for 2019, and 56,700 for 2020."""
    rows = simulated_broods(first=2005)
    rows[9]["age_4"], rows[8]["age_5"] = 1_233_000, 1000
    rows[10]["age_4"], rows[9]["age_5"] = 56_000, 700
    return [
        write_spec(
            folder / str(year),
            rows,
            model="LLY",
            report={"year": year},
            sections=[{"title": "Outlook", "text": text}],
        )
        for year, text in ((2019, old), (2020, new or old))
    ]


def test_a_rewritten_sentence_stands_apart_from_an_updated_number(tmp_path):
    old, new = specs(
        tmp_path,
        "We expect {{ stocks.creek.p50 }} fish. The river was low all year. It stays. Old news.",
        "We expect {{ stocks.creek.p50 }} fish. The river was high all year. It stays. A weir.",
    )
    assert [
        (each["kind"], each["old"], each["new"]) for each in reportgen.compare(old, new)["words"]
    ] == [
        ("updated", "We expect 1.23 million fish.", "We expect 56,700 fish."),
        ("rewritten", "The river was low all year.", "The river was high all year."),
        ("removed", "Old news.", None),
        ("added", None, "A weir."),
    ]
    assert "The river was [-low-]{+high+} all year." in run("diff", old, new).stdout


@pytest.mark.parametrize(
    ("text", "typed", "what"),
    [
        ("We expect 1,234,000 fish.", "1,234,000", "forecasts.p50"),
        ("We expect about 1.2 million fish.", "1.2 million", "forecasts.p50"),
        ("The outlook for 2019 is good.", "2019", "year"),
        ("The 2018 run was early.", "2018", "last_year"),
        ("Most come from the 2015 brood.", "2015", "brood_year"),
    ],
)
def test_a_typed_number_that_stood_still_is_listed(tmp_path, text, typed, what):
    (row,) = reportgen.compare(*specs(tmp_path, text))["typed_numbers"]
    assert (row["typed"], row["what"], row["sentence"]) == (typed, what, text)
    assert f"{typed} in “Outlook” was" in run("diff", *specs(tmp_path, text)).stdout


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("We expect 1,234,000 fish in 2019.", "We expect 56,700 fish in 2020."),
        ("We expect {{ stocks.creek.p50 }} fish in {{ year }}.", None),
        ("The dam of 1954 is 987 m long, and the range is 80%.", None),
        ("See Smith et al. (2019), and Jones (2018).", None),
    ],
)
def test_other_numbers_are_left_alone(tmp_path, old, new):
    assert reportgen.compare(*specs(tmp_path, old, new))["typed_numbers"] == []


def test_a_changed_equation_is_rewritten_and_is_typeset(tmp_path):
    old, new = specs(
        tmp_path,
        "It is $\\alpha$ that counts.\n\n$$x = 1$$",
        "It is $\\beta$ that counts.\n\n$$x = 2$$",
    )
    found = reportgen.compare(old, new, out=tmp_path / "out")["words"]
    assert [each["kind"] for each in found] == ["rewritten", "removed", "added"]
    text = " ".join(pdf_text(tmp_path / "out/changes.pdf"))
    assert "that counts" in text and "\\" not in text


def test_a_changed_cell_of_an_authors_long_table_is_found(tmp_path):
    rows = [f"| Site {n} | {100 + n} |" for n in range(400)]
    table = "\n".join(["| Site | Count |", "|---|---|", *rows, "", "Table: Counts."])
    found = reportgen.compare(*specs(tmp_path, table, table.replace("| 323 |", "| 999 |")))
    assert [(each["old"], each["new"]) for each in found["words"]] == [
        ("Site 223; 323", "Site 223; 999")
    ]
