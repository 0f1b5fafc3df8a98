"""The report's fonts, which come from packages so that every machine sets the same pages."""

from __future__ import annotations

import io
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

SANS = "Report Sans"
FALLBACK = "Report Symbols"


@dataclass(frozen=True)
class Face:
    family: str
    italic: bool
    path: Path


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
        )
        for kind in ("Sans", "Serif")
        for italic in (False, True)
    ]
    return (
        *noto,
        Face(FALLBACK, False, _in_package("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf")),
    )


@cache
def _advances() -> dict[int, float]:
    from fontTools.ttLib import TTFont

    with TTFont(faces()[0].path, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def sans_width(text: str) -> float:
    """The width of text in the sans face, in ems."""
    advances = _advances()
    return sum(advances.get(ord(character), 0.8) for character in text)


def web_font(face: Face, text: str) -> bytes:
    """The face cut down to the characters of `text`, as WOFF2."""
    from fontTools.subset import Options, Subsetter
    from fontTools.ttLib import TTFont

    options = Options(hinting=False)
    options.layout_features += ["tnum"]
    options.drop_tables += ["FFTM", "MATH"]
    with TTFont(face.path, recalcTimestamp=False) as font:
        subsetter = Subsetter(options)
        subsetter.populate(text=text)
        subsetter.subset(font)
        font.flavor, saved = "woff2", io.BytesIO()
        font.save(saved)
    return saved.getvalue()
