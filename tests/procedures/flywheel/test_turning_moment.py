import tracemalloc
from math import pi

import numpy as np
import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

TURNING = "flywheel/turning-moment"
AREAS = {"kind": "areas", "areas": [3, -3], "energy_scale": 100}
TRIANGLE = {"kind": "points", "angles": [0, 90, 360], "torques": [0, 200, 0]}
SINE = {"kind": "harmonic", "mean": 100, "terms": [{"order": 1, "sin": 50}]}
STROKES = {"kind": "four_stroke", "expansion_work": 900, "compression_work": 300}
BY_POWER = {"kind": "four_stroke", "expansion_to_cycle": 1.5, "power": 10}


def duty(diagram=None, **others):
    return {"speed": 600, "diagram": diagram, **others}


@pytest.mark.parametrize(
    ("diagram", "field", "code"),
    [
        (AREAS | {"areas": [0, 0]}, "areas", "areas_unsigned"),
        (AREAS | {"areas": [51.1, -48.9]}, "areas", "areas_do_not_close"),
        (AREAS | {"energy_scale": None}, "torque_scale", "missing"),
        (AREAS | {"energy_scale": None, "torque_scale": 5}, "angle_scale", "missing"),
        (AREAS | {"angle_scale": 5}, "angle_scale", "conflicting_fields"),
        (TRIANGLE | {"torques": [1, 2]}, "torques", "length_mismatch"),
        (TRIANGLE | {"angles": [0, 90, 80]}, "angles", "not_increasing"),
        (TRIANGLE | {"angles": [5, 5, 5]}, "angles", "not_increasing"),
        (TRIANGLE | {"angles": [0, 5, 36_001]}, "cycle_angle", "out_of_range"),
        (TRIANGLE | {"cycle_angle": 359}, "cycle_angle", "cycle_mismatch"),
        (TRIANGLE | {"cylinder_count": 2, "phases": [0]}, "phases", "conflicting_fields"),
        (SINE | {"cycle_angle": 540}, "cycle_angle", "cycle_mismatch"),
        (SINE | {"terms": [{"order": 1.3}]}, "terms/0/order", "out_of_range"),
        (STROKES | {"exhaust_work": 600}, "expansion_work", "no_net_work"),
        (STROKES | {"power": 5}, "power", "conflicting_fields"),
        (BY_POWER | {"power": None}, "power", "missing"),
        (BY_POWER | {"suction_work": 0}, "suction_work", "conflicting_fields"),
    ],
)
def test_refuses_a_diagram(diagram, field, code):
    assert faults_of(TURNING, duty(diagram)) == [(f"#/diagram/{field}", code)]


@pytest.mark.parametrize(
    ("request_", "field", "code"),
    [
        (duty(), "diagram", "missing"),
        (duty(AREAS, load=SINE), "load", "load_needs_curve"),
        (duty(load=STROKES), "load/kind", "unknown_name"),
        (duty(load=TRIANGLE | {"torques": [1, 2]}), "load/torques", "length_mismatch"),
        (duty(SINE, load=TRIANGLE | {"cycle_angle": 540}), "load", "cycle_mismatch"),
        (duty(SINE, load=SINE), "diagram", "no_fluctuation"),
        (duty(SINE | {"mean": 0, "cylinder_count": 3}), "diagram", "no_fluctuation"),
        (duty(load=TRIANGLE | {"torques": [0, 0, 0]}), "load", "no_fluctuation"),
        (
            duty(TRIANGLE | {"angles": [0, 180, 360], "torques": [-1, 1, -1], "cylinder_count": 6}),
            "diagram",
            "no_fluctuation",
        ),
        (
            duty(
                TRIANGLE | {"angles": [0, 90, 36_000]}, load=TRIANGLE | {"angles": [0, 1e-4, 2e-4]}
            ),
            "load",
            "too_detailed",
        ),
        (duty(SINE, mass=1, radius_of_gyration=1), "mass", "flywheel_stalls"),
        (
            duty(SINE, mass=1, radius_of_gyration=1, moment_of_inertia=1),
            "radius_of_gyration",
            "conflicting_fields",
        ),
    ],
)
def test_refuses_a_duty(request_, field, code):
    assert faults_of(TURNING, request_) == [(f"#/{field}", code)]


@pytest.mark.parametrize(
    ("request_", "codes"),
    [
        (duty(AREAS), []),
        (duty(AREAS | {"areas": [51, -49]}), ["areas_adjusted"]),
        (duty(TRIANGLE, load=SINE | {"mean": 98}), ["load_adjusted"]),
        (duty(TRIANGLE | {"angles": [0, 90, 719]}), ["unusual_cycle_angle"]),
        (duty(TRIANGLE | {"angles": [0, 90, 719], "cycle_angle": 720}), []),
        (duty(SINE, moment_of_inertia=0.1), ["large_speed_fluctuation"]),
        (duty(SINE, speed_fluctuation=0.5), ["outside_customary_range"]),
    ],
)
def test_warns(request_, codes):
    assert warnings_of(TURNING, request_) == codes


