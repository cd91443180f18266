"""Evaluates the formula of a step with Pint, as a reader with a calculator would."""

import math
import re
from functools import cache

import pint

UNITS = pint.UnitRegistry()

_CONSTANT_WITH_UNIT = re.compile(
    r"(?<![\w.])(\d[\d.e+-]*) ((?:[A-Za-z]|1/)[\w^/*]*(?:\([\w^*]+\))?)"
)
_LONG_NUMBER = re.compile(r"\d\.\d*[1-9]\d{8}")


def _plain(function):
    return lambda *values: function(*(UNITS.Quantity(x).m_as("") for x in values))


_FUNCTIONS = {
    "pi": math.pi,
    "sqrt": lambda x: x**0.5,
    "cbrt": lambda x: math.copysign(1, UNITS.Quantity(x).m) * abs(x) ** (1 / 3),
    "atan2": lambda y, x: math.atan2(UNITS.Quantity(y).m_as(x.units), x.m),
    "ln": _plain(math.log),
    **{
        name: _plain(getattr(math, name))
        for name in ["exp", "sin", "cos", "tan", "asin", "acos", "atan"]
    },
}


@cache
def _unit(symbol):
    return UNITS.Unit(symbol.replace("^", "**"))


def in_si(value, unit):
    return UNITS.Quantity(float(value), _unit(unit)).to_base_units()


def has_unexplained_number(formula):
    """A long literal is a calculated value that lost its name on the way."""
    return bool(_LONG_NUMBER.search(formula))


def evaluate(step):
    """The step's formula with its terms put in. Pint refuses one whose dimensions do not agree."""
    terms = {f"_{term['symbol']}": in_si(term["value"], term["unit"]) for term in step["terms"]}
    constants = {}

    def name_constant(match):
        constants[f"_{len(constants)}"] = in_si(match[1], match[2])
        return f"_{len(constants) - 1}"

    formula = _CONSTANT_WITH_UNIT.sub(name_constant, step["formula"])
    formula = re.sub(
        r"(?<![\w.])[A-Za-z]\w*", lambda m: f"_{m[0]}" if f"_{m[0]}" in terms else m[0], formula
    )
    return UNITS.Quantity(eval(formula.replace("^", "**"), _FUNCTIONS | constants | terms))


def agrees(step):
    """Whether the formula gives the step's result, in size and in dimension."""
    got, stated = evaluate(step), in_si(**step["result"])
    dimensions = (got.dimensionality, stated.dimensionality)
    same_dimension = all(
        math.isclose(dimensions[0][base], dimensions[1][base], abs_tol=1e-9)
        for base in {*dimensions[0], *dimensions[1]}
    )
    if not same_dimension and got.m != 0:
        return False
    if math.isclose(got.m, stated.m, rel_tol=1e-6, abs_tol=1e-15):
        return True
    # A difference of nearly equal terms is only as good as the digits that the terms are shown to.
    return abs(got.m - stated.m) <= sum(abs(nudged - got.m) for nudged in _nudged(step))


def _nudged(step):
    for index, term in enumerate(step["terms"]):
        terms = list(step["terms"])
        terms[index] = term | {"value": term["value"] * (1 - 1e-9)}
        yield evaluate(step | {"terms": terms}).m
