"""Small reports on tables of the test's own."""

import importlib.util
import json
from functools import cache

from reportgen.analyses.study import Study
from reportgen.data.load import read_data
from reportgen.document.blocks import Paragraph, Table, walk
from reportgen.document.inlines import plain
from reportgen.pipeline import compute, write
from reportgen.progress import silent
from reportgen.spec.load import read_spec
from tests.support import EXAMPLES, ROOT, write_rows


def results_of(path, year=None):
    spec = read_spec(path, year)
    return compute(spec, read_data(spec), silent)


@cache
def example(name):
    return results_of(EXAMPLES / f"{name}.yaml")


def study_at(path, year=None):
    spec = read_spec(path, year)
    return Study(spec, read_data(spec))


def table_spec(folder, tables, year=2020, stocks=None, sources=(), **more):
    """`tables` gives each table's rows, and its source's options. No stock is forecast."""
    folder.mkdir(parents=True, exist_ok=True)
    stocks = stocks or [{"id": "creek"}]
    tables = {"names": ([{"stock": each["id"]} for each in stocks], {"keys": ["stock"]})} | tables
    for name, (rows, _) in tables.items():
        write_rows(folder / f"{name}.csv", rows)
    spec = {
        "format": 1,
        "report": {"id": "test", "year": year, "title": "Test"},
        "data": [{"kind": "table", "file": f"{n}.csv", **own} for n, (_, own) in tables.items()]
        + list(sources),
        "stocks": [{"model": "none", **each} for each in stocks],
        "sections": ["provenance"],
    }
    (folder / "report.yaml").write_text(json.dumps(spec | more, indent=1), encoding="utf-8")
    return folder / "report.yaml"


def blocks_of(results):
    return list(walk(write(results).document.sections))


def tables_of(blocks):
    return {block.id: block for block in blocks if isinstance(block, Table)}


def prose_of(blocks):
    paragraphs = (plain(block.content) for block in blocks if isinstance(block, Paragraph))
    return " ".join(paragraphs).replace("\u00a0", " ")


def printed(table, key):
    """A row's cells by the ids of their columns."""
    (row,) = (row for row in table.rows if row.key == key)
    return {c.id: plain(cell.content) for c, cell in zip(table.columns, row.cells, strict=True)}


def notes_of(results):
    return {row["note"].code: row for row in results["notes"].rows}


def simulation():
    spec = importlib.util.spec_from_file_location("script", ROOT / "scripts/simulate_fishery.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
