"""Finds the coil and the wire of a compression spring that has to fit a space."""

from collections.abc import Iterator
from contextlib import suppress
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


def best_fit(given: Request, sheet: Results, target_rate: float | None) -> Candidate | None:
    """None if no spring can be made at all. A design that is pinned whole keeps its coil."""
    wire, coils = sheet.pinned("wire_diameter"), sheet.pinned("active_coils")
    with tracing(False):
        if wire and coils:
            free = min(_candidates(given, sheet.trial(unpinning=_SIZES), target_rate), default=None)
            if free and isclose(free.wire_diameter, wire) and isclose(free.active_coils, coils):
                return free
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
    return Candidate((is_flawed, measure), index, trial.wire_diameter, float(trial.active_coils))
