from math import cos, radians, sin, sqrt

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of

CENTRE, SIDE = "engine/centre-crankshaft", "engine/side-crankshaft"
BASE = {"bore": 120, "stroke": 150, "max_pressure": 3.5}
NO_ROOM = BASE | {"allowable_main_bearing_pressure": 0.05}

both = pytest.mark.parametrize("crankshaft", [CENTRE, SIDE])


@both
@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"rod_length": 75}, "#/rod_length", "rod_too_short"),
        ({"max_torque_pressure": 3.51}, "#/max_torque_pressure", "conflicting_fields"),
        ({"orientation": "slanted"}, "#/orientation", "unknown_name"),
    ],
)
def test_refuses(crankshaft, changes, pointer, code):
    assert faults_of(crankshaft, BASE | changes) == [(pointer, code)]


@both
def test_the_torque_does_the_work_of_the_piston(crankshaft):
    def piston_height(degrees):
        angle = radians(degrees)
        return 0.075 * cos(angle) + sqrt(0.3**2 - (0.075 * sin(angle)) ** 2)

    results = values_of(crankshaft, BASE)
    rate = (piston_height(34.999) - piston_height(35.001)) / radians(0.002)
    assert results["max_torque"] == pytest.approx(results["max_torque_gas_load"] * rate)


@both
def test_the_rod_thrust_sizes_the_bearings_where_it_exceeds_the_gas_load(crankshaft):
    late = {"max_torque_pressure": 3.5, "max_torque_angle": 90, "rounding": "none"}
    results = values_of(crankshaft, BASE | late)
    assert results["radial_force"] > 0
    pin_area = results["crankpin_diameter"] * results["crankpin_length"]
    assert results["rod_thrust"] / pin_area == pytest.approx(10)


@both
def test_standing_the_engine_up_exchanges_weight_and_belt(crankshaft):
    lying = values_of(crankshaft, BASE | {"flywheel_weight": 9000, "belt_pull": 2000})
    upright = {"flywheel_weight": 2000, "belt_pull": 9000, "orientation": "vertical"}
    exchanged = {
        "flywheel_weight_moment": lying["belt_moment"],
        "belt_moment": lying["flywheel_weight_moment"],
    }
    assert values_of(crankshaft, BASE | upright) == lying | exchanged


@both
@pytest.mark.parametrize(
    ("changes", "governing"),
    [
        ({"max_torque_pressure": 0.5}, "web_dead_centre"),
        ({"max_torque_pressure": 3.5, "stroke": 900}, "web_max_torque"),
    ],
)
def test_the_width_for_strength_stresses_a_web_to_the_allowable(crankshaft, changes, governing):
    width = values_of(crankshaft, BASE | changes)["web_width_strength"]
    checks = gudgeon.calculate(crankshaft, BASE | changes | {"adopt": {"web_width": width}})[
        "checks"
    ]
    used = {check["id"]: check["utilisation"] for check in checks if check["id"].startswith("web")}
    assert max(used, key=used.get) == governing
    assert used[governing] == pytest.approx(1, rel=1e-10)


@pytest.mark.parametrize(
    ("crankshaft", "span"), [(CENTRE, "flywheel_span"), (SIDE, "bearing_span")]
)
def test_a_span_pinned_too_short_has_no_room_for_the_flywheel(crankshaft, span):
    assert failed_checks_of(crankshaft, BASE | {"adopt": {span: 100}}) == ["flywheel_fit"]


@pytest.mark.parametrize("position", [0.3, 0.5, 0.65])
def test_a_centre_throw_is_a_beam_in_equilibrium(position):
    results = values_of(CENTRE, BASE | {"crank_position": position})
    first, second = results["bearing_1_load"], results["bearing_2_load"]
    left, right = (share * results["bearing_span"] / 1000 for share in (position, 1 - position))
    to_web = (results["crankpin_length"] + results["web_thickness"]) / 2000

    assert first + second == pytest.approx(results["gas_load"])
    assert first * left == pytest.approx(second * right)
    assert results["crankpin_dead_centre_moment"] == pytest.approx(first * left)
    at_webs = (first * (left - to_web), second * (right - to_web))
    assert results["web_dead_centre_moment"] == pytest.approx(max(at_webs))


def test_an_overhung_crank_is_a_beam_in_equilibrium():
    results = values_of(SIDE, BASE | {"flywheel_position": 0.3})
    far, span = results["bearing_2_load"], results["bearing_span"] / 1000
    assert results["bearing_1_load"] - far == pytest.approx(results["gas_load"])
    assert results["journal_dead_centre_moment"] == pytest.approx(far * span)
    assert results["shaft_dead_centre_moment"] == pytest.approx(far * 0.7 * span)


def test_the_span_is_the_first_with_room_for_the_main_bearings():
    def bearing_pressure(request):
        results = values_of(CENTRE, request)
        area = results["main_bearing_length"] * results["crankpin_diameter"]
        return results["main_bearing_load"] / area

    request = BASE | {"max_pressure": 8}
    shorter = values_of(CENTRE, request)["bearing_span"] - 12
    assert shorter > 240
    assert bearing_pressure(request) <= 6
    assert bearing_pressure(request | {"adopt": {"bearing_span": shorter}}) > 6


def test_with_no_room_in_any_span_only_a_pinned_one_is_answered():
    assert faults_of(CENTRE, NO_ROOM) == [("#/max_pressure", "no_solution")]
    results = gudgeon.calculate(CENTRE, NO_ROOM | {"adopt": {"bearing_span": 400}})["results"]
    assert results["bearing_span"] == {"value": 400, "unit": "mm", "required": 1200}


def test_a_span_that_the_throw_fills_exactly_is_refused():
    pins = {"bearing_span": 170, "crankpin_length": 70, "web_thickness": 50}
    assert faults_of(CENTRE, BASE | {"adopt": pins}) == [
        ("#/adopt/bearing_span", "impossible_geometry")
    ]


def test_a_journal_that_overlaps_an_overhung_pin_leaves_the_web_no_tangential_moment():
    assert values_of(SIDE, BASE | {"stroke": 40})["web_tangential_moment"] == 0
