"""The commands for writing and styling. Each imports its job late, so that --help is quick."""

from __future__ import annotations

import contextlib
import threading
from typing import Annotated

import typer

from reportgen.cli.app import SpecPath, Year, app
from reportgen.cli.reporting import Language
from reportgen.cli.terminal import FAULT, working
from reportgen.errors import ReportgenError, shown


@app.command()
def preview(
    spec: SpecPath,
    year: Year = None,
    language: Language = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="By default any that is free.")] = 0,
    show: Annotated[bool, typer.Option("--open", help="Open it in the browser.")] = False,
) -> None:
    """Show the report in a browser, and update it on every save."""
    from reportgen.jobs.serving import Site, serving

    def tell(fault: str) -> None:
        typer.echo(f"error: {fault}" if fault else "The preview is up to date.", err=True)

    try:
        if not spec.is_file():
            raise ReportgenError(f"there is no file {shown(spec)}. Check the path.")
        with contextlib.suppress(KeyboardInterrupt), serving(site := Site(), port) as address:
            typer.echo(address)
            typer.echo("Open this address in a browser. Press Ctrl+C to stop.", err=True)
            if show:
                typer.launch(address)
            from reportgen.jobs.preview import Preview

            Preview(spec, year, language, site).watch(threading.Event(), tell)
    except ReportgenError as error:
        tell(str(error))
        raise typer.Exit(FAULT) from None


@app.command()
def template(
    name: Annotated[
        str | None, typer.Argument(metavar="NAME", help="Such as css/base.css.")
    ] = None,
) -> None:
    """Print a built-in template for a house style to start from, or list them."""
    with working():
        from reportgen.jobs.templates import template_names, template_text

        text = template_text(name) if name else "\n".join(template_names()) + "\n"
    typer.echo(text.encode(), nl=False)
