"""What the service answers.

Generated from openapi/openapi.json by `make generate`. Do not edit.
"""

from typing import Annotated, Any, Literal

from gudgeon_client._model import BY_KIND, BY_PROCEDURE, OPEN_CHOICE, Model


class FieldError(Model):
    """One thing wrong with a request."""

    pointer: str
    """The field as the caller wrote it: `#/rod_length`."""
    code: str
    """A stable name for the cause, such as `out_of_range`."""
    detail: str
    """What is wrong, and what would be accepted."""


class Problem(Model):
    """An error, in the form of RFC 9457."""

    type: str
    """Always `about:blank`: the status says what kind it is."""
    title: str
    """The name of the status."""
    status: int
    """The HTTP status."""
    code: str
    """A stable name for the problem, such as `rate_limited`."""
    detail: str
    """What went wrong."""
    errors: list[FieldError]
    """Each fault in the request, if it has any."""


class Quantity(Model):
    """A number with its unit."""

    value: float
    """The number."""
    unit: str
    """The unit, such as `mm`."""


class CylinderAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bore: Quantity | None = None
    """Diameter of the cylinder. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stroke: Quantity | None = None
    """Twice the crank radius. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cylinder_length: Quantity | None = None
    """The stroke and a clearance at each end. Default unit: mm. Valid: 0.01 to 100000 mm."""
    wall_thickness: Quantity | None = None
    """Thickness of the wall, or of a wet liner. Default unit: mm. Valid: 0.01 to 100000 mm."""
    dry_liner_thickness: Quantity | None = None
    """Thickness of a dry liner, if used. Default unit: mm. Valid: 0.01 to 100000 mm."""
    jacket_thickness: Quantity | None = None
    """Outer wall of the water jacket. Default unit: mm. Valid: 0.01 to 100000 mm."""
    water_space: Quantity | None = None
    """Gap between the cylinder and its jacket. Default unit: mm. Valid: 0.01 to 100000 mm."""
    head_thickness: Quantity | None = None
    """Thickness of the head. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stud_diameter: Quantity | None = None
    """Nominal diameter of a stud. Default unit: mm. Valid: 0.01 to 100000 mm."""
    stud_circle_diameter: Quantity | None = None
    """Circle through the studs' centres. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flange_thickness: Quantity | None = None
    """Thickness of the cylinder's flange. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flange_diameter: Quantity | None = None
    """Outer diameter of the flange. Default unit: mm. Valid: 0.01 to 100000 mm."""


class CylinderRequestEcho(Model):
    """An engine's bore, or the power that its bore is to be found for."""

    bore: Quantity | None = None
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    brake_power: Quantity | None = None
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    indicated_power: Quantity | None = None
    """Power of the whole engine at its pistons. Default unit: kW. Valid: 0.001 to 200000 kW."""
    speed: Quantity | None = None
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa."""
    max_pressure: Quantity | None = None
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa. Default: 10 × mean_effective_pressure."""
    stroke: Quantity | None = None
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    stroke_bore_ratio: float
    """Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8
    to 2. Default: 1.25."""
    mechanical_efficiency: float
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    cylinder_count: int
    """Cylinders of the engine. Valid: 1 to 48. Default: 1."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    material: Annotated[Literal["grey-cast-iron", "nickel-cast-iron", "cast-steel"], OPEN_CHOICE]
    """Material of the wall. Default: grey-cast-iron."""
    allowable_stress: Quantity | None = None
    """Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35
    to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-
    steel: 100 MPa)."""
    poisson_ratio: float | None = None
    """Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material."""
    wall_method: Annotated[Literal["thin_cylinder", "lame"], OPEN_CHOICE]
    """How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default:
    thin_cylinder."""
    reboring_allowance: Quantity | None = None
    """Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm.
    Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm."""
    allowable_head_stress: Quantity
    """Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    30 to 50 MPa. Default: 42 MPa."""
    head_constant: float
    """Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a
    clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1
    to 0.31. Default: 0.1."""
    allowable_stud_stress: Quantity
    """Allowable tensile stress in a stud under the gas load alone, with no preload. Default
    unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa."""
    stud_count: int | None = None
    """Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from
    min_stud_count up."""
    min_stud_diameter: Quantity
    """Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default
    unit: mm. Valid: 0 to 200 mm. Default: 0 mm."""
    thread_core: Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: CylinderAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class Assumption(Model):
    """A value that the caller did not give."""

    field: str
    """The input, dotted where it is nested."""
    value: Any
    """The value that was taken."""
    reason: str
    """Where the value comes from."""


class SizedQuantity(Model):
    """A dimension that the procedure chooses."""

    value: float
    """The size adopted, which everything downstream uses."""
    required: float
    """The exact size that the method asks for."""
    unit: str
    """The unit, such as `mm`."""


class CylinderResults(Model):
    """The dimensions of a cylinder, its head and the joint between them."""

    bore: SizedQuantity
    """Diameter of the cylinder."""
    stroke: SizedQuantity
    """Twice the crank radius."""
    cylinder_length: SizedQuantity
    """The stroke and a clearance at each end."""
    displacement: Quantity
    """Swept volume of the whole engine."""
    indicated_power: Quantity | None
    """Power at the pistons."""
    brake_power: Quantity | None
    """Power at the shaft."""
    mean_piston_speed: Quantity | None
    """Mean speed of the piston."""
    gas_load: Quantity
    """Peak pressure times the piston's area."""
    reboring_allowance: Quantity
    """Wall allowed for wear and reboring."""
    wall_thickness_strength: Quantity
    """Wall needed for the pressure, with the reboring allowance."""
    wall_thickness_empirical: Quantity
    """Wall by rule of thumb."""
    wall_thickness: SizedQuantity
    """Thickness of the wall, or of a wet liner."""
    outer_diameter: Quantity
    """Outer diameter of the wall."""
    hoop_stress: Quantity
    """Mean hoop stress in the new wall."""
    longitudinal_stress: Quantity
    """Axial stress in the new wall."""
    net_hoop_stress: Quantity
    """Hoop stress less Poisson's share of the axial one."""
    net_longitudinal_stress: Quantity
    """Axial stress less Poisson's share of the hoop one."""
    peak_hoop_stress: Quantity
    """Lamé's hoop stress at the bore."""
    dry_liner_thickness: SizedQuantity
    """Thickness of a dry liner, if used."""
    jacket_thickness: SizedQuantity
    """Outer wall of the water jacket."""
    water_space: SizedQuantity
    """Gap between the cylinder and its jacket."""
    head_thickness: SizedQuantity
    """Thickness of the head."""
    min_stud_count: float
    """Fewest studs that are usual for this bore."""
    max_stud_count: float
    """Most studs that are usual for this bore."""
    stud_count: int
    """Studs that hold the head."""
    stud_core_needed: Quantity
    """Core diameter that the load needs."""
    stud_diameter: SizedQuantity
    """Nominal diameter of a stud."""
    stud_core_diameter: Quantity
    """Diameter that carries the load."""
    stud_thread: str | None
    """ISO coarse thread, or null if the diameter is not one."""
    stud_circle_diameter: SizedQuantity
    """Circle through the studs' centres."""
    stud_pitch: Quantity
    """From one stud to the next, along their circle."""
    min_stud_pitch: Quantity
    """Closest pitch that is usual."""
    max_stud_pitch: Quantity
    """Widest pitch that seals the joint."""
    flange_thickness: SizedQuantity
    """Thickness of the cylinder's flange."""
    flange_diameter: SizedQuantity
    """Outer diameter of the flange."""


class Check(Model):
    """A value held against its limit."""

    id: str
    """A stable name, such as `pin_bending`."""
    title: str
    """What is limited."""
    value: float
    """What the design comes to."""
    limit: float
    """What is allowed."""
    unit: str
    """The unit of both; empty for a plain number."""
    bound: Annotated[Literal["upper", "lower"], OPEN_CHOICE]
    """Which side the limit is on."""
    utilisation: float
    """Value over limit; for a lower bound, limit over value."""
    passed: bool
    """Whether the utilisation is at most 1."""
    advice: str | None
    """If it failed: what to change, and which way."""


class Caution(Model):
    """A warning: the answer stands, but deserves a look."""

    code: str
    """A stable name, such as `outside_customary_range`."""
    field: str | None
    """The input to look at, dotted where it is nested."""
    message: str
    """What is unusual. Its numbers are in default units."""


class Term(Model):
    """A number put into a formula."""

    symbol: str
    """Its name in the formula."""
    value: float
    """The number."""
    unit: str
    """The unit; empty for a plain number."""


class Step(Model):
    """One line of the working."""

    id: str
    """The result's name, the check's id, or else the symbol."""
    role: Annotated[Literal["intermediate", "result", "size", "check"], OPEN_CHOICE]
    """What the step finds."""
    title: str
    """The same in words."""
    symbol: str
    """Its name in later formulas."""
    formula: str
    """The formula, or the method in words if it has no closed form."""
    substitution: str | None
    """The formula with the numbers put in."""
    terms: list[Term]
    """The numbers put in, at full precision."""
    result: Quantity
    """What the formula gives."""
    adopted: Quantity | None
    """Of a size: the value that later steps use."""
    limit: Quantity | None
    """Of a check: what the result is held against."""


class CylinderResponse(Model):
    """The answer of `engine/cylinder`."""

    procedure: Annotated[Literal["engine/cylinder"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CylinderRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CylinderResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class PistonAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    head_thickness: Quantity | None = None
    """Thickness of the crown. Default unit: mm. Valid: 0.01 to 100000 mm."""
    rib_thickness: Quantity | None = None
    """Thickness of a rib. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_radial_thickness: Quantity | None = None
    """Radial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_axial_thickness: Quantity | None = None
    """Axial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm."""
    top_land: Quantity | None = None
    """From the crown to the first groove. Default unit: mm. Valid: 0.01 to 100000 mm."""
    ring_land: Quantity | None = None
    """Height of a land between grooves. Default unit: mm. Valid: 0.01 to 100000 mm."""
    barrel_thickness: Quantity | None = None
    """Wall of the barrel at the rings. Default unit: mm. Valid: 0.01 to 100000 mm."""
    open_end_thickness: Quantity | None = None
    """Wall at the open end of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    skirt_length: Quantity | None = None
    """Length of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    pin_diameter: Quantity | None = None
    """Outer diameter of the pin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    boss_diameter: Quantity | None = None
    """Outer diameter of a pin boss. Default unit: mm. Valid: 0.01 to 100000 mm."""


class PistonRequestEcho(Model):
    """The engine that a piston is for. With a power, the crown is also sized for heat."""

    design_basis: Annotated[
        Literal["classical", "automotive_petrol", "automotive_diesel"], OPEN_CHOICE
    ]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    max_pressure: Quantity
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    stroke: Quantity | None = None
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    speed: Quantity | None = None
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    rod_length: Quantity | None = None
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    piston_mass: Quantity | None = None
    """Piston, pin and rings, without the rod. With it, the pin is also sized for inertia.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    brake_power: Quantity | None = None
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa."""
    heat_flow: Quantity | None = None
    """Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW."""
    mechanical_efficiency: float
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    cylinder_count: int
    """Cylinders of the engine. Valid: 1 to 48. Default: 1."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    specific_fuel_consumption: Quantity
    """Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h).
    Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h)."""
    heating_value: Quantity
    """Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg.
    Default: 45000 kJ/kg."""
    heat_fraction: float | None = None
    """Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001
    to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012;
    automotive_diesel: 0.02)."""
    material: (
        Annotated[
            Literal["grey-cast-iron", "nickel-cast-iron", "aluminium-alloy", "forged-steel"],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the piston. Default: by design_basis (classical: grey-cast-iron;
    automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy)."""
    allowable_stress: Quantity | None = None
    """Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa.
    Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron:
    60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa;
    automotive_diesel: 100 MPa); forged-steel: 80 MPa)."""
    thermal_conductivity: Quantity | None = None
    """Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that
    of the material."""
    allowable_temperature_difference: Quantity | None = None
    """Allowable fall in temperature from the crown's centre to its edge. Default unit: K.
    Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K;
    aluminium-alloy: 75 K; forged-steel: 220 K)."""
    ring_count: int | None = None
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: Quantity | None = None
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    allowable_ring_stress: Quantity | None = None
    """Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa;
    automotive_diesel: 340 MPa)."""
    ring_aspect_ratio: float | None = None
    """Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis
    (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6)."""
    min_ring_pack_ratio: float | None = None
    """Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default:
    by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08)."""
    top_land_ratio: float | None = None
    """Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by
    design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9)."""
    ring_land_ratio: float | None = None
    """Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default:
    by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8)."""
    side_thrust_ratio: float
    """Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1."""
    allowable_skirt_pressure: Quantity | None = None
    """Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa.
    Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical:
    0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa)."""
    min_skirt_ratio: float | None = None
    """Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis
    (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55)."""
    pin_offset_ratio: float | None = None
    """Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by
    design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09)."""
    bush_length: Quantity | None = None
    """Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm.
    Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore;
    automotive_diesel: 0.33 × bore)."""
    pin_length: Quantity | None = None
    """Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis
    (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore)."""
    pin_bending_length: Quantity | None = None
    """Length over which the pin is taken to bend: its moment is load × this length / 8. Default
    unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore;
    automotive_petrol: pin_length; automotive_diesel: pin_length)."""
    pin_diameter_ratio: float | None = None
    """Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by
    design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55)."""
    allowable_pin_pressure: Quantity | None = None
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol:
    110 MPa; automotive_diesel: 110 MPa)."""
    allowable_boss_pressure: Quantity | None = None
    """Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa;
    automotive_diesel: 69 MPa)."""
    allowable_pin_bending_stress: Quantity | None = None
    """Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened
    carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
    (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa)."""
    allowable_pin_shear_stress: Quantity | None = None
    """Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa.
    Default: half of allowable_pin_bending_stress."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: PistonAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class PistonResults(Model):
    """The dimensions of a trunk piston, its rings and its pin."""

    gas_load: Quantity
    """Peak pressure times the piston's area."""
    indicated_power: Quantity | None
    """Power at the pistons."""
    brake_power: Quantity | None
    """Power at the shaft."""
    heat_flow: Quantity | None
    """Heat through one crown."""
    mean_piston_speed: Quantity | None
    """Mean speed of the piston."""
    head_thickness_strength: Quantity
    """Crown needed for the pressure."""
    head_thickness_heat: Quantity | None
    """Crown needed for the heat."""
    head_thickness: SizedQuantity
    """Thickness of the crown."""
    rib_count: int
    """Ribs under the crown: four if it is over 6 mm thick, else none."""
    rib_thickness: SizedQuantity | None
    """Thickness of a rib."""
    cup_radius: Quantity | None
    """Radius of a cup in the crown, for a stroke of up to 1.5 bores."""
    ring_count: int
    """Rings, compression and oil together."""
    ring_radial_thickness: SizedQuantity
    """Radial thickness of a ring."""
    ring_axial_thickness: SizedQuantity
    """Axial thickness of a ring."""
    min_ring_free_gap: Quantity
    """Least gap of a free ring."""
    max_ring_free_gap: Quantity
    """Greatest gap of a free ring."""
    min_ring_closed_gap: Quantity
    """Least gap of a ring in the bore."""
    max_ring_closed_gap: Quantity
    """Greatest gap of a ring in the bore."""
    top_land: SizedQuantity
    """From the crown to the first groove."""
    ring_land: SizedQuantity
    """Height of a land between grooves."""
    groove_depth: Quantity
    """Radial depth of a ring groove."""
    ring_section_length: Quantity
    """From the first groove to the last."""
    barrel_thickness: SizedQuantity
    """Wall of the barrel at the rings."""
    open_end_thickness: SizedQuantity
    """Wall at the open end of the skirt."""
    side_thrust: Quantity
    """Greatest force of the skirt on the wall."""
    skirt_length: SizedQuantity
    """Length of the skirt."""
    piston_length: Quantity
    """Overall length."""
    compression_height: Quantity
    """From the crown to the pin's centre."""
    inertia_force: Quantity | None
    """Of the piston at top dead centre."""
    pin_load: Quantity
    """The larger of gas load and inertia force."""
    pin_moment: Quantity
    """Bending moment in the pin."""
    pin_diameter: SizedQuantity
    """Outer diameter of the pin."""
    pin_inner_diameter: Quantity
    """Bore of the pin."""
    pin_section_modulus: Quantity
    """Of the pin in bending."""
    boss_diameter: SizedQuantity
    """Outer diameter of a pin boss."""


class PistonResponse(Model):
    """The answer of `engine/piston`."""

    procedure: Annotated[Literal["engine/piston"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: PistonRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: PistonResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class IShankEcho(Model):
    """An I with its web in the plane of motion. Web and flanges are shank_size thick."""

    width_ratio: float
    """Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4."""
    depth_ratio: float
    """Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5."""
    kind: Annotated[Literal["i_section"], OPEN_CHOICE]
    """Which form this object takes."""


class HShankEcho(Model):
    """An H with its flanges in the plane of motion. Web and flanges are shank_size thick."""

    width_ratio: float
    """Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4."""
    depth_ratio: float
    """Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5."""
    kind: Annotated[Literal["h_section"], OPEN_CHOICE]
    """Which form this object takes."""


class RectangularShankEcho(Model):
    """A solid bar, shank_size wide."""

    kind: Annotated[Literal["rectangle"], OPEN_CHOICE]
    """Which form this object takes."""
    depth_ratio: float
    """Depth in the plane of motion, over shank_size. Valid: 0.2 to 10. Default: 2."""


class RoundShankEcho(Model):
    """A bar or a tube, shank_size in diameter."""

    kind: Annotated[Literal["round"], OPEN_CHOICE]
    """Which form this object takes."""
    diameter_ratio: float
    """Inner over outer diameter. Valid: 0 to 0.9. Default: 0."""


class ConnectingRodAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    shank_size: Quantity | None = None
    """What the section scales with: the thickness of an I or an H, the width of a rectangle, or
    a diameter. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shank_depth_small_end: Quantity | None = None
    """Depth of the shank at the small end. A round shank does not taper. Default unit: mm.
    Valid: 0.01 to 100000 mm."""
    shank_depth_big_end: Quantity | None = None
    """Depth of the shank at the big end. A round shank does not taper. Default unit: mm. Valid:
    0.01 to 100000 mm."""
    crankpin_diameter: Quantity | None = None
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: Quantity | None = None
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    pin_diameter: Quantity | None = None
    """Diameter of the piston pin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bush_length: Quantity | None = None
    """Length of the small end's bush. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bolt_diameter: Quantity | None = None
    """Nominal diameter of a bolt. Default unit: mm. Valid: 0.01 to 100000 mm."""
    bolt_centre_distance: Quantity | None = None
    """Between the bolts, across the big end. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cap_width: Quantity | None = None
    """Width of the cap, along the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cap_thickness: Quantity | None = None
    """Thickness of the cap. Default unit: mm. Valid: 0.01 to 100000 mm."""


class ConnectingRodRequestEcho(Model):
    """The engine that a connecting rod is for, and the masses that it has to stop."""

    design_basis: Annotated[
        Literal["classical", "automotive_petrol", "automotive_diesel"], OPEN_CHOICE
    ]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: Quantity
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    speed: Quantity
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    rod_length: Quantity | None = None
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    reciprocating_mass: Quantity
    """The piston with its pin and rings, and the rod's small-end share: about a third of it.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    rotating_mass: Quantity
    """The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg.
    Valid: 0 to 50000 kg. Default: 0 kg."""
    section: Annotated[IShankEcho | HShankEcho | RectangularShankEcho | RoundShankEcho, BY_KIND]
    """Cross-section of the shank. Default: {"kind": "i_section"}."""
    material: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the rod: any that has a yield strength. Default: by design_basis (classical:
    medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel:
    chrome-molybdenum-steel)."""
    yield_strength: Quantity | None = None
    """Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of
    the material."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the
    material."""
    density: Quantity | None = None
    """Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of
    the material."""
    buckling_method: Annotated[Literal["rankine", "johnson_parabolic"], OPEN_CHOICE]
    """Formula for the buckling load. Neither gives more than Euler's. Default: rankine."""
    rankine_constant: float | None = None
    """Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600
    for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength /
    (π² × elastic_modulus)."""
    out_of_plane_length_factor: float
    """Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2.
    Default: 0.5."""
    safety_factor: float | None = None
    """Buckling load over gas load, and yield strength over the tensile stress from inertia.
    Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6;
    automotive_petrol: 2.5; automotive_diesel: 2.5)."""
    allowable_whipping_stress: Quantity | None = None
    """Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid:
    0.01 to 3000 MPa. Default: yield_strength / safety_factor."""
    crankpin_length_ratio: float | None = None
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5.
    Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel:
    0.4)."""
    allowable_crankpin_pressure: Quantity | None = None
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    bush_length_ratio: float | None = None
    """Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4.
    Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15;
    automotive_diesel: 1)."""
    allowable_pin_pressure: Quantity | None = None
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol:
    85 MPa; automotive_diesel: 105 MPa)."""
    shell_thickness: Quantity | None = None
    """Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm)."""
    bush_thickness: Quantity | None = None
    """Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm)."""
    bolt_count: Annotated[Literal[2, 4, 6, 8], OPEN_CHOICE]
    """Bolts that hold the cap. Default: 2."""
    bolt_clearance: Quantity
    """Metal between the big end's bore and the bolts, both sides together. Default unit: mm.
    Valid: 0 to 100 mm. Default: 3 mm."""
    allowable_bolt_stress: Quantity | None = None
    """Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa;
    automotive_petrol: 240 MPa; automotive_diesel: 150 MPa)."""
    thread_core: Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    allowable_cap_stress: Quantity | None = None
    """Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa)."""
    ring_count: int | None = None
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: Quantity | None = None
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    ring_axial_thickness: Quantity | None = None
    """Axial thickness of a piston ring. Default unit: mm. Valid: 0.1 to 200 mm. Default: 0.025
    × bore."""
    ring_friction_coefficient: float
    """Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ConnectingRodAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ConnectingRodResults(Model):
    """The dimensions of a connecting rod. The shank's section is that at mid-length."""

    gas_load: Quantity
    """Peak pressure times the piston's area."""
    design_load: Quantity
    """The gas load times the safety factor."""
    inertia_force: Quantity
    """Of the reciprocating mass at top dead centre."""
    cap_load: Quantity
    """Pull on the cap at exhaust top dead centre."""
    ring_friction_force: Quantity
    """Drag of the rings. It is small, and enters nothing else."""
    shank_size_buckling: Quantity
    """Size that buckling alone needs."""
    shank_size: SizedQuantity
    """What the section scales with: the thickness of an I or an H, the width of a rectangle, or
    a diameter."""
    shank_width: Quantity
    """Width of the shank, along the crankpin."""
    shank_depth: Quantity
    """Depth of the shank, in the plane of motion."""
    shank_area: Quantity
    """Area of the shank's section."""
    second_moment_in_plane: Quantity
    """Against bending in the plane of motion."""
    second_moment_out_of_plane: Quantity
    """Against bending out of the plane of motion."""
    second_moment_ratio: float
    """In plane over out of plane. With ends held square, 4 makes both equally strong."""
    section_modulus: Quantity
    """In the plane of motion."""
    radius_of_gyration_in_plane: Quantity
    """Of the section, in the plane of motion."""
    radius_of_gyration_out_of_plane: Quantity
    """Of the section, out of the plane of motion."""
    slenderness_in_plane: float
    """As a strut with pinned ends."""
    slenderness_out_of_plane: float
    """On its effective length."""
    shank_mass: Quantity
    """Of a uniform shank between the centres."""
    whipping_force: Quantity
    """Sideways inertia of the shank, with crank and rod at right angles."""
    whipping_moment: Quantity
    """Greatest bending moment from it."""
    whipping_position: Quantity
    """Where that moment acts, from the small end."""
    direct_stress: Quantity
    """Compression under the gas load."""
    combined_stress: Quantity
    """Direct and whipping stress together: a bound, as they peak about 65° of crank apart."""
    shank_depth_small_end: SizedQuantity | None
    """Depth of the shank at the small end. A round shank does not taper."""
    shank_depth_big_end: SizedQuantity | None
    """Depth of the shank at the big end. A round shank does not taper."""
    crankpin_diameter: SizedQuantity
    """Diameter of the crankpin."""
    crankpin_length: SizedQuantity
    """Length of the crankpin's bearing."""
    big_end_bore: Quantity
    """Bore that holds the bearing shell."""
    pin_diameter: SizedQuantity
    """Diameter of the piston pin."""
    bush_length: SizedQuantity
    """Length of the small end's bush."""
    small_end_bore: Quantity
    """Bore that holds the bush."""
    bolt_core_needed: Quantity
    """Core diameter that the load needs."""
    bolt_diameter: SizedQuantity
    """Nominal diameter of a bolt."""
    bolt_core_diameter: Quantity
    """Diameter that carries the load."""
    bolt_thread: str | None
    """ISO coarse thread, or null if the diameter is not one."""
    bolt_centre_distance: SizedQuantity
    """Between the bolts, across the big end."""
    cap_width: SizedQuantity
    """Width of the cap, along the crankpin."""
    cap_moment: Quantity
    """Bending moment at the middle of the cap."""
    cap_thickness: SizedQuantity
    """Thickness of the cap."""


class ConnectingRodResponse(Model):
    """The answer of `engine/connecting-rod`."""

    procedure: Annotated[Literal["engine/connecting-rod"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ConnectingRodRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ConnectingRodResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class CentreCrankshaftAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bearing_span: Quantity | None = None
    """Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_diameter: Quantity | None = None
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: Quantity | None = None
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    journal_diameter: Quantity | None = None
    """Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_thickness: Quantity | None = None
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_width: Quantity | None = None
    """Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shaft_diameter: Quantity | None = None
    """Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm."""
    flywheel_span: Quantity | None = None
    """Between the centres of bearings 2 and 3. Default unit: mm. Valid: 0.01 to 100000 mm."""


class CentreCrankshaftRequestEcho(Model):
    """The engine that a throw between two main bearings is for."""

    design_basis: Annotated[
        Literal["classical", "automotive_petrol", "automotive_diesel"], OPEN_CHOICE
    ]
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical."""
    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: Quantity
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    rod_length: Quantity | None = None
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    max_torque_angle: Quantity
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: Quantity | None = None
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: Quantity
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: Quantity
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: Quantity | None = None
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: float
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: Annotated[Literal["horizontal", "vertical"], OPEN_CHOICE]
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa;
    automotive_diesel: 130 MPa)."""
    allowable_shaft_bending_stress: Quantity
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa;
    automotive_diesel: 65 MPa)."""
    allowable_journal_shear_stress: Quantity | None = None
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa;
    automotive_diesel: 32 MPa)."""
    allowable_crankpin_pressure: Quantity | None = None
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    allowable_main_bearing_pressure: Quantity | None = None
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35
    MPa; automotive_diesel: 50 MPa)."""
    crank_position: float
    """Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to
    0.7. Default: 0.5."""
    min_span_ratio: float | None = None
    """Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default:
    by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1)."""
    web_thickness_ratio: float | None = None
    """Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to
    1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42;
    automotive_diesel: 0.42)."""
    web_thickness_allowance: Quantity | None = None
    """Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm)."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: CentreCrankshaftAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CentreCrankshaftResults(Model):
    """A throw between bearings 1 and 2, with its flywheel between bearings 2 and 3."""

    gas_load: Quantity
    """Peak pressure times the piston's area."""
    max_torque_gas_load: Quantity
    """Gas load at the greatest torque."""
    rod_angle: Quantity
    """Slant of the rod at the greatest torque."""
    rod_thrust: Quantity
    """Force along the rod at the greatest torque."""
    tangential_force: Quantity
    """The rod's thrust across the crank."""
    radial_force: Quantity
    """The rod's thrust along the crank."""
    max_torque: Quantity
    """Greatest torque of the throw."""
    bearing_1_load: Quantity
    """Resultant on bearing 1 at dead centre."""
    bearing_2_load: Quantity
    """Resultant on bearing 2 at dead centre."""
    main_bearing_load: Quantity
    """Load that every main bearing is sized for, as if all loads were parallel."""
    bearing_span: SizedQuantity
    """Between the centres of bearings 1 and 2."""
    crankpin_diameter: SizedQuantity
    """Diameter of the crankpin."""
    crankpin_length: SizedQuantity
    """Length of the crankpin's bearing."""
    journal_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    journal_max_torque_moment: Quantity
    """Bending moment at the greatest torque."""
    journal_equivalent_torque: Quantity
    """Bending and torque combined, at the greatest torque."""
    journal_diameter_bending: Quantity
    """Diameter needed at dead centre."""
    journal_diameter_torque: Quantity
    """Diameter needed at the greatest torque."""
    journal_diameter: SizedQuantity
    """Diameter of a main journal."""
    web_thickness: SizedQuantity
    """Thickness of a web, along the shaft."""
    web_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    web_radial_moment: Quantity
    """Of the radial force on the web."""
    web_tangential_moment: Quantity
    """Of the tangential force on the web."""
    web_torque: Quantity
    """Twist on the web at the greatest torque."""
    web_width_strength: Quantity
    """Width that the stresses need."""
    web_width: SizedQuantity
    """Width of a web, across the shaft."""
    web_dead_centre_bending_stress: Quantity
    """Bending stress in the web at dead centre."""
    web_dead_centre_direct_stress: Quantity
    """Compression in the web at dead centre."""
    web_radial_stress: Quantity
    """From the radial moment."""
    web_tangential_stress: Quantity
    """From the tangential moment."""
    web_direct_stress: Quantity
    """From the radial force itself."""
    web_normal_stress: Quantity
    """Radial, tangential and direct stress together."""
    web_shear_stress: Quantity
    """From the twist on the web."""
    flywheel_weight_moment: Quantity
    """Under the flywheel, of its weight."""
    belt_moment: Quantity
    """Under the flywheel, of the belt's pull."""
    shaft_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    shaft_max_torque_moment: Quantity
    """Bending moment at the greatest torque."""
    shaft_equivalent_torque: Quantity
    """Bending and torque combined, at the greatest torque."""
    shaft_diameter_bending: Quantity
    """Diameter needed at dead centre."""
    shaft_diameter_torque: Quantity
    """Diameter needed at the greatest torque."""
    shaft_diameter: SizedQuantity
    """Diameter of the shaft under the flywheel."""
    flywheel_span: SizedQuantity
    """Between the centres of bearings 2 and 3."""
    bearing_3_load: Quantity
    """Resultant on bearing 3."""
    main_bearing_length: Quantity
    """Length that the span leaves for each main bearing."""
    crankpin_torque: Quantity
    """Torque that the crankpin carries."""
    crankpin_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    crankpin_max_torque_moment: Quantity
    """Bending moment at the greatest torque."""
    crankpin_equivalent_torque: Quantity
    """Bending and torque combined, at the greatest torque."""
    crankpin_diameter_bending: Quantity
    """Diameter needed at dead centre."""
    crankpin_diameter_torque: Quantity
    """Diameter needed at the greatest torque."""


