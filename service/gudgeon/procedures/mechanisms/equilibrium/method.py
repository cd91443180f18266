"""How the three equations of a body's equilibrium are set up and solved."""

from cmath import rect
from collections.abc import Sequence
from math import copysign, sin
from typing import NamedTuple

import numpy as np

from gudgeon.calculation import Curve, refusal
from gudgeon.calculation.maths import TOLERANCE, found, mm
from gudgeon.mechanics.linkage.arrays import cross
from gudgeon.procedures.mechanisms.equilibrium.request import (
    EquilibriumRequest,
    KnownForce,
    KnownTorque,
    LineSupport,
    PinSupport,
    Support,
)
from gudgeon.procedures.mechanisms.equilibrium.results import EquilibriumResults, SupportReaction
from gudgeon.quantities.kinds import FORCE, TORQUE

_MAX_ROUNDS = 20
# Shares of the load scale: a force that is none, and an imbalance that is more than rounding.
_NO_FORCE = 1e-12
_OUT_OF_BALANCE = 1e-6


class Action(NamedTuple):
    """A force at a point, or a couple."""

    force: complex = 0j
    at: complex = 0j
    couple: float = 0.0

    def moment_about(self, point: complex) -> float:
        return cross(self.at - point, self.force) + self.couple


class Frame(NamedTuple):
    """Moments are taken about a point of the body and divided by its size, to be forces too."""

    origin: complex
    size: float

    def terms(self, actions: Sequence[Action]) -> Curve:
        """A column for each action: its part in the sums along x, along y and about the origin."""
        moments = [each.moment_about(self.origin) / self.size for each in actions]
        forces = np.array([each.force for each in actions])
        return np.array([forces.real, forces.imag, moments])


class Unknown(NamedTuple):
    """What one unit of an unknown does, and the friction that goes with one unit of its size."""

    support: int
    action: Action
    friction: Action = Action()


def solve(given: EquilibriumRequest, sheet: EquilibriumResults) -> None:
    loads = [as_action(load) for load in given.loads]
    frame = frame_of(given)
    scale = sum(abs(load.force) + abs(load.couple) / frame.size for load in loads)
    add_up_loads(sheet, loads, frame, scale)

    unknowns = [
        unknown
        for index, support in enumerate(given.supports)
        for unknown in unknowns_of(index, support, frame.size)
    ]
    values = solve_unknowns(frame, unknowns, frame.terms(loads).sum(axis=1), scale)
    solved = list(zip(unknowns, values, strict=True))
    sheet.reactions = [
        reaction_of(
            sheet,
            name,
            given.supports[index],
            [pair for pair in solved if pair[0].support == index],
            scale,
        )
        for index, name in enumerate(given.support_names())
    ]
    warn_of_lost_contact(given, sheet, scale)
    find_concurrency(given, sheet, scale)


def as_action(load: KnownForce | KnownTorque) -> Action:
    if isinstance(load, KnownTorque):
        return Action(couple=float(load.torque))
    return Action(rect(load.magnitude, load.angle), load.at)


def frame_of(given: EquilibriumRequest) -> Frame:
    placed = KnownForce | PinSupport | LineSupport
    points = [each.at for each in (*given.loads, *given.supports) if isinstance(each, placed)]
    origin = points[0] if points else 0j
    reach = max((abs(point - origin) for point in points), default=0)
    return Frame(origin, reach or float(mm(1)))


def cleaned(value: float, scale: float) -> float:
    """Zero in place of what rounding leaves of a force that cancels."""
    return float(value) if abs(value) > _NO_FORCE * scale else 0.0


def cleaned_vector(vector: complex, scale: float) -> complex:
    return complex(cleaned(vector.real, scale), cleaned(vector.imag, scale))


def add_up_loads(
    sheet: EquilibriumResults, loads: Sequence[Action], frame: Frame, scale: float
) -> None:
    total = sheet.resultant = cleaned_vector(sum(load.force for load in loads), scale)
    sheet.let("Resultant along x", "R_x", FORCE, found(total.real, "sum of F cos(angle)"))
    sheet.let("Resultant along y", "R_y", FORCE, found(total.imag, "sum of F sin(angle)"))
    moment = cleaned(sum(load.moment_about(0) for load in loads), scale * frame.size)
    sheet.resultant_moment = found(moment, "sum of x F_y - y F_x, and of the torques")


def unknowns_of(index: int, support: Support, size: float) -> list[Unknown]:
    if isinstance(support, PinSupport):
        return [Unknown(index, Action(direction, support.at)) for direction in (1, 1j)]
    if not isinstance(support, LineSupport):
        return [Unknown(index, Action(couple=size))]
    normal = rect(1, support.angle)
    slip_side = sin((support.slip_angle or 0) - support.angle)
    friction = -1j * normal * copysign(support.friction_coefficient, slip_side)
    return [Unknown(index, Action(normal, support.at), Action(friction, support.at))]


