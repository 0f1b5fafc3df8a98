"""Read an author's image file, and refuse one that could not be set."""

from __future__ import annotations

import io
import re
from pathlib import Path
from xml.etree import ElementTree

from reportgen.document.blocks import Picture
from reportgen.errors import Place, ReportgenError, shown

MAX_BYTES = 25_000_000
_PIXELS = {"": 1.0, "px": 1.0, "pt": 96 / 72, "in": 96.0, "cm": 96 / 2.54, "mm": 96 / 25.4}
_ORIENTATION = 0x0112


def read_picture(path: Path, named_at: Place | None) -> Picture:
    try:
        if not path.is_file():
            raise ValueError("does not exist. Check the path")
        if path.stat().st_size > MAX_BYTES:
            raise ValueError(f"is over {MAX_BYTES // 10**6} MB. Save it at a smaller size")
        content = path.read_bytes()
        if content.startswith((b"\x89PNG", b"\xff\xd8")):
            return _raster(content)
        if b"<svg" in content[:4000]:
            return _vector(content)
        raise ValueError("is not a PNG, JPEG or SVG picture. Save it as one of those")
    except OSError as error:
        raise ReportgenError(f"cannot read {shown(path)}: {error.strerror}.", named_at) from None
    except ValueError as error:
        raise ReportgenError(f"{shown(path)} {error}.", named_at) from None


def _raster(content: bytes) -> Picture:
    """A photograph is turned upright and into RGB here, so that every format shows the same."""
    from PIL import Image, ImageOps

    try:
        with Image.open(io.BytesIO(content)) as image:
            image.load()
            is_png, size = image.format == "PNG", image.size
            if image.mode == "CMYK" or image.getexif().get(_ORIENTATION, 1) != 1:
                upright, saved = ImageOps.exif_transpose(image), io.BytesIO()
                if is_png:
                    upright.save(saved, "PNG")
                else:
                    upright.convert("RGB").save(saved, "JPEG", quality=92)
                content, size = saved.getvalue(), upright.size
    except (OSError, SyntaxError, Image.DecompressionBombError):
        raise ValueError("is damaged, or too large to open. Save it again") from None
    return Picture(content, "png" if is_png else "jpeg", *size)


def _vector(content: bytes) -> Picture:
    try:
        root = ElementTree.fromstring(content)
    except ElementTree.ParseError as error:
        raise ValueError(f"is not valid SVG ({error}). Save it again") from None
    for element in root.iter():
        links = [value for name, value in element.attrib.items() if name.endswith("href")]
        for link in links if not element.tag.endswith("}a") else ():
            if not link.startswith(("#", "data:")):
                raise ValueError(f'links to "{link[:60]}". Embed that in it, and save it again')
    size = [_pixels(root.get(side, "")) for side in ("width", "height")]
    if not all(size):
        size = [_pixels(each) for each in re.split(r"[ ,]+", root.get("viewBox", "").strip())[2:]]
    if len(size) != 2 or not all(size):
        raise ValueError('has no size. Give its <svg> element a "viewBox"')
    return Picture(
        ElementTree.tostring(root) if _needs_recoding(content) else content, "svg", *size
    )


def _needs_recoding(content: bytes) -> bool:
    """Whether it is in some encoding other than UTF-8."""
    return content.decode("utf-8", "ignore").encode() != content


def _pixels(length: str) -> float:
    match = re.fullmatch(r"(\d+\.?\d*|\.\d+)\s*([a-z]*)", length.strip())
    return float(match[1]) * _PIXELS.get(match[2], 0.0) if match else 0.0
