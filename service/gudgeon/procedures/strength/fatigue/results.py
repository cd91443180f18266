"""What `strength/fatigue` gives and checks."""

from typing import Literal

from gudgeon.calculation import Checks, Sheet, at_least, result, sized
from gudgeon.quantities.kinds import LENGTH, RATIO, STRESS

CycleType = Literal["static", "completely_reversed", "repeated", "fluctuating", "alternating"]


class FatigueResults(Sheet):
    """The cycle, the strength, the safety factors and the life.

    A criterion's factor is null if it lacks a yield strength, or if the cycle does no damage.
    """

    diameter: float | None = sized("Diameter of the bar. Null with stresses.", symbol="d")
    inner_diameter: float | None = result("Bore of the bar; 0 if solid.", LENGTH, symbol="d_i")

    cycle_type: CycleType = result(
        "Form of the nominal cycle: bending plus direct stress, or shear if there is neither."
    )
    max_stress: float = result("Greatest stress of the nominal cycle.", STRESS, symbol="sigma_max")
    min_stress: float = result("Least stress of the nominal cycle.", STRESS, symbol="sigma_min")
    mean_stress: float = result("Mean stress of the nominal cycle.", STRESS, symbol="sigma_mean")
    stress_amplitude: float = result(
        "Amplitude of the nominal cycle, which is half its range.", STRESS, symbol="sigma_amp"
    )
    stress_range: float = result(
        "Range of the nominal cycle, from its least stress to its greatest.",
        STRESS,
        symbol="Delta_sigma",
    )
    stress_ratio: float | None = result(
        "Least over greatest stress of the nominal cycle; null if the greatest is 0.", symbol="R_s"
    )
    max_shear_stress: float = result("Largest nominal shear stress.", STRESS, symbol="tau_peak")

    surface_factor: float | None = result(
        "Factor on the endurance limit for the finish.", symbol="k_f"
    )
    size_factor: float | None = result(
        "Factor on the endurance limit for the diameter.", symbol="k_d"
    )
    reliability_factor: float | None = result(
        "Factor on the endurance limit for the scatter in strength.", symbol="k_r"
    )
    endurance_limit: float = result(
        "Endurance limit of the part in bending, without a notch.", STRESS, symbol="S_e"
    )
    axial_endurance_limit: float = result(
        "Endurance limit of the part in push and pull, without a notch.", STRESS, symbol="S_ea"
    )
    shear_endurance_limit: float = result(
        "Endurance limit of the part in torsion, without a notch.", STRESS, symbol="S_es"
    )
    fatigue_strength: float = result(
        "Strength at the design life, or else the endurance limit.", STRESS, symbol="S_f"
    )
    notch_sensitivity: float = result(
        "Share of the stress concentration that acts in fatigue.", symbol="q"
    )
    notch_factor: float = result("Fatigue notch factor in bending and tension.", symbol="K_f")
    shear_notch_factor: float = result("Fatigue notch factor in torsion.", symbol="K_fs")

    equivalent_amplitude: float = result(
        "The one amplitude in bending that stands for all amplitudes, with the notch.",
        STRESS,
        symbol="sigma_a",
    )
    equivalent_mean: float = result(
        "The one mean stress in tension that stands for all mean stresses.",
        STRESS,
        symbol="sigma_m",
    )
    peak_stress: float = result(
        "Greatest equivalent stress in the first cycle.", STRESS, symbol="sigma_p"
    )
    goodman_safety_factor: float | None = result(
        "Safety factor in fatigue by Goodman's line.", symbol="n_Go"
    )
    soderberg_safety_factor: float | None = result(
        "Safety factor in fatigue by Soderberg's line.", symbol="n_So"
    )
    gerber_safety_factor: float | None = result(
        "Safety factor in fatigue by Gerber's parabola.", symbol="n_Ge"
    )
    asme_elliptic_safety_factor: float | None = result(
        "Safety factor in fatigue by the ASME ellipse.", symbol="n_El"
    )
    smith_dolan_safety_factor: float | None = result(
        "Safety factor in fatigue by the Smith-Dolan curve.", symbol="n_SD"
    )
    fatigue_safety_factor: float | None = result(
        "Safety factor in fatigue by the chosen criterion.", symbol="n_f"
    )
    static_safety_factor: float = result(
        "Yield strength, or else tensile strength, over the peak stress.", symbol="n_s"
    )
    governing: Literal["fatigue", "static"] = result("Which safety factor is the smaller.")

    reversed_stress: float | None = result(
        "The reversed stress that does the same damage. Null if the mean alone fails the part.",
        STRESS,
        symbol="sigma_r",
    )
    life_regime: Literal["infinite", "finite", "low_cycle"] = result(
        "Life with no safety factor. `low_cycle` is under 1000 cycles, beyond this method."
    )
    cycles_to_failure: float | None = result(
        "Number of cycles to failure, where the life is finite.", symbol="N_f"
    )


class FatigueChecks(Checks):
    fatigue = at_least(
        "Safety factor in fatigue",
        RATIO,
        "Adopt a larger diameter, lower stress_concentration, or choose a finer surface or a "
        "stronger material.",
        cures=["adopt.diameter", "stress_concentration", "surface", "material"],
        assured=False,
    )
    static = at_least(
        "Safety factor in the first cycle",
        RATIO,
        "Adopt a larger diameter, lower stress_concentration, or choose a stronger material.",
        cures=["adopt.diameter", "stress_concentration", "material"],
        assured=False,
    )
