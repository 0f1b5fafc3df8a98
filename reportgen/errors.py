"""The one error that users see, and the places that it points to."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path


@dataclass(frozen=True)
class Place:
    """A line of a file that someone wrote."""

    file: Path
    line: int | None = None

    def __str__(self) -> str:
        name = shown(self.file)
        return name if self.line is None else f"{name}, line {self.line}"

    def down(self, lines: int) -> Place:
        return replace(self, line=(self.line or 1) + lines)


class ReportgenError(Exception):
    """A fault in the spec, data, arguments or installation, told with its place and its mend."""

    def __init__(self, message: str, place: Place | str | None = None) -> None:
        super().__init__(f"{place}: {message}" if place else message)
        self.every_fault: tuple[str, ...] = (str(self),)


class ReportgenWarning(UserWarning):
    """Something that the author of a report should know, which did not stop it."""


def raise_all(faults: Iterable[ReportgenError], most: int = 8) -> None:
    """Raise the faults as one error, if there are any."""
    if every := tuple(dict.fromkeys(line for fault in faults for line in fault.every_fault)):
        rest = [f"... and {len(every) - most} more, which reportgen check lists."]
        error = ReportgenError("\n".join([*every[:most], *(rest if len(every) > most else ())]))
        error.every_fault = every
        raise error


def shown(path: Path) -> str:
    """A path as its owner would type it from the working folder."""
    try:
        return str(path.resolve().relative_to(Path.cwd()))
    except (ValueError, OSError):
        return str(path)


def suggestion(name: object, known: Iterable[object]) -> str:
    """A sentence that offers the nearest known name, or else lists the known names."""
    names = {str(each).lower(): str(each) for each in known}
    if close := get_close_matches(str(name).lower(), names, n=1, cutoff=0.7):
        return f'Did you mean "{names[close[0]]}"?'
    if not names:
        return "There are none to choose from."
    listed = list(names.values())
    return f"Choose from: {', '.join(listed[:24])}{', ...' if len(listed) > 24 else '.'}"