def solve_unknowns(
    frame: Frame, unknowns: Sequence[Unknown], loads: Curve, scale: float
) -> list[float]:
    matrix = frame.terms([each.action for each in unknowns])
    values = balance(matrix, loads)
    if values is None:
        detail = (
            "The supports do not act independently, as when three lines are parallel or meet in "
            "a point, so statics cannot share the load between them. Move, turn or remove one."
        )
        raise refusal("supports", "indeterminate", detail)
    friction = frame.terms([each.friction for each in unknowns])
    if friction.any():
        matrix, values = add_friction(matrix, friction, loads, values, scale)
    if np.linalg.norm(matrix @ values + loads) > _OUT_OF_BALANCE * scale:
        detail = (
            "These supports cannot hold these loads: the body would move. Add a support, up to "
            "three unknowns in all, or check the loads' directions."
        )
        raise refusal("supports", "no_equilibrium", detail)
    return [cleaned(value, scale) for value in values]


def balance(matrix: Curve, loads: Curve) -> Curve | None:
    """The values that come nearest to holding the loads, or None if many do so equally."""
    values, _, rank, _ = np.linalg.lstsq(matrix, -loads, rcond=TOLERANCE)
    return np.asarray(values, dtype=np.float64) if rank == matrix.shape[1] else None


def add_friction(
    smooth: Curve, friction: Curve, loads: Curve, values: Curve, scale: float
) -> tuple[Curve, Curve]:
    """Friction goes with the size of a normal force, so each one's sign is tried until all hold."""

    def signs_of(solution: Curve) -> Curve:
        return np.sign([cleaned(value, scale) for value in solution]) * friction.any(axis=0)

    signs = signs_of(values)
    for _ in range(_MAX_ROUNDS):
        matrix = smooth + friction * signs
        solution = balance(matrix, loads)
        if solution is None:
            break
        tried, signs = signs, signs_of(solution)
        if np.array_equal(tried, signs):
            return matrix, solution
    detail = (
        "The body jams: no reactions let it slip as stated. Lower a friction_coefficient, move "
        "the guides apart, or bring the driving force more into line with the motion."
    )
    raise refusal("supports", "self_locking", detail)


def reaction_of(
    sheet: EquilibriumResults,
    name: str,
    support: Support,
    solved: Sequence[tuple[Unknown, float]],
    scale: float,
) -> SupportReaction:
    force = sum(each.action.force * size + each.friction.force * abs(size) for each, size in solved)
    unknown, value = solved[0]
    how = "from the sums of forces and moments, which are zero"
    reaction = SupportReaction(name=name)
    if isinstance(support, PinSupport):
        reaction.force = cleaned_vector(force, scale)
        sheet.let(f"Force of {name} along x", f"X_{name}", FORCE, found(force.real, how))
        sheet.let(f"Force of {name} along y", f"Y_{name}", FORCE, found(force.imag, how))
    elif isinstance(support, LineSupport):
        reaction.force = cleaned_vector(force, scale)
        normal = sheet.let(f"Normal force of {name}", f"N_{name}", FORCE, found(value, how))
        reaction.normal_force, reaction.friction_force = normal, 0.0
        if support.friction_coefficient:
            friction = support.friction_coefficient * abs(normal)
            reaction.friction_force = sheet.let(f"Friction of {name}", f"F_{name}", FORCE, friction)
    else:
        torque = found(unknown.action.couple * value, how)
        reaction.torque = sheet.let(f"Torque of {name}", f"T_{name}", TORQUE, torque)
    return reaction


def warn_of_lost_contact(
    given: EquilibriumRequest, sheet: EquilibriumResults, scale: float
) -> None:
    for index, (support, reaction) in enumerate(zip(given.supports, sheet.reactions, strict=True)):
        pull = -(reaction.normal_force or 0)
        if isinstance(support, LineSupport) and support.push_only and pull > TOLERANCE * scale:
            message = (
                f"{reaction.name} can only push, but would have to pull with {FORCE.show(pull)}. "
                "The body lifts off it."
            )
            sheet.warn("contact_lost", f"supports.{index}", message)


def find_concurrency(given: EquilibriumRequest, sheet: EquilibriumResults, scale: float) -> None:
    """Three forces in equilibrium meet in a point: where the line's crosses the loads'."""
    if sorted(support.kind for support in given.supports) != ["line", "pin"]:
        return
    for support, reaction in zip(given.supports, sheet.reactions, strict=True):
        if isinstance(support, LineSupport) and reaction.force:
            turning = cross(reaction.force, sheet.resultant)
            if abs(turning) > TOLERANCE * scale**2:
                moment = sheet.resultant_moment - cross(support.at, sheet.resultant)
                sheet.concurrency_point = support.at + reaction.force * moment / turning
