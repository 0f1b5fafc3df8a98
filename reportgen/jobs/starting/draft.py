"""The text of a first spec: short, commented, and with each guess on a line of its own."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from reportgen.data.layouts.registry import LAYOUTS
from reportgen.data.vocabulary import plain_name
from reportgen.jobs.schema import SCHEMA_LINE
from reportgen.jobs.starting.account import LAYOUT_WORDS, left_out
from reportgen.jobs.starting.survey import FoundFile, FoundStock, Table
from reportgen.language.wording import title_case
from reportgen.spec.schema import FORMAT

_PLAIN = re.compile(r"[A-Za-z]([\w .-]*[\w.])?", re.ASCII)
_NOT_TEXT = ("true", "false", "null", "yes", "no", "on", "off", "y", "n")
_COMMENTS = {
    "units": "fish, thousands or millions",
    "notation": "total (4), european (1.2) or gilbert-rich (42)",
    "age": "the total age at which all of the fish return",
    "ignore": "columns that are not read",
    "stock": "the stock that the whole file is about",
    "catch": "the columns that add up to the catch",
    "ages_are": "what the columns of ages hold",
    "decimal": "point or comma",
    "series": "the months to average, such as Apr-Jun or Nov-Mar",
}
_GUESSED_COLUMNS = ("spawners", "juveniles", "total_return", "escapement", "catch", "count")


def _value(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_value(k)}: {_value(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() not in _NOT_TEXT:
        return value
    return json.dumps(value, ensure_ascii=not str(value).isprintable())


def _line(start: str, key: str, value: Any, comment: str = "") -> str:
    line = f"{start}{key}: {_value(value)}"
    return f"{line:<34}  # {comment}" if comment else line


def draft(
    files: list[FoundFile], names: Mapping[Path, str], stocks: list[FoundStock], year: int, why: str
) -> str:
    """`names` gives each file's path from the spec."""
    subject = _subject(stocks)
    slug = re.sub(r"[^a-z0-9]+", "-", re.sub(r"\b(19|20)\d\d\b", "", subject.lower())).strip("-")
    lines = [
        SCHEMA_LINE,
        "# Each line is what reportgen understood. Mend any that is wrong, and build again.",
        f"format: {FORMAT}",
        "",
        "report:",
        _line("  ", "id", slug[:60] or "salmon", "names the series of reports, year after year"),
        _line("  ", "year", year, why),
        _line("  ", "title", f"{subject} forecast for {{{{ year }}}}"),
        "",
        "data:",
        *_sources(files, names),
        "",
        *_stocks(stocks),
        "",
        "# To change a value without touching the file, and have the report say why:",
        "# corrections:",
        f"#   - {{stock: {_value(stocks[0].name)}, {_a_value(stocks[0])},",
        "#      action: exclude, reason: The weir was washed out.}",
    ]
    return "\n".join(lines) + "\n"


def _a_value(stock: FoundStock) -> str:
    last = (stock.of("spawners") or stock.values)[-1]
    return f"variable: {last.variable}, year: {last.year}"


def _printed_name(stock: FoundStock) -> str:
    if stock.name.isdecimal():
        return f"Stock {stock.name}"
    words = re.fullmatch(r"[a-z]+( [a-z]+)+", stock.name)
    name = stock.name.title() if words else title_case(stock.name)
    return name.replace("_", " ") if re.fullmatch(r"[^\W_]\w*[^\W_]", name) else name


def _subject(stocks: list[FoundStock]) -> str:
    """A title is Markdown with placeholders, so only a name of plain words goes into it."""
    species = {stock.species for stock in stocks}
    word = (species.pop() if len(species) == 1 else None) or "salmon"
    word = "Chinook" if word == "chinook" else word
    name = _printed_name(stocks[0])
    if len(stocks) > 1 or not re.fullmatch(r"[^\W\d_]([^\W_]|[ .'-]){0,60}", name):
        return f"{word.capitalize()} run"
    return name if word.lower() in name.lower() else f"{name} {word}"


