"""What `engine/balance` answers."""

from gudgeon.calculation import Checks, Curve, Results, at_most, result
from gudgeon.procedures.engine.dynamics.crank_results import CrankResults
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, MASS, MOMENT, SHAFT_SPEED, UNBALANCE


class ShakingForce(Results):
    """The amplitudes of a force of one order: two vectors that turn opposite ways."""

    forward: float = result("The part of the force that turns with the crank.", FORCE, symbol="F_f")
    reverse: float = result(
        "The part of the force that turns against the crank.", FORCE, symbol="F_r"
    )
    x: float = result("Amplitude of the force along x.", FORCE, symbol="F_x")
    y: float = result("Amplitude of the force along y.", FORCE, symbol="F_y")
    max: float = result("Greatest magnitude of the force in a turn.", FORCE, symbol="F_max")
    min: float = result("Least magnitude of the force in a turn.", FORCE, symbol="F_min")


class ShakingCouple(Results):
    """The amplitudes of a couple of one order, about the reference position."""

    forward: float = result(
        "The part of the couple that turns with the crank.", MOMENT, symbol="M_f"
    )
    reverse: float = result(
        "The part of the couple that turns against the crank.", MOMENT, symbol="M_r"
    )
    x: float = result("Amplitude of the couple of the forces along x.", MOMENT, symbol="M_x")
    y: float = result("Amplitude of the couple of the forces along y.", MOMENT, symbol="M_y")
    max: float = result("Greatest magnitude of the couple in a turn.", MOMENT, symbol="M_max")
    min: float = result("Least magnitude of the couple in a turn.", MOMENT, symbol="M_min")


class BalancedCylinder(Results):
    """Where a cylinder lies, and the counterweight opposite its throw."""

    bank_angle: float = result("Direction of the cylinder's axis, measured from the x axis.", ANGLE)
    throw_angle: float = result(
        "Angle by which the cylinder's throw is ahead of cylinder 1's.", ANGLE
    )
    position: float = result("Position of the cylinder along the shaft.", LENGTH)
    counterweight_mass: float = result(
        "Mass of the cylinder's counterweight at the counterweight radius, in the cylinder's own "
        "plane.",
        MASS,
    )


class PlaneCounterweight(Results):
    """The one counterweight in a balance plane."""

    mass: float = result("Mass of the counterweight at the counterweight radius.", MASS)
    angle: float = result("Angle by which the counterweight is ahead of cylinder 1's throw.", ANGLE)


class BalanceCurves(Results):
    """What shakes the frame over one turn: the residual, secondary and fourth orders together."""

    angle: Curve = result("Crank angle from cylinder 1's top dead centre.", ANGLE)
    force_x: Curve = result("Shaking force along x.", FORCE)
    force_y: Curve = result("Shaking force along y.", FORCE)
    couple_x: Curve = result("Shaking couple of the forces along x.", MOMENT)
    couple_y: Curve = result("Shaking couple of the forces along y.", MOMENT)


class BalanceResults(CrankResults):
    """Forces on the frame. x is an inline engine's cylinder axis, or the bisector of two banks."""

    secondary_coefficient: float = result(
        "Ratio of one piston's secondary force to its primary force.", symbol="c_2"
    )
    primary_force: ShakingForce = result(
        "Shaking force of the reciprocating parts, at crank speed."
    )
    secondary_force: ShakingForce = result(
        "Shaking force of the reciprocating parts, at twice crank speed."
    )
    fourth_order_force: ShakingForce = result(
        "Shaking force of the reciprocating parts, at four times crank speed."
    )
    primary_couple: ShakingCouple = result("Shaking couple of the primary forces.")
    secondary_couple: ShakingCouple = result("Shaking couple of the secondary forces.")
    fourth_order_couple: ShakingCouple = result("Shaking couple of the fourth-order forces.")
    rotating_force: float = result(
        "Shaking force of the rotating and extra masses, before counterweights.",
        FORCE,
        symbol="F_u",
    )
    rotating_couple: float = result(
        "Shaking couple of the rotating and extra masses, before counterweights.",
        MOMENT,
        symbol="M_u",
    )

    cylinders: list[BalancedCylinder] = result(
        "Position and counterweight of each cylinder, starting with cylinder 1."
    )
    total_counterweight_mass: float = result(
        "Mass of all counterweights together, each in the plane of its own mass.",
        MASS,
        symbol="m_c",
    )
    plane_counterweights: list[PlaneCounterweight] | None = result(
        "The counterweights, combined into one in each of the two balance planes."
    )
    residual_force: ShakingForce = result(
        "Shaking force that remains at crank speed, with every mass and counterweight fitted."
    )
    residual_couple: ShakingCouple = result(
        "Shaking couple that remains at crank speed, with every mass and counterweight fitted."
    )
    residual_force_at_angle: complex | None = result("The residual force at crank_angle.", FORCE)

    hammer_blow: float = result(
        "Force of the counterweights that balance reciprocating mass. With balance_planes, it is "
        "the greater of the two planes' forces.",
        FORCE,
        symbol="F_h",
    )
    lift_off_speed: float | None = result(
        "Speed at which the hammer blow equals the wheel load.", SHAFT_SPEED, symbol="omega_l"
    )
    secondary_balancer_forward: float = result(
        "Unbalance of a shaft that turns with the crank at twice its speed, to cancel the "
        "secondary force.",
        UNBALANCE,
        symbol="U_f",
    )
    secondary_balancer_reverse: float = result(
        "Unbalance of a shaft that turns against the crank at twice its speed, to cancel the "
        "secondary force.",
        UNBALANCE,
        symbol="U_r",
    )
    curves: BalanceCurves = result("Shaking force and couple against crank angle, for plotting.")


class BalanceChecks(Checks):
    wheel_lift = at_most(
        "Hammer blow, which has to stay under the load on a wheel",
        FORCE,
        "Lower balance_factor or speed, or raise wheel_load.",
        cures=["balance_factor", "speed", "wheel_load"],
        assured=False,
    )
