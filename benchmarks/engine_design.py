"""Times the design of whole engines, against one run of each of their parts.

Run it with `python benchmarks/engine_design.py`. It fails if a design takes over half a second.
"""

import sys
from time import process_time
from timeit import repeat
from typing import Any

import gudgeon

LONGEST = 0.5

Request = dict[str, Any]


def engine(fuel: str, speed: float, peak: float, ratio: float, **further: object) -> Request:
    return {
        "fuel": fuel,
        "speed": speed,
        "max_pressure": peak,
        "compression_ratio": ratio,
    } | further


SIX = engine("diesel", 2500, 15, 17, bore=105, stroke=125, layout="inline-6")
ENGINES = {
    "5 kW stationary diesel": engine("diesel", 1500, 7, 17, brake_power=5),
    "400 mm gas engine": engine("petrol", 200, 3, 6, bore=400, stroke=600),
    "86 mm petrol four": engine("petrol", 6000, 7, 10.5, bore=86, stroke=86, layout="inline-4"),
    "105 mm turbo-diesel six": SIX,
    "the six, grown for fatigue": SIX | {"crankshaft_fatigue": {"tensile_strength": 500}},
}


def seconds(procedure: str, request: Request) -> float:
    def solve() -> None:
        gudgeon.calculate(procedure, request)

    return min(repeat(solve, timer=process_time, number=1, repeat=5))


def seconds_for_parts(request: Request) -> float:
    requests = gudgeon.calculate("engine/design", request)["results"]["requests"]
    return sum(seconds(each["procedure"], each["inputs"]) for each in requests.values())


if __name__ == "__main__":
    slowest = 0.0
    for name, specification in ENGINES.items():
        of_parts, taken = seconds_for_parts(specification), seconds("engine/design", specification)
        print(f"{name:30}{1e3 * taken:6.0f} ms{taken / of_parts:6.1f}× its parts")
        slowest = max(slowest, taken)
    sys.exit(slowest > LONGEST)
