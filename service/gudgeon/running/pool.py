"""A few processes for one kind of job, and the queue for them."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from time import monotonic
from typing import TypeVar

from gudgeon.running.errors import Overloaded
from gudgeon.running.process import DiedIdle, JobProcess, Recipe, Serve

Result = TypeVar("Result")

# A queue that is right for jobs of a millisecond would hold minutes of the costliest ones.
MAX_WAIT_SECONDS = 5.0
# Memory goes back to the system only when a process ends. One that has grown a little has
# loaded a library, which is worth keeping while jobs keep coming.
_MAX_GROWTH_WHEN_IDLE = 32 << 20
_MAX_GROWTH = 300 << 20
_IDLE_SECONDS = 30


class Pool:
    """Processes start on demand. One that is stopped, dies or grows large is replaced."""

    def __init__(self, recipe: Recipe, size: int, queue: int) -> None:
        self._recipe = recipe
        self._size, self._places = size, size + queue
        self._turns = asyncio.Semaphore(size)
        self._arrivals: list[float] = []
        self._idle: dict[JobProcess, asyncio.TimerHandle | None] = {}
        self._alive: set[JobProcess] = set()
        self._stopping: set[asyncio.Future[None]] = set()

    @property
    def room(self) -> int:
        """How many more jobs would start at once."""
        return max(self._size - len(self._arrivals), 0)

    async def run(self, job: Callable[[], Result], seconds: float, serve: Serve) -> Result:
        """Run a job, or refuse at once if the queue is full or slow. Cancelling stops the job."""
        arrival = monotonic()
        if len(self._arrivals) >= self._places or self._longest_wait(arrival) > MAX_WAIT_SECONDS:
            raise Overloaded
        self._arrivals.append(arrival)
        try:
            async with self._turns:
                while self._idle:
                    with suppress(DiedIdle):
                        return await self._run(self._take_idle(), job, seconds, serve)
                self._alive.add(process := JobProcess(self._recipe))
                return await self._run(process, job, seconds, serve)
        finally:
            self._arrivals.remove(arrival)

    async def close(self) -> None:
        for process in list(self._alive):
            self._retire(process)
        await asyncio.gather(*self._stopping)

    async def _run(
        self, process: JobProcess, job: Callable[[], Result], seconds: float, serve: Serve
    ) -> Result:
        try:
            finished = await process.run(job, seconds, serve)
        except BaseException:
            self._retire(process)
            raise
        self._put_back(process, finished.growth)
        if finished.error:
            raise finished.error
        result: Result = finished.result
        return result

    def _longest_wait(self, now: float) -> float:
        """Jobs start in order, so the oldest are running and the next has waited longest."""
        return now - self._arrivals[self._size] if len(self._arrivals) > self._size else 0.0

    def _take_idle(self) -> JobProcess:
        process, timer = self._idle.popitem()
        if timer:
            timer.cancel()
        return process

    def _put_back(self, process: JobProcess, growth: int) -> None:
        if growth > _MAX_GROWTH:
            self._retire(process)
        elif growth > _MAX_GROWTH_WHEN_IDLE:
            loop = asyncio.get_running_loop()
            self._idle[process] = loop.call_later(_IDLE_SECONDS, self._retire, process)
        else:
            self._idle[process] = None

    def _retire(self, process: JobProcess) -> None:
        if process in self._alive:
            self._alive.remove(process)
            self._idle.pop(process, None)
            stopping = asyncio.get_running_loop().run_in_executor(None, process.stop)
            self._stopping.add(stopping)
            stopping.add_done_callback(self._stopping.discard)
