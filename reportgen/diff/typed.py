"""Numbers and years typed by hand that stood still while the result they equalled moved."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from reportgen.diff.forecasts import SIZES
from reportgen.diff.pair import Pair
from reportgen.diff.words import Match, Sentence
from reportgen.language.numbers import Numbers, to_significant
from reportgen.language.wording import Wording
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL, total_age

_WATCHED = (
    ("forecasts", ("scenario", "level", "stock", "age"), sorted(SIZES, key="p50".__ne__)),
    ("return_status", ("scenario", "stock"), ("latest", "mean")),
    ("brood_status", ("stock", "variable", "age"), ("value",)),
    ("targets", ("scenario", "level", "stock"), ("below", "above")),
    ("productivity", ("stock", "period"), ("value",)),
)
"""The results that authors quote, the likeliest first."""
_SCALES = {"%": -2, "thousand": 3, "mille": 3, "million": 6, "millions": 6, "M": 6}
_USUAL_PERCENTS = (10, 25, 50, 75, 80, 90, 95, 100)


class Typed(NamedTuple):
    text: str
    value: Decimal
    digits: int
    kind: str
    """year, percent or number."""


class Quoted(NamedTuple):
    """A result that an author might have copied."""

    what: str
    level: str
    stock: str
    unit: str
    old: float
    new: float | None
    age: str = ""


def stale_numbers(pair: Pair, sentences: Sequence[Match], cells: Table) -> Table:
    return make_table(
        "changes.typed_numbers",
        units(count="number"),
        units(text="section title sentence typed what level stock age unit", number="old new"),
        ({"number": n, **row} for n, row in enumerate(_rows(pair, sentences, cells), 1)),
    )


def _rows(pair: Pair, sentences: Sequence[Match], cells: Table) -> Iterator[Row]:
    spec = pair.old.spec
    wording, results = Wording(spec.report.language, spec), list(_results(pair, sentences, cells))
    names = {pair.renamed.get(s.id, s.id): wording.name(s.id).lower() for s in spec.stocks}
    for match in sentences:
        if not (match.old and match.new and match.new.by_author):
            continue
        before = list(_typed(match.old, spec.report.language))
        about = f"{match.title} {match.old.text}".lower()
        named = {stock for stock, name in names.items() if name in about}
        for typed in dict.fromkeys(_typed(match.new, pair.new.spec.report.language)):
            equalled = [r for r in results if _equals(typed, r.old, r.unit, wording.numbers)]
            # Two digits match some stock's result by chance, so they count only beside its name.
            likely = [each for each in equalled if each.stock in named] or [
                each for each in equalled if each.level != "stock" or _is_specific(typed, each)
            ]
            if typed in before and likely:
                result = likely[0]
                if result.new is None or not _equals(
                    typed, result.new, result.unit, wording.numbers
                ):
                    place = {"section": match.section, "title": match.title}
                    yield {
                        **place,
                        "sentence": match.new.text,
                        "typed": typed.text,
                    } | result._asdict()


def _is_specific(typed: Typed, result: Quoted) -> bool:
    return (
        (typed.digits > 2 and typed.value >= 1000)
        or result.what == "cell"
        or (result.what, result.age) == ("forecasts.p50", TOTAL)
    )


def _equals(typed: Typed, value: float, unit: str, numbers: Numbers) -> bool:
    """At the precision typed, which is never taken as less than two digits, or as printed."""
    if (typed.kind == "year") != (unit == "year") or (typed.kind == "percent") != (
        unit == "probability"
    ):
        return False
    if typed.kind == "percent":
        return abs(value - float(typed.value)) <= 0.005
    if typed.kind == "year":
        return typed.value == value
    printed = unit == "fish" and numbers.rounded_forecast(value) == typed.value
    return printed or to_significant(value, max(typed.digits, 2)) == typed.value


def _typed(sentence: Sentence, language: str) -> Iterator[Typed]:
    words = [word for word in sentence.words if word.text != " "]
    texts = ["", "", *(word.text for word in words), "", ""]
    for index, word in enumerate(words):
        if word.run or not word.text[0].isdigit():
            continue
        two_before, before, text, after = texts[index : index + 4]
        plain = re.sub(r"[\u00a0\u202f]", "", text)
        plain = plain.replace(",", "") if language == "en" else plain.replace(",", ".")
        if "/" in (before, after) or not re.fullmatch(r"[0-9]+(\.[0-9]+)?", plain):
            continue
        digits = len((plain.replace(".", "") if "." in plain else plain.rstrip("0")).lstrip("0"))
        value = Decimal(plain).scaleb(_SCALES.get(after, 0))
        if after == "%":
            if Decimal(plain) not in _USUAL_PERCENTS:
                yield Typed(f"{text}%", value, digits, "percent")
        elif after in _SCALES:
            yield Typed(f"{text} {after}", value, digits, "number")
        elif re.fullmatch(r"(1[89]|2[01])\d\d", text):
            bracketed = (before, after) == ("(", ")") and (
                two_before == "." or two_before.istitle()
            )
            if not bracketed and two_before != "al":  # Those would be citations.
                yield Typed(text, value, 4, "year")
        elif value >= 100 or "." in plain:
            yield Typed(text, value, digits, "number")


def _results(pair: Pair, sentences: Sequence[Match], cells: Table) -> Iterator[Quoted]:
    old_year, new_year = pair.old.spec.year, pair.new.spec.year
    yield Quoted("year", "", "", "year", old_year, new_year)
    yield Quoted("last_year", "", "", "year", old_year - 1, new_year - 1)
    for age in sorted({total_age(a) for row in pair.old["stocks"].rows for a in row["ages"]}):
        yield Quoted("brood_year", "", "", "year", old_year - age, new_year - age, str(age))
    for name, keys, columns in _WATCHED:
        rows = [(old, new) for _, old, new in pair.matched(name, *keys) if old]
        rows.sort(key=lambda both: both[0].get("age") != TOTAL)
        for column in columns:
            for old, new in rows:
                if old[column] is not None:
                    unit = pair.old[name].units[column]
                    about = old.get("level", "stock"), old["stock"], unit
                    now = new[column] if new else None
                    yield Quoted(
                        f"{name}.{column}", *about, old[column], now, str(old.get("age", ""))
                    )
    for cell in cells.where(kind="revised"):
        if cell["old"] is not None and cell["unit"] != "year":
            about = "stock", cell["stock"] or "", cell["unit"]
            yield Quoted("cell", *about, cell["old"], cell["new"])
    for match in sentences:
        if match.old and match.new and match.kind == "updated":
            for was, now in zip(match.old.words, match.new.words, strict=True):
                if was.run and now.run and was.run.key and was.run.value is not None:
                    unit = "probability" if was.text.endswith("%") else "number"
                    yield Quoted("printed", "stock", "", unit, was.run.value, now.run.value)
