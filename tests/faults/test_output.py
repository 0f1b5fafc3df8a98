"""Whatever goes wrong in writing, the folder holds one whole build and the user's own files."""

import errno
import itertools
import os
import signal
import threading
from pathlib import Path

import pytest

from reportgen.errors import ReportgenError
from reportgen.render.output import write_output
from tests.support import contents, python

OLD = {"report.pdf": b"old pages", "tables/same.csv": b"same", "tables/stale.csv": b"stale"}
NEW = {"report.pdf": b"new pages", "tables/same.csv": b"same", "tables/added.csv": b"added"}
STEPS = ("write_bytes", "write_text", "replace", "unlink", "mkdir")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def built(folder, files):
    write_output(folder, "build", files)
    (folder / "tables/mine.txt").write_bytes(b"my notes")
    return contents(folder)


def failing_at(patch, step, fault):
    """Raise the fault in place of the file operation with this number."""
    count = itertools.count()

    def wrapped(real):
        def operation(*args, **kwargs):
            if next(count) == step:
                raise fault
            return real(*args, **kwargs)

        return operation

    for name in STEPS:
        patch.setattr(Path, name, wrapped(getattr(Path, name)))


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left")])
def test_a_fault_at_any_step_leaves_the_earlier_build(tmp_path, fault):
    before = built(tmp_path, OLD)
    for step in itertools.count():
        with pytest.MonkeyPatch.context() as patch:
            failing_at(patch, step, fault)
            try:
                write_output(tmp_path, "build", NEW)
            except (KeyboardInterrupt, ReportgenError):
                assert contents(tmp_path) == before, step
            else:
                break
    assert step > 10
    assert contents(tmp_path).keys() == {*NEW, "manifest.json", "tables/mine.txt"}


KILLED = f"""
import os, signal, sys
from pathlib import Path
from reportgen.render.output import write_output
from itertools import count

def wrapped(real, step, done):
    def operation(*args, **kwargs):
        if next(done) == step:
            os.kill(os.getpid(), signal.SIGKILL)
        return real(*args, **kwargs)
    return operation

for step, folder in enumerate(sys.argv[1:]):
    if not os.fork():
        done = count()
        for name in {STEPS!r}:
            setattr(Path, name, wrapped(getattr(Path, name), step, done))
        write_output(Path(folder), "build", {NEW!r})
        os._exit(0)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""


@posix
def test_a_kill_at_any_step_tears_no_file_and_the_next_command_undoes_it(tmp_path):
    folders = [tmp_path / str(step) for step in range(40)]
    before, *_ = (built(folder, OLD) for folder in folders)
    after = built(tmp_path / "clean", NEW)
    ends = list(map(int, python(KILLED, *folders).stdout.split()))
    assert ends[0] == -signal.SIGKILL and ends[-1] == 0
    for folder in folders[: ends.index(0)]:
        assert (folder / "report.pdf").read_bytes() in (OLD["report.pdf"], NEW["report.pdf"])
        write_output(folder, "appendix", {})
        assert contents(folder) | {"manifest.json": b""} == before | {"manifest.json": b""}
        write_output(folder, "build", NEW)
        assert contents(folder) | {"manifest.json": b""} == after | {"manifest.json": b""}


@posix
def test_a_disk_that_fills(tmp_path):
    before = built(tmp_path, OLD)
    done = python(
        "import resource, sys; from pathlib import Path\n"
        "from reportgen.render.output import write_output\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
        "write_output(Path(sys.argv[1]), 'build', {'report.pdf': bytes(5000)})",
        tmp_path,
    )
    assert "ReportgenError" in done.stderr and "free some space" in done.stderr
    assert contents(tmp_path) == before


@posix
def test_a_read_only_folder(tmp_path):
    before = built(tmp_path, OLD)
    tmp_path.chmod(0o555)
    done = python(
        "import os, sys; from pathlib import Path\n"
        "from reportgen.render.output import write_output\n"
        "if os.geteuid() == 0: os.seteuid(65534)\n"  # Root may write anywhere.
        "write_output(Path(sys.argv[1]), 'build', {'report.pdf': b'new'})",
        tmp_path,
    )
    tmp_path.chmod(0o755)
    assert "cannot write here (Permission denied)" in done.stderr
    assert contents(tmp_path) == before


def held_open(patch, held):
    """As on Windows, where a file that another program has open cannot be replaced."""
    real = Path.replace

    def replace(source, target):
        if held in (source, target):
            raise PermissionError(errno.EACCES, "The file is in use")
        return real(source, target)

    patch.setattr(Path, "replace", replace)


def test_a_file_open_in_another_program(tmp_path, monkeypatch):
    before = built(tmp_path, OLD)
    held_open(monkeypatch, tmp_path / "report.pdf")
    with pytest.raises(ReportgenError, match="Close its files in other programs"):
        write_output(tmp_path, "build", dict(reversed(NEW.items())))
    assert contents(tmp_path) == before


def test_an_open_file_that_would_not_change_stops_nothing(tmp_path, monkeypatch):
    built(tmp_path, OLD)
    held_open(monkeypatch, tmp_path / "tables/same.csv")
    write_output(tmp_path, "build", NEW)
    assert (tmp_path / "report.pdf").read_bytes() == b"new pages"


def test_builds_into_one_folder_take_turns(tmp_path):
    sets = [
        {f"tables/{n}-{m}.csv": b"" for m in range(20)} | {"report.pdf": bytes([n])}
        for n in range(4)
    ]
    builds = [threading.Thread(target=write_output, args=(tmp_path, "build", s)) for s in sets]
    for build in builds:
        build.start()
    for build in builds:
        build.join()
    found = contents(tmp_path)
    del found["manifest.json"]
    assert found in sets


def test_a_file_that_we_did_not_write_is_never_replaced(tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"last year's, from Word")
    with pytest.raises(ReportgenError, match="did not write this file"):
        write_output(tmp_path, "build", NEW)
    assert contents(tmp_path) == {"report.pdf": b"last year's, from Word"}


@pytest.mark.parametrize("listing", ['{"reportgen": {"build": ["../mine.txt"]}}', "{}", "[", ""])
def test_a_manifest_that_is_not_ours_deletes_nothing(tmp_path, listing):
    (tmp_path / "out").mkdir()
    (tmp_path / "mine.txt").write_text("mine")
    (tmp_path / "out/manifest.json").write_text(listing)
    before = contents(tmp_path)
    with pytest.raises(ReportgenError, match="not reportgen's list"):
        write_output(tmp_path / "out", "build", NEW)
    assert contents(tmp_path) == before


def test_the_same_build_can_be_written_again(tmp_path):
    first = built(tmp_path, OLD)
    assert built(tmp_path, OLD) == first
