"""The application, and the arguments that its commands share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from reportgen.version import __version__

app = typer.Typer(
    help="Salmon run forecasts and their technical report, from one spec.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

SpecPath = Annotated[Path, typer.Argument(metavar="SPEC", help="The report's YAML spec.")]
Year = Annotated[int | None, typer.Option(help="Forecast this year, and not the spec's.")]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help="By default output/<id>-<year>/.")]
Csv = Annotated[bool, typer.Option("--csv", help="Print every age, unrounded, as CSV.")]


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"reportgen {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None: ...
