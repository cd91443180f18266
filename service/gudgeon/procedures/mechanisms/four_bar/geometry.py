"""The triangles of a four-bar, which give its position and its character in closed form."""

import numpy as np

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import TOLERANCE, acos, found, pi, sin, sqrt
from gudgeon.mechanics.linkage.arrays import Reals, directions
from gudgeon.procedures.mechanisms.four_bar.request import FourBarRequest
from gudgeon.procedures.mechanisms.four_bar.results import FourBarResults, GrashofClass
from gudgeon.quantities.kinds import ANGLE, LENGTH

_BY_SHORTEST_LINK: dict[str, GrashofClass] = {
    "ground": "double_crank",
    "crank": "crank_rocker",
    "coupler": "double_rocker",
    "rocker": "rocker_crank",
}
_FLAT = 1 - 1e-14
# Of the longest link. It takes a hundred times less to count as a toggle.
_CLEAR_OF_TOGGLE = 0.01


def angle_opposite(side: float, first: float, second: float) -> float:
    """In a triangle, by the cosine rule. If the sides cannot meet, it lies flat."""
    cosine = (first**2 + second**2 - side**2) / (2 * first * second)
    if abs(cosine) > _FLAT:
        return found(0.0 if cosine > 0 else pi, "the links come into line")
    return acos(cosine)


def find_transmission_angles(given: FourBarRequest, sheet: FourBarResults) -> None:
    ground, crank, coupler, rocker = given.lengths.values()
    half_turn = (given.crank_angle - given.ground_angle) / 2
    diagonal = sheet.let(
        "Diagonal from B to D",
        "z",
        LENGTH,
        sqrt((ground - crank) ** 2 + 4 * ground * crank * sin(half_turn) ** 2),
    )
    _require_reach(given, diagonal)
    sheet.transmission_angle = angle_opposite(diagonal, coupler, rocker)
    sheet.min_transmission_angle = angle_opposite(ground - crank, coupler, rocker)
    sheet.max_transmission_angle = angle_opposite(ground + crank, coupler, rocker)


def _require_reach(given: FourBarRequest, diagonal: float) -> None:
    stretched = given.coupler_length + given.rocker_length
    folded = abs(given.coupler_length - given.rocker_length)
    margin = min(stretched - diagonal, diagonal - folded) / max(given.lengths.values())
    if margin > TOLERANCE:
        return
    code, cause = "no_assembly", "cannot meet"
    if margin >= -TOLERANCE:
        code, cause = "toggle_position", "lie in line, so the forces have no bound"
    detail = (
        f"At {ANGLE.show(given.crank_angle)} the coupler and the rocker {cause}. B is "
        f"{LENGTH.show(diagonal)} from D; choose an angle at which that is between "
        f"{LENGTH.show(folded)} and {LENGTH.show(stretched)}."
    )
    raise refusal("crank_angle", code, detail)


def grashof_class(given: FourBarRequest) -> GrashofClass:
    lengths = given.lengths
    shortest, second, third, longest = sorted(lengths.values())
    excess = shortest + longest - second - third
    if abs(excess) <= TOLERANCE * longest:
        return "change_point"
    if excess > 0:
        return "triple_rocker"
    return _BY_SHORTEST_LINK[min(lengths, key=lengths.__getitem__)]


def find_swing(given: FourBarRequest, sheet: FourBarResults) -> None:
    """The rocker of a crank-rocker turns back where the crank and the coupler lie in line."""
    ground, crank, coupler, rocker = given.lengths.values()
    stretched = sheet.let("A to C, stretched", "l_1", LENGTH, coupler + crank)
    folded = sheet.let("A to C, folded", "l_2", LENGTH, coupler - crank)
    far, near = (angle_opposite(reach, rocker, ground) for reach in (stretched, folded))
    sheet.rocker_swing = far - near
    far, near = (angle_opposite(rocker, reach, ground) for reach in (stretched, folded))
    imbalance = sheet.let("Crank's turn beyond 180° in a swing", "delta", ANGLE, abs(far - near))
    sheet.time_ratio = (pi + imbalance) / (pi - imbalance)


def never_nears_a_toggle(given: FourBarRequest, sheet: FourBarResults) -> bool:
    """Whether the crank turns fully, with the coupler and the rocker always well out of line."""
    worst = min(sin(sheet.min_transmission_angle), sin(sheet.max_transmission_angle))
    leverage = worst * min(given.coupler_length, given.rocker_length)
    return leverage > _CLEAR_OF_TOGGLE * max(given.lengths.values())


def link_angles(given: FourBarRequest, crank_angles: Reals) -> Reals:
    """Of the ground's axes, crank, coupler and rocker. They run on unbroken as the crank turns."""
    ground, crank, coupler, rocker = map(float, given.lengths.values())
    ground_angle = float(given.ground_angle)
    turned = directions(crank_angles - ground_angle)
    # Measured from the longer of its two sides, the diagonal stays within a right angle of it.
    if ground >= crank:
        diagonal, datum = ground - crank * turned, np.asarray(ground_angle)
    else:
        diagonal, datum = crank - ground * turned.conj(), crank_angles + pi
    bearing = datum + np.arctan2(diagonal.imag, diagonal.real)
    # C, along the diagonal from B and square to it.
    length = np.abs(diagonal)
    along = (length + (coupler**2 - rocker**2) / length) / 2
    side = 1 if given.branch == "open" else -1
    across = side * np.sqrt((coupler - along) * (coupler + along))
    angles = np.zeros((4, len(crank_angles)))
    angles[1] = crank_angles
    angles[2] = bearing + np.arctan2(across, along)
    angles[3] = bearing + np.arctan2(across, along - length)
    return angles
