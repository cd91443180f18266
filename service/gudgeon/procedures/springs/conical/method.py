"""How a conical spring is sized to stay linear up to its load, and how it stiffens beyond."""

import numpy as np

from gudgeon.calculation.maths import Real, cbrt, exceeds, largest, smallest, sqrt
from gudgeon.procedures.springs import movement
from gudgeon.procedures.springs.conical.request import ConicalSpringRequest as Request
from gudgeon.procedures.springs.conical.results import ConicalSpringChecks as Check
from gudgeon.procedures.springs.conical.results import ConicalSpringCurves
from gudgeon.procedures.springs.conical.results import ConicalSpringResults as Results
from gudgeon.procedures.springs.helical import buckling, wire
from gudgeon.procedures.springs.helical.coil import Coil
from gudgeon.procedures.springs.helical.coil_size import LEAST_SIZED_INDEX
from gudgeon.procedures.springs.helical.wire import Strengths
from gudgeon.quantities.kinds import LENGTH, STIFFNESS, STRESS


def solve(given: Request, sheet: Results) -> None:
    wire.refuse_impossible_moduli(given)
    strengths = size_wire(given, sheet)
    target_rate = given.rate
    if given.deflection:
        target_rate = sheet.let(
            "Rate asked for", "k_t", STIFFNESS, given.max_load / given.deflection
        )
    size_coils(given, sheet, target_rate)
    find_solid_length(given, sheet)
    gap = size_length(given, sheet)
    check_closing(given, sheet, gap)
    check_stress(given, sheet, gap, strengths)
    plot_load_curve(given, sheet, gap)
    mean_diameter = (given.small_diameter + given.large_diameter) / 2
    check_buckling(given, sheet, mean_diameter)
    wire.find_mass(given, sheet, mean_diameter, sheet.total_coils)

    wire.warn_of_wire(given, sheet)
    wire.warn_of_coils(sheet, "active_coils", target_rate)
    warn_of_closed_coils(given, sheet)


def coil_of(wire_diameter: float, mean_diameter: float) -> Coil:
    return Coil(wire_diameter, mean_diameter, mean_diameter / wire_diameter)


def size_wire(given: Request, sheet: Results) -> Strengths:
    """Until it closes, the largest coil is the most stressed."""

    def utilisation(diameter: float) -> float:
        coil = coil_of(diameter, given.large_diameter)
        allowable = wire.strengths_at(given, diameter, given.stated_or).allowable
        return coil.shear_stress(given.max_load, given.stress_factor_method) / allowable

    thickest = given.large_diameter / LEAST_SIZED_INDEX
    wire.size_wire(given, sheet, utilisation, thickest=thickest, diameter_field="large_diameter")
    wire.refuse_tight_coil(sheet.wire_diameter, given.small_diameter, "small_diameter")
    return wire.find_strengths(given, sheet)


def size_coils(given: Request, sheet: Results, target_rate: float | None) -> None:
    small, large = given.small_diameter, given.large_diameter
    taper = 2 * (small + large) * (small**2 + large**2)
    one_coil = given.shear_modulus * sheet.wire_diameter**4 / taper
    one_coil = sheet.let("Rate of an average coil", "k_1", STIFFNESS, one_coil)
    coils = wire.size_coils(given, sheet, "active_coils", target_rate and one_coil / target_rate)
    sheet.rate = one_coil / coils
    sheet.total_coils = coils + 2


def find_solid_length(given: Request, sheet: Results) -> None:
    diameter, coils = sheet.wire_diameter, sheet.active_coils
    step = (given.large_diameter - given.small_diameter) / (2 * coils)
    step = sheet.let("Radial step between coils", "r", LENGTH, step)
    sheet.telescopes = not exceeds(diameter, step)
    stacked = 0 if sheet.telescopes else coils * sqrt(diameter**2 - step**2)
    sheet.solid_length = stacked + 2 * diameter


