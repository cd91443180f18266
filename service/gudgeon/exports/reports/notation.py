"""Turns a formula into the marks that show it: fractions, roots, scripts and brackets."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from gudgeon.calculation.expressions import Constant, Described, Expression, Operation, Pi, Symbol
from gudgeon.calculation.steps import term_kind
from gudgeon.calculation.value_types.numbers import express
from gudgeon.exports.numerals import EXPONENT_SIGNS, SUPERSCRIPTS, numeral, unit_sign
from gudgeon.quantities.kinds import UnitSystem

Form = Literal[
    "letter",  # A variable, in italics.
    "number",
    "word",  # Upright: a unit, a function or a label.
    "operator",  # A line may break before one. Without text, it is a product by juxtaposition.
    "space",
    "group",  # Parts that stay together.
    "row",  # Parts with operators between them.
    "stack",  # Lines, one under another.
    "fraction",
    "subscript",
    "power",
    "root",  # Its text is the index.
    "fence",  # Its text is the two brackets.
]


@dataclass(frozen=True)
class Mark:
    """A piece of mathematical notation, which MathML and Typst each set in their own way."""

    form: Form
    text: str = ""
    parts: tuple["Mark", ...] = ()


SPACE = Mark("space")

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_LOWERED = str.maketrans(SUPERSCRIPTS, EXPONENT_SIGNS)
_TERM_DIGITS = 5


def group(*parts: Mark) -> Mark:
    return parts[0] if len(parts) == 1 else Mark("group", parts=parts)


def row(*parts: Mark) -> Mark:
    """A row within a row is merged into it, so that a line can break at any of its operators."""
    merged = (inner for part in parts for inner in (part.parts if part.form == "row" else [part]))
    return Mark("row", parts=tuple(merged))


def operator(sign: str) -> Mark:
    return Mark("operator", sign)


def symbol(name: str) -> Mark:
    """`sigma_b` as σ with a subscript, `Delta_T` as ΔT, and `rib_count` in words."""
    head, _, tail = name.partition("_")
    if head == "Delta" and tail:
        return group(Mark("word", "Δ"), symbol(tail))
    if len(head) > 2 and head not in _GREEK:
        return Mark("word", name.replace("_", " "))
    letter = _GREEK.get(head, head)
    is_upright = len(letter) != 1 or (head in _GREEK and letter.isupper())
    base = Mark("word" if is_upright else "letter", letter)
    label = ",".join(_GREEK.get(word, word) for word in tail.split("_"))
    return Mark("subscript", parts=(base, Mark("word", label))) if tail else base


def quantity(number: float, unit: str, digits: int = 6) -> Mark:
    sign = unit_sign(unit)
    gap = [] if sign in ("", "°") else [SPACE]
    return group(*_raised("number", numeral(number, digits)), *gap, *_raised("word", sign))


def _raised(form: Form, text: str) -> Iterable[Mark]:
    """Text whose superscript digits become real exponents."""
    for base, exponent in re.findall(f"([^{SUPERSCRIPTS}]+)([{SUPERSCRIPTS}]*)", text):
        power = (Mark(form, base), Mark("number", exponent.translate(_LOWERED)))
        yield Mark("power", parts=power) if exponent else power[0]


def term(known: Symbol, units: UnitSystem) -> Mark:
    kind = term_kind(known)
    return quantity(express(known.value, kind, units), kind.unit(units).symbol, _TERM_DIGITS)


def formula(expression: Expression, units: UnitSystem | None = None) -> Mark:
    """The formula in symbols or, given `units`, with the numbers put in."""
    match expression:
        case Symbol(name):
            return term(expression, units) if units else symbol(name)
        case Constant(number, unit):
            return quantity(number, unit)
        case Pi():
            return symbol("pi")
        case Described(words):
            return _fenced(Mark("word", words), "[]")
        case Operation(name, operands):
            return _apply(name, [formula(each, units) for each in operands], bool(units))


def _apply(name: str, operands: list[Mark], has_numbers: bool) -> Mark:
    first, last = operands[0], operands[-1]
    match name:
        case "+":
            return row(first, operator("+"), _fenced(last) if _is_negative(last) else last)
        case "-":
            return row(first, operator("−"), _as_factor(last))
        case "*":
            return _product(_fenced(first) if _is_sum(first) else first, last, has_numbers)
        case "neg":
            return _negated(_as_factor(first))
        case "/":
            return Mark("fraction", parts=(first, last))
        case "^":
            return Mark("power", parts=(first if _stands_alone(first) else _fenced(first), last))
        case "sqrt" | "cbrt":
            return Mark("root", "3" if name == "cbrt" else "", (first,))
        case "abs":
            return _fenced(first, "||")
    listed = [mark for each in operands for mark in (operator(","), each)][1:]
    return group(Mark("word", _FUNCTIONS.get(name, name)), _fenced(row(*listed)))


def _product(left: Mark, right: Mark, has_numbers: bool) -> Mark:
    right = _as_factor(right)
    before, after = _edge(left, -1), _edge(right, 0)
    is_plain = before.form not in ("word", "fraction") and after.form not in ("number", "fraction")
    return row(left, operator("" if is_plain and not has_numbers else "×"), right)


def _negated(mark: Mark) -> Mark:
    first, *others = row(mark).parts
    return row(group(Mark("word", "−"), first), *others)


def _fenced(mark: Mark, brackets: str = "()") -> Mark:
    return Mark("fence", brackets, (mark,))


def _as_factor(mark: Mark) -> Mark:
    return _fenced(mark) if _is_sum(mark) or _is_negative(mark) else mark


def _is_sum(mark: Mark) -> bool:
    return mark.form == "row" and any(part in map(operator, "+−") for part in mark.parts)


def _is_negative(mark: Mark) -> bool:
    return _edge(mark, 0).text.startswith("−")


def _stands_alone(mark: Mark) -> bool:
    """Whether an exponent after it plainly applies to all of it."""
    return mark.form in ("letter", "number", "word", "subscript", "fence") and not _is_negative(
        mark
    )


def _edge(mark: Mark, end: int) -> Mark:
    """The first or last thing that is read on the line."""
    if mark.form in ("row", "group"):
        return _edge(mark.parts[end], end)
    return _edge(mark.parts[0], end) if mark.form == "power" else mark
