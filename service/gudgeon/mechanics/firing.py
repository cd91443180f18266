"""An engine's working cycle: when its cylinders fire, and traces that are sampled over it.

Cylinders are numbered from 1. A firing angle is the crank's turn since cylinder 1 fired.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import pi, radians

import numpy as np

from gudgeon.calculation import Curve, Fault, fault
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import ANGLE

MAX_CYLINDERS = 24
# Angles closer than this differ only by rounding.
ANGLE_NOISE = radians(1e-6)
# A table whose angles were rounded, as radians often are, can span this much over its cycle.
SPAN_TOLERANCE = radians(0.01) + ANGLE_NOISE
_WIDEST_CLOSING_GAP = radians(30)
# An angle that rounding leaves this far short of a step in a curve is on the step.
STEP_NOISE = 1e-11


def cycle_angle(strokes_per_cycle: float) -> float:
    return strokes_per_cycle * pi


def wrapped(angle: float, period: float = 2 * pi) -> float:
    """The same direction from 0 up to `period`, and exactly 0 if only rounding says otherwise."""
    turned = float(angle) % float(period)
    return turned if ANGLE_NOISE < turned < period - ANGLE_NOISE else 0.0


def phase_in_cycle(angle: Curve, cycle: float) -> Curve:
    """How far into its cycle each angle lies. The end of one cycle is the start of the next."""
    return angle - cycle * np.floor((angle + STEP_NOISE) / cycle)


def closes_with_a_step(angles: Sequence[float] | Curve, cycle: float) -> bool:
    """Whether a trace's last sample is a whole cycle after its first."""
    return bool(angles[-1] - angles[0] >= cycle - ANGLE_NOISE)


def read_trace(at: Curve, angles: Curve, values: Curve, cycle: float) -> Curve:
    """A trace that repeats each cycle, with straight lines between samples, just after any step."""
    if not closes_with_a_step(angles, cycle):
        angles, values = np.append(angles, angles[0] + cycle), np.append(values, values[0])
    turned = angles - angles[0]
    if turned[-1] > cycle + ANGLE_NOISE:
        turned *= cycle / turned[-1]
    return np.interp(phase_in_cycle(at - angles[0], cycle), turned, values)


def from_cylinder_one(order: Sequence[int]) -> list[int]:
    """The same firing order, turned round to start with cylinder 1."""
    first = order.index(1)
    return [*order[first:], *order[:first]]


def even_firing_angles(order: Sequence[int], cycle: float) -> list[float]:
    """By cylinder number, when the cylinders fire in this order at equal intervals."""
    turns = from_cylinder_one(order)
    return [turns.index(number) * float(cycle) / len(order) for number in sorted(order)]


def firing_order_faults(order: Sequence[int] | None, count: int) -> Iterator[Fault]:
    if order is not None and sorted(order) != list(range(1, count + 1)):
        detail = f"The firing order must name each cylinder from 1 to {count} exactly once."
        yield fault("firing_order", "firing_order_invalid", detail)


def firing_angles_faults(
    angles: Sequence[float] | None, count: int, cycle: float
) -> Iterator[Fault]:
    if angles is None:
        return
    if len(angles) != count:
        detail = f"Give one firing angle for each cylinder: {count}, not {len(angles)}."
    elif any(angles[:1]):
        detail = "Firing angles are counted from cylinder 1's, so the first must be 0."
    elif not all(angle >= 0 and exceeds(cycle, angle) for angle in angles):
        detail = f"Each firing angle must be at least 0 and under the cycle, {ANGLE.show(cycle)}."
    else:
        return
    yield fault("firing_angles", "firing_angles_invalid", detail)


def length_faults(angles: Sequence[float], values: Sequence[float], name: str) -> Iterator[Fault]:
    """The field `name` holds `values`, which have to pair off with the angles."""
    if len(values) != len(angles):
        detail = f"There are {len(angles)} angles but {len(values)} {name}. Give one for each."
        yield fault(name, "length_mismatch", detail)


def rising_faults(angles: Sequence[float]) -> Iterator[Fault]:
    for before, after in pairwise(angles):
        if after <= before:
            detail = (
                f"Each angle must be greater than the one before, but {ANGLE.show(after)} "
                f"follows {ANGLE.show(before)}."
            )
            yield fault("angles", "not_increasing", detail)
            return


def one_cycle_faults(angles: Sequence[float], cycle: float) -> Iterator[Fault]:
    """A trace's `angles` have to rise through one cycle, or stop at most 30° short of it."""
    span, shortest = angles[-1] - angles[0], cycle - _WIDEST_CLOSING_GAP
    if unordered := list(rising_faults(angles)):
        yield from unordered
    elif not shortest - ANGLE_NOISE <= span <= cycle + SPAN_TOLERANCE:
        detail = (
            f"The angles span {ANGLE.show(span)}. One cycle needs from {ANGLE.show(shortest)} to "
            f"{ANGLE.show(cycle)}"
        )
        if span < shortest:
            gap = f"{ANGLE.show(angles[-1])} to {ANGLE.show(angles[0] + cycle)}"
            detail += f", so {gap} is missing. Add that part, or"
        else:
            detail += ". Keep one cycle, or"
        detail += " check strokes_per_cycle and the unit of the angles."
        yield fault("angles", "trace_not_one_cycle", detail)
