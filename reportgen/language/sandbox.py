"""The Jinja sandbox in which every template runs, ours and authors' alike."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import PurePath
from types import ModuleType, TracebackType
from typing import Any

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment, SandboxedEnvironment

from reportgen.errors import Place, ReportgenError, suggestion


class _Unknown(StrictUndefined):
    __slots__ = ()

    @property
    def _undefined_message(self) -> str:
        if self._undefined_hint:
            return self._undefined_hint
        known = self._undefined_obj if isinstance(self._undefined_obj, Mapping) else ()
        hint = f" {suggestion(self._undefined_name, known)}" if known else ""
        return f'there is no "{self._undefined_name}".{hint}'


_PADDING = frozenset({"center", "ljust", "rjust", "zfill", "expandtabs", "to_bytes"})
_UNWANTED_FILTERS = ("center", "random", "pprint", "wordwrap")
_CALLABLE_FROM = ("reportgen", "jinja2", "markupsafe", "builtins")


class Guarded(SandboxedEnvironment):
    """Jinja's sandbox hides private names alone, and so would let a template use a path to write.

    Here a template reaches no path, and no method of any library's objects.
    """

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, PurePath | type | ModuleType) or attr in _PADDING:
            return False
        if callable(value):
            owner = getattr(value, "__module__", None) or type(obj).__module__
            if owner.partition(".")[0] not in _CALLABLE_FROM:
                return False
        return super().is_safe_attribute(obj, attr, value)


class Sandbox(Guarded, ImmutableSandboxedEnvironment):
    """Comments are `<!-- -->`, because `{#` begins a label. A mapping's keys hide its methods."""

    intercepted_binops = frozenset({"**", "*", "%"})

    def __init__(self, finalize: Callable[[Any], Any]) -> None:
        super().__init__(
            undefined=_Unknown,
            finalize=finalize,
            comment_start_string="<!--",
            comment_end_string="-->",
            optimized=False,
        )
        self.globals.clear()
        for name in _UNWANTED_FILTERS:
            del self.filters[name]

    def getattr(self, obj: Any, attribute: str) -> Any:
        if isinstance(obj, Mapping) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        """Floats alone, so that no expression can fill the memory."""
        if not isinstance(left, int | float) or not isinstance(right, int | float):
            raise SecurityError(f'"{operator}" works on numbers only.')
        if operator == "%":
            return left % right
        return super().call_binop(context, operator, float(left), float(right))


TEMPLATE_FAULTS = (
    TemplateError,
    ArithmeticError,
    TypeError,
    ValueError,
    LookupError,
    RecursionError,
)


def template_fault(
    error: Exception, place: Place | None, names: Mapping[str, Any]
) -> ReportgenError:
    """A fault in an author's placeholder, at its line."""
    message = str(getattr(error, "message", None) or error)
    line = error.lineno if isinstance(error, TemplateSyntaxError) else _line(error.__traceback__)
    if message.startswith('there is no "') and message.endswith('".'):
        message += f" {suggestion(message[13:-2], names)}"
    if isinstance(error, TemplateSyntaxError):
        message = f"{message.rstrip('.')}. A placeholder is written {{{{ name }}}}."
    return ReportgenError(f"in a placeholder, {message}", place.down(line - 1) if place else None)


def _line(trace: TracebackType | None) -> int:
    while trace and trace.tb_frame.f_code.co_filename != "<template>":
        trace = trace.tb_next
    return trace.tb_lineno if trace else 1
