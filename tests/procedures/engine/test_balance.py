import numpy as np
import pytest

from gudgeon.procedures.engine.dynamics.layouts import INLINE_ORDERS, TWO_BANK_LAYOUTS
from tests.support.answers import failed_checks_of, faults_of, values_of

BALANCE = "engine/balance"
BASE = {"stroke": 86, "rod_length": 145, "speed": 6000, "reciprocating_mass": 0.6}
SPACED = BASE | {"cylinder_pitch": 96, "rotating_mass": 0.4}
ORDERS = {name: layout.usual_order for name, layout in TWO_BANK_LAYOUTS.items()} | INLINE_ORDERS


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"rod_length": 47.2}, "#/rod_length", "rod_too_short"),
        ({"layout": "w-16"}, "#/layout", "unknown_name"),
        ({"layout": "inline"}, "#/firing_order", "missing"),
        ({"layout": "boxer-2"}, "#/cylinder_pitch", "missing"),
        ({"firing_order": [1], "firing_angles": [0]}, "#/firing_angles", "conflicting_fields"),
        ({"firing_order": [0]}, "#/firing_order", "firing_order_invalid"),
        ({"layout": "inline-2", "firing_angles": [0]}, "#/firing_angles", "firing_angles_invalid"),
        (
            {"layout": "v-twin-90", "firing_angles": [0, 270.02]},
            "#/firing_angles",
            "firing_angles_invalid",
        ),
        ({"balance_planes": [25.4, "1 in"]}, "#/balance_planes", "planes_coincide"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(BALANCE, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize("layout", [name for name, order in ORDERS.items() if order])
def test_each_preset_fires_in_its_usual_order_and_all_but_the_v_twin_evenly(layout):
    values = values_of(BALANCE, SPACED | {"layout": layout})
    assert values["firing_order"] == ORDERS[layout]
    assert values["even_firing"] == (layout != "v-twin-90")


def test_an_unknown_firing_leaves_only_the_firing_results_null():
    boxer = BASE | {"layout": "boxer-2", "bank_offset": 40, "strokes_per_cycle": 2}
    unknown, known = (values_of(BALANCE, boxer | {"firing_angles": at}) for at in (None, [0, 0]))
    assert [name for name in known if known[name] != unknown[name]] == [
        "firing_angles",
        "firing_order",
        "firing_intervals",
        "even_firing",
    ]
    assert known["firing_intervals"] == [0, 360]


def test_the_curves_are_the_mass_times_acceleration_of_every_part():
    cylinders = [
        {"bank_angle": 20, "throw_angle": 35, "position": -40, "reciprocating_mass": 0.9},
        {"bank_angle": -70, "throw_angle": 200, "position": 75, "rotating_mass": 0.1},
    ]
    request = {"layout": {"kind": "custom", "cylinders": cylinders}, "curve_points": 3601}
    bare_crank = {"balance_factor": 0, "rotating_balance": 0, "reference_position": 0}
    curves = values_of(BALANCE, SPACED | request | bare_crank)["curves"]
    theta = np.radians(curves["angle"])
    force = couple = 0
    for each in (SPACED | cylinder for cylinder in cylinders):
        axis = np.exp(1j * np.radians(each["bank_angle"]))
        pin = 0.043 * np.exp(1j * (theta + np.radians(each["throw_angle"] - 35 + 20)))
        piston = axis * ((pin / axis).real + np.sqrt(0.145**2 - (pin / axis).imag ** 2))
        moment = each["rotating_mass"] * pin + each["reciprocating_mass"] * piston
        shake = -np.diff(moment, 2) * (200 * np.pi / theta[1]) ** 2
        force, couple = force + shake, couple + shake * each["position"] / 1000
    # What is left over is the sixth order.
    assert curves["force_x"][1:-1] == pytest.approx(force.real, abs=5)
    assert curves["force_y"][1:-1] == pytest.approx(force.imag, abs=5)
    assert curves["couple_x"][1:-1] == pytest.approx(couple.real, abs=0.3)
    assert curves["couple_y"][1:-1] == pytest.approx(couple.imag, abs=0.3)


def test_plane_counterweights_fitted_as_extra_masses_balance_a_crossplane_v8():
    engine = SPACED | {"layout": "v8-crossplane"}
    planes = [-30, 318]
    weights = values_of(BALANCE, engine | {"balance_planes": planes})["plane_counterweights"]
    fitted = [each | {"radius": 43, "position": z} for each, z in zip(weights, planes, strict=True)]
    check = {"extra_masses": fitted, "balance_factor": 0, "rotating_balance": 0}
    values = values_of(BALANCE, engine | check)
    assert values["primary_couple"]["max"] > 1000
    assert values["residual_couple"]["max"] == values["residual_force"]["max"] == 0


def test_a_wheel_lifts_just_above_the_lift_off_speed():
    loaded = BASE | {"wheel_load": 2000}
    lift_off = values_of(BALANCE, loaded)["lift_off_speed"]
    assert failed_checks_of(BALANCE, loaded | {"speed": lift_off}) == []
    assert failed_checks_of(BALANCE, loaded | {"speed": lift_off + 1}) == ["wheel_lift"]
    assert values_of(BALANCE, loaded | {"balance_factor": 0})["lift_off_speed"] is None


V8 = {
    "stroke": 86,
    "rod_length": 145,
    "speed": 6000,
    "reciprocating_mass": 0.6,
    "cylinder_pitch": 100,
}


@pytest.mark.parametrize("layout", ["v6-60", "v8-crossplane", "v12-60", "boxer-4"])
def test_numbering_by_bank_renames_the_cylinders_and_changes_nothing_else(layout):
    alternating = values_of("engine/balance", V8 | {"layout": layout})
    by_bank = values_of("engine/balance", V8 | {"layout": layout, "cylinder_numbering": "by_bank"})
    for name in ("cylinders", "firing_angles"):
        assert by_bank[name] == alternating[name][::2] + alternating[name][1::2]
    assert by_bank["primary_couple"] == pytest.approx(alternating["primary_couple"])


def test_firing_angles_choose_the_variant_that_they_fit():
    request = V8 | {"layout": "v-twin-90", "firing_angles": [0, 450]}
    assert values_of("engine/balance", request)["crank_variant"] == "banks_swapped"


def test_only_two_banks_can_be_numbered_by_bank():
    request = V8 | {"layout": "inline-4", "cylinder_numbering": "by_bank"}
    assert faults_of("engine/balance", request) == [("#/cylinder_numbering", "conflicting_fields")]
