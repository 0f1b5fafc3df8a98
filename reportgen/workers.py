"""Share independent pieces of work among the machine's cores."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, TypeVar

from reportgen.progress import Progress, tracked

T = TypeVar("T")
R = TypeVar("R")
MOST_PROCESSES = 4
_LIMIT = "REPORTGEN_PROCESSES"


def shared_out(
    function: Callable[[T], R],
    items: Sequence[T],
    seconds: Sequence[float],
    stage: str,
    progress: Progress,
) -> list[R]:
    """`function` of each item, in order. `seconds` is a guess at how long each will take.

    What a worker fails to do is done here, so any fault in it is raised here too.
    """
    own, *shares = _shares(seconds)
    done: dict[int, R] = {}
    with ExitStack() as stack:
        answers = [stack.enter_context(_worker(function, [items[n] for n in s])) for s in shares]
        for index in tracked(own, stage, progress):
            done[index] = function(items[index])
        for share, answer in zip(shares, answers, strict=True):
            done.update(zip(share, answer, strict=False))
    return [done[n] if n in done else function(item) for n, item in enumerate(items)]


def _shares(seconds: Sequence[float]) -> list[list[int]]:
    """The longest first, each to whoever has least. A worker takes about a second to start."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    limit = os.environ.get(_LIMIT, "")
    most = int(limit) if limit.isdigit() else min(cores or 1, MOST_PROCESSES)
    count = max(min(most, int(sum(seconds) / 1.5), len(seconds)), 1)
    shares: list[list[int]] = [[] for _ in range(count)]
    loads = [0.0] * count
    for index in sorted(range(len(seconds)), key=lambda index: -seconds[index]):
        least = loads.index(min(loads))
        shares[least].append(index)
        loads[least] += seconds[index]
    return shares


@contextmanager
def _worker(function: Callable[[T], R], items: Sequence[T]) -> Iterator[Iterator[R]]:
    """A fresh interpreter, since multiprocessing would run a caller's script a second time."""
    with ExitStack() as stack:
        try:
            asked, answered = (stack.enter_context(tempfile.TemporaryFile()) for _ in range(2))
            pickle.dump((function, items, os.getpid()), asked)
            asked.seek(0)
            paths = [str(Path(__file__).parents[1]), *filter(None, sys.path)]
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=asked,
                stdout=answered,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(paths), _LIMIT: "1"},
            )
        except (OSError, pickle.PicklingError):
            yield iter(())
            return
        stack.callback(process.wait)
        stack.callback(process.kill)

        def answers() -> Iterator[R]:
            if process.wait() == 0:
                answered.seek(0)
                yield from pickle.load(answered)

        yield answers()


def _serve() -> None:
    function, items, caller = pickle.load(sys.stdin.buffer)
    answer, sys.stdout = sys.stdout.buffer, sys.stderr
    results: list[Any] = []
    for item in items:
        if os.name == "posix" and os.getppid() != caller:
            sys.exit("the build that wanted this was killed")
        results.append(function(item))
    pickle.dump(results, answer)
    answer.flush()


if __name__ == "__main__":
    _serve()
