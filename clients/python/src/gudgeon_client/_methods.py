"""The methods of `Client`.

Generated from openapi/openapi.json by `make generate`. Do not edit.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Literal, Never

from gudgeon_client._call import Answer, Call, as_json, as_text
from gudgeon_client._files import File, Upload
from gudgeon_client._model import Model
from gudgeon_client.inputs import (
    BalanceLayout,
    BatchItem,
    BodySupport,
    CamAdopt,
    CentreCrankshaftAdopt,
    ColumnAdopt,
    ColumnSection,
    ColumnShape,
    CompressionSpringAdopt,
    ConicalSpringAdopt,
    ConnectingRodAdopt,
    CountValue,
    CrankpinLoad,
    CrankSweep,
    CurveDict,
    CycleLayout,
    CylinderAdopt,
    CylinderPressure,
    DiscSpringAdopt,
    Document,
    EngineBalance,
    EngineBearing,
    EngineConnectingRod,
    EngineCrankshaft,
    EngineCrankshaftFatigue,
    EngineCycle,
    EngineCylinder,
    EngineDesignAdopt,
    EngineFlywheel,
    EnginePiston,
    EngineTorsionalVibration,
    EngineValveTrain,
    ExcitingHarmonic,
    ExtensionSpringAdopt,
    ExtraMass,
    FatigueAdopt,
    FitTolerance,
    FlywheelDesignAdopt,
    FlywheelForm,
    ForceCycle,
    FourBarEffort,
    FourBarLink,
    FourBarLoad,
    GearboxLayout,
    GivenConcentrationFactors,
    InertiaTorque,
    KnownLoad,
    LeafSpringAdopt,
    LinkageBody,
    LinkageDriver,
    LinkageEffort,
    LinkageLoad,
    LinkagePin,
    LinkageSlider,
    LinkageTravel,
    LoadDiagram,
    MomentCycle,
    Oil,
    OilHole,
    OilSupply,
    PistonAdopt,
    PressOperation,
    PressureTable,
    QuantityValue,
    RatioValue,
    ResonatorCylinder,
    RockerArmAdopt,
    RockerSection,
    SafetyValve,
    ShankSection,
    SideCrankshaftAdopt,
    SliderCrankSweep,
    SpiralSpringAdopt,
    StressCycle,
    StudyRange,
    SwingTest,
    TorqueCycle,
    TorsionalDamper,
    TorsionalMass,
    TorsionalShaft,
    TrainGear,
    TrainMesh,
    TurningMomentDiagram,
    ValveAdopt,
    ValveTrainAdopt,
    ValveTrainCam,
    ValveTrainRockerArm,
    ValveTrainSpring,
    ValveTrainValve,
    VectorDict,
)
from gudgeon_client.models import (
    BalanceResponse,
    BatchResponse,
    CamAdoptEcho,
    CamResponse,
    CentreCrankshaftAdoptEcho,
    CentreCrankshaftResponse,
    ColumnAdoptEcho,
    ColumnResponse,
    CompressionSpringAdoptEcho,
    CompressionSpringResponse,
    ConcentrationFactors,
    ConicalSpringAdoptEcho,
    ConicalSpringResponse,
    ConnectingRodAdoptEcho,
    ConnectingRodResponse,
    CrankshaftFatigueResponse,
    CrankSweepEcho,
    Curve,
    CycleHarmonic,
    CycleResponse,
    CylinderAdoptEcho,
    CylinderResponse,
    DiscSpringAdoptEcho,
    DiscSpringResponse,
    EngineBalanceEcho,
    EngineBearingEcho,
    EngineConnectingRodEcho,
    EngineCrankshaftEcho,
    EngineCrankshaftFatigueEcho,
    EngineCycleEcho,
    EngineCylinderEcho,
    EngineDesignAdoptEcho,
    EngineDesignResponse,
    EngineFlywheelEcho,
    EnginePistonEcho,
    EngineTorsionalVibrationEcho,
    EngineValveTrainEcho,
    EquilibriumResponse,
    EquivalentMassesResponse,
    ExcitingHarmonicEcho,
    ExtensionSpringAdoptEcho,
    ExtensionSpringResponse,
    ExtraMassEcho,
    FatigueAdoptEcho,
    FatigueResponse,
    FitResponse,
    FlywheelDesignAdoptEcho,
    FlywheelDesignResponse,
    FlywheelEnergyResponse,
    ForceCycleEcho,
    FourBarEffortEcho,
    FourBarLinkEcho,
    FourBarResponse,
    GearboxResponse,
    GivenConcentrationFactorsEcho,
    Health,
    InertiaTorqueEcho,
    JournalBearingResponse,
    LeafSpringAdoptEcho,
    LeafSpringResponse,
    LinkageBodyEcho,
    LinkageEffortEcho,
    LinkagePinEcho,
    LinkageResponse,
    LinkageSliderEcho,
    Material,
    MaterialList,
    MomentCycleEcho,
    OilHoleEcho,
    PistonAdoptEcho,
    PistonResponse,
    PressResponse,
    PressureTableEcho,
    PressureTraceEcho,
    ProcedureList,
    Readiness,
    ResonatorCylinderEcho,
    ResonatorResponse,
    RockerArmAdoptEcho,
    RockerArmResponse,
    SafetyValveEcho,
    SideCrankshaftAdoptEcho,
    SideCrankshaftResponse,
    SliderCrankResponse,
    SliderCrankSweepEcho,
    SpiralSpringAdoptEcho,
    SpiralSpringResponse,
    StressCycleEcho,
    StudyResponse,
    SwingTestEcho,
    TableResponse,
    TorqueCycleEcho,
    TorsionalMassEcho,
    TorsionalShaftEcho,
    TorsionalVibrationResponse,
    TrainGearEcho,
    TrainMeshEcho,
    TrainResponse,
    TurningMomentResponse,
    ValveAdoptEcho,
    ValveResponse,
    ValveTrainAdoptEcho,
    ValveTrainCamEcho,
    ValveTrainResponse,
    ValveTrainRockerArmEcho,
    ValveTrainSpringEcho,
    ValveTrainValveEcho,
    Vector,
    Verification,
)


class EngineProcedures:
    """Reciprocating engines: their parts, their dynamics, and the checks that follow first
    sizing."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def cylinder(
        self,
        *,
        bore: QuantityValue | None = None,
        brake_power: QuantityValue | None = None,
        indicated_power: QuantityValue | None = None,
        speed: QuantityValue | None = None,
        mean_effective_pressure: QuantityValue | None = None,
        max_pressure: QuantityValue | None = None,
        stroke: QuantityValue | None = None,
        stroke_bore_ratio: RatioValue | None = None,
        mechanical_efficiency: RatioValue | None = None,
        cylinder_count: CountValue | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        material: Literal["grey-cast-iron", "nickel-cast-iron", "cast-steel"] | None = None,
        allowable_stress: QuantityValue | None = None,
        poisson_ratio: RatioValue | None = None,
        wall_method: Literal["thin_cylinder", "lame"] | None = None,
        reboring_allowance: QuantityValue | None = None,
        allowable_head_stress: QuantityValue | None = None,
        head_constant: RatioValue | None = None,
        allowable_stud_stress: QuantityValue | None = None,
        stud_count: CountValue | None = None,
        min_stud_diameter: QuantityValue | None = None,
        thread_core: Literal["minor_diameter", "stress_area", "fixed_ratio"] | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: CylinderAdopt | CylinderAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CylinderResponse:
        """Cylinder.

        Finds bore and stroke for a power, and sizes wall, jacket, head, studs and flange.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            brake_power: Power of the whole engine at its shaft. Default unit: kW. Valid:
                0.001 to 200000 kW.
            indicated_power: Power of the whole engine at its pistons. Default unit: kW.
                Valid: 0.001 to 200000 kW.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to
                50000 rpm.
            mean_effective_pressure: Indicated work of a cycle over the swept volume. Default
                unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa. Default: 10 × mean_effective_pressure.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            stroke_bore_ratio: Stroke over bore. It is not used if the stroke is given.
                Valid: 0.3 to 5. Customary: 0.8 to 2. Default: 1.25.
            mechanical_efficiency: Brake power over indicated power. Valid: 0.1 to 1.
                Customary: 0.7 to 0.95. Default: 0.8.
            cylinder_count: Cylinders of the engine. Valid: 1 to 48. Default: 1.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            material: Material of the wall. Default: grey-cast-iron.
            allowable_stress: Allowable hoop stress in the wall. Default unit: MPa. Valid: 1
                to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron:
                50 MPa; nickel-cast-iron: 70 MPa; cast-steel: 100 MPa).
            poisson_ratio: Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the
                material.
            wall_method: How the wall is sized: for its mean hoop stress, or for Lamé's peak
                at the bore. Default: thin_cylinder.
            reboring_allowance: Thickness added to the wall for wear and reboring. Default
                unit: mm. Valid: 0 to 50 mm. Default: by the bore: 1.5 mm at 75 mm, rising to
                12.5 mm at 400 mm.
            allowable_head_stress: Allowable bending stress in the head. Default unit: MPa.
                Valid: 1 to 3000 MPa. Customary: 30 to 50 MPa. Default: 42 MPa.
            head_constant: Plate constant of the head: 0.1 for a deep box section, 0.19 for a
                plain plate with a clamped rim, and 0.31 for one whose rim is free to turn.
                Valid: 0.01 to 1. Customary: 0.1 to 0.31. Default: 0.1.
            allowable_stud_stress: Allowable tensile stress in a stud under the gas load
                alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
                35 to 70 MPa. Default: 65 MPa.
            stud_count: Studs that hold the head. Valid: 3 to 200. Default: the fewest that
                seal the joint, from min_stud_count up.
            min_stud_diameter: Smallest stud to use. Heavy-engine practice is 16 mm, lest one
                be twisted off. Default unit: mm. Valid: 0 to 200 mm. Default: 0 mm.
            thread_core: Which diameter of a thread carries the load: the real root, that of
                the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter.
                Default: minor_diameter.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/cylinder",
            as_json(CylinderResponse),
            fields={
                "bore": bore,
                "brake_power": brake_power,
                "indicated_power": indicated_power,
                "speed": speed,
                "mean_effective_pressure": mean_effective_pressure,
                "max_pressure": max_pressure,
                "stroke": stroke,
                "stroke_bore_ratio": stroke_bore_ratio,
                "mechanical_efficiency": mechanical_efficiency,
                "cylinder_count": cylinder_count,
                "strokes_per_cycle": strokes_per_cycle,
                "material": material,
                "allowable_stress": allowable_stress,
                "poisson_ratio": poisson_ratio,
                "wall_method": wall_method,
                "reboring_allowance": reboring_allowance,
                "allowable_head_stress": allowable_head_stress,
                "head_constant": head_constant,
                "allowable_stud_stress": allowable_stud_stress,
                "stud_count": stud_count,
                "min_stud_diameter": min_stud_diameter,
                "thread_core": thread_core,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def piston(
        self,
        *,
        bore: QuantityValue,
        max_pressure: QuantityValue,
        design_basis: Literal["classical", "automotive_petrol", "automotive_diesel"] | None = None,
        stroke: QuantityValue | None = None,
        speed: QuantityValue | None = None,
        rod_length: QuantityValue | None = None,
        piston_mass: QuantityValue | None = None,
        brake_power: QuantityValue | None = None,
        mean_effective_pressure: QuantityValue | None = None,
        heat_flow: QuantityValue | None = None,
        mechanical_efficiency: RatioValue | None = None,
        cylinder_count: CountValue | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        specific_fuel_consumption: QuantityValue | None = None,
        heating_value: QuantityValue | None = None,
        heat_fraction: RatioValue | None = None,
        material: Literal["grey-cast-iron", "nickel-cast-iron", "aluminium-alloy", "forged-steel"]
        | None = None,
        allowable_stress: QuantityValue | None = None,
        thermal_conductivity: QuantityValue | None = None,
        allowable_temperature_difference: QuantityValue | None = None,
        ring_count: CountValue | None = None,
        ring_pressure: QuantityValue | None = None,
        allowable_ring_stress: QuantityValue | None = None,
        ring_aspect_ratio: RatioValue | None = None,
        min_ring_pack_ratio: RatioValue | None = None,
        top_land_ratio: RatioValue | None = None,
        ring_land_ratio: RatioValue | None = None,
        side_thrust_ratio: RatioValue | None = None,
        allowable_skirt_pressure: QuantityValue | None = None,
        min_skirt_ratio: RatioValue | None = None,
        pin_offset_ratio: RatioValue | None = None,
        bush_length: QuantityValue | None = None,
        pin_length: QuantityValue | None = None,
        pin_bending_length: QuantityValue | None = None,
        pin_diameter_ratio: RatioValue | None = None,
        allowable_pin_pressure: QuantityValue | None = None,
        allowable_boss_pressure: QuantityValue | None = None,
        allowable_pin_bending_stress: QuantityValue | None = None,
        allowable_pin_shear_stress: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: PistonAdopt | PistonAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> PistonResponse:
        """Piston.

        Sizes a trunk piston: crown, rings, barrel, skirt, pin and bosses.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa.
            design_basis: Where the defaults come from: classical stationary-engine practice,
                or car and light-truck engines of about 75 to 105 mm bore. A value that is
                sent always wins. Default: classical.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to
                50000 rpm.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke.
            piston_mass: Piston, pin and rings, without the rod. With it, the pin is also
                sized for inertia. Default unit: kg. Valid: 0.0001 to 50000 kg.
            brake_power: Power of the whole engine at its shaft. Default unit: kW. Valid:
                0.001 to 200000 kW.
            mean_effective_pressure: Indicated work of a cycle over the swept volume. Default
                unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa.
            heat_flow: Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW.
            mechanical_efficiency: Brake power over indicated power. Valid: 0.1 to 1.
                Customary: 0.7 to 0.95. Default: 0.8.
            cylinder_count: Cylinders of the engine. Valid: 1 to 48. Default: 1.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            specific_fuel_consumption: Fuel burnt for the work at the shaft. Default unit:
                g/(kW*h). Valid: 50 to 5000 g/(kW*h). Customary: 160 to 500 g/(kW*h).
                Default: 250 g/(kW*h).
            heating_value: Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000
                to 150000 kJ/kg. Default: 45000 kJ/kg.
            heat_fraction: Share of the fuel's heat that the crown conducts; less if it is
                oil-cooled. Valid: 0.001 to 0.5. Default: by design_basis (classical: 0.05;
                automotive_petrol: 0.012; automotive_diesel: 0.02).
            material: Material of the piston. Default: by design_basis (classical: grey-cast-
                iron; automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-
                alloy).
            allowable_stress: Allowable bending stress in the crown. Default unit: MPa.
                Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-
                cast-iron: 38 MPa; nickel-cast-iron: 60 MPa; aluminium-alloy: by design_basis
                (classical: 60 MPa; automotive_petrol: 150 MPa; automotive_diesel: 100 MPa);
                forged-steel: 80 MPa).
            thermal_conductivity: Conductivity of the crown. Default unit: W/(m*K). Valid: 1
                to 500 W/(m*K). Default: that of the material.
            allowable_temperature_difference: Allowable fall in temperature from the crown's
                centre to its edge. Default unit: K. Valid: 1 to 1000 K. Default: by material
                (grey-cast-iron: 220 K; nickel-cast-iron: 220 K; aluminium-alloy: 75 K;
                forged-steel: 220 K).
            ring_count: Piston rings, compression and oil together. Valid: 1 to 12. Default:
                by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3).
            ring_pressure: Pressure of a ring on the cylinder wall. Default unit: MPa. Valid:
                0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis
                (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2
                MPa).
            allowable_ring_stress: Allowable bending stress in a ring. Default unit: MPa.
                Valid: 1 to 3000 MPa. Customary: 85 to 110 MPa. Default: by design_basis
                (classical: 90 MPa; automotive_petrol: 300 MPa; automotive_diesel: 340 MPa).
            ring_aspect_ratio: Least axial over radial thickness of a ring. Valid: 0.2 to 2.
                Default: by design_basis (classical: 0.7; automotive_petrol: 0.45;
                automotive_diesel: 0.6).
            min_ring_pack_ratio: Least axial thickness of all rings together, over the bore.
                Valid: 0.01 to 0.5. Default: by design_basis (classical: 0.1;
                automotive_petrol: 0.06; automotive_diesel: 0.08).
            top_land_ratio: Height of the top land over the crown's thickness. Valid: 0.3 to
                3. Default: by design_basis (classical: 1; automotive_petrol: 0.7;
                automotive_diesel: 0.9).
            ring_land_ratio: Height of a land between rings over a ring's axial thickness.
                Valid: 0.3 to 5. Default: by design_basis (classical: 0.75;
                automotive_petrol: 1.5; automotive_diesel: 1.8).
            side_thrust_ratio: Greatest side thrust over the gas load. Valid: 0.01 to 0.5.
                Default: 0.1.
            allowable_skirt_pressure: Allowable pressure of the skirt on the wall; low for
                slow engines. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 0.25 to
                0.5 MPa. Default: by design_basis (classical: 0.45 MPa; automotive_petrol:
                1.4 MPa; automotive_diesel: 1.8 MPa).
            min_skirt_ratio: Least length of the skirt over the bore. Valid: 0.3 to 2.
                Default: by design_basis (classical: 0.65; automotive_petrol: 0.45;
                automotive_diesel: 0.55).
            pin_offset_ratio: Height of the pin above the skirt's middle, over the bore.
                Valid: 0 to 0.15. Default: by design_basis (classical: 0.03;
                automotive_petrol: 0.09; automotive_diesel: 0.09).
            bush_length: Length of the bush in the rod's small end. Default unit: mm. Valid:
                1 to 2000 mm. Default: by design_basis (classical: 0.45 × bore;
                automotive_petrol: 0.28 × bore; automotive_diesel: 0.33 × bore).
            pin_length: Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm.
                Default: by design_basis (classical: 0.9 × bore; automotive_petrol: 0.7 ×
                bore; automotive_diesel: 0.85 × bore).
            pin_bending_length: Length over which the pin is taken to bend: its moment is
                load × this length / 8. Default unit: mm. Valid: 1 to 2000 mm. Default: by
                design_basis (classical: 1 × bore; automotive_petrol: pin_length;
                automotive_diesel: pin_length).
            pin_diameter_ratio: Inner over outer diameter of the pin; 0 is solid. Valid: 0 to
                0.9. Default: by design_basis (classical: 0.6; automotive_petrol: 0.65;
                automotive_diesel: 0.55).
            allowable_pin_pressure: Allowable bearing pressure in the bush. Default unit:
                MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by
                design_basis (classical: 25 MPa; automotive_petrol: 110 MPa;
                automotive_diesel: 110 MPa).
            allowable_boss_pressure: Allowable bearing pressure in the bosses. Default unit:
                MPa. Valid: 0.05 to 500 MPa. Default: by design_basis (classical:
                allowable_pin_pressure; automotive_petrol: 69 MPa; automotive_diesel: 69
                MPa).
            allowable_pin_bending_stress: Allowable bending stress in the pin: 140 MPa suits
                alloy steel, and 84 MPa case-hardened carbon steel. Default unit: MPa. Valid:
                1 to 3000 MPa. Default: by design_basis (classical: 140 MPa;
                automotive_petrol: 450 MPa; automotive_diesel: 360 MPa).
            allowable_pin_shear_stress: Allowable mean shear stress in the pin. Default unit:
                MPa. Valid: 0.01 to 3000 MPa. Default: half of allowable_pin_bending_stress.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/piston",
            as_json(PistonResponse),
            fields={
                "bore": bore,
                "max_pressure": max_pressure,
                "design_basis": design_basis,
                "stroke": stroke,
                "speed": speed,
                "rod_length": rod_length,
                "piston_mass": piston_mass,
                "brake_power": brake_power,
                "mean_effective_pressure": mean_effective_pressure,
                "heat_flow": heat_flow,
                "mechanical_efficiency": mechanical_efficiency,
                "cylinder_count": cylinder_count,
                "strokes_per_cycle": strokes_per_cycle,
                "specific_fuel_consumption": specific_fuel_consumption,
                "heating_value": heating_value,
                "heat_fraction": heat_fraction,
                "material": material,
                "allowable_stress": allowable_stress,
                "thermal_conductivity": thermal_conductivity,
                "allowable_temperature_difference": allowable_temperature_difference,
                "ring_count": ring_count,
                "ring_pressure": ring_pressure,
                "allowable_ring_stress": allowable_ring_stress,
                "ring_aspect_ratio": ring_aspect_ratio,
                "min_ring_pack_ratio": min_ring_pack_ratio,
                "top_land_ratio": top_land_ratio,
                "ring_land_ratio": ring_land_ratio,
                "side_thrust_ratio": side_thrust_ratio,
                "allowable_skirt_pressure": allowable_skirt_pressure,
                "min_skirt_ratio": min_skirt_ratio,
                "pin_offset_ratio": pin_offset_ratio,
                "bush_length": bush_length,
                "pin_length": pin_length,
                "pin_bending_length": pin_bending_length,
                "pin_diameter_ratio": pin_diameter_ratio,
                "allowable_pin_pressure": allowable_pin_pressure,
                "allowable_boss_pressure": allowable_boss_pressure,
                "allowable_pin_bending_stress": allowable_pin_bending_stress,
                "allowable_pin_shear_stress": allowable_pin_shear_stress,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def connecting_rod(
        self,
        *,
        bore: QuantityValue,
        stroke: QuantityValue,
        max_pressure: QuantityValue,
        speed: QuantityValue,
        reciprocating_mass: QuantityValue,
        design_basis: Literal["classical", "automotive_petrol", "automotive_diesel"] | None = None,
        rod_length: QuantityValue | None = None,
        rotating_mass: QuantityValue | None = None,
        section: ShankSection | None = None,
        material: Literal[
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
        | None = None,
        yield_strength: QuantityValue | None = None,
        elastic_modulus: QuantityValue | None = None,
        density: QuantityValue | None = None,
        buckling_method: Literal["rankine", "johnson_parabolic"] | None = None,
        rankine_constant: RatioValue | None = None,
        out_of_plane_length_factor: RatioValue | None = None,
        safety_factor: RatioValue | None = None,
        allowable_whipping_stress: QuantityValue | None = None,
        crankpin_length_ratio: RatioValue | None = None,
        allowable_crankpin_pressure: QuantityValue | None = None,
        bush_length_ratio: RatioValue | None = None,
        allowable_pin_pressure: QuantityValue | None = None,
        shell_thickness: QuantityValue | None = None,
        bush_thickness: QuantityValue | None = None,
        bolt_count: Literal[2, 4, 6, 8] | None = None,
        bolt_clearance: QuantityValue | None = None,
        allowable_bolt_stress: QuantityValue | None = None,
        thread_core: Literal["minor_diameter", "stress_area", "fixed_ratio"] | None = None,
        allowable_cap_stress: QuantityValue | None = None,
        ring_count: CountValue | None = None,
        ring_pressure: QuantityValue | None = None,
        ring_axial_thickness: QuantityValue | None = None,
        ring_friction_coefficient: RatioValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ConnectingRodAdopt | ConnectingRodAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ConnectingRodResponse:
        """Connecting rod.

        Sizes a connecting rod: shank, both bearings, cap and bolts.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to
                50000 rpm.
            reciprocating_mass: The piston with its pin and rings, and the rod's small-end
                share: about a third of it. Default unit: kg. Valid: 0.0001 to 50000 kg.
            design_basis: Where the defaults come from: classical stationary-engine practice,
                or car and light-truck engines of about 75 to 105 mm bore. A value that is
                sent always wins. Default: classical.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke.
            rotating_mass: The rod's big-end share. Counting the cap in it errs on the safe
                side. Default unit: kg. Valid: 0 to 50000 kg. Default: 0 kg.
            section: Cross-section of the shank. Default: {"kind": "i_section"}.
            material: Material of the rod: any that has a yield strength. Default: by
                design_basis (classical: medium-carbon-steel; automotive_petrol: chrome-
                molybdenum-steel; automotive_diesel: chrome-molybdenum-steel).
            yield_strength: Yield strength in compression. Default unit: MPa. Valid: 1 to
                3000 MPa. Default: that of the material.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa.
                Default: that of the material.
            density: Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3.
                Default: that of the material.
            buckling_method: Formula for the buckling load. Neither gives more than Euler's.
                Default: rankine.
            rankine_constant: Constant of Rankine's formula: 1/7500 for mild steel, 1/9000
                for wrought iron and 1/1600 for cast iron. Valid: 1e-08 to 1. Default: that
                of the material, else yield_strength / (π² × elastic_modulus).
            out_of_plane_length_factor: Effective over real length, for buckling out of the
                plane of motion. Valid: 0.5 to 2. Default: 0.5.
            safety_factor: Buckling load over gas load, and yield strength over the tensile
                stress from inertia. Valid: 1 to 30. Customary: 3 to 6. Default: by
                design_basis (classical: 6; automotive_petrol: 2.5; automotive_diesel: 2.5).
            allowable_whipping_stress: Allowable bending stress in the shank from its own
                inertia. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: yield_strength
                / safety_factor.
            crankpin_length_ratio: Length of the crankpin over its diameter. Valid: 0.2 to 4.
                Customary: 1.25 to 1.5. Default: by design_basis (classical: 1.3;
                automotive_petrol: 0.45; automotive_diesel: 0.4).
            allowable_crankpin_pressure: Allowable bearing pressure on the crankpin. Default
                unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by
                design_basis (classical: 10 MPa; automotive_petrol: 40 MPa;
                automotive_diesel: 70 MPa).
            bush_length_ratio: Length of the small end's bush over the piston pin's diameter.
                Valid: 0.2 to 4. Customary: 1.5 to 2. Default: by design_basis (classical: 2;
                automotive_petrol: 1.15; automotive_diesel: 1).
            allowable_pin_pressure: Allowable bearing pressure in the bush. Default unit:
                MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by
                design_basis (classical: 15 MPa; automotive_petrol: 85 MPa;
                automotive_diesel: 105 MPa).
            shell_thickness: Wall of the big end's bearing shell. Default unit: mm. Valid: 0
                to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1.5
                mm; automotive_diesel: 2 mm).
            bush_thickness: Wall of the small end's bush. Default unit: mm. Valid: 0 to 100
                mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1 mm;
                automotive_diesel: 1.5 mm).
            bolt_count: Bolts that hold the cap. Default: 2.
            bolt_clearance: Metal between the big end's bore and the bolts, both sides
                together. Default unit: mm. Valid: 0 to 100 mm. Default: 3 mm.
            allowable_bolt_stress: Allowable tensile stress in a bolt under inertia alone,
                with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
                design_basis (classical: 60 MPa; automotive_petrol: 240 MPa;
                automotive_diesel: 150 MPa).
            thread_core: Which diameter of a thread carries the load: the real root, that of
                the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter.
                Default: minor_diameter.
            allowable_cap_stress: Allowable bending stress in the cap. Default unit: MPa.
                Valid: 1 to 3000 MPa. Default: by design_basis (classical: 80 MPa;
                automotive_petrol: 300 MPa; automotive_diesel: 300 MPa).
            ring_count: Piston rings, compression and oil together. Valid: 1 to 12. Default:
                by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3).
            ring_pressure: Pressure of a ring on the cylinder wall. Default unit: MPa. Valid:
                0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis
                (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2
                MPa).
            ring_axial_thickness: Axial thickness of a piston ring. Default unit: mm. Valid:
                0.1 to 200 mm. Default: 0.025 × bore.
            ring_friction_coefficient: Friction of the rings on the cylinder wall. Valid: 0
                to 1. Default: 0.1.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/connecting-rod",
            as_json(ConnectingRodResponse),
            fields={
                "bore": bore,
                "stroke": stroke,
                "max_pressure": max_pressure,
                "speed": speed,
                "reciprocating_mass": reciprocating_mass,
                "design_basis": design_basis,
                "rod_length": rod_length,
                "rotating_mass": rotating_mass,
                "section": section,
                "material": material,
                "yield_strength": yield_strength,
                "elastic_modulus": elastic_modulus,
                "density": density,
                "buckling_method": buckling_method,
                "rankine_constant": rankine_constant,
                "out_of_plane_length_factor": out_of_plane_length_factor,
                "safety_factor": safety_factor,
                "allowable_whipping_stress": allowable_whipping_stress,
                "crankpin_length_ratio": crankpin_length_ratio,
                "allowable_crankpin_pressure": allowable_crankpin_pressure,
                "bush_length_ratio": bush_length_ratio,
                "allowable_pin_pressure": allowable_pin_pressure,
                "shell_thickness": shell_thickness,
                "bush_thickness": bush_thickness,
                "bolt_count": bolt_count,
                "bolt_clearance": bolt_clearance,
                "allowable_bolt_stress": allowable_bolt_stress,
                "thread_core": thread_core,
                "allowable_cap_stress": allowable_cap_stress,
                "ring_count": ring_count,
                "ring_pressure": ring_pressure,
                "ring_axial_thickness": ring_axial_thickness,
                "ring_friction_coefficient": ring_friction_coefficient,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def centre_crankshaft(
        self,
        *,
        bore: QuantityValue,
        stroke: QuantityValue,
        max_pressure: QuantityValue,
        design_basis: Literal["classical", "automotive_petrol", "automotive_diesel"] | None = None,
        rod_length: QuantityValue | None = None,
        max_torque_angle: QuantityValue | None = None,
        max_torque_pressure: QuantityValue | None = None,
        flywheel_weight: QuantityValue | None = None,
        belt_pull: QuantityValue | None = None,
        flywheel_width: QuantityValue | None = None,
        flywheel_position: RatioValue | None = None,
        orientation: Literal["horizontal", "vertical"] | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        allowable_shaft_bending_stress: QuantityValue | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        allowable_journal_shear_stress: QuantityValue | None = None,
        allowable_crankpin_pressure: QuantityValue | None = None,
        allowable_main_bearing_pressure: QuantityValue | None = None,
        crank_position: RatioValue | None = None,
        min_span_ratio: RatioValue | None = None,
        web_thickness_ratio: RatioValue | None = None,
        web_thickness_allowance: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: CentreCrankshaftAdopt | CentreCrankshaftAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CentreCrankshaftResponse:
        """Centre crankshaft.

        Sizes a throw between two main bearings: crankpin, webs, journals and flywheel shaft.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa.
            design_basis: Where the defaults come from: classical stationary-engine practice,
                or car and light-truck engines of about 75 to 105 mm bore. A value that is
                sent always wins. Default: classical.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke.
            max_torque_angle: Crank angle of the greatest torque, after dead centre: 25° to
                35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5
                to 90 deg. Customary: 25 to 40 deg. Default: 35 deg.
            max_torque_pressure: Pressure on the piston at the angle of greatest torque.
                Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure.
            flywheel_weight: Weight of the flywheel. Default unit: N. Valid: 0 to 100000000
                N. Default: 0 N.
            belt_pull: Horizontal pull on the flywheel of both strands of a belt. Default
                unit: N. Valid: 0 to 100000000 N. Default: 0 N.
            flywheel_width: Length of shaft that the flywheel takes up. Default unit: mm.
                Valid: 1 to 10000 mm. Default: 0.75 × bore.
            flywheel_position: Where the flywheel sits, as a fraction of its span from the
                crank's side. Valid: 0.1 to 0.9. Default: 0.5.
            orientation: Direction of the cylinder's axis. Default: horizontal.
            allowable_bending_stress: Allowable bending stress in crankpin, webs and
                journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
                (classical: 75 MPa; automotive_petrol: 90 MPa; automotive_diesel: 130 MPa).
            allowable_shaft_bending_stress: Allowable bending stress under the flywheel,
                where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa.
                Default: 42 MPa.
            allowable_shear_stress: Allowable shear stress in the crankpin and under the
                flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
                (classical: 35 MPa; automotive_petrol: 45 MPa; automotive_diesel: 65 MPa).
            allowable_journal_shear_stress: Allowable shear stress in a journal. Default
                unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical:
                allowable_shear_stress; automotive_petrol: 22 MPa; automotive_diesel: 32
                MPa).
            allowable_crankpin_pressure: Allowable bearing pressure on the crankpin. Default
                unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by
                design_basis (classical: 10 MPa; automotive_petrol: 40 MPa;
                automotive_diesel: 70 MPa).
            allowable_main_bearing_pressure: Allowable pressure in a main bearing. Default
                unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: by
                design_basis (classical: 6 MPa; automotive_petrol: 35 MPa; automotive_diesel:
                50 MPa).
            crank_position: Where the crankpin's centre lies, as a fraction of the span from
                bearing 1. Valid: 0.3 to 0.7. Default: 0.5.
            min_span_ratio: Shortest span to try between the throw's bearings, over the bore.
                Valid: 1 to 5. Default: by design_basis (classical: 2; automotive_petrol:
                1.1; automotive_diesel: 1.1).
            web_thickness_ratio: Thickness of a web, before its allowance, over the
                crankpin's diameter. Valid: 0.2 to 1.5. Default: by design_basis (classical:
                0.65; automotive_petrol: 0.42; automotive_diesel: 0.42).
            web_thickness_allowance: Added to the thickness of a web. Default unit: mm.
                Valid: 0 to 100 mm. Default: by design_basis (classical: 6.35 mm;
                automotive_petrol: 0 mm; automotive_diesel: 0 mm).
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/centre-crankshaft",
            as_json(CentreCrankshaftResponse),
            fields={
                "bore": bore,
                "stroke": stroke,
                "max_pressure": max_pressure,
                "design_basis": design_basis,
                "rod_length": rod_length,
                "max_torque_angle": max_torque_angle,
                "max_torque_pressure": max_torque_pressure,
                "flywheel_weight": flywheel_weight,
                "belt_pull": belt_pull,
                "flywheel_width": flywheel_width,
                "flywheel_position": flywheel_position,
                "orientation": orientation,
                "allowable_bending_stress": allowable_bending_stress,
                "allowable_shaft_bending_stress": allowable_shaft_bending_stress,
                "allowable_shear_stress": allowable_shear_stress,
                "allowable_journal_shear_stress": allowable_journal_shear_stress,
                "allowable_crankpin_pressure": allowable_crankpin_pressure,
                "allowable_main_bearing_pressure": allowable_main_bearing_pressure,
                "crank_position": crank_position,
                "min_span_ratio": min_span_ratio,
                "web_thickness_ratio": web_thickness_ratio,
                "web_thickness_allowance": web_thickness_allowance,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def side_crankshaft(
        self,
        *,
        bore: QuantityValue,
        stroke: QuantityValue,
        max_pressure: QuantityValue,
        rod_length: QuantityValue | None = None,
        max_torque_angle: QuantityValue | None = None,
        max_torque_pressure: QuantityValue | None = None,
        flywheel_weight: QuantityValue | None = None,
        belt_pull: QuantityValue | None = None,
        flywheel_width: QuantityValue | None = None,
        flywheel_position: RatioValue | None = None,
        orientation: Literal["horizontal", "vertical"] | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        allowable_shaft_bending_stress: QuantityValue | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        allowable_journal_shear_stress: QuantityValue | None = None,
        allowable_crankpin_pressure: QuantityValue | None = None,
        allowable_main_bearing_pressure: QuantityValue | None = None,
        crankpin_length_ratio: RatioValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: SideCrankshaftAdopt | SideCrankshaftAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> SideCrankshaftResponse:
        """Side crankshaft.

        Sizes an overhung crank: crankpin, web, journals and flywheel shaft.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke.
            max_torque_angle: Crank angle of the greatest torque, after dead centre: 25° to
                35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5
                to 90 deg. Customary: 25 to 40 deg. Default: 35 deg.
            max_torque_pressure: Pressure on the piston at the angle of greatest torque.
                Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure.
            flywheel_weight: Weight of the flywheel. Default unit: N. Valid: 0 to 100000000
                N. Default: 0 N.
            belt_pull: Horizontal pull on the flywheel of both strands of a belt. Default
                unit: N. Valid: 0 to 100000000 N. Default: 0 N.
            flywheel_width: Length of shaft that the flywheel takes up. Default unit: mm.
                Valid: 1 to 10000 mm. Default: 0.75 × bore.
            flywheel_position: Where the flywheel sits, as a fraction of its span from the
                crank's side. Valid: 0.1 to 0.9. Default: 0.5.
            orientation: Direction of the cylinder's axis. Default: horizontal.
            allowable_bending_stress: Allowable bending stress in crankpin, webs and
                journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 75 MPa.
            allowable_shaft_bending_stress: Allowable bending stress under the flywheel,
                where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa.
                Default: 42 MPa.
            allowable_shear_stress: Allowable shear stress in the crankpin and under the
                flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 35 MPa.
            allowable_journal_shear_stress: Allowable shear stress in a journal. Default
                unit: MPa. Valid: 1 to 3000 MPa. Default: allowable_shear_stress.
            allowable_crankpin_pressure: Allowable bearing pressure on the crankpin. Default
                unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: 10 MPa.
            allowable_main_bearing_pressure: Allowable pressure in a main bearing. Default
                unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: 6 MPa.
            crankpin_length_ratio: Length of the crankpin over its diameter. Valid: 0.2 to 4.
                Customary: 0.6 to 1.5. Default: 0.8.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/side-crankshaft",
            as_json(SideCrankshaftResponse),
            fields={
                "bore": bore,
                "stroke": stroke,
                "max_pressure": max_pressure,
                "rod_length": rod_length,
                "max_torque_angle": max_torque_angle,
                "max_torque_pressure": max_torque_pressure,
                "flywheel_weight": flywheel_weight,
                "belt_pull": belt_pull,
                "flywheel_width": flywheel_width,
                "flywheel_position": flywheel_position,
                "orientation": orientation,
                "allowable_bending_stress": allowable_bending_stress,
                "allowable_shaft_bending_stress": allowable_shaft_bending_stress,
                "allowable_shear_stress": allowable_shear_stress,
                "allowable_journal_shear_stress": allowable_journal_shear_stress,
                "allowable_crankpin_pressure": allowable_crankpin_pressure,
                "allowable_main_bearing_pressure": allowable_main_bearing_pressure,
                "crankpin_length_ratio": crankpin_length_ratio,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def cycle(
        self,
        *,
        stroke: QuantityValue,
        rod_length: QuantityValue,
        speed: QuantityValue,
        bore: QuantityValue,
        pressure: CylinderPressure,
        piston_mass: QuantityValue,
        rod_mass: QuantityValue,
        strokes_per_cycle: Literal[2, 4] | None = None,
        layout: CycleLayout | None = None,
        firing_angles: Sequence[QuantityValue] | CurveDict | Curve | None = None,
        firing_order: Sequence[CountValue] | None = None,
        rod_centre_from_big_end: QuantityValue | None = None,
        rod_radius_of_gyration: QuantityValue | None = None,
        counterweight_mass: QuantityValue | None = None,
        ambient_pressure: QuantityValue | None = None,
        crankcase_pressure: QuantityValue | None = None,
        mechanical_efficiency: RatioValue | None = None,
        speed_fluctuation: RatioValue | None = None,
        other_inertia: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CycleResponse:
        """Engine cycle.

        Finds torque, power, joint loads and the flywheel inertia needed, from the pressure.

        Args:
            stroke: Twice the crank radius. Default unit: mm. Valid: over 0 mm.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: over 0 mm.
            speed: Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm.
            bore: Diameter of the cylinder. Default unit: mm. Valid: over 0 mm.
            pressure: Cylinder pressure over the cycle: a trace, or an ideal cycle.
            piston_mass: Piston, pin, rings and any crosshead, without the rod. Default unit:
                kg. Valid: at least 0 kg.
            rod_mass: The whole connecting rod. Default unit: kg. Valid: at least 0 kg.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            layout: How the cylinders and throws are arranged. An inline crank is built to
                suit the firing, and `inline` takes its count from firing_order or
                firing_angles. Default: single.
            firing_angles: In place of firing_order: the crank's turn from cylinder 1's
                firing to each cylinder's, by number. Default unit: deg.
            firing_order: Cylinder numbers, from 1, in the order in which they fire. Default:
                the layout's usual order.
            rod_centre_from_big_end: From the big end's centre to the rod's centre of mass,
                at most rod_length. Default unit: mm. Valid: at least 0 mm. Default:
                rod_length / 3.
            rod_radius_of_gyration: Of the rod about its centre of mass, at most rod_length.
                Default unit: mm. Valid: at least 0 mm. Default: that of two masses at the
                rod's bearings.
            counterweight_mass: For each cylinder, at the crank radius, net of the throw's
                own unbalance. Default unit: kg. Default: 0 kg.
            ambient_pressure: Absolute pressure round the engine, which is added to a gauge
                trace. Default unit: MPa. Valid: at least 0 MPa. Default: 0.101325 MPa.
            crankcase_pressure: Absolute pressure under the piston. Default unit: MPa. Valid:
                at least 0 MPa. Default: ambient_pressure.
            mechanical_efficiency: Brake power over indicated power. Valid: 0.1 to 1.
                Customary: 0.7 to 0.95. Default: 0.8.
            speed_fluctuation: The swing in speed to allow, (max − min)/mean: ±1 % is 0.02.
                Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02.
            other_inertia: Of all that turns with the flywheel: crankshaft, big ends and
                load. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2.
            curve_points: Samples in each curve, ends included. No other result depends on
                it. Valid: 2 to 7201. Default: one for each degree.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/cycle",
            as_json(CycleResponse),
            fields={
                "stroke": stroke,
                "rod_length": rod_length,
                "speed": speed,
                "bore": bore,
                "pressure": pressure,
                "piston_mass": piston_mass,
                "rod_mass": rod_mass,
                "strokes_per_cycle": strokes_per_cycle,
                "layout": layout,
                "firing_angles": firing_angles,
                "firing_order": firing_order,
                "rod_centre_from_big_end": rod_centre_from_big_end,
                "rod_radius_of_gyration": rod_radius_of_gyration,
                "counterweight_mass": counterweight_mass,
                "ambient_pressure": ambient_pressure,
                "crankcase_pressure": crankcase_pressure,
                "mechanical_efficiency": mechanical_efficiency,
                "speed_fluctuation": speed_fluctuation,
                "other_inertia": other_inertia,
                "curve_points": curve_points,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def balance(
        self,
        *,
        stroke: QuantityValue,
        rod_length: QuantityValue,
        speed: QuantityValue,
        reciprocating_mass: QuantityValue,
        strokes_per_cycle: Literal[2, 4] | None = None,
        layout: BalanceLayout | None = None,
        firing_angles: Sequence[QuantityValue] | CurveDict | Curve | None = None,
        firing_order: Sequence[CountValue] | None = None,
        cylinder_pitch: QuantityValue | None = None,
        bank_offset: QuantityValue | None = None,
        rotating_mass: QuantityValue | None = None,
        extra_masses: Sequence[ExtraMass | ExtraMassEcho] | None = None,
        balance_factor: RatioValue | None = None,
        rotating_balance: RatioValue | None = None,
        counterweight_radius: QuantityValue | None = None,
        balance_planes: Sequence[QuantityValue] | None = None,
        reference_position: QuantityValue | None = None,
        kinematics: Literal["exact", "two_term"] | None = None,
        wheel_load: QuantityValue | None = None,
        crank_angle: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> BalanceResponse:
        """Engine balance.

        Finds the shaking forces and couples of any layout, and its counterweights.

        Args:
            stroke: Twice the crank radius. Default unit: mm. Valid: over 0 mm.
            rod_length: Distance between the connecting rod's bearing centres. Default unit:
                mm. Valid: over 0 mm.
            speed: Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm.
            reciprocating_mass: For each cylinder: the piston and the rod's small-end share.
                Default unit: kg. Valid: at least 0 kg.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            layout: How the cylinders and throws are arranged. An inline crank is built to
                suit the firing, and `inline` takes its count from firing_order or
                firing_angles. Default: single.
            firing_angles: In place of firing_order: the crank's turn from cylinder 1's
                firing to each cylinder's, by number. Default unit: deg.
            firing_order: Cylinder numbers, from 1, in the order in which they fire. Default:
                the layout's usual order.
            cylinder_pitch: Between neighbouring cylinders of one bank. Required wherever a
                position depends on it. Default unit: mm. Valid: over 0 mm.
            bank_offset: How far along the shaft each even cylinder lies beyond the odd one
                before it. Default unit: mm. Valid: at least 0 mm. Default: 0 on shared
                throws, half of cylinder_pitch on own throws.
            rotating_mass: For each cylinder, at the crank radius: the rod's big-end share,
                and the throw's own unbalance if that is to be counterweighted. Default unit:
                kg. Valid: at least 0 kg. Default: 0 kg.
            extra_masses: Further masses that turn with the crankshaft. Default: [].
            balance_factor: Share of each reciprocating mass that is counterweighted. Valid:
                0 to 1. Default: 0.5.
            rotating_balance: Share of each rotating and extra mass that is counterweighted.
                Valid: 0 to 1. Default: 1.
            counterweight_radius: From the shaft's axis to a counterweight's centre of mass.
                Default unit: mm. Valid: over 0 mm. Default: the crank radius.
            balance_planes: Two places along the shaft to gather the counterweights in, such
                as the end webs or a locomotive's wheels. Default unit: mm.
            reference_position: The place along the shaft about which couples are taken.
                Default unit: mm. Default: midway between the outermost cylinders.
            kinematics: The piston's motion: exact, or the first two terms of its series.
                Default: exact.
            wheel_load: Static load on one wheel or mount, to check the hammer blow against.
                Default unit: N. Valid: over 0 N.
            crank_angle: A position at which to give the residual force. Default unit: deg.
            curve_points: Samples in each curve, ends included. Valid: 2 to 7201. Default:
                361.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/balance",
            as_json(BalanceResponse),
            fields={
                "stroke": stroke,
                "rod_length": rod_length,
                "speed": speed,
                "reciprocating_mass": reciprocating_mass,
                "strokes_per_cycle": strokes_per_cycle,
                "layout": layout,
                "firing_angles": firing_angles,
                "firing_order": firing_order,
                "cylinder_pitch": cylinder_pitch,
                "bank_offset": bank_offset,
                "rotating_mass": rotating_mass,
                "extra_masses": extra_masses,
                "balance_factor": balance_factor,
                "rotating_balance": rotating_balance,
                "counterweight_radius": counterweight_radius,
                "balance_planes": balance_planes,
                "reference_position": reference_position,
                "kinematics": kinematics,
                "wheel_load": wheel_load,
                "crank_angle": crank_angle,
                "curve_points": curve_points,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def intake_resonator(
        self,
        *,
        volume: QuantityValue | None = None,
        cylinder: ResonatorCylinder | ResonatorCylinderEcho | None = None,
        neck_length: QuantityValue | None = None,
        neck_diameter: QuantityValue | None = None,
        neck_count: CountValue | None = None,
        frequency: QuantityValue | None = None,
        speed: QuantityValue | None = None,
        cylinder_count: CountValue | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        order: RatioValue | None = None,
        end_correction: RatioValue | None = None,
        temperature: QuantityValue | None = None,
        speed_of_sound: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ResonatorResponse:
        """Intake resonator.

        Tunes a Helmholtz resonator: an air box, a side branch, or a runner and its cylinder.

        Args:
            volume: Of the cavity. Default unit: cm^3. Valid: over 0 cm^3.
            cylinder: In place of volume: the cylinder whose filling is to be tuned.
            neck_length: Length of the neck or runner. Default unit: mm. Valid: at least 0
                mm.
            neck_diameter: Bore of each neck. Default unit: mm. Valid: over 0 mm.
            neck_count: Like necks side by side. Valid: 1 to 100. Default: 1.
            frequency: The target resonance. Default unit: Hz. Valid: over 0 Hz.
            speed: In place of frequency: the engine speed to tune for. Default unit: rpm.
                Valid: over 0 rpm.
            cylinder_count: Cylinders that breathe through this intake. Valid: 1 to 24.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            order: Cycles of the resonator in each turn of the crank. Valid: over 0. Default:
                Engelman's 2.1 with cylinder, else the intake strokes a turn.
            end_correction: The air that moves beyond both ends of the neck together, in neck
                radii. Valid: 0 to 3. Default: 1.46.
            temperature: Of the air in the intake. Default unit: degC. Valid: -100 to 1000
                degC. Default: 20 degC.
            speed_of_sound: In the intake. If it is given, temperature is not used. Default
                unit: m/s. Valid: over 0 m/s. Default: that of dry air at temperature.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/intake-resonator",
            as_json(ResonatorResponse),
            fields={
                "volume": volume,
                "cylinder": cylinder,
                "neck_length": neck_length,
                "neck_diameter": neck_diameter,
                "neck_count": neck_count,
                "frequency": frequency,
                "speed": speed,
                "cylinder_count": cylinder_count,
                "strokes_per_cycle": strokes_per_cycle,
                "order": order,
                "end_correction": end_correction,
                "temperature": temperature,
                "speed_of_sound": speed_of_sound,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def crankshaft_fatigue(
        self,
        *,
        crankpin_diameter: QuantityValue,
        journal_diameter: QuantityValue,
        stroke: QuantityValue,
        crankpin_length: QuantityValue,
        web_thickness: QuantityValue,
        web_width: QuantityValue,
        bearing_span: QuantityValue,
        crankpin_fillet_radius: QuantityValue,
        load: CrankpinLoad,
        vibratory_torque: QuantityValue,
        tensile_strength: QuantityValue,
        journal_fillet_radius: QuantityValue | None = None,
        crankpin_inner_diameter: QuantityValue | None = None,
        journal_inner_diameter: QuantityValue | None = None,
        crank_position: RatioValue | None = None,
        oil_hole: OilHole | OilHoleEcho | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        additional_stress: QuantityValue | None = None,
        concentration_factors: GivenConcentrationFactors
        | GivenConcentrationFactorsEcho
        | ConcentrationFactors
        | None = None,
        manufacture: Literal["free_form_forged", "die_forged", "cast_cold_rolled"] | None = None,
        fillet_fatigue_strength: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CrankshaftFatigueResponse:
        """Crankshaft fatigue.

        Checks the fillets and the oil hole of a crank throw for fatigue, after IACS UR M53.

        Args:
            crankpin_diameter: Diameter of the crankpin. Default unit: mm. Valid: 5 to 2000
                mm. Customary: 30 to 1200 mm.
            journal_diameter: Diameter of a main journal. Default unit: mm. Valid: 5 to 2000
                mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm.
            crankpin_length: Length of the crankpin, between webs. Default unit: mm. Valid:
                0.1 to 20000 mm.
            web_thickness: Thickness of a web, along the shaft. Default unit: mm. Valid: 0.1
                to 20000 mm.
            web_width: Width of a web, across the crank. Default unit: mm. Valid: 0.1 to
                20000 mm.
            bearing_span: Distance between the main bearings' centres. Default unit: mm.
                Valid: 0.1 to 20000 mm.
            crankpin_fillet_radius: Radius from crankpin to web. Default unit: mm. Valid: 0.1
                to 20000 mm.
            load: The rod's force on the crankpin.
            vibratory_torque: Half the torque's range in the worst section, as
                `engine/torsional-vibration` gives it. It is neither the mean torque nor that
                of a rigid crank. Default unit: N*m. Valid: 0 to 100000000 N*m.
            tensile_strength: Least specified tensile strength of the steel. Default unit:
                MPa. Valid: 300 to 1500 MPa. Customary: 500 to 1200 MPa.
            journal_fillet_radius: Radius from journal to web. Default unit: mm. Valid: 0.1
                to 20000 mm. Default: crankpin_fillet_radius.
            crankpin_inner_diameter: Bore of a hollow crankpin. Default unit: mm. Valid: 0 to
                20000 mm. Default: 0 mm.
            journal_inner_diameter: Bore of a hollow journal. Default unit: mm. Valid: 0 to
                20000 mm. Default: 0 mm.
            crank_position: Where the crankpin's centre lies, as a fraction of the span.
                Valid: 0.3 to 0.7. Default: 0.5.
            oil_hole: The crankpin's oil hole, to check it too.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            additional_stress: Added to the fillets' bending, for misalignment and axial
                vibration. Default unit: MPa. Valid: 1 to 200 MPa. Default: 10 MPa.
            concentration_factors: Stress concentration factors of the fillets: all five, or
                none. Default: by the formulas of IACS UR M53, as one society prints them; no
                published worked example checks the coefficients.
            manufacture: How the crank is made. `die_forged` covers continuous grain flow
                too, and `cast_cold_rolled` is cast steel with rolled fillets. Default:
                free_form_forged.
            fillet_fatigue_strength: A tested fatigue strength, as for hardened fillets. It
                replaces the rule's at both. Default unit: MPa. Valid: 1 to 3000 MPa.
            safety_factor: Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2.
                Default: 1.15.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/crankshaft-fatigue",
            as_json(CrankshaftFatigueResponse),
            fields={
                "crankpin_diameter": crankpin_diameter,
                "journal_diameter": journal_diameter,
                "stroke": stroke,
                "crankpin_length": crankpin_length,
                "web_thickness": web_thickness,
                "web_width": web_width,
                "bearing_span": bearing_span,
                "crankpin_fillet_radius": crankpin_fillet_radius,
                "load": load,
                "vibratory_torque": vibratory_torque,
                "tensile_strength": tensile_strength,
                "journal_fillet_radius": journal_fillet_radius,
                "crankpin_inner_diameter": crankpin_inner_diameter,
                "journal_inner_diameter": journal_inner_diameter,
                "crank_position": crank_position,
                "oil_hole": oil_hole,
                "strokes_per_cycle": strokes_per_cycle,
                "additional_stress": additional_stress,
                "concentration_factors": concentration_factors,
                "manufacture": manufacture,
                "fillet_fatigue_strength": fillet_fatigue_strength,
                "safety_factor": safety_factor,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def torsional_vibration(
        self,
        *,
        masses: Sequence[TorsionalMass | TorsionalMassEcho],
        shafts: Sequence[TorsionalShaft | TorsionalShaftEcho],
        loss_factor: RatioValue | None = None,
        shear_modulus: QuantityValue | None = None,
        damper: TorsionalDamper | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        firing_order: Sequence[CountValue] | None = None,
        firing_angles: Sequence[QuantityValue] | CurveDict | Curve | None = None,
        max_speed: QuantityValue | None = None,
        min_speed: QuantityValue | None = None,
        max_order: RatioValue | None = None,
        torque_harmonics: Sequence[ExcitingHarmonic | CycleHarmonic | ExcitingHarmonicEcho]
        | None = None,
        inertia_torque: InertiaTorque | InertiaTorqueEcho | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        allowable_amplitude: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> TorsionalVibrationResponse:
        """Torsional vibration.

        Finds the modes, critical speeds and vibratory torques of a crank and its drive line.

        Args:
            masses: The inertias, from the crank's free end.
            shafts: What joins each mass to the next: one fewer than the masses.
            loss_factor: Damping in the shafts: one over the magnifier at resonance, or twice
                the damping ratio. Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035.
            shear_modulus: Modulus of the shafts that are given by length. Default unit: MPa.
                Valid: 1 to 1000000 MPa. Default: 80000 MPa.
            damper: A ring on the first mass.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            firing_order: Cylinder numbers in the order in which they fire, at equal
                intervals.
            firing_angles: Instead of an order, the crank's turn from cylinder 1's firing to
                each cylinder's, by number, as `engine/cycle` gives them. Default unit: deg.
            max_speed: Highest running speed. Default unit: rpm. Valid: 1 to 100000 rpm.
            min_speed: Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm.
                Default: max_speed / 5.
            max_order: Highest order whose critical speeds are listed, besides those of
                torque_harmonics. Valid: 1 to 24. Default: 12.
            torque_harmonics: The torque of one cylinder, by rising order, as `engine/cycle`
                gives it for the layout `single`. Every cylinder fires alike.
            inertia_torque: Makes the harmonics follow the speed. Without it they are the
                same at every speed.
            allowable_shear_stress: Allowable vibratory shear stress, nominal. Default unit:
                MPa. Valid: 1 to 3000 MPa. Default: 40 MPa.
            allowable_amplitude: Allowable amplitude of the free end. Default unit: deg.
                Valid: 0.0001 to 90 deg.
            curve_points: Samples in each curve, ends included. Valid: 2 to 1001. Default:
                101.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/torsional-vibration",
            as_json(TorsionalVibrationResponse),
            fields={
                "masses": masses,
                "shafts": shafts,
                "loss_factor": loss_factor,
                "shear_modulus": shear_modulus,
                "damper": damper,
                "strokes_per_cycle": strokes_per_cycle,
                "firing_order": firing_order,
                "firing_angles": firing_angles,
                "max_speed": max_speed,
                "min_speed": min_speed,
                "max_order": max_order,
                "torque_harmonics": torque_harmonics,
                "inertia_torque": inertia_torque,
                "allowable_shear_stress": allowable_shear_stress,
                "allowable_amplitude": allowable_amplitude,
                "curve_points": curve_points,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def journal_bearing(
        self,
        *,
        journal_diameter: QuantityValue,
        bearing_length: QuantityValue,
        load: QuantityValue,
        speed: QuantityValue,
        radial_clearance: QuantityValue | None = None,
        oil: Oil | None = None,
        viscosity: QuantityValue | None = None,
        film_temperature: QuantityValue | None = None,
        density: QuantityValue | None = None,
        specific_heat: QuantityValue | None = None,
        oil_supply: OilSupply | None = None,
        allowable_film_thickness: QuantityValue | None = None,
        allowable_bearing_pressure: QuantityValue | None = None,
        allowable_temperature: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> JournalBearingResponse:
        """Journal bearing.

        Finds the oil film, friction, flow and temperature of a steadily loaded bearing.

        Args:
            journal_diameter: Diameter of the journal. Default unit: mm. Valid: 2 to 2000 mm.
            bearing_length: Length of the bearing, any groove included. Default unit: mm.
                Valid: 0.5 to 4000 mm.
            load: Steady radial load. In an engine, the mean load shows the friction and the
                temperature; the peak load, held steady, understates the film. Default unit:
                N. Valid: 0.001 to 100000000 N.
            speed: Speed of the journal. Default unit: rpm. Valid: 0.1 to 200000 rpm.
            radial_clearance: Half the diametral clearance: 0.00005 to 0.01 of
                journal_diameter, and customarily 0.00025 to 0.002 of it. Default unit: mm.
                Valid: over 0 mm. Default: 0.0005 × journal_diameter.
            oil: A grade, which stands for typical viscosities, or those of a data sheet,
                which are better. Multigrades thin further under shear. Default: sae-15w-40.
            viscosity: Dynamic viscosity in the film, if it is known. The oil is then not
                used. Default unit: mPa*s. Valid: 0.01 to 100000 mPa*s.
            film_temperature: Mean temperature of the film, if it is known. It replaces that
                of the heat balance. Default unit: degC. Valid: -20 to 250 degC.
            density: Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3.
                Default: 860 kg/m^3.
            specific_heat: Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500
                to 5000 J/(kg*K). Default: 2000 J/(kg*K).
            oil_supply: How the oil reaches the film, and so how the heat leaves it. Default:
                {"kind": "hole"}.
            allowable_film_thickness: Thinnest film allowed. Polished engine bearings run on
                0.002 mm. Default unit: mm. Valid: 1e-05 to 10 mm. Default: 0.005 mm +
                0.00004 × journal_diameter.
            allowable_bearing_pressure: Allowable load over the projected area of the lands.
                Default unit: MPa. Valid: 0.05 to 500 MPa. Default: 7 MPa.
            allowable_temperature: Allowable temperature of the oil that leaves. Default
                unit: degC. Valid: 0 to 300 degC. Default: 120 degC.
            curve_points: Samples in each curve, ends included. Valid: 2 to 7201. Default:
                181.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/journal-bearing",
            as_json(JournalBearingResponse),
            fields={
                "journal_diameter": journal_diameter,
                "bearing_length": bearing_length,
                "load": load,
                "speed": speed,
                "radial_clearance": radial_clearance,
                "oil": oil,
                "viscosity": viscosity,
                "film_temperature": film_temperature,
                "density": density,
                "specific_heat": specific_heat,
                "oil_supply": oil_supply,
                "allowable_film_thickness": allowable_film_thickness,
                "allowable_bearing_pressure": allowable_bearing_pressure,
                "allowable_temperature": allowable_temperature,
                "curve_points": curve_points,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def design(
        self,
        *,
        fuel: Literal["petrol", "diesel"],
        speed: QuantityValue,
        max_pressure: QuantityValue,
        compression_ratio: RatioValue,
        bore: QuantityValue | None = None,
        stroke: QuantityValue | None = None,
        brake_power: QuantityValue | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        layout: CycleLayout | None = None,
        firing_angles: Sequence[QuantityValue] | CurveDict | Curve | None = None,
        firing_order: Sequence[CountValue] | None = None,
        mean_effective_pressure: QuantityValue | None = None,
        mechanical_efficiency: RatioValue | None = None,
        design_basis: Literal["classical", "automotive_petrol", "automotive_diesel"] | None = None,
        speed_fluctuation: RatioValue | None = None,
        cylinder: EngineCylinder | EngineCylinderEcho | None = None,
        piston: EnginePiston | EnginePistonEcho | None = None,
        connecting_rod: EngineConnectingRod | EngineConnectingRodEcho | None = None,
        crankshaft: EngineCrankshaft | EngineCrankshaftEcho | None = None,
        inlet_valve_train: EngineValveTrain | EngineValveTrainEcho | None = None,
        exhaust_valve_train: EngineValveTrain | EngineValveTrainEcho | None = None,
        cycle: EngineCycle | EngineCycleEcho | None = None,
        balance: EngineBalance | EngineBalanceEcho | None = None,
        flywheel: EngineFlywheel | EngineFlywheelEcho | None = None,
        crankshaft_fatigue: EngineCrankshaftFatigue | EngineCrankshaftFatigueEcho | None = None,
        torsional_vibration: EngineTorsionalVibration | EngineTorsionalVibrationEcho | None = None,
        crankpin_bearing: EngineBearing | EngineBearingEcho | None = None,
        main_bearing: EngineBearing | EngineBearingEcho | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: EngineDesignAdopt | EngineDesignAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> EngineDesignResponse:
        """Engine design.

        Designs a whole engine from one specification, with parts that fit each other.

        Args:
            fuel: What the engine burns. For a spark-ignition gas engine, give petrol.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to
                50000 rpm.
            max_pressure: Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100
                MPa. Customary: 2 to 25 MPa.
            compression_ratio: Greatest over least volume of the cylinder. Valid: 1.5 to 40.
                Customary: 4 to 25.
            bore: Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm.
                Customary: 50 to 750 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm.
            brake_power: Power of the whole engine at its shaft. Default unit: kW. Valid:
                0.001 to 200000 kW.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            layout: How the cylinders and throws are arranged. An inline crank is built to
                suit the firing, and `inline` takes its count from firing_order or
                firing_angles. Default: single.
            firing_angles: In place of firing_order: the crank's turn from cylinder 1's
                firing to each cylinder's, by number. Default unit: deg.
            firing_order: Cylinder numbers, from 1, in the order in which they fire. Default:
                the layout's usual order.
            mean_effective_pressure: Indicated work of a cycle over the swept volume. Default
                unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. Default:
                max_pressure / 6 for petrol or / 9 for diesel, or the Otto cycle's if that is
                more.
            mechanical_efficiency: Brake power over indicated power. Valid: 0.1 to 1.
                Customary: 0.7 to 0.95. Default: 0.8.
            design_basis: Where the defaults come from: classical stationary-engine practice,
                or car and light-truck engines of about 75 to 105 mm bore. A value that is
                sent always wins. Default: classical up to 2000 rpm and 7.5 MPa, else the
                automotive basis of the fuel.
            speed_fluctuation: The swing in speed to allow, (max − min)/mean: ±1 % is 0.02.
                Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02;
                automotive with three or more cylinders, 0.01 for petrol or 0.005 for diesel.
            cylinder: Further fields of the cylinder. Default: {}.
            piston: Further fields of the piston. Default: {}.
            connecting_rod: Further fields of the rod. Default: {}.
            crankshaft: Further fields of the crankshaft. Default: {}.
            inlet_valve_train: Further fields of the inlet's train. Default: {}.
            exhaust_valve_train: The same for the exhaust. Default: {}.
            cycle: Further fields of the working cycle. Default: {}.
            balance: Further fields of the balance. Default: {}.
            flywheel: Further fields of the flywheel. Default: {}.
            crankshaft_fatigue: Further fields of the check for fatigue. Default: {}.
            torsional_vibration: Further fields of the check for torsional vibration.
                Default: {}.
            crankpin_bearing: Further fields of the big end's bearing. Default: {}.
            main_bearing: Further fields of a main bearing. Default: {}.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/engine/design",
            as_json(EngineDesignResponse),
            fields={
                "fuel": fuel,
                "speed": speed,
                "max_pressure": max_pressure,
                "compression_ratio": compression_ratio,
                "bore": bore,
                "stroke": stroke,
                "brake_power": brake_power,
                "strokes_per_cycle": strokes_per_cycle,
                "layout": layout,
                "firing_angles": firing_angles,
                "firing_order": firing_order,
                "mean_effective_pressure": mean_effective_pressure,
                "mechanical_efficiency": mechanical_efficiency,
                "design_basis": design_basis,
                "speed_fluctuation": speed_fluctuation,
                "cylinder": cylinder,
                "piston": piston,
                "connecting_rod": connecting_rod,
                "crankshaft": crankshaft,
                "inlet_valve_train": inlet_valve_train,
                "exhaust_valve_train": exhaust_valve_train,
                "cycle": cycle,
                "balance": balance,
                "flywheel": flywheel,
                "crankshaft_fatigue": crankshaft_fatigue,
                "torsional_vibration": torsional_vibration,
                "crankpin_bearing": crankpin_bearing,
                "main_bearing": main_bearing,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class FlywheelProcedures:
    """Flywheels, and the duties that call for them."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def turning_moment(
        self,
        *,
        speed: QuantityValue,
        diagram: TurningMomentDiagram | None = None,
        load: LoadDiagram | None = None,
        moment_of_inertia: QuantityValue | None = None,
        mass: QuantityValue | None = None,
        radius_of_gyration: QuantityValue | None = None,
        speed_fluctuation: RatioValue | None = None,
        crank_angle: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> TurningMomentResponse:
        """Turning-moment diagram.

        Finds the inertia that holds a speed within a limit, or the swing of a given wheel.

        Args:
            speed: Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0
                rpm.
            diagram: The driving torque. Without it, the drive is steady at the load's mean.
            load: The resisting torque, positive when it resists. Without it, the load is
                steady at the drive's mean.
            moment_of_inertia: Inertia of the flywheel. Give at most two of this, mass and
                radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2.
            mass: Mass of the flywheel. Default unit: kg. Valid: over 0 kg.
            radius_of_gyration: Radius at which the whole mass would have the same inertia.
                Default unit: mm. Valid: over 0 mm.
            speed_fluctuation: Greatest swing of speed allowed, (max − min)/mean, so "±1 %"
                is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps
                0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1
                to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02,
                unless the inertia is known.
            crank_angle: An angle at which to report the acceleration, if the duty is a
                curve. Default unit: deg.
            curve_points: Samples in each curve, ends included. No other result depends on
                it. Valid: 2 to 7201. Default: 361.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/flywheel/turning-moment",
            as_json(TurningMomentResponse),
            fields={
                "speed": speed,
                "diagram": diagram,
                "load": load,
                "moment_of_inertia": moment_of_inertia,
                "mass": mass,
                "radius_of_gyration": radius_of_gyration,
                "speed_fluctuation": speed_fluctuation,
                "crank_angle": crank_angle,
                "curve_points": curve_points,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def design(
        self,
        *,
        speed: QuantityValue,
        diagram: TurningMomentDiagram | None = None,
        load: LoadDiagram | None = None,
        speed_fluctuation: RatioValue | None = None,
        top_speed: QuantityValue | None = None,
        other_inertia: QuantityValue | None = None,
        material: Literal[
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
        | None = None,
        density: QuantityValue | None = None,
        poisson_ratio: RatioValue | None = None,
        allowable_stress: QuantityValue | None = None,
        max_torque: QuantityValue | None = None,
        allowable_shaft_shear_stress: QuantityValue | None = None,
        allowable_key_shear_stress: QuantityValue | None = None,
        allowable_key_crushing_stress: QuantityValue | None = None,
        wheel: FlywheelForm | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: FlywheelDesignAdopt | FlywheelDesignAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> FlywheelDesignResponse:
        """Flywheel.

        Sizes a rim with arms, or a plain disc, with its shaft, hub and key.

        Args:
            speed: Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0
                rpm.
            diagram: The driving torque. Without it, the drive is steady at the load's mean.
            load: The resisting torque, positive when it resists. Without it, the load is
                steady at the drive's mean.
            speed_fluctuation: Greatest swing of speed allowed, (max − min)/mean, so "±1 %"
                is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps
                0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1
                to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02.
            top_speed: Highest speed in service, no lower than speed. The stresses are
                checked at it. Default unit: rpm. Valid: over 0 rpm.
            other_inertia: Inertia of the parts that already turn with the shaft. Default
                unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2.
            material: Material of the wheel. One that has no default allowable stresses needs
                them given. Default: grey-cast-iron.
            density: Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            poisson_ratio: Poisson's ratio of the wheel. Valid: at least 0 and under 0.5.
                Default: that of the material.
            allowable_stress: Allowable total stress in the rim, arms or disc at the top
                speed. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-
                iron: 35 MPa; ductile-iron: 80 MPa; cast-steel: 90 MPa; mild-steel: 100 MPa;
                alloy-steel: 250 MPa; aluminium-alloy: 45 MPa).
            max_torque: Greatest torque in the shaft and key. Default unit: N*m. Valid: over
                0 N*m. Default: the peak of a curve, or else an estimate from the power.
            allowable_shaft_shear_stress: Allowable shear stress in the shaft, in torsion
                alone. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa.
            allowable_key_shear_stress: Allowable shear stress in the key. Default unit: MPa.
                Valid: over 0 MPa. Default: 40 MPa.
            allowable_key_crushing_stress: Allowable pressure on the key's flank. Default
                unit: MPa. Valid: over 0 MPa. Default: 100 MPa.
            wheel: The form of the wheel. Default: {"kind": "rim"}.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/flywheel/design",
            as_json(FlywheelDesignResponse),
            fields={
                "speed": speed,
                "diagram": diagram,
                "load": load,
                "speed_fluctuation": speed_fluctuation,
                "top_speed": top_speed,
                "other_inertia": other_inertia,
                "material": material,
                "density": density,
                "poisson_ratio": poisson_ratio,
                "allowable_stress": allowable_stress,
                "max_torque": max_torque,
                "allowable_shaft_shear_stress": allowable_shaft_shear_stress,
                "allowable_key_shear_stress": allowable_key_shear_stress,
                "allowable_key_crushing_stress": allowable_key_crushing_stress,
                "wheel": wheel,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def energy(
        self,
        *,
        moment_of_inertia: QuantityValue | None = None,
        mass: QuantityValue | None = None,
        radius_of_gyration: QuantityValue | None = None,
        start_speed: QuantityValue | None = None,
        end_speed: QuantityValue | None = None,
        mean_speed: QuantityValue | None = None,
        energy_change: QuantityValue | None = None,
        torque: QuantityValue | None = None,
        time: QuantityValue | None = None,
        reference_speed: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> FlywheelEnergyResponse:
        """Flywheel energy.

        Solves one change of speed for its inertia, speeds, energy, torque or time.

        Args:
            moment_of_inertia: Inertia of the flywheel. Give at most two of this, mass and
                radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2.
            mass: Mass of the flywheel. Default unit: kg. Valid: over 0 kg.
            radius_of_gyration: Radius at which the whole mass would have the same inertia.
                Default unit: mm. Valid: over 0 mm.
            start_speed: Speed before the change. Default unit: rpm. Valid: at least 0 rpm.
            end_speed: Speed after the change. Default unit: rpm. Valid: at least 0 rpm.
            mean_speed: Halfway between the start and end speeds. Default unit: rpm. Valid:
                over 0 rpm.
            energy_change: Energy gained: negative if the wheel slows, and never 0. Default
                unit: J.
            torque: Steady net torque: negative if the wheel slows, and never 0. Alone, it
                gives the time. Default unit: N*m.
            time: Time that the change takes. Alone, it gives the torque. Default unit: s.
                Valid: over 0 s.
            reference_speed: A further speed at which to report the energy. Default unit:
                rpm. Valid: over 0 rpm.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/flywheel/energy",
            as_json(FlywheelEnergyResponse),
            fields={
                "moment_of_inertia": moment_of_inertia,
                "mass": mass,
                "radius_of_gyration": radius_of_gyration,
                "start_speed": start_speed,
                "end_speed": end_speed,
                "mean_speed": mean_speed,
                "energy_change": energy_change,
                "torque": torque,
                "time": time,
                "reference_speed": reference_speed,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def press(
        self,
        *,
        operation: PressOperation,
        operations_per_minute: RatioValue | None = None,
        motor_power: QuantityValue | None = None,
        efficiency: RatioValue | None = None,
        mechanism_efficiency: RatioValue | None = None,
        operation_time: QuantityValue | None = None,
        operation_fraction: RatioValue | None = None,
        stroke: QuantityValue | None = None,
        moment_of_inertia: QuantityValue | None = None,
        mass: QuantityValue | None = None,
        radius_of_gyration: QuantityValue | None = None,
        speed: QuantityValue | None = None,
        max_speed: QuantityValue | None = None,
        gear_ratio: RatioValue | None = None,
        rim_velocity: QuantityValue | None = None,
        min_speed: QuantityValue | None = None,
        speed_fluctuation: RatioValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> PressResponse:
        """Press flywheel.

        Finds the motor power and flywheel inertia for punching, shearing or riveting.

        Args:
            operation: What the press does in each cycle.
            operations_per_minute: Rate of working. Without it, the most that motor_power
                allows. Valid: over 0.
            motor_power: Steady power at the motor's shaft. Default unit: kW. Valid: over 0
                kW.
            efficiency: Efficiency from the motor to the flywheel, steady friction included.
                Valid: over 0 and at most 1. Customary: 0.6 to 1. Default: 0.85.
            mechanism_efficiency: Efficiency from the flywheel to the tool. Valid: over 0 and
                at most 1. Default: 1.
            operation_time: Time for which the tool works. Give at most one of this,
                operation_fraction and stroke. Default unit: s. Valid: at least 0 s. Default:
                0 if no timing is given.
            operation_fraction: Share of the cycle for which the tool works. Valid: at least
                0.
            stroke: Stroke of the tool, which is taken to move at a steady speed. Default
                unit: mm. Valid: over 0 mm.
            moment_of_inertia: Inertia of the flywheel. Give at most two of this, mass and
                radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2.
            mass: Mass of the flywheel. Default unit: kg. Valid: over 0 kg.
            radius_of_gyration: Radius at which the whole mass would have the same inertia.
                Default unit: mm. Valid: over 0 mm.
            speed: Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and
                rim_velocity. Default unit: rpm. Valid: over 0 rpm.
            max_speed: Speed of the flywheel before the operation. Default unit: rpm. Valid:
                over 0 rpm.
            gear_ratio: Turns of the flywheel for each operation. Valid: over 0.
            rim_velocity: Mean velocity at the radius of gyration. Default unit: m/s. Valid:
                over 0 m/s.
            min_speed: Lowest speed allowed: with max_speed, in place of speed_fluctuation.
                Default unit: rpm. Valid: over 0 rpm.
            speed_fluctuation: Greatest swing of speed allowed, (max − min)/mean, so "±1 %"
                is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps
                0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1
                to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.1
                for capacity or an unknown inertia, unless min_speed is given.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/flywheel/press",
            as_json(PressResponse),
            fields={
                "operation": operation,
                "operations_per_minute": operations_per_minute,
                "motor_power": motor_power,
                "efficiency": efficiency,
                "mechanism_efficiency": mechanism_efficiency,
                "operation_time": operation_time,
                "operation_fraction": operation_fraction,
                "stroke": stroke,
                "moment_of_inertia": moment_of_inertia,
                "mass": mass,
                "radius_of_gyration": radius_of_gyration,
                "speed": speed,
                "max_speed": max_speed,
                "gear_ratio": gear_ratio,
                "rim_velocity": rim_velocity,
                "min_speed": min_speed,
                "speed_fluctuation": speed_fluctuation,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class SpringsProcedures:
    """Helical, leaf, disc and spiral springs."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def compression(
        self,
        *,
        max_load: QuantityValue | None = None,
        min_load: QuantityValue | None = None,
        travel: QuantityValue | None = None,
        deflection: QuantityValue | None = None,
        rate: QuantityValue | None = None,
        safety_valve: SafetyValve | SafetyValveEcho | None = None,
        spring_index: RatioValue | None = None,
        mean_diameter: QuantityValue | None = None,
        outer_diameter: QuantityValue | None = None,
        material: Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None = None,
        elastic_modulus: QuantityValue | None = None,
        shear_modulus: QuantityValue | None = None,
        density: QuantityValue | None = None,
        tensile_strength: QuantityValue | None = None,
        shear_yield_strength: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        stress_factor_method: Literal["wahl", "direct_shear", "none"] | None = None,
        wire_series: Literal["metric", "swg", "inch"] | None = None,
        coil_step: RatioValue | None = None,
        service: Literal["static", "fatigue"] | None = None,
        shot_peened: bool | None = None,
        shear_endurance_strength: QuantityValue | None = None,
        operating_frequency: QuantityValue | None = None,
        min_surge_ratio: RatioValue | None = None,
        ends: Literal["squared_ground", "squared", "plain_ground", "plain"] | None = None,
        clash_allowance: RatioValue | None = None,
        end_condition: Literal[
            "fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"
        ]
        | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: CompressionSpringAdopt | CompressionSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CompressionSpringResponse:
        """Compression spring.

        Sizes a helical compression spring, and checks it for fatigue, buckling and surge.

        Args:
            max_load: Greatest working load. Required unless safety_valve is given. Default
                unit: N. Valid: over 0 N.
            min_load: Least working load, such as the preload as fitted. Default unit: N.
                Valid: at least 0 N. Default: 0, unless safety_valve.
            travel: Movement wanted from min_load to max_load. Default unit: mm. Valid: over
                0 mm.
            deflection: Deflection wanted from the free length to max_load. Default unit: mm.
                Valid: over 0 mm.
            rate: Rate wanted. Default unit: N/mm. Valid: over 0 N/mm.
            safety_valve: A valve to take the loads and the travel from, in place of giving
                them.
            spring_index: Mean diameter of the coil over that of the wire. Valid: 3 to 25.
                Default: the first of 6, 8, 10 and 12 that does not buckle, or the one at
                which a pinned wire and coils give the rate.
            mean_diameter: Mean diameter of the coil, in place of spring_index. Default unit:
                mm. Valid: over 0 mm.
            outer_diameter: Outer diameter of the coil, in place of spring_index. Default
                unit: mm. Valid: over 0 mm.
            material: Material of the wire. Default: oil-tempered-wire.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            shear_modulus: Modulus of rigidity; less than elastic_modulus. Default unit: MPa.
                Valid: over 0 MPa. Default: that of the material.
            density: Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            tensile_strength: Tensile strength of the wire. Default unit: MPa. Valid: over 0
                MPa. Default: that of the material at the adopted wire_diameter.
            shear_yield_strength: Yield strength of the wire in shear. Default unit: MPa.
                Valid: over 0 MPa. Default: the material's first-sizing share of
                tensile_strength, with no presetting.
            safety_factor: Margin on yield and, in fatigue service, on fatigue. Valid: 1 to
                10. Customary: 1.1 to 2. Default: 1.25.
            allowable_shear_stress: Allowable shear stress at max_load. Default unit: MPa.
                Valid: over 0 MPa. Default: shear_yield_strength / safety_factor.
            stress_factor_method: What is added to plain torsion: curvature and direct shear
                (Wahl), direct shear alone, or nothing. Default: wahl.
            wire_series: The stock sizes that the wire is taken from; swg is the Imperial
                Standard Wire Gauge. Default: metric.
            coil_step: What the number of coils is rounded up to a multiple of: 0.25, 0.5 or
                1. Valid: over 0. Default: 0.5.
            service: Whether the load cycles between min_load and max_load often enough to
                cause fatigue. Default: static.
            shot_peened: Whether the wire is shot peened, which raises its endurance strength
                by a fifth. Default: false.
            shear_endurance_strength: Peak shear stress of a zero-to-peak cycle that the wire
                endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-
                sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened.
            operating_frequency: How often the load cycles. With it, the spring is checked
                for surge. Default unit: Hz. Valid: over 0 Hz.
            min_surge_ratio: Least surge frequency over operating_frequency. Valid: 1 to 100.
                Customary: 8 to 20. Default: 13.
            ends: Whether the end coils are closed (squared) or left open (plain), and ground
                flat or not. Default: squared_ground.
            clash_allowance: Travel to spare before the coils close, over the greatest
                deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15.
            end_condition: How the ends are held against buckling. A guided spring is in a
                sleeve or on a rod. Default: fixed_fixed.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/compression",
            as_json(CompressionSpringResponse),
            fields={
                "max_load": max_load,
                "min_load": min_load,
                "travel": travel,
                "deflection": deflection,
                "rate": rate,
                "safety_valve": safety_valve,
                "spring_index": spring_index,
                "mean_diameter": mean_diameter,
                "outer_diameter": outer_diameter,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "shear_modulus": shear_modulus,
                "density": density,
                "tensile_strength": tensile_strength,
                "shear_yield_strength": shear_yield_strength,
                "safety_factor": safety_factor,
                "allowable_shear_stress": allowable_shear_stress,
                "stress_factor_method": stress_factor_method,
                "wire_series": wire_series,
                "coil_step": coil_step,
                "service": service,
                "shot_peened": shot_peened,
                "shear_endurance_strength": shear_endurance_strength,
                "operating_frequency": operating_frequency,
                "min_surge_ratio": min_surge_ratio,
                "ends": ends,
                "clash_allowance": clash_allowance,
                "end_condition": end_condition,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def extension(
        self,
        *,
        max_load: QuantityValue | None = None,
        min_load: QuantityValue | None = None,
        travel: QuantityValue | None = None,
        deflection: QuantityValue | None = None,
        rate: QuantityValue | None = None,
        safety_valve: SafetyValve | SafetyValveEcho | None = None,
        spring_index: RatioValue | None = None,
        mean_diameter: QuantityValue | None = None,
        outer_diameter: QuantityValue | None = None,
        material: Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None = None,
        elastic_modulus: QuantityValue | None = None,
        shear_modulus: QuantityValue | None = None,
        density: QuantityValue | None = None,
        tensile_strength: QuantityValue | None = None,
        shear_yield_strength: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        stress_factor_method: Literal["wahl", "direct_shear", "none"] | None = None,
        wire_series: Literal["metric", "swg", "inch"] | None = None,
        coil_step: RatioValue | None = None,
        service: Literal["static", "fatigue"] | None = None,
        shot_peened: bool | None = None,
        shear_endurance_strength: QuantityValue | None = None,
        operating_frequency: QuantityValue | None = None,
        min_surge_ratio: RatioValue | None = None,
        ends: Literal["loops", "plugs"] | None = None,
        hook_bend_index: RatioValue | None = None,
        allowable_hook_bending_stress: QuantityValue | None = None,
        allowable_hook_shear_stress: QuantityValue | None = None,
        coil_gap: QuantityValue | None = None,
        initial_tension: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ExtensionSpringAdopt | ExtensionSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ExtensionSpringResponse:
        """Extension spring.

        Sizes a helical extension spring with its hooks and initial tension.

        Args:
            max_load: Greatest working load. Required unless safety_valve is given. Default
                unit: N. Valid: over 0 N.
            min_load: Least working load, such as the preload as fitted. Default unit: N.
                Valid: at least 0 N. Default: 0, unless safety_valve.
            travel: Movement wanted from min_load to max_load. Default unit: mm. Valid: over
                0 mm.
            deflection: Deflection wanted from the free length to max_load. Default unit: mm.
                Valid: over 0 mm.
            rate: Rate wanted. Default unit: N/mm. Valid: over 0 N/mm.
            safety_valve: A valve to take the loads and the travel from, in place of giving
                them.
            spring_index: Mean diameter of the coil over that of the wire. Valid: 3 to 25.
                Default: 8, unless a diameter of the coil is given.
            mean_diameter: Mean diameter of the coil, in place of spring_index. Default unit:
                mm. Valid: over 0 mm.
            outer_diameter: Outer diameter of the coil, in place of spring_index. Default
                unit: mm. Valid: over 0 mm.
            material: Material of the wire. Default: oil-tempered-wire.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            shear_modulus: Modulus of rigidity; less than elastic_modulus. Default unit: MPa.
                Valid: over 0 MPa. Default: that of the material.
            density: Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            tensile_strength: Tensile strength of the wire. Default unit: MPa. Valid: over 0
                MPa. Default: that of the material at the adopted wire_diameter.
            shear_yield_strength: Yield strength of the wire in shear. Default unit: MPa.
                Valid: over 0 MPa. Default: the material's first-sizing share of
                tensile_strength, with no presetting.
            safety_factor: Margin on yield and, in fatigue service, on fatigue. Valid: 1 to
                10. Customary: 1.1 to 2. Default: 1.25.
            allowable_shear_stress: Allowable shear stress at max_load. Default unit: MPa.
                Valid: over 0 MPa. Default: shear_yield_strength / safety_factor.
            stress_factor_method: What is added to plain torsion: curvature and direct shear
                (Wahl), direct shear alone, or nothing. Default: wahl.
            wire_series: The stock sizes that the wire is taken from; swg is the Imperial
                Standard Wire Gauge. Default: metric.
            coil_step: What the number of coils is rounded up to a multiple of: 0.25, 0.5 or
                1. Valid: over 0. Default: 0.5.
            service: Whether the load cycles between min_load and max_load often enough to
                cause fatigue. Default: static.
            shot_peened: Whether the wire is shot peened, which raises its endurance strength
                by a fifth. Default: false.
            shear_endurance_strength: Peak shear stress of a zero-to-peak cycle that the wire
                endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-
                sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened.
            operating_frequency: How often the load cycles. With it, the spring is checked
                for surge. Default unit: Hz. Valid: over 0 Hz.
            min_surge_ratio: Least surge frequency over operating_frequency. Valid: 1 to 100.
                Customary: 8 to 20. Default: 13.
            ends: A full loop of the coil's diameter at each end, or screwed-in plugs and no
                hooks. Default: loops.
            hook_bend_index: Twice the mean radius of the bend from the body into a loop,
                over the wire's diameter. Valid: 2 to 25. Customary: 4 to 12. Default: 5.
            allowable_hook_bending_stress: Allowable bending stress in a loop. Default unit:
                MPa. Valid: over 0 MPa. Default: 1.5 × allowable_shear_stress.
            allowable_hook_shear_stress: Allowable shear stress in the bend into a loop.
                Default unit: MPa. Valid: over 0 MPa. Default: 0.8 × allowable_shear_stress.
            coil_gap: Space between the coils with no load. Default unit: mm. Valid: at least
                0 mm. Default: 0 mm.
            initial_tension: Load that is wound in, and has to be overcome before the coils
                part. Default unit: N. Valid: at least 0 N. Default: 0 with a coil_gap; else
                what winds well, but no more than half of max_load or than a min_load over 0.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/extension",
            as_json(ExtensionSpringResponse),
            fields={
                "max_load": max_load,
                "min_load": min_load,
                "travel": travel,
                "deflection": deflection,
                "rate": rate,
                "safety_valve": safety_valve,
                "spring_index": spring_index,
                "mean_diameter": mean_diameter,
                "outer_diameter": outer_diameter,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "shear_modulus": shear_modulus,
                "density": density,
                "tensile_strength": tensile_strength,
                "shear_yield_strength": shear_yield_strength,
                "safety_factor": safety_factor,
                "allowable_shear_stress": allowable_shear_stress,
                "stress_factor_method": stress_factor_method,
                "wire_series": wire_series,
                "coil_step": coil_step,
                "service": service,
                "shot_peened": shot_peened,
                "shear_endurance_strength": shear_endurance_strength,
                "operating_frequency": operating_frequency,
                "min_surge_ratio": min_surge_ratio,
                "ends": ends,
                "hook_bend_index": hook_bend_index,
                "allowable_hook_bending_stress": allowable_hook_bending_stress,
                "allowable_hook_shear_stress": allowable_hook_shear_stress,
                "coil_gap": coil_gap,
                "initial_tension": initial_tension,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def conical(
        self,
        *,
        max_load: QuantityValue,
        small_diameter: QuantityValue,
        large_diameter: QuantityValue,
        deflection: QuantityValue | None = None,
        rate: QuantityValue | None = None,
        material: Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ]
        | None = None,
        elastic_modulus: QuantityValue | None = None,
        shear_modulus: QuantityValue | None = None,
        density: QuantityValue | None = None,
        tensile_strength: QuantityValue | None = None,
        shear_yield_strength: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        allowable_shear_stress: QuantityValue | None = None,
        stress_factor_method: Literal["wahl", "direct_shear", "none"] | None = None,
        wire_series: Literal["metric", "swg", "inch"] | None = None,
        coil_step: RatioValue | None = None,
        clash_allowance: RatioValue | None = None,
        curve_points: CountValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ConicalSpringAdopt | ConicalSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ConicalSpringResponse:
        """Conical spring.

        Sizes a conical compression spring, and gives its progressive load curve.

        Args:
            max_load: Greatest working load, taken as static. Default unit: N. Valid: over 0
                N.
            small_diameter: Mean diameter of the smallest active coil. Default unit: mm.
                Valid: over 0 mm.
            large_diameter: Mean diameter of the largest active coil. Default unit: mm.
                Valid: over 0 mm.
            deflection: Deflection wanted from the free length to max_load. Default unit: mm.
                Valid: over 0 mm.
            rate: Rate wanted. Default unit: N/mm. Valid: over 0 N/mm.
            material: Material of the wire. Default: oil-tempered-wire.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            shear_modulus: Modulus of rigidity; less than elastic_modulus. Default unit: MPa.
                Valid: over 0 MPa. Default: that of the material.
            density: Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            tensile_strength: Tensile strength of the wire. Default unit: MPa. Valid: over 0
                MPa. Default: that of the material at the adopted wire_diameter.
            shear_yield_strength: Yield strength of the wire in shear. Default unit: MPa.
                Valid: over 0 MPa. Default: the material's first-sizing share of
                tensile_strength, with no presetting.
            safety_factor: Margin on yield and, in fatigue service, on fatigue. Valid: 1 to
                10. Customary: 1.1 to 2. Default: 1.25.
            allowable_shear_stress: Allowable shear stress at max_load. Default unit: MPa.
                Valid: over 0 MPa. Default: shear_yield_strength / safety_factor.
            stress_factor_method: What is added to plain torsion: curvature and direct shear
                (Wahl), direct shear alone, or nothing. Default: wahl.
            wire_series: The stock sizes that the wire is taken from; swg is the Imperial
                Standard Wire Gauge. Default: metric.
            coil_step: What the number of coils is rounded up to a multiple of: 0.25, 0.5 or
                1. Valid: over 0. Default: 0.5.
            clash_allowance: Travel to spare before the coils close, over the greatest
                deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15.
            curve_points: Samples in each curve, its ends included. Valid: 2 to 7201.
                Default: 21.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/conical",
            as_json(ConicalSpringResponse),
            fields={
                "max_load": max_load,
                "small_diameter": small_diameter,
                "large_diameter": large_diameter,
                "deflection": deflection,
                "rate": rate,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "shear_modulus": shear_modulus,
                "density": density,
                "tensile_strength": tensile_strength,
                "shear_yield_strength": shear_yield_strength,
                "safety_factor": safety_factor,
                "allowable_shear_stress": allowable_shear_stress,
                "stress_factor_method": stress_factor_method,
                "wire_series": wire_series,
                "coil_step": coil_step,
                "clash_allowance": clash_allowance,
                "curve_points": curve_points,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def leaf(
        self,
        *,
        max_load: QuantityValue,
        span: QuantityValue,
        clamp_length: QuantityValue | None = None,
        graduated_leaves: CountValue | None = None,
        extra_full_length_leaves: CountValue | None = None,
        nipped: bool | None = None,
        width_ratio: RatioValue | None = None,
        deflection: QuantityValue | None = None,
        loaded_camber: QuantityValue | None = None,
        material: Literal["spring-steel", "stainless-spring-steel"] | None = None,
        elastic_modulus: QuantityValue | None = None,
        poisson_ratio: RatioValue | None = None,
        density: QuantityValue | None = None,
        yield_strength: QuantityValue | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        allowable_bearing_pressure: QuantityValue | None = None,
        allowable_pin_bending_stress: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: LeafSpringAdopt | LeafSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> LeafSpringResponse:
        """Leaf spring.

        Sizes a semi-elliptic laminated spring: leaves, nip, eyes and camber.

        Args:
            max_load: Greatest load at the centre. Default unit: N. Valid: over 0 N.
            span: Distance between the centres of the eyes. Default unit: mm. Valid: over 0
                mm.
            clamp_length: Length held rigid at the centre: the band's width, or two thirds of
                the U-bolts' spacing. Default unit: mm. Valid: at least 0 mm. Default: 0 mm.
            graduated_leaves: Leaves of stepped length. The master leaf is one of them.
                Valid: 1 to 30. Default: 6.
            extra_full_length_leaves: Leaves as long as the span, besides the master leaf.
                Valid: 0 to 10. Default: 1.
            nipped: Whether the leaves are prestressed so that all are equally stressed at
                max_load. It has no effect without extra_full_length_leaves. Default: true.
            width_ratio: Width of a leaf over its thickness. Valid: 1 to 50. Default: 8,
                unless deflection is given.
            deflection: Most deflection at max_load, to size the leaves by in place of
                width_ratio. Default unit: mm. Valid: over 0 mm.
            loaded_camber: Camber that is left at max_load. Default unit: mm. Valid: at least
                0 mm. Default: 0 mm.
            material: Material of the spring. Default: spring-steel.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            poisson_ratio: Lateral over axial strain. Only a disc spring depends on it.
                Valid: 0 to 0.5. Default: that of the material.
            density: Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            yield_strength: Yield strength in tension. Default unit: MPa. Valid: over 0 MPa.
                Default: that of the material.
            allowable_bending_stress: Allowable bending stress in a leaf. Default unit: MPa.
                Valid: over 0 MPa. Default: 0.4 × yield_strength.
            allowable_bearing_pressure: Allowable pressure of a pin in its eye. Default unit:
                MPa. Valid: over 0 MPa. Default: 10 MPa.
            allowable_pin_bending_stress: Allowable bending stress in the pin of an eye.
                Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/leaf",
            as_json(LeafSpringResponse),
            fields={
                "max_load": max_load,
                "span": span,
                "clamp_length": clamp_length,
                "graduated_leaves": graduated_leaves,
                "extra_full_length_leaves": extra_full_length_leaves,
                "nipped": nipped,
                "width_ratio": width_ratio,
                "deflection": deflection,
                "loaded_camber": loaded_camber,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "poisson_ratio": poisson_ratio,
                "density": density,
                "yield_strength": yield_strength,
                "allowable_bending_stress": allowable_bending_stress,
                "allowable_bearing_pressure": allowable_bearing_pressure,
                "allowable_pin_bending_stress": allowable_pin_bending_stress,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def disc(
        self,
        *,
        outer_diameter: QuantityValue,
        inner_diameter: QuantityValue,
        thickness: QuantityValue,
        cone_height: QuantityValue,
        reduced_thickness: QuantityValue | None = None,
        max_load: QuantityValue | None = None,
        deflection: QuantityValue | None = None,
        max_deflection_ratio: RatioValue | None = None,
        material: Literal["spring-steel", "stainless-spring-steel"] | None = None,
        elastic_modulus: QuantityValue | None = None,
        poisson_ratio: RatioValue | None = None,
        density: QuantityValue | None = None,
        yield_strength: QuantityValue | None = None,
        allowable_stress: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: DiscSpringAdopt | DiscSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> DiscSpringResponse:
        """Disc spring.

        Finds the load and stresses of a disc (Belleville) spring, and sizes a stack of them.

        Args:
            outer_diameter: Outer diameter of a disc. Default unit: mm. Valid: over 0 mm.
            inner_diameter: Inner diameter of a disc. Default unit: mm. Valid: over 0 mm.
            thickness: Nominal thickness of a disc. Default unit: mm. Valid: over 0 mm.
            cone_height: Free height of a disc less its thickness. Default unit: mm. Valid:
                over 0 mm.
            reduced_thickness: Real thickness of a disc with contact flats: from 0.8 of
                thickness to all of it. Default unit: mm. Valid: over 0 mm. Default:
                thickness.
            max_load: Greatest load on the stack. It settles how many discs nest in a packet.
                Default unit: N. Valid: over 0 N.
            deflection: Deflection wanted of the stack. It settles how many packets there
                are. Default unit: mm. Valid: over 0 mm.
            max_deflection_ratio: Share of cone_height by which a disc may deflect. Valid:
                over 0 and at most 1. Customary: 0.15 to 0.8. Default: 0.75.
            material: Material of the spring. Default: spring-steel.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            poisson_ratio: Lateral over axial strain. Only a disc spring depends on it.
                Valid: 0 to 0.5. Default: that of the material.
            density: Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            yield_strength: Yield strength in tension. Default unit: MPa. Valid: over 0 MPa.
                Default: that of the material.
            allowable_stress: Allowable stress at the point OM, on the top face over the
                centre of rotation. Default unit: MPa. Valid: over 0 MPa. Default:
                yield_strength.
            curve_points: Samples in each curve, its ends included. Valid: 2 to 7201.
                Default: 21.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/disc",
            as_json(DiscSpringResponse),
            fields={
                "outer_diameter": outer_diameter,
                "inner_diameter": inner_diameter,
                "thickness": thickness,
                "cone_height": cone_height,
                "reduced_thickness": reduced_thickness,
                "max_load": max_load,
                "deflection": deflection,
                "max_deflection_ratio": max_deflection_ratio,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "poisson_ratio": poisson_ratio,
                "density": density,
                "yield_strength": yield_strength,
                "allowable_stress": allowable_stress,
                "curve_points": curve_points,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def spiral(
        self,
        *,
        max_torque: QuantityValue,
        turns: RatioValue,
        outer_end: Literal["clamped", "pinned"] | None = None,
        width_ratio: RatioValue | None = None,
        material: Literal["spring-steel", "stainless-spring-steel"] | None = None,
        elastic_modulus: QuantityValue | None = None,
        poisson_ratio: RatioValue | None = None,
        density: QuantityValue | None = None,
        yield_strength: QuantityValue | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: SpiralSpringAdopt | SpiralSpringAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> SpiralSpringResponse:
        """Spiral spring.

        Sizes a flat spiral torsion spring: strip, arbor and the room that it needs.

        Args:
            max_torque: Greatest torque on the arbor. Default unit: N*m. Valid: over 0 N*m.
            turns: Turns of the arbor wanted at max_torque. Valid: over 0 and at most 100.
            outer_end: How the strip's outer end is held. A pinned end doubles the stress.
                Default: clamped.
            width_ratio: Width of the strip over its thickness. Valid: 1 to 200. Customary: 3
                to 60. Default: 12.
            material: Material of the spring. Default: spring-steel.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            poisson_ratio: Lateral over axial strain. Only a disc spring depends on it.
                Valid: 0 to 0.5. Default: that of the material.
            density: Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            yield_strength: Yield strength in tension. Default unit: MPa. Valid: over 0 MPa.
                Default: that of the material.
            allowable_bending_stress: Allowable bending stress in the strip. Default unit:
                MPa. Valid: over 0 MPa. Default: 0.6 × yield_strength.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/springs/spiral",
            as_json(SpiralSpringResponse),
            fields={
                "max_torque": max_torque,
                "turns": turns,
                "outer_end": outer_end,
                "width_ratio": width_ratio,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "poisson_ratio": poisson_ratio,
                "density": density,
                "yield_strength": yield_strength,
                "allowable_bending_stress": allowable_bending_stress,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class ValveTrainProcedures:
    """Poppet valves and what works them."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def valve(
        self,
        *,
        max_pressure: QuantityValue,
        bore: QuantityValue | None = None,
        stroke: QuantityValue | None = None,
        speed: QuantityValue | None = None,
        valve_type: Literal["exhaust", "inlet"] | None = None,
        valve_count: CountValue | None = None,
        gas_velocity: QuantityValue | None = None,
        seat_angle: QuantityValue | None = None,
        interference_angle: QuantityValue | None = None,
        flow_area_ratio: RatioValue | None = None,
        seat_width_ratio: RatioValue | None = None,
        stem_allowance: QuantityValue | None = None,
        stem_length: QuantityValue | None = None,
        spring_preload: QuantityValue | None = None,
        material: Literal["alloy-steel", "carbon-steel", "grey-cast-iron"] | None = None,
        head_thickness_factor: RatioValue | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        density: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ValveAdopt | ValveAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ValveResponse:
        """Poppet valve.

        Sizes a poppet valve and its port: lift, stem, head and seat.

        Args:
            max_pressure: Peak pressure across the shut valve. Default unit: MPa. Valid: over
                0 MPa.
            bore: Diameter of the cylinder. Default unit: mm. Valid: over 0 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: over 0 mm.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0
                rpm.
            valve_type: Which gas the valve passes. Default: exhaust.
            valve_count: Valves of this type in each cylinder. Valid: 1 to 3. Default: 1.
            gas_velocity: Mean velocity of the gas in the port. Default unit: m/s. Valid:
                over 0 m/s. Customary: 33 to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet)
                up to a mean piston speed of 6 m/s, rising evenly to 95 or 85 at 14 m/s.
            seat_angle: Angle of the seat to the valve's face; 0 is a flat valve. Default
                unit: deg. Valid: 0 to 60 deg. Default: 45 deg.
            interference_angle: Difference between the seat's cone and the valve's, so that
                they meet on a line. Default unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg.
            flow_area_ratio: Opening at the seat at full lift, over the port's area. Valid:
                over 0 and at most 2. Customary: 0.6 to 1.1. Default: 1.
            seat_width_ratio: Radial width of the seat over the port's diameter. Valid: over
                0 and at most 0.25. Customary: 0.05 to 0.07. Default: 0.06.
            stem_allowance: What the stem has over an eighth of the port; 6.35 to 11 mm in
                large engines. Default unit: mm. Valid: at least 0 mm. Default: the lesser of
                6.35 mm and port_diameter / 7.
            stem_length: Length of the stem, for the valve's mass. Default unit: mm. Valid:
                over 0 mm. Default: 3 × head_diameter.
            spring_preload: Pull of the spring on the shut valve. Default unit: N. Valid: at
                least 0 N. Default: 0 N.
            material: Material of the valve. Default: alloy-steel.
            head_thickness_factor: Empirical factor k in the head's thickness, k·d·√(p/σ).
                Valid: over 0. Default: by material (alloy-steel: 0.42; carbon-steel: 0.42;
                grey-cast-iron: 0.54).
            allowable_bending_stress: Allowable bending stress in the head. Default unit:
                MPa. Valid: over 0 MPa. Default: by material (alloy-steel: 110 MPa; carbon-
                steel: 55 MPa; grey-cast-iron: 30 MPa).
            density: Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/valve-train/valve",
            as_json(ValveResponse),
            fields={
                "max_pressure": max_pressure,
                "bore": bore,
                "stroke": stroke,
                "speed": speed,
                "valve_type": valve_type,
                "valve_count": valve_count,
                "gas_velocity": gas_velocity,
                "seat_angle": seat_angle,
                "interference_angle": interference_angle,
                "flow_area_ratio": flow_area_ratio,
                "seat_width_ratio": seat_width_ratio,
                "stem_allowance": stem_allowance,
                "stem_length": stem_length,
                "spring_preload": spring_preload,
                "material": material,
                "head_thickness_factor": head_thickness_factor,
                "allowable_bending_stress": allowable_bending_stress,
                "density": density,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def rocker_arm(
        self,
        *,
        head_diameter: QuantityValue,
        lift: QuantityValue,
        valve_mass: QuantityValue,
        speed: QuantityValue,
        valve_arm_length: QuantityValue,
        cam_arm_length: QuantityValue | None = None,
        arm_angle: QuantityValue | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        action_angle: QuantityValue | None = None,
        dwell_angle: QuantityValue | None = None,
        motion_law: Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"]
        | None = None,
        valve_type: Literal["exhaust", "inlet"] | None = None,
        valve_orientation: Literal["opens_down", "horizontal", "opens_up"] | None = None,
        back_pressure: QuantityValue | None = None,
        suction_pressure: QuantityValue | None = None,
        spring_preload: QuantityValue | None = None,
        spring_rate: QuantityValue | None = None,
        section: RockerSection | None = None,
        material: Literal["cast-steel", "alloy-steel", "malleable-iron", "grey-cast-iron"]
        | None = None,
        allowable_bending_stress: QuantityValue | None = None,
        allowable_fulcrum_pressure: QuantityValue | None = None,
        allowable_roller_pressure: QuantityValue | None = None,
        pin_length_ratio: RatioValue | None = None,
        allowable_pin_shear_stress: QuantityValue | None = None,
        allowable_pin_bending_stress: QuantityValue | None = None,
        allowable_tappet_stress: QuantityValue | None = None,
        thread_core: Literal["minor_diameter", "stress_area", "fixed_ratio"] | None = None,
        bush_thickness: QuantityValue | None = None,
        fork_clearance: QuantityValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: RockerArmAdopt | RockerArmAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> RockerArmResponse:
        """Rocker arm.

        Sizes a rocker arm: fulcrum pin and boss, forked end and roller, arm and tappet.

        Args:
            head_diameter: Outer diameter of the valve's head. Default unit: mm. Valid: over
                0 mm.
            lift: Greatest lift of the valve. Default unit: mm. Valid: over 0 mm.
            valve_mass: The valve with its retainer and a third of its spring. Default unit:
                kg. Valid: over 0 kg.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0
                rpm.
            valve_arm_length: From the fulcrum to the valve's stem. Default unit: mm. Valid:
                over 0 mm.
            cam_arm_length: From the fulcrum to the roller. The valve's arm over 1.3 suits
                fast engines. Default unit: mm. Valid: over 0 mm. Default: valve_arm_length.
            arm_angle: Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg.
                Default: 180 deg.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            action_angle: Cam angle from the valve's opening to its closing. Default unit:
                deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default:
                120 deg.
            dwell_angle: Cam angle spent at full lift. Default unit: deg. Valid: at least 0
                deg. Default: 0 deg.
            motion_law: How the lift follows the cam's angle. Default: polynomial_345.
            valve_type: Which gas the valve passes. Default: exhaust.
            valve_orientation: Which way the valve moves as it opens. Default: opens_down.
            back_pressure: Pressure across the valve as it starts to open. Default unit: MPa.
                Valid: at least 0 MPa. Default: by valve_type (exhaust: 0.4 MPa; inlet: 0
                MPa).
            suction_pressure: Greatest pressure that draws the shut valve open. Default unit:
                MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa.
            spring_preload: Load of the spring on the shut valve. Default unit: N. Valid:
                over 0 N. Default: the seating load.
            spring_rate: Stiffness of the valve's spring. Default unit: N/mm. Valid: at least
                0 N/mm. Default: 0 N/mm.
            section: Cross-section of the arms. Default: {"kind": "i_section"}.
            material: Material of the rocker. Default: cast-steel.
            allowable_bending_stress: Allowable bending stress in the arms and the boss.
                Default unit: MPa. Valid: over 0 MPa. Default: by material (cast-steel: 70
                MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa; grey-cast-iron: 30 MPa).
            allowable_fulcrum_pressure: Allowable bearing pressure on the fulcrum pin. The
                upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa.
                Customary: 3.5 to 10.5 MPa. Default: 5 MPa.
            allowable_roller_pressure: Allowable bearing pressure on the roller pin. The
                upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa.
                Customary: 3.5 to 10.5 MPa. Default: 7 MPa.
            pin_length_ratio: Bearing length of each pin over its diameter. Valid: 0.5 to 3.
                Customary: 1 to 1.5. Default: 1.25.
            allowable_pin_shear_stress: Allowable shear stress in both pins. Default unit:
                MPa. Valid: over 0 MPa. Default: 40 MPa.
            allowable_pin_bending_stress: Allowable bending stress in the roller pin. Default
                unit: MPa. Valid: over 0 MPa. Default: 80 MPa.
            allowable_tappet_stress: Allowable compressive stress in the tappet screw.
                Default unit: MPa. Valid: over 0 MPa. Default: 50 MPa.
            thread_core: Which diameter of a thread carries the load: the real root, that of
                the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter.
                Default: minor_diameter.
            bush_thickness: Wall of the bush in the boss. Default unit: mm. Valid: at least 0
                mm. Default: the lesser of 3 mm and fulcrum_pin_diameter / 5.
            fork_clearance: Gap between the roller and each eye of the fork. Default unit:
                mm. Valid: at least 0 mm. Default: 1.5 mm.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/valve-train/rocker-arm",
            as_json(RockerArmResponse),
            fields={
                "head_diameter": head_diameter,
                "lift": lift,
                "valve_mass": valve_mass,
                "speed": speed,
                "valve_arm_length": valve_arm_length,
                "cam_arm_length": cam_arm_length,
                "arm_angle": arm_angle,
                "strokes_per_cycle": strokes_per_cycle,
                "action_angle": action_angle,
                "dwell_angle": dwell_angle,
                "motion_law": motion_law,
                "valve_type": valve_type,
                "valve_orientation": valve_orientation,
                "back_pressure": back_pressure,
                "suction_pressure": suction_pressure,
                "spring_preload": spring_preload,
                "spring_rate": spring_rate,
                "section": section,
                "material": material,
                "allowable_bending_stress": allowable_bending_stress,
                "allowable_fulcrum_pressure": allowable_fulcrum_pressure,
                "allowable_roller_pressure": allowable_roller_pressure,
                "pin_length_ratio": pin_length_ratio,
                "allowable_pin_shear_stress": allowable_pin_shear_stress,
                "allowable_pin_bending_stress": allowable_pin_bending_stress,
                "allowable_tappet_stress": allowable_tappet_stress,
                "thread_core": thread_core,
                "bush_thickness": bush_thickness,
                "fork_clearance": fork_clearance,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def cam(
        self,
        *,
        lift: QuantityValue,
        cam_speed: QuantityValue,
        rise_angle: QuantityValue,
        dwell_angle: QuantityValue | None = None,
        return_angle: QuantityValue | None = None,
        motion_law: Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"]
        | None = None,
        return_motion_law: Literal[
            "polynomial_345", "harmonic", "constant_acceleration", "cycloidal"
        ]
        | None = None,
        follower: Literal["roller", "flat", "knife_edge"] | None = None,
        roller_diameter: QuantityValue | None = None,
        offset: QuantityValue | None = None,
        rotation: Literal["counter_clockwise", "clockwise"] | None = None,
        allowable_pressure_angle: QuantityValue | None = None,
        allowable_return_pressure_angle: QuantityValue | None = None,
        allowable_curvature_radius: QuantityValue | None = None,
        bore: QuantityValue | None = None,
        nose_load: QuantityValue | None = None,
        allowable_contact_stress: QuantityValue | None = None,
        curve_points: CountValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: CamAdopt | CamAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> CamResponse:
        """Disc cam.

        Sizes a disc cam for a translating follower, and gives its motion and its profile.

        Args:
            lift: Greatest lift of the follower. Default unit: mm. Valid: over 0 mm.
            cam_speed: Speed of the camshaft. Default unit: rpm. Valid: over 0 rpm.
            rise_angle: Cam angle of the rise. Default unit: deg. Valid: 5 to 355 deg.
            dwell_angle: Cam angle spent at full lift. Default unit: deg. Valid: at least 0
                deg. Default: 0 deg.
            return_angle: Cam angle of the return. Default unit: deg. Valid: 5 to 355 deg.
                Default: rise_angle.
            motion_law: How the lift follows the cam's angle. Default: polynomial_345.
            return_motion_law: The law of the return. Default: motion_law.
            follower: What rides on the cam. Default: roller.
            roller_diameter: Outer diameter of a roller follower. Default unit: mm. Valid:
                over 0 mm. Default: 2 × lift, for a roller.
            offset: Distance of the follower's line from the shaft's axis. A positive one
                lessens the pressure angle on the rise. Default unit: mm. Default: 0 mm.
            rotation: Which way the cam turns, as its coordinates are drawn. Default:
                counter_clockwise.
            allowable_pressure_angle: Allowable pressure angle on the rise. Default unit:
                deg. Valid: 5 to 60 deg. Customary: 20 to 35 deg. Default: 30 deg.
            allowable_return_pressure_angle: Allowable pressure angle on the return. Default
                unit: deg. Valid: 5 to 75 deg. Default: 45 deg.
            allowable_curvature_radius: Radius of the sharpest convex profile that is
                allowed. Default unit: mm. Valid: over 0 mm. Default: a quarter of the
                follower's lift.
            bore: Diameter of the engine's cylinder, for the empirical camshaft and cam
                width. Default unit: mm. Valid: over 0 mm.
            nose_load: Load of the follower on the nose. With it, the cam is wide enough for
                the contact stress. Default unit: N. Valid: over 0 N.
            allowable_contact_stress: Allowable Hertz stress between cam and follower.
                Default unit: MPa. Valid: over 0 MPa. Default: by follower (roller: 1200 MPa;
                flat: 800 MPa; knife_edge: 1200 MPa).
            curve_points: Samples in each curve, both ends included. Valid: 2 to 7201.
                Default: 361.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/valve-train/cam",
            as_json(CamResponse),
            fields={
                "lift": lift,
                "cam_speed": cam_speed,
                "rise_angle": rise_angle,
                "dwell_angle": dwell_angle,
                "return_angle": return_angle,
                "motion_law": motion_law,
                "return_motion_law": return_motion_law,
                "follower": follower,
                "roller_diameter": roller_diameter,
                "offset": offset,
                "rotation": rotation,
                "allowable_pressure_angle": allowable_pressure_angle,
                "allowable_return_pressure_angle": allowable_return_pressure_angle,
                "allowable_curvature_radius": allowable_curvature_radius,
                "bore": bore,
                "nose_load": nose_load,
                "allowable_contact_stress": allowable_contact_stress,
                "curve_points": curve_points,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def assembly(
        self,
        *,
        bore: QuantityValue,
        stroke: QuantityValue,
        speed: QuantityValue,
        max_pressure: QuantityValue,
        valve_type: Literal["exhaust", "inlet"] | None = None,
        strokes_per_cycle: Literal[2, 4] | None = None,
        valve_orientation: Literal["opens_down", "horizontal", "opens_up"] | None = None,
        suction_pressure: QuantityValue | None = None,
        opening_lead: QuantityValue | None = None,
        closing_lag: QuantityValue | None = None,
        action_angle: QuantityValue | None = None,
        dwell_angle: QuantityValue | None = None,
        motion_law: Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"]
        | None = None,
        valve_mass: QuantityValue | None = None,
        follower_mass: QuantityValue | None = None,
        contact_margin: RatioValue | None = None,
        spring_rate: QuantityValue | None = None,
        spring_load_ratio: RatioValue | None = None,
        valve: ValveTrainValve | ValveTrainValveEcho | None = None,
        spring: ValveTrainSpring | ValveTrainSpringEcho | None = None,
        rocker_arm: ValveTrainRockerArm | ValveTrainRockerArmEcho | None = None,
        cam: ValveTrainCam | ValveTrainCamEcho | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ValveTrainAdopt | ValveTrainAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ValveTrainResponse:
        """Valve train.

        Designs the valve, spring, rocker arm and cam of one valve together, for an engine.

        Args:
            bore: Diameter of the cylinder. Default unit: mm. Valid: over 0 mm.
            stroke: Twice the crank radius. Default unit: mm. Valid: over 0 mm.
            speed: Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0
                rpm.
            max_pressure: Peak pressure across the shut valve. Default unit: MPa. Valid: over
                0 MPa.
            valve_type: Which gas the valve passes. Default: exhaust.
            strokes_per_cycle: Strokes in a working cycle. Default: 4.
            valve_orientation: Which way the valve moves as it opens. Default: opens_down.
            suction_pressure: Greatest pressure that draws the shut valve open. Default unit:
                MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa.
            opening_lead: Crank angle by which the valve opens before its stroke begins. With
                closing_lag, it takes the place of action_angle in a four-stroke engine.
                Default unit: deg. Valid: -45 to 120 deg.
            closing_lag: Crank angle by which the valve closes after its stroke ends. Default
                unit: deg. Valid: -45 to 120 deg.
            action_angle: Cam angle from the valve's opening to its closing. Default unit:
                deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default:
                120 deg, unless opening_lead and closing_lag.
            dwell_angle: Cam angle spent at full lift. Default unit: deg. Valid: at least 0
                deg. Default: 0 deg.
            motion_law: How the lift follows the cam's angle. Default: polynomial_345.
            valve_mass: The valve with its retainer and a third of its spring. Default unit:
                kg. Valid: over 0 kg. Default: 1.5 × the mass of the valve alone.
            follower_mass: Tappet, push rod and rocker, referred to the cam's end. Default
                unit: kg. Valid: at least 0 kg. Default: valve_mass.
            contact_margin: Least load of the spring over the load that would part the
                follower from the cam. Valid: 1 to 5. Customary: 1.2 to 2. Default: 1.3.
            spring_rate: Rate wanted of the spring, in place of spring_load_ratio. Default
                unit: N/mm. Valid: over 0 N/mm.
            spring_load_ratio: Load of the spring at full lift over that with the valve shut.
                Valid: 1.1 to 10. Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate.
            valve: Further fields of the valve. Default: {}.
            spring: Further fields of the spring. Default: {}.
            rocker_arm: Further fields of the rocker arm. Default: {}.
            cam: Further fields of the cam. Default: {}.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/valve-train/assembly",
            as_json(ValveTrainResponse),
            fields={
                "bore": bore,
                "stroke": stroke,
                "speed": speed,
                "max_pressure": max_pressure,
                "valve_type": valve_type,
                "strokes_per_cycle": strokes_per_cycle,
                "valve_orientation": valve_orientation,
                "suction_pressure": suction_pressure,
                "opening_lead": opening_lead,
                "closing_lag": closing_lag,
                "action_angle": action_angle,
                "dwell_angle": dwell_angle,
                "motion_law": motion_law,
                "valve_mass": valve_mass,
                "follower_mass": follower_mass,
                "contact_margin": contact_margin,
                "spring_rate": spring_rate,
                "spring_load_ratio": spring_load_ratio,
                "valve": valve,
                "spring": spring,
                "rocker_arm": rocker_arm,
                "cam": cam,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class MechanismsProcedures:
    """Motion and forces in planar mechanisms."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def slider_crank(
        self,
        *,
        stroke: QuantityValue | None = None,
        crank_radius: QuantityValue | None = None,
        rod_length: QuantityValue | None = None,
        rod_ratio: RatioValue | None = None,
        offset: QuantityValue | None = None,
        crank_angle: QuantityValue | None = None,
        piston_displacement: QuantityValue | None = None,
        piston_direction: Literal["toward_crank", "away_from_crank"] | None = None,
        speed: QuantityValue | None = None,
        kinematics: Literal["exact", "two_term", "simple_harmonic"] | None = None,
        orientation: Literal["horizontal", "vertical"] | None = None,
        gravity: bool | None = None,
        piston_force: QuantityValue | None = None,
        pressure: QuantityValue | None = None,
        pressure_table: PressureTable | PressureTableEcho | None = None,
        crank_end_pressure: QuantityValue | None = None,
        bore: QuantityValue | None = None,
        piston_rod_diameter: QuantityValue | None = None,
        cycle_angle: QuantityValue | None = None,
        friction_force: QuantityValue | None = None,
        piston_mass: QuantityValue | None = None,
        rod_mass: QuantityValue | None = None,
        rod_centre_from_big_end: QuantityValue | None = None,
        rod_radius_of_gyration: QuantityValue | None = None,
        rod_moment_of_inertia: QuantityValue | None = None,
        flywheel_inertia: QuantityValue | None = None,
        load_torque: QuantityValue | None = None,
        load_power: QuantityValue | None = None,
        sweep: SliderCrankSweep | SliderCrankSweepEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> SliderCrankResponse:
        """Slider-crank.

        Finds the motion, joint forces and turning moment of a piston, rod and crank.

        Args:
            stroke: Twice the crank radius, also with an offset. Default unit: mm. Valid:
                0.001 to 1000000 mm.
            crank_radius: In place of stroke. Default unit: mm. Valid: 0.001 to 1000000 mm.
            rod_length: Distance between the rod's bearing centres, customarily 2.5 to 6
                crank radii. Default unit: mm. Valid: 0.001 to 1000000 mm.
            rod_ratio: In place of rod_length: that over the crank radius. Valid: over 0 and
                at most 1e+12. Customary: 2.5 to 6.
            offset: Of the line of stroke from the crank's axis, along +y. A positive one
                lessens the rod's angle on the stroke toward the crank. Default unit: mm.
                Valid: -1000000 to 1000000 mm. Default: 0 mm.
            crank_angle: From the line of stroke. Default unit: deg. Valid: -3600 to 3600
                deg. Default: 0 without piston_displacement.
            piston_displacement: In place of crank_angle: from top (inner) dead centre, 0 to
                the piston's travel. Default unit: mm. Valid: -1e+12 to 1e+12 mm.
            piston_direction: Which way the piston is moving at piston_displacement. Default:
                toward_crank.
            speed: Steady speed of the crank. At 0 it is about to turn forward. Default unit:
                rpm. Valid: 0 to 1000000 rpm. Default: 0 rpm.
            kinematics: The piston's velocity and acceleration: exact, or two terms or one of
                their series. Default: exact.
            orientation: Of the line of stroke. A vertical cylinder is above its crank.
                Default: horizontal.
            gravity: Whether the parts have weight. Default: true.
            piston_force: On the piston, toward the crank. Default unit: N. Valid: -1e+12 to
                1e+12 N. Default: 0 without pressure or pressure_table.
            pressure: In place of piston_force: gauge, on the cover side. Default unit: MPa.
                Valid: -1e+12 to 1e+12 MPa.
            pressure_table: In place of piston_force: pressures that change with the crank
                angle.
            crank_end_pressure: With pressure: gauge, on the crank side of a double-acting
                piston. Default unit: MPa. Valid: -1e+12 to 1e+12 MPa. Default: 0 MPa.
            bore: Diameter of the cylinder. Required with any pressure. Default unit: mm.
                Valid: 0.001 to 1000000 mm.
            piston_rod_diameter: Of the rod through the crank end of the cylinder. It is
                under the bore. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm.
            cycle_angle: 360 or 720: the period of pressure_table and the span of a sweep.
                Default unit: deg. Valid: -3600 to 3600 deg. Default: 720 deg if
                pressure_table goes past 360 deg, else 360 deg.
            friction_force: Of rings and gland, against the piston's motion. Default unit: N.
                Valid: 0 to 1e+12 N. Default: 0 N.
            piston_mass: Piston, pin, rings and crosshead, without any share of the rod.
                Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg.
            rod_mass: The whole connecting rod. Default unit: kg. Valid: 0 to 1e+12 kg.
                Default: 0 kg.
            rod_centre_from_big_end: From the big end's centre to the rod's centre of mass,
                at most the rod's length. Default unit: mm. Valid: 0 to 1e+12 mm. Default: a
                third of the rod's length.
            rod_radius_of_gyration: Of the rod about its centre of mass. Default unit: mm.
                Valid: 0 to 1e+12 mm. Default: that of two masses at the rod's bearings.
            rod_moment_of_inertia: In place of rod_radius_of_gyration. Default unit: kg*m^2.
                Valid: 0 to 1e+12 kg*m^2.
            flywheel_inertia: Of flywheel, crankshaft and load together. Default unit:
                kg*m^2. Valid: over 0 and at most 1e+12 kg*m^2.
            load_torque: The torque that resists the crank. Default unit: N*m. Valid: -1e+12
                to 1e+12 N*m. Default: 0 without load_power.
            load_power: In place of load_torque: the power that the load takes. Default unit:
                kW. Valid: -1e+12 to 1e+12 kW.
            sweep: Also gives a whole cycle; `{}` is enough.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/mechanisms/slider-crank",
            as_json(SliderCrankResponse),
            fields={
                "stroke": stroke,
                "crank_radius": crank_radius,
                "rod_length": rod_length,
                "rod_ratio": rod_ratio,
                "offset": offset,
                "crank_angle": crank_angle,
                "piston_displacement": piston_displacement,
                "piston_direction": piston_direction,
                "speed": speed,
                "kinematics": kinematics,
                "orientation": orientation,
                "gravity": gravity,
                "piston_force": piston_force,
                "pressure": pressure,
                "pressure_table": pressure_table,
                "crank_end_pressure": crank_end_pressure,
                "bore": bore,
                "piston_rod_diameter": piston_rod_diameter,
                "cycle_angle": cycle_angle,
                "friction_force": friction_force,
                "piston_mass": piston_mass,
                "rod_mass": rod_mass,
                "rod_centre_from_big_end": rod_centre_from_big_end,
                "rod_radius_of_gyration": rod_radius_of_gyration,
                "rod_moment_of_inertia": rod_moment_of_inertia,
                "flywheel_inertia": flywheel_inertia,
                "load_torque": load_torque,
                "load_power": load_power,
                "sweep": sweep,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def equivalent_masses(
        self,
        *,
        mass: QuantityValue,
        rod_length: QuantityValue,
        centre_from_small_end: QuantityValue | None = None,
        centre_from_big_end: QuantityValue | None = None,
        small_end_mass: QuantityValue | None = None,
        radius_of_gyration: QuantityValue | None = None,
        moment_of_inertia: QuantityValue | None = None,
        small_end_test: SwingTest | SwingTestEcho | None = None,
        big_end_test: SwingTest | SwingTestEcho | None = None,
        first_mass_distance: QuantityValue | None = None,
        angular_acceleration: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> EquivalentMassesResponse:
        """Equivalent masses.

        Finds a rod's inertia from data or swing tests, and the point masses that replace it.

        Args:
            mass: The whole rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg.
            rod_length: Distance between the bearing centres. Default unit: mm. Valid: 0.001
                to 1000000 mm.
            centre_from_small_end: From the small end's centre to the centre of mass. Default
                unit: mm. Valid: 0.001 to 1000000 mm.
            centre_from_big_end: In place of that: from the big end's centre. Default unit:
                mm. Valid: 0.001 to 1000000 mm.
            small_end_mass: In place of that: what a scale reads under the small end of the
                level rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg.
            radius_of_gyration: About the centre of mass. Default unit: mm. Valid: 0.001 to
                1000000 mm.
            moment_of_inertia: In place of radius_of_gyration. Default unit: kg*m^2. Valid:
                over 0 and at most 1e+12 kg*m^2.
            small_end_test: A swing from the small end.
            big_end_test: A swing from the big end.
            first_mass_distance: Of an exact pair's first mass, from the centre of mass
                toward the small end. Default unit: mm. Valid: 0.001 to 1000000 mm. Default:
                at the small end's centre.
            angular_acceleration: Of the rod, for the correction couple. Default unit:
                rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/mechanisms/equivalent-masses",
            as_json(EquivalentMassesResponse),
            fields={
                "mass": mass,
                "rod_length": rod_length,
                "centre_from_small_end": centre_from_small_end,
                "centre_from_big_end": centre_from_big_end,
                "small_end_mass": small_end_mass,
                "radius_of_gyration": radius_of_gyration,
                "moment_of_inertia": moment_of_inertia,
                "small_end_test": small_end_test,
                "big_end_test": big_end_test,
                "first_mass_distance": first_mass_distance,
                "angular_acceleration": angular_acceleration,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def four_bar(
        self,
        *,
        ground_length: QuantityValue,
        crank_length: QuantityValue,
        coupler_length: QuantityValue,
        rocker_length: QuantityValue,
        crank_angle: QuantityValue,
        ground_angle: QuantityValue | None = None,
        branch: Literal["open", "crossed"] | None = None,
        speed: QuantityValue | None = None,
        angular_acceleration: QuantityValue | None = None,
        direction: Literal["positive", "negative"] | None = None,
        mass_per_length: QuantityValue | None = None,
        crank: FourBarLink | FourBarLinkEcho | None = None,
        coupler: FourBarLink | FourBarLinkEcho | None = None,
        rocker: FourBarLink | FourBarLinkEcho | None = None,
        coupler_point: Sequence[QuantityValue] | VectorDict | Vector | None = None,
        loads: Sequence[FourBarLoad] | None = None,
        effort: FourBarEffort | FourBarEffortEcho | None = None,
        pins: Sequence[LinkagePin | LinkagePinEcho] | None = None,
        gravity: bool | None = None,
        sweep: CrankSweep | CrankSweepEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> FourBarResponse:
        """Four-bar linkage.

        Classifies a four-bar, and finds its motion, pin forces and crank torque.

        Args:
            ground_length: Distance AD between the fixed pivots. Default unit: mm. Valid:
                0.001 to 1000000 mm.
            crank_length: Length of the input link AB. Default unit: mm. Valid: 0.001 to
                1000000 mm.
            coupler_length: Length of the coupler BC. Default unit: mm. Valid: 0.001 to
                1000000 mm.
            rocker_length: Length of the output link DC. Default unit: mm. Valid: 0.001 to
                1000000 mm.
            crank_angle: Angle of AB from +x. Default unit: deg. Valid: -3600 to 3600 deg.
            ground_angle: Angle of AD from +x. Default unit: deg. Valid: -3600 to 3600 deg.
                Default: 0 deg.
            branch: Whether C lies left (open) or right (crossed) of the line from B to D.
                Default: open.
            speed: Speed of the driven joint, positive counter-clockwise. Default unit: rpm.
                Valid: -1000000 to 1000000 rpm. Default: 0 rpm.
            angular_acceleration: Angular acceleration of the driven joint, positive counter-
                clockwise. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0
                rad/s^2.
            direction: The way that the driver moves, or is about to. Friction and a sweep
                follow it. Default: the sign of speed; positive at rest.
            mass_per_length: Mass of a unit length of bar, which gives each link its default
                mass. Default unit: kg/m. Valid: 0 to 1e+12 kg/m. Default: 0 kg/m.
            crank: Mass of the crank, with x from A to B. Default: {}.
            coupler: Mass of the coupler, with x from B to C. Default: {}.
            rocker: Mass of the rocker, with x from D to C. Default: {}.
            coupler_point: A point in the coupler's axes, reported as P. Default unit: mm.
            loads: The loads, besides weight and inertia. Default: [].
            effort: A force of unknown size that works the mechanism; the driver then only
                sets the motion. Not with sweep.
            pins: The pins that have friction. Default: [].
            gravity: Whether weights act, along −y. False suits a mechanism that lies flat.
                Default: true.
            sweep: Also solve a run of crank angles.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/mechanisms/four-bar",
            as_json(FourBarResponse),
            fields={
                "ground_length": ground_length,
                "crank_length": crank_length,
                "coupler_length": coupler_length,
                "rocker_length": rocker_length,
                "crank_angle": crank_angle,
                "ground_angle": ground_angle,
                "branch": branch,
                "speed": speed,
                "angular_acceleration": angular_acceleration,
                "direction": direction,
                "mass_per_length": mass_per_length,
                "crank": crank,
                "coupler": coupler,
                "rocker": rocker,
                "coupler_point": coupler_point,
                "loads": loads,
                "effort": effort,
                "pins": pins,
                "gravity": gravity,
                "sweep": sweep,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def linkage(
        self,
        *,
        ground: Mapping[str, Sequence[QuantityValue] | VectorDict | Vector],
        bodies: Sequence[LinkageBody | LinkageBodyEcho],
        driver: LinkageDriver,
        sliders: Sequence[LinkageSlider | LinkageSliderEcho] | None = None,
        pins: Sequence[LinkagePin | LinkagePinEcho] | None = None,
        start: Mapping[str, Sequence[QuantityValue] | VectorDict | Vector] | None = None,
        loads: Sequence[LinkageLoad] | None = None,
        gravity: bool | None = None,
        effort: LinkageEffort | LinkageEffortEcho | None = None,
        sweep: LinkageTravel | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> LinkageResponse:
        """Linkage.

        Finds the motion, joint forces and driving effort of any planar linkage.

        Args:
            ground: The fixed points by name, in the world's axes. This is the first body,
                named ground. Default unit: mm.
            bodies: The moving bodies, with at most 64 point names in all.
            driver: The joint whose motion is given.
            sliders: The sliding joints. Default: [].
            pins: The pins that have friction. Default: [].
            start: Roughly where some points lie at the driver's given position. It selects
                the branch. Default unit: mm. Default: {}.
            loads: The loads, besides weight and inertia. Default: [].
            gravity: Whether weights act, along −y. False suits a mechanism that lies flat.
                Default: true.
            effort: A force of unknown size that works the mechanism; the driver then only
                sets the motion. Not with sweep.
            sweep: Also solve a run of positions. Its travel is an angle or a length, as the
                driver's is.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/mechanisms/linkage",
            as_json(LinkageResponse),
            fields={
                "ground": ground,
                "bodies": bodies,
                "driver": driver,
                "sliders": sliders,
                "pins": pins,
                "start": start,
                "loads": loads,
                "gravity": gravity,
                "effort": effort,
                "sweep": sweep,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def equilibrium(
        self,
        *,
        loads: Sequence[KnownLoad],
        supports: Sequence[BodySupport],
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> EquilibriumResponse:
        """Equilibrium of a body.

        Finds the reactions on one rigid body under known loads, with friction at its guides.

        Args:
            loads: All that is known to act on the body, its weight included.
            supports: What holds the body, with at most three unknowns in all.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/mechanisms/equilibrium",
            as_json(EquilibriumResponse),
            fields={
                "loads": loads,
                "supports": supports,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class GearsProcedures:
    """Gear trains and their tooth counts."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def train(
        self,
        *,
        gears: Sequence[TrainGear | TrainGearEcho],
        meshes: Sequence[TrainMesh | TrainMeshEcho],
        speeds: Mapping[str, QuantityValue],
        locked: Sequence[str] | None = None,
        coupled: Sequence[Sequence[str]] | None = None,
        input: str | None = None,
        output: str | None = None,
        input_torque: QuantityValue | None = None,
        input_power: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> TrainResponse:
        """Gear train.

        Finds the speeds and loss-free torques of any gear train, epicyclics included.

        Args:
            gears: The gears. Naming a member declares it.
            meshes: Which gears drive each other.
            speeds: Known speeds, with their signs, by member. Default unit: rpm.
            locked: Members held at rest. Default: [].
            coupled: Pairs of members clutched together. Default: [].
            input: The member that drives.
            output: The member that takes the load. Needs `input`.
            input_torque: Size of the torque on `input`. Needs `output`. Default unit: N*m.
                Valid: over 0 N*m.
            input_power: Power into `input`, in place of the torque. Default unit: kW. Valid:
                over 0 kW.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/gears/train",
            as_json(TrainResponse),
            fields={
                "gears": gears,
                "meshes": meshes,
                "speeds": speeds,
                "locked": locked,
                "coupled": coupled,
                "input": input,
                "output": output,
                "input_torque": input_torque,
                "input_power": input_power,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def gearbox(
        self,
        *,
        layout: GearboxLayout,
        min_teeth: CountValue | None = None,
        ratio_tolerance: RatioValue | None = None,
        input_speed: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> GearboxResponse:
        """Gearbox.

        Finds the tooth counts closest to target ratios, for a layshaft or a planetary set.

        Args:
            layout: The kind of gearbox, and its ratios.
            min_teeth: Fewest teeth on any gear. Valid: 6 to 100. Customary: 14 to 40.
                Default: 17.
            ratio_tolerance: Allowable error of a ratio, as a share of its target. Valid:
                over 0 and at most 0.5. Default: 0.05.
            input_speed: Speed of the input shaft. Default unit: rpm. Valid: over 0 rpm.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/gears/gearbox",
            as_json(GearboxResponse),
            fields={
                "layout": layout,
                "min_teeth": min_teeth,
                "ratio_tolerance": ratio_tolerance,
                "input_speed": input_speed,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class StrengthProcedures:
    """Columns, fatigue, and limits and fits."""

    def __init__(self, client: "Methods") -> None:
        self._send = client._send

    def column(
        self,
        *,
        length: QuantityValue,
        section: ColumnSection | None = None,
        shape: ColumnShape | None = None,
        load: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        end_condition: Literal[
            "pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"
        ]
        | None = None,
        end_condition_y: Literal[
            "pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"
        ]
        | None = None,
        length_factor: RatioValue | None = None,
        length_factor_y: RatioValue | None = None,
        buckling_method: Literal[
            "auto", "euler", "rankine", "johnson_parabolic", "johnson_straight_line"
        ]
        | None = None,
        material: Literal[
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
        | None = None,
        elastic_modulus: QuantityValue | None = None,
        compressive_strength: QuantityValue | None = None,
        density: QuantityValue | None = None,
        rankine_stress: QuantityValue | None = None,
        rankine_constant: RatioValue | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: ColumnAdopt | ColumnAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> ColumnResponse:
        """Column.

        Finds the buckling load of a strut, or the section that carries a load.

        Args:
            length: Length between the ends. Default unit: mm. Valid: over 0 mm.
            section: The cross-section to check.
            shape: The proportions of a cross-section to size. Default: round, if there is no
                section.
            load: Working load along the axis. Required without a section. Default unit: N.
                Valid: over 0 N.
            safety_factor: Critical load over allowable load. Valid: 1 to 50. Customary: 1.5
                to 10. Default: 3.
            end_condition: How the ends are held. Default: pinned_pinned.
            end_condition_y: How the ends are held against bending about y, if that differs.
            length_factor: Effective over actual length, in place of that of end_condition.
                Valid: 0.1 to 10.
            length_factor_y: The same for bending about y, in place of that of
                end_condition_y. Valid: 0.1 to 10.
            buckling_method: The formula that gives the critical stress. Default: auto.
            material: Material of the strut. Default: mild-steel.
            elastic_modulus: Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default:
                that of the material.
            compressive_strength: Yield strength if ductile, crushing strength if brittle.
                Default unit: MPa. Valid: over 0 MPa. Default: that of the material.
            density: Density of the strut. Default unit: kg/m^3. Valid: over 0 kg/m^3.
                Default: that of the material.
            rankine_stress: The numerator of Rankine's formula. Default unit: MPa. Valid:
                over 0 MPa. Default: the material's, unless it has none or
                compressive_strength is given: then compressive_strength.
            rankine_constant: The factor on slenderness squared in Rankine's formula. Valid:
                over 0. Default: the material's, unless it has none or compressive_strength
                is given: then rankine_stress/(π² × elastic_modulus).
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/strength/column",
            as_json(ColumnResponse),
            fields={
                "length": length,
                "section": section,
                "shape": shape,
                "load": load,
                "safety_factor": safety_factor,
                "end_condition": end_condition,
                "end_condition_y": end_condition_y,
                "length_factor": length_factor,
                "length_factor_y": length_factor_y,
                "buckling_method": buckling_method,
                "material": material,
                "elastic_modulus": elastic_modulus,
                "compressive_strength": compressive_strength,
                "density": density,
                "rankine_stress": rankine_stress,
                "rankine_constant": rankine_constant,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def fatigue(
        self,
        *,
        bending_stress: StressCycle | StressCycleEcho | None = None,
        axial_stress: StressCycle | StressCycleEcho | None = None,
        shear_stress: StressCycle | StressCycleEcho | None = None,
        section_diameter: QuantityValue | None = None,
        bending_moment: MomentCycle | MomentCycleEcho | None = None,
        axial_force: ForceCycle | ForceCycleEcho | None = None,
        torque: TorqueCycle | TorqueCycleEcho | None = None,
        diameter_ratio: RatioValue | None = None,
        material: Literal[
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
        | None = None,
        tensile_strength: QuantityValue | None = None,
        yield_strength: QuantityValue | None = None,
        safety_factor: RatioValue | None = None,
        criterion: Literal["goodman", "soderberg", "gerber", "asme_elliptic", "smith_dolan"]
        | None = None,
        design_life: RatioValue | None = None,
        specimen_endurance_limit: QuantityValue | None = None,
        surface: Literal["polished", "ground", "machined", "hot_rolled", "forged"] | None = None,
        reliability: RatioValue | None = None,
        other_factor: RatioValue | None = None,
        surface_factor: RatioValue | None = None,
        size_factor: RatioValue | None = None,
        endurance_limit: QuantityValue | None = None,
        axial_load_factor: RatioValue | None = None,
        torsion_load_factor: RatioValue | None = None,
        thousand_cycle_ratio: RatioValue | None = None,
        stress_concentration: RatioValue | None = None,
        shear_stress_concentration: RatioValue | None = None,
        notch_sensitivity: RatioValue | None = None,
        notch_radius: QuantityValue | None = None,
        notch_on_mean: bool | None = None,
        rounding: Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"]
        | None = None,
        adopt: FatigueAdopt | FatigueAdoptEcho | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> FatigueResponse:
        """Fatigue.

        Finds safety factors and life under a stress cycle, or sizes a round bar for one.

        Args:
            bending_stress: Nominal bending stress.
            axial_stress: Nominal direct stress.
            shear_stress: Nominal shear stress from torsion.
            section_diameter: Diameter where the stresses act, for the size factor. Default
                unit: mm. Valid: over 0 mm.
            bending_moment: Bending moment on the bar.
            axial_force: Force along the bar.
            torque: Torque on the bar.
            diameter_ratio: Inner over outer diameter of the bar. Ignored with stresses.
                Valid: 0 to 0.95. Default: 0.
            material: Material of the part. Without one, it is a ductile steel of the
                tensile_strength given.
            tensile_strength: Ultimate strength in tension. Default unit: MPa. Valid: over 0
                MPa. Default: that of the material.
            yield_strength: Yield or proof strength of a ductile material. Default unit: MPa.
                Valid: over 0 MPa. Default: that of the material.
            safety_factor: Least safety factor, both in fatigue and in the first cycle.
                Valid: 1 to 50. Customary: 1.2 to 6. Default: 2.
            criterion: The failure line that allows for the mean stress. Default: goodman, or
                smith_dolan for a brittle material.
            design_life: Cycles to survive. Without it, the endurance limit is the strength.
                Valid: 1000 to 1e+12.
            specimen_endurance_limit: Endurance limit of a polished specimen in rotating
                bending. Default unit: MPa. Valid: over 0 MPa. Default: the material's
                endurance ratio, or 0.5, × tensile_strength, up to 700 MPa.
            surface: Finish of the surface. Cold-drawn counts as machined. Default: machined.
            reliability: Share of parts that are to survive. Valid: 0.5 to 0.999999. Default:
                0.9.
            other_factor: Factor on the endurance limit for heat, corrosion or plating.
                Valid: 0.05 to 1. Default: 1.
            surface_factor: Factor for the finish, in place of that of surface. Valid: 0.05
                to 1.
            size_factor: Factor for size, in place of that of the diameter. Valid: 0.05 to 1.
            endurance_limit: The part's own limit in bending, without a notch. It replaces
                the specimen's and all the factors on it. Default unit: MPa. Valid: over 0
                MPa.
            axial_load_factor: Endurance limit in push and pull over that in bending. Valid:
                0.3 to 1. Default: 0.8.
            torsion_load_factor: Endurance limit in torsion over that in bending. Valid: 0.3
                to 1. Default: 0.55, or 0.8 for a brittle material.
            thousand_cycle_ratio: Fatigue strength at 1000 cycles over tensile strength.
                Valid: 0.6 to 1. Default: 0.9.
            stress_concentration: Elastic peak over nominal stress at the notch, in bending
                and tension. Valid: 1 to 20. Default: 1.
            shear_stress_concentration: The same in torsion. Valid: 1 to 20. Default:
                stress_concentration.
            notch_sensitivity: Share of the concentration that acts in fatigue. Without it,
                1, or Peterson's value for a steel with a notch_radius. Valid: 0 to 1.
            notch_radius: Radius at the root of the notch. Default unit: mm. Valid: over 0
                mm.
            notch_on_mean: Whether the notch also raises the mean and the first-cycle stress.
                Default: true.
            rounding: How each required size becomes the one adopted. Default: practical.
            adopt: Sizes to pin. Pinning every size checks an existing part. Default: {}.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/strength/fatigue",
            as_json(FatigueResponse),
            fields={
                "bending_stress": bending_stress,
                "axial_stress": axial_stress,
                "shear_stress": shear_stress,
                "section_diameter": section_diameter,
                "bending_moment": bending_moment,
                "axial_force": axial_force,
                "torque": torque,
                "diameter_ratio": diameter_ratio,
                "material": material,
                "tensile_strength": tensile_strength,
                "yield_strength": yield_strength,
                "safety_factor": safety_factor,
                "criterion": criterion,
                "design_life": design_life,
                "specimen_endurance_limit": specimen_endurance_limit,
                "surface": surface,
                "reliability": reliability,
                "other_factor": other_factor,
                "surface_factor": surface_factor,
                "size_factor": size_factor,
                "endurance_limit": endurance_limit,
                "axial_load_factor": axial_load_factor,
                "torsion_load_factor": torsion_load_factor,
                "thousand_cycle_ratio": thousand_cycle_ratio,
                "stress_concentration": stress_concentration,
                "shear_stress_concentration": shear_stress_concentration,
                "notch_sensitivity": notch_sensitivity,
                "notch_radius": notch_radius,
                "notch_on_mean": notch_on_mean,
                "rounding": rounding,
                "adopt": adopt,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def fit(
        self,
        *,
        nominal_size: QuantityValue,
        designation: str | None = None,
        hole: FitTolerance | None = None,
        shaft: FitTolerance | None = None,
        hole_temperature: QuantityValue | None = None,
        shaft_temperature: QuantityValue | None = None,
        hole_material: Literal[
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
        | None = None,
        shaft_material: Literal[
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
        | None = None,
        hole_thermal_expansion: QuantityValue | None = None,
        shaft_thermal_expansion: QuantityValue | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> FitResponse:
        """Limits and fits.

        Gives the limits, clearances and drawing callouts of a hole and a shaft, to ISO 286.

        Args:
            nominal_size: The basic size of both parts; up to 3150 mm with an ISO class.
                Default unit: mm. Valid: over 0 mm.
            designation: A fit such as `H7/g6`, the hole first, or one class such as `H7` or
                `g6`.
            hole: Tolerance of the hole.
            shaft: Tolerance of the shaft.
            hole_temperature: Running temperature of the outer part. Default unit: degC.
                Valid: -273 to 1000 degC. Default: 20 degC.
            shaft_temperature: Running temperature of the shaft. Default unit: degC. Valid:
                -273 to 1000 degC. Default: 20 degC.
            hole_material: Material of the outer part. Default: mild-steel.
            shaft_material: Material of the shaft. Default: mild-steel.
            hole_thermal_expansion: Linear expansion of the outer part. Default unit: 1/K.
                Valid: 0 to 0.0003 1/K. Default: that of the hole material.
            shaft_thermal_expansion: Linear expansion of the shaft. Default unit: 1/K. Valid:
                0 to 0.0003 1/K. Default: that of the shaft material.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/strength/fit",
            as_json(FitResponse),
            fields={
                "nominal_size": nominal_size,
                "designation": designation,
                "hole": hole,
                "shaft": shaft,
                "hole_temperature": hole_temperature,
                "shaft_temperature": shaft_temperature,
                "hole_material": hole_material,
                "shaft_material": shaft_material,
                "hole_thermal_expansion": hole_thermal_expansion,
                "shaft_thermal_expansion": shaft_thermal_expansion,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)


class Methods(ABC):
    """Every route of the service."""

    @abstractmethod
    def _send(self, call: Call[Answer]) -> Answer: ...

    @property
    def engine(self) -> EngineProcedures:
        """Reciprocating engines: their parts, their dynamics, and the checks that follow first
        sizing."""
        return EngineProcedures(self)

    @property
    def flywheel(self) -> FlywheelProcedures:
        """Flywheels, and the duties that call for them."""
        return FlywheelProcedures(self)

    @property
    def springs(self) -> SpringsProcedures:
        """Helical, leaf, disc and spiral springs."""
        return SpringsProcedures(self)

    @property
    def valve_train(self) -> ValveTrainProcedures:
        """Poppet valves and what works them."""
        return ValveTrainProcedures(self)

    @property
    def mechanisms(self) -> MechanismsProcedures:
        """Motion and forces in planar mechanisms."""
        return MechanismsProcedures(self)

    @property
    def gears(self) -> GearsProcedures:
        """Gear trains and their tooth counts."""
        return GearsProcedures(self)

    @property
    def strength(self) -> StrengthProcedures:
        """Columns, fatigue, and limits and fits."""
        return StrengthProcedures(self)

    def batch(
        self,
        *,
        items: Sequence[BatchItem],
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        **unknown: Never,
    ) -> BatchResponse:
        """Run a batch.

        Up to 1,000 calculations of any procedures. Each is answered as its own route would
        answer it, so one that is refused does not fail the batch.

        Args:
            items: The calculations.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/batch",
            as_json(BatchResponse),
            fields={
                "items": items,
                **unknown,
            },
            query={
                "units": units,
                "steps": steps,
            },
            accept="application/json",
        )
        return self._send(_call)

    def study(
        self,
        *,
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
        ],
        vary: Mapping[str, Sequence[object] | StudyRange],
        inputs: Mapping[str, object] | Model | None = None,
        select: Sequence[str] | None = None,
        minimise: str | None = None,
        maximise: str | None = None,
        units: Literal["si", "us"] | None = None,
        **unknown: Never,
    ) -> StudyResponse:
        """Run a parameter study.

        One procedure over up to 10,000 combinations of its fields, with each row's status
        and governing check, and the best row that passes.

        Args:
            procedure: The procedure to run.
            vary: The values of each field, by its dotted name. The last field varies
                fastest.
            inputs: The request that the varied fields are set in.
            select: The results to list, by their dotted names. Without it, every single
                value.
            minimise: The result, or else the varied field, that is least in the best row.
            maximise: The same, for the greatest.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/study",
            as_json(StudyResponse),
            fields={
                "procedure": procedure,
                "vary": vary,
                "inputs": inputs,
                "select": select,
                "minimise": minimise,
                "maximise": maximise,
                **unknown,
            },
            query={
                "units": units,
            },
            accept="application/json",
        )
        return self._send(_call)

    def table(
        self,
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
        ],
        file: Upload,
        *,
        content_type: Literal[
            "text/csv",
            "text/tab-separated-values",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ]
        | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        sheet: str | None = None,
        decimal: Literal["point", "comma"] | None = None,
        format: Literal["csv", "tsv", "xlsx", "json"] | None = None,
        select: str | None = None,
    ) -> File:
        """Calculate a spreadsheet.

        A CSV, TSV or xlsx file with a design in each row and a field in each column comes
        back with each row's status and results, or as JSON in the shape of a batch.

        Args:
            procedure: Its id. The slash may be percent-encoded or not.
            file: Its path or its bytes, or the open file.
            content_type: The file's media type, if its name does not tell.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            sheet: The sheet of a workbook, if several hold such a table.
            decimal: The decimal mark, if the file leaves `1,500` or `1.500` in doubt.
            format: That of the answer. Without it `Accept` decides, and else it is the
                file's own.
            select: The results to add to a file, by dotted names with commas between.
                Without it, all.
        """
        _call = Call(
            "POST",
            "/v1/table/{procedure}",
            File.of,
            path_parameters={
                "procedure": procedure,
            },
            file=file,
            content_type=content_type,
            query={
                "units": units,
                "steps": steps,
                "sheet": sheet,
                "decimal": decimal,
                "format": format,
                "select": select,
            },
        )
        return self._send(_call)

    def table_json(
        self,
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
        ],
        file: Upload,
        *,
        content_type: Literal[
            "text/csv",
            "text/tab-separated-values",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ]
        | None = None,
        units: Literal["si", "us"] | None = None,
        steps: bool | None = None,
        sheet: str | None = None,
        decimal: Literal["point", "comma"] | None = None,
        select: str | None = None,
    ) -> TableResponse:
        """Calculate a spreadsheet.

        A CSV, TSV or xlsx file with a design in each row and a field in each column comes
        back with each row's status and results, or as JSON in the shape of a batch.

        Args:
            procedure: Its id. The slash may be percent-encoded or not.
            file: Its path or its bytes, or the open file.
            content_type: The file's media type, if its name does not tell.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            steps: Whether to add the working, formula by formula. Default: false.
            sheet: The sheet of a workbook, if several hold such a table.
            decimal: The decimal mark, if the file leaves `1,500` or `1.500` in doubt.
            select: The results to add to a file, by dotted names with commas between.
                Without it, all.
        """
        _call = Call(
            "POST",
            "/v1/table/{procedure}",
            as_json(TableResponse),
            path_parameters={
                "procedure": procedure,
            },
            file=file,
            content_type=content_type,
            query={
                "units": units,
                "steps": steps,
                "sheet": sheet,
                "decimal": decimal,
                "select": select,
            },
            accept="application/json",
        )
        return self._send(_call)

    def import_pressure_trace(
        self,
        file: Upload,
        *,
        content_type: Literal[
            "text/csv",
            "text/tab-separated-values",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ]
        | None = None,
        units: Literal["si", "us"] | None = None,
        sheet: str | None = None,
        decimal: Literal["point", "comma"] | None = None,
        firing_tdc_angle: float | str,
        reference: Literal["absolute", "gauge"] | None = None,
        angle_unit: str | None = None,
        pressure_unit: str | None = None,
        angle_column: str | None = None,
        pressure_column: str | None = None,
    ) -> PressureTraceEcho:
        """Import a pressure trace.

        A CSV, TSV or xlsx file of crank angle against cylinder pressure becomes the
        `pressure` of `engine/cycle`. Units come from the file or the query, never a guess.

        Args:
            file: Its path or its bytes, or the open file.
            content_type: The file's media type, if its name does not tell.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            sheet: The sheet of a workbook, if several hold such a table.
            decimal: The decimal mark, if the file leaves `1,500` or `1.500` in doubt.
            firing_tdc_angle: The trace's own angle at firing top dead centre, often 0 or
                360. Default unit: deg.
            reference: What the pressures are measured from. Required unless the file says,
                as `bara` does.
            angle_unit: Required unless the file gives it.
            pressure_unit: Required unless the file gives it.
            angle_column: Its heading, or its number from 1, if the file leaves it in doubt.
            pressure_column: The same, as for one of several cylinders.
        """
        _call = Call(
            "POST",
            "/v1/import/pressure-trace",
            as_json(PressureTraceEcho),
            file=file,
            content_type=content_type,
            query={
                "units": units,
                "sheet": sheet,
                "decimal": decimal,
                "firing_tdc_angle": firing_tdc_angle,
                "reference": reference,
                "angle_unit": angle_unit,
                "pressure_unit": pressure_unit,
                "angle_column": angle_column,
                "pressure_column": pressure_column,
            },
            accept="application/json",
        )
        return self._send(_call)

    def export(
        self,
        format: Literal[
            "html",
            "pdf",
            "svg",
            "dxf",
            "solidworks",
            "fusion",
            "inventor",
            "nx",
            "creo",
            "freecad",
            "openscad",
            "csv",
            "xyz",
            "step",
        ],
        response: Mapping[str, object] | Model | None = None,
        *,
        procedure: str | None = None,
        inputs: Mapping[str, object] | Model | None = None,
        method_version: CountValue | None = None,
        calculation_id: str | None = None,
        status: str | None = None,
        assumptions: Sequence[Mapping[str, object] | Model] | None = None,
        results: Mapping[str, object] | Model | None = None,
        checks: Sequence[Mapping[str, object] | Model] | None = None,
        warnings: Sequence[Mapping[str, object] | Model] | None = None,
        steps: Sequence[Mapping[str, object] | Model] | None = None,
        document: Document | None = None,
        units: Literal["si", "us"] | None = None,
        recalculate: bool | None = None,
        **unknown: Never,
    ) -> File:
        """Export a design.

        A report, a drawing or a CAD file, from a procedure and its inputs or from a stored
        response. A stored response whose numbers are not today's is refused.

        Args:
            format: The format. `GET /v1/procedures` lists each one's.
            response: A response as it stands, or a dict of one. Any other argument is laid
                over it.
            procedure: The procedure, such as `engine/piston`.
            inputs: The procedure's request.
            method_version: The method version that answered. Valid: over 0.
            calculation_id: The stored calculation id.
            status: The stored verdict.
            assumptions: The stored assumptions.
            results: The stored results.
            checks: The stored checks.
            warnings: The stored warnings.
            steps: The stored working.
            document: What the title block says.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            recalculate: Whether to export today's numbers where those of a stored response
                differ from them. Default: false.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/export/{format}",
            File.of,
            path_parameters={
                "format": format,
            },
            body=response,
            fields={
                "procedure": procedure,
                "inputs": inputs,
                "method_version": method_version,
                "calculation_id": calculation_id,
                "status": status,
                "assumptions": assumptions,
                "results": results,
                "checks": checks,
                "warnings": warnings,
                "steps": steps,
                "document": document,
                **unknown,
            },
            query={
                "units": units,
                "recalculate": recalculate,
            },
        )
        return self._send(_call)

    def verify(
        self,
        response: Mapping[str, object] | Model | None = None,
        *,
        procedure: str | None = None,
        inputs: Mapping[str, object] | Model | None = None,
        method_version: CountValue | None = None,
        calculation_id: str | None = None,
        status: str | None = None,
        assumptions: Sequence[Mapping[str, object] | Model] | None = None,
        results: Mapping[str, object] | Model | None = None,
        checks: Sequence[Mapping[str, object] | Model] | None = None,
        warnings: Sequence[Mapping[str, object] | Model] | None = None,
        steps: Sequence[Mapping[str, object] | Model] | None = None,
        **unknown: Never,
    ) -> Verification:
        """Verify a stored response.

        Recalculates a whole stored response, and lists each difference.

        Args:
            response: A response as it stands, or a dict of one. Any other argument is laid
                over it.
            procedure: The procedure, such as `engine/piston`.
            inputs: The procedure's request.
            method_version: The method version that answered. Valid: over 0.
            calculation_id: The stored calculation id.
            status: The stored verdict.
            assumptions: The stored assumptions.
            results: The stored results.
            checks: The stored checks.
            warnings: The stored warnings.
            steps: The stored working.
            unknown: Passed on, for a service that is newer than this client. Type checkers
                refuse them.
        """
        _call = Call(
            "POST",
            "/v1/verify",
            as_json(Verification),
            body=response,
            fields={
                "procedure": procedure,
                "inputs": inputs,
                "method_version": method_version,
                "calculation_id": calculation_id,
                "status": status,
                "assumptions": assumptions,
                "results": results,
                "checks": checks,
                "warnings": warnings,
                "steps": steps,
                **unknown,
            },
            accept="application/json",
        )
        return self._send(_call)

    def list_procedures(self) -> ProcedureList:
        """List the procedures.

        Each procedure with its method version and an example request.
        """
        _call = Call("GET", "/v1/procedures", as_json(ProcedureList), accept="application/json")
        return self._send(_call)

    def list_materials(
        self,
        *,
        units: Literal["si", "us"] | None = None,
        category: Literal[
            "cast_iron", "steel", "aluminium", "copper", "titanium", "spring_wire", "spring_strip"
        ]
        | None = None,
        brittle: bool | None = None,
        search: str | None = None,
        min_tensile_strength: float | str | None = None,
        min_yield_strength: float | str | None = None,
        max_density: float | str | None = None,
        min_thermal_conductivity: float | str | None = None,
    ) -> MaterialList:
        """List the materials.

        Typical properties for first sizing. The filters combine, and are inclusive.

        Args:
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
            category: The family of materials.
            brittle: Whether it breaks without yielding.
            search: Part of the name or description, in any case.
            min_tensile_strength: Least tensile strength. Default unit: MPa. Valid: at least
                0 MPa.
            min_yield_strength: Least yield strength. Default unit: MPa. Valid: at least 0
                MPa.
            max_density: Greatest density. Default unit: kg/m^3. Valid: at least 0 kg/m^3.
            min_thermal_conductivity: Least conductivity. Default unit: W/(m*K). Valid: at
                least 0 W/(m*K).
        """
        _call = Call(
            "GET",
            "/v1/materials",
            as_json(MaterialList),
            query={
                "units": units,
                "category": category,
                "brittle": brittle,
                "search": search,
                "min_tensile_strength": min_tensile_strength,
                "min_yield_strength": min_yield_strength,
                "max_density": max_density,
                "min_thermal_conductivity": min_thermal_conductivity,
            },
            accept="application/json",
        )
        return self._send(_call)

    def get_material(
        self,
        name: Literal[
            "16mncr5",
            "34crnimo6",
            "42crmo4",
            "alloy-steel",
            "aluminium-alloy",
            "brass",
            "c45",
            "carbon-steel",
            "cast-steel",
            "chrome-molybdenum-steel",
            "chrome-silicon-wire",
            "chrome-vanadium-wire",
            "ductile-iron",
            "en-ac-48000-t6",
            "en-aw-2618a-t6",
            "en-aw-6061-t6",
            "en-gjl-250",
            "en-gjs-500-7",
            "en-gjs-700-2",
            "forged-steel",
            "grey-cast-iron",
            "hard-drawn-wire",
            "malleable-iron",
            "medium-carbon-steel",
            "mild-steel",
            "music-wire",
            "nickel-cast-iron",
            "oil-tempered-wire",
            "phosphor-bronze",
            "phosphor-bronze-wire",
            "s355",
            "spring-steel",
            "stainless-302-wire",
            "stainless-spring-steel",
            "ti-6al-4v",
            "wrought-iron",
            "x45crsi9-3",
            "x5crni18-10",
        ],
        *,
        units: Literal["si", "us"] | None = None,
    ) -> Material:
        """Get a material.

        Typical properties of one material, for first sizing.

        Args:
            name: The material's name, such as `grey-cast-iron`.
            units: Units of the response. Bare numbers in a request are always in default
                units. Default: si.
        """
        _call = Call(
            "GET",
            "/v1/materials/{name}",
            as_json(Material),
            path_parameters={
                "name": name,
            },
            query={
                "units": units,
            },
            accept="application/json",
        )
        return self._send(_call)

    def health(self) -> Health:
        """Liveness probe.

        Answers as long as the worker's event loop runs.
        """
        _call = Call("GET", "/healthz", as_json(Health), accept="application/json")
        return self._send(_call)

    def readiness(self) -> Readiness:
        """Readiness probe.

        Reports on Redis, but is ready without it: Redis only saves work.
        """
        _call = Call("GET", "/readyz", as_json(Readiness), accept="application/json")
        return self._send(_call)

    def metrics(self) -> str:
        """Prometheus metrics.

        Requests, latency and cache outcomes by route, summed over the workers.
        """
        _call = Call("GET", "/metrics", as_text, accept="text/plain")
        return self._send(_call)
