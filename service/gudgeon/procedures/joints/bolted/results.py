"""What `joints/bolted` gives and checks."""

from functools import partial

from gudgeon.calculation import Checks, Sheet, at_least, at_most, result, sized
from gudgeon.quantities.kinds import AREA, FORCE, LENGTH, RATIO, RESILIENCE, STRESS, TORQUE

_force = partial(result, kind=FORCE)
_length = partial(result, kind=LENGTH)
_stress = partial(result, kind=STRESS)


class BoltedJointResults(Sheet):
    """The bolt, its preload, and its stresses in service."""

    bolt_diameter: float = sized("Nominal diameter of the bolt.", symbol="d", valid=(1.6, 100))
    bolt_thread: str | None = result(
        "The thread, such as `M12` or `M12x1.25`. Null for a diameter outside the series."
    )
    thread_pitch: float = _length("Pitch of the thread.", symbol="P")
    stress_area: float = result("Tensile stress area of the thread.", AREA, symbol="A_s")
    bearing_diameter: float = _length("Outer diameter of the face that bears.", symbol="d_W")
    hole_diameter: float = _length("Diameter of the hole in the clamped parts.", symbol="d_h")

    bolt_resilience: float = result(
        "How far the bolt stretches under a unit force.", RESILIENCE, symbol="delta_S"
    )
    cone_tangent: float | None = result(
        "Tangent of the pressure cone's half angle; null if part_resilience is given.", symbol="t"
    )
    part_resilience: float = result(
        "How far the clamped parts yield under a unit force.", RESILIENCE, symbol="delta_P"
    )
    load_factor: float = result("Share of the axial load that the bolt feels.", symbol="Phi")
    embedding: float = _length("How far all the faces settle.", symbol="f_Z")
    embedding_loss: float = _force("Preload that is lost as the faces settle.", symbol="F_Z")

    clamp_load_needed: float = _force("Clamp load needed to grip and to seal.", symbol="F_K")
    min_preload_needed: float = _force("Least preload that leaves that clamp load.", symbol="F_min")
    max_preload_needed: float = _force(
        "Preload that the bolt must bear, given the scatter of tightening.", symbol="F_max"
    )
    max_preload: float = _force("Greatest preload that tightening gives.", symbol="F_M")
    min_preload: float = _force("Least preload that tightening gives.", symbol="F_Mmin")
    tightening_torque: float = result("Torque to tighten the bolt to.", TORQUE, symbol="M_A")
    assembly_stress: float = _stress("Equivalent stress while tightening.", symbol="sigma_M")

    tensile_stress: float = _stress("Greatest tensile stress in service.", symbol="sigma_z")
    torsional_stress: float = _stress("Shear stress from the torque in the thread.", symbol="tau")
    working_stress: float = _stress(
        "Equivalent stress in service, where half of the torsion remains.", symbol="sigma_B"
    )
    stress_amplitude: float = _stress("Amplitude of the stress in the thread.", symbol="sigma_a")
    endurance_limit: float = _stress(
        "Amplitude that a thread endures, if it was rolled before heat treatment.", symbol="sigma_A"
    )
    fatigue_safety_factor: float | None = result(
        "Safety factor in fatigue; null under a steady load.", symbol="S_D"
    )
    bearing_pressure: float = _stress("Greatest pressure under the head or the nut.", symbol="p")
    residual_clamp_load: float = _force(
        "Least clamp load in service; negative if the joint opens.", symbol="F_R"
    )
    slip_safety_factor: float | None = result(
        "Safety factor against slip; null with no transverse load.", symbol="S_G"
    )
    engagement_length: float | None = sized(
        "Length of thread in a tapped part, so that the bolt breaks before a thread strips.",
        symbol="m",
    )


_STRONGER = ["adopt.bolt_diameter", "property_class"]


class BoltedJointChecks(Checks):
    preload = at_most(
        "Preload needed",
        FORCE,
        "Adopt a larger bolt_diameter, choose a higher property_class, or lower tightening_factor.",
        cures=[*_STRONGER, "tightening_factor"],
    )
    assembly_stress = at_most(
        "Stress in the bolt while tightening",
        STRESS,
        "Lower tightening_torque, or choose a higher property_class.",
        cures=["tightening_torque", "property_class"],
    )
    working_stress = at_most(
        "Stress in the bolt in service",
        STRESS,
        "Adopt a larger bolt_diameter, choose a higher property_class, or lower yield_utilisation.",
        cures=[*_STRONGER, "yield_utilisation"],
    )
    fatigue = at_least(
        "Safety factor in fatigue",
        RATIO,
        "Adopt a larger bolt_diameter, or make the bolt more elastic with a longer clamp_length.",
        cures=["adopt.bolt_diameter", "clamp_length"],
    )
    slip = at_least(
        "Safety factor against slip",
        RATIO,
        "Adopt a larger bolt_diameter, or raise property_class or interface_friction_coefficient.",
        cures=[*_STRONGER, "interface_friction_coefficient"],
    )
    bearing_pressure = at_most(
        "Pressure under the head or the nut",
        STRESS,
        "Add hard washers with washer_thickness, lower yield_utilisation, or change material.",
        cures=["washer_thickness", "yield_utilisation", "material"],
        assured=False,
    )
    thread_engagement = at_least(
        "Length of thread engaged",
        LENGTH,
        "Adopt a longer engagement_length, or choose a stronger tapped_material.",
        cures=["adopt.engagement_length", "tapped_material"],
    )
