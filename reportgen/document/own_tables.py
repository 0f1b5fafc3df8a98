"""An author's table: read from Markdown or CSV, then given the report's numbers and colours."""

from __future__ import annotations

import csv
import io
import math
import re
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from reportgen.document.blocks import Cell, Column, ColumnRule, Row, Table
from reportgen.document.inlines import Inlines, Ref, Value, leaves, plain, text, without_footnotes
from reportgen.document.options import split_options
from reportgen.errors import Place, ReportgenError, suggestion
from reportgen.language.numbers import DASH, MINUS
from reportgen.language.wording import Wording
from reportgen.spec.located import read_text
from reportgen.spec.schema import Colours

FORMATS = ("number", "fish", "forecast", "percent", "year", "text")
COLOURS = ("red", "yellow", "green")
_COLUMN_OPTIONS = ("column", "format", "decimals", "low", "high", "colours")
_NUMBER = re.compile(r"[-+−]?(?:(?:0|[1-9]\d{0,17})(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,2})?")
_POINTED_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}\.\d{3}")
_LOOKS_NUMERIC = re.compile(r"[-+−<>≤≥~$(]*\d[\d\s,.%)–−-]*")
_MISSING = ("", "-", DASH, "—", "NA", "N/A")
_TYPED = "typed"

ReadLine = Callable[[str], Inlines]


class Entry(NamedTuple):
    """A cell as read, and where it stands."""

    cell: Cell
    place: Place | None


class Head(NamedTuple):
    header: Inlines
    options: Mapping[str, str]
    align: str = ""


def read_entry(written: str, read: ReadLine, place: Place | None) -> Entry:
    """A Markdown cell. Its footnotes become the table's lettered notes."""
    words, options = split_options(written, ("colour",), place)
    content, notes = without_footnotes(read(words))
    colour = plain(read(options["colour"])) if options else None
    if colour not in (None, *COLOURS):
        raise ReportgenError(f'"{colour}" is not a colour. {suggestion(colour, COLOURS)}', place)
    return Entry(Cell(content, colour, notes=notes), place)


def read_head(written: str, align: str, read: ReadLine, place: Place | None) -> Head:
    words, options = split_options(written, _COLUMN_OPTIONS, place)
    return Head(read(words), options, align)


def read_csv(
    path: Path, heads: Sequence[Head], named_at: Place | None
) -> tuple[list[Head], list[list[Entry]]]:
    """The columns that `heads` name, or else all of them."""
    source = read_text(path, named_at).removeprefix("sep=;\n").removeprefix("sep=,\n")
    first = re.sub(r'"[^"]*"', "", source.lstrip().partition("\n")[0])
    delimiter = max(",;\t", key=first.count)
    reader = csv.reader(io.StringIO(source), delimiter=delimiter, strict=True)
    try:
        lines = [
            (Place(path, reader.line_num), [" ".join(field.split()) for field in fields])
            for fields in reader
            if "".join(fields).strip()
        ]
    except csv.Error as error:
        place = Place(path, reader.line_num)
        raise ReportgenError(f"this is not valid CSV ({error}). Check its quotes.", place) from None
    if len(lines) < 2:
        raise ReportgenError("a table needs a row of headers, and a row under it.", Place(path))
    (top, names), *rows = lines
    while not names[-1]:
        names.pop()
    for place, fields in rows:
        if len(fields) < len(names) or any(fields[len(names) :]):
            raise ReportgenError(
                f"this row has {len(fields)} cells, and the header on line {top.line} has "
                f"{len(names)}. Begin the file with its header, and give every row each column.",
                place,
            )
    if not heads and not all(names):
        raise ReportgenError("a column has no header. Give it one.", top)
    chosen = [_column_of(head, names, path, named_at) for head in heads] or range(len(names))

    pointed_decimals = any(
        "." in field and _NUMBER.fullmatch(field) and not _POINTED_THOUSANDS.fullmatch(field)
        for _, fields in rows
        for field in fields
    )

    def entry(field: str, place: Place) -> Entry:
        # A spreadsheet separates with semicolons where it writes decimal commas.
        if delimiter == ";" and not pointed_decimals and _POINTED_THOUSANDS.fullmatch(field):
            raise ReportgenError(
                f'"{field}" could be thousands or a decimal. In a file with semicolons, write '
                f"{field.replace('.', '')} or {field.replace('.', ',')}.",
                place,
            )
        if delimiter == ";" and _NUMBER.fullmatch(pointed := field.replace(",", ".")):
            field = pointed
        return Entry(Cell(text(field)), place)

    return (
        list(heads) or [Head(text(name), {}) for name in names],
        [[entry(fields[index], place) for index in chosen] for place, fields in rows],
    )


