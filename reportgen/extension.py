"""A user's own model: a function from what was known of a stock to its forecast."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from reportgen.stock_data import CannotForecast, StockData

__all__ = ["CannotForecast", "StockData", "register_model"]

F = TypeVar("F", bound=Callable[..., Any])


def register_model(
    name: str, *, description: str | Mapping[str, str] | None = None
) -> Callable[[F], F]:
    """Make a function a model that any spec may name, and that is hindcast like the others.

    The function takes a `StockData`, and then its options as keywords with defaults. It returns
    a median in fish, which is given the spread of the model's past errors; or quantiles by level,
    as `{10: ..., 50: ..., 90: ...}`; or either of those for each age, as `{"4": ..., "5": ...}`.
    The report describes the model with `description`, by language, or else with its docstring.
    """
    if not isinstance(name, str):
        raise TypeError('give the model a name, as in @register_model("My-model").')

    def register(function: F) -> F:
        import reportgen.evaluation  # noqa: F401  (so that every built-in name is taken)
        from reportgen.models.own import add_model

        add_model(name, function, description)
        return function

    return register
