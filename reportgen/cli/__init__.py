"""The commands: arguments in, messages out."""

import gc
import importlib
import os
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from typer import Typer


def main() -> None:
    # Our matrices are tiny: threads only slow them, and could change their last digits.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A build makes millions of objects and frees few, so that frequent collections are wasted.
    gc.set_threshold(100_000, 50, 100)
    # Asked to stop, we leave as on Ctrl-C: workers end, and a half-made change is undone.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    application()(prog_name="reportgen")


def application() -> "Typer":
    """Only the modules that define commands are imported, so that --help stays quick."""
    from reportgen.cli.app import app

    for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
        if "@app.command" in path.read_text(encoding="utf-8"):
            importlib.import_module(f"{__name__}.{path.stem}")
    return app
