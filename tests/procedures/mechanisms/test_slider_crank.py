import random

import numpy as np
import pytest

import gudgeon
from tests.support.answers import faults_of, values_of, warnings_of

SLIDER_CRANK = "mechanisms/slider-crank"
BASE = {"stroke": 100, "rod_length": 200}
TABLE = {"angles": [30, 330], "pressures": [1, 4]}
TORQUES = ["gas", "friction", "inertia", "reciprocating_weight", "rotating_weight"]


def random_mechanism(seed):
    rng = random.Random(seed)
    return BASE | {
        "offset": rng.uniform(-100, 100),
        "crank_angle": rng.uniform(0, 360),
        "speed": rng.uniform(0, 600),
        "orientation": rng.choice(["horizontal", "vertical"]),
        "piston_force": rng.uniform(-500, 500),
        "piston_mass": rng.uniform(0, 3),
        "rod_mass": rng.uniform(0, 3),
        "rod_centre_from_big_end": rng.uniform(0, 200),
        "rod_radius_of_gyration": rng.uniform(0, 120),
    }


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"stroke": None}, "#/stroke", "missing"),
        ({"rod_ratio": 4}, "#/rod_ratio", "conflicting_fields"),
        ({"rod_length": None, "rod_ratio": 1, "offset": 5}, "#/rod_ratio", "rod_too_short"),
        ({"offset": -150}, "#/offset", "rod_too_short"),
        ({"piston_displacement": -0.001}, "#/piston_displacement", "out_of_range"),
        ({"rod_centre_from_big_end": 201}, "#/rod_centre_from_big_end", "out_of_range"),
        ({"bore": 50, "piston_rod_diameter": 50}, "#/piston_rod_diameter", "out_of_range"),
        ({"crank_end_pressure": 1}, "#/crank_end_pressure", "conflicting_fields"),
        ({"pressure_table": TABLE}, "#/bore", "missing"),
        ({"cycle_angle": 540}, "#/cycle_angle", "out_of_range"),
        ({"load_power": 5}, "#/load_power", "needs_speed"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(SLIDER_CRANK, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"angles": [30, 30]}, "angles", "not_increasing"),
        ({"angles": [-1, 30]}, "angles", "out_of_range"),
        ({"angles": [0, 721]}, "angles", "out_of_range"),
        ({"pressures": [1, 2, 3]}, "pressures", "length_mismatch"),
        ({"crank_end_pressures": [1, 2, 3]}, "crank_end_pressures", "length_mismatch"),
    ],
)
def test_refuses_a_table(changes, field, code):
    request = BASE | {"bore": 50, "pressure_table": TABLE | changes}
    assert faults_of(SLIDER_CRANK, request) == [(f"#/pressure_table/{field}", code)]


@pytest.mark.parametrize(("ratio", "is_usual"), [(2, False), (2.5, True), (6, True), (6.1, False)])
def test_warns_of_an_unusual_rod_ratio_however_it_is_given(ratio, is_usual):
    wanted = [] if is_usual else ["outside_customary_range"]
    for rod in ({"rod_ratio": ratio}, {"rod_length": f"{ratio * 1.7} in"}):
        assert warnings_of(SLIDER_CRANK, {"stroke": "3.4 in"} | rod) == wanted


def test_a_double_acting_table_wraps_from_its_last_sample_to_its_first():
    table = TABLE | {"crank_end_pressures": [0, 2]}
    request = {"bore": 50, "piston_rod_diameter": 10, "pressure_table": table, "crank_angle": -720}
    force = values_of(SLIDER_CRANK, BASE | request)["gas_force"]
    assert force == pytest.approx(np.pi / 4 * (2.5 * 50**2 - 1 * (50**2 - 10**2)))


@pytest.mark.parametrize("direction", ["toward_crank", "away_from_crank"])
@pytest.mark.parametrize("offset", [-30, 0, 17])
@pytest.mark.parametrize("share", [0, 0.3, 1])
def test_a_displacement_is_met_and_a_dead_centre_has_no_friction(share, offset, direction):
    request = BASE | {"offset": offset, "speed": 100, "friction_force": 50}
    wanted = share * values_of(SLIDER_CRANK, request)["piston_travel"]
    placed = {"piston_displacement": wanted, "piston_direction": direction}
    values = values_of(SLIDER_CRANK, request | placed)
    heading = 0 if share in (0, 1) else 1 if direction == "toward_crank" else -1
    assert 0 <= values["crank_angle"] < 360
    assert values["piston_displacement"] == pytest.approx(wanted, abs=1e-9)
    assert values["piston_effort"] == -50 * heading


