"""Times a crank-rocker's forces through a turn against kinepy, after checking that both agree.

Gudgeon is timed from request to response. kinepy is timed on its solve alone, with its model built
and compiled beforehand. Run it with `python benchmarks/mechanisms.py`; it needs the `bench` extra.
"""

import io
import sys
import tracemalloc
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from time import process_time
from timeit import timeit
from typing import Any

import kinepy
import numpy as np

import gudgeon
from gudgeon.quantities.kinds import GRAVITY

FOUR_BAR, LINKAGE = "mechanisms/four-bar", "mechanisms/linkage"
GROUND = 200
LENGTHS = {"crank": 60, "coupler": 180, "rocker": 140}
MASS_PER_LENGTH = 2
SPEED = 300
STEPS = 360
# kinepy takes accelerations from differences between samples, which are good to about this.
AGREEMENT = 1e-3

Request = dict[str, Any]


def four_bar(steps: int) -> Request:
    return {
        "ground_length": GROUND,
        **{f"{link}_length": length for link, length in LENGTHS.items()},
        "crank_angle": 0,
        "speed": SPEED,
        "mass_per_length": MASS_PER_LENGTH,
        "sweep": {"steps": steps},
    }


def bar(name: str, first: str, second: str, length: float) -> Request:
    points = {first: [0, 0], second: [length, 0]}
    return {"name": name, "points": points, "mass": MASS_PER_LENGTH * length / 1000}


def linkage(steps: int) -> Request:
    ends = zip(LENGTHS.items(), ["AB", "BC", "DC"], strict=True)
    return {
        "ground": {"A": [0, 0], "D": [GROUND, 0]},
        "bodies": [bar(link, *pins, length) for (link, length), pins in ends],
        "driver": {"kind": "rotary", "joint": "A", "angle": 0, "speed": SPEED},
        "start": {"C": [170, 130]},
        "sweep": {"steps": steps},
    }


def radial_engine() -> Request:
    """The most that a request may hold: 15 bodies, 64 points, 50 loads, friction everywhere."""
    cylinders = range(7)
    crank = bar("crank", "O", "A", 50)
    crank["points"] |= {f"M{index}": [index, 10] for index in range(55)}
    rods = [bar(f"rod{index}", "A", f"P{index}", 200) for index in cylinders]
    pistons = [
        {"name": f"piston{index}", "points": {f"P{index}": [0, 0]}, "mass": 1}
        for index in cylinders
    ]
    pins = ["O", *(f"A_rod{index}" for index in cylinders), *(f"P{index}" for index in cylinders)]
    bearing = {"friction_coefficient": 0.1, "contact_length": 50}
    angles = np.linspace(0, 360, len(cylinders), endpoint=False)
    gas = {"kind": "force", "magnitude": 500, "only_when_resisting": True}
    return {
        "ground": {"O": [0, 0]},
        "bodies": [crank, *rods, *pistons],
        "sliders": [
            {"name": f"bore{index}", "point": f"P{index}", "angle": angle, **bearing}
            for index, angle in enumerate(angles)
        ],
        "pins": [{"name": pin, "friction_circle_radius": 2} for pin in pins],
        "driver": {"kind": "rotary", "joint": "O", "angle": 0, "speed": 2000},
        "start": {
            f"P{index}": [200 * np.cos(angle), 200 * np.sin(angle)]
            for index, angle in enumerate(np.radians(angles))
        },
        "loads": [{"point": f"P{index % 7}", "angle": 7 * index, **gas} for index in range(50)],
        "sweep": {"travel": 720, "steps": 3600},
    }


class Peer:
    """The same crank-rocker in kinepy, whose default units are mm, kg and radians."""

    def __init__(self) -> None:
        self._system = system = kinepy.System()
        for link, length in LENGTHS.items():
            mass = MASS_PER_LENGTH * length / 1000
            system.add_solid(link, mass, mass * (length / 1000) ** 2 / 12, (length / 2, 0))
        crank, coupler, rocker = ((length, 0) for length in LENGTHS.values())
        self.pins = [
            system.add_revolute(0, 1),
            system.add_revolute(1, 2, crank),
            system.add_revolute(2, 3, coupler, rocker),
            system.add_revolute(0, 3, (GROUND, 0)),
        ]
        system.add_gravity((0, -GRAVITY))
        with redirect_stdout(io.StringIO()):
            system.pilot(self.pins[0])
            system.compile()
        system.change_signs(-1)  # The open branch.
        self._angles = np.linspace(0, 2 * np.pi, STEPS + 1)

    def solve(self) -> None:
        # It divides the duration by the number of samples, not of steps.
        self._system.solve_dynamics(self._angles, 60 / SPEED * (STEPS + 1) / STEPS)


def disagreement(peer: Peer, sweep: dict[str, Any]) -> float:
    """The worst difference in the crank's torque or a pin's load, over that curve's peak."""
    # kinepy gives the torque on the ground, and nothing at either end of the turn.
    theirs = np.array([-peer.pins[0].torque, *(np.hypot(*pin.force) for pin in peer.pins)])
    curves = [sweep["input_torque"], *(pin["load"] for pin in sweep["pins"])]
    ours = np.array([curve["values"] for curve in curves])
    return float((np.abs(ours - theirs)[:, 1:-1].max(axis=1) / np.abs(ours).max(axis=1)).max())


def milliseconds(
    runs: dict[str, Callable[[], object]], rounds: int, calls: int
) -> dict[str, float]:
    """The best time for each, taken in turns so that a busy machine slows them all alike."""
    times: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(rounds):
        for name, run in runs.items():
            times[name].append(timeit(run, timer=process_time, number=calls) / calls)
    return {name: 1e3 * min(taken) for name, taken in times.items()}


def compare_with_kinepy() -> None:
    peer = Peer()
    peer.solve()
    runs: dict[str, Callable[[], object]] = {"kinepy": peer.solve}
    for procedure, request in {FOUR_BAR: four_bar, LINKAGE: linkage}.items():
        sweep = gudgeon.calculate(procedure, request(STEPS))["results"]["sweep"]
        if not (difference := disagreement(peer, sweep)) < AGREEMENT:
            sys.exit(f"{procedure} and kinepy differ by {difference:.1e} of the peak")
        print(f"{procedure} agrees with kinepy to {difference:.1e} of the peak")
        runs[procedure] = partial(gudgeon.calculate, procedure, request(STEPS))
        runs[f"{procedure} × 10"] = partial(gudgeon.calculate, procedure, request(10 * STEPS))

    taken = milliseconds(runs, rounds=20, calls=20)
    print(f"{'kinepy':22}{taken['kinepy']:6.2f} ms for {STEPS} steps")
    for procedure in (FOUR_BAR, LINKAGE):
        print(
            f"{procedure:22}{taken[procedure]:6.2f} ms,"
            f" {taken['kinepy'] / taken[procedure]:.2f} times as fast;"
            f" ten times the steps take {taken[f'{procedure} × 10'] / taken[procedure]:.1f} times"
            " as long"
        )


def measure_the_largest_request() -> None:
    run = partial(gudgeon.calculate, LINKAGE, radial_engine())
    tracemalloc.start()
    samples = run()["results"]["sweep"]["sample_count"]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    taken = milliseconds({"largest": run}, rounds=3, calls=1)["largest"]
    print(
        f"15 bodies with friction, {samples} samples: {taken:.0f} ms, {peak / 1e6:.0f} MB at most"
    )


if __name__ == "__main__":
    compare_with_kinepy()
    measure_the_largest_request()
