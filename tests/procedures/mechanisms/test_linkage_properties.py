"""What holds for any mechanism, tried on random ones and checked from the response alone."""

from cmath import rect
from collections import defaultdict
from functools import cache
from math import radians

import numpy as np
import pytest

import gudgeon
from gudgeon.quantities.kinds import GRAVITY
from tests.support.answers import bare, values_of
from tests.support.linkages import RandomLinkage
from tests.support.requests import EFFORT

LINKAGE = "mechanisms/linkage"


def starts_clear_of_toggles(seed):
    """Now and then a random group falls almost flat, where differences are too coarse a check."""
    request = RandomLinkage(seed).request
    short = {"steps": 1, "travel": 2}
    try:
        return all(
            values_of(LINKAGE, request | {"driver": driver, "sweep": short})["sweep"]["complete"]
            for driver in both_ways(request["driver"])
        )
    except gudgeon.Refusal as refusal:
        if refusal.faults[0].code != "toggle_position":
            raise
        return False


def both_ways(driver):
    rate = "speed" if driver["kind"] == "rotary" else "velocity"
    return driver, driver | {rate: -driver[rate]}


@cache
def seeds():
    usable = list(filter(starts_clear_of_toggles, range(30 * EFFORT)))
    assert len(usable) > 22 * EFFORT
    return usable


@cache
def solved(seed, *, friction=False):
    """The inputs with their defaults, and the results; or None if friction locks it."""
    linkage = RandomLinkage(seed)
    try:
        response = gudgeon.calculate(
            LINKAGE, linkage.with_friction() if friction else linkage.request
        )
    except gudgeon.Refusal as refusal:
        if friction and refusal.faults[0].code == "self_locking":
            return None
        raise
    return bare(response["inputs"]), bare(response["results"])


def each_answer(*, friction):
    """(seed, inputs, results) for every mechanism that is not locked, which is nearly all."""
    answers = [(seed, *answer) for seed in seeds() if (answer := solved(seed, friction=friction))]
    assert len(answers) > 0.8 * len(seeds())
    return answers


def by_name(items):
    return {item["name"]: item for item in items}


def vector(written):
    return complex(written["x"], written["y"])


def input_of(results):
    return results["input_force" if results["input_torque"] is None else "input_torque"]


def paths_of(sweep):
    return {
        each["name"]: np.array(each["x"]) + 1j * np.array(each["y"]) for each in sweep["points"]
    }


def frames_of(given, sweep):
    """The origin and the x axis of each body at each sample, from its angle and its first point."""
    paths, frames = paths_of(sweep), {"ground": (0j, 1 + 0j)}
    for body, curves in zip(given["bodies"], sweep["bodies"], strict=True):
        axis = np.exp(1j * np.radians(curves["angle"]))
        name, at = next(iter(body["points"].items()))
        frames[body["name"]] = (paths[name] - complex(*at) * axis, axis)
    return frames


def test_every_loop_closes_at_every_sample():
    for seed in seeds():
        given, results = solved(seed)
        sweep = results["sweep"]
        paths, frames = paths_of(sweep), frames_of(given, sweep)
        close = {"rtol": 0, "atol": 1e-8 * max(np.abs(path).max() for path in paths.values())}
        for body in given["bodies"]:
            origin, axis = frames[body["name"]]
            for name, at in body["points"].items():
                np.testing.assert_allclose(paths[name], origin + complex(*at) * axis, **close)
        for slider, curves in zip(given["sliders"], sweep["sliders"], strict=True):
            origin, axis = frames[slider["guide"]]
            line = axis * rect(1, radians(slider["angle"]))
            on_line = (
                origin + complex(*slider["through"]) * axis + np.array(curves["position"]) * line
            )
            np.testing.assert_allclose(paths[slider["point"]], on_line, **close)
            np.testing.assert_allclose(frames[slider["body"]][1], line, atol=1e-8)


