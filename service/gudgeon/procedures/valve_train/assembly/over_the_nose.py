"""The upper half of the lift, where only the spring can slow the valve and keep it on its cam."""

from dataclasses import dataclass
from math import sqrt

from gudgeon.calculation import Curve
from gudgeon.procedures.valve_train.motion import HalfFlank, Motion


@dataclass(frozen=True)
class OverTheNose:
    """`weight` is the valve's where it helps to part follower and cam, and else 0."""

    half: HalfFlank
    mass: float
    cam_speed: float
    weight: float

    def preload_at_rate(self, rate: float, margin: float) -> float:
        """The least preload that keeps the margin, for a spring of this rate."""
        return self.half.greatest(lambda at: margin * self._parting(at) - rate * at.lift)

    def preload_at_ratio(self, load_ratio: float, margin: float) -> float:
        """The same for a spring whose load grows by this ratio over the lift."""
        growth = (load_ratio - 1) / self.half.lift
        return self.half.greatest(lambda at: margin * self._parting(at) / (1 + growth * at.lift))

    def margin(self, preload: float, rate: float) -> float:
        return 1 / self.half.greatest(lambda at: self._parting(at) / (preload + rate * at.lift))

    def jump_speed_ratio(self, preload: float, rate: float) -> float:
        """By how much the speed may be multiplied before inertia overcomes the spring."""
        spare = preload - self.weight
        if spare + rate * self.half.lift / 2 <= 0:
            return 0.0
        return 1 / sqrt(self.half.greatest(lambda at: self._inertia(at) / (spare + rate * at.lift)))

    def _inertia(self, motion: Motion) -> Curve:
        return -self.mass * self.cam_speed**2 * motion.bend

    def _parting(self, motion: Motion) -> Curve:
        return self._inertia(motion) + self.weight
