from math import pi

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

FATIGUE = "engine/crankshaft-fatigue"
BASE = {
    "crankpin_diameter": 70,
    "journal_diameter": 90,
    "stroke": 130,
    "crankpin_length": 44,
    "web_thickness": 26,
    "web_width": 120,
    "bearing_span": 132,
    "crankpin_fillet_radius": 4.5,
    "oil_hole": {"diameter": 7},
    "load": {"kind": "extremes", "max_radial_force": 100_000},
    "vibratory_torque": 1500,
    "tensile_strength": 900,
}
FACTORS = {
    "crankpin_bending": 2,
    "crankpin_torsion": 1.8,
    "journal_bending": 2.4,
    "journal_compression": 3,
    "journal_torsion": 1.9,
}


def trace(angles, **changes):
    angles = list(angles)
    load = {"angles": angles, "rod_thrusts": [50_000] * len(angles), "rod_length": 220}
    return {"load": {"kind": "rod_thrust", **load, **changes}}


EVERY_TEN = range(0, 720, 10)


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"crankpin_inner_diameter": 70}, "#/crankpin_inner_diameter", "impossible_geometry"),
        ({"journal_inner_diameter": 90}, "#/journal_inner_diameter", "impossible_geometry"),
        ({"bearing_span": 96}, "#/bearing_span", "impossible_geometry"),
        ({"crank_position": 0.7, "bearing_span": 160}, "#/bearing_span", "impossible_geometry"),
        ({"oil_hole": {"diameter": 44}}, "#/oil_hole/diameter", "impossible_geometry"),
        (
            {"load": BASE["load"] | {"min_tangential_force": 1}},
            "#/load/min_tangential_force",
            "min_above_max",
        ),
        (trace(EVERY_TEN, rod_thrusts=[0] * 12), "#/load/rod_thrusts", "length_mismatch"),
        (trace([0, *EVERY_TEN]), "#/load/angles", "not_increasing"),
        (trace(EVERY_TEN) | {"strokes_per_cycle": 2}, "#/load/angles", "trace_not_one_cycle"),
        (trace(EVERY_TEN, rod_length=71.4), "#/load/rod_length", "rod_too_short"),
        ({"crankpin_fillet_radius": 0.1, "web_width": 250}, "#/concentration_factors", "missing"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(FATIGUE, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"web_width": 77, "crankpin_fillet_radius": 9.1, "oil_hole": {"diameter": 14}}, []),
        ({"web_width": 76}, ["outside_formula_range"]),
        ({"stroke": 89}, ["outside_formula_range"]),
        ({"web_width": 76, "concentration_factors": FACTORS}, []),
        ({"oil_hole": None}, ["oil_hole_not_checked"]),
        (trace(EVERY_TEN, rod_length=71.5), []),
        (trace(range(0, 710, 10)), ["coarse_trace"]),
        (trace(range(0, 720, 12)), ["coarse_trace"]),
    ],
)
def test_warns(changes, codes):
    assert warnings_of(FATIGUE, BASE | changes) == codes


def test_assumptions_say_that_the_rules_coefficients_are_unverified():
    def unverified(request):
        assumptions = gudgeon.calculate(FATIGUE, request)["assumptions"]
        return {item["field"] for item in assumptions if "no published" in item["reason"]}

    at_the_hole = {"oil_hole.bending_factor", "oil_hole.torsion_factor"}
    assert unverified(BASE) == {"concentration_factors", *at_the_hole}
    assert unverified(BASE | {"concentration_factors": FACTORS}) == at_the_hole


def test_given_factors_multiply_the_stresses_of_a_simple_beam():
    results = values_of(FATIGUE, BASE | {"concentration_factors": FACTORS})
    reaction, bearing_to_web = 100_000 / 2 / 2, (132 - 44 - 26) / 2
    bending, direct = reaction * bearing_to_web / (120 * 26**2 / 6), reaction / (120 * 26)
    assert results["crankpin_fillet"]["bending_stress"] == pytest.approx(2 * bending)
    assert results["journal_fillet"]["bending_stress"] == pytest.approx(2.4 * bending + 3 * direct)
    shear = 16 * 1500e3 / (pi * 90**3)
    assert results["journal_fillet"]["torsional_stress"] == pytest.approx(1.9 * shear)


def test_a_throw_is_the_same_seen_from_either_end():
    left, right = (values_of(FATIGUE, BASE | {"crank_position": k}) for k in (0.4, 0.6))
    assert left["journal_fillet"] == pytest.approx(right["journal_fillet"])


@pytest.mark.parametrize("angle", [0, 35, 90, -120])
def test_a_steady_thrust_bends_the_pin_alike_all_round(angle):
    request = BASE | trace(range(720)) | {"oil_hole": {"diameter": 7, "angle": angle}}
    assert values_of(FATIGUE, request)["oil_hole_moment"] == pytest.approx(1650, rel=1e-4)


def test_die_forging_and_tested_strength_help_the_fillets_but_not_the_hole():
    plain = values_of(FATIGUE, BASE)
    forged = values_of(FATIGUE, BASE | {"manufacture": "die_forged"})
    tested = values_of(FATIGUE, BASE | {"fillet_fatigue_strength": 900})
    strength = plain["crankpin_fillet"]["fatigue_strength"]
    assert forged["crankpin_fillet"]["fatigue_strength"] == pytest.approx(1.05 * strength)
    assert forged["oil_hole"] == tested["oil_hole"] == plain["oil_hole"]
    assert tested["governing_location"] == "oil_hole"


def test_an_unstressed_hole_has_no_acceptability_factor():
    unloaded = {"load": {"kind": "extremes", "max_radial_force": 0}, "vibratory_torque": 0}
    results = values_of(FATIGUE, BASE | unloaded)
    assert results["oil_hole"]["acceptability_factor"] is None
    assert results["acceptability_factor"] == results["journal_fillet"]["acceptability_factor"]


def test_the_governing_place_fails_once_the_safety_factor_passes_its_own():
    results = values_of(FATIGUE, BASE)
    factor = results["acceptability_factor"]
    assert failed_checks_of(FATIGUE, BASE | {"safety_factor": factor}) == []
    failed = failed_checks_of(FATIGUE, BASE | {"safety_factor": 1.001 * factor})
    assert failed == [results["governing_location"]]
