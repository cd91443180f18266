"""How input is refused: each fault names a field, a stable code and the cause."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple
from urllib.parse import quote

# Enough to mend a request by, and a bound on the size of the answer.
MAX_FAULTS = 100
_LONGEST_KEY = 100

Path = tuple[str | int, ...]


class Fault(NamedTuple):
    """One thing wrong with a request."""

    path: Path
    code: str
    detail: str

    @property
    def pointer(self) -> str:
        """The path as an RFC 6901 pointer in a URI fragment, such as `#/section/depth_ratio`."""
        keys = (str(key)[:_LONGEST_KEY].replace("~", "~0").replace("/", "~1") for key in self.path)
        return "#" + "".join(f"/{quote(key, errors='replace')}" for key in keys)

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


def fault(at: str | Path, code: str, detail: str) -> Fault:
    """A fault at a field (`"bore"`), a nested one (`"adopt/bore"`) or the whole request (`""`)."""
    path = tuple(key for key in at.split("/") if key) if isinstance(at, str) else at
    return Fault(path, code, detail)


def refusal(at: str | Path, code: str, detail: str) -> Refusal:
    """A refusal with a single fault, to be raised."""
    return Refusal([fault(at, code, detail)])
