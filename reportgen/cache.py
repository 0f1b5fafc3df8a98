"""Keep slow work on disk, by its content and the software that did it.

The cache is only ever a short cut: an entry that is missing, damaged or cannot be written costs
time and nothing else.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path

KEPT_DAYS = 30
_PACKAGE = Path(__file__).parent


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("REPORTGEN_CACHE") or user_cache_path("reportgen"))


@cache
def fingerprint(sources: tuple[str, ...], libraries: tuple[str, ...]) -> str:
    """Changes with any of our files that match `sources`, and with a library's version."""
    digest = hashlib.sha256(repr([sys.version, *map(metadata.version, libraries)]).encode())
    for path in sorted(path for pattern in sources for path in _PACKAGE.glob(pattern)):
        digest.update(path.read_bytes())
    return digest.hexdigest()


@dataclass(frozen=True)
class Shelf:
    """One kind of work, done by one version of the software."""

    kind: str
    software: str

    def get(self, *content: str) -> str | None:
        path = self._path(content)
        try:
            checksum, _, kept = path.read_bytes().partition(b"\n")
        except OSError:
            return None
        if checksum.decode(errors="replace") != hashlib.sha256(kept).hexdigest():
            return None
        with contextlib.suppress(OSError):
            path.touch()
        return kept.decode()

    def put(self, value: str, *content: str) -> None:
        path, kept = self._path(content), value.encode()
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            _forget_unused(path.parent)
            with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
                file.write(hashlib.sha256(kept).hexdigest().encode() + b"\n" + kept)
            Path(file.name).replace(path)

    def _path(self, content: Iterable[str]) -> Path:
        name = hashlib.sha256(repr([self.software, *content]).encode()).hexdigest()
        return cache_folder() / "work" / self.kind / name


@cache
def _forget_unused(folder: Path) -> None:
    for path in folder.iterdir():
        if path.stat().st_mtime < time.time() - KEPT_DAYS * 86_400:
            path.unlink()
