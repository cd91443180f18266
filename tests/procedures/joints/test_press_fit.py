import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of

FIT = "joints/press-fit"
BASE = {"nominal_size": 50, "hub_diameter": 100, "hub_length": 60, "torque": 400}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"designation": "H7"}, "#/designation", "missing"),
        ({"designation": "H7/q6"}, "#/designation", "invalid_class"),
        ({"hub_diameter": 50}, "#/hub_diameter", "impossible_geometry"),
        ({"shaft_inner_diameter": 50}, "#/shaft_inner_diameter", "impossible_geometry"),
        ({"torque": 0}, "#/torque", "no_load"),
        ({"torque": 9000}, "#/hub_length", "no_solution"),
        ({"hub_roughness": 6.3}, "#/hub_roughness", "out_of_range"),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(FIT, BASE | changes) == [(pointer, code)]


def test_a_chosen_fit_lies_within_the_window():
    found = values_of(FIT, BASE | {"speed": 9000, "hub_temperature": 30})
    assert found["required_interference"] <= found["min_interference"]
    assert found["max_interference"] <= found["allowable_interference"]


def test_no_pressure_is_left_at_the_lift_off_speed():
    request = BASE | {"designation": "H7/u6"}
    speed = values_of(FIT, request)["lift_off_speed"]
    assert values_of(FIT, request | {"speed": speed})["min_pressure"] == pytest.approx(0, abs=1e-6)
    assert "grip" in failed_checks_of(FIT, request | {"speed": 1.01 * speed})
