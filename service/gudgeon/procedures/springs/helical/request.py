"""What the round-wire springs take."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Later,
    Rule,
    at_least_one,
    at_most_one,
    fault,
    field,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.material import Material, SpringWire
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.catalogue.spring_materials import WIRE_MATERIALS, unlisted_wire
from gudgeon.catalogue.wires import WireSeries
from gudgeon.procedures.springs.helical.coil import StressFactorMethod
from gudgeon.quantities.kinds import (
    DENSITY,
    FORCE,
    FREQUENCY,
    LENGTH,
    MODULUS,
    PRESSURE,
    STIFFNESS,
    STRESS,
)

_COIL_STEPS = (0.25, 0.5, 1)


clash_allowance = partial(
    field,
    "Travel to spare before the coils close, over the greatest deflection.",
    symbol="c",
    default=0.15,
    valid=(0, 2),
    customary=(0.1, 0.4),
)
deflection = partial(
    field,
    "Deflection wanted from the free length to max_load.",
    LENGTH,
    symbol="s",
    default=None,
)
rate = partial(field, "Rate wanted.", STIFFNESS, symbol="k_t", default=None)
spring_index = partial(
    field, "Mean diameter of the coil over that of the wire.", symbol="C", valid=(3, 25)
)


class WireInputs(Inputs):
    """The wire, and how hard it may be worked."""

    material: Material = material_field(
        "Material of the wire.",
        usual=WIRE_MATERIALS,
        default="oil-tempered-wire",
        why="a general-purpose spring wire",
    )
    elastic_modulus: float = field(
        "Young's modulus.", MODULUS, symbol="E", default=from_material("elastic_modulus")
    )
    shear_modulus: float = field(
        "Modulus of rigidity; less than elastic_modulus.",
        MODULUS,
        symbol="G",
        default=from_material("shear_modulus"),
    )
    density: float = field(
        "Density of the wire.", DENSITY, symbol="rho", default=from_material("density")
    )
    tensile_strength: float | None = field(
        "Tensile strength of the wire.",
        STRESS,
        symbol="S_u",
        default=Later("that of the material at the adopted wire_diameter"),
    )
    shear_yield_strength: float | None = field(
        "Yield strength of the wire in shear.",
        STRESS,
        symbol="tau_y",
        default=Later("the material's first-sizing share of tensile_strength, with no presetting"),
    )
    safety_factor: float = field(
        "Margin on yield and, in fatigue service, on fatigue.",
        symbol="S",
        default=1.25,
        valid=(1, 10),
        customary=(1.1, 2),
    )
    allowable_shear_stress: float | None = field(
        "Allowable shear stress at max_load.",
        STRESS,
        symbol="tau_a",
        default=Later("shear_yield_strength / safety_factor"),
    )
    stress_factor_method: StressFactorMethod = field(
        "What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, "
        "or nothing.",
        default="wahl",
        why="the peak stress, on the inside of the coil",
    )
    wire_series: WireSeries = field(
        "The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge.",
        default="metric",
        why="preferred metric sizes",
    )
    coil_step: float = field(
        "What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1.",
        default=0.5,
        why="half coils",
    )

    @property
    def wire(self) -> SpringWire:
        return self.material.wire or unlisted_wire(self.tensile_strength or 0)

    def stated_or(self, name: str, default: float) -> float:
        """As `Sheet.given_or`, for a size that is only being tried: nothing is noted."""
        stated: float | None = getattr(self, name)
        return default if stated is None else stated

    def faults(self) -> Iterator[Fault]:
        if not (self.material.wire or self.gave("tensile_strength")):
            detail = (
                f"{self.material} is no spring wire, so its strength as a wire is not known. Give "
                f"tensile_strength, or choose from {', '.join(WIRE_MATERIALS)}."
            )
            yield fault("tensile_strength", "missing", detail)
        if self.coil_step not in _COIL_STEPS:
            detail = f"{self.coil_step:.10g} is not one of {', '.join(map(str, _COIL_STEPS))}."
            yield fault("coil_step", "unknown_name", detail)


class SafetyValve(Inputs):
    """A spring-loaded valve, which gives the spring's loads and its travel."""

    seat_diameter: float = field("Diameter that the pressure acts on.", LENGTH, symbol="d_v")
    set_pressure: float = field("Gauge pressure that starts to open it.", PRESSURE, symbol="p_1")
    max_pressure: float = field("Gauge pressure at full lift.", PRESSURE, symbol="p_2")
    lift: float = field("Full lift of the valve.", LENGTH, symbol="h")

    def faults(self) -> Iterator[Fault]:
        if not exceeds(self.max_pressure, self.set_pressure):
            detail = f"max_pressure must exceed set_pressure, {PRESSURE.show(self.set_pressure)}."
            yield fault("max_pressure", "min_above_max", detail)


