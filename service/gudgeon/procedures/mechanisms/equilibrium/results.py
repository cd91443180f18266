"""What `mechanisms/equilibrium` answers."""

from gudgeon.calculation import Results, Sheet, result
from gudgeon.quantities.kinds import FORCE, LENGTH, MOMENT, TORQUE


class SupportReaction(Results):
    """What one support does to the body."""

    name: str = result("The support's name.")
    force: complex | None = result(
        "Force of a pin or a line on the body, friction included.", FORCE
    )
    normal_force: float | None = result(
        "Force of a line support along its angle, with its sign.", FORCE
    )
    friction_force: float | None = result("Size of the friction at a line support.", FORCE)
    torque: float | None = result("Torque of a couple support, positive counter-clockwise.", TORQUE)


class EquilibriumResults(Sheet):
    """The loads taken together, and the reactions that hold them."""

    resultant: complex = result("Sum of the loads' forces.", FORCE)
    resultant_moment: float = result("Moment of the loads, about the origin.", MOMENT, symbol="M")
    reactions: list[SupportReaction] = result("The reaction of each support, in order.")
    concurrency_point: complex | None = result(
        "With one pin and one line, the point where their forces meet the loads' resultant.", LENGTH
    )
