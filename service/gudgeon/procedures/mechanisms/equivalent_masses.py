"""A connecting rod's centre of mass and inertia, and the point masses that stand for it."""

from collections.abc import Iterator

from gudgeon.calculation import (
    Fault,
    Inputs,
    Later,
    Procedure,
    Sheet,
    at_least_one,
    at_most_one,
    fault,
    field,
    refusal,
    result,
)
from gudgeon.calculation.maths import GRAVITY, TOLERANCE, exceeds, named, pi, sqrt
from gudgeon.mechanics.slider_crank import correction_inertia, small_end_share
from gudgeon.procedures.mechanisms import fields
from gudgeon.procedures.rod_gyration import warn_of_long_gyration
from gudgeon.quantities.kinds import ANGULAR_ACCELERATION, INERTIA, LENGTH, MASS, TIME, TORQUE

_CENTRE_FIELDS = ("centre_from_small_end", "centre_from_big_end", "small_end_mass")
_INERTIA_FIELDS = ("radius_of_gyration", "moment_of_inertia")
_TESTS = ("small_end_test", "big_end_test")
_CHECK_THE_TEST = "Check that time is for full swings, there and back, and check pivot_offset."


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
        *(at_least_one(*_CENTRE_FIELDS, test) for test in _TESTS),
        *(at_most_one("small_end_test", name, when="big_end_test") for name in _CENTRE_FIELDS),
        at_most_one(*_INERTIA_FIELDS),
        at_least_one(*_INERTIA_FIELDS, *_TESTS),
        *(at_most_one(test, name) for test in _TESTS for name in _INERTIA_FIELDS),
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


class EquivalentMassesResults(Sheet):
    """The rod's mass properties, an exact pair of masses, and the pair at its bearings."""

    small_end_pendulum_length: float | None = result(
        "Length of the simple pendulum that keeps time with the small-end test.",
        LENGTH,
        symbol="L_s",
    )
    big_end_pendulum_length: float | None = result(
        "Length of the simple pendulum that keeps time with the big-end test.", LENGTH, symbol="L_b"
    )
    centre_from_small_end: float = result(
        "Distance from the small end's centre to the centre of mass.", LENGTH, symbol="b"
    )
    centre_from_big_end: float = result(
        "Distance from the big end's centre to the centre of mass.", LENGTH, symbol="a"
    )
    radius_of_gyration: float = result(
        "Radius of gyration about the centre of mass.", LENGTH, symbol="k"
    )
    moment_of_inertia: float = result(
        "Moment of inertia about the centre of mass.", INERTIA, symbol="I"
    )
    percussion_distance: float = result(
        "Distance from the small end's centre to its centre of percussion.", LENGTH, symbol="l_p"
    )
    second_mass_distance: float = result(
        "Distance of the exact pair's second mass, from the centre of mass toward the big end.",
        LENGTH,
        symbol="d",
    )
    first_mass: float = result("The exact pair's mass toward the small end.", MASS, symbol="m_1")
    second_mass: float = result("The exact pair's mass toward the big end.", MASS, symbol="m_2")
    small_end_mass: float = result("Share of the rod's mass that reciprocates.", MASS, symbol="m_s")
    big_end_mass: float = result(
        "Share of the rod's mass that turns with the crankpin.", MASS, symbol="m_b"
    )
    end_masses_inertia: float = result(
        "Moment of inertia of the two end masses about the centre of mass.", INERTIA, symbol="I_e"
    )
    correction_inertia: float = result(
        "Inertia of the two end masses less that of the rod.", INERTIA, symbol="I_c"
    )
    correction_couple: float | None = result(
        "Couple that makes the end masses equal to the rod, in the sense of a positive "
        "acceleration.",
        TORQUE,
        symbol="C",
    )


def solve(given: EquivalentMassesRequest, sheet: EquivalentMassesResults) -> None:
    small, big = given.small_end_test, given.big_end_test
    if small and big:
        compare_swings(given, sheet, small, big)
    else:
        take_centre(given, sheet)
        find_gyration(given, sheet)
    sheet.moment_of_inertia = given.moment_of_inertia or given.mass * sheet.radius_of_gyration**2
    source = next(filter(given.gave, (*_INERTIA_FIELDS, *_TESTS)))
    advice = _CHECK_THE_TEST if small or big else None
    warn_of_long_gyration(sheet, source, sheet.radius_of_gyration, given.rod_length, advice)
    find_exact_pair(given, sheet)
    find_end_masses(given, sheet)


def pendulum_length(sheet: EquivalentMassesResults, end: str, test: SwingTest) -> float:
    length = GRAVITY * (test.time / (2 * pi * test.oscillations)) ** 2
    return sheet.put(f"{end}_pendulum_length", length)


