"""How a pair is laid out, sized and rated."""

from gudgeon.calculation.maths import cos, exceeds, sin, smallest, sqrt, tan
from gudgeon.procedures.gears.pair import rating
from gudgeon.procedures.gears.pair.geometry import check_mesh, find_mesh
from gudgeon.procedures.gears.pair.load_factors import LEAST_LINE_LOAD, line_load
from gudgeon.procedures.gears.pair.request import GearPairRequest as Request
from gudgeon.procedures.gears.pair.results import GearPairChecks as Check
from gudgeon.procedures.gears.pair.results import GearPairResults as Results
from gudgeon.procedures.gears.pair.root import find_tooth_forms
from gudgeon.procedures.gears.pair.sizing import size_face_width, size_module
from gudgeon.procedures.gears.pair.toothing import Toothing, find_toothing
from gudgeon.quantities.kinds import STIFFNESS


def solve(given: Request, sheet: Results) -> None:
    toothing = find_toothing(given, sheet)
    if given.load_field and given.speed:
        torque = sheet.put("torque", given.torque or (given.power or 0) / given.speed)
        sheet.wheel_torque = torque * sheet.ratio
        sheet.wheel_speed = given.speed / sheet.ratio
    mesh = find_mesh(given, sheet, toothing, size_module(given, sheet, toothing))
    forms = find_tooth_forms(given, sheet, mesh) if given.load_field else []
    width = size_face_width(given, sheet, mesh, forms)
    sheet.overlap_ratio = rating.overlap_ratio(given, mesh.module, width)
    check_mesh(given, sheet, mesh)
    if given.load_field:
        rating.rate(given, sheet, mesh, forms, width)
        find_shaft_forces(given, sheet, toothing)
        check_rating(given, sheet)
    warn_of_high_contact_ratio(sheet)


def find_shaft_forces(given: Request, sheet: Results, toothing: Toothing) -> None:
    force, working = sheet.tangential_force or 0, toothing.working_angle
    sheet.working_tangential_force = force * cos(working) / cos(toothing.angle)
    sheet.radial_force = force * sin(working) / cos(toothing.angle)
    sheet.axial_force = force * tan(given.helix_angle)


def check_rating(given: Request, sheet: Results) -> None:
    for name, (safety, least) in rating.safeties(given, sheet).items():
        sheet.check(getattr(Check, name), safety, least)
    load = line_load(given, sheet.tangential_force or 0, sheet.face_width)
    if not given.dynamic_factor:
        limit = smallest(0.85, 0.5 + 0.035 * sqrt(load))
        sheet.check(Check.resonance, sheet.resonance_ratio or 0, limit)
    if exceeds(LEAST_LINE_LOAD, load):
        actual, rated = (STIFFNESS.show(STIFFNESS.to_si(each)) for each in (load, LEAST_LINE_LOAD))
        sheet.warn(
            "light_load",
            given.load_field,
            f"The teeth carry {actual}, but their load factors are those at {rated}. A light load "
            "spreads worse, so the rating holds only if the teeth bear evenly.",
        )


def warn_of_high_contact_ratio(sheet: Results) -> None:
    if exceeds(sheet.transverse_contact_ratio, 2):
        sheet.warn(
            "high_contact_ratio",
            "pressure_angle",
            f"The contact ratio is {sheet.transverse_contact_ratio:.3g}. A rating takes it as 2, "
            "and only accurate teeth share the load so well.",
        )
