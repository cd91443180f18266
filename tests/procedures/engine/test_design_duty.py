"""An engine's duty: how it can be asked for, and the points that it is checked at."""

from functools import cache

import pytest

import gudgeon
from tests.support.answers import bare, failed_checks_of, faults_of, values_of
from tests.support.engines import ENGINES

DESIGN = "engine/design"
FOUR, SINGLE = ENGINES["petrol four"], ENGINES["stationary diesel"]
BY_DUTY = {
    "fuel": "petrol",
    "layout": "inline-4",
    "displacement": "1.6 L",
    "brake_power": 88,
    "speed": 6000,
    "compression_ratio": 10.5,
}


@cache
def the_four():
    return gudgeon.calculate(DESIGN, FOUR)


def main_sizes(response):
    found = bare(response["results"])
    crank = found["crankshaft"]
    return [
        *(found["piston"]["pin_diameter"], found["rod_length"], found["deck_height"]),
        *(crank["crankpin_diameter"], crank["journal_diameter"], crank["bearing_span"]),
    ]


@pytest.mark.parametrize("ratio", [None, 0.8, 1.2])
def test_displacement_and_power_give_a_sound_engine_of_that_size(ratio):
    response = gudgeon.calculate(DESIGN, BY_DUTY | {"stroke_ratio": ratio})
    found, assumed = bare(response["results"]), [each["field"] for each in response["assumptions"]]
    assert response["status"] != "fail"
    assert found["displacement"] == pytest.approx(1600, rel=0.002)
    assert 88 <= found["brake_power"] < 88.5
    assert found["cylinder"]["stroke"] / found["cylinder"]["bore"] == pytest.approx(
        ratio or 1, rel=0.04
    )
    assert "max_pressure" in assumed
    assert 6 < found["cycle"]["max_pressure"] < 8
    assert gudgeon.calculate(DESIGN, response["inputs"])["results"] == response["results"]


def test_the_peak_pressure_includes_the_boost_that_the_power_needs():
    results = gudgeon.calculate(DESIGN, BY_DUTY | {"brake_power": 150})["results"]
    pressure = bare(results["requests"]["cycle"]["inputs"]["pressure"])
    assert pressure["intake_pressure"] > 0.15
    assert 10 < pressure["max_pressure"] < 13


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"brake_power": 500}, "#/brake_power", "no_solution"),
        ({"max_speed": 5000}, "#/max_speed", "conflicting_fields"),
        ({"peak_torque_speed": 7000}, "#/peak_torque_speed", "conflicting_fields"),
        ({"stroke": 80, "stroke_ratio": 1}, "#/stroke_ratio", "conflicting_fields"),
    ],
)
def test_a_duty_that_cannot_be_met_is_refused_by_cause(changes, pointer, code):
    assert faults_of(DESIGN, BY_DUTY | changes) == [(pointer, code)]


def test_the_parts_stand_the_overspeed_when_they_are_checked_by_themselves():
    results = the_four()["results"]
    rod = results["requests"]["connecting_rod"]["inputs"]
    assert bare(rod["speed"]) == bare(results["flywheel"]["top_speed"]) == 7200
    assert bare(results["inlet_valve_train"]["jump_speed"]) >= 7200
    sizes = ("shank_size", "bolt_diameter", "cap_thickness")
    pinned = rod | {
        "adopt": rod["adopt"] | {name: results["connecting_rod"][name] for name in sizes}
    }
    assert failed_checks_of("engine/connecting-rod", pinned) == []
    assert "cap_bending" in failed_checks_of("engine/connecting-rod", pinned | {"speed": 8000})


def test_a_higher_overspeed_makes_a_stronger_rod():
    faster = values_of(DESIGN, FOUR | {"max_speed": 8000})["connecting_rod"]
    assert faster["cap_thickness"] > bare(the_four()["results"]["connecting_rod"]["cap_thickness"])


def test_the_orbits_are_those_of_the_worst_bearing_at_the_worst_point():
    results = the_four()["results"]
    request = results["requests"]["main_bearing_orbit"]["inputs"]
    reported = bare(results["main_bearing_orbit"]["min_film_thickness"])
    for number in range(1, 5):
        other = request | {"load": request["load"] | {"bearing_number": number, "steady_load": 0}}
        assert values_of("engine/bearing-orbit", other)["min_film_thickness"] >= 0.99 * reported
    of_big_end = bare(results["requests"]["crankpin_bearing_orbit"]["inputs"])
    assert of_big_end["load"]["cycle"]["speed"] in (3600, 7200)
    assert of_big_end["bearing_length"] == bare(results["connecting_rod"]["shell_length"])


def test_each_check_names_the_point_that_governs():
    response = the_four()
    points = {each["name"]: each for each in bare(response["results"]["operating_points"])}
    speeds = {name: point["speed"] for name, point in points.items()}
    assert speeds == {"peak_torque": 3600, "rated": 6000, "overspeed": 7200}
    assert "connecting_rod_bolt_tension" in points["overspeed"]["checks"]
    assert "connecting_rod_buckling_in_plane" in points["peak_torque"]["checks"]
    assert "piston_head_heat" in points["rated"]["checks"]
    endings = ("at peak torque", "at rated speed", "at overspeed", "at any speed")
    assert all(check["title"].endswith(endings) for check in response["checks"])


@pytest.mark.parametrize(
    ("request_", "field", "value"),
    [
        (SINGLE, "max_pressure", 7.5),
        (SINGLE, "max_pressure", 11),
        (SINGLE, "speed", 750),
        (SINGLE, "speed", 3700),
        (SINGLE | {"speed": 700}, "max_pressure", 7.5),
        (FOUR, "speed", 3700),
        (FOUR, "max_pressure", 7.5),
    ],
)
def test_a_small_change_moves_no_main_size_far_unless_both_answers_warn(request_, field, value):
    below, above = (
        gudgeon.calculate(DESIGN, request_ | {field: k * value}) for k in (0.995, 1.005)
    )
    both_warn = all(
        "design_basis" in [each["field"] for each in response["warnings"]]
        for response in (below, above)
    )
    assert both_warn or main_sizes(above) == pytest.approx(main_sizes(below), rel=0.13)


def test_a_small_stationary_diesel_is_industrial_and_has_a_modern_pin():
    response = gudgeon.calculate(DESIGN, SINGLE | {"max_pressure": 7.5})
    found = bare(response["results"])
    assert response["inputs"]["design_basis"] == "industrial"
    assert 0.25 < found["piston"]["pin_diameter"] / found["cylinder"]["bore"] < 0.35


def test_a_slow_engine_gets_rod_bolts_and_a_cap_that_can_clamp_its_shells():
    slow = {"fuel": "diesel", "brake_power": 5, "speed": 1500, "compression_ratio": 17}
    engine = values_of(DESIGN, slow)
    bore, rod = engine["cylinder"]["bore"], engine["connecting_rod"]
    assert rod["bolt_core_needed"] < 0.04 * bore
    assert rod["bolt_diameter"] >= 0.08 * bore
    assert rod["cap_thickness"] >= 0.07 * bore
