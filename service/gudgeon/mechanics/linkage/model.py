"""A mechanism as the solver takes it. Bodies go by their index, and the ground is body 0."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

GROUND = 0
# A rate per unit of the driver's coordinate that is no greater, in scaled units, is rest.
REST = 1e-9
_SIZE_OF_A_POINT = 1e-3


class Body(NamedTuple):
    """Points and centre of mass are in the body's own axes."""

    name: str
    points: Mapping[str, complex]
    mass: float = 0.0
    centre: complex = 0j
    inertia: float = 0.0


class Place(NamedTuple):
    """A point of a body, in that body's axes."""

    body: int
    at: complex


class Pin(NamedTuple):
    name: str
    point: str
    by: Place
    on: Place
    friction_radius: float = 0.0


class Slider(NamedTuple):
    """`on` stays on the line through `by`, at `angle` in the axes of the guide."""

    name: str
    point: str
    by: Place
    on: Place
    angle: float
    friction_coefficient: float = 0.0
    contact_length: float | None = None


class Driver(NamedTuple):
    """The motion of one joint, by its index in `Mechanism.joints`. `sense` is 1 or -1."""

    joint: int
    position: float
    velocity: float
    acceleration: float
    sense: int


class Force(NamedTuple):
    place: Place
    vector: complex
    follows_body: bool = False
    only_when_resisting: bool = False


class Torque(NamedTuple):
    body: int
    torque: float
    only_when_resisting: bool = False


class Spring(NamedTuple):
    place: Place
    other_place: Place
    rate: float
    free_length: float


Load = Force | Torque | Spring


@dataclass(frozen=True)
class Mechanism:
    """`effort` is a unit force. With one, the mechanism is worked there and not at its driver."""

    bodies: Sequence[Body]
    pins: Sequence[Pin]
    sliders: Sequence[Slider]
    driver: Driver
    loads: Mapping[str, Load]
    gravity: float
    effort: Force | None = None

    @cached_property
    def joints(self) -> list[Pin | Slider]:
        return [*self.pins, *self.sliders]

    @cached_property
    def size(self) -> float:
        """The length by which all others are divided to give scaled units."""
        return max(span(body.points.values()) for body in self.bodies) or _SIZE_OF_A_POINT

    @property
    def is_rotary(self) -> bool:
        return self.driver.joint < len(self.pins)

    @property
    def driver_unit(self) -> float:
        """One scaled unit of the driver's coordinate: a radian, or the mechanism's size."""
        return 1.0 if self.is_rotary else self.size

    @cached_property
    def points(self) -> dict[str, Place]:
        """Every named point in order of name, on the first body that has it."""
        places = {
            name: Place(index, at)
            for index, body in reversed(list(enumerate(self.bodies)))
            for name, at in body.points.items()
        }
        return dict(sorted(places.items()))


def span(points: Iterable[complex]) -> float:
    """The greatest distance between two of the points."""
    return max((abs(a - b) for a, b in combinations(points, 2)), default=0.0)


def pins_between(bodies: Sequence[Body]) -> list[Pin]:
    """A pin from the first body that has a point to each other body that has it."""
    holders: dict[str, list[Place]] = {}
    for index, body in enumerate(bodies):
        for point, at in body.points.items():
            holders.setdefault(point, []).append(Place(index, at))
    return [
        Pin(f"{point}_{bodies[other.body].name}" if others[1:] else point, point, first, other)
        for point, (first, *others) in sorted(holders.items())
        for other in others
    ]
