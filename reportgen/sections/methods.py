"""The methods, written from the models and settings really used."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.document.blocks import Block, Cell, Row, Section, Table
from reportgen.sections.comparison import rank_measures
from reportgen.sections.context import Context
from reportgen.sections.facts import Facts
from reportgen.sections.measures import measure
from reportgen.sections.registry import SectionType, section
from reportgen.spec.schema import Stock


@section("methods")
class Methods(SectionType):
    def blocks(self, context: Context) -> Iterable[Block]:
        parts = {
            "data": _data,
            "models": _models,
            "evaluation": _evaluation,
            "uncertainty": _uncertainty,
            "colours": _colours,
        }
        for name, write in parts.items():
            if blocks := tuple(write(context)):
                yield Section(
                    context.label("sec", name), context.line(f"methods.titles.{name}"), blocks
                )


def _data(context: Context) -> Iterable[Block]:
    spec = context.spec
    stocks = [row for row in context.rows("stocks") if row["stock"] in context.stocks]
    with_spawners = [
        s["stock"] for s in stocks if context.row("data", stock=s["stock"], variable="spawners")
    ]
    return context.paragraphs(
        "methods.data",
        stocks=stocks,
        first=min((row["first_year"] for row in stocks if row["first_year"]), default=None),
        last=max((row["last_year"] for row in stocks if row["last_year"]), default=None),
        with_spawners=with_spawners,
        spawners=measure(context, with_spawners or context.stocks, "spawners").usual,
        returns=measure(context, context.stocks, "returns").usual,
        lag=spec.reporting_lag,
        late=[s.id for s in spec.stocks if s.reporting_lag not in (None, spec.reporting_lag)],
        preliminary=spec.preliminary_years,
        excluded=bool(context.row("data", status="excluded")),
    )


def _models(context: Context) -> Iterator[Block]:
    models = context.rows("models")
    if not models:
        return
    table = _model_table(context, models)
    yield from context.paragraphs("methods.models", count=len(models), ref=context.ref(table.id))
    families: dict[str, list[Facts]] = {}
    for row in models:
        families.setdefault(row["family"], []).append({"name": row["model"], **row["options"].args})
    for name in sorted(families, key=lambda each: each in ("auto", "ensemble")):
        if context.wording.has(key := f"methods.families.{name}"):
            yield from context.paragraphs(
                key, models=families[name], names=[m["name"] for m in families[name]]
            )
    options = [each for members in families.values() for each in members]
    shares = {stock.age_shares.model_dump_json(): stock.age_shares for stock in context.spec.stocks}
    yield from context.paragraphs(
        "methods.common",
        covariates=[
            {
                "name": name,
                "lag": defined.lag if (defined := context.spec.covariates.get(name)) else 0,
            }
            for name in dict.fromkeys(
                name for each in options for name in each.get("covariates", ())
            )
        ],
        drift=[each["name"] for each in options if each.get("drift")],
        siblings=[each["name"] for each in options if each.get("sibling")],
        shares=any(each.get("each_age") is False for each in options)
        and any(len(r["ages"]) > 1 for r in context.rows("stocks")),
        share_span=next(iter(shares.values())).model_dump(mode="json")
        if len(shares) == 1
        else None,
        zeros=any(row["note"].code.startswith("zeros") for row in context.rows("notes")),
    )
    yield table


def _model_table(context: Context, models: list[Facts]) -> Table:
    rows = []
    for row in models:
        words = context.line(
            context.wording.model_key(row["family"]),
            m=row["options"].args,
            family=row["family"],
        )
        rows.append(
            Row((context.cell(row["model"], strong=row["chosen"]), Cell(words)), row["model"])
        )
    columns = (context.column("model", numeric=False), context.column("description", numeric=False))
    return Table(
        context.label("tbl", "models"), context.line("methods.model_table"), columns, tuple(rows)
    )


def _evaluation(context: Context) -> Iterator[Block]:
    scenarios = [each for each in context.spec.all_scenarios if each.id in context.scenarios]
    measures = list(
        dict.fromkeys(name for each in scenarios for name in rank_measures(context, each.id))
    )
    yield from context.paragraphs("methods.evaluation", measures=measures)
    for scenario in scenarios:
        reasons = {row["reason"].code for row in context.rows("choices", scenario=scenario.id)}
        yield from context.paragraphs(
            "methods.selection",
            scenario=context.scenario_name(scenario.id),
            rule=scenario.evaluation.model_dump(mode="json"),
            ranked=any(_wants_best(s, scenario.id) for s in context.spec.stocks),
            named="named" in reasons,
            lines=any(row["step"] > 1 for row in context.rows("stocks")),
        )


def _wants_best(stock: Stock, scenario: str) -> bool:
    setting = stock.setting(scenario)
    return "best" in map(str.lower, setting.values() if isinstance(setting, dict) else [setting])


def _uncertainty(context: Context) -> Iterable[Block]:
    chosen = [
        {"family": row["family"], **row["options"].args}
        for row in context.rows("models", chosen=True)
    ]
    totals = [
        row
        for row in context.rows("totals", scenario=context.scenarios[0], level="all")
        if len(row["members"]) > 1
    ]
    return context.paragraphs(
        "methods.uncertainty",
        families=[each["family"] for each in chosen],
        sample=any(each.get("interval") == "sample" for each in chosen),
        errors=any(
            each["family"] in ("rate", "mean_recruits")
            or each.get("interval") == "errors"
            or each.get("relation") in ("ratio", "shares")
            for each in chosen
        ),
        mixed=any(len(row["models"]) > 1 for row in context.rows("choices")),
        truncated=any(each.get("positive_b") for each in chosen),
        corrected=any(each.get("bias_correction") for each in chosen),
        by_age=any(
            row["age"] != "total" and row["forecast_share"]
            for row in context.rows("age_composition")
        ),
        independent=[
            stock.id for stock in context.spec.stocks if stock.age_errors == "independent"
        ],
        totals=totals,
        method=context.spec.totals,
        probabilities=context.spec.report.probabilities,
    )


def _colours(context: Context) -> Iterable[Block]:
    if not any(
        row["colour"] for name in ("return_status", "productivity") for row in context.rows(name)
    ):
        return ()
    return context.paragraphs(
        "methods.colours",
        rule=context.spec.colours.model_dump(mode="json"),
        productivity=context.spec.productivity.model_dump(mode="json")
        if context.rows("productivity")
        else None,
        cyclic=any(stock.cycle > 1 for stock in context.spec.stocks),
    )
