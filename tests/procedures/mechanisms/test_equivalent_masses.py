from math import pi, sqrt

import pytest

from tests.support.answers import faults_of, values_of, warnings_of

MASSES = "mechanisms/equivalent-masses"
ROD = {"mass": 2, "rod_length": 200}
KNOWN = {"centre_from_small_end": 140, "radius_of_gyration": 60}


def swings(centre=140, gyration=60):
    def swing(distance, offset):
        drop = distance + offset
        period = 2 * pi * sqrt((drop + gyration**2 / drop) / 9806.65)
        return {"time": 20 * period, "oscillations": 20, "pivot_offset": offset}

    return {"small_end_test": swing(centre, 10), "big_end_test": swing(200 - centre, 25)}


@pytest.mark.parametrize(
    ("fields", "pointer", "code"),
    [
        ({"radius_of_gyration": 60}, "#/centre_from_small_end", "missing"),
        ({"centre_from_big_end": 60}, "#/radius_of_gyration", "missing"),
        (KNOWN | {"moment_of_inertia": 1}, "#/moment_of_inertia", "conflicting_fields"),
        (KNOWN | {"big_end_test": {"time": 1}}, "#/radius_of_gyration", "conflicting_fields"),
        (swings() | {"small_end_mass": 1}, "#/small_end_mass", "conflicting_fields"),
        ({"small_end_mass": 2, "radius_of_gyration": 60}, "#/small_end_mass", "out_of_range"),
        (
            {"centre_from_big_end": 60, "big_end_test": {"time": 0.4}},
            "#/big_end_test",
            "impossible_test",
        ),
        (swings(centre=205), "#/big_end_test", "impossible_test"),
        (swings(gyration=sqrt(150 * 85)), "#/big_end_test", "impossible_test"),
    ],
)
def test_refuses(fields, pointer, code):
    assert faults_of(MASSES, ROD | fields) == [(pointer, code)]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"small_end_test": None, "small_end_mass": 0.6},
        {"big_end_test": None, "centre_from_big_end": 60},
    ],
)
def test_swings_give_back_the_rod_that_was_swung(changes):
    values = values_of(MASSES, ROD | swings() | changes)
    assert {name: values[name] for name in KNOWN} == pytest.approx(KNOWN)


def test_knife_edges_near_each_other_s_centres_of_percussion_are_sensitive():
    assert warnings_of(MASSES, ROD | swings(gyration=110)) == ["sensitive_test"]
    assert warnings_of(MASSES, ROD | swings()) == []


def test_the_exact_pair_has_the_rod_s_mass_centre_and_inertia():
    values = values_of(MASSES, ROD | KNOWN | {"first_mass_distance": 45})
    pair = [(values["first_mass"], -45), (values["second_mass"], values["second_mass_distance"])]
    moments = [sum(mass * place**power for mass, place in pair) for power in range(3)]
    assert moments == pytest.approx([2, 0, 2 * 60**2], abs=1e-6)
