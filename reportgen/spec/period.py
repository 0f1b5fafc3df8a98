"""A span of years, written as people say it."""

from __future__ import annotations

import re
from dataclasses import dataclass

_FORMS = '"1980-2004", "from 1980", "to 1979", "last 8", "second half", "all" or one year'


@dataclass(frozen=True)
class Period:
    first: int | None = None
    last: int | None = None
    length: int | None = None
    second_half: bool = False

    @classmethod
    def parse(cls, value: object) -> Period:
        if isinstance(value, Period):
            return value
        text = " ".join(str(value).lower().split())
        if text in ("all", "second half"):
            return cls(second_half=text != "all")
        if match := re.fullmatch(r"(\d{4})(?: ?(?:-|–|to) ?(\d{4}))?", text):
            first, last = int(match[1]), int(match[2] or match[1])
            if first > last:
                raise ValueError(f'"{value}" runs backward. Write "{last}-{first}".')
            return cls(first, last)
        if match := re.fullmatch(r"(from|to) (\d{4})", text):
            return cls(first=int(match[2])) if match[1] == "from" else cls(last=int(match[2]))
        if match := re.fullmatch(r"last ([1-9]\d{0,2})", text):
            return cls(length=int(match[1]))
        raise ValueError(f'"{value}" is not a span of years. Write {_FORMS}.')

    def __str__(self) -> str:
        if self.length:
            return f"last {self.length}"
        if self.first and self.last:
            return f"{self.first}-{self.last}"
        if self.first or self.last:
            return f"from {self.first}" if self.first else f"to {self.last}"
        return "second half" if self.second_half else "all"

    def bounds(self, earliest: int, latest: int, step: int = 1) -> tuple[int, int]:
        """The first and last year, for a series that runs from `earliest` to `latest`.

        A length counts years (or turns of a cycle line of `step` years), not rows of data.
        """
        if self.length:
            return latest - (self.length - 1) * step, latest
        if self.second_half:
            return (earliest + latest + 1) // 2, latest
        return self.first or earliest, min(self.last or latest, latest)

    def __contains__(self, year: int) -> bool:
        return (self.first or year) <= year <= (self.last or year)