def _column_of(head: Head, names: list[str], path: Path, place: Place | None) -> int:
    name = head.options.get("column") or plain(without_footnotes(head.header)[0])
    folded = [each.casefold() for each in names]
    if folded.count(name.casefold()) > 1:
        raise ReportgenError(f'{path.name} has two columns called "{name}". Rename one.', place)
    if name.casefold() not in folded:
        raise ReportgenError(
            f'{path.name} has no column "{name}". {suggestion(name, names)} '
            "Name the column after its header, as in {column=name}.",
            place,
        )
    return folded.index(name.casefold())


def own_table(
    name: str,
    caption: Inlines,
    heads: Sequence[Head],
    entries: Sequence[Sequence[Entry]],
    read: ReadLine,
    place: Place | None,
) -> Table:
    caption, notes = without_footnotes(caption)
    columns, cells = [], []
    for index, head in enumerate(heads):
        column, own = _column(head, [row[index] for row in entries], index, read, place)
        columns.append(column)
        cells.append(own)
    rules = [column.rule for column in columns if column.rule]
    ranged = any(rule.limits for rule in rules)
    if ranged and any(rule.average for rule in rules):
        raise ReportgenError(
            'a table has one key to its colours. Use "low" and "high", or "colours", not both.',
            place,
        )
    lettered = [note for column in columns for note in column.notes]
    lettered += (note for own in cells for cell in own for note in cell.notes)
    return Table(
        name,
        caption,
        tuple(columns),
        tuple(Row(row, plain(row[0].content)) for row in zip(*cells, strict=True)),
        notes,
        by_author=(caption, *notes, *lettered),
        key="range" if ranged else "average",
        place=place,
    )


def _column(
    head: Head, entries: Sequence[Entry], index: int, read: ReadLine, place: Place | None
) -> tuple[Column, list[Cell]]:
    """The first column names the rows, so it stands as typed unless it is given a format."""
    header, notes = without_footnotes(head.header)
    options = {name: value for name, value in head.options.items() if name != "column"}
    present = [each for each in entries if _typed(each.cell.content) not in _MISSING]
    numbers = [_number(each.cell.content) for each in present]
    rule = None
    if options.get("format") != "text" and (options or (index and present and all(numbers))):
        for entry, number in zip(present, numbers, strict=True):
            if not number:
                raise ReportgenError(
                    f'"{_typed(entry.cell.content)}", under {plain(header)}, is not a plain '
                    "number. Write it as in 1234.5, or leave the cell empty if it is unknown.",
                    entry.place,
                )
        rule = _rule(options, list(filter(None, numbers)), read, place)
    cells = []
    for cell, _ in entries:
        number = _number(cell.content) if rule else None
        is_gap = _typed(cell.content) in (_MISSING if rule else ("",))
        cells.append(
            replace(cell, content=(number,) if number else text(DASH) if is_gap else cell.content)
        )
    looks = index and all(_LOOKS_NUMERIC.fullmatch(_typed(each.cell.content)) for each in present)
    numeric = head.align == "right" or (not head.align and bool(rule or looks))
    name = head.options.get("column") or plain(header)
    return Column(name, header, numeric, notes=notes, rule=rule), cells


def _typed(content: Inlines) -> str:
    """A cross-reference or citation has no text yet, and its cell is not therefore empty."""
    return "".join(
        f"@{leaf.target.removeprefix('ref:')}" if isinstance(leaf, Ref) else leaf.text
        for leaf in leaves(content)
    )


def _number(content: Inlines) -> Value | None:
    if len(content) == 1 and isinstance(content[0], Value):
        return content[0]
    typed = _typed(content)
    if not _NUMBER.fullmatch(typed):
        return None
    return Value(typed := typed.replace(MINUS, "-"), float(typed), _TYPED)


