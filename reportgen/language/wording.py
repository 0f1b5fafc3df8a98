"""Fill the sentences of a language's wording files, or an author's, with values.

A filled template is Markdown in which each value is a token. The values are kept aside, so that
a stock's name is never read as markup and a number keeps its key.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from textwrap import shorten
from typing import Any, NamedTuple

from jinja2 import Template, Undefined

from reportgen.errors import Place, ReportgenError, suggestion
from reportgen.language.numbers import DASH, Numbers, Quantity, to_significant
from reportgen.language.phrasebook import ENGLISH, Phrasebook, languages
from reportgen.language.sandbox import TEMPLATE_FAULTS, Sandbox, template_fault
from reportgen.notes import Note
from reportgen.resources import TEMPLATES
from reportgen.spec.located import place_of
from reportgen.spec.period import Period
from reportgen.spec.schema import Group, Scenario, Spec, Stock

_OPEN, _CLOSE = "\ufdd0", "\ufdd1"  # Unicode reserves these for a program's own use.
TOKEN = re.compile(f"{_OPEN}(\\d+){_CLOSE}")
_SPACED = re.compile(r" (?=[:;?!»](?![\w=]))|(?<=«) |(?<=\d) (?=%)")


class Piece(NamedTuple):
    text: str
    value: float | None = None
    unit: str | None = None
    key: str | None = None


class Filled(str):
    """Markdown whose values are already tokens."""


def in_language(spec: Spec, language: str | None = None) -> Spec:
    """The spec, to be written in a language that has wording: by default its own."""
    language = language or spec.report.language
    if language not in (known := languages(spec.report.house_folder)):
        raise ReportgenError(
            f'there is no wording in the language "{language}". {suggestion(language, known)} '
            f"To add it, put wording/{language}.yaml in the report's house_style folder.",
            place_of(language),
        )
    return spec.model_copy(update={"report": spec.report.model_copy(update={"language": language})})


def unbroken(text: str) -> str:
    """Where punctuation takes a space, as in French, a line may not break at it."""
    return _SPACED.sub("\u00a0", text)


class Wording:
    def __init__(
        self, language: str = "en", spec: Spec | None = None, house: Path | None = None
    ) -> None:
        self.language, self.spec = language, spec
        self._book = Phrasebook(language, spec.report.house_folder if spec else house)
        self._untranslated: dict[tuple[str, str], Note] = {}
        self.numbers = Numbers(language, spec.report.rounding if spec else None)
        self.pieces: list[Piece] = []
        self._templates: dict[str, Template] = {}
        self._sandbox = Sandbox(self._finalize)
        self._sandbox.filters.update(self._filters())
        self._sandbox.globals.update(
            say=self.say, year=spec and Quantity(spec.year, "year", "year")
        )

    def say(self, key: str, /, **values: Any) -> Filled:
        """The sentence `topic.name` from the wording files, filled in."""
        source = self._lookup(key)
        try:
            return self._render(source, values)
        except TEMPLATE_FAULTS as error:
            if (place := place_of(source)) and not place.file.is_relative_to(TEMPLATES):
                raise template_fault(error, place, values) from None
            raise

    def plain(self, key: str, /, **values: Any) -> str:
        return self.flatten(self.say(key, **values))

    def has(self, key: str) -> bool:
        return any(self._book.find(key, each) is not None for each in (self.language, ENGLISH))

    @property
    def untranslated(self) -> list[Note]:
        """The phrases and the author's texts that have so far been printed in another language."""
        return list(self._untranslated.values())

    def fill(self, text: str, values: Mapping[str, Any], place: Place | None = None) -> Filled:
        """An author's text, filled in. A fault in it is told with its file and line."""
        place = place_of(text) or place
        if _OPEN in text:
            raise ReportgenError("this text holds the non-character U+FDD0. Remove it.", place)
        try:
            return self._render(text, values)
        except TEMPLATE_FAULTS as error:
            raise template_fault(error, place, values) from None

    def flatten(self, filled: str) -> str:
        """Plain text, for a terminal or a figure."""
        bare = unbroken(re.sub(r"[ \t\r\n]+", " ", filled.replace("*", "")).strip())
        return TOKEN.sub(lambda match: self.pieces[int(match[1])].text, bare)

    def note(self, note: Note, stock: str | None = None) -> Filled:
        return self.say(f"notes.{note.code}", **{"stock": stock, **note.args})

    def pick(self, text: str | Mapping[str, str]) -> str:
        """An author's text in this language. Failing that, it is noted and stands as written."""
        own = self.spec.report.written_in if self.spec else self.language
        versions = {own: text} if isinstance(text, str) else text
        if self.language in versions:
            return versions[self.language]
        found = versions.get(own, next(iter(versions.values())))
        if re.search(r"[^\W\d_]", re.sub(r"\{\{.*?\}\}", "", found)):
            where, start = str(place_of(found) or ""), shorten(found, 60, placeholder="…")
            self._untranslated[where, start] = Note(
                "untranslated_text", {"where": where, "start": start, "language": self.language}
            )
        return found

    def name(self, item: str, level: str | None = None) -> str:
        """The printed name of a stock, group, species (level `all`) or scenario."""
        spec = self.spec
        if spec is None:
            return item
        pools: dict[str, Iterable[Stock | Group | Scenario]] = {
            "stock": spec.stocks,
            "group": spec.groups,
            "scenario": spec.scenarios,
        }
        for kind, pool in pools.items():
            for entry in pool if level in (None, kind) else ():
                if entry.id == item:
                    return self.pick(entry.name) if entry.name else title_case(item)
        if level in (None, "all") and self.has(key := f"terms.species.{item.lower()}"):
            return self.plain(key)
        return item if level == "all" else title_case(item)

    def token(self, piece: Piece) -> Filled:
        self.pieces.append(piece)
        return Filled(f"{_OPEN}{len(self.pieces) - 1}{_CLOSE}")

    def _lookup(self, key: str) -> str:
        if (found := self._book.find(key)) is None:
            if (found := self._book.find(key, ENGLISH)) is None:
                raise KeyError(key)
            self._untranslated["", key] = Note("untranslated_phrase", {"key": key})
        return found

    def _render(self, source: str, values: Mapping[str, Any]) -> Filled:
        if "{" not in source and "<!--" not in source:
            return Filled(source)
        if source not in self._templates:
            self._templates[source] = self._sandbox.from_string(source)
        return Filled(self._templates[source].render(values))

    def _finalize(self, value: Any) -> Any:
        if isinstance(value, Undefined | Filled):
            return value
        if isinstance(value, str):
            return value if not value or self._holds_tokens(value) else self.token(Piece(value))
        if isinstance(value, Note):
            return self.note(value)
        if isinstance(value, list | tuple):
            return self._listed(value)
        if isinstance(value, Mapping):
            raise TypeError(f"say which value is meant: {', '.join(list(value)[:24])}.")
        if isinstance(value, int) and not isinstance(value, bool):
            return self._number(value, lambda whole: str(int(whole)))
        unit = getattr(value, "unit", "number")
        return self._number(
            value,
            self._prose_forecast if unit == "forecast" else lambda v: self.numbers.by_unit(v, unit),
        )

    def _holds_tokens(self, text: str) -> bool:
        found = TOKEN.findall(text)
        return bool(found) and all(int(index) < len(self.pieces) for index in found)

    def _number(self, value: Any, show: Callable[[float], str]) -> Filled:
        if isinstance(value, Undefined):
            value._fail_with_undefined_error()
        if value is None:
            raise ValueError("this value is missing from the results. Test it with {% if %} first.")
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise TypeError(f"a {type(value).__name__} cannot be printed as a number.")
        unit, key = getattr(value, "unit", "number"), getattr(value, "key", "")
        return self.token(Piece(show(float(value)), float(value), unit, key))

    def _prose_forecast(self, value: float, signed: bool = False) -> str:
        if not 1e6 <= abs(self.numbers.rounded_forecast(value)) < 1e12:
            return self.numbers.forecast(value, signed)
        digits = 3 if self.numbers.rounding.nearest else min(self.numbers.rounding.significant, 3)
        return "+" * (signed and value > 0) + self._millions(value, digits)

    def _millions(self, value: float, digits: int) -> str:
        number = self.numbers.significant(value / 1e6, digits)
        size = float(to_significant(abs(value) / 1e6, digits))
        return self.plain("terms.millions", number=number, size=size)

    def model_key(self, family: str) -> str:
        """The phrase that describes a family's models, which a user's own family may lack."""
        return key if self.has(key := f"models.{family}") else "models.other"

    def _about(self, value: float, digits: int) -> str:
        rounded = float(to_significant(value, digits, 0 if abs(value) >= 100 else 12))
        if 1e6 <= abs(rounded) < 1e12:
            return self._millions(value, digits)
        return self.numbers.exact(rounded)

    def _words(self, value: float) -> str:
        key = f"terms.numbers.n{int(value)}"
        return (
            self.plain(key) if value == int(value) and self.has(key) else self.numbers.fixed(value)
        )

    def _listed(self, items: Iterable[Any], word: str = "and") -> Filled:
        tokens = [Filled(self._finalize(item)) for item in items]
        if len(tokens) < 2:
            return Filled("".join(tokens))
        return self.say(f"terms.{word}", most=Filled(", ".join(tokens[:-1])), last=tokens[-1])

    def _years(self, years: Iterable[int]) -> Filled:
        """Runs of years as ranges: 1950–1953 and 1960."""
        runs: list[list[int]] = []
        for year in sorted(set(map(int, years))):
            if runs and year == runs[-1][1] + 1:
                runs[-1][1] = year
            else:
                runs.append([year, year])
        return self._listed([self._span(first, last) for first, last in runs])

    def _span(self, first: float, last: float) -> Filled:
        ends = [
            self._number(year, lambda value: str(int(value)))
            for year in dict.fromkeys((first, last))
        ]
        return Filled(DASH.join(ends))

    def _what(self, what: str, stock: str | None = None) -> Filled:
        """The name of a series: the stock's own for what it measures, or the usual one."""
        kind, _, detail = what.partition(":")
        spec = self.spec
        if (
            spec
            and kind == "covariate"
            and (defined := spec.covariates.get(detail))
            and defined.name
        ):
            detail = self.pick(defined.name)
        own = next((each for each in (spec.stocks if spec else ()) if each.id == stock), None)
        if measure := getattr(own, f"{kind}_are", None):
            return self.token(Piece(self.pick(measure)))
        if not self.has(f"terms.series.{kind}"):
            return self.token(Piece(what))
        return self.say(f"terms.series.{kind}", detail=detail)

    def _capital(self, value: Any) -> Filled:
        text = str(self._finalize(value)).lstrip()
        if match := TOKEN.match(text):
            piece = self.pieces[int(match[1])]
            raised = piece._replace(text=piece.text[:1].upper() + piece.text[1:])
            return Filled(self.token(raised) + text[match.end() :])
        return Filled(text[:1].upper() + text[1:])

    def _article(self, value: Any) -> Filled:
        """English "a" or "an", by the sound of a word or number."""
        filled = Filled(self._finalize(value))
        vowel = re.match(r"(?i)[aeio](?!ne\b)|8|(11|18)(?!\d)", self.flatten(filled))
        return self.say("terms.an" if vowel else "terms.a", word=filled)

    def _elided(self, value: Any, whole: str, elided: str) -> Filled:
        """A word such as "de " before a value, or its short form "d’" before a vowel."""
        filled = self._finalize(value)
        first = unicodedata.normalize("NFD", self.flatten(filled))
        vowel = re.match(r"(?i)(?!onz|one\b)[aeiouœ]", first)
        return Filled((elided if vowel else whole) + filled)

    def _filters(self) -> dict[str, Callable[..., Any]]:
        numbers, number = self.numbers, self._number
        own = self.spec.labels.get("column", {}) if self.spec else {}
        return {
            "fish": lambda v: number(v, numbers.fixed),
            "exact": lambda v: number(v, numbers.exact),
            "forecast": lambda v, signed=False: number(
                v, lambda x: self._prose_forecast(x, signed)
            ),
            "about": lambda v, digits=3: number(v, lambda x: self._about(x, digits)),
            "decimals": lambda v, places=1: number(v, lambda x: numbers.estimate(x, places)),
            "digits": lambda v, digits=2: number(v, lambda x: numbers.significant(x, digits)),
            "percent": lambda v, places=0, signed=False: number(
                v, lambda x: numbers.percent(x, places, signed)
            ),
            "year": lambda v: number(v, lambda x: str(int(x))),
            "words": lambda v: number(v, self._words),
            "plural": lambda count, one, many: one if numbers.is_singular(count) else many,
            "merged": lambda first, second: {**first, **second},
            "listed": self._listed,
            "years": self._years,
            "to": self._span,
            "period": lambda text: vars(Period.parse(text)),
            "name": lambda item, level=None: self.token(Piece(self.name(item, level))),
            "what": self._what,
            "column": lambda name: self.fill(self.pick(own[name]), {}) if name in own else name,
            "capital": self._capital,
            "a": self._article,
            "elided": self._elided,
            "plain": lambda value: self.flatten(self._finalize(value)),
        }


def sort_key(text: str) -> tuple[str, str]:
    """Alphabetical order, in which case, accents and markup count only to break a tie."""
    bare = (each for each in unicodedata.normalize("NFKD", text) if each.isalnum() or each == " ")
    return "".join(bare).casefold(), text


def title_case(identifier: str) -> str:
    """`clear_creek` as Clear Creek. An id that is not a plain lower-case one stands as typed."""
    if not re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)*", identifier):
        return identifier
    return " ".join(word.capitalize() for word in identifier.split("_"))


def plain_note(note: Note) -> str:
    wording = Wording()
    return wording.flatten(wording.note(note))
