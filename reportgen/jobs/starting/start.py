"""Write a first spec, with a copy of its files, into a folder."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen.data.questions import Question
from reportgen.data.sheets import read_bytes
from reportgen.errors import ReportgenError, shown
from reportgen.jobs.check import check_data
from reportgen.jobs.examples import SPEC_NAME, refuse_to_overwrite, write_new
from reportgen.jobs.schema import SCHEMA_NAME, schema_beside
from reportgen.jobs.starting.account import file_lines, stock_line
from reportgen.jobs.starting.cautions import cautions
from reportgen.jobs.starting.draft import draft
from reportgen.jobs.starting.survey import (
    Ask,
    Unanswered,
    add_answer,
    forecast_year,
    stocks_of,
    survey,
    unit_doubts,
)


@dataclass(frozen=True)
class Start:
    spec: Path
    understood: tuple[tuple[str, tuple[tuple[str, str], ...]], ...]
    """Headings, each with its labelled lines."""
    warnings: tuple[str, ...]
    faults: tuple[str, ...]
    """What must be mended, in the file or by corrections, before the report can be built."""


def nobody_to_ask(question: Question) -> str:
    lines = [f"{question.asked} Run the command again with one of:"]
    for choice, meaning in question.choices.items():
        answer = f"{question.key}={choice}"
        quoted = answer if choice.replace("-", "").replace("_", "").isalnum() else f'"{answer}"'
        lines.append(f"  --answer {quoted}" + (f"  ({meaning})" if meaning else ""))
    raise Unanswered("\n".join(lines), question.where)


def start(
    folder: Path,
    paths: Sequence[Path],
    year: int | None = None,
    answers: Sequence[str] = (),
    ask: Ask = nobody_to_ask,
) -> Start:
    """`answers` are written `key=value`, and hold for the first file and those of its layout."""
    if year is not None and not 1800 <= year <= 2200:
        raise ReportgenError(f"{year} is not a year to forecast. Give four digits, such as 2026.")
    refuse_to_overwrite(folder, [Path(SPEC_NAME)])
    given: dict[str, Any] = {}
    for answer in answers:
        key, equals, text = answer.partition("=")
        if not equals:
            raise ReportgenError(f'write an answer as "notation=european", not "{answer}".')
        add_answer(given, key.strip(), text.strip())
    contents = {path: read_bytes(path) for path in paths}
    files = [survey(p, content, given, ask, p == paths[0]) for p, content in contents.items()]
    found = stocks_of(files, year)
    if not (stocks := [each for each in found if not each.is_total] or found):
        raise ReportgenError(
            "this holds covariates or forecasts, but no counts of fish. Give a file of returns "
            "with --from, and this one with a second --from.",
            shown(paths[0]),
        )
    year, why = (year, "as you asked") if year else forecast_year(files, stocks)
    names, copies = _placed(folder, contents)
    text = draft(files, names, stocks, year, why)
    write_new(folder, {Path(SPEC_NAME): text.encode(), **copies, **schema_beside(folder)})
    lines = [(each.name, stock_line(each)) for each in stocks]
    lines += [(each.name, "left out, as a total of others") for each in found if each not in stocks]
    understood = (
        *((file.path.name, tuple(file_lines(file))) for file in files),
        ("Stocks", tuple(lines)),
        ("Forecast year", ((str(year), why),)),
    )
    findings = check_data(folder / SPEC_NAME)
    warnings = (
        *unit_doubts(files, stocks),
        *cautions(files, stocks, year),
        *findings.warnings,
    )
    return Start(folder / SPEC_NAME, understood, warnings, findings.faults)


def _placed(folder: Path, contents: dict[Path, bytes]) -> tuple[dict[Path, str], dict[Path, bytes]]:
    """Each file's path from the spec, and the copies to make of those that are not there yet."""
    names, copies = {}, dict[Path, bytes]()
    for path, content in contents.items():
        if path.resolve().is_relative_to(folder.resolve()):
            names[path] = path.resolve().relative_to(folder.resolve()).as_posix()
            continue
        name, there = Path(path.name), folder / path.name
        if name in copies or path.name in (SPEC_NAME, SCHEMA_NAME):
            raise ReportgenError(f'two files would be called "{name}". Rename one.', shown(path))
        names[path] = path.name
        if not (there.is_file() and read_bytes(there) == content):
            copies[name] = content
    return names, copies
