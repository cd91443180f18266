"""How an extension spring is sized: wire for body and hooks, initial tension, coils, length."""

from functools import partial

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds, exp, found, largest, mpa, pi, smallest
from gudgeon.procedures.springs.extension.hooks import check_hooks, hook_utilisation
from gudgeon.procedures.springs.extension.request import ExtensionSpringRequest as Request
from gudgeon.procedures.springs.extension.results import ExtensionSpringResults as Results
from gudgeon.procedures.springs.helical import cylindrical, wire
from gudgeon.quantities.kinds import FORCE, STRESS


def solve(given: Request, sheet: Results) -> None:
    wire.refuse_impossible_moduli(given)
    cylindrical.find_loads(given, sheet)
    refuse_excess_tension(given, sheet)
    strengths = cylindrical.size_body(
        given, sheet, given.spring_index, partial(hook_utilisation, given, sheet)
    )
    cylindrical.check_stress(given, sheet, strengths)
    endurance = cylindrical.check_fatigue(given, sheet, strengths)
    if given.ends == "loops":
        check_hooks(given, sheet, strengths, endurance)

    find_initial_tension(given, sheet)
    target_rate = cylindrical.find_target_rate(given, sheet, sheet.initial_tension)
    size_body_coils(given, sheet, target_rate)
    find_free_length(given, sheet)
    find_working_lengths(sheet)
    cylindrical.check_surge(given, sheet, sheet.active_coils)
    loops = 2 if given.ends == "loops" else 0
    wire.find_mass(given, sheet, sheet.mean_diameter, sheet.body_coils + loops)

    wire.warn_of_wire(given, sheet)
    wire.warn_of_coils(sheet, "body_coils", target_rate)
    cylindrical.warn_of_index(given, sheet)
    warn_of_useless_peening(given, sheet)


def refuse_excess_tension(given: Request, sheet: Results) -> None:
    if given.initial_tension and not exceeds(sheet.max_load, given.initial_tension):
        detail = (
            "The coils would never part. initial_tension must be less than the greatest load, "
            f"{FORCE.show(sheet.max_load)}."
        )
        raise refusal("initial_tension", "conflicting_fields", detail)


def find_initial_tension(given: Request, sheet: Results) -> None:
    index = sheet.spring_index
    preferred = mpa(231) * exp(-0.105 * index)
    preferred = sheet.let("Initial stress that winds well", "tau_p", STRESS, preferred)
    if given.coil_gap:
        usual = found(0.0, "none: the coils do not touch")
    else:
        winds_well = preferred * pi * sheet.wire_diameter**3 / (8 * sheet.mean_diameter)
        usual = smallest(winds_well, sheet.max_load / 2, sheet.min_load or None)
    sheet.initial_tension = sheet.given_or("initial_tension", usual)
    sheet.initial_stress = sheet.coil.torsion(sheet.initial_tension)

    most = preferred + mpa(6.9) * (4 - (index - 3) / 6.5)
    if sheet.initial_tension and exceeds(sheet.initial_stress, most):
        sheet.warn(
            "initial_tension_too_high",
            "initial_tension",
            f"The initial stress is {STRESS.show(sheet.initial_stress)}. At this index, over "
            f"{STRESS.show(max(most, 0))} is hard to wind in.",
        )


def size_body_coils(given: Request, sheet: Results, target_rate: float | None) -> None:
    """The two loops bend as far as G/E of a coil twists."""
    in_loops = given.shear_modulus / given.elastic_modulus if given.ends == "loops" else 0
    one_coil = cylindrical.find_coil_rate(given, sheet)
    needed = target_rate and one_coil / target_rate - in_loops
    sheet.active_coils = wire.size_coils(given, sheet, "body_coils", needed) + in_loops
    sheet.rate = one_coil / sheet.active_coils


def find_free_length(given: Request, sheet: Results) -> None:
    diameter, coils = sheet.wire_diameter, sheet.body_coils
    sheet.pitch = diameter + given.coil_gap
    sheet.body_length = coils * sheet.pitch + diameter
    sheet.free_length = sheet.body_length + (
        2 * sheet.inner_diameter if given.ends == "loops" else 0
    )


def find_working_lengths(sheet: Results) -> None:
    tension = sheet.initial_tension
    sheet.min_deflection = (largest(sheet.min_load, tension) - tension) / sheet.rate
    sheet.max_deflection = (sheet.max_load - tension) / sheet.rate
    sheet.travel = sheet.max_deflection - sheet.min_deflection
    sheet.length_at_min_load = sheet.free_length + sheet.min_deflection
    sheet.length_at_max_load = sheet.free_length + sheet.max_deflection
    sheet.stored_energy = (sheet.max_load + tension) / 2 * sheet.max_deflection


def warn_of_useless_peening(given: Request, sheet: Results) -> None:
    if given.shot_peened and not given.is_peened and given.service == "fatigue":
        sheet.warn(
            "peening_not_credited",
            "shot_peened",
            "Shot cannot reach between coils that touch, so shot_peened does not raise the "
            "endurance strength of a spring with no coil_gap.",
        )
