"""The redline, and the typed numbers that did not follow their results."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from reportgen.diff.words import Match
from reportgen.document.blocks import Block, ItemList, Paragraph, Section
from reportgen.document.inlines import Inline, Inlines, Styled, Text, text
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


def redline(sides: Sides, changed: Sequence[Match] | None, brief: bool) -> Iterator[Block]:
    """In brief, only the sentences that an author rewrote, added or removed."""
    if changed is None:
        yield from sides.paragraphs("words.not_compared")
        return
    if not changed:
        return
    counts = Counter(each.kind for each in changed)
    sections = len({each.section for each in changed})
    yield from sides.paragraphs("words.intro", counts=dict(counts), sections=sections, brief=brief)
    if brief:
        yield ItemList(
            tuple(
                (Paragraph((*_title(sides, each), Text(": "), *_marked(each))),)
                for each in changed
                if each.kind != "updated" and any(s and s.by_author for s in (each.old, each.new))
            )
        )
        return
    grouped = itertools.groupby(changed, key=lambda each: each.section)
    for number, (_, members) in enumerate(grouped, 1):
        blocks: list[Block] = []
        matches = list(members)
        for updated, run in itertools.groupby(matches, key=lambda each: each.kind == "updated"):
            content = tuple(part for each in run for part in (*_marked(each), Text(" ")))
            blocks.append(Paragraph(content[:-1], role="quote" if updated else "body"))
        label = sides.context.label("sec", "words", str(number))
        yield Section(label, _title(sides, matches[0]), tuple(blocks))


def _title(sides: Sides, match: Match) -> Inlines:
    return text(match.title) or sides.line("words.cover")


def _marked(match: Match) -> Iterator[Inline]:
    for stretch in match.redline():
        if stretch.kind == "same":
            yield Text(stretch.text)
        else:
            shown = f"{stretch.was}\u00a0→\u00a0{stretch.text}" if stretch.was else stretch.text
            yield Styled(stretch.kind, text(shown))
