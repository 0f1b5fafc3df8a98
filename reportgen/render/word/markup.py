"""The small pieces of WordprocessingML. Word refuses a file whose elements are out of order."""

from __future__ import annotations

import re
from xml.sax import saxutils

TWIPS = 1440
"""In an inch."""
TAB = "<w:r><w:tab/></w:r>"
NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" '
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
_RUN_ORDER = (
    "rStyle",
    "b",
    "i",
    "strike",
    "color",
    "spacing",
    "position",
    "sz",
    "u",
    "shd",
    "vertAlign",
    "lang",
)
_PARAGRAPH_ORDER = (
    "pStyle",
    "keepNext",
    "pageBreakBefore",
    "numPr",
    "tabs",
    "spacing",
    "ind",
    "jc",
    "rPr",
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def escape(text: str) -> str:
    return saxutils.escape(_NOT_IN_XML.sub("\ufffd", text), {'"': "&quot;"})


def setting(name: str, value: object = None) -> str:
    return f"<w:{name}/>" if value is None else f'<w:{name} w:val="{escape(str(value))}"/>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour.lstrip("#").upper()}"/>'


def _ordered(settings: tuple[str, ...], order: tuple[str, ...]) -> str:
    """Of two settings of one thing, the later stands."""
    named = {re.split(r"[ />]", each[3:], maxsplit=1)[0]: each for each in settings if each}
    return "".join(named[name] for name in sorted(named, key=order.index))


def raw_run(content: str, *settings: str) -> str:
    look = _ordered(settings, _RUN_ORDER)
    return f"<w:r><w:rPr>{look}</w:rPr>{content}</w:r>" if look else f"<w:r>{content}</w:r>"


def run(text: str, *settings: str) -> str:
    lines = (
        f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in re.split("[\n\u2028]", text)
    )
    return raw_run("<w:br/>".join(lines), *settings) if text else ""


def paragraph(style: str, content: str, *settings: str) -> str:
    look = _ordered((setting("pStyle", style), *settings), _PARAGRAPH_ORDER)
    return f"<w:p><w:pPr>{look}</w:pPr>{content}</w:p>"


def tabs(*stops: tuple[str, float], leader: str = "none") -> str:
    """Each stop is its alignment, and its place in inches. Dots lead only to a right stop."""
    return "<w:tabs>{}</w:tabs>".format(
        "".join(
            f'<w:tab w:val="{kind}" w:leader="{leader if kind == "right" else "none"}" '
            f'w:pos="{round(place * TWIPS)}"/>'
            for kind, place in stops
        )
    )


def field_start(code: str, *settings: str) -> str:
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {escape(code)} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(raw_run(part, *settings) for part in parts)


_END = '<w:fldChar w:fldCharType="end"/>'
FIELD_END = raw_run(_END)


def for_word_only(runs: str) -> str:
    """Runs whose content Word 2013 and later read, and other programs pass over."""
    return runs.replace("<w:r>", '<w:r><mc:AlternateContent><mc:Choice Requires="w15">').replace(
        "</w:r>", "</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>"
    )


def field(code: str, shown: str, *settings: str) -> str:
    """Text that Word works out afresh, with what it comes to now."""
    return field_start(code, *settings) + run(shown, *settings) + raw_run(_END, *settings)