@pytest.mark.parametrize("seed", range(8))
def test_the_torque_is_the_work_done_less_the_energy_that_the_real_parts_gain(seed):
    given = random_mechanism(seed)
    sweep = values_of(SLIDER_CRANK, given | {"sweep": {"steps": 3600}})["sweep"]
    theta = np.radians(sweep["crank_angle"][0]) + np.linspace(0, 2 * np.pi, 3601)
    pin, offset = 0.05 * np.exp(1j * theta), given["offset"] / 1000
    piston = pin.real + np.sqrt(0.2**2 - (pin.imag - offset) ** 2) + 1j * offset
    centre = pin + (piston - pin) * given["rod_centre_from_big_end"] / 200
    turn = np.angle(piston - pin) * given["rod_radius_of_gyration"] / 1000

    def energy(path, weighs=True):
        height = path.real if given["orientation"] == "vertical" else path.imag
        speed = np.abs(np.gradient(path, theta)) * given["speed"] * np.pi / 30
        return speed**2 / 2 + weighs * 9.80665 * height

    stored = given["rod_mass"] * (energy(centre) + energy(turn, weighs=False))
    stored += given["piston_mass"] * energy(piston) + given["piston_force"] * piston.real
    assert sweep["torque"][2:-2] == pytest.approx(-np.gradient(stored, theta)[2:-2], abs=2e-3)
    assert sweep["work"] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("kinematics", ["exact", "two_term", "simple_harmonic"])
def test_a_sweep_repeats_each_position_and_its_torques_add_up(kinematics):
    given = random_mechanism(1) | {"kinematics": kinematics, "friction_force": 40}
    sweep = values_of(SLIDER_CRANK, given | {"sweep": {"steps": 7}})["sweep"]
    position = values_of(SLIDER_CRANK, given | {"crank_angle": sweep["crank_angle"][3]})
    samples = {name: curve[3] for name, curve in sweep.items() if isinstance(curve, list)}
    assert samples == pytest.approx({name: position[name] for name in samples})
    assert sum(position[f"{name}_torque"] for name in TORQUES) == pytest.approx(position["torque"])


def test_friction_costs_its_force_times_two_strokes():
    request = BASE | {"friction_force": 40, "sweep": {"steps": 3600}}
    assert values_of(SLIDER_CRANK, request)["sweep"]["work"] == pytest.approx(-40 * 0.2)


def test_the_pin_is_unloaded_along_the_stroke_at_the_reversal_speed():
    request = BASE | {"crank_angle": 20, "piston_force": 5000, "piston_mass": 1.2}
    speed = values_of(SLIDER_CRANK, request)["reversal_speed"]
    pin = values_of(SLIDER_CRANK, request | {"speed": speed})["piston_pin_force"]
    assert pin["x"] == pytest.approx(0, abs=1e-6)
    assert values_of(SLIDER_CRANK, request | {"crank_angle": 160})["reversal_speed"] is None


PLAIN_CRANK = {"stroke": 100, "rod_length": 200, "speed": 1000, "crank_angle": 30, "bore": 80}


def test_a_table_in_rounded_radians_spans_exactly_a_turn():
    table = {"angles": {"unit": "rad", "values": [0, 3.1416, 6.2832]}, "pressures": [2, 0, 1]}
    request = PLAIN_CRANK | {"pressure_table": table}
    inputs = gudgeon.calculate("mechanisms/slider-crank", request)["inputs"]
    assert inputs["cycle_angle"]["value"] == 360


@pytest.mark.parametrize("inertia", [{"rod_radius_of_gyration": 210}, {"rod_moment_of_inertia": 5}])
def test_warns_of_more_inertia_than_a_rod_can_have(inertia):
    request = PLAIN_CRANK | {"rod_mass": 1} | inertia
    assert "gyration_exceeds_rod" in warnings_of("mechanisms/slider-crank", request)
