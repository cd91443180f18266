"""The shape of a disc cam, from the motion of its follower."""

from dataclasses import dataclass
from math import sqrt, tau

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.valve_train.motion import Dwell, Motion, Segment

# Points of a plane, as x + iy.
Points = NDArray[np.complex128]


@dataclass(frozen=True)
class Turn:
    """The segments of one turn of a cam, from the start of its rise."""

    rise: list[Segment]
    fall: list[Segment]
    whole: list[Segment]

    @classmethod
    def of_flanks(cls, rise: list[Segment], top: Dwell, fall: list[Segment]) -> "Turn":
        """What the flanks leave of the turn is base circle."""
        whole = [*rise, top, *fall] if top.span else [*rise, *fall]
        lifted = sum(segment.span for segment in whole)
        if exceeds(tau, lifted):
            whole.append(Dwell(0, tau - lifted))
        return cls(rise, fall, whole)


@dataclass(frozen=True)
class RoundFollower:
    """A roller on a cam of some base radius. A knife edge is a roller with no radius."""

    base_radius: float
    offset: float
    radius: float

    def height(self, motion: Motion) -> Curve:
        """Height of the roller's centre above the shaft's axis, along the follower's line."""
        return sqrt((self.base_radius + self.radius) ** 2 - self.offset**2) + motion.lift

    def pressure_angle(self, motion: Motion) -> Curve:
        return np.arctan((motion.slope - self.offset) / self.height(motion))

    def curvature(self, motion: Motion) -> Curve:
        """Curvature of the pitch curve, positive where it is convex."""
        height, skew = self.height(motion), motion.slope - self.offset
        squared = height**2 + skew**2
        return (squared + skew * motion.slope - height * motion.bend) / (squared * np.sqrt(squared))

    def relative_curvature(self, motion: Motion) -> Curve:
        """The curvatures of the profile and the roller together, which set the contact stress."""
        return 1 / (self.radius * (1 - self.radius * self.curvature(motion)))

    def contact(self, motion: Motion) -> Points:
        """A radius from the roller's centre, along the common normal."""
        normal = -1j * np.exp(1j * self.pressure_angle(motion))
        return np.asarray(self.offset + 1j * self.height(motion) + self.radius * normal)


@dataclass(frozen=True)
class FlatFollower:
    """A face square to its line of motion, on a cam of some base radius."""

    base_radius: float
    offset: float

    def height(self, motion: Motion) -> Curve:
        return self.base_radius + motion.lift

    def pressure_angle(self, motion: Motion) -> Curve:
        return np.zeros_like(motion.lift)

    def relative_curvature(self, motion: Motion) -> Curve:
        return 1 / (self.height(motion) + motion.bend)

    def contact(self, motion: Motion) -> Points:
        return np.asarray(motion.slope + 1j * self.height(motion))


Follower = RoundFollower | FlatFollower


def on_cam(points: Points, angles: Curve, *, clockwise: bool) -> tuple[Curve, Curve]:
    """Where points of the fixed frame lie on the cam, each at its own cam angle."""
    turned = points * np.exp(-1j * angles)
    return -turned.real if clockwise else turned.real, turned.imag
