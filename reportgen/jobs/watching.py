"""The files that a report is made from, and whether any has changed.

They are polled: a report has a few dozen, and shared drives send no notice of a change.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.spec.located import beside, place_of, read_text, read_yaml

Stamps = dict[Path, tuple[int, int] | None]
"""When each file was saved, and its size. None if it is not there."""

_FILE_NAME = re.compile(r"[^\n]{1,200}\.[A-Za-z]\w{0,5}")
_IN_MARKDOWN = re.compile(r"""\]\(\s*<?([^\n<>]+?)>?\s*\)\s*\{|file=(?:"([^"]+)"|([^\s}]+))""")
_PAGES_ONLY = ("extends", "report", "sections", "edits", "references")


class Sources:
    """Found from the specs as written, so that those of a report that fails are known too."""

    def __init__(self, spec: Path) -> None:
        self.specs: list[Path] = []
        self.data: set[Path] = {spec.parent / "issued"}
        self.pages: set[Path] = set()
        self.folders: set[Path] = set()
        self._read(spec)

    def _read(self, spec: Path) -> None:
        if any(spec.resolve() == each.resolve() for each in self.specs):
            return
        self.specs.append(spec)
        try:
            values = _values(spec, stamps([spec])[spec])
        except ReportgenError:
            return
        if isinstance(base := values.get("extends"), str):
            self._read(beside(base))
        for key, value in values.items():
            self._add(value, self.pages if key in _PAGES_ONLY else self.data)
        report = values.get("report")
        if isinstance(report, dict) and isinstance(name := report.get("house_style"), str):
            self.folders.add(beside(name))

    def _add(self, value: Any, files: set[Path]) -> None:
        if isinstance(value, dict | list):
            for each in value.values() if isinstance(value, dict) else value:
                self._add(each, files)
        elif isinstance(value, str) and (place := place_of(value)):
            self.pages.update(_named_in(value, place.file.parent))
            if _FILE_NAME.fullmatch(value):
                files.add(path := beside(value))
                if path.suffix.lower() in (".md", ".markdown", ".txt"):
                    with contextlib.suppress(ReportgenError):
                        self.pages.update(_named_in(read_text(path), path.parent))

    def house(self) -> Stamps:
        return stamps(path for each in self.folders for path in (each, *each.rglob("*")))

    def inputs(self) -> Stamps:
        """Of the files that the findings depend on, besides the specs."""
        editions = (path for each in self.data if each.name == "issued" for path in each.glob("*"))
        return stamps((*self.data, *editions))

    def everything(self) -> Stamps:
        return stamps((*self.specs, *self.pages)) | self.inputs() | self.house()


@lru_cache(maxsize=16)
def _values(spec: Path, stamp: object) -> dict[str, Any]:
    return read_yaml(spec)


def _named_in(markdown: str, folder: Path) -> Iterator[Path]:
    for names in _IN_MARKDOWN.findall(markdown):
        yield folder / "".join(names).replace("%20", " ")


def stamps(paths: Iterable[Path]) -> Stamps:
    found: Stamps = {}
    for path in paths:
        try:
            status = path.stat()
            found[path] = status.st_mtime_ns, status.st_size
        except (OSError, ValueError):
            found[path] = None
    return found
