"""What a comparison of forecasts leaves out, or sets against unlike truths."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from reportgen.errors import Place, ReportgenError
from reportgen.evaluation.accuracy import Case
from reportgen.notes import Note, note

_Models = Mapping[str, list[Case]]
_Groups = Mapping[tuple[str, ...], _Models]


def scored_years(models: _Models) -> set[int]:
    return {case.year for own in models.values() for case in own if not math.isnan(case.error)}


def comparison_doubts(
    table: str, given: _Groups, scored: _Groups, place: Place | None
) -> Iterator[Note]:
    """Of the groups that lose years, the one that loses the largest share is named."""
    shortened = []
    for keys, models in given.items():
        group, kept = ", ".join(keys), scored.get(keys, {})
        lengths = {name: len(scored_years({name: cases})) for name, cases in models.items()}
        shortest = min(filter(lengths.get, lengths), key=lengths.__getitem__, default="")
        count, of = len(scored_years(kept)), len(scored_years(models))
        if of and not count:
            raise ReportgenError(
                f"the models for {group} in {table} share no year, so none can be ranked. "
                f'Leave out {shortest} with "where", or set "compare_on: own".',
                place,
            )
        if count < of:
            shortened.append((count / of, group, shortest, count, of))
        if years := _unlike_truths(kept):
            yield note("truths_differ", table=table, group=group, years=years)
    if shortened:
        _, group, model, count, of = min(shortened)
        about = {"group": group, "model": model, "others": len(shortened) - 1}
        yield note("few_shared", table=table, count=count, of=of, **about)


def _unlike_truths(models: _Models) -> list[int]:
    """Where many years differ, each model is meant to have a truth of its own."""
    truths: dict[int, set[float]] = defaultdict(set)
    for case in (c for cases in models.values() for c in cases if not math.isnan(c.truth)):
        truths[case.year].add(case.truth)
    unlike = sorted(year for year in truths if len(truths[year]) > 1)
    return unlike if len(unlike) <= len(truths) / 3 else []
