"""Find a source's file, downloading it if it is pinned by address and checksum."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from pathlib import Path

from reportgen.cache import cache_folder
from reportgen.errors import ReportgenError, shown, suggestion
from reportgen.spec.located import beside, place_of
from reportgen.spec.sources import Source

TIMEOUT_SECONDS = 30


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def locate(source: Source) -> Path:
    """The source's file, with its checksum verified if the spec gives one."""
    stated, place = beside(source.file), place_of(source.file)
    if stated.is_file():
        if source.sha256 and (found := checksum(stated)) != source.sha256.lower():
            raise ReportgenError(
                f"{shown(stated)} is not the file that the spec pins: its sha256 is {found}. "
                'Restore the pinned file, or put this checksum in "sha256" if the change is meant.',
                place,
            )
        return stated
    if not source.sha256:
        near = [each.name for each in stated.parent.iterdir()] if stated.parent.is_dir() else []
        hint = suggestion(stated.name, near)
        mend = hint if hint.startswith("Did") else "A path is relative to the spec that states it."
        raise ReportgenError(f"there is no data file {shown(stated)}. {mend}", place)
    wanted = source.sha256.lower()
    cached = cache_folder() / "data" / wanted[:16] / stated.name
    others = []
    for copy in _copies(source, cached):
        if checksum(copy) == wanted:
            return copy
        others.append(copy)
    problem = _download(source.url, wanted, cached) if source.url else "it has no url"
    if problem is None:
        return cached
    wrong = f"\n{shown(others[0])} has that name but another checksum." if others else ""
    address = f"\nGet it from {source.url}" if source.url else ""
    raise ReportgenError(
        f'cannot get "{stated.name}": {problem}.{wrong}{address}\n'
        f"Put it in {stated.parent.resolve()}, or anywhere under the folder named by "
        f"REPORTGEN_DATA. Its sha256 must be {wanted}.",
        place,
    )


def _copies(source: Source, cached: Path) -> Iterator[Path]:
    place = place_of(source.file)
    if place and (near := place.file.parent / cached.name).is_file():
        yield near
    if root := os.environ.get("REPORTGEN_DATA"):
        yield from sorted(
            Path(folder, cached.name) for folder, _, names in os.walk(root) if cached.name in names
        )
    if cached.is_file():
        yield cached


def _download(url: str, sha256: str, target: Path) -> str | None:
    """Fetch a file into the cache, whole or not at all. Returns what went wrong, if anything."""
    import pooch

    pooch.get_logger().setLevel("ERROR")
    downloader = pooch.HTTPDownloader(timeout=TIMEOUT_SECONDS)
    try:
        pooch.retrieve(url, f"sha256:{sha256}", target.name, target.parent, downloader=downloader)
    except OSError as error:
        response = getattr(error, "response", None)
        if response is not None:
            return f"the server answered {response.status_code}"
        if error.strerror and not hasattr(error, "request"):
            return f"it could not be saved in {target.parent} ({error.strerror})"
        return "the download failed, stalled or was cut short"
    except ValueError:
        return "the file at its address has a different checksum"
    return None
