import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

SPRING = "springs/leaf"
BASE = {"max_load": 8000, "span": 1100}


def test_refuses_two_ways_of_proportioning_the_leaves():
    request = BASE | {"width_ratio": 8, "deflection": 80}
    assert faults_of(SPRING, request) == [("#/deflection", "conflicting_fields")]


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({"adopt": {"leaf_thickness": 10, "leaf_width": 40}}, []),
        ({"adopt": {"leaf_thickness": 10, "leaf_width": 39}}, ["unusual_proportions"]),
        ({"deflection": 180}, ["unusual_proportions", "large_deflection"]),
    ],
)
def test_warns(changes, warnings):
    codes = warnings_of(SPRING, BASE | changes)
    assert [code for code in codes if code != "below_required"] == warnings


@pytest.mark.parametrize("nipped", [True, False])
def test_unrounded_it_has_the_deflection_and_the_stress_allowed(nipped):
    spring = values_of(SPRING, BASE | {"deflection": 90, "nipped": nipped, "rounding": "none"})
    assert spring["max_deflection"] == pytest.approx(90)
    assert spring["full_length_leaf_stress"] == pytest.approx(560)


def test_graduated_leaves_alone_are_a_beam_of_uniform_strength():
    spring = values_of(SPRING, BASE | {"extra_full_length_leaves": 0})
    assert (spring["nip"], spring["full_length_leaf_stress"]) == (None, None)
    curvature = 2 * spring["graduated_leaf_stress"] / (206_000 * spring["leaf_thickness"])
    assert spring["max_deflection"] == pytest.approx(curvature * 550**2 / 2)


@pytest.mark.parametrize("nipped", [True, False])
def test_the_leaves_together_carry_the_moment_at_the_clamp(nipped):
    spring = values_of(SPRING, BASE | {"nipped": nipped, "clamp_length": 100})
    stresses = spring["full_length_leaf_stress"] + 6 * spring["graduated_leaf_stress"]
    modulus = spring["leaf_width"] * spring["leaf_thickness"] ** 2 / 6
    assert stresses * modulus == pytest.approx(4000 * 500)


def test_an_eye_pinned_too_small_fails():
    request = BASE | {"adopt": {"eye_inner_diameter": 6}}
    assert failed_checks_of(SPRING, request) == ["eye_bearing", "pin_bending"]


def test_with_one_graduated_leaf_all_leaves_bend_as_plain_bars():
    request = {"max_load": 2000, "span": 1000, "graduated_leaves": 1, "extra_full_length_leaves": 2}
    spring = values_of(
        "springs/leaf", request | {"adopt": {"leaf_thickness": 10, "leaf_width": 60}}
    )
    assert spring["max_deflection"] == pytest.approx(2000 * 1000**3 / (48 * 206_000 * 3 * 5000))
    assert spring["graduated_leaf_stress"] == spring["full_length_leaf_stress"]
    assert spring["nip"] is None


@pytest.mark.parametrize("pin", [{"leaf_width": 60}, {"leaf_thickness": 6}])
def test_the_size_that_is_free_grows_until_the_deflection_is_met(pin):
    request = {"max_load": 8000, "span": 1100, "deflection": 50, "rounding": "none", "adopt": pin}
    assert values_of("springs/leaf", request)["max_deflection"] == pytest.approx(50)
