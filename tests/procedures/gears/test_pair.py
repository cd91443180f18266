import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of

PAIR = "gears/pair"
BASE = {"power": 15, "speed": 1450, "wheel_teeth": 63, "helix_angle": 12}
PINNED = {"adopt": {"module": 2}}
BOTH_SHIFTS = {"pinion_profile_shift": 0, "wheel_profile_shift": 0}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"wheel_teeth": None}, "#/ratio", "missing"),
        ({"wheel_teeth": 19}, "#/wheel_teeth", "out_of_range"),
        ({"speed": None}, "#/speed", "missing"),
        ({"centre_distance": 85}, "#/adopt/module", "missing"),
        ({"power": 1e7}, "#/power", "no_solution"),
        ({"root_radius_ratio": 0.5}, "#/root_radius_ratio", "impossible_geometry"),
        (PINNED | {"centre_distance": 70}, "#/centre_distance", "impossible_geometry"),
        (PINNED | {"centre_distance": 99}, "#/centre_distance", "impossible_geometry"),
        (
            PINNED | BOTH_SHIFTS | {"centre_distance": 85},
            "#/wheel_profile_shift",
            "conflicting_fields",
        ),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(PAIR, BASE | changes) == [(pointer, code)]


def test_the_shifts_for_a_centre_distance_give_that_distance():
    found = values_of(PAIR, BASE | PINNED | {"centre_distance": 86})
    shifts = {name: found[name] for name in BOTH_SHIFTS}
    assert values_of(PAIR, BASE | PINNED | shifts)["centre_distance"] == pytest.approx(86)


def test_an_unrounded_pair_has_nothing_to_spare():
    found = values_of(PAIR, BASE | {"rounding": "none"})
    narrower = {"module": found["module"], "face_width": 0.995 * found["face_width"]}
    assert failed_checks_of(PAIR, BASE | {"rounding": "none"}) == []
    assert failed_checks_of(PAIR, BASE | {"adopt": narrower})
