"""Build a report's sections, in the spec's order, into one settled document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.document.blocks import Block, Cover, Document, Look, Section
from reportgen.document.inlines import Inlines, plain
from reportgen.document.markdown import slug
from reportgen.document.pictures import read_picture
from reportgen.document.settle import settle
from reportgen.errors import ReportgenError, shown
from reportgen.language.wording import Wording
from reportgen.notes import Note, distinct, note
from reportgen.resources import TEMPLATES
from reportgen.results.results import Results
from reportgen.sections.context import Context
from reportgen.sections.edits import apply_edits
from reportgen.sections.references import citations, cited_works, known_works, with_references
from reportgen.sections.registry import SECTION_TYPES, SectionType
from reportgen.sections.text import TextSection
from reportgen.spec.load import unknown
from reportgen.spec.located import place_of, read_yaml
from reportgen.spec.publication import Report, SectionEntry, at_hand, expand_sections
from reportgen.spec.schema import Spec
from reportgen.spec.validate import validate

Kept = dict[tuple[str, str, str], tuple[tuple[Block, ...], list[Note]]]
"""The blocks that each section generated, with their warnings."""


@dataclass(frozen=True)
class Planned:
    """A section whose options have been checked."""

    entry: SectionEntry
    options: SectionType
    stocks: tuple[str, ...]
    scenarios: tuple[str, ...]
    inner: tuple[Planned, ...]
    optional: bool
    """One of the default sections, which is left out if it has nothing to show."""


def plan_sections(spec: Spec) -> tuple[Planned, ...]:
    entries = spec.sections
    if entries is None:
        listed = expand_sections(read_yaml(TEMPLATES / "default-sections.yaml")["sections"])
        entries = tuple(validate(SectionEntry, each) for each in listed)
    return plan(spec, entries, optional=spec.sections is None)


def plan(spec: Spec, entries: Sequence[SectionEntry], optional: bool) -> tuple[Planned, ...]:
    planned = []
    for entry in entries:
        if entry.type not in SECTION_TYPES:
            raise unknown("section type", entry.type, sorted(SECTION_TYPES), entry.place)
        keys = tuple(SectionEntry.model_fields)
        options = validate(SECTION_TYPES[entry.type], entry.options, entry.written, keys)
        scenarios = tuple(each.id for each in spec.all_scenarios)
        for name in options.scenarios or ():
            if name not in scenarios:
                raise unknown("scenario", name, scenarios, entry.place)
        stocks, inner = select_stocks(spec, options.stocks), plan(spec, entry.sections, optional)
        planned.append(
            Planned(entry, options, stocks, options.scenarios or scenarios, inner, optional)
        )
    return tuple(planned)


def select_stocks(spec: Spec, names: Sequence[str] | None) -> tuple[str, ...]:
    """The stocks that some names of stocks, groups and species stand for."""
    known = (
        spec.species | {g.id: g.stocks for g in spec.groups} | {s.id: (s.id,) for s in spec.stocks}
    )
    for name in names or ():
        if name not in known:
            raise unknown("stock", name, known)
    if names is None:
        return tuple(stock.id for stock in spec.stocks)
    return tuple(dict.fromkeys(stock for name in names for stock in known[name]))


def new_context(results: Results) -> Context:
    report = results.spec.report
    return Context(results, Wording(report.language, results.spec))


def assemble(
    results: Results, planned: Sequence[Planned], kept: Kept | None = None
) -> tuple[Document, tuple[Note, ...]]:
    """The document, and the warnings that arose in writing it.

    `kept` saves generated passages for the next call. Empty it when anything but prose changes.
    """
    context = new_context(results)
    blocks = tuple(block for each in planned for block in _build(context, each, kept))
    sections = tuple(_as_sections(apply_edits(context, blocks)))
    document = publish(context, cover(context), sections)
    return document, distinct([*context.warnings, *context.wording.untranslated])


def publish(
    context: Context, front: Cover, sections: tuple[Section, ...], style: str | None = None
) -> Document:
    report = context.spec.report
    known = known_works(context)
    cited = cited_works(known, front, sections)
    sections = with_references(context, cited, sections)
    document = Document(
        front, sections, report.language, style or report.style, report.paper, _look(report)
    )
    # Works that are not cited are listed too, so that a misspelt key can be matched with one.
    labels = dict.fromkeys(known, ("", "")) | citations(context, cited)
    return settle(document, context.wording, labels, report.numbering == "by-chapter")


def _as_sections(blocks: tuple[Block, ...]) -> Iterator[Section]:
    for block in blocks:
        assert isinstance(block, Section)
        yield block


def _build(
    outer: Context, planned: Planned, kept: Kept | None, top: bool = True
) -> Iterator[Block]:
    entry, options = planned.entry, planned.options
    title = _title(outer, entry)
    name = entry.id or (entry.type if entry.type != "text" else slug(plain(title)) or "text")
    context = replace(outer, id=name, stocks=planned.stocks, scenarios=planned.scenarios)
    if options.year not in (None, context.spec.year):
        context.warnings.append(note("carried_text", at=f"sec:{name}", year=options.year))
    blocks = [*options.opening(context), *_generated(context, planned, kept)]
    blocks += (block for each in planned.inner for block in _build(outer, each, kept, top=False))
    if not blocks and entry.type != "references":
        if planned.optional:
            return
        blocks += context.paragraphs("terms.nothing_to_show")
    role = "appendix" if entry.appendix else options.role
    if title and not options.stands_alone:
        yield Section(f"sec:{name}", title, tuple(blocks), role, place=entry.place)
    elif not top:
        yield from blocks
    elif all(isinstance(block, Section) for block in blocks):
        yield from (replace(block, role=role) for block in _as_sections(tuple(blocks)))
    else:
        raise ReportgenError(
            'give this section a "title", or begin its text with a heading.', entry.place
        )


def _generated(context: Context, planned: Planned, kept: Kept | None) -> Iterable[Block]:
    options = planned.options
    if kept is None or isinstance(options, TextSection):
        return options.blocks(context)
    if (
        key := (context.id, planned.entry.type, options.model_dump_json(exclude={"text"}))
    ) not in kept:
        before = [*context.warnings, *context.wording.untranslated]
        blocks = tuple(options.blocks(context))
        after = [*context.warnings, *context.wording.untranslated]
        kept[key] = blocks, [each for each in after if each not in before]
    context.warnings.extend(kept[key][1])
    return kept[key][0]


def _title(context: Context, entry: SectionEntry) -> Inlines:
    if entry.title is not None:
        return context.author_line(entry.title)
    key = f"titles.{entry.type}"
    return context.line(key, last_run=context.last_run_year) if context.wording.has(key) else ()


def cover(context: Context) -> Cover:
    report, pick = context.spec.report, context.wording.pick
    title = context.author_line(report.title)
    series = " ".join(filter(None, [pick(report.series or ""), report.number]))
    publisher = pick(report.publisher) if report.publisher else ""
    names = [author.name for author in report.authors]
    citation = context.author_line(report.citation) or context.line(
        "terms.citation",
        authors=names,
        title=context.filled(report.title),
        series=series,
        publisher=publisher,
    )
    return Cover(
        title,
        plain(context.author_line(report.short_title) or title),
        context.author_line(report.subtitle),
        tuple((a.name, pick(a.affiliation) if a.affiliation else "") for a in report.authors),
        publisher,
        series,
        context.author_line(report.date),
        context.author_line(report.notice),
        citation if report.citation or names or series or publisher else (),
        read_picture(logo, place_of(report.logo)) if (logo := at_hand(report.logo)) else None,
    )


def _look(report: Report) -> Look:
    fonts = []
    for use, names in report.fonts:
        for name in names:
            if (path := at_hand(name)) and not path.is_file():
                raise ReportgenError(
                    f"there is no font file {shown(path)}. Check the path.", place_of(name)
                )
            fonts += [(use, path)] if path else []
    return Look(report.house_folder, report.palette, tuple(fonts), report.draft, report.pdf_a)
