"""What `springs/compression` takes."""

from typing import Literal

from gudgeon.calculation import Later, field
from gudgeon.procedures.springs.helical import buckling, request
from gudgeon.procedures.springs.helical.request import CylindricalInputs

Ends = Literal["squared_ground", "squared", "plain_ground", "plain"]


class CompressionSpringRequest(CylindricalInputs):
    """The loads on a compression spring, with one of its travel, deflection or rate."""

    spring_index: float | None = request.spring_index(
        default=Later(
            "the first of 6, 8, 10 and 12 that does not buckle, or the one at which a pinned wire "
            "and coils give the rate"
        )
    )
    ends: Ends = field(
        "Whether the end coils are closed (squared) or left open (plain), and ground flat or not.",
        default="squared_ground",
        why="such ends seat squarely",
    )
    clash_allowance: float = request.clash_allowance()
    end_condition: buckling.EndCondition = buckling.end_condition()
