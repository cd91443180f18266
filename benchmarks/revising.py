"""Times revising a stored record, in-process, against calculating the changed request."""

from functools import partial

import gudgeon
from benchmarks.harness import Targets, milliseconds
from gudgeon.procedures import REGISTRY

CHANGES = {
    "engine/piston": {"max_pressure": 6},
    "springs/compression": {"max_load": 900},
    "mechanisms/four-bar": {"speed": 200},
    "engine/design": {"max_speed": 7000},
}


def ratio(procedure: str) -> float:
    example, changes = REGISTRY[procedure].example, CHANGES[procedure]
    works = {
        "revise": partial(gudgeon.revise, gudgeon.calculate(procedure, example), changes),
        "calculate": partial(gudgeon.calculate, procedure, example | changes),
    }
    revising, calculating = milliseconds(works, rounds=10).values()
    return revising / calculating


if __name__ == "__main__":
    with Targets() as targets:
        for procedure in CHANGES:
            targets.at_most(f"Revising {procedure}, times a calculation", ratio(procedure), 2)
