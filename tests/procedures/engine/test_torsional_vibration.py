from math import pi, sin, sqrt

import numpy as np
import pytest

import gudgeon
from tests.support.answers import faults_of, values_of, warnings_of

VIBRATION = "engine/torsional-vibration"
THROW = {"torsional_stiffness": 400_000, "outer_diameter": 55}
BASE = {
    "masses": [
        {"moment_of_inertia": 0.02, "cylinders": [1]},
        {"moment_of_inertia": 0.02, "cylinders": [2]},
        {"moment_of_inertia": 1},
    ],
    "shafts": [THROW, THROW],
    "firing_order": [1, 2],
    "max_speed": 4000,
    "torque_harmonics": [{"order": 1, "sin": 100}],
}
SLIDER = {"reciprocating_mass": 1, "stroke": 100, "rod_length": 200, "reference_speed": 0}


def second_shaft(**fields):
    return {"shafts": [THROW, fields]}


def cylinders(*numbers):
    return {"masses": [{"moment_of_inertia": 1, "cylinders": each} for each in numbers]}


def orders(*numbers):
    return {"torque_harmonics": [{"order": order, "sin": 10} for order in numbers]}


def fired_at(*angles):
    return {"firing_order": None, "firing_angles": list(angles)}


def uniform_line(count):
    return {
        "masses": [{"moment_of_inertia": 2}] * count,
        "shafts": [{"torsional_stiffness": 50_000}] * (count - 1),
    }


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"shafts": []}, "#/shafts", "length_mismatch"),
        (second_shaft(outer_diameter=50), "#/shafts/1/torsional_stiffness", "missing"),
        (second_shaft(length=50), "#/shafts/1/outer_diameter", "missing"),
        (second_shaft(**THROW, length=50), "#/shafts/1/length", "conflicting_fields"),
        (
            second_shaft(**THROW, inner_diameter=55),
            "#/shafts/1/inner_diameter",
            "impossible_geometry",
        ),
        (cylinders([1], [1], []), "#/masses", "cylinders_invalid"),
        (cylinders([0], [1], []), "#/masses", "cylinders_invalid"),
        (cylinders(list(range(1, 26)), [], []), "#/masses", "cylinders_invalid"),
        (cylinders([], [], []) | {"firing_order": None}, "#/masses/0/cylinders", "missing"),
        ({"firing_order": [1, 3]}, "#/firing_order", "firing_order_invalid"),
        ({"firing_angles": [0, 180]}, "#/firing_angles", "conflicting_fields"),
        (fired_at(0, 720), "#/firing_angles", "firing_angles_invalid"),
        (fired_at(0), "#/firing_angles", "firing_angles_invalid"),
        ({"max_speed": None}, "#/max_speed", "missing"),
        ({"min_speed": 4001}, "#/min_speed", "min_above_max"),
        (orders(1, 1.25), "#/torque_harmonics/1/order", "out_of_range"),
        (orders(24.5), "#/torque_harmonics/0/order", "out_of_range"),
        (orders(1.5) | {"strokes_per_cycle": 2}, "#/torque_harmonics/0/order", "out_of_range"),
        (orders(2, 2), "#/torque_harmonics", "not_increasing"),
        (
            {"torque_harmonics": [{"order": 1, "amplitude": 50}]},
            "#/torque_harmonics/0/sin",
            "missing",
        ),
        (
            {"inertia_torque": SLIDER | {"rod_length": 54}},
            "#/inertia_torque/rod_length",
            "rod_too_short",
        ),
        (
            {"shafts": [{"torsional_stiffness": 1e13}, {"torsional_stiffness": 1}]},
            "#/masses",
            "no_solution",
        ),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(VIBRATION, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("request_", "codes"),
    [
        (BASE, []),
        (BASE | {"shafts": [{"torsional_stiffness": 400_000}] * 2}, ["stress_not_checked"]),
        (BASE | {"torque_harmonics": None}, ["major_critical_in_range"]),
        (BASE | {"torque_harmonics": None, "max_speed": 1000}, []),
        (uniform_line(12) | {"max_speed": 3000}, []),
    ],
)
def test_warns(request_, codes):
    assert warnings_of(VIBRATION, request_) == codes


def test_a_uniform_line_has_the_frequencies_of_the_closed_form():
    modes = values_of(VIBRATION, uniform_line(40))["modes"]
    exact = [sqrt(50_000 / 2) * sin(number * pi / 80) / pi for number in range(1, 11)]
    assert [mode["frequency"] for mode in modes] == pytest.approx(exact, rel=1e-10)


def test_the_sharp_peak_of_a_mode_above_the_tenth_is_not_missed():
    line = uniform_line(12) | orders(1) | {"loss_factor": 0.001}
    line["masses"][0] = {"moment_of_inertia": 2, "cylinders": [1]}
    eleventh = 60 * sqrt(50_000 / 2) * sin(11 * pi / 24) / pi
    at_the_peak = values_of(VIBRATION, line | {"min_speed": eleventh, "max_speed": eleventh})
    searched = values_of(VIBRATION, line | {"min_speed": 2950, "max_speed": 90_000})
    assert searched["vibratory_torque"] == pytest.approx(at_the_peak["vibratory_torque"])


def test_a_critical_speed_on_the_end_of_the_range_is_within_it():
    line = uniform_line(2) | {"shafts": [{"torsional_stiffness": (100 * pi) ** 2}]}
    criticals = values_of(VIBRATION, line | {"min_speed": 1500, "max_speed": 3000})
    assert [each["order"] for each in criticals["critical_speeds"]] == [1, 1.5, 2]


