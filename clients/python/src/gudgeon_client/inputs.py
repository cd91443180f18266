"""The dicts that the methods take.

Generated from openapi/openapi.json by `make generate`. Do not edit.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NotRequired, TypeAlias, TypedDict

from gudgeon_client._model import Model
from gudgeon_client.models import (
    AreasDiagramEcho,
    BathSupplyEcho,
    CamAdoptEcho,
    CapacityOperationEcho,
    CentreCrankshaftAdoptEcho,
    CoefficientDiagramEcho,
    ColumnAdoptEcho,
    ColumnBoxSectionEcho,
    ColumnBoxShapeEcho,
    ColumnCustomSectionEcho,
    ColumnISectionEcho,
    ColumnIShapeEcho,
    ColumnRectangleSectionEcho,
    ColumnRectangleShapeEcho,
    ColumnRoundSectionEcho,
    ColumnRoundShapeEcho,
    ColumnTubeSectionEcho,
    ColumnTubeShapeEcho,
    CompressionSpringAdoptEcho,
    ConcentrationFactors,
    ConicalSpringAdoptEcho,
    ConnectingRodAdoptEcho,
    CoupleSupportEcho,
    CrankSweepEcho,
    Curve,
    CustomCylinderEcho,
    CustomLayoutEcho,
    CycleDiagram,
    CycleHarmonic,
    CylinderAdoptEcho,
    DeviationsToleranceEcho,
    DieselCycleEcho,
    DiscSpringAdoptEcho,
    DiscWheelEcho,
    DualCycleEcho,
    EnergyDiagramEcho,
    EnergyOperationEcho,
    EngineBalanceEcho,
    EngineBearingEcho,
    EngineConnectingRodEcho,
    EngineCrankshaftEcho,
    EngineCrankshaftFatigueEcho,
    EngineCycleEcho,
    EngineCylinderEcho,
    EngineDesignAdoptEcho,
    EngineFlywheelEcho,
    EnginePistonEcho,
    EngineTorsionalVibrationEcho,
    EngineValveTrainEcho,
    ExcitingHarmonicEcho,
    ExtensionSpringAdoptEcho,
    ExtraMassEcho,
    ExtremeCrankpinForcesEcho,
    FatigueAdoptEcho,
    FlywheelDesignAdoptEcho,
    ForceCycleEcho,
    FourBarEffortEcho,
    FourBarForceEcho,
    FourBarLinkEcho,
    FourBarTorqueEcho,
    FourStrokeDiagramEcho,
    GivenConcentrationFactorsEcho,
    GrooveSupplyEcho,
    HarmonicDiagramEcho,
    HarmonicDiagramTermEcho,
    HoleSupplyEcho,
    HShankEcho,
    InertiaTorqueEcho,
    IShankEcho,
    IsoToleranceEcho,
    KnownForceEcho,
    KnownTorqueEcho,
    LayshaftLayoutEcho,
    LeafSpringAdoptEcho,
    LimitsToleranceEcho,
    LinearDriverEcho,
    LinearSweepEcho,
    LineSupportEcho,
    LinkageBodyEcho,
    LinkageEffortEcho,
    LinkageForceEcho,
    LinkagePinEcho,
    LinkageSliderEcho,
    LinkageSpringEcho,
    LinkageTorqueEcho,
    MomentCycleEcho,
    OilHoleEcho,
    OilViscositiesEcho,
    OttoCycleEcho,
    PinSupportEcho,
    PistonAdoptEcho,
    PlanetaryLayoutEcho,
    PointsDiagramEcho,
    PressureTableEcho,
    PressureTraceEcho,
    PunchOperationEcho,
    Quantity,
    RadialLayoutEcho,
    RectangularShankEcho,
    ResonatorCylinderEcho,
    RimWheelEcho,
    RockerArmAdoptEcho,
    RockerISectionEcho,
    RockerRectangleEcho,
    RodThrustTraceEcho,
    RotaryDriverEcho,
    RotarySweepEcho,
    RoundShankEcho,
    SafetyValveEcho,
    ShearOperationEcho,
    SideCrankshaftAdoptEcho,
    SizedCount,
    SizedOrPlainQuantity,
    SizedQuantity,
    SliderCrankSweepEcho,
    SpiralSpringAdoptEcho,
    StressCycleEcho,
    SwingTestEcho,
    TorqueCycleEcho,
    TorsionalMassEcho,
    TorsionalShaftEcho,
    TrainGearEcho,
    TrainMeshEcho,
    TunedDamperEcho,
    ValveAdoptEcho,
    ValveTrainAdoptEcho,
    ValveTrainCamEcho,
    ValveTrainRockerArmEcho,
    ValveTrainSpringEcho,
    ValveTrainValveEcho,
    Vector,
    VeeLayoutEcho,
    ViscousDamperEcho,
    WeightedCylinderEcho,
    WeightedLayoutEcho,
)


class QuantityDict(TypedDict):
    """A number with its unit."""

    value: float
    """The number."""
    unit: str
    """The unit, such as `mm`."""


QuantityValue: TypeAlias = (
    float | str | QuantityDict | Quantity | SizedQuantity | SizedOrPlainQuantity
)
"""A number in the default unit, or with its own: `"4 in"`."""


class SizedCountDict(TypedDict):
    """A count that the procedure chooses."""

    value: float
    """The size adopted, which everything downstream uses."""
    required: float
    """The exact size that the method asks for."""


RatioValue: TypeAlias = float | str | SizedCountDict | SizedCount
"""A plain number, or text such as `"2 %"`."""

CountValue: TypeAlias = int | SizedCountDict | SizedCount
"""A whole number, or a count that a procedure chose."""


class CylinderAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bore: NotRequired[QuantityValue | None]
    """Diameter of the cylinder. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cylinder_length: NotRequired[QuantityValue | None]
    """The stroke and a clearance at each end. Default unit: mm. Valid: 0.01 to 100000 mm."""
    wall_thickness: NotRequired[QuantityValue | None]
    """Thickness of the wall, or of a wet liner. Default unit: mm. Valid: 0.01 to 100000 mm."""
    dry_liner_thickness: NotRequired[QuantityValue | None]
    """Thickness of a dry liner, if used. Default unit: mm. Valid: 0.01 to 100000 mm."""
    jacket_thickness: NotRequired[QuantityValue | None]
    """Outer wall of the water jacket. Default unit: mm. Valid: 0.01 to 100000 mm."""
    water_space: NotRequired[QuantityValue | None]
    """Gap between the cylinder and its jacket. Default unit: mm. Valid: 0.01 to 100000 mm."""
    head_thickness: NotRequired[QuantityValue | None]
    """Thickness of the head. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stud_diameter: NotRequired[QuantityValue | None]
    """Nominal diameter of a stud. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stud_circle_diameter: NotRequired[QuantityValue | None]
    """Circle through the studs' centres. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flange_thickness: NotRequired[QuantityValue | None]
    """Thickness of the cylinder's flange. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flange_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the flange. Default unit: mm. Valid: 0.01 to 100000 mm."""


class CylinderRequest(TypedDict):
    """An engine's bore, or the power that its bore is to be found for."""

    bore: NotRequired[QuantityValue | None]
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    brake_power: NotRequired[QuantityValue | None]
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    indicated_power: NotRequired[QuantityValue | None]
    """Power of the whole engine at its pistons. Default unit: kW. Valid: 0.001 to 200000 kW."""
    speed: NotRequired[QuantityValue | None]
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa."""
    max_pressure: NotRequired[QuantityValue | None]
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa. Default: 10 × mean_effective_pressure."""
    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    stroke_bore_ratio: NotRequired[RatioValue | None]
    """Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8
    to 2. Default: 1.25."""
    mechanical_efficiency: NotRequired[RatioValue | None]
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    cylinder_count: NotRequired[CountValue | None]
    """Cylinders of the engine. Valid: 1 to 48. Default: 1."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    material: NotRequired[Literal["grey-cast-iron", "nickel-cast-iron", "cast-steel"] | None]
    """Material of the wall. Default: grey-cast-iron."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35
    to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-
    steel: 100 MPa)."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material."""
    wall_method: NotRequired[Literal["thin_cylinder", "lame"] | None]
    """How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default:
    thin_cylinder."""
    reboring_allowance: NotRequired[QuantityValue | None]
    """Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm.
    Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm."""
    allowable_head_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    30 to 50 MPa. Default: 42 MPa."""
    head_constant: NotRequired[RatioValue | None]
    """Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a
    clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1
    to 0.31. Default: 0.1."""
    allowable_stud_stress: NotRequired[QuantityValue | None]
    """Allowable tensile stress in a stud under the gas load alone, with no preload. Default
    unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa."""
    stud_count: NotRequired[CountValue | None]
    """Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from
    min_stud_count up."""
    min_stud_diameter: NotRequired[QuantityValue | None]
    """Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default
    unit: mm. Valid: 0 to 200 mm. Default: 0 mm."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[CylinderAdopt | CylinderAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class PistonAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    head_thickness: NotRequired[QuantityValue | None]
    """Thickness of the crown. Default unit: mm. Valid: 0.01 to 100000 mm."""
    rib_thickness: NotRequired[QuantityValue | None]
    """Thickness of a rib. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_radial_thickness: NotRequired[QuantityValue | None]
    """Radial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_axial_thickness: NotRequired[QuantityValue | None]
    """Axial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm."""
    top_land: NotRequired[QuantityValue | None]
    """From the crown to the first groove. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_land: NotRequired[QuantityValue | None]
    """Height of a land between grooves. Default unit: mm. Valid: 0.01 to 100000 mm."""
    barrel_thickness: NotRequired[QuantityValue | None]
    """Wall of the barrel at the rings. Default unit: mm. Valid: 0.01 to 100000 mm."""
    open_end_thickness: NotRequired[QuantityValue | None]
    """Wall at the open end of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    skirt_length: NotRequired[QuantityValue | None]
    """Length of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    pin_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the pin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    boss_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of a pin boss. Default unit: mm. Valid: 0.01 to 100000 mm."""


class PistonRequest(TypedDict):
    """The engine that a piston is for. With a power, the crown is also sized for heat."""

    design_basis: NotRequired[Literal["classical", "automotive_petrol", "automotive_diesel"] | None]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    max_pressure: QuantityValue
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    speed: NotRequired[QuantityValue | None]
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    rod_length: NotRequired[QuantityValue | None]
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    piston_mass: NotRequired[QuantityValue | None]
    """Piston, pin and rings, without the rod. With it, the pin is also sized for inertia.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    brake_power: NotRequired[QuantityValue | None]
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa."""
    heat_flow: NotRequired[QuantityValue | None]
    """Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW."""
    mechanical_efficiency: NotRequired[RatioValue | None]
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    cylinder_count: NotRequired[CountValue | None]
    """Cylinders of the engine. Valid: 1 to 48. Default: 1."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    specific_fuel_consumption: NotRequired[QuantityValue | None]
    """Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h).
    Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h)."""
    heating_value: NotRequired[QuantityValue | None]
    """Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg.
    Default: 45000 kJ/kg."""
    heat_fraction: NotRequired[RatioValue | None]
    """Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001
    to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012;
    automotive_diesel: 0.02)."""
    material: NotRequired[
        Literal["grey-cast-iron", "nickel-cast-iron", "aluminium-alloy", "forged-steel"] | None
    ]
    """Material of the piston. Default: by design_basis (classical: grey-cast-iron;
    automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy)."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa.
    Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron:
    60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa;
    automotive_diesel: 100 MPa); forged-steel: 80 MPa)."""
    thermal_conductivity: NotRequired[QuantityValue | None]
    """Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that
    of the material."""
    allowable_temperature_difference: NotRequired[QuantityValue | None]
    """Allowable fall in temperature from the crown's centre to its edge. Default unit: K.
    Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K;
    aluminium-alloy: 75 K; forged-steel: 220 K)."""
    ring_count: NotRequired[CountValue | None]
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: NotRequired[QuantityValue | None]
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    allowable_ring_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa;
    automotive_diesel: 340 MPa)."""
    ring_aspect_ratio: NotRequired[RatioValue | None]
    """Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis
    (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6)."""
    min_ring_pack_ratio: NotRequired[RatioValue | None]
    """Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default:
    by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08)."""
    top_land_ratio: NotRequired[RatioValue | None]
    """Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by
    design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9)."""
    ring_land_ratio: NotRequired[RatioValue | None]
    """Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default:
    by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8)."""
    side_thrust_ratio: NotRequired[RatioValue | None]
    """Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1."""
    allowable_skirt_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa.
    Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical:
    0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa)."""
    min_skirt_ratio: NotRequired[RatioValue | None]
    """Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis
    (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55)."""
    pin_offset_ratio: NotRequired[RatioValue | None]
    """Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by
    design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09)."""
    bush_length: NotRequired[QuantityValue | None]
    """Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm.
    Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore;
    automotive_diesel: 0.33 × bore)."""
    pin_length: NotRequired[QuantityValue | None]
    """Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis
    (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore)."""
    pin_bending_length: NotRequired[QuantityValue | None]
    """Length over which the pin is taken to bend: its moment is load × this length / 8. Default
    unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore;
    automotive_petrol: pin_length; automotive_diesel: pin_length)."""
    pin_diameter_ratio: NotRequired[RatioValue | None]
    """Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by
    design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55)."""
    allowable_pin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol:
    110 MPa; automotive_diesel: 110 MPa)."""
    allowable_boss_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa;
    automotive_diesel: 69 MPa)."""
    allowable_pin_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened
    carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
    (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa)."""
    allowable_pin_shear_stress: NotRequired[QuantityValue | None]
    """Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa.
    Default: half of allowable_pin_bending_stress."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[PistonAdopt | PistonAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class IShank(TypedDict):
    """An I with its web in the plane of motion. Web and flanges are shank_size thick."""

    width_ratio: NotRequired[RatioValue | None]
    """Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4."""
    depth_ratio: NotRequired[RatioValue | None]
    """Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5."""
    kind: Literal["i_section"]
    """Which form this object takes."""


class HShank(TypedDict):
    """An H with its flanges in the plane of motion. Web and flanges are shank_size thick."""

    width_ratio: NotRequired[RatioValue | None]
    """Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4."""
    depth_ratio: NotRequired[RatioValue | None]
    """Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5."""
    kind: Literal["h_section"]
    """Which form this object takes."""


class RectangularShank(TypedDict):
    """A solid bar, shank_size wide."""

    kind: Literal["rectangle"]
    """Which form this object takes."""
    depth_ratio: NotRequired[RatioValue | None]
    """Depth in the plane of motion, over shank_size. Valid: 0.2 to 10. Default: 2."""


class RoundShank(TypedDict):
    """A bar or a tube, shank_size in diameter."""

    kind: Literal["round"]
    """Which form this object takes."""
    diameter_ratio: NotRequired[RatioValue | None]
    """Inner over outer diameter. Valid: 0 to 0.9. Default: 0."""


ShankSection: TypeAlias = (
    IShank
    | IShankEcho
    | HShank
    | HShankEcho
    | RectangularShank
    | RectangularShankEcho
    | RoundShank
    | RoundShankEcho
)


class ConnectingRodAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    shank_size: NotRequired[QuantityValue | None]
    """What the section scales with: the thickness of an I or an H, the width of a rectangle, or
    a diameter. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shank_depth_small_end: NotRequired[QuantityValue | None]
    """Depth of the shank at the small end. A round shank does not taper. Default unit: mm.
    Valid: 0.01 to 100000 mm."""
    shank_depth_big_end: NotRequired[QuantityValue | None]
    """Depth of the shank at the big end. A round shank does not taper. Default unit: mm. Valid:
    0.01 to 100000 mm."""
    crankpin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: NotRequired[QuantityValue | None]
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    pin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the piston pin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bush_length: NotRequired[QuantityValue | None]
    """Length of the small end's bush. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bolt_diameter: NotRequired[QuantityValue | None]
    """Nominal diameter of a bolt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bolt_centre_distance: NotRequired[QuantityValue | None]
    """Between the bolts, across the big end. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cap_width: NotRequired[QuantityValue | None]
    """Width of the cap, along the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cap_thickness: NotRequired[QuantityValue | None]
    """Thickness of the cap. Default unit: mm. Valid: 0.01 to 100000 mm."""


class ConnectingRodRequest(TypedDict):
    """The engine that a connecting rod is for, and the masses that it has to stop."""

    design_basis: NotRequired[Literal["classical", "automotive_petrol", "automotive_diesel"] | None]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: QuantityValue
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    speed: QuantityValue
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    rod_length: NotRequired[QuantityValue | None]
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    reciprocating_mass: QuantityValue
    """The piston with its pin and rings, and the rod's small-end share: about a third of it.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    rotating_mass: NotRequired[QuantityValue | None]
    """The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg.
    Valid: 0 to 50000 kg. Default: 0 kg."""
    section: NotRequired[ShankSection | None]
    """Cross-section of the shank. Default: {"kind": "i_section"}."""
    material: NotRequired[
        Literal[
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the rod: any that has a yield strength. Default: by design_basis (classical:
    medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel:
    chrome-molybdenum-steel)."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of
    the material."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the
    material."""
    density: NotRequired[QuantityValue | None]
    """Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of
    the material."""
    buckling_method: NotRequired[Literal["rankine", "johnson_parabolic"] | None]
    """Formula for the buckling load. Neither gives more than Euler's. Default: rankine."""
    rankine_constant: NotRequired[RatioValue | None]
    """Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600
    for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength /
    (π² × elastic_modulus)."""
    out_of_plane_length_factor: NotRequired[RatioValue | None]
    """Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2.
    Default: 0.5."""
    safety_factor: NotRequired[RatioValue | None]
    """Buckling load over gas load, and yield strength over the tensile stress from inertia.
    Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6;
    automotive_petrol: 2.5; automotive_diesel: 2.5)."""
    allowable_whipping_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid:
    0.01 to 3000 MPa. Default: yield_strength / safety_factor."""
    crankpin_length_ratio: NotRequired[RatioValue | None]
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5.
    Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel:
    0.4)."""
    allowable_crankpin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    bush_length_ratio: NotRequired[RatioValue | None]
    """Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4.
    Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15;
    automotive_diesel: 1)."""
    allowable_pin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol:
    85 MPa; automotive_diesel: 105 MPa)."""
    shell_thickness: NotRequired[QuantityValue | None]
    """Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm)."""
    bush_thickness: NotRequired[QuantityValue | None]
    """Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm)."""
    bolt_count: NotRequired[Literal[2, 4, 6, 8] | None]
    """Bolts that hold the cap. Default: 2."""
    bolt_clearance: NotRequired[QuantityValue | None]
    """Metal between the big end's bore and the bolts, both sides together. Default unit: mm.
    Valid: 0 to 100 mm. Default: 3 mm."""
    allowable_bolt_stress: NotRequired[QuantityValue | None]
    """Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa;
    automotive_petrol: 240 MPa; automotive_diesel: 150 MPa)."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    allowable_cap_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa)."""
    ring_count: NotRequired[CountValue | None]
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: NotRequired[QuantityValue | None]
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    ring_axial_thickness: NotRequired[QuantityValue | None]
    """Axial thickness of a piston ring. Default unit: mm. Valid: 0.1 to 200 mm. Default: 0.025
    × bore."""
    ring_friction_coefficient: NotRequired[RatioValue | None]
    """Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ConnectingRodAdopt | ConnectingRodAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CentreCrankshaftAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bearing_span: NotRequired[QuantityValue | None]
    """Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: NotRequired[QuantityValue | None]
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    journal_diameter: NotRequired[QuantityValue | None]
    """Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_thickness: NotRequired[QuantityValue | None]
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_width: NotRequired[QuantityValue | None]
    """Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shaft_diameter: NotRequired[QuantityValue | None]
    """Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flywheel_span: NotRequired[QuantityValue | None]
    """Between the centres of bearings 2 and 3. Default unit: mm. Valid: 0.01 to 100000 mm."""


class CentreCrankshaftRequest(TypedDict):
    """The engine that a throw between two main bearings is for."""

    design_basis: NotRequired[Literal["classical", "automotive_petrol", "automotive_diesel"] | None]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: QuantityValue
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    rod_length: NotRequired[QuantityValue | None]
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    max_torque_angle: NotRequired[QuantityValue | None]
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: NotRequired[QuantityValue | None]
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: NotRequired[QuantityValue | None]
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: NotRequired[QuantityValue | None]
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: NotRequired[QuantityValue | None]
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: NotRequired[RatioValue | None]
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: NotRequired[Literal["horizontal", "vertical"] | None]
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa;
    automotive_diesel: 130 MPa)."""
    allowable_shaft_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa;
    automotive_diesel: 65 MPa)."""
    allowable_journal_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa;
    automotive_diesel: 32 MPa)."""
    allowable_crankpin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    allowable_main_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35
    MPa; automotive_diesel: 50 MPa)."""
    crank_position: NotRequired[RatioValue | None]
    """Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to
    0.7. Default: 0.5."""
    min_span_ratio: NotRequired[RatioValue | None]
    """Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default:
    by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1)."""
    web_thickness_ratio: NotRequired[RatioValue | None]
    """Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to
    1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42;
    automotive_diesel: 0.42)."""
    web_thickness_allowance: NotRequired[QuantityValue | None]
    """Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm)."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[CentreCrankshaftAdopt | CentreCrankshaftAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class SideCrankshaftAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bearing_span: NotRequired[QuantityValue | None]
    """Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: NotRequired[QuantityValue | None]
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    journal_diameter: NotRequired[QuantityValue | None]
    """Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_thickness: NotRequired[QuantityValue | None]
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_width: NotRequired[QuantityValue | None]
    """Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shaft_diameter: NotRequired[QuantityValue | None]
    """Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm."""
    main_bearing_length: NotRequired[QuantityValue | None]
    """Length of each main bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""


