"""Numbers that remember how they were calculated.

A procedure is written once, in ordinary arithmetic. It runs on plain floats, unless the working
is wanted: then the same code runs on `Traced` floats, and each result arrives with its formula.
"""

import operator
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from gudgeon.calculation.expressions import (
    Described,
    Expression,
    Operation,
    Symbol,
    literal,
)
from gudgeon.quantities.kinds import Kind

# A longer formula comes from a loop and explains nothing.
_MAX_OPERATIONS = 150

_tracing: ContextVar[bool] = ContextVar("tracing", default=False)
is_tracing = _tracing.get


class tracing:  # noqa: N801 - used as a function is; a generator would cost three times as much
    """Turns tracing on or off within a `with`."""

    def __init__(self, enabled: bool) -> None:
        self._enabled = enabled

    def __enter__(self) -> None:
        self._token = _tracing.set(self._enabled)

    def __exit__(self, *exception: object) -> None:
        _tracing.reset(self._token)


def _binary(
    symbol: str, calculate: Callable[[float, float], float], *, reflected: bool = False
) -> Callable[..., Any]:
    def method(self: "Traced", other: object) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented
        left, right = (other, self) if reflected else (self, other)
        if _changes_nothing(symbol, other) and (symbol in "+*" or not reflected):
            return self
        return derived(calculate(float(left), float(right)), symbol, left, right)

    return method


def _changes_nothing(symbol: str, operand: float) -> bool:
    return not isinstance(operand, Traced) and operand == (0 if symbol in "+-" else 1)


class Traced(float):
    """A float with the formula that gave it."""

    __slots__ = ("expression", "operations")
    expression: Expression
    operations: int

    def __new__(cls, value: float, expression: Expression, operations: int = 0) -> "Traced":
        traced = super().__new__(cls, value)
        traced.expression = expression
        traced.operations = operations
        return traced

    def __getnewargs__(self) -> tuple[float, Expression]:  # type: ignore[override]
        return float(self), self.expression

    def __index__(self) -> int:
        # A traced count still has to serve in range() and as an index.
        if not self.is_integer():
            raise TypeError(f"{self} is not a whole number")
        return int(float(self))

    def __neg__(self) -> float:
        return derived(-float(self), "neg", self)

    def __abs__(self) -> float:
        return derived(abs(float(self)), "abs", self)

    __add__ = _binary("+", operator.add)
    __radd__ = _binary("+", operator.add, reflected=True)
    __sub__ = _binary("-", operator.sub)
    __rsub__ = _binary("-", operator.sub, reflected=True)
    __mul__ = _binary("*", operator.mul)
    __rmul__ = _binary("*", operator.mul, reflected=True)
    __truediv__ = _binary("/", operator.truediv)
    __rtruediv__ = _binary("/", operator.truediv, reflected=True)
    __pow__ = _binary("^", operator.pow)
    __rpow__ = _binary("^", operator.pow, reflected=True)


def expression_of(value: float) -> Expression:
    return value.expression if isinstance(value, Traced) else literal(float(value))


def derived(value: float, operation: str, *operands: float) -> float:
    """`value`, remembered as the outcome of an operation."""
    operations = 1 + sum(operand.operations for operand in operands if isinstance(operand, Traced))
    if operations > _MAX_OPERATIONS:
        return Traced(value, Described("by iteration"), operations)
    return Traced(value, Operation(operation, tuple(map(expression_of, operands))), operations)


def named(value: float, symbol: str, kind: Kind) -> float:
    """`value` as later formulas will show it: by its symbol, not by its own formula."""
    return Traced(value, Symbol(symbol, float(value), kind)) if is_tracing() else value


def found(value: float, how: str, *using: float) -> float:
    """Explain in words a value that comes from a table, a search or an array.

    Give it a name (as a result, or with `Sheet.let`) before it enters another formula.
    """
    if not is_tracing():
        return value
    return Traced(value, Described(how, tuple(map(expression_of, using))))
