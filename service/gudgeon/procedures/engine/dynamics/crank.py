"""The crank, layout and firing that `engine/cycle` and `engine/balance` both take."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    SIGNED,
    Fault,
    Inputs,
    Rule,
    above,
    at_least_one,
    at_most_one,
    fault,
    field,
    tag,
)
from gudgeon.mechanics import firing
from gudgeon.mechanics.firing import MAX_CYLINDERS
from gudgeon.procedures.engine.dynamics import layouts
from gudgeon.procedures.engine.dynamics.layouts import (
    INLINE_ORDERS,
    TWO_BANK_LAYOUTS,
    Cylinder,
    Layout,
    Numbering,
)
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.rod_ratio import short_rod_faults
from gudgeon.quantities.kinds import ANGLE, LENGTH, SHAFT_SPEED


class LayoutInputs(Inputs):
    """A layout that is described, not named."""

    @abstractmethod
    def arranged(self, strokes_per_cycle: int) -> Layout: ...


class VeeLayout(LayoutInputs):
    """Two banks whose rods share throws. Cylinder 1 is on the counter-clockwise bank."""

    kind: Literal["vee"] = tag()
    vee_angle: float = field("Angle between the banks.", ANGLE, valid=above(0, up_to=180))
    throw_angles: list[float] = field(
        "Direction of each throw, counter-clockwise. The first carries cylinder 1.",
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
    cylinder_count: int = field("Number of cylinders around the crank.", valid=(2, MAX_CYLINDERS))

    def arranged(self, strokes_per_cycle: int) -> Layout:
        return layouts.radial(self.cylinder_count, strokes_per_cycle)


_placing = partial(field, default=0, why="not given, so at the datum", valid=SIGNED)


class CustomCylinder(Inputs):
    """One cylinder and its throw. Angles run counter-clockwise, as the crank turns."""

    bank_angle: float = _placing(
        "Direction of the cylinder's axis, measured from the x axis.", ANGLE
    )
    throw_angle: float = _placing("Direction of the cylinder's throw on the crankshaft.", ANGLE)
    position: float = _placing("Position of the cylinder along the shaft.", LENGTH)


custom_cylinders = partial(
    field, "Arrangement of each cylinder, starting with cylinder 1.", items=(1, MAX_CYLINDERS)
)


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
    otherwise="Describe any other V by the kind vee, with its vee_angle and throw_angles.",
)


class FiringInputs(Inputs):
    """How an engine's cylinders are arranged, and when they fire."""

    strokes_per_cycle: int = fields.strokes_per_cycle(group="Layout and firing")
    layout: str | LayoutInputs = layout_field()
    cylinder_numbering: Numbering = field(
        "How the cylinders of two banks are numbered: alternating has the odd ones in one bank "
        "(General Motors, Chrysler); by_bank counts along one bank and then along the other, from "
        "the same end (Ford, Audi, Porsche).",
        default="alternating",
        why="odd cylinders in one bank",
    )
    firing_angles: list[float] | None = field(
        "Crank angle from cylinder 1's firing to that of each cylinder, by number, in place of "
        "firing_order.",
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

    @property
    def has_two_banks(self) -> bool:
        layout = self.layout
        return (
            layout in TWO_BANK_LAYOUTS if isinstance(layout, str) else isinstance(layout, VeeLayout)
        )

    def arranged(self, numbering: Numbering | None = None) -> Layout:
        """The cylinders by the caller's numbers, or as they would be under another numbering."""
        numbering = numbering or self.cylinder_numbering
        if not isinstance(self.layout, str):
            return self.layout.arranged(self.strokes_per_cycle).numbered(numbering)
        if self.layout in TWO_BANK_LAYOUTS:
            listed = TWO_BANK_LAYOUTS[self.layout].numbered(numbering)
            variants = map(listed.varied, layouts.VARIANTS)
            return next(filter(self._suits_firing, variants), None) or listed.varied("as_listed")
        usual = INLINE_ORDERS[self.layout]
        order = self.firing_order or usual or [1]
        angles = self.firing_angles or firing.even_firing_angles(order, self.cycle_angle)
        return layouts.inline(angles, usual)

    def _suits_firing(self, layout: Layout) -> bool:
        if self.firing_angles:
            return layout.misfiring(self.firing_angles) is None
        return not self.firing_order or layout.fires_evenly(self.firing_order, self.cycle_angle)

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
        if self.cylinder_numbering == "by_bank" and not self.has_two_banks:
            detail = (
                "by_bank applies only to a named layout with two banks, or to a vee. Remove it."
            )
            yield fault("cylinder_numbering", "conflicting_fields", detail)
        count = self._cylinder_count()
        yield from firing.firing_order_faults(self.firing_order, count)
        yield from firing.firing_angles_faults(self.firing_angles, count, self.cycle_angle)

    def _cylinder_count(self) -> int:
        if not isinstance(self.layout, str):
            return len(self.layout.arranged(self.strokes_per_cycle).cylinders)
        if self.layout in TWO_BANK_LAYOUTS:
            return len(TWO_BANK_LAYOUTS[self.layout].cylinders)
        return len(INLINE_ORDERS[self.layout] or self.firing_order or self.firing_angles or ())

    def layout_faults(self, layout: Layout) -> Iterator[Fault]:
        """Where the layout cannot do what the rest of the request asks of it."""
        dead_centres = layout.dead_centres()
        if self.firing_order and not layout.firing_angles(self.firing_order, self.cycle_angle):
            detail = (
                "This crank cannot fire in that order. By cylinder number, its pistons reach top "
                f"dead centre at {', '.join(map(ANGLE.show, dead_centres))}. "
                f"{self._advice_on_order(self.firing_order)}"
            )
            yield fault("firing_order", "firing_order_impossible", detail)
        if self.firing_angles and (index := layout.misfiring(self.firing_angles)) is not None:
            detail = (
                f"Cylinder {index + 1} cannot fire at {ANGLE.show(self.firing_angles[index])}: it "
                f"is at top dead centre at {ANGLE.show(dead_centres[index])} in each turn."
            )
            yield fault("firing_angles", "firing_angles_invalid", detail)

    def _advice_on_order(self, order: list[int]) -> str:
        other: Numbering = "alternating" if self.cylinder_numbering == "by_bank" else "by_bank"
        if self.has_two_banks and self.arranged(other).fires_evenly(order, self.cycle_angle):
            return f"With cylinder_numbering set to {other}, it fires evenly."
        return "Check the numbering, or give firing_angles."


class _SliderCrank(Inputs):
    stroke: float = field(
        "Stroke of the piston, which is twice the crank radius.", LENGTH, symbol="S", group="Crank"
    )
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
