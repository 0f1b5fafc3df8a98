"""Small specs, simulated stocks and ways to run them, for every test to use."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
from typer.testing import CliRunner

from reportgen.analyses.study import Study
from reportgen.cli import application
from reportgen.data.load import read_data
from reportgen.spec.load import read_spec

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "stock_specs"
PUBLISHED = ROOT / "tests/published"


def run(*arguments):
    """Run a command in this process. A traceback fails the test."""
    return CliRunner().invoke(application(), list(map(str, arguments)), catch_exceptions=False)


def python(program, *arguments, **environment):
    """Run a program in an interpreter of its own."""
    return subprocess.run(
        [sys.executable, "-c", program, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
        capture_output=True,
        text=True,
        check=False,
    )


def separately(*arguments, before="", **environment):
    """Run a command in an interpreter of its own, after the code in `before`."""
    return python(f"{before}\nfrom reportgen.cli import main; main()", *arguments, **environment)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def read_rows(path):
    with Path(path).open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def write_rows(path, rows):
    with Path(path).open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)


def simulated_broods(stock="creek", seed=1, first=1980, year=2020):
    """A Ricker stock with jacks and ages 4 and 5, as it would be known in the forecast `year`."""
    random, rows = np.random.default_rng(seed), []
    for brood in range(first, year):
        spawners = round(20_000 * random.lognormal(0, 0.6))
        recruits = spawners * np.exp(1.6 - spawners / 60_000 + random.normal(0, 0.5))
        older = random.beta(4, 12)
        shares = {3: 0.03 * random.lognormal(0, 0.3), 4: 1 - older, 5: older}
        row = {"stock": stock, "brood_year": brood, "spawners": spawners}
        row["juveniles"] = round(recruits * 20 * random.lognormal(0, 0.3))
        rows.append(
            row
            | {
                f"age_{a}": round(recruits * s) if brood + a < year else ""
                for a, s in shares.items()
            }
        )
    return rows


def write_spec(folder, broods=None, name="report.yaml", **changes):
    """The smallest spec, for 2020, with a stock for each in `broods`. All use `model`."""
    folder.mkdir(parents=True, exist_ok=True)
    broods = simulated_broods() if broods is None else broods
    write_rows(folder / "broods.csv", broods)
    model = changes.pop("model", "Ricker")
    ids = dict.fromkeys(row["stock"] for row in broods)
    spec = {
        "format": 1,
        "report": {
            "id": "test",
            "year": 2020,
            "title": "Test forecast",
            **changes.pop("report", {}),
        },
        "data": [{"kind": "broods", "file": "broods.csv"}],
        "stocks": [{"id": each, "ages": [4, 5], "cycle": 4, "model": model} for each in ids],
    }
    (folder / name).write_text(json.dumps(spec | changes, indent=1), encoding="utf-8")
    return folder / name


def study_of(path, year=None):
    spec = read_spec(path, year)
    return Study(spec, read_data(spec))


def pdf_text(path):
    """The text of each page."""
    import pypdfium2

    document = pypdfium2.PdfDocument(path)
    try:
        return [page.get_textpage().get_text_range() for page in document]
    finally:
        document.close()
