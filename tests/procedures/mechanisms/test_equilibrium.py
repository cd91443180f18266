import random
from cmath import rect
from math import radians, tan

import pytest

from tests.support.answers import faults_of, values_of, warnings_of

EQUILIBRIUM = "mechanisms/equilibrium"
WEIGHT = {"kind": "force", "at": [100, 0], "magnitude": 50, "angle": 270}
PIN = {"kind": "pin", "at": [0, 0]}


def line(x, y, angle, **more):
    return {"kind": "line", "at": [x, y], "angle": angle, **more}


@pytest.mark.parametrize(
    ("supports", "pointer", "code"),
    [
        ([line(x, 0, 90) for x in (0, 50, 200)], "#/supports", "indeterminate"),
        ([PIN, line(200, 0, 0)], "#/supports", "indeterminate"),
        ([line(100, 0, 80)], "#/supports", "no_equilibrium"),
        ([PIN, line(9, 0, 90, friction_coefficient=0.1)], "#/supports/1/slip_angle", "missing"),
        (
            [PIN, line(9, 0, 90, friction_coefficient=0.1, slip_angle=270)],
            "#/supports/1/slip_angle",
            "out_of_range",
        ),
        ([PIN, line(9, 0, 90, name="support_1")], "#/supports/1/name", "duplicate_name"),
    ],
)
def test_refuses(supports, pointer, code):
    assert faults_of(EQUILIBRIUM, {"loads": [WEIGHT], "supports": supports}) == [(pointer, code)]


@pytest.mark.parametrize(("angle", "codes"), [(90, []), (270, ["contact_lost"])])
def test_warns_of_a_contact_that_would_have_to_pull(angle, codes):
    supports = [PIN, line(200, 0, angle, push_only=True)]
    assert warnings_of(EQUILIBRIUM, {"loads": [WEIGHT], "supports": supports}) == codes


@pytest.mark.parametrize(("slip_angle", "sign"), [(30, 1), (210, -1)])
def test_a_block_on_a_slope_needs_the_tangent_of_slope_and_friction_angle(slip_angle, sign):
    slope = line(100, 0, 120, friction_coefficient=tan(radians(10)), slip_angle=slip_angle)
    values = values_of(EQUILIBRIUM, {"loads": [WEIGHT], "supports": [slope, line(100, 0, 0)]})
    push = values["reactions"][1]["normal_force"]
    assert push == pytest.approx(50 * tan(radians(30 + sign * 10)))


def test_a_couple_alone_holds_a_torque():
    request = {"loads": [{"kind": "torque", "torque": 12}], "supports": [{"kind": "couple"}]}
    assert values_of(EQUILIBRIUM, request)["reactions"][0]["torque"] == -12


def test_parallel_forces_meet_nowhere():
    request = {"loads": [WEIGHT], "supports": [PIN, line(200, 0, 90)]}
    assert values_of(EQUILIBRIUM, request)["concurrency_point"] is None


@pytest.mark.parametrize("seed", range(10))
def test_the_three_forces_on_a_member_cancel_and_meet_in_a_point(seed):
    rng = random.Random(seed)
    points = [[rng.uniform(-500, 500) for _ in "xy"] for _ in range(3)]
    load_angle, angle = rng.uniform(0, 360), rng.uniform(0, 360)
    contact = line(*points[2], angle, friction_coefficient=0.02, slip_angle=angle + 90)
    request = {
        "loads": [WEIGHT | {"at": points[0], "angle": load_angle}],
        "supports": [PIN | {"at": points[1]}, contact],
    }
    values = values_of(EQUILIBRIUM, request)
    vectors = [values["concurrency_point"], *(each["force"] for each in values["reactions"])]
    meeting, *reactions = (complex(each["x"], each["y"]) for each in vectors)
    forces = [rect(50, radians(load_angle)), *reactions]
    assert sum(forces) == pytest.approx(0, abs=1e-6)
    for point, force in zip(points, forces, strict=True):
        assert ((meeting - complex(*point)) / force).imag == pytest.approx(0, abs=1e-6)
