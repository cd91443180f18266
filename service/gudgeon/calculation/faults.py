"""How input is refused: each fault names a field, a stable code and the cause."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple

from gudgeon.calculation.paths import Path, as_path, pointer
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.quantities.messages import in_units

# Enough to correct a request by, and a bound on the size of the answer.
MAX_FAULTS = 100


class Fault(NamedTuple):
    """One thing wrong with a request."""

    path: Path
    code: str
    detail: str

    @property
    def pointer(self) -> str:
        return pointer(self.path)

    def write(self) -> dict[str, str]:
        return {"pointer": self.pointer, "code": self.code, "detail": self.detail}

    def under(self, *parents: str | int) -> "Fault":
        return self._replace(path=(*parents, *self.path))


class Refusal(ValueError):
    """The request cannot be answered. `faults` lists every reason found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(islice(faults, MAX_FAULTS))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(f"{fault.pointer}: {fault.detail}" for fault in self.faults)

    def under(self, *parents: str | int) -> "Refusal":
        return Refusal(fault.under(*parents) for fault in self.faults)

    def in_units(self, units: UnitSystem) -> "Refusal":
        return type(self)(
            fault._replace(detail=in_units(fault.detail, units)) for fault in self.faults
        )


def fault(at: str | Path, code: str, detail: str) -> Fault:
    """A fault at a field (`"bore"`), a nested one (`"adopt.bore"`) or the whole request (`""`)."""
    return Fault(as_path(at), code, detail)


def refusal(at: str | Path, code: str, detail: str) -> Refusal:
    """A refusal with a single fault, to be raised."""
    return Refusal([fault(at, code, detail)])


@contextmanager
def under(*parents: str | int) -> Iterator[None]:
    """Puts the faults of a refusal within the block under these keys."""
    try:
        yield
    except Refusal as error:
        raise error.under(*parents) from None
