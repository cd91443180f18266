import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of

SPRING = "springs/torsion"
BASE = {"max_torque": 2, "deflection": 90, "leg_length": 30}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"min_torque": 2}, "#/min_torque", "min_above_max"),
        ({"deflection": None}, "#/deflection", "missing"),
        ({"rate": 1}, "#/rate", "conflicting_fields"),
        ({"mean_diameter": 5}, "#/mean_diameter", "no_solution"),
        ({"mean_diameter": 5, "adopt": {"wire_diameter": 3}}, "#/mean_diameter", "index_too_small"),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(SPRING, BASE | changes) == [(pointer, code)]


def test_unrounded_it_turns_as_far_as_asked():
    assert values_of(SPRING, BASE | {"rounding": "none"})["max_deflection"] == pytest.approx(90)


def test_the_index_grows_until_the_coil_clears_the_arbor():
    request = BASE | {"arbor_diameter": 28}
    index = values_of(SPRING, request)["spring_index"]
    assert failed_checks_of(SPRING, request) == []
    assert failed_checks_of(SPRING, request | {"spring_index": index - 1}) == ["arbor_clearance"]
