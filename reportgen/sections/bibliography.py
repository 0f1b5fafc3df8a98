"""Read a BibTeX or BibLaTeX file as references."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from reportgen.errors import Place, ReportgenError
from reportgen.spec.located import read_text
from reportgen.spec.publication import Reference

_ITALIC, _LOW, _HIGH = "\ufdd2", "\ufdd3", "\ufdd4"
_EMPHASIS = ("emph", "textit", "textsl")
_THESES = {"phdthesis": "PhD thesis", "mastersthesis": "Master’s thesis"}


def read_bibliography(path: Path, named_at: Place | None) -> Mapping[str, Reference]:
    return _parsed(str(read_text(path, named_at)), path)


@lru_cache(maxsize=2)
def _parsed(source: str, path: Path) -> Mapping[str, Reference]:
    from pybtex.database import parse_string
    from pybtex.exceptions import PybtexError

    # BibTeX has no comments, but people write them, and an "@" in one would begin an entry.
    source = re.sub(r"(?m)^[ \t]*%.*$", "", source)
    try:
        entries = parse_string(source, "bibtex").entries
    except PybtexError as error:
        problem = str(error.args[0]).rstrip(".")
        line = getattr(error, "lineno", None) or _last_line_of(problem.split()[-1], source)
        raise ReportgenError(
            f"this is not valid BibTeX ({problem}). Check the entry's key, commas and braces.",
            Place(path, line),
        ) from None
    return {key: _reference(entry) for key, entry in entries.items()}


def _last_line_of(word: str, source: str) -> int | None:
    found = source.rfind(word)
    return source.count("\n", 0, found) + 1 if found >= 0 else None


def _reference(entry: Any) -> Reference:
    raw = {name.lower(): value for name, value in entry.fields.items()}

    def field(*names: str) -> str:
        return _markdown(next((raw[name] for name in names if raw.get(name)), ""))

    people = entry.persons.get("author") or entry.persons.get("editor") or ()
    maker = next((raw[n] for n in ("institution", "organization", "publisher") if n in raw), "")
    authors = [_name(person) for person in people] or [_plain(maker or raw.get("title", entry.key))]
    volume, number, pages = field("volume"), field("number", "issue"), field("pages")
    where = " ".join(
        filter(
            None,
            [
                field("journal", "journaltitle", "series", "type"),
                f"{volume}({number})" if volume and number else volume or number,
            ],
        )
    )
    pages = re.sub(r"\s*-+\s*", "–", pages)
    book, edition = field("booktitle"), field("edition")
    editors = [_name(person) for person in entry.persons.get("editor", ())]
    role = "(eds.)" if len(editors) > 1 else "(ed.)"
    edited_by = f"{', '.join(editors)} {role}" if editors and "author" in entry.persons else ""
    if editors and not edited_by and "," in authors[-1]:
        authors[-1] += f" {role}"
    parts = [
        " ".join(filter(None, [_markdown(edited_by), book and f"*{book.replace('*', '')}*"])),
        _edition(edition),
        "" if "type" in raw else _THESES.get(entry.type, ""),
        ": ".join(filter(None, [where, pages])),
        ", ".join(
            filter(
                None,
                [
                    field("publisher", "institution", "school", "organization", "howpublished"),
                    field("address", "location"),
                ],
            )
        ),
        field("note"),
    ]
    doi = re.sub(r"^(https?://(dx\.)?doi\.org/|doi:)", "", raw.get("doi", "").strip())
    link = re.sub(r"[\\{}\s]", "", f"https://doi.org/{doi}" if doi else raw.get("url", ""))
    return Reference(
        authors=tuple(authors),
        year=_plain(raw.get("year") or raw.get("date", "")[:4]),
        title=field("title"),
        source=". ".join(part.rstrip(".") for part in parts if part) or None,
        link=link if re.match(r"https?://.", link) else None,
    )


def _edition(written: str) -> str:
    if written.isdecimal():
        return f"Ed. {written}"
    return written if re.search(r"(?i)\b[eé]d|^$", written) else f"{written} ed"


def _name(person: Any) -> str:
    """A surname and initials, or an organisation's name as it stands."""
    surname = _plain(" ".join([*person.prelast_names, *person.last_names]))
    given = _plain(" ".join([*person.first_names, *person.middle_names]))
    initials = "".join(
        "-".join(f"{part[0]}." for part in word.split("-") if part)
        if not (word.isupper() and word.isalpha())
        else "".join(f"{letter}." for letter in word)
        for word in re.split(r"[\s.]+(?!-)", given)
        if word
    )
    if not initials:
        return surname.replace(",", "")
    return ", ".join(filter(None, [surname, initials, _plain(" ".join(person.lineage_names))]))


def _plain(latex: str) -> str:
    return re.sub(f"[{_ITALIC}{_LOW}{_HIGH}]", "", _text(latex))


def _markdown(latex: str) -> str:
    """Italics, subscripts and superscripts are kept, and nothing else is read as markup."""
    escaped = re.sub(r"([\\*_`$\[\]<&@^~])", r"\\\1", _text(latex))
    escaped = escaped.replace(_LOW, "~").replace(_HIGH, "^")
    return re.sub(f"{_ITALIC}(\\s*)(.*?)(\\s*){_ITALIC}", r"\1*\2*\3", escaped)


def _text(latex: str) -> str:
    if re.search(r"[\\{}$~<]|--|``", latex):
        latex = re.sub(r"(?<!\\)([%&#])", r"\\\1", latex)
        latex = re.sub(r"\{\\(?:it|em|itshape)\s+", r"\\emph{", latex)
        latex = re.sub(r"</?(?:i|em)>", _ITALIC, latex)
        for sign, name, mark in (("_", "sub", _LOW), (r"\^", "super", _HIGH)):
            latex = re.sub(rf"\\text{name}script\{{(\w+)\}}", rf"{mark}\1{mark}", latex)
            parts = re.split(r"((?<!\\)\$[^$]*\$)", latex)
            script = re.compile(rf"{sign}(?:\{{(\w+)\}}|(\w))")
            parts[1::2] = [script.sub(rf"{{}}{mark}\1\2{mark}", each) for each in parts[1::2]]
            latex = "".join(parts)
        latex = _converter().latex_to_text(latex)
    return re.sub(r"[ \t\n]+", " ", latex).strip()


@lru_cache(maxsize=1)
def _converter() -> Any:
    from pylatexenc import latex2text

    known = latex2text.get_default_latex_context_db()
    italics = [latex2text.MacroTextSpec(name, f"{_ITALIC}%s{_ITALIC}") for name in _EMPHASIS]
    known.add_context_category("italics", macros=italics, prepend=True)
    return latex2text.LatexNodes2Text(latex_context=known)
