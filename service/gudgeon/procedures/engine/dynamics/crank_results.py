"""The firing that `engine/cycle` and `engine/balance` both report, and their warnings of it."""

from gudgeon.calculation import (
    Sheet,
    result,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.dynamics import layouts
from gudgeon.procedures.engine.dynamics.crank import CrankInputs
from gudgeon.procedures.engine.dynamics.layouts import (
    Layout,
)
from gudgeon.quantities.kinds import ANGLE, LENGTH


class CrankResults(Sheet):
    """The firing of an engine, where it is known."""

    cylinder_count: int = result("Number of cylinders in the engine.", symbol="z")
    firing_angles: list[float] | None = result(
        "Crank angle at which each cylinder fires, in order of cylinder number.", ANGLE
    )
    firing_order: list[int] | None = result("Cylinder numbers in the order in which they fire.")
    firing_intervals: list[float] | None = result(
        "Crank angle from each firing to the next.", ANGLE
    )
    crank_variant: layouts.Variant | None = result(
        "Which mirror image of a named two-bank layout suits the firing; null for other layouts."
    )
    even_firing: bool | None = result("Whether the firing intervals are equal, within 0.01°.")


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
    sheet.crank_variant = layout.variant
    order = given.firing_order
    angles = layout.firing_angles(order, cycle) if order else given.firing_angles
    if angles is None:
        return
    sheet.firing_angles = angles
    sheet.firing_order = sorted(range(1, count + 1), key=lambda number: angles[number - 1])
    sheet.firing_intervals = layouts.firing_intervals(angles, cycle)
    sheet.even_firing = layouts.is_even(angles, cycle)
    if order and not isinstance(given.layout, str):
        warn_of_mirrored_throws(given, sheet, layout, order, max(sheet.firing_intervals))


def warn_of_mirrored_throws(
    given: CrankInputs, sheet: CrankResults, layout: Layout, order: list[int], longest: float
) -> None:
    mirrored = layout.varied("mirrored").firing_angles(order, given.cycle_angle)
    if mirrored is None:
        return
    better = max(layouts.firing_intervals(mirrored, given.cycle_angle))
    if not exceeds(better, longest / 2):
        sheet.warn(
            "throws_may_be_mirrored",
            "layout.throw_angles" if given.has_two_banks else "layout.cylinders",
            f"The longest interval between firings is {ANGLE.show(longest)}, and would be "
            f"{ANGLE.show(better)} on the mirrored crank. Check the sign of the throw_angles: they "
            "are counted in the direction in which the crank turns.",
        )
