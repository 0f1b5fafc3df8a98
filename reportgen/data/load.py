"""Read every source of a spec into one Dataset."""

from __future__ import annotations

import hashlib
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.data.cells import is_number
from reportgen.data.corrections import BY_SPEC, Key, Observations, apply_correction
from reportgen.data.dataset import DataFile, Dataset, IssuedForecast, Observation, UserTable
from reportgen.data.doubts import Doubt, far_from_neighbours, gaps
from reportgen.data.grid import Grid, Row
from reportgen.data.layouts.registry import Layout, Mismatch, Reading
from reportgen.data.pinned import locate
from reportgen.data.placeholders import placeholders
from reportgen.data.sheets import read_bytes, read_sheets
from reportgen.data.tables import chosen_sheets, layout_of, open_table
from reportgen.data.totals import totals_from_ages
from reportgen.data.vocabulary import plain_name
from reportgen.errors import ReportgenError, raise_all, suggestion
from reportgen.notes import Note, distinct, note
from reportgen.spec.schema import Spec
from reportgen.spec.sources import Correction, Source

__all__ = ["Inspection", "inspect_data", "layout_of", "read_data"]

FISH_PER_UNIT = {"fish": 1.0, "thousands": 1e3, "millions": 1e6}
_RESIDUE, _CLEARLY_FISH = 0.001, 10_000


@dataclass(frozen=True)
class Inspection:
    """All that could be read, all that is wrong with it, and all that is doubtful."""

    dataset: Dataset
    faults: tuple[ReportgenError, ...]
    doubts: tuple[Doubt, ...]
    complete: bool
    """Whether every table could be opened, whatever the faults in its cells."""


def read_data(spec: Spec) -> Dataset:
    found = inspect_data(spec)
    raise_all(found.faults)
    return replace(found.dataset, notes=(*found.dataset.notes, *_in_brief(found.doubts)))


def inspect_data(spec: Spec) -> Inspection:
    collector = _Collector(spec)
    for source in spec.data:
        collector.read(source)
    collector.clear_residues()
    if collector.complete:
        collector.correct()
        collector.faults += collector.absent_stocks()
    collector.drop_unreadable()
    observations = collector.observations
    dataset = Dataset(
        tuple(observations[key] for key in sorted(observations)),
        tuple(sorted(collector.issued, key=lambda f: (f.stock, f.year, f.scenario, f.model))),
        tuple(collector.tables),
        tuple(collector.files),
        distinct(collector.notes),
    )
    faults = tuple({str(fault): fault for fault in collector.faults}.values())
    return Inspection(dataset, faults, tuple(collector.doubts()), collector.complete)


def _in_brief(doubts: tuple[Doubt, ...]) -> Iterator[Note]:
    """What a report says of the doubts. Its figures and tables already show the gaps."""
    rows = defaultdict(list)
    for doubt in doubts:
        if doubt.note.code == "far_from_neighbours":
            yield doubt.note
        elif doubt.note.code == "does_not_add_up":
            rows[doubt.row.grid.path.name].append(doubt.row.number)
    for name, numbers in rows.items():
        yield note("rows_do_not_add_up", file=name, count=len(numbers))


