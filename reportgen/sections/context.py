"""What a section is handed: the results, and ways to turn them into words and cells."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.document.blocks import Block, Cell, Column
from reportgen.document.inlines import Inlines, Value, text
from reportgen.document.markdown import Reader
from reportgen.language.numbers import DASH
from reportgen.language.wording import Filled, Piece, Wording
from reportgen.notes import Note
from reportgen.results.core import last_run_year
from reportgen.results.results import Results
from reportgen.sections.facts import Facts, facts, placeholder_names
from reportgen.spec.located import place_of
from reportgen.spec.schema import Spec


@dataclass(frozen=True)
class Context:
    results: Results
    wording: Wording
    id: str = ""
    stocks: tuple[str, ...] = ()
    scenarios: tuple[str, ...] = ()
    warnings: list[Note] = field(default_factory=list)
    _names: dict[str, dict[str, Any]] = field(default_factory=dict)

    @property
    def spec(self) -> Spec:
        return self.results.spec

    @property
    def last_run_year(self) -> int:
        return last_run_year(self.results.tables, self.spec.year)

    def rows(self, table: str, /, **keys: Any) -> list[Facts]:
        if table not in self.results.tables:
            return []
        return [facts(self.results[table], row) for row in self.results[table].where(**keys)]

    def row(self, table: str, /, **keys: Any) -> Facts | None:
        found = self.results[table].first(**keys) if table in self.results.tables else None
        return facts(self.results[table], found) if found else None

    def name(self, item: str, level: str = "stock") -> str:
        return self.wording.name(item, level)

    def scenario_name(self, scenario: str) -> str | None:
        """None where the report has a single scenario, so that sentences leave it out."""
        return self.name(scenario, "scenario") if len(self.spec.all_scenarios) > 1 else None

    def by_species(self) -> dict[str, list[str]]:
        members = {
            name: [s for s in self.stocks if s in ids] for name, ids in self.spec.species.items()
        }
        return {name: stocks for name, stocks in members.items() if stocks}

    def label(self, kind: str, *parts: str, scenario: str | None = None) -> str:
        """The label of a table, figure or subsection of this section: `tbl:forecasts-recent`."""
        several = scenario and len(self.spec.all_scenarios) > 1
        return "-".join(
            [f"{kind}:{self.id}", *filter(None, parts), *([scenario or ""] if several else [])]
        )

    def ref(self, label: str) -> Filled:
        return self.wording.token(Piece(label, unit="ref"))

    def plain(self, key: str, /, **values: Any) -> str:
        return self.wording.plain(key, **values)

    def line(self, key: str, /, **values: Any) -> Inlines:
        return Reader(self.wording.pieces).inlines(self.wording.say(key, **values))

    def paragraphs(self, key: str, /, **values: Any) -> tuple[Block, ...]:
        return Reader(self.wording.pieces).blocks(self.wording.say(key, **values), f"sec:{self.id}")

    def note(self, note: Note, stock: str | None = None) -> Inlines:
        return Reader(self.wording.pieces).inlines(self.wording.note(note, stock))

    def _authored(self, prose: str | Mapping[str, str]) -> tuple[Reader, Filled]:
        source, language = self.wording.pick(prose), self.wording.language
        if language not in self._names:
            self._names[language] = placeholder_names(self.results, self.wording)
        filled = self.wording.fill(source, self._names[language])
        return Reader(self.wording.pieces, source, place_of(source), by_author=True), filled

    def filled(self, prose: str | Mapping[str, str]) -> Filled:
        return self._authored(prose)[1]

    def author_line(self, prose: str | Mapping[str, str] | None) -> Inlines:
        if prose is None:
            return ()
        reader, filled = self._authored(prose)
        return reader.inlines(filled)

    def author_blocks(self, prose: str | Mapping[str, str]) -> tuple[Block, ...]:
        reader, filled = self._authored(prose)
        return reader.blocks(filled, f"sec:{self.id}")

    def column(
        self, key: str, /, numeric: bool = True, group: Inlines = (), **values: Any
    ) -> Column:
        """A column headed by `columns.<key>`."""
        return Column(key, self.line(f"columns.{key}", **values), numeric, group)

    def cell(
        self,
        value: Any,
        decimals: int | None = None,
        unit: str | None = None,
        colour: str | None = None,
        notes: tuple[Inlines, ...] = (),
        strong: bool = False,
    ) -> Cell:
        """Text as it is, a number by its unit, and a dash for a missing value."""
        if value is None or isinstance(value, str):
            return Cell(text(DASH if value is None else value), None, strong, notes)
        unit = unit or getattr(value, "unit", "number")
        shown = self.wording.numbers.by_unit(value, unit, decimals)
        return Cell(
            (Value(shown, float(value), unit, getattr(value, "key", "")),), colour, strong, notes
        )

    def span(self, row: Facts | None) -> Cell:
        """A row's first and last year."""
        if not row or row["first_year"] is None:
            return self.cell(None)
        return Cell(self.line("terms.span", row=row))
