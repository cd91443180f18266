"""Times the design of a compression spring, in-process, against a piston's."""

from functools import partial

import gudgeon
from benchmarks.harness import Targets, milliseconds
from gudgeon.procedures import REGISTRY

SPRING, PISTON = "springs/compression", "engine/piston"

if __name__ == "__main__":
    works = {
        name: partial(gudgeon.calculate, name, REGISTRY[name].example) for name in (SPRING, PISTON)
    }
    spring, piston = milliseconds(works, rounds=30, calls=20).values()
    with Targets() as targets:
        targets.at_most(f"A compression spring, {spring / piston:.1f}× a piston, ms", spring, 1)
