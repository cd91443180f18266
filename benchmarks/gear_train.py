"""Times exact gear arithmetic at the limit of 60 gears, against a single planetary set.

Run it with `python benchmarks/gear_train.py`.
"""

import random
from collections.abc import Callable
from contextlib import suppress
from time import process_time
from timeit import repeat
from typing import Any

import gudgeon
from gudgeon.procedures import REGISTRY

TRAIN = "gears/train"
GEARS = 60

Request = dict[str, Any]


def idler_chain(rng: random.Random) -> Request:
    return {
        "gears": [{"name": f"g{i}", "teeth": rng.randint(9000, 10_000)} for i in range(GEARS)],
        "meshes": [{"gears": [f"g{i}", f"g{i + 1}"]} for i in range(GEARS - 1)],
        "speeds": {"g0": 1000},
        "input": "g0",
        "output": f"g{GEARS - 1}",
        "input_torque": 10,
    }


def tangle(rng: random.Random) -> Request:
    """The costliest kind found: each mesh has a carrier, and all but one are clutched to a gear."""
    request = idler_chain(rng)
    for index, mesh in enumerate(request["meshes"]):
        mesh["carrier"] = f"c{index}"
    clutched = [f"g{(i + rng.randrange(2, GEARS)) % GEARS}" for i in range(GEARS - 2)]
    request["coupled"] = [[f"c{index}", gear] for index, gear in enumerate(clutched)]
    request["speeds"][f"c{GEARS - 2}"] = 1.23456789012e-300
    return request


def milliseconds(request: Request) -> float:
    runs = repeat(lambda: gudgeon.calculate(TRAIN, request), timer=process_time, number=1, repeat=3)
    return 1e3 * min(runs)


def worst_of(tries: int, build: Callable[[random.Random], Request]) -> float:
    times = []
    for seed in range(tries):
        with suppress(gudgeon.Refusal):
            times.append(milliseconds(build(random.Random(seed))))
    return max(times)


if __name__ == "__main__":
    baseline = milliseconds(REGISTRY[TRAIN].example)
    for name, taken in {
        "planetary set": baseline,
        "chain of 60 gears": worst_of(3, idler_chain),
        "tangle of 60 gears": worst_of(10, tangle),
    }.items():
        print(f"{name:20}{taken:8.1f} ms{taken / baseline:8.0f}×")