def test_an_all_but_rigid_shaft_carries_what_accelerates_the_far_mass():
    request = BASE | cylinders([1], []) | {"firing_order": None, "max_speed": 1}
    results = values_of(VIBRATION, request | {"shafts": [{"torsional_stiffness": 1e13}]})
    assert results["vibratory_torque"] == pytest.approx(50, rel=1e-9)


def test_inertia_torque_has_the_classical_second_order():
    request = BASE | cylinders([1], []) | {"firing_order": None, "inertia_torque": SLIDER}
    request |= {"shafts": [{"torsional_stiffness": 1e13}], "torque_harmonics": [{"order": 2}]}
    amplitude = 0.05**2 * (4000 * pi / 30) ** 2 / 2
    assert values_of(VIBRATION, request)["vibratory_torque"] == pytest.approx(amplitude / 2, 1e-3)


def test_the_most_utilised_shaft_is_the_one_checked():
    shafts = [THROW | {"allowable_torque": 100}, THROW | {"allowable_torque": 10_000}]
    response = gudgeon.calculate(VIBRATION, BASE | {"shafts": shafts})
    check = next(each for each in response["checks"] if each["id"] == "vibratory_torque")
    assert check["limit"] == 100
    assert check["value"] == response["results"]["shafts"][0]["vibratory_torque"]["value"]


def test_the_curves_do_not_move_the_maxima():
    coarse, fine = (values_of(VIBRATION, BASE | {"curve_points": n}) for n in (2, 1001))
    assert coarse["shafts"] == fine["shafts"]
    assert np.max(fine["curves"]["shaft_torques"]) == pytest.approx(fine["vibratory_torque"])


def test_takes_harmonics_and_firing_angles_in_the_form_of_a_response():
    torques = {"sin": 60, "cos": -80, "amplitude": 100, "cylinder_amplitude": 100}
    harmonic = {name: {"value": value, "unit": "N*m"} for name, value in torques.items()}
    as_returned = {
        "firing_order": None,
        "firing_angles": {"unit": "deg", "values": [0, 360]},
        "torque_harmonics": [{"order": 1.5, **harmonic}],
    }
    bare = {"torque_harmonics": [{"order": 1.5, "sin": 60, "cos": -80}]}
    assert values_of(VIBRATION, BASE | as_returned) == values_of(VIBRATION, BASE | bare)


def test_a_stiff_crank_driven_by_a_real_cycle_carries_the_cycles_own_torque():
    """Far below resonance, with a huge flywheel, the last shaft has the sum of all cylinders."""
    gas = {"kind": "otto", "compression_ratio": 10, "max_pressure": 6}
    engine = {"bore": 86, "stroke": 86, "rod_length": 145, "speed": 3000, "pressure": gas}
    engine |= {"piston_mass": 0.45, "rod_mass": 0.6}
    single = gudgeon.calculate("engine/cycle", engine)["results"]
    whole = gudgeon.calculate("engine/cycle", engine | {"layout": "inline-3"})["results"]
    throws = [{"moment_of_inertia": 0.005, "cylinders": [number]} for number in (1, 2, 3)]
    request = {
        "masses": [*throws, {"moment_of_inertia": 1000}],
        "shafts": [{"torsional_stiffness": 1e10}] * 3,
        "firing_angles": whole["firing_angles"],
        "torque_harmonics": single["torque_harmonics"],
        "max_speed": 3000,
    }
    shafts = gudgeon.calculate("engine/torsional-vibration", request)["results"]["shafts"]
    for shaft, cycle in ((shafts[0], single), (shafts[-1], whole)):
        swing = (cycle["max_torque"]["value"] - cycle["min_torque"]["value"]) / 2
        assert shaft["vibratory_torque"]["value"] == pytest.approx(swing, rel=0.05)


def star(*starts):
    """A hub of 2 kg·m², and a mass of 1 kg·m² on a shaft of 10⁴ N·m/rad for each start."""
    return {
        "masses": [{"moment_of_inertia": each} for each in (2, *[1] * len(starts))],
        "shafts": [{"torsional_stiffness": 1e4, "from_mass": start} for start in starts],
    }


def test_two_like_branches_swing_against_each_other_and_then_against_their_hub():
    apart, together = values_of("engine/torsional-vibration", star(1, 1))["modes"]
    assert 2 * np.pi * apart["frequency"] == pytest.approx(100)
    assert apart["shape"] == pytest.approx([0, 1, -1], abs=1e-9)
    assert 2 * np.pi * together["frequency"] == pytest.approx((2e4 * (1 / 2 + 1 / 2)) ** 0.5)


def test_a_branch_starts_at_an_earlier_mass():
    faults = faults_of("engine/torsional-vibration", star(1, 3))
    assert faults == [("#/shafts/1/from_mass", "out_of_range")]


@pytest.mark.parametrize(("length", "warnings"), [(1900, []), (2100, ["shaft_inertia_left_out"])])
def test_warns_of_a_shaft_with_over_a_third_of_the_inertia_on_its_lighter_side(length, warnings):
    masses = [{"moment_of_inertia": each} for each in (50, 1, 2)]
    shafts = [{"length": length, "outer_diameter": 160}, {"torsional_stiffness": 1e6}]
    assert (
        warnings_of("engine/torsional-vibration", {"masses": masses, "shafts": shafts}) == warnings
    )
