"""What `engine/crankshaft-fatigue` answers and checks."""

from typing import Literal

from gudgeon.calculation import Checks, Results, Sheet, at_most, result
from gudgeon.quantities.kinds import FORCE, LENGTH, MOMENT, STRESS

Location = Literal["crankpin_fillet", "journal_fillet", "oil_hole"]


class ConcentrationFactors(Results):
    """Peak over nominal stress at the fillets."""

    crankpin_bending: float = result(
        "Stress concentration factor on web_bending_stress, at the crankpin's fillet.",
        symbol="alpha_B",
    )
    crankpin_torsion: float = result(
        "Stress concentration factor on crankpin_shear_stress, at the crankpin's fillet.",
        symbol="alpha_T",
    )
    journal_bending: float = result(
        "Stress concentration factor on web_bending_stress, at the journal's fillet.",
        symbol="beta_B",
    )
    journal_compression: float = result(
        "Stress concentration factor on web_direct_stress, at the journal's fillet.",
        symbol="beta_Q",
    )
    journal_torsion: float = result(
        "Stress concentration factor on journal_shear_stress, at the journal's fillet.",
        symbol="beta_T",
    )


class CrankNotch(Results):
    """A place where a crack would start. Its stresses are amplitudes, concentration included."""

    bending_stress: float = result("Amplitude of the stress from bending.", STRESS, symbol="sigma")
    torsional_stress: float = result("Amplitude of the stress from torsion.", STRESS, symbol="tau")
    equivalent_stress: float = result(
        "Equivalent amplitude of the stress from bending and torsion together.",
        STRESS,
        symbol="sigma_v",
    )
    fatigue_strength: float = result(
        "Stress amplitude that the steel can endure.", STRESS, symbol="sigma_w"
    )
    acceptability_factor: float | None = result(
        "Ratio of the fatigue strength to the equivalent stress. It is null where there is no "
        "stress.",
        symbol="Q",
    )


class CrankshaftFatigueResults(Sheet):
    """The alternating stresses in a throw, against the strength of its steel."""

    alternating_radial_force: float = result(
        "Half the range of the force along the crank.", FORCE, symbol="F_r"
    )
    alternating_tangential_force: float = result(
        "Half the range of the force across the crank.", FORCE, symbol="F_t"
    )
    web_moment: float = result("Alternating moment at the middle of a web.", MOMENT, symbol="M")
    web_force: float = result("Alternating radial force in a web.", FORCE, symbol="V")
    oil_hole_moment: float | None = result(
        "Alternating moment that bends the crankpin at its oil hole.", MOMENT, symbol="M_o"
    )
    web_bending_stress: float = result(
        "Nominal bending stress in a web, from web_moment.", STRESS, symbol="sigma_n"
    )
    web_direct_stress: float = result(
        "Nominal direct stress in a web, from web_force.", STRESS, symbol="sigma_q"
    )
    crankpin_shear_stress: float = result(
        "Nominal shear stress in the crankpin, from the torque.", STRESS, symbol="tau_c"
    )
    journal_shear_stress: float = result(
        "Nominal shear stress in the journal, from the torque.", STRESS, symbol="tau_j"
    )

    overlap: float = result(
        "Overlap of the crankpin and the journal, seen along the shaft.", LENGTH, symbol="s"
    )
    overlap_ratio: float = result("Ratio of the overlap to the crankpin's diameter.", symbol="s_r")
    web_thickness_ratio: float = result(
        "Ratio of a web's thickness to the crankpin's diameter.", symbol="w"
    )
    web_width_ratio: float = result(
        "Ratio of a web's width to the crankpin's diameter.", symbol="v"
    )
    crankpin_fillet_ratio: float = result(
        "Ratio of the crankpin's fillet radius to its diameter.", symbol="r_c"
    )
    journal_fillet_ratio: float = result(
        "Ratio of the journal's fillet radius to the crankpin's diameter.", symbol="r_j"
    )
    crankpin_bore_ratio: float = result(
        "Ratio of the crankpin's inner diameter to its outer diameter.", symbol="h_c"
    )
    journal_bore_ratio: float = result(
        "Ratio of the journal's inner diameter to the crankpin's diameter.", symbol="h_j"
    )
    oil_hole_ratio: float | None = result(
        "Ratio of the oil hole's diameter to the crankpin's diameter.", symbol="o"
    )
    concentration_factors: ConcentrationFactors = result(
        "The five stress concentration factors that are used."
    )

    crankpin_fillet: CrankNotch = result("Stresses at the fillet between crankpin and web.")
    journal_fillet: CrankNotch = result("Stresses at the fillet between journal and web.")
    oil_hole: CrankNotch | None = result("Stresses at the mouth of the crankpin's oil hole.")
    governing_location: Location = result(
        "Place on the crank that has the least margin against fatigue."
    )
    acceptability_factor: float = result(
        "Ratio of the fatigue strength to the equivalent stress, at the place with the least "
        "margin.",
        symbol="Q_min",
    )


class CrankshaftFatigueChecks(Checks):
    crankpin_fillet = at_most(
        "Equivalent stress in the crankpin's fillet",
        STRESS,
        "Raise crankpin_fillet_radius, web_thickness, crankpin_diameter or tensile_strength.",
        cures=["crankpin_fillet_radius", "web_thickness", "crankpin_diameter", "tensile_strength"],
        assured=False,
    )
    journal_fillet = at_most(
        "Equivalent stress in the journal's fillet",
        STRESS,
        "Raise journal_fillet_radius, web_thickness, journal_diameter or tensile_strength.",
        cures=["journal_fillet_radius", "web_thickness", "journal_diameter", "tensile_strength"],
        assured=False,
    )
    oil_hole = at_most(
        "Equivalent stress at the oil hole",
        STRESS,
        "Raise crankpin_diameter or tensile_strength, or turn the hole's angle towards 0.",
        cures=["crankpin_diameter", "oil_hole.angle", "oil_hole.diameter", "tensile_strength"],
        assured=False,
    )
