"""What `engine/design` answers and checks."""

from functools import partial
from typing import Any

from gudgeon.calculation import Checks, Results, Sheet, at_least, at_most, result
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures.engine.dynamics.balance.results import BalanceResults
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults
from gudgeon.procedures.engine.parts.fields import part_size
from gudgeon.procedures.engine.parts.piston.results import PistonResults
from gudgeon.procedures.engine.verification.crankshaft_fatigue.results import (
    CrankshaftFatigueResults,
)
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    TorsionalVibrationResults,
)
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults
from gudgeon.quantities.kinds import LENGTH, MASS, POWER, PRESSURE, RATIO, VOLUME, UnitSystem

_INLINE_ONLY = "Null unless the layout is single or inline."
_COLLAPSED = "Null if its film collapses."


class PartRequest(Results):
    """A request that gives a part's results when it is posted by itself."""

    procedure: str = result("The part's procedure, which is its route under `/v1`.")
    inputs: Any = result("The body to post, with every default and every held size in it.")

    def write(self, units: UnitSystem = "si") -> dict[str, Json]:
        return {"procedure": self.procedure, "inputs": self.inputs.echo(units)}


class EngineRequests(Results):
    """The request of each part. That of a part which is null is null too."""

    cylinder: PartRequest = result("That of the cylinder.")
    piston: PartRequest = result("That of the piston.")
    connecting_rod: PartRequest = result("That of the connecting rod.")
    crankshaft: PartRequest | None = result("That of the crankshaft.")
    inlet_valve_train: PartRequest = result("That of the inlet's valve train.")
    exhaust_valve_train: PartRequest = result("That of the exhaust's valve train.")
    cycle: PartRequest = result("That of the working cycle.")
    balance: PartRequest = result("That of the balance.")
    flywheel: PartRequest = result("That of the flywheel.")
    crankshaft_fatigue: PartRequest | None = result("That of the check for fatigue.")
    torsional_vibration: PartRequest | None = result("That of the check for torsional vibration.")
    crankpin_bearing: PartRequest | None = result("That of the big end's bearing.")
    main_bearing: PartRequest | None = result("That of a main bearing.")


class BillItem(Results):
    """One line of a bill of materials."""

    part: str = result("What it is, such as `piston_pin`.")
    quantity: int = result("How many the engine has.")
    material: str = result("What it is made of: a catalogue's name where the method has one.")
    mass: float = result("Mass of one, estimated from its dimensions.", MASS)
    dimensions: dict[str, float] = result("Its main dimensions, by name.", LENGTH)


class EngineDesignResults(Sheet):
    """The parts of an engine, sized to fit each other, and the checks of its crank train."""

    displacement: float = result("Swept volume of the whole engine.", VOLUME, symbol="V")
    brake_power: float | None = result("Power at the shaft.", POWER, symbol="P_b")
    rod_length: float = part_size("Between the connecting rod's bearing centres.", symbol="L")
    cylinder_pitch: float | None = result(
        "Between neighbouring cylinders of a bank. In line, it is the crank's bearing span.",
        LENGTH,
        symbol="a",
    )

    cylinder: CylinderResults = result("As `engine/cylinder` gives it.")
    piston: PistonResults = result("As `engine/piston` gives it.")
    connecting_rod: ConnectingRodResults = result("As `engine/connecting-rod` gives it.")
    crankshaft: CentreCrankshaftResults | None = result(
        f"One throw, as `engine/centre-crankshaft` gives it. {_INLINE_ONLY}"
    )
    inlet_valve_train: ValveTrainResults = result("As `valve-train/assembly` gives it.")
    exhaust_valve_train: ValveTrainResults = result("As `valve-train/assembly` gives it.")
    cycle: CycleResults = result("As `engine/cycle` gives it.")
    balance: BalanceResults = result("As `engine/balance` gives it.")
    flywheel: FlywheelDesignResults = result("As `flywheel/design` gives it.")
    crankshaft_fatigue: CrankshaftFatigueResults | None = result(
        f"As `engine/crankshaft-fatigue` gives it. {_INLINE_ONLY}"
    )
    torsional_vibration: TorsionalVibrationResults | None = result(
        f"As `engine/torsional-vibration` gives it. {_INLINE_ONLY}"
    )
    crankpin_bearing: JournalBearingResults | None = result(
        f"As `engine/journal-bearing` gives it, under its mean load. {_COLLAPSED}"
    )
    main_bearing: JournalBearingResults | None = result(
        f"The same for the most loaded main bearing. {_INLINE_ONLY} {_COLLAPSED}"
    )

    requests: EngineRequests = result("What gives each part's results, if posted by itself.")
    bill_of_materials: list[BillItem] = result("The parts that were sized.")


_clearance = partial(at_least, kind=LENGTH, assured=False)
_film = partial(at_most, kind=RATIO, assured=False)


class EngineDesignChecks(Checks):
    cylinder_pitch_fit = _clearance(
        "Cylinder: Pitch, to leave room for its neighbour",
        advice="Adopt a larger bearing_span, or give the cylinder a higher allowable_stress for a "
        "thinner wall.",
    )
    cylinder_valves_fit = at_most(
        "Cylinder: Mean diameter of the valves' heads, to fit in the bore",
        LENGTH,
        "Raise the valves' gas_velocity, or lower speed or stroke.",
        assured=False,
    )
    piston_small_end_clearance = _clearance(
        "Piston: Height from the pin to the crown's underside, to clear the rod's small end",
        advice="Adopt a larger skirt_length or top_land, or a smaller pin_diameter.",
    )
    piston_skirt_clearance = _clearance(
        "Piston: Height of the skirt over the shaft at bottom dead centre, to clear the webs",
        advice="Raise rod_length, or adopt a shorter skirt_length.",
    )
    connecting_rod_eyes_fit = _clearance(
        "Connecting rod: Length, to hold both of its eyes",
        advice="Raise rod_length, or adopt a smaller crankpin_diameter.",
    )
    connecting_rod_big_end_fit = _clearance(
        "Connecting rod: Length of the crankpin, to take the shank and the cap",
        advice="Adopt a larger crankpin_length, or a smaller cap_width or shank_size.",
    )
    cycle_peak_pressure = at_most(
        "Cycle: Peak of the pressure that was given, against that for which the parts are sized",
        PRESSURE,
        "Raise max_pressure to the cycle's peak.",
        assured=False,
    )
    crankpin_bearing_film_collapse = _film(
        "Crankpin bearing: Eccentricity ratio, which is 1 where no film carries the load",
        advice="Adopt a larger crankpin_length or crankpin_diameter, or use a thicker oil.",
    )
    main_bearing_film_collapse = _film(
        "Main bearing: Eccentricity ratio, which is 1 where no film carries the load",
        advice="Adopt a larger bearing_span or journal_diameter, or use a thicker oil.",
    )
