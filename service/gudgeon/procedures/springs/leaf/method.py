"""How a leaf spring is sized. Each half is a cantilever from the clamp."""

from typing import NamedTuple

from gudgeon.calculation.maths import GRAVITY, cbrt, exceeds, largest, lies_outside, mm, pi, sqrt
from gudgeon.procedures.springs.leaf.request import USUAL_WIDTH_RATIO
from gudgeon.procedures.springs.leaf.request import LeafSpringRequest as Request
from gudgeon.procedures.springs.leaf.results import LeafSpringChecks as Check
from gudgeon.procedures.springs.leaf.results import LeafSpringResults as Results
from gudgeon.procedures.springs.strip import size_section
from gudgeon.quantities.kinds import (
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
)

_USUAL_PROPORTIONS = (4, 20)


class Half(NamedTuple):
    """Half of the spring. `stiffness` counts 3 for a full-length leaf, 2 for a graduated one."""

    load: float
    length: float
    leaves: float
    stiffness: float
    stress_factor: float


def solve(given: Request, sheet: Results) -> None:
    half = find_half(given, sheet)
    size_leaves(given, sheet, half)
    check_stress(given, sheet, half)
    find_deflection(given, sheet, half)
    if given.is_nipped:
        find_nip(given, sheet, half)
    size_eyes(given, sheet, half)
    find_lengths(given, sheet, half)
    find_camber(given, sheet)


def find_half(given: Request, sheet: Results) -> Half:
    graduated, full = given.graduated_leaves, given.extra_full_length_leaves
    load = sheet.let("Load at an eye", "W", FORCE, given.max_load / 2)
    length = sheet.let("Length of a half", "L", LENGTH, (given.span - given.clamp_length) / 2)
    leaves = sheet.let("Leaves", "n", RATIO, graduated + full)
    # A master leaf with no shorter leaves under it is a plain bar, like the full-length ones.
    is_plain = graduated == 1
    stiffness = 3 * leaves if is_plain else 3 * full + 2 * graduated
    stiffness = sheet.let("Leaves, weighted by stiffness", "N", RATIO, stiffness)
    # Unless a nip relieves them, the stiffer full-length leaves take more than an even share.
    factor = 6 / leaves if given.nipped or is_plain or not full else 18 / stiffness
    return Half(load, length, leaves, stiffness, sheet.let("Stress factor", "q", RATIO, factor))


def size_leaves(given: Request, sheet: Results, half: Half) -> None:
    stress, factor = given.allowable_bending_stress, half.stress_factor
    needed = factor * half.load * half.length / stress
    needed = sheet.let("Width × thickness² needed", "B", SECTION_MODULUS, needed)
    stiff = None
    if given.deflection:
        resistance = given.elastic_modulus * half.stiffness * given.deflection
        stiff = 12 * half.load * half.length**3 / resistance
        stiff = sheet.let("Width × thickness³ needed", "C", SECOND_MOMENT, stiff)
    thickness = stiff / needed if stiff else cbrt(needed / (given.width_ratio or USUAL_WIDTH_RATIO))
    size_section(sheet, "leaf", needed, thickness, given.width_ratio, stiff)

    low, high = _USUAL_PROPORTIONS
    proportion = sheet.leaf_width / sheet.leaf_thickness
    if lies_outside(proportion, low, high):
        sheet.warn(
            "unusual_proportions",
            "deflection" if given.deflection else "width_ratio",
            f"A leaf is {proportion:.3g} times as wide as it is thick; {low} to {high} is usual.",
        )


def check_stress(given: Request, sheet: Results, half: Half) -> None:
    moment, section = half.load * half.length, sheet.leaf_width * sheet.leaf_thickness**2
    greatest = sheet.let("Greatest stress", "sigma", STRESS, half.stress_factor * moment / section)
    if given.extra_full_length_leaves:
        sheet.full_length_leaf_stress = greatest
    is_even = given.is_nipped or given.graduated_leaves == 1
    sheet.graduated_leaf_stress = greatest if is_even else 12 * moment / (section * half.stiffness)
    sheet.check(Check.bending_stress, greatest, given.allowable_bending_stress)


def find_deflection(given: Request, sheet: Results, half: Half) -> None:
    rigidity = given.elastic_modulus * sheet.leaf_width * sheet.leaf_thickness**3
    sheet.max_deflection = 12 * half.load * half.length**3 / (rigidity * half.stiffness)
    deflection = sheet.max_deflection
    if given.deflection:
        sheet.check(Check.deflection, deflection, given.deflection)
    sheet.rate = given.max_load / deflection
    sheet.stored_energy = given.max_load * deflection / 2
    sheet.bounce_frequency = sqrt(GRAVITY / deflection) / (2 * pi)
    if exceeds(deflection, 0.3 * half.length):
        sheet.warn(
            "large_deflection",
            "deflection",
            f"The spring deflects by {LENGTH.show(deflection)}, over 0.3 of the length of a half. "
            "Small-deflection theory is only a rough guide there.",
        )


def find_nip(given: Request, sheet: Results, half: Half) -> None:
    graduated, full = given.graduated_leaves, given.extra_full_length_leaves
    sheet.nip = sheet.max_deflection * half.stiffness / (6 * half.leaves)
    sheet.nip_load = 2 * graduated * full * half.load / (half.leaves * half.stiffness)


def size_eyes(given: Request, sheet: Results, half: Half) -> None:
    """The pin spans the leaf and 2 mm of clearance on each side."""
    load, width = half.load, sheet.leaf_width
    pressure, stress = given.allowable_bearing_pressure, given.allowable_pin_bending_stress
    moment = sheet.let("Bending moment in a pin", "M_p", MOMENT, load * (width + mm(4)) / 4)
    diameter = sheet.choose(
        "eye_inner_diameter", largest(load / (width * pressure), cbrt(32 * moment / (pi * stress)))
    )
    sheet.check(Check.eye_bearing, load / (width * diameter), pressure)
    sheet.check(Check.pin_bending, 32 * moment / (pi * diameter**3), stress)


def find_lengths(given: Request, sheet: Results, half: Half) -> None:
    graduated, full = given.graduated_leaves, given.extra_full_length_leaves
    clamp, thickness = given.clamp_length, sheet.leaf_thickness
    stepped = [clamp + 2 * half.length * (leaf + 1) / graduated for leaf in range(graduated)]
    sheet.leaf_lengths = stepped + [given.span for _ in range(full)]
    sheet.master_leaf_length = given.span + 2 * pi * (sheet.eye_inner_diameter + thickness)
    sheet.stack_height = half.leaves * thickness

    below_master = (graduated - 1) * (clamp + half.length) + full * given.span
    strip = sheet.let("Strip in all leaves", "l_s", LENGTH, sheet.master_leaf_length + below_master)
    sheet.mass = given.density * sheet.leaf_width * thickness * strip


def find_camber(given: Request, sheet: Results) -> None:
    sheet.free_camber = sheet.max_deflection + given.loaded_camber
    sheet.camber_radius = given.span**2 / (8 * sheet.free_camber) + sheet.free_camber / 2
