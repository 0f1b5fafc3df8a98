"""Copy an example spec, and all that it needs, into a folder of the user's."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from reportgen.errors import ReportgenError, shown, suggestion
from reportgen.resources import EXAMPLE_DATA, STOCK_SPECS

SPEC_NAME = "report.yaml"
_CREDITS = "README.md"
_FILE = re.compile(r"(?<![\w./-])[\w.][\w./-]*\.\w{2,5}(?![\w/-])")
_FOLDER = re.compile(r"""\bhouse_style: *["']?([\w./-]+)""")


def example_names() -> list[str]:
    return sorted(path.stem for path in STOCK_SPECS.glob("*.yaml"))


def copy_example(name: str, folder: Path) -> Path:
    from reportgen.jobs.schema import SCHEMA_LINE, schema_beside

    if name not in example_names():
        raise ReportgenError(f'there is no example "{name}". {suggestion(name, example_names())}')
    files: dict[Path, bytes] = {}
    _gather(STOCK_SPECS / f"{name}.yaml", Path(SPEC_NAME), files)
    files[Path(SPEC_NAME)] = f"{SCHEMA_LINE}\n".encode() + files[Path(SPEC_NAME)]
    for above in {above for path in files if path.parts[0] == "data" for above in path.parents}:
        if above.parts and (credits := EXAMPLE_DATA.parent / above / _CREDITS).is_file():
            files[above / _CREDITS] = credits.read_bytes()
    write_new(folder, files | schema_beside(folder))
    return folder / SPEC_NAME


def _gather(source: Path, target: Path, files: dict[Path, bytes]) -> None:
    """A spec or a text brings each shipped file that it names, and a house style all of its own.

    The examples' data are a folder above their specs; in a copy they are a folder below.
    """
    files[target] = source.read_bytes()
    if source.suffix not in (".yaml", ".md"):
        return
    text = source.read_text(encoding="utf-8")
    named = [source.parent / stated for stated in _FILE.findall(text)]
    named += [path for each in _FOLDER.findall(text) for path in (source.parent / each).rglob("*")]
    for found in (path.resolve() for path in named if path.is_file()):
        for shipped, root in ((STOCK_SPECS, STOCK_SPECS), (EXAMPLE_DATA, EXAMPLE_DATA.parent)):
            if found.is_relative_to(shipped) and found.relative_to(root) not in files:
                _gather(found, found.relative_to(root), files)
    files[target] = text.replace("../data/", "data/").encode()


def refuse_to_overwrite(folder: Path, names: Iterable[Path]) -> None:
    for name in names:
        if os.path.lexists(folder / name):
            raise ReportgenError(
                "this file exists, and init never overwrites. Choose another folder.",
                shown(folder / name),
            )


def write_new(folder: Path, files: Mapping[Path, bytes]) -> None:
    """Write all of the files or none, and never over one that exists."""
    refuse_to_overwrite(folder, files)
    written: list[Path] = []
    try:
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(content)
    except OSError as error:
        for path in written:
            path.unlink()
        raise ReportgenError(
            f"cannot write here ({error.strerror}). Choose another folder.", shown(folder)
        ) from None
