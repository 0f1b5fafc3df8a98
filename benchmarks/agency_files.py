"""`init --from`, then a whole `build`, of each file: `python -m benchmarks.agency_files FILE`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path


def attempt(*arguments: object) -> tuple[bool, float, str]:
    start = time.perf_counter()
    command = [sys.executable, "-m", "reportgen", *map(str, arguments)]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    return done.returncode == 0, time.perf_counter() - start, done.stderr


def main() -> int:
    failed = False
    for file in map(Path, sys.argv[1:]):
        with tempfile.TemporaryDirectory() as folder:
            good, starting, said = attempt("init", folder, "--from", file)
            building = 0.0
            if good:
                spec, out = Path(folder, "report.yaml"), Path(folder, "out")
                good, building, said = attempt("build", spec, "--out", out)
        print(f"{file.name[:40]:<40} init {starting:5.1f} s  build {building:5.1f} s")
        if not good:
            print(said)
        failed |= not good
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
