"""Say what the spawners and returns in a table measure, when stocks differ in that."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.inlines import Inlines
from reportgen.sections.context import Context


@dataclass(frozen=True)
class Measure:
    """What most of some stocks count. Each of the others gets a note."""

    context: Context
    usual: str
    own: dict[str, str]

    def notes(self, stock: str) -> tuple[Inlines, ...]:
        if self.own.get(stock, self.usual) == self.usual:
            return ()
        return (self.context.line("terms.other_measure", own=self.own[stock], usual=self.usual),)


def measure(context: Context, stocks: Sequence[str], variable: str | None = None) -> Measure:
    """Of `variable`, or by default of whatever each stock's productivity is reckoned from."""
    own = {
        stock: context.plain(
            "terms.what", what=variable or context.spec.stock(stock).productivity_per, stock=stock
        )
        for stock in stocks
    }
    return Measure(context, Counter(own.values()).most_common(1)[0][0], own)
