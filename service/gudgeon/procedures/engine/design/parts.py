"""The procedures that an engine is made of."""

from functools import partial

from gudgeon.calculation import Part, Procedure
from gudgeon.calculation.procedure import Given, Out
from gudgeon.procedures.engine.dynamics.balance import BALANCE
from gudgeon.procedures.engine.dynamics.cycle import CYCLE
from gudgeon.procedures.engine.parts.connecting_rod import CONNECTING_ROD
from gudgeon.procedures.engine.parts.crankshaft import CENTRE_CRANKSHAFT
from gudgeon.procedures.engine.parts.cylinder import CYLINDER
from gudgeon.procedures.engine.parts.piston import PISTON
from gudgeon.procedures.engine.verification.bearing_orbit import BEARING_ORBIT
from gudgeon.procedures.engine.verification.crankshaft_fatigue import CRANKSHAFT_FATIGUE
from gudgeon.procedures.engine.verification.journal_bearing import JOURNAL_BEARING
from gudgeon.procedures.engine.verification.torsional_vibration import TORSIONAL_VIBRATION
from gudgeon.procedures.flywheel.design import DESIGN as FLYWHEEL
from gudgeon.procedures.valve_train.assembly import ASSEMBLY

_SOURCES = {
    "rod_length": "connecting_rod.rod_length",
    "diagram": "speed_fluctuation",
    "crankpin_fillet_radius": "adopt.crankshaft.crankpin_fillet_radius",
    **{
        name: f"adopt.crankshaft.{name}"
        for name in ("crankpin_diameter", "journal_diameter", "web_thickness", "web_width")
    },
}
_part = partial(Part, sources=_SOURCES, prefixes_warnings=True)

_STRONGER_FILLET = "or raise its fillet's radius or tensile_strength in crankshaft_fatigue."
_SURGE = {
    "spring_surge": "Lower speed, lessen the lift (valve.flow_area_ratio or valve.seat_angle), or "
    "give the spring a higher shear_endurance_strength."
}

cylinder = _part("cylinder", CYLINDER)
piston = _part("piston", PISTON)
connecting_rod = _part("connecting_rod", CONNECTING_ROD, sources=_SOURCES | {"speed": "max_speed"})
crankshaft = _part("crankshaft", CENTRE_CRANKSHAFT)
inlet_valve_train = _part("inlet_valve_train", ASSEMBLY, advice=_SURGE)
exhaust_valve_train = _part("exhaust_valve_train", ASSEMBLY, advice=_SURGE)
cycle = _part("cycle", CYCLE)
balance = _part("balance", BALANCE)
flywheel = _part("flywheel", FLYWHEEL)
crankshaft_fatigue = _part(
    "crankshaft_fatigue",
    CRANKSHAFT_FATIGUE,
    advice={
        "crankpin_fillet": f"Adopt a larger crankpin_diameter or web_thickness, {_STRONGER_FILLET}",
        "journal_fillet": f"Adopt a larger journal_diameter or web_thickness, {_STRONGER_FILLET}",
    },
)
torsional_vibration = _part(
    "torsional_vibration",
    TORSIONAL_VIBRATION,
    advice={
        "vibratory_stress": "Adopt a larger crankpin_diameter and journal_diameter, give a larger "
        "damper, or keep min_speed and speed clear of the critical speed."
    },
)


def _bearing(
    name: str, procedure: Procedure[Given, Out], diameter: str, length: str
) -> Part[Given, Out]:
    """`diameter` and `length` are the places of the sizes that a caller can pin for it."""
    larger = f"Adopt a larger {length.rpartition('.')[2]} or {diameter.rpartition('.')[2]}"
    oil = f"{larger}, or use a thicker or cooler oil."
    lining = f"{larger}, or raise allowable_bearing_pressure for a stronger lining."
    return _part(
        name,
        procedure,
        sources={"journal_diameter": diameter, "bearing_length": length},
        advice={"film_collapse": oil, "film_thickness": oil, "bearing_pressure": lining},
    )


_CRANKPIN = ("adopt.connecting_rod.crankpin_diameter", "adopt.connecting_rod.crankpin_length")
_JOURNAL = ("adopt.crankshaft.journal_diameter", "adopt.crankshaft.bearing_span")
crankpin_bearing = _bearing("crankpin_bearing", JOURNAL_BEARING, *_CRANKPIN)
main_bearing = _bearing("main_bearing", JOURNAL_BEARING, *_JOURNAL)
crankpin_bearing_orbit = _bearing("crankpin_bearing_orbit", BEARING_ORBIT, *_CRANKPIN)
main_bearing_orbit = _bearing("main_bearing_orbit", BEARING_ORBIT, *_JOURNAL)

# A radial or custom layout has none of these.
CRANK_PARTS = (
    "crankshaft",
    "crankshaft_fatigue",
    "torsional_vibration",
    "main_bearing",
    "main_bearing_orbit",
)
