"""Read every source of a spec into one Dataset."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import replace

import reportgen.data.layouts  # noqa: F401  (registers the layouts)
from reportgen.data.corrections import Observations, apply_correction
from reportgen.data.dataset import DataFile, Dataset, IssuedForecast, UserTable
from reportgen.data.grid import Row, plain_name, read_grid
from reportgen.data.layouts.registry import LAYOUTS, Layout, Reading
from reportgen.data.pinned import locate
from reportgen.errors import ReportgenError, raise_all, shown, suggestion
from reportgen.notes import Note, note
from reportgen.spec.load import unknown
from reportgen.spec.schema import Spec
from reportgen.spec.sources import Source
from reportgen.spec.validate import validate

_FISH_PER_UNIT = {"fish": 1.0, "thousands": 1e3, "millions": 1e6}


def layout_of(source: Source) -> Layout:
    if (source.kind, source.layout) not in LAYOUTS:
        names = [name for kind, name in LAYOUTS if kind == source.kind]
        raise unknown(f"{source.kind} layout", source.layout, names, source.place)
    shape = LAYOUTS[source.kind, source.layout]
    return validate(shape, source.options, source.written, tuple(Source.model_fields))


def read_data(spec: Spec) -> Dataset:
    collector = _Collector(spec)
    for source in spec.data:
        collector.read(source)
    raise_all(collector.faults)
    for correction in spec.corrections:
        apply_correction(correction, collector.observations)
    raise_all(collector.absent_stocks())
    return Dataset(
        tuple(collector.observations[key] for key in sorted(collector.observations)),
        tuple(sorted(collector.issued, key=lambda f: (f.stock, f.year, f.scenario, f.model))),
        tuple(collector.tables),
        tuple(collector.files),
        tuple(collector.notes),
    )


class _Collector:
    """Gathers readings, giving stocks the spec's ids and counts in fish."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.observations: Observations = {}
        self.issued: list[IssuedForecast] = []
        self.tables: list[UserTable] = []
        self.files: list[DataFile] = []
        self.notes: list[Note] = []
        self.faults: list[ReportgenError] = []
        self._rows: dict[tuple[str, str, int, str], Row] = {}
        self._ids: dict[str, str | None] = {}

    def read(self, source: Source) -> None:
        shape, path = layout_of(source), locate(source)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise ReportgenError(f"cannot be read: {error.strerror}.", shown(path)) from None
        self.files.append(DataFile(source.name, path.name, hashlib.sha256(content).hexdigest()))
        grid = read_grid(path, content)
        grid.rename(shape.columns)
        reading = shape.read(grid, source)
        self._keep(reading, source)
        self.faults += grid.faults
        if shape.reports_unused_columns and not shape.columns and (unused := grid.unused_columns()):
            self.notes.append(note("columns_not_read", file=path.name, columns=unused))

    def _keep(self, reading: Reading, source: Source) -> None:
        scale, strangers = _FISH_PER_UNIT[source.units], set()
        for found, row in reading.observations:
            stock = self._stock_id(found.stock) if found.stock else ""
            if stock is None:
                strangers.add(found.stock)
                continue
            value = found.value * scale if stock else found.value
            found = found._replace(stock=stock, value=value, known_after=source.known_after)
            if found.key in self._rows:
                first = self._rows[found.key]
                other = f"row {first.number}" if first.grid is row.grid else first.where()
                what = f"{stock or found.variable} in {found.year}"
                row.fault(None, f"{what} is already in {other}. Keep one of the two.")
            self._rows[found.key], self.observations[found.key] = row, found
        totals = {*self.spec.species, *(group.id for group in self.spec.groups)}
        for forecast in reading.issued:
            stock = self._stock_id(forecast.stock)
            if stock is None and forecast.stock not in totals:
                strangers.add(forecast.stock)
                continue
            quantiles = {level: value * scale for level, value in forecast.quantiles.items()}
            self.issued.append(
                replace(forecast, stock=stock or forecast.stock, quantiles=quantiles)
            )
        self.tables += reading.tables
        self.notes += reading.notes
        if strangers:
            self.notes.append(
                note("stocks_not_used", file=self.files[-1].name, names=sorted(strangers))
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
