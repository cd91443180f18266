from math import pi

import numpy as np
import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of

ROD = "engine/connecting-rod"
BASE = {"bore": 100, "stroke": 120, "speed": 1800, "max_pressure": 4, "reciprocating_mass": 2}
SHANK_CHECKS = {"buckling_in_plane", "buckling_out_of_plane", "whipping", "shank_tension"}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"rod_length": 60}, "#/rod_length", "rod_too_short"),
        ({"material": "grey-cast-iron"}, "#/yield_strength", "missing"),
        ({"bolt_count": 3}, "#/bolt_count", "out_of_range"),
        ({"design_basis": "marine"}, "#/design_basis", "unknown_name"),
        (
            {"section": {"kind": "round"}, "adopt": {"shank_depth_big_end": 40}},
            "#/adopt/shank_depth_big_end",
            "not_applicable",
        ),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(ROD, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize("method", ["rankine", "johnson_parabolic"])
@pytest.mark.parametrize(
    ("changes", "governing"),
    [
        ({}, "buckling_in_plane"),
        ({"section": {"kind": "round", "diameter_ratio": 0.6}}, "buckling_in_plane"),
        ({"rod_length": 20_000, "speed": 1}, "buckling_in_plane"),
        ({"out_of_plane_length_factor": 1}, "buckling_out_of_plane"),
        ({"speed": 9000, "reciprocating_mass": 0.1}, "whipping"),
        ({"speed": 3000, "reciprocating_mass": 20}, "shank_tension"),
    ],
)
def test_an_unrounded_shank_is_the_least_that_passes(changes, governing, method):
    request = BASE | changes | {"buckling_method": method, "rounding": "none"}
    checks = gudgeon.calculate(ROD, request)["checks"]
    used = {check["id"]: check["utilisation"] for check in checks if check["id"] in SHANK_CHECKS}
    assert max(used, key=used.get) == governing
    assert used[governing] == pytest.approx(1, rel=1e-10)


@pytest.mark.parametrize(
    ("kind", "is_metal"),
    [
        ("i_section", lambda across, deep: (abs(across) < 5) | (abs(deep) > 15)),
        ("h_section", lambda across, deep: (abs(deep) < 5) | (abs(across) > 10)),
    ],
)
def test_a_flanged_section_agrees_with_a_sum_over_its_area(kind, is_metal):
    results = values_of(ROD, BASE | {"section": {"kind": kind}, "adopt": {"shank_size": 10}})
    across, deep = np.meshgrid(np.arange(-19.95, 20, 0.1), np.arange(-24.95, 25, 0.1))
    area = 0.01 * is_metal(across, deep)
    assert results["shank_area"] == pytest.approx(area.sum())
    assert results["second_moment_in_plane"] == pytest.approx((area * deep**2).sum(), rel=1e-4)
    assert results["second_moment_out_of_plane"] == pytest.approx(
        (area * across**2).sum(), rel=1e-4
    )


def test_whipping_agrees_with_a_beam_loaded_slice_by_slice():
    results = values_of(ROD, BASE)
    length, slices = 0.24, 4000
    along = (np.arange(slices) + 0.5) * length / slices
    loads = results["shank_mass"] / slices * (1800 * pi / 30) ** 2 * 0.06 * along / length
    at_small_end = (loads * (1 - along / length)).sum()
    moments = np.cumsum(at_small_end - np.cumsum(loads)) * length / slices
    assert results["whipping_force"] == pytest.approx(loads.sum())
    assert results["whipping_moment"] == pytest.approx(moments.max(), rel=1e-3)
    assert results["whipping_position"] == pytest.approx(1000 * along[moments.argmax()], rel=1e-3)


def test_the_rotating_mass_loads_the_big_end_alone():
    light, heavy = values_of(ROD, BASE), values_of(ROD, BASE | {"rotating_mass": 30})
    assert heavy["cap_load"] - light["cap_load"] == pytest.approx(30 * (1800 * pi / 30) ** 2 * 0.06)
    assert heavy["crankpin_diameter"] > light["crankpin_diameter"]
    assert heavy["pin_diameter"] == light["pin_diameter"]


def test_a_material_with_no_rankine_constant_takes_it_from_the_properties_given():
    request = BASE | {"material": "42crmo4", "yield_strength": 700, "elastic_modulus": 200_000}
    constant = gudgeon.calculate(ROD, request)["inputs"]["rankine_constant"]
    assert constant == pytest.approx(700 / (pi**2 * 200_000))


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"max_pressure": 15}, ["bush_fit"]),
        ({"adopt": {"crankpin_length": 40}}, ["crankpin_bearing"]),
        ({"adopt": {"bush_length": 40}}, ["pin_bearing"]),
        ({"adopt": {"bolt_diameter": 6}}, ["bolt_tension"]),
        ({"adopt": {"bolt_centre_distance": 60}}, ["bolt_fit"]),
        ({"adopt": {"cap_thickness": 5}}, ["cap_bending"]),
    ],
)
def test_each_end_fails_its_own_check(changes, failed):
    assert failed_checks_of(ROD, BASE | changes) == failed
