"""Author-year citations, and the list of the works cited."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

from reportgen.document.blocks import Block, Cover, Paragraph, Section, lines_of, walk
from reportgen.document.inlines import Ref, Styled, Text, leaves
from reportgen.document.markdown import Reader
from reportgen.document.settle import letters
from reportgen.errors import ReportgenError
from reportgen.language.wording import Filled, sort_key
from reportgen.sections.bibliography import read_bibliography
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.spec.located import place_of
from reportgen.spec.publication import Reference, at_hand

_LABEL = "sec:references"
_OTHERS = "others"
"""BibTeX's way to cut a list of authors short."""


@section("references")
class References(SectionType):
    """Marks where the list goes. It is filled once every other section has cited its works."""

    role = "back"

    def blocks(self, context: Context) -> Iterable[Block]:
        return ()


def known_works(context: Context) -> dict[str, Reference]:
    """The spec's references, and those of its bibliography, by `ref:key`."""
    works, name = dict(context.spec.references), context.spec.report.bibliography
    if path := at_hand(name):
        for key, work in read_bibliography(path, place_of(name)).items():
            if key in works:
                raise ReportgenError(
                    f'"{key}" is in {path.name} too. Keep one of the two.', works[key].place
                )
            works[key] = work
    return {f"ref:{key}": work for key, work in works.items()}


def cited_works(
    works: Mapping[str, Reference], cover: Cover, sections: tuple[Section, ...]
) -> dict[str, Reference]:
    lines = [cover.title, cover.subtitle, cover.notice, cover.citation]
    lines += (line for block in walk(sections) for line in lines_of(block))
    cited = {leaf.target for line in lines for leaf in leaves(line) if isinstance(leaf, Ref)}
    return {key: work for key, work in works.items() if key in cited}


def citations(context: Context, works: Mapping[str, Reference]) -> dict[str, tuple[str, str]]:
    """Works that would be cited alike are told apart as 1997a and 1997b."""
    alike = defaultdict(list)
    for key, work in sorted(works.items(), key=lambda item: sort_key(item[1].title)):
        surnames = [author.partition(",")[0] for author in work.authors]
        surnames += [_OTHERS] * (surnames[-1] == _OTHERS)
        year = work.year or context.plain("terms.cite.undated")
        alike[context.plain("terms.cite.who", names=surnames), year].append(key)
    return {
        key: (who, year + (letters(index) if len(keys) > 1 else ""))
        for (who, year), keys in alike.items()
        for index, key in enumerate(keys)
    }


def _authors(work: Reference) -> list[str]:
    if work.authors[-1] != _OTHERS:
        return list(work.authors)
    return [", ".join([*work.authors[:-1], "et al."])]


def with_references(
    context: Context, works: Mapping[str, Reference], sections: tuple[Section, ...]
) -> tuple[Section, ...]:
    """The list goes where the spec put it, else after the body. With no citation there is none."""
    labels, entries = citations(context, works), []
    for key in sorted(works, key=lambda k: (sort_key(" ".join(works[k].authors)), labels[k][1])):
        work = works[key]
        filled = context.wording.say(
            "terms.cite.entry",
            authors=_authors(work),
            when=labels[key][1],
            title=Filled(work.title.rstrip(".")),
            source=Filled((work.source or "").rstrip(".")),
        )
        line = Reader(context.wording.pieces).inlines(re.sub(r"(?<=[?!])\.", "", filled))
        if work.link:
            line += (Text(" "), Styled("link", (Text(work.link),), work.link))
        entries.append(Paragraph(line, role="reference", id=key))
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
