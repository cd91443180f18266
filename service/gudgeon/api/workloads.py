"""The work of a request that asks for much: done in slices, held to a budget, and charged."""

from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from contextlib import asynccontextmanager
from functools import partial
from time import perf_counter, thread_time
from typing import TypeVar

from starlette.requests import ClientDisconnect

from gudgeon.api.calls import Call
from gudgeon.api.problems import Problem
from gudgeon.studies.files.cells import TooLarge

MAX_ROWS = 10_000
# The processor time that the rate limit counts as one request.
SECONDS_PER_REQUEST = 0.05
_SLICE_SECONDS = 0.02

Item = TypeVar("Item")


class Workload:
    """Time is that of the processor, so a busy machine takes nothing from a caller's budget."""

    def __init__(self, call: Call) -> None:
        self._call = call
        self._settings = call.services.settings
        self._seconds = 0.0
        self._bytes = 0
        self._charged = 1
        self._planned = 0
        self._finished = 0

    async def plan(self, calculations: int) -> None:
        """Charge for the calculations, before any is made."""
        if calculations > MAX_ROWS:
            raise Problem(413, f"There are {calculations} rows. Send at most {MAX_ROWS} at once.")
        self._planned = calculations
        await self._charge(calculations)

    async def collect(self, items: Iterable[Item]) -> list[Item]:
        """Go through lazy items on a thread, a slice at a time."""
        collected: list[Item] = []
        take_slice = partial(self._take_slice, iter(items), collected)
        while True:
            await self._before_slice()
            if await self._call.services.jobs.run_slice(take_slice):
                return collected

    async def do(self, work: Callable[[], Item]) -> Item:
        """Work that cannot be sliced."""
        return (await self.collect(each() for each in [work]))[0]

    def finish(self, size: int) -> None:
        """Count a calculation as made, and the bytes that it adds to the answer."""
        self._bytes += size
        if self._bytes > self._settings.max_answer_bytes:
            raise self._spent(f"The answer would have over {self._settings.max_answer_bytes} bytes")
        self._finished += 1

    def _take_slice(self, items: Iterator[Item], collected: list[Item]) -> bool:
        """Whether the items are through."""
        started, deadline = thread_time(), perf_counter() + _SLICE_SECONDS
        try:
            for item in items:
                collected.append(item)
                if perf_counter() > deadline:
                    return False
            return True
        finally:
            self._seconds += thread_time() - started

    async def _before_slice(self) -> None:
        if self._seconds > self._settings.max_work_seconds:
            raise self._spent(f"The work would take over {self._settings.max_work_seconds:g} s")
        if await self._call.request.is_disconnected():
            raise ClientDisconnect
        await self._charge(int(self._seconds / SECONDS_PER_REQUEST))

    async def _charge(self, total: int) -> None:
        if total > self._charged:
            await self._call.services.access.charge(self._call.request, total, self._charged)
            self._charged = total

    def _spent(self, cause: str) -> Problem:
        done = f" after {self._finished} of {self._planned} calculations" if self._planned else ""
        return Problem(413, f"{cause}, so it was stopped{done}. Send it in smaller parts.")


@asynccontextmanager
async def workload(call: Call) -> AsyncIterator[Workload]:
    """Enter it once the body is read, so that a slow upload holds no place."""
    with call.services.jobs.place_for_slices():
        try:
            yield Workload(call)
        except TooLarge as error:
            raise Problem(413, error.faults[0].detail) from None
