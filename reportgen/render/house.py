"""Templates and style sheets: those of a house style's folder first, then reportgen's own."""

from __future__ import annotations

import contextlib
import re
import traceback
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateNotFound

from reportgen.document.blocks import Look
from reportgen.errors import Place, ReportgenError, suggestion
from reportgen.language.sandbox import TEMPLATE_FAULTS, Guarded
from reportgen.render.fonts import with_house_fonts
from reportgen.resources import TEMPLATES
from reportgen.spec.located import read_text
from reportgen.spec.publication import Palette

KINDS = {
    ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml",
    ".ttf": "font/ttf", ".otf": "font/otf", ".woff": "font/woff", ".woff2": "font/woff2",
}  # fmt: skip
WORD_STYLES = "word/styles.docx"
_URL = re.compile(r"""/\*.*?\*/|@import|url\(\s*(["']?)(?!data:|#)(.+?)\1\s*\)""", re.DOTALL)

Asset = Callable[[str, bytes], str]
"""Given a file's type and content, the address at which the page will find it."""


@cache
def environment(folder: Path | None) -> Guarded:
    """A house template reaches the one that it replaces as `builtin/html/cover.html`."""
    builtin = FileSystemLoader(TEMPLATES)
    own = [FileSystemLoader(folder)] if folder else []
    return Guarded(
        loader=ChoiceLoader([*own, builtin, PrefixLoader({"builtin": builtin})]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def check_folder(folder: Path | None) -> None:
    """A misnamed file would change nothing, and its author would be left to wonder why."""
    if folder is None:
        return
    builtin = [path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.glob("html/*")]
    builtin += [f"css/{path.name}" for path in TEMPLATES.glob("css/*")] + [WORD_STYLES]
    included = "".join(read_text(path) for path in folder.glob("html/*.html"))
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        if re.search(r"(^|/)(\.|~\$)", name) or name in builtin or name in included:
            continue
        if path.suffix in (".html", ".css", ".docx", ".dotx", ".yaml") and not re.fullmatch(
            r"css/[^/]+\.css|wording/[a-z]{2,3}(/[^/]+)?\.yaml", name
        ):
            known = [*builtin, "css/house.css", "wording/en.yaml", "wording/fr.yaml"]
            raise ReportgenError(
                f"a house style has no use for this file. {suggestion(name, known)}", Place(path)
            )


@contextlib.contextmanager
def faults_placed(folder: Path | None) -> Iterator[None]:
    """A fault in a house template is its author's, and is told with its file and line."""
    try:
        yield
    except TEMPLATE_FAULTS as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [f for f in frames if folder and Path(f.filename).is_relative_to(folder)]
        if not folder or not (own or any(folder.glob("html/*"))):
            raise
        missing = f"there is no template {error}" if isinstance(error, TemplateNotFound) else ""
        raise ReportgenError(
            f"in this template, {missing or str(error).splitlines()[0].rstrip('.')}.",
            Place(Path(own[-1].filename), own[-1].lineno) if own else Place(folder / "html"),
        ) from None


def style_sheets(look: Look, names: list[str], asset: Asset) -> str:
    """The sheets named, each the house's if it has one, and then the house's other sheets."""
    own = {path.stem: path for path in sorted(look.folder.glob("css/*.css"))} if look.folder else {}
    added = [name for name in own if not (TEMPLATES / "css" / f"{name}.css").is_file()]
    sheets = [
        _house_sheet(own[name], look, asset)
        if name in own
        else (TEMPLATES / "css" / f"{name}.css").read_text("utf-8")
        for name in (*names, *added)
    ]
    return with_house_fonts(recoloured("\n".join(sheets), look.palette), look, '"')


def recoloured(text: str, palette: Palette) -> str:
    """Style sheets are written in the default palette."""
    changes = {default: getattr(palette, name) for name, default in Palette()}
    return re.sub("|".join(changes), lambda match: changes[match[0]], text)


def _house_sheet(path: Path, look: Look, asset: Asset) -> str:
    text = read_text(path)

    def embedded(match: re.Match[str]) -> str:
        place = Place(path, text.count("\n", 0, match.start()) + 1)
        if match[0] == "@import":
            raise ReportgenError("every sheet in css/ is used. Remove this @import.", place)
        if not match[2]:
            return ""
        return f'url("{asset(*house_file(look, path.parent / match[2], match[2], place))}")'

    return _URL.sub(embedded, text)


def house_file(look: Look, path: Path, name: str, place: Place | None = None) -> tuple[str, bytes]:
    """The type and content of a picture or font. A report loads nothing from anywhere else."""
    kind = KINDS.get(path.suffix.lower())
    inside = look.folder and path.resolve().is_relative_to(look.folder.resolve())
    if not kind or not inside or not path.is_file():
        raise ReportgenError(
            f'"{name}" is not a picture or font in the house style\'s folder. Put it there.', place
        )
    return kind, path.read_bytes()
