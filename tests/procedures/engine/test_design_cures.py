"""What a whole engine changes by itself to pass a check, and that it says so."""

import pytest

import gudgeon
from tests.support.answers import bare, failed_checks_of, warnings_of
from tests.support.engines import ENGINES

pytestmark = pytest.mark.tools

DESIGN = "engine/design"
SINGLE, FOUR, SIX = (ENGINES[n] for n in ("stationary diesel", "petrol four", "turbo-diesel six"))
THROW = (
    "crankpin_diameter",
    "crankpin_length",
    "journal_diameter",
    "web_thickness",
    "bearing_span",
)


def cured(request, code):
    """The response to a request that has to pass, by a change of this code."""
    response = gudgeon.calculate(DESIGN, request)
    assert [check["id"] for check in response["checks"] if not check["passed"]] == []
    assert code in [warning["code"] for warning in response["warnings"]]
    return response


def pinned_throw(request):
    crank = gudgeon.calculate(DESIGN, request)["results"]["crankshaft"]
    return {"adopt": {"crankshaft": {size: crank[size] for size in THROW}}}


def test_a_damper_is_fitted_to_a_crank_that_fails_without_it():
    results = cured(SIX, "torsional_vibration_changed")["results"]
    request = results["requests"]["torsional_vibration"]
    undamped = request["inputs"] | {"damper": None}
    assert failed_checks_of(request["procedure"], undamped) == ["vibratory_stress"]
    assert "damper_ring" in [item["part"] for item in results["bill_of_materials"]]


def test_the_lift_is_lessened_where_the_springs_would_surge():
    request = FOUR | {"inlet_valve_train": {"spring": {"min_surge_ratio": 15}}}
    cured(request, "inlet_valve_train_changed")
    full_lift = request["inlet_valve_train"] | {"valve": {"valve_count": 1, "flow_area_ratio": 1}}
    failed = failed_checks_of(DESIGN, FOUR | {"inlet_valve_train": full_lift})
    assert "inlet_valve_train_spring_surge" in failed


def test_a_stronger_steel_comes_before_a_larger_crank():
    response = cured(
        SIX | {"crankshaft_fatigue": {"safety_factor": 1.4}}, "crankshaft_fatigue_changed"
    )
    bill = {item["part"]: item for item in response["results"]["bill_of_materials"]}
    assert bill["crankshaft"]["material"].startswith("42crmo4")
    assert "crankshaft_grown" not in [warning["code"] for warning in response["warnings"]]


@pytest.mark.parametrize(
    ("harder", "check"),
    [
        ({"crankshaft_fatigue": {"tensile_strength": 500}}, "crankshaft_fatigue_journal_fillet"),
        (
            {"torsional_vibration": {"allowable_shear_stress": 35}},
            "torsional_vibration_vibratory_stress",
        ),
        (
            {"crankpin_bearing": {"allowable_film_thickness": 0.006}},
            "crankpin_bearing_film_thickness",
        ),
        (
            {"main_bearing_orbit": {"allowable_bearing_pressure": 25}},
            "main_bearing_orbit_bearing_pressure",
        ),
    ],
)
def test_the_crank_grows_for_a_check_that_fails_when_it_is_pinned(harder, check):
    response = cured(SIX | harder, "crankshaft_grown")
    assert any(check in warning["message"] for warning in response["warnings"])
    assert check in failed_checks_of(DESIGN, SIX | harder | pinned_throw(SIX))


def test_growth_that_cures_nothing_is_undone_and_the_check_gives_advice():
    hopeless = SIX | {"crankpin_bearing": {"allowable_film_thickness": 0.2}}
    response = gudgeon.calculate(DESIGN, hopeless)
    (failed,) = (check for check in response["checks"] if not check["passed"])
    assert failed["id"] == "crankpin_bearing_film_thickness"
    assert "crankpin_length" in failed["advice"]
    assert pinned_throw(hopeless) == pinned_throw(SIX)


def test_a_hot_bearing_gets_a_wider_clearance():
    request = FOUR | {"crankpin_bearing": {"allowable_temperature": 130}}
    found = bare(cured(request, "crankpin_bearing_changed")["results"])
    diameter = found["crankshaft"]["crankpin_diameter"]
    assert found["crankpin_bearing"]["radial_clearance"] > 0.0005 * diameter


@pytest.mark.parametrize("bearing", ["crankpin_bearing", "main_bearing"])
def test_a_film_that_collapses_fails_a_check(bearing):
    response = gudgeon.calculate(DESIGN, SINGLE | {bearing: {"viscosity": 0.01}})
    assert response["results"][bearing] is None
    failed = [check["id"] for check in response["checks"] if not check["passed"]]
    assert failed == [f"{bearing}_film_collapse"]


def test_a_flywheel_that_is_too_fast_for_grey_iron_is_of_something_stronger():
    request = FOUR | {"design_basis": "classical"}
    requests = cured(request, "flywheel_changed")["results"]["requests"]
    assert requests["flywheel"]["inputs"]["material"] != "grey-cast-iron"


def test_a_classical_engine_at_a_cars_speed_gets_a_cars_rod():
    cured(FOUR | {"design_basis": "classical"}, "connecting_rod_changed")


def test_the_pin_sinks_to_make_room_for_a_large_small_end():
    usual, large = (
        gudgeon.calculate(DESIGN, FOUR | {"adopt": {"piston": {"pin_diameter": pin}}})
        for pin in (22, 30)
    )
    sunk, before = (
        bare(each["results"]["piston"]["compression_height"]) for each in (large, usual)
    )
    assert sunk >= before + 4
    assert large["status"] != "fail"


def test_a_web_beyond_the_fatigue_rule_is_checked_as_a_smaller_one():
    request = FOUR | {"adopt": {"crankshaft": {"web_width": 200}}}
    assert "crankshaft_fatigue_web_trimmed" in warnings_of(DESIGN, request)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"design_basis": "automotive_diesel", "brake_power": 40}, "cylinder_bore_outside_basis"),
        ({"strokes_per_cycle": 2}, "cylinder_ports_not_covered"),
    ],
)
def test_what_the_method_does_not_cover_is_warned_of(changes, code):
    assert code in warnings_of(DESIGN, SINGLE | changes)
