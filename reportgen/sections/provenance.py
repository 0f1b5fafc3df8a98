"""The last page: data files with checksums, exclusions, corrections, warnings and the software."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Cell, ItemList, Paragraph, Row, Section, Table
from reportgen.document.inlines import LINE_BREAK, Inlines, Text, text
from reportgen.notes import Note
from reportgen.sections.context import Context
from reportgen.sections.registry import SectionType, section
from reportgen.spec.ages import total_age

_SET_ASIDE = ("derived_differs", "rates_excluded", "rates_not_used", "cohort_incomplete")


@section("provenance")
class Provenance(SectionType):
    role = "back"

    def blocks(self, context: Context) -> Iterable[Block]:
        tables = [_files(context), *_amended(context)]
        refs = [context.ref(table.id) for table in tables]
        noted = any(row["note"].code in _SET_ASIDE for row in context.rows("notes"))
        yield from context.paragraphs(
            "provenance.intro", version=context.results.software, refs=refs, noted=noted
        )
        yield from tables
        for name, warning in (("warnings", True), ("remarks", False)):
            if items := tuple((Paragraph(line),) for line in _notes(context, warning)):
                yield Section(
                    context.label("sec", name),
                    context.line(f"provenance.{name}"),
                    (ItemList(items),),
                )


def _files(context: Context) -> Table:
    credits = {source.name: source.credit for source in context.spec.data}
    rows = []
    for row in context.rows("files"):
        credit = context.author_line(credits.get(row["source"]))
        halves = (Text(row["sha256"][:32]), LINE_BREAK, Text(row["sha256"][32:]))
        rows.append(
            Row(
                (context.cell(row["name"], notes=(credit,) if credit else ()), Cell(halves)),
                row["source"],
            )
        )
    columns = (context.column("file", numeric=False), context.column("checksum"))
    return Table(
        context.label("tbl", "files"), context.line("provenance.files"), columns, tuple(rows)
    )


def _amended(context: Context) -> Iterator[Table]:
    """What the sources themselves exclude or mark as preliminary, then the spec's corrections."""
    years: dict[tuple[str, str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row in context.results["data"].rows:
        if row["status"] and row["reason"] not in ("code:correction", "code:from_ages"):
            date = row["year"] + (total_age(row["age"]) if row["age"] else 0)
            years[row["status"], row["variable"], row["reason"].rstrip(". ")][row["stock"]].append(
                date
            )
    rows = []
    for (status, variable, reason), by_stock in sorted(years.items()):
        alike: dict[tuple[int, ...], list[str]] = defaultdict(list)
        for stock, dates in by_stock.items():
            alike[tuple(sorted(set(dates)))].append(stock)
        words = (
            context.line(f"provenance.reasons.{reason[5:]}")
            if reason.startswith("code:")
            else source_reason(context, reason)
        )
        for span, stocks in alike.items():
            what = context.line("provenance.what", status=status, variable=variable, years=span)
            names = context.line("provenance.stocks", stocks=stocks)
            rows.append(
                Row(
                    (Cell(names), Cell(what), Cell(words or context.line("provenance.no_reason"))),
                    stocks[0],
                )
            )
    columns = tuple(context.column(name, numeric=False) for name in ("stock", "values", "reason"))
    if rows:
        yield Table(
            context.label("tbl", "exclusions"),
            context.line("provenance.exclusions"),
            columns,
            tuple(rows),
        )
    corrections = [
        Row(
            (
                context.cell(context.name(each.stock) if each.stock else None),
                Cell(context.line("provenance.correction", c=each.model_dump(mode="json"))),
                Cell(context.author_line(each.reason)),
            ),
            each.stock or "",
        )
        for each in context.spec.corrections
    ]
    if corrections:
        yield Table(
            context.label("tbl", "corrections"),
            context.line("provenance.corrections"),
            columns,
            tuple(corrections),
        )


def source_reason(context: Context, written: str) -> Inlines:
    """A data file's own comment, or the spec's label for the longest phrase that it contains."""
    labels = context.spec.labels.get("reason", {})
    phrases = [each for each in labels if each.casefold() in written.casefold()]
    own = labels[max(phrases, key=len)] if phrases else {}
    if isinstance(own, str) or context.wording.language in own:
        return context.author_line(own)
    return text(context.wording.pick(written))


def _notes(context: Context, warning: bool) -> Iterator[Inlines]:
    """A sentence that holds for several stocks is given once, after their names."""
    stocks: dict[tuple[str, str], list[str]] = defaultdict(list)
    first: dict[tuple[str, str], tuple[Note, str | None]] = {}
    for row in context.rows("notes", warning=warning):
        stock = row["stock"] or None
        key = (row["scenario"], context.wording.flatten(context.wording.note(row["note"], stock)))
        first.setdefault(key, (row["note"], stock))
        stocks[key] += [stock] if stock and stock not in stocks[key] else []
    for key, (each, stock) in first.items():
        sentence = context.wording.note(each, stock)
        yield context.line("notes.placed", stocks=stocks[key], scenario=key[0], sentence=sentence)
