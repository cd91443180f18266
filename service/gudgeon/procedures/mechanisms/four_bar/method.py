"""Places a four-bar in closed form, and finds its forces as for any linkage."""

from cmath import rect
from math import isclose, sin

import numpy as np

from gudgeon.calculation.maths import GRAVITY, deg, found, lies_outside
from gudgeon.mechanics.linkage.analysis import Analysis
from gudgeon.mechanics.linkage.assembly import Assembly
from gudgeon.mechanics.linkage.loops import Loops
from gudgeon.mechanics.linkage.model import (
    REST,
    Body,
    Driver,
    Force,
    Load,
    Mechanism,
    Place,
    Torque,
)
from gudgeon.mechanics.linkage.tracking import Track, Tracker
from gudgeon.procedures.mechanisms.four_bar import geometry
from gudgeon.procedures.mechanisms.four_bar.request import (
    FourBarForce,
    FourBarLink,
    FourBarRequest,
    FourBarTorque,
)
from gudgeon.procedures.mechanisms.four_bar.results import FourBarResults, FourBarSweep
from gudgeon.procedures.mechanisms.linkage import common, solution
from gudgeon.procedures.mechanisms.linkage.mechanism import SENSES, force_at, pins_with_friction
from gudgeon.quantities.kinds import ANGLE

_BODIES = {"crank": 1, "coupler": 2, "rocker": 3}
_GOOD_TRANSMISSION = (40, 140)


# Trial positions may be singular. They are found by their NaN, and never reach the results.
@np.errstate(all="ignore")
def solve(given: FourBarRequest, sheet: FourBarResults) -> None:
    geometry.find_transmission_angles(given, sheet)
    sheet.grashof_class = geometry.grashof_class(given)
    if sheet.grashof_class == "crank_rocker":
        geometry.find_swing(given, sheet)

    loops = Loops(_mechanism(given))
    track = _track(given, loops, sheet)
    analysis = solution.analyse(loops, track, "crank_angle", sheet)
    _find_velocity_ratio(analysis, sheet)
    if given.sweep:
        sweep = FourBarSweep()
        _, _, coupler, rocker = analysis.motion.poses.angles[:, : analysis.count]
        sweep.transmission_angle = np.abs(rocker - coupler)
        solution.sum_up(analysis, track, sweep, sheet)
    _warn_of_poor_transmission(sheet)
    _warn_of_crossed_parallelogram(given, sheet)


def _mechanism(given: FourBarRequest) -> Mechanism:
    traced = {} if given.coupler_point is None else {"P": given.coupler_point}
    bodies = [
        Body("ground", {"A": 0j, "D": rect(given.ground_length, given.ground_angle)}),
        _link("crank", given.crank, {"A": 0j, "B": complex(given.crank_length)}),
        _link("coupler", given.coupler, {"B": 0j, "C": complex(given.coupler_length), **traced}),
        _link("rocker", given.rocker, {"D": 0j, "C": complex(given.rocker_length)}),
    ]
    effort = given.effort
    return Mechanism(
        bodies,
        pins_with_friction(bodies, given.pins),
        [],
        Driver(
            0, given.crank_angle, given.speed, given.angular_acceleration, SENSES[given.direction]
        ),
        {load.name: _load(load) for load in given.loads},
        GRAVITY * given.gravity,
        Force(Place(_BODIES[effort.link], effort.at), rect(1, effort.angle)) if effort else None,
    )


def _link(name: str, link: FourBarLink, points: dict[str, complex]) -> Body:
    inertia = common.inertia(link.mass, link.radius_of_gyration, link.moment_of_inertia)
    return Body(name, points, link.mass, link.mass_centre, inertia)


def _load(load: FourBarForce | FourBarTorque) -> Load:
    if isinstance(load, FourBarTorque):
        return Torque(_BODIES[load.link], load.torque, load.only_when_resisting)
    return force_at(Place(_BODIES[load.link], load.at), load)


def _track(given: FourBarRequest, loops: Loops, sheet: FourBarResults) -> Track:
    """The closed form would pass a toggle unawares, so near one the branch is followed."""
    samples = solution.driver_samples(loops.mechanism, given.sweep)
    is_clear = geometry.never_nears_a_toggle(given, sheet)
    placed = samples if is_clear else samples[:1]
    angles = geometry.link_angles(given, placed)
    coordinates = loops.coordinates(angles, slides=angles[:0], driver=placed)
    if is_clear:
        return Track(coordinates)
    tracker = Tracker(loops, Assembly(loops.mechanism))
    if tracker.is_toggle(loops.at(coordinates), among=np.array([True])).any():
        raise solution.at_a_toggle(loops.mechanism, "crank_angle")
    return solution.follow(tracker, coordinates, samples)


def _find_velocity_ratio(analysis: Analysis, sheet: FourBarResults) -> None:
    ratio = analysis.motion.angle_rates.item(_BODIES["rocker"], 0)
    sheet.velocity_ratio = found(ratio, "from the derivative of the loop's equations")
    if abs(ratio) > REST:
        sheet.mechanical_advantage = 1 / abs(sheet.velocity_ratio)


def _warn_of_poor_transmission(sheet: FourBarResults) -> None:
    least = most = float(sheet.transmission_angle)
    if sheet.sweep:
        least, most = sheet.sweep.transmission_angle.min(), sheet.sweep.transmission_angle.max()
    low, high = _GOOD_TRANSMISSION
    worst = least if least < deg(180) - most else most
    if lies_outside(worst, deg(low), deg(high)):
        message = (
            f"The transmission angle reaches {ANGLE.show(worst)}. Outside {low} to {high} deg "
            "the pins are heavily loaded, and friction or play may jam the linkage."
        )
        sheet.warn("poor_transmission_angle", "sweep" if sheet.sweep else "crank_angle", message)


def _warn_of_crossed_parallelogram(given: FourBarRequest, sheet: FourBarResults) -> None:
    ground, crank, coupler, rocker = given.lengths.values()
    is_parallelogram = isclose(ground, coupler) and isclose(crank, rocker)
    is_below_ground = sin(given.crank_angle - given.ground_angle) < 0
    if is_parallelogram and is_below_ground and given.branch == "open":
        message = (
            "These lengths make a parallelogram, but on this half of the crank's turn the open "
            "branch is not that shape. For the parallelogram, set branch to crossed."
        )
        sheet.warn("parallelogram_crossed", "branch", message)
