"""The follower's force on a cam, and the shaft and the width that carry it."""

from dataclasses import dataclass

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import cbrt, found, largest, mm, mpa, pi, sqrt
from gudgeon.procedures.valve_train.cam.geometry import Follower, Turn
from gudgeon.procedures.valve_train.cam.request import CamRequest
from gudgeon.procedures.valve_train.cam.results import CamChecks as Check
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.motion import Motion, greatest, least
from gudgeon.quantities.kinds import MOMENT, RATIO, STIFFNESS


@dataclass(frozen=True)
class SprungFollower:
    """A follower's mass and spring, on a cam at speed. Weight and friction are left out."""

    mass: float
    preload: float
    rate: float
    cam_speed: float

    def spring_force(self, motion: Motion) -> Curve:
        # A smoothed table dips a little under the base circle.
        return self.preload + self.rate * np.maximum(motion.lift, 0)

    def inertia_force(self, motion: Motion) -> Curve:
        return self.mass * self.cam_speed**2 * motion.bend

    def force(self, motion: Motion) -> Curve:
        return self.spring_force(motion) + self.inertia_force(motion)

    def force_at_any_speed(self, motion: Motion) -> Curve:
        """The cam also runs slowly, when inertia does not relieve its nose."""
        return self.spring_force(motion) + np.maximum(self.inertia_force(motion), 0)


def find_follower_force(given: CamRequest, sheet: CamResults, turn: Turn) -> SprungFollower | None:
    if not (given.follower_mass and given.spring_preload):
        return None
    terms = (given.follower_mass, given.spring_preload, given.spring_rate or 0, given.cam_speed)
    sprung = SprungFollower(*map(float, terms))

    how = "F_0 + k * s + m * s'' * omega_c^2 over the turn"
    sheet.max_follower_force = found(greatest(sprung.force, turn.whole), f"greatest {how}", *terms)
    sheet.min_follower_force = found(least(sprung.force, turn.whole), f"least {how}", *terms)

    used = greatest(lambda at: -sprung.inertia_force(at) / sprung.spring_force(at), turn.whole)
    margin = found(1 / used, "least (F_0 + k * s) / (-m * s'' * omega_c^2) where s'' < 0", *terms)
    margin = sheet.let("Spring force over inertia force", "q_j", RATIO, margin)
    sheet.jump_speed = given.cam_speed * sqrt(margin)
    sheet.check(Check.follower_contact, margin, given.contact_margin)
    return sprung


def size_camshaft(given: CamRequest, sheet: CamResults) -> None:
    """An empirical share of the bore, and a beam with the cam midway between two bearings."""
    usual = given.bore and 0.16 * given.bore + mm(12.7)
    loads = (given.nose_load, given.opening_load, sheet.max_follower_force)
    if not (given.bearing_span and any(loads)):
        sheet.choose_if_asked("camshaft_diameter", usual)
        return
    allowable = given.allowable_shaft_stress
    moment = largest(*loads) * given.bearing_span / 4
    moment = sheet.let("Bending moment in the camshaft", "M_s", MOMENT, moment)
    shaft = sheet.choose("camshaft_diameter", largest(usual, cbrt(32 * moment / (pi * allowable))))
    sheet.check(Check.shaft_bending, 32 * moment / (pi * shaft**3), allowable)


def size_width(
    given: CamRequest,
    sheet: CamResults,
    turn: Turn,
    follower: Follower,
    sprung: SprungFollower | None,
) -> None:
    """Hertz line contact of steel on steel, where load times curvature is greatest."""
    if sheet.min_convex_radius > 0 and given.follower != "knife_edge":
        roller = 2 / given.roller_diameter if given.roller_diameter else 0
        contacts = (
            given.nose_load and given.nose_load * (1 / sheet.min_convex_radius + roller),
            given.opening_load and given.opening_load * (2 / sheet.base_circle_diameter + roller),
            hardest_contact(sheet, turn, follower, sprung) if sprung else None,
        )
        if any(contacts):
            allowable = given.allowable_contact_stress
            sheet.min_contact_width = largest(*contacts) * mpa(113_000) / (pi * allowable**2)

    needed = sheet.min_contact_width
    width = sheet.choose_if_asked("cam_width", given.bore and 0.09 * given.bore + mm(6), needed)
    if needed and width:
        allowable = given.allowable_contact_stress
        stress = sheet.put("contact_stress", allowable * sqrt(needed / width))
        sheet.check(Check.contact_stress, stress, allowable)


def hardest_contact(
    sheet: CamResults, turn: Turn, follower: Follower, sprung: SprungFollower
) -> float:
    def load_times_curvature(at: Motion) -> Curve:
        normal_load = sprung.force_at_any_speed(at) / np.cos(follower.pressure_angle(at))
        return np.asarray(normal_load * follower.relative_curvature(at))

    how = "greatest N * (1 / rho + 1 / r) over the turn"
    hardest = found(greatest(load_times_curvature, turn.whole), how, sheet.base_circle_diameter)
    return sheet.let("Normal load times curvature", "N_c", STIFFNESS, hardest)
