"""The rule for threaded parts, as it sizes a cylinder's studs."""

from math import pi

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, values_of

CYLINDER = "engine/cylinder"
STUDS = {"bore": 100, "max_pressure": 4, "stud_count": 6}


@pytest.mark.parametrize(("size", "area"), [(6, 20.1), (10, 58.0), (16, 157), (24, 353), (36, 817)])
def test_stress_areas_are_those_of_iso_898(size, area):
    request = STUDS | {"thread_core": "stress_area", "adopt": {"stud_diameter": size}}
    core = values_of(CYLINDER, request)["stud_core_diameter"]
    assert pi * core**2 / 4 == pytest.approx(area, rel=3e-3)


@pytest.mark.parametrize(("size", "root"), [(8, 6.466), (12, 9.853), (20, 16.933)])
def test_minor_diameters_are_those_of_the_thread_tables(size, root):
    results = values_of(CYLINDER, STUDS | {"adopt": {"stud_diameter": size}})
    assert results["stud_core_diameter"] == pytest.approx(root, abs=1e-3)


@pytest.mark.parametrize("core", ["minor_diameter", "stress_area", "fixed_ratio"])
@pytest.mark.parametrize(("bore", "pressure"), [(15, 0.1), (60, 3), (250, 8), (2000, 9)])
def test_an_unrounded_thread_is_stressed_to_exactly_the_allowable(core, bore, pressure):
    changes = {"bore": bore, "max_pressure": pressure, "thread_core": core, "rounding": "none"}
    response = gudgeon.calculate(CYLINDER, STUDS | changes)
    (tension,) = (check for check in response["checks"] if check["id"] == "stud_tension")
    assert tension["utilisation"] == pytest.approx(1, rel=1e-10)
    assert response["results"]["stud_thread"] is None


@pytest.mark.parametrize("rounding", ["practical", "whole_mm", "r20", "sixteenth_inch"])
def test_a_thread_keeps_to_its_series_under_any_rounding(rounding):
    assert values_of(CYLINDER, STUDS | {"rounding": rounding})["stud_thread"] == "M14"


def test_the_next_size_down_is_overstressed():
    assert failed_checks_of(CYLINDER, STUDS | {"adopt": {"stud_diameter": 12}}) == ["stud_tension"]


def test_a_least_size_is_raised_to_the_series_too():
    assert values_of(CYLINDER, STUDS | {"min_stud_diameter": 15})["stud_thread"] == "M16"
