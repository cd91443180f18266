"""Times the orbits of an engine's bearings, from request to response."""

from functools import partial

import gudgeon
from benchmarks.harness import Targets, milliseconds
from gudgeon.procedures import REGISTRY

ORBIT = "engine/bearing-orbit"
LONGEST_MS = 30

BIG_END = REGISTRY[ORBIT].example
PETROL = BIG_END["load"]["cycle"]
BOOSTED = {"mean_effective_pressure": 1.9, "intake_pressure": 0.285, "max_pressure": 15.2}
DIESEL = PETROL | {
    "speed": 1500,
    "pressure": {"kind": "wiebe", "fuel": "diesel", "compression_ratio": 16.8, **BOOSTED},
}
V8 = PETROL | {"layout": "v8-crossplane", "counterweight_mass": 0.65}
REQUESTS = {
    "A petrol engine's big end": BIG_END,
    "A diesel's big end, on a very thin film": BIG_END
    | {"load": {"kind": "big_end", "cycle": DIESEL}},
    "A V8's main bearing": BIG_END | {"load": {"kind": "main", "cycle": V8, "bearing_number": 2}},
}

if __name__ == "__main__":
    works = {name: partial(gudgeon.calculate, ORBIT, request) for name, request in REQUESTS.items()}
    with Targets() as targets:
        for name, taken in milliseconds(works, rounds=20).items():
            targets.at_most(f"{name}, ms", taken, LONGEST_MS)
