"""What `engine/design` takes."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, Inputs, Rule, borrowed, exactly_one, fault, field, needs
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.design_basis import DesignBasis
from gudgeon.procedures.engine.design import gas
from gudgeon.procedures.engine.design.gas import Fuel
from gudgeon.procedures.engine.design.part_inputs import (
    EngineBalance,
    EngineBearing,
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
from gudgeon.procedures.engine.dynamics.cycle.request import CustomLayout, CycleRequest, IdealCycle
from gudgeon.procedures.engine.dynamics.layouts import INLINE_ORDERS
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.basis import BasisInputs
from gudgeon.quantities.kinds import PRESSURE, SHAFT_SPEED

_FASTEST_CLASSICAL = SHAFT_SPEED.to_si(2000)
_HIGHEST_CLASSICAL_PEAK = PRESSURE.to_si(7.5)
_VEHICLE_FLUCTUATION = {"petrol": 0.01, "diesel": 0.005}

_further_fields = partial(field, default={})


def _usual_basis(given: "EngineDesignRequest") -> str:
    is_fast = exceeds(given.speed, _FASTEST_CLASSICAL)
    is_highly_loaded = exceeds(given.max_pressure, _HIGHEST_CLASSICAL_PEAK)
    return f"automotive_{given.fuel}" if is_fast or is_highly_loaded else "classical"


def _usual_fluctuation(given: "EngineDesignRequest") -> float:
    is_vehicle = given.is_automotive and given.cylinder_count > 2
    return _VEHICLE_FLUCTUATION[given.fuel] if is_vehicle else 0.02


class _Specification(Inputs):
    fuel: Fuel = field("What the engine burns. For a spark-ignition gas engine, give petrol.")
    speed: float = fields.speed()
    max_pressure: float = fields.max_pressure()
    compression_ratio: float = field(
        IdealCycle.declared()["compression_ratio"].spec.description,
        symbol="epsilon",
        valid=(1.5, 40),
        customary=(4, 25),
    )
    bore: float | None = fields.bore(default=None)
    stroke: float | None = fields.stroke(default=None)
    brake_power: float | None = fields.brake_power(default=None)


# The fields of the last base come first.
class EngineDesignRequest(FiringInputs, _Specification):
    """An engine's speed, pressure and fuel, with its bore and stroke or else its power."""

    layout: str | VeeLayout | RadialLayout | CustomLayout = borrowed(CycleRequest, "layout")
    mean_effective_pressure: float = fields.mean_effective_pressure(
        default=Rule(
            "max_pressure / 6 for petrol or / 9 for diesel, or the Otto cycle's if that is more",
            lambda given: gas.usual_mean_pressure(
                given.fuel, given.max_pressure, given.compression_ratio
            ),
            why="engineering judgement",
        )
    )
    mechanical_efficiency: float = fields.mechanical_efficiency()
    design_basis: DesignBasis = borrowed(
        BasisInputs,
        "design_basis",
        default=Rule(
            "classical up to 2000 rpm and 7.5 MPa, else the automotive basis of the fuel",
            _usual_basis,
            why="beyond those, classical parts grow too heavy or do not fit the bore",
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

    cylinder: EngineCylinder = _further_fields("Further fields of the cylinder.")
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

    relations = [exactly_one("bore", "brake_power"), needs("bore", "stroke")]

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
    def has_crank(self) -> bool:
        return self.throw_type is not None

    @property
    def is_automotive(self) -> bool:
        return self.design_basis != "classical"

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from fields.pressure_faults(self.max_pressure, self.mean_effective_pressure)
        for name in () if self.has_crank else CRANK_PARTS:
            if getattr(self, name).model_fields_set:
                detail = f"A radial or custom layout has no {name} designed. Remove it."
                yield fault(name, "not_applicable", detail)
