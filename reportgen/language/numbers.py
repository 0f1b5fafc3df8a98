"""Round and print numbers. Halves round away from zero, and nothing positive prints as 0."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

from babel import Locale, UnknownLocaleError
from babel.numbers import get_decimal_symbol, get_group_symbol

from reportgen.spec.publication import Rounding

MINUS, DASH = "−", "–"
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Quantity(float):
    """A number from the results, which knows its unit and where it came from."""

    unit: str
    key: str

    def __new__(cls, value: float, unit: str = "number", key: str = "") -> Quantity:
        quantity = super().__new__(cls, value)
        quantity.unit, quantity.key = unit, key
        return quantity

    def __add__(self, other: float) -> Quantity:
        return Quantity(float.__add__(self, float(other)), self.unit)

    def __sub__(self, other: float) -> Quantity:
        between_years = getattr(other, "unit", None) == "year"
        return Quantity(float.__sub__(self, float(other)), "count" if between_years else self.unit)


def to_places(value: float, decimals: int) -> Decimal:
    """A float holds fifteen digits, so 2.675 is a half although it is stored short."""
    return _WIDE.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-decimals))


def to_significant(value: float, digits: int, most_decimals: int = 12) -> Decimal:
    if not value:
        return Decimal(0)
    leading = to_places(value, digits - 1 - math.floor(math.log10(abs(value)))).adjusted()
    return to_places(value, min(digits - 1 - leading, most_decimals))


def decimals_for(values: Iterable[float | None], digits: int = 3) -> int:
    """The decimals that give a column's largest value some digits, and whole numbers none."""
    present = [abs(value) for value in values if value]
    if all(value == round(value) for value in present):
        return 0
    return min(max(digits - 1 - math.floor(math.log10(max(present))), 0), 8)


def _locale(language: str) -> Locale:
    """A language that the Unicode tables lack writes its numbers as English does."""
    try:
        return Locale.parse(language)
    except UnknownLocaleError:
        return Locale("en")


class Numbers:
    def __init__(self, language: str = "en", rounding: Rounding | None = None) -> None:
        self.rounding = rounding or Rounding()
        self._locale = locale = _locale(language)
        self._marks = str.maketrans(
            {",": get_group_symbol(locale), ".": get_decimal_symbol(locale), "-": MINUS}
        )
        self._percent = locale.percent_formats[None].suffix[0] or "%"

    def is_singular(self, count: float) -> bool:
        """In French, unlike English, 0 and 1.5 take the singular."""
        return bool(self._locale.plural_form(float(count) if count % 1 else int(count)) == "one")

    def _print(self, number: Decimal) -> str:
        if number and abs(number.adjusted()) >= 12:
            mantissa, exponent = f"{number:.1e}".split("e")
            power = str(int(exponent)).translate(_RAISED)
            return f"{mantissa.translate(self._marks)}\u00a0×\u00a010{power}"
        return f"{number if number else abs(number):,f}".translate(self._marks)

    def fixed(self, value: float, decimals: int = 0, signed: bool = False) -> str:
        rounded = to_places(value, decimals)
        if value > 0 and not rounded and not signed:
            return "<" + self._print(Decimal(1).scaleb(-decimals))
        return "+" * (signed and rounded > 0) + self._print(rounded)

    def estimate(self, value: float, decimals: int) -> str:
        """For a statistic that may be either side of zero."""
        return self._print(to_places(value, decimals))

    def significant(self, value: float, digits: int = 3) -> str:
        rounded = to_significant(value, digits, 30)
        if rounded and rounded.adjusted() < -4:
            mantissa, exponent = f"{rounded:e}".split("e")
            power = str(int(exponent)).translate(_RAISED)
            return f"{mantissa.translate(self._marks)}\u00a0×\u00a010{power}"
        return self._print(rounded)

    def exact(self, value: float) -> str:
        """Every digit that someone could have typed."""
        return self._print(Decimal(f"{value:.12g}"))

    def rounded_forecast(self, value: float) -> Decimal:
        """A run smaller than the spec's unit keeps its first digit."""
        if unit := self.rounding.nearest:
            nearest = to_places(value / unit, 0) * unit
            return nearest if abs(value) >= unit else to_significant(value, 1, 0)
        return to_significant(value, self.rounding.significant, 0)

    def forecast(self, value: float, signed: bool = False) -> str:
        rounded = self.rounded_forecast(value)
        if value > 0 and not rounded and not signed:
            return "<1"
        return "+" * (signed and rounded > 0) + self._print(rounded)

    def percent(self, share: float, decimals: int = 0, signed: bool = False) -> str:
        return self.fixed(100 * share, decimals, signed) + self._percent

    def probability(self, chance: float) -> str:
        """A chance short of certainty never prints as 100%."""
        return ">99" + self._percent if 0.995 <= chance < 1 else self.percent(chance)

    def by_unit(self, value: float, unit: str, decimals: int | None = None) -> str:
        if unit == "year":
            return str(int(value))
        if unit == "probability":
            return self.probability(value) if decimals is None else self.percent(value, decimals)
        if unit == "whole":
            return self.estimate(value, 0)
        if unit == "percent":
            return self.estimate(value, decimals or 0) + self._percent
        if decimals is not None:
            return (
                self.estimate(value, decimals) if unit == "number" else self.fixed(value, decimals)
            )
        if unit == "forecast":
            return self.forecast(value)
        if unit in ("fish", "count") or value == round(value):
            return self.fixed(value)
        return (
            self.significant(value, 2 if abs(value) < 10 else 3)
            if abs(value) < 1000
            else self.fixed(value)
        )
