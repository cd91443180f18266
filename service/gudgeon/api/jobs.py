"""Runs long work off the event loop, so that health checks and quick requests go on."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from gudgeon.api.problems import Problem
from gudgeon.api.settings import Settings

Outcome = TypeVar("Outcome")


class Jobs:
    def __init__(self, settings: Settings) -> None:
        self._threads = ThreadPoolExecutor(settings.job_threads, "gudgeon-job")
        self._places = settings.job_threads + settings.job_queue

    async def run(self, work: Callable[[], Outcome]) -> Outcome:
        """Do the work on a thread, or refuse at once if the queue is full."""
        if not self._places:
            raise Problem.overloaded()
        self._places -= 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, work)
        finally:
            self._places += 1

    def close(self) -> None:
        self._threads.shutdown()
