"""A cold build of the Fraser report, beside Quarto setting the finished pages with Typst.

    micromamba create -p /tmp/quarto -c conda-forge quarto
    micromamba run -p /tmp/quarto .venv/bin/python -m benchmarks.quarto

Quarto is handed the text, the figures as SVG, and the coloured tables as HTML, which is how gt and
great-tables hand it theirs. It fits no model and draws nothing. Most of its time goes to turning
those tables into Typst, so it is timed again with tables already written in Typst.
"""

import html
import json
import re
import tempfile
from pathlib import Path

from benchmarks.timing import REPORTGEN, cost, median
from reportgen.document.blocks import Equation, Figure, ItemList, Paragraph, Section, Table
from reportgen.document.inlines import Math, Styled, plain
from reportgen.jobs.build import make_report
from reportgen.jobs.inputs import open_spec
from reportgen.progress import silent
from reportgen.render.drawing import draw_charts
from reportgen.render.flow import SYMBOLS
from reportgen.render.page import header_groups

SPEC, RUNS = Path("stock_specs/fraser.yaml"), 3
COLOURS = {"red": "#f8d9d3", "yellow": "#fdf3cd", "green": "#d5ebd6"}
FRONT = """---
title: "{title}"
lang: en
toc: true
number-sections: true
format:
  typst:
    include-before-body:
      text: |
        #show figure: set block(breakable: true)
        #show table: set text(size: 7.5pt)
---
"""


def markdown(inlines):
    def one(each):
        if isinstance(each, Styled):
            mark = {"emphasis": "*", "strong": "**"}.get(each.style, "")
            return f"{mark}{markdown(each.children)}{mark}"
        if isinstance(each, Math):
            return f"${each.text}$"
        return re.sub(r"([\\*_$@<>\[\]|])", r"\\\1", each.text)

    return "".join(map(one, inlines))


def printed(cell):
    return f"{plain(cell.content)}{cell.marks} {SYMBOLS.get(cell.colour, '')}"


def html_table(table):
    def cell(each):
        style = f' style="background-color: {COLOURS[each.colour]}"' if each.colour else ""
        return f'<td colspan="{each.span}"{style}>{html.escape(printed(each))}</td>'

    columns = table.columns
    over = "".join(
        f'<th colspan="{count}">{html.escape(plain(columns[first].group))}</th>'
        for first, count in header_groups(table)
    )
    heads = "".join(f"<th>{html.escape(plain(column.header))}</th>" for column in columns)
    rows = "\n".join(f"<tr>{''.join(map(cell, row.cells))}</tr>" for row in table.rows)
    return f"<table><thead><tr>{over}</tr><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>"


def typst_table(table):
    def cell(text, span=1, colour=None):
        fill = f', fill: rgb("{COLOURS[colour]}")' if colour else ""
        return f"table.cell(colspan: {span}{fill}, {json.dumps(text, ensure_ascii=False)})"

    heads = [cell(plain(table.columns[n].group), count) for n, count in header_groups(table)]
    heads += [cell(plain(column.header)) for column in table.columns]
    cells = (cell(printed(c), c.span, c.colour) for row in table.rows for c in row.cells)
    inside = ", ".join((f"table.header({', '.join(heads)})", *cells))
    return f"#table(columns: {len(table.columns)}, {inside})"


def written(blocks, tables, depth=1):
    for block in blocks:
        label = re.sub(r"\W", "-", getattr(block, "id", ""))
        match block:
            case Section():
                yield f"{'#' * depth} {markdown(block.title)}"
                yield from written(block.blocks, tables, depth + 1)
            case Paragraph():
                yield markdown(block.content)
            case ItemList():
                yield "\n".join(f"- {' '.join(written(item, tables))}" for item in block.items)
            case Equation():
                yield f"$${block.tex}$$"
            case Figure():
                alt = block.alt.replace('"', "'")
                yield f'![{markdown(block.caption)}]({label}.svg){{#{label} fig-alt="{alt}"}}'
            case Table():
                yield from [":::: {.landscape}"] * block.landscape
                table = html_table(block) if tables == "html" else typst_table(block)
                yield f"::: {{#{label}}}\n```{{={tables}}}\n{table}\n```"
                yield f"{markdown(block.caption)}\n:::"
                yield from map(markdown, (*block.notes, *(note for _, note in block.lettered)))
                yield from ["::::"] * block.landscape


def write_source(folder):
    document = make_report(SPEC, open_spec(SPEC), silent).document
    for name, svg in draw_charts(document, silent).items():
        (folder / (re.sub(r"\W", "-", name) + ".svg")).write_text(svg, encoding="utf-8")
    for tables in ("html", "typst"):
        front = FRONT.format(title=plain(document.cover.title))
        source = "\n\n".join((front, *written(document.sections, tables)))
        (folder / f"{tables}.qmd").write_text(source, encoding="utf-8")


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_source(folder)
        rounds = [
            (
                cost(*REPORTGEN, "build", SPEC, "--out", folder / "ours"),
                cost("quarto", "render", "html.qmd", cwd=folder),
                cost("quarto", "render", "typst.qmd", cwd=folder),
            )
            for _ in range(RUNS)
        ]
    ours, *theirs = map(median, zip(*rounds, strict=True))
    print(f"reportgen            {ours}")
    for tables, each in zip(("HTML", "Typst"), theirs, strict=True):
        print(f"Quarto, {tables:5} tables {each}   ours / theirs {ours.wall / each.wall:.2f}")


if __name__ == "__main__":
    main()
