"""MathML to Word's own equations, for the constructs that carry over exactly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, fromstring

from reportgen.render.word.markup import escape

_ACCENTS = {
    "^": "\u0302", "\u0302": "\u0302", "~": "\u0303", "\u0303": "\u0303", "¯": "\u0305",
    "˙": "\u0307", "¨": "\u0308", "→": "\u20d7",
}  # fmt: skip
_BIG = set("∑∏∫")
_RELATIONS = set("=<>≤≥≈~∼+−")
_SCRIPTS = {"msub": "sub", "msup": "sup", "msubsup": "sub sup"}
_LIMITS = _SCRIPTS | {"munder": "sub", "mover": "sup", "munderover": "sub sup"}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Unsupported(Exception):
    """The equation must be set as a picture."""


def word_equation(mathml: str) -> str:
    return f"<m:oMath>{_node(fromstring(mathml))}</m:oMath>"


def _wrap(name: str, *content: str) -> str:
    return f"<m:{name}>{''.join(content)}</m:{name}>"


def _value(name: str, value: str) -> str:
    return f'<m:{name} m:val="{escape(value)}"/>'


def _text(text: str, look: str = "") -> str:
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    words = f'<m:t xml:space="preserve">{escape(text)}</m:t>'
    return _wrap("r", look and _wrap("rPr", look), font, words) if text else ""


def _token(node: Element) -> str:
    text, variant = node.text or "", node.get("mathvariant")
    if variant not in (None, "normal") or any(ord(each) > 0xFFFF for each in text):
        raise Unsupported
    upright = text.isalpha() and (variant == "normal" or len(text) > 1)
    if node.tag == "mtext" or upright or text in "()[]{}|":
        return _text(text, "<m:nor/>")
    return _text(text.replace("~", "∼"))


def _node(node: Element) -> str:
    tag, parts = node.tag, list(node)
    if tag in ("mi", "mn", "mo", "mtext"):
        return _token(node)
    if tag == "mspace":
        width = node.get("width", "")
        return _text("\u2003" if width[:1] in "12" else "\u2009" * (width[:1] == "0"), "<m:nor/>")
    if tag in ("mrow", "math", "mtd"):
        if len(parts) > 1 and parts[0].get("fence") and parts[-1].get("fence"):
            return _fenced(parts[0].text, parts[1:-1], parts[-1].text)
        if parts and all(p.tag == "mi" and p.get("mathvariant") == "normal" for p in parts):
            return _text("".join(p.text or "" for p in parts), "<m:nor/>")  # \mathrm{MSE}
        return "".join(_row(parts))
    if tag == "mfrac" and "linethickness" not in node.attrib:
        return _wrap("f", _wrap("num", _node(parts[0])), _wrap("den", _node(parts[1])))
    if tag == "msqrt":
        hidden = _wrap("radPr", _value("degHide", "1"))
        return _wrap("rad", hidden, "<m:deg/>", _wrap("e", *_row(parts)))
    if tag == "mroot":
        return _wrap("rad", _wrap("deg", _node(parts[1])), _wrap("e", _node(parts[0])))
    if tag in _SCRIPTS:
        return _scripted(node, _node(parts[0]))
    if tag == "mover" and (accent := _ACCENTS.get(parts[1].text or "")):
        return _wrap("acc", _wrap("accPr", _value("chr", accent)), _wrap("e", _node(parts[0])))
    if tag == "mover" and parts[1].text == "―":
        return _wrap("bar", _wrap("barPr", _value("pos", "top")), _wrap("e", _node(parts[0])))
    raise Unsupported


def _fenced(opening: str | None, inner: Sequence[Element], closing: str | None) -> str:
    ends = _wrap("dPr", _value("begChr", opening or ""), _value("endChr", closing or ""))
    return _wrap("d", ends, _wrap("e", *_row(inner)))


def _row(parts: Sequence[Element]) -> Iterator[str]:
    """Word holds a pair of brackets, or a sum and what it sums, as one thing."""
    index = 0
    while index < len(parts):
        part, index = parts[index], index + 1
        sign = (part[0] if part.tag in _LIMITS else part).text or ""
        if part.tag == "mo" and sign in _CLOSERS and (end := _closer(parts, index, sign)):
            closer = parts[end]
            whole = _fenced(sign, parts[index:end], _CLOSERS[sign])
            yield whole if closer.tag == "mo" else _scripted(closer, whole)
            index = end + 1
        elif sign in _BIG:
            end = _term_end(parts, index)
            yield _big(part, sign, "".join(_row(parts[index:end])))
            index = end
        elif _is_word(part) and index < len(parts) and parts[index].tag != "mo":
            name = _wrap("fName", _text(part.text or "", _value("sty", "p")))
            yield _wrap("func", name, _wrap("e", _node(parts[index])))
            index += 1
        else:
            yield _node(part)


def _is_word(node: Element) -> bool:
    """Such as ln, which is set upright before its argument."""
    return node.tag in ("mi", "mo") and len(node.text or "") > 1


def _sign(node: Element) -> str:
    """An operator, or one that bears a script, as the last bracket of (x)² does."""
    own = node[0] if node.tag in _SCRIPTS else node
    return own.text or "" if own.tag == "mo" else ""


def _closer(parts: Sequence[Element], start: int, opening: str) -> int | None:
    depth = 1
    for index in range(start, len(parts)):
        depth += {opening: 1, _CLOSERS[opening]: -1}.get(_sign(parts[index]), 0)
        if not depth:
            return index
    return None


def _term_end(parts: Sequence[Element], start: int) -> int:
    depth = 0
    for index in range(start, len(parts)):
        sign = _sign(parts[index])
        depth += (sign in _CLOSERS) - (sign in _CLOSERS.values())
        if not depth and sign in _RELATIONS and index > start:
            return index
    return len(parts)


def _scripted(node: Element, base: str) -> str:
    names = _SCRIPTS[node.tag].split()
    scripts = (_wrap(name, _node(part)) for name, part in zip(names, node[1:], strict=True))
    return _wrap("s" + "".join(map(str.title, names)), _wrap("e", base), *scripts)


def _big(node: Element, sign: str, term: str) -> str:
    limits = dict(zip(_LIMITS.get(node.tag, "").split(), map(_node, node[1:]), strict=True))
    look = [_value("chr", sign), _value("limLoc", "subSup" if sign == "∫" else "undOvr")]
    look += (_value(f"{name}Hide", "1") for name in ("sub", "sup") if name not in limits)
    ends = (_wrap(name, limits.get(name, "")) for name in ("sub", "sup"))
    return _wrap("nary", _wrap("naryPr", *look), *ends, _wrap("e", term))
