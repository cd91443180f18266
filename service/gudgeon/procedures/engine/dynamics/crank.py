"""The crank, layout and firing that `engine/cycle` and `engine/balance` both take and report."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from math import pi, radians, remainder
from typing import Literal

from gudgeon.calculation import (
    SIGNED,
    Fault,
    Inputs,
    Rule,
    Sheet,
    above,
    at_least_one,
    at_most_one,
    fault,
    field,
    result,
    tag,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.mechanics import firing
from gudgeon.mechanics.firing import ANGLE_NOISE, MAX_CYLINDERS
from gudgeon.procedures.engine.dynamics import layouts
from gudgeon.procedures.engine.dynamics.layouts import (
    INLINE_ORDERS,
    TWO_BANK_LAYOUTS,
    Cylinder,
    Layout,
)
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.rod_ratio import short_rod_faults
from gudgeon.quantities.kinds import ANGLE, LENGTH, SHAFT_SPEED

# Firing angles are written to a few decimals, so 720°/7 is never met exactly.
_FIRING_TOLERANCE = radians(0.01) + ANGLE_NOISE


class LayoutInputs(Inputs):
    """A layout that is described, not named."""

    @abstractmethod
    def arranged(self, strokes_per_cycle: int) -> Layout: ...


class VeeLayout(LayoutInputs):
    """Two banks whose rods share throws. Odd cylinders are on the counter-clockwise bank."""

    kind: Literal["vee"] = tag()
    vee_angle: float = field("Angle between the banks.", ANGLE, valid=above(0, up_to=180))
    throw_angles: list[float] = field(
        "Direction of each throw, counter-clockwise. The first carries cylinders 1 and 2.",
        ANGLE,
        default=[0],
        why="a V-twin",
        valid=SIGNED,
        items=(1, MAX_CYLINDERS // 2),
    )

    def arranged(self, strokes_per_cycle: int) -> Layout:
        order = [1, 2] if len(self.throw_angles) == 1 else None
        return layouts.shared_throws(self.vee_angle / 2, self.throw_angles, order)


class RadialLayout(LayoutInputs):
    """Cylinders spaced evenly round one crankpin, with no master rod."""

    kind: Literal["radial"] = tag()
    cylinder_count: int = field("Cylinders round the crank.", valid=(2, MAX_CYLINDERS))

    def arranged(self, strokes_per_cycle: int) -> Layout:
        return layouts.radial(self.cylinder_count, strokes_per_cycle)


_placing = partial(field, default=0, why="not given, so at the datum", valid=SIGNED)


class CustomCylinder(Inputs):
    """One cylinder and its throw. Angles run counter-clockwise, as the crank turns."""

    bank_angle: float = _placing("Direction of the cylinder's axis, from x.", ANGLE)
    throw_angle: float = _placing("Direction of its throw on the crankshaft.", ANGLE)
    position: float = _placing("Its place along the shaft.", LENGTH)


custom_cylinders = partial(field, "The cylinders, from number 1.", items=(1, MAX_CYLINDERS))


def custom_layout(listed: Sequence[CustomCylinder]) -> Layout:
    cylinders = [Cylinder(each.bank_angle, each.throw_angle) for each in listed]
    return Layout(cylinders, [1] if len(cylinders) == 1 else None)


layout_field = partial(
    field,
    "How the cylinders and throws are arranged. An inline crank is built to suit the firing, and "
    "`inline` takes its count from firing_order or firing_angles.",
    default="single",
    why="a single cylinder",
    choices=(*INLINE_ORDERS, *TWO_BANK_LAYOUTS),
)


class FiringInputs(Inputs):
    """How an engine's cylinders are arranged, and when they fire."""

    strokes_per_cycle: int = fields.strokes_per_cycle()
    layout: str | LayoutInputs = layout_field()
    firing_angles: list[float] | None = field(
        "In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, "
        "by number.",
        ANGLE,
        default=None,
        valid=SIGNED,
        items=(1, MAX_CYLINDERS),
    )
    firing_order: list[int] | None = field(
        "Cylinder numbers, from 1, in the order in which they fire.",
        default=Rule("the layout's usual order", lambda given: given.usual_order()),
        valid=SIGNED,
        items=(1, MAX_CYLINDERS),
    )

    relations = [at_most_one("firing_order", "firing_angles")]

    @property
    def cycle_angle(self) -> float:
        return float(firing.cycle_angle(self.strokes_per_cycle))

    def arranged(self) -> Layout:
        if not isinstance(self.layout, str):
            return self.layout.arranged(self.strokes_per_cycle)
        if self.layout in TWO_BANK_LAYOUTS:
            return TWO_BANK_LAYOUTS[self.layout]
        usual = INLINE_ORDERS[self.layout]
        order = self.firing_order or usual or [1]
        angles = self.firing_angles or firing.even_firing_angles(order, self.cycle_angle)
        return layouts.inline(angles, usual)

    def usual_order(self) -> list[int] | None:
        """The layout's own order, where it is wanted and suits this cycle."""
        layout = self.arranged()
        if self.firing_angles or not layout.usual_order:
            return None
        is_possible = layout.firing_angles(layout.usual_order, self.cycle_angle)
        return list(layout.usual_order) if is_possible else None

    def faults(self) -> Iterator[Fault]:
        if malformed := list(self._malformed_firing_faults()):
            yield from malformed
        else:
            yield from self.layout_faults(self.arranged())

    def _malformed_firing_faults(self) -> Iterator[Fault]:
        if self.layout == "inline":
            yield from at_least_one("firing_order", "firing_angles").faults(self.model_fields_set)
        count = self._cylinder_count()
        yield from firing.firing_order_faults(self.firing_order, count)
        yield from firing.firing_angles_faults(self.firing_angles, count, self.cycle_angle)

    def _cylinder_count(self) -> int:
        if isinstance(self.layout, str) and self.layout in INLINE_ORDERS:
            return len(INLINE_ORDERS[self.layout] or self.firing_order or self.firing_angles or ())
        return len(self.arranged().cylinders)

    def layout_faults(self, layout: Layout) -> Iterator[Fault]:
        """What the rest of the request asks of the layout in vain."""
        dead_centres = layout.dead_centres()
        if self.firing_order and not layout.firing_angles(self.firing_order, self.cycle_angle):
            detail = (
                "This crank cannot fire in that order. By cylinder number, its pistons reach top "
                f"dead centre at {', '.join(map(ANGLE.show, dead_centres))}. Check the numbering, "
                "or give firing_angles."
            )
            yield fault("firing_order", "firing_order_impossible", detail)
        for index, angle in enumerate(self.firing_angles or ()):
            if abs(remainder(angle - dead_centres[index], 2 * pi)) > _FIRING_TOLERANCE:
                detail = (
                    f"Cylinder {index + 1} cannot fire at {ANGLE.show(angle)}: it is at top dead "
                    f"centre at {ANGLE.show(dead_centres[index])} in each turn."
                )
                yield fault("firing_angles", "firing_angles_invalid", detail)
                return


