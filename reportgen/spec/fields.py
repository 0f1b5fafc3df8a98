"""The kinds of value that a spec holds, and the base class of everything in it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PlainSerializer,
    PlainValidator,
    PrivateAttr,
    WithJsonSchema,
    model_validator,
)

from reportgen.errors import Place
from reportgen.spec.ages import parse_age
from reportgen.spec.located import place_of
from reportgen.spec.period import Period


class Settings(BaseModel):
    """A frozen block of a spec that refuses unknown keys and knows where it was written."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)
    _place: Place | None = PrivateAttr(default=None)

    @model_validator(mode="wrap")
    @classmethod
    def _remember_place(cls, value: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        settings = handler(value)
        settings._place = place_of(value)
        return settings

    @property
    def place(self) -> Place | None:
        return self._place


class OpenSettings(Settings):
    """A block whose other keys are options, checked by the model, layout or section it names."""

    model_config = ConfigDict(extra="allow")
    _written: Any = PrivateAttr(default=None)

    @model_validator(mode="wrap")
    @classmethod
    def _remember_text(cls, value: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        settings = handler(value)
        if isinstance(value, dict):
            settings._written = value
        return settings

    @property
    def options(self) -> dict[str, Any]:
        return dict(self.model_extra or {})

    @property
    def written(self) -> Any:
        """The block as it was read, with the line of each key."""
        return self._written


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    raise ValueError("expected text here. Put it in quotes.")


def _identifier(value: object) -> str:
    text = _text(value)
    if not text.strip():
        raise ValueError("an id cannot be empty.")
    return text


def _label(value: object) -> str:
    return repr(value) if isinstance(value, float) else _text(value)


def _labels(value: object) -> tuple[str, ...]:
    return tuple(map(_label, value if isinstance(value, list | tuple) else [value]))


def _prose(value: object) -> str | dict[str, str]:
    if not isinstance(value, dict):
        return _text(value)
    if not value or not all(re.fullmatch(r"[a-z]{2,3}", str(key)) for key in value):
        raise ValueError('expected text, or text by language such as {en: "...", fr: "..."}.')
    return {str(language): _text(text) for language, text in value.items()}


def _model_setting(value: object) -> str | dict[str, str]:
    if isinstance(value, dict):
        return {parse_age(age): _text(name) for age, name in value.items()}
    return _text(value)


def _target_range(value: object) -> tuple[float, float]:
    bounds: list[Any] = list(value) if isinstance(value, list | tuple) else [value, value]
    if len(bounds) != 2 or not all(
        isinstance(each, int | float) and not isinstance(each, bool) and 0 <= each < math.inf
        for each in bounds
    ):
        raise ValueError("a target is a number of fish, or a range such as [5000, 10000].")
    if bounds[0] > bounds[1]:
        raise ValueError(f"put the lower end first: [{bounds[1]}, {bounds[0]}].")
    return float(bounds[0]), float(bounds[1])


def _target(value: object) -> dict[int, tuple[float, float]]:
    if not isinstance(value, dict):
        return {0: _target_range(value)}
    if not all(re.fullmatch(r"\d{4}|0", str(year)) for year in value):
        raise ValueError("targets by year are written {1990: 100000, 1997: [150000, 200000]}.")
    return {int(year): _target_range(each) for year, each in value.items()}


def _target_as_written(target: dict[int, tuple[float, float]]) -> object:
    ranges = {year: low if low == high else [low, high] for year, (low, high) in target.items()}
    return ranges[0] if list(ranges) == [0] else ranges


def _kind(parse: Callable[[Any], Any], *types: str) -> tuple[Any, Any]:
    return PlainValidator(parse), WithJsonSchema({"type": list(types)})


_AS_IS = PlainSerializer(lambda value: value)
_TEXT = _kind(_text, "string", "integer")
_ID = _kind(_identifier, "string", "integer")
_LABEL = _kind(_label, "string", "number")
_LABELS = _kind(_labels, "string", "number", "array")
_PROSE = _kind(_prose, "string", "object")
_AGE = _kind(parse_age, "string", "integer")
_YEARS = _kind(Period.parse, "string", "integer")
_MODEL = _kind(_model_setting, "string", "object")
_TARGET = _kind(_target, "number", "array", "object")

Text = Annotated[str, _TEXT[0], _TEXT[1]]
"""Text that keeps its line, so that a later fault in it can be placed."""
Id = Annotated[str, _ID[0], _ID[1]]
Label = Annotated[str, _LABEL[0], _LABEL[1]]
"""What a cell of a data file says, which may look like a number."""
Labels = Annotated[tuple[str, ...], _LABELS[0], _LABELS[1], _AS_IS]
"""One label, or a list of them."""
Prose = Annotated[str | dict[str, str], _PROSE[0], _PROSE[1], _AS_IS]
"""Text, or text keyed by language."""
Age = Annotated[str, _AGE[0], _AGE[1]]
Years = Annotated[Period, _YEARS[0], _YEARS[1], PlainSerializer(str)]
ModelSetting = Annotated[str | dict[str, str], _MODEL[0], _MODEL[1], _AS_IS]
"""A model's name, or a name for each age."""
Target = Annotated[
    dict[int, tuple[float, float]], _TARGET[0], _TARGET[1], PlainSerializer(_target_as_written)
]
"""The low and high end of an escapement target, by the first year in which it applies."""
Year = Annotated[int, Field(ge=1800, le=2200)]
