"""What `mechanisms/equilibrium` answers."""

from gudgeon.calculation import Results, Sheet, result
from gudgeon.quantities.kinds import FORCE, LENGTH, MOMENT, TORQUE


class SupportReaction(Results):
    """What one support does to the body."""

    name: str = result("The support's name.")
    force: complex | None = result("Of a pin or a line, friction included.", FORCE)
    normal_force: float | None = result("Of a line, signed, along its angle.", FORCE)
    friction_force: float | None = result("Of a line: the size of its friction.", FORCE)
    torque: float | None = result("Of a couple, counter-clockwise.", TORQUE)


class EquilibriumResults(Sheet):
    """The loads taken together, and the reactions that hold them."""

    resultant: complex = result("Sum of the loads' forces.", FORCE)
    resultant_moment: float = result("Of the loads, about the origin.", MOMENT, symbol="M")
    reactions: list[SupportReaction] = result("One for each support, in order.")
    concurrency_point: complex | None = result(
        "With one pin and one line, where their forces meet the loads' resultant.", LENGTH
    )
