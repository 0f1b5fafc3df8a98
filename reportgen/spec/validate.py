"""Turn pydantic's complaints into sentences with a file and a line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from reportgen.errors import Place, ReportgenError, raise_all, suggestion
from reportgen.spec.fields import Settings
from reportgen.spec.located import LocatedDict, place_of

S = TypeVar("S", bound=BaseModel)

_EXPECTED = {
    "int": "a whole number",
    "float": "a number",
    "finite": "a number",
    "bool": "true or false",
    "tuple": "a list, such as [a, b]",
    "dict": '"key: value" pairs',
    "model": '"key: value" pairs',
}


def validate(
    kind: type[S], values: Any, written: Any = None, also_known: tuple[str, ...] = ()
) -> S:
    """Check `values` as a `kind`. Lines come from `written`, by default the values themselves."""
    try:
        found = kind.model_validate(values)
    except ValidationError as error:
        source = values if written is None else written
        problems = error.errors()
        # A misspelt key also leaves the right one missing, and a bad entry leaves its list short.
        misspelt = {each["loc"][:-1] for each in problems if each["type"] == "extra_forbidden"}
        holders = {each["loc"][:n] for each in problems for n in range(len(each["loc"]))}
        raise_all(
            ReportgenError(_sentence(kind, each, also_known), _find(source, each["loc"]))
            for each in problems
            if not (each["type"] == "missing" and each["loc"][:-1] in misspelt)
            and not (each["type"] == "too_short" and each["loc"] in holders)
        )
        raise
    if isinstance(found, Settings) and found.place is None:
        found._place = place_of(written)
    return found


def _find(value: Any, path: tuple[int | str, ...]) -> Place | None:
    place = place_of(value)
    for step in path:
        try:
            inner = value[step]
        except (KeyError, IndexError, TypeError):
            break
        if isinstance(value, LocatedDict):
            place = value.key_places.get(step, place)
        else:
            place = place_of(inner) or place
        value = inner
    return place


def _sentence(kind: type[BaseModel], problem: Mapping[str, Any], also: tuple[str, ...]) -> str:
    path, code, given = problem["loc"], problem["type"], problem["input"]
    names = [step for step in path if isinstance(step, str) and step != "[key]"]
    key = names[-1] if names else None
    if code in ("extra_forbidden", "invalid_key"):
        keys = [*_keys_at(kind, path[:-1]), *(also if len(path) == 1 else ())]
        return f'unknown key "{path[-1]}". {suggestion(path[-1], keys)}'
    if code == "missing":
        within = f' under "{names[-2]}"' if len(names) > 1 else ""
        return f'"{key}" is missing{within}. Add it.'
    if code == "value_error":
        return f"{key}: {problem['ctx']['error']}" if key else str(problem["ctx"]["error"])
    if code == "literal_error":
        allowed = problem["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        if given in allowed:
            return f'"{key}" is a number. Remove the quotes around it.'
        return f'"{key}" cannot be "{given}". {suggestion(given, allowed)}'
    if code == "too_short":
        return f'"{key}" needs at least {problem["ctx"]["min_length"]} in its list.'
    if expected := _EXPECTED.get(code.split("_")[0]):
        found = "nothing" if given is None else f'"{str(given)[:40]}"'
        return f'"{key}" takes {expected}, not {found}.'
    rule = problem["msg"].removeprefix("Input ").removeprefix("String ")
    return f'"{key}" {rule}, but is "{str(given)[:40]}".'


def _keys_at(kind: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    for step in path:
        if isinstance(step, str) and step in kind.model_fields:
            kind = next(_models_in(kind.model_fields[step].annotation), kind)
    return list(kind.model_fields)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if get_args(annotation):
        for argument in get_args(annotation):
            yield from _models_in(argument)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
