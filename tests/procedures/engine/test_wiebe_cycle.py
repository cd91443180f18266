import numpy as np
import pytest

from gudgeon.procedures import REGISTRY
from tests.support.answers import faults_of, values_of, warnings_of

CYCLE = "engine/cycle"
PETROL = {
    "kind": "wiebe",
    "fuel": "petrol",
    "compression_ratio": 10,
    "mean_effective_pressure": 1.1,
}


def burning(strokes=4, **fields):
    engine = {"layout": "single", "strokes_per_cycle": strokes, "curve_points": 7201}
    return REGISTRY[CYCLE].example | engine | {"pressure": PETROL | fields}


@pytest.mark.parametrize("strokes", [2, 4])
@pytest.mark.parametrize("fields", [{}, {"fuel": "diesel"}, {"exhaust_pressure": 0.2}])
def test_the_curve_does_the_work_that_was_asked_for(strokes, fields):
    results = values_of(CYCLE, burning(strokes, **fields))
    mean = np.mean(results["curves"]["gas_torque"][:-1])
    assert mean == pytest.approx(results["mean_torque"], rel=1e-3)


def test_a_quick_burn_at_top_dead_centre_has_ottos_efficiency():
    air = {"compression_exponent": 1.4, "expansion_exponent": 1.4, "heat_loss_fraction": 0}
    results = values_of(CYCLE, burning(burn_start=-5, burn_duration=10, **air))
    efficiency = results["indicated_work"] / results["heat_released"]
    assert efficiency == pytest.approx(1 - 10**-0.4, rel=0.002)


def test_the_timing_is_found_again_from_its_peak():
    peak = values_of(CYCLE, burning(burn_start=-23))["max_pressure"]
    assert values_of(CYCLE, burning(max_pressure=peak))["burn_start"] == pytest.approx(
        -23, abs=1e-4
    )


def test_a_solved_timing_can_be_unusual():
    peak = values_of(CYCLE, burning(burn_start=-38))["max_pressure"]
    assert warnings_of(CYCLE, burning(max_pressure=peak)) == ["outside_customary_range"]


@pytest.mark.parametrize(
    ("fields", "at", "code"),
    [
        ({"max_pressure": 5, "burn_start": 0}, "burn_start", "conflicting_fields"),
        ({"max_pressure": 2}, "max_pressure", "below_compression_pressure"),
        ({"intake_pressure": 2, "exhaust_pressure": 0.1}, "mean_effective_pressure", "no_solution"),
    ],
)
def test_refusals(fields, at, code):
    assert faults_of(CYCLE, burning(**fields)) == [(f"#/pressure/{at}", code)]
