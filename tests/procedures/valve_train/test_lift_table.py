import numpy as np
import pytest

from tests.support.answers import faults_of, values_of, warnings_of

CAM = "valve-train/cam"


def measured(angles, **table):
    """An 8 mm cycloidal lobe that rises from 0° to 70°, and is back at 140°."""
    u = np.clip(1 - abs(np.array(angles) / 70 - 1), 0, 1)
    lifts = 8 * (u - np.sin(2 * np.pi * u) / (2 * np.pi))
    rows = {"angles": np.array(angles).tolist(), "lifts": lifts.tolist()}
    return {"cam_speed": 1500, "lift_table": rows | table}


EVEN = np.linspace(0, 140, 141)
SPIKE = {"angles": [0.02 * row for row in range(7)], "lifts": [0, 1, 4, 5, 4, 1, 0]}


@pytest.mark.parametrize(
    "angles",
    [
        EVEN,
        np.linspace(0, 140, 7201),
        np.linspace(-100, 260.005, 721),
        np.cumsum(np.random.default_rng(1).uniform(0.2, 1.8, 170)) - 10,
    ],
    ids=["even", "dense", "a whole turn, rounded up", "uneven"],
)
def test_a_table_of_a_known_lobe_gives_the_cam_of_its_law(angles):
    law = {"lift": 8, "rise_angle": 70, "cam_speed": 1500, "motion_law": "cycloidal"}
    known, smoothed = values_of(CAM, law), values_of(CAM, measured(angles))
    for name in ("max_lift", "max_rise_velocity", "max_deceleration", "min_convex_radius"):
        assert smoothed[name] == pytest.approx(known[name], rel=0.02)


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (measured(EVEN) | {"dwell_angle": 0}, "#/dwell_angle", "conflicting_fields"),
        (measured(EVEN, lifts=[0, 1, 2, 3, 2, 1, 0]), "#/lift_table/lifts", "length_mismatch"),
        (measured(EVEN, lifts=[0] * 141), "#/lift_table/lifts", "lift_not_closed"),
        (measured(EVEN[::-1]), "#/lift_table/angles", "not_increasing"),
        (measured(np.arange(0, 400, 2)), "#/lift_table/angles", "angles_exceed_turn"),
        (measured(np.arange(0, 280, 35)), "#/lift_table/angles", "out_of_range"),
        ({"cam_speed": 1500, "lift_table": SPIKE}, "#/lift_table/angles", "out_of_range"),
        (measured(EVEN, smoothing_angle=3), "#/lift_table/smoothing_angle", "out_of_range"),
    ],
)
def test_refuses(request_, pointer, code):
    assert faults_of(CAM, request_) == [(pointer, code)]


def test_warns_of_a_coarse_or_noisy_table():
    assert warnings_of(CAM, measured(EVEN, smoothing_angle=3.5)) == []
    assert warnings_of(CAM, measured(EVEN[::7])) == ["coarse_lift_table"]
    mistyped = measured(EVEN)
    mistyped["lift_table"]["lifts"][40] += 1
    assert warnings_of(CAM, mistyped) == ["noisy_lift_table"]
