"""Forecasts and hindcasts, with no report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from reportgen.analyses.forecasts import choice_table, forecast_table
from reportgen.analyses.hindcasts import hindcast_table
from reportgen.analyses.study import Study
from reportgen.analyses.warnings import note_table
from reportgen.errors import ReportgenError
from reportgen.jobs.inputs import open_data, open_spec, worded_warnings
from reportgen.progress import Progress, silent
from reportgen.results.table import Table
from reportgen.spec.schema import Spec


@dataclass(frozen=True)
class Forecasts:
    spec: Spec
    table: Table
    warnings: tuple[str, ...] = ()
    choices: Table | None = None

    @property
    def columns(self) -> list[str]:
        """The fixed columns come first."""
        first = ["scenario", "level", "stock", "year", "age", "model"]
        return first + [name for name in self.table.units if name not in first]


def forecast(path: Path, year: int | None = None, progress: Progress = silent) -> Forecasts:
    spec = open_spec(path, year)
    study = Study(spec, open_data(path, spec), progress)
    table = forecast_table(study)
    return Forecasts(spec, table, worded_warnings(spec, note_table(study)), choice_table(study))


def hindcast(
    path: Path, years: range | None, all_models: bool, progress: Progress = silent
) -> Forecasts:
    if years is not None and not 1800 <= years.start < years.stop <= 2201:
        raise ReportgenError("give the years to hindcast from first to last, such as 1997-2025.")
    spec = open_spec(path)
    study = Study(spec, open_data(path, spec), progress)
    table = hindcast_table(study, years, all_models)
    empty = () if table.rows else ("None of these years can be forecast from the data.",)
    return Forecasts(spec, table, empty)
