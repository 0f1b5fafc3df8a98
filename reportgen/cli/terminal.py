"""Progress, warnings and faults on standard error, and plain tables on standard output."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Iterable, Iterator, Sequence

import typer

from reportgen.errors import ReportgenError
from reportgen.progress import Progress, silent

FAULT = 2


@contextlib.contextmanager
def working() -> Iterator[Progress]:
    """Show progress on a terminal, and turn a user's fault into a few lines and exit status 2."""
    try:
        with _progress_bar() if sys.stderr.isatty() else contextlib.nullcontext(silent) as progress:
            yield progress
    except ReportgenError as error:
        typer.echo(f"error: {error}", err=True)
        raise typer.Exit(FAULT) from None


@contextlib.contextmanager
def _progress_bar() -> Iterator[Progress]:
    from rich import console, progress

    columns = (
        progress.SpinnerColumn(),
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, refresh_per_second=4
    ) as bar:
        task = bar.add_task("Reading the data", total=None)
        yield lambda stage, done, total: bar.update(
            task, description=stage, completed=done, total=total + (done == total)
        )


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        typer.echo(f"warning: {message}", err=True)


def show_table(rows: Sequence[Sequence[str]], text_columns: int) -> None:
    """The first columns align left and the rest right. No cell is ever cut short."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            c.ljust(w) if n < text_columns else c.rjust(w)
            for n, (c, w) in enumerate(zip(row, widths, strict=True))
        )
        typer.echo("  ".join(cells).rstrip())
