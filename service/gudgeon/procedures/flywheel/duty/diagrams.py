"""The forms in which a turning-moment diagram can be given."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from math import tau
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    Rule,
    above,
    at_most_one,
    exactly_one,
    fault,
    field,
    from_,
    needs,
    tag,
)
from gudgeon.calculation.maths import deg, exceeds
from gudgeon.mechanics.firing import SPAN_TOLERANCE, length_faults
from gudgeon.procedures import harmonic_fields
from gudgeon.quantities.kinds import ANGLE, ENERGY, POWER, TORQUE

_WIDEST_GAP = 0.02

_power = partial(field, "Mean power of the whole engine.", POWER, symbol="P")
_cycle_angle = partial(field, kind=ANGLE, symbol="Theta", valid=above(0, up_to=36_000))
_CYCLE = "Crank angle after which the diagram repeats."


def is_whole(number: float) -> bool:
    return number > 0.5 and abs(number - round(number)) <= 1e-6


class AreasDiagram(Inputs):
    """The areas between a drawn torque curve and its mean line."""

    kind: Literal["areas"] = tag()
    areas: list[float] = field(
        "The areas in order, in drawing units squared: positive above the line, negative below.",
        valid=SIGNED,
        items=(2, 200),
    )
    torque_scale: float | None = field(
        "Torque per drawing unit; needs angle_scale.", TORQUE, symbol="s_T", default=None
    )
    angle_scale: float | None = field(
        "Crank angle per drawing unit.", ANGLE, symbol="s_theta", default=None
    )
    energy_scale: float | None = field(
        "Energy per drawing unit squared, in place of the other two scales.",
        ENERGY,
        symbol="s_E",
        default=None,
    )
    power: float | None = _power(default=None)
    cycle_angle: float | None = _cycle_angle(_CYCLE, default=None)

    relations = [
        exactly_one("torque_scale", "energy_scale"),
        needs("torque_scale", "angle_scale", unless="energy_scale"),
        at_most_one("energy_scale", "angle_scale"),
    ]

    def gap(self) -> float:
        """How far the areas are from adding up to nothing, as a share of them all."""
        return sum(self.areas) / sum(map(abs, self.areas))

    def faults(self) -> Iterator[Fault]:
        if not min(self.areas) < 0 < max(self.areas):
            detail = "The areas need both signs: those below the mean line are negative."
            yield fault("areas", "areas_unsigned", detail)
        elif exceeds(abs(self.gap()), _WIDEST_GAP):
            detail = (
                f"Over a cycle the areas must add up to 0, within {_WIDEST_GAP:.0%} of their "
                f"total size. These leave {sum(self.areas):.6g}, or {abs(self.gap()):.2%}. "
                "Look for a wrong sign or a missing area."
            )
            yield fault("areas", "areas_do_not_close", detail)


class CoefficientDiagram(Inputs):
    """The energy fluctuation as a share of the work of a cycle."""

    kind: Literal["coefficient"] = tag()
    energy_coefficient: float = field(
        "Energy fluctuation over the work done in cycle_angle.", symbol="C_E"
    )
    power: float = _power()
    cycle_angle: float = _cycle_angle(
        "Angle whose work the coefficient refers to: 180° for a stroke, 360° for a turn, 720° for "
        "a four-stroke cycle."
    )


class EnergyDiagram(Inputs):
    """An energy fluctuation that is already known."""

    kind: Literal["energy"] = tag()
    energy_fluctuation: float = field(
        "Difference between the most and the least energy stored in a cycle.",
        ENERGY,
        symbol="Delta_E",
    )
    power: float | None = _power(default=None)
    cycle_angle: float | None = _cycle_angle(_CYCLE, default=None)


class _Tagged(Inputs):
    """Puts `kind` ahead of the fields that the curves inherit."""

    kind: str = tag()


class CylinderCurve(_Tagged):
    """The torque of one cylinder, and how many like it there are."""

    cylinder_count: int | None = field(
        "Number of identical cylinders, evenly spaced over the cycle.",
        symbol="z",
        default=Rule("1, unless phases are given", lambda curve: None if curve.phases else 1),
        valid=(1, 24),
    )
    phases: list[float] | None = field(
        "Angle by which each cylinder lags the curve, in place of cylinder_count.",
        ANGLE,
        default=None,
        valid=SIGNED,
        items=(1, 24),
    )

    relations = [at_most_one("cylinder_count", "phases")]

    def cylinders(self) -> int:
        return self.cylinder_count or len(self.phases or ())


class HarmonicDiagramTerm(Inputs):
    """One order of a torque: sin·sin(order·θ) + cos·cos(order·θ)."""

    order: float = field("Waves per turn of the crank, a multiple of 0.5.", valid=(0.5, 48))
    sin: float = harmonic_fields.sin()
    cos: float = harmonic_fields.cos()

    def faults(self) -> Iterator[Fault]:
        if not is_whole(2 * self.order):
            detail = f"The order must be a multiple of 0.5, which {self.order:.10g} is not."
            yield fault("order", "out_of_range", detail)


class HarmonicDiagram(CylinderCurve):
    """The torque of one cylinder as a mean and its harmonics."""

    kind: Literal["harmonic"] = tag()
    mean: float = field("Mean torque of one cylinder.", TORQUE, symbol="T_0", valid=SIGNED)
    terms: list[HarmonicDiagramTerm] = field(
        "The harmonics of one cylinder's torque.", items=(1, 100)
    )
    cycle_angle: float = _cycle_angle(
        _CYCLE,
        default=Rule(
            "360°, or 720° if an order is not whole",
            lambda curve: deg(360 if all(is_whole(term.order) for term in curve.terms) else 720),
        ),
    )

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if not self.gave("cycle_angle"):
            return
        turns = self.cycle_angle / deg(360)
        if misfits := [term.order for term in self.terms if not is_whole(term.order * turns)]:
            detail = (
                f"Order {misfits[0]:g} does not repeat in {ANGLE.show(self.cycle_angle)}. "
                "The cycle must hold a whole number of waves of every order."
            )
            yield fault("cycle_angle", "cycle_mismatch", detail)


class PointsDiagram(CylinderCurve):
    """The torque of one cylinder as straight lines between points."""

    kind: Literal["points"] = tag()
    angles: list[float] = field(
        "Crank angles, in order. A repeated angle is a step.",
        ANGLE,
        valid=SIGNED,
        items=(2, 20_000),
    )
    torques: list[float] = field(
        "The torque at each angle.", TORQUE, valid=SIGNED, items=(2, 20_000)
    )
    cycle_angle: float = _cycle_angle(
        f"{_CYCLE} If it is longer than the points, a line joins the last to the first.",
        default=Rule("the last angle less the first", lambda curve: curve.span()),
    )

    def span(self) -> float:
        """From the first angle to the last. A hair over whole turns is exactly so many."""
        span = self.angles[-1] - self.angles[0]
        excess = span % tau
        return span - excess if span > tau and excess <= SPAN_TOLERANCE else span

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from length_faults(self.angles, self.torques, "torques")
        if fall := next((pair for pair in pairwise(self.angles) if pair[1] < pair[0]), None):
            earlier, later = map(ANGLE.show, fall)
            detail = f"The angles must not decrease, but {later} follows {earlier}."
            yield fault("angles", "not_increasing", detail)
        elif self.span() == 0:
            yield fault("angles", "not_increasing", "The last angle must be above the first.")
        elif self.gave("cycle_angle") and self.span() > self.cycle_angle + SPAN_TOLERANCE:
            detail = f"The cycle must be at least the angles' span, {ANGLE.show(self.span())}."
            yield fault("cycle_angle", "cycle_mismatch", detail)


_absorbed_work = partial(
    field,
    kind=ENERGY,
    valid=NON_NEGATIVE,
    default=Rule("0 with expansion_work", lambda curve: 0.0 if curve.expansion_work else None),
)
_ABSORBED = ("suction_work", "compression_work", "exhaust_work")
_RATIOS = ("expansion_to_compression", "expansion_to_cycle")


class FourStrokeDiagram(CylinderCurve):
    """A triangle of torque for each stroke of one cylinder, from their works or from the power."""

    kind: Literal["four_stroke"] = tag()
    expansion_work: float | None = field(
        "Work done in one expansion stroke.", ENERGY, symbol="W_e", default=None
    )
    suction_work: float | None = _absorbed_work("Work absorbed in suction.", symbol="W_s")
    compression_work: float | None = _absorbed_work("Work absorbed in compression.", symbol="W_c")
    exhaust_work: float | None = _absorbed_work("Work absorbed in exhaust.", symbol="W_x")
    expansion_to_compression: float | None = field(
        "Work of expansion over that of compression; needs power.",
        symbol="k_c",
        default=None,
        valid=above(1),
    )
    expansion_to_cycle: float | None = field(
        "Work of expansion over the net work of a cycle; needs power.",
        symbol="k_n",
        default=None,
        valid=from_(1),
    )
    power: float | None = _power(default=None)

    relations = [
        exactly_one("expansion_work", *_RATIOS),
        at_most_one("expansion_work", "power"),
        *(needs(ratio, "power", unless="expansion_work") for ratio in _RATIOS),
        *(at_most_one(ratio, work) for ratio in _RATIOS for work in _ABSORBED),
    ]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.expansion_work:
            absorbed = sum(getattr(self, name) or 0 for name in _ABSORBED)
            if not exceeds(self.expansion_work, absorbed):
                detail = (
                    "The expansion must do more work than the other strokes absorb, "
                    f"{ENERGY.show(absorbed)}."
                )
                yield fault("expansion_work", "no_net_work", detail)


CurveDiagram = HarmonicDiagram | PointsDiagram | FourStrokeDiagram
SummaryDiagram = AreasDiagram | CoefficientDiagram | EnergyDiagram
