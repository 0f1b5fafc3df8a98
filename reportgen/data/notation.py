"""Ages as files write them, turned into total ages ("4") or European classes ("1.2").

European 1.2 counts winters in fresh water and at sea. Gilbert-Rich 42 gives the total age, then
the year of life in which the fish went to sea. Both name the same fish.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from reportgen.data.cells import Numeric, parse_number
from reportgen.data.questions import Question
from reportgen.data.vocabulary import without_asides
from reportgen.errors import ReportgenError
from reportgen.spec.ages import MAX_AGE, total_age

Notation = Literal["total", "european", "gilbert-rich"]
_MOST_IN_FRESH_WATER = 4
_WORD = (
    r"(ages?|âges?|class|total|adults?|recruits?|recrues|retours?|rec|returns?|ret|run|num|number|numbers|count"
    r"|fish|proportions?|prop|percent|pct|share|comp|composition|of|at|by|%|[arnpxt]"
    r"|jacks?|est|estimates?|abundance|catch|harvest|escapement|esc|sockeye|chinook|coho|chum)"
)
_NUMBER = r"(\d)(?:([.,_ -]|sub|(?=[₁-₉]))?([\d₁-₉]))?"
_LABEL = re.compile(
    rf"(?:{_WORD}[ _.-]*){{0,4}}?(?P<age>{_NUMBER}(?: ?(?:or|/|&) ?{_NUMBER})?)"
    r"(?: ?\+| ?(?:&|and|or) (?:older|over|up))?"
    rf"(?:[ _.-]*(?:{_WORD}|years?|yrs?|olds?|yo|ans|['’]?s)){{0,3}}"
)
_AGE_ASIDE = re.compile(
    r"(?:jacks?|adults?) ?\((age[ -]?\d(?:\.\d)?|\d[ -](?:yr|year)s?(?:[ -]olds?)?)\)",
    re.IGNORECASE,
)
"""Not "Adults (3)", which may have a footnote, nor "Adults (age 3+)", which is a total."""
_SPELT = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7}
_SPELT_AGE = re.compile(rf"(?<![a-z])({'|'.join(_SPELT)})(e?s)?(?![a-z])")
_AT_SEA = re.compile(
    r"(\d)[ _.-]?(?:salts?|oceans?|sw)(?: fish)?|(?:ocean|salt|sw)[ _.-]?(?:age)?[ _.-]?(\d)"
    r"|(?:age ?)?x?\.(\d)"
)


class _Written(NamedTuple):
    first: int
    mark: str
    second: int | None

    @property
    def european(self) -> bool:
        return self.first <= _MOST_IN_FRESH_WATER and (self.second or 0) <= 7

    @property
    def gilbert_rich(self) -> bool:
        return self.second is not None and 1 <= self.second <= self.first


def looks_like_age(label: str) -> bool:
    return bool(_parts(label))


def winters_at_sea(label: str) -> int | None:
    """For a label such as 2-salt or x.2, which says nothing of the years in fresh water."""
    name = without_asides(label).lower()
    match = None if re.fullmatch(r"age\.\d", name) else _AT_SEA.fullmatch(name)
    return int(match[match.lastindex or 0]) if match else None


def classes_in(label: str) -> list[str]:
    return re.findall(r"\d\.\d", label)


def _parts(label: str) -> list[_Written]:
    """One age, or two for a column such as "3.4 or 4.3"."""
    # A spreadsheet may spell 1.1 out as 1.10, or as 1.1000000000000001.
    number = parse_number(label.replace(",", ".")) if len(label) > 3 else None
    if number is not None and abs(number - round(number, 1)) < 1e-9:
        label = f"{number:.1f}".removesuffix(".0" if number > MAX_AGE else "")
    if aside := _AGE_ASIDE.fullmatch(label):
        label = aside[1]
    name = _SPELT_AGE.sub(lambda word: str(_SPELT[word[1]]), without_asides(label).lower())
    if winters_at_sea(label) is not None or not (match := _LABEL.fullmatch(name)):
        return []
    return [
        _Written(
            int(first),
            "sub" if second and not second.isascii() else mark.replace(",", "."),
            None if not second else int(second) if second.isascii() else ord(second) - ord("₀"),
        )
        for first, mark, second in re.findall(_NUMBER, match["age"])
    ]


def notation_of(labels: Iterable[str], place: str) -> Notation:
    """The one notation in which every label is an age that salmon reach."""
    written = {label: parts[0] for label in labels if (parts := _parts(label))}
    pairs = {label: each for label, each in written.items() if each.second is not None}
    marks = {each.mark for each in pairs.values()}
    oldest = all((each.first, each.second or 0) <= divmod(MAX_AGE, 10) for each in pairs.values())
    whole = all((each.mark, each.second) == (".", 0) for each in pairs.values())
    if whole or (marks == {""} and len(pairs) < len(written) and oldest):
        return "total"
    european = all(each.european for each in pairs.values())
    gilbert_rich = all(each.gilbert_rich for each in pairs.values())
    if marks == {"."} and (european or not gilbert_rich):
        return "european"
    if "sub" in marks or (gilbert_rich and not european and "." not in marks):
        return "gilbert-rich"
    if european and not gilbert_rich:
        return "european"
    label, each = next(iter(pairs.items()))
    raise Question(
        f'Are ages such as "{label}" European or Gilbert-Rich?',
        "notation",
        {
            "european": f"{each.first} winters in fresh water, then {each.second} at sea",
            "gilbert-rich": f"total age {each.first}, to sea in year {each.second} of life",
        },
        place,
    )


def read_age(label: str, notation: Notation, place: str) -> str:
    """Two classes that share a column are read as the first, if they are of one total age."""
    ages = [_age(each, notation, isinstance(label, Numeric)) for each in _parts(label)]
    if not ages or not all(age and 1 <= total_age(age) <= MAX_AGE for age in ages):
        example = {"total": "4", "european": "1.2", "gilbert-rich": "42"}[notation]
        raise ReportgenError(
            f'"{label[:40]}" is not an age in {notation} notation, such as {example}. Mend it, or '
            'give the source a "notation": total, european or gilbert-rich.',
            place,
        )
    if len(set(map(total_age, ages))) > 1:
        raise ReportgenError(
            f'"{label}" mixes two total ages. Say which it is, as "age_columns: {{"{label}": '
            f'"{ages[0]}"}}", or list it under "ignore".',
            place,
        )
    return ages[0]


def _age(each: _Written, notation: Notation, numeric: bool) -> str:
    if each.second is None:
        # A workbook that holds the class 1.0 as a number shows it as 1.
        lost_zero = numeric and notation == "european" and each.european
        return f"{each.first}.0" if lost_zero else str(each.first)
    if notation == "european":
        return f"{each.first}.{each.second}"
    if notation == "gilbert-rich":
        return f"{each.second - 1}.{each.first - each.second}" if each.gilbert_rich else ""
    if (each.mark, each.second) == (".", 0):
        return str(each.first)
    return "" if each.mark else str(10 * each.first + each.second)
