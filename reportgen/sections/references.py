"""Author-year citations, and the list of the works cited."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from string import ascii_lowercase

from reportgen.document.blocks import Block, Cover, Figure, Paragraph, Section, Table, walk
from reportgen.document.inlines import Inlines, Ref, leaves
from reportgen.document.markdown import Reader
from reportgen.language.wording import Filled
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section

_LABEL = "sec:references"


@section("references")
class References(SectionType):
    """Marks where the list goes. It is filled once every other section has cited its works."""

    role = "back"

    def blocks(self, context: Context) -> Iterable[Block]:
        return ()


def citations(context: Context) -> dict[str, tuple[str, str]]:
    """Works that would be cited alike are told apart as 1997a and 1997b."""
    alike = defaultdict(list)
    for key, work in sorted(context.spec.references.items(), key=lambda item: item[1].title):
        surnames = [author.partition(",")[0] for author in work.authors]
        alike[context.plain("terms.cite.who", names=surnames), work.year].append(key)
    return {
        f"ref:{key}": (who, year + (letter if len(keys) > 1 else ""))
        for (who, year), keys in alike.items()
        for key, letter in zip(keys, ascii_lowercase, strict=False)
    }


def with_references(
    context: Context, cover: Cover, sections: tuple[Section, ...]
) -> tuple[Section, ...]:
    """The list goes where the spec put it, else after the body. With no citation there is none."""
    lines = [cover.notice, cover.citation, *_lines(sections)]
    cited = {leaf.target for line in lines for leaf in leaves(line) if isinstance(leaf, Ref)}
    labels = {key: label for key, label in citations(context).items() if key in cited}
    works = {key: context.spec.references[key.removeprefix("ref:")] for key in labels}
    entries = []
    for key in sorted(works, key=lambda k: (" ".join(works[k].authors).casefold(), labels[k][1])):
        work = works[key]
        filled = context.wording.say(
            "terms.cite.entry",
            authors=list(work.authors),
            when=labels[key][1],
            title=Filled(work.title.rstrip(".")),
            source=Filled((work.source or "").rstrip(".")),
        )
        entries.append(
            Paragraph(Reader(context.wording.pieces).inlines(filled), role="reference", id=key)
        )
    place = next((n for n, each in enumerate(sections) if each.id == _LABEL), None)
    if place is None:
        place = next(
            (n for n, s in enumerate(sections) if s.role in ("appendix", "back")), len(sections)
        )
        listing, rest = (
            Section(_LABEL, context.line("titles.references"), (), "back"),
            sections[place:],
        )
    else:
        listing, rest = sections[place], sections[place + 1 :]
    listing = replace(listing, blocks=(*listing.blocks, *entries))
    return (*sections[:place], *([listing] if listing.blocks else []), *rest)


def _lines(sections: tuple[Section, ...]) -> Iterator[Inlines]:
    for block in walk(sections):
        if isinstance(block, Paragraph):
            yield block.content
        elif isinstance(block, Section):
            yield block.title
        elif isinstance(block, Table | Figure):
            yield from (block.caption, *block.by_author)
        if isinstance(block, Table):
            yield from (note for row in block.rows for cell in row.cells for note in cell.notes)
