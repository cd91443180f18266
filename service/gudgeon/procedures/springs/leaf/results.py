"""What `springs/leaf` answers and checks."""

from gudgeon.calculation import Checks, Sheet, at_most, result, sized
from gudgeon.quantities.kinds import (
    ENERGY,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    PRESSURE,
    STIFFNESS,
    STRESS,
)


class LeafSpringResults(Sheet):
    """The dimensions of a leaf spring, with its rate and stresses."""

    leaf_thickness: float = sized("Thickness of a leaf.", symbol="t")
    leaf_width: float = sized("Width of a leaf.", symbol="b")
    full_length_leaf_stress: float | None = result(
        "Bending stress in the extra full-length leaves at max_load.", STRESS, symbol="sigma_f"
    )
    graduated_leaf_stress: float = result(
        "Bending stress in the graduated leaves at max_load.", STRESS, symbol="sigma_g"
    )
    nip: float | None = result(
        "Gap between the two groups of leaves before they are bolted.", LENGTH, symbol="c"
    )
    nip_load: float | None = result(
        "Load in the centre bolt that closes the nip.", FORCE, symbol="F_b"
    )

    max_deflection: float = result("Deflection of the centre at max_load.", LENGTH, symbol="delta")
    rate: float = result("Stiffness at the centre.", STIFFNESS, symbol="k")
    stored_energy: float = result("Energy stored at max_load.", ENERGY, symbol="U")
    bounce_frequency: float = result(
        "Natural frequency of the spring under a mass that weighs max_load.",
        FREQUENCY,
        symbol="f_n",
    )

    eye_inner_diameter: float = sized("Bore of an eye, and the diameter of its pin.", symbol="d_e")
    leaf_lengths: list[float] = result("Length of each leaf without eyes, shortest first.", LENGTH)
    master_leaf_length: float = result(
        "Length of the master leaf with its two eyes unrolled.", LENGTH, symbol="l_m"
    )
    stack_height: float = result("Height of all leaves at the clamp.", LENGTH, symbol="h")
    free_camber: float = result("Rise of the eyes with no load.", LENGTH, symbol="y")
    camber_radius: float = result("Radius of the spring with no load.", LENGTH, symbol="R")
    mass: float = result("Mass of the leaves.", MASS, symbol="m")


class LeafSpringChecks(Checks):
    bending_stress = at_most(
        "Bending stress in the leaves",
        STRESS,
        "Adopt a larger leaf_thickness or leaf_width, or raise graduated_leaves.",
        cures=["adopt.leaf_thickness", "adopt.leaf_width", "graduated_leaves"],
    )
    deflection = at_most(
        "Deflection at the greatest load",
        LENGTH,
        "Adopt a larger leaf_thickness or leaf_width, or raise graduated_leaves.",
        cures=["adopt.leaf_thickness", "adopt.leaf_width", "graduated_leaves"],
    )
    eye_bearing = at_most(
        "Bearing pressure in an eye",
        PRESSURE,
        "Adopt a larger eye_inner_diameter or leaf_width.",
        cures=["adopt.eye_inner_diameter", "adopt.leaf_width"],
    )
    pin_bending = at_most(
        "Bending stress in the pin of an eye",
        STRESS,
        "Adopt a larger eye_inner_diameter.",
        cures=["adopt.eye_inner_diameter"],
    )
