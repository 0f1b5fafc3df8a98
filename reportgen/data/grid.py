"""A table as rows of text under a header, with numbers read from it cell by cell."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.data.cells import MISSING, parse_number, parse_year, reads_both_ways, unmarked
from reportgen.data.questions import Question
from reportgen.data.vocabulary import (
    COUNT_ROLES,
    ROLES,
    is_other_measure,
    is_percent,
    plain_name,
    squeezed,
    without_asides,
)
from reportgen.errors import ReportgenError, shown, suggestion

__all__ = ["Grid", "Row", "parse_number", "plain_name"]
_RATIO = re.compile(r"(/|\bper\b) ?(s$|spawn|esc)", re.IGNORECASE)
_CODE = re.compile(r"-9+(\.9+)?")
_WORD_CODE = re.compile(r"[A-Z]{2,4}|[A-Z]/[A-Z]|(?i:unk(nown)?|no (survey|count|estimate))")
_SPREAD = re.compile(r"[(\[](s\.?[ed]\.?|cv|var(iance)?|(95% )?ci|lower|upper)[)\]]", re.IGNORECASE)


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@dataclass
class Grid:
    """`header` has the names in use, and `labels` the file's own: whole, then row by row."""

    path: Path
    header: list[str]
    cells: list[tuple[int, list[str]]]
    labels: list[tuple[str, ...]]
    sheet: str | None = None
    titles: list[str] = field(default_factory=list)
    captions: str = ""
    """Words of the header that are in no column's name: a row of units, or a heading over ages."""
    skipped: list[tuple[int, list[str]]] = field(default_factory=list)
    """Notes and totals among or below the data."""
    outside: list[str] = field(default_factory=list)
    """The columns of another table beside this one."""
    turned: bool = False
    """Whether the sheet has years across, so that each of these rows is one of its columns."""
    decimal_comma: bool = False
    decimal_known: bool = True
    missing: frozenset[str] = MISSING
    missing_numbers: frozenset[float] = frozenset()
    faults: list[ReportgenError] = field(default_factory=list)
    marked: set[int] = field(default_factory=set)
    """The rows in which a number had a footnote mark."""
    roles: dict[str, int] = field(default_factory=dict)
    _renamed: dict[str, int] = field(default_factory=dict)
    _hidden: set[int] = field(default_factory=set)
    _used: set[int] = field(default_factory=set)

    @property
    def place(self) -> str:
        return shown(self.path) + (f', sheet "{self.sheet}"' if self.sheet else "")

    def label(self, column: int) -> str:
        return self.labels[column][0]

    def rename(self, names: Mapping[str, str]) -> None:
        """Give columns our names. `names` maps each of ours to the file's."""
        self._renamed = {ours: self.column(theirs) for ours, theirs in names.items()}
        for ours, position in self._renamed.items():
            self.header[position] = ours

    def hide(self, names: Iterable[str]) -> None:
        unwanted = {plain_name(name) for name in names}
        self._hidden = {i for i, name in enumerate(self.header) if plain_name(name) in unwanted}
        self.outside = [name for name in self.outside if plain_name(name) not in unwanted]

    def free_columns(self) -> list[int]:
        """The columns that are neither in use nor ignored."""
        taken = self._used | self._hidden
        return [i for i, name in enumerate(self.header) if name and i not in taken]

    def estimates(self) -> list[int]:
        """The free columns, but for "Catch (lbs)", or "Age 4 (SE)" beside "Age 4", and the like."""
        whole = {squeezed(each[0]) for each in self.labels if not _SPREAD.search(each[0])}
        return [
            i
            for i in self.free_columns()
            if not (_SPREAD.search(self.label(i)) and squeezed(self.label(i)) in whole)
            and not is_other_measure(self.label(i))
        ]

    def use(self, column: int) -> int:
        self._used.add(column)
        return column

    def find(self, name: str) -> int | None:
        if name in self._renamed:
            return self._renamed[name]
        wanted, shown_ones = plain_name(name), set(range(len(self.header))) - self._hidden
        found = [i for i in shown_ones if plain_name(self.header[i]) == wanted] or [
            i for i in shown_ones if wanted in map(plain_name, self.labels[i][1:])
        ]
        if len(found) > 1:
            raise ReportgenError(f'two columns are called "{name}". Keep one.', self.place)
        return self.use(found[0]) if found else None

    def column(self, name: str) -> int:
        if (position := self.find(name)) is None:
            raise self.lacks(name)
        return position

    def lacks(self, name: str) -> ReportgenError:
        has = ", ".join(each[:30] for each in self.header[:16] if each)
        hint = suggestion(name, self.header)
        meant = hint[14:-2] if hint.startswith("Did") else "its name"
        return ReportgenError(
            f'there is no column "{name}". The header has: {has}. If it goes by another name, '
            f'add "columns: {{{name}: {meant}}}" to the source.',
            self.place,
        )

    def candidates(self, role: str) -> list[int]:
        """The free columns whose names best suit a role."""
        if role in self._renamed:
            return [self._renamed[role]]
        counts = role in (*COUNT_ROLES, "fishery")
        names = {
            i: [*map(squeezed, self.labels[i])]
            for i in self.estimates()
            if not _RATIO.search(without_asides(self.label(i)))
            and not (counts and is_percent(self.label(i)))
        }
        for whole in (True, False):
            for pattern in ROLES[role]:
                found = [
                    i
                    for i, words in names.items()
                    if any(map(pattern.fullmatch, words[:1] if whole else words[1:]))
                ]
                if found:
                    return found
        return []

    def role(self, *roles: str) -> int | None:
        """The column for the first of these roles that has one, by its name or a usual one."""
        for role in sorted(roles, key=lambda each: each not in self._renamed):
            if role in self.roles:
                return self.roles[role]
            found = self.candidates(role)
            names = [self.label(i) for i in found]
            if len({plain_name(name) for name in names}) < len(names):
                raise ReportgenError(f'two columns are called "{names[0]}". Keep one.', self.place)
            if len(found) > 1:
                asked = f"Which column holds the {role.replace('_', ' ')}?"
                raise Question(asked, f"columns.{role}", dict.fromkeys(names, ""), self.place)
            if found:
                self.roles[role] = self.use(found[0])
                return found[0]
        return None

    def required(self, *roles: str) -> int:
        if (position := self.role(*roles)) is None:
            raise self.lacks(roles[0])
        return position

    def unused_columns(self) -> list[str]:
        return [*(self.header[i] for i in self.free_columns()), *self.outside]

    def used_columns(self) -> list[str]:
        return [self.label(i) for i in sorted(self._used)]

    def rows(self) -> Iterator[Row]:
        for number, cells in self.cells:
            row = Row(self, number, cells)
            if any(cells[len(self.header) :]):
                row.fault(
                    None,
                    "this row has more cells than the header. "
                    "Put quotes around any value that holds a comma.",
                )
            else:
                yield row


