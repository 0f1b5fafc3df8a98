"""The parts of a Word file, zipped so that the same document always gives the same bytes."""

from __future__ import annotations

import hashlib
import io
import zipfile
from dataclasses import dataclass, field

from reportgen.render.word.markup import escape

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_FORMATS = "http://schemas.openxmlformats.org"
_OFFICE = f"{_FORMATS}/officeDocument/2006/relationships"
_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_PACKAGE = "application/vnd.openxmlformats-package"


@dataclass
class Package:
    _files: dict[str, bytes] = field(default_factory=dict)
    _types: dict[str, str] = field(default_factory=dict)
    _relations: dict[tuple[str, str], str] = field(default_factory=dict)

    def _relate(self, kind: str, target: str) -> str:
        return self._relations.setdefault((kind, target), f"rId{len(self._relations) + 1}")

    def part(self, kind: str, xml: str, name: str = "") -> str:
        """Each of these methods returns the id by which the document refers to the thing."""
        file = f"{name or kind}.xml"
        self._files[f"word/{file}"] = (_DECLARATION + xml).encode()
        self._types[f"/word/{file}"] = f"{_WORD}.{kind}+xml"
        return self._relate(kind, file)

    def image(self, content: bytes, kind: str) -> str:
        file = f"media/{hashlib.sha256(content).hexdigest()[:16]}.{kind}"
        self._files[f"word/{file}"] = content
        return self._relate("image", file)

    def link(self, address: str) -> str:
        return self._relate("hyperlink", address)

    def save(self, document: str, properties: str) -> bytes:
        types = self._types | {
            "/word/document.xml": f"{_WORD}.document.main+xml",
            "/docProps/core.xml": f"{_PACKAGE}.core-properties+xml",
        }
        defaults = {"rels": f"{_PACKAGE}.relationships+xml", "xml": "application/xml"}
        defaults |= {"png": "image/png", "jpeg": "image/jpeg"}
        listed = [f'<Default Extension="{e}" ContentType="{t}"/>' for e, t in defaults.items()]
        listed += (f'<Override PartName="{n}" ContentType="{t}"/>' for n, t in types.items())
        own = {name: (f"{_OFFICE}/{k}", target) for (k, target), name in self._relations.items()}
        in_notes = {n: r for n, r in own.items() if r[0].endswith(("/image", "/hyperlink"))}
        top = {
            "rId1": (f"{_OFFICE}/officeDocument", "word/document.xml"),
            "rId2": (
                f"{_FORMATS}/package/2006/relationships/metadata/core-properties",
                "docProps/core.xml",
            ),
        }
        texts = {
            "[Content_Types].xml": f'<Types xmlns="{_FORMATS}/package/2006/content-types">'
            f"{''.join(listed)}</Types>",
            "_rels/.rels": _relationships(top),
            "docProps/core.xml": properties,
            "word/document.xml": document,
            "word/_rels/document.xml.rels": _relationships(own),
            "word/_rels/footnotes.xml.rels": _relationships(in_notes),
        }
        files = {name: (_DECLARATION + text).encode() for name, text in texts.items()}
        saved = io.BytesIO()
        with zipfile.ZipFile(saved, "w") as archive:
            for name, content in (files | self._files).items():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
        return saved.getvalue()


def _relationships(relations: dict[str, tuple[str, str]]) -> str:
    entries = (
        f'<Relationship Id="{name}" Type="{kind}" Target="{escape(target)}"'
        + ' TargetMode="External"' * kind.endswith("/hyperlink")
        + "/>"
        for name, (kind, target) in relations.items()
    )
    return (
        f'<Relationships xmlns="{_FORMATS}/package/2006/relationships">'
        f"{''.join(entries)}</Relationships>"
    )
