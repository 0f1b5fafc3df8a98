"""A redline of the prose, which tells a rewritten sentence from one whose numbers moved."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from typing import Literal, NamedTuple

from reportgen.diff.pair import Pair
from reportgen.results.results import MATH, Passage, Run

ALIKE = 0.5
"""Sentences that share at least this part of their words are one sentence, rewritten."""
LONG_RUN = 5
_WORD = re.compile(r"\d+(?:(?:[.,]\d+)|(?:[\u00a0\u202f]\d{3}\b))*|[^\W\d]+|\s+|.", re.DOTALL)
_ABBREVIATIONS = frozenset({"al", "cf", "fig", "misc", "no", "st", "tribs", "vs"})


class Word(NamedTuple):
    """A word, space or mark as typed, or a whole value from the results."""

    text: str
    run: Run | None = None

    @property
    def is_math(self) -> bool:
        return bool(self.run and self.run.key == MATH)

    @property
    def shape(self) -> str:
        """What stays the same when a number is updated."""
        return "#" if (self.run or self.text[0].isdigit()) and not self.is_math else self.text


@dataclass(frozen=True)
class Sentence:
    words: tuple[Word, ...]
    by_author: bool
    passage: int

    @cached_property
    def bag(self) -> frozenset[tuple[str, int]]:
        """Its words in no order, each numbered so that a repeated one counts again."""
        counts = Counter(shape.lower() for shape in self.shape if shape.isalpha() or shape == "#")
        return frozenset((word, n) for word, count in counts.items() for n in range(count))

    @cached_property
    def text(self) -> str:
        return "".join(word.text for word in self.words)

    @property
    def shape(self) -> tuple[str, ...]:
        return tuple(word.shape for word in self.words)


class Stretch(NamedTuple):
    kind: Literal["same", "updated", "deleted", "inserted"]
    text: str
    was: str = ""
    is_math: bool = False


@dataclass(frozen=True)
class Match:
    """A sentence in one report or both."""

    section: str
    title: str
    old: Sentence | None
    new: Sentence | None

    @property
    def kind(self) -> Literal["same", "updated", "rewritten", "added", "removed"]:
        if not self.old or not self.new:
            return "added" if self.new else "removed"
        if self.old.text == self.new.text:
            return "same"
        return "updated" if self.old.shape == self.new.shape else "rewritten"

    def redline(self) -> Iterator[Stretch]:
        old, new = (each.words if each else () for each in (self.old, self.new))
        for alike, before, after in _word_runs(old, new):
            if alike:
                for was, now in zip(before, after, strict=True):
                    same = was.text == now.text
                    yield (
                        Stretch("same", now.text, is_math=now.is_math)
                        if same
                        else Stretch("updated", now.text, was.text)
                    )
                continue
            yield from _stretches("deleted", before)
            yield from _stretches("inserted", after)


def _stretches(kind: Literal["deleted", "inserted"], words: Sequence[Word]) -> Iterator[Stretch]:
    for is_math, run in itertools.groupby(words, lambda word: word.is_math):
        yield Stretch(kind, "".join(word.text for word in run), is_math=is_math)


def _word_runs(
    old: Sequence[Word], new: Sequence[Word]
) -> Iterator[tuple[bool, Sequence[Word], Sequence[Word]]]:
    """Stretches that are alike and that are not. A lone space does not part two changes."""
    matcher = SequenceMatcher(None, [w.shape for w in old], [w.shape for w in new], autojunk=False)
    i = j = 0
    for start, other, size in matcher.get_matching_blocks():
        if (
            size
            and (start, other) != (i, j)
            and all(w.text == " " for w in old[start : start + size])
        ):
            continue
        yield False, old[i:start], new[j:other]
        i, j = start + size, other + size
        yield True, old[start:i], new[other:j]


def matches(pair: Pair) -> list[Match]:
    """Every sentence of both reports, in the new one's order of sections."""
    old, new = _sections(pair.old.prose), _sections(pair.new.prose)
    for was, now in pair.renamed.items():
        for name in [name for name in old if name.endswith(f"-{was}")]:
            old[name.removesuffix(was) + now] = old.pop(name)
    return [
        Match(name, (new.get(name) or old[name])[0], before, after)
        for name in dict.fromkeys([*new, *old])
        for before, after in _aligned(old.get(name, ("", []))[1], new.get(name, ("", []))[1])
    ]


def _sections(prose: Sequence[Passage]) -> dict[str, tuple[str, list[Sentence]]]:
    found: dict[str, tuple[str, list[Sentence]]] = {}
    for number, passage in enumerate(prose):
        found.setdefault(passage.section, (passage.title, []))[1].extend(
            _sentences(passage, number)
        )
    return found


def _sentences(passage: Passage, number: int) -> Iterator[Sentence]:
    words = [
        word
        for run in passage.runs
        for word in (
            [Word(run.text, run)] * bool(run.text)
            if run.key is not None
            else (Word(" " if text.isspace() else text) for text in _WORD.findall(run.text))
        )
    ]
    start = 0
    for index in range(2, len(words) - 1):
        last, stop, space, following = (word.text for word in words[index - 2 : index + 2])
        shortened = last.lower() in _ABBREVIATIONS or (len(last) == 1 and last.isalpha())
        if stop in ".?!" and space == " " and not following[0].islower() and not shortened:
            yield Sentence(tuple(words[start:index]), passage.by_author, number)
            start = index + 1
    if words[start:]:
        yield Sentence(tuple(words[start:]), passage.by_author, number)


def _aligned(
    old: Sequence[Sentence], new: Sequence[Sentence]
) -> Iterator[tuple[Sentence | None, Sentence | None]]:
    """A long run of the same sentences pairs off first, so that a long section costs little.

    A short one may be a stock phrase that has moved to another passage.
    """
    texts = [each.text for each in old], [each.text for each in new]
    i = j = 0
    for start, other, size in SequenceMatcher(None, *texts, autojunk=False).get_matching_blocks():
        if size >= LONG_RUN or size == 0:
            yield from _likeliest(old[i:start], new[j:other])
            i, j = start + size, other + size
            yield from zip(old[start:i], new[other:j], strict=True)


def _likeliest(
    old: Sequence[Sentence], new: Sequence[Sentence]
) -> Iterator[tuple[Sentence | None, Sentence | None]]:
    """The pairing, in order, whose sentences are most alike in all."""
    best = [[0.0] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i, j in itertools.product(reversed(range(len(old))), reversed(range(len(new)))):
        likeness = _likeness(old[i], new[j])
        paired = likeness + best[i + 1][j + 1] if likeness >= ALIKE else 0.0
        best[i][j] = max(paired, best[i + 1][j], best[i][j + 1])
    i = j = 0
    while i < len(old) or j < len(new):
        both = i < len(old) and j < len(new)
        likeness = _likeness(old[i], new[j]) if both else 0.0
        if likeness >= ALIKE and best[i][j] == likeness + best[i + 1][j + 1]:
            yield old[i], new[j]
            i, j = i + 1, j + 1
        elif j == len(new) or (both and best[i][j] == best[i + 1][j]):
            yield old[i], None
            i += 1
        else:
            yield None, new[j]
            j += 1


def _likeness(one: Sentence, other: Sentence) -> float:
    """The share of their words that they have in common, and a little more if they are the same."""
    shared = len(one.bag & other.bag)
    return 2 * shared / (len(one.bag) + len(other.bag) or 1) + 0.1 * (one.text == other.text)
