"""The commands for appendices, editions and comparisons. Each imports its job late."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.app import Out, SpecPath, Year, app
from reportgen.cli.terminal import warn, working

DIFFERENT = 1


@app.command()
def appendix(
    spec: SpecPath,
    year: Year = None,
    stocks: Annotated[
        list[str] | None,
        typer.Option("--stock", metavar="ID", help="May be repeated. By default every stock."),
    ] = None,
    out: Out = None,
    formats: Annotated[
        list[str] | None,
        typer.Option("--format", metavar="pdf|csv|xlsx", help="May be repeated. By default pdf."),
    ] = None,
) -> None:
    """Write each stock's brood table, forecasts, hindcasts and fits."""
    with working() as progress:
        from reportgen.jobs import appendix as job

        output = job.appendix(spec, year, stocks, out, formats or ["pdf"], progress)
    warn(output.warnings)
    typer.echo("\n".join(map(str, output.files)))


@app.command()
def issue(
    spec: SpecPath,
    year: Year = None,
    reason: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Needed for a year's second edition.")
    ] = None,
) -> None:
    """Build the report and keep it for good, under issued/ beside the spec."""
    with working() as progress:
        from reportgen.jobs import issue as job

        output = job.issue(spec, year, reason, progress)
    warn(output.warnings)
    typer.echo("\n".join(map(str, output.files)))


@app.command()
def diff(
    old: Annotated[
        Path,
        typer.Argument(
            metavar="OLD",
            help="A spec, a results.json or a build's folder. Alone, it is compared with the year "
            "before.",
        ),
    ],
    new: Annotated[Path | None, typer.Argument(metavar="[NEW]", help="Likewise.")] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write a PDF, an HTML page and JSON.")
    ] = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Refit, to show why each forecast moved.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every change as JSON.")] = False,
    exit_code: Annotated[
        bool, typer.Option("--exit-code", help="Exit with 1 if anything changed.")
    ] = False,
) -> None:
    """Show what changed between two reports, and why."""
    with working() as progress:
        from reportgen.jobs import diff as job

        found = job.diff(old, new, explain, out, progress)
        printed = found.json() if as_json else found.summary()
    typer.echo(printed, nl=False)
    if found.files:
        typer.echo("\n".join(f"Wrote {file}" for file in found.files), err=True)
    if exit_code and found.changes.found:
        raise typer.Exit(DIFFERENT)
