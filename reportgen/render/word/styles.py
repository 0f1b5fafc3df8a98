"""The Word file's styles: ours, with any of the same name from a house style's own Word file."""

from __future__ import annotations

import io
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from markupsafe import Markup

from reportgen.document.blocks import Document
from reportgen.errors import Place, ReportgenError
from reportgen.render import house, page
from reportgen.render.fonts import HOUSE, house_faces
from reportgen.render.word.markup import NAMESPACES, TWIPS

_MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_W = f"{{{_MAIN}}}"
_REGIONS = {"en": "en-CA", "fr": "fr-CA"}
# A reviewer's computer may well lack Noto. These two are everywhere, and have the letters of
# Indigenous names.
_FONTS = {"text": "Times New Roman", "headings": "Arial"}


def proofing_language(language: str) -> str:
    return _REGIONS.get(language, language)


def word_part(name: str, document: Document, **values: object) -> str:
    """One of the templates in word/, filled in."""
    own = {face.family: face.name for face in house_faces(document.look)}
    return (
        house.environment(None)
        .get_template(f"word/{name}.xml")
        .render(
            values,
            namespaces=Markup(NAMESPACES),
            document=document,
            fonts={use: own.get(HOUSE[use], usual) for use, usual in _FONTS.items()},
            accent=document.look.palette.accent[1:].upper(),
            language=proofing_language(document.language),
            measure=round(page.text_width(document.paper) * TWIPS),
        )
    )


def styles(document: Document) -> str:
    ours, folder = word_part("styles", document), document.look.folder
    if not folder or not (path := folder / house.WORD_STYLES).is_file():
        return ours
    ElementTree.register_namespace("w", _MAIN)
    root, theirs = ElementTree.fromstring(ours), _read_styles(path)
    by_name = {_name(style): style for style in root.iter(f"{_W}style")}
    # Word gives a style its id in the user's language, and keeps only its name the same.
    ids = {
        style.get(f"{_W}styleId"): by_name.get(_name(style), style).get(f"{_W}styleId", "")
        for style in theirs.iter(f"{_W}style")
    }
    for style in theirs.iter(f"{_W}style"):
        style.set(f"{_W}styleId", ids[style.get(f"{_W}styleId")])
        for link in (
            each for kind in ("basedOn", "next", "link") for each in style.iter(_W + kind)
        ):
            link.set(f"{_W}val", ids.get(link.get(f"{_W}val"), link.get(f"{_W}val", "")))
        old = by_name.get(_name(style))
        _keep_our_numbering(style, old)
        if old is not None:
            root.remove(old)
        root.append(style)
    return ElementTree.tostring(root, encoding="unicode")


def _name(style: ElementTree.Element) -> str:
    return next((name.get(f"{_W}val", "") for name in style.iter(f"{_W}name")), "").lower()


def _keep_our_numbering(style: ElementTree.Element, old: ElementTree.Element | None) -> None:
    """Their lists are not in this file, and cross-references count on ours."""
    for settings in style.findall(f"{_W}pPr"):
        for numbering in settings.findall(f"{_W}numPr"):
            ours = old.find(f"{_W}pPr/{_W}numPr") if old is not None else None
            if ours is None:
                settings.remove(numbering)
            else:
                numbering[:] = list(ours)


def _read_styles(path: Path) -> ElementTree.Element:
    try:
        with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as archive:
            root = ElementTree.fromstring(archive.read("word/styles.xml"))
            themes = [name for name in archive.namelist() if name.startswith("word/theme/theme")]
            theme = archive.read(themes[0]).decode() if themes else ""
    except (OSError, zipfile.BadZipFile, KeyError, ElementTree.ParseError):
        raise ReportgenError(
            "this is not a Word document. Save it from Word as a .docx file.", Place(path)
        ) from None
    fonts = dict(re.findall(r'<a:(major|minor)Font>\s*<a:latin typeface="([^"]+)"', theme))
    for element in root.iter():
        # What refers to their theme, or to a later Word's additions, would be lost here.
        element[:] = [child for child in element if child.tag.startswith(_W)]
        for name, value in list(element.attrib.items()):
            if not name.startswith(_W) or "theme" in name.lower():
                del element.attrib[name]
            if name in (f"{_W}asciiTheme", f"{_W}hAnsiTheme") and value[:5] in fonts:
                element.set(name.removesuffix("Theme"), fonts[value[:5]])
    return root
