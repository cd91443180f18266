"""What `engine/cycle` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Rule,
    above,
    fault,
    field,
    tag,
)
from gudgeon.calculation.maths import exceeds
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
from gudgeon.procedures.engine.dynamics.cycle.pressure_request import (
    DieselCycle,
    DualCycle,
    OttoCycle,
    PressureTrace,
    WiebeCycle,
)
from gudgeon.procedures.engine.dynamics.layouts import Layout
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import (
    ABSOLUTE_PRESSURE,
    FLUCTUATION,
    INERTIA,
    LENGTH,
    MASS,
    PRESSURE,
)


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
    pressure: PressureTrace | OttoCycle | DieselCycle | DualCycle | WiebeCycle = field(
        "Cylinder pressure over the cycle: a trace, an ideal cycle or a real burn.",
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
        "Absolute pressure around the engine, which is added to a trace of gauge pressures.",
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
        "Allowable fluctuation of speed, as (max − min)/mean: ±1 % is 0.02.",
        FLUCTUATION,
        symbol="C_s",
        default=0.02,
        valid=above(0, up_to=1),
        customary=(0.002, 0.2),
        group="Flywheel",
    )
    other_inertia: float = field(
        "Moment of inertia of the other parts that turn with the flywheel: crankshaft, big ends "
        "and load.",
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
        if exceeds(-lowest, datum) and not trace.dips_only_by_noise(datum):
            hint = (
                "Check the unit, the trace's zero and ambient_pressure."
                if trace.reference == "gauge"
                else 'If the trace is measured from the atmosphere, set reference to "gauge".'
            )
            detail = f"The absolute pressure falls to {PRESSURE.show(lowest + datum)}. {hint}"
            yield fault("pressures", "negative_absolute_pressure", detail)
