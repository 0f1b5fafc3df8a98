"""What every part of a comparison needs: the two reports' labels, and names from either."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from reportgen.document.blocks import Block, Cell, Column, Row, Table
from reportgen.document.inlines import Inlines, Value
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.plots import introduced


class Sides:
    """Sentences are under `changes` in the wording, and all know the two reports."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.old, self.new = context.rows("changes.sides")
        self._both = {"old": self.old, "new": self.new}
        self._gone = {
            (row["level"], row["stock"]): row["old_name"]
            for row in context.rows("changes.stocks", kind="removed")
        }

    def rows(self, table: str, /, **keys: Any) -> list[Facts]:
        """Without those of stocks that the section leaves out."""
        left_out = {stock.id for stock in self.context.spec.stocks} - set(self.context.stocks)
        return [
            row
            for row in self.context.rows(f"changes.{table}", **keys)
            if row.get("stock") not in left_out or row.get("level", "stock") != "stock"
        ]

    def name(self, item: str, level: str = "stock") -> str:
        if level == "all":
            return self.context.plain("terms.species_total", species=item)
        return self._gone.get((level, item)) or self.context.name(item, level)

    def scenario(self, item: str) -> str | None:
        """None where there is only one to speak of."""
        several = len(self.context.spec.all_scenarios) > 1 or ("scenario", item) in self._gone
        return self.name(item, "scenario") if item and several else None

    def line(self, key: str, /, **values: Any) -> Inlines:
        return self.context.line(f"changes.{key}", **self._both, **values)

    def plain(self, key: str, /, **values: Any) -> str:
        return self.context.plain(f"changes.{key}", **self._both, **values)

    def paragraphs(self, key: str, /, **values: Any) -> tuple[Block, ...]:
        return self.context.paragraphs(f"changes.{key}", **self._both, **values)

    def introduced(self, key: str, blocks: Iterable[Any], /, **values: Any) -> list[Block]:
        return introduced(self.context, f"changes.{key}", blocks, **self._both, **values)

    def column(self, key: str, numeric: bool = True, group: str | None = None) -> Column:
        over = self.line(f"columns.{group}") if group else ()
        return Column(
            f"{group}_{key}" if group else key, self.line(f"columns.{key}"), numeric, over
        )

    def table(
        self,
        key: str,
        columns: Iterable[Column],
        rows: Iterable[Row],
        scenario: str = "",
        **values: Any,
    ) -> list[Table]:
        """One table, or none if it has no rows."""
        if not (listed := tuple(rows)):
            return []
        caption = self.line(f"{key}.caption", scenario=self.scenario(scenario), **values)
        label = self.context.label("tbl", key, scenario if self.scenario(scenario) else "")
        return [Table(label, caption, tuple(columns), listed)]

    def signed(self, value: float | None, unit: str) -> Cell:
        if value is None:
            return self.context.cell(None)
        numbers = self.context.wording.numbers
        if unit == "probability":
            shown = numbers.percent(value, 1 if 0 < abs(value) < 0.0995 else 0, signed=True)
        elif unit == "forecast":
            shown = numbers.forecast(value, signed=True)
        else:
            shown = numbers.fixed(value, signed=True)
        return Cell((Value(shown, float(value), unit, getattr(value, "key", "")),))

    def exact(self, value: float | None, notes: tuple[Inlines, ...] = ()) -> Cell:
        """A value of the data, with every digit that it was given."""
        if value is None:
            return self.context.cell(None, notes=notes)
        shown = self.context.wording.numbers.exact(value)
        return Cell((Value(shown, float(value), "number", getattr(value, "key", "")),), notes=notes)
