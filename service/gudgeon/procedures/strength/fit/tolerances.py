"""Turns each way of writing a tolerance into its zone."""

import re
from typing import Literal, NamedTuple

from gudgeon.calculation import Refusal, refusal
from gudgeon.calculation.maths import found, rounded
from gudgeon.catalogue import iso286
from gudgeon.catalogue.iso286 import ToleranceClass, Zone
from gudgeon.procedures.strength.fit.request import (
    DeviationsTolerance,
    FitRequest,
    IsoTolerance,
    Tolerance,
)
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import LENGTH

Role = Literal["hole", "shaft"]
_ROLES: tuple[Role, Role] = ("hole", "shaft")


class Part(NamedTuple):
    role: Role
    zone: Zone
    tolerance_class: ToleranceClass | None = None


def settled(length: float) -> float:
    """To 1e-9 mm, so that limits which are written equal compare as equal."""
    return rounded(length, 12)


def parts_of(given: FitRequest) -> list[Part]:
    """The hole and then the shaft, or the one that was given. A refusal has the faults of both."""
    parts, faults = [], []
    for role, tolerance in _tolerances(given).items():
        try:
            parts.append(_part(role, tolerance, given.nominal_size))
        except Refusal as error:
            faults += error.faults
    if faults:
        raise Refusal(dict.fromkeys(faults))
    return parts


def _tolerances(given: FitRequest) -> dict[Role, Tolerance | str]:
    if given.designation is None:
        return {role: getattr(given, role) for role in _ROLES if given.gave(role)}
    first, stroke, second = given.designation.partition("/")
    if stroke:
        return {"hole": first, "shaft": second}
    # Without a stroke, the case of the letters shows where the hole's class ends.
    if both := re.fullmatch(r"\s*([A-Z]+[0-9]+)[\s-]*([a-z]+[0-9]+)\s*", first):
        return {"hole": both[1], "shaft": both[2]}
    return {"shaft" if first.islower() else "hole": first}


def _part(role: Role, tolerance: Tolerance | str, size: float) -> Part:
    if isinstance(tolerance, str):
        return iso_part(role, tolerance, size, "designation")
    if isinstance(tolerance, IsoTolerance):
        return iso_part(role, tolerance.tolerance_class, size, f"{role}.tolerance_class")
    if isinstance(tolerance, DeviationsTolerance):
        upper, lower = settled(tolerance.upper), settled(tolerance.lower)
    else:
        upper, lower = settled(tolerance.max - size), settled(tolerance.min - size)
    nearer = found(min(upper, lower, key=abs), "the deviation that is nearer to zero")
    is_symmetrical = upper != 0 and upper == -lower
    return _possible(Part(role, Zone(upper, lower, None if is_symmetrical else nearer)), size, role)


def iso_part(role: Role, text: str, size: float, at: str) -> Part:
    tolerance_class = iso286.parse_class(text)
    if tolerance_class is None or tolerance_class.is_hole != (role == "hole"):
        raise refusal(at, "invalid_class", _how_to_write(role, text))
    if not iso286.is_tabulated(size):
        detail = f"ISO 286 ends at {LENGTH.show(iso286.LARGEST_SIZE)}. Above it, give deviations."
        raise refusal("nominal_size", "out_of_range", detail)
    listed = iso286.zone_of(tolerance_class, size)
    if listed is None:
        raise refusal(at, "class_not_defined", _what_is_defined(tolerance_class, size))

    def looked_up(deviation: float) -> float:
        return found(settled(deviation), f"ISO 286, class {tolerance_class}", size)

    fundamental = None if listed.fundamental is None else looked_up(listed.fundamental)
    zone = Zone(looked_up(listed.upper), looked_up(listed.lower), fundamental)
    return _possible(Part(role, zone, tolerance_class), size, at.partition(".")[0])


def _possible(part: Part, size: float, at: str) -> Part:
    largest, smallest = (settled(size + deviation) for deviation in part.zone[:2])
    if part.zone.upper < part.zone.lower:
        detail = (
            f"The {part.role}'s upper limit is {LENGTH.show(smallest - largest)} under its lower "
            "one. Swap them, and mind their signs."
        )
        raise refusal(at, "impossible_limits", detail)
    if smallest <= 0:
        detail = f"The smallest {part.role} would be {LENGTH.show(smallest)}. It must be over 0."
        raise refusal(at, "impossible_limits", detail)
    return part


def _how_to_write(role: Role, text: str) -> str:
    letters = " ".join(iso286.LETTERS)
    return (
        f"{quote(text)} is not the class of a {role}. Write one of "
        f"{letters.upper() if role == 'hole' else letters}, and then a grade: 01, 0 or 1 to 18. "
        "Capitals are for a hole, which comes first in a fit: H7/g6."
    )


def _what_is_defined(wanted: ToleranceClass, size: float) -> str:
    grades = [
        grade for grade in iso286.GRADES if iso286.zone_of(wanted._replace(grade=grade), size)
    ]
    instead = f"only in grade {', '.join(grades)}" if grades else "in no grade: use another letter"
    return (
        f"ISO 286 has no {wanted} at {LENGTH.show(size)}. It has {wanted.letter} there {instead}."
    )