def _rule(
    options: Mapping[str, str], numbers: Sequence[Value], read: ReadLine, place: Place | None
) -> ColumnRule:
    years = all(re.fullmatch(r"1[89]\d\d|20\d\d", each.text) for each in numbers)
    kind = options.get("format", "year" if years and not options else "number")
    if kind not in FORMATS:
        raise ReportgenError(f'there is no format "{kind}". {suggestion(kind, FORMATS)}', place)
    if not re.fullmatch(r"\d?", places := options.get("decimals", "")):
        raise ReportgenError('"decimals" takes a whole number from 0 to 9.', place)
    if options.get("colours", "average") != "average":
        raise ReportgenError('write colours=average, or give "low" and "high".', place)
    limits = None
    if options.keys() & {"low", "high"}:
        low, high = (_number(read(options.get(end, ""))) for end in ("low", "high"))
        if not low or not high or low.value > high.value:
            raise ReportgenError('give "low" and "high" as numbers, the lower as "low".', place)
        limits = low.value, high.value
    return ColumnRule(kind, int(places) if places else None, limits, "colours" in options)


def apply_rules(table: Table, wording: Wording) -> Table:
    """Print and colour the numbers of each column that has a rule."""
    columns, rows = list(table.columns), [list(row.cells) for row in table.rows]
    for index, column in enumerate(table.columns):
        if not (rule := column.rule):
            continue
        found = [(row, value) for row in rows if isinstance(value := row[index].content[0], Value)]
        values = [value for _, value in found]
        show, limits = _printer(rule, values, wording), rule.limits
        if rule.average:
            colours = wording.spec.colours if wording.spec else Colours()
            limits = _band([each.value for each in values], colours, column, table.place)
        for row, value in found:
            own = value.unit == _TYPED or rule.decimals is not None or rule.format != "number"
            printed = replace(value, text=show(value.value), unit=rule.format) if own else value
            colour = row[index].colour or (_colour(value.value, *limits) if limits else None)
            row[index] = replace(row[index], content=(printed,), colour=colour)
        if limits:
            key = "terms.band.average" if rule.average else "terms.band.range"
            note = text(wording.plain(key, low=show(limits[0]), high=show(limits[1])))
            columns[index] = replace(column, notes=(*column.notes, note))
    return replace(
        table,
        columns=tuple(replace(column, rule=None) for column in columns),
        rows=tuple(replace(r, cells=tuple(c)) for r, c in zip(table.rows, rows, strict=True)),
    )


def _printer(rule: ColumnRule, values: Sequence[Value], wording: Wording) -> Callable[[float], str]:
    """With no format asked for, a column keeps every decimal that was typed in it."""
    numbers, places = wording.numbers, rule.decimals
    if rule.format == "percent":
        return lambda share: numbers.percent(share, places or 0)
    if rule.format != "number":
        return lambda value: numbers.by_unit(value, rule.format, places)
    typed = (-int(Decimal(each.text).as_tuple().exponent) for each in values if each.unit == _TYPED)
    decimals = max(0, 0, *typed) if places is None else places
    return lambda value: numbers.fixed(value, decimals)


def _band(
    values: Sequence[float], rule: Colours, column: Column, place: Place | None
) -> tuple[float, float]:
    """The column's mean, plus or minus the spec's number of standard deviations."""
    if len(values) < rule.min_years or len(set(values)) == 1:
        raise ReportgenError(
            f"colours=average needs at least {rule.min_years} numbers that are not all the same, "
            f'under {plain(column.header)}. Give "low" and "high" instead.',
            place,
        )
    if rule.scale == "log":
        if min(values) <= 0:
            raise ReportgenError(
                f"the spec's colours are on a log scale, and {plain(column.header)} has a number "
                'that is not above 0. Give "low" and "high" instead.',
                place,
            )
        logs = [math.log(value) for value in values]
        mean, reach = statistics.fmean(logs), rule.band * statistics.stdev(logs)
        return math.exp(mean - reach), math.exp(mean + reach)
    mean, reach = statistics.fmean(values), rule.band * statistics.stdev(values)
    return mean - reach, mean + reach


def _colour(value: float, low: float, high: float) -> str:
    return "red" if value < low else "green" if value > high else "yellow"
