"""A stress or a load that swings between two values."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import SIGNED, Fault, Inputs, Rule, fault, field
from gudgeon.quantities.kinds import FORCE, MOMENT, STRESS, TORQUE

_greatest = partial(field, "Greatest value, with its sign. Tension is positive.", valid=SIGNED)
_least = partial(
    field,
    "Least value, with its sign. Equal to max for a steady one.",
    default=Rule("−max", lambda cycle: -cycle.max, "completely reversed"),
    valid=SIGNED,
)


class Cycle(Inputs):
    max: float
    min: float

    @property
    def is_zero(self) -> bool:
        return not (self.max or self.min)

    def faults(self) -> Iterator[Fault]:
        if self.gave("min") and self.min > self.max:
            yield fault("", "min_above_max", "min is above max. Both are signed: swap them.")
        elif not self.gave("min") and self.max < 0:
            yield fault("", "min_above_max", "min defaults to −max, so a negative max needs a min.")


class StressCycle(Cycle):
    """A nominal stress over one cycle."""

    max: float = _greatest(STRESS)
    min: float = _least(STRESS)


class MomentCycle(Cycle):
    """A bending moment over one cycle. On a rotating shaft a steady moment is reversed."""

    max: float = _greatest(MOMENT, symbol="M_max")
    min: float = _least(MOMENT, symbol="M_min")


class ForceCycle(Cycle):
    """An axial force over one cycle."""

    max: float = _greatest(FORCE, symbol="F_max")
    min: float = _least(FORCE, symbol="F_min")


class TorqueCycle(Cycle):
    """A torque over one cycle."""

    max: float = _greatest(TORQUE, symbol="T_max")
    min: float = _least(TORQUE, symbol="T_min")
