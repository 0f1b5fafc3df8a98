"""Ten times the stocks, each with its appendix, and ten times the length of a table.

python -m benchmarks.scale
"""

import tempfile
from pathlib import Path

from benchmarks.timing import REPORTGEN, Cost, cost
from tests.support import simulated_broods, write_rows, write_spec


def coast(folder, stocks):
    """Forty broods a stock, forecast by `auto`, with the default sections."""
    broods = [row for n in range(stocks) for row in simulated_broods(f"creek_{n}", n)]
    spec, cache = write_spec(folder, broods, model="auto"), folder / "cache"
    parts = [
        cost(*REPORTGEN, command, spec, "--out", folder / "out", cache=cache)
        for command in ("build", "appendix")
    ]
    for command, part in zip(("build", "appendix"), parts, strict=True):
        print(f"{stocks:5} stocks, {command:9}{part}", flush=True)
    walls, cpus, peaks = zip(*parts, strict=True)
    return Cost(sum(walls), sum(cpus), max(peaks))


def long_table(folder, rows):
    """Eight columns of an author's own."""
    text = "Table: A long table. {file=long.csv}"
    spec = write_spec(folder, sections=[{"title": "A long table", "text": text}])
    counts = [{"row": n, **{f"count {m}": n * m for m in range(1, 8)}} for n in range(rows)]
    write_rows(folder / "long.csv", counts)
    found = cost(*REPORTGEN, "build", spec, "--out", folder / "out")
    print(f"{rows:5} rows,   build    {found}", flush=True)
    return found


if __name__ == "__main__":
    for work, size in ((long_table, 500), (coast, 19)):
        with tempfile.TemporaryDirectory() as scratch:
            small, large = (work(Path(scratch, str(n)), n) for n in (size, 10 * size))
        print(f"ten times the size takes {large.wall / small.wall:.1f} times as long\n")