class _Duty(Inputs):
    max_load: float | None = field(
        "Greatest working load. Required unless safety_valve is given.",
        FORCE,
        symbol="F_2",
        default=None,
    )
    min_load: float | None = field(
        "Least working load, such as the preload as fitted.",
        FORCE,
        symbol="F_1",
        default=Rule("0, unless safety_valve", lambda given: None if given.safety_valve else 0.0),
        valid=NON_NEGATIVE,
    )
    travel: float | None = field(
        "Movement wanted from min_load to max_load.", LENGTH, symbol="h", default=None
    )
    deflection: float | None = deflection()
    rate: float | None = rate()
    safety_valve: SafetyValve | None = field(
        "A valve to take the loads and the travel from, in place of giving them.", default=None
    )
    spring_index: float | None = spring_index(default=None)
    mean_diameter: float | None = field(
        "Mean diameter of the coil, in place of spring_index.", LENGTH, symbol="D", default=None
    )
    outer_diameter: float | None = field(
        "Outer diameter of the coil, in place of spring_index.", LENGTH, symbol="D_o", default=None
    )


# The fields of the last base come first.
class CylindricalInputs(WireInputs, _Duty):
    """The duty of a spring whose coils are all of one diameter."""

    service: Literal["static", "fatigue"] = field(
        "Whether the load cycles between min_load and max_load often enough to cause fatigue.",
        default="static",
        why="few cycles in the spring's life",
    )
    shot_peened: bool = field(
        "Whether the wire is shot peened, which raises its endurance strength by a fifth.",
        default=False,
        why="plain wire",
    )
    shear_endurance_strength: float | None = field(
        "Peak shear stress of a zero-to-peak cycle that the wire endures.",
        STRESS,
        symbol="tau_e",
        default=Later(
            "the material's first-sizing share of tensile_strength for about 10^7 cycles, "
            "× 1.2 if shot_peened"
        ),
    )
    operating_frequency: float | None = field(
        "How often the load cycles. With it, the spring is checked for surge.",
        FREQUENCY,
        symbol="f",
        default=None,
    )
    min_surge_ratio: float = field(
        "Least surge frequency over operating_frequency.",
        default=13,
        valid=(1, 100),
        customary=(8, 20),
    )

    relations = [
        at_most_one("spring_index", "mean_diameter", "outer_diameter"),
        at_least_one("max_load", "safety_valve"),
        at_most_one("travel", "deflection", "rate"),
        *(
            at_most_one("safety_valve", name)
            for name in ("max_load", "min_load", "travel", "deflection", "rate")
        ),
    ]

    @property
    def is_peened(self) -> bool:
        """Whether shot reaches the inside of the coil, where fatigue starts."""
        return self.shot_peened

    @property
    def diameter_field(self) -> str:
        """The field that settles the size of the coil."""
        if self.mean_diameter:
            return "mean_diameter"
        return "outer_diameter" if self.outer_diameter else "spring_index"

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.min_load and self.max_load and not exceeds(self.max_load, self.min_load):
            detail = f"min_load must be less than max_load, {FORCE.show(self.max_load)}."
            yield fault("min_load", "min_above_max", detail)
