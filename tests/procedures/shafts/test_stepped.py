from math import pi, sqrt

import pytest

from tests.support.answers import faults_of, values_of

SHAFT = "shafts/stepped"
BAR = {
    "segments": [{"length": 1000, "diameter": 30}],
    "bearings": [{"position": 0}, {"position": 1000}],
    "elastic_modulus": 200_000,
    "density": 8000,
}
STIFFNESS = 200e9 * pi * 0.03**4 / 64
MASS_PER_METRE = 8000 * pi * 0.03**2 / 4
WEIGHT_PER_METRE = 9.80665 * MASS_PER_METRE


def bearings_at(*positions):
    return {"bearings": [{"position": each} for each in positions]}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        (bearings_at(0, 1001), "#/bearings/1/position", "out_of_range"),
        (bearings_at(500, 500), "#/bearings/1/position", "not_increasing"),
        ({"locating_bearing": 2}, "#/locating_bearing", "out_of_range"),
        ({"loads": [{"position": 9, "torque": 5}]}, "#/loads", "torque_unbalanced"),
        ({"include_weight": False}, "#/loads", "no_load"),
        ({"tensile_strength": 200}, "#/tensile_strength", "yield_above_tensile"),
        (
            {"notches": [{"kind": "keyway", "position": 10, "length": 30}]},
            "#/notches/0/length",
            "impossible_geometry",
        ),
        (
            {"notches": [{"kind": "groove", "position": 10, "depth": 15, "radius": 1}]},
            "#/notches/0/depth",
            "impossible_geometry",
        ),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(SHAFT, BAR | changes) == [(pointer, code)]


def test_a_plain_bar_sags_as_the_textbook_says():
    found = values_of(SHAFT, BAR)
    assert found["max_bending_moment"] == pytest.approx(WEIGHT_PER_METRE / 8)
    assert found["max_deflection"] == pytest.approx(5e3 * WEIGHT_PER_METRE / (384 * STIFFNESS))


def test_the_middle_of_three_bearings_takes_five_eighths():
    middle = values_of(SHAFT, BAR | bearings_at(0, 500, 1000))["bearings"][1]
    assert middle["force_y"] == pytest.approx(5 / 8 * WEIGHT_PER_METRE)


@pytest.mark.parametrize(
    ("positions", "root"), [((0, 1000), pi), ((0, 500, 1000), 2 * pi), ((0, 0.001), 1.875104)]
)
def test_the_critical_speed_is_that_of_the_exact_mode(positions, root):
    exact = root**2 * sqrt(STIFFNESS / MASS_PER_METRE) * 30 / pi
    found = values_of(SHAFT, BAR | bearings_at(*positions))["critical_speed"]
    assert found == pytest.approx(exact, rel=1e-4)


def test_a_sliver_of_a_segment_changes_nothing():
    sliced = [{"length": each, "diameter": 30} for each in (400, 1e-5, 600 - 1e-5)]
    whole, found = values_of(SHAFT, BAR), values_of(SHAFT, BAR | {"segments": sliced})
    for name in ("max_deflection", "critical_speed", "fatigue_safety_factor"):
        assert found[name] == pytest.approx(whole[name], rel=1e-3)
