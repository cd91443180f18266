"""Masses and inertias, estimated from the sized parts as rings, discs and bars."""

from math import pi
from typing import NamedTuple

from gudgeon.catalogue.materials import MATERIALS
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults
from gudgeon.procedures.engine.parts.piston.results import PistonResults
from gudgeon.procedures.flywheel.design.hub import annulus_mass

STEEL = MATERIALS["alloy-steel"].density
IRON = MATERIALS["grey-cast-iron"].density

# The wall of a rod's eye over its bore, and what ribbing leaves of a cap's thickness.
_SMALL_END_WALL, _BIG_END_WALL, _RIBBED_CAP = 0.16, 0.12, 0.6


def bar_mass(density: float, diameter: float, length: float) -> float:
    return annulus_mass(density, diameter, 0, length)


def sleeve_mass(density: float, outer: float, wall: float, length: float) -> float:
    return annulus_mass(density, outer, max(outer - 2 * wall, 0), max(length, 0))


class PistonMasses(NamedTuple):
    body: float
    pin: float
    ring: float
    ring_count: int

    @property
    def total(self) -> float:
        return self.body + self.pin + self.ring_count * self.ring


def weigh_piston(piston: PistonResults) -> PistonMasses:
    given = parts.piston.request(piston)
    bore, density = given.bore, given.material.density
    belt = piston.top_land + piston.ring_section_length - piston.head_thickness
    in_bosses = given.pin_length - given.bush_length
    body = (
        bar_mass(density, bore, piston.head_thickness)
        + sleeve_mass(density, bore, piston.barrel_thickness, belt)
        + sleeve_mass(density, bore, piston.open_end_thickness, piston.skirt_length)
        + annulus_mass(density, piston.boss_diameter, piston.pin_diameter, in_bosses)
    )
    return PistonMasses(
        body,
        annulus_mass(STEEL, piston.pin_diameter, piston.pin_inner_diameter, given.pin_length),
        sleeve_mass(IRON, bore, piston.ring_radial_thickness, piston.ring_axial_thickness),
        piston.ring_count,
    )


def small_end_diameter(rod: ConnectingRodResults) -> float:
    return (1 + 2 * _SMALL_END_WALL) * rod.small_end_bore


def big_end_diameter(rod: ConnectingRodResults) -> float:
    wall = max(_BIG_END_WALL * rod.big_end_bore, _RIBBED_CAP * rod.cap_thickness)
    return rod.big_end_bore + 2 * wall


class RodMasses(NamedTuple):
    """The rod as two masses at its bearings. The big end's has the bolts and the shell in it."""

    small_end: float
    big_end: float


def bolt_mass(rod: ConnectingRodResults) -> float:
    return bar_mass(STEEL, rod.bolt_diameter, rod.big_end_bore)


def weigh_rod(rod: ConnectingRodResults) -> RodMasses:
    given = parts.connecting_rod.request(rod)
    between_bores = max(1 - (rod.big_end_bore + rod.small_end_bore) / (2 * given.rod_length), 0)
    shank = rod.shank_mass * between_bores
    eye = annulus_mass(given.density, small_end_diameter(rod), rod.pin_diameter, rod.bush_length)
    ring = annulus_mass(given.density, big_end_diameter(rod), rod.crankpin_diameter, rod.cap_width)
    return RodMasses(eye + shank / 2, ring + given.bolt_count * bolt_mass(rod) + shank / 2)


class Throw(NamedTuple):
    """A crankpin, two webs and one journal. `unbalance` is their mass at the crank radius."""

    mass: float
    unbalance: float
    inertia: float


def weigh_throw(crank: CentreCrankshaftResults, radius: float) -> Throw:
    """Each web is an ellipse that reaches over the crankpin and the journal."""
    crankpin, journal, width = crank.crankpin_diameter, crank.journal_diameter, crank.web_width
    height = radius + (crankpin + journal) / 2
    centre = radius / 2 + (crankpin - journal) / 4
    of_webs = 2 * STEEL * pi * width * height * crank.web_thickness / 4
    of_crankpin = bar_mass(STEEL, crankpin, crank.crankpin_length)
    of_journal = bar_mass(STEEL, journal, crank.main_bearing_length)
    return Throw(
        mass=of_webs + of_crankpin + of_journal,
        unbalance=of_crankpin + of_webs * max(centre, 0) / radius,
        inertia=of_webs * ((width**2 + height**2) / 16 + centre**2)
        + of_crankpin * (crankpin**2 / 8 + radius**2)
        + of_journal * journal**2 / 8,
    )
