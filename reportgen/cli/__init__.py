"""The commands: arguments in, messages out."""

import os


def main() -> None:
    # Our matrices are tiny: threads only slow them, and could change their last digits.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from reportgen.cli.commands import app

    app(prog_name="reportgen")