def _settings(tables: list[Table]) -> dict[str, Any]:
    """The guess that these tables share, with the columns and notation that they agree on."""
    guess = tables[0].guess
    options, shape = dict(guess.options), LAYOUTS[guess.kind, guess.layout]
    notations = {table.reading.notation for table in tables}
    if len(notations) == 1 and None not in notations and "notation" in shape.model_fields:
        options["notation"] = notations.pop()
    fisheries = tables[0].reading.fisheries
    if fisheries and all(table.reading.fisheries == fisheries for table in tables):
        options["catch"] = fisheries
    columns = dict(options.pop("columns", {}))
    for role in _GUESSED_COLUMNS if guess.layout != "forecastr" else ():
        labels = {t.grid.label(t.grid.roles[role]) if role in t.grid.roles else "" for t in tables}
        if len(labels) == 1 and (label := labels.pop()) and plain_name(label) != role:
            columns[role] = label
    unused = [name for table in tables for name in table.grid.unused_columns()]
    ignore = [*options.pop("ignore", ()), *(unused if shape.reports_unused_columns else ())]
    used = {plain_name(name) for table in tables for name in table.grid.used_columns()}
    ignore = [name for name in dict.fromkeys(ignore) if plain_name(name) not in used]
    return options | {key: each for key, each in (("columns", columns), ("ignore", ignore)) if each}


def _sources(files: list[FoundFile], names: Mapping[Path, str]) -> Iterator[str]:
    taken: list[str] = []
    for file in files:
        alike: dict[str, list[Table]] = {}
        for table in file.tables:
            guess = table.guess
            alike.setdefault(repr((guess.kind, guess.layout, guess.options)), []).append(table)
        for tables in alike.values():
            guess, stem = tables[0].guess, file.path.stem.lower()
            yield _line("  - ", "file", names[file.path])
            if stem in taken:
                yield _line("    ", "id", f"{file.path.stem} {len(taken) + 1}")
            taken.append(stem)
            if len(tables) < file.sheet_count:
                sheets = [table.grid.sheet for table in tables]
                yield _line("    ", "sheet", sheets if len(sheets) > 1 else sheets[0])
            yield _line("    ", "kind", guess.kind)
            words = LAYOUT_WORDS.get((guess.kind, guess.layout), "")
            yield _line("    ", "layout", guess.layout, words)
            for key, value in _settings(tables).items():
                yield _line("    ", key, value, _COMMENTS.get(key, ""))


def _stocks(stocks: list[FoundStock]) -> Iterator[str]:
    settings = [_stock_settings(stock) for stock in stocks]
    shared = {
        key: value
        for key, value in settings[0].items()
        if key not in ("name", "ages") and all(each.get(key) == value for each in settings)
    }
    comments = {
        "model": "the recommended ensemble; `reportgen models` lists the others",
        "cycle": "years in a cycle line: 2 for pinks, 4 for cyclic sockeye, else 1",
    }
    yield "stock_defaults:"
    yield from (_line("  ", key, value, comments.get(key, "")) for key, value in shared.items())
    yield from ("", "stocks:")
    for stock, own in zip(stocks, settings, strict=True):
        yield _line("  - ", "id", stock.name)
        for key in (key for key in own if key not in shared):
            comment = left_out(stock, "leaves out {}") if key == "ages" else ""
            comment = "as the report prints it" if key == "name" else comment
            yield _line("    ", key, own[key], comment)


def _stock_settings(stock: FoundStock) -> dict[str, Any]:
    name = _printed_name(stock)
    settings = {
        "name": name if name != title_case(stock.name) or stock.is_named_for_file else None,
        "species": stock.species or "salmon",
        "ages": [age if "." in age else int(age) for age in stock.ages],
        "cycle": stock.cycle,
        "spawners_are": "effective female spawners" if stock.counts_females else None,
        "returns_are": stock.returns_are,
        "model": "auto",
    }
    return {key: value for key, value in settings.items() if value}
