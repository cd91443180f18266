"""A crank web: a rectangle bent about both axes, compressed and twisted."""

from gudgeon.calculation.maths import found, largest, smallest, sqrt
from gudgeon.mechanics.roots import least_size
from gudgeon.procedures.engine.parts.crankshaft.request import CrankshaftInputs
from gudgeon.procedures.engine.parts.crankshaft.results import CrankshaftChecks as Check
from gudgeon.procedures.engine.parts.crankshaft.results import CrankshaftResults

# Over the crankpin's diameter. The fatigue rule's formulas begin at 0.2.
_THINNEST_WEB = 0.25


def size_web_width(
    given: CrankshaftInputs,
    sheet: CrankshaftResults,
    *,
    dead_centre_force: float,
    radial_force: float,
    at_least: float,
) -> None:
    """Size a web whose thickness, moments and torque are on the sheet. The forces compress it."""
    allowable, trial = given.allowable_web_stress, sheet.trial()

    def utilisation(width: float) -> float:
        at_dead_centre = stress_at_dead_centre(trial, width, dead_centre_force)
        return max(at_dead_centre, stress_at_max_torque(trial, width, radial_force)) / allowable

    sheet.web_width_strength = found(
        least_size(utilisation, guess=at_least),
        "the least width that keeps the stress within the allowable in both positions",
        allowable,
    )
    width = sheet.choose("web_width", largest(sheet.web_width_strength, at_least))
    at_dead_centre = stress_at_dead_centre(sheet, width, dead_centre_force)
    sheet.check(Check.web_dead_centre, at_dead_centre, allowable)
    sheet.check(Check.web_max_torque, stress_at_max_torque(sheet, width, radial_force), allowable)


def check_web_thickness(sheet: CrankshaftResults, usual: float) -> None:
    """A thin web dishes around its crankpin, so that more width does not make up for it."""
    least = smallest(_THINNEST_WEB * sheet.crankpin_diameter, usual)
    sheet.check(Check.web_stiffness, sheet.web_thickness, least)


def size_fillets(sheet: CrankshaftResults, bearing_length: float) -> None:
    usual, lengths = (
        0.05 * sheet.crankpin_diameter,
        (sheet.crankpin_length, bearing_length),
    )
    shares = [
        2 * sheet.choose(f"{name}_fillet_radius", smallest(usual, length / 8)) / length
        for name, length in zip(("crankpin", "journal"), lengths, strict=True)
    ]
    sheet.check(Check.fillet_fit, largest(*shares), 0.5)


def stress_at_dead_centre(sheet: CrankshaftResults, width: float, force: float) -> float:
    thickness = sheet.web_thickness
    sheet.web_dead_centre_bending_stress = 6 * sheet.web_dead_centre_moment / (width * thickness**2)
    sheet.web_dead_centre_direct_stress = force / (width * thickness)
    return sheet.web_dead_centre_bending_stress + sheet.web_dead_centre_direct_stress


def stress_at_max_torque(sheet: CrankshaftResults, width: float, force: float) -> float:
    """The principal stress, as if the greatest normal and shear stresses met at one point."""
    thickness = sheet.web_thickness
    sheet.web_radial_stress = 6 * sheet.web_radial_moment / (width * thickness**2)
    sheet.web_tangential_stress = 6 * sheet.web_tangential_moment / (thickness * width**2)
    sheet.web_direct_stress = force / (width * thickness)
    sheet.web_normal_stress = (
        sheet.web_radial_stress + sheet.web_tangential_stress + sheet.web_direct_stress
    )
    long_side, short_side = largest(width, thickness), smallest(width, thickness)
    sheet.web_shear_stress = 4.5 * sheet.web_torque / (long_side * short_side**2)
    normal, shear = sheet.web_normal_stress, sheet.web_shear_stress
    return normal / 2 + sqrt(normal**2 / 4 + shear**2)
