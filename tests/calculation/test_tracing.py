import pytest

from gudgeon.calculation.expressions import as_text
from gudgeon.calculation.maths import largest, mm, named, pi, sqrt
from gudgeon.calculation.tracing import tracing
from gudgeon.quantities.kinds import LENGTH


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (lambda a, b: a - (b - a), "a - (b - a)"),
        (lambda a, b: a / (b * a) * b, "a / (b * a) * b"),
        (lambda a, b: (a + b) * -a, "(a + b) * (-a)"),
        (lambda a, b: -(a**2) + (-b) ** 2, "-a^2 + (-b)^2"),
        (lambda a, b: (a**2) ** (1 / 3), "(a^2)^(1 / 3)"),
        (lambda a, b: 1 / a - 2 + sum([a, b]), "1 / a - 2 + a + b"),
        (lambda a, b: pi / 4 * a / (2 * pi), "pi / 4 * a / (2 * pi)"),
        (lambda a, b: largest(a, None, sqrt(3) * b + mm(1.6)), "max(a, sqrt(3) * b + 1.6 mm)"),
    ],
)
def test_arithmetic_gives_the_same_number_and_its_formula(formula, text):
    with tracing(True):
        traced = formula(named(0.3, "a", LENGTH), named(0.7, "b", LENGTH))
    assert as_text(traced.expression) == text
    assert traced == formula(0.3, 0.7)
