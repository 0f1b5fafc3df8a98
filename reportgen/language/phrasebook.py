"""Find a phrase in the wording files: a house style's first, then those that reportgen ships.

A language is one file, `wording/fr.yaml`, whose keys are the topics; or a folder, `wording/fr/`,
with a file for each topic.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError, raise_all, suggestion
from reportgen.resources import TEMPLATES
from reportgen.spec.located import place_of, read_yaml

ENGLISH = "en"
OPEN_TOPICS = ("grammar.", "terms.species.", "models.", "methods.families.")
"""Where a language may have phrases that English lacks."""
EXTENSIONS: dict[str, dict[str, str]] = {}
"""The phrases that describe users' own models, by language and key."""

Phrases = Mapping[str, str]


class Phrasebook:
    def __init__(self, language: str, house: Path | None = None) -> None:
        self.language, self.house = language, house
        self._own: dict[str, Phrases] = {}

    def find(self, key: str, language: str | None = None) -> str | None:
        language = language or self.language
        if language not in self._own:
            self._own[language] = _house_phrases(self.house, language) if self.house else {}
        shipped = _shipped(language, key.partition(".")[0])
        for phrases in (self._own[language], shipped, EXTENSIONS.get(language, {})):
            if key in phrases:
                return phrases[key]
        return None


def languages(house: Path | None = None) -> list[str]:
    names = {
        path.name.removesuffix(".yaml")
        for root in filter(None, (TEMPLATES, house))
        for path in root.glob("wording/*")
    }
    return sorted(name for name in names if re.fullmatch("[a-z]{2,3}", name))


def shipped_phrases(language: str) -> dict[str, str]:
    """Every phrase that reportgen has in a language, by its key."""
    topics = (path.stem for path in _topic_files(TEMPLATES, language))
    return {key: text for topic in topics for key, text in _shipped(language, topic).items()}


def _topic_files(root: Path, language: str) -> list[Path]:
    return sorted(root.glob(f"wording/{language}/*.yaml"), key=lambda path: path.stem)


@cache
def _shipped(language: str, topic: str) -> Phrases:
    paths = [path for path in _topic_files(TEMPLATES, language) if path.stem == topic]
    return dict(_flat(read_yaml(paths[0]), topic)) if paths else {}


def _house_phrases(house: Path, language: str) -> Phrases:
    paths = [*house.glob(f"wording/{language}.yaml"), *_topic_files(house, language)]
    return _read_house(language, tuple((path, path.stat().st_mtime_ns) for path in paths))


@cache
def _read_house(language: str, stamped: tuple[tuple[Path, int], ...]) -> Phrases:
    phrases: dict[str, str] = {}
    for path, _ in stamped:
        topic = "" if path.parent.name == "wording" else path.stem
        phrases.update(_flat(read_yaml(path), topic))
    raise_all(
        ReportgenError(
            f'there is no phrase "{key}" to reword. {suggestion(key, shipped_phrases(ENGLISH))}',
            place_of(text),
        )
        for key, text in phrases.items()
        if key not in _shipped(ENGLISH, key.partition(".")[0]) and not key.startswith(OPEN_TOPICS)
    )
    return phrases


def _flat(values: Any, prefix: str) -> Iterator[tuple[str, str]]:
    for name, value in values.items():
        key = f"{prefix}.{name}" if prefix else str(name)
        if isinstance(value, Mapping):
            yield from _flat(value, key)
        elif isinstance(value, str):
            yield key, value
        else:
            raise ReportgenError(
                f'the phrase "{key}" must be text. Put it in quotes.', values.key_places[name]
            )
