"""The redline, and the typed numbers that did not follow their results."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from reportgen.diff.words import Match
from reportgen.document.blocks import Block, ItemList, Paragraph, Section
from reportgen.document.inlines import Inline, Inlines, Math, Styled, Text, text
from reportgen.language.numbers import Quantity
from reportgen.sections.changes.sides import Sides


def typed_numbers(sides: Sides) -> Iterator[Block]:
    if not (rows := sides.context.rows("changes.typed_numbers")):
        return
    yield from sides.paragraphs("typed.intro", count=len(rows))
    items = []
    for row in rows:
        unit = "forecast" if row["what"].startswith("forecasts.") else row["unit"]
        was, now = (None if row[s] is None else Quantity(row[s], unit) for s in ("old", "new"))
        name = sides.name(row["stock"], row["level"]) if row["stock"] else None
        items.append(sides.paragraphs("typed.item", row=row, name=name, was=was, now=now))
    yield ItemList(tuple(items))


def redline(sides: Sides, sentences: Sequence[Match] | None, brief: bool) -> Iterator[Block]:
    """Every passage that changed. In brief, only the sentences that an author changed."""
    if sentences is None:
        yield from sides.paragraphs("words.not_compared")
        return
    if not (changed := [each for each in sentences if each.kind != "same"]):
        return
    counts = Counter(each.kind for each in changed)
    sections = len({each.section for each in changed})
    yield from sides.paragraphs("words.intro", counts=dict(counts), sections=sections, brief=brief)
    if brief:
        own = [each for each in changed if each.kind != "updated" and _by_author(each)]
        own.sort(key=lambda each: each.kind != "rewritten")
        lines = ((*_title(sides, each), Text(": "), *_marked(each, True)) for each in own)
        yield ItemList(tuple((Paragraph(line),) for line in lines))
        return
    same_year = sides.old["year"] == sides.new["year"]
    grouped = itertools.groupby(sentences, key=lambda each: each.section)
    for number, (_, members) in enumerate(grouped, 1):
        matches, blocks = list(members), list[Block]()
        for passage in _passages(matches):
            if any(each.kind != "same" for each in passage):
                marked = (_marked(each, same_year or _by_author(each)) for each in passage)
                content = tuple(part for each in marked for part in (*each, Text(" ")))
                blocks.append(Paragraph(content[:-1]))
        if blocks:
            label = sides.context.label("sec", "words", str(number))
            yield Section(label, _title(sides, matches[0]), tuple(blocks))


def _by_author(match: Match) -> bool:
    return any(each and each.by_author for each in (match.old, match.new))


def _passages(matches: Sequence[Match]) -> list[list[Match]]:
    """A sentence begins a passage if it does so in every report that has it."""
    passages: list[list[Match]] = []
    seen: set[tuple[int, int]] = set()
    for match in matches:
        places = {(side, each.passage) for side, each in enumerate((match.old, match.new)) if each}
        if not places & seen:
            passages.append([])
        passages[-1].append(match)
        seen |= places
    return passages


def _title(sides: Sides, match: Match) -> Inlines:
    return text(match.title) or sides.line("words.cover")


def _marked(match: Match, with_old: bool) -> Iterator[Inline]:
    for stretch in match.redline():
        was = f"{stretch.was}\u00a0→\u00a0" if stretch.was and with_old else ""
        words = Math(stretch.text) if stretch.is_math else Text(was + stretch.text)
        yield words if stretch.kind == "same" else Styled(stretch.kind, (words,))