class CentreCrankshaftResponse(Model):
    """The answer of `engine/centre-crankshaft`."""

    procedure: Annotated[Literal["engine/centre-crankshaft"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CentreCrankshaftRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CentreCrankshaftResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class SideCrankshaftAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    bearing_span: Quantity | None = None
    """Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_diameter: Quantity | None = None
    """Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm."""
    crankpin_length: Quantity | None = None
    """Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""
    journal_diameter: Quantity | None = None
    """Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_thickness: Quantity | None = None
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    web_width: Quantity | None = None
    """Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm."""
    shaft_diameter: Quantity | None = None
    """Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm."""
    main_bearing_length: Quantity | None = None
    """Length of each main bearing. Default unit: mm. Valid: 0.01 to 100000 mm."""


class SideCrankshaftRequestEcho(Model):
    """The engine that an overhung crank is for."""

    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    max_pressure: Quantity
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    rod_length: Quantity | None = None
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    max_torque_angle: Quantity
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: Quantity | None = None
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: Quantity
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: Quantity
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: Quantity | None = None
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: float
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: Annotated[Literal["horizontal", "vertical"], OPEN_CHOICE]
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: Quantity
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: 75 MPa."""
    allowable_shaft_bending_stress: Quantity
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: Quantity
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: 35 MPa."""
    allowable_journal_shear_stress: Quantity | None = None
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default:
    allowable_shear_stress."""
    allowable_crankpin_pressure: Quantity
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: 10 MPa."""
    allowable_main_bearing_pressure: Quantity
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: 6 MPa."""
    crankpin_length_ratio: float
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 0.6 to 1.5.
    Default: 0.8."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: SideCrankshaftAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class SideCrankshaftResults(Model):
    """A crank that overhangs bearing 1, with its flywheel between bearings 1 and 2."""

    gas_load: Quantity
    """Peak pressure times the piston's area."""
    max_torque_gas_load: Quantity
    """Gas load at the greatest torque."""
    rod_angle: Quantity
    """Slant of the rod at the greatest torque."""
    rod_thrust: Quantity
    """Force along the rod at the greatest torque."""
    tangential_force: Quantity
    """The rod's thrust across the crank."""
    radial_force: Quantity
    """The rod's thrust along the crank."""
    max_torque: Quantity
    """Greatest torque of the throw."""
    bearing_1_load: Quantity
    """Resultant on bearing 1 at dead centre."""
    bearing_2_load: Quantity
    """Resultant on bearing 2 at dead centre."""
    main_bearing_load: Quantity
    """Load that every main bearing is sized for, as if all loads were parallel."""
    bearing_span: SizedQuantity
    """Between the centres of bearings 1 and 2."""
    crankpin_diameter: SizedQuantity
    """Diameter of the crankpin."""
    crankpin_length: SizedQuantity
    """Length of the crankpin's bearing."""
    journal_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    journal_max_torque_moment: Quantity
    """Bending moment at the greatest torque."""
    journal_equivalent_torque: Quantity
    """Bending and torque combined, at the greatest torque."""
    journal_diameter_bending: Quantity
    """Diameter needed at dead centre."""
    journal_diameter_torque: Quantity
    """Diameter needed at the greatest torque."""
    journal_diameter: SizedQuantity
    """Diameter of a main journal."""
    web_thickness: SizedQuantity
    """Thickness of a web, along the shaft."""
    web_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    web_radial_moment: Quantity
    """Of the radial force on the web."""
    web_tangential_moment: Quantity
    """Of the tangential force on the web."""
    web_torque: Quantity
    """Twist on the web at the greatest torque."""
    web_width_strength: Quantity
    """Width that the stresses need."""
    web_width: SizedQuantity
    """Width of a web, across the shaft."""
    web_dead_centre_bending_stress: Quantity
    """Bending stress in the web at dead centre."""
    web_dead_centre_direct_stress: Quantity
    """Compression in the web at dead centre."""
    web_radial_stress: Quantity
    """From the radial moment."""
    web_tangential_stress: Quantity
    """From the tangential moment."""
    web_direct_stress: Quantity
    """From the radial force itself."""
    web_normal_stress: Quantity
    """Radial, tangential and direct stress together."""
    web_shear_stress: Quantity
    """From the twist on the web."""
    flywheel_weight_moment: Quantity
    """Under the flywheel, of its weight."""
    belt_moment: Quantity
    """Under the flywheel, of the belt's pull."""
    shaft_dead_centre_moment: Quantity
    """Bending moment at dead centre."""
    shaft_max_torque_moment: Quantity
    """Bending moment at the greatest torque."""
    shaft_equivalent_torque: Quantity
    """Bending and torque combined, at the greatest torque."""
    shaft_diameter_bending: Quantity
    """Diameter needed at dead centre."""
    shaft_diameter_torque: Quantity
    """Diameter needed at the greatest torque."""
    shaft_diameter: SizedQuantity
    """Diameter of the shaft under the flywheel."""
    main_bearing_length: SizedQuantity
    """Length of each main bearing."""
    overhang: Quantity
    """From the load on the crankpin to the centre of bearing 1."""
    crankpin_moment: Quantity
    """At the root of the crankpin."""


class SideCrankshaftResponse(Model):
    """The answer of `engine/side-crankshaft`."""

    procedure: Annotated[Literal["engine/side-crankshaft"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: SideCrankshaftRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: SideCrankshaftResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class Curve(Model):
    """Numbers in one unit."""

    unit: str
    """The unit, such as `mm`."""
    values: list[float]
    """The numbers, in order."""


class VeeLayoutEcho(Model):
    """Two banks whose rods share throws. Odd cylinders are on the counter-clockwise bank."""

    kind: Annotated[Literal["vee"], OPEN_CHOICE]
    """Which form this object takes."""
    vee_angle: Quantity
    """Angle between the banks. Default unit: deg. Valid: over 0 and at most 180 deg."""
    throw_angles: Curve
    """Direction of each throw, counter-clockwise. The first carries cylinders 1 and 2. Default
    unit: deg. Default: [0]."""


class RadialLayoutEcho(Model):
    """Cylinders spaced evenly round one crankpin, with no master rod."""

    kind: Annotated[Literal["radial"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinder_count: int
    """Cylinders round the crank. Valid: 2 to 24."""


class CustomCylinderEcho(Model):
    """One cylinder and its throw. Angles run counter-clockwise, as the crank turns."""

    bank_angle: Quantity
    """Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg."""
    throw_angle: Quantity
    """Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg."""
    position: Quantity
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""


class CustomLayoutEcho(Model):
    """Any cylinders on any throws. With more than one, give the firing too."""

    kind: Annotated[Literal["custom"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinders: list[CustomCylinderEcho]
    """The cylinders, from number 1."""


class PressureTraceEcho(Model):
    """Cylinder pressure as measured or simulated, over one cycle."""

    kind: Annotated[Literal["trace"], OPEN_CHOICE]
    """Which form this object takes."""
    angles: Curve
    """Crank angles, rising through one cycle or stopping at most 30° short of it. Default unit:
    deg."""
    pressures: Curve
    """The pressure at each angle. Default unit: MPa."""
    firing_tdc_angle: Quantity
    """The trace's own angle at firing top dead centre, often 0 or 360. Default unit: deg."""
    reference: Annotated[Literal["absolute", "gauge"], OPEN_CHOICE]
    """Whether the pressures are measured from vacuum or from the ambient pressure."""


class OttoCycleEcho(Model):
    """Burning at constant volume. Give max_pressure or mean_effective_pressure."""

    kind: Annotated[Literal["otto"], OPEN_CHOICE]
    """Which form this object takes."""
    compression_ratio: float
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 5 to 15."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: Quantity
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: Quantity | None = None
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: float
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: float
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    max_pressure: Quantity | None = None
    """Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa."""


class DieselCycleEcho(Model):
    """Burning at the compression pressure. Give cutoff_ratio or mean_effective_pressure."""

    kind: Annotated[Literal["diesel"], OPEN_CHOICE]
    """Which form this object takes."""
    compression_ratio: float
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: Quantity
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: Quantity | None = None
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: float
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: float
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    cutoff_ratio: float | None = None
    """Volume at the end of burning over the least volume. It is under the compression ratio.
    Valid: at least 1."""


class DualCycleEcho(Model):
    """Burning up to a peak pressure, then at it. Give cutoff_ratio or mean_effective_pressure."""

    kind: Annotated[Literal["dual"], OPEN_CHOICE]
    """Which form this object takes."""
    compression_ratio: float
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default
    unit: MPa. Valid: over 0 MPa."""
    intake_pressure: Quantity
    """Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.1 MPa."""
    exhaust_pressure: Quantity | None = None
    """Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa.
    Valid: over 0 MPa. Default: intake_pressure."""
    compression_exponent: float
    """Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41.
    Default: 1.35."""
    expansion_exponent: float
    """Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41.
    Default: 1.3."""
    cutoff_ratio: float | None = None
    """Volume at the end of burning over the least volume. It is under the compression ratio.
    Valid: at least 1."""
    max_pressure: Quantity
    """Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa."""


class CycleRequestEcho(Model):
    """An engine whose cylinders are all alike, and the pressure in them."""

    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    rod_length: Quantity
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""
    speed: Quantity
    """Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    layout: Annotated[
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | VeeLayoutEcho
        | RadialLayoutEcho
        | CustomLayoutEcho,
        BY_KIND,
    ]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: Curve | None = None
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: list[int] | None = None
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    pressure: Annotated[
        PressureTraceEcho | OttoCycleEcho | DieselCycleEcho | DualCycleEcho, BY_KIND
    ]
    """Cylinder pressure over the cycle: a trace, or an ideal cycle."""
    piston_mass: Quantity
    """Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least
    0 kg."""
    rod_mass: Quantity
    """The whole connecting rod. Default unit: kg. Valid: at least 0 kg."""
    rod_centre_from_big_end: Quantity | None = None
    """From the big end's centre to the rod's centre of mass, at most rod_length. Default unit:
    mm. Valid: at least 0 mm. Default: rod_length / 3."""
    rod_radius_of_gyration: Quantity | None = None
    """Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at
    least 0 mm. Default: that of two masses at the rod's bearings."""
    counterweight_mass: Quantity
    """For each cylinder, at the crank radius, net of the throw's own unbalance. Default unit:
    kg. Default: 0 kg."""
    ambient_pressure: Quantity
    """Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa.
    Valid: at least 0 MPa. Default: 0.101325 MPa."""
    crankcase_pressure: Quantity | None = None
    """Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default:
    ambient_pressure."""
    mechanical_efficiency: float
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    speed_fluctuation: float
    """The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1.
    Customary: 0.002 to 0.2. Default: 0.02."""
    other_inertia: Quantity
    """Of all that turns with the flywheel: crankshaft, big ends and load. Default unit: kg*m^2.
    Valid: at least 0 kg*m^2. Default: 0 kg*m^2."""
    curve_points: int | None = None
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: one for each degree."""


class CycleHarmonic(Model):
    """One term of the engine's torque: sin·sin(order·θ) + cos·cos(order·θ)."""

    order: float
    """Cycles in each turn of the crank."""
    sin: Quantity
    """The engine's sine coefficient."""
    cos: Quantity
    """The engine's cosine coefficient."""
    amplitude: Quantity
    """Amplitude for the engine."""
    cylinder_amplitude: Quantity
    """Amplitude for one cylinder."""


class CycleCurves(Model):
    """One cycle in even steps. Where a value jumps, it is the one just after."""

    angle: Curve
    """Crank angle from cylinder 1's firing top dead centre."""
    gas_torque: Curve
    """The engine's torque from gas pressure."""
    inertia_torque: Curve
    """The engine's torque from its pistons' and rods' mass."""
    torque: Curve
    """The engine's torque, positive when driving."""
    pressure: Curve
    """Absolute pressure in cylinder 1."""
    cylinder_torque: Curve
    """Torque of cylinder 1."""
    rod_thrust: Curve
    """Along cylinder 1's rod, positive in compression."""
    side_thrust: Curve
    """Of cylinder 1's piston on its wall."""
    crankpin_load: Curve
    """Of cylinder 1's rod on its crankpin."""


class CycleDiagram(Model):
    """The turning-moment diagram, as the flywheel procedures take it."""

    kind: Annotated[Literal["points"], OPEN_CHOICE]
    """The form of the diagram."""
    angles: Curve
    """Crank angles."""
    torques: Curve
    """The engine's torque at each."""


class CycleResults(Model):
    """Work, torque and loads over one cycle. Loads are those of one cylinder."""

    cylinder_count: int
    """Cylinders of the engine."""
    firing_angles: Curve | None
    """The crank angle at which each cylinder fires, by number."""
    firing_order: list[int] | None
    """Cylinder numbers in the order in which they fire."""
    firing_intervals: Curve | None
    """From each firing to the next."""
    even_firing: bool | None
    """Whether the intervals are equal, within 0.01°."""
    swept_volume: Quantity
    """Of one cylinder."""
    displacement: Quantity
    """Swept volume of the whole engine."""
    mean_piston_speed: Quantity
    """Two strokes in each turn."""
    reciprocating_mass: Quantity
    """The piston and the rod's small-end share."""
    rotating_mass: Quantity
    """The rod's big-end share."""
    compression_pressure: Quantity | None
    """Absolute, at the end of an ideal cycle's compression."""
    max_pressure: Quantity
    """Peak pressure, absolute."""
    max_pressure_angle: Quantity
    """Crank angle of the peak, after firing top dead centre."""
    cutoff_ratio: float | None
    """An ideal cycle's volume at the end of burning over its least volume."""
    indicated_work: Quantity
    """Of one cylinder in one cycle, net of pumping."""
    mean_effective_pressure: Quantity
    """Indicated work over swept volume."""
    mean_torque: Quantity
    """The engine's mean indicated torque."""
    indicated_power: Quantity
    """The engine's power at its pistons."""
    brake_torque: Quantity | None
    """Mean torque at the shaft."""
    brake_power: Quantity | None
    """Power at the shaft."""
    max_torque: Quantity
    """The engine's greatest torque."""
    min_torque: Quantity
    """The engine's least torque."""
    energy_fluctuation: Quantity
    """Greatest less least energy stored during a cycle."""
    energy_coefficient: float | None
    """Energy fluctuation over the engine's work in a cycle."""
    total_inertia: Quantity
    """What all that turns needs, to hold the speed fluctuation."""
    required_inertia: Quantity
    """The flywheel's part of that."""
    max_cylinder_torque: Quantity
    """One cylinder's greatest torque."""
    min_cylinder_torque: Quantity
    """One cylinder's least torque."""
    max_gas_force: Quantity
    """Greatest force of the gas, less that of the crankcase."""
    max_rod_thrust: Quantity
    """Greatest compression of the rod."""
    min_rod_thrust: Quantity
    """Least rod thrust; negative is tension."""
    max_side_thrust: Quantity
    """Greatest force on the wall that the piston bears on while firing."""
    min_side_thrust: Quantity
    """Least side thrust; negative is on the opposite wall."""
    max_piston_pin_load: Quantity
    """Greatest load on the piston pin."""
    max_crankpin_load: Quantity
    """One rod's greatest load on its pin."""
    mean_crankpin_load: Quantity
    """That load's mean over the cycle."""
    max_main_bearing_load: Quantity
    """One cylinder's greatest load on its two main bearings together."""
    torque_harmonics: list[CycleHarmonic]
    """The torque's harmonics, up to order 12."""
    curves: CycleCurves
    """Torques and loads to plot."""
    diagram: CycleDiagram
    """The engine's torque, to send to a flywheel procedure."""


class CycleResponse(Model):
    """The answer of `engine/cycle`."""

    procedure: Annotated[Literal["engine/cycle"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CycleRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CycleResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class WeightedCylinderEcho(Model):
    """One cylinder, its throw and its masses. Angles run counter-clockwise, as the crank turns."""

    bank_angle: Quantity
    """Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg."""
    throw_angle: Quantity
    """Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg."""
    position: Quantity
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""
    reciprocating_mass: Quantity | None = None
    """This cylinder's piston and its rod's small-end share. Default unit: kg. Valid: at least 0
    kg. Default: the engine's."""
    rotating_mass: Quantity | None = None
    """What turns with this cylinder's crankpin. Default unit: kg. Valid: at least 0 kg.
    Default: the engine's."""


class WeightedLayoutEcho(Model):
    """Any cylinders on any throws, each perhaps with masses of its own."""

    kind: Annotated[Literal["custom"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinders: list[WeightedCylinderEcho]
    """The cylinders, from number 1."""


class ExtraMassEcho(Model):
    """A mass that turns with the crankshaft, such as a web or a counterweight that exists."""

    mass: Quantity
    """Its mass. Default unit: kg. Valid: over 0 kg."""
    radius: Quantity
    """From the shaft's axis to its centre of mass. Default unit: mm. Valid: over 0 mm."""
    angle: Quantity
    """Its direction, measured as the throws' angles are. Default unit: deg."""
    position: Quantity
    """Its place along the shaft. Default unit: mm. Default: 0 mm."""


class BalanceRequestEcho(Model):
    """An engine's moving masses, and how much of them to counterweight."""

    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    rod_length: Quantity
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""
    speed: Quantity
    """Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    layout: Annotated[
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | VeeLayoutEcho
        | RadialLayoutEcho
        | WeightedLayoutEcho,
        BY_KIND,
    ]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: Curve | None = None
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: list[int] | None = None
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    cylinder_pitch: Quantity | None = None
    """Between neighbouring cylinders of one bank. Required wherever a position depends on it.
    Default unit: mm. Valid: over 0 mm."""
    bank_offset: Quantity | None = None
    """How far along the shaft each even cylinder lies beyond the odd one before it. Default
    unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on
    own throws."""
    reciprocating_mass: Quantity
    """For each cylinder: the piston and the rod's small-end share. Default unit: kg. Valid: at
    least 0 kg."""
    rotating_mass: Quantity
    """For each cylinder, at the crank radius: the rod's big-end share, and the throw's own
    unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg.
    Default: 0 kg."""
    extra_masses: list[ExtraMassEcho]
    """Further masses that turn with the crankshaft. Default: []."""
    balance_factor: float
    """Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5."""
    rotating_balance: float
    """Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1."""
    counterweight_radius: Quantity | None = None
    """From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over
    0 mm. Default: the crank radius."""
    balance_planes: list[Quantity] | None = None
    """Two places along the shaft to gather the counterweights in, such as the end webs or a
    locomotive's wheels. Default unit: mm."""
    reference_position: Quantity | None = None
    """The place along the shaft about which couples are taken. Default unit: mm. Default:
    midway between the outermost cylinders."""
    kinematics: Annotated[Literal["exact", "two_term"], OPEN_CHOICE]
    """The piston's motion: exact, or the first two terms of its series. Default: exact."""
    wheel_load: Quantity | None = None
    """Static load on one wheel or mount, to check the hammer blow against. Default unit: N.
    Valid: over 0 N."""
    crank_angle: Quantity | None = None
    """A position at which to give the residual force. Default unit: deg."""
    curve_points: int
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 361."""


class ShakingForce(Model):
    """The amplitudes of a force of one order: two vectors that turn opposite ways."""

    forward: Quantity
    """The part that turns with the crank."""
    reverse: Quantity
    """The part that turns against the crank."""
    x: Quantity
    """Amplitude along x."""
    y: Quantity
    """Amplitude along y."""
    max: Quantity
    """Greatest magnitude in a turn."""
    min: Quantity
    """Least magnitude in a turn."""


class ShakingCouple(Model):
    """The amplitudes of a couple of one order, about the reference position."""

    forward: Quantity
    """The part that turns with the crank."""
    reverse: Quantity
    """The part that turns against the crank."""
    x: Quantity
    """Amplitude of the couple of the x forces."""
    y: Quantity
    """Amplitude of the couple of the y forces."""
    max: Quantity
    """Greatest magnitude in a turn."""
    min: Quantity
    """Least magnitude in a turn."""


class BalancedCylinder(Model):
    """Where a cylinder lies, and the counterweight opposite its throw."""

    bank_angle: Quantity
    """Direction of its axis, from x."""
    throw_angle: Quantity
    """How far its throw is ahead of cylinder 1's."""
    position: Quantity
    """Its place along the shaft."""
    counterweight_mass: Quantity
    """At the counterweight radius, in its own plane."""


class PlaneCounterweight(Model):
    """The one counterweight in a balance plane."""

    mass: Quantity
    """At the counterweight radius."""
    angle: Quantity
    """How far it is ahead of cylinder 1's throw."""


class Vector(Model):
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


class BalanceCurves(Model):
    """What shakes the frame over one turn: the residual, secondary and fourth orders together."""

    angle: Curve
    """Crank angle from cylinder 1's top dead centre."""
    force_x: Curve
    """Force along x."""
    force_y: Curve
    """Force along y."""
    couple_x: Curve
    """Couple of the x forces."""
    couple_y: Curve
    """Couple of the y forces."""


class BalanceResults(Model):
    """Forces on the frame. x is an inline engine's cylinder axis, or the bisector of two banks."""

    cylinder_count: int
    """Cylinders of the engine."""
    firing_angles: Curve | None
    """The crank angle at which each cylinder fires, by number."""
    firing_order: list[int] | None
    """Cylinder numbers in the order in which they fire."""
    firing_intervals: Curve | None
    """From each firing to the next."""
    even_firing: bool | None
    """Whether the intervals are equal, within 0.01°."""
    secondary_coefficient: float
    """One piston's secondary force over its primary force."""
    primary_force: ShakingForce
    """Of the reciprocating parts, at crank speed."""
    secondary_force: ShakingForce
    """Of the reciprocating parts, at twice crank speed."""
    fourth_order_force: ShakingForce
    """Of the reciprocating parts, at four times."""
    primary_couple: ShakingCouple
    """Of the primary forces."""
    secondary_couple: ShakingCouple
    """Of the secondary forces."""
    fourth_order_couple: ShakingCouple
    """Of the fourth-order forces."""
    rotating_force: Quantity
    """Of the rotating and extra masses, before counterweights."""
    rotating_couple: Quantity
    """Their couple."""
    cylinders: list[BalancedCylinder]
    """The cylinders, from number 1."""
    total_counterweight_mass: Quantity
    """All counterweights together, each in the plane of its own mass."""
    plane_counterweights: list[PlaneCounterweight] | None
    """The same counterweights, gathered into the two balance planes."""
    residual_force: ShakingForce
    """At crank speed, with every mass and counterweight on."""
    residual_couple: ShakingCouple
    """The couple that remains with it."""
    residual_force_at_angle: Vector | None
    """The residual force at crank_angle."""
    hammer_blow: Quantity
    """Force of the counterweights for reciprocating mass; with planes, in the worse one."""
    lift_off_speed: Quantity | None
    """Speed at which the hammer blow equals the wheel load."""
    secondary_balancer_forward: Quantity
    """Unbalance of a shaft that turns with the crank at twice its speed, to cancel the
    secondary force."""
    secondary_balancer_reverse: Quantity
    """Unbalance of its partner, which turns the other way."""
    curves: BalanceCurves
    """Force and couple to plot."""


class BalanceResponse(Model):
    """The answer of `engine/balance`."""

    procedure: Annotated[Literal["engine/balance"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: BalanceRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: BalanceResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ResonatorCylinderEcho(Model):
    """One cylinder as the cavity, with its intake runner as the neck."""

    swept_volume: Quantity
    """Of the one cylinder. Default unit: cm^3. Valid: over 0 cm^3."""
    compression_ratio: float
    """Greatest over least volume of the cylinder. Valid: over 1."""


class ResonatorRequestEcho(Model):
    """Exactly three of the cavity, the neck's length, its diameter and the target."""

    volume: Quantity | None = None
    """Of the cavity. Default unit: cm^3. Valid: over 0 cm^3."""
    cylinder: ResonatorCylinderEcho | None = None
    """In place of volume: the cylinder whose filling is to be tuned."""
    neck_length: Quantity | None = None
    """Length of the neck or runner. Default unit: mm. Valid: at least 0 mm."""
    neck_diameter: Quantity | None = None
    """Bore of each neck. Default unit: mm. Valid: over 0 mm."""
    neck_count: int
    """Like necks side by side. Valid: 1 to 100. Default: 1."""
    frequency: Quantity | None = None
    """The target resonance. Default unit: Hz. Valid: over 0 Hz."""
    speed: Quantity | None = None
    """In place of frequency: the engine speed to tune for. Default unit: rpm. Valid: over 0
    rpm."""
    cylinder_count: int | None = None
    """Cylinders that breathe through this intake. Valid: 1 to 24."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    order: float | None = None
    """Cycles of the resonator in each turn of the crank. Valid: over 0. Default: Engelman's 2.1
    with cylinder, else the intake strokes a turn."""
    end_correction: float
    """The air that moves beyond both ends of the neck together, in neck radii. Valid: 0 to 3.
    Default: 1.46."""
    temperature: Quantity
    """Of the air in the intake. Default unit: degC. Valid: -100 to 1000 degC. Default: 20 degC."""
    speed_of_sound: Quantity | None = None
    """In the intake. If it is given, temperature is not used. Default unit: m/s. Valid: over 0
    m/s. Default: that of dry air at temperature."""


class ResonatorResults(Model):
    """The resonator, with the value that was left out found exactly."""

    solved_for: Annotated[
        Literal["volume", "neck_length", "neck_diameter", "frequency"], OPEN_CHOICE
    ]
    """Which value was found."""
    volume: Quantity
    """Of the cavity; a cylinder's at mid-stroke."""
    neck_length: Quantity
    """Length of the neck."""
    neck_diameter: Quantity
    """Bore of each neck."""
    frequency: Quantity
    """Helmholtz resonance."""
    neck_area: Quantity
    """Of all necks together."""
    effective_length: Quantity
    """The neck with its end correction."""
    speed_of_sound: Quantity
    """In the intake."""
    order: float | None
    """Cycles of the resonator in each turn of the crank."""
    tuned_speed: Quantity | None
    """Engine speed at which that order meets the resonance."""
    wavelength: Quantity
    """Of sound at the resonance."""
    quarter_wave_frequency: Quantity
    """Resonance of the neck alone, closed at one end."""
    pipe_frequency: Quantity
    """The resonance with waves in the neck, which is the better figure for a long one."""


class ResonatorResponse(Model):
    """The answer of `engine/intake-resonator`."""

    procedure: Annotated[Literal["engine/intake-resonator"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ResonatorRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ResonatorResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class OilHoleEcho(Model):
    """A radial hole at the middle of the crankpin."""

    diameter: Quantity
    """Diameter of the hole. Default unit: mm. Valid: 0.1 to 20000 mm."""
    bending_factor: float | None = None
    """Concentration factor on the crankpin's nominal bending stress. Valid: 1 to 40. Default: 3
    − 5.88 o + 34.6 o², with o the hole's diameter over the crankpin's."""
    torsion_factor: float | None = None
    """Concentration factor on crankpin_shear_stress. Valid: 1 to 40. Default: 4 − 6 o + 30 o²,
    with o the hole's diameter over the crankpin's."""
    angle: Quantity
    """Where it opens: 0 on the pin's leading side, 90° on the side facing the shaft's axis.
    Default unit: deg. Valid: -360 to 360 deg. Default: 90 deg."""


class ExtremeCrankpinForcesEcho(Model):
    """The extremes of the rod's force on the crankpin. For a first estimate on a four-stroke,
    send the gas load as the greatest radial force, alone."""

    kind: Annotated[Literal["extremes"], OPEN_CHOICE]
    """Which form this object takes."""
    max_radial_force: Quantity
    """Greatest force along the crank, positive towards the shaft's axis. Default unit: N.
    Valid: -1000000000 to 1000000000 N."""
    min_radial_force: Quantity
    """Least force along the crank. Default unit: N. Valid: -1000000000 to 1000000000 N.
    Default: 0 N."""
    max_tangential_force: Quantity
    """Greatest force across the crank, positive when it drives. Default unit: N. Valid:
    -1000000000 to 1000000000 N. Default: 0 N."""
    min_tangential_force: Quantity
    """Least force across the crank. Default unit: N. Valid: -1000000000 to 1000000000 N.
    Default: 0 N."""


class RodThrustTraceEcho(Model):
    """The rod's thrust through one cycle, such as the curves of `engine/cycle` give."""

    kind: Annotated[Literal["rod_thrust"], OPEN_CHOICE]
    """Which form this object takes."""
    angles: Curve
    """Crank angles, rising, with 0 at a top dead centre. Default unit: deg."""
    rod_thrusts: Curve
    """Force along the rod at each angle, positive in compression. Default unit: N."""
    rod_length: Quantity
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0
    mm."""


class GivenConcentrationFactorsEcho(Model):
    """Factors from analysis or gauges. Those for bending multiply the web's nominal stress, not
    the shaft's, so a chart for a stepped shaft does not apply."""

    crankpin_bending: float
    """On web_bending_stress, at the crankpin's fillet. Valid: 0.1 to 20."""
    crankpin_torsion: float
    """On crankpin_shear_stress, at the crankpin's fillet. Valid: 0.1 to 20."""
    journal_bending: float
    """On web_bending_stress, at the journal's fillet. Valid: 0.1 to 20."""
    journal_compression: float
    """On web_direct_stress, at the journal's fillet. Valid: 0.1 to 20."""
    journal_torsion: float
    """On journal_shear_stress, at the journal's fillet. Valid: 0.1 to 20."""


class CrankshaftFatigueRequestEcho(Model):
    """One throw of a one-piece steel crank, with one rod, between two main bearings."""

    crankpin_diameter: Quantity
    """Diameter of the crankpin. Default unit: mm. Valid: 5 to 2000 mm. Customary: 30 to 1200
    mm."""
    journal_diameter: Quantity
    """Diameter of a main journal. Default unit: mm. Valid: 5 to 2000 mm."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm."""
    crankpin_length: Quantity
    """Length of the crankpin, between webs. Default unit: mm. Valid: 0.1 to 20000 mm."""
    web_thickness: Quantity
    """Thickness of a web, along the shaft. Default unit: mm. Valid: 0.1 to 20000 mm."""
    web_width: Quantity
    """Width of a web, across the crank. Default unit: mm. Valid: 0.1 to 20000 mm."""
    bearing_span: Quantity
    """Distance between the main bearings' centres. Default unit: mm. Valid: 0.1 to 20000 mm."""
    crankpin_fillet_radius: Quantity
    """Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm."""
    journal_fillet_radius: Quantity | None = None
    """Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default:
    crankpin_fillet_radius."""
    crankpin_inner_diameter: Quantity
    """Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    journal_inner_diameter: Quantity
    """Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    crank_position: float
    """Where the crankpin's centre lies, as a fraction of the span. Valid: 0.3 to 0.7. Default:
    0.5."""
    oil_hole: OilHoleEcho | None = None
    """The crankpin's oil hole, to check it too."""
    load: Annotated[ExtremeCrankpinForcesEcho | RodThrustTraceEcho, BY_KIND]
    """The rod's force on the crankpin."""
    vibratory_torque: Quantity
    """Half the torque's range in the worst section, as `engine/torsional-vibration` gives it.
    It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to
    100000000 N*m."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    additional_stress: Quantity
    """Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa.
    Valid: 1 to 200 MPa. Default: 10 MPa."""
    concentration_factors: GivenConcentrationFactorsEcho | None = None
    """Stress concentration factors of the fillets: all five, or none. Default: by the formulas
    of IACS UR M53, as one society prints them; no published worked example checks the
    coefficients."""
    tensile_strength: Quantity
    """Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa.
    Customary: 500 to 1200 MPa."""
    manufacture: Annotated[
        Literal["free_form_forged", "die_forged", "cast_cold_rolled"], OPEN_CHOICE
    ]
    """How the crank is made. `die_forged` covers continuous grain flow too, and
    `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged."""
    fillet_fatigue_strength: Quantity | None = None
    """A tested fatigue strength, as for hardened fillets. It replaces the rule's at both.
    Default unit: MPa. Valid: 1 to 3000 MPa."""
    safety_factor: float
    """Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15."""


class ConcentrationFactors(Model):
    """Peak over nominal stress at the fillets."""

    crankpin_bending: float
    """On web_bending_stress."""
    crankpin_torsion: float
    """On crankpin_shear_stress."""
    journal_bending: float
    """On web_bending_stress."""
    journal_compression: float
    """On web_direct_stress."""
    journal_torsion: float
    """On journal_shear_stress."""


class CrankNotch(Model):
    """A place where a crack would start. Its stresses are amplitudes, concentration included."""

    bending_stress: Quantity
    """From bending."""
    torsional_stress: Quantity
    """From torsion."""
    equivalent_stress: Quantity
    """From both together."""
    fatigue_strength: Quantity
    """Amplitude that the steel endures."""
    acceptability_factor: float | None
    """Fatigue strength over equivalent stress. Null where there is no stress."""


class CrankshaftFatigueResults(Model):
    """The alternating stresses in a throw, against the strength of its steel."""

    alternating_radial_force: Quantity
    """Half the range of the force along the crank."""
    alternating_tangential_force: Quantity
    """Half the range of the force across the crank."""
    web_moment: Quantity
    """Alternating moment at the middle of a web."""
    web_force: Quantity
    """Alternating radial force in a web."""
    oil_hole_moment: Quantity | None
    """Alternating moment that bends the crankpin at its oil hole."""
    web_bending_stress: Quantity
    """Nominal, from web_moment."""
    web_direct_stress: Quantity
    """Nominal, from web_force."""
    crankpin_shear_stress: Quantity
    """Nominal, from the torque."""
    journal_shear_stress: Quantity
    """Nominal, from the torque."""
    overlap: Quantity
    """By how much crankpin and journal overlap, seen along the shaft."""
    overlap_ratio: float
    """Overlap over the crankpin's diameter."""
    web_thickness_ratio: float
    """Web thickness over the crankpin's diameter."""
    web_width_ratio: float
    """Web width over the crankpin's diameter."""
    crankpin_fillet_ratio: float
    """Its fillet radius over its diameter."""
    journal_fillet_ratio: float
    """The journal's fillet radius over the crankpin's diameter."""
    crankpin_bore_ratio: float
    """Its bore over its diameter."""
    journal_bore_ratio: float
    """The journal's bore over the crankpin's diameter."""
    oil_hole_ratio: float | None
    """The hole's diameter over the crankpin's."""
    concentration_factors: ConcentrationFactors
    """The five factors in use."""
    crankpin_fillet: CrankNotch
    """The fillet between crankpin and web."""
    journal_fillet: CrankNotch
    """The fillet between journal and web."""
    oil_hole: CrankNotch | None
    """The mouth of the crankpin's oil hole."""
    governing_location: Annotated[
        Literal["crankpin_fillet", "journal_fillet", "oil_hole"], OPEN_CHOICE
    ]
    """The place with the least margin."""
    acceptability_factor: float
    """Fatigue strength over equivalent stress, at the place that governs."""


class CrankshaftFatigueResponse(Model):
    """The answer of `engine/crankshaft-fatigue`."""

    procedure: Annotated[Literal["engine/crankshaft-fatigue"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CrankshaftFatigueRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CrankshaftFatigueResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class TorsionalMassEcho(Model):
    """One inertia of the line. Behind a gear, multiply its inertia and damping by the square of
    its speed over the crank's."""

    moment_of_inertia: Quantity
    """About the shaft. A throw's includes (rotating mass + half the reciprocating mass) × crank
    radius². A fixed end is a very large inertia. Default unit: kg*m^2. Valid: 1e-09 to
    1000000000 kg*m^2."""
    damping: Quantity
    """Viscous damping to the frame. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad.
    Default: 0 N*m*s/rad."""
    cylinders: list[int]
    """Numbers of the cylinders that drive it. Default: []."""


class TorsionalShaftEcho(Model):
    """A massless shaft or coupling, from one mass to the next. Behind a gear, multiply its
    stiffness by the square of its speed over the crank's; its torque is then referred to the
    crank."""

    torsional_stiffness: Quantity | None = None
    """Torque per twist. Give this or length. Default unit: N*m/rad. Valid: 0.001 to 1e+13
    N*m/rad."""
    length: Quantity | None = None
    """Length of a plain shaft, which then needs outer_diameter. Default unit: mm. Valid: 0.1 to
    1000000 mm."""
    outer_diameter: Quantity | None = None
    """Diameter at which the stress is found: for a throw, the crankpin's. Default unit: mm.
    Valid: 0.1 to 5000 mm."""
    inner_diameter: Quantity
    """Bore of a hollow shaft. Default unit: mm. Valid: 0 to 5000 mm. Default: 0 mm."""
    loss_factor: float | None = None
    """Its own loss factor, as for a rubber coupling. Valid: 0.001 to 2. Default: the request's
    loss_factor."""
    allowable_torque: Quantity | None = None
    """Allowable vibratory torque, as for a coupling. Default unit: N*m. Valid: 1e-06 to
    1000000000 N*m."""


class ViscousDamperEcho(Model):
    """A free ring that the first mass drags through a fluid."""

    kind: Annotated[Literal["viscous"], OPEN_CHOICE]
    """Which form this object takes."""
    moment_of_inertia: Quantity
    """Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2.
    Valid: 1e-09 to 1000000000 kg*m^2."""
    damping: Quantity
    """Torque per speed of slip. Default unit: N*m*s/rad. Valid: 1e-09 to 1000000000 N*m*s/rad."""


class TunedDamperEcho(Model):
    """A ring held to the first mass by rubber or by springs."""

    kind: Annotated[Literal["tuned"], OPEN_CHOICE]
    """Which form this object takes."""
    moment_of_inertia: Quantity
    """Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2.
    Valid: 1e-09 to 1000000000 kg*m^2."""
    torsional_stiffness: Quantity
    """Torque per twist between ring and hub. Default unit: N*m/rad. Valid: 0.001 to 1e+13
    N*m/rad."""
    loss_factor: float
    """Loss factor of the spring. Valid: 0.001 to 2. Default: 0.2."""
    damping: Quantity
    """Viscous damping between ring and hub. Default unit: N*m*s/rad. Valid: 0 to 1000000000
    N*m*s/rad. Default: 0 N*m*s/rad."""


class ExcitingHarmonicEcho(Model):
    """One order of one cylinder's torque, with the angle taken from its firing top dead centre."""

    order: float
    """Cycles per crank turn: a multiple of 0.5, or of 1 on a two-stroke. Valid: over 0 and at
    most 24."""
    sin: Quantity
    """Coefficient of sin(order × angle). Default unit: N*m. Default: 0 N*m."""
    cos: Quantity
    """Coefficient of cos(order × angle). Default unit: N*m. Default: 0 N*m."""
    amplitude: Quantity | None = None
    """Accepted as `engine/cycle` gives it, and not used. Default unit: N*m. Valid: at least 0
    N*m."""
    cylinder_amplitude: Quantity | None = None
    """Accepted as `engine/cycle` gives it, and used only to see that sin and cos are one
    cylinder's. Default unit: N*m. Valid: at least 0 N*m."""


class InertiaTorqueEcho(Model):
    """The reciprocating parts of one cylinder, whose torque grows with the square of the speed."""

    reciprocating_mass: Quantity
    """The piston and the rod's small-end share. Default unit: kg. Valid: 0 to 100000 kg."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm."""
    rod_length: Quantity
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 0.1 to
    20000 mm."""
    reference_speed: Quantity
    """The speed whose inertia torque the harmonics already hold: 0 if they are for gas alone.
    Default unit: rpm. Valid: 0 to 100000 rpm."""


class TorsionalVibrationRequestEcho(Model):
    """A line of inertias and shafts, free at both ends. Alone it gives the modes; max_speed
    adds the critical speeds, and torque_harmonics the response."""

    masses: list[TorsionalMassEcho]
    """The inertias, from the crank's free end."""
    shafts: list[TorsionalShaftEcho]
    """What joins each mass to the next: one fewer than the masses."""
    loss_factor: float
    """Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio.
    Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035."""
    shear_modulus: Quantity
    """Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000
    MPa. Default: 80000 MPa."""
    damper: Annotated[ViscousDamperEcho | TunedDamperEcho | None, BY_KIND] | None = None
    """A ring on the first mass."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    firing_order: list[int] | None = None
    """Cylinder numbers in the order in which they fire, at equal intervals."""
    firing_angles: Curve | None = None
    """Instead of an order, the crank's turn from cylinder 1's firing to each cylinder's, by
    number, as `engine/cycle` gives them. Default unit: deg."""
    max_speed: Quantity | None = None
    """Highest running speed. Default unit: rpm. Valid: 1 to 100000 rpm."""
    min_speed: Quantity | None = None
    """Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed /
    5."""
    max_order: float
    """Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid:
    1 to 24. Default: 12."""
    torque_harmonics: list[ExcitingHarmonicEcho] | None = None
    """The torque of one cylinder, by rising order, as `engine/cycle` gives it for the layout
    `single`. Every cylinder fires alike."""
    inertia_torque: InertiaTorqueEcho | None = None
    """Makes the harmonics follow the speed. Without it they are the same at every speed."""
    allowable_shear_stress: Quantity
    """Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa.
    Default: 40 MPa."""
    allowable_amplitude: Quantity | None = None
    """Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg."""
    curve_points: int
    """Samples in each curve, ends included. Valid: 2 to 1001. Default: 101."""


class TorsionalMode(Model):
    """A way in which the undamped line vibrates by itself."""

    number: int
    """Its place by frequency, from 1."""
    frequency: Quantity
    """Its natural frequency."""
    shape: list[float]
    """Amplitude of each of the masses, the largest being 1 or −1."""


class CampbellLine(Model):
    """An order's line on a Campbell diagram."""

    order: float
    """Cycles per crank turn."""
    min_frequency: Quantity
    """Its frequency at min_speed."""
    max_frequency: Quantity
    """Its frequency at max_speed."""


class CriticalSpeed(Model):
    """A speed at which an order meets a mode."""

    mode: int
    """Number of the mode."""
    order: float
    """Cycles per crank turn."""
    speed: Quantity
    """Speed of the crank."""
    vector_sum: float | None
    """The cylinders' amplitudes in the mode, added with their phases. Null without cylinders."""
    major: bool | None
    """Whether all cylinders are in phase. Null without cylinders."""
    free_end_amplitude: Quantity | None
    """Of the first mass, from this order alone. Null if it has no harmonic."""
    vibratory_torque: Quantity | None
    """In the worst shaft, from this order alone. Null if it has no harmonic."""


class ShaftVibration(Model):
    """One shaft, at the speed that is worst for it."""

    torsional_stiffness: Quantity
    """Torque per twist."""
    vibratory_torque: Quantity | None
    """Half the range of its torque."""
    speed: Quantity | None
    """The speed at which that is greatest."""
    vibratory_stress: Quantity | None
    """Nominal shear stress, if it has a diameter."""


class OrderCurve(Model):
    """The response to one harmonic."""

    order: float
    """Cycles per crank turn."""
    free_end_amplitude: Curve
    """Amplitude of the first mass."""


class TorsionalVibrationCurves(Model):
    """The response through the range of speed."""

    speed: Curve
    """Speed of the crank."""
    free_end_amplitude: Curve
    """Half the range of the first mass's angle."""
    shaft_torques: list[Curve]
    """Half the range of the torque, shaft by shaft."""
    orders: list[OrderCurve]
    """Each harmonic by itself."""


class TorsionalVibrationResults(Model):
    """A line's modes; with max_speed, its critical speeds; with harmonics, its response."""

    firing_angles: Curve | None
    """When each cylinder fires, by its number."""
    natural_frequency: Quantity
    """That of the lowest mode."""
    modes: list[TorsionalMode]
    """The lowest modes, ten at most."""
    campbell: list[CampbellLine] | None
    """The orders, rising."""
    critical_speeds: list[CriticalSpeed] | None
    """Those within the range of speed, by mode and then by order."""
    shafts: list[ShaftVibration]
    """Each shaft, from the free end."""
    vibratory_torque: Quantity | None
    """Greatest half range of torque, in any shaft at any speed."""
    vibratory_stress: Quantity | None
    """Greatest nominal shear stress from that swing of torque."""
    free_end_amplitude: Quantity | None
    """Greatest half range of the first mass's angle. It includes the speed fluctuation of the
    whole line, which governs at low speed."""
    free_end_amplitude_speed: Quantity | None
    """The speed at which the free end swings most."""
    damper_power: Quantity | None
    """Greatest power that the damper turns into heat."""
    curves: TorsionalVibrationCurves | None
    """Plot data, if there are harmonics."""


class TorsionalVibrationResponse(Model):
    """The answer of `engine/torsional-vibration`."""

    procedure: Annotated[Literal["engine/torsional-vibration"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: TorsionalVibrationRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: TorsionalVibrationResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class OilViscositiesEcho(Model):
    """An oil as its data sheet gives it."""

    viscosity_40: Quantity
    """Kinematic viscosity at 40 °C. Default unit: mm^2/s. Valid: 2 to 5000 mm^2/s."""
    viscosity_100: Quantity
    """Kinematic viscosity at 100 °C. Default unit: mm^2/s. Valid: 1 to 500 mm^2/s."""


class HoleSupplyEcho(Model):
    """Oil fed through one hole, at the widest gap."""

    kind: Annotated[Literal["hole"], OPEN_CHOICE]
    """Which form this object takes."""
    pressure: Quantity
    """Gauge pressure of the supply. Default unit: MPa. Valid: 0 to 10 MPa. Default: 0.3 MPa."""
    temperature: Quantity
    """Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC."""
    diameter: Quantity | None = None
    """Diameter of the hole, up to half the bearing's length. Default unit: mm. Valid: 0.01 to
    2000 mm. Default: 0.2 × bearing_length."""


class GrooveSupplyEcho(Model):
    """Oil fed through a central groove that runs all round, leaving two lands."""

    kind: Annotated[Literal["groove"], OPEN_CHOICE]
    """Which form this object takes."""
    pressure: Quantity
    """Gauge pressure of the supply. Default unit: MPa. Valid: 0.001 to 10 MPa. Default: 0.3
    MPa."""
    temperature: Quantity
    """Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC."""
    width: Quantity | None = None
    """Width of the groove, up to half the bearing's length. Default unit: mm. Valid: 0.01 to
    2000 mm. Default: 0.2 × bearing_length."""


class BathSupplyEcho(Model):
    """A bearing with its own oil, which is cooled through the housing."""

    kind: Annotated[Literal["bath"], OPEN_CHOICE]
    """Which form this object takes."""
    ambient_temperature: Quantity
    """Temperature of the air round the housing. Default unit: degC. Valid: -20 to 200 degC.
    Default: 20 degC."""
    heat_transfer_coefficient: Quantity
    """Heat lost per area of housing and per degree between the film and the air. Default unit:
    W/(m^2*K). Valid: 1 to 1000 W/(m^2*K). Default: 20 W/(m^2*K)."""
    housing_area: Quantity | None = None
    """Surface of the housing that the air cools. Default unit: mm^2. Valid: 1 to 1000000000
    mm^2. Default: 20 × journal_diameter × bearing_length."""


class JournalBearingRequestEcho(Model):
    """A full plain bearing, its steady load and its oil."""

    journal_diameter: Quantity
    """Diameter of the journal. Default unit: mm. Valid: 2 to 2000 mm."""
    bearing_length: Quantity
    """Length of the bearing, any groove included. Default unit: mm. Valid: 0.5 to 4000 mm."""
    load: Quantity
    """Steady radial load. In an engine, the mean load shows the friction and the temperature;
    the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to
    100000000 N."""
    speed: Quantity
    """Speed of the journal. Default unit: rpm. Valid: 0.1 to 200000 rpm."""
    radial_clearance: Quantity | None = None
    """Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily
    0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 ×
    journal_diameter."""
    oil: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | OilViscositiesEcho
    )
    """A grade, which stands for typical viscosities, or those of a data sheet, which are
    better. Multigrades thin further under shear. Default: sae-15w-40."""
    viscosity: Quantity | None = None
    """Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit:
    mPa*s. Valid: 0.01 to 100000 mPa*s."""
    film_temperature: Quantity | None = None
    """Mean temperature of the film, if it is known. It replaces that of the heat balance.
    Default unit: degC. Valid: -20 to 250 degC."""
    density: Quantity
    """Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860
    kg/m^3."""
    specific_heat: Quantity
    """Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K).
    Default: 2000 J/(kg*K)."""
    oil_supply: Annotated[HoleSupplyEcho | GrooveSupplyEcho | BathSupplyEcho, BY_KIND]
    """How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}."""
    allowable_film_thickness: Quantity | None = None
    """Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid:
    1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter."""
    allowable_bearing_pressure: Quantity
    """Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to
    500 MPa. Default: 7 MPa."""
    allowable_temperature: Quantity
    """Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC.
    Default: 120 degC."""
    curve_points: int
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 181."""


class JournalBearingCurves(Model):
    """The film, once round the bearing."""

    angle: Curve
    """From the widest gap, in the direction of rotation."""
    film_thickness: Curve
    """Thickness of the film."""
    pressure: Curve
    """Pressure along the middle of a land, the supply's apart."""


class JournalBearingResults(Model):
    """How a plain bearing runs, once its film carries the load and its heat is in balance."""

    radial_clearance: Quantity
    """Half the diametral clearance."""
    length_ratio: float
    """Length of one land over the diameter."""
    mean_pressure: Quantity
    """Load over the lands' projected area."""
    sliding_speed: Quantity
    """Speed of the journal's surface."""
    eccentricity_ratio: float
    """Distance between the centres of journal and bearing, over the radial clearance."""
    attitude_angle: Quantity
    """From the load to the narrowest gap."""
    sommerfeld_number: float
    """(R/c)² μN/p, with N in turns per second. That of ISO 7902 is 1/(2πS)."""
    viscosity: Quantity
    """Dynamic viscosity in the film."""
    min_film_thickness: Quantity
    """Film at the narrowest gap."""
    max_film_pressure: Quantity
    """Peak pressure in the film, the supply's apart."""
    reynolds_number: float
    """Of the film, on the radial clearance."""
    friction_variable: float
    """Coefficient of friction times R/c."""
    friction_coefficient: float
    """Friction force over the load."""
    friction_torque: Quantity
    """Friction torque on the journal."""
    friction_power: Quantity
    """Power that friction turns into heat."""
    flow_variable: float
    """A land's film flow over R·c·N·l."""
    film_flow: Quantity
    """Oil that the journal draws into the wedge."""
    side_flow: Quantity
    """Oil that the film presses out of its edges."""
    feed_flow: Quantity | None
    """Oil that the supply's pressure drives through. Null for a bath."""
    oil_flow: Quantity | None
    """Oil that the pump must supply, and that takes the heat. Null for a bath."""
    temperature_rise: Quantity
    """From the supply to the outlet, or from the air to a bath."""
    film_temperature: Quantity
    """Mean temperature of the film."""
    outlet_temperature: Quantity
    """Temperature of the oil that leaves the film."""
    curves: JournalBearingCurves
    """Plot data."""


class JournalBearingResponse(Model):
    """The answer of `engine/journal-bearing`."""

    procedure: Annotated[Literal["engine/journal-bearing"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: JournalBearingRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: JournalBearingResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class EngineCylinderEcho(Model):
    """Further fields of `engine/cylinder`."""

    stroke_bore_ratio: float | None = None
    """Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8
    to 2. Default: 1.25."""
    material: (
        Annotated[Literal["grey-cast-iron", "nickel-cast-iron", "cast-steel"], OPEN_CHOICE] | None
    ) = None
    """Material of the wall. Default: grey-cast-iron."""
    allowable_stress: Quantity | None = None
    """Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35
    to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-
    steel: 100 MPa)."""
    poisson_ratio: float | None = None
    """Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material."""
    wall_method: Annotated[Literal["thin_cylinder", "lame"], OPEN_CHOICE] | None = None
    """How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default:
    thin_cylinder."""
    reboring_allowance: Quantity | None = None
    """Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm.
    Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm."""
    allowable_head_stress: Quantity | None = None
    """Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    30 to 50 MPa. Default: 42 MPa."""
    head_constant: float | None = None
    """Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a
    clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1
    to 0.31. Default: 0.1."""
    allowable_stud_stress: Quantity | None = None
    """Allowable tensile stress in a stud under the gas load alone, with no preload. Default
    unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa."""
    stud_count: int | None = None
    """Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from
    min_stud_count up."""
    min_stud_diameter: Quantity | None = None
    """Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default
    unit: mm. Valid: 0 to 200 mm. Default: 0 mm."""
    thread_core: (
        Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE] | None
    ) = None
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""


class EnginePistonEcho(Model):
    """Further fields of `engine/piston`."""

    piston_mass: Quantity | None = None
    """Piston, pin and rings, without the rod. With it, the pin is also sized for inertia.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    heat_flow: Quantity | None = None
    """Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW."""
    specific_fuel_consumption: Quantity | None = None
    """Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h).
    Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h)."""
    heating_value: Quantity | None = None
    """Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg.
    Default: 45000 kJ/kg."""
    heat_fraction: float | None = None
    """Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001
    to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012;
    automotive_diesel: 0.02)."""
    material: (
        Annotated[
            Literal["grey-cast-iron", "nickel-cast-iron", "aluminium-alloy", "forged-steel"],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the piston. Default: by design_basis (classical: grey-cast-iron;
    automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy)."""
    allowable_stress: Quantity | None = None
    """Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa.
    Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron:
    60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa;
    automotive_diesel: 100 MPa); forged-steel: 80 MPa)."""
    thermal_conductivity: Quantity | None = None
    """Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that
    of the material."""
    allowable_temperature_difference: Quantity | None = None
    """Allowable fall in temperature from the crown's centre to its edge. Default unit: K.
    Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K;
    aluminium-alloy: 75 K; forged-steel: 220 K)."""
    ring_count: int | None = None
    """Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis
    (classical: 4; automotive_petrol: 3; automotive_diesel: 3)."""
    ring_pressure: Quantity | None = None
    """Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa.
    Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa;
    automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa)."""
    allowable_ring_stress: Quantity | None = None
    """Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary:
    85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa;
    automotive_diesel: 340 MPa)."""
    ring_aspect_ratio: float | None = None
    """Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis
    (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6)."""
    min_ring_pack_ratio: float | None = None
    """Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default:
    by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08)."""
    top_land_ratio: float | None = None
    """Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by
    design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9)."""
    ring_land_ratio: float | None = None
    """Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default:
    by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8)."""
    side_thrust_ratio: float | None = None
    """Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1."""
    allowable_skirt_pressure: Quantity | None = None
    """Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa.
    Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical:
    0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa)."""
    min_skirt_ratio: float | None = None
    """Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis
    (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55)."""
    pin_offset_ratio: float | None = None
    """Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by
    design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09)."""
    bush_length: Quantity | None = None
    """Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm.
    Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore;
    automotive_diesel: 0.33 × bore)."""
    pin_length: Quantity | None = None
    """Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis
    (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore)."""
    pin_bending_length: Quantity | None = None
    """Length over which the pin is taken to bend: its moment is load × this length / 8. Default
    unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore;
    automotive_petrol: pin_length; automotive_diesel: pin_length)."""
    pin_diameter_ratio: float | None = None
    """Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by
    design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55)."""
    allowable_pin_pressure: Quantity | None = None
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol:
    110 MPa; automotive_diesel: 110 MPa)."""
    allowable_boss_pressure: Quantity | None = None
    """Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa;
    automotive_diesel: 69 MPa)."""
    allowable_pin_bending_stress: Quantity | None = None
    """Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened
    carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis
    (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa)."""
    allowable_pin_shear_stress: Quantity | None = None
    """Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa.
    Default: half of allowable_pin_bending_stress."""


class EngineConnectingRodEcho(Model):
    """Further fields of `engine/connecting-rod`."""

    rod_length: Quantity | None = None
    """Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to
    20000 mm. Default: 2 × stroke."""
    reciprocating_mass: Quantity | None = None
    """The piston with its pin and rings, and the rod's small-end share: about a third of it.
    Default unit: kg. Valid: 0.0001 to 50000 kg."""
    rotating_mass: Quantity | None = None
    """The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg.
    Valid: 0 to 50000 kg. Default: 0 kg."""
    section: (
        Annotated[IShankEcho | HShankEcho | RectangularShankEcho | RoundShankEcho | None, BY_KIND]
        | None
    ) = None
    """Cross-section of the shank. Default: {"kind": "i_section"}."""
    material: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the rod: any that has a yield strength. Default: by design_basis (classical:
    medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel:
    chrome-molybdenum-steel)."""
    yield_strength: Quantity | None = None
    """Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of
    the material."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the
    material."""
    density: Quantity | None = None
    """Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of
    the material."""
    buckling_method: Annotated[Literal["rankine", "johnson_parabolic"], OPEN_CHOICE] | None = None
    """Formula for the buckling load. Neither gives more than Euler's. Default: rankine."""
    rankine_constant: float | None = None
    """Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600
    for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength /
    (π² × elastic_modulus)."""
    out_of_plane_length_factor: float | None = None
    """Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2.
    Default: 0.5."""
    safety_factor: float | None = None
    """Buckling load over gas load, and yield strength over the tensile stress from inertia.
    Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6;
    automotive_petrol: 2.5; automotive_diesel: 2.5)."""
    allowable_whipping_stress: Quantity | None = None
    """Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid:
    0.01 to 3000 MPa. Default: yield_strength / safety_factor."""
    crankpin_length_ratio: float | None = None
    """Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5.
    Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel:
    0.4)."""
    allowable_crankpin_pressure: Quantity | None = None
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    bush_length_ratio: float | None = None
    """Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4.
    Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15;
    automotive_diesel: 1)."""
    allowable_pin_pressure: Quantity | None = None
    """Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol:
    85 MPa; automotive_diesel: 105 MPa)."""
    shell_thickness: Quantity | None = None
    """Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm)."""
    bush_thickness: Quantity | None = None
    """Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm)."""
    bolt_count: Annotated[Literal[2, 4, 6, 8], OPEN_CHOICE] | None = None
    """Bolts that hold the cap. Default: 2."""
    bolt_clearance: Quantity | None = None
    """Metal between the big end's bore and the bolts, both sides together. Default unit: mm.
    Valid: 0 to 100 mm. Default: 3 mm."""
    allowable_bolt_stress: Quantity | None = None
    """Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa;
    automotive_petrol: 240 MPa; automotive_diesel: 150 MPa)."""
    thread_core: (
        Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE] | None
    ) = None
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    allowable_cap_stress: Quantity | None = None
    """Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa)."""
    ring_friction_coefficient: float | None = None
    """Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1."""


class EngineCrankshaftEcho(Model):
    """Further fields of `engine/centre-crankshaft`."""

    max_torque_angle: Quantity | None = None
    """Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30°
    to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg.
    Default: 35 deg."""
    max_torque_pressure: Quantity | None = None
    """Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to
    100 MPa. Default: 0.6 × max_pressure."""
    flywheel_weight: Quantity | None = None
    """Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N."""
    belt_pull: Quantity | None = None
    """Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to
    100000000 N. Default: 0 N."""
    flywheel_width: Quantity | None = None
    """Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm.
    Default: 0.75 × bore."""
    flywheel_position: float | None = None
    """Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to
    0.9. Default: 0.5."""
    orientation: Annotated[Literal["horizontal", "vertical"], OPEN_CHOICE] | None = None
    """Direction of the cylinder's axis. Default: horizontal."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to
    3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa;
    automotive_diesel: 130 MPa)."""
    allowable_shaft_bending_stress: Quantity | None = None
    """Allowable bending stress under the flywheel, where it reverses every turn. Default unit:
    MPa. Valid: 1 to 3000 MPa. Default: 42 MPa."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid:
    1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa;
    automotive_diesel: 65 MPa)."""
    allowable_journal_shear_stress: Quantity | None = None
    """Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by
    design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa;
    automotive_diesel: 32 MPa)."""
    allowable_crankpin_pressure: Quantity | None = None
    """Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol:
    40 MPa; automotive_diesel: 70 MPa)."""
    allowable_main_bearing_pressure: Quantity | None = None
    """Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa.
    Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35
    MPa; automotive_diesel: 50 MPa)."""
    crank_position: float | None = None
    """Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to
    0.7. Default: 0.5."""
    min_span_ratio: float | None = None
    """Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default:
    by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1)."""
    web_thickness_ratio: float | None = None
    """Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to
    1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42;
    automotive_diesel: 0.42)."""
    web_thickness_allowance: Quantity | None = None
    """Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by
    design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm)."""


class ValveTrainValveEcho(Model):
    """Further fields of `valve-train/valve`."""

    valve_count: int | None = None
    """Valves of this type in each cylinder. Valid: 1 to 3. Default: 1."""
    gas_velocity: Quantity | None = None
    """Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33
    to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s,
    rising evenly to 95 or 85 at 14 m/s."""
    seat_angle: Quantity | None = None
    """Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to
    60 deg. Default: 45 deg."""
    interference_angle: Quantity | None = None
    """Difference between the seat's cone and the valve's, so that they meet on a line. Default
    unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg."""
    flow_area_ratio: float | None = None
    """Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2.
    Customary: 0.6 to 1.1. Default: 1."""
    seat_width_ratio: float | None = None
    """Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25.
    Customary: 0.05 to 0.07. Default: 0.06."""
    stem_allowance: Quantity | None = None
    """What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default
    unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7."""
    stem_length: Quantity | None = None
    """Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3
    × head_diameter."""
    material: (
        Annotated[Literal["alloy-steel", "carbon-steel", "grey-cast-iron"], OPEN_CHOICE] | None
    ) = None
    """Material of the valve. Default: alloy-steel."""
    head_thickness_factor: float | None = None
    """Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by
    material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54)."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by
    material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa)."""
    density: Quantity | None = None
    """Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""


class ValveTrainSpringEcho(Model):
    """Further fields of `springs/compression`, with the defaults of a valve spring."""

    material: Annotated[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ],
        OPEN_CHOICE,
    ]
    """Material of the wire. Default: chrome-vanadium-wire."""
    service: Annotated[Literal["static", "fatigue"], OPEN_CHOICE]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: fatigue."""
    shot_peened: bool
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    true."""
    min_surge_ratio: float
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 10."""
    spring_index: float | None = None
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6,
    8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the
    rate."""
    mean_diameter: Quantity | None = None
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: Quantity | None = None
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: Quantity | None = None
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: Quantity | None = None
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: Quantity | None = None
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: Quantity | None = None
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: float | None = None
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: Annotated[Literal["wahl", "direct_shear", "none"], OPEN_CHOICE] | None = (
        None
    )
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: Annotated[Literal["metric", "swg", "inch"], OPEN_CHOICE] | None = None
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: float | None = None
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    shear_endurance_strength: Quantity | None = None
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    ends: (
        Annotated[Literal["squared_ground", "squared", "plain_ground", "plain"], OPEN_CHOICE] | None
    ) = None
    """Whether the end coils are closed (squared) or left open (plain), and ground flat or not.
    Default: squared_ground."""
    clash_allowance: float | None = None
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    end_condition: (
        Annotated[
            Literal["fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """How the ends are held against buckling. A guided spring is in a sleeve or on a rod.
    Default: fixed_fixed."""


class RockerISectionEcho(Model):
    """An I-section, 2.5 thicknesses wide and 6 deep, with web and flanges equally thick."""

    kind: Annotated[Literal["i_section"], OPEN_CHOICE]
    """Which form this object takes."""


class RockerRectangleEcho(Model):
    """A rectangle as deep as the boss."""

    kind: Annotated[Literal["rectangle"], OPEN_CHOICE]
    """Which form this object takes."""


class ValveTrainRockerArmEcho(Model):
    """Further fields of `valve-train/rocker-arm`."""

    valve_arm_length: Quantity | None = None
    """From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. Default: bore."""
    cam_arm_length: Quantity | None = None
    """From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default
    unit: mm. Valid: over 0 mm. Default: valve_arm_length."""
    arm_angle: Quantity | None = None
    """Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg."""
    back_pressure: Quantity | None = None
    """Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa.
    Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa)."""
    section: Annotated[RockerISectionEcho | RockerRectangleEcho | None, BY_KIND] | None = None
    """Cross-section of the arms. Default: {"kind": "i_section"}."""
    material: (
        Annotated[
            Literal["cast-steel", "alloy-steel", "malleable-iron", "grey-cast-iron"], OPEN_CHOICE
        ]
        | None
    ) = None
    """Material of the rocker. Default: cast-steel."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa.
    Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa;
    grey-cast-iron: 30 MPa)."""
    allowable_fulcrum_pressure: Quantity | None = None
    """Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa."""
    allowable_roller_pressure: Quantity | None = None
    """Allowable bearing pressure on the roller pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa."""
    pin_length_ratio: float | None = None
    """Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5.
    Default: 1.25."""
    allowable_pin_shear_stress: Quantity | None = None
    """Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40
    MPa."""
    allowable_pin_bending_stress: Quantity | None = None
    """Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa.
    Default: 80 MPa."""
    allowable_tappet_stress: Quantity | None = None
    """Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa.
    Default: 50 MPa."""
    thread_core: (
        Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE] | None
    ) = None
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    bush_thickness: Quantity | None = None
    """Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser
    of 3 mm and fulcrum_pin_diameter / 5."""
    fork_clearance: Quantity | None = None
    """Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm.
    Default: 1.5 mm."""


class ValveTrainCamEcho(Model):
    """Further fields of `valve-train/cam`."""

    follower: Annotated[Literal["roller", "flat", "knife_edge"], OPEN_CHOICE]
    """What rides on the cam. Default: roller."""
    offset: Quantity | None = None
    """Distance of the follower's line from the shaft's axis. A positive one lessens the
    pressure angle on the rise. Default unit: mm. Default: 0 mm."""
    rotation: Annotated[Literal["counter_clockwise", "clockwise"], OPEN_CHOICE] | None = None
    """Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise."""
    allowable_pressure_angle: Quantity | None = None
    """Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary:
    20 to 35 deg. Default: 30 deg."""
    allowable_return_pressure_angle: Quantity | None = None
    """Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default:
    45 deg."""
    allowable_curvature_radius: Quantity | None = None
    """Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0
    mm. Default: a quarter of the follower's lift."""
    allowable_contact_stress: Quantity | None = None
    """Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa.
    Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa)."""
    curve_points: int | None = None
    """Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361."""


class EngineValveTrainEcho(Model):
    """Further fields of `valve-train/assembly`."""

    valve_orientation: (
        Annotated[Literal["opens_down", "horizontal", "opens_up"], OPEN_CHOICE] | None
    ) = None
    """Which way the valve moves as it opens. Default: opens_down."""
    suction_pressure: Quantity | None = None
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    opening_lead: Quantity | None = None
    """Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes
    the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120
    deg."""
    closing_lag: Quantity | None = None
    """Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid:
    -45 to 120 deg."""
    action_angle: Quantity | None = None
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and
    closing_lag."""
    dwell_angle: Quantity | None = None
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: (
        Annotated[
            Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"], OPEN_CHOICE
        ]
        | None
    ) = None
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_mass: Quantity | None = None
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg. Default: 1.5 × the mass of the valve alone."""
    follower_mass: Quantity | None = None
    """Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least
    0 kg. Default: valve_mass."""
    contact_margin: float | None = None
    """Least load of the spring over the load that would part the follower from the cam. Valid:
    1 to 5. Customary: 1.2 to 2. Default: 1.3."""
    spring_rate: Quantity | None = None
    """Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over
    0 N/mm."""
    spring_load_ratio: float | None = None
    """Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10.
    Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate."""
    valve: ValveTrainValveEcho | None = None
    """Further fields of the valve. Default: {}."""
    spring: ValveTrainSpringEcho | None = None
    """Further fields of the spring. Default: {}."""
    rocker_arm: ValveTrainRockerArmEcho | None = None
    """Further fields of the rocker arm. Default: {}."""
    cam: ValveTrainCamEcho | None = None
    """Further fields of the cam. Default: {}."""


class EngineCycleEcho(Model):
    """Further fields of `engine/cycle`."""

    pressure: (
        Annotated[
            PressureTraceEcho | OttoCycleEcho | DieselCycleEcho | DualCycleEcho | None, BY_KIND
        ]
        | None
    ) = None
    """Cylinder pressure over the cycle: a trace, or an ideal cycle."""
    piston_mass: Quantity | None = None
    """Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least
    0 kg."""
    rod_mass: Quantity | None = None
    """The whole connecting rod. Default unit: kg. Valid: at least 0 kg."""
    rod_centre_from_big_end: Quantity | None = None
    """From the big end's centre to the rod's centre of mass, at most rod_length. Default unit:
    mm. Valid: at least 0 mm. Default: rod_length / 3."""
    rod_radius_of_gyration: Quantity | None = None
    """Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at
    least 0 mm. Default: that of two masses at the rod's bearings."""
    ambient_pressure: Quantity | None = None
    """Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa.
    Valid: at least 0 MPa. Default: 0.101325 MPa."""
    crankcase_pressure: Quantity | None = None
    """Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default:
    ambient_pressure."""
    curve_points: int | None = None
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: one for each degree."""


class EngineBalanceEcho(Model):
    """Further fields of `engine/balance`."""

    cylinder_pitch: Quantity | None = None
    """Between neighbouring cylinders of one bank. Required wherever a position depends on it.
    Default unit: mm. Valid: over 0 mm."""
    bank_offset: Quantity | None = None
    """How far along the shaft each even cylinder lies beyond the odd one before it. Default
    unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on
    own throws."""
    rotating_mass: Quantity | None = None
    """For each cylinder, at the crank radius: the rod's big-end share, and the throw's own
    unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg.
    Default: 0 kg."""
    extra_masses: list[ExtraMassEcho] | None = None
    """Further masses that turn with the crankshaft. Default: []."""
    balance_factor: float | None = None
    """Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5."""
    rotating_balance: float | None = None
    """Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1."""
    counterweight_radius: Quantity | None = None
    """From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over
    0 mm. Default: the crank radius."""
    balance_planes: list[Quantity] | None = None
    """Two places along the shaft to gather the counterweights in, such as the end webs or a
    locomotive's wheels. Default unit: mm."""
    reference_position: Quantity | None = None
    """The place along the shaft about which couples are taken. Default unit: mm. Default:
    midway between the outermost cylinders."""
    kinematics: Annotated[Literal["exact", "two_term"], OPEN_CHOICE] | None = None
    """The piston's motion: exact, or the first two terms of its series. Default: exact."""
    wheel_load: Quantity | None = None
    """Static load on one wheel or mount, to check the hammer blow against. Default unit: N.
    Valid: over 0 N."""
    crank_angle: Quantity | None = None
    """A position at which to give the residual force. Default unit: deg."""
    curve_points: int | None = None
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 361."""


class RimWheelEcho(Model):
    """A rim of rectangular section, on arms of elliptical section."""

    kind: Annotated[Literal["rim"], OPEN_CHOICE]
    """Which form this object takes."""
    rim_share: float
    """The rim's part of the wheel's inertia. Valid: 0.5 to 1. Customary: 0.85 to 1. Default: 1."""
    width_ratio: float
    """Axial width of the rim over its radial thickness. Valid: 0.1 to 20. Customary: 0.65 to 5.
    Default: 2."""
    allowable_hoop_stress: Quantity | None = None
    """Allowable stress ρv² in a free ring at the mean speed, which limits the rim's velocity.
    Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 6 MPa;
    ductile-iron: 15 MPa; cast-steel: 20 MPa; mild-steel: 25 MPa; alloy-steel: 60 MPa;
    aluminium-alloy: 8 MPa)."""
    allowable_arm_stress: Quantity | None = None
    """Allowable bending stress in an arm. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 ×
    allowable_stress."""
    arm_count: int
    """Arms of the wheel. Valid: 3 to 16. Default: 6."""
    arm_axis_ratio: float
    """Minor over major axis of an arm's section. Valid: 0.25 to 1. Default: 0.5."""
    arm_torque: Quantity | None = None
    """Torque that the arms carry. It is unused if max_torque is unknown. Default unit: N*m.
    Valid: over 0 N*m. Default: max_torque."""
    max_mean_diameter: Quantity | None = None
    """Largest mean diameter that there is room for. Default unit: mm. Valid: over 0 mm."""


class DiscWheelEcho(Model):
    """A disc of uniform thickness, bored for the shaft."""

    kind: Annotated[Literal["disc"], OPEN_CHOICE]
    """Which form this object takes."""
    max_outer_diameter: Quantity | None = None
    """Largest diameter that there is room for. Default unit: mm. Valid: over 0 mm."""


class EngineFlywheelEcho(Model):
    """Further fields of `flywheel/design`."""

    top_speed: Quantity | None = None
    """Highest speed in service, no lower than speed. The stresses are checked at it. Default
    unit: rpm. Valid: over 0 rpm."""
    other_inertia: Quantity | None = None
    """Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at
    least 0 kg*m^2. Default: 0 kg*m^2."""
    material: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the wheel. One that has no default allowable stresses needs them given.
    Default: grey-cast-iron."""
    density: Quantity | None = None
    """Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    poisson_ratio: float | None = None
    """Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the
    material."""
    allowable_stress: Quantity | None = None
    """Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa.
    Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa;
    cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa)."""
    max_torque: Quantity | None = None
    """Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the
    peak of a curve, or else an estimate from the power."""
    allowable_shaft_shear_stress: Quantity | None = None
    """Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0
    MPa. Default: 40 MPa."""
    allowable_key_shear_stress: Quantity | None = None
    """Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa."""
    allowable_key_crushing_stress: Quantity | None = None
    """Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100
    MPa."""
    wheel: Annotated[RimWheelEcho | DiscWheelEcho | None, BY_KIND] | None = None
    """The form of the wheel. Default: {"kind": "rim"}."""


class EngineCrankshaftFatigueEcho(Model):
    """Further fields of `engine/crankshaft-fatigue`."""

    crankpin_fillet_radius: Quantity | None = None
    """Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm."""
    journal_fillet_radius: Quantity | None = None
    """Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default:
    crankpin_fillet_radius."""
    crankpin_inner_diameter: Quantity | None = None
    """Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    journal_inner_diameter: Quantity | None = None
    """Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm."""
    oil_hole: OilHoleEcho | None = None
    """The crankpin's oil hole, to check it too."""
    vibratory_torque: Quantity | None = None
    """Half the torque's range in the worst section, as `engine/torsional-vibration` gives it.
    It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to
    100000000 N*m."""
    additional_stress: Quantity | None = None
    """Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa.
    Valid: 1 to 200 MPa. Default: 10 MPa."""
    concentration_factors: GivenConcentrationFactorsEcho | None = None
    """Stress concentration factors of the fillets: all five, or none. Default: by the formulas
    of IACS UR M53, as one society prints them; no published worked example checks the
    coefficients."""
    tensile_strength: Quantity | None = None
    """Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa.
    Customary: 500 to 1200 MPa."""
    manufacture: (
        Annotated[Literal["free_form_forged", "die_forged", "cast_cold_rolled"], OPEN_CHOICE] | None
    ) = None
    """How the crank is made. `die_forged` covers continuous grain flow too, and
    `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged."""
    fillet_fatigue_strength: Quantity | None = None
    """A tested fatigue strength, as for hardened fillets. It replaces the rule's at both.
    Default unit: MPa. Valid: 1 to 3000 MPa."""
    safety_factor: float | None = None
    """Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15."""


class EngineTorsionalVibrationEcho(Model):
    """Further fields of `engine/torsional-vibration`."""

    masses: list[TorsionalMassEcho] | None = None
    """The inertias, from the crank's free end."""
    shafts: list[TorsionalShaftEcho] | None = None
    """What joins each mass to the next: one fewer than the masses."""
    loss_factor: float | None = None
    """Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio.
    Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035."""
    shear_modulus: Quantity | None = None
    """Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000
    MPa. Default: 80000 MPa."""
    damper: Annotated[ViscousDamperEcho | TunedDamperEcho | None, BY_KIND] | None = None
    """A ring on the first mass."""
    min_speed: Quantity | None = None
    """Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed /
    5."""
    max_order: float | None = None
    """Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid:
    1 to 24. Default: 12."""
    allowable_shear_stress: Quantity | None = None
    """Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa.
    Default: 40 MPa."""
    allowable_amplitude: Quantity | None = None
    """Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg."""
    curve_points: int | None = None
    """Samples in each curve, ends included. Valid: 2 to 1001. Default: 101."""


class EngineBearingEcho(Model):
    """Further fields of `engine/journal-bearing`."""

    load: Quantity | None = None
    """Steady radial load. In an engine, the mean load shows the friction and the temperature;
    the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to
    100000000 N."""
    radial_clearance: Quantity | None = None
    """Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily
    0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 ×
    journal_diameter."""
    oil: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | OilViscositiesEcho
        | None
    ) = None
    """A grade, which stands for typical viscosities, or those of a data sheet, which are
    better. Multigrades thin further under shear. Default: sae-15w-40."""
    viscosity: Quantity | None = None
    """Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit:
    mPa*s. Valid: 0.01 to 100000 mPa*s."""
    film_temperature: Quantity | None = None
    """Mean temperature of the film, if it is known. It replaces that of the heat balance.
    Default unit: degC. Valid: -20 to 250 degC."""
    density: Quantity | None = None
    """Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860
    kg/m^3."""
    specific_heat: Quantity | None = None
    """Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K).
    Default: 2000 J/(kg*K)."""
    oil_supply: (
        Annotated[HoleSupplyEcho | GrooveSupplyEcho | BathSupplyEcho | None, BY_KIND] | None
    ) = None
    """How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}."""
    allowable_film_thickness: Quantity | None = None
    """Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid:
    1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter."""
    allowable_bearing_pressure: Quantity | None = None
    """Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to
    500 MPa. Default: 7 MPa."""
    allowable_temperature: Quantity | None = None
    """Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC.
    Default: 120 degC."""
    curve_points: int | None = None
    """Samples in each curve, ends included. Valid: 2 to 7201. Default: 181."""


class ValveAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    port_diameter: Quantity | None = None
    """Diameter of the port at the seat. Default unit: mm. Valid: over 0 mm."""
    lift: Quantity | None = None
    """Greatest lift of the valve. Default unit: mm. Valid: over 0 mm."""
    stem_diameter: Quantity | None = None
    """Diameter of the stem. Default unit: mm. Valid: over 0 mm."""
    head_diameter: Quantity | None = None
    """Outer diameter of the head. Default unit: mm. Valid: over 0 mm."""
    head_thickness: Quantity | None = None
    """Thickness of the head. Default unit: mm. Valid: over 0 mm."""


class CompressionSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: Quantity | None = None
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    active_coils: float | None = None
    """Coils that deflect. Valid: over 0."""
    free_length: Quantity | None = None
    """Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm."""


class RockerArmAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    fulcrum_pin_diameter: Quantity | None = None
    """Diameter of the fulcrum pin. Default unit: mm. Valid: over 0 mm."""
    fulcrum_pin_length: Quantity | None = None
    """Length of the boss on its pin. Default unit: mm. Valid: over 0 mm."""
    boss_diameter: Quantity | None = None
    """Outer diameter of the boss. Default unit: mm. Valid: over 0 mm."""
    roller_pin_diameter: Quantity | None = None
    """Diameter of the roller pin. Default unit: mm. Valid: over 0 mm."""
    roller_pin_length: Quantity | None = None
    """Width of the roller on its pin. Default unit: mm. Valid: over 0 mm."""
    roller_diameter: Quantity | None = None
    """Outer diameter of the roller. Default unit: mm. Valid: over 0 mm."""
    section_thickness: Quantity | None = None
    """Thickness of the web and flanges, or bar. Default unit: mm. Valid: over 0 mm."""
    tappet_diameter: Quantity | None = None
    """Nominal diameter of the tappet screw. Default unit: mm. Valid: over 0 mm."""


class CamAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    camshaft_diameter: Quantity | None = None
    """Diameter of the camshaft. Default unit: mm. Valid: over 0 mm."""
    base_circle_diameter: Quantity | None = None
    """Diameter of the cam where it gives no lift. Default unit: mm. Valid: over 0 mm."""
    cam_width: Quantity | None = None
    """Width of the cam along the shaft. Default unit: mm. Valid: over 0 mm."""


class ValveTrainAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    spring_preload: Quantity | None = None
    """Load of the spring on the shut valve. It is never rounded. Default unit: N. Valid: over 0
    N."""
    valve: ValveAdoptEcho | None = None
    """The valve, as `valve-train/valve` gives it."""
    spring: CompressionSpringAdoptEcho | None = None
    """The spring, as `springs/compression` gives it."""
    rocker_arm: RockerArmAdoptEcho | None = None
    """The rocker, as `valve-train/rocker-arm` gives it."""
    cam: CamAdoptEcho | None = None
    """The cam, as `valve-train/cam` gives it."""


class FlywheelDesignAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    shaft_diameter: Quantity | None = None
    """Diameter of the shaft at the hub. Default unit: mm. Valid: over 0 mm."""
    hub_diameter: Quantity | None = None
    """Outer diameter of the hub. Default unit: mm. Valid: over 0 mm."""
    hub_length: Quantity | None = None
    """Axial length of the hub. Default unit: mm. Valid: over 0 mm."""
    key_length: Quantity | None = None
    """Bearing length of the key. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: Quantity | None = None
    """Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes.
    Default unit: mm. Valid: over 0 mm."""
    mean_diameter: Quantity | None = None
    """Mean diameter of the rim, rounded down. Default unit: mm. Valid: over 0 mm."""
    rim_thickness: Quantity | None = None
    """Radial thickness of the rim. Default unit: mm. Valid: over 0 mm."""
    rim_width: Quantity | None = None
    """Axial width of the rim. Default unit: mm. Valid: over 0 mm."""
    arm_major_axis: Quantity | None = None
    """An arm's section in the wheel's plane. Default unit: mm. Valid: over 0 mm."""
    arm_minor_axis: Quantity | None = None
    """An arm's section along the shaft. Default unit: mm. Valid: over 0 mm."""
    disc_thickness: Quantity | None = None
    """Thickness of the disc. Default unit: mm. Valid: over 0 mm."""


class EngineDesignAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    rod_length: Quantity | None = None
    """Between the connecting rod's bearing centres. Default unit: mm. Valid: 0.01 to 100000 mm."""
    cylinder: CylinderAdoptEcho | None = None
    """As `engine/cylinder` gives it."""
    piston: PistonAdoptEcho | None = None
    """As `engine/piston` gives it."""
    connecting_rod: ConnectingRodAdoptEcho | None = None
    """As `engine/connecting-rod` gives it."""
    crankshaft: CentreCrankshaftAdoptEcho | None = None
    """One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or
    inline."""
    inlet_valve_train: ValveTrainAdoptEcho | None = None
    """As `valve-train/assembly` gives it."""
    exhaust_valve_train: ValveTrainAdoptEcho | None = None
    """As `valve-train/assembly` gives it."""
    flywheel: FlywheelDesignAdoptEcho | None = None
    """As `flywheel/design` gives it."""


class EngineDesignRequestEcho(Model):
    """An engine's speed, pressure and fuel, with its bore and stroke or else its power."""

    fuel: Annotated[Literal["petrol", "diesel"], OPEN_CHOICE]
    """What the engine burns. For a spark-ignition gas engine, give petrol."""
    speed: Quantity
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm."""
    max_pressure: Quantity
    """Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to
    25 MPa."""
    compression_ratio: float
    """Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 4 to 25."""
    bore: Quantity | None = None
    """Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750
    mm."""
    stroke: Quantity | None = None
    """Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm."""
    brake_power: Quantity | None = None
    """Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    layout: Annotated[
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | VeeLayoutEcho
        | RadialLayoutEcho
        | CustomLayoutEcho,
        BY_KIND,
    ]
    """How the cylinders and throws are arranged. An inline crank is built to suit the firing,
    and `inline` takes its count from firing_order or firing_angles. Default: single."""
    firing_angles: Curve | None = None
    """In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's,
    by number. Default unit: deg."""
    firing_order: list[int] | None = None
    """Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual
    order."""
    mean_effective_pressure: Quantity | None = None
    """Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10
    MPa. Customary: 0.3 to 3 MPa. Default: max_pressure / 6 for petrol or / 9 for diesel, or
    the Otto cycle's if that is more."""
    mechanical_efficiency: float
    """Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8."""
    design_basis: (
        Annotated[Literal["classical", "automotive_petrol", "automotive_diesel"], OPEN_CHOICE]
        | None
    ) = None
    """Where the defaults come from: classical stationary-engine practice, or car and light-
    truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default:
    classical up to 2000 rpm and 7.5 MPa, else the automotive basis of the fuel."""
    speed_fluctuation: float | None = None
    """The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1.
    Customary: 0.002 to 0.2. Default: 0.02; automotive with three or more cylinders, 0.01 for
    petrol or 0.005 for diesel."""
    cylinder: EngineCylinderEcho
    """Further fields of the cylinder. Default: {}."""
    piston: EnginePistonEcho
    """Further fields of the piston. Default: {}."""
    connecting_rod: EngineConnectingRodEcho
    """Further fields of the rod. Default: {}."""
    crankshaft: EngineCrankshaftEcho
    """Further fields of the crankshaft. Default: {}."""
    inlet_valve_train: EngineValveTrainEcho
    """Further fields of the inlet's train. Default: {}."""
    exhaust_valve_train: EngineValveTrainEcho
    """The same for the exhaust. Default: {}."""
    cycle: EngineCycleEcho
    """Further fields of the working cycle. Default: {}."""
    balance: EngineBalanceEcho
    """Further fields of the balance. Default: {}."""
    flywheel: EngineFlywheelEcho
    """Further fields of the flywheel. Default: {}."""
    crankshaft_fatigue: EngineCrankshaftFatigueEcho
    """Further fields of the check for fatigue. Default: {}."""
    torsional_vibration: EngineTorsionalVibrationEcho
    """Further fields of the check for torsional vibration. Default: {}."""
    crankpin_bearing: EngineBearingEcho
    """Further fields of the big end's bearing. Default: {}."""
    main_bearing: EngineBearingEcho
    """Further fields of a main bearing. Default: {}."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: EngineDesignAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ValveResults(Model):
    """The dimensions of a poppet valve and its port."""

    mean_piston_speed: Quantity | None
    """Mean speed of the piston."""
    port_diameter: SizedQuantity
    """Diameter of the port at the seat."""
    port_velocity: Quantity | None
    """Mean gas velocity in the port."""
    port_area: Quantity
    """Area of the port, the stem not deducted."""
    lift: SizedQuantity
    """Greatest lift of the valve."""
    seat_flow_area: Quantity
    """Opening at the seat at full lift."""
    stem_diameter: SizedQuantity
    """Diameter of the stem."""
    head_diameter: SizedQuantity
    """Outer diameter of the head."""
    head_thickness: SizedQuantity
    """Thickness of the head."""
    seat_width: Quantity
    """Radial width of the seat."""
    seat_cut_angle: Quantity
    """Seat angle with the interference."""
    gas_load: Quantity
    """Peak pressure times the head's area."""
    seat_pressure: Quantity
    """Gas load over the seat's plan area."""
    mass: Quantity
    """Mass of the head and the stem."""


class SizedCount(Model):
    """A count that the procedure chooses."""

    value: float
    """The size adopted, which everything downstream uses."""
    required: float
    """The exact size that the method asks for."""


class CompressionSpringResults(Model):
    """The dimensions of a compression spring, with its rate and stresses."""

    wire_diameter: SizedQuantity
    """Diameter of the wire."""
    wire_gauge: str | None
    """The wire's gauge, such as `SWG 7`, if wire_series is swg."""
    tensile_strength: Quantity
    """Of the wire adopted."""
    shear_yield_strength: Quantity
    """Of the wire adopted."""
    rate: Quantity
    """Stiffness with the coils adopted."""
    pitch: Quantity
    """Axial spacing of the active coils with no load."""
    max_deflection: Quantity
    """From the free length to max_load."""
    max_shear_stress: Quantity
    """In the wire at max_load."""
    wire_length: Quantity
    """Wire in one spring."""
    mass: Quantity
    """Mass of the spring."""
    min_load: Quantity
    """Least working load."""
    max_load: Quantity
    """Greatest working load."""
    spring_index: float
    """Mean diameter of the coil over that of the wire."""
    mean_diameter: Quantity
    """Of the coil, at the wire's centre."""
    outer_diameter: Quantity
    """Over the coil, with no load."""
    inner_diameter: Quantity
    """Inside the coil, with no load."""
    stress_factor: float
    """What stress_factor_method multiplies plain torsion by."""
    min_shear_stress: Quantity
    """In the wire at min_load."""
    mean_shear_stress: Quantity | None
    """Mean of the cycle, in fatigue service."""
    alternating_shear_stress: Quantity | None
    """Amplitude (half the range) of the cycle, in fatigue service."""
    fatigue_safety_factor: float | None
    """On the modified Soderberg line, in fatigue service."""
    min_deflection: Quantity
    """From the free length to min_load."""
    travel: Quantity
    """Movement from min_load to max_load."""
    length_at_min_load: Quantity
    """Length under min_load."""
    length_at_max_load: Quantity
    """Length under max_load."""
    stored_energy: Quantity
    """Work done from the free length to max_load."""
    surge_frequency: Quantity
    """Lowest natural frequency with both ends held."""
    active_coils: SizedCount
    """Coils that deflect."""
    total_coils: float
    """All coils, those of the ends included."""
    solid_length: Quantity
    """Length with the coils closed."""
    free_length: SizedQuantity
    """Length with no load. It is never rounded."""
    helix_angle: Quantity
    """Slope of the wire with no load."""
    open_coiled: bool
    """Whether the helix is over 10°, so that bending affects the rate."""
    bending_stress: Quantity | None
    """In the wire at max_load, if it is open coiled."""
    solid_load: Quantity
    """Load that closes every coil."""
    solid_stress: Quantity
    """Shear stress at solid_load."""
    free_length_ratio: float
    """Free length over mean diameter."""
    buckling_deflection: Quantity | None
    """Deflection at which it buckles; null if it never does, or is guided."""


class RockerArmResults(Model):
    """The loads on a rocker arm, and its dimensions."""

    cam_speed: Quantity
    """Speed of the camshaft."""
    rise_angle: Quantity
    """Cam angle from seated to fully open."""
    rise_time: Quantity
    """Time from seated to fully open."""
    open_time: Quantity
    """Time for which the valve is off its seat."""
    max_valve_velocity: Quantity
    """Peak velocity of the valve."""
    max_valve_acceleration: Quantity
    """Peak acceleration."""
    valve_weight: Quantity
    """Weight along the stem, positive if it opens the valve."""
    seating_load: Quantity
    """Spring load that keeps the valve shut against suction."""
    spring_preload: Quantity
    """Load of the spring on the shut valve."""
    back_pressure_load: Quantity
    """Gas load on the valve as it opens."""
    inertia_force: Quantity
    """Force that accelerates the valve."""
    valve_end_load: Quantity
    """Greatest load on the tappet."""
    rocker_ratio: float
    """Lift of the valve over that of the roller."""
    follower_lift: Quantity
    """Lift at the cam's end."""
    cam_end_load: Quantity
    """Greatest load on the roller."""
    fulcrum_load: Quantity
    """Greatest load on the fulcrum."""
    fulcrum_pin_diameter: SizedQuantity
    """Diameter of the fulcrum pin."""
    fulcrum_pin_length: SizedQuantity
    """Length of the boss on its pin."""
    boss_hole_diameter: Quantity
    """Bore of the boss, for the bush."""
    boss_moment: Quantity
    """Bending moment at the fulcrum."""
    boss_diameter: SizedQuantity
    """Outer diameter of the boss."""
    boss_section_modulus: Quantity
    """Section modulus of the boss through its hole."""
    roller_pin_diameter: SizedQuantity
    """Diameter of the roller pin."""
    roller_pin_length: SizedQuantity
    """Width of the roller on its pin."""
    eye_thickness: Quantity
    """Thickness of each eye of the fork."""
    eye_outer_diameter: Quantity
    """Outer diameter of the eyes."""
    eye_spacing: Quantity
    """Distance between the eyes' centres."""
    fork_width: Quantity
    """Width over both eyes."""
    roller_diameter: SizedQuantity
    """Outer diameter of the roller."""
    arm_moment: Quantity
    """Bending moment at the edge of the boss."""
    section_thickness: SizedQuantity
    """Thickness of the web and flanges, or bar."""
    section_width: Quantity
    """Width of the arm at the boss."""
    section_depth: Quantity
    """Depth of the arm at the boss."""
    web_depth: Quantity | None
    """Depth between an I-section's flanges."""
    arm_section_modulus: Quantity
    """Section modulus of the arm."""
    tappet_core_needed: Quantity
    """Core that the tappet's load needs."""
    tappet_diameter: SizedQuantity
    """Nominal diameter of the tappet screw."""
    tappet_core_diameter: Quantity
    """Core of the screw adopted."""
    tappet_thread: str | None
    """Its ISO coarse thread, if it is a standard size."""
    tappet_boss_diameter: Quantity
    """Diameter of the tappet's boss."""
    tappet_boss_depth: Quantity
    """Depth of the tappet's boss."""


class CamCurves(Model):
    """The motion over a turn, and the cam's shape in its own frame."""

    angle: Curve
    """Cam angle from the start of the rise."""
    lift: Curve
    """Lift of the follower."""
    velocity: Curve
    """Velocity of the follower."""
    acceleration: Curve
    """Acceleration of the follower."""
    pressure_angle: Curve
    """Signed pressure angle."""
    pitch_x: Curve
    """Path of the roller's centre, or of the follower's tip: x."""
    pitch_y: Curve
    """The same path: y."""
    profile_x: Curve
    """The surface to machine: x."""
    profile_y: Curve
    """The same surface: y."""


class CamResults(Model):
    """The dimensions of a disc cam, its motion and its profile."""

    max_rise_velocity: Quantity
    """Peak velocity on the rise."""
    max_rise_acceleration: Quantity
    """Peak acceleration on the rise."""
    max_return_velocity: Quantity
    """Peak velocity on the return."""
    max_return_acceleration: Quantity
    """Peak acceleration on the return."""
    camshaft_diameter: SizedQuantity | None
    """Diameter of the camshaft."""
    base_circle_diameter: SizedQuantity
    """Diameter of the cam where it gives no lift."""
    prime_circle_diameter: Quantity
    """Base circle and roller diameters together."""
    min_convex_radius: Quantity
    """Sharpest convex radius of the profile. At 0 or under, the cam is undercut."""
    min_concave_radius: Quantity | None
    """Sharpest hollow of the profile, and so the largest grinding wheel's radius."""
    min_face_diameter: Quantity | None
    """Face that a flat follower needs for the contact to stay on it."""
    max_rise_pressure_angle: Quantity
    """Greatest pressure angle on the rise."""
    max_return_pressure_angle: Quantity
    """Greatest pressure angle on the return."""
    min_contact_width: Quantity | None
    """Width of cam and follower at which the contact stress is the allowable."""
    cam_width: SizedQuantity | None
    """Width of the cam along the shaft."""
    contact_stress: Quantity | None
    """Hertz stress at the sharpest radius, under a follower as wide as the cam."""
    curves: CamCurves
    """The motion and the profile, at even steps of cam angle."""


class ValveTrainResults(Model):
    """The four parts of a valve train, and what holds them together at speed."""

    action_angle: Quantity
    """Cam angle from opening to closing."""
    cam_speed: Quantity
    """Speed of the camshaft."""
    rise_angle: Quantity
    """Cam angle from seated to fully open."""
    valve_mass: Quantity
    """The valve with its retainer and a third of its spring."""
    moving_mass: Quantity
    """All that the spring moves, at the valve."""
    valve_weight: Quantity
    """Weight along the stem, positive if it opens the valve."""
    seating_load: Quantity
    """Spring load that keeps the valve shut against suction."""
    spring_preload: SizedQuantity
    """Load of the spring on the shut valve. It is never rounded."""
    jump_speed: Quantity
    """Crankshaft speed at which the follower leaves the cam."""
    valve: ValveResults
    """The valve, as `valve-train/valve` gives it."""
    spring: CompressionSpringResults
    """The spring, as `springs/compression` gives it."""
    rocker_arm: RockerArmResults
    """The rocker, as `valve-train/rocker-arm` gives it."""
    cam: CamResults
    """The cam, as `valve-train/cam` gives it."""


class SizedOrPlainQuantity(Model):
    """A dimension that is chosen, or else follows from others and has no `required`."""

    value: float
    """The size adopted, which everything downstream uses."""
    required: float | None = None
    """The exact size that the method asks for."""
    unit: str
    """The unit, such as `mm`."""


class FlywheelDesignResults(Model):
    """The dimensions of a flywheel. Those of the shaft, hub, key and arms need a torque."""

    energy_fluctuation: Quantity
    """Greatest less least stored energy in a cycle."""
    mean_torque: Quantity | None
    """Mean driving torque."""
    power: Quantity | None
    """Mean driving power."""
    cycle_angle: Quantity | None
    """Angle after which the duty repeats."""
    work_per_cycle: Quantity | None
    """Work of the drive in a cycle."""
    energy_coefficient: float | None
    """Energy fluctuation over the work of a cycle, if that is positive."""
    required_inertia: Quantity
    """Inertia that the wheel must supply."""
    top_speed: Quantity
    """Speed at which stresses are checked."""
    max_torque: Quantity | None
    """Torque that sizes the shaft and key."""
    shaft_diameter: SizedQuantity | None
    """Diameter of the shaft at the hub."""
    hub_diameter: SizedQuantity | None
    """Outer diameter of the hub."""
    hub_length: SizedQuantity | None
    """Axial length of the hub."""
    key_width: Quantity | None
    """Width of the parallel key."""
    key_height: Quantity | None
    """Height of the parallel key."""
    key_length: SizedQuantity | None
    """Bearing length of the key."""
    outer_diameter: SizedOrPlainQuantity
    """Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes."""
    mean_diameter: SizedQuantity | None
    """Mean diameter of the rim, rounded down."""
    inner_diameter: Quantity | None
    """Inner diameter of the rim."""
    required_rim_mass: Quantity | None
    """Mass that a thin rim needs."""
    rim_thickness: SizedQuantity | None
    """Radial thickness of the rim."""
    rim_width: SizedQuantity | None
    """Axial width of the rim."""
    rim_mass: Quantity | None
    """Mass of the rim as adopted."""
    hoop_stress: Quantity | None
    """Stress ρv² in a free ring at the mean speed."""
    rim_stress: Quantity | None
    """Greatest stress in the rim at the top speed, with its bending between the arms."""
    arm_moment: Quantity | None
    """Bending moment in an arm at the hub."""
    arm_major_axis: SizedQuantity | None
    """An arm's section in the wheel's plane."""
    arm_minor_axis: SizedQuantity | None
    """An arm's section along the shaft."""
    arm_force: Quantity | None
    """Pull of the rim on an arm at top speed."""
    hub_and_arm_inertia: Quantity | None
    """Inertia of a rim wheel's hub and arms as adopted."""
    disc_thickness: SizedQuantity | None
    """Thickness of the disc."""
    disc_stress: Quantity | None
    """Hoop stress at the disc's bore at the top speed."""
    moment_of_inertia: Quantity
    """Inertia of the disc, or that of the rim over rim_share."""
    mass: Quantity | None
    """Mass of the whole wheel, without the shaft."""
    rim_velocity: Quantity
    """Mean velocity of a rim's mean circle, or of a disc's edge."""
    speed_fluctuation: float
    """Swing of speed, (max − min)/mean."""
    kinetic_energy: Quantity
    """Energy of the wheel at the mean speed."""


class PartRequest(Model):
    """A request that gives a part's results when it is posted by itself."""

    procedure: str
    """The part's procedure, which is its route under `/v1`."""
    inputs: Any
    """The body to post, with every default and every held size in it."""


class EngineRequests(Model):
    """The request of each part. That of a part which is null is null too."""

    cylinder: PartRequest
    """That of the cylinder."""
    piston: PartRequest
    """That of the piston."""
    connecting_rod: PartRequest
    """That of the connecting rod."""
    crankshaft: PartRequest | None
    """That of the crankshaft."""
    inlet_valve_train: PartRequest
    """That of the inlet's valve train."""
    exhaust_valve_train: PartRequest
    """That of the exhaust's valve train."""
    cycle: PartRequest
    """That of the working cycle."""
    balance: PartRequest
    """That of the balance."""
    flywheel: PartRequest
    """That of the flywheel."""
    crankshaft_fatigue: PartRequest | None
    """That of the check for fatigue."""
    torsional_vibration: PartRequest | None
    """That of the check for torsional vibration."""
    crankpin_bearing: PartRequest | None
    """That of the big end's bearing."""
    main_bearing: PartRequest | None
    """That of a main bearing."""


class BillItem(Model):
    """One line of a bill of materials."""

    part: str
    """What it is, such as `piston_pin`."""
    quantity: int
    """How many the engine has."""
    material: str
    """What it is made of: a catalogue's name where the method has one."""
    mass: Quantity
    """Mass of one, estimated from its dimensions."""
    dimensions: dict[str, Quantity]
    """Its main dimensions, by name."""


class EngineDesignResults(Model):
    """The parts of an engine, sized to fit each other, and the checks of its crank train."""

    displacement: Quantity
    """Swept volume of the whole engine."""
    brake_power: Quantity | None
    """Power at the shaft."""
    rod_length: SizedQuantity
    """Between the connecting rod's bearing centres."""
    cylinder_pitch: Quantity | None
    """Between neighbouring cylinders of a bank. In line, it is the crank's bearing span."""
    cylinder: CylinderResults
    """As `engine/cylinder` gives it."""
    piston: PistonResults
    """As `engine/piston` gives it."""
    connecting_rod: ConnectingRodResults
    """As `engine/connecting-rod` gives it."""
    crankshaft: CentreCrankshaftResults | None
    """One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or
    inline."""
    inlet_valve_train: ValveTrainResults
    """As `valve-train/assembly` gives it."""
    exhaust_valve_train: ValveTrainResults
    """As `valve-train/assembly` gives it."""
    cycle: CycleResults
    """As `engine/cycle` gives it."""
    balance: BalanceResults
    """As `engine/balance` gives it."""
    flywheel: FlywheelDesignResults
    """As `flywheel/design` gives it."""
    crankshaft_fatigue: CrankshaftFatigueResults | None
    """As `engine/crankshaft-fatigue` gives it. Null unless the layout is single or inline."""
    torsional_vibration: TorsionalVibrationResults | None
    """As `engine/torsional-vibration` gives it. Null unless the layout is single or inline."""
    crankpin_bearing: JournalBearingResults | None
    """As `engine/journal-bearing` gives it, under its mean load. Null if its film collapses."""
    main_bearing: JournalBearingResults | None
    """The same for the most loaded main bearing. Null unless the layout is single or inline.
    Null if its film collapses."""
    requests: EngineRequests
    """What gives each part's results, if posted by itself."""
    bill_of_materials: list[BillItem]
    """The parts that were sized."""


class EngineDesignResponse(Model):
    """The answer of `engine/design`."""

    procedure: Annotated[Literal["engine/design"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: EngineDesignRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: EngineDesignResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class AreasDiagramEcho(Model):
    """The areas between a drawn torque curve and its mean line."""

    kind: Annotated[Literal["areas"], OPEN_CHOICE]
    """Which form this object takes."""
    areas: list[float]
    """The areas in order, in drawing units squared: positive above the line, negative below."""
    torque_scale: Quantity | None = None
    """Torque per drawing unit; needs angle_scale. Default unit: N*m. Valid: over 0 N*m."""
    angle_scale: Quantity | None = None
    """Crank angle per drawing unit. Default unit: deg. Valid: over 0 deg."""
    energy_scale: Quantity | None = None
    """Energy per drawing unit squared, in place of the other two scales. Default unit: J.
    Valid: over 0 J."""
    power: Quantity | None = None
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: Quantity | None = None
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg."""


class CoefficientDiagramEcho(Model):
    """The energy fluctuation as a share of the work of a cycle."""

    kind: Annotated[Literal["coefficient"], OPEN_CHOICE]
    """Which form this object takes."""
    energy_coefficient: float
    """Energy fluctuation over the work done in cycle_angle. Valid: over 0."""
    power: Quantity
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: Quantity
    """Angle whose work the coefficient refers to: 180° for a stroke, 360° for a turn, 720° for
    a four-stroke cycle. Default unit: deg. Valid: over 0 and at most 36000 deg."""


class EnergyDiagramEcho(Model):
    """An energy fluctuation that is already known."""

    kind: Annotated[Literal["energy"], OPEN_CHOICE]
    """Which form this object takes."""
    energy_fluctuation: Quantity
    """Greatest less least stored energy in a cycle. Default unit: J. Valid: over 0 J."""
    power: Quantity | None = None
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""
    cycle_angle: Quantity | None = None
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg."""


class HarmonicDiagramTermEcho(Model):
    """One order of a torque: sin·sin(order·θ) + cos·cos(order·θ)."""

    order: float
    """Waves per turn of the crank, a multiple of 0.5. Valid: 0.5 to 48."""
    sin: Quantity
    """Factor of the sine. Default unit: N*m. Default: 0 N*m."""
    cos: Quantity
    """Factor of the cosine. Default unit: N*m. Default: 0 N*m."""


class HarmonicDiagramEcho(Model):
    """The torque of one cylinder as a mean and its harmonics."""

    kind: Annotated[Literal["harmonic"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinder_count: int | None = None
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: Curve | None = None
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    mean: Quantity
    """Mean torque of one cylinder. Default unit: N*m."""
    terms: list[HarmonicDiagramTermEcho]
    """The harmonics."""
    cycle_angle: Quantity | None = None
    """Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most
    36000 deg. Default: 360°, or 720° if an order is not whole."""


class PointsDiagramEcho(Model):
    """The torque of one cylinder as straight lines between points."""

    kind: Annotated[Literal["points"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinder_count: int | None = None
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: Curve | None = None
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    angles: Curve
    """Crank angles, in order. A repeated angle is a step. Default unit: deg."""
    torques: Curve
    """The torque at each angle. Default unit: N*m."""
    cycle_angle: Quantity | None = None
    """Crank angle after which the diagram repeats. If it is longer than the points, a line
    joins the last to the first. Default unit: deg. Valid: over 0 and at most 36000 deg.
    Default: the last angle less the first."""


class FourStrokeDiagramEcho(Model):
    """A triangle of torque for each stroke of one cylinder, from their works or from the power."""

    kind: Annotated[Literal["four_stroke"], OPEN_CHOICE]
    """Which form this object takes."""
    cylinder_count: int | None = None
    """Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases
    are given."""
    phases: Curve | None = None
    """Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit:
    deg."""
    expansion_work: Quantity | None = None
    """Work done in one expansion stroke. Default unit: J. Valid: over 0 J."""
    suction_work: Quantity | None = None
    """Work absorbed in suction. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    compression_work: Quantity | None = None
    """Work absorbed in compression. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    exhaust_work: Quantity | None = None
    """Work absorbed in exhaust. Default unit: J. Valid: at least 0 J. Default: 0 with
    expansion_work."""
    expansion_to_compression: float | None = None
    """Work of expansion over that of compression; needs power. Valid: over 1."""
    expansion_to_cycle: float | None = None
    """Work of expansion over the net work of a cycle; needs power. Valid: at least 1."""
    power: Quantity | None = None
    """Mean power of the whole engine. Default unit: kW. Valid: over 0 kW."""


class TurningMomentRequestEcho(Model):
    """A duty, with a flywheel to try on it or a limit to find one for."""

    speed: Quantity
    """Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm."""
    diagram: (
        Annotated[
            AreasDiagramEcho
            | CoefficientDiagramEcho
            | EnergyDiagramEcho
            | HarmonicDiagramEcho
            | PointsDiagramEcho
            | FourStrokeDiagramEcho
            | None,
            BY_KIND,
        ]
        | None
    ) = None
    """The driving torque. Without it, the drive is steady at the load's mean."""
    load: Annotated[HarmonicDiagramEcho | PointsDiagramEcho | None, BY_KIND] | None = None
    """The resisting torque, positive when it resists. Without it, the load is steady at the
    drive's mean."""
    moment_of_inertia: Quantity | None = None
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: Quantity | None = None
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: Quantity | None = None
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    speed_fluctuation: float | None = None
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.02, unless the inertia is known."""
    crank_angle: Quantity | None = None
    """An angle at which to report the acceleration, if the duty is a curve. Default unit: deg."""
    curve_points: int
    """Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201.
    Default: 361."""


class TurningMomentCurves(Model):
    """One cycle at even steps. At a step in the torque, the value is that just after it."""

    angle: Curve
    """Crank angle."""
    torque: Curve
    """Driving torque of all the cylinders."""
    load: Curve
    """Resisting torque, brought to the drive's mean."""
    energy: Curve
    """Energy stored since the angle 0."""
    speed: Curve
    """Speed of the flywheel."""


class TurningMomentResults(Model):
    """How a flywheel runs under its duty. Angles, accelerations and curves need a curve."""

    energy_fluctuation: Quantity
    """Greatest less least stored energy in a cycle."""
    mean_torque: Quantity | None
    """Mean driving torque."""
    power: Quantity | None
    """Mean driving power."""
    cycle_angle: Quantity | None
    """Angle after which the duty repeats."""
    work_per_cycle: Quantity | None
    """Work of the drive in a cycle."""
    energy_coefficient: float | None
    """Energy fluctuation over the work of a cycle, if that is positive."""
    moment_of_inertia: Quantity
    """Inertia of the flywheel."""
    mass: Quantity | None
    """Mass, if it or the radius was given."""
    radius_of_gyration: Quantity | None
    """Radius of gyration, if it or the mass was given."""
    required_inertia: Quantity | None
    """Inertia that just meets the limit, if there is one."""
    speed_fluctuation: float
    """Swing of speed, (max − min)/mean."""
    steadiness: float
    """The reciprocal of the speed fluctuation."""
    max_speed: Quantity
    """Highest speed in a cycle."""
    min_speed: Quantity
    """Lowest speed in a cycle."""
    kinetic_energy: Quantity
    """Energy stored at the mean speed."""
    energy_levels: Curve | None
    """Energy stored before each of the areas."""
    max_speed_index: int | None
    """The first highest of the energy levels, from 0."""
    min_speed_index: int | None
    """The first lowest of the energy levels, from 0."""
    max_torque: Quantity | None
    """Highest driving torque."""
    min_torque: Quantity | None
    """Lowest driving torque."""
    max_speed_angle: Quantity | None
    """First angle of the highest speed."""
    min_speed_angle: Quantity | None
    """First angle of the lowest speed."""
    max_acceleration: Quantity | None
    """Greatest acceleration."""
    max_acceleration_angle: Quantity | None
    """First angle of the greatest acceleration."""
    min_acceleration: Quantity | None
    """Greatest retardation, as a negative acceleration."""
    min_acceleration_angle: Quantity | None
    """First angle of the greatest retardation."""
    acceleration_at_angle: Quantity | None
    """Acceleration at crank_angle."""
    curves: TurningMomentCurves | None
    """Torque, energy and speed, for plotting."""


class TurningMomentResponse(Model):
    """The answer of `flywheel/turning-moment`."""

    procedure: Annotated[Literal["flywheel/turning-moment"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: TurningMomentRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: TurningMomentResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class FlywheelDesignRequestEcho(Model):
    """A duty, and the kind of wheel to size for it."""

    speed: Quantity
    """Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm."""
    diagram: (
        Annotated[
            AreasDiagramEcho
            | CoefficientDiagramEcho
            | EnergyDiagramEcho
            | HarmonicDiagramEcho
            | PointsDiagramEcho
            | FourStrokeDiagramEcho
            | None,
            BY_KIND,
        ]
        | None
    ) = None
    """The driving torque. Without it, the drive is steady at the load's mean."""
    load: Annotated[HarmonicDiagramEcho | PointsDiagramEcho | None, BY_KIND] | None = None
    """The resisting torque, positive when it resists. Without it, the load is steady at the
    drive's mean."""
    speed_fluctuation: float
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.02."""
    top_speed: Quantity | None = None
    """Highest speed in service, no lower than speed. The stresses are checked at it. Default
    unit: rpm. Valid: over 0 rpm."""
    other_inertia: Quantity
    """Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at
    least 0 kg*m^2. Default: 0 kg*m^2."""
    material: Annotated[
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
        ],
        OPEN_CHOICE,
    ]
    """Material of the wheel. One that has no default allowable stresses needs them given.
    Default: grey-cast-iron."""
    density: Quantity | None = None
    """Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    poisson_ratio: float | None = None
    """Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the
    material."""
    allowable_stress: Quantity | None = None
    """Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa.
    Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa;
    cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa)."""
    max_torque: Quantity | None = None
    """Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the
    peak of a curve, or else an estimate from the power."""
    allowable_shaft_shear_stress: Quantity
    """Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0
    MPa. Default: 40 MPa."""
    allowable_key_shear_stress: Quantity
    """Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa."""
    allowable_key_crushing_stress: Quantity
    """Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100
    MPa."""
    wheel: Annotated[RimWheelEcho | DiscWheelEcho, BY_KIND]
    """The form of the wheel. Default: {"kind": "rim"}."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: FlywheelDesignAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class FlywheelDesignResponse(Model):
    """The answer of `flywheel/design`."""

    procedure: Annotated[Literal["flywheel/design"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: FlywheelDesignRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: FlywheelDesignResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class FlywheelEnergyRequestEcho(Model):
    """Any three of: the inertia, the start, end and mean speeds, the energy, torque with time."""

    moment_of_inertia: Quantity | None = None
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: Quantity | None = None
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: Quantity | None = None
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    start_speed: Quantity | None = None
    """Speed before the change. Default unit: rpm. Valid: at least 0 rpm."""
    end_speed: Quantity | None = None
    """Speed after the change. Default unit: rpm. Valid: at least 0 rpm."""
    mean_speed: Quantity | None = None
    """Halfway between the start and end speeds. Default unit: rpm. Valid: over 0 rpm."""
    energy_change: Quantity | None = None
    """Energy gained: negative if the wheel slows, and never 0. Default unit: J."""
    torque: Quantity | None = None
    """Steady net torque: negative if the wheel slows, and never 0. Alone, it gives the time.
    Default unit: N*m."""
    time: Quantity | None = None
    """Time that the change takes. Alone, it gives the torque. Default unit: s. Valid: over 0 s."""
    reference_speed: Quantity | None = None
    """A further speed at which to report the energy. Default unit: rpm. Valid: over 0 rpm."""


class FlywheelEnergyResults(Model):
    """The whole change of speed. The results from torque on need a torque or a time."""

    moment_of_inertia: Quantity
    """Inertia of the flywheel."""
    mass: Quantity | None
    """Mass, if it or the radius was given."""
    radius_of_gyration: Quantity | None
    """Radius of gyration, if it or the mass was given."""
    start_speed: Quantity
    """Speed before the change."""
    end_speed: Quantity
    """Speed after the change."""
    mean_speed: Quantity
    """Halfway between those speeds."""
    speed_fluctuation: float
    """Swing of speed, (max − min)/mean."""
    energy_change: Quantity
    """Energy gained; negative if lost."""
    start_energy: Quantity
    """Energy stored before the change."""
    end_energy: Quantity
    """Energy stored after the change."""
    reference_energy: Quantity | None
    """Energy at reference_speed."""
    torque: Quantity | None
    """Steady net torque on the wheel."""
    time: Quantity | None
    """Time that the change takes."""
    angular_acceleration: Quantity | None
    """Rate of the change; negative if the wheel slows."""
    revolutions: float | None
    """Turns made during the change."""
    mean_power: Quantity | None
    """Power into the wheel; negative if out."""


class FlywheelEnergyResponse(Model):
    """The answer of `flywheel/energy`."""

    procedure: Annotated[Literal["flywheel/energy"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: FlywheelEnergyRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: FlywheelEnergyResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class PunchOperationEcho(Model):
    """Punching a round hole."""

    kind: Annotated[Literal["punch"], OPEN_CHOICE]
    """Which form this object takes."""
    thickness: Quantity
    """Thickness of the plate. Default unit: mm. Valid: over 0 mm."""
    shear_strength: Quantity | None = None
    """Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa."""
    energy_per_area: Quantity | None = None
    """Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2.
    Valid: over 0 J/mm^2."""
    energy_factor: float
    """Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default:
    0.5."""
    hole_diameter: Quantity
    """Diameter of the hole. Default unit: mm. Valid: over 0 mm."""


class ShearOperationEcho(Model):
    """Shearing along a line, all at once."""

    kind: Annotated[Literal["shear"], OPEN_CHOICE]
    """Which form this object takes."""
    thickness: Quantity
    """Thickness of the plate. Default unit: mm. Valid: over 0 mm."""
    shear_strength: Quantity | None = None
    """Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa."""
    energy_per_area: Quantity | None = None
    """Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2.
    Valid: over 0 J/mm^2."""
    energy_factor: float
    """Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default:
    0.5."""
    cut_length: Quantity
    """Length of the cut. Default unit: mm. Valid: over 0 mm."""


class EnergyOperationEcho(Model):
    """Any operation whose energy is known, such as riveting or forming."""

    kind: Annotated[Literal["energy"], OPEN_CHOICE]
    """Which form this object takes."""
    energy: Quantity
    """Energy of one operation, at the tool. Default unit: J. Valid: over 0 J."""


class CapacityOperationEcho(Model):
    """The largest operation that a given flywheel allows."""

    kind: Annotated[Literal["capacity"], OPEN_CHOICE]
    """Which form this object takes."""


class PressRequestEcho(Model):
    """An operation and its rate or motor, with a flywheel to try or a limit to find one for."""

    operation: Annotated[
        PunchOperationEcho | ShearOperationEcho | EnergyOperationEcho | CapacityOperationEcho,
        BY_KIND,
    ]
    """What the press does in each cycle."""
    operations_per_minute: float | None = None
    """Rate of working. Without it, the most that motor_power allows. Valid: over 0."""
    motor_power: Quantity | None = None
    """Steady power at the motor's shaft. Default unit: kW. Valid: over 0 kW."""
    efficiency: float
    """Efficiency from the motor to the flywheel, steady friction included. Valid: over 0 and at
    most 1. Customary: 0.6 to 1. Default: 0.85."""
    mechanism_efficiency: float
    """Efficiency from the flywheel to the tool. Valid: over 0 and at most 1. Default: 1."""
    operation_time: Quantity | None = None
    """Time for which the tool works. Give at most one of this, operation_fraction and stroke.
    Default unit: s. Valid: at least 0 s. Default: 0 if no timing is given."""
    operation_fraction: float | None = None
    """Share of the cycle for which the tool works. Valid: at least 0."""
    stroke: Quantity | None = None
    """Stroke of the tool, which is taken to move at a steady speed. Default unit: mm. Valid:
    over 0 mm."""
    moment_of_inertia: Quantity | None = None
    """Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default
    unit: kg*m^2. Valid: over 0 kg*m^2."""
    mass: Quantity | None = None
    """Mass of the flywheel. Default unit: kg. Valid: over 0 kg."""
    radius_of_gyration: Quantity | None = None
    """Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over
    0 mm."""
    speed: Quantity | None = None
    """Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and rim_velocity.
    Default unit: rpm. Valid: over 0 rpm."""
    max_speed: Quantity | None = None
    """Speed of the flywheel before the operation. Default unit: rpm. Valid: over 0 rpm."""
    gear_ratio: float | None = None
    """Turns of the flywheel for each operation. Valid: over 0."""
    rim_velocity: Quantity | None = None
    """Mean velocity at the radius of gyration. Default unit: m/s. Valid: over 0 m/s."""
    min_speed: Quantity | None = None
    """Lowest speed allowed: with max_speed, in place of speed_fluctuation. Default unit: rpm.
    Valid: over 0 rpm."""
    speed_fluctuation: float | None = None
    """Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take
    0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle
    0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary:
    0.002 to 0.2. Default: 0.1 for capacity or an unknown inertia, unless min_speed is given."""


class PressResults(Model):
    """The motor and flywheel. With a rim velocity and no radius, inertias and speeds are null."""

    moment_of_inertia: Quantity | None
    """Inertia of the flywheel."""
    mass: Quantity | None
    """Mass, if it or the radius was given."""
    radius_of_gyration: Quantity | None
    """Radius of gyration, if it or the mass was given."""
    sheared_area: Quantity | None
    """Area that one cut shears."""
    max_force: Quantity | None
    """Peak force on the tool."""
    operation_energy: Quantity
    """Energy of one operation, at the tool."""
    operations_per_minute: float
    """Rate of working."""
    cycle_time: Quantity
    """From one operation to the next."""
    operation_time: Quantity
    """Time for which the tool works."""
    motor_power: Quantity
    """Power needed at the motor's shaft."""
    energy_fluctuation: Quantity
    """Energy that the flywheel gives up in an operation."""
    recovery_time: Quantity
    """Time that the motor takes to restore it."""
    required_inertia: Quantity | None
    """Inertia that just meets the limit, if there is one."""
    speed: Quantity | None
    """Mean speed of the flywheel."""
    speed_fluctuation: float
    """Swing of speed, (max − min)/mean."""
    max_speed: Quantity | None
    """Speed before an operation."""
    min_speed: Quantity | None
    """Speed after an operation."""
    speed_drop: Quantity | None
    """Speed lost in one."""
    operation_torque: Quantity | None
    """Mean torque on the flywheel's shaft during an operation that takes time. The peak is
    higher."""


class PressResponse(Model):
    """The answer of `flywheel/press`."""

    procedure: Annotated[Literal["flywheel/press"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: PressRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: PressResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class SafetyValveEcho(Model):
    """A spring-loaded valve, which gives the spring's loads and its travel."""

    seat_diameter: Quantity
    """Diameter that the pressure acts on. Default unit: mm. Valid: over 0 mm."""
    set_pressure: Quantity
    """Gauge pressure that starts to open it. Default unit: MPa. Valid: over 0 MPa."""
    max_pressure: Quantity
    """Gauge pressure at full lift. Default unit: MPa. Valid: over 0 MPa."""
    lift: Quantity
    """Full lift of the valve. Default unit: mm. Valid: over 0 mm."""


class CompressionSpringRequestEcho(Model):
    """The loads on a compression spring, with one of its travel, deflection or rate."""

    max_load: Quantity | None = None
    """Greatest working load. Required unless safety_valve is given. Default unit: N. Valid:
    over 0 N."""
    min_load: Quantity | None = None
    """Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N.
    Default: 0, unless safety_valve."""
    travel: Quantity | None = None
    """Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm."""
    deflection: Quantity | None = None
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: Quantity | None = None
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    safety_valve: SafetyValveEcho | None = None
    """A valve to take the loads and the travel from, in place of giving them."""
    spring_index: float | None = None
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6,
    8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the
    rate."""
    mean_diameter: Quantity | None = None
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: Quantity | None = None
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    material: Annotated[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ],
        OPEN_CHOICE,
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: Quantity | None = None
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: Quantity | None = None
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: Quantity | None = None
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: Quantity | None = None
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: float
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: Annotated[Literal["wahl", "direct_shear", "none"], OPEN_CHOICE]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: Annotated[Literal["metric", "swg", "inch"], OPEN_CHOICE]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: float
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    service: Annotated[Literal["static", "fatigue"], OPEN_CHOICE]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: static."""
    shot_peened: bool
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    false."""
    shear_endurance_strength: Quantity | None = None
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    operating_frequency: Quantity | None = None
    """How often the load cycles. With it, the spring is checked for surge. Default unit: Hz.
    Valid: over 0 Hz."""
    min_surge_ratio: float
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 13."""
    ends: Annotated[Literal["squared_ground", "squared", "plain_ground", "plain"], OPEN_CHOICE]
    """Whether the end coils are closed (squared) or left open (plain), and ground flat or not.
    Default: squared_ground."""
    clash_allowance: float
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    end_condition: Annotated[
        Literal["fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"], OPEN_CHOICE
    ]
    """How the ends are held against buckling. A guided spring is in a sleeve or on a rod.
    Default: fixed_fixed."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: CompressionSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CompressionSpringResponse(Model):
    """The answer of `springs/compression`."""

    procedure: Annotated[Literal["springs/compression"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CompressionSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CompressionSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ExtensionSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: Quantity | None = None
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    body_coils: float | None = None
    """Coils wound in the body. Valid: over 0."""


class ExtensionSpringRequestEcho(Model):
    """The loads on an extension spring, with one of its travel, deflection or rate."""

    max_load: Quantity | None = None
    """Greatest working load. Required unless safety_valve is given. Default unit: N. Valid:
    over 0 N."""
    min_load: Quantity | None = None
    """Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N.
    Default: 0, unless safety_valve."""
    travel: Quantity | None = None
    """Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm."""
    deflection: Quantity | None = None
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: Quantity | None = None
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    safety_valve: SafetyValveEcho | None = None
    """A valve to take the loads and the travel from, in place of giving them."""
    spring_index: float | None = None
    """Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: 8, unless a
    diameter of the coil is given."""
    mean_diameter: Quantity | None = None
    """Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    outer_diameter: Quantity | None = None
    """Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm."""
    material: Annotated[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ],
        OPEN_CHOICE,
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: Quantity | None = None
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: Quantity | None = None
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: Quantity | None = None
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: Quantity | None = None
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: float
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: Annotated[Literal["wahl", "direct_shear", "none"], OPEN_CHOICE]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: Annotated[Literal["metric", "swg", "inch"], OPEN_CHOICE]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: float
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    service: Annotated[Literal["static", "fatigue"], OPEN_CHOICE]
    """Whether the load cycles between min_load and max_load often enough to cause fatigue.
    Default: static."""
    shot_peened: bool
    """Whether the wire is shot peened, which raises its endurance strength by a fifth. Default:
    false."""
    shear_endurance_strength: Quantity | None = None
    """Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa.
    Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for
    about 10^7 cycles, × 1.2 if shot_peened."""
    operating_frequency: Quantity | None = None
    """How often the load cycles. With it, the spring is checked for surge. Default unit: Hz.
    Valid: over 0 Hz."""
    min_surge_ratio: float
    """Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20.
    Default: 13."""
    ends: Annotated[Literal["loops", "plugs"], OPEN_CHOICE]
    """A full loop of the coil's diameter at each end, or screwed-in plugs and no hooks.
    Default: loops."""
    hook_bend_index: float
    """Twice the mean radius of the bend from the body into a loop, over the wire's diameter.
    Valid: 2 to 25. Customary: 4 to 12. Default: 5."""
    allowable_hook_bending_stress: Quantity | None = None
    """Allowable bending stress in a loop. Default unit: MPa. Valid: over 0 MPa. Default: 1.5 ×
    allowable_shear_stress."""
    allowable_hook_shear_stress: Quantity | None = None
    """Allowable shear stress in the bend into a loop. Default unit: MPa. Valid: over 0 MPa.
    Default: 0.8 × allowable_shear_stress."""
    coil_gap: Quantity
    """Space between the coils with no load. Default unit: mm. Valid: at least 0 mm. Default: 0
    mm."""
    initial_tension: Quantity | None = None
    """Load that is wound in, and has to be overcome before the coils part. Default unit: N.
    Valid: at least 0 N. Default: 0 with a coil_gap; else what winds well, but no more than
    half of max_load or than a min_load over 0."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ExtensionSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ExtensionSpringResults(Model):
    """The dimensions of an extension spring, with its rate and the stresses in body and hooks."""

    wire_diameter: SizedQuantity
    """Diameter of the wire."""
    wire_gauge: str | None
    """The wire's gauge, such as `SWG 7`, if wire_series is swg."""
    tensile_strength: Quantity
    """Of the wire adopted."""
    shear_yield_strength: Quantity
    """Of the wire adopted."""
    rate: Quantity
    """Stiffness with the coils adopted."""
    pitch: Quantity
    """Axial spacing of the active coils with no load."""
    max_deflection: Quantity
    """From the free length to max_load."""
    max_shear_stress: Quantity
    """In the wire at max_load."""
    wire_length: Quantity
    """Wire in one spring."""
    mass: Quantity
    """Mass of the spring."""
    min_load: Quantity
    """Least working load."""
    max_load: Quantity
    """Greatest working load."""
    spring_index: float
    """Mean diameter of the coil over that of the wire."""
    mean_diameter: Quantity
    """Of the coil, at the wire's centre."""
    outer_diameter: Quantity
    """Over the coil, with no load."""
    inner_diameter: Quantity
    """Inside the coil, with no load."""
    stress_factor: float
    """What stress_factor_method multiplies plain torsion by."""
    min_shear_stress: Quantity
    """In the wire at min_load."""
    mean_shear_stress: Quantity | None
    """Mean of the cycle, in fatigue service."""
    alternating_shear_stress: Quantity | None
    """Amplitude (half the range) of the cycle, in fatigue service."""
    fatigue_safety_factor: float | None
    """On the modified Soderberg line, in fatigue service."""
    min_deflection: Quantity
    """From the free length to min_load."""
    travel: Quantity
    """Movement from min_load to max_load."""
    length_at_min_load: Quantity
    """Length under min_load."""
    length_at_max_load: Quantity
    """Length under max_load."""
    stored_energy: Quantity
    """Work done from the free length to max_load."""
    surge_frequency: Quantity
    """Lowest natural frequency with both ends held."""
    body_coils: SizedCount
    """Coils wound in the body."""
    active_coils: float
    """The body's coils and what the loops add to them."""
    body_length: Quantity
    """Over the body's coils, with no load."""
    free_length: Quantity
    """Inside the loops with no load; with plugs, the body's length."""
    initial_tension: Quantity
    """Load at which the coils begin to part."""
    initial_stress: Quantity
    """Plain torsion from the initial tension."""
    hook_bending_stress: Quantity | None
    """On the inside of a loop at max_load."""
    hook_shear_stress: Quantity | None
    """In the bend into a loop at max_load."""


class ExtensionSpringResponse(Model):
    """The answer of `springs/extension`."""

    procedure: Annotated[Literal["springs/extension"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ExtensionSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ExtensionSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ConicalSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    wire_diameter: Quantity | None = None
    """Diameter of the wire. Default unit: mm. Valid: over 0 mm."""
    active_coils: float | None = None
    """Coils that deflect. Valid: over 0."""
    free_length: Quantity | None = None
    """Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm."""


class ConicalSpringRequestEcho(Model):
    """The load on a conical spring and the diameters of its ends, with its deflection or rate."""

    max_load: Quantity
    """Greatest working load, taken as static. Default unit: N. Valid: over 0 N."""
    small_diameter: Quantity
    """Mean diameter of the smallest active coil. Default unit: mm. Valid: over 0 mm."""
    large_diameter: Quantity
    """Mean diameter of the largest active coil. Default unit: mm. Valid: over 0 mm."""
    deflection: Quantity | None = None
    """Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm."""
    rate: Quantity | None = None
    """Rate wanted. Default unit: N/mm. Valid: over 0 N/mm."""
    material: Annotated[
        Literal[
            "oil-tempered-wire",
            "hard-drawn-wire",
            "music-wire",
            "chrome-vanadium-wire",
            "chrome-silicon-wire",
            "stainless-302-wire",
            "phosphor-bronze-wire",
        ],
        OPEN_CHOICE,
    ]
    """Material of the wire. Default: oil-tempered-wire."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    shear_modulus: Quantity | None = None
    """Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    density: Quantity | None = None
    """Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    tensile_strength: Quantity | None = None
    """Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material at the adopted wire_diameter."""
    shear_yield_strength: Quantity | None = None
    """Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's first-sizing share of tensile_strength, with no presetting."""
    safety_factor: float
    """Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2.
    Default: 1.25."""
    allowable_shear_stress: Quantity | None = None
    """Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default:
    shear_yield_strength / safety_factor."""
    stress_factor_method: Annotated[Literal["wahl", "direct_shear", "none"], OPEN_CHOICE]
    """What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or
    nothing. Default: wahl."""
    wire_series: Annotated[Literal["metric", "swg", "inch"], OPEN_CHOICE]
    """The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.
    Default: metric."""
    coil_step: float
    """What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0.
    Default: 0.5."""
    clash_allowance: float
    """Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2.
    Customary: 0.1 to 0.4. Default: 0.15."""
    curve_points: int
    """Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ConicalSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ConicalSpringCurves(Model):
    """The spring from free to solid."""

    load: Curve
    """In even steps from 0 to solid_load."""
    deflection: Curve
    """From the free length, at each load."""


class ConicalSpringResults(Model):
    """The dimensions of a conical spring, with its stresses and its load curve."""

    wire_diameter: SizedQuantity
    """Diameter of the wire."""
    wire_gauge: str | None
    """The wire's gauge, such as `SWG 7`, if wire_series is swg."""
    tensile_strength: Quantity
    """Of the wire adopted."""
    shear_yield_strength: Quantity
    """Of the wire adopted."""
    rate: Quantity
    """Stiffness until the largest coil closes."""
    pitch: Quantity
    """Axial spacing of the active coils with no load."""
    max_deflection: Quantity
    """From the free length to max_load."""
    max_shear_stress: Quantity
    """In the wire at max_load."""
    wire_length: Quantity
    """Wire in one spring."""
    mass: Quantity
    """Mass of the spring."""
    active_coils: SizedCount
    """Coils that deflect."""
    total_coils: float
    """All coils, those of the ends included."""
    telescopes: bool
    """Whether each coil closes down inside the next."""
    solid_length: Quantity
    """Length with the coils closed."""
    free_length: SizedQuantity
    """Length with no load. It is never rounded."""
    first_contact_load: Quantity
    """Load that closes the largest coil. Above it, the spring stiffens."""
    solid_load: Quantity
    """Load that closes every coil."""
    solid_stress: Quantity
    """Shear stress at solid_load."""
    curves: ConicalSpringCurves
    """Load against deflection."""


class ConicalSpringResponse(Model):
    """The answer of `springs/conical`."""

    procedure: Annotated[Literal["springs/conical"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ConicalSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ConicalSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class LeafSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    leaf_thickness: Quantity | None = None
    """Thickness of a leaf. Default unit: mm. Valid: over 0 mm."""
    leaf_width: Quantity | None = None
    """Width of a leaf. Default unit: mm. Valid: over 0 mm."""
    eye_inner_diameter: Quantity | None = None
    """Bore of an eye, and the diameter of its pin. Default unit: mm. Valid: over 0 mm."""


class LeafSpringRequestEcho(Model):
    """The load and span of a laminated spring whose leaves are all of one section."""

    max_load: Quantity
    """Greatest load at the centre. Default unit: N. Valid: over 0 N."""
    span: Quantity
    """Distance between the centres of the eyes. Default unit: mm. Valid: over 0 mm."""
    clamp_length: Quantity
    """Length held rigid at the centre: the band's width, or two thirds of the U-bolts' spacing.
    Default unit: mm. Valid: at least 0 mm. Default: 0 mm."""
    graduated_leaves: int
    """Leaves of stepped length. The master leaf is one of them. Valid: 1 to 30. Default: 6."""
    extra_full_length_leaves: int
    """Leaves as long as the span, besides the master leaf. Valid: 0 to 10. Default: 1."""
    nipped: bool
    """Whether the leaves are prestressed so that all are equally stressed at max_load. It has
    no effect without extra_full_length_leaves. Default: true."""
    width_ratio: float | None = None
    """Width of a leaf over its thickness. Valid: 1 to 50. Default: 8, unless deflection is
    given."""
    deflection: Quantity | None = None
    """Most deflection at max_load, to size the leaves by in place of width_ratio. Default unit:
    mm. Valid: over 0 mm."""
    loaded_camber: Quantity
    """Camber that is left at max_load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm."""
    material: Annotated[Literal["spring-steel", "stainless-spring-steel"], OPEN_CHOICE]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: float | None = None
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: Quantity | None = None
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: Quantity | None = None
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in a leaf. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 ×
    yield_strength."""
    allowable_bearing_pressure: Quantity
    """Allowable pressure of a pin in its eye. Default unit: MPa. Valid: over 0 MPa. Default: 10
    MPa."""
    allowable_pin_bending_stress: Quantity
    """Allowable bending stress in the pin of an eye. Default unit: MPa. Valid: over 0 MPa.
    Default: 100 MPa."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: LeafSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class LeafSpringResults(Model):
    """The dimensions of a leaf spring, with its rate and stresses."""

    leaf_thickness: SizedQuantity
    """Thickness of a leaf."""
    leaf_width: SizedQuantity
    """Width of a leaf."""
    full_length_leaf_stress: Quantity | None
    """In the extra full-length leaves at max_load."""
    graduated_leaf_stress: Quantity
    """In the graduated leaves at max_load."""
    nip: Quantity | None
    """Gap between the two groups of leaves before they are bolted."""
    nip_load: Quantity | None
    """In the centre bolt, to close the nip."""
    max_deflection: Quantity
    """Of the centre at max_load."""
    rate: Quantity
    """Stiffness at the centre."""
    stored_energy: Quantity
    """At max_load."""
    bounce_frequency: Quantity
    """Of a mass that weighs max_load."""
    eye_inner_diameter: SizedQuantity
    """Bore of an eye, and the diameter of its pin."""
    leaf_lengths: Curve
    """Of each leaf without eyes, shortest first."""
    master_leaf_length: Quantity
    """With its two eyes unrolled."""
    stack_height: Quantity
    """Of all leaves at the clamp."""
    free_camber: Quantity
    """Rise of the eyes with no load."""
    camber_radius: Quantity
    """Radius of the spring with no load."""
    mass: Quantity
    """Mass of the leaves."""


class LeafSpringResponse(Model):
    """The answer of `springs/leaf`."""

    procedure: Annotated[Literal["springs/leaf"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: LeafSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: LeafSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class DiscSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    parallel_count: int | None = None
    """Discs nested in a packet. Valid: over 0."""
    series_count: int | None = None
    """Packets, each facing the next. Valid: over 0."""


class DiscSpringRequestEcho(Model):
    """A disc, with the load on a stack of them, its deflection, both or neither."""

    outer_diameter: Quantity
    """Outer diameter of a disc. Default unit: mm. Valid: over 0 mm."""
    inner_diameter: Quantity
    """Inner diameter of a disc. Default unit: mm. Valid: over 0 mm."""
    thickness: Quantity
    """Nominal thickness of a disc. Default unit: mm. Valid: over 0 mm."""
    cone_height: Quantity
    """Free height of a disc less its thickness. Default unit: mm. Valid: over 0 mm."""
    reduced_thickness: Quantity | None = None
    """Real thickness of a disc with contact flats: from 0.8 of thickness to all of it. Default
    unit: mm. Valid: over 0 mm. Default: thickness."""
    max_load: Quantity | None = None
    """Greatest load on the stack. It settles how many discs nest in a packet. Default unit: N.
    Valid: over 0 N."""
    deflection: Quantity | None = None
    """Deflection wanted of the stack. It settles how many packets there are. Default unit: mm.
    Valid: over 0 mm."""
    max_deflection_ratio: float
    """Share of cone_height by which a disc may deflect. Valid: over 0 and at most 1. Customary:
    0.15 to 0.8. Default: 0.75."""
    material: Annotated[Literal["spring-steel", "stainless-spring-steel"], OPEN_CHOICE]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: float | None = None
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: Quantity | None = None
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: Quantity | None = None
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_stress: Quantity | None = None
    """Allowable stress at the point OM, on the top face over the centre of rotation. Default
    unit: MPa. Valid: over 0 MPa. Default: yield_strength."""
    curve_points: int
    """Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: DiscSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class DiscSpringCurves(Model):
    """The stack from free to flat."""

    deflection: Curve
    """Of the stack, in even steps until it is flat."""
    load: Curve
    """On the stack, at each deflection."""


class DiscSpringResults(Model):
    """A stack of disc springs at its working point. A stress is positive in tension."""

    parallel_count: SizedCount
    """Discs nested in a packet."""
    series_count: SizedCount
    """Packets, each facing the next."""
    disc_deflection: Quantity
    """Deflection of one disc."""
    stack_deflection: Quantity
    """Deflection of the stack."""
    disc_load: Quantity
    """Load on one disc."""
    stack_load: Quantity
    """Load on the stack."""
    flat_load: Quantity
    """Load that holds the stack flat."""
    rate: Quantity
    """Slope of the stack's curve at this point."""
    stored_energy: Quantity
    """In the stack at this point."""
    stress_om: Quantity
    """On the top face, over the centre of rotation."""
    stress_i: Quantity
    """At the top of the inner edge."""
    stress_ii: Quantity
    """At the bottom of the inner edge."""
    stress_iii: Quantity
    """At the bottom of the outer edge."""
    stress_iv: Quantity
    """At the top of the outer edge."""
    free_length: Quantity
    """Height of the stack with no load."""
    loaded_length: Quantity
    """Height of the stack at this point."""
    mass: Quantity
    """Mass of the stack."""
    curves: DiscSpringCurves
    """Load against deflection."""


class DiscSpringResponse(Model):
    """The answer of `springs/disc`."""

    procedure: Annotated[Literal["springs/disc"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: DiscSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: DiscSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class SpiralSpringAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    strip_thickness: Quantity | None = None
    """Thickness of the strip. Default unit: mm. Valid: over 0 mm."""
    strip_width: Quantity | None = None
    """Width of the strip. Default unit: mm. Valid: over 0 mm."""
    arbor_diameter: Quantity | None = None
    """Diameter that the strip winds on. Default unit: mm. Valid: over 0 mm."""
    strip_length: Quantity | None = None
    """Length of the strip that bends. Default unit: mm. Valid: over 0 mm."""


class SpiralSpringRequestEcho(Model):
    """The torque on a spiral spring, and how far it winds under it."""

    max_torque: Quantity
    """Greatest torque on the arbor. Default unit: N*m. Valid: over 0 N*m."""
    turns: float
    """Turns of the arbor wanted at max_torque. Valid: over 0 and at most 100."""
    outer_end: Annotated[Literal["clamped", "pinned"], OPEN_CHOICE]
    """How the strip's outer end is held. A pinned end doubles the stress. Default: clamped."""
    width_ratio: float
    """Width of the strip over its thickness. Valid: 1 to 200. Customary: 3 to 60. Default: 12."""
    material: Annotated[Literal["spring-steel", "stainless-spring-steel"], OPEN_CHOICE]
    """Material of the spring. Default: spring-steel."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    poisson_ratio: float | None = None
    """Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default:
    that of the material."""
    density: Quantity | None = None
    """Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    yield_strength: Quantity | None = None
    """Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in the strip. Default unit: MPa. Valid: over 0 MPa. Default: 0.6
    × yield_strength."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: SpiralSpringAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class SpiralSpringResults(Model):
    """The strip of a spiral spring, and the room that it needs."""

    strip_thickness: SizedQuantity
    """Thickness of the strip."""
    strip_width: SizedQuantity
    """Width of the strip."""
    arbor_diameter: SizedQuantity
    """Diameter that the strip winds on."""
    strip_length: SizedQuantity
    """Length of the strip that bends."""
    bending_stress: Quantity
    """Greatest in the strip at max_torque."""
    wind_angle: Quantity
    """Rotation of the arbor at max_torque."""
    turns: float
    """Turns of the arbor at max_torque."""
    rate: Quantity
    """Torque over rotation."""
    stored_energy: Quantity
    """At max_torque."""
    wound_coils: float
    """Coils when wound tight on the arbor."""
    free_coils: float | None
    """Most coils with no torque, if it is not to bind; null if under 1."""
    min_outer_diameter: Quantity | None
    """Of the smallest free spiral that does not bind before max_torque."""
    mass: Quantity
    """Mass of the strip."""


class SpiralSpringResponse(Model):
    """The answer of `springs/spiral`."""

    procedure: Annotated[Literal["springs/spiral"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: SpiralSpringRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: SpiralSpringResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ValveRequestEcho(Model):
    """The engine that a valve is for. Pin `port_diameter` to do without bore, stroke and speed."""

    bore: Quantity | None = None
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    stroke: Quantity | None = None
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    speed: Quantity | None = None
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    max_pressure: Quantity
    """Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa."""
    valve_type: Annotated[Literal["exhaust", "inlet"], OPEN_CHOICE]
    """Which gas the valve passes. Default: exhaust."""
    valve_count: int
    """Valves of this type in each cylinder. Valid: 1 to 3. Default: 1."""
    gas_velocity: Quantity | None = None
    """Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33
    to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s,
    rising evenly to 95 or 85 at 14 m/s."""
    seat_angle: Quantity
    """Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to
    60 deg. Default: 45 deg."""
    interference_angle: Quantity
    """Difference between the seat's cone and the valve's, so that they meet on a line. Default
    unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg."""
    flow_area_ratio: float
    """Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2.
    Customary: 0.6 to 1.1. Default: 1."""
    seat_width_ratio: float
    """Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25.
    Customary: 0.05 to 0.07. Default: 0.06."""
    stem_allowance: Quantity | None = None
    """What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default
    unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7."""
    stem_length: Quantity | None = None
    """Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3
    × head_diameter."""
    spring_preload: Quantity
    """Pull of the spring on the shut valve. Default unit: N. Valid: at least 0 N. Default: 0 N."""
    material: Annotated[Literal["alloy-steel", "carbon-steel", "grey-cast-iron"], OPEN_CHOICE]
    """Material of the valve. Default: alloy-steel."""
    head_thickness_factor: float | None = None
    """Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by
    material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54)."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by
    material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa)."""
    density: Quantity | None = None
    """Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ValveAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ValveResponse(Model):
    """The answer of `valve-train/valve`."""

    procedure: Annotated[Literal["valve-train/valve"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ValveRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ValveResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class RockerArmRequestEcho(Model):
    """The valve that a rocker opens, and the rocker's layout."""

    head_diameter: Quantity
    """Outer diameter of the valve's head. Default unit: mm. Valid: over 0 mm."""
    lift: Quantity
    """Greatest lift of the valve. Default unit: mm. Valid: over 0 mm."""
    valve_mass: Quantity
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg."""
    speed: Quantity
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    valve_arm_length: Quantity
    """From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm."""
    cam_arm_length: Quantity | None = None
    """From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default
    unit: mm. Valid: over 0 mm. Default: valve_arm_length."""
    arm_angle: Quantity
    """Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    action_angle: Quantity
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg."""
    dwell_angle: Quantity
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: Annotated[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"], OPEN_CHOICE
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_type: Annotated[Literal["exhaust", "inlet"], OPEN_CHOICE]
    """Which gas the valve passes. Default: exhaust."""
    valve_orientation: Annotated[Literal["opens_down", "horizontal", "opens_up"], OPEN_CHOICE]
    """Which way the valve moves as it opens. Default: opens_down."""
    back_pressure: Quantity | None = None
    """Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa.
    Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa)."""
    suction_pressure: Quantity
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    spring_preload: Quantity | None = None
    """Load of the spring on the shut valve. Default unit: N. Valid: over 0 N. Default: the
    seating load."""
    spring_rate: Quantity
    """Stiffness of the valve's spring. Default unit: N/mm. Valid: at least 0 N/mm. Default: 0
    N/mm."""
    section: Annotated[RockerISectionEcho | RockerRectangleEcho, BY_KIND]
    """Cross-section of the arms. Default: {"kind": "i_section"}."""
    material: Annotated[
        Literal["cast-steel", "alloy-steel", "malleable-iron", "grey-cast-iron"], OPEN_CHOICE
    ]
    """Material of the rocker. Default: cast-steel."""
    allowable_bending_stress: Quantity | None = None
    """Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa.
    Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa;
    grey-cast-iron: 30 MPa)."""
    allowable_fulcrum_pressure: Quantity
    """Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa."""
    allowable_roller_pressure: Quantity
    """Allowable bearing pressure on the roller pin. The upper end needs forced lubrication.
    Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa."""
    pin_length_ratio: float
    """Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5.
    Default: 1.25."""
    allowable_pin_shear_stress: Quantity
    """Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40
    MPa."""
    allowable_pin_bending_stress: Quantity
    """Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa.
    Default: 80 MPa."""
    allowable_tappet_stress: Quantity
    """Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa.
    Default: 50 MPa."""
    thread_core: Annotated[Literal["minor_diameter", "stress_area", "fixed_ratio"], OPEN_CHOICE]
    """Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress
    area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter."""
    bush_thickness: Quantity | None = None
    """Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser
    of 3 mm and fulcrum_pin_diameter / 5."""
    fork_clearance: Quantity
    """Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm.
    Default: 1.5 mm."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: RockerArmAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class RockerArmResponse(Model):
    """The answer of `valve-train/rocker-arm`."""

    procedure: Annotated[Literal["valve-train/rocker-arm"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: RockerArmRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: RockerArmResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class CamRequestEcho(Model):
    """The motion that a cam has to give, and the follower that it drives."""

    lift: Quantity
    """Greatest lift of the follower. Default unit: mm. Valid: over 0 mm."""
    cam_speed: Quantity
    """Speed of the camshaft. Default unit: rpm. Valid: over 0 rpm."""
    rise_angle: Quantity
    """Cam angle of the rise. Default unit: deg. Valid: 5 to 355 deg."""
    dwell_angle: Quantity
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    return_angle: Quantity | None = None
    """Cam angle of the return. Default unit: deg. Valid: 5 to 355 deg. Default: rise_angle."""
    motion_law: Annotated[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"], OPEN_CHOICE
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    return_motion_law: (
        Annotated[
            Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"], OPEN_CHOICE
        ]
        | None
    ) = None
    """The law of the return. Default: motion_law."""
    follower: Annotated[Literal["roller", "flat", "knife_edge"], OPEN_CHOICE]
    """What rides on the cam. Default: roller."""
    roller_diameter: Quantity | None = None
    """Outer diameter of a roller follower. Default unit: mm. Valid: over 0 mm. Default: 2 ×
    lift, for a roller."""
    offset: Quantity
    """Distance of the follower's line from the shaft's axis. A positive one lessens the
    pressure angle on the rise. Default unit: mm. Default: 0 mm."""
    rotation: Annotated[Literal["counter_clockwise", "clockwise"], OPEN_CHOICE]
    """Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise."""
    allowable_pressure_angle: Quantity
    """Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary:
    20 to 35 deg. Default: 30 deg."""
    allowable_return_pressure_angle: Quantity
    """Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default:
    45 deg."""
    allowable_curvature_radius: Quantity | None = None
    """Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0
    mm. Default: a quarter of the follower's lift."""
    bore: Quantity | None = None
    """Diameter of the engine's cylinder, for the empirical camshaft and cam width. Default
    unit: mm. Valid: over 0 mm."""
    nose_load: Quantity | None = None
    """Load of the follower on the nose. With it, the cam is wide enough for the contact stress.
    Default unit: N. Valid: over 0 N."""
    allowable_contact_stress: Quantity | None = None
    """Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa.
    Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa)."""
    curve_points: int
    """Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: CamAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class CamResponse(Model):
    """The answer of `valve-train/cam`."""

    procedure: Annotated[Literal["valve-train/cam"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: CamRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: CamResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ValveTrainRequestEcho(Model):
    """The engine that a valve train is for, and the timing of its valve."""

    bore: Quantity
    """Diameter of the cylinder. Default unit: mm. Valid: over 0 mm."""
    stroke: Quantity
    """Twice the crank radius. Default unit: mm. Valid: over 0 mm."""
    speed: Quantity
    """Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm."""
    max_pressure: Quantity
    """Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa."""
    valve_type: Annotated[Literal["exhaust", "inlet"], OPEN_CHOICE]
    """Which gas the valve passes. Default: exhaust."""
    strokes_per_cycle: Annotated[Literal[2, 4], OPEN_CHOICE]
    """Strokes in a working cycle. Default: 4."""
    valve_orientation: Annotated[Literal["opens_down", "horizontal", "opens_up"], OPEN_CHOICE]
    """Which way the valve moves as it opens. Default: opens_down."""
    suction_pressure: Quantity
    """Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa.
    Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa."""
    opening_lead: Quantity | None = None
    """Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes
    the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120
    deg."""
    closing_lag: Quantity | None = None
    """Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid:
    -45 to 120 deg."""
    action_angle: Quantity | None = None
    """Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and
    at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and
    closing_lag."""
    dwell_angle: Quantity
    """Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg."""
    motion_law: Annotated[
        Literal["polynomial_345", "harmonic", "constant_acceleration", "cycloidal"], OPEN_CHOICE
    ]
    """How the lift follows the cam's angle. Default: polynomial_345."""
    valve_mass: Quantity | None = None
    """The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0
    kg. Default: 1.5 × the mass of the valve alone."""
    follower_mass: Quantity | None = None
    """Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least
    0 kg. Default: valve_mass."""
    contact_margin: float
    """Least load of the spring over the load that would part the follower from the cam. Valid:
    1 to 5. Customary: 1.2 to 2. Default: 1.3."""
    spring_rate: Quantity | None = None
    """Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over
    0 N/mm."""
    spring_load_ratio: float | None = None
    """Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10.
    Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate."""
    valve: ValveTrainValveEcho
    """Further fields of the valve. Default: {}."""
    spring: ValveTrainSpringEcho
    """Further fields of the spring. Default: {}."""
    rocker_arm: ValveTrainRockerArmEcho
    """Further fields of the rocker arm. Default: {}."""
    cam: ValveTrainCamEcho
    """Further fields of the cam. Default: {}."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ValveTrainAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ValveTrainResponse(Model):
    """The answer of `valve-train/assembly`."""

    procedure: Annotated[Literal["valve-train/assembly"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ValveTrainRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ValveTrainResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class PressureTableEcho(Model):
    """Gauge pressures over one cycle, joined by straight lines and from the last to the first."""

    angles: Curve
    """Crank angles, rising, from 0 to cycle_angle. Default unit: deg."""
    pressures: Curve
    """On the cover side of the piston, at each angle. Default unit: MPa."""
    crank_end_pressures: Curve | None = None
    """On the crank side of a double-acting piston, at each angle. Default unit: MPa."""


class SliderCrankSweepEcho(Model):
    """One cycle, from the given position on."""

    steps: int | None = None
    """Equal steps of the crank. There is one sample more. Valid: 1 to 3600. Default: one for
    each degree."""


class SliderCrankRequestEcho(Model):
    """A crank that turns counter-clockwise, with its cylinder along +x."""

    stroke: Quantity | None = None
    """Twice the crank radius, also with an offset. Default unit: mm. Valid: 0.001 to 1000000
    mm."""
    crank_radius: Quantity | None = None
    """In place of stroke. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    rod_length: Quantity | None = None
    """Distance between the rod's bearing centres, customarily 2.5 to 6 crank radii. Default
    unit: mm. Valid: 0.001 to 1000000 mm."""
    rod_ratio: float | None = None
    """In place of rod_length: that over the crank radius. Valid: over 0 and at most 1e+12.
    Customary: 2.5 to 6."""
    offset: Quantity
    """Of the line of stroke from the crank's axis, along +y. A positive one lessens the rod's
    angle on the stroke toward the crank. Default unit: mm. Valid: -1000000 to 1000000 mm.
    Default: 0 mm."""
    crank_angle: Quantity | None = None
    """From the line of stroke. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 without
    piston_displacement."""
    piston_displacement: Quantity | None = None
    """In place of crank_angle: from top (inner) dead centre, 0 to the piston's travel. Default
    unit: mm. Valid: -1e+12 to 1e+12 mm."""
    piston_direction: Annotated[Literal["toward_crank", "away_from_crank"], OPEN_CHOICE]
    """Which way the piston is moving at piston_displacement. Default: toward_crank."""
    speed: Quantity
    """Steady speed of the crank. At 0 it is about to turn forward. Default unit: rpm. Valid: 0
    to 1000000 rpm. Default: 0 rpm."""
    kinematics: Annotated[Literal["exact", "two_term", "simple_harmonic"], OPEN_CHOICE]
    """The piston's velocity and acceleration: exact, or two terms or one of their series.
    Default: exact."""
    orientation: Annotated[Literal["horizontal", "vertical"], OPEN_CHOICE]
    """Of the line of stroke. A vertical cylinder is above its crank. Default: horizontal."""
    gravity: bool
    """Whether the parts have weight. Default: true."""
    piston_force: Quantity | None = None
    """On the piston, toward the crank. Default unit: N. Valid: -1e+12 to 1e+12 N. Default: 0
    without pressure or pressure_table."""
    pressure: Quantity | None = None
    """In place of piston_force: gauge, on the cover side. Default unit: MPa. Valid: -1e+12 to
    1e+12 MPa."""
    pressure_table: PressureTableEcho | None = None
    """In place of piston_force: pressures that change with the crank angle."""
    crank_end_pressure: Quantity
    """With pressure: gauge, on the crank side of a double-acting piston. Default unit: MPa.
    Valid: -1e+12 to 1e+12 MPa. Default: 0 MPa."""
    bore: Quantity | None = None
    """Diameter of the cylinder. Required with any pressure. Default unit: mm. Valid: 0.001 to
    1000000 mm."""
    piston_rod_diameter: Quantity
    """Of the rod through the crank end of the cylinder. It is under the bore. Default unit: mm.
    Valid: 0 to 1000000 mm. Default: 0 mm."""
    cycle_angle: Quantity | None = None
    """360 or 720: the period of pressure_table and the span of a sweep. Default unit: deg.
    Valid: -3600 to 3600 deg. Default: 720 deg if pressure_table goes past 360 deg, else 360
    deg."""
    friction_force: Quantity
    """Of rings and gland, against the piston's motion. Default unit: N. Valid: 0 to 1e+12 N.
    Default: 0 N."""
    piston_mass: Quantity
    """Piston, pin, rings and crosshead, without any share of the rod. Default unit: kg. Valid:
    0 to 1e+12 kg. Default: 0 kg."""
    rod_mass: Quantity
    """The whole connecting rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg."""
    rod_centre_from_big_end: Quantity | None = None
    """From the big end's centre to the rod's centre of mass, at most the rod's length. Default
    unit: mm. Valid: 0 to 1e+12 mm. Default: a third of the rod's length."""
    rod_radius_of_gyration: Quantity | None = None
    """Of the rod about its centre of mass. Default unit: mm. Valid: 0 to 1e+12 mm. Default:
    that of two masses at the rod's bearings."""
    rod_moment_of_inertia: Quantity | None = None
    """In place of rod_radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2."""
    flywheel_inertia: Quantity | None = None
    """Of flywheel, crankshaft and load together. Default unit: kg*m^2. Valid: over 0 and at
    most 1e+12 kg*m^2."""
    load_torque: Quantity | None = None
    """The torque that resists the crank. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m.
    Default: 0 without load_power."""
    load_power: Quantity | None = None
    """In place of load_torque: the power that the load takes. Default unit: kW. Valid: -1e+12
    to 1e+12 kW."""
    sweep: SliderCrankSweepEcho | None = None
    """Also gives a whole cycle; `{}` is enough."""


class SweptCrank(Model):
    """One cycle. Extremes are signed, and like the means are taken over the samples."""

    crank_angle: Curve
    """From the line of stroke."""
    piston_displacement: Curve
    """From top dead centre."""
    piston_velocity: Curve
    """Toward the crank."""
    piston_acceleration: Curve
    """Toward the crank."""
    rod_angle: Curve
    """Between the rod and the line of stroke."""
    rod_angular_velocity: Curve
    """Positive as the rod angle grows."""
    rod_angular_acceleration: Curve
    """In the same sense."""
    gas_force: Curve
    """On the piston, toward the crank."""
    inertia_force: Curve
    """Reciprocating mass times its acceleration."""
    piston_effort: Curve
    """Gas force, friction and weight, less the inertia force."""
    rod_thrust: Curve
    """Along the rod, positive in compression."""
    side_thrust: Curve
    """Of the piston on its wall or slide bars, along −y."""
    tangential_force: Curve
    """The crank effort: across the crank, driving it."""
    radial_force: Curve
    """Along the crank, toward its axis."""
    piston_pin_load: Curve
    """Magnitude of the force at the piston pin."""
    crankpin_load: Curve
    """Magnitude of the force on the crankpin."""
    correction_couple: Curve
    """What makes the two end masses equal to the real rod."""
    torque: Curve
    """The turning moment, positive when driving."""
    gas_torque: Curve
    """From the gas force."""
    friction_torque: Curve
    """From the piston's friction."""
    reciprocating_inertia_torque: Curve
    """From the inertia force."""
    correction_torque: Curve
    """From the correction couple."""
    inertia_torque: Curve
    """From the inertia force and correction couple together."""
    reciprocating_weight_torque: Curve
    """From the reciprocating mass's weight."""
    rotating_weight_torque: Curve
    """From the rotating mass's weight."""
    mean_torque: Quantity
    """Mean of the torque, by the trapezoid rule."""
    work: Quantity
    """Done on the crank in one cycle."""
    mean_power: Quantity
    """Mean torque times speed."""
    max_torque: Quantity
    """Greatest torque."""
    min_torque: Quantity
    """Least torque."""
    max_rod_thrust: Quantity
    """Greatest rod thrust."""
    min_rod_thrust: Quantity
    """Least rod thrust; negative is tension."""
    max_side_thrust: Quantity
    """Greatest side thrust."""
    min_side_thrust: Quantity
    """Least side thrust."""
    max_piston_pin_load: Quantity
    """Greatest load at the piston pin."""
    max_crankpin_load: Quantity
    """Greatest load on the crankpin."""


class SliderCrankResults(Model):
    """Piston motion and forces are positive toward the crank, and torques when they drive it."""

    piston_travel: Quantity
    """Between the dead centres."""
    top_dead_centre_angle: Quantity
    """Crank angle at the top."""
    bottom_dead_centre_angle: Quantity
    """Crank angle at the bottom."""
    time_ratio: float
    """Time of the slower stroke over that of the faster."""
    reciprocating_mass: Quantity
    """The piston and the rod's small-end share."""
    rotating_mass: Quantity
    """The rod's big-end share."""
    crank_angle: Quantity
    """From the line of stroke."""
    rod_angle: Quantity
    """Between the rod and the line of stroke."""
    rod_angular_velocity: Quantity
    """Positive as the rod angle grows."""
    rod_angular_acceleration: Quantity
    """In the same sense."""
    piston_displacement: Quantity
    """From top dead centre."""
    piston_velocity: Quantity
    """Toward the crank."""
    piston_acceleration: Quantity
    """Toward the crank."""
    gas_force: Quantity
    """On the piston, toward the crank."""
    inertia_force: Quantity
    """Reciprocating mass times its acceleration."""
    piston_effort: Quantity
    """Gas force, friction and weight, less the inertia force."""
    rod_thrust: Quantity
    """Along the rod, positive in compression."""
    correction_couple: Quantity
    """What makes the two end masses equal to the real rod."""
    side_thrust: Quantity
    """Of the piston on its wall or slide bars, along −y."""
    crankpin_force: Vector
    """Of the rod on the crankpin."""
    crankpin_load: Quantity
    """Magnitude of the force on the crankpin."""
    tangential_force: Quantity
    """The crank effort: across the crank, driving it."""
    radial_force: Quantity
    """Along the crank, toward its axis."""
    piston_pin_force: Vector
    """Of the piston on the rod."""
    piston_pin_load: Quantity
    """Magnitude of the force at the piston pin."""
    reversal_speed: Quantity | None
    """At this position and gas force, the speed at which the piston pin's load along the stroke
    changes sign."""
    torque: Quantity
    """The turning moment, positive when driving."""
    gas_torque: Quantity
    """From the gas force."""
    friction_torque: Quantity
    """From the piston's friction."""
    reciprocating_inertia_torque: Quantity
    """From the inertia force."""
    correction_torque: Quantity
    """From the correction couple."""
    inertia_torque: Quantity
    """From the inertia force and correction couple together."""
    reciprocating_weight_torque: Quantity
    """From the reciprocating mass's weight."""
    rotating_weight_torque: Quantity
    """From the rotating mass's weight."""
    accelerating_torque: Quantity
    """The torque less the load's."""
    equivalent_inertia: Quantity
    """Of piston and rod, as the crank feels it here."""
    flywheel_acceleration: Quantity | None
    """With piston and rod to accelerate too."""
    nominal_flywheel_acceleration: Quantity | None
    """Of the flywheel's inertia alone."""
    sweep: SweptCrank | None
    """The whole cycle, if it was asked for."""


class SliderCrankResponse(Model):
    """The answer of `mechanisms/slider-crank`."""

    procedure: Annotated[Literal["mechanisms/slider-crank"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: SliderCrankRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: SliderCrankResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class SwingTestEcho(Model):
    """The rod hung on a knife edge at one end, and timed as a pendulum."""

    time: Quantity
    """For all the swings together. Default unit: s. Valid: over 0 and at most 1e+12 s."""
    oscillations: int
    """Full swings, there and back, in that time. Valid: over 0 and at most 1e+12. Default: 1."""
    pivot_offset: Quantity
    """How far the knife edge is outboard of the bearing's centre: half the bore, if the rod
    hangs in it. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm."""


class EquivalentMassesRequestEcho(Model):
    """A rod or any other link. One swing test gives its inertia, and two its centre as well."""

    mass: Quantity
    """The whole rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg."""
    rod_length: Quantity
    """Distance between the bearing centres. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    centre_from_small_end: Quantity | None = None
    """From the small end's centre to the centre of mass. Default unit: mm. Valid: 0.001 to
    1000000 mm."""
    centre_from_big_end: Quantity | None = None
    """In place of that: from the big end's centre. Default unit: mm. Valid: 0.001 to 1000000
    mm."""
    small_end_mass: Quantity | None = None
    """In place of that: what a scale reads under the small end of the level rod. Default unit:
    kg. Valid: over 0 and at most 1e+12 kg."""
    radius_of_gyration: Quantity | None = None
    """About the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    moment_of_inertia: Quantity | None = None
    """In place of radius_of_gyration. Default unit: kg*m^2. Valid: over 0 and at most 1e+12
    kg*m^2."""
    small_end_test: SwingTestEcho | None = None
    """A swing from the small end."""
    big_end_test: SwingTestEcho | None = None
    """A swing from the big end."""
    first_mass_distance: Quantity | None = None
    """Of an exact pair's first mass, from the centre of mass toward the small end. Default
    unit: mm. Valid: 0.001 to 1000000 mm. Default: at the small end's centre."""
    angular_acceleration: Quantity | None = None
    """Of the rod, for the correction couple. Default unit: rad/s^2. Valid: -1e+12 to 1e+12
    rad/s^2."""


class EquivalentMassesResults(Model):
    """The rod's mass properties, an exact pair of masses, and the pair at its bearings."""

    small_end_pendulum_length: Quantity | None
    """Of the simple pendulum that keeps time with the small-end test."""
    big_end_pendulum_length: Quantity | None
    """The same for the big-end test."""
    centre_from_small_end: Quantity
    """To the centre of mass."""
    centre_from_big_end: Quantity
    """To the centre of mass."""
    radius_of_gyration: Quantity
    """About the centre of mass."""
    moment_of_inertia: Quantity
    """About the centre of mass."""
    percussion_distance: Quantity
    """From the small end's centre to its centre of percussion."""
    second_mass_distance: Quantity
    """Of the exact pair's second mass, from the centre of mass toward the big end."""
    first_mass: Quantity
    """The exact pair's mass toward the small end."""
    second_mass: Quantity
    """The exact pair's mass toward the big end."""
    small_end_mass: Quantity
    """The share that reciprocates."""
    big_end_mass: Quantity
    """The share that turns with the crankpin."""
    end_masses_inertia: Quantity
    """Of those two shares about the centre of mass."""
    correction_inertia: Quantity
    """That less the rod's own."""
    correction_couple: Quantity | None
    """What makes the end masses equal to the rod, in the sense of a positive acceleration."""


class EquivalentMassesResponse(Model):
    """The answer of `mechanisms/equivalent-masses`."""

    procedure: Annotated[Literal["mechanisms/equivalent-masses"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: EquivalentMassesRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: EquivalentMassesResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class FourBarLinkEcho(Model):
    """The mass of a link. Its x axis runs from its first pin to its second."""

    mass: Quantity | None = None
    """Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: its length ×
    mass_per_length."""
    mass_centre: list[Quantity] | None = None
    """Centre of mass, in the link's axes. Default unit: mm. Default: midway between its pins."""
    radius_of_gyration: Quantity | None = None
    """Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm.
    Default: its length / √12."""
    moment_of_inertia: Quantity | None = None
    """Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit:
    kg*m^2. Valid: 0 to 1e+12 kg*m^2."""


class FourBarForceEcho(Model):
    """A force on a link."""

    name: str | None = None
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Annotated[Literal["force"], OPEN_CHOICE]
    """Which form this object takes."""
    magnitude: Quantity
    """Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N."""
    angle: Quantity
    """Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid:
    -3600 to 3600 deg."""
    follows_body: bool
    """Whether the force turns with its body. Default: false."""
    only_when_resisting: bool
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    link: Annotated[Literal["crank", "coupler", "rocker"], OPEN_CHOICE]
    """The link on which it acts."""
    at: list[Quantity]
    """Where it acts, in the link's axes. Default unit: mm."""


class FourBarTorqueEcho(Model):
    """A torque on a link."""

    name: str | None = None
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Annotated[Literal["torque"], OPEN_CHOICE]
    """Which form this object takes."""
    torque: Quantity
    """The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""
    only_when_resisting: bool
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    link: Annotated[Literal["crank", "coupler", "rocker"], OPEN_CHOICE]
    """The link on which it acts."""


class FourBarEffortEcho(Model):
    """Where the unknown force acts."""

    link: Annotated[Literal["crank", "coupler", "rocker"], OPEN_CHOICE]
    """The link on which it acts."""
    at: list[Quantity]
    """Where it acts, in the link's axes. Default unit: mm."""
    angle: Quantity
    """Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg."""


class LinkagePinEcho(Model):
    """The friction in one pin."""

    name: str
    """Name of the pin: its point's, or point_body where over two bodies meet."""
    friction_circle_radius: Quantity | None = None
    """Friction torque over the force in the pin. Default unit: mm. Valid: 0 to 1000000 mm."""
    friction_coefficient: float | None = None
    """Coefficient of friction, in place of friction_circle_radius. Needs diameter. Valid: 0 to
    2."""
    diameter: Quantity | None = None
    """Diameter of the journal. Default unit: mm. Valid: 0.001 to 1000000 mm."""


class CrankSweepEcho(Model):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    travel: Quantity
    """How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default:
    360 deg."""
    steps: int
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""


class FourBarRequestEcho(Model):
    """Crank AB turns about A at the origin, and drives rocker DC through coupler BC."""

    ground_length: Quantity
    """Distance AD between the fixed pivots. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    crank_length: Quantity
    """Length of the input link AB. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    coupler_length: Quantity
    """Length of the coupler BC. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    rocker_length: Quantity
    """Length of the output link DC. Default unit: mm. Valid: 0.001 to 1000000 mm."""
    crank_angle: Quantity
    """Angle of AB from +x. Default unit: deg. Valid: -3600 to 3600 deg."""
    ground_angle: Quantity
    """Angle of AD from +x. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg."""
    branch: Annotated[Literal["open", "crossed"], OPEN_CHOICE]
    """Whether C lies left (open) or right (crossed) of the line from B to D. Default: open."""
    speed: Quantity
    """Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000
    to 1000000 rpm. Default: 0 rpm."""
    angular_acceleration: Quantity
    """Angular acceleration of the driven joint, positive counter-clockwise. Default unit:
    rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2."""
    direction: Annotated[Literal["positive", "negative"], OPEN_CHOICE] | None = None
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of speed; positive at rest."""
    mass_per_length: Quantity
    """Mass of a unit length of bar, which gives each link its default mass. Default unit: kg/m.
    Valid: 0 to 1e+12 kg/m. Default: 0 kg/m."""
    crank: FourBarLinkEcho
    """Mass of the crank, with x from A to B. Default: {}."""
    coupler: FourBarLinkEcho
    """Mass of the coupler, with x from B to C. Default: {}."""
    rocker: FourBarLinkEcho
    """Mass of the rocker, with x from D to C. Default: {}."""
    coupler_point: list[Quantity] | None = None
    """A point in the coupler's axes, reported as P. Default unit: mm."""
    loads: list[Annotated[FourBarForceEcho | FourBarTorqueEcho, BY_KIND]]
    """The loads, besides weight and inertia. Default: []."""
    effort: FourBarEffortEcho | None = None
    """A force of unknown size that works the mechanism; the driver then only sets the motion.
    Not with sweep."""
    pins: list[LinkagePinEcho]
    """The pins that have friction. Default: []."""
    gravity: bool
    """Whether weights act, along −y. False suits a mechanism that lies flat. Default: true."""
    sweep: CrankSweepEcho | None = None
    """Also solve a run of crank angles."""


class InputShare(Model):
    """The part of the input that one cause needs, by virtual work."""

    name: str
    """Name of the load; or gravity, inertia or friction."""
    torque: Quantity | None
    """Its share of input_torque."""
    force: Quantity | None
    """Its share of input_force."""


class BodyState(Model):
    """The motion and the inertia of a moving body."""

    name: str
    """Name of the body."""
    angle: Quantity
    """Angle of its x axis, from 0 to under 360°."""
    angular_velocity: Quantity
    """Its angular velocity."""
    angular_acceleration: Quantity
    """Its angular acceleration."""
    points: list[str]
    """Names of its points, whose positions are in points."""
    centre: Vector
    """Position of its centre of mass."""
    centre_acceleration: Vector
    """Acceleration of its centre of mass."""
    inertia_force: Vector
    """Inertia force, −m·a, at the centre of mass."""
    inertia_couple: Quantity
    """Inertia couple, −I·α."""
    inertia_offset: Quantity | None
    """Distance from the centre of mass to the one force that replaces both."""
    inertia_crossing: Quantity | None
    """Where the line of that force crosses the body's own x axis."""


class PointState(Model):
    """The motion of a named point, in the world's axes."""

    name: str
    """Name of the point."""
    position: Vector
    """Its position."""
    velocity: Vector
    """Its velocity."""
    acceleration: Vector
    """Its acceleration."""


class PinState(Model):
    """What one body exerts on another through a pin."""

    name: str
    """Name of the joint."""
    by: str
    """The body that exerts the forces given here."""
    on: str
    """The body on which they act."""
    point: str
    """Name of the point at which they act."""
    force: Vector
    """Force in the pin."""
    friction_torque: Quantity
    """Friction torque in the pin."""


class SliderState(Model):
    """What a guide exerts on the body that slides in it, and how that body moves along it."""

    name: str
    """Name of the joint."""
    by: str
    """The body that exerts the forces given here."""
    on: str
    """The body on which they act."""
    point: str
    """Name of the point at which they act."""
    force: Vector
    """Force at the point, with friction and without a driver's."""
    normal_force: Quantity
    """Its part square to the line, positive to the left."""
    friction_force: Quantity
    """Its part along the line."""
    couple: Quantity
    """Couple that keeps the body in line."""
    position: Quantity
    """Distance of the point along the line, from through."""
    velocity: Quantity
    """Velocity along the line, relative to the guide."""
    acceleration: Quantity
    """Acceleration along the line, likewise."""


class BodyCurves(Model):
    """The motion of a body through the sweep."""

    name: str
    """Name of the body."""
    angle: Curve
    """Its angle, which runs on past 0 and 360°."""
    angular_velocity: Curve
    """Its angular velocity."""
    angular_acceleration: Curve
    """Its angular acceleration."""


class PointPath(Model):
    """The path of a named point."""

    name: str
    """Name of the point."""
    x: Curve
    """Its distance to the right of the origin."""
    y: Curve
    """Its height above the origin."""


class JointCurves(Model):
    """The load on a joint through the sweep."""

    name: str
    """Name of the joint."""
    load: Curve
    """Magnitude of its force."""
    max_load: Quantity
    """The greatest of those."""


class SliderCurves(Model):
    """The load on a slider and its motion through the sweep."""

    name: str
    """Name of the joint."""
    load: Curve
    """Magnitude of its force."""
    max_load: Quantity
    """The greatest of those."""
    position: Curve
    """Its position along its line."""
    velocity: Curve
    """Its velocity along its line."""
    acceleration: Curve
    """Its acceleration along its line."""
    stroke: Quantity
    """Its greatest position less its least."""
    time_ratio: float | None
    """Time of its slower stroke over that of its faster, in a complete turn of 360°."""


class FourBarSweep(Model):
    """A four-bar through its travel. If it stops, everything covers the samples before that."""

    complete: bool
    """Whether the whole travel was covered."""
    stop_reason: Annotated[Literal["toggle_position", "self_locking"], OPEN_CHOICE] | None
    """Why it stopped."""
    stop_angle: Quantity | None
    """Angle of a rotary driver at the stop."""
    stop_position: Quantity | None
    """Position of a linear driver at the stop."""
    sample_count: int
    """The number of samples in each curve."""
    driver_angle: Curve | None
    """Angle of a rotary driver."""
    driver_position: Curve | None
    """Position of a linear driver."""
    input_torque: Curve | None
    """Torque of a rotary driver."""
    input_force: Curve | None
    """Force of a linear driver."""
    shaking_force_x: Curve
    """Shaking force to the right."""
    shaking_force_y: Curve
    """Shaking force upward."""
    shaking_moment: Curve
    """Shaking moment about the origin."""
    max_input_torque: Quantity | None
    """Greatest input torque."""
    min_input_torque: Quantity | None
    """Least input torque."""
    mean_input_torque: Quantity | None
    """Mean input torque."""
    rms_input_torque: Quantity | None
    """Its root mean square."""
    max_input_force: Quantity | None
    """Greatest input force."""
    min_input_force: Quantity | None
    """Least input force."""
    mean_input_force: Quantity | None
    """Mean input force."""
    rms_input_force: Quantity | None
    """Its root mean square."""
    work: Quantity
    """Work done by the driver: mean input × travel."""
    max_shaking_force: Quantity
    """Greatest shaking force."""
    bodies: list[BodyCurves]
    """Each moving body."""
    points: list[PointPath]
    """Each point, in order of name."""
    pins: list[JointCurves]
    """Each pin."""
    sliders: list[SliderCurves]
    """Each slider."""
    transmission_angle: Curve
    """Angle between the coupler and the rocker."""


class FourBarResults(Model):
    """A four-bar at the given crank angle. Of a torque and a force, one is null."""

    input_torque: Quantity | None
    """Torque that a rotary driver applies to its pin's later body."""
    input_force: Quantity | None
    """Force of a linear driver along its line, or the size of the effort."""
    virtual_work_torque: Quantity | None
    """Sum of the shares, which checks input_torque."""
    virtual_work_force: Quantity | None
    """Sum of the shares, which checks input_force."""
    input_power: Quantity
    """Power put in. An engine's is negative."""
    shares: list[InputShare]
    """For each load; then gravity, inertia and friction."""
    shaking_force: Vector
    """Sum of the inertia forces, which the frame takes."""
    shaking_moment: Quantity
    """Moment of the inertia forces and couples about the origin."""
    bodies: list[BodyState]
    """Each moving body, in the order given."""
    points: list[PointState]
    """Each point, in order of name."""
    pins: list[PinState]
    """Each pin, in order of its point's name and then of body."""
    sliders: list[SliderState]
    """Each slider, in the order given."""
    sweep: FourBarSweep | None
    """The four-bar through its travel, if that was asked for."""
    grashof_class: Annotated[
        Literal[
            "crank_rocker",
            "double_crank",
            "double_rocker",
            "rocker_crank",
            "change_point",
            "triple_rocker",
        ],
        OPEN_CHOICE,
    ]
    """Which links can turn fully, by Grashof's rule."""
    transmission_angle: Quantity
    """Angle between the coupler and the rocker, 0 to 180°."""
    min_transmission_angle: Quantity
    """Its least in the whole motion."""
    max_transmission_angle: Quantity
    """Its greatest, likewise."""
    velocity_ratio: float
    """Turn of the rocker per unit turn of the crank."""
    mechanical_advantage: float | None
    """Rocker torque over crank torque, without friction. Null where the rocker is at rest."""
    rocker_swing: Quantity | None
    """Angle between the extremes of a crank-rocker's rocker."""
    time_ratio: float | None
    """Time of a crank-rocker's slower swing over that of its faster."""


class FourBarResponse(Model):
    """The answer of `mechanisms/four-bar`."""

    procedure: Annotated[Literal["mechanisms/four-bar"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: FourBarRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: FourBarResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class LinkageBodyEcho(Model):
    """A rigid part, drawn in any axes. Bodies that share a point's name are pinned there."""

    name: str
    """Name of the body."""
    points: dict[str, list[Quantity]]
    """Its points by name, in its own axes. Default unit: mm."""
    mass: Quantity
    """Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg."""
    mass_centre: list[Quantity] | None = None
    """Centre of mass, in its own axes. Default unit: mm. Default: the mean of its points."""
    radius_of_gyration: Quantity | None = None
    """Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm.
    Default: the greatest distance between its points / √12."""
    moment_of_inertia: Quantity | None = None
    """Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit:
    kg*m^2. Valid: 0 to 1e+12 kg*m^2."""
    start_angle: Quantity | None = None
    """Rough angle of its x axis at the driver's given position. Default unit: deg. Valid: -3600
    to 3600 deg."""


class LinkageSliderEcho(Model):
    """A point of one body that stays on a line of another. The body's x axis lies along it."""

    name: str
    """Name of the slider."""
    point: str
    """The point that stays on the line."""
    body: str | None = None
    """The body that slides. Default: the last body that has point."""
    guide: str
    """The body that has the line. Default: ground."""
    through: list[Quantity]
    """A point of the line, in the guide's axes. The slider's position is measured from it.
    Default unit: mm. Default: [0, 0]."""
    angle: Quantity
    """Direction of the line, in the guide's axes. Default unit: deg. Valid: -3600 to 3600 deg.
    Default: 0 deg."""
    friction_coefficient: float
    """Coefficient of friction. Valid: 0 to 2. Default: 0."""
    contact_length: Quantity | None = None
    """Span of the bearing, centred on the point. With it, a couple also causes friction.
    Default unit: mm. Valid: over 0 and at most 1000000 mm."""


class RotaryDriverEcho(Model):
    """Sets the angle across a pin."""

    kind: Annotated[Literal["rotary"], OPEN_CHOICE]
    """Which form this object takes."""
    joint: str
    """Name of the pin."""
    angle: Quantity
    """Angle of the pin's later body, less that of its first. Default unit: deg. Valid: -3600 to
    3600 deg."""
    speed: Quantity
    """Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000
    to 1000000 rpm. Default: 0 rpm."""
    angular_acceleration: Quantity
    """Angular acceleration of the driven joint, positive counter-clockwise. Default unit:
    rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2."""
    direction: Annotated[Literal["positive", "negative"], OPEN_CHOICE] | None = None
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of speed; positive at rest."""


class LinearDriverEcho(Model):
    """Sets the position of a slider, as a hydraulic cylinder does."""

    kind: Annotated[Literal["linear"], OPEN_CHOICE]
    """Which form this object takes."""
    joint: str
    """Name of the slider."""
    position: Quantity
    """Distance of the slider's point along its line, from through. Default unit: mm. Valid:
    -1000000 to 1000000 mm."""
    velocity: Quantity
    """Velocity along the line, signed. Default unit: m/s. Valid: -1e+12 to 1e+12 m/s. Default:
    0 m/s."""
    acceleration: Quantity
    """Acceleration along the line, signed. Default unit: m/s^2. Valid: -1e+12 to 1e+12 m/s^2.
    Default: 0 m/s^2."""
    direction: Annotated[Literal["positive", "negative"], OPEN_CHOICE] | None = None
    """The way that the driver moves, or is about to. Friction and a sweep follow it. Default:
    the sign of velocity; positive at rest."""


class LinkageForceEcho(Model):
    """A force at a point."""

    name: str | None = None
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Annotated[Literal["force"], OPEN_CHOICE]
    """Which form this object takes."""
    magnitude: Quantity
    """Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N."""
    angle: Quantity
    """Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid:
    -3600 to 3600 deg."""
    follows_body: bool
    """Whether the force turns with its body. Default: false."""
    only_when_resisting: bool
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    point: str
    """The point at which it acts."""
    body: str | None = None
    """The body on which it acts. Default: the last body that has point."""


class LinkageTorqueEcho(Model):
    """A torque on a body."""

    name: str | None = None
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Annotated[Literal["torque"], OPEN_CHOICE]
    """Which form this object takes."""
    torque: Quantity
    """The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""
    only_when_resisting: bool
    """Whether it acts only while the mechanism moves against it, as a cutting force does.
    Default: false."""
    body: str
    """The body on which it acts."""


class LinkageSpringEcho(Model):
    """A spring between two points. It pulls when longer than free_length, and pushes when
    short."""

    name: str | None = None
    """Name of the load's share in the results. Default: load_1, load_2, … by place in the list."""
    kind: Annotated[Literal["spring"], OPEN_CHOICE]
    """Which form this object takes."""
    point: str
    """The point at one end."""
    body: str | None = None
    """The body at that end. Default: the last body that has point."""
    other_point: str
    """The point at the other end."""
    other_body: str | None = None
    """The body at the other end. Default: the last body that has other_point."""
    rate: Quantity
    """Stiffness of the spring. Default unit: N/mm. Valid: 0 to 1e+12 N/mm."""
    free_length: Quantity
    """Its length with no load. Default unit: mm. Valid: 0 to 1000000 mm."""


class LinkageEffortEcho(Model):
    """Where the unknown force acts."""

    point: str
    """The point at which it acts."""
    body: str | None = None
    """The body on which it acts. Default: the last body that has point."""
    angle: Quantity
    """Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg."""


class RotarySweepEcho(Model):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    travel: Quantity
    """How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default:
    360 deg."""
    steps: int
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""
    kind: Annotated[Literal["rotary"], OPEN_CHOICE] | None = None
    """Which kind of driver it suits. Default: the driver's kind."""


class LinearSweepEcho(Model):
    """A run of positions of a linear driver, from the given one, in its direction."""

    travel: Quantity
    """How far the driver slides. Default unit: mm. Valid: over 0 and at most 1000000 mm."""
    steps: int
    """Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default:
    360."""
    kind: Annotated[Literal["linear"], OPEN_CHOICE] | None = None
    """Which kind of driver it suits. Default: the driver's kind."""


class LinkageRequestEcho(Model):
    """The bodies of a mechanism, its sliders and driver, roughly where it lies, and its loads."""

    ground: dict[str, list[Quantity]]
    """The fixed points by name, in the world's axes. This is the first body, named ground.
    Default unit: mm."""
    bodies: list[LinkageBodyEcho]
    """The moving bodies, with at most 64 point names in all."""
    sliders: list[LinkageSliderEcho]
    """The sliding joints. Default: []."""
    pins: list[LinkagePinEcho]
    """The pins that have friction. Default: []."""
    driver: Annotated[RotaryDriverEcho | LinearDriverEcho, BY_KIND]
    """The joint whose motion is given."""
    start: dict[str, list[Quantity]]
    """Roughly where some points lie at the driver's given position. It selects the branch.
    Default unit: mm. Default: {}."""
    loads: list[Annotated[LinkageForceEcho | LinkageTorqueEcho | LinkageSpringEcho, BY_KIND]]
    """The loads, besides weight and inertia. Default: []."""
    gravity: bool
    """Whether weights act, along −y. False suits a mechanism that lies flat. Default: true."""
    effort: LinkageEffortEcho | None = None
    """A force of unknown size that works the mechanism; the driver then only sets the motion.
    Not with sweep."""
    sweep: RotarySweepEcho | LinearSweepEcho | None = None
    """Also solve a run of positions. Its travel is an angle or a length, as the driver's is."""


class LinkageSweep(Model):
    """A mechanism through its travel. If it stops, everything covers the samples before that."""

    complete: bool
    """Whether the whole travel was covered."""
    stop_reason: Annotated[Literal["toggle_position", "self_locking"], OPEN_CHOICE] | None
    """Why it stopped."""
    stop_angle: Quantity | None
    """Angle of a rotary driver at the stop."""
    stop_position: Quantity | None
    """Position of a linear driver at the stop."""
    sample_count: int
    """The number of samples in each curve."""
    driver_angle: Curve | None
    """Angle of a rotary driver."""
    driver_position: Curve | None
    """Position of a linear driver."""
    input_torque: Curve | None
    """Torque of a rotary driver."""
    input_force: Curve | None
    """Force of a linear driver."""
    shaking_force_x: Curve
    """Shaking force to the right."""
    shaking_force_y: Curve
    """Shaking force upward."""
    shaking_moment: Curve
    """Shaking moment about the origin."""
    max_input_torque: Quantity | None
    """Greatest input torque."""
    min_input_torque: Quantity | None
    """Least input torque."""
    mean_input_torque: Quantity | None
    """Mean input torque."""
    rms_input_torque: Quantity | None
    """Its root mean square."""
    max_input_force: Quantity | None
    """Greatest input force."""
    min_input_force: Quantity | None
    """Least input force."""
    mean_input_force: Quantity | None
    """Mean input force."""
    rms_input_force: Quantity | None
    """Its root mean square."""
    work: Quantity
    """Work done by the driver: mean input × travel."""
    max_shaking_force: Quantity
    """Greatest shaking force."""
    bodies: list[BodyCurves]
    """Each moving body."""
    points: list[PointPath]
    """Each point, in order of name."""
    pins: list[JointCurves]
    """Each pin."""
    sliders: list[SliderCurves]
    """Each slider."""


class LinkageResults(Model):
    """A mechanism at the driver's given position. Of a torque and a force, one is null."""

    input_torque: Quantity | None
    """Torque that a rotary driver applies to its pin's later body."""
    input_force: Quantity | None
    """Force of a linear driver along its line, or the size of the effort."""
    virtual_work_torque: Quantity | None
    """Sum of the shares, which checks input_torque."""
    virtual_work_force: Quantity | None
    """Sum of the shares, which checks input_force."""
    input_power: Quantity
    """Power put in. An engine's is negative."""
    shares: list[InputShare]
    """For each load; then gravity, inertia and friction."""
    shaking_force: Vector
    """Sum of the inertia forces, which the frame takes."""
    shaking_moment: Quantity
    """Moment of the inertia forces and couples about the origin."""
    bodies: list[BodyState]
    """Each moving body, in the order given."""
    points: list[PointState]
    """Each point, in order of name."""
    pins: list[PinState]
    """Each pin, in order of its point's name and then of body."""
    sliders: list[SliderState]
    """Each slider, in the order given."""
    sweep: LinkageSweep | None
    """The mechanism through its travel, if that was asked for."""


class LinkageResponse(Model):
    """The answer of `mechanisms/linkage`."""

    procedure: Annotated[Literal["mechanisms/linkage"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: LinkageRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: LinkageResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class KnownForceEcho(Model):
    """A force on the body."""

    kind: Annotated[Literal["force"], OPEN_CHOICE]
    """Which form this object takes."""
    at: list[Quantity]
    """A point on its line of action. Default unit: mm."""
    magnitude: Quantity
    """Its size; a negative one acts the opposite way. Default unit: N. Valid: -1e+12 to 1e+12
    N."""
    angle: Quantity
    """Its direction, counter-clockwise from +x. Default unit: deg. Valid: -3600 to 3600 deg."""


class KnownTorqueEcho(Model):
    """A couple on the body."""

    kind: Annotated[Literal["torque"], OPEN_CHOICE]
    """Which form this object takes."""
    torque: Quantity
    """Positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m."""


class PinSupportEcho(Model):
    """A force of any size and direction, which is two unknowns."""

    kind: Annotated[Literal["pin"], OPEN_CHOICE]
    """Which form this object takes."""
    name: str | None = None
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""
    at: list[Quantity]
    """The pin's centre. Default unit: mm."""


class LineSupportEcho(Model):
    """A force along a known line, which is one unknown: a link, rope, roller, guide or cam."""

    kind: Annotated[Literal["line"], OPEN_CHOICE]
    """Which form this object takes."""
    name: str | None = None
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""
    at: list[Quantity]
    """Where it touches the body. Default unit: mm."""
    angle: Quantity
    """The direction in which its force on the body is positive. Default unit: deg. Valid: -3600
    to 3600 deg."""
    friction_coefficient: float
    """Of a contact that slides, or is about to. Valid: 0 to 2. Default: 0."""
    slip_angle: Quantity | None = None
    """The direction in which the body moves there. Required with friction. Default unit: deg.
    Valid: -3600 to 3600 deg."""
    push_only: bool
    """Whether to warn if its force is negative. Default: false."""


class CoupleSupportEcho(Model):
    """A torque of any size, which is one unknown. With a pin, it makes a built-in end."""

    kind: Annotated[Literal["couple"], OPEN_CHOICE]
    """Which form this object takes."""
    name: str | None = None
    """What to call its reaction. Default: support_1, support_2, … by its place in the list."""


class EquilibriumRequestEcho(Model):
    """A body's loads and supports, with x to the right and y up."""

    loads: list[Annotated[KnownForceEcho | KnownTorqueEcho, BY_KIND]]
    """All that is known to act on the body, its weight included."""
    supports: list[Annotated[PinSupportEcho | LineSupportEcho | CoupleSupportEcho, BY_KIND]]
    """What holds the body, with at most three unknowns in all."""


class SupportReaction(Model):
    """What one support does to the body."""

    name: str
    """The support's name."""
    force: Vector | None
    """Of a pin or a line, friction included."""
    normal_force: Quantity | None
    """Of a line, signed, along its angle."""
    friction_force: Quantity | None
    """Of a line: the size of its friction."""
    torque: Quantity | None
    """Of a couple, counter-clockwise."""


class EquilibriumResults(Model):
    """The loads taken together, and the reactions that hold them."""

    resultant: Vector
    """Sum of the loads' forces."""
    resultant_moment: Quantity
    """Of the loads, about the origin."""
    reactions: list[SupportReaction]
    """One for each support, in order."""
    concurrency_point: Vector | None
    """With one pin and one line, where their forces meet the loads' resultant."""


class EquilibriumResponse(Model):
    """The answer of `mechanisms/equilibrium`."""

    procedure: Annotated[Literal["mechanisms/equilibrium"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: EquilibriumRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: EquilibriumResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class TrainGearEcho(Model):
    """A gear, fixed to a member: a rigid body that turns. One planet stands for all its copies."""

    name: str
    """A name that no other gear has."""
    teeth: int
    """Number of teeth, or the starts of a worm. Valid: 1 to 10000."""
    member: str | None = None
    """The body that it is fixed to. Gears on one shaft name the same member. Default: the
    gear's name."""


class TrainMeshEcho(Model):
    """Two gears that drive each other."""

    gears: list[str]
    """Their names. A bevel mesh on a carrier lists the central wheel first, then the planet."""
    kind: Annotated[Literal["external", "internal", "bevel", "chain"], OPEN_CHOICE]
    """A worm counts as `bevel`, and a toothed belt as `chain`. Default: external."""
    sense: Annotated[Literal["same", "opposite"], OPEN_CHOICE] | None = None
    """For `bevel` only, and required there: whether the two speeds relative to the carrier have
    the same sign."""
    carrier: str
    """The member that holds both axes. Default: frame."""
    module: Quantity | None = None
    """Transverse module. Default unit: mm. Valid: over 0 and at most 100 mm."""


class TrainRequestEcho(Model):
    """A train and what drives it. All parallel axes share one positive direction."""

    gears: list[TrainGearEcho]
    """The gears. Naming a member declares it."""
    meshes: list[TrainMeshEcho]
    """Which gears drive each other."""
    speeds: dict[str, Quantity]
    """Known speeds, with their signs, by member. Default unit: rpm."""
    locked: list[str]
    """Members held at rest. Default: []."""
    coupled: list[list[str]]
    """Pairs of members clutched together. Default: []."""
    input: str | None = None
    """The member that drives."""
    output: str | None = None
    """The member that takes the load. Needs `input`."""
    input_torque: Quantity | None = None
    """Size of the torque on `input`. Needs `output`. Default unit: N*m. Valid: over 0 N*m."""
    input_power: Quantity | None = None
    """Power into `input`, in place of the torque. Default unit: kW. Valid: over 0 kW."""


class TrainMemberResults(Model):
    """How one member turns, and what acts on it from outside the train."""

    name: str
    """The member."""
    speed: Quantity
    """Its speed, with its sign."""
    relative_to: str
    """`frame`, or the carrier on which a bevel planet spins."""
    torque: Quantity | None
    """Torque applied to it from outside."""
    power: Quantity | None
    """Power into the train through it; negative is out."""


class TrainMeshResults(Model):
    """How fast the teeth of one mesh engage."""

    gears: list[str]
    """The two gears."""
    mesh_frequency: Quantity
    """Teeth that engage in a second."""
    pitch_line_velocity: Quantity | None
    """Speed of the pitch line on the carrier."""
    centre_distance: Quantity | None
    """Of an external or internal pair without profile shift."""


class TrainResults(Model):
    """Speeds and torques. What needs a field that was not given, or divides by 0, is null."""

    degrees_of_freedom: int
    """Speeds and locks that it takes to settle the motion."""
    members: list[TrainMemberResults]
    """The gears' members, then any further carriers."""
    meshes: list[TrainMeshResults]
    """The meshes, in the order of the request."""
    output_speed: Quantity | None
    """Speed of the output."""
    ratio: float | None
    """Input over output speed; negative reverses."""
    train_value: float | None
    """Output over input speed."""
    input_torque: Quantity | None
    """Torque on the input, with the sign of its speed."""
    output_torque: Quantity | None
    """The load's torque on the output, against its rotation when it takes power."""
    holding_torque: Quantity | None
    """What the casing supplies through brakes and bearings. Null with a bevel mesh on the
    frame, as the axes then differ."""


class TrainResponse(Model):
    """The answer of `gears/train`."""

    procedure: Annotated[Literal["gears/train"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: TrainRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: TrainResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class LayshaftLayoutEcho(Model):
    """A sliding or constant-mesh box, with its input and output in line."""

    kind: Annotated[Literal["layshaft"], OPEN_CHOICE]
    """Which form this object takes."""
    centre_distance: Quantity
    """Between the mainshaft and the layshaft. Default unit: mm. Valid: over 0 mm."""
    module: Quantity
    """Normal module of every gear. Default unit: mm. Valid: over 0 mm."""
    helix_angle: Quantity
    """Helix angle of every gear. Default unit: deg. Valid: 0 to 45 deg. Default: 0 deg."""
    ratios: list[float]
    """Input over output speed in each gear, from 0.05 to 50 in size. 1 is direct drive, and a
    negative one is a reverse."""
    input_pinion_teeth: int | None = None
    """Teeth of the input pinion, if they are settled. Valid: over 0."""


class PlanetaryLayoutEcho(Model):
    """A sun, equal and evenly spaced planets, and a ring. The third member is the output."""

    kind: Annotated[Literal["planetary"], OPEN_CHOICE]
    """Which form this object takes."""
    ratio: float
    """Input over output speed; negative with the carrier fixed."""
    fixed: Annotated[Literal["ring", "sun", "carrier"], OPEN_CHOICE]
    """The member held at rest. Default: ring."""
    input: Annotated[Literal["ring", "sun", "carrier"], OPEN_CHOICE] | None = None
    """The member that drives. Default: by fixed (ring: sun; sun: ring; carrier: sun)."""
    planet_count: int
    """Number of planets. Valid: 1 to 12. Default: 3."""
    max_ring_teeth: int
    """Most teeth that the ring may have. Valid: 18 to 500. Default: 200."""
    sun_teeth: int | None = None
    """Teeth of the sun, if they are settled. Valid: over 0."""
    module: Quantity | None = None
    """Module of the gears. With it, their sizes are given. Default unit: mm. Valid: over 0 mm."""
    prefer: Annotated[Literal["accuracy", "compactness"], OPEN_CHOICE]
    """The closest ratio, or the smallest ring within ratio_tolerance. Default: accuracy."""


class GearboxRequestEcho(Model):
    """The ratios wanted, from full-depth teeth without profile shift."""

    layout: Annotated[LayshaftLayoutEcho | PlanetaryLayoutEcho, BY_KIND]
    """The kind of gearbox, and its ratios."""
    min_teeth: int
    """Fewest teeth on any gear. Valid: 6 to 100. Customary: 14 to 40. Default: 17."""
    ratio_tolerance: float
    """Allowable error of a ratio, as a share of its target. Valid: over 0 and at most 0.5.
    Default: 0.05."""
    input_speed: Quantity | None = None
    """Speed of the input shaft. Default unit: rpm. Valid: over 0 rpm."""


class GearboxGearResults(Model):
    """One gear of a layshaft box."""

    kind: Annotated[Literal["direct", "indirect", "reverse"], OPEN_CHOICE]
    """The path that the drive takes."""
    target_ratio: float
    """The ratio asked for."""
    layshaft_teeth: int | None
    """Teeth of its layshaft gear. Null in direct drive."""
    mainshaft_teeth: int | None
    """Teeth of its mainshaft gear. Null in direct drive."""
    ratio: float
    """Input over output speed with these teeth."""
    ratio_error: float
    """Ratio over target, less 1."""
    output_speed: Quantity | None
    """Speed of the output in this gear."""


class GearboxResults(Model):
    """The best tooth counts. The results of the other layout are null."""

    max_ratio_error: float
    """Size of the largest error of a ratio."""
    standard_centre_distance: Quantity | None
    """Centre distance at which the gears mesh without profile shift."""
    tooth_sum: int | None
    """Teeth of each forward pair together."""
    input_pinion_teeth: int | None
    """Teeth of the input pinion."""
    layshaft_wheel_teeth: int | None
    """Teeth of the wheel that it drives."""
    constant_mesh_ratio: float | None
    """Input over layshaft speed, in size."""
    idler_teeth: int | None
    """Teeth of the reverse idler, if there is one."""
    gears: list[GearboxGearResults] | None
    """The gears, in the order of the request."""
    sun_teeth: int | None
    """Teeth of the sun."""
    planet_teeth: int | None
    """Teeth of each planet."""
    ring_teeth: int | None
    """Teeth of the ring."""
    output_member: Annotated[Literal["ring", "sun", "carrier"], OPEN_CHOICE] | None
    """The member that is neither fixed nor the input."""
    ratio: float | None
    """Input over output speed of the planetary set."""
    ratio_error: float | None
    """That ratio over its target, less 1."""
    output_speed: Quantity | None
    """Speed of its output."""
    ring_tips_need_shortening: bool | None
    """Whether the ring's full-depth tips would cut into the planets' flanks, at 20°."""
    sun_pitch_diameter: Quantity | None
    """Pitch circle of the sun."""
    planet_pitch_diameter: Quantity | None
    """Pitch circle of a planet."""
    ring_pitch_diameter: Quantity | None
    """Pitch circle of the ring."""
    planet_tip_gap: Quantity | None
    """Room between the tips of neighbouring planets."""


class GearboxResponse(Model):
    """The answer of `gears/gearbox`."""

    procedure: Annotated[Literal["gears/gearbox"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: GearboxRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: GearboxResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class ColumnRoundSectionEcho(Model):
    """A solid round bar."""

    kind: Annotated[Literal["round"], OPEN_CHOICE]
    """Which form this object takes."""
    diameter: Quantity
    """Outside diameter. Default unit: mm. Valid: over 0 mm."""


class ColumnTubeSectionEcho(Model):
    """A round tube."""

    kind: Annotated[Literal["tube"], OPEN_CHOICE]
    """Which form this object takes."""
    diameter: Quantity
    """Outside diameter. Default unit: mm. Valid: over 0 mm."""
    inner_diameter: Quantity
    """Diameter of the bore. Default unit: mm. Valid: over 0 mm."""


class ColumnRectangleSectionEcho(Model):
    """A solid rectangular bar."""

    kind: Annotated[Literal["rectangle"], OPEN_CHOICE]
    """Which form this object takes."""
    width: Quantity
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: Quantity
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""


class ColumnBoxSectionEcho(Model):
    """A rectangular tube with sharp corners."""

    kind: Annotated[Literal["box"], OPEN_CHOICE]
    """Which form this object takes."""
    width: Quantity
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: Quantity
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""
    wall_thickness: Quantity
    """Thickness of all four walls. Default unit: mm. Valid: over 0 mm."""


class ColumnISectionEcho(Model):
    """Two flanges of the full width, and a web along y."""

    kind: Annotated[Literal["i_section"], OPEN_CHOICE]
    """Which form this object takes."""
    width: Quantity
    """Overall width, along x. Default unit: mm. Valid: over 0 mm."""
    height: Quantity
    """Overall height, along y. Default unit: mm. Valid: over 0 mm."""
    flange_thickness: Quantity
    """Thickness of each flange. Default unit: mm. Valid: over 0 mm."""
    web_thickness: Quantity
    """Thickness of the web. Default unit: mm. Valid: over 0 mm."""


class ColumnCustomSectionEcho(Model):
    """Any section, by its properties about its principal axes."""

    kind: Annotated[Literal["custom"], OPEN_CHOICE]
    """Which form this object takes."""
    area: Quantity
    """Area of the section. Default unit: mm^2. Valid: over 0 mm^2."""
    second_moment_x: Quantity
    """Second moment of area about x. Default unit: mm^4. Valid: over 0 mm^4."""
    second_moment_y: Quantity | None = None
    """Second moment of area about y. Default unit: mm^4. Valid: over 0 mm^4. Default:
    second_moment_x."""


class ColumnRoundShapeEcho(Model):
    """A solid round bar, whose size is its diameter."""

    kind: Annotated[Literal["round"], OPEN_CHOICE]
    """Which form this object takes."""


class ColumnTubeShapeEcho(Model):
    """A round tube, whose size is its outside diameter."""

    kind: Annotated[Literal["tube"], OPEN_CHOICE]
    """Which form this object takes."""
    diameter_ratio: float
    """Inner over outer diameter. Valid: over 0 and at most 0.98. Default: 0.75."""


class ColumnRectangleShapeEcho(Model):
    """A solid rectangular bar, whose size is its width."""

    kind: Annotated[Literal["rectangle"], OPEN_CHOICE]
    """Which form this object takes."""
    height_ratio: float
    """Height over width. Valid: 0.05 to 20. Default: 1."""


class ColumnBoxShapeEcho(Model):
    """A rectangular tube, whose size is its width."""

    kind: Annotated[Literal["box"], OPEN_CHOICE]
    """Which form this object takes."""
    height_ratio: float
    """Height over width. Valid: 0.05 to 20. Default: 1."""
    thickness_ratio: float
    """Wall thickness over width. Valid: 0.005 to 1. Default: 0.1."""


class ColumnIShapeEcho(Model):
    """An I-section with flanges and web equally thick, whose size is its width."""

    kind: Annotated[Literal["i_section"], OPEN_CHOICE]
    """Which form this object takes."""
    height_ratio: float
    """Height over width. Valid: 0.05 to 20. Default: 1.25."""
    thickness_ratio: float
    """Thickness of the flanges and the web over width. Valid: 0.005 to 1. Default: 0.25."""


class ColumnAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    size: Quantity | None = None
    """Diameter or width of the shape. Null with a section. Default unit: mm. Valid: over 0 mm."""


class ColumnRequestEcho(Model):
    """A strut with a `section` to check, or with a `load` to size a `shape` for."""

    length: Quantity
    """Length between the ends. Default unit: mm. Valid: over 0 mm."""
    section: (
        Annotated[
            ColumnRoundSectionEcho
            | ColumnTubeSectionEcho
            | ColumnRectangleSectionEcho
            | ColumnBoxSectionEcho
            | ColumnISectionEcho
            | ColumnCustomSectionEcho
            | None,
            BY_KIND,
        ]
        | None
    ) = None
    """The cross-section to check."""
    shape: (
        Annotated[
            ColumnRoundShapeEcho
            | ColumnTubeShapeEcho
            | ColumnRectangleShapeEcho
            | ColumnBoxShapeEcho
            | ColumnIShapeEcho
            | None,
            BY_KIND,
        ]
        | None
    ) = None
    """The proportions of a cross-section to size. Default: round, if there is no section."""
    load: Quantity | None = None
    """Working load along the axis. Required without a section. Default unit: N. Valid: over 0
    N."""
    safety_factor: float
    """Critical load over allowable load. Valid: 1 to 50. Customary: 1.5 to 10. Default: 3."""
    end_condition: Annotated[
        Literal["pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"],
        OPEN_CHOICE,
    ]
    """How the ends are held. Default: pinned_pinned."""
    end_condition_y: (
        Annotated[
            Literal["pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_free", "fixed_guided"],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """How the ends are held against bending about y, if that differs."""
    length_factor: float | None = None
    """Effective over actual length, in place of that of end_condition. Valid: 0.1 to 10."""
    length_factor_y: float | None = None
    """The same for bending about y, in place of that of end_condition_y. Valid: 0.1 to 10."""
    buckling_method: Annotated[
        Literal["auto", "euler", "rankine", "johnson_parabolic", "johnson_straight_line"],
        OPEN_CHOICE,
    ]
    """The formula that gives the critical stress. Default: auto."""
    material: Annotated[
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
        ],
        OPEN_CHOICE,
    ]
    """Material of the strut. Default: mild-steel."""
    elastic_modulus: Quantity | None = None
    """Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material."""
    compressive_strength: Quantity | None = None
    """Yield strength if ductile, crushing strength if brittle. Default unit: MPa. Valid: over 0
    MPa. Default: that of the material."""
    density: Quantity | None = None
    """Density of the strut. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the
    material."""
    rankine_stress: Quantity | None = None
    """The numerator of Rankine's formula. Default unit: MPa. Valid: over 0 MPa. Default: the
    material's, unless it has none or compressive_strength is given: then
    compressive_strength."""
    rankine_constant: float | None = None
    """The factor on slenderness squared in Rankine's formula. Valid: over 0. Default: the
    material's, unless it has none or compressive_strength is given: then rankine_stress/(π²
    × elastic_modulus)."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: ColumnAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class ColumnResults(Model):
    """The section and the loads at which it fails. A dimension that it does not have is null."""

    size: SizedQuantity | None
    """Diameter or width of the shape. Null with a section."""
    diameter: Quantity | None
    """Outside diameter."""
    inner_diameter: Quantity | None
    """Bore of a tube."""
    width: Quantity | None
    """Overall width, along x."""
    height: Quantity | None
    """Overall height, along y."""
    wall_thickness: Quantity | None
    """Wall of a box."""
    flange_thickness: Quantity | None
    """Flange of an I-section."""
    web_thickness: Quantity | None
    """Web of an I-section."""
    area: Quantity
    """Area of the section."""
    second_moment_x: Quantity
    """Second moment of area about x."""
    second_moment_y: Quantity
    """Second moment of area about y."""
    mass: Quantity
    """Mass of the strut."""
    slenderness_x: float
    """Slenderness for bending about x."""
    slenderness_y: float
    """Slenderness for bending about y."""
    slenderness: float
    """The larger of the two."""
    buckling_axis: Annotated[Literal["x", "y"], OPEN_CHOICE]
    """The axis about which it buckles; y in a tie."""
    effective_length: Quantity
    """Effective length about that axis."""
    radius_of_gyration: Quantity
    """Radius of gyration about that axis."""
    transition_slenderness: float
    """Where Johnson's parabola meets Euler's curve."""
    straight_line_slenderness: float
    """Where Johnson's straight line meets Euler's curve."""
    crushing_load: Quantity
    """Compressive strength times area."""
    euler_load: Quantity
    """Load by Euler's formula alone."""
    rankine_load: Quantity
    """Load by Rankine's formula alone."""
    johnson_parabolic_load: Quantity
    """Load by Johnson's parabola, or Euler's beyond it."""
    johnson_straight_line_load: Quantity
    """Load by Johnson's straight line, or Euler's beyond it."""
    method_used: Annotated[
        Literal["euler", "rankine", "johnson_parabolic", "johnson_straight_line", "crushing"],
        OPEN_CHOICE,
    ]
    """What gives the critical stress."""
    critical_stress: Quantity
    """The method's stress, but no more than Euler's or the compressive strength."""
    critical_load: Quantity
    """The load at which it fails."""
    allowable_load: Quantity
    """Critical load over the safety factor."""
    direct_stress: Quantity | None
    """Load over area."""
    achieved_safety_factor: float | None
    """Critical load over load."""


class ColumnResponse(Model):
    """The answer of `strength/column`."""

    procedure: Annotated[Literal["strength/column"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: ColumnRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: ColumnResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class StressCycleEcho(Model):
    """A nominal stress over one cycle."""

    max: Quantity
    """Greatest value, with its sign. Tension is positive. Default unit: MPa."""
    min: Quantity | None = None
    """Least value, with its sign. Equal to max for a steady one. Default unit: MPa. Default:
    −max."""


class MomentCycleEcho(Model):
    """A bending moment over one cycle. On a rotating shaft a steady moment is reversed."""

    max: Quantity
    """Greatest value, with its sign. Tension is positive. Default unit: N*m."""
    min: Quantity | None = None
    """Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default:
    −max."""


class ForceCycleEcho(Model):
    """An axial force over one cycle."""

    max: Quantity
    """Greatest value, with its sign. Tension is positive. Default unit: N."""
    min: Quantity | None = None
    """Least value, with its sign. Equal to max for a steady one. Default unit: N. Default:
    −max."""


class TorqueCycleEcho(Model):
    """A torque over one cycle."""

    max: Quantity
    """Greatest value, with its sign. Tension is positive. Default unit: N*m."""
    min: Quantity | None = None
    """Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default:
    −max."""


class FatigueAdoptEcho(Model):
    """Sizes to use as they stand. If one is too small, the checks say so."""

    diameter: Quantity | None = None
    """Diameter of the bar. Null with stresses. Default unit: mm. Valid: over 0 mm."""


class FatigueRequestEcho(Model):
    """Nominal stresses at one point to check, or the loads on a round bar to size; not both."""

    bending_stress: StressCycleEcho | None = None
    """Nominal bending stress."""
    axial_stress: StressCycleEcho | None = None
    """Nominal direct stress."""
    shear_stress: StressCycleEcho | None = None
    """Nominal shear stress from torsion."""
    section_diameter: Quantity | None = None
    """Diameter where the stresses act, for the size factor. Default unit: mm. Valid: over 0 mm."""
    bending_moment: MomentCycleEcho | None = None
    """Bending moment on the bar."""
    axial_force: ForceCycleEcho | None = None
    """Force along the bar."""
    torque: TorqueCycleEcho | None = None
    """Torque on the bar."""
    diameter_ratio: float
    """Inner over outer diameter of the bar. Ignored with stresses. Valid: 0 to 0.95. Default:
    0."""
    material: (
        Annotated[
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
            ],
            OPEN_CHOICE,
        ]
        | None
    ) = None
    """Material of the part. Without one, it is a ductile steel of the tensile_strength given."""
    tensile_strength: Quantity | None = None
    """Ultimate strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the
    material."""
    yield_strength: Quantity | None = None
    """Yield or proof strength of a ductile material. Default unit: MPa. Valid: over 0 MPa.
    Default: that of the material."""
    safety_factor: float
    """Least safety factor, both in fatigue and in the first cycle. Valid: 1 to 50. Customary:
    1.2 to 6. Default: 2."""
    criterion: (
        Annotated[
            Literal["goodman", "soderberg", "gerber", "asme_elliptic", "smith_dolan"], OPEN_CHOICE
        ]
        | None
    ) = None
    """The failure line that allows for the mean stress. Default: goodman, or smith_dolan for a
    brittle material."""
    design_life: float | None = None
    """Cycles to survive. Without it, the endurance limit is the strength. Valid: 1000 to 1e+12."""
    specimen_endurance_limit: Quantity | None = None
    """Endurance limit of a polished specimen in rotating bending. Default unit: MPa. Valid:
    over 0 MPa. Default: the material's endurance ratio, or 0.5, × tensile_strength, up to
    700 MPa."""
    surface: Annotated[
        Literal["polished", "ground", "machined", "hot_rolled", "forged"], OPEN_CHOICE
    ]
    """Finish of the surface. Cold-drawn counts as machined. Default: machined."""
    reliability: float
    """Share of parts that are to survive. Valid: 0.5 to 0.999999. Default: 0.9."""
    other_factor: float
    """Factor on the endurance limit for heat, corrosion or plating. Valid: 0.05 to 1. Default:
    1."""
    surface_factor: float | None = None
    """Factor for the finish, in place of that of surface. Valid: 0.05 to 1."""
    size_factor: float | None = None
    """Factor for size, in place of that of the diameter. Valid: 0.05 to 1."""
    endurance_limit: Quantity | None = None
    """The part's own limit in bending, without a notch. It replaces the specimen's and all the
    factors on it. Default unit: MPa. Valid: over 0 MPa."""
    axial_load_factor: float
    """Endurance limit in push and pull over that in bending. Valid: 0.3 to 1. Default: 0.8."""
    torsion_load_factor: float | None = None
    """Endurance limit in torsion over that in bending. Valid: 0.3 to 1. Default: 0.55, or 0.8
    for a brittle material."""
    thousand_cycle_ratio: float
    """Fatigue strength at 1000 cycles over tensile strength. Valid: 0.6 to 1. Default: 0.9."""
    stress_concentration: float
    """Elastic peak over nominal stress at the notch, in bending and tension. Valid: 1 to 20.
    Default: 1."""
    shear_stress_concentration: float | None = None
    """The same in torsion. Valid: 1 to 20. Default: stress_concentration."""
    notch_sensitivity: float | None = None
    """Share of the concentration that acts in fatigue. Without it, 1, or Peterson's value for a
    steel with a notch_radius. Valid: 0 to 1."""
    notch_radius: Quantity | None = None
    """Radius at the root of the notch. Default unit: mm. Valid: over 0 mm."""
    notch_on_mean: bool
    """Whether the notch also raises the mean and the first-cycle stress. Default: true."""
    rounding: Annotated[
        Literal["practical", "none", "whole_mm", "r20", "r40", "sixteenth_inch"], OPEN_CHOICE
    ]
    """How each required size becomes the one adopted. Default: practical."""
    adopt: FatigueAdoptEcho
    """Sizes to pin. Pinning every size checks an existing part. Default: {}."""


class FatigueResults(Model):
    """The cycle, the strength, the safety factors and the life."""

    diameter: SizedQuantity | None
    """Diameter of the bar. Null with stresses."""
    inner_diameter: Quantity | None
    """Bore of the bar; 0 if solid."""
    cycle_type: Annotated[
        Literal["static", "completely_reversed", "repeated", "fluctuating", "alternating"],
        OPEN_CHOICE,
    ]
    """Form of the nominal cycle: bending plus direct stress, or shear if there is neither."""
    max_stress: Quantity
    """Top of that cycle."""
    min_stress: Quantity
    """Bottom of that cycle."""
    mean_stress: Quantity
    """Middle of that cycle."""
    stress_amplitude: Quantity
    """Half of its range."""
    stress_range: Quantity
    """Its top less its bottom."""
    stress_ratio: float | None
    """Its bottom over its top, unless that is 0."""
    max_shear_stress: Quantity
    """Largest nominal shear stress."""
    surface_factor: float | None
    """Factor for the finish."""
    size_factor: float | None
    """Factor for the diameter."""
    reliability_factor: float | None
    """Factor for scatter in strength."""
    endurance_limit: Quantity
    """The part's limit in bending, without a notch."""
    axial_endurance_limit: Quantity
    """The same in push and pull."""
    shear_endurance_limit: Quantity
    """The same in torsion."""
    fatigue_strength: Quantity
    """Strength at the design life, or else the endurance limit."""
    notch_sensitivity: float
    """Share of the concentration that acts."""
    notch_factor: float
    """Fatigue notch factor in bending and tension."""
    shear_notch_factor: float
    """Fatigue notch factor in torsion."""
    equivalent_amplitude: Quantity
    """All amplitudes as one in bending, with the notch."""
    equivalent_mean: Quantity
    """All means as one in tension."""
    peak_stress: Quantity
    """Greatest equivalent stress in the first cycle."""
    goodman_safety_factor: float | None
    """By Goodman's line."""
    soderberg_safety_factor: float | None
    """By Soderberg's line."""
    gerber_safety_factor: float | None
    """By Gerber's parabola."""
    asme_elliptic_safety_factor: float | None
    """By the ASME ellipse."""
    smith_dolan_safety_factor: float | None
    """By the Smith-Dolan curve."""
    fatigue_safety_factor: float | None
    """By the chosen criterion."""
    static_safety_factor: float
    """Yield strength, or else tensile strength, over the peak stress."""
    governing: Annotated[Literal["fatigue", "static"], OPEN_CHOICE]
    """Which safety factor is the smaller."""
    reversed_stress: Quantity | None
    """The reversed stress that does the same damage. Null if the mean alone fails the part."""
    life_regime: Annotated[Literal["infinite", "finite", "low_cycle"], OPEN_CHOICE]
    """Life with no safety factor. `low_cycle` is under 1000 cycles, beyond this method."""
    cycles_to_failure: float | None
    """The life, where it is finite."""


class FatigueResponse(Model):
    """The answer of `strength/fatigue`."""

    procedure: Annotated[Literal["strength/fatigue"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: FatigueRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: FatigueResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class IsoToleranceEcho(Model):
    """A tolerance class of ISO 286."""

    kind: Annotated[Literal["iso"], OPEN_CHOICE]
    """Which form this object takes."""
    tolerance_class: str
    """Such as `H7` for a hole, or `g6` for a shaft."""


class DeviationsToleranceEcho(Model):
    """How far each limit lies from the nominal size."""

    kind: Annotated[Literal["deviations"], OPEN_CHOICE]
    """Which form this object takes."""
    upper: Quantity
    """Largest size less the nominal one. Default unit: mm."""
    lower: Quantity
    """Smallest size less the nominal one. Default unit: mm."""


class LimitsToleranceEcho(Model):
    """The two limits of size."""

    kind: Annotated[Literal["limits"], OPEN_CHOICE]
    """Which form this object takes."""
    max: Quantity
    """Largest size. Default unit: mm. Valid: over 0 mm."""
    min: Quantity
    """Smallest size. Default unit: mm. Valid: over 0 mm."""


class FitRequestEcho(Model):
    """A nominal size with a `designation`, or with a `hole`, a `shaft` or both."""

    nominal_size: Quantity
    """The basic size of both parts; up to 3150 mm with an ISO class. Default unit: mm. Valid:
    over 0 mm."""
    designation: str | None = None
    """A fit such as `H7/g6`, the hole first, or one class such as `H7` or `g6`."""
    hole: (
        Annotated[IsoToleranceEcho | DeviationsToleranceEcho | LimitsToleranceEcho | None, BY_KIND]
        | None
    ) = None
    """Tolerance of the hole."""
    shaft: (
        Annotated[IsoToleranceEcho | DeviationsToleranceEcho | LimitsToleranceEcho | None, BY_KIND]
        | None
    ) = None
    """Tolerance of the shaft."""
    hole_temperature: Quantity
    """Running temperature of the outer part. Default unit: degC. Valid: -273 to 1000 degC.
    Default: 20 degC."""
    shaft_temperature: Quantity
    """Running temperature of the shaft. Default unit: degC. Valid: -273 to 1000 degC. Default:
    20 degC."""
    hole_material: Annotated[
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
        ],
        OPEN_CHOICE,
    ]
    """Material of the outer part. Default: mild-steel."""
    shaft_material: Annotated[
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
        ],
        OPEN_CHOICE,
    ]
    """Material of the shaft. Default: mild-steel."""
    hole_thermal_expansion: Quantity | None = None
    """Linear expansion of the outer part. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default:
    that of the hole material."""
    shaft_thermal_expansion: Quantity | None = None
    """Linear expansion of the shaft. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that
    of the shaft material."""


class FitResults(Model):
    """The limits of each part that was given, and with both, how they fit."""

    hole_callout: str | None
    """For a drawing, always in mm: `25 H7 (+0.021/0)`."""
    hole_upper_deviation: Quantity | None
    """Largest size less the nominal one."""
    hole_lower_deviation: Quantity | None
    """Smallest size less the nominal one."""
    hole_mean_deviation: Quantity | None
    """Middle of the zone less the nominal size."""
    hole_fundamental_deviation: Quantity | None
    """The deviation that places the zone. Null if it is symmetrical."""
    hole_tolerance: Quantity | None
    """Width of the zone."""
    hole_max_size: Quantity | None
    """Largest hole."""
    hole_min_size: Quantity | None
    """Smallest hole."""
    hole_tolerance_system: Annotated[Literal["unilateral", "bilateral"], OPEN_CHOICE] | None
    """`bilateral` if the zone lies on both sides of the nominal size."""
    shaft_callout: str | None
    """For a drawing, always in mm: `25 g6 (-0.007/-0.020)`."""
    shaft_upper_deviation: Quantity | None
    """Largest size less the nominal one."""
    shaft_lower_deviation: Quantity | None
    """Smallest size less the nominal one."""
    shaft_mean_deviation: Quantity | None
    """Middle of the zone less the nominal size."""
    shaft_fundamental_deviation: Quantity | None
    """The deviation that places the zone. Null if it is symmetrical."""
    shaft_tolerance: Quantity | None
    """Width of the zone."""
    shaft_max_size: Quantity | None
    """Largest shaft."""
    shaft_min_size: Quantity | None
    """Smallest shaft."""
    shaft_tolerance_system: Annotated[Literal["unilateral", "bilateral"], OPEN_CHOICE] | None
    """`bilateral` if the zone lies on both sides of the nominal size."""
    fit_callout: str | None
    """For an assembly of two ISO classes, in mm: `25 H7/g6`."""
    fit_type: Annotated[Literal["clearance", "transition", "interference"], OPEN_CHOICE] | None
    """Whether the parts are always loose, always tight or either."""
    basis: Annotated[Literal["hole", "shaft", "neither"], OPEN_CHOICE] | None
    """The part whose zone starts at the nominal size."""
    min_clearance: Quantity | None
    """Tightest case; negative if they interfere."""
    max_clearance: Quantity | None
    """Loosest case; negative if they interfere."""
    mean_clearance: Quantity | None
    """Midway between the two."""
    allowance: Quantity | None
    """Clearance at maximum material."""
    fit_tolerance: Quantity | None
    """Spread of the clearance."""
    max_interference: Quantity | None
    """Null for a clearance fit."""
    min_interference: Quantity | None
    """Only for an interference fit."""
    operating_min_clearance: Quantity | None
    """Tightest case at the running temperatures."""
    operating_max_clearance: Quantity | None
    """Loosest case at the running temperatures."""
    operating_fit_type: (
        Annotated[Literal["clearance", "transition", "interference"], OPEN_CHOICE] | None
    )
    """The type of fit at the running temperatures."""


class FitResponse(Model):
    """The answer of `strength/fit`."""

    procedure: Annotated[Literal["strength/fit"], OPEN_CHOICE]
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    calculation_id: str
    """A hash of procedure, method version and inputs."""
    status: Annotated[Literal["pass", "warn", "fail"], OPEN_CHOICE]
    """`fail` if a check fails, else `warn` if there is a warning, else `pass`."""
    inputs: FitRequestEcho
    """The request with units and defaults filled in."""
    assumptions: list[Assumption]
    """Each default that was used."""
    results: FitResults
    """What the procedure found."""
    checks: list[Check]
    """Each limit that the design was held against."""
    warnings: list[Caution]
    """What deserves a look."""
    steps: list[Step] | None = None
    """The working in order, with `?steps=true`."""


class BatchAnswer(Model):
    """The answer to one calculation of many."""

    status: int
    """The HTTP status that the calculation would have alone."""
    body: Annotated[
        CylinderResponse
        | PistonResponse
        | ConnectingRodResponse
        | CentreCrankshaftResponse
        | SideCrankshaftResponse
        | CycleResponse
        | BalanceResponse
        | ResonatorResponse
        | CrankshaftFatigueResponse
        | TorsionalVibrationResponse
        | JournalBearingResponse
        | EngineDesignResponse
        | TurningMomentResponse
        | FlywheelDesignResponse
        | FlywheelEnergyResponse
        | PressResponse
        | CompressionSpringResponse
        | ExtensionSpringResponse
        | ConicalSpringResponse
        | LeafSpringResponse
        | DiscSpringResponse
        | SpiralSpringResponse
        | ValveResponse
        | RockerArmResponse
        | CamResponse
        | ValveTrainResponse
        | SliderCrankResponse
        | EquivalentMassesResponse
        | FourBarResponse
        | LinkageResponse
        | EquilibriumResponse
        | TrainResponse
        | GearboxResponse
        | ColumnResponse
        | FatigueResponse
        | FitResponse
        | Problem,
        BY_PROCEDURE,
    ]
    """Its response if that is 200, else why not."""


class BatchResponse(Model):
    """The answers of a batch."""

    items: list[BatchAnswer]
    """An answer for each, in order."""


class StudyRow(Model):
    """One combination of a study."""

    index: int
    """Its place among the rows, from 0."""
    inputs: dict[str, Any]
    """The value of each varied field."""
    status: Annotated[Literal["pass", "warn", "fail", "error"], OPEN_CHOICE]
    """As a response has it, or `error` if the combination is refused."""
    governing_check: str | None
    """The check with the highest utilisation."""
    utilisation: float | None
    """That of that check."""
    results: dict[str, Quantity | float | str | bool | None]
    """The selected results, by name."""
    warnings: list[Caution]
    """What deserves a look."""
    errors: list[FieldError]
    """Why it is refused, if it is."""


class StudyResponse(Model):
    """The table of a study."""

    procedure: str
    """The procedure that answered."""
    method_version: int
    """Rises whenever a result changes."""
    count: int
    """How many rows there are."""
    passed: int
    """How many of them are `pass` or `warn`."""
    best: StudyRow | None
    """The first of the best rows that pass; null without one or a goal."""
    best_request: dict[str, Any] | None
    """The best row as a request of the procedure."""
    rows: list[StudyRow]
    """Every combination, in order."""


class TableRow(Model):
    """A row of a table, as it was sent."""

    number: int
    """Its number in the file, from 1."""
    cells: list[str]
    """Its cells, in the order of the header."""


class TableResponse(Model):
    """The answers of a table, as a batch has them."""

    header: list[str]
    """The heading of each column."""
    rows: list[TableRow]
    """The row of each item."""
    warnings: list[Caution]
    """Doubts about the table."""
    items: list[BatchAnswer]
    """An answer for each, in order."""


class Difference(Model):
    """One place where the stored response and today's disagree."""

    pointer: str
    """The place in the stored response. It ends in `-` for an item it lacks."""
    stored: Any | None
    """What the stored response has there."""
    current: Any | None
    """What today's has, in the same units."""


class Verification(Model):
    """A stored response, held against today's calculation from the same inputs."""

    matches: bool
    """Whether every number, verdict and warning is still the same."""
    procedure: str
    """The procedure."""
    stored_method_version: int
    """The method version of the stored response."""
    current_method_version: int
    """Today's method version."""
    stored_calculation_id: str
    """The calculation id of the stored response."""
    current_calculation_id: str
    """Today's, which a new version or a new input changes."""
    difference_count: int
    """How many differences there are."""
    differences: list[Difference]
    """Each difference, up to 1000."""
    reworded: list[Difference]
    """Where only an explanation or the working's form differs."""


class ProcedureSummary(Model):
    """A procedure, which is served at `POST /v1/<id>`."""

    id: str
    """Its family and name, such as `engine/piston`."""
    title: str
    """Its name in words."""
    summary: str
    """What it does."""
    method_version: int
    """Rises whenever a result changes."""
    example: dict[str, Any]
    """A request that works."""
    formats: list[str]
    """What `POST /v1/export/{format}` can make of it."""


class ProcedureList(Model):
    """Every procedure, family by family."""

    items: list[ProcedureSummary]
    """The procedures."""
    count: int
    """How many there are."""


class WireStrengthLaw(Model):
    """A drawn wire's tensile strength, A/d^m, with its diameter d in millimetres."""

    coefficient: Quantity
    """A, the strength at a diameter of 1 mm."""
    exponent: float
    """m, how fast the strength falls as the wire thickens."""


class SpringWire(Model):
    """The strength of a spring wire, which depends on its diameter."""

    min_diameter: Quantity
    """The thinnest wire that the figures are for."""
    max_diameter: Quantity
    """The thickest wire that the figures are for."""
    strength_laws: list[WireStrengthLaw]
    """The tensile strength is the least of these."""
    shear_yield_ratio: float
    """Yield strength in shear over tensile strength."""
    shear_endurance_ratio: float
    """Peak shear stress of a zero-to-peak cycle that it endures, over tensile strength."""


class Material(Model):
    """Typical properties of a material. One that is not known is null."""

    name: str
    """The name that a `material` field takes."""
    description: str
    """What it is, and its condition."""
    category: Annotated[
        Literal[
            "cast_iron", "steel", "aluminium", "copper", "titanium", "spring_wire", "spring_strip"
        ],
        OPEN_CHOICE,
    ]
    """The family that it belongs to."""
    brittle: bool
    """Whether it breaks without yielding."""
    density: Quantity
    """Mass per volume."""
    elastic_modulus: Quantity
    """Young's modulus."""
    shear_modulus: Quantity
    """Modulus of rigidity."""
    poisson_ratio: float | None
    """Lateral over axial strain."""
    tensile_strength: Quantity | None
    """Ultimate strength in tension."""
    yield_strength: Quantity | None
    """Yield or proof strength."""
    compressive_strength: Quantity | None
    """Yield if ductile, crushing if brittle."""
    endurance_ratio: float | None
    """A specimen's endurance limit over tensile strength."""
    thermal_conductivity: Quantity | None
    """Thermal conductivity."""
    thermal_expansion: Quantity | None
    """Coefficient of linear expansion."""
    rankine_stress: Quantity | None
    """Empirical stress in Rankine's strut formula."""
    rankine_constant: float | None
    """Empirical constant in Rankine's strut formula."""
    wire: SpringWire | None
    """Strength by diameter, if it is a spring wire."""
    note: str
    """How far to trust the figures."""


class MaterialList(Model):
    """The materials that meet the conditions, by name."""

    items: list[Material]
    """The materials."""
    count: int
    """How many there are."""


class Health(Model):
    """The worker is alive."""

    status: Annotated[Literal["ok"], OPEN_CHOICE]
    """Always `ok`."""
    version: str
    """The release that is running."""


class Readiness(Model):
    """The worker takes requests. It does so with or without Redis."""

    status: Annotated[Literal["ready"], OPEN_CHOICE]
    """Always `ready`."""
    redis: Annotated[Literal["up", "down", "off"], OPEN_CHOICE]
    """Whether Redis answers; `off` if none is set."""
