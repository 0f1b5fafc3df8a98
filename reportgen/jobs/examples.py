"""Copy an example spec, and all that it needs, into a folder of the user's."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from reportgen.errors import ReportgenError, shown, suggestion
from reportgen.resources import EXAMPLE_DATA, STOCK_SPECS

SPEC_NAME = "report.yaml"
_PATH = re.compile(r"(?<=[\s\[{])[\w.][\w./-]*\.(?:yaml|md|csv|bib|png|svg)(?=[\s,\]}])")


def example_names() -> list[str]:
    return sorted(path.stem for path in STOCK_SPECS.glob("*.yaml"))


def copy_example(name: str, folder: Path) -> Path:
    if name not in example_names():
        raise ReportgenError(f'there is no example "{name}". {suggestion(name, example_names())}')
    files: dict[Path, bytes] = {}
    _gather(STOCK_SPECS / f"{name}.yaml", Path(SPEC_NAME), files)
    if any(path.parts[0] == "data" for path in files):
        files[Path("data/README.md")] = (EXAMPLE_DATA / "README.md").read_bytes()
    write_new(folder, files)
    return folder / SPEC_NAME


def _gather(source: Path, target: Path, files: dict[Path, bytes]) -> None:
    """The examples' data are a folder above their specs; in a copy they are a folder below."""
    files[target] = source.read_bytes()
    if source.suffix != ".yaml":
        return
    text = source.read_text(encoding="utf-8")
    for stated in _PATH.findall(text):
        if (found := (source.parent / stated).resolve()).is_file():
            root = STOCK_SPECS if found.is_relative_to(STOCK_SPECS) else EXAMPLE_DATA.parent
            if found.relative_to(root) not in files:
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
