import numpy as np
import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

ASSEMBLY = "valve-train/assembly"
BASE = {"bore": 100, "stroke": 120, "speed": 2000, "max_pressure": 7}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"opening_lead": 10}, "#/closing_lag", "missing"),
        ({"closing_lag": 10, "action_angle": 120}, "#/closing_lag", "conflicting_fields"),
        (
            {"opening_lead": 0, "closing_lag": 0, "strokes_per_cycle": 2},
            "#/opening_lead",
            "conflicting_fields",
        ),
        ({"spring_load_ratio": 2, "spring_rate": 9}, "#/spring_rate", "conflicting_fields"),
        ({"dwell_angle": 110.1}, "#/dwell_angle", "dwell_too_long"),
        ({"action_angle": 9.9}, "#/action_angle", "dwell_too_long"),
        ({"cam": {"lift": 9}}, "#/cam/lift", "unknown_field"),
        ({"spring": {"mean_diameter": 3}}, "#/spring/mean_diameter", "no_solution"),
        (
            {"spring": {"spring_index": 7, "outer_diameter": 30}},
            "#/spring/outer_diameter",
            "conflicting_fields",
        ),
        (
            {"adopt": {"spring": {"free_length": 5}}},
            "#/adopt/spring/free_length",
            "shorter_than_solid",
        ),
        ({"spring_rate": 1e-12}, "#/spring_rate", "min_above_max"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(ASSEMBLY, BASE | changes) == [(pointer, code)]


def test_no_lead_and_no_lag_opens_the_valve_for_its_stroke_and_draws_no_warning():
    request = BASE | {"opening_lead": 0, "closing_lag": 0, "speed": 1000}
    assert values_of(ASSEMBLY, request)["action_angle"] == 90
    assert warnings_of(ASSEMBLY, request | {"closing_lag": -20}) == []


def test_an_unusual_value_is_warned_of_once_where_it_was_written():
    unusual = {"action_angle": 170, "spring": {"min_surge_ratio": 5, "safety_factor": 2.1}}
    warnings = gudgeon.calculate(ASSEMBLY, BASE | unusual)["warnings"]
    assert [each["field"] for each in warnings if each["code"] == "outside_customary_range"] == [
        "action_angle",
        "spring.min_surge_ratio",
        "spring.safety_factor",
    ]


@pytest.mark.parametrize("law", ["polynomial_345", "harmonic", "cycloidal"])
def test_at_the_jump_speed_the_cams_own_curves_just_unload_the_follower(law):
    request = BASE | {"motion_law": law, "cam": {"curve_points": 7201}}
    train = values_of(ASSEMBLY, request)
    curves = train["cam"]["curves"]
    spring = train["spring"]["min_load"] + train["spring"]["rate"] * np.array(curves["lift"])
    acceleration = np.array(curves["acceleration"]) * (train["jump_speed"] / 2000) ** 2
    contact = spring + train["moving_mass"] * acceleration - train["valve_weight"]
    assert contact.min() == pytest.approx(0, abs=0.01)


def test_a_spring_that_cannot_carry_the_valve_jumps_at_any_speed():
    request = BASE | {"valve_mass": 5, "adopt": {"spring_preload": 10}}
    assert values_of(ASSEMBLY, request)["jump_speed"] == 0
    assert {"follower_contact", "valve_seating"} <= set(failed_checks_of(ASSEMBLY, request))


def test_the_parts_fit_each_other():
    train = values_of(ASSEMBLY, BASE | {"rocker_arm": {"cam_arm_length": 80}})
    valve, spring, rocker, cam = (train[part] for part in ("valve", "spring", "rocker_arm", "cam"))
    assert spring["travel"] == pytest.approx(valve["lift"])
    assert spring["min_load"] == rocker["spring_preload"] == train["spring_preload"]
    assert max(cam["curves"]["lift"]) == pytest.approx(0.8 * valve["lift"])
    assert cam["prime_circle_diameter"] - cam["base_circle_diameter"] == rocker["roller_diameter"]


@pytest.mark.parametrize("name", ["mean_diameter", "outer_diameter"])
def test_the_spring_keeps_a_given_diameter(name):
    assert values_of(ASSEMBLY, BASE | {"spring": {name: 32}})["spring"][name] == 32


def test_the_rate_is_held_against_the_one_that_was_asked_for():
    request = BASE | {"spring_rate": 20, "adopt": {"spring": {"active_coils": 14}}}
    assert "rate_differs" in warnings_of(ASSEMBLY, request)


def test_pinning_the_spring_and_its_preload_keeps_its_index():
    request = {"bore": 190, "stroke": 120, "speed": 2000, "max_pressure": 6}
    indexes = set()
    for ratio in np.arange(1.2, 2, 0.05):
        trial = request | {"spring_load_ratio": float(ratio)}
        train = values_of(ASSEMBLY, trial)
        sizes = {name: train["spring"][name] for name in ("wire_diameter", "active_coils")}
        pins = {"spring_preload": train["spring_preload"], "spring": sizes}
        again = values_of(ASSEMBLY, trial | {"adopt": pins})
        assert again["spring"]["spring_index"] == train["spring"]["spring_index"]
        indexes.add(train["spring"]["spring_index"])
    assert len(indexes) > 1


def test_warns_of_a_roller_narrower_than_its_contact_needs():
    assert warnings_of(ASSEMBLY, BASE | {"cam": {"allowable_contact_stress": 530}}) == []
    soft = BASE | {"cam": {"allowable_contact_stress": 490}}
    assert warnings_of(ASSEMBLY, soft) == ["roller_too_narrow"]


def test_warns_only_when_the_spring_makes_the_valve_outweigh_its_default_mass():
    thickened = BASE | {"max_pressure": 0.5}
    outweighing = thickened | {"adopt": {"spring_preload": 5000}}
    assert warnings_of(ASSEMBLY, thickened) == []
    assert "valve_heavier_than_assumed" in warnings_of(ASSEMBLY, outweighing)
    given = warnings_of(ASSEMBLY, outweighing | {"valve_mass": 0.1})
    assert "valve_heavier_than_assumed" not in given


def test_a_pinned_head_adds_to_the_default_mass_unless_it_is_the_one_designed():
    request = BASE | {"max_pressure": 0.5}
    train = values_of(ASSEMBLY, request)

    def mass_with(thickness):
        pins = {"spring_preload": train["spring_preload"], "valve": {"head_thickness": thickness}}
        return values_of(ASSEMBLY, request | {"adopt": pins})["valve_mass"]

    assert mass_with(train["valve"]["head_thickness"]) == train["valve_mass"]
    assert mass_with(5) > train["valve_mass"]


def test_advice_on_surge_names_the_assemblys_own_fields():
    checks = gudgeon.calculate(ASSEMBLY, BASE | {"speed": 5000})["checks"]
    (surge,) = (check for check in checks if not check["passed"])
    assert surge["id"] == "spring_surge"
    assert "spring_load_ratio" in surge["advice"]


@pytest.mark.parametrize("speed", [60, 150, 475])
def test_a_widened_spring_goes_over_its_stem_and_can_be_pinned(speed):
    request = {"bore": 140, "stroke": 270, "speed": speed, "max_pressure": 3.5}
    train = values_of(ASSEMBLY, request)
    assert train["spring"]["inner_diameter"] >= train["valve"]["stem_diameter"] + 1
    sizes = {name: train["spring"][name] for name in ("wire_diameter", "active_coils")}
    again = values_of(ASSEMBLY, request | {"adopt": {"spring": sizes}})
    assert again["spring"]["mean_diameter"] == train["spring"]["mean_diameter"]
    assert "stem_clearance" in failed_checks_of(ASSEMBLY, request | {"spring": {"spring_index": 5}})


def test_a_push_rod_changes_no_other_part_and_warns_if_it_outweighs_the_follower():
    request = BASE | {"push_rod": {"length": 300}}
    no_rod = {"push_rod": None, "push_rod_load": None}
    assert values_of(ASSEMBLY, request) | no_rod == values_of(ASSEMBLY, BASE)
    light = request | {"follower_mass": 0.01}
    assert "push_rod_heavier_than_assumed" in warnings_of(ASSEMBLY, light)
    assert faults_of(ASSEMBLY, BASE | {"push_rod": {}}) == [("#/push_rod/length", "missing")]


def test_an_overspeed_strengthens_the_spring_and_the_rocker_but_not_the_port():
    rated, over = values_of(ASSEMBLY, BASE), values_of(ASSEMBLY, BASE | {"max_speed": 2600})
    assert over["jump_speed"] > 2600 > rated["jump_speed"]
    assert over["valve"]["port_diameter"] == rated["valve"]["port_diameter"]
    inertias = [each["rocker_arm"]["inertia_force"] for each in (rated, over)]
    assert inertias[1] == pytest.approx(1.3**2 * inertias[0])
    assert faults_of(ASSEMBLY, BASE | {"max_speed": 1900}) == [("#/max_speed", "out_of_range")]
