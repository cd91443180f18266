"""The designs that a search has tried, each calculated once."""

from collections.abc import Callable, Sequence
from math import inf, log1p
from typing import NamedTuple

from gudgeon.calculation import Curve, Fault
from gudgeon.calculation.checks import Check
from gudgeon.studies.optimising.axes import Axis

Values = tuple[float, ...]


class Verdict(NamedTuple):
    """What a search needs to know of one design.

    Attributes:
        goals: Signed so that less is better. Empty if the design lacks one of them.
        excesses: By check, the share by which it is over its limit. Under 0 is within it.
        blockers: The checks that fail, and whatever else rules the design out.
        faults: Why the design is refused, if it is.
    """

    goals: Values
    excesses: dict[str, float]
    blockers: Sequence[str] = ()
    faults: Sequence[Fault] = ()


class Trial(NamedTuple):
    """A design at a point of the unit cube. Its `shortfall` is 0 if it passes."""

    number: int
    point: Values
    values: Values
    verdict: Verdict
    shortfall: float


class Spent(Exception):
    """The calculations that were allowed have been made."""


def excess_of(check: Check) -> float:
    """As the utilisation less 1, but also for a limit or a value that is not positive."""
    if check.value > 0 and check.limit > 0:
        return check.utilisation - 1
    beyond = (check.value - check.limit) * (1 if check.criterion.bound == "upper" else -1)
    share = beyond / (abs(check.limit) or check.criterion.kind.default.factor)
    return share if check.passed or not check.limit else max(share, check.utilisation - 1)


def _shortfall(verdict: Verdict) -> float:
    if verdict.faults:
        return inf
    return sum(log1p(max(verdict.excesses.get(name, 1), 1e-12)) for name in verdict.blockers)


class Trials:
    """Raises `Spent` for a new design once there are as many as `allowed`."""

    def __init__(self, axes: Sequence[Axis], judge: Callable[[Values], Verdict]) -> None:
        self.axes, self._judge = axes, judge
        self.allowed = 0
        self._by_values: dict[Values, Trial] = {}

    def __len__(self) -> int:
        return len(self._by_values)

    def all(self) -> list[Trial]:
        return list(self._by_values.values())

    def at(self, place: Curve | Sequence[float]) -> Trial:
        """A place outside the cube stands for the nearest within it."""
        point = tuple(min(max(float(share), 0.0), 1.0) for share in place)
        values = tuple(axis.value_at(share) for axis, share in zip(self.axes, point, strict=True))
        if (known := self._by_values.get(values)) is not None:
            return known
        if len(self) >= self.allowed:
            raise Spent
        verdict = self._judge(values)
        trial = Trial(len(self), point, values, verdict, _shortfall(verdict))
        self._by_values[values] = trial
        return trial
