from math import pi

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

DESIGN = "flywheel/design"
BASE = {"speed": 600, "diagram": {"kind": "energy", "energy_fluctuation": 3000, "power": 30}}
NO_TORQUE = {"diagram": {"kind": "energy", "energy_fluctuation": 3000}}
CURVE = {"diagram": {"kind": "harmonic", "mean": 400, "terms": [{"order": 1, "sin": 600}]}}
DISC = {"wheel": {"kind": "disc"}}


def rim(**fields):
    return {"wheel": {"kind": "rim", **fields}}


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"material": "cheese"}, "material", "unknown_name"),
        (DISC | {"material": "brass"}, "allowable_stress", "missing"),
        ({"material": "brass", "allowable_stress": 40}, "wheel/allowable_hoop_stress", "missing"),
        ({"adopt": {"outer_diameter": 900}}, "adopt/outer_diameter", "not_applicable"),
        ({"adopt": {"disc_thickness": 90}}, "adopt/disc_thickness", "not_applicable"),
        (DISC | {"adopt": {"mean_diameter": 900}}, "adopt/mean_diameter", "not_applicable"),
        (NO_TORQUE | {"adopt": {"hub_length": 90}}, "adopt/hub_length", "not_applicable"),
        (
            {"adopt": {"shaft_diameter": 80, "hub_diameter": 80}},
            "adopt/hub_diameter",
            "impossible_geometry",
        ),
        ({"adopt": {"hub_diameter": 900}}, "wheel", "wheel_does_not_fit"),
        (rim(max_mean_diameter=200), "wheel", "wheel_does_not_fit"),
        (DISC | {"top_speed": 1e6}, "wheel", "wheel_does_not_fit"),
    ],
)
def test_refuses(changes, field, code):
    assert faults_of(DESIGN, BASE | changes) == [(f"#/{field}", code)]


def test_a_rim_of_another_material_is_asked_for_both_stresses_at_once():
    assert faults_of(DESIGN, BASE | {"material": "brass"}) == [
        ("#/allowable_stress", "missing"),
        ("#/wheel/allowable_hoop_stress", "missing"),
    ]


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({}, []),
        (NO_TORQUE, ["torque_unknown"]),
        (rim(max_mean_diameter=550), ["thick_section"]),
        ({"wheel": {"kind": "disc", "max_outer_diameter": 500}}, ["thick_section"]),
        (CURVE | {"max_torque": 990}, []),
        (CURVE | {"max_torque": 989}, ["max_torque_below_diagram"]),
        (rim(rim_share=0.85), ["rim_share_optimistic"]),
    ],
)
def test_warns(changes, codes):
    assert warnings_of(DESIGN, BASE | changes) == codes


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"adopt": {"hub_length": 20}}, "key_fits_hub"),
        ({"adopt": {"mean_diameter": 2400}}, "rim_stress"),
        ({"adopt": {"arm_minor_axis": 5}}, "arm_stress"),
        (DISC | {"adopt": {"outer_diameter": 3000}}, "disc_stress"),
    ],
)
def test_a_bad_pin_fails_its_check(changes, check):
    assert check in failed_checks_of(DESIGN, BASE | changes)


def test_the_diameter_is_rounded_down_and_is_a_size_only_for_a_disc():
    of_rim, of_disc = (gudgeon.calculate(DESIGN, BASE | each)["results"] for each in ({}, DISC))
    for size in (of_rim["mean_diameter"], of_disc["outer_diameter"]):
        assert size["value"] == int(size["required"])
    assert "required" not in of_rim["outer_diameter"]


def test_a_disc_weighs_and_turns_as_a_plain_cylinder():
    results = values_of(DESIGN, BASE | DISC | NO_TORQUE)
    radius, thickness = results["outer_diameter"] / 2000, results["disc_thickness"] / 1000
    assert results["mass"] == pytest.approx(7200 * pi * radius**2 * thickness)
    assert results["moment_of_inertia"] == pytest.approx(results["mass"] * radius**2 / 2)
    # A small hole doubles the stress at the centre of a solid disc.
    solid = (3 + 0.26) / 8 * 7200 * (results["top_speed"] * pi / 30 * radius) ** 2
    assert results["disc_stress"] == pytest.approx(2 * solid / 1e6)


@pytest.mark.parametrize("arms", [3, 4, 6, 16])
@pytest.mark.parametrize("thickness", [5, 25, 100, 500])
def test_arms_raise_a_rims_stress_by_no_more_than_the_sizing_allows_for(arms, thickness):
    pins = {"adopt": {"mean_diameter": 1000, "rim_thickness": thickness}}
    results = values_of(DESIGN, BASE | NO_TORQUE | rim(arm_count=arms) | pins)
    assert 1 < results["rim_stress"] / (results["hoop_stress"] * 1.01**2) <= 2.1


def test_both_torques_are_listed_as_assumed():
    assumed = {
        a["field"]: a["value"] for a in gudgeon.calculate(DESIGN, BASE | CURVE)["assumptions"]
    }
    assert assumed["max_torque"] == assumed["wheel.arm_torque"] == {"value": 1000, "unit": "N*m"}


def test_the_working_never_defines_a_symbol_by_itself():
    steps = gudgeon.calculate(DESIGN, BASE, steps=True)["steps"]
    formulas = {step["id"]: step["formula"] for step in steps}
    assert (formulas["power"], formulas["max_torque"]) == ("from the inputs", "as above")


GIVEN_DISC = {"speed": 5000, "material": "mild-steel", "wheel": {"kind": "disc"}}
DISC_SIZES = {"outer_diameter": 400, "disc_thickness": 50}


def test_a_given_disc_reaches_its_allowable_stress_at_its_allowable_speed():
    request = GIVEN_DISC | {"adopt": DISC_SIZES, "max_torque": 300}
    limit = values_of("flywheel/design", request)["allowable_speed"]
    at_limit = values_of("flywheel/design", request | {"top_speed": limit})
    assert at_limit["disc_stress"] == pytest.approx(100)
    assert at_limit["key_length"] > 0


def test_only_a_disc_with_both_sizes_pinned_needs_no_duty():
    request = GIVEN_DISC | {"adopt": {"outer_diameter": 400}}
    assert faults_of("flywheel/design", request) == [("#/diagram", "missing")]


def test_a_keyway_through_its_hub_and_a_wheel_too_large_for_its_room_fail():
    keyed = DISC_SIZES | {"shaft_diameter": 40, "hub_diameter": 48}
    request = GIVEN_DISC | {"max_torque": 300, "adopt": keyed}
    assert failed_checks_of("flywheel/design", request) == ["hub_wall"]
    cramped = {"wheel": {"kind": "disc", "max_outer_diameter": 350}, "adopt": DISC_SIZES}
    assert failed_checks_of("flywheel/design", GIVEN_DISC | cramped) == ["room"]


def test_an_assumed_wheel_is_listed_with_its_own_defaults():
    response = gudgeon.calculate(DESIGN, BASE)
    assumed = {each["field"]: each["value"] for each in response["assumptions"]}
    assert assumed["wheel"] == response["inputs"]["wheel"]
    assert assumed["wheel"]["arm_count"] == assumed["wheel.arm_count"] == 6
