"""Smolts times marine survival, updated by the brood's jacks."""

from __future__ import annotations

import math

from reportgen.models.averages import sample_parameters
from reportgen.models.broods import BroodModel, BroodPredictor
from reportgen.models.distributions import Distribution, log_t
from reportgen.models.family import family
from reportgen.models.forecast import CannotRun, Fit, Parameter, Request, need, within
from reportgen.spec.ages import younger_sibling
from reportgen.spec.fields import Age


@family("smolt_jack", {"Smolt-Jack": {}})
class SmoltJack(BroodModel):
    """Two estimates of ln R, combined by their precisions.

        prior:       ln R = ln(smolts) + mean ln(R / smolts)
        likelihood:  ln R = ln(jacks) + mean ln(R / jacks)

    Both come from the broods in `years`. Jacks are the age below the youngest that is forecast.
    """

    jack_age: Age | None = None

    @property
    def uses_parents(self) -> bool:
        return True

    def fit(
        self, request: Request, ages: tuple[str, ...], latest: int, line: int
    ) -> BroodPredictor:
        stock, smolts = request.stock, request.parent_series("juveniles")
        jack_age = self.jack_age or younger_sibling(stock.ages[0])
        if jack_age is None or not stock.classes_of(jack_age):
            raise CannotRun("no_siblings")
        recruits, jacks = stock.recruits(ages), stock.recruits((jack_age,))
        chosen = within(stock, self, recruits + smolts + jacks, latest, line)
        need(count := int(chosen.sum()), 3)
        log_recruits = request.log(recruits, chosen, "recruits")
        survival = log_recruits - request.log(smolts, chosen, "juveniles")
        per_jack = log_recruits - request.log(jacks, chosen, f"age:{jack_age}")
        prior, evidence = (
            float(each.var(ddof=1)) * (1 + 1 / count) for each in (survival, per_jack)
        )
        if prior + evidence < 1e-18:
            raise CannotRun("collinear")
        on_jacks = prior / (prior + evidence)

        def parameters() -> list[Parameter]:
            return [
                sample_parameters("log_survival", survival)[0],
                sample_parameters("log_per_jack", per_jack)[0],
                Parameter("jack_weight", on_jacks),
            ]

        request.fits.append(Fit(ages, stock.years[chosen], parameters))

        def predict(brood: int) -> Distribution:
            migrants, seen = request.parents("juveniles", brood), request.siblings(jack_age, brood)
            request.check_range("juveniles", brood, migrants, smolts[chosen])
            from_smolts = request.log_one(migrants, smolts, "juveniles", brood) + survival.mean()
            from_jacks = request.log_one(seen, jacks, f"age:{jack_age}", brood) + per_jack.mean()
            mean = float((1 - on_jacks) * from_smolts + on_jacks * from_jacks)
            return log_t(mean, math.sqrt(on_jacks * evidence), count - 1)

        return predict
