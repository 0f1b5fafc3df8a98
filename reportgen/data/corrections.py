"""Apply the spec's corrections, leaving the agency's file as it is."""

from __future__ import annotations

import math

from reportgen.data.dataset import STOCK_VARIABLES, Observation, Status
from reportgen.errors import ReportgenError
from reportgen.spec.ages import total_age
from reportgen.spec.load import unknown
from reportgen.spec.sources import Correction

Key = tuple[str, str, int, str]
Observations = dict[Key, Observation]
_STATUS: dict[str, Status] = {"exclude": "excluded", "include": "", "preliminary": "preliminary"}
BY_SPEC = "code:correction"


def apply_correction(correction: Correction, observations: Observations) -> None:
    stock = correction.stock or ""
    variables = STOCK_VARIABLES if stock else {key[1] for key in observations if not key[0]}
    if correction.variable not in variables:
        kind = "variable" if stock else 'covariate (a stock\'s value needs "stock") called'
        raise unknown(kind, correction.variable, sorted(variables), correction.place)
    if correction.age and correction.variable != "recruits":
        raise ReportgenError('only recruits have an "age". Remove it.', correction.place)
    found = [each for each in observations.values() if _covers(correction, each)]
    if correction.value is not None and correction.age:
        _check_one_class(correction, correction.age, observations)
    if correction.action == "add":
        if found and not math.isnan(found[0].value):
            raise ReportgenError(
                f"the data already hold this value ({found[0].value:,.10g}). "
                'Remove the correction, or use "replace".',
                correction.place,
            )
        assert correction.year is not None and correction.value is not None
        added = Observation(
            stock, str(correction.variable), correction.year, correction.age or "", correction.value
        )
        # It becomes known when the rest of its series does.
        series = (each for key, each in observations.items() if key[:2] == added.key[:2])
        known_after = next((each.known_after for each in series), None)
        observations[added.key] = added._replace(reason=BY_SPEC, known_after=known_after)
        return
    if not found:
        raise ReportgenError(
            "this correction matches no value in the data. Check its stock, years and age "
            '(recruits go by brood year), or use "add" for a new value.',
            correction.place,
        )
    for each in found:
        if correction.value is not None:
            reason = each.reason if each.status else BY_SPEC
            observations[each.key] = each._replace(value=correction.value, reason=reason)
        elif correction.action == "exclude" or (each.status == "excluded") == (
            correction.action == "include"
        ):
            status = _STATUS[correction.action]
            observations[each.key] = each._replace(status=status, reason=BY_SPEC)


def _check_one_class(correction: Correction, age: str, observations: Observations) -> None:
    """A value goes in at the ages that the data use, or it would be counted beside them."""
    held = {key[3] for key in observations if key[:2] == (correction.stock, "recruits")}
    alike = sorted(each for each in held if total_age(each) == total_age(age))
    if age not in held and any(("." in each) != ("." in age) for each in alike):
        raise ReportgenError(
            f'the data hold fish of this age as {", ".join(alike)}. Give one of those as "age".',
            correction.place,
        )


def _covers(correction: Correction, each: Observation) -> bool:
    if (each.stock, each.variable) != (correction.stock or "", correction.variable):
        return False
    if correction.age not in (None, each.age, each.age and str(total_age(each.age))):
        return False
    if correction.return_years:
        return each.date in correction.return_years
    return each.year in correction.years if correction.years else each.year == correction.year
