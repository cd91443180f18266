"""The laws by which a cam lifts its follower, and the greatest value of anything over them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from math import pi, sqrt
from typing import Literal, NamedTuple, Protocol

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import named
from gudgeon.quantities.kinds import RATIO

LawName = Literal[
    "polynomial_345",
    "harmonic",
    "constant_acceleration",
    "cycloidal",
    "modified_sine",
    "modified_trapezoid",
]

_SAMPLES = 513
_ACROSS = np.linspace(0, 1, _SAMPLES)
_HALF = _ACROSS / 2


class Motion(NamedTuple):
    """A follower's lift at several cam angles, with its first two derivatives by that angle."""

    lift: Curve
    slope: Curve
    bend: Curve


@dataclass(frozen=True)
class Law:
    """A unit rise f(u). It is given for u up to ½: the second half mirrors the first."""

    first_half: Callable[[Curve], Motion]
    velocity_factor: float
    acceleration_factor: float

    def peak_velocity(self, lift: float, time: float) -> float:
        return named(self.velocity_factor, "C_v", RATIO) * lift / time

    def peak_acceleration(self, lift: float, time: float) -> float:
        return named(self.acceleration_factor, "C_a", RATIO) * lift / time**2


def _polynomial_345(u: Curve) -> Motion:
    both = u * (1 - u)
    return Motion(u * u * u * (10 + u * (6 * u - 15)), 30 * both**2, 60 * both * (1 - 2 * u))


def _harmonic(u: Curve) -> Motion:
    cosine = np.cos(pi * u)
    return Motion((1 - cosine) / 2, pi / 2 * np.sin(pi * u), pi**2 / 2 * cosine)


def _constant_acceleration(u: Curve) -> Motion:
    return Motion(2 * u**2, 4 * u, np.full_like(u, 4))


def _cycloidal(u: Curve) -> Motion:
    sine = np.sin(2 * pi * u)
    return Motion(u - sine / (2 * pi), 1 - np.cos(2 * pi * u), 2 * pi * sine)


def _modified(level: float, velocity_factor: float, peak: float) -> Law:
    """The acceleration rises as a sine up to u = ⅛, stays for `level`, and falls as a cosine."""
    up, down = 4 * pi, pi / 2 / (3 / 8 - level)

    def first_half(u: Curve) -> Motion:
        rising = np.minimum(u, 1 / 8)
        held = np.clip(u - 1 / 8, 0, level)
        falling = np.maximum(u - 1 / 8 - level, 0)
        lift = (u - np.sin(up * rising) / up) / up + held * (held / 2 + falling)
        lift += (1 - np.cos(down * falling)) / down**2
        slope = (1 - np.cos(up * rising)) / up + held + np.sin(down * falling) / down
        bend = np.sin(up * rising) * np.cos(down * falling)
        return Motion(peak * lift, peak * slope, peak * bend)

    return Law(first_half, velocity_factor, peak)


LAWS: dict[LawName, Law] = {
    "polynomial_345": Law(_polynomial_345, 1.875, 10 / sqrt(3)),
    "harmonic": Law(_harmonic, pi / 2, pi**2 / 2),
    "constant_acceleration": Law(_constant_acceleration, 2, 4),
    "cycloidal": Law(_cycloidal, 2, 2 * pi),
    # As in Norton, Cam Design and Manufacturing Handbook.
    "modified_sine": _modified(0, 4 * pi / (pi + 4), 4 * pi**2 / (pi + 4)),
    "modified_trapezoid": _modified(1 / 4, 2, 8 * pi / (pi + 2)),
}

Measure = Callable[[Motion], Curve]


@dataclass(frozen=True)
class HalfFlank:
    """The lower or upper half of a rise or a return, over which the motion is smooth."""

    law: Law
    lift: float
    flank_angle: float
    rising: bool
    upper: bool

    @property
    def span(self) -> float:
        return self.flank_angle / 2

    def after(self, turned: Curve) -> Motion:
        """The motion once the cam has turned so far into this half."""
        u = turned / self.flank_angle
        return self._from_rest(0.5 - u if self.rising == self.upper else u)

    def greatest(self, measure: Measure) -> float:
        """Sample the half, ends included, and then again between the neighbours of the peak."""
        peak = int(measure(self._sampled).argmax())
        low, high = _HALF[max(peak - 1, 0)], _HALF[min(peak + 1, _SAMPLES - 1)]
        return float(measure(self._from_rest(low + (high - low) * _ACROSS)).max())

    @cached_property
    def _sampled(self) -> Motion:
        return self._from_rest(_HALF)

    def _from_rest(self, u: Curve) -> Motion:
        """The motion at a fraction `u` of the flank from its nearer end."""
        unit, lift, angle = self.law.first_half(u), self.lift, self.flank_angle
        slope = unit.slope * ((lift if self.rising else -lift) / angle)
        if self.upper:
            return Motion(lift * (1 - unit.lift), slope, unit.bend * (-lift / angle**2))
        return Motion(lift * unit.lift, slope, unit.bend * (lift / angle**2))


@dataclass(frozen=True)
class Dwell:
    """The follower at rest."""

    lift: float
    span: float

    def after(self, turned: Curve) -> Motion:
        still = np.zeros_like(turned)
        return Motion(still + self.lift, still, still)

    def greatest(self, measure: Measure) -> float:
        return float(measure(self.after(np.zeros(1)))[0])


class Segment(Protocol):
    """A part of a turn over which the motion is smooth."""

    @property
    def span(self) -> float: ...

    def after(self, turned: Curve) -> Motion: ...

    def greatest(self, measure: Measure) -> float: ...


def flank(law: LawName, lift: float, angle: float, *, rising: bool) -> list[Segment]:
    """The two halves of a rise or a return, in the order in which the follower meets them."""
    return [
        HalfFlank(LAWS[law], float(lift), float(angle), rising, upper)
        for upper in (not rising, rising)
    ]


def greatest(measure: Measure, segments: Iterable[Segment]) -> float:
    return max(segment.greatest(measure) for segment in segments)


def least(measure: Measure, segments: Iterable[Segment]) -> float:
    return -greatest(lambda motion: -measure(motion), segments)


def motion_at(angles: Curve, segments: list[Segment]) -> Motion:
    """The motion at cam angles of one turn. A joint belongs to the segment that starts there."""
    noise = 1e-11
    turned = np.where(angles > 2 * pi - noise, 0, angles)
    starts = np.cumsum([0, *(segment.span for segment in segments[:-1])])
    owners = np.searchsorted(starts, turned + noise) - 1
    columns = np.empty((3, len(angles)))
    for index, segment in enumerate(segments):
        within = owners == index
        columns[:, within] = segment.after(turned[within] - starts[index])
    return Motion(*columns)
