import numpy as np
import pytest

from gudgeon.procedures.valve_train.motion import LAWS
from tests.support.answers import failed_checks_of, faults_of, values_of

CAM = "valve-train/cam"
BASE = {"lift": 8, "rise_angle": 60, "cam_speed": 1500}
LOPSIDED = BASE | {"dwell_angle": 20, "return_angle": 80, "offset": 3, "curve_points": 7201}


def points(curves, name):
    return np.array(curves[f"{name}_x"]) + 1j * np.array(curves[f"{name}_y"])


def curvatures(path):
    """Of the circle through each three neighbouring points, positive where a cam is convex."""
    before, after = np.diff(path[:-1]), np.diff(path[1:])
    return -2 * (before.conj() * after).imag / abs(before * after * (before + after))


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"rise_angle": 180.01}, "#/rise_angle", "angles_exceed_turn"),
        (
            {"follower": "knife_edge", "roller_diameter": 9},
            "#/roller_diameter",
            "conflicting_fields",
        ),
        ({"offset": -23, "adopt": {"base_circle_diameter": 30}}, "#/offset", "offset_too_large"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(CAM, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize("law", LAWS)
def test_the_curves_are_each_others_integrals_and_reach_the_stated_peaks(law):
    cam = values_of(CAM, LOPSIDED | {"motion_law": law})
    lift, velocity, acceleration = (
        np.array(cam["curves"][name]) for name in ("lift", "velocity", "acceleration")
    )
    step = 60 / 1500 / 7200
    assert 1000 * step * np.cumsum(velocity) == pytest.approx(lift, abs=0.01)
    assert step * np.cumsum(acceleration) == pytest.approx(velocity, abs=0.01)
    assert velocity.max() == pytest.approx(cam["max_rise_velocity"])
    assert -velocity.min() == pytest.approx(cam["max_return_velocity"])
    assert acceleration.max() == pytest.approx(cam["max_rise_acceleration"], rel=1e-5)


@pytest.mark.parametrize("law", LAWS)
def test_the_roller_touches_the_profile_and_never_cuts_it(law):
    curves = values_of(CAM, LOPSIDED | {"motion_law": law})["curves"]
    gaps = abs(points(curves, "pitch")[::60, None] - points(curves, "profile"))
    assert gaps.min(axis=1) == pytest.approx(8)


def test_a_flat_face_rests_on_the_highest_point_of_the_turned_profile():
    cam = values_of(CAM, LOPSIDED | {"follower": "flat"})
    curves = cam["curves"]
    turned = points(curves, "profile") * np.exp(1j * np.radians(curves["angle"][::60]))[:, None]
    lift = turned.imag.max(axis=1) - cam["base_circle_diameter"] / 2
    assert lift == pytest.approx(curves["lift"][::60], abs=1e-6)


@pytest.mark.parametrize("follower", ["roller", "knife_edge", "flat"])
def test_the_stated_radii_are_those_of_the_coordinates(follower):
    cam = values_of(CAM, LOPSIDED | {"follower": follower})
    curvature = curvatures(points(cam["curves"], "profile"))
    assert cam["min_convex_radius"] == pytest.approx(1 / curvature.max(), rel=1e-3)
    hollow = pytest.approx(-1 / curvature.min(), rel=1e-3) if curvature.min() < 0 else None
    assert cam["min_concave_radius"] == hollow


def test_a_harmonic_cam_with_no_dwell_under_a_flat_face_is_an_eccentric_circle():
    request = BASE | {"rise_angle": 180, "motion_law": "harmonic", "follower": "flat"}
    cam = values_of(CAM, request | {"adopt": {"base_circle_diameter": 30}})
    assert abs(points(cam["curves"], "profile") + 4j) == pytest.approx(19)
    assert cam["min_convex_radius"] == pytest.approx(19)


def test_unrounded_the_cam_just_meets_the_limit_that_governs():
    exact = BASE | {"rounding": "none", "curve_points": 2}
    assert values_of(CAM, exact)["max_rise_pressure_angle"] == pytest.approx(30, rel=1e-9)
    blunt = exact | {"allowable_curvature_radius": 12}
    assert values_of(CAM, blunt)["min_convex_radius"] == pytest.approx(12, rel=1e-9)


def test_a_joint_belongs_to_the_segment_that_starts_there():
    request = BASE | {"motion_law": "constant_acceleration", "dwell_angle": 10}
    acceleration = values_of(CAM, request)["curves"]["acceleration"]
    at_joints = [acceleration[angle] for angle in (0, 30, 60, 70, 100, 130, 360)]
    assert at_joints == [720, -720, 0, -720, 720, 0, 720]


def test_a_clockwise_cam_is_the_mirror_image():
    one, other = (
        points(values_of(CAM, BASE | {"offset": 3, "rotation": way})["curves"], "profile")
        for way in ("counter_clockwise", "clockwise")
    )
    assert other == pytest.approx(-one.conj())


def test_a_shaft_and_a_width_can_be_pinned_with_no_bore():
    pins = {"camshaft_diameter": 40, "cam_width": 12}
    cam = values_of(CAM, BASE | {"adopt": pins})
    assert (cam["base_circle_diameter"], cam["cam_width"]) == (43, 12)
    tight = BASE | {"adopt": pins | {"base_circle_diameter": 42}}
    assert failed_checks_of(CAM, tight) == ["shaft_clearance"]


@pytest.mark.parametrize(
    "changes",
    [{"follower": "knife_edge"}, {"follower": "flat", "adopt": {"base_circle_diameter": 30}}],
)
def test_a_knife_edge_or_an_undercut_cam_has_no_contact_stress(changes):
    assert values_of(CAM, BASE | {"nose_load": 500, "bore": 80} | changes)["contact_stress"] is None


def test_a_thin_camshaft_fails_in_bending():
    request = BASE | {"bore": 80, "nose_load": 700}
    assert failed_checks_of(CAM, request | {"adopt": {"camshaft_diameter": 12}}) == [
        "shaft_bending"
    ]
    long = values_of(CAM, request | {"bearing_span": 2000, "rounding": "none"})
    assert 700 * 2000 / 4 / (np.pi * long["camshaft_diameter"] ** 3 / 32) == pytest.approx(100)


def test_at_the_jump_speed_the_follower_force_just_reaches_zero():
    request = LOPSIDED | {"follower_mass": 0.2, "spring_preload": 150, "spring_rate": 20}
    jump_speed = values_of(CAM, request)["jump_speed"]
    at_limit = values_of(CAM, request | {"cam_speed": jump_speed})
    assert at_limit["min_follower_force"] == pytest.approx(0, abs=1e-6)


def test_a_spring_needs_the_mass_that_it_moves():
    faults = faults_of(CAM, BASE | {"spring_rate": 20})
    assert faults == [("#/follower_mass", "missing"), ("#/spring_preload", "missing")]
