"""Runs long work off the event loop, so that health checks and quick requests go on."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from time import monotonic
from typing import TypeVar

from gudgeon.api.problems import Problem
from gudgeon.api.settings import Settings

Outcome = TypeVar("Outcome")

# A queue that is right for jobs of a millisecond would hold minutes of the costliest ones.
LONGEST_WAIT_SECONDS = 5.0
_SLICED_JOBS_PER_THREAD = 4


class Jobs:
    def __init__(self, settings: Settings) -> None:
        self._threads = ThreadPoolExecutor(settings.job_threads, "gudgeon-job")
        self._places = settings.job_threads + settings.job_queue
        self._running_at_most = settings.job_threads
        self._arrivals: list[float] = []
        self._places_for_slices = _SLICED_JOBS_PER_THREAD * settings.job_threads
        self._turn = asyncio.Lock()

    async def run(self, work: Callable[[], Outcome]) -> Outcome:
        """Do the work on a thread, or refuse at once if the queue is full or slow."""
        arrival = monotonic()
        if (
            len(self._arrivals) >= self._places
            or self._longest_wait(arrival) > LONGEST_WAIT_SECONDS
        ):
            raise Problem.overloaded()
        self._arrivals.append(arrival)
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, work)
        finally:
            self._arrivals.remove(arrival)

    def _longest_wait(self, now: float) -> float:
        """Jobs start in order, so the oldest are running and the next has waited longest."""
        is_waiting = len(self._arrivals) > self._running_at_most
        return now - self._arrivals[self._running_at_most] if is_waiting else 0.0

    @contextmanager
    def place_for_slices(self) -> Iterator[None]:
        """A place for work that comes in slices, so that it is refused at its start or never."""
        if not self._places_for_slices:
            raise Problem.overloaded()
        self._places_for_slices -= 1
        try:
            yield
        finally:
            self._places_for_slices += 1

    async def run_slice(self, work: Callable[[], Outcome]) -> Outcome:
        """All slices take turns at one thread, which leaves the others to single jobs."""
        async with self._turn:
            return await asyncio.get_running_loop().run_in_executor(self._threads, work)

    def close(self) -> None:
        self._threads.shutdown()
