import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of

JOINT = "joints/bolted"
BASE = {"clamp_length": 40, "max_axial_load": 12_000, "min_clamp_load": 2000}
M12 = {"adopt": {"bolt_diameter": 12}}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"min_axial_load": 13_000}, "#/min_axial_load", "min_above_max"),
        ({"thread_pitch": 1}, "#/adopt/bolt_diameter", "missing"),
        ({"adopt": {"bolt_diameter": 13}}, "#/bearing_diameter", "missing"),
        ({"max_axial_load": 0, "min_clamp_load": 0}, "#/max_axial_load", "no_load"),
        ({"max_axial_load": 2e6}, "#/max_axial_load", "no_solution"),
        ({"adopt": {"engagement_length": 9}}, "#/adopt/engagement_length", "not_applicable"),
        ({"tapped_material": "c45"}, "#/tapped_material", "conflicting_fields"),
        ({"washer_thickness": 40}, "#/washer_thickness", "impossible_geometry"),
        (M12 | {"hole_diameter": 12}, "#/hole_diameter", "impossible_geometry"),
        (M12 | {"outer_diameter": 13}, "#/outer_diameter", "impossible_geometry"),
        (M12 | {"thread_pitch": 3.5}, "#/thread_pitch", "out_of_range"),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(JOINT, BASE | changes) == [(pointer, code)]


def test_the_next_smaller_bolt_fails():
    size = values_of(JOINT, BASE)["bolt_diameter"]
    assert failed_checks_of(JOINT, BASE) == []
    assert "preload" in failed_checks_of(JOINT, BASE | {"adopt": {"bolt_diameter": size - 2}})


def test_the_torque_that_it_gives_tightens_to_the_same_preload():
    first = values_of(JOINT, BASE | M12)
    again = values_of(JOINT, BASE | M12 | {"tightening_torque": first["tightening_torque"]})
    assert again["max_preload"] == pytest.approx(first["max_preload"])


def test_a_class_may_be_a_number():
    as_number, as_text = (BASE | {"property_class": each} for each in (10.9, "10.9"))
    assert values_of(JOINT, as_number) == values_of(JOINT, as_text)