class _Collector:
    """Gathers readings, giving stocks the spec's ids and counts in fish."""

    def __init__(self, spec: Spec) -> None:
        self.spec, self.complete = spec, True
        self.observations: Observations = {}
        self.issued: list[IssuedForecast] = []
        self.tables: list[UserTable] = []
        self.files: list[DataFile] = []
        self.notes: list[Note] = []
        self.faults: list[ReportgenError] = []
        self._rows: dict[Key, Row] = {}
        self._unreadable: dict[Key, ReportgenError] = {}
        self._mismatches: list[Mismatch] = []
        self._ids: dict[str, str | None] = {}
        self._strangers: set[str] = set()

    def read(self, source: Source) -> None:
        try:
            shape, path = layout_of(source), locate(source)
            content = read_bytes(path)
            sheets = list(chosen_sheets(source, shape, read_sheets(path, content)))
        except ReportgenError as fault:
            self._give_up(fault)
            return
        self.files.append(DataFile(source.name, path.name, hashlib.sha256(content).hexdigest()))
        grids, self._strangers = [], set()
        for sheet in sheets:
            try:
                grid = open_table(sheet, shape, dated=source.kind != "table")
                reading = shape.read(grid, source)
            except ReportgenError as fault:
                self._give_up(fault)
                continue
            self._keep(reading, source, shape)
            self.faults += grid.faults
            grids.append(grid)
        self.notes += _left_out(path.name, grids, shape, source)
        if self._strangers:
            names = sorted(self._strangers)
            self.notes.append(note("stocks_not_used", file=path.name, names=names))

    def _give_up(self, fault: ReportgenError) -> None:
        self.faults.append(fault)
        self.complete = False

    def _in_our_terms(self, found: Observation, source: Source) -> Observation | None:
        if not found.stock:
            return found._replace(known_after=source.known_after)
        if (stock := self._stock_id(found.stock)) is None:
            self._strangers.add(str(found.stock))
            return None
        value = found.value * FISH_PER_UNIT[source.units]
        return found._replace(stock=stock, value=value, known_after=source.known_after)

    def _keep(self, reading: Reading, source: Source, shape: Layout) -> None:
        values = (each for each, _ in reading.observations)
        unborn = placeholders(values, self.spec.year) if shape.has_placeholders else set()
        past: dict[str, set[int]] = defaultdict(set)
        for written, row in reading.observations:
            if (found := self._in_our_terms(written, source)) is None:
                continue
            if unborn and written in unborn:
                past[found.stock] |= {found.date} if found.date < self.spec.year else set()
                continue
            if first := self._rows.get(found.key):
                other = f"row {first.number}" if first.grid is row.grid else first.where()
                what = ", ".join(filter(None, (found.stock, found.variable, found.age)))
                row.fault(
                    None, f"{what} of {found.year} is already in {other}. Keep one of the two."
                )
            else:
                self._rows[found.key], self.observations[found.key] = row, found
        self.notes += [
            note("zeros_as_placeholders", stock=stock, years=sorted(years))
            for stock, years in past.items()
            if years
        ]
        for written, fault in reading.unreadable:
            if found := self._in_our_terms(written, source):
                self._unreadable[found.key] = fault
                self.observations.setdefault(found.key, found)
        self._mismatches += reading.mismatches
        self._keep_forecasts(reading, FISH_PER_UNIT[source.units])
        self.tables += map(self._with_stock_ids, reading.tables)
        self.notes += reading.notes

    def _with_stock_ids(self, table: UserTable) -> UserTable:
        if "stock" not in table.columns:
            return table
        at = table.columns.index("stock")
        rows = (
            (*row[:at], self._stock_id(str(row[at])) or row[at], *row[at + 1 :])
            for row in table.rows
        )
        return replace(table, rows=tuple(rows))

    def _keep_forecasts(self, reading: Reading, scale: float) -> None:
        totals = {*self.spec.species, *(group.id for group in self.spec.groups)}
        for forecast in reading.issued:
            stock = self._stock_id(forecast.stock)
            if stock is None and forecast.stock not in totals:
                self._strangers.add(forecast.stock)
                continue
            quantiles = {level: value * scale for level, value in forecast.quantiles.items()}
            self.issued.append(
                replace(forecast, stock=stock or forecast.stock, quantiles=quantiles)
            )

    def _stock_id(self, name: str) -> str | None:
        """The stock with this id or data name; failing that, the one alike but for punctuation."""
        if name not in self._ids:
            stocks = self.spec.stocks
            alike = [s for s in stocks if plain_name(s.data_name or s.id) == plain_name(name)]
            exact = [s for s in stocks if s.data_name == name] or [
                s for s in stocks if s.id == name
            ]
            self._ids[name] = next((str(stock.id) for stock in exact or alike), None)
        return self._ids[name]

    def clear_residues(self) -> None:
        """A run reconstruction may leave 4e-15 fish for none, which would rule any log model."""
        values = [each for each in self.observations.values() if each.variable == "recruits"]
        in_fish = {each.stock for each in values if each.value >= _CLEARLY_FISH}
        tiny = [each for each in values if 0 < each.value < _RESIDUE and each.stock in in_fish]
        self.observations |= {each.key: each._replace(value=0.0) for each in tiny}
        for stock, count in Counter(each.stock for each in tiny).items():
            self.notes.append(note("residues_as_zero", stock=stock, count=count))

    def correct(self) -> None:
        """Ages are corrected before any totals are made from them, and totals afterwards."""
        of_totals = [each for each in self.spec.corrections if each.variable == "total_return"]
        self._apply([each for each in self.spec.corrections if each.variable != "total_return"])
        with_totals = {key[0] for key in self.observations if key[1] == "total_return"}
        for stock in self.spec.stocks:
            wanted = stock.total_reporting_lag or any(c.stock == stock.id for c in of_totals)
            if wanted and stock.id not in with_totals:
                totals = totals_from_ages(stock, self.observations)
                self.observations |= {t.key: t for t in totals if not math.isnan(t.value)}
        self._apply(of_totals)

    def _apply(self, corrections: list[Correction]) -> None:
        for correction in corrections:
            try:
                apply_correction(correction, self.observations)
            except ReportgenError as fault:
                self.faults.append(fault)

    def drop_unreadable(self) -> None:
        for key, fault in self._unreadable.items():
            found = self.observations[key]
            if key in self._rows or (math.isnan(found.value) and found.status != "excluded"):
                self.faults.append(fault)
            if math.isnan(found.value):
                del self.observations[key]

    def doubts(self) -> Iterator[Doubt]:
        """A value that the spec has corrected has been looked at."""
        corrected = {key for key, each in self.observations.items() if each.reason == BY_SPEC}
        rows = {key: row for key, row in self._rows.items() if key not in corrected}
        yield from far_from_neighbours(self.observations, rows)
        for each in self._mismatches:
            stock = self._stock_id(each.stock)
            if stock and corrected.isdisjoint((stock, *part) for part in each.parts):
                sums = {"stated": each.stated, "summed": each.summed}
                yield Doubt(note("does_not_add_up", stock=stock, **sums), each.row)
        faulted = {key: Observation(*key, math.nan) for key in self._unreadable}
        yield from gaps(faulted | self.observations, self._rows, self.spec)

    def absent_stocks(self) -> Iterator[ReportgenError]:
        present = {key[0] for key in self.observations} | {each.stock for each in self.issued}
        for table in self.tables:
            if "stock" in table.columns:
                present |= {str(row[table.columns.index("stock")]) for row in table.rows}
        spare = sorted(name for name, stock in self._ids.items() if stock is None)
        for stock in self.spec.stocks:
            if stock.id not in present:
                name = stock.data_name or stock.id
                yield ReportgenError(
                    f'no data file has values for the stock "{name}". '
                    f"{suggestion(name, spare or self._ids)} "
                    'If the files use another name, give it as "data_name".',
                    stock.place,
                )


def _left_out(file: str, grids: list[Grid], shape: Layout, source: Source) -> Iterator[Note]:
    unused = dict.fromkeys(str(name) for grid in grids for name in grid.unused_columns())
    if unused and shape.reports_unused_columns and (source.kind == "broods" or not shape.columns):
        yield note("columns_not_read", file=file, columns=list(unused))
    for grid in grids:
        where = {"file": file, "sheet": grid.sheet if len(grids) > 1 else None}
        if rows := [number for number, cells in grid.skipped if any(map(is_number, cells))]:
            yield note("rows_not_read", rows=rows, **where)
        if grid.marked:
            yield note("footnote_marks", rows=sorted(grid.marked), **where)
