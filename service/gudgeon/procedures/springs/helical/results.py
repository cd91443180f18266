"""What the round-wire springs answer and check."""

from functools import partial

from gudgeon.calculation import Checks, Sheet, at_least, at_most, result, sized
from gudgeon.procedures.springs.helical.coil import Coil
from gudgeon.quantities.kinds import (
    ENERGY,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    RATIO,
    STIFFNESS,
    STRESS,
)

active_coils = partial(sized, "Number of coils that deflect.", RATIO, symbol="n")
total_coils = partial(result, "Number of coils, those of the ends included.", symbol="N_t")
solid_length = partial(result, "Length with the coils closed.", LENGTH, symbol="L_s")
free_length = partial(sized, "Length with no load. It is never rounded.", symbol="L_0")
solid_load = partial(result, "Load that closes every coil.", FORCE, symbol="F_s")
solid_stress = partial(result, "Shear stress at solid_load.", STRESS, symbol="tau_s")
buckling_deflection = partial(
    result,
    "Deflection at which the spring buckles; null if it never does, or is guided.",
    LENGTH,
    symbol="s_k",
)


class AnyWireSheet(Sheet):
    """What every round-wire spring has. A subclass declares the results that are only typed."""

    wire_diameter: float = sized("Diameter of the wire.", symbol="d")
    wire_gauge: str | None = result("The wire's gauge, such as `SWG 7`, if wire_series is swg.")
    tensile_strength: float = result("Tensile strength of the wire adopted.", STRESS, symbol="S_u")
    rate: float
    wire_length: float
    mass: float


class WireSheet(AnyWireSheet):
    """What a spring has whose wire works in torsion."""

    shear_yield_strength: float = result(
        "Yield strength in shear of the wire adopted.", STRESS, symbol="tau_y"
    )
    rate: float = result("Stiffness with the coils adopted.", STIFFNESS, symbol="k")
    pitch: float = result("Axial spacing of the active coils with no load.", LENGTH, symbol="p")
    max_deflection: float = result(
        "Deflection from the free length to max_load.", LENGTH, symbol="s_2"
    )
    max_shear_stress: float = result(
        "Shear stress in the wire at max_load.", STRESS, symbol="tau_2"
    )
    wire_length: float = result("Length of the wire in one spring.", LENGTH, symbol="l_w")
    mass: float = result("Mass of the spring.", MASS, symbol="m")


class CylindricalSheet(WireSheet):
    """What a spring has whose coils are all of one diameter."""

    min_load: float = result("Least working load.", FORCE, symbol="F_1")
    max_load: float = result("Greatest working load.", FORCE, symbol="F_2")
    allowable_load: float = result(
        "Greatest static load that the spring may carry.", FORCE, symbol="F_a"
    )
    spring_index: float = result("Mean diameter of the coil over that of the wire.", symbol="C")
    mean_diameter: float = result("Diameter of the coil, at the wire's centre.", LENGTH, symbol="D")
    outer_diameter: float = result("Outer diameter of the coil with no load.", LENGTH, symbol="D_o")
    inner_diameter: float = result("Inner diameter of the coil with no load.", LENGTH, symbol="D_i")

    stress_factor: float = result(
        "Factor on the stress of plain torsion, by stress_factor_method.", symbol="K"
    )
    min_shear_stress: float = result(
        "Shear stress in the wire at min_load.", STRESS, symbol="tau_1"
    )
    mean_shear_stress: float | None = result(
        "Mean shear stress of the cycle, in fatigue service.", STRESS, symbol="tau_m"
    )
    alternating_shear_stress: float | None = result(
        "Amplitude (half the range) of the shear stress, in fatigue service.",
        STRESS,
        symbol="tau_v",
    )
    fatigue_safety_factor: float | None = result(
        "Safety factor on the modified Soderberg line, in fatigue service.", symbol="S_f"
    )

    min_deflection: float = result(
        "Deflection from the free length to min_load.", LENGTH, symbol="s_1"
    )
    travel: float = result("Movement from min_load to max_load.", LENGTH, symbol="s_h")
    length_at_min_load: float = result("Length under min_load.", LENGTH, symbol="L_1")
    length_at_max_load: float = result("Length under max_load.", LENGTH, symbol="L_2")
    stored_energy: float = result("Work done from the free length to max_load.", ENERGY, symbol="U")
    surge_frequency: float = result(
        "Lowest natural frequency with both ends held.", FREQUENCY, symbol="f_n"
    )

    @property
    def coil(self) -> Coil:
        return Coil(self.wire_diameter, self.mean_diameter, self.spring_index)


class WireChecks(Checks):
    shear_stress = at_most(
        "Shear stress at the greatest load",
        STRESS,
        "Adopt a larger wire_diameter, make the coil smaller, or choose a stronger material.",
        cures=["adopt.wire_diameter", "material"],
    )


class CylindricalChecks(WireChecks):
    fatigue = at_least(
        "Safety factor in fatigue",
        RATIO,
        "Adopt a larger wire_diameter, raise min_load, or set shot_peened.",
        cures=["adopt.wire_diameter", "shot_peened", "min_load", "material"],
    )
    surge = at_least(
        "Surge frequency over operating frequency",
        RATIO,
        "Work the wire through a wider range of stress: shorten the travel, lower min_load, or "
        "choose a stronger material and set shot_peened.",
        cures=["travel", "min_load", "material", "shot_peened"],
        assured=False,
    )
