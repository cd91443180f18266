"""How discs are stacked for a load and a deflection, and what each then carries."""

import numpy as np

from gudgeon.calculation.maths import exceeds, found, lies_outside, log, pi, smallest
from gudgeon.calculation.rounding import whole
from gudgeon.mechanics.roots import least_passing
from gudgeon.procedures.springs import movement
from gudgeon.procedures.springs.disc.request import DiscSpringRequest as Request
from gudgeon.procedures.springs.disc.results import DiscSpringChecks as Check
from gudgeon.procedures.springs.disc.results import DiscSpringCurves
from gudgeon.procedures.springs.disc.results import DiscSpringResults as Results
from gudgeon.procedures.springs.disc.shell import Disc, describe_disc
from gudgeon.quantities.kinds import LENGTH, RATIO, STRESS

_MAX_NESTED = 4
_TALLEST_IN_DIAMETERS = 3


def solve(given: Request, sheet: Results) -> None:
    disc = describe_disc(given, sheet)
    usable = find_usable_deflection(given, sheet, disc)
    deflection = size_stack(given, sheet, size_packet(given, sheet, disc, usable))
    sheet.check(Check.deflection, deflection, given.max_deflection_ratio * given.cone_height)
    sheet.disc_deflection = smallest(deflection, disc.height)
    check_stress(given, sheet, disc)
    find_loads(sheet, disc)
    find_lengths(given, sheet, disc)
    plot_load_curve(given, sheet, disc)
    warn_of_disc(given, sheet, disc)
    warn_of_friction(given, sheet)
    warn_of_pinned_stack(given, sheet)


def find_usable_deflection(given: Request, sheet: Results, disc: Disc) -> float:
    by_stress = pi * given.allowable_stress * disc.thickness / (3 * disc.stress_scale)
    usable = smallest(given.max_deflection_ratio * given.cone_height, by_stress)
    return sheet.let("Usable deflection", "s_u", LENGTH, usable)


def size_packet(given: Request, sheet: Results, disc: Disc, usable: float) -> float:
    """Nest discs for the load, and give their deflection: the usable one if there is no load."""
    if not given.max_load:
        sheet.choose("parallel_count", found(1, "one, as no load is given"), whole)
        return usable
    peak = sheet.let("Deflection at the greatest load", "s_p", LENGTH, disc.peak_deflection)
    rated = sheet.let("Deflection to size for", "s_r", LENGTH, smallest(usable, peak))
    nested = sheet.choose("parallel_count", given.max_load / disc.load(rated), whole)
    if sheet.check(Check.load_capacity, given.max_load, nested * disc.load(peak)):
        root = _deflection_under(disc, given.max_load / nested, peak)
        deflection = found(root, "where a packet's load curve reaches the load", given.max_load)
    else:
        deflection = disc.height
    return sheet.let("Deflection under the load", "s_F", LENGTH, deflection)


def _deflection_under(disc: Disc, load: float, peak: float) -> float:
    # A disc only softens on its way to the peak, so its first rate gives a lower bound.
    least = min(load / disc.rate(0), peak)
    root = least_passing(lambda deflection: load / disc.load(deflection), least, peak)
    return root or float(peak)


def size_stack(given: Request, sheet: Results, deflection: float) -> float:
    """Stack packets that each give `deflection`, and give what a disc is then asked for."""
    if not given.deflection:
        sheet.choose("series_count", found(1, "one, as no deflection is given"), whole)
        return deflection
    packets = sheet.choose("series_count", given.deflection / deflection, whole)
    return deflection if given.max_load else given.deflection / packets