class SideCrankshaftRequest(TypedDict):
    """The engine that an overhung crank is for."""

    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: QuantityValue
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    rod_length: NotRequired[QuantityValue | None]
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    max_torque_angle: NotRequired[QuantityValue | None]
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: NotRequired[QuantityValue | None]
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: NotRequired[QuantityValue | None]
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: NotRequired[QuantityValue | None]
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: NotRequired[QuantityValue | None]
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: NotRequired[RatioValue | None]
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: NotRequired[Literal["horizontal", "vertical"] | None]
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: 75 MPa."""
    allowable_shaft_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: 35 MPa."""
    allowable_journal_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default:
    allowable_shear_stress."""
    allowable_crankpin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: 10 MPa."""
    allowable_main_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: 6 MPa."""
    crankpin_length_ratio: NotRequired[RatioValue | None]
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 0.6 to 1.5.
    Default: 0.8."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[SideCrankshaftAdopt | SideCrankshaftAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CurveDict(TypedDict):
    """Numbers in one unit."""

    unit: str
    """The unit, such as `mm`."""
    values: Sequence[float]
    """The numbers, in order."""


class VeeLayout(TypedDict):
    """Two banks whose rods share throws. Odd cylinders are on the counter-clockwise bank."""

    kind: Literal["vee"]
    """Which form this object takes."""
    vee_angle: QuantityValue
    """Angle between the banks. Default unit: deg. Valid: over 0 and at most 180 deg."""
    throw_angles: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """Direction of each throw, counter-clockwise. The first carries cylinders 1 and 2. Default
    unit: deg. Default: [0]."""


class RadialLayout(TypedDict):
    """Cylinders spaced evenly round one crankpin, with no master rod."""

    kind: Literal["radial"]
    """Which form this object takes."""
    cylinder_count: CountValue
    """Cylinders round the crank. Valid: 2 to 24."""


class CustomCylinder(TypedDict):
    """One cylinder and its throw. Angles run counter-clockwise, as the crank turns."""

    bank_angle: NotRequired[QuantityValue | None]
    """Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg."""
    throw_angle: NotRequired[QuantityValue | None]
    """Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg."""
    position: NotRequired[QuantityValue | None]
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""


class CustomLayout(TypedDict):
    """Any cylinders on any throws. With more than one, give the firing too."""

    kind: Literal["custom"]
    """Which form this object takes."""
    cylinders: Sequence[CustomCylinder | CustomCylinderEcho]
    """The cylinders, from number 1."""


CycleLayout: TypeAlias = (
    Literal[
        "single",
        "inline-2",
        "inline-3",
        "inline-4",
        "inline-5",
        "inline-6",
        "inline-8",
        "inline",
        "v-twin-90",
        "v6-60",
        "v8-crossplane",
        "v8-flatplane",
        "v12-60",
        "boxer-2",
        "boxer-4",
        "boxer-6",
    ]
    | VeeLayout
    | VeeLayoutEcho
    | RadialLayout
    | RadialLayoutEcho
    | CustomLayout
    | CustomLayoutEcho
)


class PressureTrace(TypedDict):
    """Cylinder pressure as measured or simulated, over one cycle."""

    kind: Literal["trace"]
    """Which form this object takes."""
    angles: Sequence[QuantityValue] | CurveDict | Curve
    """Crank angles, rising through one cycle or stopping at most 30° short of it. Default unit:
    deg."""
    pressures: Sequence[QuantityValue] | CurveDict | Curve
    """The pressure at each angle. Default unit: MPa."""
    firing_tdc_angle: QuantityValue
    """The trace's own angle at firing top dead centre, often 0 or 360. Default unit: deg."""
    reference: Literal["absolute", "gauge"]
    """Whether the pressures are measured from vacuum or from the ambient pressure."""


class OttoCycle(TypedDict):
    """Burning at constant volume. Give max_pressure or mean_effective_pressure."""

    kind: Literal["otto"]
    """Which form this object takes."""
    compression_ratio: RatioValue
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 5 to 15."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    max_pressure: NotRequired[QuantityValue | None]
    """Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa."""


class DieselCycle(TypedDict):
    """Burning at the compression pressure. Give cutoff_ratio or mean_effective_pressure."""

    kind: Literal["diesel"]
    """Which form this object takes."""
    compression_ratio: RatioValue
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    cutoff_ratio: NotRequired[RatioValue | None]
    """Volume at the end of burning over the least volume. It is under the compression ratio.
    Valid: at least 1."""


class DualCycle(TypedDict):
    """Burning up to a peak pressure, then at it. Give cutoff_ratio or mean_effective_pressure."""

    kind: Literal["dual"]
    """Which form this object takes."""
    compression_ratio: RatioValue
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: NotRequired[RatioValue | None]
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    cutoff_ratio: NotRequired[RatioValue | None]
    """Volume at the end of burning over the least volume. It is under the compression ratio.
    Valid: at least 1."""
    max_pressure: QuantityValue
    """Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa."""


CylinderPressure: TypeAlias = (
    PressureTrace
    | PressureTraceEcho
    | OttoCycle
    | OttoCycleEcho
    | DieselCycle
    | DieselCycleEcho
    | DualCycle
    | DualCycleEcho
)


class CycleRequest(TypedDict):
    """An engine whose cylinders are all alike, and the pressure in them."""

    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    rod_length: QuantityValue
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""
    speed: QuantityValue
    """Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    layout: NotRequired[CycleLayout | None]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: NotRequired[Sequence[CountValue] | None]
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    pressure: CylinderPressure
    """Cylinder pressure over the cycle: a trace, or an ideal cycle."""
    piston_mass: QuantityValue
    """Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least
    0 kg."""
    rod_mass: QuantityValue
    """The whole connecting rod. Default unit: kg. Valid: at least 0 kg."""
    rod_centre_from_big_end: NotRequired[QuantityValue | None]
    """From the big end's centre to the rod's centre of mass, at most rod_length. Default unit:
    mm. Valid: at least 0 mm. Default: rod_length / 3."""
    rod_radius_of_gyration: NotRequired[QuantityValue | None]
    """Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at
    least 0 mm. Default: that of two masses at the rod's bearings."""
    counterweight_mass: NotRequired[QuantityValue | None]
    """For each cylinder, at the crank radius, net of the throw's own unbalance. Default unit:
    kg. Default: 0 kg."""
    ambient_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa.
    Valid: at least 0 MPa. Default: 0.101325 MPa."""
    crankcase_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default:
    ambient_pressure."""
    mechanical_efficiency: NotRequired[RatioValue | None]
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    speed_fluctuation: NotRequired[RatioValue | None]
    """The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1.
    Customary: 0.002 to 0.2. Default: 0.02."""
    other_inertia: NotRequired[QuantityValue | None]
    """Of all that turns with the flywheel: crankshaft, big ends and load. Default unit: kg*m^2.
    Valid: at least 0 kg*m^2. Default: 0 kg*m^2."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: one for each degree."""


class WeightedCylinder(TypedDict):
    """One cylinder, its throw and its masses. Angles run counter-clockwise, as the crank turns."""

    bank_angle: NotRequired[QuantityValue | None]
    """Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg."""
    throw_angle: NotRequired[QuantityValue | None]
    """Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg."""
    position: NotRequired[QuantityValue | None]
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""
    reciprocating_mass: NotRequired[QuantityValue | None]
    """This cylinder's piston and its rod's small-end share. Default unit: kg. Valid: at least 0
    kg. Default: the engine's."""
    rotating_mass: NotRequired[QuantityValue | None]
    """What turns with this cylinder's crankpin. Default unit: kg. Valid: at least 0 kg.
    Default: the engine's."""


class WeightedLayout(TypedDict):
    """Any cylinders on any throws, each perhaps with masses of its own."""

    kind: Literal["custom"]
    """Which form this object takes."""
    cylinders: Sequence[WeightedCylinder | WeightedCylinderEcho]
    """The cylinders, from number 1."""


BalanceLayout: TypeAlias = (
    Literal[
        "single",
        "inline-2",
        "inline-3",
        "inline-4",
        "inline-5",
        "inline-6",
        "inline-8",
        "inline",
        "v-twin-90",
        "v6-60",
        "v8-crossplane",
        "v8-flatplane",
        "v12-60",
        "boxer-2",
        "boxer-4",
        "boxer-6",
    ]
    | VeeLayout
    | VeeLayoutEcho
    | RadialLayout
    | RadialLayoutEcho
    | WeightedLayout
    | WeightedLayoutEcho
)


class ExtraMass(TypedDict):
    """A mass that turns with the crankshaft, such as a web or a counterweight that exists."""

    mass: QuantityValue
    """Its mass. Default unit: kg. Valid: over 0 kg."""
    radius: QuantityValue
    """From the shaft's axis to its centre of mass. Default unit: mm. Valid: over 0 mm."""
    angle: QuantityValue
    """Its direction, measured as the throws' angles are. Default unit: deg."""
    position: NotRequired[QuantityValue | None]
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""


class BalanceRequest(TypedDict):
    """An engine's moving masses, and how much of them to counterweight."""

    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    rod_length: QuantityValue
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""
    speed: QuantityValue
    """Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    layout: NotRequired[BalanceLayout | None]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: NotRequired[Sequence[CountValue] | None]
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    cylinder_pitch: NotRequired[QuantityValue | None]
    """Between neighbouring cylinders of one bank. Required wherever a position depends on it.
    Default unit: mm. Valid: over 0 mm."""
    bank_offset: NotRequired[QuantityValue | None]
    """How far along the shaft each even cylinder lies beyond the odd one before it. Default
    unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on
    own throws."""
    reciprocating_mass: QuantityValue
    """For each cylinder: the piston and the rod's small-end share. Default unit: kg. Valid: at
    least 0 kg."""
    rotating_mass: NotRequired[QuantityValue | None]
    """For each cylinder, at the crank radius: the rod's big-end share, and the throw's own
    unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg.
    Default: 0 kg."""
    extra_masses: NotRequired[Sequence[ExtraMass | ExtraMassEcho] | None]
    """Further masses that turn with the crankshaft. Default: []."""
    balance_factor: NotRequired[RatioValue | None]
    """Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5."""
    rotating_balance: NotRequired[RatioValue | None]
    """Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1."""
    counterweight_radius: NotRequired[QuantityValue | None]
    """From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over
    0 mm. Default: the crank radius."""
    balance_planes: NotRequired[Sequence[QuantityValue] | None]
    """Two places along the shaft to gather the counterweights in, such as the end webs or a
    locomotive's wheels. Default unit: mm."""
    reference_position: NotRequired[QuantityValue | None]
    """The place along the shaft about which couples are taken. Default unit: mm. Default:
    midway between the outermost cylinders."""
    kinematics: NotRequired[Literal["exact", "two_term"] | None]
    """The piston's motion: exact, or the first two terms of its series. Default: exact."""
    wheel_load: NotRequired[QuantityValue | None]
    """Static load on one wheel or mount, to check the hammer blow against. Default unit: N.
    Valid: over 0 N."""
    crank_angle: NotRequired[QuantityValue | None]
    """A position at which to give the residual force. Default unit: deg."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 361."""


class ResonatorCylinder(TypedDict):
    """One cylinder as the cavity, with its intake runner as the neck."""

    swept_volume: QuantityValue
    """Of the one cylinder. Default unit: cm^3. Valid: over 0 cm^3."""
    compression_ratio: RatioValue
    """Greatest over least volume of the cylinder. Valid: over 1."""


class ResonatorRequest(TypedDict):
    """Exactly three of the cavity, the neck's length, its diameter and the target."""

    volume: NotRequired[QuantityValue | None]
    """Of the cavity. Default unit: cm^3. Valid: over 0 cm^3."""
    cylinder: NotRequired[ResonatorCylinder | ResonatorCylinderEcho | None]
    """In place of volume: the cylinder whose filling is to be tuned."""
    neck_length: NotRequired[QuantityValue | None]
    """Length of the neck or runner. Default unit: mm. Valid: at least 0 mm."""
    neck_diameter: NotRequired[QuantityValue | None]
    """Bore of each neck. Default unit: mm. Valid: over 0 mm."""
    neck_count: NotRequired[CountValue | None]
    """Like necks side by side. Valid: 1 to 100. Default: 1."""
    frequency: NotRequired[QuantityValue | None]
    """The target resonance. Default unit: Hz. Valid: over 0 Hz."""
    speed: NotRequired[QuantityValue | None]
    """In place of frequency: the engine speed to tune for. Default unit: rpm. Valid: over 0
    rpm."""
    cylinder_count: NotRequired[CountValue | None]
    """Cylinders that breathe through this intake. Valid: 1 to 24."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    order: NotRequired[RatioValue | None]
    """Cycles of the resonator in each turn of the crank. Valid: over 0. Default: Engelman's 2.1
    with cylinder, else the intake strokes a turn."""
    end_correction: NotRequired[RatioValue | None]
    """The air that moves beyond both ends of the neck together, in neck radii. Valid: 0 to 3.
    Default: 1.46."""
    temperature: NotRequired[QuantityValue | None]
    """Of the air in the intake. Default unit: degC. Valid: -100 to 1000 degC. Default: 20 degC."""
    speed_of_sound: NotRequired[QuantityValue | None]
    """In the intake. If it is given, temperature is not used. Default unit: m/s. Valid: over 0
    m/s. Default: that of dry air at temperature."""


class OilHole(TypedDict):
    """A radial hole at the middle of the crankpin."""

    diameter: QuantityValue
    """Diameter of the hole. Default unit: mm. Valid: 0.1 to 20000 mm."""
    bending_factor: NotRequired[RatioValue | None]
    """Concentration factor on the crankpin's nominal bending stress. Valid: 1 to 40. Default: 3
    − 5.88 o + 34.6 o², with o the hole's diameter over the crankpin's."""
    torsion_factor: NotRequired[RatioValue | None]
    """Concentration factor on crankpin_shear_stress. Valid: 1 to 40. Default: 4 − 6 o + 30 o²,
    with o the hole's diameter over the crankpin's."""
    angle: NotRequired[QuantityValue | None]
    """Where it opens: 0 on the pin's leading side, 90° on the side facing the shaft's axis.
    Default unit: deg. Valid: -360 to 360 deg. Default: 90 deg."""


class ExtremeCrankpinForces(TypedDict):
    """The extremes of the rod's force on the crankpin. For a first estimate on a four-stroke,
    send the gas load as the greatest radial force, alone."""

    kind: Literal["extremes"]
    """Which form this object takes."""
    max_radial_force: QuantityValue
    """Greatest force along the crank, positive towards the shaft's axis. Default unit: N.
    Valid: -1000000000 to 1000000000 N."""
    min_radial_force: NotRequired[QuantityValue | None]
    """Least force along the crank. Default unit: N. Valid: -1000000000 to 1000000000 N.
    Default: 0 N."""
    max_tangential_force: NotRequired[QuantityValue | None]
    """Greatest force across the crank, positive when it drives. Default unit: N. Valid:
    -1000000000 to 1000000000 N. Default: 0 N."""
    min_tangential_force: NotRequired[QuantityValue | None]
    """Least force across the crank. Default unit: N. Valid: -1000000000 to 1000000000 N.
    Default: 0 N."""


class RodThrustTrace(TypedDict):
    """The rod's thrust through one cycle, such as the curves of `engine/cycle` give."""

    kind: Literal["rod_thrust"]
    """Which form this object takes."""
    angles: Sequence[QuantityValue] | CurveDict | Curve
    """Crank angles, rising, with 0 at a top dead centre. Default unit: deg."""
    rod_thrusts: Sequence[QuantityValue] | CurveDict | Curve
    """Force along the rod at each angle, positive in compression. Default unit: N."""
    rod_length: QuantityValue
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""


CrankpinLoad: TypeAlias = (
    ExtremeCrankpinForces | ExtremeCrankpinForcesEcho | RodThrustTrace | RodThrustTraceEcho
)


class GivenConcentrationFactors(TypedDict):
    """Factors from analysis or gauges. Those for bending multiply the web's nominal stress, not
    the shaft's, so a chart for a stepped shaft does not apply."""

    crankpin_bending: RatioValue
    """On web_bending_stress, at the crankpin's fillet. Valid: 0.1 to 20."""
    crankpin_torsion: RatioValue
    """On crankpin_shear_stress, at the crankpin's fillet. Valid: 0.1 to 20."""
    journal_bending: RatioValue
    """On web_bending_stress, at the journal's fillet. Valid: 0.1 to 20."""
    journal_compression: RatioValue
    """On web_direct_stress, at the journal's fillet. Valid: 0.1 to 20."""
    journal_torsion: RatioValue
    """On journal_shear_stress, at the journal's fillet. Valid: 0.1 to 20."""


