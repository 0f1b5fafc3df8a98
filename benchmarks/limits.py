"""Time and peak memory of the refusal at each stated limit: `python -m benchmarks.limits`."""

import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tests.data.oversized import CASES

MOST_SECONDS, MOST_MEGABYTES = 2, 500


def prepare(name: str, folder: Path) -> Path:
    return Path(CASES[name][0](folder))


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
                start = time.perf_counter()
                command = [sys.executable, "-m", "reportgen", "build", str(spec)]
                process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
                _, status, usage = os.wait4(process.pid, 0)
                seconds, megabytes = time.perf_counter() - start, usage.ru_maxrss / 1000
            refused = os.waitstatus_to_exitcode(status) == 2
            good = refused and seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES
            cpu, verdict = usage.ru_utime + usage.ru_stime, "" if good else "  FAILED"
            print(f"{name:<18} {seconds:7.2f} {cpu:5.2f} {megabytes:4.0f}{verdict}")
            failed |= not good
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