def test_a_light_wheel_fails_only_against_a_limit():
    request = duty(SINE, moment_of_inertia=1)
    assert failed_checks_of(TURNING, request) == []
    assert failed_checks_of(TURNING, request | {"speed_fluctuation": "±1 %"}) == [
        "speed_fluctuation"
    ]


def test_a_sawtooth_peaks_before_its_step_and_is_sampled_after_it():
    sawtooth = {"kind": "points", "angles": [0, 360], "torques": [0, 100]}
    results = values_of(TURNING, duty(sawtooth, moment_of_inertia=2, crank_angle=-360))
    assert (results["max_torque"], results["max_acceleration_angle"]) == (100, 0)
    assert results["acceleration_at_angle"] == -25
    assert results["curves"]["torque"][-1] == 0
    assert results["energy_fluctuation"] == pytest.approx(50 * pi / 2)


@pytest.mark.parametrize(
    ("angles", "torques", "name", "first"),
    [
        ([0, 30, 30, 120, 360], [0, 300, 100, 300, 0], "max_acceleration_angle", 30),
        ([0, 90, 90, 270, 270, 360], [0, 100, -100, 100, -100, 0], "max_speed_angle", 90),
        ([0, 150, 300, 360], [750, 0, 0, 10], "min_acceleration_angle", 150),
        ([0, 150, 360], [750, 0, 0], "min_acceleration_angle", 0),
    ],
    ids=["before a step down", "before a dip", "a plateau", "a plateau that ends the cycle"],
)
def test_an_extreme_that_comes_again_is_at_its_first_angle(angles, torques, name, first):
    diagram = {"kind": "points", "angles": angles, "torques": torques}
    assert values_of(TURNING, duty(diagram))[name] == pytest.approx(first)


def test_no_result_but_the_curves_depends_on_their_points():
    coarse, fine = (values_of(TURNING, duty(STROKES, curve_points=n)) for n in (2, 7201))
    assert max(fine["curves"]["speed"]) == pytest.approx(fine["max_speed"], rel=1e-7)
    assert coarse | {"curves": None} == fine | {"curves": None}


def test_a_duty_that_does_no_work_has_no_coefficient():
    results = values_of(TURNING, duty(SINE | {"mean": 0}))
    assert (results["work_per_cycle"], results["energy_coefficient"]) == (0, None)


@pytest.mark.parametrize(("points", "units"), [(721, "si"), (7201, "us")])
def test_the_diagram_of_an_engine_cycle_goes_in_as_it_stands(points, units):
    engine = REGISTRY["engine/cycle"].example | {"curve_points": points}
    cycle = gudgeon.calculate("engine/cycle", engine, units=units)
    request = duty(cycle["results"]["diagram"], speed=cycle["inputs"]["speed"])
    results = gudgeon.calculate(TURNING, request, units=units)["results"]
    for name in ("energy_fluctuation", "mean_torque"):
        assert results[name]["value"] == pytest.approx(cycle["results"][name]["value"], rel=2e-3)
    assert warnings_of(TURNING, request) == []


def test_the_largest_duty_is_solved_in_bounded_memory():
    """48 million knots in the cycle, which would take 384 MB merely to list."""
    rng = np.random.default_rng(1)
    angles = np.linspace(0, 360, 20_000)
    drive = {
        "kind": "points",
        "angles": angles.tolist(),
        "torques": (100 + 50 * np.sin(np.radians(angles))).tolist(),
        "phases": rng.uniform(0, 0.01, 24).tolist(),
    }
    load = {"kind": "points", "angles": [0, 18_000, 36_000], "torques": [0, 4800, 0]}
    tracemalloc.start()
    results = values_of(TURNING, duty(drive, load=load))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    of_load, of_drive = 2400 * 100 * pi / 2, 2 * 24 * 50
    assert results["energy_fluctuation"] == pytest.approx(of_load + of_drive, rel=1e-3)
    assert peak < 200e6


@pytest.mark.parametrize("cycle", [{}, {"cycle_angle": 360}])
def test_points_in_rounded_radians_span_exactly_a_turn(cycle):
    angles = {"unit": "rad", "values": [0, 3.1416, 6.2832]}
    diagram = {"kind": "points", "angles": angles, "torques": [0, 100, 0]} | cycle
    assert (
        values_of("flywheel/turning-moment", {"speed": 600, "diagram": diagram})["cycle_angle"]
        == 360
    )
