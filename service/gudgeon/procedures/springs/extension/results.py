"""What `springs/extension` answers and checks."""

from gudgeon.calculation import at_least, at_most, result, sized
from gudgeon.procedures.springs.helical.results import CylindricalChecks, CylindricalSheet
from gudgeon.quantities.kinds import FORCE, LENGTH, RATIO, STRESS


class ExtensionSpringResults(CylindricalSheet):
    """The dimensions of an extension spring, with its rate and the stresses in body and hooks."""

    body_coils: float = sized("Number of coils wound in the body.", RATIO, symbol="N_b")
    active_coils: float = result(
        "Number of coils that deflect: those of the body, and what the loops add.", symbol="n"
    )
    body_length: float = result("Length over the body's coils, with no load.", LENGTH, symbol="L_b")
    free_length: float = result(
        "Length inside the loops with no load; with plugs, the body's length.", LENGTH, symbol="L_0"
    )
    initial_tension: float = result("Load at which the coils begin to part.", FORCE, symbol="F_i")
    initial_stress: float = result(
        "Stress of plain torsion from the initial tension.", STRESS, symbol="tau_i"
    )
    hook_bending_stress: float | None = result(
        "Bending stress on the inside of a loop at max_load.", STRESS, symbol="sigma_h"
    )
    hook_shear_stress: float | None = result(
        "Shear stress in the bend into a loop at max_load.", STRESS, symbol="tau_h"
    )


class ExtensionSpringChecks(CylindricalChecks):
    hook_bending = at_most(
        "Bending stress in a loop",
        STRESS,
        "Adopt a larger wire_diameter, make the coil smaller, or set ends to plugs.",
        cures=["adopt.wire_diameter", "spring_index", "ends", "material"],
    )
    hook_shear = at_most(
        "Shear stress in the bend into a loop",
        STRESS,
        "Adopt a larger wire_diameter, raise hook_bend_index, or set ends to plugs.",
        cures=["adopt.wire_diameter", "hook_bend_index", "ends"],
    )
    hook_fatigue = at_least(
        "Safety factor of the hooks in fatigue",
        RATIO,
        "Adopt a larger wire_diameter, raise min_load or hook_bend_index, or set ends to plugs.",
        cures=["adopt.wire_diameter", "min_load", "hook_bend_index", "ends"],
    )
