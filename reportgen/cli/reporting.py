"""The commands that forecast and publish. Each imports its job late, so that --help is quick."""

from __future__ import annotations

import re
import textwrap
from typing import Annotated

import typer

from reportgen.cli.app import Csv, Out, SpecPath, Year, app
from reportgen.cli.terminal import show_table, warn, working
from reportgen.errors import ReportgenError

Language = Annotated[str | None, typer.Option(metavar="en|fr", help="By default the spec's.")]


@app.command()
def build(
    spec: SpecPath,
    year: Year = None,
    out: Out = None,
    language: Language = None,
    formats: Annotated[
        list[str] | None,
        typer.Option("--format", metavar="pdf|html|docx", help="May be repeated. By default pdf."),
    ] = None,
) -> None:
    """Build the report, its results.json and its tables."""
    with working() as progress:
        from reportgen.jobs import build as job

        output = job.build(spec, year, out, language, formats or ["pdf"], progress)
    warn(output.warnings)
    typer.echo("\n".join(map(str, output.files)))


@app.command()
def forecast(spec: SpecPath, year: Year = None, as_csv: Csv = False) -> None:
    """Print the forecasts, without building the report."""
    with working() as progress:
        from reportgen.cli.forecast_tables import show
        from reportgen.jobs import forecast as job

        found = job.forecast(spec, year, progress)
    warn(found.warnings)
    show(found, as_csv)


@app.command()
def hindcast(
    spec: SpecPath,
    years: Annotated[
        str | None,
        typer.Option(metavar="A-B", help="By default the years that models are scored on."),
    ] = None,
    all_models: Annotated[bool, typer.Option("--all-models", help="Add every candidate.")] = False,
    as_csv: Csv = False,
) -> None:
    """Forecast past years from what was known at the time."""
    with working() as progress:
        from reportgen.cli.forecast_tables import show
        from reportgen.jobs import forecast as job

        found = job.hindcast(spec, _year_range(years) if years else None, all_models, progress)
    warn(found.warnings)
    show(found, as_csv)


def _year_range(text: str) -> range:
    if not (match := re.fullmatch(r"(\d{4})(?:[-–](\d{4}))?", text.strip())):
        raise ReportgenError(
            f'--years cannot be "{text}". Give one year, or a span such as 1997-2025.'
        )
    return range(int(match[1]), int(match[2] or match[1]) + 1)


@app.command()
def models() -> None:
    """List the models, by family, with their options."""
    with working():
        from reportgen.jobs.models import families

        found = families()
    for family in found:
        typer.echo(
            textwrap.fill(
                f"{family.name}: {', '.join(family.options)}", 96, subsequent_indent="    "
            )
        )
        if family.presets:
            show_table([[f"  {name:<15}", words] for name, words in family.presets.items()], 2)
        else:
            typer.echo(f'  Define one under "models" in the spec, with "family: {family.name}".')
        typer.echo()
    typer.echo(
        '"best" takes the candidate that ranks first in hindcasts. Case does not matter in a name.'
    )
