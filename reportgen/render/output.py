"""Put a set of files in a folder, whole or not at all, replacing only files that we wrote."""

from __future__ import annotations

import contextlib
import hashlib
import json
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from reportgen.errors import ReportgenError, shown

MANIFEST = "manifest.json"
EDITION_FILE = "edition.json"
_WORK = ".reportgen-work"
_WAIT_SECONDS = 60
Keep = Callable[[str], bool]


def write_output(
    folder: Path, job: str, files: Mapping[str, bytes], keep: Keep = lambda name: False
) -> list[str]:
    """Replace what `job` last wrote, but for what to `keep`, and name what was removed.

    Nobody else's file is touched.
    """
    try:
        _refuse_edition(folder.resolve())
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder):
            _roll_back(folder)
            return _replace(folder, job, files, keep)
    except OSError as error:
        raise ReportgenError(
            f"cannot write here ({error.strerror}). Any earlier output is as it was. Close its "
            "files in other programs, free some space, or choose another folder with --out.",
            shown(folder),
        ) from None


def _refuse_edition(folder: Path) -> None:
    for above in (folder, *folder.parents):
        if (above / EDITION_FILE).is_file() and (above / "results.json").is_file():
            raise ReportgenError(
                "this is an issued edition, which is never altered. Choose another folder.",
                shown(above),
            )


@contextlib.contextmanager
def _locked(folder: Path) -> Iterator[None]:
    name = hashlib.sha256(bytes(folder.resolve())).hexdigest()[:24]
    try:
        with FileLock(
            Path(tempfile.gettempdir(), f"reportgen-{name}.lock"), _WAIT_SECONDS, mode=0o666
        ):
            yield
    except Timeout:
        raise ReportgenError(
            "another build is writing here. Let it finish.", shown(folder)
        ) from None


def _read_manifest(folder: Path) -> dict[str, list[str]]:
    path = folder / MANIFEST
    if not path.exists():
        return {}
    try:
        jobs = {
            str(job): list(names)
            for job, names in json.loads(path.read_bytes())["reportgen"].items()
        }
        if all(_is_inside(name) for names in jobs.values() for name in names):
            return jobs
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise ReportgenError(
        "this is not reportgen's list of its files. Move it, or choose another folder.", shown(path)
    )


def _is_inside(name: str) -> bool:
    path = PurePosixPath(name)
    return (
        bool(path.parts)
        and not path.is_absolute()
        and ".." not in path.parts
        and not {"\\", ":"} & set(name)
    )


def _replace(folder: Path, job: str, files: Mapping[str, bytes], keep: Keep) -> list[str]:
    jobs = _read_manifest(folder)
    ours = {name for names in jobs.values() for name in names}
    for name in files:
        if name not in ours and (folder / name).exists():
            raise ReportgenError(
                "reportgen did not write this file, and will not replace it. "
                "Move it, or choose another folder.",
                shown(folder / name),
            )
    stale = [name for name in jobs.get(job, ()) if name not in files and not keep(name)]
    removed = [name for name in stale if (folder / name).is_file()]
    listed = sorted({*jobs.get(job, ()), *files} - set(stale))
    listing = json.dumps({"reportgen": {**jobs, job: listed}}, indent=1, ensure_ascii=False)
    new = {**files, MANIFEST: f"{listing}\n".encode()}
    _swap(folder, {name: each for name, each in new.items() if differs(folder / name, each)}, stale)
    return removed


def differs(path: Path, content: bytes) -> bool:
    """A file that would not change is left alone, so it may stay open in another program."""
    try:
        return path.read_bytes() != content
    except OSError:
        return True


def _swap(folder: Path, new: Mapping[str, bytes], stale: Sequence[str]) -> None:
    """Stage the new files and copy the old, then rename under a journal that can undo it."""
    work = folder / _WORK
    try:
        work.mkdir(exist_ok=True)
        for name, content in new.items():
            _with_parent(work / "new" / name).write_bytes(content)
        touched = {name: (folder / name).is_file() for name in (*stale, *new)}
        for name in filter(touched.get, touched):
            shutil.copy2(folder / name, _with_parent(work / "old" / name))
        (work / "journal.part").write_text(json.dumps(touched))
        (work / "journal.part").replace(work / "journal")
        for name in new:
            (work / "new" / name).replace(_with_parent(folder / name))
        for name in filter(touched.get, stale):
            (folder / name).unlink()
        (work / "journal").unlink()
    finally:
        _roll_back(folder)


def _roll_back(folder: Path) -> None:
    """Undo a swap that did not finish, in this run or in one that was killed."""
    work = folder / _WORK
    if (journal := work / "journal").is_file():
        for name, existed in json.loads(journal.read_text()).items():
            if not _is_inside(name):
                continue
            old, path = work / "old" / name, folder / name
            if old.is_file() and differs(path, old.read_bytes()):
                old.replace(path)
            elif not existed and path.is_file():
                path.unlink()
        journal.unlink()
    shutil.rmtree(work, ignore_errors=True)


def _with_parent(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
