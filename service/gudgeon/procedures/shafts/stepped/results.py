"""What `shafts/stepped` gives and checks."""

from functools import partial

from gudgeon.calculation import Checks, Curve, Results, Sheet, at_least, at_most, result
from gudgeon.quantities.kinds import (
    ANGLE,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    RATIO,
    SHAFT_SPEED,
    TORQUE,
)

_length = partial(result, kind=LENGTH)
_force = partial(result, kind=FORCE)


class ShaftBearingResults(Results):
    """The reaction of a bearing. `shafts/rolling-bearing` takes its two loads as they stand."""

    force_y: float = _force("Force of the bearing on the shaft, upwards.")
    force_z: float = _force("Force of the bearing on the shaft, sideways.")
    radial_load: float = _force("Load across the axis.")
    axial_load: float = _force("Load along the axis.")
    slope: float = result("Slope of the shaft in the bearing.", ANGLE)


class ShaftLoadResults(Results):
    """How the shaft bends under a load."""

    deflection_y: float = _length("Deflection upwards.")
    deflection_z: float = _length("Deflection sideways.")
    deflection: float = _length("Deflection in both planes together.")
    slope: float = result("Slope of the shaft in both planes together.", ANGLE)


class ShaftSectionResults(Results):
    """A segment, a shoulder or a notch, with the greatest loads along it."""

    name: str = result("`segment_0`, `shoulder_1` or `notch_0`, by its index in the request.")
    position: float = _length("Distance of its middle from the left end.")
    diameter: float = _length("Diameter that carries the loads.")
    bending_moment: float = result("Greatest bending moment.", MOMENT)
    torque: float = result("Greatest torque.", TORQUE)
    axial_force: float = _force("Greatest axial force, taken as tension.")
    stress_concentration: float = result("Elastic peak over nominal stress, in bending.")
    shear_stress_concentration: float = result("Elastic peak over nominal stress, in torsion.")
    fatigue_safety_factor: float | None = result("Safety factor in fatigue; null with no load.")
    static_safety_factor: float | None = result("Safety factor in the first cycle, or null.")
    required_diameter: float | None = _length(
        "Least diameter that would do, with the same notch factors; null with no load."
    )


class ShaftCurves(Results):
    """Along the shaft. A position comes twice where a value may jump."""

    position: Curve = _length("Distance from the left end.")
    bending_moment_y: Curve = result("Bending moment in the upright plane.", MOMENT)
    bending_moment_z: Curve = result("Bending moment in the level plane.", MOMENT)
    bending_moment: Curve = result("Bending moment in both planes together.", MOMENT)
    torque: Curve = result("Sum of the torques to the left.", TORQUE)
    deflection_y: Curve = _length("Deflection upwards.")
    deflection_z: Curve = _length("Deflection sideways.")
    deflection: Curve = _length("Deflection in both planes together.")


class SteppedShaftResults(Sheet):
    """The reactions, the bending, and the strength of every section."""

    length: float = _length("Length of the shaft.", symbol="L")
    mass: float = result("Mass of the shaft alone, without its notches.", MASS, symbol="m")
    max_bending_moment: float = result("Greatest bending moment.", MOMENT, symbol="M_max")
    max_deflection: float = _length("Greatest deflection.", symbol="y_max")
    twist: float = result("Greatest twist between two points.", ANGLE, symbol="phi")
    critical_speed: float = result(
        "Lowest speed of whirling, on rigid bearings.", SHAFT_SPEED, symbol="omega_c"
    )
    fatigue_safety_factor: float = result("Least safety factor in fatigue.", symbol="n_f")
    static_safety_factor: float = result("Least safety factor in the first cycle.", symbol="n_s")
    critical_section: str = result("Name of the section with the least of either factor.")
    bearings: list[ShaftBearingResults] = result("The bearings, in the order given.")
    loads: list[ShaftLoadResults] = result("The loads, in the order given.")
    sections: list[ShaftSectionResults] = result("The segments, the shoulders and the notches.")
    curves: ShaftCurves = result("Moment, torque and deflection against position.")


_at_most = partial(at_most, assured=False)
_strength = partial(
    at_least,
    kind=RATIO,
    advice="Give each section its required diameter, raise fillet_radius, or change material.",
    cures=["segments", "notches", "material"],
    assured=False,
)
_stiffness = partial(
    _at_most,
    advice="Raise the diameter of the segments, or move the bearings closer to the loads.",
    cures=["segments", "bearings"],
)


class SteppedShaftChecks(Checks):
    fatigue = _strength("Least safety factor in fatigue")
    static = _strength("Least safety factor in the first cycle")
    slope = _stiffness("Slope at the worst bearing or load", ANGLE)
    deflection = _stiffness("Deflection at the worst load", LENGTH)
    critical_speed = _stiffness("Speed against three quarters of the critical speed", SHAFT_SPEED)
    twist = _at_most(
        "Twist of the shaft",
        ANGLE,
        "Raise the diameter of the segments that carry the torque, or shorten them.",
        cures=["segments"],
    )
    keyway_wall = _at_most(
        "Bore over diameter under a keyway",
        RATIO,
        "Lower inner_diameter under the keyway, or use a press fit.",
        cures=["segments", "notches"],
    )
