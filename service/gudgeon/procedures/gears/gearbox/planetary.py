"""The teeth of a planetary set that meets a ratio and can be assembled."""

from typing import get_args

import numpy as np

from gudgeon.calculation import Curve, refusal
from gudgeon.calculation.maths import TOLERANCE, Real, deg, found, pi, sin
from gudgeon.procedures.gears.gearbox.ranking import least, teeth_to_try
from gudgeon.procedures.gears.gearbox.request import GearboxRequest, Member, PlanetaryLayout
from gudgeon.procedures.gears.gearbox.results import GearboxResults

# In modules.
_LEAST_TIP_GAP = 0.5


def design_planetary(given: GearboxRequest, layout: PlanetaryLayout, sheet: GearboxResults) -> None:
    best_sun, best_planet = search(given, layout)
    how = f"the best for {layout.prefer} of all the sets that can be assembled"
    sun = sheet.put("sun_teeth", found(best_sun, "given" if layout.sun_teeth else how))
    planet = sheet.put("planet_teeth", found(best_planet, how, layout.ratio))
    ring = sheet.put("ring_teeth", ring_teeth(sun, planet))

    sheet.output_member = output_member(layout)
    ratio = sheet.put("ratio", ratio_of(layout, sun, ring))
    sheet.max_ratio_error = abs(sheet.put("ratio_error", ratio / layout.ratio - 1))
    if given.input_speed:
        sheet.output_speed = given.input_speed / ratio
    sheet.ring_tips_need_shortening = ring_interferes(planet, ring)

    if module := layout.module:
        sheet.sun_pitch_diameter = module * sun
        sheet.planet_pitch_diameter = module * planet
        sheet.ring_pitch_diameter = module * ring
        sheet.standard_centre_distance = module * (sun + planet) / 2
        if layout.planet_count > 1:
            sheet.planet_tip_gap = module * tip_gap(sun, planet, layout.planet_count)


def search(given: GearboxRequest, layout: PlanetaryLayout) -> tuple[int, int]:
    """The teeth of the best sun and planet."""
    sun, planet = sets_that_assemble(given, layout)
    ring = ring_teeth(sun, planet)
    error = np.abs(ratio_of(layout, sun, ring) / layout.ratio - 1)
    misses = error / given.ratio_tolerance > 1 + TOLERANCE
    if layout.prefer == "compactness" and not misses.all():
        best = least(misses, ring, error, -sun)
    else:
        best = least(error, ring, -sun)
    return int(sun[best]), int(planet[best])


def sets_that_assemble(given: GearboxRequest, layout: PlanetaryLayout) -> tuple[Curve, Curve]:
    fewest, most, count = given.min_teeth, layout.max_ring_teeth, int(layout.planet_count)
    suns = teeth_to_try("sun_teeth", layout.sun_teeth, fewest, most - 2 * fewest)
    sun, planet = np.meshgrid(suns.astype(float), np.arange(fewest, most / 2))
    ring = ring_teeth(sun, planet)
    assembles = (ring <= most) & ((sun + ring) % count == 0)
    if count > 1:
        assembles &= tip_gap(sun, planet, count) >= _LEAST_TIP_GAP - TOLERANCE
    if not assembles.any():
        detail = (
            f"No ring of up to {most} teeth takes {count} evenly spaced planets with room between "
            "them. Raise max_ring_teeth, lower min_teeth or planet_count, or leave sun_teeth free."
        )
        raise refusal("layout/max_ring_teeth", "no_solution", detail)
    return sun[assembles], planet[assembles]


def ring_teeth(sun: Real, planet: Real) -> Real:
    return sun + 2 * planet


def tip_gap(sun: Real, planet: Real, count: float) -> Real:
    """Between neighbouring planets, in modules."""
    return (sun + planet) * sin(pi / count) - planet - 2


def output_member(layout: PlanetaryLayout) -> Member:
    members: tuple[Member, ...] = get_args(Member)
    return next(member for member in members if member not in (layout.fixed, layout.input))


def ratio_of(layout: PlanetaryLayout, sun: Real, ring: Real) -> Real:
    """From Willis: sun × its speed + ring × its speed = (sun + ring) × the carrier's."""
    weights = {"sun": sun, "ring": ring, "carrier": sun + ring}
    size = weights[output_member(layout)] / weights[layout.input]
    return -size if layout.fixed == "carrier" else size


def ring_interferes(planet: float, ring: float) -> bool:
    """Whether a full-depth ring's tips reach inside the planet's base circle, at 20°."""
    sine_squared = sin(deg(20)) ** 2
    return ring * (2 * planet * sine_squared - 4) < planet**2 * sine_squared - 4
