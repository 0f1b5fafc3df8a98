"""The commands that set a report up. Each imports its job late, so that --help is quick."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.app import app
from reportgen.cli.terminal import working
from reportgen.errors import ReportgenError


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where report.yaml goes.")],
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help="Start from a shipped example.")
    ] = None,
) -> None:
    """Start a report in a new folder."""
    with working():
        from reportgen.jobs.examples import copy_example, example_names

        if example is None:
            raise ReportgenError(
                f"say what to start from with --example: {', '.join(example_names())}."
            )
        spec = copy_example(example, folder)
    typer.echo(f"Wrote {spec}. Build it with:\n  reportgen build {spec}")
