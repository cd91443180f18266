"""Runs long work off the event loop, so that health checks and quick requests go on."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from gudgeon.api.problems import Problem
from gudgeon.api.settings import Settings

Outcome = TypeVar("Outcome")


class Jobs:
    def __init__(self, settings: Settings) -> None:
        self._threads = ThreadPoolExecutor(settings.job_threads, "gudgeon-job")
        self._places = settings.job_threads + settings.job_queue
        self._places_for_slices = max(1, self._places // 2)
        self._turn = asyncio.Lock()

    async def run(self, work: Callable[[], Outcome]) -> Outcome:
        """Do the work on a thread, or refuse at once if the queue is full."""
        if not self._places:
            raise Problem.overloaded()
        self._places -= 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, work)
        finally:
            self._places += 1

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
