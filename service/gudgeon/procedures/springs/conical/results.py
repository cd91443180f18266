"""What `springs/conical` answers and checks."""

from gudgeon.calculation import Curve, Results, at_most, result
from gudgeon.procedures.springs.helical import results
from gudgeon.procedures.springs.helical.results import WireChecks, WireSheet
from gudgeon.quantities.kinds import FORCE, LENGTH, STIFFNESS


class ConicalSpringCurves(Results):
    """The spring from free to solid."""

    load: Curve = result("Load, in even steps from 0 to solid_load.", FORCE)
    deflection: Curve = result("Deflection from the free length, at each load.", LENGTH)


class ConicalSpringResults(WireSheet):
    """The dimensions of a conical spring, with its stresses and its load curve."""

    rate: float = result("Stiffness until the largest coil closes.", STIFFNESS, symbol="k")
    active_coils: float = results.active_coils()
    total_coils: float = results.total_coils()
    telescopes: bool = result("Whether each coil closes down inside the next.")
    solid_length: float = results.solid_length()
    free_length: float = results.free_length()
    first_contact_load: float = result(
        "Load that closes the largest coil. Above it, the spring stiffens.", FORCE, symbol="F_c"
    )
    solid_load: float = results.solid_load()
    solid_stress: float = results.solid_stress()
    buckling_deflection: float | None = results.buckling_deflection()
    curves: ConicalSpringCurves = result("Load against deflection.")


class ConicalSpringChecks(WireChecks):
    coil_clearance = at_most(
        "Load, which has to stay under that which closes the spring",
        FORCE,
        "Adopt a larger free_length or wire_diameter, or lower max_load.",
        cures=["adopt.free_length", "adopt.wire_diameter", "max_load"],
    )
    buckling = at_most(
        "Deflection, which has to stay under that at which the spring buckles",
        LENGTH,
        "Raise large_diameter or small_diameter, or guide the spring and set end_condition.",
        assured=False,
        cures=["large_diameter", "small_diameter", "end_condition", "adopt.free_length"],
    )