@dataclass(slots=True)
class Row:
    grid: Grid
    number: int
    cells: list[str]
    column: int | None = None
    """The cell that a value came from, once there is one."""

    def at(self, column: int | None) -> Row:
        return Row(self.grid, self.number, self.cells, column)

    def where(self, column: int | None = None) -> str:
        place, column = f"{self.grid.place}, {self.name(self.number)}", _first(column, self.column)
        across = "row" if self.grid.turned else "column"
        return place if column is None else f"{place}, {across} {self.grid.label(column)}"

    def name(self, number: int) -> str:
        return f"column {column_letter(number - 1)}" if self.grid.turned else f"row {number}"

    def fault(self, column: int | None, message: str) -> None:
        self.grid.faults.append(ReportgenError(message, self.where(column)))

    def text(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return "" if self.cells[column].lower() in self.grid.missing else self.cells[column]

    def glance(self, column: int | None) -> float:
        """A cell's number or else zero, with no fault raised: for judging what a column holds."""
        text = unmarked(self.text(column)).rstrip("% ")
        return parse_number(text, self.grid.decimal_comma) or 0.0

    def value(self, column: int | None, percent: bool = False) -> float | None:
        """With `percent`, 45% is 45."""
        if not (text := self.text(column)):
            return None
        grid, bare = self.grid, text
        if (number := parse_number(text, grid.decimal_comma)) is None:
            if (bare := unmarked(text)) != text and bare:
                if bare.lower() in grid.missing:
                    return None
                grid.marked.add(self.number)
            bare = bare.removesuffix("%").rstrip() if percent else bare
            number = parse_number(bare, grid.decimal_comma)
        if not grid.decimal_known and reads_both_ways(bare):
            raise _which_decimal_mark(bare, self.where(column))
        if number is None:
            mend = "Leave the cell empty if it is unknown."
            if _WORD_CODE.fullmatch(text):
                mend = f'If it stands for unknown, add "missing: [{text}]" to the source.'
            self.fault(column, f'"{text[:40]}" is not a number. {mend}')
        return None if number in grid.missing_numbers else number

    def count(self, column: int | None, percent: bool = False) -> float | None:
        if (number := self.value(column, percent)) is not None and number < 0:
            text, mend = self.text(column), "Leave the cell empty if it is unknown."
            if _CODE.fullmatch(text):
                mend = f'If it stands for unknown, add "missing: [{text}]" to the source.'
            self.fault(column, f"{text} is negative, and a count cannot be. {mend}")
            return None
        return number

    def is_first(self, key: tuple[object, ...], seen: dict[tuple[object, ...], int]) -> bool:
        """Whether no earlier row has this key. If one has, that is a fault."""
        if seen.setdefault(key, self.number) == self.number:
            return True
        named = ", ".join(str(part) for part in key if part)
        self.fault(None, f"{named} is already in {self.name(seen[key])}. Keep one of the two.")
        return False

    def check_spelling(self, column: int, spellings: dict[str, str]) -> None:
        """A name in another case, or with a full stop, would silently be another name."""
        text = self.text(column)
        if (first := spellings.setdefault(text.casefold().removesuffix("."), text)) != text:
            self.fault(column, f'"{text}" is written "{first}" above. Spell a key in one way.')

    def year(self, column: int) -> int | None:
        if (year := parse_year(text := self.text(column))) is None:
            problem = f'"{text[:40]}" is not a year' if text else "the year is missing"
            self.fault(
                column,
                f"{problem}. Write four digits, such as 1997, or if the row holds no data add "
                f'"skip_rows: [{self.number}]" to the source.',
            )
        return year


def _first(*columns: int | None) -> int | None:
    return next((column for column in columns if column is not None), None)


def _which_decimal_mark(text: str, place: str) -> Question:
    whole, fraction = f"{text[:-4]}{text[-3:]}", f"{text[:-4]}.{text[-3:]}"
    readings = (whole, fraction) if text[-4] == "," else (fraction, whole)
    return Question(
        f'"{text}" may be {whole} or {fraction}. Which is the decimal mark in this file?',
        "decimal",
        {"point": f"it is {readings[0]}", "comma": f"it is {readings[1]}"},
        place,
    )