class CrankshaftFatigueRequest(TypedDict):
    """One throw of a one-piece steel crank, with one rod, between two main bearings."""

    crankpin_diameter: QuantityValue
    """Diameter of the crankpin. Default unit: mm. Valid: 5 to 2000 mm. Customary: 30 to 1200
    mm."""
    journal_diameter: QuantityValue
    """Diameter of a main journal. Default unit: mm. Valid: 5 to 2000 mm."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm."""
    crankpin_length: QuantityValue
    """Length of the crankpin, between webs. Default unit: mm. Valid: 0.1 to 20000 mm."""
    web_thickness: QuantityValue
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.1 to 20000 mm."""
    web_width: QuantityValue
    """Width of a web, across the crank. Default unit: mm. Valid: 0.1 to 20000 mm."""
    bearing_span: QuantityValue
    """Distance between the main bearings' centres. Default unit: mm. Valid: 0.1 to 20000 mm."""
    crankpin_fillet_radius: QuantityValue
    """Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm."""
    journal_fillet_radius: NotRequired[QuantityValue | None]
    """Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default:
    crankpin_fillet_radius."""
    crankpin_inner_diameter: NotRequired[QuantityValue | None]
    """Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    journal_inner_diameter: NotRequired[QuantityValue | None]
    """Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    crank_position: NotRequired[RatioValue | None]
    """Where the crankpin's centre lies, as a fraction of the span. Valid: 0.3 to 0.7. Default:
    0.5."""
    oil_hole: NotRequired[OilHole | OilHoleEcho | None]
    """The crankpin's oil hole, to check it too."""
    load: CrankpinLoad
    """The rod's force on the crankpin."""
    vibratory_torque: QuantityValue
    """Half the torque's range in the worst section, as `engine/torsional-vibration` gives it.
    It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to
    100000000 N*m."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    additional_stress: NotRequired[QuantityValue | None]
    """Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa.
    Valid: 1 to 200 MPa. Default: 10 MPa."""
    concentration_factors: NotRequired[
        GivenConcentrationFactors | GivenConcentrationFactorsEcho | ConcentrationFactors | None
    ]
    """Stress concentration factors of the fillets: all five, or none. Default: by the formulas
    of IACS UR M53, as one society prints them; no published worked example checks the
    coefficients."""
    tensile_strength: QuantityValue
    """Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa.
    Customary: 500 to 1200 MPa."""
    manufacture: NotRequired[Literal["free_form_forged", "die_forged", "cast_cold_rolled"] | None]
    """How the crank is made. `die_forged` covers continuous grain flow too, and
    `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged."""
    fillet_fatigue_strength: NotRequired[QuantityValue | None]
    """A tested fatigue strength, as for hardened fillets. It replaces the rule's at both.
    Default unit: MPa. Valid: 1 to 3000 MPa."""
    safety_factor: NotRequired[RatioValue | None]
    """Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15."""


class TorsionalMass(TypedDict):
    """One inertia of the line. Behind a gear, multiply its inertia and damping by the square of
    its speed over the crank's."""

    moment_of_inertia: QuantityValue
    """About the shaft. A throw's includes (rotating mass + half the reciprocating mass) × crank
    radius². A fixed end is a very large inertia. Default unit: kg*m^2. Valid: 1e-09 to
    1000000000 kg*m^2."""
    damping: NotRequired[QuantityValue | None]
    """Viscous damping to the frame. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad.
    Default: 0 N*m*s/rad."""
    cylinders: NotRequired[Sequence[CountValue] | None]
    """Numbers of the cylinders that drive it. Default: []."""


class TorsionalShaft(TypedDict):
    """A massless shaft or coupling, from one mass to the next. Behind a gear, multiply its
    stiffness by the square of its speed over the crank's; its torque is then referred to the
    crank."""

    torsional_stiffness: NotRequired[QuantityValue | None]
    """Torque per twist. Give this or length. Default unit: N*m/rad. Valid: 0.001 to 1e+13
    N*m/rad."""
    length: NotRequired[QuantityValue | None]
    """Length of a plain shaft, which then needs outer_diameter. Default unit: mm. Valid: 0.1 to
    1000000 mm."""
    outer_diameter: NotRequired[QuantityValue | None]
    """Diameter at which the stress is found: for a throw, the crankpin's. Default unit: mm.
    Valid: 0.1 to 5000 mm."""
    inner_diameter: NotRequired[QuantityValue | None]
    """Bore of a hollow shaft. Default unit: mm. Valid: 0 to 5000 mm. Default: 0 mm."""
    loss_factor: NotRequired[RatioValue | None]
    """Its own loss factor, as for a rubber coupling. Valid: 0.001 to 2. Default: the request's
    loss_factor."""
    allowable_torque: NotRequired[QuantityValue | None]
    """Allowable vibratory torque, as for a coupling. Default unit: N*m. Valid: 1e-06 to
    1000000000 N*m."""


class ViscousDamper(TypedDict):
    """A free ring that the first mass drags through a fluid."""

    kind: Literal["viscous"]
    """Which form this object takes."""
    moment_of_inertia: QuantityValue
    """Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2.
    Valid: 1e-09 to 1000000000 kg*m^2."""
    damping: QuantityValue
    """Torque per speed of slip. Default unit: N*m*s/rad. Valid: 1e-09 to 1000000000 N*m*s/rad."""


class TunedDamper(TypedDict):
    """A ring held to the first mass by rubber or by springs."""

    kind: Literal["tuned"]
    """Which form this object takes."""
    moment_of_inertia: QuantityValue
    """Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2.
    Valid: 1e-09 to 1000000000 kg*m^2."""
    torsional_stiffness: QuantityValue
    """Torque per twist between ring and hub. Default unit: N*m/rad. Valid: 0.001 to 1e+13
    N*m/rad."""
    loss_factor: NotRequired[RatioValue | None]
    """Loss factor of the spring. Valid: 0.001 to 2. Default: 0.2."""
    damping: NotRequired[QuantityValue | None]
    """Viscous damping between ring and hub. Default unit: N*m*s/rad. Valid: 0 to 1000000000
    N*m*s/rad. Default: 0 N*m*s/rad."""


TorsionalDamper: TypeAlias = ViscousDamper | ViscousDamperEcho | TunedDamper | TunedDamperEcho


class ExcitingHarmonic(TypedDict):
    """One order of one cylinder's torque, with the angle taken from its firing top dead centre."""

    order: RatioValue
    """Cycles per crank turn: a multiple of 0.5, or of 1 on a two-stroke. Valid: over 0 and at
    most 24."""
    sin: NotRequired[QuantityValue | None]
    """Coefficient of sin(order × angle). Default unit: N*m. Default: 0 N*m."""
    cos: NotRequired[QuantityValue | None]
    """Coefficient of cos(order × angle). Default unit: N*m. Default: 0 N*m."""
    amplitude: NotRequired[QuantityValue | None]
    """Accepted as `engine/cycle` gives it, and not used. Default unit: N*m. Valid: at least 0
    N*m."""
    cylinder_amplitude: NotRequired[QuantityValue | None]
    """Accepted as `engine/cycle` gives it, and used only to see that sin and cos are one
    cylinder's. Default unit: N*m. Valid: at least 0 N*m."""


class InertiaTorque(TypedDict):
    """The reciprocating parts of one cylinder, whose torque grows with the square of the speed."""

    reciprocating_mass: QuantityValue
    """The piston and the rod's small-end share. Default unit: kg. Valid: 0 to 100000 kg."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm."""
    rod_length: QuantityValue
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 0.1 to
    20000 mm."""
    reference_speed: QuantityValue
    """The speed whose inertia torque the harmonics already hold: 0 if they are for gas alone.
    Default unit: rpm. Valid: 0 to 100000 rpm."""


class TorsionalVibrationRequest(TypedDict):
    """A line of inertias and shafts, free at both ends. Alone it gives the modes; max_speed
    adds the critical speeds, and torque_harmonics the response."""

    masses: Sequence[TorsionalMass | TorsionalMassEcho]
    """The inertias, from the crank's free end."""
    shafts: Sequence[TorsionalShaft | TorsionalShaftEcho]
    """What joins each mass to the next: one fewer than the masses."""
    loss_factor: NotRequired[RatioValue | None]
    """Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio.
    Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000
    MPa. Default: 80000 MPa."""
    damper: NotRequired[TorsionalDamper | None]
    """A ring on the first mass."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    firing_order: NotRequired[Sequence[CountValue] | None]
    """Cylinder numbers in the order in which they fire, at equal intervals."""
    firing_angles: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """Instead of an order, the crank's turn from cylinder 1's firing to each cylinder's, by
    number, as `engine/cycle` gives them. Default unit: deg."""
    max_speed: NotRequired[QuantityValue | None]
    """Highest running speed. Default unit: rpm. Valid: 1 to 100000 rpm."""
    min_speed: NotRequired[QuantityValue | None]
    """Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed /
    5."""
    max_order: NotRequired[RatioValue | None]
    """Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid:
    1 to 24. Default: 12."""
    torque_harmonics: NotRequired[
        Sequence[ExcitingHarmonic | CycleHarmonic | ExcitingHarmonicEcho] | None
    ]
    """The torque of one cylinder, by rising order, as `engine/cycle` gives it for the layout
    `single`. Every cylinder fires alike."""
    inertia_torque: NotRequired[InertiaTorque | InertiaTorqueEcho | None]
    """Makes the harmonics follow the speed. Without it they are the same at every speed."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa.
    Default: 40 MPa."""
    allowable_amplitude: NotRequired[QuantityValue | None]
    """Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 1001. Default: 101."""


class OilViscosities(TypedDict):
    """An oil as its data sheet gives it."""

    viscosity_40: QuantityValue
    """Kinematic viscosity at 40 °C. Default unit: mm^2/s. Valid: 2 to 5000 mm^2/s."""
    viscosity_100: QuantityValue
    """Kinematic viscosity at 100 °C. Default unit: mm^2/s. Valid: 1 to 500 mm^2/s."""


Oil: TypeAlias = (
    Literal[
        "iso-vg-22",
        "iso-vg-32",
        "iso-vg-46",
        "iso-vg-68",
        "iso-vg-100",
        "iso-vg-150",
        "iso-vg-220",
        "sae-20",
        "sae-30",
        "sae-40",
        "sae-50",
        "sae-0w-20",
        "sae-5w-30",
        "sae-10w-30",
        "sae-5w-40",
        "sae-10w-40",
        "sae-15w-40",
        "sae-20w-50",
    ]
    | OilViscosities
    | OilViscositiesEcho
)


class HoleSupply(TypedDict):
    """Oil fed through one hole, at the widest gap."""

    kind: Literal["hole"]
    """Which form this object takes."""
    pressure: NotRequired[QuantityValue | None]
    """Gauge pressure of the supply. Default unit: MPa. Valid: 0 to 10 MPa. Default: 0.3 MPa."""
    temperature: NotRequired[QuantityValue | None]
    """Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC."""
    diameter: NotRequired[QuantityValue | None]
    """Diameter of the hole, up to half the bearing's length. Default unit: mm. Valid: 0.01 to
    2000 mm. Default: 0.2 × bearing_length."""


class GrooveSupply(TypedDict):
    """Oil fed through a central groove that runs all round, leaving two lands."""

    kind: Literal["groove"]
    """Which form this object takes."""
    pressure: NotRequired[QuantityValue | None]
    """Gauge pressure of the supply. Default unit: MPa. Valid: 0.001 to 10 MPa. Default: 0.3
    MPa."""
    temperature: NotRequired[QuantityValue | None]
    """Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC."""
    width: NotRequired[QuantityValue | None]
    """Width of the groove, up to half the bearing's length. Default unit: mm. Valid: 0.01 to
    2000 mm. Default: 0.2 × bearing_length."""


class BathSupply(TypedDict):
    """A bearing with its own oil, which is cooled through the housing."""

    kind: Literal["bath"]
    """Which form this object takes."""
    ambient_temperature: NotRequired[QuantityValue | None]
    """Temperature of the air round the housing. Default unit: degC. Valid: -20 to 200 degC.
    Default: 20 degC."""
    heat_transfer_coefficient: NotRequired[QuantityValue | None]
    """Heat lost per area of housing and per degree between the film and the air. Default unit:
    W/(m^2*K). Valid: 1 to 1000 W/(m^2*K). Default: 20 W/(m^2*K)."""
    housing_area: NotRequired[QuantityValue | None]
    """Surface of the housing that the air cools. Default unit: mm^2. Valid: 1 to 1000000000
    mm^2. Default: 20 × journal_diameter × bearing_length."""


OilSupply: TypeAlias = (
    HoleSupply | HoleSupplyEcho | GrooveSupply | GrooveSupplyEcho | BathSupply | BathSupplyEcho
)


class JournalBearingRequest(TypedDict):
    """A full plain bearing, its steady load and its oil."""

    journal_diameter: QuantityValue
    """Diameter of the journal. Default unit: mm. Valid: 2 to 2000 mm."""
    bearing_length: QuantityValue
    """Length of the bearing, any groove included. Default unit: mm. Valid: 0.5 to 4000 mm."""
    load: QuantityValue
    """Steady radial load. In an engine, the mean load shows the friction and the temperature;
    the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to
    100000000 N."""
    speed: QuantityValue
    """Speed of the journal. Default unit: rpm. Valid: 0.1 to 200000 rpm."""
    radial_clearance: NotRequired[QuantityValue | None]
    """Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily
    0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 ×
    journal_diameter."""
    oil: NotRequired[Oil | None]
    """A grade, which stands for typical viscosities, or those of a data sheet, which are
    better. Multigrades thin further under shear. Default: sae-15w-40."""
    viscosity: NotRequired[QuantityValue | None]
    """Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit:
    mPa*s. Valid: 0.01 to 100000 mPa*s."""
    film_temperature: NotRequired[QuantityValue | None]
    """Mean temperature of the film, if it is known. It replaces that of the heat balance.
    Default unit: degC. Valid: -20 to 250 degC."""
    density: NotRequired[QuantityValue | None]
    """Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860
    kg/m^3."""
    specific_heat: NotRequired[QuantityValue | None]
    """Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K).
    Default: 2000 J/(kg*K)."""
    oil_supply: NotRequired[OilSupply | None]
    """How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}."""
    allowable_film_thickness: NotRequired[QuantityValue | None]
    """Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid:
    1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter."""
    allowable_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to
    500 MPa. Default: 7 MPa."""
    allowable_temperature: NotRequired[QuantityValue | None]
    """Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC.
    Default: 120 degC."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 181."""


class EngineCylinder(TypedDict):
    """Further fields of `engine/cylinder`."""

    stroke_bore_ratio: NotRequired[RatioValue | None]
    """Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8
    to 2. Default: 1.25."""
    material: NotRequired[Literal["grey-cast-iron", "nickel-cast-iron", "cast-steel"] | None]
    """Material of the wall. Default: grey-cast-iron."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35
    to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-
    steel: 100 MPa)."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material."""
    wall_method: NotRequired[Literal["thin_cylinder", "lame"] | None]
    """How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default:
    thin_cylinder."""
    reboring_allowance: NotRequired[QuantityValue | None]
    """Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm.
    Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm."""
    allowable_head_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    30 to 50 MPa. Default: 42 MPa."""
    head_constant: NotRequired[RatioValue | None]
    """Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a
    clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1
    to 0.31. Default: 0.1."""
    allowable_stud_stress: NotRequired[QuantityValue | None]
    """Allowable tensile stress in a stud under the gas load alone, with no preload. Default
    unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa."""
    stud_count: NotRequired[CountValue | None]
    """Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from
    min_stud_count up."""
    min_stud_diameter: NotRequired[QuantityValue | None]
    """Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default
    unit: mm. Valid: 0 to 200 mm. Default: 0 mm."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""


class EnginePiston(TypedDict):
    """Further fields of `engine/piston`."""

    piston_mass: NotRequired[QuantityValue | None]
    """Piston, pin and rings, without the rod. With it, the pin is also sized for inertia.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    heat_flow: NotRequired[QuantityValue | None]
    """Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW."""
    specific_fuel_consumption: NotRequired[QuantityValue | None]
    """Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h).
    Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h)."""
    heating_value: NotRequired[QuantityValue | None]
    """Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg.
    Default: 45000 kJ/kg."""
    heat_fraction: NotRequired[RatioValue | None]
    """Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001
    to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012;
    automotive_diesel: 0.02)."""
    material: NotRequired[
        Literal["grey-cast-iron", "nickel-cast-iron", "aluminium-alloy", "forged-steel"] | None
    ]
    """Material of the piston. Default: by design_basis (classical: grey-cast-iron;
    automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy)."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa.
    Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron:
    60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa;
    automotive_diesel: 100 MPa); forged-steel: 80 MPa)."""
    thermal_conductivity: NotRequired[QuantityValue | None]
    """Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that
    of the material."""
    allowable_temperature_difference: NotRequired[QuantityValue | None]
    """Allowable fall in temperature from the crown's centre to its edge. Default unit: K.
    Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K;
    aluminium-alloy: 75 K; forged-steel: 220 K)."""
    ring_count: NotRequired[CountValue | None]
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: NotRequired[QuantityValue | None]
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    allowable_ring_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa;
    automotive_diesel: 340 MPa)."""
    ring_aspect_ratio: NotRequired[RatioValue | None]
    """Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis
    (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6)."""
    min_ring_pack_ratio: NotRequired[RatioValue | None]
    """Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default:
    by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08)."""
    top_land_ratio: NotRequired[RatioValue | None]
    """Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by
    design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9)."""
    ring_land_ratio: NotRequired[RatioValue | None]
    """Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default:
    by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8)."""
    side_thrust_ratio: NotRequired[RatioValue | None]
    """Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1."""
    allowable_skirt_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa.
    Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical:
    0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa)."""
    min_skirt_ratio: NotRequired[RatioValue | None]
    """Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis
    (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55)."""
    pin_offset_ratio: NotRequired[RatioValue | None]
    """Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by
    design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09)."""
    bush_length: NotRequired[QuantityValue | None]
    """Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm.
    Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore;
    automotive_diesel: 0.33 × bore)."""
    pin_length: NotRequired[QuantityValue | None]
    """Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis
    (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore)."""
    pin_bending_length: NotRequired[QuantityValue | None]
    """Length over which the pin is taken to bend: its moment is load × this length / 8. Default
    unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore;
    automotive_petrol: pin_length; automotive_diesel: pin_length)."""
    pin_diameter_ratio: NotRequired[RatioValue | None]
    """Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by
    design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55)."""
    allowable_pin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol:
    110 MPa; automotive_diesel: 110 MPa)."""
    allowable_boss_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa;
    automotive_diesel: 69 MPa)."""
    allowable_pin_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened
    carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
    (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa)."""
    allowable_pin_shear_stress: NotRequired[QuantityValue | None]
    """Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa.
    Default: half of allowable_pin_bending_stress."""


class EngineConnectingRod(TypedDict):
    """Further fields of `engine/connecting-rod`."""

    rod_length: NotRequired[QuantityValue | None]
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    reciprocating_mass: NotRequired[QuantityValue | None]
    """The piston with its pin and rings, and the rod's small-end share: about a third of it.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    rotating_mass: NotRequired[QuantityValue | None]
    """The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg.
    Valid: 0 to 50000 kg. Default: 0 kg."""
    section: NotRequired[ShankSection | None]
    """Cross-section of the shank. Default: {"kind": "i_section"}."""
    material: NotRequired[
        Literal[
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the rod: any that has a yield strength. Default: by design_basis (classical:
    medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel:
    chrome-molybdenum-steel)."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of
    the material."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the
    material."""
    density: NotRequired[QuantityValue | None]
    """Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of
    the material."""
    buckling_method: NotRequired[Literal["rankine", "johnson_parabolic"] | None]
    """Formula for the buckling load. Neither gives more than Euler's. Default: rankine."""
    rankine_constant: NotRequired[RatioValue | None]
    """Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600
    for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength /
    (π² × elastic_modulus)."""
    out_of_plane_length_factor: NotRequired[RatioValue | None]
    """Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2.
    Default: 0.5."""
    safety_factor: NotRequired[RatioValue | None]
    """Buckling load over gas load, and yield strength over the tensile stress from inertia.
    Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6;
    automotive_petrol: 2.5; automotive_diesel: 2.5)."""
    allowable_whipping_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid:
    0.01 to 3000 MPa. Default: yield_strength / safety_factor."""
    crankpin_length_ratio: NotRequired[RatioValue | None]
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5.
    Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel:
    0.4)."""
    allowable_crankpin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    bush_length_ratio: NotRequired[RatioValue | None]
    """Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4.
    Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15;
    automotive_diesel: 1)."""
    allowable_pin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol:
    85 MPa; automotive_diesel: 105 MPa)."""
    shell_thickness: NotRequired[QuantityValue | None]
    """Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm)."""
    bush_thickness: NotRequired[QuantityValue | None]
    """Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm)."""
    bolt_count: NotRequired[Literal[2, 4, 6, 8] | None]
    """Bolts that hold the cap. Default: 2."""
    bolt_clearance: NotRequired[QuantityValue | None]
    """Metal between the big end's bore and the bolts, both sides together. Default unit: mm.
    Valid: 0 to 100 mm. Default: 3 mm."""
    allowable_bolt_stress: NotRequired[QuantityValue | None]
    """Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa;
    automotive_petrol: 240 MPa; automotive_diesel: 150 MPa)."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    allowable_cap_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa)."""
    ring_friction_coefficient: NotRequired[RatioValue | None]
    """Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1."""


class EngineCrankshaft(TypedDict):
    """Further fields of `engine/centre-crankshaft`."""

    max_torque_angle: NotRequired[QuantityValue | None]
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: NotRequired[QuantityValue | None]
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: NotRequired[QuantityValue | None]
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: NotRequired[QuantityValue | None]
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: NotRequired[QuantityValue | None]
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: NotRequired[RatioValue | None]
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: NotRequired[Literal["horizontal", "vertical"] | None]
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa;
    automotive_diesel: 130 MPa)."""
    allowable_shaft_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa;
    automotive_diesel: 65 MPa)."""
    allowable_journal_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa;
    automotive_diesel: 32 MPa)."""
    allowable_crankpin_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    allowable_main_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35
    MPa; automotive_diesel: 50 MPa)."""
    crank_position: NotRequired[RatioValue | None]
    """Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to
    0.7. Default: 0.5."""
    min_span_ratio: NotRequired[RatioValue | None]
    """Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default:
    by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1)."""
    web_thickness_ratio: NotRequired[RatioValue | None]
    """Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to
    1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42;
    automotive_diesel: 0.42)."""
    web_thickness_allowance: NotRequired[QuantityValue | None]
    """Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm)."""


class ValveTrainValve(TypedDict):
    """Further fields of `valve-train/valve`."""

    valve_count: NotRequired[CountValue | None]
    """Valves of this type in each cylinder. Valid: 1 to 3. Default: 1."""
    gas_velocity: NotRequired[QuantityValue | None]
    """Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33
    to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s,
    rising evenly to 95 or 85 at 14 m/s."""
    seat_angle: NotRequired[QuantityValue | None]
    """Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to
    60 deg. Default: 45 deg."""
    interference_angle: NotRequired[QuantityValue | None]
    """Difference between the seat's cone and the valve's, so that they meet on a line. Default
    unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg."""
    flow_area_ratio: NotRequired[RatioValue | None]
    """Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2.
    Customary: 0.6 to 1.1. Default: 1."""
    seat_width_ratio: NotRequired[RatioValue | None]
    """Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25.
    Customary: 0.05 to 0.07. Default: 0.06."""
    stem_allowance: NotRequired[QuantityValue | None]
    """What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default
    unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7."""
    stem_length: NotRequired[QuantityValue | None]
    """Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3
    × head_diameter."""
    material: NotRequired[Literal["alloy-steel", "carbon-steel", "grey-cast-iron"] | None]
    """Material of the valve. Default: alloy-steel."""
    head_thickness_factor: NotRequired[RatioValue | None]
    """Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by
    material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54)."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by
    material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa)."""
    density: NotRequired[QuantityValue | None]
    """Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""


class ValveTrainSpring(TypedDict):
    """Further fields of `springs/compression`, with the defaults of a valve spring."""

    material: NotRequired[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None
    ]
    """Material of the wire. Default: chrome-vanadium-wire."""
    service: NotRequired[Literal["static", "fatigue"] | None]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: fatigue."""
    shot_peened: NotRequired[bool | None]
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    true."""
    min_surge_ratio: NotRequired[RatioValue | None]
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 10."""
    spring_index: NotRequired[RatioValue | None]
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6,
    8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the
    rate."""
    mean_diameter: NotRequired[QuantityValue | None]
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: NotRequired[QuantityValue | None]
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: NotRequired[RatioValue | None]
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: NotRequired[Literal["wahl", "direct_shear", "none"] | None]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: NotRequired[Literal["metric", "swg", "inch"] | None]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: NotRequired[RatioValue | None]
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    shear_endurance_strength: NotRequired[QuantityValue | None]
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    ends: NotRequired[Literal["squared_ground", "squared", "plain_ground", "plain"] | None]
    """Whether the end coils are closed (squared) or left open (plain), and ground flat or not.
    Default: squared_ground."""
    clash_allowance: NotRequired[RatioValue | None]
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    end_condition: NotRequired[
        Literal["fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"] | None
    ]
    """How the ends are held against buckling. A guided spring is in a sleeve or on a rod.
    Default: fixed_fixed."""


class RockerISection(TypedDict):
    """An I-section, 2.5 thicknesses wide and 6 deep, with web and flanges equally thick."""

    kind: Literal["i_section"]
    """Which form this object takes."""


class RockerRectangle(TypedDict):
    """A rectangle as deep as the boss."""

    kind: Literal["rectangle"]
    """Which form this object takes."""


RockerSection: TypeAlias = (
    RockerISection | RockerISectionEcho | RockerRectangle | RockerRectangleEcho
)


class ValveTrainRockerArm(TypedDict):
    """Further fields of `valve-train/rocker-arm`."""

    valve_arm_length: NotRequired[QuantityValue | None]
    """From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. Default: bore."""
    cam_arm_length: NotRequired[QuantityValue | None]
    """From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default
    unit: mm. Valid: over 0 mm. Default: valve_arm_length."""
    arm_angle: NotRequired[QuantityValue | None]
    """Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg."""
    back_pressure: NotRequired[QuantityValue | None]
    """Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa.
    Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa)."""
    section: NotRequired[RockerSection | None]
    """Cross-section of the arms. Default: {"kind": "i_section"}."""
    material: NotRequired[
        Literal["cast-steel", "alloy-steel", "malleable-iron", "grey-cast-iron"] | None
    ]
    """Material of the rocker. Default: cast-steel."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa.
    Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa;
    grey-cast-iron: 30 MPa)."""
    allowable_fulcrum_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa."""
    allowable_roller_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the roller pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa."""
    pin_length_ratio: NotRequired[RatioValue | None]
    """Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5.
    Default: 1.25."""
    allowable_pin_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40
    MPa."""
    allowable_pin_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa.
    Default: 80 MPa."""
    allowable_tappet_stress: NotRequired[QuantityValue | None]
    """Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa.
    Default: 50 MPa."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    bush_thickness: NotRequired[QuantityValue | None]
    """Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser
    of 3 mm and fulcrum_pin_diameter / 5."""
    fork_clearance: NotRequired[QuantityValue | None]
    """Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm.
    Default: 1.5 mm."""


class ValveTrainCam(TypedDict):
    """Further fields of `valve-train/cam`."""

    follower: NotRequired[Literal["roller", "flat", "knife_edge"] | None]
    """What rides on the cam. Default: roller."""
    offset: NotRequired[QuantityValue | None]
    """Distance of the follower's line from the shaft's axis. A positive one lessens the
    pressure angle on the rise. Default unit: mm. Default: 0 mm."""
    rotation: NotRequired[Literal["counter_clockwise", "clockwise"] | None]
    """Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise."""
    allowable_pressure_angle: NotRequired[QuantityValue | None]
    """Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary:
    20 to 35 deg. Default: 30 deg."""
    allowable_return_pressure_angle: NotRequired[QuantityValue | None]
    """Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default:
    45 deg."""
    allowable_curvature_radius: NotRequired[QuantityValue | None]
    """Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0
    mm. Default: a quarter of the follower's lift."""
    allowable_contact_stress: NotRequired[QuantityValue | None]
    """Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa.
    Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa)."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361."""


class EngineValveTrain(TypedDict):
    """Further fields of `valve-train/assembly`."""

    valve_orientation: NotRequired[Literal["opens_down", "horizontal", "opens_up"] | None]
    """Which way the valve moves as it opens. Default: opens_down."""
    suction_pressure: NotRequired[QuantityValue | None]
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    opening_lead: NotRequired[QuantityValue | None]
    """Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes
    the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120
    deg."""
    closing_lag: NotRequired[QuantityValue | None]
    """Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid:
    -45 to 120 deg."""
    action_angle: NotRequired[QuantityValue | None]
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and
    closing_lag."""
    dwell_angle: NotRequired[QuantityValue | None]
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: NotRequired[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"] | None
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_mass: NotRequired[QuantityValue | None]
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg. Default: 1.5 × the mass of the valve alone."""
    follower_mass: NotRequired[QuantityValue | None]
    """Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least
    0 kg. Default: valve_mass."""
    contact_margin: NotRequired[RatioValue | None]
    """Least load of the spring over the load that would part the follower from the cam. Valid:
    1 to 5. Customary: 1.2 to 2. Default: 1.3."""
    spring_rate: NotRequired[QuantityValue | None]
    """Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over
    0 N/mm."""
    spring_load_ratio: NotRequired[RatioValue | None]
    """Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10.
    Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate."""
    valve: NotRequired[ValveTrainValve | ValveTrainValveEcho | None]
    """Further fields of the valve. Default: {}."""
    spring: NotRequired[ValveTrainSpring | ValveTrainSpringEcho | None]
    """Further fields of the spring. Default: {}."""
    rocker_arm: NotRequired[ValveTrainRockerArm | ValveTrainRockerArmEcho | None]
    """Further fields of the rocker arm. Default: {}."""
    cam: NotRequired[ValveTrainCam | ValveTrainCamEcho | None]
    """Further fields of the cam. Default: {}."""


class EngineCycle(TypedDict):
    """Further fields of `engine/cycle`."""

    pressure: NotRequired[CylinderPressure | None]
    """Cylinder pressure over the cycle: a trace, or an ideal cycle."""
    piston_mass: NotRequired[QuantityValue | None]
    """Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least
    0 kg."""
    rod_mass: NotRequired[QuantityValue | None]
    """The whole connecting rod. Default unit: kg. Valid: at least 0 kg."""
    rod_centre_from_big_end: NotRequired[QuantityValue | None]
    """From the big end's centre to the rod's centre of mass, at most rod_length. Default unit:
    mm. Valid: at least 0 mm. Default: rod_length / 3."""
    rod_radius_of_gyration: NotRequired[QuantityValue | None]
    """Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at
    least 0 mm. Default: that of two masses at the rod's bearings."""
    ambient_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa.
    Valid: at least 0 MPa. Default: 0.101325 MPa."""
    crankcase_pressure: NotRequired[QuantityValue | None]
    """Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default:
    ambient_pressure."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: one for each degree."""


class EngineBalance(TypedDict):
    """Further fields of `engine/balance`."""

    cylinder_pitch: NotRequired[QuantityValue | None]
    """Between neighbouring cylinders of one bank. Required wherever a position depends on it.
    Default unit: mm. Valid: over 0 mm."""
    bank_offset: NotRequired[QuantityValue | None]
    """How far along the shaft each even cylinder lies beyond the odd one before it. Default
    unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on
    own throws."""
    rotating_mass: NotRequired[QuantityValue | None]
    """For each cylinder, at the crank radius: the rod's big-end share, and the throw's own
    unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg.
    Default: 0 kg."""
    extra_masses: NotRequired[Sequence[ExtraMass | ExtraMassEcho] | None]
    """Further masses that turn with the crankshaft. Default: []."""
    balance_factor: NotRequired[RatioValue | None]
    """Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5."""
    rotating_balance: NotRequired[RatioValue | None]
    """Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1."""
    counterweight_radius: NotRequired[QuantityValue | None]
    """From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over
    0 mm. Default: the crank radius."""
    balance_planes: NotRequired[Sequence[QuantityValue] | None]
    """Two places along the shaft to gather the counterweights in, such as the end webs or a
    locomotive's wheels. Default unit: mm."""
    reference_position: NotRequired[QuantityValue | None]
    """The place along the shaft about which couples are taken. Default unit: mm. Default:
    midway between the outermost cylinders."""
    kinematics: NotRequired[Literal["exact", "two_term"] | None]
    """The piston's motion: exact, or the first two terms of its series. Default: exact."""
    wheel_load: NotRequired[QuantityValue | None]
    """Static load on one wheel or mount, to check the hammer blow against. Default unit: N.
    Valid: over 0 N."""
    crank_angle: NotRequired[QuantityValue | None]
    """A position at which to give the residual force. Default unit: deg."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 361."""


class RimWheel(TypedDict):
    """A rim of rectangular section, on arms of elliptical section."""

    kind: Literal["rim"]
    """Which form this object takes."""
    rim_share: NotRequired[RatioValue | None]
    """The rim's part of the wheel's inertia. Valid: 0.5 to 1. Customary: 0.85 to 1. Default: 1."""
    width_ratio: NotRequired[RatioValue | None]
    """Axial width of the rim over its radial thickness. Valid: 0.1 to 20. Customary: 0.65 to 5.
    Default: 2."""
    allowable_hoop_stress: NotRequired[QuantityValue | None]
    """Allowable stress ρv² in a free ring at the mean speed, which limits the rim's velocity.
    Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 6 MPa;
    ductile-iron: 15 MPa; cast-steel: 20 MPa; mild-steel: 25 MPa; alloy-steel: 60 MPa;
    aluminium-alloy: 8 MPa)."""
    allowable_arm_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in an arm. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 ×
    allowable_stress."""
    arm_count: NotRequired[CountValue | None]
    """Arms of the wheel. Valid: 3 to 16. Default: 6."""
    arm_axis_ratio: NotRequired[RatioValue | None]
    """Minor over major axis of an arm's section. Valid: 0.25 to 1. Default: 0.5."""
    arm_torque: NotRequired[QuantityValue | None]
    """Torque that the arms carry. It is unused if max_torque is unknown. Default unit: N*m.
    Valid: over 0 N*m. Default: max_torque."""
    max_mean_diameter: NotRequired[QuantityValue | None]
    """Largest mean diameter that there is room for. Default unit: mm. Valid: over 0 mm."""


class DiscWheel(TypedDict):
    """A disc of uniform thickness, bored for the shaft."""

    kind: Literal["disc"]
    """Which form this object takes."""
    max_outer_diameter: NotRequired[QuantityValue | None]
    """Largest diameter that there is room for. Default unit: mm. Valid: over 0 mm."""


FlywheelForm: TypeAlias = RimWheel | RimWheelEcho | DiscWheel | DiscWheelEcho


class EngineFlywheel(TypedDict):
    """Further fields of `flywheel/design`."""

    top_speed: NotRequired[QuantityValue | None]
    """Highest speed in service, no lower than speed. The stresses are checked at it. Default
    unit: rpm. Valid: over 0 rpm."""
    other_inertia: NotRequired[QuantityValue | None]
    """Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at
    least 0 kg*m^2. Default: 0 kg*m^2."""
    material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the wheel. One that has no default allowable stresses needs them given.
    Default: grey-cast-iron."""
    density: NotRequired[QuantityValue | None]
    """Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the
    material."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa.
    Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa;
    cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa)."""
    max_torque: NotRequired[QuantityValue | None]
    """Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the
    peak of a curve, or else an estimate from the power."""
    allowable_shaft_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0
    MPa. Default: 40 MPa."""
    allowable_key_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa."""
    allowable_key_crushing_stress: NotRequired[QuantityValue | None]
    """Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100
    MPa."""
    wheel: NotRequired[FlywheelForm | None]
    """The form of the wheel. Default: {"kind": "rim"}."""


class EngineCrankshaftFatigue(TypedDict):
    """Further fields of `engine/crankshaft-fatigue`."""

    crankpin_fillet_radius: NotRequired[QuantityValue | None]
    """Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm."""
    journal_fillet_radius: NotRequired[QuantityValue | None]
    """Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default:
    crankpin_fillet_radius."""
    crankpin_inner_diameter: NotRequired[QuantityValue | None]
    """Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    journal_inner_diameter: NotRequired[QuantityValue | None]
    """Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    oil_hole: NotRequired[OilHole | OilHoleEcho | None]
    """The crankpin's oil hole, to check it too."""
    vibratory_torque: NotRequired[QuantityValue | None]
    """Half the torque's range in the worst section, as `engine/torsional-vibration` gives it.
    It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to
    100000000 N*m."""
    additional_stress: NotRequired[QuantityValue | None]
    """Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa.
    Valid: 1 to 200 MPa. Default: 10 MPa."""
    concentration_factors: NotRequired[
        GivenConcentrationFactors | GivenConcentrationFactorsEcho | ConcentrationFactors | None
    ]
    """Stress concentration factors of the fillets: all five, or none. Default: by the formulas
    of IACS UR M53, as one society prints them; no published worked example checks the
    coefficients."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa.
    Customary: 500 to 1200 MPa."""
    manufacture: NotRequired[Literal["free_form_forged", "die_forged", "cast_cold_rolled"] | None]
    """How the crank is made. `die_forged` covers continuous grain flow too, and
    `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged."""
    fillet_fatigue_strength: NotRequired[QuantityValue | None]
    """A tested fatigue strength, as for hardened fillets. It replaces the rule's at both.
    Default unit: MPa. Valid: 1 to 3000 MPa."""
    safety_factor: NotRequired[RatioValue | None]
    """Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15."""


class EngineTorsionalVibration(TypedDict):
    """Further fields of `engine/torsional-vibration`."""

    masses: NotRequired[Sequence[TorsionalMass | TorsionalMassEcho] | None]
    """The inertias, from the crank's free end."""
    shafts: NotRequired[Sequence[TorsionalShaft | TorsionalShaftEcho] | None]
    """What joins each mass to the next: one fewer than the masses."""
    loss_factor: NotRequired[RatioValue | None]
    """Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio.
    Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000
    MPa. Default: 80000 MPa."""
    damper: NotRequired[TorsionalDamper | None]
    """A ring on the first mass."""
    min_speed: NotRequired[QuantityValue | None]
    """Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed /
    5."""
    max_order: NotRequired[RatioValue | None]
    """Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid:
    1 to 24. Default: 12."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa.
    Default: 40 MPa."""
    allowable_amplitude: NotRequired[QuantityValue | None]
    """Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 1001. Default: 101."""


