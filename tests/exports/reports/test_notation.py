"""Reads the printed mathematics back as an engineer would, and works it out."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from gudgeon.calculation.expressions import Constant, Operation, Symbol
from gudgeon.exports.numerals import numeral, unit_sign
from gudgeon.exports.reports.line_breaks import lines, width
from gudgeon.exports.reports.mathml import mathml
from gudgeon.exports.reports.notation import formula, row, symbol
from gudgeon.quantities.kinds import LENGTH, RATIO

VALUES = {"a": 1.5, "b": -2.25, "c": 3e-7}
NAMES = VALUES | {"max": max, "abs": abs, "sin": math.sin}
PYTHON = {"neg": "-{}", "^": "{}**{}", "abs": "abs({})", "sin": "sin({})", "sqrt": "{}**(1/2)"}
PYTHON |= {sign: f"{{}}{sign}{{}}" for sign in "+-*/"} | {"max": "max({},{})"}
SIGNS = str.maketrans({"−": "-", "×": "*"})


def operations(operands):
    def of(names, count):
        return st.builds(Operation, st.sampled_from(names), st.tuples(*[operands] * count))

    return of(["+", "-", "*", "/", "^", "max"], 2) | of(["neg", "abs", "sqrt", "sin"], 1)


LEAVES = [
    *(Symbol(name, value, RATIO) for name, value in VALUES.items()),
    Constant(2),
    Constant(-3),
]
EXPRESSIONS = st.recursive(st.sampled_from(LEAVES), operations, max_leaves=12)


def meant(expression):
    if isinstance(expression, Operation):
        operands = (f"({meant(each)})" for each in expression.operands)
        return PYTHON[expression.operator].format(*operands)
    return expression.name if isinstance(expression, Symbol) else str(float(expression.number))


def read(mark):
    """Only bars, exponents and the brackets that are printed hold things together."""
    parts = [read(part) for part in mark.parts]
    match mark.form:
        case "fraction":
            return "(({})/({}))".format(*parts)
        case "power":
            return f"{parts[0]}**({parts[1]})"
        case "root":
            return f"(({parts[0]})**(1/2))"
        case "fence":
            return f"{'abs' if mark.text == '||' else ''}({parts[0]})"
        case "operator" if not mark.text:
            return "*"
        case "number" if mark.text.lstrip("−").isdecimal():
            return f"{mark.text.translate(SIGNS)}.0"
    return mark.text.translate(SIGNS) + "".join(parts)


@given(EXPRESSIONS, st.sampled_from([None, "si"]), st.sampled_from([8, 40]))
@settings(max_examples=400)
def test_what_is_printed_means_what_was_calculated(expression, units, room):
    try:
        value = eval(meant(expression), NAMES)
    except (ArithmeticError, TypeError, ValueError):
        value = None
    assume(isinstance(value, float) and abs(value) < 1e6)
    printed = read(row(*lines(formula(expression, units), room)))
    assert eval(printed, NAMES) == pytest.approx(value, rel=1e-6, abs=1e-6), printed


def test_a_long_sum_under_a_root_over_a_fraction_is_broken_to_fit():
    total = term = Symbol("l_1", 0.12345, LENGTH)
    for _ in range(30):
        total = Operation("+", (total, term))
    whole = formula(Operation("sqrt", (Operation("/", (total, term)),)), "si")
    assert width(whole) > 200
    assert max(map(width, lines(whole, 30))) <= 30


def test_a_power_of_a_quantity_takes_in_its_unit():
    square = Operation("^", (Symbol("D", 0.1, LENGTH), Constant(2)))
    assert read(formula(square, "si")) == "(100.0mm)**(2.0)"


@pytest.mark.parametrize(
    ("name", "element"),
    [
        ("sigma_b", "<msub><mi>σ</mi><mtext>b</mtext></msub>"),
        ("Delta_T", "<mrow><mtext>Δ</mtext><mi>T</mi></mrow>"),
        ("s_theta", "<msub><mi>s</mi><mtext>θ</mtext></msub>"),
        ("rib_count", "<mtext>rib count</mtext>"),
        ("n_<b>", "<mtext>&lt;b&gt;</mtext>"),
    ],
)
def test_symbols(name, element):
    assert element in mathml(symbol(name))


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (31415.926535, "31415.9"),
        (1000.056, "1000.056"),
        (420000, "420000"),
        (-0.0, "0"),
        (0.99999999999, "1"),
        (-1.05e-5, "−1.05×10⁻⁵"),
        (2.95e7, "2.95×10⁷"),
    ],
)
def test_numerals(number, text):
    assert numeral(number) == text


def test_units():
    assert list(map(unit_sign, ["kg*m^2", "degC", "1/delta_degF"])) == ["kg·m²", "°C", "1/Δ°F"]
