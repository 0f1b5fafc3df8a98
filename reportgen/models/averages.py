"""The options and arithmetic that the averaging families share."""

from __future__ import annotations

import math
from typing import Literal

from pydantic import Field

from reportgen.data.history import Floats, Mask
from reportgen.models.forecast import Fit, Parameter, Request, need
from reportgen.spec.schema import Span


class Average(Span):
    mean: Literal["geometric", "arithmetic"] = "geometric"
    min_years: int = Field(1, ge=1)
    bias_correction: bool = False

    def average(
        self,
        request: Request,
        ages: tuple[str, ...],
        chosen: Mask,
        what: str,
        values: Floats,
        per: tuple[str, Floats] | None = None,
    ) -> float:
        """The mean of the chosen values, or of their ratios to the series `per`."""
        count = int(chosen.sum())
        need(count, self.min_years, "years" if what == "returns" else "broods")
        if self.mean == "geometric" and (values > 0).any():
            sample = request.log(values, chosen, what)
            if per:
                sample = sample - request.log(per[1], chosen, per[0])
            spread = float(sample.var(ddof=1)) if self.bias_correction and count > 1 else 0.0
            result, name = math.exp(sample.sum() / count + spread / 2), "log_mean"
        else:
            sample = values[chosen]
            if per:
                sample = sample / math.e ** request.log(per[1], chosen, per[0])
            result, name = float(sample.sum()) / count, "mean"
        name += "_rate" if per else ""
        request.fits.append(
            Fit(ages, request.stock.years[chosen], lambda: sample_parameters(name, sample))
        )
        return result


def sample_parameters(name: str, sample: Floats) -> list[Parameter]:
    if len(sample) < 2:
        return [Parameter(name, float(sample.mean()))]
    spread = float(sample.std(ddof=1))
    mean = Parameter(name, float(sample.mean()), spread / math.sqrt(len(sample)))
    return [mean, Parameter("sd", spread)]
