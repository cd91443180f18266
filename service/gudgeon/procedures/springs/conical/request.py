"""What `springs/conical` takes."""

from collections.abc import Iterator

from gudgeon.calculation import Fault, Inputs, at_most_one, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.springs import fields
from gudgeon.procedures.springs.helical import buckling, request
from gudgeon.procedures.springs.helical.request import WireInputs
from gudgeon.quantities.kinds import FORCE, LENGTH


class _Duty(Inputs):
    max_load: float = field(
        "Greatest working load, taken as static.", FORCE, symbol="F", group="Duty and size"
    )
    small_diameter: float = field(
        "Mean diameter of the smallest active coil.", LENGTH, symbol="D_1"
    )
    large_diameter: float = field("Mean diameter of the largest active coil.", LENGTH, symbol="D_2")
    deflection: float | None = request.deflection()
    rate: float | None = request.rate()


class ConicalSpringRequest(WireInputs, _Duty):
    """The load on a conical spring and the diameters of its ends, with its deflection or rate."""

    clash_allowance: float = request.clash_allowance(group="Length and ends")
    end_condition: buckling.EndCondition = buckling.end_condition()
    curve_points: int = fields.curve_points()

    relations = [at_most_one("deflection", "rate")]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if not exceeds(self.large_diameter, self.small_diameter):
            detail = (
                f"large_diameter must exceed small_diameter, {LENGTH.show(self.small_diameter)}. "
                "For equal ends, use springs/compression."
            )
            yield fault("large_diameter", "impossible_geometry", detail)
