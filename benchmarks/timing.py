"""Time a command in a process of its own."""

import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

REPORTGEN = (sys.executable, "-m", "reportgen")


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    """The peak of the largest process."""

    def __str__(self):
        return f"{self.wall:7.2f} s wall {self.cpu:7.2f} s CPU {self.megabytes:6.0f} MB"


def cost(*command, cache=None, cwd=None):
    """With an empty cache, unless one is given."""
    with tempfile.TemporaryDirectory() as empty, tempfile.TemporaryFile() as said:
        environment = {**os.environ, "REPORTGEN_CACHE": str(cache or empty)}
        started = time.perf_counter()
        process = subprocess.Popen(command, env=environment, cwd=cwd, stdout=said, stderr=said)
        _, status, used = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            said.seek(0)
            sys.exit(f"{command} failed:\n{said.read().decode()[-3000:]}")
    return Cost(wall, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)


def median(costs):
    listed = sorted(costs)
    return listed[len(listed) // 2]
