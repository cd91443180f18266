from math import atan, degrees, pi, sqrt

import numpy as np
import pytest

import gudgeon
from gudgeon.catalogue.oils import OILS
from gudgeon.procedures.engine.verification.journal_bearing.reynolds import solve_film
from tests.support.answers import faults_of, values_of, warnings_of

BEARING = "engine/journal-bearing"
BASE = {"journal_diameter": 60, "bearing_length": 30, "load": 5000, "speed": 3000}


def oil(warm, hot):
    return {"oil": {"viscosity_40": warm, "viscosity_100": hot}}


def supply(kind, **fields):
    return {"oil_supply": {"kind": kind, **fields}}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"bearing_length": 121}, "#/bearing_length", "out_of_range"),
        ({"bearing_length": 2.9}, "#/bearing_length", "out_of_range"),
        ({"bearing_length": 7} | supply("groove"), "#/bearing_length", "out_of_range"),
        ({"radial_clearance": 0.61}, "#/radial_clearance", "out_of_range"),
        ({"radial_clearance": 0.0029}, "#/radial_clearance", "out_of_range"),
        (supply("hole", diameter=15.1), "#/oil_supply/diameter", "impossible_geometry"),
        (supply("groove", pressure=0), "#/oil_supply/pressure", "out_of_range"),
        (oil(50, 50), "#/oil/viscosity_100", "conflicting_fields"),
        (oil(100, 1.9), "#/oil/viscosity_100", "conflicting_fields"),
        ({"oil": "castor"}, "#/oil", "unknown_name"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(BEARING, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(("load", "cause"), [(0.001, "negligible"), (1e7, "collapses")])
def test_says_why_no_film_suits_the_load(load, cause):
    with pytest.raises(gudgeon.Refusal, match=f"#/load: .*{cause}"):
        gudgeon.calculate(BEARING, BASE | {"load": load})


@pytest.mark.parametrize(
    "changes",
    [
        {"bearing_length": 120},
        {"bearing_length": 3, "load": 20},
        {"radial_clearance": 0.6, "load": 200},
        {"radial_clearance": 0.003},
        supply("hole", diameter=15, pressure=0),
        oil(100, 2),
    ],
)
def test_a_value_on_its_limit_is_accepted(changes):
    assert 0 < values_of(BEARING, BASE | changes)["eccentricity_ratio"] < 1


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"radial_clearance": 0.12}, []),
        ({"radial_clearance": 0.121}, ["outside_customary_range"]),
        ({"load": 300}, ["oil_whirl_risk"]),
        ({"viscosity": 0.5, "speed": 40_000}, ["turbulent_film"]),
    ],
)
def test_warns(changes, codes):
    assert warnings_of(BEARING, BASE | changes) == codes


def test_a_lightly_loaded_bearing_has_petroffs_friction():
    results = values_of(BEARING, BASE | {"load": 5, "viscosity": 20})
    petroff = 2 * pi * 0.02 * (100 * pi) * 0.03**3 * 0.03 / 30e-6
    assert results["friction_torque"] == pytest.approx(petroff, rel=1e-5)


def test_a_very_short_bearing_follows_ocvirks_solution():
    results = values_of(BEARING, BASE | {"bearing_length": 3, "load": 5, "viscosity": 20})
    e, speed, clearance, length = results["eccentricity_ratio"], 3 * pi, 30e-6, 0.003
    load = 0.02 * speed * length**3 / (4 * clearance**2) * e / (1 - e**2) ** 2
    assert load * sqrt(pi**2 * (1 - e**2) + 16 * e**2) == pytest.approx(5, rel=0.01)
    attitude = degrees(atan(pi * sqrt(1 - e**2) / (4 * e)))
    assert results["attitude_angle"] == pytest.approx(attitude, abs=0.5)
    assert results["side_flow"] == pytest.approx(e * speed * clearance * length * 60_000, rel=0.01)


@pytest.mark.parametrize("kind", ["hole", "groove", "bath"])
def test_the_film_has_the_viscosity_of_its_oil_at_its_temperature(kind):
    results = values_of(BEARING, BASE | {"load": 1500} | supply(kind))
    kinematic = OILS["sae-15w-40"].viscosity_at(results["film_temperature"] + 273.15)
    assert results["viscosity"] == pytest.approx(860 * kinematic * 1000, rel=1e-8)


@pytest.mark.parametrize("length_ratio", [0.05, 0.5, 2])
@pytest.mark.parametrize(("eccentricity", "start"), [(1e-6, 0.995), (0.6, 1e-6), (0.995, 0.3)])
def test_the_film_does_not_depend_on_where_its_search_starts(length_ratio, eccentricity, start):
    fresh = solve_film(eccentricity, length_ratio)
    continued = solve_film(eccentricity, length_ratio, near=solve_film(start, length_ratio))
    np.testing.assert_allclose(continued.middle_pressures, fresh.middle_pressures, rtol=1e-9)
    assert 0 < fresh.side_flow < fresh.inflow
