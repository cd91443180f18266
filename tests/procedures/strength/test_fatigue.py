import pytest

from gudgeon.procedures.strength.fatigue.criteria import CRITERIA
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

FATIGUE = "strength/fatigue"
BENT = {"bending_stress": {"max": 100}}
STEEL = {"material": "c45"}
IRON = {"material": "grey-cast-iron"}


def cycle(top, bottom):
    return {"max": top, "min": bottom}


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (BENT, "#/material", "missing"),
        (STEEL, "#/bending_stress", "no_load"),
        (
            STEEL
            | {"bending_stress": {"max": 50, "min": 50}, "axial_stress": {"max": -50, "min": -50}},
            "#/bending_stress",
            "no_load",
        ),
        (STEEL | {"torque": {"max": 0}}, "#/bending_moment", "no_load"),
        (STEEL | {"torque": {"max": -5}}, "#/torque", "min_above_max"),
        (
            STEEL | {"torque": {"max": 5}, "section_diameter": 9},
            "#/section_diameter",
            "conflicting_fields",
        ),
        (IRON | BENT | {"yield_strength": 100}, "#/yield_strength", "conflicting_fields"),
        (STEEL | BENT | {"adopt": {"diameter": 9}}, "#/adopt/diameter", "not_applicable"),
        (STEEL | BENT | {"yield_strength": 651}, "#/yield_strength", "yield_above_tensile"),
        (STEEL | BENT | {"tensile_strength": 429}, "#/tensile_strength", "yield_above_tensile"),
        (
            BENT | {"tensile_strength": 600, "criterion": "asme_elliptic"},
            "#/criterion",
            "needs_yield_strength",
        ),
        (STEEL | BENT | {"endurance_limit": 585}, "#/endurance_limit", "endurance_too_high"),
        (
            STEEL | BENT | {"specimen_endurance_limit": 585},
            "#/specimen_endurance_limit",
            "endurance_too_high",
        ),
        (
            STEEL | {"torque": {"max": 1}, "axial_force": {"max": 1e14}},
            "#/axial_force",
            "no_solution",
        ),
    ],
)
def test_refuses(request_, pointer, code):
    assert faults_of(FATIGUE, request_) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({"material": "brass"}, ["no_endurance_limit"]),
        ({"material": "brass", "design_life": 1e7}, []),
        ({"tensile_strength": 600}, ["yield_not_checked"]),
        (IRON, []),
    ],
)
def test_warns(changes, warnings):
    assert warnings_of(FATIGUE, BENT | changes) == warnings


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize(("material", "life"), [("c45", 2e4), ("en-aw-6061-t6", 3e10)])
def test_a_cycle_scaled_by_its_safety_factor_lasts_the_design_life(criterion, material, life):
    request = {"material": material, "design_life": life, "criterion": criterion}

    def scaled(by):
        stresses = {"bending_stress": cycle(9 * by, -by), "shear_stress": cycle(3 * by, by)}
        return values_of(FATIGUE, request | stresses)

    at_the_limit = scaled(scaled(1)["fatigue_safety_factor"])
    assert at_the_limit["cycles_to_failure"] == pytest.approx(life)


@pytest.mark.parametrize("material", ["c45", "grey-cast-iron", "brass"])
@pytest.mark.parametrize(
    "loads",
    [
        {"bending_moment": {"max": 0.01}},
        {"torque": cycle(9e4, 9e4), "bending_moment": {"max": 1e4}, "diameter_ratio": 0.6},
        {"axial_force": cycle(-5e4, -5e4)},
        {"axial_force": cycle(-5e4, -6e4), "bending_moment": cycle(300, 200)},
    ],
)
def test_the_required_diameter_is_the_least_that_passes(material, loads):
    request = loads | {"material": material, "rounding": "none"}
    diameter = values_of(FATIGUE, request)["diameter"]
    assert failed_checks_of(FATIGUE, request) == []
    assert failed_checks_of(FATIGUE, request | {"adopt": {"diameter": diameter * 0.999999}})


def test_a_bar_that_needs_the_jump_in_the_size_factor_is_rounded_past_it():
    unit = STEEL | {"bending_moment": {"max": 1}, "adopt": {"diameter": 51}}
    moment = 1.0001 * values_of(FATIGUE, unit)["fatigue_safety_factor"] / 2
    request = STEEL | {"bending_moment": {"max": moment}}
    assert values_of(FATIGUE, request)["diameter"] == 52
    assert failed_checks_of(FATIGUE, request | {"rounding": "none"}) == []


def test_steady_compression_does_no_fatigue_damage_and_crushes_iron_at_its_own_strength():
    results = values_of(FATIGUE, IRON | {"axial_stress": cycle(-100, -100)})
    assert results["fatigue_safety_factor"] is None
    assert (results["static_safety_factor"], results["governing"]) == (7, "static")
    assert results["life_regime"] == "infinite"


@pytest.mark.parametrize(
    ("stress", "regime", "cycles"),
    [
        ({"max": 200}, "infinite", None),
        ({"max": 585}, "finite", 1000),
        ({"max": 586}, "low_cycle", None),
        (cycle(660, 640), "low_cycle", None),
    ],
)
def test_the_ends_of_the_finite_life(stress, regime, cycles):
    results = values_of(FATIGUE, STEEL | {"endurance_limit": 200, "bending_stress": stress})
    assert (results["life_regime"], results["cycles_to_failure"]) == (regime, cycles)


@pytest.mark.parametrize(
    ("top", "bottom", "name"),
    [
        (5, 5, "static"),
        (5, -5, "completely_reversed"),
        (0, -5, "repeated"),
        (-2, -5, "fluctuating"),
        (2, -5, "alternating"),
    ],
)
def test_names_the_cycle(top, bottom, name):
    assert values_of(FATIGUE, STEEL | {"shear_stress": cycle(top, bottom)})["cycle_type"] == name


C45_BAR = {"material": "c45", "bending_stress": {"max": 150, "min": -50}}
BASQUIN = {"fatigue_strength_coefficient": 950, "fatigue_strength_exponent": -0.09}


def test_amplitude_and_mean_are_the_same_cycle_as_max_and_min():
    by_mean = C45_BAR | {"bending_stress": {"amplitude": 100, "mean": 50}}
    assert values_of("strength/fatigue", by_mean) == values_of("strength/fatigue", C45_BAR)


def test_a_polished_specimen_has_basquins_strength_at_any_life():
    specimen = {"surface": "polished", "size_factor": 1, "reliability": 0.5, "design_life": 5e4}
    part = values_of("strength/fatigue", C45_BAR | BASQUIN | specimen)
    assert part["fatigue_strength"] == pytest.approx(950 * 1e5**-0.09)


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"fatigue_strength_exponent": None}, "#/fatigue_strength_exponent", "missing"),
        ({"endurance_limit": 200}, "#/endurance_limit", "conflicting_fields"),
        ({"fatigue_strength_coefficient": 1500}, "#/fatigue_strength_coefficient", "out_of_range"),
    ],
)
def test_refuses_basquins_constants(changes, pointer, code):
    assert faults_of("strength/fatigue", C45_BAR | BASQUIN | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    "notch", [{"notch_radius": 1}, {"notch_sensitivity": 0.8}, {"shear_stress_concentration": 2}]
)
def test_warns_of_a_notch_that_has_no_effect(notch):
    assert warnings_of("strength/fatigue", C45_BAR | notch) == ["no_effect"]
    acting = {"stress_concentration": 1.5, "shear_stress": {"max": 20}}
    assert warnings_of("strength/fatigue", C45_BAR | notch | acting) == []
