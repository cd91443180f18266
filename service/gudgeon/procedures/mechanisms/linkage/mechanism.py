"""Turns a request's names and options into the mechanism that the solver takes."""

from cmath import rect
from collections.abc import Sequence

from gudgeon.calculation.maths import GRAVITY
from gudgeon.mechanics.linkage.model import (
    Body,
    Driver,
    Force,
    Load,
    Mechanism,
    Pin,
    Place,
    Slider,
    Spring,
    Torque,
    pins_between,
)
from gudgeon.procedures.mechanisms.linkage import common
from gudgeon.procedures.mechanisms.linkage.parts import (
    LinkageBody,
    LinkageForce,
    LinkageSlider,
    LinkageSpring,
    LinkageTorque,
    RotaryDriver,
)
from gudgeon.procedures.mechanisms.linkage.request import GROUND, LinkageRequest

SENSES = {"positive": 1, "negative": -1}


def mechanism_of(given: LinkageRequest) -> Mechanism:
    bodies = [Body(GROUND, given.ground), *map(_body, given.bodies)]
    names = _Names(bodies)
    pins = pins_with_friction(bodies, given.pins)
    sliders = [_slider(slider, names) for slider in given.sliders]
    effort = given.effort
    return Mechanism(
        bodies,
        pins,
        sliders,
        _driver(given, pins, sliders),
        {load.name: _load(load, names) for load in given.loads},
        GRAVITY * given.gravity,
        Force(names.place(effort.body, effort.point), rect(1, effort.angle)) if effort else None,
    )


def pins_with_friction(bodies: Sequence[Body], rough: Sequence[common.LinkagePin]) -> list[Pin]:
    radii = {pin.name: pin.friction_radius for pin in rough}
    return [
        pin._replace(friction_radius=radii[pin.name]) if pin.name in radii else pin
        for pin in pins_between(bodies)
    ]


def force_at(place: Place, load: common.AppliedForce) -> Force:
    vector = rect(load.magnitude, load.angle)
    return Force(place, vector, load.follows_body, load.only_when_resisting)


class _Names:
    def __init__(self, bodies: Sequence[Body]) -> None:
        self._bodies = bodies
        self.index = {body.name: index for index, body in enumerate(bodies)}

    def place(self, body: str, point: str) -> Place:
        return Place(self.index[body], self._bodies[self.index[body]].points[point])


def _body(body: LinkageBody) -> Body:
    inertia = common.inertia(body.mass, body.radius_of_gyration, body.moment_of_inertia)
    return Body(body.name, body.points, body.mass, body.mass_centre, inertia)


def _slider(slider: LinkageSlider, names: _Names) -> Slider:
    return Slider(
        slider.name,
        slider.point,
        Place(names.index[slider.guide], slider.through),
        names.place(slider.body, slider.point),
        slider.angle,
        slider.friction_coefficient,
        slider.contact_length,
    )


def _driver(given: LinkageRequest, pins: list[Pin], sliders: list[Slider]) -> Driver:
    driver, sense = given.driver, SENSES[given.driver.direction]
    if isinstance(driver, RotaryDriver):
        joint = [pin.name for pin in pins].index(driver.joint)
        return Driver(joint, driver.angle, driver.speed, driver.angular_acceleration, sense)
    joint = len(pins) + [slider.name for slider in sliders].index(driver.joint)
    return Driver(joint, driver.position, driver.velocity, driver.acceleration, sense)


def _load(load: LinkageForce | LinkageTorque | LinkageSpring, names: _Names) -> Load:
    if isinstance(load, LinkageTorque):
        return Torque(names.index[load.body], load.torque, load.only_when_resisting)
    place = names.place(load.body, load.point)
    if isinstance(load, LinkageForce):
        return force_at(place, load)
    other_place = names.place(load.other_body, load.other_point)
    return Spring(place, other_place, load.rate, load.free_length)
