import numpy as np
import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

SPRING = "springs/conical"
BASE = {"max_load": 200, "deflection": 20, "small_diameter": 20, "large_diameter": 40}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"large_diameter": 20}, "#/large_diameter", "impossible_geometry"),
        ({"rate": 10}, "#/rate", "conflicting_fields"),
        ({"deflection": None}, "#/deflection", "missing"),
        ({"max_load": 50_000}, "#/large_diameter", "no_solution"),
        ({"small_diameter": 6.9}, "#/small_diameter", "index_too_small"),
        ({"adopt": {"free_length": 21}}, "#/adopt/free_length", "shorter_than_solid"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(SPRING, BASE | changes) == [(pointer, code)]


def test_only_a_slight_taper_can_be_closed_solid():
    assert warnings_of(SPRING, BASE) == ["overstressed_if_closed"]
    assert warnings_of(SPRING, BASE | {"small_diameter": 39, "deflection": 40}) == []


def test_the_curve_is_the_sum_of_thin_slices_that_each_close_by_their_gap():
    spring = values_of(SPRING, BASE)
    coils = spring["active_coils"]
    gap = (spring["free_length"] - spring["solid_length"]) / coils
    diameters = 20 + 20 * (np.arange(4000) + 0.5) / 4000
    compliance = 8 * diameters**3 / (77_200 * spring["wire_diameter"] ** 4)
    summed = [
        coils * np.minimum(load * compliance, gap).mean() for load in spring["curves"]["load"]
    ]
    assert spring["curves"]["deflection"] == pytest.approx(summed, rel=1e-6)


def test_an_overloaded_spring_stops_at_its_solid_length():
    request = BASE | {"adopt": {"free_length": 25}}
    spring = values_of(SPRING, request)
    assert "coil_clearance" in failed_checks_of(SPRING, request)
    assert spring["max_deflection"] == pytest.approx(25 - spring["solid_length"])
    assert spring["max_shear_stress"] == pytest.approx(spring["solid_stress"])


def test_coils_that_step_by_exactly_one_wire_telescope():
    spring = values_of(SPRING, BASE | {"adopt": {"wire_diameter": 2.5, "active_coils": 4}})
    assert (spring["telescopes"], spring["solid_length"]) == (True, 5)


def test_a_slender_one_buckles_unless_it_is_guided():
    request = {"max_load": 200, "deflection": 150, "small_diameter": 27, "large_diameter": 28}
    assert failed_checks_of("springs/conical", request) == ["buckling"]
    assert failed_checks_of("springs/conical", request | {"end_condition": "guided"}) == []


def test_warns_of_a_short_one_whose_closed_coils_cost_it_the_deflection():
    request = {"max_load": 200, "deflection": 30, "small_diameter": 20, "large_diameter": 50}
    spring = values_of("springs/conical", request)
    short = request | {"adopt": {"free_length": spring["solid_length"] + 25}}
    assert "deflection_differs" in warnings_of("springs/conical", short)
