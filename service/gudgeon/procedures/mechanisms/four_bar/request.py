"""What `mechanisms/four-bar` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import Fault, Inputs, NestedRule, at_most_one, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.mechanisms import fields
from gudgeon.procedures.mechanisms.linkage import common
from gudgeon.quantities.kinds import LENGTH, MASS_PER_LENGTH

Link = Literal["crank", "coupler", "rocker"]


def _length_of(link: "FourBarLink", request: "FourBarRequest") -> float:
    if link is request.crank:
        return request.crank_length
    return request.coupler_length if link is request.coupler else request.rocker_length


class FourBarLink(Inputs):
    """The mass of a link. Its x axis runs from its first pin to its second."""

    mass: float = common.mass(
        default=NestedRule(
            "its length × mass_per_length",
            lambda link, request: _length_of(link, request) * request.mass_per_length,
        )
    )
    mass_centre: complex = fields.coordinate(
        "Centre of mass, in the link's axes.",
        default=NestedRule("midway between its pins", lambda *both: complex(_length_of(*both) / 2)),
    )
    radius_of_gyration: float | None = common.radius_of_gyration("its length", _length_of)
    moment_of_inertia: float | None = common.moment_of_inertia()

    relations = [at_most_one("radius_of_gyration", "moment_of_inertia")]


class FourBarForce(common.AppliedForce):
    """A force on a link."""

    link: Link = field("The link on which the force acts.")
    at: complex = fields.coordinate(
        "Point at which the force acts, in the link's axes.", title="Point"
    )


class FourBarTorque(common.AppliedTorque):
    """A torque on a link."""

    link: Link = field("The link on which the torque acts.")


class FourBarEffort(Inputs):
    """Where the unknown force acts."""

    link: Link = field("The link on which the effort acts.")
    at: complex = fields.coordinate(
        "Point at which the effort acts, in the link's axes.", title="Point"
    )
    angle: float = fields.angle("Direction of the effort, in the fixed axes.")


class FourBarRequest(Inputs):
    """Crank AB turns about A at the origin, and drives rocker DC through coupler BC."""

    ground_length: float = fields.size(
        "Distance AD between the fixed pivots.", symbol="d", group="Links"
    )
    crank_length: float = fields.size("Length of the input link AB.", symbol="a")
    coupler_length: float = fields.size("Length of the coupler BC.", symbol="b")
    rocker_length: float = fields.size("Length of the output link DC.", symbol="c")
    crank_angle: float = fields.angle(
        "Angle of the crank AB from +x.", symbol="theta", group="Position and motion"
    )
    ground_angle: float = fields.angle(
        "Angle of the ground AD from +x.", symbol="theta_0", default=0, why="the pivots are level"
    )
    branch: Literal["open", "crossed"] = field(
        "Whether C lies left (open) or right (crossed) of the line from B to D.",
        default="open",
        why="the usual assembly",
    )
    speed: float = common.speed()
    angular_acceleration: float = common.angular_acceleration()
    direction: common.Direction = common.direction("speed")
    mass_per_length: float = fields.non_negative(
        "Mass of a unit length of bar, which gives each link its default mass.",
        kind=MASS_PER_LENGTH,
        default=0,
        why="light links",
        group="Masses",
    )
    crank: FourBarLink = field("Mass of the crank, with x from A to B.", default={})
    coupler: FourBarLink = field("Mass of the coupler, with x from B to C.", default={})
    rocker: FourBarLink = field("Mass of the rocker, with x from D to C.", default={})
    coupler_point: complex | None = fields.coordinate(
        "A point in the coupler's axes, reported as P.", default=None, group="Traced point"
    )
    loads: list[FourBarForce | FourBarTorque] = common.loads("FourBarLoad")
    effort: FourBarEffort | None = common.effort()
    pins: list[common.LinkagePin] = common.pins()
    gravity: bool = common.gravity()
    sweep: common.CrankSweep | None = field(
        "A run of crank angles to solve as well.", default=None, group="Sweep"
    )

    relations = [at_most_one("sweep", "effort")]

    @property
    def lengths(self) -> dict[str, float]:
        return {
            "ground": self.ground_length,
            "crank": self.crank_length,
            "coupler": self.coupler_length,
            "rocker": self.rocker_length,
        }

    def faults(self) -> Iterator[Fault]:
        lengths = self.lengths
        link = max(lengths, key=lengths.__getitem__)
        others = sum(lengths.values()) - lengths[link]
        if not exceeds(others, lengths[link]):
            detail = f"The {link} must be shorter than the other three together, which come to "
            yield fault(f"{link}_length", "no_assembly", f"{detail}{LENGTH.show(others)}.")
        yield from common.direction_faults(self, "speed")
        yield from common.load_name_faults(self.loads)
        yield from common.pin_faults(self.pins, ["A", "B", "C", "D"])
