"""Times the largest flywheel duties, against a single cylinder of as many points.

Run it with `python benchmarks/flywheel_duty.py`.
"""

import tracemalloc
from time import process_time
from timeit import repeat
from typing import Any

import numpy as np

import gudgeon

POINTS, CYLINDERS, LONGEST_CYCLE = 20_000, 24, 36_000
RANDOM = np.random.default_rng(0)

Request = dict[str, Any]


def jagged(cycle: float, cylinders: int) -> Request:
    torques = RANDOM.normal(0, 50, POINTS)
    return {
        "kind": "points",
        "angles": np.linspace(0, cycle, POINTS).tolist(),
        "torques": (torques - torques.mean() + 100).tolist(),
        "phases": RANDOM.uniform(0, cycle, cylinders).tolist(),
    }


def harmonics() -> Request:
    terms = [{"order": (i % 96 + 1) / 2, "sin": RANDOM.normal(0, 50)} for i in range(100)]
    mean = 100 * CYLINDERS
    return {"kind": "harmonic", "mean": mean, "terms": terms, "cycle_angle": LONGEST_CYCLE}


def cost(diagram: Request, load: Request | None) -> tuple[float, float]:
    """Milliseconds, and the peak of memory in megabytes."""

    def solve() -> None:
        request = {"speed": 600, "diagram": diagram, "load": load}
        gudgeon.calculate("flywheel/turning-moment", request)

    seconds = min(repeat(solve, timer=process_time, number=1, repeat=3))
    tracemalloc.start()
    solve()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return 1e3 * seconds, peak / 1e6


if __name__ == "__main__":
    engine = jagged(360, CYLINDERS)
    costs = {
        "one cylinder": cost(jagged(360, 1), None),
        "24 cylinders": cost(engine, None),
        "against 100 harmonics": cost(engine, harmonics()),
        "against 100 turns of points": cost(engine, jagged(LONGEST_CYCLE, CYLINDERS)),
    }
    baseline, _ = costs["one cylinder"]
    for name, (taken, memory) in costs.items():
        print(f"{name:30}{taken:8.0f} ms{taken / baseline:6.1f}×{memory:8.0f} MB")
