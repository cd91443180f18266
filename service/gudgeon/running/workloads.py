"""The work of a request that asks for much, as its job sees it: held to a budget, and charged."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from time import process_time
from typing import NamedTuple, TypeVar

from gudgeon.running.errors import TooMuchWork
from gudgeon.running.inside import ask_service
from gudgeon.running.sharing import Claim, Turn

MAX_ROWS = 10_000
# The processor time that the rate limit counts as one request.
SECONDS_PER_REQUEST = 0.05
# Work that takes less is not worth sharing. It is also about as long as each shared part takes.
_SECONDS_PER_PART = 0.25
_SEND_IN_PARTS = "Send it in smaller parts."

Item = TypeVar("Item")


class Progress(NamedTuple):
    """What a job has come to. Its time is counted in requests."""

    planned: int
    time_taken: int
    answer_bytes: int


class Fetch(NamedTuple):
    keys: Sequence[str]


class Store(NamedTuple):
    responses: Mapping[str, bytes]


class Workload:
    """Time is that of the processor, so a busy machine takes nothing from a caller's budget."""

    def __init__(self, max_seconds: float, max_answer_bytes: int) -> None:
        self._max_seconds, self._max_bytes = max_seconds, max_answer_bytes
        self._started = process_time()
        self._time_taken = self._bytes = self._planned = self._finished = 0
        self._seconds_of_helpers = 0.0
        self._cure = _SEND_IN_PARTS

    def plan(self, calculations: int, cure: str = _SEND_IN_PARTS) -> None:
        """Charge for the calculations, before any is made. `cure` is for when they are too many."""
        if calculations > MAX_ROWS:
            raise TooMuchWork(f"There are {calculations} rows. Send at most {MAX_ROWS} at once.")
        self._planned, self._cure = calculations, cure
        self._report()

    def collect(self, items: Iterable[Item]) -> list[Item]:
        """Go through lazy items, and keep to the time meanwhile."""
        collected = []
        for item in items:
            collected.append(item)
            self.keep_time()
        return collected

    def share(self, calculate: Callable[[int], Item], count: int) -> Iterator[tuple[int, Item]]:
        """Each index with its row, in any order. Idle processes help, on this budget.

        `calculate` and its rows have to be picklable. Call `finish` for each row.
        """
        done, started = 0, process_time()
        while done < count and process_time() - started < _SECONDS_PER_PART:
            yield done, calculate(done)
            done += 1
        claim = Claim(calculate, range(done, count), done)
        while done < count:
            turn: Turn = ask_service(claim)
            for part in turn.finished:
                self._seconds_of_helpers += part.seconds
                yield from part.rows.items()
            yield from ((index, calculate(index)) for index in turn.own)
            done += len(turn.own) + sum(len(part.rows) for part in turn.finished)

    def finish(self, size: int = 0) -> None:
        """Count a calculation as made, and the bytes that it adds to the answer."""
        self.add_bytes(size)
        self._finished += 1
        self.keep_time()

    def add_bytes(self, size: int) -> None:
        self._bytes += size
        if self._bytes > self._max_bytes:
            raise self._spent(f"The answer would have over {self._max_bytes} bytes")

    def keep_time(self) -> None:
        """Charge for the time so far, or stop the work if that is spent."""
        seconds = process_time() - self._started + self._seconds_of_helpers
        if seconds > self._max_seconds:
            raise self._spent(f"The work would take over {self._max_seconds:g} s")
        if (time_taken := int(seconds / SECONDS_PER_REQUEST)) > self._time_taken:
            self._time_taken = time_taken
            self._report()

    def _report(self) -> None:
        ask_service(Progress(self._planned, self._time_taken, self._bytes))

    def _spent(self, cause: str) -> TooMuchWork:
        done = f" after {self._finished} of {self._planned} calculations" if self._planned else ""
        return TooMuchWork(f"{cause}, so it was stopped{done}. {self._cure}")


def fetch_cached(keys: Sequence[str]) -> dict[str, bytes]:
    """The responses that the service has cached. For use in a job."""
    found: dict[str, bytes] = ask_service(Fetch(keys))
    return found


def store_cached(responses: Mapping[str, bytes]) -> None:
    if responses:
        ask_service(Store(responses))
