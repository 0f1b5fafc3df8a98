"""The commands: arguments in, messages out."""

import gc
import importlib
import os
import signal
import sys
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
    """Each module adds its commands, which --help lists in this order."""
    from reportgen.cli.app import app

    for module in ("reporting", "records", "starting", "styling"):
        importlib.import_module(f"{__name__}.{module}")
    return app
