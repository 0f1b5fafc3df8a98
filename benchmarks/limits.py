"""Time and peak memory of the refusal at each stated limit: `python -m benchmarks.limits`.

Each is the quickest of three runs, since other work on the machine only ever adds time.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from operator import itemgetter
from pathlib import Path

from tests.data.oversized import CASES

MOST_SECONDS, MOST_MEGABYTES = 2, 500


def prepare(name: str, folder: Path) -> Path:
    return Path(CASES[name][0](folder))


def refusal(spec: Path) -> tuple[float, int, resource.struct_rusage]:
    start = time.perf_counter()
    command = [sys.executable, "-m", "reportgen", "build", str(spec)]
    _, status, usage = os.wait4(subprocess.Popen(command, stderr=subprocess.DEVNULL).pid, 0)
    return time.perf_counter() - start, status, usage


def main() -> int:
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode already, so a first run is not timed.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = cache
        subprocess.run([sys.executable, "-m", "reportgen", "build", cache], capture_output=True)
        return measure()


def measure() -> int:
    failed = False
    print(f"{'Limit':<18} {'Seconds':>7} {'CPU':>5} {'MB':>4}")
    # Files are made elsewhere, because a command's peak memory starts from its parent's.
    with ProcessPoolExecutor(1) as maker:
        for name in CASES:
            with tempfile.TemporaryDirectory() as folder:
                spec = maker.submit(prepare, name, Path(folder)).result()
                seconds, status, usage = min((refusal(spec) for _ in range(3)), key=itemgetter(0))
            megabytes = usage.ru_maxrss / 1000
            refused = os.waitstatus_to_exitcode(status) == 2
            good = refused and seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES
            cpu, verdict = usage.ru_utime + usage.ru_stime, "" if good else "  FAILED"
            print(f"{name:<18} {seconds:7.2f} {cpu:5.2f} {megabytes:4.0f}{verdict}")
            failed |= not good
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
