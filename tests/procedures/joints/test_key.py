import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of

KEY = "joints/key"
BASE = {"shaft_diameter": 40, "torque": 300}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"safety_factor": 3}, "#/material", "missing"),
        ({"key_width": 21}, "#/key_width", "impossible_geometry"),
        ({"adopt": {"key_length": 12}}, "#/adopt/key_length", "impossible_geometry"),
        ({"adopt": {"hub_diameter": 40}}, "#/adopt/hub_diameter", "impossible_geometry"),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(KEY, BASE | changes) == [(pointer, code)]


def test_the_key_fails_just_over_its_capacity():
    found = values_of(KEY, BASE)
    pinned = BASE | {"adopt": {"key_length": found["key_length"]}}
    assert failed_checks_of(KEY, pinned | {"torque": found["torque_capacity"]}) == []
    over = pinned | {"torque": 1.001 * found["torque_capacity"]}
    assert failed_checks_of(KEY, over) == ["key_crushing"]
