from math import hypot, pi

import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

ROCKER = "valve-train/rocker-arm"
BASE = {"head_diameter": 40, "lift": 10, "valve_mass": 0.15, "speed": 3000, "valve_arm_length": 70}
SUCTION = 0.025 * pi * 40**2 / 4


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"dwell_angle": 120}, "#/dwell_angle", "dwell_too_long"),
        ({"adopt": {"boss_diameter": 20}}, "#/adopt/boss_diameter", "impossible_geometry"),
        ({"adopt": {"boss_diameter": 140}}, "#/valve_arm_length", "arm_too_short"),
        ({"cam_arm_length": 15}, "#/cam_arm_length", "arm_too_short"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(ROCKER, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("orientation", "mass", "preload"),
    [
        ("opens_down", 1, SUCTION + 9.80665),
        ("horizontal", 1, SUCTION),
        ("opens_up", 1, SUCTION - 9.80665),
        ("opens_up", 5, SUCTION / 2),
    ],
)
def test_the_default_preload_seats_the_valve(orientation, mass, preload):
    request = BASE | {"valve_orientation": orientation, "valve_mass": mass, "speed": 500}
    assert values_of(ROCKER, request)["spring_preload"] == pytest.approx(preload)


def test_a_slow_inlet_valve_loads_the_rocker_most_at_full_lift():
    spring = {"valve_type": "inlet", "speed": 100, "spring_preload": 100, "spring_rate": 20}
    assert values_of(ROCKER, BASE | spring)["valve_end_load"] == pytest.approx(300)


def test_a_two_stroke_cam_turns_twice_as_fast():
    four, two = (values_of(ROCKER, BASE | {"strokes_per_cycle": n}) for n in (4, 2))
    assert two["inertia_force"] == pytest.approx(4 * four["inertia_force"])


def test_the_loads_on_a_square_bell_crank_balance():
    rocker = values_of(ROCKER, BASE | {"arm_angle": 90, "cam_arm_length": 50})
    valve, cam = rocker["valve_end_load"], rocker["cam_end_load"]
    assert valve * 70 == pytest.approx(cam * 50)
    assert rocker["fulcrum_load"] == pytest.approx(hypot(valve, cam))


def test_a_long_arm_makes_bending_govern_the_boss():
    rocker = values_of(ROCKER, BASE | {"valve_arm_length": 600, "rounding": "none"})
    assert rocker["boss_diameter"] > 2 * rocker["fulcrum_pin_diameter"]
    assert 1000 * rocker["boss_moment"] / rocker["boss_section_modulus"] == pytest.approx(70)


def test_the_i_section_has_the_modulus_of_its_dimensions():
    rocker = values_of(ROCKER, BASE)
    width, depth, web = rocker["section_width"], rocker["section_depth"], rocker["web_depth"]
    second_moment = (width * depth**3 - (width - rocker["section_thickness"]) * web**3) / 12
    assert rocker["arm_section_modulus"] == pytest.approx(second_moment / (depth / 2))


def test_a_pin_sized_for_a_very_high_pressure_fails_in_bending():
    request = BASE | {"allowable_roller_pressure": 30}
    assert failed_checks_of(ROCKER, request) == ["roller_pin_bending"]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"adopt": {"roller_diameter": 120}}, "roller_room"),
        ({"adopt": {"tappet_diameter": 60}}, "tappet_room"),
        ({"arm_angle": 30, "adopt": {"roller_diameter": 70}}, "end_room"),
        ({"adopt": {"fulcrum_pin_diameter": 60, "boss_diameter": 68}}, "boss_wall"),
    ],
)
def test_parts_that_cut_into_each_other_or_leave_no_wall_fail(changes, check):
    assert failed_checks_of(ROCKER, BASE | changes) == [check]


def test_warns_while_the_spring_at_full_lift_is_under_the_inertia_force():
    inertia = values_of(ROCKER, BASE)["inertia_force"]
    spring = BASE | {"spring_rate": 10}
    assert warnings_of(ROCKER, spring | {"spring_preload": inertia - 101}) == ["spring_too_weak"]
    assert warnings_of(ROCKER, spring | {"spring_preload": inertia - 99}) == []