class EngineBearing(TypedDict):
    """Further fields of `engine/journal-bearing`."""

    load: NotRequired[QuantityValue | None]
    """Steady radial load. In an engine, the mean load shows the friction and the temperature;
    the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to
    100000000 N."""
    radial_clearance: NotRequired[QuantityValue | None]
    """Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily
    0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 ×
    journal_diameter."""
    oil: NotRequired[Oil | None]
    """A grade, which stands for typical viscosities, or those of a data sheet, which are
    better. Multigrades thin further under shear. Default: sae-15w-40."""
    viscosity: NotRequired[QuantityValue | None]
    """Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit:
    mPa*s. Valid: 0.01 to 100000 mPa*s."""
    film_temperature: NotRequired[QuantityValue | None]
    """Mean temperature of the film, if it is known. It replaces that of the heat balance.
    Default unit: degC. Valid: -20 to 250 degC."""
    density: NotRequired[QuantityValue | None]
    """Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860
    kg/m^3."""
    specific_heat: NotRequired[QuantityValue | None]
    """Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K).
    Default: 2000 J/(kg*K)."""
    oil_supply: NotRequired[OilSupply | None]
    """How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}."""
    allowable_film_thickness: NotRequired[QuantityValue | None]
    """Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid:
    1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter."""
    allowable_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to
    500 MPa. Default: 7 MPa."""
    allowable_temperature: NotRequired[QuantityValue | None]
    """Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC.
    Default: 120 degC."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 181."""


class ValveAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    port_diameter: NotRequired[QuantityValue | None]
    """Diameter of the port at the seat. Default unit: mm. Valid: over 0 mm."""
    lift: NotRequired[QuantityValue | None]
    """Greatest lift of the valve. Default unit: mm. Valid: over 0 mm."""
    stem_diameter: NotRequired[QuantityValue | None]
    """Diameter of the stem. Default unit: mm. Valid: over 0 mm."""
    head_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the head. Default unit: mm. Valid: over 0 mm."""
    head_thickness: NotRequired[QuantityValue | None]
    """Thickness of the head. Default unit: mm. Valid: over 0 mm."""


class CompressionSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: NotRequired[QuantityValue | None]
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    active_coils: NotRequired[RatioValue | None]
    """Coils that deflect. Valid: over 0."""
    free_length: NotRequired[QuantityValue | None]
    """Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm."""


class RockerArmAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    fulcrum_pin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the fulcrum pin. Default unit: mm. Valid: over 0 mm."""
    fulcrum_pin_length: NotRequired[QuantityValue | None]
    """Length of the boss on its pin. Default unit: mm. Valid: over 0 mm."""
    boss_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the boss. Default unit: mm. Valid: over 0 mm."""
    roller_pin_diameter: NotRequired[QuantityValue | None]
    """Diameter of the roller pin. Default unit: mm. Valid: over 0 mm."""
    roller_pin_length: NotRequired[QuantityValue | None]
    """Width of the roller on its pin. Default unit: mm. Valid: over 0 mm."""
    roller_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the roller. Default unit: mm. Valid: over 0 mm."""
    section_thickness: NotRequired[QuantityValue | None]
    """Thickness of the web and flanges, or bar. Default unit: mm. Valid: over 0 mm."""
    tappet_diameter: NotRequired[QuantityValue | None]
    """Nominal diameter of the tappet screw. Default unit: mm. Valid: over 0 mm."""


class CamAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    camshaft_diameter: NotRequired[QuantityValue | None]
    """Diameter of the camshaft. Default unit: mm. Valid: over 0 mm."""
    base_circle_diameter: NotRequired[QuantityValue | None]
    """Diameter of the cam where it gives no lift. Default unit: mm. Valid: over 0 mm."""
    cam_width: NotRequired[QuantityValue | None]
    """Width of the cam along the shaft. Default unit: mm. Valid: over 0 mm."""


class ValveTrainAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    spring_preload: NotRequired[QuantityValue | None]
    """Load of the spring on the shut valve. It is never rounded. Default unit: N. Valid: over 0
    N."""
    valve: NotRequired[ValveAdopt | ValveAdoptEcho | None]
    """The valve, as `valve-train/valve` gives it."""
    spring: NotRequired[CompressionSpringAdopt | CompressionSpringAdoptEcho | None]
    """The spring, as `springs/compression` gives it."""
    rocker_arm: NotRequired[RockerArmAdopt | RockerArmAdoptEcho | None]
    """The rocker, as `valve-train/rocker-arm` gives it."""
    cam: NotRequired[CamAdopt | CamAdoptEcho | None]
    """The cam, as `valve-train/cam` gives it."""


class FlywheelDesignAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    shaft_diameter: NotRequired[QuantityValue | None]
    """Diameter of the shaft at the hub. Default unit: mm. Valid: over 0 mm."""
    hub_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the hub. Default unit: mm. Valid: over 0 mm."""
    hub_length: NotRequired[QuantityValue | None]
    """Axial length of the hub. Default unit: mm. Valid: over 0 mm."""
    key_length: NotRequired[QuantityValue | None]
    """Bearing length of the key. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: NotRequired[QuantityValue | None]
    """Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes.
    Default unit: mm. Valid: over 0 mm."""
    mean_diameter: NotRequired[QuantityValue | None]
    """Mean diameter of the rim, rounded down. Default unit: mm. Valid: over 0 mm."""
    rim_thickness: NotRequired[QuantityValue | None]
    """Radial thickness of the rim. Default unit: mm. Valid: over 0 mm."""
    rim_width: NotRequired[QuantityValue | None]
    """Axial width of the rim. Default unit: mm. Valid: over 0 mm."""
    arm_major_axis: NotRequired[QuantityValue | None]
    """An arm's section in the wheel's plane. Default unit: mm. Valid: over 0 mm."""
    arm_minor_axis: NotRequired[QuantityValue | None]
    """An arm's section along the shaft. Default unit: mm. Valid: over 0 mm."""
    disc_thickness: NotRequired[QuantityValue | None]
    """Thickness of the disc. Default unit: mm. Valid: over 0 mm."""


class EngineDesignAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    rod_length: NotRequired[QuantityValue | None]
    """Between the connecting rod's bearing centres. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cylinder: NotRequired[CylinderAdopt | CylinderAdoptEcho | None]
    """As `engine/cylinder` gives it."""
    piston: NotRequired[PistonAdopt | PistonAdoptEcho | None]
    """As `engine/piston` gives it."""
    connecting_rod: NotRequired[ConnectingRodAdopt | ConnectingRodAdoptEcho | None]
    """As `engine/connecting-rod` gives it."""
    crankshaft: NotRequired[CentreCrankshaftAdopt | CentreCrankshaftAdoptEcho | None]
    """One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or
    inline."""
    inlet_valve_train: NotRequired[ValveTrainAdopt | ValveTrainAdoptEcho | None]
    """As `valve-train/assembly` gives it."""
    exhaust_valve_train: NotRequired[ValveTrainAdopt | ValveTrainAdoptEcho | None]
    """As `valve-train/assembly` gives it."""
    flywheel: NotRequired[FlywheelDesignAdopt | FlywheelDesignAdoptEcho | None]
    """As `flywheel/design` gives it."""


class EngineDesignRequest(TypedDict):
    """An engine's speed, pressure and fuel, with its bore and stroke or else its power."""

    fuel: Literal["petrol", "diesel"]
    """What the engine burns. For a spark-ignition gas engine, give petrol."""
    speed: QuantityValue
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    max_pressure: QuantityValue
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    compression_ratio: RatioValue
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 4 to 25."""
    bore: NotRequired[QuantityValue | None]
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    brake_power: NotRequired[QuantityValue | None]
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    layout: NotRequired[CycleLayout | None]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: NotRequired[Sequence[CountValue] | None]
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    mean_effective_pressure: NotRequired[QuantityValue | None]
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa. Default: max_pressure / 6 for petrol or / 9 for diesel, or
    the Otto cycle's if that is more."""
    mechanical_efficiency: NotRequired[RatioValue | None]
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    design_basis: NotRequired[Literal["classical", "automotive_petrol", "automotive_diesel"] | None]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical up to 2000 rpm and 7.5 MPa, else the automotive basis of the fuel."""
    speed_fluctuation: NotRequired[RatioValue | None]
    """The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1.
    Customary: 0.002 to 0.2. Default: 0.02; automotive with three or more cylinders, 0.01 for
    petrol or 0.005 for diesel."""
    cylinder: NotRequired[EngineCylinder | EngineCylinderEcho | None]
    """Further fields of the cylinder. Default: {}."""
    piston: NotRequired[EnginePiston | EnginePistonEcho | None]
    """Further fields of the piston. Default: {}."""
    connecting_rod: NotRequired[EngineConnectingRod | EngineConnectingRodEcho | None]
    """Further fields of the rod. Default: {}."""
    crankshaft: NotRequired[EngineCrankshaft | EngineCrankshaftEcho | None]
    """Further fields of the crankshaft. Default: {}."""
    inlet_valve_train: NotRequired[EngineValveTrain | EngineValveTrainEcho | None]
    """Further fields of the inlet's train. Default: {}."""
    exhaust_valve_train: NotRequired[EngineValveTrain | EngineValveTrainEcho | None]
    """The same for the exhaust. Default: {}."""
    cycle: NotRequired[EngineCycle | EngineCycleEcho | None]
    """Further fields of the working cycle. Default: {}."""
    balance: NotRequired[EngineBalance | EngineBalanceEcho | None]
    """Further fields of the balance. Default: {}."""
    flywheel: NotRequired[EngineFlywheel | EngineFlywheelEcho | None]
    """Further fields of the flywheel. Default: {}."""
    crankshaft_fatigue: NotRequired[EngineCrankshaftFatigue | EngineCrankshaftFatigueEcho | None]
    """Further fields of the check for fatigue. Default: {}."""
    torsional_vibration: NotRequired[EngineTorsionalVibration | EngineTorsionalVibrationEcho | None]
    """Further fields of the check for torsional vibration. Default: {}."""
    crankpin_bearing: NotRequired[EngineBearing | EngineBearingEcho | None]
    """Further fields of the big end's bearing. Default: {}."""
    main_bearing: NotRequired[EngineBearing | EngineBearingEcho | None]
    """Further fields of a main bearing. Default: {}."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[EngineDesignAdopt | EngineDesignAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class AreasDiagram(TypedDict):
    """The areas between a drawn torque curve and its mean line."""

    kind: Literal["areas"]
    """Which form this object takes."""
    areas: Sequence[RatioValue]
    """The areas in order, in drawing units squared: positive above the line, negative below."""
    torque_scale: NotRequired[QuantityValue | None]
    """Torque per drawing unit; needs angle_scale. Default unit: N*m. Valid: over 0 N*m."""
    angle_scale: NotRequired[QuantityValue | None]
    """Crank angle per drawing unit. Default unit: deg. Valid: over 0 deg."""
    energy_scale: NotRequired[QuantityValue | None]
    """Energy per drawing unit squared, in place of the other two scales. Default unit: J.
    Valid: over 0 J."""
    power: NotRequired[QuantityValue | None]
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: NotRequired[QuantityValue | None]
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg."""


