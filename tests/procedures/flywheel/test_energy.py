from itertools import combinations
from math import pi

import pytest

from tests.support.answers import faults_of, values_of

ENERGY = "flywheel/energy"
DEPENDENT = [{"start_speed", "end_speed", "mean_speed"}, {"mean_speed", "energy_change", "torque"}]


@pytest.mark.parametrize(("start", "end"), [(300, 420), (420, 300), (0, 700), (700, 0)])
def test_any_three_give_the_rest(start, end):
    first, last = start * pi / 30, end * pi / 30
    whole = {
        "moment_of_inertia": 7,
        "start_speed": start,
        "end_speed": end,
        "mean_speed": (start + end) / 2,
        "energy_change": 7 * (last**2 - first**2) / 2,
        "torque": 7 * (last - first) / 4,
    }
    for names in combinations(whole, 3):
        request = {name: whole[name] for name in names} | {"time": 4}
        if set(names) in DEPENDENT:
            assert faults_of(ENERGY, request) == [("#", "underdetermined")]
        else:
            results = values_of(ENERGY, request)
            assert {name: results[name] for name in whole} == pytest.approx(whole), names


@pytest.mark.parametrize(
    ("request_", "field"),
    [
        ({"moment_of_inertia": 2, "start_speed": 90, "end_speed": 90}, "end_speed"),
        ({"moment_of_inertia": 2, "start_speed": 90, "mean_speed": 90}, "mean_speed"),
        ({"moment_of_inertia": 2, "start_speed": 90, "mean_speed": 40}, "mean_speed"),
        ({"moment_of_inertia": 2, "end_speed": 0, "energy_change": 5}, "energy_change"),
        ({"moment_of_inertia": 2, "start_speed": 90, "torque": -50, "time": 9}, "torque"),
        ({"moment_of_inertia": 2, "energy_change": 9, "torque": -1, "time": 1}, "energy_change"),
        ({"start_speed": 90, "energy_change": 9, "torque": -1, "time": 1}, "energy_change"),
        ({"start_speed": 90, "end_speed": 80, "energy_change": 5}, "energy_change"),
        ({"start_speed": 90, "end_speed": 80, "torque": 5, "time": 1}, "torque"),
        ({"start_speed": 90, "end_speed": 80, "energy_change": -5, "torque": 5}, "torque"),
    ],
)
def test_refuses_what_has_no_solution(request_, field):
    assert faults_of(ENERGY, request_) == [(f"#/{field}", "no_solution")]


def test_refuses_a_change_of_nothing():
    request = {"moment_of_inertia": 2, "start_speed": 90, "energy_change": 0}
    assert faults_of(ENERGY, request) == [("#/energy_change", "out_of_range")]


def test_the_torque_does_the_work_over_the_turns_made():
    request = {
        "mass": 50,
        "start_speed": 100,
        "end_speed": 400,
        "energy_change": 9000,
        "torque": 30,
    }
    results = values_of(ENERGY, request)
    assert 30 * 2 * pi * results["revolutions"] == pytest.approx(9000)
    radius = results["radius_of_gyration"] / 1000
    assert 50 * radius**2 == pytest.approx(results["moment_of_inertia"])
