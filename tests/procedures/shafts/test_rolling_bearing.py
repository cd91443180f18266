import pytest

from tests.support.answers import faults_of, values_of

BEARING = "shafts/rolling-bearing"
STEP = {"speed": 1450, "radial_load": 2200, "axial_load": 600}
OIL = {"operating_viscosity": 20, "mean_diameter": 60, "fatigue_load_limit": 800}
BASE = STEP | {"service_life": 20_000}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"speed": None}, "#/speed", "missing"),
        ({"service_life": None}, "#/dynamic_load_rating", "missing"),
        ({"bearing_type": "tapered_roller"}, "#/limit_ratio", "missing"),
        ({"bearing_type": "cylindrical_roller"}, "#/axial_load", "conflicting_fields"),
        ({"bearing_type": "thrust_ball"}, "#/radial_load", "conflicting_fields"),
        ({"opposite_radial_load": 0}, "#/opposite_radial_load", "conflicting_fields"),
        ({"radial_load": 0, "axial_load": 0}, "#/radial_load", "no_load"),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(BEARING, BASE | changes) == [(pointer, code)]


def test_the_required_rating_gives_the_life_asked_for():
    request = BASE | OIL | {"reliability": 0.99}
    rating = values_of(BEARING, request)["required_dynamic_load_rating"]
    found = values_of(BEARING, request | {"dynamic_load_rating": rating})
    assert found["modified_life"] == pytest.approx(20_000)


def test_resting_half_of_the_time_doubles_the_life():
    bearing = OIL | {"dynamic_load_rating": 32_500}
    duty = [STEP | {"time_share": 1}, STEP | {"time_share": 1, "speed": 0}]
    steady, resting = (values_of(BEARING, bearing | each) for each in (STEP, {"duty": duty}))
    assert resting["modified_life"] == pytest.approx(2 * steady["modified_life"])
