"""Put authors' own words into generated passages, captions and tables."""

from __future__ import annotations

from dataclasses import replace

from reportgen.document.blocks import Block, Figure, Paragraph, Section, Table, map_blocks, walk
from reportgen.document.inlines import Inlines, text
from reportgen.errors import ReportgenError
from reportgen.notes import note
from reportgen.sections.context import Context
from reportgen.spec.load import unknown
from reportgen.spec.publication import Edit


def apply_edits(context: Context, blocks: tuple[Block, ...]) -> tuple[Block, ...]:
    labels = [block.id for block in walk(blocks) if isinstance(block, Section | Table | Figure)]
    for edit in context.spec.edits:
        if edit.at not in labels:
            raise unknown("section, table or figure", edit.at, labels, edit.place)
        if edit.year != context.spec.year:
            context.warnings.append(note("carried_text", at=str(edit.at), year=edit.year))

    def edited(block: Block) -> Block:
        for edit in context.spec.edits:
            if isinstance(block, Section | Table | Figure) and block.id == edit.at:
                block = _apply(context, edit, block)
        return block

    return map_blocks(blocks, edited)


def _apply(context: Context, edit: Edit, block: Section | Table | Figure) -> Block:
    if edit.note is not None:
        if not isinstance(block, Table):
            raise ReportgenError('a "note" goes on a table. Use "add" here.', edit.place)
        return _with_note(block, edit, context.author_line(edit.note))
    words = edit.add or edit.replace or ""
    if isinstance(block, Section):
        own = context.author_blocks(words)
        if edit.add is None:
            kept = (b for b in block.blocks if not isinstance(b, Paragraph) or b.by_author)
            return replace(block, blocks=(*own, *kept))
        end = next(
            (n for n, b in enumerate(block.blocks) if isinstance(b, Section)), len(block.blocks)
        )
        return replace(block, blocks=(*block.blocks[:end], *own, *block.blocks[end:]))
    line = context.author_line(words)
    caption = line if edit.add is None else (*block.caption, *text(" "), *line)
    return replace(block, caption=caption, by_author=(*block.by_author, line))


def _with_note(table: Table, edit: Edit, words: Inlines) -> Table:
    table = replace(table, by_author=(*table.by_author, words))
    columns, keys = [c.id for c in table.columns], [row.key for row in table.rows if row.key]
    if edit.column and edit.column not in columns:
        raise unknown(f"column of {table.id} called", edit.column, columns, edit.place)
    if edit.row and edit.row not in keys:
        raise unknown(f"row of {table.id} called", edit.row, keys, edit.place)
    index = columns.index(edit.column) if edit.column else 0
    if not edit.row and not edit.column:
        return replace(table, notes=(*table.notes, words))
    if not edit.row:
        noted = (
            replace(c, notes=(*c.notes, words)) if c.id == edit.column else c for c in table.columns
        )
        return replace(table, columns=tuple(noted))
    rows = []
    for row in table.rows:
        if row.key == edit.row:
            cells, at = list(row.cells), min(index, len(row.cells) - 1)
            cells[at] = replace(cells[at], notes=(*cells[at].notes, words))
            row = replace(row, cells=tuple(cells))
        rows.append(row)
    return replace(table, rows=tuple(rows))
