"""What `engine/cycle` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    Plausible,
    Rule,
    above,
    exactly_one,
    fault,
    field,
    from_,
    tag,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.plausible import CYLINDER_PRESSURE
from gudgeon.mechanics import firing
from gudgeon.mechanics.slider_crank import end_masses_gyration
from gudgeon.procedures.engine.dynamics.crank import (
    CrankInputs,
    CustomCylinder,
    LayoutInputs,
    RadialLayout,
    VeeLayout,
    custom_cylinders,
    custom_layout,
    layout_field,
)
from gudgeon.procedures.engine.dynamics.layouts import Layout
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import (
    ABSOLUTE_PRESSURE,
    ANGLE,
    FLUCTUATION,
    INERTIA,
    LENGTH,
    MASS,
    PRESSURE,
)

_samples = partial(field, valid=SIGNED, items=(12, 20_000))
_compression_ratio = partial(
    field, "Greatest over least volume of the cylinder.", symbol="epsilon", valid=(1.5, 40)
)
_max_pressure = partial(
    field, "Peak pressure, absolute.", ABSOLUTE_PRESSURE, symbol="p_3", plausible=CYLINDER_PRESSURE
)
_cutoff_ratio = partial(
    field,
    "Volume at the end of burning over the least volume. It is under the compression ratio.",
    symbol="rho",
    default=None,
    valid=from_(1),
)


class PressureTrace(Inputs):
    """Cylinder pressure as measured or simulated, over one cycle."""

    kind: Literal["trace"] = tag()
    angles: list[float] = _samples(
        "Crank angles, rising through one cycle or stopping at most 30° short of it.", ANGLE
    )
    pressures: list[float] = _samples(
        "The pressure at each angle.", PRESSURE, plausible=CYLINDER_PRESSURE
    )
    firing_tdc_angle: float = field(
        "The trace's own angle at firing top dead centre, often 0 or 360.", ANGLE, valid=SIGNED
    )
    reference: Literal["absolute", "gauge"] = field(
        "Whether the pressures are measured from vacuum or from the ambient pressure.",
        title="Pressure reference",
    )

    def faults(self) -> Iterator[Fault]:
        yield from firing.length_faults(self.angles, self.pressures, "pressures")


class IdealCycle(Inputs):
    """Polytropic compression and expansion, with burning at constant volume or pressure."""

    kind: str = tag()
    compression_ratio: float = _compression_ratio(customary=(10, 25))
    mean_effective_pressure: float | None = field(
        "Indicated work over swept volume, net of pumping. The cycle is fitted to it.",
        PRESSURE,
        symbol="p_m",
        default=None,
        plausible=Plausible(0.02, 5),
    )
    intake_pressure: float = field(
        "Absolute pressure at the start of compression.",
        ABSOLUTE_PRESSURE,
        symbol="p_1",
        default=0.1,
        why="no boost, throttle open",
    )
    exhaust_pressure: float = field(
        "Absolute pressure on the exhaust stroke. A two-stroke does not use it.",
        ABSOLUTE_PRESSURE,
        symbol="p_e",
        default=Rule("intake_pressure", lambda cycle: cycle.intake_pressure),
    )
    compression_exponent: float = field(
        "Polytropic exponent of the compression.",
        symbol="n_c",
        default=1.35,
        valid=(1.05, 1.67),
        customary=(1.2, 1.41),
    )
    expansion_exponent: float = field(
        "Polytropic exponent of the expansion.",
        symbol="n_e",
        default=1.3,
        valid=(1.05, 1.67),
        customary=(1.15, 1.41),
    )


class OttoCycle(IdealCycle):
    """Burning at constant volume. Give max_pressure or mean_effective_pressure."""

    kind: Literal["otto"] = tag()
    compression_ratio: float = _compression_ratio(customary=(5, 15))
    max_pressure: float | None = _max_pressure(default=None)

    relations = [exactly_one("max_pressure", "mean_effective_pressure")]


class CutoffCycle(IdealCycle):
    """A cycle whose burning goes on at constant pressure until a cut-off."""

    cutoff_ratio: float | None = _cutoff_ratio()

    relations = [exactly_one("cutoff_ratio", "mean_effective_pressure")]

    def faults(self) -> Iterator[Fault]:
        if self.cutoff_ratio and self.cutoff_ratio >= self.compression_ratio:
            detail = (
                f"cutoff_ratio must be under the compression ratio, {self.compression_ratio:g}."
            )
            yield fault("cutoff_ratio", "out_of_range", detail)


class DieselCycle(CutoffCycle):
    """Burning at the compression pressure. Give cutoff_ratio or mean_effective_pressure."""

    kind: Literal["diesel"] = tag()


class DualCycle(CutoffCycle):
    """Burning up to a peak pressure, then at it. Give cutoff_ratio or mean_effective_pressure."""

    kind: Literal["dual"] = tag()
    max_pressure: float = _max_pressure()


class CustomLayout(LayoutInputs):
    """Any cylinders on any throws. With more than one, give the firing too."""

    kind: Literal["custom"] = tag()
    cylinders: list[CustomCylinder] = custom_cylinders()

    def arranged(self, strokes_per_cycle: int) -> Layout:
        return custom_layout(self.cylinders)


def _gyration_of_end_masses(given: "CycleRequest") -> float:
    return end_masses_gyration(given.rod_centre_from_big_end, given.rod_length)


class CycleRequest(CrankInputs):
    """An engine whose cylinders are all alike, and the pressure in them."""

    layout: str | VeeLayout | RadialLayout | CustomLayout = layout_field(union_name="CycleLayout")
    bore: float = field("Diameter of the cylinder.", LENGTH, symbol="D", group="Cylinder")
    pressure: PressureTrace | OttoCycle | DieselCycle | DualCycle = field(
        "Cylinder pressure over the cycle: a trace, or an ideal cycle.",
        union_name="CylinderPressure",
    )
    piston_mass: float = field(
        "Mass of the piston, pin, rings and any crosshead, without the rod.",
        MASS,
        symbol="m_p",
        valid=NON_NEGATIVE,
        group="Moving masses",
    )
    rod_mass: float = field(
        "Mass of the whole connecting rod.", MASS, symbol="m_r", valid=NON_NEGATIVE
    )
    rod_centre_from_big_end: float = field(
        "Distance from the big end's centre to the rod's centre of mass, at most rod_length.",
        LENGTH,
        symbol="a",
        default=Rule("rod_length / 3", lambda given: given.rod_length / 3),
        valid=NON_NEGATIVE,
    )
    rod_radius_of_gyration: float = field(
        "Radius of gyration of the rod about its centre of mass, at most rod_length.",
        LENGTH,
        symbol="k",
        default=Rule("that of two masses at the rod's bearings", _gyration_of_end_masses),
        valid=NON_NEGATIVE,
    )
    counterweight_mass: float = field(
        "Mass of each cylinder's counterweight at the crank radius, less the throw's own "
        "unbalance.",
        MASS,
        symbol="m_c",
        default=0,
        why="a throw that balances only itself",
        valid=SIGNED,
    )
    ambient_pressure: float = field(
        "Absolute pressure round the engine, which is added to a gauge trace.",
        ABSOLUTE_PRESSURE,
        symbol="p_a",
        default=0.101325,
        why="the standard atmosphere",
        valid=NON_NEGATIVE,
        group="Surroundings and losses",
    )
    crankcase_pressure: float = field(
        "Absolute pressure under the piston.",
        ABSOLUTE_PRESSURE,
        symbol="p_k",
        default=Rule("ambient_pressure", lambda given: given.ambient_pressure),
        valid=NON_NEGATIVE,
    )
    mechanical_efficiency: float = fields.mechanical_efficiency()
    speed_fluctuation: float = field(
        "The swing in speed to allow, (max − min)/mean: ±1 % is 0.02.",
        FLUCTUATION,
        symbol="C_s",
        default=0.02,
        valid=above(0, up_to=1),
        customary=(0.002, 0.2),
        group="Flywheel",
    )
    other_inertia: float = field(
        "Inertia of all that turns with the flywheel: crankshaft, big ends and load.",
        INERTIA,
        symbol="I_o",
        default=0,
        why="the flywheel does all the work",
        valid=NON_NEGATIVE,
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included. No other result depends on it.",
        default=Rule("one for each degree", lambda given: 180 * given.strokes_per_cycle + 1),
        valid=(2, 7201),
        group="Curves",
    )

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name in ("rod_centre_from_big_end", "rod_radius_of_gyration"):
            if self.gave(name) and exceeds(getattr(self, name), self.rod_length):
                detail = (
                    f"{name} must be from 0 to the rod's length, {LENGTH.show(self.rod_length)}."
                )
                yield fault(name, "out_of_range", detail)
        if isinstance(self.pressure, PressureTrace):
            yield from (each.under("pressure") for each in self._trace_faults(self.pressure))

    def layout_faults(self, layout: Layout) -> Iterator[Fault]:
        yield from super().layout_faults(layout)
        if not (self.firing_order or self.firing_angles or self.usual_order()):
            detail = (
                f"This layout has no usual firing order as a {self.strokes_per_cycle}-stroke. "
                "Give firing_order, or firing_angles if cylinders fire together."
            )
            yield fault("firing_order", "missing", detail)

    def trace_datum(self, trace: PressureTrace) -> float:
        """The absolute pressure that a trace's zero stands for."""
        return self.ambient_pressure if trace.reference == "gauge" else 0.0

    def _trace_faults(self, trace: PressureTrace) -> Iterator[Fault]:
        yield from firing.one_cycle_faults(trace.angles, self.cycle_angle)
        lowest, datum = min(trace.pressures), self.trace_datum(trace)
        if exceeds(-lowest, datum):
            hint = (
                "Check the unit, the trace's zero and ambient_pressure."
                if trace.reference == "gauge"
                else 'If the trace is measured from the atmosphere, set reference to "gauge".'
            )
            detail = f"The absolute pressure falls to {PRESSURE.show(lowest + datum)}. {hint}"
            yield fault("pressures", "negative_absolute_pressure", detail)