class CoefficientDiagram(TypedDict):
    """The energy fluctuation as a share of the work of a cycle."""

    kind: Literal["coefficient"]
    """Which form this object takes."""
    energy_coefficient: RatioValue
    """Energy fluctuation over the work done in cycle_angle. Valid: over 0."""
    power: QuantityValue
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: QuantityValue
    """Angle whose work the coefficient refers to: 180° for a stroke, 360° for a turn, 720° for
    a four-stroke cycle. Default unit: deg. Valid: over 0 and at most 36000 deg."""


class EnergyDiagram(TypedDict):
    """An energy fluctuation that is already known."""

    kind: Literal["energy"]
    """Which form this object takes."""
    energy_fluctuation: QuantityValue
    """Greatest less least stored energy in a cycle. Default unit: J. Valid: over 0 J."""
    power: NotRequired[QuantityValue | None]
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: NotRequired[QuantityValue | None]
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg."""


class HarmonicDiagramTerm(TypedDict):
    """One order of a torque: sin·sin(order·θ) + cos·cos(order·θ)."""

    order: RatioValue
    """Waves per turn of the crank, a multiple of 0.5. Valid: 0.5 to 48."""
    sin: NotRequired[QuantityValue | None]
    """Factor of the sine. Default unit: N*m. Default: 0 N*m."""
    cos: NotRequired[QuantityValue | None]
    """Factor of the cosine. Default unit: N*m. Default: 0 N*m."""


class HarmonicDiagram(TypedDict):
    """The torque of one cylinder as a mean and its harmonics."""

    kind: Literal["harmonic"]
    """Which form this object takes."""
    cylinder_count: NotRequired[CountValue | None]
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    mean: QuantityValue
    """Mean torque of one cylinder. Default unit: N*m."""
    terms: Sequence[HarmonicDiagramTerm | HarmonicDiagramTermEcho]
    """The harmonics."""
    cycle_angle: NotRequired[QuantityValue | None]
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg. Default: 360°, or 720° if an order is not whole."""


class PointsDiagram(TypedDict):
    """The torque of one cylinder as straight lines between points."""

    kind: Literal["points"]
    """Which form this object takes."""
    cylinder_count: NotRequired[CountValue | None]
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    angles: Sequence[QuantityValue] | CurveDict | Curve
    """Crank angles, in order. A repeated angle is a step. Default unit: deg."""
    torques: Sequence[QuantityValue] | CurveDict | Curve
    """The torque at each angle. Default unit: N*m."""
    cycle_angle: NotRequired[QuantityValue | None]
    """Crank angle after which the diagram repeats. If it is longer than the points, a line
    joins the last to the first. Default unit: deg. Valid: over 0 and at most 36000 deg.
    Default: the last angle less the first."""


class FourStrokeDiagram(TypedDict):
    """A triangle of torque for each stroke of one cylinder, from their works or from the power."""

    kind: Literal["four_stroke"]
    """Which form this object takes."""
    cylinder_count: NotRequired[CountValue | None]
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    expansion_work: NotRequired[QuantityValue | None]
    """Work done in one expansion stroke. Default unit: J. Valid: over 0 J."""
    suction_work: NotRequired[QuantityValue | None]
    """Work absorbed in suction. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    compression_work: NotRequired[QuantityValue | None]
    """Work absorbed in compression. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    exhaust_work: NotRequired[QuantityValue | None]
    """Work absorbed in exhaust. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    expansion_to_compression: NotRequired[RatioValue | None]
    """Work of expansion over that of compression; needs power. Valid: over 1."""
    expansion_to_cycle: NotRequired[RatioValue | None]
    """Work of expansion over the net work of a cycle; needs power. Valid: at least 1."""
    power: NotRequired[QuantityValue | None]
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""


TurningMomentDiagram: TypeAlias = (
    AreasDiagram
    | AreasDiagramEcho
    | CoefficientDiagram
    | CoefficientDiagramEcho
    | EnergyDiagram
    | EnergyDiagramEcho
    | HarmonicDiagram
    | HarmonicDiagramEcho
    | PointsDiagram
    | CycleDiagram
    | PointsDiagramEcho
    | FourStrokeDiagram
    | FourStrokeDiagramEcho
)


LoadDiagram: TypeAlias = (
    HarmonicDiagram | HarmonicDiagramEcho | PointsDiagram | CycleDiagram | PointsDiagramEcho
)


class TurningMomentRequest(TypedDict):
    """A duty, with a flywheel to try on it or a limit to find one for."""

    speed: QuantityValue
    """Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm."""
    diagram: NotRequired[TurningMomentDiagram | None]
    """The driving torque. Without it, the drive is steady at the load's mean."""
    load: NotRequired[LoadDiagram | None]
    """The resisting torque, positive when it resists. Without it, the load is steady at the
    drive's mean."""
    moment_of_inertia: NotRequired[QuantityValue | None]
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: NotRequired[QuantityValue | None]
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    speed_fluctuation: NotRequired[RatioValue | None]
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.02, unless the inertia is known."""
    crank_angle: NotRequired[QuantityValue | None]
    """An angle at which to report the acceleration, if the duty is a curve. Default unit: deg."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: 361."""


class FlywheelDesignRequest(TypedDict):
    """A duty, and the kind of wheel to size for it."""

    speed: QuantityValue
    """Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm."""
    diagram: NotRequired[TurningMomentDiagram | None]
    """The driving torque. Without it, the drive is steady at the load's mean."""
    load: NotRequired[LoadDiagram | None]
    """The resisting torque, positive when it resists. Without it, the load is steady at the
    drive's mean."""
    speed_fluctuation: NotRequired[RatioValue | None]
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.02."""
    top_speed: NotRequired[QuantityValue | None]
    """Highest speed in service, no lower than speed. The stresses are checked at it. Default
    unit: rpm. Valid: over 0 rpm."""
    other_inertia: NotRequired[QuantityValue | None]
    """Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at
    least 0 kg*m^2. Default: 0 kg*m^2."""
    material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the wheel. One that has no default allowable stresses needs them given.
    Default: grey-cast-iron."""
    density: NotRequired[QuantityValue | None]
    """Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the
    material."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa.
    Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa;
    cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa)."""
    max_torque: NotRequired[QuantityValue | None]
    """Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the
    peak of a curve, or else an estimate from the power."""
    allowable_shaft_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0
    MPa. Default: 40 MPa."""
    allowable_key_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa."""
    allowable_key_crushing_stress: NotRequired[QuantityValue | None]
    """Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100
    MPa."""
    wheel: NotRequired[FlywheelForm | None]
    """The form of the wheel. Default: {"kind": "rim"}."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[FlywheelDesignAdopt | FlywheelDesignAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class FlywheelEnergyRequest(TypedDict):
    """Any three of: the inertia, the start, end and mean speeds, the energy, torque with time."""

    moment_of_inertia: NotRequired[QuantityValue | None]
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: NotRequired[QuantityValue | None]
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    start_speed: NotRequired[QuantityValue | None]
    """Speed before the change. Default unit: rpm. Valid: at least 0 rpm."""
    end_speed: NotRequired[QuantityValue | None]
    """Speed after the change. Default unit: rpm. Valid: at least 0 rpm."""
    mean_speed: NotRequired[QuantityValue | None]
    """Halfway between the start and end speeds. Default unit: rpm. Valid: over 0 rpm."""
    energy_change: NotRequired[QuantityValue | None]
    """Energy gained: negative if the wheel slows, and never 0. Default unit: J."""
    torque: NotRequired[QuantityValue | None]
    """Steady net torque: negative if the wheel slows, and never 0. Alone, it gives the time.
    Default unit: N*m."""
    time: NotRequired[QuantityValue | None]
    """Time that the change takes. Alone, it gives the torque. Default unit: s. Valid: over 0 s."""
    reference_speed: NotRequired[QuantityValue | None]
    """A further speed at which to report the energy. Default unit: rpm. Valid: over 0 rpm."""


class PunchOperation(TypedDict):
    """Punching a round hole."""

    kind: Literal["punch"]
    """Which form this object takes."""
    thickness: QuantityValue
    """Thickness of the plate. Default unit: mm. Valid: over 0 mm."""
    shear_strength: NotRequired[QuantityValue | None]
    """Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa."""
    energy_per_area: NotRequired[QuantityValue | None]
    """Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2.
    Valid: over 0 J/mm^2."""
    energy_factor: NotRequired[RatioValue | None]
    """Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default:
    0.5."""
    hole_diameter: QuantityValue
    """Diameter of the hole. Default unit: mm. Valid: over 0 mm."""


class ShearOperation(TypedDict):
    """Shearing along a line, all at once."""

    kind: Literal["shear"]
    """Which form this object takes."""
    thickness: QuantityValue
    """Thickness of the plate. Default unit: mm. Valid: over 0 mm."""
    shear_strength: NotRequired[QuantityValue | None]
    """Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa."""
    energy_per_area: NotRequired[QuantityValue | None]
    """Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2.
    Valid: over 0 J/mm^2."""
    energy_factor: NotRequired[RatioValue | None]
    """Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default:
    0.5."""
    cut_length: QuantityValue
    """Length of the cut. Default unit: mm. Valid: over 0 mm."""


class EnergyOperation(TypedDict):
    """Any operation whose energy is known, such as riveting or forming."""

    kind: Literal["energy"]
    """Which form this object takes."""
    energy: QuantityValue
    """Energy of one operation, at the tool. Default unit: J. Valid: over 0 J."""


class CapacityOperation(TypedDict):
    """The largest operation that a given flywheel allows."""

    kind: Literal["capacity"]
    """Which form this object takes."""


PressOperation: TypeAlias = (
    PunchOperation
    | PunchOperationEcho
    | ShearOperation
    | ShearOperationEcho
    | EnergyOperation
    | EnergyOperationEcho
    | CapacityOperation
    | CapacityOperationEcho
)


class PressRequest(TypedDict):
    """An operation and its rate or motor, with a flywheel to try or a limit to find one for."""

    operation: PressOperation
    """What the press does in each cycle."""
    operations_per_minute: NotRequired[RatioValue | None]
    """Rate of working. Without it, the most that motor_power allows. Valid: over 0."""
    motor_power: NotRequired[QuantityValue | None]
    """Steady power at the motor's shaft. Default unit: kW. Valid: over 0 kW."""
    efficiency: NotRequired[RatioValue | None]
    """Efficiency from the motor to the flywheel, steady friction included. Valid: over 0 and at
    most 1. Customary: 0.6 to 1. Default: 0.85."""
    mechanism_efficiency: NotRequired[RatioValue | None]
    """Efficiency from the flywheel to the tool. Valid: over 0 and at most 1. Default: 1."""
    operation_time: NotRequired[QuantityValue | None]
    """Time for which the tool works. Give at most one of this, operation_fraction and stroke.
    Default unit: s. Valid: at least 0 s. Default: 0 if no timing is given."""
    operation_fraction: NotRequired[RatioValue | None]
    """Share of the cycle for which the tool works. Valid: at least 0."""
    stroke: NotRequired[QuantityValue | None]
    """Stroke of the tool, which is taken to move at a steady speed. Default unit: mm. Valid:
    over 0 mm."""
    moment_of_inertia: NotRequired[QuantityValue | None]
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: NotRequired[QuantityValue | None]
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    speed: NotRequired[QuantityValue | None]
    """Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and rim_velocity.
    Default unit: rpm. Valid: over 0 rpm."""
    max_speed: NotRequired[QuantityValue | None]
    """Speed of the flywheel before the operation. Default unit: rpm. Valid: over 0 rpm."""
    gear_ratio: NotRequired[RatioValue | None]
    """Turns of the flywheel for each operation. Valid: over 0."""
    rim_velocity: NotRequired[QuantityValue | None]
    """Mean velocity at the radius of gyration. Default unit: m/s. Valid: over 0 m/s."""
    min_speed: NotRequired[QuantityValue | None]
    """Lowest speed allowed: with max_speed, in place of speed_fluctuation. Default unit: rpm.
    Valid: over 0 rpm."""
    speed_fluctuation: NotRequired[RatioValue | None]
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.1 for capacity or an unknown inertia, unless min_speed is given."""


class SafetyValve(TypedDict):
    """A spring-loaded valve, which gives the spring's loads and its travel."""

    seat_diameter: QuantityValue
    """Diameter that the pressure acts on. Default unit: mm. Valid: over 0 mm."""
    set_pressure: QuantityValue
    """Gauge pressure that starts to open it. Default unit: MPa. Valid: over 0 MPa."""
    max_pressure: QuantityValue
    """Gauge pressure at full lift. Default unit: MPa. Valid: over 0 MPa."""
    lift: QuantityValue
    """Full lift of the valve. Default unit: mm. Valid: over 0 mm."""


