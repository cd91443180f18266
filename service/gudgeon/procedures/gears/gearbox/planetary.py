"""The teeth of a planetary set that meets a ratio, and whether a given set can be assembled."""

from typing import cast, get_args

import numpy as np

from gudgeon.calculation import Curve, refusal
from gudgeon.calculation.maths import TOLERANCE, Real, deg, found, pi, sin, smallest
from gudgeon.procedures.gears.gearbox.ranking import least, teeth_to_try
from gudgeon.procedures.gears.gearbox.request import GearboxRequest, Member, PlanetaryLayout
from gudgeon.procedures.gears.gearbox.results import GearboxChecks as Check
from gudgeon.procedures.gears.gearbox.results import GearboxResults
from gudgeon.quantities.kinds import ANGLE

# In modules.
_LEAST_TIP_GAP = 0.5
# In teeth: about what profile shift can take up, by judgement.
_SHIFT_REACH = 4


def design_planetary(given: GearboxRequest, layout: PlanetaryLayout, sheet: GearboxResults) -> None:
    if layout.sun_teeth and layout.planet_teeth and layout.ring_teeth:
        sun = sheet.put("sun_teeth", found(layout.sun_teeth, "given"))
        planet = sheet.put(
            "planet_teeth", found(layout.planet_teeth, "given, or what fills the gap")
        )
        ring = sheet.put("ring_teeth", found(layout.ring_teeth, "given"))
    else:
        target = cast(float, layout.ratio)
        best_sun, best_planet = search(given, layout, target)
        how = f"the best for {layout.prefer} of all the sets that can be assembled"
        sun = sheet.put("sun_teeth", found(best_sun, "given" if layout.sun_teeth else how))
        planet = sheet.put("planet_teeth", found(best_planet, how, target))
        ring = sheet.put("ring_teeth", ring_teeth(sun, planet))
    nearest = place_planets(layout, sheet, sun + ring)
    if layout.ring_teeth:
        check_given_set(given, sheet, sun, planet, ring, nearest)

    sheet.output_member = output_member(layout)
    ratio = sheet.put("ratio", ratio_of(layout, sun, ring))
    if layout.ratio:
        sheet.max_ratio_error = abs(sheet.put("ratio_error", ratio / layout.ratio - 1))
    if given.input_speed:
        sheet.output_speed = given.input_speed / ratio
    sheet.ring_tips_need_shortening = ring_interferes(planet, ring)

    if module := layout.module:
        sheet.sun_pitch_diameter = module * sun
        sheet.planet_pitch_diameter = module * planet
        sheet.ring_pitch_diameter = module * ring
        sheet.standard_centre_distance = module * (sun + planet) / 2
        if nearest:
            sheet.planet_tip_gap = module * tip_gap(sun, planet, nearest)


def place_planets(layout: PlanetaryLayout, sheet: GearboxResults, places: float) -> float | None:
    """A planet can be put in at only so many `places`. Gives the least angle between two."""
    count, whole = int(layout.planet_count), int(places)
    taken = [(2 * index * whole + count) // (2 * count) for index in range(count)]
    sheet.planet_angles = [2 * pi * place / whole for place in taken]
    sheet.even_spacing = whole % count == 0
    if not sheet.even_spacing:
        sheet.warn(
            "uneven_planet_spacing",
            "layout.planet_count",
            f"The sun and the ring have {whole} teeth together, which is no multiple of {count}. "
            "The planets go in only at planet_angles, and their forces do not quite balance.",
        )
    if count == 1:
        return None
    nearest = found(2 * pi * (whole // count) / whole, "the least step of planet_angles")
    return sheet.let("Least angle between planets", "gamma", ANGLE, nearest)


def check_given_set(
    given: GearboxRequest,
    sheet: GearboxResults,
    sun: float,
    planet: float,
    ring: float,
    nearest: float | None,
) -> None:
    mismatch = abs(ring - ring_teeth(sun, planet))
    if sheet.check(Check.coaxial, mismatch, _SHIFT_REACH) and mismatch:
        sheet.warn(
            "needs_profile_shift",
            "layout.planet_teeth",
            f"Unshifted teeth need a ring of {ring_teeth(sun, planet):g} teeth, not {ring:g}. "
            "Shift the profiles so that the planets mesh with both the sun and the ring.",
        )
    if nearest is not None:
        apart = centres_apart(sun, planet, nearest)
        sheet.check(Check.planet_clearance, apart, planet + 2 + _LEAST_TIP_GAP)
    sheet.check(Check.undercut, smallest(sun, planet), given.min_teeth)


def search(given: GearboxRequest, layout: PlanetaryLayout, target: float) -> tuple[int, int]:
    """The teeth of the best sun and planet."""
    sun, planet = sets_that_assemble(given, layout)
    ring = ring_teeth(sun, planet)
    error = np.abs(ratio_of(layout, sun, ring) / target - 1)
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
        assembles &= tip_gap(sun, planet, 2 * pi / count) >= _LEAST_TIP_GAP - TOLERANCE
    if not assembles.any():
        detail = (
            f"No ring of up to {most} teeth takes {count} evenly spaced planets with room between "
            "them. Raise max_ring_teeth, lower min_teeth or planet_count, or leave sun_teeth free."
        )
        raise refusal("layout.max_ring_teeth", "no_solution", detail)
    return sun[assembles], planet[assembles]


def ring_teeth(sun: Real, planet: Real) -> Real:
    return sun + 2 * planet


def centres_apart(sun: Real, planet: Real, angle: float) -> Real:
    """The distance in modules between two planets that are `angle` apart."""
    return (sun + planet) * sin(angle / 2)


def tip_gap(sun: Real, planet: Real, angle: float) -> Real:
    return centres_apart(sun, planet, angle) - planet - 2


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
