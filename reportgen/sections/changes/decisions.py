"""Changes of model, override, setting and colour."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.document.blocks import Block, Cell, Row, Table
from reportgen.sections.changes.sides import Sides
from reportgen.sections.facts import Facts


def blocks(sides: Sides) -> list[Block]:
    tables = [*_settings(sides), *_models(sides), *_colours(sides)]
    ranks = len(sides.rows("decisions", kind="rank"))
    if not tables and not ranks:
        return []
    refs = [sides.context.ref(table.id) for table in tables]
    return [*sides.paragraphs("decisions.intro", refs=refs, ranks=ranks), *tables]


def _settings(sides: Sides) -> list[Table]:
    cell = sides.context.cell
    rows = [
        Row(
            (
                cell(sides.name(row["stock"]) if row["stock"] else None),
                Cell(
                    sides.line(
                        f"settings.{kind}", row=row, scenario=sides.scenario(row["scenario"])
                    )
                ),
                cell(row["old"]),
                cell(row["new"]),
            )
        )
        for kind in ("override", "setting")
        for row in sides.rows("decisions", kind=kind)
    ]
    columns = [sides.column(name, numeric=False) for name in ("stock", "setting", "old", "new")]
    return sides.table("settings", columns, rows)


def _models(sides: Sides) -> Iterator[Table]:
    """The model used and the top-ranked one, for each stock where either changed."""
    context = sides.context
    columns = (
        sides.column("stock", numeric=False),
        *(sides.column(s, False, group) for group in ("used", "top") for s in ("old", "new")),
    )
    for scenario in context.scenarios:
        rows = []
        for stock in context.stocks:
            keys = {"scenario": scenario, "stock": stock}
            used = next(iter(sides.rows("decisions", kind="model", **keys)), None)
            ranks = sides.rows("decisions", kind="rank", **keys)
            if used or any("1" in (row["old"], row["new"]) for row in ranks):
                model = (context.row("choices", **keys) or {}).get("model")
                models = (used["old"], used["new"]) if used else (model, model)
                cells = (sides.name(stock), *models, *_tops(context.rows("scores", **keys), ranks))
                rows.append(Row(tuple(map(context.cell, cells)), stock))
        yield from sides.table("models", columns, rows, scenario)


def _tops(scores: list[Facts], changes: list[Facts]) -> tuple[str | None, ...]:
    new = {row["model"] for row in scores if row["rank"] == 1}
    old = new - {row["item"] for row in changes}
    old |= {row["item"] for row in changes if row["old"] == "1"}
    return tuple(", ".join(sorted(models)) or None for models in (old, new))


def _colours(sides: Sides) -> list[Table]:
    """Stocks that changed alike share a row."""
    alike: dict[tuple[str, str, str | None, str | None], list[str]] = {}
    for row in sides.rows("decisions", kind="colour"):
        key = row["item"], row["scenario"], row["old"], row["new"]
        alike.setdefault(key, []).append(sides.name(row["stock"]))
    order = ("red", "yellow", "green", None)

    def place(key: tuple[str, str, str | None, str | None]) -> tuple[object, ...]:
        return key[0] != "median", *key[:2], order.index(key[3]), order.index(key[2])

    rows = []
    for item, scenario, *colours in sorted(alike, key=place):
        what, _, detail = item.partition(":")
        subject = sides.line(
            "colours.what", what=what, detail=detail, scenario=sides.scenario(scenario)
        )
        cells = (
            Cell(sides.context.line("terms.colour", colour=each), each)
            if each
            else sides.exact(None)
            for each in colours
        )
        names = sides.context.cell(", ".join(alike[item, scenario, colours[0], colours[1]]))
        rows.append(Row((Cell(subject), *cells, names)))
    columns = (
        sides.column("what", numeric=False),
        *(sides.column(side) for side in ("old", "new")),
        sides.column("stocks", numeric=False),
    )
    return sides.table("colours", columns, rows)