def forces_on_bodies(given, results):
    """For each body, every (force, point in metres, couple) that the response says acts on it."""
    at = {point["name"]: vector(point["position"]) / 1000 for point in results["points"]}
    angles = {"ground": 0} | {body["name"]: body["angle"] for body in results["bodies"]}
    acting = defaultdict(list)

    def pair(on, by, force, point, couple=0, other_point=None):
        acting[on].append((force, at[point], couple))
        acting[by].append((-force, at[other_point or point], -couple))

    for body, state in zip(given["bodies"], results["bodies"], strict=True):
        force = vector(state["inertia_force"]) - 1j * GRAVITY * body["mass"]
        acting[body["name"]].append(
            (force, vector(state["centre"]) / 1000, state["inertia_couple"])
        )
    for joint in results["pins"] + results["sliders"]:
        couple = joint.get("couple", joint.get("friction_torque"))
        pair(joint["on"], joint["by"], vector(joint["force"]), joint["point"], couple)
    force, torque, spring = given["loads"]
    pair(force["body"], "ground", rect(force["magnitude"], radians(force["angle"])), force["point"])
    acting[torque["body"]].append((0j, 0j, torque["torque"]))
    line = at[spring["other_point"]] - at[spring["point"]]
    pull = spring["rate"] * (1000 * abs(line) - spring["free_length"]) * line / abs(line)
    pair(spring["body"], "ground", pull, spring["point"])

    driven = by_name(results["pins"] + results["sliders"])[given["driver"]["joint"]]
    if effort := given.get("effort"):
        push = rect(results["input_force"], radians(effort["angle"]))
        pair(effort["body"], "ground", push, effort["point"])
    elif given["driver"]["kind"] == "rotary":
        pair(driven["on"], driven["by"], 0j, driven["point"], results["input_torque"])
    else:
        push = rect(results["input_force"], radians(angles[driven["on"]]))
        pair(driven["on"], driven["by"], push, driven["point"])
    del acting["ground"]
    return acting


def assert_in_equilibrium(given, results):
    acting = forces_on_bodies(given, results)
    scale = max(abs(force) for actions in acting.values() for force, _, _ in actions)
    for actions in acting.values():
        moment = sum((at.conjugate() * force).imag + couple for force, at, couple in actions)
        assert abs(sum(force for force, _, _ in actions)) < 1e-8 * scale
        assert abs(moment) < 1e-8 * scale


@pytest.mark.parametrize("friction", [False, True])
def test_every_body_is_in_equilibrium(friction):
    for _, given, results in each_answer(friction=friction):
        assert_in_equilibrium(given, results)


@pytest.mark.parametrize("friction", [False, True])
def test_virtual_work_gives_the_free_body_answer(friction):
    for seed, _, results in each_answer(friction=friction):
        quantity = "force" if results["input_torque"] is None else "torque"
        shares = [share[quantity] for share in results["shares"]]
        wanted = pytest.approx(input_of(results), abs=1e-8 * max(map(abs, shares)))
        assert results[f"virtual_work_{quantity}"] == wanted, seed
        assert sum(shares) == wanted, seed


def test_an_effort_holds_every_body_with_no_help_from_the_driver():
    held, codes = 0, set()
    for seed in seeds():
        request = RandomLinkage(seed).with_friction()
        effort = {"point": request["loads"][0]["point"], "angle": 10 * seed % 360}
        try:
            response = gudgeon.calculate(LINKAGE, request | {"sweep": None, "effort": effort})
        except gudgeon.Refusal as refusal:
            codes.add(refusal.faults[0].code)
            continue
        results = bare(response["results"])
        assert_in_equilibrium(bare(response["inputs"]), results)
        assert results["virtual_work_force"] == pytest.approx(results["input_force"], rel=1e-6)
        held += 1
    assert codes <= {"self_locking", "toggle_position"}
    assert held > 0.6 * len(seeds())


