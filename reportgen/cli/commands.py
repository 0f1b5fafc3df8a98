"""The command line. Each command imports its job when it runs, so that --help is quick."""

from __future__ import annotations

import re
import textwrap
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.terminal import show_table, warn, working
from reportgen.errors import ReportgenError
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
    version: Annotated[bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")] = False,
) -> None: ...


@app.command()
def build(
    spec: SpecPath,
    year: Year = None,
    out: Out = None,
    language: Annotated[str | None, typer.Option(metavar="en|fr", help="By default the spec's.")] = None,
    formats: Annotated[list[str] | None, typer.Option("--format", metavar="pdf|html", help="May be repeated. By default pdf.")] = None,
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
    years: Annotated[str | None, typer.Option(metavar="A-B", help="By default the years that models are scored on.")] = None,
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
        raise ReportgenError(f'--years cannot be "{text}". Give one year, or a span such as 1997-2025.')
    return range(int(match[1]), int(match[2] or match[1]) + 1)


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where report.yaml goes.")],
    example: Annotated[str | None, typer.Option(metavar="NAME", help="Start from a shipped example.")] = None,
) -> None:
    """Start a report in a new folder."""
    with working():
        from reportgen.jobs.examples import copy_example, example_names

        if example is None:
            raise ReportgenError(f"say what to start from with --example: {', '.join(example_names())}.")
        spec = copy_example(example, folder)
    typer.echo(f"Wrote {spec}. Build it with:\n  reportgen build {spec}")


@app.command()
def models() -> None:
    """List the models, by family, with their options."""
    from reportgen.jobs.models import families

    for family in families():
        typer.echo(textwrap.fill(f"{family.name}: {', '.join(family.options)}", 96, subsequent_indent="    "))
        if family.presets:
            show_table([[f"  {name:<15}", words] for name, words in family.presets.items()], 2)
        typer.echo()
    typer.echo('"best" takes the candidate that ranks first in hindcasts. Case does not matter in a name.')