def size_length(given: Request, sheet: Results) -> float:
    """Leaves the largest coil open at the load, and gives the gap that each coil can close by."""
    diameter, coils = sheet.wire_diameter, sheet.active_coils
    softest = coil_of(diameter, given.large_diameter).rate(given.shear_modulus)
    softest = sheet.let("Rate of the largest coil", "k_2", STIFFNESS, softest)
    room = coils * (1 + given.clash_allowance) * given.max_load / softest
    length = wire.size_free_length(sheet, sheet.solid_length, sheet.solid_length + room)
    sheet.pitch = (length - 2 * diameter) / coils
    gap = sheet.let("Gap between coils", "a", LENGTH, (length - sheet.solid_length) / coils)
    sheet.first_contact_load = gap * softest
    return gap


def check_closing(given: Request, sheet: Results, gap: float) -> None:
    smallest_coil = coil_of(sheet.wire_diameter, given.small_diameter)
    sheet.solid_load = gap * smallest_coil.rate(given.shear_modulus)
    sheet.solid_stress = smallest_coil.shear_stress(sheet.solid_load, given.stress_factor_method)
    sheet.check(Check.coil_clearance, given.max_load, sheet.solid_load)
    if exceeds(sheet.solid_stress, sheet.shear_yield_strength):
        sheet.warn(
            "overstressed_if_closed",
            "small_diameter",
            f"Closed solid, the smallest coil would carry {STRESS.show(sheet.solid_stress)}, over "
            f"its yield strength of {STRESS.show(sheet.shear_yield_strength)}. Fit a stop.",
        )


def check_stress(given: Request, sheet: Results, gap: float, strengths: Strengths) -> None:
    load = smallest(given.max_load, sheet.solid_load)
    open_diameter = largest_open_coil(given, sheet, largest(load, sheet.first_contact_load))
    open_diameter = sheet.let("Largest coil still open", "D_c", LENGTH, open_diameter)
    sheet.max_deflection = deflection_under(given, sheet, gap, load, open_diameter)
    coil = coil_of(sheet.wire_diameter, open_diameter)
    sheet.max_shear_stress = coil.shear_stress(load, given.stress_factor_method)
    sheet.check(Check.shear_stress, sheet.max_shear_stress, strengths.allowable)


def check_buckling(given: Request, sheet: Results, mean_diameter: float) -> None:
    """As a cylindrical spring of the mean diameter."""
    if given.end_condition != "guided":
        length = sheet.free_length
        sheet.buckling_deflection = buckling.buckling_deflection(
            given, sheet, given.end_condition, length, length / mean_diameter
        )
        sheet.check(Check.buckling, sheet.max_deflection, sheet.buckling_deflection or length)


def warn_of_closed_coils(given: Request, sheet: Results) -> None:
    """A spring that is pinned short stiffens before its load, whatever its first rate is."""
    wanted = given.deflection or (given.rate and given.max_load / given.rate)
    has_closed_coils = exceeds(given.max_load, sheet.first_contact_load)
    if wanted and has_closed_coils and movement.misses(sheet.max_deflection, wanted):
        sheet.warn(
            "deflection_differs",
            "adopt.free_length",
            f"Coils close before max_load, and the spring deflects by "
            f"{LENGTH.show(sheet.max_deflection)}, over {movement.TOLERANCE:.0%} from the "
            f"{LENGTH.show(wanted)} asked for. Adopt a larger free_length.",
        )


def plot_load_curve(given: Request, sheet: Results, gap: float) -> None:
    loads = np.linspace(0, float(sheet.solid_load), given.curve_points)
    open_diameters = largest_open_coil(given, sheet, np.maximum(loads, sheet.first_contact_load))
    deflections = deflection_under(given, sheet, gap, loads, open_diameters)
    sheet.curves = ConicalSpringCurves(load=loads, deflection=deflections)


def largest_open_coil(given: Request, sheet: Results, load: Real) -> Real:
    """For a load from first contact to solid. A coil's rate goes as 1/D³."""
    return given.large_diameter * cbrt(sheet.first_contact_load / load)


def deflection_under(
    given: Request, sheet: Results, gap: float, load: Real, open_diameter: Real
) -> Real:
    """The open coils twist, and each closed one has given its gap."""
    small, large = given.small_diameter, given.large_diameter
    rigidity = given.shear_modulus * sheet.wire_diameter**4
    twisted = 2 * load * (open_diameter**4 - small**4) / rigidity
    return sheet.active_coils / (large - small) * (twisted + gap * (large - open_diameter))
