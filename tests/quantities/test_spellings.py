"""Ways of writing that catalogues, data sheets and other countries have."""

import pytest

import gudgeon
from gudgeon.quantities import kinds
from gudgeon.quantities.errors import UnreadableValue
from gudgeon.quantities.names import nearest_name
from gudgeon.quantities.reading import read_quantity
from tests.support.answers import values_of


@pytest.mark.parametrize(
    ("text", "kind", "number"),
    [
        ("200 GN/m^2", kinds.MODULUS, 200_000),
        ("Ø44.5", kinds.LENGTH, 44.5),
        ("⌀ 1/2 in", kinds.LENGTH, 12.7),
        ("2'700 mm", kinds.LENGTH, 2700),
        ("1’234’567.5 N", kinds.FORCE, 1_234_567.5),
        ("2'", kinds.LENGTH, 609.6),
        ("1500 U/min", kinds.SHAFT_SPEED, 1500),
        ("1500 tr/min", kinds.SHAFT_SPEED, 1500),
        ("2.1×10^5 MPa", kinds.MODULUS, 210_000),
        ("2,1 x 10⁵", kinds.MODULUS, 210_000),
        ("12*10⁻⁶ /K", kinds.EXPANSION, 12e-6),
        ("1 / 8", kinds.RATIO, 0.125),
        ("1.05 bara", kinds.ABSOLUTE_PRESSURE, 0.105),
        ("14.7 psia", kinds.ABSOLUTE_PRESSURE, 0.101353),
        ("8 kg/mm", kinds.STIFFNESS, 78.4532),
        ("100 kpm", kinds.TORQUE, 980.665),
        ("100 mkp", kinds.TORQUE, 980.665),
        ("0.025 Ns/m²", kinds.VISCOSITY, 25),
        ("25 mNs/m2", kinds.VISCOSITY, 25),
        ("11.5 ppm/°C", kinds.EXPANSION, 11.5e-6),
        ("13 µin/in-°F", kinds.EXPANSION, 23.4e-6),
        ("12 µm/(m·K)", kinds.EXPANSION, 12e-6),
        ("12 um/m/degC", kinds.EXPANSION, 12e-6),
    ],
)
def test_reads(text, kind, number):
    assert read_quantity(text, kind) == pytest.approx(number, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("14.7 psia", kinds.PRESSURE),
        ("Ø40", kinds.FORCE),
        ("2'70 mm", kinds.LENGTH),
        ("1x10^999", kinds.RATIO),
        ("12 ppm", kinds.EXPANSION),
    ],
)
def test_refuses(text, kind):
    with pytest.raises(UnreadableValue):
        read_quantity(text, kind)


@pytest.mark.parametrize(
    ("ends", "solid_length"),
    [
        ("closed and ground", 35),
        ("Closed, not ground", 38.5),
        ("open ends", 31.5),
        ("open & ground", 31.5),
    ],
)
def test_the_ends_of_a_spring_go_by_the_trades_other_words(ends, solid_length):
    request = {
        "max_load": 300,
        "mean_diameter": 24,
        "ends": ends,
        "adopt": {"wire_diameter": 3.5, "active_coils": 8},
    }
    assert values_of("springs/compression", request)["solid_length"] == solid_length


@pytest.mark.parametrize("order", ["1-2-4-3", "1, 2, 4, 3", "1 2 4 3"])
def test_a_firing_order_is_read_as_it_is_printed(order):
    request = {
        "stroke": 86,
        "rod_length": 145,
        "speed": 6000,
        "reciprocating_mass": 0.6,
        "cylinder_pitch": 96,
        "layout": "inline-4",
    }
    assert values_of("engine/balance", request | {"firing_order": order})["firing_order"] == [
        1,
        2,
        4,
        3,
    ]


def test_a_hint_is_a_related_name_with_the_same_numbers():
    assert nearest_name("SAE 10", ["sae-50", "sae-30"]) is None
    assert nearest_name("sea-30", ["sae-50", "sae-30"]) == "sae-30"
    assert nearest_name("rod_ratio", ["orientation", "rod_length"]) == "rod_length"


def test_a_size_that_is_sent_as_an_input_is_sent_on_to_adopt():
    with pytest.raises(gudgeon.Refusal, match="adopt"):
        gudgeon.calculate("engine/piston", {"bore": 100, "max_pressure": 5, "head_thickness": 12})
