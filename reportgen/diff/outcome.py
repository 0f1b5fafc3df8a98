"""How the old report's forecasts did, by the returns that the new one holds."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from statistics import NormalDist

from reportgen.diff.pair import Pair
from reportgen.results.core import ages_forecast
from reportgen.results.table import Row, Table, make_table, units
from reportgen.spec.ages import TOTAL, total_age

_NORMAL = NormalDist()


def outcomes(pair: Pair) -> Table:
    """`percentile` is missing beyond the saved curve, 1% to 99%; `beyond` then says which end."""
    return make_table(
        "changes.outcomes",
        units(text="scenario level stock"),
        units(year="year", fish="p10 p50 p90 observed", ratio="ratio", probability="percentile")
        | units(text="position beyond"),
        _rows(pair) if pair.old.spec.year < pair.new.spec.year else (),
    )


def _rows(pair: Pair) -> Iterator[Row]:
    names = ("forecasts", "choices", "stocks", "cdf", "totals")
    old = {name: pair.old_table(name) for name in names}
    curves, totals = old["cdf"], old["totals"]
    for row in old["forecasts"].where(age=TOTAL):
        keys = {name: row[name] for name in ("scenario", "level", "stock")}
        members = [row["stock"]]
        if row["level"] != "stock":
            members = [pair.renamed.get(each, each) for each in totals.one(**keys)["members"]]
        parts = [_observed(pair, s, ages_forecast(old, row["scenario"], s)) for s in members]
        came = None if None in parts else math.fsum(filter(None, parts))
        found = {**keys, **{name: row[name] for name in ("year", "p10", "p50", "p90")}}
        if came is not None:
            found |= {"observed": came, "ratio": came / row["p50"] if row["p50"] else None}
            if curve := [(each["size"], each["probability"]) for each in curves.where(**keys)]:
                position = (
                    "below" if came < row["p10"] else "above" if came > row["p90"] else "within"
                )
                found |= {"position": position, **_place(sorted(curve), came)}
        yield found


def _observed(pair: Pair, stock: str, ages: Sequence[str]) -> float | None:
    """The sum of the ages that were forecast, or the total return where that was forecast."""
    year, about = pair.old.spec.year, pair.new["stocks"].first(stock=stock)
    if not ages or not about:
        returned = pair.new["returns"].first(stock=stock, year=year)
        return returned["total"] if returned else None
    counts = [
        pair.new["data"].first(
            stock=stock, variable="recruits", year=year - total_age(age), age=each
        )
        for age in ages
        for each in [c for c in about["classes"] if age in (c, str(total_age(c)))] or [age]
    ]
    return None if None in counts else math.fsum(row["value"] for row in counts if row)


def _place(curve: Sequence[tuple[float, float]], came: float) -> Row:
    """Read between the saved points on the scales where a lognormal is a straight line."""
    if not curve[0][0] <= came < curve[-1][0]:
        return {"beyond": "below" if came < curve[0][0] else "above"}
    (low, at_low), (high, at_high) = next(
        each for each in itertools.pairwise(curve) if each[0][0] <= came < each[1][0]
    )
    share = math.log(came / low) / math.log(high / low) if low else came / high
    score = (1 - share) * _NORMAL.inv_cdf(at_low) + share * _NORMAL.inv_cdf(at_high)
    return {"percentile": _NORMAL.cdf(score)}