class _SliderCrank(Inputs):
    stroke: float = field("Twice the crank radius.", LENGTH, symbol="S")
    rod_length: float = field(
        "Distance between the connecting rod's bearing centres.", LENGTH, symbol="L"
    )
    speed: float = field("Speed of the crankshaft.", SHAFT_SPEED, symbol="omega")


# The fields of the last base come first.
class CrankInputs(FiringInputs, _SliderCrank):
    """A rigid crank that turns counter-clockwise at a steady speed."""

    def faults(self) -> Iterator[Fault]:
        yield from short_rod_faults(self.rod_length, self.stroke)
        yield from super().faults()


class CrankResults(Sheet):
    """The firing of an engine, where it is known."""

    cylinder_count: int = result("Cylinders of the engine.", symbol="z")
    firing_angles: list[float] | None = result(
        "The crank angle at which each cylinder fires, by number.", ANGLE
    )
    firing_order: list[int] | None = result("Cylinder numbers in the order in which they fire.")
    firing_intervals: list[float] | None = result("From each firing to the next.", ANGLE)
    even_firing: bool | None = result("Whether the intervals are equal, within 0.01°.")


def warn_of_short_rod(given: CrankInputs, sheet: CrankResults) -> None:
    if exceeds(given.stroke, given.rod_length):
        message = (
            f"The rod is shorter than the stroke, {LENGTH.show(given.stroke)}. Check that "
            "rod_length is between the bearing centres, and that stroke is twice the crank radius."
        )
        sheet.warn("short_rod", "rod_length", message)


def find_firing(given: CrankInputs, sheet: CrankResults, layout: Layout) -> None:
    count, cycle = len(layout.cylinders), given.cycle_angle
    sheet.cylinder_count = count
    order = given.firing_order
    angles = layout.firing_angles(order, cycle) if order else given.firing_angles
    if angles is None:
        return
    intervals = [after - before for before, after in pairwise([*sorted(angles), cycle])]
    sheet.firing_angles = angles
    sheet.firing_order = sorted(range(1, count + 1), key=lambda number: angles[number - 1])
    sheet.firing_intervals = intervals
    sheet.even_firing = all(abs(gap - cycle / count) <= _FIRING_TOLERANCE for gap in intervals)
