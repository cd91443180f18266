import numpy as np
import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

SPRING = "springs/disc"
BASE = {"outer_diameter": 50, "inner_diameter": 25.4, "thickness": 2, "cone_height": 1.4}
STEEP = BASE | {"thickness": 1, "cone_height": 2.2}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"inner_diameter": 45.5}, "#/inner_diameter", "impossible_geometry"),
        ({"reduced_thickness": 1.59}, "#/reduced_thickness", "out_of_range"),
        ({"max_deflection_ratio": 1.01}, "#/max_deflection_ratio", "out_of_range"),
        ({"adopt": {"series_count": 2.5}}, "#/adopt/series_count", "wrong_type"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(SPRING, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        (STEEP, ["snap_through"]),
        ({"adopt": {"parallel_count": 4}}, []),
        ({"adopt": {"parallel_count": 5}}, ["stack_friction"]),
        ({"deflection": 50}, ["stack_friction"]),
        ({"inner_diameter": 20, "reduced_thickness": 1.6}, []),
        ({"outer_diameter": 55, "inner_diameter": 50}, ["unusual_proportions"]),
        ({"thickness": 3.5}, ["unusual_proportions"]),
    ],
)
def test_warns(changes, warnings):
    assert warnings_of(SPRING, BASE | changes) == warnings


def test_energy_is_the_area_under_the_curve_and_rate_its_slope():
    request = BASE | {"reduced_thickness": 1.9, "max_load": 8000, "deflection": 9}
    stack = values_of(SPRING, request | {"curve_points": 2001})
    deflections, loads = stack["curves"]["deflection"], stack["curves"]["load"]
    travelled = np.linspace(0, stack["stack_deflection"], 1001)
    work = np.trapezoid(np.interp(travelled, deflections, loads), travelled) / 1000
    slope = np.interp(stack["stack_deflection"], deflections, np.gradient(loads, deflections))
    assert stack["stored_energy"] == pytest.approx(work, rel=1e-5)
    assert stack["rate"] == pytest.approx(slope, rel=1e-5)


def test_a_disc_with_flats_keeps_the_nominal_load_at_three_quarters_of_its_cone():
    thinned = values_of(SPRING, BASE | {"reduced_thickness": 1.88})
    assert thinned["disc_load"] == pytest.approx(values_of(SPRING, BASE)["disc_load"])


def test_a_disc_that_snaps_through_is_loaded_on_the_rising_side_of_its_peak():
    peak = max(values_of(SPRING, STEEP | {"curve_points": 2001})["curves"]["load"])
    under = values_of(SPRING, STEEP | {"max_load": 0.999 * peak})
    assert under["parallel_count"] == 1
    assert under["rate"] > 0
    over = STEEP | {"max_load": 1.001 * peak, "adopt": {"parallel_count": 1}}
    assert "load_capacity" in failed_checks_of(SPRING, over)
    assert values_of(SPRING, over)["disc_deflection"] == 2.2


def test_a_low_allowable_stress_limits_the_deflection():
    assert values_of(SPRING, BASE | {"allowable_stress": 500})["stress_om"] == pytest.approx(-500)


def test_a_deflection_with_no_load_is_shared_among_whole_packets():
    stack = values_of(SPRING, BASE | {"deflection": 10, "rounding": "none"})
    assert (stack["series_count"], stack["disc_deflection"]) == (10, 1)


def test_warns_of_a_pinned_stack_that_misses_its_deflection():
    disc = {"outer_diameter": 40, "inner_diameter": 20.4, "thickness": 2.25, "cone_height": 0.9}
    request = disc | {"max_load": 5000, "deflection": 10}
    packets = values_of("springs/disc", request)["series_count"]
    for count, warnings in ((packets, []), (packets - 4, ["deflection_differs", "below_required"])):
        assert warnings_of("springs/disc", request | {"adopt": {"series_count": count}}) == warnings
