from math import pi

import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

PRESS = "flywheel/press"
PUNCH = {"kind": "punch", "hole_diameter": 25, "thickness": 16, "shear_strength": 360}
BASE = {"operation": PUNCH, "operations_per_minute": 30, "speed": 240}
CAPACITY = {"operation": {"kind": "capacity"}, "moment_of_inertia": 50}
FROM_TOP = {"speed": None, "max_speed": 250}
BY_RIM = {"speed": None, "rim_velocity": 20}


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"operation": PUNCH | {"shear_strength": None}}, "operation/shear_strength", "missing"),
        ({"operations_per_minute": None}, "operations_per_minute", "missing"),
        ({"speed": None}, "speed", "missing"),
        ({"gear_ratio": 8}, "gear_ratio", "conflicting_fields"),
        ({"operation_time": 0, "stroke": 90}, "stroke", "conflicting_fields"),
        ({"min_speed": 200}, "min_speed", "conflicting_fields"),
        (BY_RIM | {"moment_of_inertia": 5}, "moment_of_inertia", "conflicting_fields"),
        (CAPACITY | {"motor_power": 3}, "motor_power", "conflicting_fields"),
        (CAPACITY | {"moment_of_inertia": None, "mass": 90}, "moment_of_inertia", "missing"),
        (FROM_TOP | {"min_speed": 250}, "min_speed", "min_above_max"),
        ({"stroke": 15.9}, "stroke", "stroke_too_short"),
        (CAPACITY | {"stroke": 90}, "stroke", "stroke_too_short"),
        ({"operation_fraction": 1}, "operation_fraction", "operation_too_long"),
        ({"operation_time": 1, "motor_power": 5}, "motor_power", "no_flywheel_needed"),
        ({"moment_of_inertia": 2}, "moment_of_inertia", "flywheel_stalls"),
        (BY_RIM | {"mass": 2}, "mass", "flywheel_stalls"),
    ],
)
def test_refuses(changes, field, code):
    assert faults_of(PRESS, BASE | changes) == [(f"#/{field}", code)]


def test_warns():
    assert warnings_of(PRESS, BASE | {"operation": PUNCH | {"hole_diameter": 16}}) == []
    slender = {"operation": PUNCH | {"hole_diameter": 15}}
    assert warnings_of(PRESS, BASE | slender) == ["slender_punch"]
    assert warnings_of(PRESS, BASE | {"moment_of_inertia": 20}) == ["large_speed_fluctuation"]


def test_a_small_motor_and_a_light_wheel_fail():
    request = BASE | {"motor_power": 1, "moment_of_inertia": 40, "speed_fluctuation": "±5 %"}
    assert failed_checks_of(PRESS, request) == ["motor_power", "speed_fluctuation"]


def test_the_wheel_loses_what_the_motor_does_not_supply():
    results = values_of(PRESS, BASE | FROM_TOP | {"min_speed": 220, "stroke": 80})
    assert (results["max_speed"], results["min_speed"]) == pytest.approx((250, 220))
    lost = results["moment_of_inertia"] * (250**2 - 220**2) * (pi / 30) ** 2 / 2
    supplied = 0.85 * 1000 * results["motor_power"] * results["operation_time"]
    assert lost + supplied == pytest.approx(results["operation_energy"])
    assert results["operation_time"] + results["recovery_time"] == pytest.approx(2)


@pytest.mark.parametrize("speed", [{}, FROM_TOP])
def test_an_operation_at_capacity_needs_just_that_wheel(speed):
    request = BASE | speed | {"operation_time": 0.4, "mechanism_efficiency": 0.8}
    energy = values_of(PRESS, request | CAPACITY)["operation_energy"]
    results = values_of(PRESS, request | {"operation": {"kind": "energy", "energy": energy}})
    assert results["required_inertia"] == pytest.approx(50)


def test_a_rim_velocity_gives_the_same_mass_at_any_radius():
    without, with_radius = (
        values_of(PRESS, BASE | BY_RIM | {"radius_of_gyration": radius, "stroke": 80})
        for radius in (None, 400)
    )
    assert without["mass"] == pytest.approx(with_radius["mass"])
    for name in ("required_inertia", "speed", "min_speed", "speed_drop", "operation_torque"):
        assert without[name] is None
        assert with_radius[name] > 0
