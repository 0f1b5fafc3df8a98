"""How long an edit to the Fraser report's prose takes to appear in the browser.

Run from the project's root on Linux, with Chromium installed and the agencies' files at hand:

    python -m benchmarks.preview

Each time runs from the save to the frame that shows the new words.
"""

import json
import os
import statistics
import tempfile
import time
from pathlib import Path

import reportgen
from tests.publishing.browser import chromium, preview

EDITS = 10
_PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(true))))"


def times(tab, path, old):
    """Put new words before `old` in a file, again and again."""
    written, found = path.read_text(encoding="utf-8"), []
    assert old in written
    for count in range(EDITS):
        time.sleep(1)
        words = f"Edit {count} of {path.stem}."
        start = time.perf_counter()
        path.write_text(written.replace(old, f"{words} {old}", 1), encoding="utf-8")
        tab.until(f"document.body.textContent.includes({json.dumps(words)}) && {_PAINTED}")
        found.append(time.perf_counter() - start)
    return found


def busy_cores():
    """How many cores other programs keep busy, from Linux's own count over two seconds."""

    def ticks():
        counts = list(map(int, Path("/proc/stat").read_text().split()[1:9]))
        return sum(counts), counts[3] + counts[4]

    (total, idle), _, (total_after, idle_after) = ticks(), time.sleep(2), ticks()
    return os.cpu_count() * (1 - (idle_after - idle) / (total_after - total))


def main():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        spec = reportgen.init_example("fraser", Path(scratch, "report"))
        with preview(spec) as address, chromium(Path(scratch, "profile")) as tab:
            tab.open(address)
            tab.until_text("Most Fraser sockeye")
            for name, file, old in (
                ("a paragraph in Markdown", "fraser/background.md", "Most Fraser sockeye"),
                ("a paragraph in the spec", "fraser/base.yaml", "This is a worked example"),
            ):
                before = busy_cores()
                found = times(tab, spec.parent / file, old)
                print(
                    f"{name}: median {statistics.median(found):.2f} s, slowest of {EDITS} "
                    f"{max(found):.2f} s. Other programs used {before:.1f} of {os.cpu_count()} "
                    f"cores before, and {busy_cores():.1f} after."
                )


if __name__ == "__main__":
    main()
