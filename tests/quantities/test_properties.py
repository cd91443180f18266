import math
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gudgeon.quantities import kinds
from gudgeon.quantities.errors import UnreadableValue
from gudgeon.quantities.kinds import KINDS, tidy
from gudgeon.quantities.reading import read_quantity
from gudgeon.quantities.units import read_unit
from tests.support.formulas import in_si
from tests.support.requests import EFFORT

NEWTONS = {"N": 1, "kN": 1e3, "kgf": 9.80665, "lbf": 4.4482216152605, "lb": 4.4482216152605}
METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": 0.0254, "ft": 0.3048}
PIECES = [*"0123456789", *" .,-+/*^()e%°\"'²½±:\u00a0\ud800\0", "000", "1/", "per ", "sq ", "deg"]
WORDS = "mm m in N kg lb Pa MPa s min rad rev K C F W h Hz nan inf"
PIECES += WORDS.split()

numbers = st.floats(1e-6, 1e9)


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_each_kinds_own_units_agree_with_pint_and_with_the_reader(kind):
    for unit in (kind.default, kind.us):
        assert unit.to_si(7) == pytest.approx(in_si(7, unit.symbol).magnitude, rel=1e-12)
        # The space keeps the reader from simply recognising the symbol.
        assert read_unit(f" {unit.symbol}", kind).to_si(7) == pytest.approx(unit.to_si(7))


@given(st.sampled_from(KINDS), numbers)
def test_a_value_written_in_us_units_reads_back_exactly(kind, number):
    sent = read_quantity(number, kind)
    written = {"value": kind.express(kind.to_si(sent), "us"), "unit": kind.us.symbol}
    assert read_quantity(written, kind) == sent


@given(st.sampled_from(list(NEWTONS)), st.sampled_from(list(METRES)), st.data())
def test_a_compound_unit_is_the_product_of_its_parts(force, length, data):
    joint = data.draw(st.sampled_from("*·.- "))
    squared = data.draw(st.sampled_from(["^2", "**2", "2", "²"]))
    torque = read_quantity(f"3 {force}{joint}{length}", kinds.TORQUE)
    stress = read_quantity(f"3 {force}/{length}{squared}", kinds.STRESS)
    assert torque == pytest.approx(3 * NEWTONS[force] * METRES[length])
    assert stress == pytest.approx(3 * NEWTONS[force] / METRES[length] ** 2 / 1e6)


@given(numbers, st.sampled_from([",.", ".,", " ,", " .", "\u202f,"]))
def test_digits_may_be_grouped_in_any_custom(number, separators):
    typed = f"{number:,.2f}".translate(str.maketrans(",.", separators))
    assert read_quantity(f"{typed} N", kinds.FORCE) == tidy(round(number, 2))


def test_any_text_is_read_as_a_finite_number_or_refused():
    rng, read = random.Random(0), 0
    for _ in range(20_000 * EFFORT):
        text, kind = "".join(rng.choices(PIECES, k=rng.randint(1, 8))), rng.choice(KINDS)
        try:
            number = read_quantity(text, kind)
        except UnreadableValue as error:
            error.detail.encode()
            continue
        read += 1
        assert math.isfinite(number), text
        if re.fullmatch(r"-?\d+\.?\d*(e\d)?", text) and kind is not kinds.TEMPERATURE:
            assert number == tidy(float(text)), text
    assert read > 100
