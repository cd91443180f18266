import numpy as np
import pytest

from gudgeon.calculation import run
from gudgeon.exports.drawings.shapes import polygon
from gudgeon.procedures import REGISTRY
from gudgeon.procedures.gears.pair.profile import tooth_of
from gudgeon.procedures.gears.pair.shape import wheel_turn
from tests.support.answers import failed_checks_of, faults_of, values_of

PAIR = "gears/pair"
BASE = {"power": 15, "speed": 1450, "wheel_teeth": 63, "helix_angle": 12}
PINNED = {"adopt": {"module": 2}}
BOTH_SHIFTS = {"pinion_profile_shift": 0, "wheel_profile_shift": 0}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"wheel_teeth": None}, "#/ratio", "missing"),
        ({"wheel_teeth": 19}, "#/wheel_teeth", "out_of_range"),
        ({"speed": None}, "#/speed", "missing"),
        ({"centre_distance": 85}, "#/adopt/module", "missing"),
        ({"power": 1e7}, "#/power", "no_solution"),
        ({"root_radius_ratio": 0.5}, "#/root_radius_ratio", "impossible_geometry"),
        (PINNED | {"centre_distance": 70}, "#/centre_distance", "impossible_geometry"),
        (PINNED | {"centre_distance": 99}, "#/centre_distance", "impossible_geometry"),
        (
            PINNED | BOTH_SHIFTS | {"centre_distance": 85},
            "#/wheel_profile_shift",
            "conflicting_fields",
        ),
    ],
)
def test_is_refused_by_cause(changes, pointer, code):
    assert faults_of(PAIR, BASE | changes) == [(pointer, code)]


def test_the_shifts_for_a_centre_distance_give_that_distance():
    found = values_of(PAIR, BASE | PINNED | {"centre_distance": 86})
    shifts = {name: found[name] for name in BOTH_SHIFTS}
    assert values_of(PAIR, BASE | PINNED | shifts)["centre_distance"] == pytest.approx(86)


def test_an_unrounded_pair_has_nothing_to_spare():
    found = values_of(PAIR, BASE | {"rounding": "none"})
    narrower = {"module": found["module"], "face_width": 0.995 * found["face_width"]}
    assert failed_checks_of(PAIR, BASE | {"rounding": "none"}) == []
    assert failed_checks_of(PAIR, BASE | {"adopt": narrower})


def teeth_of(changes):
    sheet = run(REGISTRY[PAIR], BASE | PINNED | changes).sheet
    return sheet, [tooth_of(sheet, gear) for gear in ("pinion", "wheel")]


def test_the_outline_has_the_diameters_and_the_tip_that_are_reported():
    sheet, (tooth, _) = teeth_of({"helix_angle": 0, "pinion_profile_shift": 0.3})
    (tip, half_angle), start, root = tooth.flank[-1], tooth.flank[0], tooth.fillet[0]
    assert 2 * tip * half_angle == pytest.approx(sheet.pinion_tip_thickness)
    assert 2 * root[0] == pytest.approx(sheet.pinion_root_diameter)
    assert 2 * start[0] == pytest.approx(sheet.pinion_form_diameter)
    assert tooth.fillet[-1] == pytest.approx(start)


@pytest.mark.parametrize(
    "changes", [{}, {"helix_angle": 30, "centre_distance": 97}, {"pinion_teeth": 9}]
)
def test_the_outlines_roll_through_a_pitch_with_only_the_backlash_between_them(changes):
    sheet, teeth = teeth_of(changes)
    pinion, wheel = (np.array(tooth.points(range(tooth.teeth))) for tooth in teeth)
    gaps = []
    for turn in np.linspace(0, 2 * np.pi / sheet.pinion_teeth, 12):
        driven = np.exp(1j * (wheel_turn(sheet) - turn / sheet.ratio)) * wheel
        placed = polygon(*np.exp(1j * turn) * pinion), polygon(*sheet.centre_distance + driven)
        gaps.append(placed[0].distance(placed[1]))
    assert min(gaps) == pytest.approx(sheet.normal_backlash / 2, rel=0.15)
