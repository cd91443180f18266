"""How a compression spring is sized: wire, coils, length, and then whether it stands straight."""

from math import isclose
from typing import NamedTuple

from gudgeon.calculation.maths import (
    TOLERANCE,
    atan,
    cos,
    deg,
    exceeds,
    found,
    largest,
    pi,
    sin,
    smallest,
)
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest as Request
from gudgeon.procedures.springs.compression.request import Ends
from gudgeon.procedures.springs.compression.results import CompressionSpringChecks as Check
from gudgeon.procedures.springs.compression.results import CompressionSpringResults as Results
from gudgeon.procedures.springs.helical import buckling, cylindrical, wire
from gudgeon.procedures.springs.helical.coil import Coil
from gudgeon.procedures.springs.helical.wire import Strengths
from gudgeon.quantities.kinds import STIFFNESS


class EndForm(NamedTuple):
    """What the two ends add to the active coils."""

    coils: int
    wires_when_solid: int
    wires_when_free: int
    pitches_when_free: int


_END_FORMS: dict[Ends, EndForm] = {
    "squared_ground": EndForm(2, 0, 2, 0),
    "squared": EndForm(2, 1, 3, 0),
    "plain_ground": EndForm(1, 0, 0, 1),
    "plain": EndForm(0, 1, 1, 0),
}
_INDEXES = (6.0, 8.0, 10.0, 12.0)


def solve(given: Request, sheet: Results) -> None:
    wire.refuse_impossible_moduli(given)
    cylindrical.find_loads(given, sheet)
    target_rate = cylindrical.find_target_rate(given, sheet)
    strengths = size_spring(given, sheet, choose_index(given, sheet, target_rate), target_rate)

    cylindrical.check_stress(given, sheet, strengths)
    cylindrical.check_fatigue(given, sheet, strengths)
    find_working_lengths(sheet)
    check_closing(sheet)
    check_buckling(given, sheet)
    cylindrical.check_surge(given, sheet, sheet.active_coils)
    wire.find_mass(given, sheet, sheet.mean_diameter, sheet.total_coils)

    wire.warn_of_wire(given, sheet)
    wire.warn_of_coils(sheet, "active_coils", target_rate)
    cylindrical.warn_of_index(given, sheet)


def choose_index(given: Request, sheet: Results, target_rate: float | None) -> float | None:
    """The spring index, or None if a diameter of the coil is given instead."""
    if given.spring_index or given.mean_diameter or given.outer_diameter:
        return given.spring_index
    if index := index_of_pinned_spring(given, sheet, target_rate):
        how = "the index at which the adopted wire and coils give the rate asked for"
    else:
        index = first_stable_index(given, sheet, target_rate)
        how = "the first of 6, 8, 10 and 12 that does not buckle, or else 12"
    return sheet.given_or("spring_index", found(index, how))


def index_of_pinned_spring(given: Request, sheet: Results, rate: float | None) -> float | None:
    """The index that the pinned wire and coils were sized at, so that a design can be pinned."""
    diameter, coils = sheet.pinned("wire_diameter"), sheet.pinned("active_coils")
    if diameter and coils and rate:
        for index in _INDEXES:
            needed = Coil(diameter, index * diameter, index).rate(given.shear_modulus) / rate
            if isclose(wire.in_coil_steps(given)(needed, sheet.rounding), coils, rel_tol=TOLERANCE):
                return index
    return None


def first_stable_index(given: Request, sheet: Results, target_rate: float | None) -> float:
    for index in _INDEXES[:-1]:
        trial = sheet.trial()
        size_spring(given, trial, index, target_rate)
        if check_buckling(given, trial):
            return index
    return _INDEXES[-1]


def size_spring(
    given: Request, sheet: Results, index: float | None, target_rate: float | None
) -> Strengths:
    closing_load = (1 + given.clash_allowance) * sheet.max_load

    def when_solid(coil: Coil, strengths: Strengths) -> float:
        return coil.shear_stress(closing_load, given.stress_factor_method) / strengths.shear_yield

    strengths = cylindrical.size_body(given, sheet, index, when_solid)
    one_coil = cylindrical.find_coil_rate(given, sheet)
    coils = wire.size_coils(given, sheet, "active_coils", target_rate and one_coil / target_rate)
    close_coiled_rate = sheet.let("Close-coiled rate", "k_0", STIFFNESS, one_coil / coils)
    size_length(given, sheet, closing_load / close_coiled_rate)
    find_rate(given, sheet, close_coiled_rate)
    return strengths


def size_length(given: Request, sheet: Results, room: float) -> None:
    ends, diameter, coils = _END_FORMS[given.ends], sheet.wire_diameter, sheet.active_coils
    sheet.total_coils = coils + ends.coils
    sheet.solid_length = (sheet.total_coils + ends.wires_when_solid) * diameter
    length = wire.size_free_length(sheet, sheet.solid_length, room)
    pitched = length - ends.wires_when_free * diameter if ends.wires_when_free else length
    sheet.pitch = pitched / (coils + ends.pitches_when_free)


def find_rate(given: Request, sheet: Results, close_coiled_rate: float) -> None:
    """The wire of a steep helix bends as well as twists."""
    sheet.helix_angle = atan(sheet.pitch / (pi * sheet.mean_diameter))
    angle = sheet.helix_angle
    sheet.open_coiled = exceeds(angle, deg(10))
    if sheet.open_coiled:
        bending = 2 * given.shear_modulus / given.elastic_modulus * sin(angle) ** 2
        sheet.rate = close_coiled_rate * cos(angle) / (cos(angle) ** 2 + bending)
        sheet.bending_stress = 2 * sheet.coil.torsion(sheet.max_load) * sin(angle)
    else:
        sheet.rate = close_coiled_rate
    sheet.max_deflection = sheet.max_load / sheet.rate


def find_working_lengths(sheet: Results) -> None:
    free, solid = sheet.free_length, sheet.solid_length
    sheet.min_deflection = sheet.min_load / sheet.rate
    sheet.travel = sheet.max_deflection - sheet.min_deflection
    sheet.length_at_min_load = largest(free - sheet.min_deflection, solid)
    sheet.length_at_max_load = largest(free - sheet.max_deflection, solid)
    sheet.stored_energy = sheet.max_load**2 / (2 * sheet.rate)


def check_closing(sheet: Results) -> None:
    room = sheet.free_length - sheet.solid_length
    sheet.solid_load = sheet.rate * room
    sheet.solid_stress = sheet.stress_factor * sheet.coil.torsion(sheet.solid_load)
    sheet.check(Check.solid_stress, sheet.solid_stress, sheet.shear_yield_strength)
    sheet.check(Check.coil_clearance, sheet.max_deflection, room)


def check_buckling(given: Request, sheet: Results) -> bool:
    """Whether the spring stays straight."""
    length = sheet.free_length
    sheet.free_length_ratio = length / sheet.mean_diameter
    if given.end_condition == "guided":
        return True
    sheet.buckling_deflection = buckling.buckling_deflection(
        given, sheet, given.end_condition, length, sheet.free_length_ratio
    )
    reached = smallest(sheet.max_deflection, length - sheet.solid_length)
    limit = length if sheet.buckling_deflection is None else sheet.buckling_deflection
    return sheet.check(Check.buckling, reached, limit)
