"""Arithmetic on a table's columns. A formula is parsed and walked, and never run as code."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Mapping
from typing import NamedTuple

from reportgen.errors import suggestion

LONGEST = 1000
_OPERATORS: Mapping[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_OF_ONE: Mapping[str, Callable[[float], float]] = {
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "round": lambda value: math.copysign(math.floor(abs(value) + 0.5), value),
    "sign": lambda value: float((value > 0) - (value < 0)),
    "sqrt": math.sqrt,
}
_OF_SEVERAL: Mapping[str, Callable[[list[float]], float]] = {"max": max, "min": min}
_ALLOWED = "Use columns, numbers, brackets, + - * / ^ and functions such as max(a, b)."


class Name(NamedTuple):
    """A column, of another table if `table` is not empty."""

    table: str
    column: str


class Undefined(ArithmeticError):
    """A division by zero, the root of a negative number, or the like."""


class Formula:
    """Raises ValueError, in the author's terms, for anything but arithmetic."""

    def __init__(self, text: str) -> None:
        if len(text) > LONGEST:
            raise ValueError(f"a formula may have {LONGEST} characters. Derive it in steps.")
        self.names: list[Name] = []
        try:
            self._tree = ast.parse(" ".join(text.replace("^", "**").split()), mode="eval").body
            self._check(self._tree)
        except (SyntaxError, RecursionError, MemoryError):
            raise ValueError(f'"{text[:60]}" is not a formula. {_ALLOWED}') from None

    def _check(self, node: ast.expr) -> None:
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                pass
            case ast.Name() | ast.Attribute(value=ast.Name()):
                self.names.append(_name(node))
            case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
                self._check(node.operand)
            case ast.BinOp() if type(node.op) in _OPERATORS:
                self._check(node.left)
                self._check(node.right)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in _OF_ONE and name not in _OF_SEVERAL:
                    known = [*_OF_ONE, *_OF_SEVERAL]
                    raise ValueError(f'there is no function "{name}". {suggestion(name, known)}')
                if not arguments or (name in _OF_ONE) != (len(arguments) == 1):
                    count = "one value" if name in _OF_ONE else "two or more values"
                    raise ValueError(f"{name}() takes {count}.")
                for argument in arguments:
                    self._check(argument)
            case _:
                raise ValueError(f'a formula cannot hold "{ast.unparse(node)[:40]}". {_ALLOWED}')

    def value(self, columns: Mapping[Name, float | None]) -> float | None:
        """None if any of its columns is missing."""
        known = {name: value for name in self.names if (value := columns[name]) is not None}
        if known.keys() != set(self.names):
            return None
        try:
            result = _value(self._tree, known)
        except (ArithmeticError, ValueError):
            raise Undefined from None
        if not math.isfinite(result):
            raise Undefined
        return result


def _name(node: ast.expr) -> Name:
    table, _, column = ast.unparse(node).rpartition(".")
    return Name(table, column)


def _value(node: ast.expr, columns: Mapping[Name, float]) -> float:
    match node:
        case ast.Constant(value=int() | float() as value):
            return float(value)
        case ast.UnaryOp():
            return _value(node.operand, columns) * (-1 if isinstance(node.op, ast.USub) else 1)
        case ast.BinOp():
            left, right = _value(node.left, columns), _value(node.right, columns)
            return _OPERATORS[type(node.op)](left, right)
        case ast.Call(func=ast.Name(id=name)):
            values = [_value(argument, columns) for argument in node.args]
            return _OF_ONE[name](values[0]) if name in _OF_ONE else _OF_SEVERAL[name](values)
    return float(columns[_name(node)])
