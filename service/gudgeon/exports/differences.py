"""Finds where a stored response departs from today's."""

from collections import Counter
from collections.abc import Iterator
from math import isclose
from typing import NamedTuple, TypeGuard

from gudgeon.calculation.faults import Path
from gudgeon.calculation.maths import TOLERANCE
from gudgeon.calculation.shapes.base import Json

# What a result that should be nought comes to, in a response's units, after rounding errors.
_NOISE_FLOOR = 1e-12
_LARGEST_NUMBER = 1e308

# Lists whose items are told apart by a name, so that one more does not displace the rest.
_ITEM_NAMES = {"assumptions": "field", "checks": "id", "warnings": "code", "steps": "id"}
# Lists that grow when a release adds an input or a result.
_GROWING = ("assumptions", "steps")
_PROSE = ("title", "advice", "message", "reason", "formula", "substitution", "symbol", "role")


class Departure(NamedTuple):
    """A place in the stored response, and both values there. What is absent is None."""

    path: Path
    stored: Json
    current: Json

    @property
    def is_wording(self) -> bool:
        """Whether only the explanation differs: its prose, or how the working is set out."""
        if self.path[0] not in _ITEM_NAMES:
            return False
        if self.path[0] == "steps" and (len(self.path) == 2 or "terms" in self.path):
            return True
        return self.path[-1] in _PROSE


def departures(stored: Json, current: Json, path: Path = ()) -> Iterator[Departure]:
    """Every difference but noise in the last digits, and fields that only `current` has."""
    if isinstance(stored, dict) and isinstance(current, dict):
        scale = current.get("magnitude")
        for key, item in stored.items():
            if not (key in ("x", "y") and _is_close(item, current.get(key), scale)):
                yield from departures(item, current.get(key), (*path, key))
    elif isinstance(stored, list) and isinstance(current, list):
        is_named = len(path) == 1 and path[0] in _ITEM_NAMES
        yield from (_by_name if is_named else _by_place)(stored, current, path)
    elif not _is_close(stored, current) and (type(stored), stored) != (type(current), current):
        yield Departure(path, stored, current)


def _by_place(stored: list[Json], current: list[Json], path: Path) -> Iterator[Departure]:
    if len(stored) != len(current):
        yield Departure(path, stored, current)
        return
    peak = max((abs(item) for item in current if _is_number(item)), default=None)
    for index, (old, new) in enumerate(zip(stored, current, strict=True)):
        if not _is_close(old, new, peak):
            yield from departures(old, new, (*path, index))


def _by_name(stored: list[Json], current: list[Json], path: Path) -> Iterator[Departure]:
    key = _ITEM_NAMES[str(path[0])]
    unmatched = dict(_named(current, key))
    for index, (name, item) in enumerate(_named(stored, key)):
        yield from departures(item, unmatched.pop(name, None), (*path, index))
    if path[0] not in _GROWING:
        yield from (Departure((*path, "-"), None, item) for item in unmatched.values())


def _named(items: list[Json], key: str) -> Iterator[tuple[tuple[str, int], Json]]:
    """Each item under its name, and how many times that name has come."""
    seen: Counter[str] = Counter()
    for item in items:
        name = str(item.get(key)) if isinstance(item, dict) else ""
        seen[name] += 1
        yield (name, seen[name]), item


def _is_number(value: Json) -> TypeGuard[float]:
    return type(value) in (int, float) and abs(value) <= _LARGEST_NUMBER


def _is_close(stored: Json, current: Json, scale: Json = None) -> bool:
    """A point of a curve, or a component of a vector, is as exact as the `scale` of the whole."""
    if not (_is_number(stored) and _is_number(current)):
        return False
    noise = max(_NOISE_FLOOR, TOLERANCE * scale if _is_number(scale) else 0)
    return isclose(stored, current, rel_tol=TOLERANCE, abs_tol=noise)