class CompressionSpringRequest(TypedDict):
    """The loads on a compression spring, with one of its travel, deflection or rate."""

    max_load: NotRequired[QuantityValue | None]
    """Greatest working load. Required unless safety_valve is given. Default unit: N. Valid:
    over 0 N."""
    min_load: NotRequired[QuantityValue | None]
    """Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N.
    Default: 0, unless safety_valve."""
    travel: NotRequired[QuantityValue | None]
    """Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm."""
    deflection: NotRequired[QuantityValue | None]
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: NotRequired[QuantityValue | None]
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    safety_valve: NotRequired[SafetyValve | SafetyValveEcho | None]
    """A valve to take the loads and the travel from, in place of giving them."""
    spring_index: NotRequired[RatioValue | None]
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6,
    8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the
    rate."""
    mean_diameter: NotRequired[QuantityValue | None]
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    material: NotRequired[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: NotRequired[QuantityValue | None]
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: NotRequired[RatioValue | None]
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: NotRequired[Literal["wahl", "direct_shear", "none"] | None]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: NotRequired[Literal["metric", "swg", "inch"] | None]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: NotRequired[RatioValue | None]
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    service: NotRequired[Literal["static", "fatigue"] | None]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: static."""
    shot_peened: NotRequired[bool | None]
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    false."""
    shear_endurance_strength: NotRequired[QuantityValue | None]
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    operating_frequency: NotRequired[QuantityValue | None]
    """How often the load cycles. With it, the spring is checked for surge. Default unit: Hz.
    Valid: over 0 Hz."""
    min_surge_ratio: NotRequired[RatioValue | None]
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 13."""
    ends: NotRequired[Literal["squared_ground", "squared", "plain_ground", "plain"] | None]
    """Whether the end coils are closed (squared) or left open (plain), and ground flat or not.
    Default: squared_ground."""
    clash_allowance: NotRequired[RatioValue | None]
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    end_condition: NotRequired[
        Literal["fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"] | None
    ]
    """How the ends are held against buckling. A guided spring is in a sleeve or on a rod.
    Default: fixed_fixed."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[CompressionSpringAdopt | CompressionSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ExtensionSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: NotRequired[QuantityValue | None]
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    body_coils: NotRequired[RatioValue | None]
    """Coils wound in the body. Valid: over 0."""


class ExtensionSpringRequest(TypedDict):
    """The loads on an extension spring, with one of its travel, deflection or rate."""

    max_load: NotRequired[QuantityValue | None]
    """Greatest working load. Required unless safety_valve is given. Default unit: N. Valid:
    over 0 N."""
    min_load: NotRequired[QuantityValue | None]
    """Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N.
    Default: 0, unless safety_valve."""
    travel: NotRequired[QuantityValue | None]
    """Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm."""
    deflection: NotRequired[QuantityValue | None]
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: NotRequired[QuantityValue | None]
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    safety_valve: NotRequired[SafetyValve | SafetyValveEcho | None]
    """A valve to take the loads and the travel from, in place of giving them."""
    spring_index: NotRequired[RatioValue | None]
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: 8, unless a
    diameter of the coil is given."""
    mean_diameter: NotRequired[QuantityValue | None]
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    material: NotRequired[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: NotRequired[QuantityValue | None]
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: NotRequired[RatioValue | None]
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: NotRequired[Literal["wahl", "direct_shear", "none"] | None]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: NotRequired[Literal["metric", "swg", "inch"] | None]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: NotRequired[RatioValue | None]
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    service: NotRequired[Literal["static", "fatigue"] | None]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: static."""
    shot_peened: NotRequired[bool | None]
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    false."""
    shear_endurance_strength: NotRequired[QuantityValue | None]
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    operating_frequency: NotRequired[QuantityValue | None]
    """How often the load cycles. With it, the spring is checked for surge. Default unit: Hz.
    Valid: over 0 Hz."""
    min_surge_ratio: NotRequired[RatioValue | None]
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 13."""
    ends: NotRequired[Literal["loops", "plugs"] | None]
    """A full loop of the coil's diameter at each end, or screwed-in plugs and no hooks.
    Default: loops."""
    hook_bend_index: NotRequired[RatioValue | None]
    """Twice the mean radius of the bend from the body into a loop, over the wire's diameter.
    Valid: 2 to 25. Customary: 4 to 12. Default: 5."""
    allowable_hook_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in a loop. Default unit: MPa. Valid: over 0 MPa. Default: 1.5 ×
    allowable_shear_stress."""
    allowable_hook_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in the bend into a loop. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.8 × allowable_shear_stress."""
    coil_gap: NotRequired[QuantityValue | None]
    """Space between the coils with no load. Default unit: mm. Valid: at least 0 mm. Default: 0
    mm."""
    initial_tension: NotRequired[QuantityValue | None]
    """Load that is wound in, and has to be overcome before the coils part. Default unit: N.
    Valid: at least 0 N. Default: 0 with a coil_gap; else what winds well, but no more than
    half of max_load or than a min_load over 0."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ExtensionSpringAdopt | ExtensionSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ConicalSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: NotRequired[QuantityValue | None]
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    active_coils: NotRequired[RatioValue | None]
    """Coils that deflect. Valid: over 0."""
    free_length: NotRequired[QuantityValue | None]
    """Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm."""


class ConicalSpringRequest(TypedDict):
    """The load on a conical spring and the diameters of its ends, with its deflection or rate."""

    max_load: QuantityValue
    """Greatest working load, taken as static. Default unit: N. Valid: over 0 N."""
    small_diameter: QuantityValue
    """Mean diameter of the smallest active coil. Default unit: mm. Valid: over 0 mm."""
    large_diameter: QuantityValue
    """Mean diameter of the largest active coil. Default unit: mm. Valid: over 0 mm."""
    deflection: NotRequired[QuantityValue | None]
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: NotRequired[QuantityValue | None]
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    material: NotRequired[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: NotRequired[QuantityValue | None]
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: NotRequired[QuantityValue | None]
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: NotRequired[RatioValue | None]
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: NotRequired[Literal["wahl", "direct_shear", "none"] | None]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: NotRequired[Literal["metric", "swg", "inch"] | None]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: NotRequired[RatioValue | None]
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    clash_allowance: NotRequired[RatioValue | None]
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ConicalSpringAdopt | ConicalSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class LeafSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    leaf_thickness: NotRequired[QuantityValue | None]
    """Thickness of a leaf. Default unit: mm. Valid: over 0 mm."""
    leaf_width: NotRequired[QuantityValue | None]
    """Width of a leaf. Default unit: mm. Valid: over 0 mm."""
    eye_inner_diameter: NotRequired[QuantityValue | None]
    """Bore of an eye, and the diameter of its pin. Default unit: mm. Valid: over 0 mm."""


class LeafSpringRequest(TypedDict):
    """The load and span of a laminated spring whose leaves are all of one section."""

    max_load: QuantityValue
    """Greatest load at the centre. Default unit: N. Valid: over 0 N."""
    span: QuantityValue
    """Distance between the centres of the eyes. Default unit: mm. Valid: over 0 mm."""
    clamp_length: NotRequired[QuantityValue | None]
    """Length held rigid at the centre: the band's width, or two thirds of the U-bolts' spacing.
    Default unit: mm. Valid: at least 0 mm. Default: 0 mm."""
    graduated_leaves: NotRequired[CountValue | None]
    """Leaves of stepped length. The master leaf is one of them. Valid: 1 to 30. Default: 6."""
    extra_full_length_leaves: NotRequired[CountValue | None]
    """Leaves as long as the span, besides the master leaf. Valid: 0 to 10. Default: 1."""
    nipped: NotRequired[bool | None]
    """Whether the leaves are prestressed so that all are equally stressed at max_load. It has
    no effect without extra_full_length_leaves. Default: true."""
    width_ratio: NotRequired[RatioValue | None]
    """Width of a leaf over its thickness. Valid: 1 to 50. Default: 8, unless deflection is
    given."""
    deflection: NotRequired[QuantityValue | None]
    """Most deflection at max_load, to size the leaves by in place of width_ratio. Default unit:
    mm. Valid: over 0 mm."""
    loaded_camber: NotRequired[QuantityValue | None]
    """Camber that is left at max_load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm."""
    material: NotRequired[Literal["spring-steel", "stainless-spring-steel"] | None]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in a leaf. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 ×
    yield_strength."""
    allowable_bearing_pressure: NotRequired[QuantityValue | None]
    """Allowable pressure of a pin in its eye. Default unit: MPa. Valid: over 0 MPa. Default: 10
    MPa."""
    allowable_pin_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the pin of an eye. Default unit: MPa. Valid: over 0 MPa.
    Default: 100 MPa."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[LeafSpringAdopt | LeafSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class DiscSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    parallel_count: NotRequired[CountValue | None]
    """Discs nested in a packet. Valid: over 0."""
    series_count: NotRequired[CountValue | None]
    """Packets, each facing the next. Valid: over 0."""


class DiscSpringRequest(TypedDict):
    """A disc, with the load on a stack of them, its deflection, both or neither."""

    outer_diameter: QuantityValue
    """Outer diameter of a disc. Default unit: mm. Valid: over 0 mm."""
    inner_diameter: QuantityValue
    """Inner diameter of a disc. Default unit: mm. Valid: over 0 mm."""
    thickness: QuantityValue
    """Nominal thickness of a disc. Default unit: mm. Valid: over 0 mm."""
    cone_height: QuantityValue
    """Free height of a disc less its thickness. Default unit: mm. Valid: over 0 mm."""
    reduced_thickness: NotRequired[QuantityValue | None]
    """Real thickness of a disc with contact flats: from 0.8 of thickness to all of it. Default
    unit: mm. Valid: over 0 mm. Default: thickness."""
    max_load: NotRequired[QuantityValue | None]
    """Greatest load on the stack. It settles how many discs nest in a packet. Default unit: N.
    Valid: over 0 N."""
    deflection: NotRequired[QuantityValue | None]
    """Deflection wanted of the stack. It settles how many packets there are. Default unit: mm.
    Valid: over 0 mm."""
    max_deflection_ratio: NotRequired[RatioValue | None]
    """Share of cone_height by which a disc may deflect. Valid: over 0 and at most 1. Customary:
    0.15 to 0.8. Default: 0.75."""
    material: NotRequired[Literal["spring-steel", "stainless-spring-steel"] | None]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_stress: NotRequired[QuantityValue | None]
    """Allowable stress at the point OM, on the top face over the centre of rotation. Default
    unit: MPa. Valid: over 0 MPa. Default: yield_strength."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[DiscSpringAdopt | DiscSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class SpiralSpringAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    strip_thickness: NotRequired[QuantityValue | None]
    """Thickness of the strip. Default unit: mm. Valid: over 0 mm."""
    strip_width: NotRequired[QuantityValue | None]
    """Width of the strip. Default unit: mm. Valid: over 0 mm."""
    arbor_diameter: NotRequired[QuantityValue | None]
    """Diameter that the strip winds on. Default unit: mm. Valid: over 0 mm."""
    strip_length: NotRequired[QuantityValue | None]
    """Length of the strip that bends. Default unit: mm. Valid: over 0 mm."""


class SpiralSpringRequest(TypedDict):
    """The torque on a spiral spring, and how far it winds under it."""

    max_torque: QuantityValue
    """Greatest torque on the arbor. Default unit: N*m. Valid: over 0 N*m."""
    turns: RatioValue
    """Turns of the arbor wanted at max_torque. Valid: over 0 and at most 100."""
    outer_end: NotRequired[Literal["clamped", "pinned"] | None]
    """How the strip's outer end is held. A pinned end doubles the stress. Default: clamped."""
    width_ratio: NotRequired[RatioValue | None]
    """Width of the strip over its thickness. Valid: 1 to 200. Customary: 3 to 60. Default: 12."""
    material: NotRequired[Literal["spring-steel", "stainless-spring-steel"] | None]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: NotRequired[RatioValue | None]
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the strip. Default unit: MPa. Valid: over 0 MPa. Default: 0.6
    × yield_strength."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[SpiralSpringAdopt | SpiralSpringAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ValveRequest(TypedDict):
    """The engine that a valve is for. Pin `port_diameter` to do without bore, stroke and speed."""

    bore: NotRequired[QuantityValue | None]
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    speed: NotRequired[QuantityValue | None]
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    max_pressure: QuantityValue
    """Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa."""
    valve_type: NotRequired[Literal["exhaust", "inlet"] | None]
    """Which gas the valve passes. Default: exhaust."""
    valve_count: NotRequired[CountValue | None]
    """Valves of this type in each cylinder. Valid: 1 to 3. Default: 1."""
    gas_velocity: NotRequired[QuantityValue | None]
    """Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33
    to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s,
    rising evenly to 95 or 85 at 14 m/s."""
    seat_angle: NotRequired[QuantityValue | None]
    """Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to
    60 deg. Default: 45 deg."""
    interference_angle: NotRequired[QuantityValue | None]
    """Difference between the seat's cone and the valve's, so that they meet on a line. Default
    unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg."""
    flow_area_ratio: NotRequired[RatioValue | None]
    """Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2.
    Customary: 0.6 to 1.1. Default: 1."""
    seat_width_ratio: NotRequired[RatioValue | None]
    """Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25.
    Customary: 0.05 to 0.07. Default: 0.06."""
    stem_allowance: NotRequired[QuantityValue | None]
    """What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default
    unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7."""
    stem_length: NotRequired[QuantityValue | None]
    """Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3
    × head_diameter."""
    spring_preload: NotRequired[QuantityValue | None]
    """Pull of the spring on the shut valve. Default unit: N. Valid: at least 0 N. Default: 0 N."""
    material: NotRequired[Literal["alloy-steel", "carbon-steel", "grey-cast-iron"] | None]
    """Material of the valve. Default: alloy-steel."""
    head_thickness_factor: NotRequired[RatioValue | None]
    """Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by
    material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54)."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by
    material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa)."""
    density: NotRequired[QuantityValue | None]
    """Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ValveAdopt | ValveAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class RockerArmRequest(TypedDict):
    """The valve that a rocker opens, and the rocker's layout."""

    head_diameter: QuantityValue
    """Outer diameter of the valve's head. Default unit: mm. Valid: over 0 mm."""
    lift: QuantityValue
    """Greatest lift of the valve. Default unit: mm. Valid: over 0 mm."""
    valve_mass: QuantityValue
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg."""
    speed: QuantityValue
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    valve_arm_length: QuantityValue
    """From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm."""
    cam_arm_length: NotRequired[QuantityValue | None]
    """From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default
    unit: mm. Valid: over 0 mm. Default: valve_arm_length."""
    arm_angle: NotRequired[QuantityValue | None]
    """Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    action_angle: NotRequired[QuantityValue | None]
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg."""
    dwell_angle: NotRequired[QuantityValue | None]
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: NotRequired[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"] | None
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_type: NotRequired[Literal["exhaust", "inlet"] | None]
    """Which gas the valve passes. Default: exhaust."""
    valve_orientation: NotRequired[Literal["opens_down", "horizontal", "opens_up"] | None]
    """Which way the valve moves as it opens. Default: opens_down."""
    back_pressure: NotRequired[QuantityValue | None]
    """Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa.
    Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa)."""
    suction_pressure: NotRequired[QuantityValue | None]
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    spring_preload: NotRequired[QuantityValue | None]
    """Load of the spring on the shut valve. Default unit: N. Valid: over 0 N. Default: the
    seating load."""
    spring_rate: NotRequired[QuantityValue | None]
    """Stiffness of the valve's spring. Default unit: N/mm. Valid: at least 0 N/mm. Default: 0
    N/mm."""
    section: NotRequired[RockerSection | None]
    """Cross-section of the arms. Default: {"kind": "i_section"}."""
    material: NotRequired[
        Literal["cast-steel", "alloy-steel", "malleable-iron", "grey-cast-iron"] | None
    ]
    """Material of the rocker. Default: cast-steel."""
    allowable_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa.
    Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa;
    grey-cast-iron: 30 MPa)."""
    allowable_fulcrum_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa."""
    allowable_roller_pressure: NotRequired[QuantityValue | None]
    """Allowable bearing pressure on the roller pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa."""
    pin_length_ratio: NotRequired[RatioValue | None]
    """Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5.
    Default: 1.25."""
    allowable_pin_shear_stress: NotRequired[QuantityValue | None]
    """Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40
    MPa."""
    allowable_pin_bending_stress: NotRequired[QuantityValue | None]
    """Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa.
    Default: 80 MPa."""
    allowable_tappet_stress: NotRequired[QuantityValue | None]
    """Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa.
    Default: 50 MPa."""
    thread_core: NotRequired[Literal["minor_diameter", "stress_area", "fixed_ratio"] | None]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    bush_thickness: NotRequired[QuantityValue | None]
    """Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser
    of 3 mm and fulcrum_pin_diameter / 5."""
    fork_clearance: NotRequired[QuantityValue | None]
    """Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm.
    Default: 1.5 mm."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[RockerArmAdopt | RockerArmAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CamRequest(TypedDict):
    """The motion that a cam has to give, and the follower that it drives."""

    lift: QuantityValue
    """Greatest lift of the follower. Default unit: mm. Valid: over 0 mm."""
    cam_speed: QuantityValue
    """Speed of the camshaft. Default unit: rpm. Valid: over 0 rpm."""
    rise_angle: QuantityValue
    """Cam angle of the rise. Default unit: deg. Valid: 5 to 355 deg."""
    dwell_angle: NotRequired[QuantityValue | None]
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    return_angle: NotRequired[QuantityValue | None]
    """Cam angle of the return. Default unit: deg. Valid: 5 to 355 deg. Default: rise_angle."""
    motion_law: NotRequired[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"] | None
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    return_motion_law: NotRequired[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"] | None
    ]
    """The law of the return. Default: motion_law."""
    follower: NotRequired[Literal["roller", "flat", "knife_edge"] | None]
    """What rides on the cam. Default: roller."""
    roller_diameter: NotRequired[QuantityValue | None]
    """Outer diameter of a roller follower. Default unit: mm. Valid: over 0 mm. Default: 2 ×
    lift, for a roller."""
    offset: NotRequired[QuantityValue | None]
    """Distance of the follower's line from the shaft's axis. A positive one lessens the
    pressure angle on the rise. Default unit: mm. Default: 0 mm."""
    rotation: NotRequired[Literal["counter_clockwise", "clockwise"] | None]
    """Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise."""
    allowable_pressure_angle: NotRequired[QuantityValue | None]
    """Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary:
    20 to 35 deg. Default: 30 deg."""
    allowable_return_pressure_angle: NotRequired[QuantityValue | None]
    """Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default:
    45 deg."""
    allowable_curvature_radius: NotRequired[QuantityValue | None]
    """Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0
    mm. Default: a quarter of the follower's lift."""
    bore: NotRequired[QuantityValue | None]
    """Diameter of the engine's cylinder, for the empirical camshaft and cam width. Default
    unit: mm. Valid: over 0 mm."""
    nose_load: NotRequired[QuantityValue | None]
    """Load of the follower on the nose. With it, the cam is wide enough for the contact stress.
    Default unit: N. Valid: over 0 N."""
    allowable_contact_stress: NotRequired[QuantityValue | None]
    """Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa.
    Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa)."""
    curve_points: NotRequired[CountValue | None]
    """Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[CamAdopt | CamAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ValveTrainRequest(TypedDict):
    """The engine that a valve train is for, and the timing of its valve."""

    bore: QuantityValue
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    stroke: QuantityValue
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    speed: QuantityValue
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    max_pressure: QuantityValue
    """Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa."""
    valve_type: NotRequired[Literal["exhaust", "inlet"] | None]
    """Which gas the valve passes. Default: exhaust."""
    strokes_per_cycle: NotRequired[Literal[2, 4] | None]
    """Strokes in a working cycle. Default: 4."""
    valve_orientation: NotRequired[Literal["opens_down", "horizontal", "opens_up"] | None]
    """Which way the valve moves as it opens. Default: opens_down."""
    suction_pressure: NotRequired[QuantityValue | None]
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    opening_lead: NotRequired[QuantityValue | None]
    """Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes
    the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120
    deg."""
    closing_lag: NotRequired[QuantityValue | None]
    """Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid:
    -45 to 120 deg."""
    action_angle: NotRequired[QuantityValue | None]
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and
    closing_lag."""
    dwell_angle: NotRequired[QuantityValue | None]
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: NotRequired[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"] | None
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_mass: NotRequired[QuantityValue | None]
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg. Default: 1.5 × the mass of the valve alone."""
    follower_mass: NotRequired[QuantityValue | None]
    """Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least
    0 kg. Default: valve_mass."""
    contact_margin: NotRequired[RatioValue | None]
    """Least load of the spring over the load that would part the follower from the cam. Valid:
    1 to 5. Customary: 1.2 to 2. Default: 1.3."""
    spring_rate: NotRequired[QuantityValue | None]
    """Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over
    0 N/mm."""
    spring_load_ratio: NotRequired[RatioValue | None]
    """Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10.
    Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate."""
    valve: NotRequired[ValveTrainValve | ValveTrainValveEcho | None]
    """Further fields of the valve. Default: {}."""
    spring: NotRequired[ValveTrainSpring | ValveTrainSpringEcho | None]
    """Further fields of the spring. Default: {}."""
    rocker_arm: NotRequired[ValveTrainRockerArm | ValveTrainRockerArmEcho | None]
    """Further fields of the rocker arm. Default: {}."""
    cam: NotRequired[ValveTrainCam | ValveTrainCamEcho | None]
    """Further fields of the cam. Default: {}."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ValveTrainAdopt | ValveTrainAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class PressureTable(TypedDict):
    """Gauge pressures over one cycle, joined by straight lines and from the last to the first."""

    angles: Sequence[QuantityValue] | CurveDict | Curve
    """Crank angles, rising, from 0 to cycle_angle. Default unit: deg."""
    pressures: Sequence[QuantityValue] | CurveDict | Curve
    """On the cover side of the piston, at each angle. Default unit: MPa."""
    crank_end_pressures: NotRequired[Sequence[QuantityValue] | CurveDict | Curve | None]
    """On the crank side of a double-acting piston, at each angle. Default unit: MPa."""


class SliderCrankSweep(TypedDict):
    """One cycle, from the given position on."""

    steps: NotRequired[CountValue | None]
    """Equal steps of the crank. There is one sample more. Valid: 1 to 3600. Default: one for
    each degree."""


class SliderCrankRequest(TypedDict):
    """A crank that turns counter-clockwise, with its cylinder along +x."""

    stroke: NotRequired[QuantityValue | None]
    """Twice the crank radius, also with an offset. Default unit: mm. Valid: 0.001 to 1000000
    mm."""
    crank_radius: NotRequired[QuantityValue | None]
    """In place of stroke. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    rod_length: NotRequired[QuantityValue | None]
    """Distance between the rod's bearing centres, customarily 2.5 to 6 crank radii. Default
    unit: mm. Valid: 0.001 to 1000000 mm."""
    rod_ratio: NotRequired[RatioValue | None]
    """In place of rod_length: that over the crank radius. Valid: over 0 and at most 1e+12.
    Customary: 2.5 to 6."""
    offset: NotRequired[QuantityValue | None]
    """Of the line of stroke from the crank's axis, along +y. A positive one lessens the rod's
    angle on the stroke toward the crank. Default unit: mm. Valid: -1000000 to 1000000 mm.
    Default: 0 mm."""
    crank_angle: NotRequired[QuantityValue | None]
    """From the line of stroke. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 without
    piston_displacement."""
    piston_displacement: NotRequired[QuantityValue | None]
    """In place of crank_angle: from top (inner) dead centre, 0 to the piston's travel. Default
    unit: mm. Valid: -1e+12 to 1e+12 mm."""
    piston_direction: NotRequired[Literal["toward_crank", "away_from_crank"] | None]
    """Which way the piston is moving at piston_displacement. Default: toward_crank."""
    speed: NotRequired[QuantityValue | None]
    """Steady speed of the crank. At 0 it is about to turn forward. Default unit: rpm. Valid: 0
    to 1000000 rpm. Default: 0 rpm."""
    kinematics: NotRequired[Literal["exact", "two_term", "simple_harmonic"] | None]
    """The piston's velocity and acceleration: exact, or two terms or one of their series.
    Default: exact."""
    orientation: NotRequired[Literal["horizontal", "vertical"] | None]
    """Of the line of stroke. A vertical cylinder is above its crank. Default: horizontal."""
    gravity: NotRequired[bool | None]
    """Whether the parts have weight. Default: true."""
    piston_force: NotRequired[QuantityValue | None]
    """On the piston, toward the crank. Default unit: N. Valid: -1e+12 to 1e+12 N. Default: 0
    without pressure or pressure_table."""
    pressure: NotRequired[QuantityValue | None]
    """In place of piston_force: gauge, on the cover side. Default unit: MPa. Valid: -1e+12 to
    1e+12 MPa."""
    pressure_table: NotRequired[PressureTable | PressureTableEcho | None]
    """In place of piston_force: pressures that change with the crank angle."""
    crank_end_pressure: NotRequired[QuantityValue | None]
    """With pressure: gauge, on the crank side of a double-acting piston. Default unit: MPa.
    Valid: -1e+12 to 1e+12 MPa. Default: 0 MPa."""
    bore: NotRequired[QuantityValue | None]
    """Diameter of the cylinder. Required with any pressure. Default unit: mm. Valid: 0.001 to
    1000000 mm."""
    piston_rod_diameter: NotRequired[QuantityValue | None]
    """Of the rod through the crank end of the cylinder. It is under the bore. Default unit: mm.
    Valid: 0 to 1000000 mm. Default: 0 mm."""
    cycle_angle: NotRequired[QuantityValue | None]
    """360 or 720: the period of pressure_table and the span of a sweep. Default unit: deg.
    Valid: -3600 to 3600 deg. Default: 720 deg if pressure_table goes past 360 deg, else 360
    deg."""
    friction_force: NotRequired[QuantityValue | None]
    """Of rings and gland, against the piston's motion. Default unit: N. Valid: 0 to 1e+12 N.
    Default: 0 N."""
    piston_mass: NotRequired[QuantityValue | None]
    """Piston, pin, rings and crosshead, without any share of the rod. Default unit: kg. Valid:
    0 to 1e+12 kg. Default: 0 kg."""
    rod_mass: NotRequired[QuantityValue | None]
    """The whole connecting rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg."""
    rod_centre_from_big_end: NotRequired[QuantityValue | None]
    """From the big end's centre to the rod's centre of mass, at most the rod's length. Default
    unit: mm. Valid: 0 to 1e+12 mm. Default: a third of the rod's length."""
    rod_radius_of_gyration: NotRequired[QuantityValue | None]
    """Of the rod about its centre of mass. Default unit: mm. Valid: 0 to 1e+12 mm. Default:
    that of two masses at the rod's bearings."""
    rod_moment_of_inertia: NotRequired[QuantityValue | None]
    """In place of rod_radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2."""
    flywheel_inertia: NotRequired[QuantityValue | None]
    """Of flywheel, crankshaft and load together. Default unit: kg*m^2. Valid: over 0 and at
    most 1e+12 kg*m^2."""
    load_torque: NotRequired[QuantityValue | None]
    """The torque that resists the crank. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m.
    Default: 0 without load_power."""
    load_power: NotRequired[QuantityValue | None]
    """In place of load_torque: the power that the load takes. Default unit: kW. Valid: -1e+12
    to 1e+12 kW."""
    sweep: NotRequired[SliderCrankSweep | SliderCrankSweepEcho | None]
    """Also gives a whole cycle; `{}` is enough."""


class SwingTest(TypedDict):
    """The rod hung on a knife edge at one end, and timed as a pendulum."""

    time: QuantityValue
    """For all the swings together. Default unit: s. Valid: over 0 and at most 1e+12 s."""
    oscillations: NotRequired[CountValue | None]
    """Full swings, there and back, in that time. Valid: over 0 and at most 1e+12. Default: 1."""
    pivot_offset: NotRequired[QuantityValue | None]
    """How far the knife edge is outboard of the bearing's centre: half the bore, if the rod
    hangs in it. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm."""


class EquivalentMassesRequest(TypedDict):
    """A rod or any other link. One swing test gives its inertia, and two its centre as well."""

    mass: QuantityValue
    """The whole rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg."""
    rod_length: QuantityValue
    """Distance between the bearing centres. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    centre_from_small_end: NotRequired[QuantityValue | None]
    """From the small end's centre to the centre of mass. Default unit: mm. Valid: 0.001 to
    1000000 mm."""
    centre_from_big_end: NotRequired[QuantityValue | None]
    """In place of that: from the big end's centre. Default unit: mm. Valid: 0.001 to 1000000
    mm."""
    small_end_mass: NotRequired[QuantityValue | None]
    """In place of that: what a scale reads under the small end of the level rod. Default unit:
    kg. Valid: over 0 and at most 1e+12 kg."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """About the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    moment_of_inertia: NotRequired[QuantityValue | None]
    """In place of radius_of_gyration. Default unit: kg*m^2. Valid: over 0 and at most 1e+12
    kg*m^2."""
    small_end_test: NotRequired[SwingTest | SwingTestEcho | None]
    """A swing from the small end."""
    big_end_test: NotRequired[SwingTest | SwingTestEcho | None]
    """A swing from the big end."""
    first_mass_distance: NotRequired[QuantityValue | None]
    """Of an exact pair's first mass, from the centre of mass toward the small end. Default
    unit: mm. Valid: 0.001 to 1000000 mm. Default: at the small end's centre."""
    angular_acceleration: NotRequired[QuantityValue | None]
    """Of the rod, for the correction couple. Default unit: rad/s^2. Valid: -1e+12 to 1e+12
    rad/s^2."""


class VectorDict(TypedDict):
    """A vector in the plane."""

    x: float
    """Component to the right."""
    y: float
    """Component upward."""
    magnitude: float
    """Length of the vector."""
    angle: float
    """Direction in degrees counter-clockwise from +x, 0 to 360."""
    unit: str
    """Unit of the components and the magnitude."""


class FourBarLink(TypedDict):
    """The mass of a link. Its x axis runs from its first pin to its second."""

    mass: NotRequired[QuantityValue | None]
    """Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: its length ×
    mass_per_length."""
    mass_centre: NotRequired[Sequence[QuantityValue] | VectorDict | Vector | None]
    """Centre of mass, in the link's axes. Default unit: mm. Default: midway between its pins."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm.
    Default: its length / √12."""
    moment_of_inertia: NotRequired[QuantityValue | None]
    """Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit:
    kg*m^2. Valid: 0 to 1e+12 kg*m^2."""


class FourBarForce(TypedDict):
    """A force on a link."""

    name: NotRequired[str | None]
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Literal["force"]
    """Which form this object takes."""
    magnitude: QuantityValue
    """Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N."""
    angle: QuantityValue
    """Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid:
    -3600 to 3600 deg."""
    follows_body: NotRequired[bool | None]
    """Whether the force turns with its body. Default: false."""
    only_when_resisting: NotRequired[bool | None]
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    link: Literal["crank", "coupler", "rocker"]
    """The link on which it acts."""
    at: Sequence[QuantityValue] | VectorDict | Vector
    """Where it acts, in the link's axes. Default unit: mm."""


class FourBarTorque(TypedDict):
    """A torque on a link."""

    name: NotRequired[str | None]
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Literal["torque"]
    """Which form this object takes."""
    torque: QuantityValue
    """The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""
    only_when_resisting: NotRequired[bool | None]
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    link: Literal["crank", "coupler", "rocker"]
    """The link on which it acts."""


FourBarLoad: TypeAlias = FourBarForce | FourBarForceEcho | FourBarTorque | FourBarTorqueEcho


class FourBarEffort(TypedDict):
    """Where the unknown force acts."""

    link: Literal["crank", "coupler", "rocker"]
    """The link on which it acts."""
    at: Sequence[QuantityValue] | VectorDict | Vector
    """Where it acts, in the link's axes. Default unit: mm."""
    angle: QuantityValue
    """Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg."""


class LinkagePin(TypedDict):
    """The friction in one pin."""

    name: str
    """Name of the pin: its point's, or point_body where over two bodies meet."""
    friction_circle_radius: NotRequired[QuantityValue | None]
    """Friction torque over the force in the pin. Default unit: mm. Valid: 0 to 1000000 mm."""
    friction_coefficient: NotRequired[RatioValue | None]
    """Coefficient of friction, in place of friction_circle_radius. Needs diameter. Valid: 0 to
    2."""
    diameter: NotRequired[QuantityValue | None]
    """Diameter of the journal. Default unit: mm. Valid: 0.001 to 1000000 mm."""


class CrankSweep(TypedDict):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    travel: NotRequired[QuantityValue | None]
    """How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default:
    360 deg."""
    steps: NotRequired[CountValue | None]
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""


class FourBarRequest(TypedDict):
    """Crank AB turns about A at the origin, and drives rocker DC through coupler BC."""

    ground_length: QuantityValue
    """Distance AD between the fixed pivots. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    crank_length: QuantityValue
    """Length of the input link AB. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    coupler_length: QuantityValue
    """Length of the coupler BC. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    rocker_length: QuantityValue
    """Length of the output link DC. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    crank_angle: QuantityValue
    """Angle of AB from +x. Default unit: deg. Valid: -3600 to 3600 deg."""
    ground_angle: NotRequired[QuantityValue | None]
    """Angle of AD from +x. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg."""
    branch: NotRequired[Literal["open", "crossed"] | None]
    """Whether C lies left (open) or right (crossed) of the line from B to D. Default: open."""
    speed: NotRequired[QuantityValue | None]
    """Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000
    to 1000000 rpm. Default: 0 rpm."""
    angular_acceleration: NotRequired[QuantityValue | None]
    """Angular acceleration of the driven joint, positive counter-clockwise. Default unit:
    rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2."""
    direction: NotRequired[Literal["positive", "negative"] | None]
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of speed; positive at rest."""
    mass_per_length: NotRequired[QuantityValue | None]
    """Mass of a unit length of bar, which gives each link its default mass. Default unit: kg/m.
    Valid: 0 to 1e+12 kg/m. Default: 0 kg/m."""
    crank: NotRequired[FourBarLink | FourBarLinkEcho | None]
    """Mass of the crank, with x from A to B. Default: {}."""
    coupler: NotRequired[FourBarLink | FourBarLinkEcho | None]
    """Mass of the coupler, with x from B to C. Default: {}."""
    rocker: NotRequired[FourBarLink | FourBarLinkEcho | None]
    """Mass of the rocker, with x from D to C. Default: {}."""
    coupler_point: NotRequired[Sequence[QuantityValue] | VectorDict | Vector | None]
    """A point in the coupler's axes, reported as P. Default unit: mm."""
    loads: NotRequired[Sequence[FourBarLoad] | None]
    """The loads, besides weight and inertia. Default: []."""
    effort: NotRequired[FourBarEffort | FourBarEffortEcho | None]
    """A force of unknown size that works the mechanism; the driver then only sets the motion.
    Not with sweep."""
    pins: NotRequired[Sequence[LinkagePin | LinkagePinEcho] | None]
    """The pins that have friction. Default: []."""
    gravity: NotRequired[bool | None]
    """Whether weights act, along −y. False suits a mechanism that lies flat. Default: true."""
    sweep: NotRequired[CrankSweep | CrankSweepEcho | None]
    """Also solve a run of crank angles."""


class LinkageBody(TypedDict):
    """A rigid part, drawn in any axes. Bodies that share a point's name are pinned there."""

    name: str
    """Name of the body."""
    points: Mapping[str, Sequence[QuantityValue] | VectorDict | Vector]
    """Its points by name, in its own axes. Default unit: mm."""
    mass: NotRequired[QuantityValue | None]
    """Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg."""
    mass_centre: NotRequired[Sequence[QuantityValue] | VectorDict | Vector | None]
    """Centre of mass, in its own axes. Default unit: mm. Default: the mean of its points."""
    radius_of_gyration: NotRequired[QuantityValue | None]
    """Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm.
    Default: the greatest distance between its points / √12."""
    moment_of_inertia: NotRequired[QuantityValue | None]
    """Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit:
    kg*m^2. Valid: 0 to 1e+12 kg*m^2."""
    start_angle: NotRequired[QuantityValue | None]
    """Rough angle of its x axis at the driver's given position. Default unit: deg. Valid: -3600
    to 3600 deg."""


class LinkageSlider(TypedDict):
    """A point of one body that stays on a line of another. The body's x axis lies along it."""

    name: str
    """Name of the slider."""
    point: str
    """The point that stays on the line."""
    body: NotRequired[str | None]
    """The body that slides. Default: the last body that has point."""
    guide: NotRequired[str | None]
    """The body that has the line. Default: ground."""
    through: NotRequired[Sequence[QuantityValue] | VectorDict | Vector | None]
    """A point of the line, in the guide's axes. The slider's position is measured from it.
    Default unit: mm. Default: [0, 0]."""
    angle: NotRequired[QuantityValue | None]
    """Direction of the line, in the guide's axes. Default unit: deg. Valid: -3600 to 3600 deg.
    Default: 0 deg."""
    friction_coefficient: NotRequired[RatioValue | None]
    """Coefficient of friction. Valid: 0 to 2. Default: 0."""
    contact_length: NotRequired[QuantityValue | None]
    """Span of the bearing, centred on the point. With it, a couple also causes friction.
    Default unit: mm. Valid: over 0 and at most 1000000 mm."""


class RotaryDriver(TypedDict):
    """Sets the angle across a pin."""

    kind: Literal["rotary"]
    """Which form this object takes."""
    joint: str
    """Name of the pin."""
    angle: QuantityValue
    """Angle of the pin's later body, less that of its first. Default unit: deg. Valid: -3600 to
    3600 deg."""
    speed: NotRequired[QuantityValue | None]
    """Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000
    to 1000000 rpm. Default: 0 rpm."""
    angular_acceleration: NotRequired[QuantityValue | None]
    """Angular acceleration of the driven joint, positive counter-clockwise. Default unit:
    rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2."""
    direction: NotRequired[Literal["positive", "negative"] | None]
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of speed; positive at rest."""


class LinearDriver(TypedDict):
    """Sets the position of a slider, as a hydraulic cylinder does."""

    kind: Literal["linear"]
    """Which form this object takes."""
    joint: str
    """Name of the slider."""
    position: QuantityValue
    """Distance of the slider's point along its line, from through. Default unit: mm. Valid:
    -1000000 to 1000000 mm."""
    velocity: NotRequired[QuantityValue | None]
    """Velocity along the line, signed. Default unit: m/s. Valid: -1e+12 to 1e+12 m/s. Default:
    0 m/s."""
    acceleration: NotRequired[QuantityValue | None]
    """Acceleration along the line, signed. Default unit: m/s^2. Valid: -1e+12 to 1e+12 m/s^2.
    Default: 0 m/s^2."""
    direction: NotRequired[Literal["positive", "negative"] | None]
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of velocity; positive at rest."""


LinkageDriver: TypeAlias = RotaryDriver | RotaryDriverEcho | LinearDriver | LinearDriverEcho


class LinkageForce(TypedDict):
    """A force at a point."""

    name: NotRequired[str | None]
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Literal["force"]
    """Which form this object takes."""
    magnitude: QuantityValue
    """Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N."""
    angle: QuantityValue
    """Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid:
    -3600 to 3600 deg."""
    follows_body: NotRequired[bool | None]
    """Whether the force turns with its body. Default: false."""
    only_when_resisting: NotRequired[bool | None]
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    point: str
    """The point at which it acts."""
    body: NotRequired[str | None]
    """The body on which it acts. Default: the last body that has point."""


class LinkageTorque(TypedDict):
    """A torque on a body."""

    name: NotRequired[str | None]
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Literal["torque"]
    """Which form this object takes."""
    torque: QuantityValue
    """The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""
    only_when_resisting: NotRequired[bool | None]
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    body: str
    """The body on which it acts."""


class LinkageSpring(TypedDict):
    """A spring between two points. It pulls when longer than free_length, and pushes when
    short."""

    name: NotRequired[str | None]
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Literal["spring"]
    """Which form this object takes."""
    point: str
    """The point at one end."""
    body: NotRequired[str | None]
    """The body at that end. Default: the last body that has point."""
    other_point: str
    """The point at the other end."""
    other_body: NotRequired[str | None]
    """The body at the other end. Default: the last body that has other_point."""
    rate: QuantityValue
    """Stiffness of the spring. Default unit: N/mm. Valid: 0 to 1e+12 N/mm."""
    free_length: QuantityValue
    """Its length with no load. Default unit: mm. Valid: 0 to 1000000 mm."""


LinkageLoad: TypeAlias = (
    LinkageForce
    | LinkageForceEcho
    | LinkageTorque
    | LinkageTorqueEcho
    | LinkageSpring
    | LinkageSpringEcho
)


class LinkageEffort(TypedDict):
    """Where the unknown force acts."""

    point: str
    """The point at which it acts."""
    body: NotRequired[str | None]
    """The body on which it acts. Default: the last body that has point."""
    angle: QuantityValue
    """Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg."""


class RotarySweep(TypedDict):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    travel: NotRequired[QuantityValue | None]
    """How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default:
    360 deg."""
    steps: NotRequired[CountValue | None]
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""
    kind: NotRequired[Literal["rotary"] | None]
    """Which kind of driver it suits. Default: the driver's kind."""


class LinearSweep(TypedDict):
    """A run of positions of a linear driver, from the given one, in its direction."""

    travel: QuantityValue
    """How far the driver slides. Default unit: mm. Valid: over 0 and at most 1000000 mm."""
    steps: NotRequired[CountValue | None]
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""
    kind: NotRequired[Literal["linear"] | None]
    """Which kind of driver it suits. Default: the driver's kind."""


LinkageTravel: TypeAlias = RotarySweep | RotarySweepEcho | LinearSweep | LinearSweepEcho


class LinkageRequest(TypedDict):
    """The bodies of a mechanism, its sliders and driver, roughly where it lies, and its loads."""

    ground: Mapping[str, Sequence[QuantityValue] | VectorDict | Vector]
    """The fixed points by name, in the world's axes. This is the first body, named ground.
    Default unit: mm."""
    bodies: Sequence[LinkageBody | LinkageBodyEcho]
    """The moving bodies, with at most 64 point names in all."""
    sliders: NotRequired[Sequence[LinkageSlider | LinkageSliderEcho] | None]
    """The sliding joints. Default: []."""
    pins: NotRequired[Sequence[LinkagePin | LinkagePinEcho] | None]
    """The pins that have friction. Default: []."""
    driver: LinkageDriver
    """The joint whose motion is given."""
    start: NotRequired[Mapping[str, Sequence[QuantityValue] | VectorDict | Vector] | None]
    """Roughly where some points lie at the driver's given position. It selects the branch.
    Default unit: mm. Default: {}."""
    loads: NotRequired[Sequence[LinkageLoad] | None]
    """The loads, besides weight and inertia. Default: []."""
    gravity: NotRequired[bool | None]
    """Whether weights act, along −y. False suits a mechanism that lies flat. Default: true."""
    effort: NotRequired[LinkageEffort | LinkageEffortEcho | None]
    """A force of unknown size that works the mechanism; the driver then only sets the motion.
    Not with sweep."""
    sweep: NotRequired[LinkageTravel | None]
    """Also solve a run of positions. Its travel is an angle or a length, as the driver's is."""


class KnownForce(TypedDict):
    """A force on the body."""

    kind: Literal["force"]
    """Which form this object takes."""
    at: Sequence[QuantityValue] | VectorDict | Vector
    """A point on its line of action. Default unit: mm."""
    magnitude: QuantityValue
    """Its size; a negative one acts the opposite way. Default unit: N. Valid: -1e+12 to 1e+12
    N."""
    angle: QuantityValue
    """Its direction, counter-clockwise from +x. Default unit: deg. Valid: -3600 to 3600 deg."""


class KnownTorque(TypedDict):
    """A couple on the body."""

    kind: Literal["torque"]
    """Which form this object takes."""
    torque: QuantityValue
    """Positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""


KnownLoad: TypeAlias = KnownForce | KnownForceEcho | KnownTorque | KnownTorqueEcho


class PinSupport(TypedDict):
    """A force of any size and direction, which is two unknowns."""

    kind: Literal["pin"]
    """Which form this object takes."""
    name: NotRequired[str | None]
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""
    at: Sequence[QuantityValue] | VectorDict | Vector
    """The pin's centre. Default unit: mm."""


class LineSupport(TypedDict):
    """A force along a known line, which is one unknown: a link, rope, roller, guide or cam."""

    kind: Literal["line"]
    """Which form this object takes."""
    name: NotRequired[str | None]
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""
    at: Sequence[QuantityValue] | VectorDict | Vector
    """Where it touches the body. Default unit: mm."""
    angle: QuantityValue
    """The direction in which its force on the body is positive. Default unit: deg. Valid: -3600
    to 3600 deg."""
    friction_coefficient: NotRequired[RatioValue | None]
    """Of a contact that slides, or is about to. Valid: 0 to 2. Default: 0."""
    slip_angle: NotRequired[QuantityValue | None]
    """The direction in which the body moves there. Required with friction. Default unit: deg.
    Valid: -3600 to 3600 deg."""
    push_only: NotRequired[bool | None]
    """Whether to warn if its force is negative. Default: false."""


class CoupleSupport(TypedDict):
    """A torque of any size, which is one unknown. With a pin, it makes a built-in end."""

    kind: Literal["couple"]
    """Which form this object takes."""
    name: NotRequired[str | None]
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""


BodySupport: TypeAlias = (
    PinSupport | PinSupportEcho | LineSupport | LineSupportEcho | CoupleSupport | CoupleSupportEcho
)


class EquilibriumRequest(TypedDict):
    """A body's loads and supports, with x to the right and y up."""

    loads: Sequence[KnownLoad]
    """All that is known to act on the body, its weight included."""
    supports: Sequence[BodySupport]
    """What holds the body, with at most three unknowns in all."""


class TrainGear(TypedDict):
    """A gear, fixed to a member: a rigid body that turns. One planet stands for all its copies."""

    name: str
    """A name that no other gear has."""
    teeth: CountValue
    """Number of teeth, or the starts of a worm. Valid: 1 to 10000."""
    member: NotRequired[str | None]
    """The body that it is fixed to. Gears on one shaft name the same member. Default: the
    gear's name."""


class TrainMesh(TypedDict):
    """Two gears that drive each other."""

    gears: Sequence[str]
    """Their names. A bevel mesh on a carrier lists the central wheel first, then the planet."""
    kind: NotRequired[Literal["external", "internal", "bevel", "chain"] | None]
    """A worm counts as `bevel`, and a toothed belt as `chain`. Default: external."""
    sense: NotRequired[Literal["same", "opposite"] | None]
    """For `bevel` only, and required there: whether the two speeds relative to the carrier have
    the same sign."""
    carrier: NotRequired[str | None]
    """The member that holds both axes. Default: frame."""
    module: NotRequired[QuantityValue | None]
    """Transverse module. Default unit: mm. Valid: over 0 and at most 100 mm."""


class TrainRequest(TypedDict):
    """A train and what drives it. All parallel axes share one positive direction."""

    gears: Sequence[TrainGear | TrainGearEcho]
    """The gears. Naming a member declares it."""
    meshes: Sequence[TrainMesh | TrainMeshEcho]
    """Which gears drive each other."""
    speeds: Mapping[str, QuantityValue]
    """Known speeds, with their signs, by member. Default unit: rpm."""
    locked: NotRequired[Sequence[str] | None]
    """Members held at rest. Default: []."""
    coupled: NotRequired[Sequence[Sequence[str]] | None]
    """Pairs of members clutched together. Default: []."""
    input: NotRequired[str | None]
    """The member that drives."""
    output: NotRequired[str | None]
    """The member that takes the load. Needs `input`."""
    input_torque: NotRequired[QuantityValue | None]
    """Size of the torque on `input`. Needs `output`. Default unit: N*m. Valid: over 0 N*m."""
    input_power: NotRequired[QuantityValue | None]
    """Power into `input`, in place of the torque. Default unit: kW. Valid: over 0 kW."""


class LayshaftLayout(TypedDict):
    """A sliding or constant-mesh box, with its input and output in line."""

    kind: Literal["layshaft"]
    """Which form this object takes."""
    centre_distance: QuantityValue
    """Between the mainshaft and the layshaft. Default unit: mm. Valid: over 0 mm."""
    module: QuantityValue
    """Normal module of every gear. Default unit: mm. Valid: over 0 mm."""
    helix_angle: NotRequired[QuantityValue | None]
    """Helix angle of every gear. Default unit: deg. Valid: 0 to 45 deg. Default: 0 deg."""
    ratios: Sequence[RatioValue]
    """Input over output speed in each gear, from 0.05 to 50 in size. 1 is direct drive, and a
    negative one is a reverse."""
    input_pinion_teeth: NotRequired[CountValue | None]
    """Teeth of the input pinion, if they are settled. Valid: over 0."""


class PlanetaryLayout(TypedDict):
    """A sun, equal and evenly spaced planets, and a ring. The third member is the output."""

    kind: Literal["planetary"]
    """Which form this object takes."""
    ratio: RatioValue
    """Input over output speed; negative with the carrier fixed."""
    fixed: NotRequired[Literal["ring", "sun", "carrier"] | None]
    """The member held at rest. Default: ring."""
    input: NotRequired[Literal["ring", "sun", "carrier"] | None]
    """The member that drives. Default: by fixed (ring: sun; sun: ring; carrier: sun)."""
    planet_count: NotRequired[CountValue | None]
    """Number of planets. Valid: 1 to 12. Default: 3."""
    max_ring_teeth: NotRequired[CountValue | None]
    """Most teeth that the ring may have. Valid: 18 to 500. Default: 200."""
    sun_teeth: NotRequired[CountValue | None]
    """Teeth of the sun, if they are settled. Valid: over 0."""
    module: NotRequired[QuantityValue | None]
    """Module of the gears. With it, their sizes are given. Default unit: mm. Valid: over 0 mm."""
    prefer: NotRequired[Literal["accuracy", "compactness"] | None]
    """The closest ratio, or the smallest ring within ratio_tolerance. Default: accuracy."""


GearboxLayout: TypeAlias = (
    LayshaftLayout | LayshaftLayoutEcho | PlanetaryLayout | PlanetaryLayoutEcho
)


class GearboxRequest(TypedDict):
    """The ratios wanted, from full-depth teeth without profile shift."""

    layout: GearboxLayout
    """The kind of gearbox, and its ratios."""
    min_teeth: NotRequired[CountValue | None]
    """Fewest teeth on any gear. Valid: 6 to 100. Customary: 14 to 40. Default: 17."""
    ratio_tolerance: NotRequired[RatioValue | None]
    """Allowable error of a ratio, as a share of its target. Valid: over 0 and at most 0.5.
    Default: 0.05."""
    input_speed: NotRequired[QuantityValue | None]
    """Speed of the input shaft. Default unit: rpm. Valid: over 0 rpm."""


class ColumnRoundSection(TypedDict):
    """A solid round bar."""

    kind: Literal["round"]
    """Which form this object takes."""
    diameter: QuantityValue
    """Outside diameter. Default unit: mm. Valid: over 0 mm."""


class ColumnTubeSection(TypedDict):
    """A round tube."""

    kind: Literal["tube"]
    """Which form this object takes."""
    diameter: QuantityValue
    """Outside diameter. Default unit: mm. Valid: over 0 mm."""
    inner_diameter: QuantityValue
    """Diameter of the bore. Default unit: mm. Valid: over 0 mm."""


class ColumnRectangleSection(TypedDict):
    """A solid rectangular bar."""

    kind: Literal["rectangle"]
    """Which form this object takes."""
    width: QuantityValue
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: QuantityValue
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""


class ColumnBoxSection(TypedDict):
    """A rectangular tube with sharp corners."""

    kind: Literal["box"]
    """Which form this object takes."""
    width: QuantityValue
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: QuantityValue
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""
    wall_thickness: QuantityValue
    """Thickness of all four walls. Default unit: mm. Valid: over 0 mm."""


class ColumnISection(TypedDict):
    """Two flanges of the full width, and a web along y."""

    kind: Literal["i_section"]
    """Which form this object takes."""
    width: QuantityValue
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: QuantityValue
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""
    flange_thickness: QuantityValue
    """Thickness of each flange. Default unit: mm. Valid: over 0 mm."""
    web_thickness: QuantityValue
    """Thickness of the web. Default unit: mm. Valid: over 0 mm."""


class ColumnCustomSection(TypedDict):
    """Any section, by its properties about its principal axes."""

    kind: Literal["custom"]
    """Which form this object takes."""
    area: QuantityValue
    """Area of the section. Default unit: mm^2. Valid: over 0 mm^2."""
    second_moment_x: QuantityValue
    """Second moment of area about x. Default unit: mm^4. Valid: over 0 mm^4."""
    second_moment_y: NotRequired[QuantityValue | None]
    """Second moment of area about y. Default unit: mm^4. Valid: over 0 mm^4. Default:
    second_moment_x."""


ColumnSection: TypeAlias = (
    ColumnRoundSection
    | ColumnRoundSectionEcho
    | ColumnTubeSection
    | ColumnTubeSectionEcho
    | ColumnRectangleSection
    | ColumnRectangleSectionEcho
    | ColumnBoxSection
    | ColumnBoxSectionEcho
    | ColumnISection
    | ColumnISectionEcho
    | ColumnCustomSection
    | ColumnCustomSectionEcho
)


class ColumnRoundShape(TypedDict):
    """A solid round bar, whose size is its diameter."""

    kind: Literal["round"]
    """Which form this object takes."""


class ColumnTubeShape(TypedDict):
    """A round tube, whose size is its outside diameter."""

    kind: Literal["tube"]
    """Which form this object takes."""
    diameter_ratio: NotRequired[RatioValue | None]
    """Inner over outer diameter. Valid: over 0 and at most 0.98. Default: 0.75."""


class ColumnRectangleShape(TypedDict):
    """A solid rectangular bar, whose size is its width."""

    kind: Literal["rectangle"]
    """Which form this object takes."""
    height_ratio: NotRequired[RatioValue | None]
    """Height over width. Valid: 0.05 to 20. Default: 1."""


class ColumnBoxShape(TypedDict):
    """A rectangular tube, whose size is its width."""

    kind: Literal["box"]
    """Which form this object takes."""
    height_ratio: NotRequired[RatioValue | None]
    """Height over width. Valid: 0.05 to 20. Default: 1."""
    thickness_ratio: NotRequired[RatioValue | None]
    """Wall thickness over width. Valid: 0.005 to 1. Default: 0.1."""


class ColumnIShape(TypedDict):
    """An I-section with flanges and web equally thick, whose size is its width."""

    kind: Literal["i_section"]
    """Which form this object takes."""
    height_ratio: NotRequired[RatioValue | None]
    """Height over width. Valid: 0.05 to 20. Default: 1.25."""
    thickness_ratio: NotRequired[RatioValue | None]
    """Thickness of the flanges and the web over width. Valid: 0.005 to 1. Default: 0.25."""


ColumnShape: TypeAlias = (
    ColumnRoundShape
    | ColumnRoundShapeEcho
    | ColumnTubeShape
    | ColumnTubeShapeEcho
    | ColumnRectangleShape
    | ColumnRectangleShapeEcho
    | ColumnBoxShape
    | ColumnBoxShapeEcho
    | ColumnIShape
    | ColumnIShapeEcho
)


class ColumnAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    size: NotRequired[QuantityValue | None]
    """Diameter or width of the shape. Null with a section. Default unit: mm. Valid: over 0 mm."""


class ColumnRequest(TypedDict):
    """A strut with a `section` to check, or with a `load` to size a `shape` for."""

    length: QuantityValue
    """Length between the ends. Default unit: mm. Valid: over 0 mm."""
    section: NotRequired[ColumnSection | None]
    """The cross-section to check."""
    shape: NotRequired[ColumnShape | None]
    """The proportions of a cross-section to size. Default: round, if there is no section."""
    load: NotRequired[QuantityValue | None]
    """Working load along the axis. Required without a section. Default unit: N. Valid: over 0
    N."""
    safety_factor: NotRequired[RatioValue | None]
    """Critical load over allowable load. Valid: 1 to 50. Customary: 1.5 to 10. Default: 3."""
    end_condition: NotRequired[
        Literal["pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"] | None
    ]
    """How the ends are held. Default: pinned_pinned."""
    end_condition_y: NotRequired[
        Literal["pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"] | None
    ]
    """How the ends are held against bending about y, if that differs."""
    length_factor: NotRequired[RatioValue | None]
    """Effective over actual length, in place of that of end_condition. Valid: 0.1 to 10."""
    length_factor_y: NotRequired[RatioValue | None]
    """The same for bending about y, in place of that of end_condition_y. Valid: 0.1 to 10."""
    buckling_method: NotRequired[
        Literal["auto", "euler", "rankine", "johnson_parabolic", "johnson_straight_line"] | None
    ]
    """The formula that gives the critical stress. Default: auto."""
    material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the strut. Default: mild-steel."""
    elastic_modulus: NotRequired[QuantityValue | None]
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    compressive_strength: NotRequired[QuantityValue | None]
    """Yield strength if ductile, crushing strength if brittle. Default unit: MPa. Valid: over 0
    MPa. Default: that of the material."""
    density: NotRequired[QuantityValue | None]
    """Density of the strut. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    rankine_stress: NotRequired[QuantityValue | None]
    """The numerator of Rankine's formula. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's, unless it has none or compressive_strength is given: then
    compressive_strength."""
    rankine_constant: NotRequired[RatioValue | None]
    """The factor on slenderness squared in Rankine's formula. Valid: over 0. Default: the
    material's, unless it has none or compressive_strength is given: then rankine_stress/(π²
    × elastic_modulus)."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[ColumnAdopt | ColumnAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class StressCycle(TypedDict):
    """A nominal stress over one cycle."""

    max: QuantityValue
    """Greatest value, with its sign. Tension is positive. Default unit: MPa."""
    min: NotRequired[QuantityValue | None]
    """Least value, with its sign. Equal to max for a steady one. Default unit: MPa. Default:
    −max."""


class MomentCycle(TypedDict):
    """A bending moment over one cycle. On a rotating shaft a steady moment is reversed."""

    max: QuantityValue
    """Greatest value, with its sign. Tension is positive. Default unit: N*m."""
    min: NotRequired[QuantityValue | None]
    """Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default:
    −max."""


class ForceCycle(TypedDict):
    """An axial force over one cycle."""

    max: QuantityValue
    """Greatest value, with its sign. Tension is positive. Default unit: N."""
    min: NotRequired[QuantityValue | None]
    """Least value, with its sign. Equal to max for a steady one. Default unit: N. Default:
    −max."""


class TorqueCycle(TypedDict):
    """A torque over one cycle."""

    max: QuantityValue
    """Greatest value, with its sign. Tension is positive. Default unit: N*m."""
    min: NotRequired[QuantityValue | None]
    """Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default:
    −max."""


class FatigueAdopt(TypedDict):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    diameter: NotRequired[QuantityValue | None]
    """Diameter of the bar. Null with stresses. Default unit: mm. Valid: over 0 mm."""


class FatigueRequest(TypedDict):
    """Nominal stresses at one point to check, or the loads on a round bar to size; not both."""

    bending_stress: NotRequired[StressCycle | StressCycleEcho | None]
    """Nominal bending stress."""
    axial_stress: NotRequired[StressCycle | StressCycleEcho | None]
    """Nominal direct stress."""
    shear_stress: NotRequired[StressCycle | StressCycleEcho | None]
    """Nominal shear stress from torsion."""
    section_diameter: NotRequired[QuantityValue | None]
    """Diameter where the stresses act, for the size factor. Default unit: mm. Valid: over 0 mm."""
    bending_moment: NotRequired[MomentCycle | MomentCycleEcho | None]
    """Bending moment on the bar."""
    axial_force: NotRequired[ForceCycle | ForceCycleEcho | None]
    """Force along the bar."""
    torque: NotRequired[TorqueCycle | TorqueCycleEcho | None]
    """Torque on the bar."""
    diameter_ratio: NotRequired[RatioValue | None]
    """Inner over outer diameter of the bar. Ignored with stresses. Valid: 0 to 0.95. Default:
    0."""
    material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the part. Without one, it is a ductile steel of the tensile_strength given."""
    tensile_strength: NotRequired[QuantityValue | None]
    """Ultimate strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    yield_strength: NotRequired[QuantityValue | None]
    """Yield or proof strength of a ductile material. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    safety_factor: NotRequired[RatioValue | None]
    """Least safety factor, both in fatigue and in the first cycle. Valid: 1 to 50. Customary:
    1.2 to 6. Default: 2."""
    criterion: NotRequired[
        Literal["goodman", "soderberg", "gerber", "asme_elliptic", "smith_dolan"] | None
    ]
    """The failure line that allows for the mean stress. Default: goodman, or smith_dolan for a
    brittle material."""
    design_life: NotRequired[RatioValue | None]
    """Cycles to survive. Without it, the endurance limit is the strength. Valid: 1000 to 1e+12."""
    specimen_endurance_limit: NotRequired[QuantityValue | None]
    """Endurance limit of a polished specimen in rotating bending. Default unit: MPa. Valid:
    over 0 MPa. Default: the material's endurance ratio, or 0.5, × tensile_strength, up to
    700 MPa."""
    surface: NotRequired[Literal["polished", "ground", "machined", "hot_rolled", "forged"] | None]
    """Finish of the surface. Cold-drawn counts as machined. Default: machined."""
    reliability: NotRequired[RatioValue | None]
    """Share of parts that are to survive. Valid: 0.5 to 0.999999. Default: 0.9."""
    other_factor: NotRequired[RatioValue | None]
    """Factor on the endurance limit for heat, corrosion or plating. Valid: 0.05 to 1. Default:
    1."""
    surface_factor: NotRequired[RatioValue | None]
    """Factor for the finish, in place of that of surface. Valid: 0.05 to 1."""
    size_factor: NotRequired[RatioValue | None]
    """Factor for size, in place of that of the diameter. Valid: 0.05 to 1."""
    endurance_limit: NotRequired[QuantityValue | None]
    """The part's own limit in bending, without a notch. It replaces the specimen's and all the
    factors on it. Default unit: MPa. Valid: over 0 MPa."""
    axial_load_factor: NotRequired[RatioValue | None]
    """Endurance limit in push and pull over that in bending. Valid: 0.3 to 1. Default: 0.8."""
    torsion_load_factor: NotRequired[RatioValue | None]
    """Endurance limit in torsion over that in bending. Valid: 0.3 to 1. Default: 0.55, or 0.8
    for a brittle material."""
    thousand_cycle_ratio: NotRequired[RatioValue | None]
    """Fatigue strength at 1000 cycles over tensile strength. Valid: 0.6 to 1. Default: 0.9."""
    stress_concentration: NotRequired[RatioValue | None]
    """Elastic peak over nominal stress at the notch, in bending and tension. Valid: 1 to 20.
    Default: 1."""
    shear_stress_concentration: NotRequired[RatioValue | None]
    """The same in torsion. Valid: 1 to 20. Default: stress_concentration."""
    notch_sensitivity: NotRequired[RatioValue | None]
    """Share of the concentration that acts in fatigue. Without it, 1, or Peterson's value for a
    steel with a notch_radius. Valid: 0 to 1."""
    notch_radius: NotRequired[QuantityValue | None]
    """Radius at the root of the notch. Default unit: mm. Valid: over 0 mm."""
    notch_on_mean: NotRequired[bool | None]
    """Whether the notch also raises the mean and the first-cycle stress. Default: true."""
    rounding: NotRequired[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"] | None
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: NotRequired[FatigueAdopt | FatigueAdoptEcho | None]
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class IsoTolerance(TypedDict):
    """A tolerance class of ISO 286."""

    kind: Literal["iso"]
    """Which form this object takes."""
    tolerance_class: str
    """Such as `H7` for a hole, or `g6` for a shaft."""


class DeviationsTolerance(TypedDict):
    """How far each limit lies from the nominal size."""

    kind: Literal["deviations"]
    """Which form this object takes."""
    upper: QuantityValue
    """Largest size less the nominal one. Default unit: mm."""
    lower: QuantityValue
    """Smallest size less the nominal one. Default unit: mm."""


class LimitsTolerance(TypedDict):
    """The two limits of size."""

    kind: Literal["limits"]
    """Which form this object takes."""
    max: QuantityValue
    """Largest size. Default unit: mm. Valid: over 0 mm."""
    min: QuantityValue
    """Smallest size. Default unit: mm. Valid: over 0 mm."""


FitTolerance: TypeAlias = (
    IsoTolerance
    | IsoToleranceEcho
    | DeviationsTolerance
    | DeviationsToleranceEcho
    | LimitsTolerance
    | LimitsToleranceEcho
)


class FitRequest(TypedDict):
    """A nominal size with a `designation`, or with a `hole`, a `shaft` or both."""

    nominal_size: QuantityValue
    """The basic size of both parts; up to 3150 mm with an ISO class. Default unit: mm. Valid:
    over 0 mm."""
    designation: NotRequired[str | None]
    """A fit such as `H7/g6`, the hole first, or one class such as `H7` or `g6`."""
    hole: NotRequired[FitTolerance | None]
    """Tolerance of the hole."""
    shaft: NotRequired[FitTolerance | None]
    """Tolerance of the shaft."""
    hole_temperature: NotRequired[QuantityValue | None]
    """Running temperature of the outer part. Default unit: degC. Valid: -273 to 1000 degC.
    Default: 20 degC."""
    shaft_temperature: NotRequired[QuantityValue | None]
    """Running temperature of the shaft. Default unit: degC. Valid: -273 to 1000 degC. Default:
    20 degC."""
    hole_material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the outer part. Default: mild-steel."""
    shaft_material: NotRequired[
        Literal[
            "grey-cast-iron",
            "nickel-cast-iron",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "ductile-iron",
            "malleable-iron",
            "wrought-iron",
            "mild-steel",
            "cast-steel",
            "forged-steel",
            "alloy-steel",
            "carbon-steel",
            "medium-carbon-steel",
            "chrome-molybdenum-steel",
            "s355",
            "c45",
            "16mncr5",
            "42crmo4",
            "34crnimo6",
            "x45crsi9-3",
            "x5crni18-10",
            "aluminium-alloy",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "phosphor-bronze",
            "brass",
            "ti-6al-4v",
        ]
        | None
    ]
    """Material of the shaft. Default: mild-steel."""
    hole_thermal_expansion: NotRequired[QuantityValue | None]
    """Linear expansion of the outer part. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default:
    that of the hole material."""
    shaft_thermal_expansion: NotRequired[QuantityValue | None]
    """Linear expansion of the shaft. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that
    of the shaft material."""


class BatchItem(TypedDict):
    """One calculation of a batch."""

    procedure: Literal[
        "engine/cylinder",
        "engine/piston",
        "engine/connecting-rod",
        "engine/centre-crankshaft",
        "engine/side-crankshaft",
        "engine/cycle",
        "engine/balance",
        "engine/intake-resonator",
        "engine/crankshaft-fatigue",
        "engine/torsional-vibration",
        "engine/journal-bearing",
        "engine/design",
        "flywheel/turning-moment",
        "flywheel/design",
        "flywheel/energy",
        "flywheel/press",
        "springs/compression",
        "springs/extension",
        "springs/conical",
        "springs/leaf",
        "springs/disc",
        "springs/spiral",
        "valve-train/valve",
        "valve-train/rocker-arm",
        "valve-train/cam",
        "valve-train/assembly",
        "mechanisms/slider-crank",
        "mechanisms/equivalent-masses",
        "mechanisms/four-bar",
        "mechanisms/linkage",
        "mechanisms/equilibrium",
        "gears/train",
        "gears/gearbox",
        "strength/column",
        "strength/fatigue",
        "strength/fit",
    ]
    """The procedure to run."""
    inputs: Mapping[str, object] | Model
    """Its request."""


class BatchRequest(TypedDict):
    """Calculations of any procedures, each of which succeeds or fails alone."""

    items: Sequence[BatchItem]
    """The calculations."""


class StudyRange(TypedDict):
    """Evenly spaced values, written as the field takes them. Give step or count."""

    start: float | str | QuantityDict | Quantity | SizedQuantity | SizedOrPlainQuantity
    """The first value."""
    stop: float | str | QuantityDict | Quantity | SizedQuantity | SizedOrPlainQuantity
    """The last value, which a step never passes."""
    step: NotRequired[
        float | str | QuantityDict | Quantity | SizedQuantity | SizedOrPlainQuantity | None
    ]
    """The distance between values."""
    count: NotRequired[CountValue | None]
    """How many values, both ends included. Valid: 2 to 10000."""


class StudyRequest(TypedDict):
    """A procedure, what stays the same, what varies, and what is wanted of each combination."""

    procedure: Literal[
        "engine/cylinder",
        "engine/piston",
        "engine/connecting-rod",
        "engine/centre-crankshaft",
        "engine/side-crankshaft",
        "engine/cycle",
        "engine/balance",
        "engine/intake-resonator",
        "engine/crankshaft-fatigue",
        "engine/torsional-vibration",
        "engine/journal-bearing",
        "engine/design",
        "flywheel/turning-moment",
        "flywheel/design",
        "flywheel/energy",
        "flywheel/press",
        "springs/compression",
        "springs/extension",
        "springs/conical",
        "springs/leaf",
        "springs/disc",
        "springs/spiral",
        "valve-train/valve",
        "valve-train/rocker-arm",
        "valve-train/cam",
        "valve-train/assembly",
        "mechanisms/slider-crank",
        "mechanisms/equivalent-masses",
        "mechanisms/four-bar",
        "mechanisms/linkage",
        "mechanisms/equilibrium",
        "gears/train",
        "gears/gearbox",
        "strength/column",
        "strength/fatigue",
        "strength/fit",
    ]
    """The procedure to run."""
    inputs: NotRequired[Mapping[str, object] | Model | None]
    """The request that the varied fields are set in."""
    vary: Mapping[str, Sequence[object] | StudyRange]
    """The values of each field, by its dotted name. The last field varies fastest."""
    select: NotRequired[Sequence[str] | None]
    """The results to list, by their dotted names. Without it, every single value."""
    minimise: NotRequired[str | None]
    """The result, or else the varied field, that is least in the best row."""
    maximise: NotRequired[str | None]
    """The same, for the greatest."""


class Document(TypedDict):
    """What the title block of a file says. Each entry is printed as plain text, on one line."""

    title: NotRequired[str | None]
    """The name of the part or the calculation."""
    part_number: NotRequired[str | None]
    """The part number, which also names the file."""
    revision: NotRequired[str | None]
    """The revision, such as `B`."""
    author: NotRequired[str | None]
    """Who prepared it."""


class ExportRequest(TypedDict):
    """A procedure and its inputs, or a stored response as it stands, and the title block."""

    procedure: str
    """The procedure, such as `engine/piston`."""
    inputs: Mapping[str, object] | Model
    """The procedure's request."""
    method_version: NotRequired[CountValue | None]
    """The method version that answered. Valid: over 0."""
    calculation_id: NotRequired[str | None]
    """The stored calculation id."""
    status: NotRequired[str | None]
    """The stored verdict."""
    assumptions: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored assumptions."""
    results: NotRequired[Mapping[str, object] | Model | None]
    """The stored results."""
    checks: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored checks."""
    warnings: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored warnings."""
    steps: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored working."""
    document: NotRequired[Document | None]
    """What the title block says."""


class Record(TypedDict):
    """A response of any procedure as it was stored, in either units, with or without steps."""

    procedure: str
    """The procedure, such as `engine/piston`."""
    inputs: Mapping[str, object] | Model
    """The procedure's request."""
    method_version: NotRequired[CountValue | None]
    """The method version that answered. Valid: over 0."""
    calculation_id: NotRequired[str | None]
    """The stored calculation id."""
    status: NotRequired[str | None]
    """The stored verdict."""
    assumptions: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored assumptions."""
    results: NotRequired[Mapping[str, object] | Model | None]
    """The stored results."""
    checks: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored checks."""
    warnings: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored warnings."""
    steps: NotRequired[Sequence[Mapping[str, object] | Model] | None]
    """The stored working."""
