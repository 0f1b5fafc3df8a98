"""The everyday commands, from cold and after an edit.

python -m benchmarks.speed
"""

import tempfile
from pathlib import Path

import reportgen
from benchmarks.rivers import fraser_spec
from benchmarks.timing import REPORTGEN, cost, median

RUNS = 3


def show(name, *arguments, runs=RUNS, before=lambda: None, **options):
    costs = []
    for _ in range(runs):
        before()
        costs.append(cost(*REPORTGEN, *arguments, **options))
    print(f"{name:34}{median(costs)}", flush=True)


def main(folder):
    show("--help", "--help", runs=9)
    for name in ("northern-bc-1997", "fraser-2011"):
        show(f"build {name}", "build", f"stock_specs/{name}.yaml", "--out", folder / name)
    spec, kept = reportgen.init_example("fraser", folder / "fraser"), folder / "cache"
    show("forecast fraser", "forecast", spec)
    show("build fraser", "build", spec, "--out", folder / "2026")
    cost(*REPORTGEN, "build", spec, "--out", folder / "2026", cache=kept)
    prose = min(spec.parent.rglob("background*.md"))

    def edit():
        prose.write_text(prose.read_text(encoding="utf-8") + "\nOne more line.\n", encoding="utf-8")

    for kind in ("pdf", "html"):
        arguments = ("build", spec, "--out", folder / "edited", "--format", kind)
        show(f"  after a prose edit, {kind}", *arguments, before=edit, cache=kept)
    cost(*REPORTGEN, "build", spec, "--year", "2025", "--out", folder / "2025", "--format", "html")
    show("diff fraser 2025 2026", "diff", folder / "2025", folder / "2026")
    show("  with --explain", "diff", folder / "2025", folder / "2026", "--explain", runs=1)
    auto = fraser_spec(folder / "auto")
    show("hindcast auto, 19 stocks, 29 years", "hindcast", auto, "--years", "1997-2025", "--csv")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
