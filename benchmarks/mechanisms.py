"""Times a crank-rocker's forces through a turn against kinepy, after checking that both agree.

Gudgeon is timed from request to response. kinepy is timed on its solve alone, with its model built
and compiled beforehand. It needs the `bench` extra.
"""

import io
import sys
from contextlib import redirect_stdout
from functools import partial
from typing import Any

import kinepy
import numpy as np

import gudgeon
from benchmarks.harness import Targets, Work, milliseconds
from benchmarks.linkages import GROUND, LENGTHS, MASS_PER_LENGTH, SPEED, four_bar, linkage
from gudgeon.quantities.kinds import GRAVITY

FOUR_BAR, LINKAGE = "mechanisms/four-bar", "mechanisms/linkage"
STEPS = 360
# kinepy takes accelerations from differences between samples, which are good to about this.
AGREEMENT = 1e-3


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


if __name__ == "__main__":
    peer = Peer()
    peer.solve()
    runs: dict[str, Work] = {"kinepy": peer.solve}
    for procedure, request in {FOUR_BAR: four_bar, LINKAGE: linkage}.items():
        sweep = gudgeon.calculate(procedure, request(STEPS))["results"]["sweep"]
        if not (difference := disagreement(peer, sweep)) < AGREEMENT:
            sys.exit(f"{procedure} and kinepy differ by {difference:.1e} of the peak")
        print(f"{procedure} agrees with kinepy to {difference:.1e} of the peak")
        runs[procedure] = partial(gudgeon.calculate, procedure, request(STEPS))
        runs[f"{procedure} × 10"] = partial(gudgeon.calculate, procedure, request(10 * STEPS))

    taken = milliseconds(runs, rounds=20, calls=20)
    for name in ("kinepy", FOUR_BAR, LINKAGE):
        print(f"{name:22}{taken[name]:6.2f} ms for {STEPS} steps")
    with Targets() as targets:
        for procedure, least in {FOUR_BAR: 3, LINKAGE: 1}.items():
            ratio = taken["kinepy"] / taken[procedure]
            targets.at_least(f"Times as fast as kinepy: {procedure}", ratio, least)
            growth = taken[f"{procedure} × 10"] / taken[procedure]
            targets.at_most(f"Time for ten times the steps: {procedure}", growth, 12)