def test_friction_obeys_coulombs_law_in_every_joint():
    for seed, given, results in each_answer(friction=True):
        spins = {body["name"]: body["angular_velocity"] for body in results["bodies"]}
        for pin in given["pins"]:
            state = by_name(results["pins"])[pin["name"]]
            slip = round(spins[state["on"]] - spins.get(state["by"], 0), 8)
            torque = pin["friction_circle_radius"] / 1000 * state["force"]["magnitude"]
            assert state["friction_torque"] == pytest.approx(-np.sign(slip) * torque, abs=1e-6), (
                seed
            )
        for slider, state in zip(given["sliders"], results["sliders"], strict=True):
            tilting = 2000 * abs(state["couple"]) / slider.get("contact_length", np.inf)
            drag = slider["friction_coefficient"] * max(abs(state["normal_force"]), tilting)
            slip = round(state["velocity"], 8)
            assert state["friction_force"] == pytest.approx(-np.sign(slip) * drag, abs=1e-6), seed


def test_friction_only_ever_costs_work():
    for seed, given, results in each_answer(friction=True):
        rough, smooth = (np.array(input_of(each["sweep"])) for each in (results, solved(seed)[1]))
        sense = 1 if given["driver"]["direction"] == "positive" else -1
        assert (sense * (rough - smooth[: len(rough)]) > -1e-9 * np.abs(smooth).max()).all(), seed
        assert sense * (rough[0] - smooth[0]) > 0, seed


def test_a_frictionless_turn_at_steady_speed_does_no_net_work():
    turns = 0
    for seed, given, results in each_answer(friction=False):
        if results["sweep"]["complete"] and given["driver"]["kind"] == "rotary":
            request = RandomLinkage(seed).request
            # A constant torque on a body that turns fully does work, so it is left out.
            del request["loads"][1], request["driver"]["angular_acceleration"]
            sweep = values_of(LINKAGE, request | {"sweep": {"steps": 1440}})["sweep"]
            if all(abs(path[-1] - path[0]) < 1e-6 for path in paths_of(sweep).values()):
                assert abs(sweep["work"]) < 1e-4 * sweep["rms_input_torque"], seed
                turns += 1
    assert turns >= 0.2 * len(seeds())


def test_the_answer_at_a_position_does_not_depend_on_steps():
    for seed in seeds():
        request, fine = RandomLinkage(seed).request, solved(seed)[1]["sweep"]
        for steps in (1, 8):
            coarse = values_of(LINKAGE, request | {"sweep": request["sweep"] | {"steps": steps}})[
                "sweep"
            ]
            shared = slice(None, None, 72 // steps)
            assert input_of(coarse) == pytest.approx(
                input_of(fine)[shared], rel=1e-6, abs=1e-9 * max(map(abs, input_of(fine)))
            )
            for ours, theirs in zip(coarse["bodies"], fine["bodies"], strict=True):
                assert ours["angle"] == pytest.approx(theirs["angle"][shared], abs=1e-6)
            for stop in ("stop_reason", "stop_angle", "stop_position"):
                assert coarse[stop] == pytest.approx(fine[stop], abs=0.05)


def test_velocities_and_accelerations_are_the_derivatives_of_the_paths():
    for seed in seeds():
        request, (given, results) = RandomLinkage(seed).request, solved(seed)
        driver, step = given["driver"], 0.02
        if driver["kind"] == "rotary":
            stride, speed = radians(step), driver["speed"] * np.pi / 30
            gain = driver["angular_acceleration"]
        else:
            stride, speed, gain = step / 1000, driver["velocity"], driver["acceleration"]
        sweep = values_of(LINKAGE, request | {"sweep": {"steps": 3, "travel": 3 * step}})["sweep"]
        stride *= np.sign(speed)
        scale = max(point["acceleration"]["magnitude"] for point in results["points"])
        for point, path in zip(results["points"], paths_of(sweep).values(), strict=True):
            slope = np.dot([-11, 18, -9, 2], path) / 6000 / stride
            curvature = np.dot([2, -5, 4, -1], path) / 1000 / stride**2
            acceleration = curvature * speed**2 + slope * gain
            assert vector(point["velocity"]) == pytest.approx(slope * speed, rel=1e-3, abs=1e-5)
            assert vector(point["acceleration"]) == pytest.approx(acceleration, abs=0.03 * scale)
