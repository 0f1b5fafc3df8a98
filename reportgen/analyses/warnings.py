"""Everything that a reader should be told about the data and the forecasts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from reportgen.analyses.cautions import forecast_notes, record_notes
from reportgen.analyses.study import Study, analysis
from reportgen.evaluation.ranking import candidates
from reportgen.notes import Note, note
from reportgen.results.table import Table, make_table, units

_REMARKS = frozenset(
    {
        "stocks_not_used",
        "zeros",
        "zeros_in_errors",
        "youngest_by_mean",
        "form_chosen",
        "no_run",
        "not_forecast",
    }
    | {"returns_mismatch", "preliminary_sibling", "pooled_adjustment", "wild_member"}
    | {"given_not_derived", "rates_not_used", "rates_excluded", "zero_truth", "bound_reached"}
    | {"rows_not_read", "footnote_marks", "missing_code", "residues_as_zero"}
)
"""Worth printing in the report, but not a warning in the terminal."""
_NOT_CHOSEN = ("named", "override", "not_forecast")
_BORROWING = {"proxy", "given"}
"""Families that fit none of the stock's own returns, so that gaps in those do not matter."""
_Entry = tuple[str, str, Note]


def note_table(study: Study) -> Table:
    """A note that holds in every scenario has none named."""
    entries = list(_entries(study))
    everywhere = len(study.choices)
    counts = Counter((stock, repr(each)) for _, stock, each in entries)
    merged: dict[tuple[str, str, str], _Entry] = {}
    for scenario, stock, each in entries:
        named = "" if counts[stock, repr(each)] >= everywhere else scenario
        merged.setdefault((named, stock, repr(each)), (named, stock, each))
    return make_table(
        "notes",
        units(count="number"),
        units(text="scenario stock", note="note", flag="warning"),
        (
            {"number": number, "scenario": scenario, "stock": stock, "note": each}
            | {"warning": each.code not in _REMARKS}
            for number, (scenario, stock, each) in enumerate(merged.values(), 1)
        ),
    )


@analysis
def notes(study: Study) -> Iterator[Table]:
    yield note_table(study)


def _entries(study: Study) -> Iterator[_Entry]:
    yield from (("", "", each) for each in study.dataset.notes)
    yield from (("", stock, each) for stock, each in study.notices())
    for override in study.spec.overrides:
        if override.year != study.year:
            yield "", override.stock, note("override_other_year", year=override.year)
    for stock in study.stocks():
        own = [each[stock.id] for each in study.choices.values()]
        families = {study.catalogue[name].family for choice in own for name in choice.models}
        borrowed = families and families <= _BORROWING
        if not borrowed and any(choice.reason.code != "not_forecast" for choice in own):
            yield from (("", stock.id, each) for each in record_notes(stock))
        for scenario, choices in study.choices.items():
            choice = choices[stock.id]
            if not choice.forecast:
                yield scenario, stock.id, choice.reason
                continue
            yield from ((scenario, stock.id, each) for each in choice.forecast.notes)
            if not borrowed:
                yield from ((scenario, stock.id, n) for n in forecast_notes(study.record, choice))
            if not choice.forecast.total.has_range:
                yield scenario, stock.id, note("no_interval")
            if choice.reason.code in ("first_unranked", "rule_not_met"):
                yield scenario, stock.id, choice.reason
    for scenario, totals in study.totals.items():
        for total in totals:
            if total.lacking and total.members:
                yield (
                    scenario,
                    "",
                    note("total_lacks", total=str(total.id), stocks=list(total.lacking)),
                )
            if total.without_range and total.distribution and total.distribution.has_range:
                stocks = list(total.without_range)
                yield scenario, "", note("total_without_range", total=str(total.id), stocks=stocks)
    yield from (("", "", each) for each in _dropped_candidates(study))


def _dropped_candidates(study: Study) -> Iterator[Note]:
    """One note for models that dropped out alike. The scores table has every stock's reason."""
    dropped: dict[str, dict[str, Note]] = defaultdict(dict)
    for stock in study.stocks():
        for scenario in study.spec.all_scenarios if stock.has_run else ():
            if study.choices[scenario.id][stock.id].reason.code in _NOT_CHOSEN:
                continue
            for name in candidates(study.record, stock.id, scenario.evaluation):
                if isinstance(reason := study.record.medians(stock.id, name), Note):
                    dropped[name][str(stock.id)] = reason
    alike: dict[tuple[str, ...], tuple[list[str], list[str], Note]] = {}
    for name, reasons in dropped.items():
        first = next(iter(reasons.values()))
        alike.setdefault((repr(first), *reasons), ([], list(reasons), first))[0].append(name)
    for models, stocks, why in alike.values():
        yield note(
            "dropped_out", models=models, stocks=stocks, why=why.code, details=dict(why.args)
        )