def check_stress(given: Request, sheet: Results, disc: Disc) -> None:
    ratio, deflection = disc.diameter_ratio, sheet.disc_deflection
    hoop = 6 * ((ratio - 1) / log(ratio) - 1) / (pi * log(ratio))
    hoop = sheet.let("Constant for hoop stress", "K_2", RATIO, hoop)
    bending = 3 * (ratio - 1) / (pi * log(ratio))
    bending = sheet.let("Constant for bending stress", "K_3", RATIO, bending)
    base = sheet.let("Base stress", "B", STRESS, disc.stress_scale * deflection / disc.thickness)
    rise = sheet.let("Mean rise of the cone", "u", RATIO, disc.mean_rise(deflection))

    sheet.stress_om = -3 * base / pi
    sheet.stress_i = -base * (hoop * rise + bending)
    sheet.stress_ii = -base * (hoop * rise - bending)
    sheet.stress_iii = -base / ratio * ((hoop - 2 * bending) * rise - bending)
    sheet.stress_iv = -base / ratio * ((hoop - 2 * bending) * rise + bending)
    sheet.check(Check.static_stress, abs(sheet.stress_om), given.allowable_stress)


def find_loads(sheet: Results, disc: Disc) -> None:
    nested, packets, deflection = sheet.parallel_count, sheet.series_count, sheet.disc_deflection
    sheet.disc_load = disc.load(deflection)
    sheet.stack_load = nested * sheet.disc_load
    sheet.flat_load = nested * disc.stiffness * disc.height
    sheet.rate = nested / packets * disc.rate(deflection)
    sheet.stored_energy = nested * packets * disc.energy(deflection)


def find_lengths(given: Request, sheet: Results, disc: Disc) -> None:
    nested, packets = sheet.parallel_count, sheet.series_count
    sheet.stack_deflection = packets * sheet.disc_deflection
    sheet.free_length = packets * (disc.height + nested * disc.thickness)
    sheet.loaded_length = sheet.free_length - sheet.stack_deflection
    face = pi * (given.outer_diameter**2 - given.inner_diameter**2) / 4
    sheet.mass = given.density * nested * packets * face * disc.thickness


def plot_load_curve(given: Request, sheet: Results, disc: Disc) -> None:
    deflections = np.linspace(0, float(disc.height), given.curve_points)
    sheet.curves = DiscSpringCurves(
        deflection=float(sheet.series_count) * deflections,
        load=float(sheet.parallel_count) * disc.load(deflections),
    )


def warn_of_disc(given: Request, sheet: Results, disc: Disc) -> None:
    if disc.snaps_through:
        sheet.warn(
            "snap_through",
            "cone_height",
            f"The load on a disc falls once it has deflected by {LENGTH.show(disc.peak_deflection)}"
            ", so it can snap flat, and discs in series deflect unevenly.",
        )
    ratio, slenderness = disc.diameter_ratio, given.outer_diameter / given.thickness
    is_odd_ring = lies_outside(ratio, 1.75, 2.5)
    if is_odd_ring or lies_outside(slenderness, 15, 50):
        sheet.warn(
            "unusual_proportions",
            "inner_diameter" if is_odd_ring else "thickness",
            f"The outer diameter is {ratio:.3g} inner diameters and {slenderness:.3g} thicknesses. "
            "The method is meant for 1.75 to 2.5, and 15 to 50.",
        )


def warn_of_friction(given: Request, sheet: Results) -> None:
    is_tall = exceeds(sheet.free_length, _TALLEST_IN_DIAMETERS * given.outer_diameter)
    if is_tall or sheet.parallel_count > _MAX_NESTED:
        sheet.warn(
            "stack_friction",
            "outer_diameter",
            f"With over {_MAX_NESTED} discs in a packet, or a stack over {_TALLEST_IN_DIAMETERS} "
            "diameters tall, friction changes the load markedly. Choose a larger disc.",
        )


def warn_of_pinned_stack(given: Request, sheet: Results) -> None:
    pin = next(filter(sheet.pinned, ("series_count", "parallel_count")), None)
    if pin and given.deflection and movement.misses(sheet.stack_deflection, given.deflection):
        sheet.warn(
            "deflection_differs",
            f"adopt.{pin}",
            f"With the {pin} adopted, the stack deflects by {LENGTH.show(sheet.stack_deflection)}, "
            f"over {movement.TOLERANCE:.0%} from the {LENGTH.show(given.deflection)} asked for.",
        )
