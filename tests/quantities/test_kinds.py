import random
from math import inf, nan, nextafter

import pytest

from gudgeon.quantities.kinds import KINDS, LENGTH, tidy


def test_tidying_by_arithmetic_is_tidying_by_formatting():
    rng = random.Random(0)
    powers = range(-16, 17)
    anywhere = [rng.uniform(-10, 10) * 10.0**power for power in powers for _ in range(500)]
    ties = [float(f"{rng.uniform(1, 10):.11f}5e{power}") for power in powers for _ in range(100)]
    edges = [float(f"{digits}e{power}") for power in powers for digits in (1, 9.9999999999995)]
    beside = [nextafter(number, side) for number in ties + edges for side in (0, inf)]
    for number in anywhere + ties + edges + beside:
        assert tidy(number) == float(f"{number:.12g}")
    assert str(tidy(-0.0)) == "0.0"


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_writer_gives_what_its_kind_expresses(units):
    for kind in KINDS:
        writer = kind.writers[units]
        for value in (0.0, 0.1 + 0.2, -1 / 3, 4e6, 1e-3):
            assert writer.number(value) == writer.usual(value) == kind.express(value, units)


@pytest.mark.parametrize("units", ["si", "us"])
def test_round_off_is_zero_in_a_result_but_an_input_keeps_its_value(units):
    writer = LENGTH.writers[units]
    assert str(writer.number(-4e-16)) == "0.0"
    assert writer.usual(-4e-16) == LENGTH.express(-4e-16, units) < 0


@pytest.mark.parametrize("value", [nan, inf, -inf])
def test_a_writer_refuses_what_json_cannot_hold(value):
    with pytest.raises(FloatingPointError):
        LENGTH.writers["si"].number(value)
