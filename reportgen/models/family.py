"""What a model family is, and the list of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, ClassVar, TypeVar

from reportgen.models.forecast import Forecast, Request
from reportgen.spec.fields import Settings


class Model(Settings):
    """A family of models. Its fields are its options, and an instance is one model."""

    family: ClassVar[str]

    def forecast(self, request: Request) -> Forecast:
        """Raises CannotRun, with the reason, where the data do not allow a forecast."""
        raise NotImplementedError

    @property
    def uses_parents(self) -> bool:
        """Whether the forecast responds to the brood's spawners or juveniles."""
        return False

    @property
    def of_total_returns(self) -> bool:
        """Whether this forecasts the year's total, rather than a sum of ages."""
        return False

    def mentions(self) -> Mapping[str, tuple[str, ...]]:
        """The stocks, covariates and models that the options name, so that they can be checked."""
        return {}


FAMILIES: dict[str, type[Model]] = {}
PRESETS: dict[str, tuple[str, Mapping[str, Any]]] = {}
M = TypeVar("M", bound=type[Model])


def family(name: str, presets: Mapping[str, Mapping[str, Any]] | None = None) -> Callable[[M], M]:
    """Register a family, and the published names of its usual options."""

    def register(cls: M) -> M:
        taken = {each.lower() for each in PRESETS}
        if name in FAMILIES or taken & {each.lower() for each in presets or {}}:
            raise ValueError(f"the family {name!r}, or one of its presets, is registered twice")
        cls.family, FAMILIES[name] = name, cls
        PRESETS.update({preset: (name, options) for preset, options in (presets or {}).items()})
        return cls

    return register
