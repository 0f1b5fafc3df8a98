"""A build that is stopped, or loses a worker or its cache, harms neither output nor next build."""

import json
import os
import signal
import sys

import pytest

import reportgen
from reportgen import workers
from reportgen.analyses import kept
from reportgen.progress import silent
from reportgen.render import drawing
from tests.support import contents, python, run, simulated_broods, write_spec

pytestmark = pytest.mark.filterwarnings("ignore::reportgen.ReportgenWarning")
STAGES = ("Forecasting", "Comparing models", "Hindcasting", "Drawing figures", "Setting pages")
STOPPED = """
import contextlib, json, os, signal, sys
from reportgen import pipeline
from reportgen.cli import main, reporting

# A shell has its background jobs ignore Ctrl-C, and the tests may be one.
signal.signal(signal.SIGINT, signal.default_int_handler)

def stopping(at, number):
    def progress(stage, done, total):
        if stage == at:
            os.kill(os.getpid(), number)
    return lambda: contextlib.nullcontext(progress)

for n, (stage, number) in enumerate(json.loads(sys.argv.pop())):
    if not os.fork():
        os.environ["REPORTGEN_CACHE"] += str(n)
        reporting.working = stopping(stage, number)
        main()
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""


def small_spec(folder, text="As it was.", **changes):
    return write_spec(
        folder,
        simulated_broods(first=2004),
        evaluation={"candidates": ["TSA"], "years": "last 4"},
        sections=[{"title": "Mine", "text": text}, "summary", "trends"],
        **changes,
    )


def build(spec, out):
    return contents(reportgen.build(spec, out=out, formats=["html"]))


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_a_signal_at_each_stage(tmp_path):
    before = build(small_spec(tmp_path), tmp_path / "out")
    spec = small_spec(tmp_path, model="Power")
    stops = [(stage, n) for stage in STAGES for n in (signal.SIGINT, signal.SIGKILL)]
    stops.append((STAGES[0], signal.SIGTERM))
    command = ("build", spec, "--out", tmp_path / "out", "--format", "html")
    done = python(STOPPED, *command, json.dumps(stops), REPORTGEN_CACHE=str(tmp_path / "cache"))
    expected = [-n if n == signal.SIGKILL else 128 + n for _, n in stops]
    assert list(map(int, done.stdout.split())) == expected
    assert "Traceback" not in done.stderr
    assert contents(tmp_path / "out") == before
    assert build(spec, tmp_path / "out") == build(spec, tmp_path / "clean")


def test_the_work_of_a_worker_that_dies_is_done_without_it(monkeypatch, tmp_path):
    (tmp_path / "mortal.py").write_text(
        "import os\n"
        "def where(item):\n"
        "    if item[0] != os.getpid() and item[1] == 'fatal':\n"
        "        os._exit(9)\n"
        "    return item[1], os.getpid() == item[0]\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("REPORTGEN_PROCESSES", "3")
    from mortal import where

    items = [(os.getpid(), name) for name in ("ours", "fatal", "theirs")]
    found = workers.shared_out(where, items, [9, 8, 7], "Working", silent)
    del sys.modules["mortal"]
    assert found == [("ours", True), ("fatal", True), ("theirs", False)]


@pytest.mark.parametrize(
    "damage", [lambda kept: b"", lambda kept: kept[:-9], lambda kept: kept.replace(b"1", b"2")]
)
def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("REPORTGEN_CACHE", str(tmp_path / "cache"))
    first = build(small_spec(tmp_path), tmp_path / "first")
    whole = contents(tmp_path / "cache")
    assert len(whole) >= 3
    for name, content in whole.items():
        (tmp_path / "cache" / name).write_bytes(damage(content))
    assert build(small_spec(tmp_path), tmp_path / "second") == first
    assert contents(tmp_path / "cache") == whole


def test_a_cache_that_cannot_be_written_costs_only_time(tmp_path, monkeypatch):
    (tmp_path / "cache").write_text("a file, and not a folder")
    monkeypatch.setenv("REPORTGEN_CACHE", str(tmp_path / "cache"))
    assert "report.html" in build(small_spec(tmp_path), tmp_path / "out")


def test_an_edit_redoes_only_what_it_changed(tmp_path, monkeypatch):
    monkeypatch.setenv("REPORTGEN_CACHE", str(tmp_path / "cache"))
    build(small_spec(tmp_path), tmp_path / "out")
    drawn, draw = [], drawing._draw
    monkeypatch.setattr(drawing, "_draw", lambda chart: drawn.append(chart) or draw(chart))
    with monkeypatch.context() as patch:
        patch.setattr(kept, "Study", None)  # Any refit would fail.
        spec = small_spec(tmp_path, "As it is now.")
        assert b"As it is now." in build(spec, tmp_path / "out")["report.html"]
        assert drawn == []
        edited = json.loads(spec.read_text())
        edited["sections"].append("distributions")
        spec.write_text(json.dumps(edited))
        build(spec, tmp_path / "out")
        assert len(drawn) == 1


@pytest.mark.parametrize("inside", ["", "tables"])
def test_no_command_writes_into_an_edition(tmp_path, inside):
    spec = write_spec(tmp_path, model="TSA", sections=["forecasts"])
    edition = reportgen.issue(spec)
    before = contents(edition)
    for command in (
        ("build", spec, "--format", "html"),
        ("appendix", spec, "--format", "csv"),
        ("diff", edition, edition),
    ):
        result = run(*command, "--out", edition / inside)
        assert result.exit_code == 2 and "never altered" in result.stderr
    assert contents(edition) == before
