"""How a plain disc is sized."""

from typing import cast

from gudgeon.calculation.maths import exceeds, largest, mm, pi, smallest, sqrt
from gudgeon.calculation.rounding import round_down
from gudgeon.procedures.flywheel.design.hub import (
    Hub,
    annulus_mass,
    bore_stress,
    check_room,
    misfit,
    size_hub_length,
    warn_if_thick,
)
from gudgeon.procedures.flywheel.design.request import DiscWheel, FlywheelDesignRequest
from gudgeon.procedures.flywheel.design.results import FlywheelDesignChecks as Check
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.quantities.kinds import LENGTH


def size_disc(
    given: FlywheelDesignRequest, disc: DiscWheel, sheet: FlywheelDesignResults, hub: Hub | None
) -> None:
    density, bore = given.density, sheet.shaft_diameter or mm(0)
    diameter = size_diameter(given, disc, sheet, bore)
    centre = hub.diameter if hub else bore
    if not exceeds(diameter, centre):
        raise misfit(
            f"The disc can be only {LENGTH.show(diameter)} across, and its "
            f"{'hub' if hub else 'bore'} is {LENGTH.show(centre)}."
        )
    check_room(sheet, diameter, disc.max_outer_diameter)

    inertia = sheet.required_inertia
    needed = inertia and 32 * inertia / (pi * density * (diameter**4 - bore**4))
    thickness = cast(float, sheet.choose_if_asked("disc_thickness", needed))
    warn_if_thick(sheet, thickness, diameter)
    sheet.moment_of_inertia = pi * density * thickness * (diameter**4 - bore**4) / 32
    sheet.rim_velocity = given.speed * diameter / 2
    stress = sheet.put("disc_stress", bore_stress(given, sheet.top_speed, diameter, bore))
    sheet.check(Check.disc_stress, stress, given.allowable_stress)
    sheet.allowable_speed = sheet.top_speed * sqrt(given.allowable_stress / stress)

    mass = annulus_mass(density, diameter, bore, thickness)
    if hub and (overhang := size_hub_length(sheet, hub, thickness) - thickness) > 0:
        mass += annulus_mass(density, hub.diameter, bore, overhang)
    sheet.mass = mass


def size_diameter(
    given: FlywheelDesignRequest, disc: DiscWheel, sheet: FlywheelDesignResults, bore: float
) -> float:
    """As large as the stress allows, short of a disc thinner than a tenth of its diameter."""
    density, poisson = given.density, given.poisson_ratio
    spare = 16 * given.allowable_stress / (density * sheet.top_speed**2) - (1 - poisson) * bore**2
    strongest = sqrt(spare / (3 + poisson)) if spare > 0 else mm(0)
    strongest = sheet.let("Diameter at the allowable stress", "D_1", LENGTH, strongest)
    thinnest = None
    if inertia := sheet.required_inertia:
        thinnest = largest((320 * inertia / (pi * density)) ** (1 / 5), 5 * bore)
        thinnest = sheet.let("Diameter at the thinnest proportions", "D_2", LENGTH, thinnest)
    limit = smallest(strongest, thinnest, disc.max_outer_diameter)
    return sheet.choose("outer_diameter", limit, round_down)
