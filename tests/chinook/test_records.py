"""A stock's appendix, and the diff, of each Chinook example."""

import json

import pytest

from reportgen.document.blocks import walk
from reportgen.document.inlines import plain
from reportgen.results.core import other_tables
from reportgen.sections.appendix import appendix_document
from tests.chinook.building import example, printed, prose_of, tables_of
from tests.support import read_rows, run, write_rows


def appendix(name, stock):
    return list(walk(appendix_document(example(name), stock).sections))


@pytest.mark.parametrize(
    ("name", "stock"),
    [("yakima-2009", "cesrf"), ("chinook-maturation-2016", "ORC"), ("seak-inseason-2013", "FRL")],
)
def test_an_appendix_has_the_stocks_rows_of_every_table(name, stock):
    tables = tables_of(appendix(name, stock))
    counts = {
        f"tbl:appendix-{table.name.replace('.', '-')}": len(table.where(stock=stock))
        for table in other_tables(example(name).tables).values()
        if "stock" in table.units and table.first(stock=stock)
    }
    assert len(counts) > 1
    assert {label: len(tables[label].rows) for label in counts} == counts
    assert not [c for t in tables.values() for c in t.columns if "_" in plain(c.header)]


def test_an_appendix_keeps_the_digits_and_blames_no_lack_of_data():
    blocks = appendix("chinook-maturation-2016", "FRL")
    given, found = (
        tables_of(blocks)[f"tbl:appendix-{name}"]
        for name in ("table-maturation_observed", "mataeq-rates")
    )
    assert printed(given, "FRL-2008-3")["maturation_rate"] == "0.4279"
    assert printed(found, "FRL-2008-3")["maturation_rate"] == "0.428"
    assert [row.key for row in found.rows[:2]] == ["FRL-2004-2", "FRL-2004-3"]
    assert "not enough" not in prose_of(blocks)


@pytest.mark.parametrize(
    ("name", "file", "keys", "column", "new", "follows", "word"),
    [
        (
            "yakima-2009",
            "run_reconstruction.csv",
            {"year": "2008"},
            "roza_removals",
            1244,
            "derived.run",
            "Wild",
        ),
        (
            "chinook-maturation-2016",
            "maturation_observed.csv",
            {"stock": "FRL", "year": "2008", "age": "3"},
            "maturation_rate",
            0.6,
            "mataeq.rates",
            "ocean",
        ),
        (
            "seak-inseason-2013",
            "actual_runs.csv",
            {"stock": "FRL", "year": "2008", "age": "4"},
            "actual",
            29090,
            "errors.printed",
            "early",
        ),
    ],
)
def test_a_diff_gives_the_changed_cells_and_words(
    tmp_path, name, file, keys, column, new, follows, word
):
    for side in ("old", "new"):
        assert run("init", tmp_path / side, "--example", name).exit_code == 0
    (path,), (summary,) = (tmp_path.glob(f"new/**/{each}") for each in (file, "summary.md"))
    rows = read_rows(path)
    (row,) = (row for row in rows if keys.items() <= row.items())
    old, row[column] = float(row[column]), new
    write_rows(path, rows)
    summary.write_text(summary.read_text("utf-8").replace(word, "amended"), encoding="utf-8")
    result = run("diff", *(tmp_path / side / "report.yaml" for side in ("old", "new")), "--json")
    changes = json.loads(result.stdout)
    data = [cell for cell in changes["cells"] if cell["is_data"]]
    assert [(cell["column"], cell["old"], cell["new"]) for cell in data] == [(column, old, new)]
    assert follows in {cell["table"] for cell in changes["cells"]}
    assert "amended" in json.dumps(changes["words"])