def compare_swings(
    given: EquivalentMassesRequest, sheet: EquivalentMassesResults, small: SwingTest, big: SwingTest
) -> None:
    """Both swings have to give the same radius of gyration, which places the centre of mass."""
    from_small = pendulum_length(sheet, "small_end", small)
    from_big = pendulum_length(sheet, "big_end", big)
    small_offset = named(small.pivot_offset, "p_s", LENGTH)
    span = given.rod_length + small_offset + named(big.pivot_offset, "p_b", LENGTH)
    span = sheet.let("Between the knife edges", "H", LENGTH, span)
    margin = sheet.let(
        "Twice that, less both pendulums", "Q", LENGTH, 2 * span - from_small - from_big
    )
    if abs(margin) <= TOLERANCE * span:
        detail = "These two swings fit any centre of mass. Weigh an end, and give only one test."
        raise refusal("big_end_test", "impossible_test", detail)
    if exceeds(0.1 * span, abs(margin)):
        message = (
            "With these two swings, a small error in timing moves the centre of mass a long way. "
            "Weigh an end for small_end_mass instead, and give one test."
        )
        sheet.warn("sensitive_test", "big_end_test", message)

    drop = span * (span - from_big) / margin
    drop = sheet.let("From the small end's knife edge to the centre of mass", "h", LENGTH, drop)
    sheet.centre_from_small_end = drop - small_offset
    sheet.centre_from_big_end = given.rod_length - sheet.centre_from_small_end
    if min(sheet.centre_from_small_end, sheet.centre_from_big_end) <= 0:
        detail = f"These swings put the centre of mass outside the bearings. {_CHECK_THE_TEST}"
        raise refusal("big_end_test", "impossible_test", detail)
    sheet.radius_of_gyration = swung_gyration(drop, from_small, "big_end_test")


def take_centre(given: EquivalentMassesRequest, sheet: EquivalentMassesResults) -> None:
    length = given.rod_length
    if given.centre_from_small_end:
        sheet.centre_from_small_end = given.centre_from_small_end
    elif given.centre_from_big_end:
        sheet.centre_from_small_end = length - given.centre_from_big_end
    elif given.small_end_mass:
        sheet.centre_from_small_end = length * (1 - given.small_end_mass / given.mass)
    sheet.centre_from_big_end = length - sheet.centre_from_small_end


def find_gyration(given: EquivalentMassesRequest, sheet: EquivalentMassesResults) -> None:
    if given.radius_of_gyration:
        sheet.radius_of_gyration = given.radius_of_gyration
    elif given.moment_of_inertia:
        sheet.radius_of_gyration = sqrt(given.moment_of_inertia / given.mass)
    elif test := given.small_end_test or given.big_end_test:
        end = "small_end" if given.small_end_test else "big_end"
        centre = sheet.centre_from_small_end if given.small_end_test else sheet.centre_from_big_end
        pendulum = pendulum_length(sheet, end, test)
        drop = sheet.let(
            "From the knife edge to the centre of mass", "h", LENGTH, test.pivot_offset + centre
        )
        sheet.radius_of_gyration = swung_gyration(drop, pendulum, f"{end}_test")


def swung_gyration(drop: float, pendulum: float, test_name: str) -> float:
    if not exceeds(pendulum, drop):
        detail = (
            f"No body swings so fast: it keeps time with a pendulum of {LENGTH.show(pendulum)}, "
            f"yet its centre of mass hangs {LENGTH.show(drop)} below the knife edge. "
            f"{_CHECK_THE_TEST}"
        )
        raise refusal(test_name, "impossible_test", detail)
    return sqrt(drop * (pendulum - drop))


def find_exact_pair(given: EquivalentMassesRequest, sheet: EquivalentMassesResults) -> None:
    centre, gyration = sheet.centre_from_small_end, sheet.radius_of_gyration
    sheet.percussion_distance = centre + gyration**2 / centre
    first = sheet.given_or("first_mass_distance", centre)
    sheet.second_mass_distance = gyration**2 / first
    second = sheet.second_mass_distance
    sheet.first_mass = given.mass * second / (first + second)
    sheet.second_mass = given.mass * first / (first + second)


def find_end_masses(given: EquivalentMassesRequest, sheet: EquivalentMassesResults) -> None:
    sheet.small_end_mass = small_end_share(given.mass, sheet.centre_from_big_end, given.rod_length)
    sheet.big_end_mass = given.mass - sheet.small_end_mass
    sheet.end_masses_inertia = given.mass * sheet.centre_from_big_end * sheet.centre_from_small_end
    sheet.correction_inertia = correction_inertia(sheet.end_masses_inertia, sheet.moment_of_inertia)
    if given.angular_acceleration is not None:
        sheet.correction_couple = sheet.correction_inertia * given.angular_acceleration


EQUIVALENT_MASSES = Procedure(
    id="mechanisms/equivalent-masses",
    title="Equivalent masses",
    summary="Finds a rod's inertia from data or swing tests, and the point masses that replace it.",
    keywords=(
        "two-mass system",
        "rod masses",
        "centre of percussion",
        "pendulum test",
        "correction couple",
    ),
    main_results=("small_end_mass", "big_end_mass", "radius_of_gyration", "correction_couple"),
    method_version=2,
    request=EquivalentMassesRequest,
    results=EquivalentMassesResults,
    solve=solve,
    example={
        "mass": "620 g",
        "rod_length": "150 mm",
        "small_end_mass": "180 g",
        "small_end_test": {"time": "38.5 s", "oscillations": 50, "pivot_offset": "11 mm"},
    },
)
