"""What the benchmarks share: timing in turns, peak memory, and the verdict on a target."""

import sys
import tracemalloc
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from time import process_time
from timeit import timeit
from typing import Any, TypeVar
from unittest.mock import patch

from threadpoolctl import threadpool_limits

from gudgeon.calculation.json_text import parse_json
from gudgeon.procedures import REGISTRY
from gudgeon.running.questions import Question
from gudgeon.running.sharing import Claim, Turn

Request = dict[str, Any]
Work = Callable[[], object]
Name = TypeVar("Name")


def read(procedure: str, body: bytes, *, steps: bool = False) -> Question:
    """What the service does before it looks in its cache."""
    return Question(REGISTRY[procedure], parse_json(body), "si", steps)


def answer(procedure: str, body: bytes, *, steps: bool = False) -> bytes:
    """From the bytes of a request to those of its response, as the service goes."""
    return read(procedure, body, steps=steps).answer()


def job_by_itself() -> AbstractContextManager[object]:
    """Lets a job run in this process, with no service to cache its answers or to share its rows."""

    def reply(message: object) -> object:
        return Turn(message.rows, []) if isinstance(message, Claim) else {}

    return patch("gudgeon.running.workloads.ask_service", reply)


def milliseconds(
    works: Mapping[Name, Work],
    *,
    rounds: int = 5,
    calls: int = 1,
    timer: Callable[[], float] = process_time,
) -> dict[Name, float]:
    """The best time for each, taken in turns so that a busy machine slows them all alike."""
    times: dict[Name, list[float]] = {name: [] for name in works}
    for _ in range(rounds):
        # As in a worker. Idle BLAS threads spin, which would count as the next work's time.
        # Set in each round, since the first may load SciPy's own BLAS.
        with threadpool_limits(1, "blas"):
            for name, work in works.items():
                times[name].append(timeit(work, timer=timer, number=calls) / calls)
    return {name: 1e3 * min(taken) for name, taken in times.items()}


def peak_megabytes(work: Work) -> float:
    """The most that Python and NumPy hold at once for the work."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


class Targets:
    """Prints figures beside their targets, and ends the run with a failure if one was missed."""

    def __init__(self) -> None:
        self._missed: list[str] = []

    def __enter__(self) -> "Targets":
        return self

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        if self._missed and not error:
            sys.exit(f"Missed: {'; '.join(self._missed)}")

    def at_least(self, name: str, figure: float, least: float) -> None:
        self._report(name, figure, f"at least {least:g}", is_met=figure >= least)

    def at_most(self, name: str, figure: float, most: float) -> None:
        self._report(name, figure, f"at most {most:g}", is_met=figure <= most)

    def _report(self, name: str, figure: float, target: str, *, is_met: bool) -> None:
        print(f"{name:64}{figure:8.2f}  {target}{'' if is_met else '  MISSED'}")
        if not is_met:
            self._missed.append(name)
