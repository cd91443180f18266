"""What `engine/design` takes."""

from collections.abc import Iterator
from functools import partial
from math import pi

from gudgeon.calculation import (
    Fault,
    Inputs,
    Rule,
    at_most_one,
    borrowed,
    exactly_one,
    fault,
    field,
    needs,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.design_basis import DesignBasis
from gudgeon.procedures.engine.design import basis, gas
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.procedures.engine.design.gas import Fuel
from gudgeon.procedures.engine.design.part_inputs import (
    EngineBalance,
    EngineBearing,
    EngineBearingOrbit,
    EngineConnectingRod,
    EngineCrankshaft,
    EngineCrankshaftFatigue,
    EngineCycle,
    EngineCylinder,
    EngineFlywheel,
    EnginePiston,
    EngineTorsionalVibration,
    EngineValveTrain,
)
from gudgeon.procedures.engine.design.parts import CRANK_PARTS
from gudgeon.procedures.engine.dynamics.crank import FiringInputs, RadialLayout, VeeLayout
from gudgeon.procedures.engine.dynamics.cycle.pressure_request import IdealCycle
from gudgeon.procedures.engine.dynamics.cycle.request import CustomLayout, CycleRequest
from gudgeon.procedures.engine.dynamics.layouts import INLINE_ORDERS
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.basis import BasisInputs
from gudgeon.quantities.kinds import PRESSURE, SHAFT_SPEED, VOLUME

_VEHICLE_FLUCTUATION = {"petrol": 0.01, "diesel": 0.005}
_SLOWEST = SHAFT_SPEED.to_si(1)
_HIGHEST_MEAN = PRESSURE.to_si(4.5)

_further_fields = partial(field, default={})
_speed = partial(field, kind=SHAFT_SPEED, valid=(1, 60_000))


def _usual_mean_pressure(given: "EngineDesignRequest") -> float | None:
    """It is declared before max_pressure, so it sees only a peak that was given."""
    if given.displacement and given.brake_power:
        return min(given.mean_pressure_for_power(), _HIGHEST_MEAN)
    return gas.usual_mean_pressure(given.fuel, given.max_pressure, given.compression_ratio)


def _usual_fluctuation(given: "EngineDesignRequest") -> float:
    is_vehicle = given.is_automotive and given.cylinder_count > 2
    return _VEHICLE_FLUCTUATION[given.fuel] if is_vehicle else 0.02


class _Specification(Inputs):
    fuel: Fuel = field(
        "What the engine burns. For a spark-ignition gas engine, give petrol.", group="Engine"
    )
    speed: float = field(
        "Rated speed, at which the engine gives its power.",
        SHAFT_SPEED,
        symbol="omega",
        valid=(1, 50_000),
    )
    compression_ratio: float = field(
        IdealCycle.declared()["compression_ratio"].spec.description,
        symbol="epsilon",
        valid=(1.5, 40),
        customary=(4, 25),
    )
    bore: float | None = fields.bore(default=None)
    stroke: float | None = fields.stroke(default=None)
    brake_power: float | None = fields.brake_power(default=None)
    displacement: float | None = field(
        "Swept volume of the whole engine, in which it is to give brake_power.",
        VOLUME,
        symbol="V_d",
        default=None,
        valid=(1, 1e9),
    )
    stroke_ratio: float | None = field(
        "Stroke over bore, where they are to be found. Without it, the basis decides.",
        symbol="k_s",
        default=None,
        valid=(0.3, 5),
        customary=(0.6, 2),
    )


# The fields of the last base come first.
class EngineDesignRequest(FiringInputs, _Specification):
    """An engine's fuel and speed, with its bore and stroke, its power, or both power and size."""

    layout: str | VeeLayout | RadialLayout | CustomLayout = borrowed(CycleRequest, "layout")
    mechanical_efficiency: float = fields.mechanical_efficiency(group="Duty")
    mean_effective_pressure: float = fields.mean_effective_pressure(
        default=Rule(
            "what gives brake_power in displacement; else max_pressure / 6 for petrol or / 9 for "
            "diesel, or the Otto cycle's if more; else 1.2 MPa for petrol or 0.9 for diesel",
            _usual_mean_pressure,
            why="engineering judgement",
        )
    )
    max_pressure: float = fields.max_pressure(
        default=Rule(
            "the compression pressure, with the boost that the mean pressure needs, plus 3.1 × "
            "mean_effective_pressure",
            lambda given: gas.usual_peak_pressure(
                given.fuel, given.mean_effective_pressure, given.compression_ratio
            ),
            why="engineering judgement",
        )
    )
    design_basis: DesignBasis = borrowed(
        BasisInputs,
        "design_basis",
        default=Rule(
            basis.IN_WORDS,
            lambda given: basis.usual_basis(given.fuel, given.speed, given.max_pressure),
            why="the practice of engines of such speed and pressure",
        ),
    )
    max_speed: float = _speed(
        "Overspeed without load, which every part has to stand.",
        symbol="omega_o",
        default=Rule("1.2 × speed", lambda given: 1.2 * given.speed, why="engineering judgement"),
    )
    peak_torque_speed: float = _speed(
        "Lowest speed at full load, where inertia relieves the gas load least.",
        symbol="omega_t",
        default=Rule(
            "0.6 × speed, or speed itself with the classical basis",
            lambda given: max(0.6 * given.speed, _SLOWEST) if given.is_modern else given.speed,
            why="engineering judgement",
        ),
    )
    speed_fluctuation: float = borrowed(
        CycleRequest,
        "speed_fluctuation",
        default=Rule(
            "0.02; automotive with three or more cylinders, 0.01 for petrol or 0.005 for diesel",
            _usual_fluctuation,
            why="engineering judgement: a vehicle's flywheel has to serve at idle too",
        ),
    )

    cylinder: EngineCylinder = _further_fields("Further fields of the cylinder.", group="Parts")
    piston: EnginePiston = _further_fields("Further fields of the piston.")
    connecting_rod: EngineConnectingRod = _further_fields("Further fields of the rod.")
    crankshaft: EngineCrankshaft = _further_fields("Further fields of the crankshaft.")
    inlet_valve_train: EngineValveTrain = _further_fields("Further fields of the inlet's train.")
    exhaust_valve_train: EngineValveTrain = _further_fields(
        "Further fields of the exhaust's train."
    )
    cycle: EngineCycle = _further_fields("Further fields of the working cycle.")
    balance: EngineBalance = _further_fields("Further fields of the balance.")
    flywheel: EngineFlywheel = _further_fields("Further fields of the flywheel.")
    crankshaft_fatigue: EngineCrankshaftFatigue = _further_fields(
        "Further fields of the check for fatigue."
    )
    torsional_vibration: EngineTorsionalVibration = _further_fields(
        "Further fields of the check for torsional vibration."
    )
    crankpin_bearing: EngineBearing = _further_fields("Further fields of the big end's bearing.")
    main_bearing: EngineBearing = _further_fields("Further fields of a main bearing.")
    crankpin_bearing_orbit: EngineBearingOrbit = _further_fields(
        "Further fields of the crankpin's orbit."
    )
    main_bearing_orbit: EngineBearingOrbit = _further_fields(
        "Further fields of a main journal's orbit."
    )

    hints = {"rod_ratio": "Give rod_length in connecting_rod, or adopt it."}
    relations = [
        exactly_one("bore", "brake_power"),
        needs("bore", "stroke"),
        needs("displacement", "brake_power"),
        at_most_one("stroke", "stroke_ratio"),
    ]

    @property
    def cylinder_count(self) -> int:
        return len(self.arranged().cylinders)

    @property
    def throw_type(self) -> str | None:
        """What lies between two main bearings. None for a radial or custom layout."""
        if isinstance(self.layout, str) and self.layout in INLINE_ORDERS:
            return "one_rod"
        offset = self.arranged().usual_bank_offset
        return None if offset is None else "split_pins" if offset else "shared_pin"

    @property
    def spans(self) -> list[list[int]]:
        """For each span between two main bearings, the indexes of its cylinders along the crank."""
        cylinders = self.arranged().cylinders
        order = sorted(
            range(len(cylinders)), key=lambda i: (cylinders[i].row, cylinders[i].on_second_bank)
        )
        count = 1 if self.throw_type == "one_rod" else 2
        return [order[start : start + count] for start in range(0, len(order), count)]

    @property
    def has_crank(self) -> bool:
        return self.throw_type is not None

    @property
    def is_modern(self) -> bool:
        return self.design_basis != "classical"

    @property
    def is_automotive(self) -> bool:
        return self.design_basis not in ("classical", "industrial")

    def mean_pressure_for_power(self) -> float:
        cycles_each_second = self.speed / (pi * self.strokes_per_cycle)
        indicated = (self.brake_power or 0) / self.mechanical_efficiency
        return to_digits(indicated / ((self.displacement or 1) * cycles_each_second), 4)

    def duty_faults(self) -> Iterator[Fault]:
        if self.displacement and exceeds(mean := self.mean_pressure_for_power(), _HIGHEST_MEAN):
            detail = (
                f"This power needs a mean effective pressure of {PRESSURE.show(mean)}, and no "
                f"engine exceeds {PRESSURE.show(_HIGHEST_MEAN)} for long. Lower brake_power, or "
                "raise displacement or speed."
            )
            yield fault("brake_power", "no_solution", detail)
        rated = SHAFT_SPEED.show(self.speed)
        if self.max_speed and exceeds(self.speed, self.max_speed):
            detail = f"The overspeed cannot be under the rated speed, {rated}."
            yield fault("max_speed", "conflicting_fields", detail)
        if self.peak_torque_speed and exceeds(self.peak_torque_speed, self.speed):
            detail = f"The speed of peak torque cannot be over the rated speed, {rated}."
            yield fault("peak_torque_speed", "conflicting_fields", detail)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.duty_faults()
        yield from fields.pressure_faults(self.max_pressure, self.mean_effective_pressure)
        for name in () if self.has_crank else CRANK_PARTS:
            if getattr(self, name).model_fields_set:
                detail = f"A radial or custom layout has no {name} designed. Remove it."
                yield fault(name, "not_applicable", detail)
