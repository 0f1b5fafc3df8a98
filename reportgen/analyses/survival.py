"""Natural survival at sea, as the maturation and cohort analyses take it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from reportgen.analyses.declared import Declared, Task
from reportgen.errors import ReportgenError
from reportgen.spec.fields import Id
from reportgen.spec.load import unknown


def _by_age(value: Any) -> Any:
    if not isinstance(value, dict):
        raise ValueError("give the survival from each age to the next, as {2: 0.7, 3: 0.8}.")
    return value


Survival = Annotated[dict[int, Annotated[float, Field(gt=0, le=1)]], BeforeValidator(_by_age)]


class WithSurvival(Declared):
    """`survival` is from each age to the next. `stock_survival` replaces it for some stocks."""

    survival: Survival
    stock_survival: dict[Id, Survival] = Field(default_factory=dict)

    def survival_of(self, task: Task, stock: str, ages: Sequence[int]) -> dict[int, float]:
        known = [each.id for each in task.study.spec.stocks]
        for name in self.stock_survival.keys() - known:
            raise unknown("stock", name, known, task.place)
        found = self.stock_survival.get(stock, self.survival)
        if lacking := [age for age in ages[:-1] if age not in found]:
            raise ReportgenError(
                f'{stock} needs its survival from age {lacking[0]}. Add it to "survival".',
                task.place,
            )
        return found
