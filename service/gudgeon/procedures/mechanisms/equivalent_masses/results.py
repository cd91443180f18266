"""What `mechanisms/equivalent-masses` answers."""

from gudgeon.calculation import (
    Sheet,
    result,
)
from gudgeon.quantities.kinds import INERTIA, LENGTH, MASS, TORQUE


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
