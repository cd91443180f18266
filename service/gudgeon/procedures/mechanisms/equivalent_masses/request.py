"""What `mechanisms/equivalent-masses` takes."""

from collections.abc import Iterator

from gudgeon.calculation import (
    Fault,
    Inputs,
    Later,
    at_least_one,
    at_most_one,
    fault,
    field,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.mechanisms import fields
from gudgeon.quantities.kinds import ANGULAR_ACCELERATION, INERTIA, LENGTH, MASS, TIME

_CENTRE_FIELDS = ("centre_from_small_end", "centre_from_big_end", "small_end_mass")
INERTIA_FIELDS = ("radius_of_gyration", "moment_of_inertia")
TESTS = ("small_end_test", "big_end_test")


class SwingTest(Inputs):
    """The rod hung on a knife edge at one end, and timed as a pendulum."""

    time: float = fields.positive("Time for all the swings together.", TIME, symbol="t")
    oscillations: int = fields.positive(
        "Number of full swings, there and back, in that time.",
        symbol="n",
        default=1,
        why="time is the period",
    )
    pivot_offset: float = fields.distance(
        "How far the knife edge is outboard of the bearing's centre: half the bore, if the rod "
        "hangs in it.",
        symbol="p",
        default=0,
        why="hung at the bearing's centre",
    )


class EquivalentMassesRequest(Inputs):
    """A rod or any other link. One swing test gives its inertia, and two its centre as well."""

    mass: float = fields.positive("Mass of the whole rod.", MASS, symbol="m", group="Rod")
    rod_length: float = fields.size("Distance between the bearing centres.", symbol="l")
    centre_from_small_end: float | None = fields.size(
        "Distance from the small end's centre to the centre of mass.",
        symbol="b",
        default=None,
        group="Centre of mass",
    )
    centre_from_big_end: float | None = fields.size(
        "Distance from the big end's centre to the centre of mass, in place of "
        "centre_from_small_end.",
        symbol="a",
        default=None,
    )
    small_end_mass: float | None = fields.positive(
        "What a scale reads under the small end of the level rod, in place of a distance to the "
        "centre of mass.",
        MASS,
        symbol="m_s",
        default=None,
    )
    radius_of_gyration: float | None = fields.size(
        "Radius of gyration about the centre of mass.", symbol="k", default=None, group="Inertia"
    )
    moment_of_inertia: float | None = fields.positive(
        "Moment of inertia about the centre of mass, in place of radius_of_gyration.",
        INERTIA,
        symbol="I",
        default=None,
    )
    small_end_test: SwingTest | None = field(
        "A swing test with the rod hung from its small end.", default=None
    )
    big_end_test: SwingTest | None = field(
        "A swing test with the rod hung from its big end.", default=None
    )
    first_mass_distance: float | None = fields.size(
        "Distance of an exact pair's first mass, from the centre of mass toward the small end.",
        symbol="c",
        default=Later("at the small end's centre"),
        group="Equivalent masses",
    )
    angular_acceleration: float | None = fields.signed(
        "Angular acceleration of the rod, for the correction couple.",
        ANGULAR_ACCELERATION,
        symbol="alpha",
        default=None,
    )

    # One swing test gives the inertia, and two give the centre of mass as well.
    relations = [
        at_most_one(*_CENTRE_FIELDS),
        *(at_least_one(*_CENTRE_FIELDS, test) for test in TESTS),
        *(at_most_one("small_end_test", name, when="big_end_test") for name in _CENTRE_FIELDS),
        at_most_one(*INERTIA_FIELDS),
        at_least_one(*INERTIA_FIELDS, *TESTS),
        *(at_most_one(test, name) for test in TESTS for name in INERTIA_FIELDS),
    ]

    def faults(self) -> Iterator[Fault]:
        for name in filter(self.gave, _CENTRE_FIELDS):
            limit, kind = (
                (self.mass, MASS) if name == "small_end_mass" else (self.rod_length, LENGTH)
            )
            if not exceeds(limit, getattr(self, name)):
                detail = (
                    f"The centre of mass lies between the bearings, so {name} must be under "
                    f"{kind.show(limit)}."
                )
                yield fault(name, "out_of_range", detail)
