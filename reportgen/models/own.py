"""Users' own models: functions registered from Python, or offered by an installed package."""

from __future__ import annotations

import inspect
import math
import re
import traceback
from collections.abc import Callable, Mapping
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from numbers import Integral, Real
from pathlib import Path
from typing import Any, ClassVar, get_type_hints

from pydantic import create_model

from reportgen.errors import Place, ReportgenError
from reportgen.language.phrasebook import ENGLISH, EXTENSIONS
from reportgen.models.distributions import Distribution, Uncalibrated, from_quantiles
from reportgen.models.family import FAMILIES, PRESETS, Model
from reportgen.models.forecast import CannotRun, Forecast, Request
from reportgen.stock_data import CannotForecast, StockData

GROUP = "reportgen.models"
_OWN = "own:"
"""Begins the name of a user's family, so that no built-in family or phrase can clash with it."""
_RESERVED = ("best", "none")
_SPEC_KEYS = ("id", "base", "family", "remove", "before", "after")

Function = Callable[..., Any]


class OwnModel(Model):
    function: ClassVar[Function]

    def forecast(self, request: Request) -> Forecast:
        function, name = type(self).function, self.family.removeprefix(_OWN)
        stock = StockData(request.history, request.stock.id, request.ages)
        doing = f'the model "{name}", forecasting {stock.id} for {stock.year},'
        try:
            answer = function(stock, **dict(self))
        except CannotForecast as refusal:
            reason = str(refusal).rstrip(".") or name
            raise CannotRun("extension_refused", reason=f"{reason}.") from None
        except ReportgenError:
            raise
        except Exception as error:
            raise ReportgenError(
                f"{doing} raised {error!r}. Hindcasts begin with very little data: raise "
                "reportgen.CannotForecast for a year that the model cannot forecast.",
                _place(function, error),
            ) from error
        try:
            return _as_forecast(answer, request)
        except ValueError as error:
            raise ReportgenError(
                f"{doing} returned {' '.join(repr(answer).split())[:80]}. {error}", _place(function)
            ) from None


def _place(function: Function, error: Exception | None = None) -> Place | None:
    if not (code := getattr(inspect.unwrap(function), "__code__", None)):
        return None
    frames = traceback.extract_tb(error.__traceback__) if error else ()
    lines = [frame.lineno for frame in frames if frame.filename == code.co_filename]
    return Place(Path(code.co_filename), lines[-1] if lines else code.co_firstlineno)


def _as_forecast(answer: Any, request: Request) -> Forecast:
    if isinstance(answer, Mapping) and answer and all(isinstance(key, str) for key in answer):
        if not request.ages:
            raise ValueError("This stock has no ages. Give its total.")
        if any(age not in answer for age in request.ages):
            ages = ", ".join(f'"{age}"' for age in request.ages)
            raise ValueError(f"Give a forecast for each age: {ages}.")
        return request.answer({age: _as_distribution(answer[age]) for age in request.ages})
    total = _as_distribution(answer)
    if request.ages != request.stock.ages:
        raise CannotRun("total_only")
    return request.answer({}, total)


def _as_distribution(answer: Any) -> Distribution:
    quantiles = answer if isinstance(answer, Mapping) else {50: answer}
    if 50 not in quantiles or not all(
        isinstance(n, Integral) and 0 < int(n) < 100 for n in quantiles
    ):
        raise ValueError(
            'Give quantiles by whole percents, with 50 among them; or ages in quotes, as "4".'
        )
    if not all(isinstance(n, Real) and not isinstance(n, bool) for n in quantiles.values()):
        raise ValueError("Return a number of fish, or a dict of them.")
    sizes = {int(level): float(quantiles[level]) for level in sorted(quantiles)}
    if not all(map(math.isfinite, sizes.values())):
        raise CannotRun("extension_no_number")
    if (listed := list(sizes.values())) != sorted(listed) or listed[0] < 0:
        raise ValueError("A run cannot be negative, and quantiles must rise with their level.")
    return from_quantiles(sizes) if len(sizes) > 1 else Uncalibrated(sizes[50])


def add_model(name: str, function: Function, description: str | Mapping[str, str] | None) -> None:
    """A second model of the same name replaces the first, as when a notebook's cell is rerun."""
    if not re.fullmatch(r"\w[\w.+-]*", name):
        raise ReportgenError(f'a model cannot be called "{name}". Use letters, digits and "-".')
    taken = next((each for each in PRESETS if each.lower() == name.lower()), None)
    if name.lower() in _RESERVED or (taken and not PRESETS[taken][0].startswith(_OWN)):
        raise ReportgenError(f'"{name}" is a built-in name. Choose another.', _place(function))
    options = _options(name, function)
    if taken:
        del FAMILIES[PRESETS.pop(taken)[0]]
    # Findings are kept between builds only while every family's module is reportgen's.
    module = getattr(function, "__module__", None) or "__main__"
    model: type[OwnModel] = create_model(name, __base__=OwnModel, __module__=module, **options)
    model.family, model.function = _OWN + name, function
    FAMILIES[model.family], PRESETS[name] = model, (model.family, {})
    _describe(name, description or inspect.getdoc(function) or name)


def _options(name: str, function: Function) -> dict[str, Any]:
    parameters = list(inspect.signature(function).parameters.values())
    try:
        hints = get_type_hints(function)
    except (NameError, TypeError):
        hints = {}
    if not parameters:
        raise ReportgenError(f'the model "{name}" must take a stock\'s data.', _place(function))
    for each in parameters[1:]:
        if each.default is each.empty or each.name in _SPEC_KEYS or hasattr(OwnModel, each.name):
            raise ReportgenError(
                f'the option "{each.name}" of the model "{name}" needs a default, '
                "or has a name that reportgen uses.",
                _place(function),
            )
    return {each.name: (hints.get(each.name, Any), each.default) for each in parameters[1:]}


def _describe(name: str, description: str | Mapping[str, str]) -> None:
    """Its first paragraph goes in the table of models, and all of it in the methods."""
    texts = {ENGLISH: description} if isinstance(description, str) else dict(description)
    texts.setdefault(ENGLISH, next(iter(texts.values())))
    keys = f"models.{_OWN}{name}", f"methods.families.{_OWN}{name}"
    for phrases in EXTENSIONS.values():
        for key in keys:
            phrases.pop(key, None)
    for language, text in texts.items():
        first = " ".join(text.strip().partition("\n\n")[0].split()).rstrip(".")
        own = dict(zip(keys, (first, f"**{name}.** {text.strip()}"), strict=True))
        for key, words in own.items():
            EXTENSIONS.setdefault(language, {})[key] = f"{{% raw %}}{words}{{% endraw %}}"


@cache
def installed() -> dict[str, EntryPoint]:
    return {point.name: point for point in entry_points(group=GROUP)}


def load_installed(name: str) -> None:
    """A package is imported only when a spec names its model, so a broken one harms no other."""
    for point in installed().values():
        if point.name.lower() != name.lower() or point.name in PRESETS:
            continue
        origin = f'the model "{point.name}" of the package {point.dist.name if point.dist else ""}'
        try:
            function = point.load()
        except Exception as error:
            raise ReportgenError(
                f"{origin} cannot be loaded ({error!r}). Install the package again."
            ) from error
        if point.name not in PRESETS:
            if not callable(function):
                raise ReportgenError(f"{origin} is not a function. Name it as package:function.")
            add_model(point.name, function, None)
