"""A stress or a load that swings between two values."""

from collections.abc import Iterator
from functools import partial
from typing import cast

from gudgeon.calculation import NON_NEGATIVE, SIGNED, Fault, Inputs, Rule, fault, field
from gudgeon.quantities.kinds import FORCE, MOMENT, STRESS, TORQUE

_zero_without_max = Rule("0, unless max", lambda cycle: 0.0 if cycle.max is None else None)

_greatest = partial(
    field, "Greatest value, with its sign. Tension is positive.", default=None, valid=SIGNED
)
_least = partial(
    field,
    "Least value, with its sign. It is equal to max for a steady value.",
    default=Rule("−max", lambda cycle: cycle.max and -cycle.max, "completely reversed"),
    valid=SIGNED,
)
_amplitude = partial(
    field,
    "Half of the range. With mean, it takes the place of max and min.",
    default=_zero_without_max,
    valid=NON_NEGATIVE,
)
_mean = partial(field, "Mean value, with its sign.", default=_zero_without_max, valid=SIGNED)


class Cycle(Inputs):
    max: float | None
    min: float | None
    amplitude: float | None
    mean: float | None

    @property
    def is_zero(self) -> bool:
        return not (self.max or self.min or self.amplitude or self.mean)

    def extremes(self) -> tuple[float, float]:
        """The greatest and the least value."""
        if self.mean is not None and self.amplitude is not None:
            return self.mean + self.amplitude, self.mean - self.amplitude
        return cast(float, self.max), cast(float, self.min)

    def faults(self) -> Iterator[Fault]:
        # The two forms exclude each other as wholes, so the fault is the cycle's and no field's.
        if self.gave("amplitude") or self.gave("mean"):
            if self.gave("max") or self.gave("min"):
                detail = "Give a cycle either by max and min, or by amplitude and mean."
                yield fault("", "conflicting_fields", detail)
        elif self.max is None:
            yield fault("max", "missing", "Give max and perhaps min, or else amplitude and mean.")
        elif self.min is not None and self.min > self.max:
            yield fault("", "min_above_max", "min is above max. Both are signed: swap them.")
        elif self.min is None and self.max < 0:
            yield fault("", "min_above_max", "min defaults to −max, so a negative max needs a min.")


class StressCycle(Cycle):
    """A nominal stress over one cycle."""

    max: float | None = _greatest(STRESS)
    min: float | None = _least(STRESS)
    amplitude: float | None = _amplitude(STRESS)
    mean: float | None = _mean(STRESS)


class MomentCycle(Cycle):
    """A bending moment over one cycle. On a rotating shaft a steady moment is reversed."""

    max: float | None = _greatest(MOMENT, symbol="M_max")
    min: float | None = _least(MOMENT, symbol="M_min")
    amplitude: float | None = _amplitude(MOMENT, symbol="M_a")
    mean: float | None = _mean(MOMENT, symbol="M_m")


class ForceCycle(Cycle):
    """An axial force over one cycle."""

    max: float | None = _greatest(FORCE, symbol="F_max")
    min: float | None = _least(FORCE, symbol="F_min")
    amplitude: float | None = _amplitude(FORCE, symbol="F_a")
    mean: float | None = _mean(FORCE, symbol="F_m")


class TorqueCycle(Cycle):
    """A torque over one cycle."""

    max: float | None = _greatest(TORQUE, symbol="T_max")
    min: float | None = _least(TORQUE, symbol="T_min")
    amplitude: float | None = _amplitude(TORQUE, symbol="T_a")
    mean: float | None = _mean(TORQUE, symbol="T_m")
