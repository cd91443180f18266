"""Chooses the teeth for any layout, and checks how close they come."""

from gudgeon.procedures.gears.gearbox.compound import design_compound
from gudgeon.procedures.gears.gearbox.layshaft import design_layshaft
from gudgeon.procedures.gears.gearbox.meshes import mesh_requests
from gudgeon.procedures.gears.gearbox.planetary import design_planetary
from gudgeon.procedures.gears.gearbox.request import USUAL_RATIO_TOLERANCE, GearboxRequest
from gudgeon.procedures.gears.gearbox.results import GearboxChecks, GearboxResults


def solve(given: GearboxRequest, sheet: GearboxResults) -> None:
    if given.layout.kind == "layshaft":
        design_layshaft(given, given.layout, sheet)
    elif given.layout.kind == "planetary":
        design_planetary(given, given.layout, sheet)
    else:
        design_compound(given, given.layout, sheet)
    sheet.requests = mesh_requests(given, sheet)
    if sheet.max_ratio_error is not None:
        sheet.check(GearboxChecks.ratio_error, sheet.max_ratio_error, given.ratio_tolerance)
    elif given.ratio_tolerance != USUAL_RATIO_TOLERANCE:
        message = "ratio_tolerance is given, but has no effect without a ratio."
        sheet.warn("no_effect", "ratio_tolerance", message)
