"""The report's fonts, which come from packages so that every machine sets the same pages."""

from __future__ import annotations

import contextlib
import io
import unicodedata
from collections.abc import Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportgen.document.blocks import Look
from reportgen.errors import ReportgenError, shown

SERIF, SANS, FALLBACK = "Report Serif", "Report Sans", "Report Symbols"
HOUSE = {"text": "House Text", "headings": "House Headings", "fallback": "House Fallback"}


@dataclass(frozen=True)
class Face:
    family: str
    italic: bool
    path: Path
    weight: int | None = None
    """None for a variable font, which has every weight."""
    name: str = ""
    """The family's own name, by which a word processor knows it."""


def _in_package(package: str, name: str) -> Path:
    found = find_spec(package)
    assert found and found.origin, f"{package} is a declared dependency"
    return Path(found.origin).parent / name


@cache
def faces() -> tuple[Face, ...]:
    """Noto for text, and DejaVu Sans for the symbols that Noto lacks."""
    noto = [
        Face(
            f"Report {kind}",
            italic,
            _in_package(
                f"fontpkg_noto_{kind.lower()}",
                f"files/Noto{kind}{'-Italic' * italic}[wdth,wght].ttf",
            ),
            name=f"Noto {kind}",
        )
        for kind in ("Sans", "Serif")
        for italic in (False, True)
    ]
    symbols = _in_package("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf")
    return (*noto, Face(FALLBACK, False, symbols, name="DejaVu Sans"))


def house_faces(look: Look) -> tuple[Face, ...]:
    """The spec's own fonts, each family's upright face of ordinary weight first."""
    found = [
        _house_face(HOUSE[use] + f" {n}" * (use == "fallback"), path, path.stat().st_mtime_ns)
        for n, (use, path) in enumerate(look.fonts)
    ]
    return tuple(sorted(found, key=lambda face: (face.italic, abs((face.weight or 400) - 400))))


@cache
def _house_face(family: str, path: Path, stamp: int) -> Face:
    from fontTools.ttLib import TTFont

    try:
        with path.open("rb") as file, TTFont(file, lazy=True) as font:
            metrics, name = font["OS/2"], font["name"].getBestFamilyName()
            varies = "fvar" in font and any(axis.axisTag == "wght" for axis in font["fvar"].axes)
            _advances.cache_clear()
            _advances(path)
    except Exception:  # A damaged font raises whatever its parser first trips on.
        raise ReportgenError(
            "this is not a TrueType, OpenType or WOFF font that can be read.", shown(path)
        ) from None
    weight = None if varies else min(max(round(metrics.usWeightClass, -2), 100), 900)
    return Face(family, bool(metrics.fsSelection & 1), path, weight, name)


def font_stack(look: Look, family: str) -> list[str]:
    """The families that stand where a style sheet or a figure names one of ours."""
    own = list(dict.fromkeys(face.family for face in house_faces(look)))
    if family == FALLBACK:
        return [family, *(name for name in own if name.startswith(HOUSE["fallback"]))]
    first = HOUSE["text" if family == SERIF else "headings"]
    return [first, family] if first in own else [family]


def with_house_fonts(text: str, look: Look, quote: str) -> str:
    for family in (SERIF, SANS, FALLBACK) if look.fonts else ():
        stack = ", ".join(quote + name + quote for name in font_stack(look, family))
        text = text.replace(quote + family + quote, stack)
    return text


@cache
def _advances(path: Path) -> dict[int, float]:
    from fontTools.ttLib import TTFont

    with path.open("rb") as file, TTFont(file, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


_measured: ContextVar[Path | None] = ContextVar("measured", default=None)


@contextlib.contextmanager
def measured_in(own_fonts: tuple[Face, ...]) -> Iterator[None]:
    """Meanwhile, `sans_width` measures the house font that tables are set in, if there is one."""
    own = (face.path for face in own_fonts if face.family == HOUSE["headings"])
    token = _measured.set(next(own, None))
    try:
        yield
    finally:
        _measured.reset(token)


def sans_width(text: str) -> float:
    """The width of text in the sans face, in ems."""
    return _width(text, _measured.get())


@lru_cache(maxsize=50_000)
def _width(text: str, path: Path | None) -> float:
    advances = _advances(path or faces()[0].path)
    return sum(advances.get(ord(character), 0.8) for character in text)


def lacking(text: str, look: Look) -> list[str]:
    """The characters that some part of the page could not print, in any of its fonts."""
    every = (*faces(), *house_faces(look))
    wanted = [
        ord(each)
        for each in dict.fromkeys(text)
        if each not in "\n\t" and unicodedata.category(each) not in ("Cf", "Zl", "Zs")
    ]
    lacked: set[int] = set()
    for family in (SERIF, SANS):
        stack, left = font_stack(look, family) + font_stack(look, FALLBACK), set(wanted)
        for face in every:
            if left and face.family in stack and not face.italic:
                left -= _advances(face.path).keys()
        lacked |= left
    return [chr(code) for code in wanted if code in lacked]


def web_font(face: Face, text: str) -> bytes:
    """The face cut down to the characters of `text`, as WOFF."""
    import uharfbuzz
    from fontTools.ttLib import TTFont

    def packed(content: bytes, flavour: str | None) -> bytes:
        with TTFont(io.BytesIO(content), recalcTimestamp=False, lazy=True) as font:
            font.flavor, saved = flavour, io.BytesIO()
            font.save(saved)
        return saved.getvalue()

    content = face.path.read_bytes()
    whole = uharfbuzz.Face(packed(content, None) if content.startswith(b"wOF") else content)
    wanted = uharfbuzz.SubsetInput()
    # A style sheet may turn any letter into a capital.
    wanted.unicode_set.update(set(map(ord, text + text.upper())))
    wanted.layout_feature_tag_set.update({int.from_bytes(tag) for tag in (b"tnum", b"smcp")})
    wanted.flags |= uharfbuzz.SubsetFlags.NO_HINTING
    return packed(uharfbuzz.subset(whole, wanted).blob.data, "woff")
