"""A comparison as a document of its own."""

from __future__ import annotations

from dataclasses import replace

from reportgen.diff.changes import Changes
from reportgen.document.blocks import Cover, Document, Section
from reportgen.document.inlines import plain, text
from reportgen.results.results import Results
from reportgen.sections.assemble import new_context, publish, select_stocks
from reportgen.sections.changes import forecasts, parts, words
from reportgen.sections.changes.sides import Sides


def changes_document(new: Results, changes: Changes, brief: bool = False) -> Document:
    """It opens no file that the spec names, so that saved results are enough."""
    kept = {name: table for name, table in new.tables.items() if not name.startswith("changes.")}
    report = new.spec.report.model_copy(update={"numbering": "continuous"})
    spec = new.spec.model_copy(update={"report": report, "references": {}})
    context = replace(
        new_context(replace(new, spec=spec, tables={**kept, **changes.tables})),
        id="changes",
        stocks=select_stocks(spec, None),
        scenarios=tuple(each.id for each in spec.all_scenarios),
    )
    sides = Sides(context)

    sections = [
        Section(context.label("sec", name), sides.line(f"titles.{name}"), listed)
        for name, blocks in (
            ("summary", forecasts.headline(sides, changes.found)),
            ("typed", words.typed_numbers(sides)),
            ("words", words.redline(sides, changes.sentences, brief)),
        )
        if (listed := tuple(blocks))
    ]
    place = len(sections) - (sections[-1].id == context.label("sec", "words"))
    sections[place:place] = parts(sides)
    title = sides.line("title")
    printed = next((each.text for each in new.prose if each.section == "cover"), spec.report.id)
    return publish(context, Cover(title, plain(title), text(printed)), tuple(sections), "memo")
