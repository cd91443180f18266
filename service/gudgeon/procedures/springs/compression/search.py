"""Finds the coil and the wire of a compression spring that has to fit a space."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from math import isclose
from typing import NamedTuple

from gudgeon.calculation import Refusal
from gudgeon.calculation.tracing import tracing
from gudgeon.catalogue.wires import next_wire
from gudgeon.procedures.springs import movement
from gudgeon.procedures.springs.compression import spring
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest as Request
from gudgeon.procedures.springs.compression.results import CompressionSpringResults as Results

_INDEXES = [quarters / 4 for quarters in range(16, 49)]
_THICKER_WIRES = 2
_SIZES = ("wire_diameter", "active_coils", "free_length")


class Candidate(NamedTuple):
    """A sound spring ranks by its mass, and after those any other by its worst utilisation."""

    rank: tuple[bool, float]
    spring_index: float
    wire_diameter: float
    active_coils: float
    free_length: float


def best_fit(given: Request, sheet: Results, target_rate: float | None) -> Candidate | None:
    """None if no spring can be made at all. A design that is pinned whole keeps its coil."""
    pins = {name: size for name in _SIZES if (size := sheet.pinned(name))}
    with tracing(False):
        if "wire_diameter" in pins and "active_coils" in pins:
            # Any of these pins may have been taken from an earlier answer.
            for count in range(len(pins), 0, -1):
                for names in combinations(pins, count):
                    free = _best(given, sheet.trial(unpinning=names), target_rate)
                    if free and all(isclose(getattr(free, name), pins[name]) for name in names):
                        return free
        return _best(given, sheet, target_rate)


def _best(given: Request, sheet: Results, target_rate: float | None) -> Candidate | None:
    return min(_candidates(given, sheet, target_rate), default=None)


def _candidates(given: Request, sheet: Results, target_rate: float | None) -> Iterator[Candidate]:
    for index in _INDEXES:
        for wire in _wires(given, sheet, index):
            trial = sheet.trial()
            trial.wire_diameter = wire
            # Such a spring may have no room for its coils, while the next one has.
            with suppress(Refusal):
                yield _judged(given, trial, index, target_rate)


def _wires(given: Request, sheet: Results, index: float) -> list[float]:
    if pinned := sheet.pinned("wire_diameter"):
        return [pinned]
    trial = sheet.trial()
    spring.size_wire(given, trial, index)
    wires = [float(trial.wire_diameter)]
    for _ in range(_THICKER_WIRES):
        wires.append(next_wire(given.wire_series, 1.000001 * wires[-1]))
    return wires


def _judged(given: Request, trial: Results, index: float, target_rate: float | None) -> Candidate:
    spring.check_spring(given, trial, spring.size_spring(given, trial, index, target_rate))
    checks = trial.findings.checks
    misses_rate = bool(target_rate and movement.misses(trial.rate, target_rate))
    is_flawed = misses_rate or not all(check.passed for check in checks)
    measure = max(check.utilisation for check in checks) if is_flawed else float(trial.mass)
    return Candidate((is_flawed, measure), index, *(float(getattr(trial, name)) for name in _SIZES))
