"""What one cell says: a number, a year or nothing, however people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Collection

MISSING = frozenset(
    {"", ".", "..", "...", "…", "-", "--", "---", "–", "—", "−"}
    | {"na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "nd", "n.d.", "no data", "s.o."}
    | {"n/d", "s/o"}
)
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([, '’])\d{3}(\1\d{3})*(\.\d*)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_YEAR = re.compile(r"(1[89]|2[01])\d\d([.,]0*)?|(1[, ][89]|2[, ][01])\d\d", re.ASCII)
# Of the letters, not k or m, which may be units, nor o or l, which may be slips for 0 and 1.
_MARK = re.compile(
    r" ?([*†‡§¶#]{1,3}|[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ]{1,3}|\[\w{1,2}\]|\([a-z1-9]\)|\^\w"
    r"|\((?i:prelim\w*|prov\w*|est\w*)\.?\)|(?<=\d )(?i:prelim(inary)?|provisional)\.?"
    r"|(?<![^\d ])[a-hp](,[a-hp])*/?)$"
)
_SWAP = str.maketrans(",.", ".,")


class Numeric(str):
    """A number that a workbook holds as one, so that no way of writing numbers applies to it."""


def unmarked(text: str) -> str:
    """A cell without its footnote mark, as in 1,234* or 2019a."""
    return _MARK.sub("", text) if len(text) < 200 else text


def parse_number(text: str, decimal_comma: bool = False) -> float | None:
    if len(text) > 100:
        return None
    if not (text.isascii() and text.isdigit()):
        if decimal_comma and not isinstance(text, Numeric):
            text = text.translate(_SWAP)
        text = text.replace("−", "-")
        if grouped := _GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        if not _PLAIN.fullmatch(text):
            return None
    return float(text) if math.isfinite(float(text)) else None


def parse_year(text: str) -> int | None:
    if not (len(text) == 4 and text.isdigit()):
        text = unmarked(text)
    return int(re.sub(r"\D", "", text)[:4]) if _YEAR.fullmatch(text) else None


def is_number(text: str) -> bool:
    """Whether a cell is a number, with either decimal mark."""
    bare = unmarked(text).removesuffix("%").rstrip()
    return parse_number(bare) is not None or parse_number(bare, True) is not None


def reads_both_ways(text: str) -> bool:
    """Whether a cell is a thousand times more under one decimal mark than under the other."""
    return not isinstance(text, Numeric) and bool(_EITHER.fullmatch(text))


def has_decimal_comma(cells: Collection[str], usually_not: bool) -> bool | None:
    """Whether these cells use a decimal comma, or None if they do not show.

    Where a comma is unusual, a slip such as 12,34 must not turn every 1,234 into a fraction.
    """
    texts = {unmarked(c).rstrip("% ") for c in cells if c[:1] in "0123456789+-−.,"}
    marked = [text for text in texts if "," in text or "." in text]
    either = [text for text in marked if reads_both_ways(text)]
    point = sum(parse_number(text) is not None for text in marked) - len(either)
    comma = sum(parse_number(text, True) is not None for text in marked) - len(either)
    if usually_not:
        return comma > point + len(either) + 1
    if comma != point and max(comma, point) * 20 >= len(either):
        return comma > point
    marks = {text[-4] for text in either}
    if comma != point and marks == {"." if comma > point else ","}:
        return comma > point
    # Three digits after every mark, beside small numbers with none, are groups of thousands.
    small = any(re.fullmatch(r"[1-9]\d{0,2}", text) for text in texts)
    return marks == {"."} if small and len(either) >= 5 and len(marks) == 1 else None
