"""The commands that set a report up. Each imports its job late, so that --help is quick."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen.cli.app import SpecPath, app
from reportgen.cli.terminal import FAULT, warn, working
from reportgen.errors import ReportgenError

if TYPE_CHECKING:
    from reportgen.data.questions import Question
    from reportgen.jobs.starting.start import Start

_MOST_SHOWN = 8


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where report.yaml goes.")],
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help="Start from a shipped example.")
    ] = None,
    files: Annotated[
        list[Path] | None,
        typer.Option("--from", metavar="FILE", help="Start from your own data. May be repeated."),
    ] = None,
    year: Annotated[
        int | None, typer.Option(help="The year to forecast. By default the next in the data.")
    ] = None,
    answers: Annotated[
        list[str] | None,
        typer.Option("--answer", metavar="KEY=VALUE", help="Answer a question ahead of time."),
    ] = None,
) -> None:
    """Start a report in a new folder, from your own file or an example."""
    try:
        from reportgen.jobs.examples import copy_example, example_names

        if bool(example) == bool(files):
            raise ReportgenError(
                "say what to start from, with either --from FILE or --example and one of: "
                f"{', '.join(example_names())}."
            )
        if example and (year is not None or answers):
            raise ReportgenError("--year and --answer go with --from. An example has its own.")
        if example:
            spec, faults = copy_example(example, folder), tuple[str, ...]()
        else:
            from reportgen.jobs.starting.start import nobody_to_ask, start

            ask = _ask if _has_terminal() else nobody_to_ask
            started = start(folder, files or [], year, answers or [], ask)
            _show(started)
            spec, faults = started.spec, started.faults
    except ReportgenError as error:
        typer.echo(f"error: {error}", err=True)
        raise typer.Exit(FAULT) from None
    typed = f'"{spec}"' if " " in str(spec) else spec
    if faults:
        _errors(_first_few(faults))
        typer.echo(f"Wrote {spec}. Mend these faults, then run:\n  reportgen check {typed}")
        raise typer.Exit(FAULT)
    typer.echo(f"Wrote {spec}. Build it with:\n  reportgen build {typed}")


def _has_terminal() -> bool:
    return sys.stdin.isatty() and sys.stderr.isatty()


def _ask(question: Question) -> str:
    typer.echo(f"{question.where}: {question.asked}", err=True)
    for choice, meaning in question.choices.items():
        typer.echo(f"  {choice}" + (f": {meaning}" if meaning else ""), err=True)
    choices = {choice.lower(): choice for choice in question.choices}
    while (answer := typer.prompt("Answer", err=True).strip().lower()) not in choices:
        typer.echo(f"Type one of: {', '.join(question.choices)}.", err=True)
    return choices[answer]


def _show(started: Start) -> None:
    for heading, lines in started.understood:
        typer.echo(heading)
        width = max(len(label) for label, _ in lines)
        for label, words in lines:
            typer.echo(f"  {label:<{width}}  {words}")
    typer.echo()
    warn(_first_few(started.warnings))


def _first_few(lines: Sequence[str]) -> list[str]:
    more = [f"... and {len(lines) - _MOST_SHOWN} more, which reportgen check lists."]
    return [*lines[:_MOST_SHOWN], *more] if len(lines) > _MOST_SHOWN else list(lines)


def _errors(lines: Sequence[str]) -> None:
    for line in lines:
        typer.echo(f"error: {line}", err=True)


@app.command()
def check(spec: SpecPath) -> None:
    """List every fault and doubt in a spec and its data, and build nothing."""
    with working() as progress:
        from reportgen.jobs import check as job

        found = job.check(spec, progress)
    _errors(found.faults)
    warn(found.warnings)
    faults, warnings = (
        f"{len(lines) or 'no'} {word}{'s' * (len(lines) != 1)}"
        for lines, word in ((found.faults, "fault"), (found.warnings, "warning"))
    )
    verdict = "cannot be built yet" if found.faults else "can be built"
    typer.echo(f"{spec} has {faults} and {warnings}, and {verdict}.")
    if found.faults:
        raise typer.Exit(FAULT)


@app.command()
def schema() -> None:
    """Print the spec's JSON Schema, for an editor."""
    from reportgen.jobs.schema import schema_text

    typer.echo(schema_text(), nl=False)
