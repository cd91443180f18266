"""The formula behind a number, as a tree, and its plain-text form."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import isclose, pi

from gudgeon.quantities.kinds import ACCELERATION, GRAVITY, Kind


@dataclass(frozen=True, slots=True)
class Symbol:
    """A named input or earlier result, with its SI value."""

    name: str
    value: float
    kind: Kind


@dataclass(frozen=True, slots=True)
class Constant:
    """A number in the formula itself. That of an empirical rule has a unit."""

    number: float
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Pi:
    """The circle constant."""


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator (`+ - * / ^`, or `neg`) or a function (`sqrt`, `max`) with its operands."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True, slots=True)
class Described:
    """A method with no closed form, such as a table or a search, in words."""

    words: str
    operands: tuple["Expression", ...] = ()


Expression = Symbol | Constant | Pi | Operation | Described

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 2, "^": 3}
_ATOM = 4


def literal(number: float) -> Expression:
    """Recover what was written where Python has folded constants, as in `4 * pi` or `1 / 3`."""
    if number == GRAVITY:
        return Symbol("g", GRAVITY, ACCELERATION)
    if float(f"{number:.8g}") == number or not abs(number) < 1e6:
        return Constant(number)
    for power in (0, 1, -1, 2):
        ratio = Fraction(number / pi**power).limit_denominator(200)
        if ratio and isclose(ratio * pi**power, number, rel_tol=1e-14):
            return _multiple_of_pi(ratio, power)
    return Constant(number)


def _multiple_of_pi(ratio: Fraction, power: int) -> Expression:
    def times(whole: int, pi_power: int) -> Expression:
        if pi_power <= 0:
            return Constant(whole)
        factor: Expression = Pi() if pi_power == 1 else Operation("^", (Pi(), Constant(pi_power)))
        return factor if whole == 1 else Operation("*", (Constant(whole), factor))

    above, below = times(ratio.numerator, power), times(ratio.denominator, -power)
    return above if below == Constant(1) else Operation("/", (above, below))


def symbols_in(expression: Expression) -> Iterator[Symbol]:
    """The symbols from left to right, repeats included."""
    if isinstance(expression, Symbol):
        yield expression
    elif isinstance(expression, Operation | Described):
        for operand in expression.operands:
            yield from symbols_in(operand)


def as_text(expression: Expression, show: Callable[[Symbol], str] = lambda s: s.name) -> str:
    """Write a formula in ASCII, each symbol as `show` gives it: by name, or as its value."""
    return _text(expression, show)[0]


def _text(expression: Expression, show: Callable[[Symbol], str]) -> tuple[str, int]:
    """The text, and how tightly it holds together."""
    match expression:
        case Symbol():
            return _leaf(show(expression))
        case Constant(number, unit):
            return _leaf(f"{number:.12g} {unit}".rstrip())
        case Pi():
            return "pi", _ATOM
        case Described(words):
            return words, _ATOM
        case Operation(operator, operands):
            return _join(operator, [_text(operand, show) for operand in operands])


def _leaf(text: str) -> tuple[str, int]:
    if text.startswith("-"):
        return text, _BINDING["+"]
    return text, _BINDING["^"] if " " in text else _ATOM


def _join(operator: str, operands: list[tuple[str, int]]) -> tuple[str, int]:
    def held(index: int, at_least: int) -> str:
        text, binding = operands[index]
        after_operator = index > 0 and text.startswith("-")
        return f"({text})" if binding < at_least or after_operator else text

    binding = _BINDING.get(operator)
    if binding is None:
        return f"{operator}({', '.join(text for text, _ in operands)})", _ATOM
    if operator == "neg":
        return f"-{held(0, binding)}", binding
    if operator == "^":
        return f"{held(0, _ATOM)}^{held(1, _ATOM)}", binding
    right = held(1, binding + 1 if operator in "-/" else binding)
    return f"{held(0, binding)} {operator} {right}", binding
