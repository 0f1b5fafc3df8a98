"""The commands: arguments in, messages out."""

import os
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from typer import Typer


def main() -> None:
    # Our matrices are tiny: threads only slow them, and could change their last digits.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    application()(prog_name="reportgen")


def application() -> "Typer":
    from reportgen.cli import reporting, starting  # noqa: F401  (each registers its commands)
    from reportgen.cli.app import app

    return app
