"""Why the parts of a design that was calculated cannot be made into solids."""

from collections.abc import Callable
from typing import TypeVar

from gudgeon.calculation import Fault, Refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.geometry.engine.block import Bank
from gudgeon.geometry.engine.crank import Crank
from gudgeon.procedures.engine.design.results import EngineDesignResults
from gudgeon.procedures.engine.design.shape import rows_of
from gudgeon.procedures.engine.parts.crankshaft.shape import refuse_short_span
from gudgeon.procedures.engine.parts.cylinder import shape as cylinder
from gudgeon.procedures.flywheel.design import shape as flywheel
from gudgeon.procedures.modelling import shapeless
from gudgeon.procedures.springs.compression import shape as spring
from gudgeon.procedures.valve_train.cam import shape as cam
from gudgeon.procedures.valve_train.rocker_arm import shape as rocker_arm

Part = TypeVar("Part")
Made = TypeVar("Made")

_FIT_TO_BE_SHAPED = {
    "cylinder_valves_fit": ("", "The valves cut into each other or into the bore."),
    "cylinder_stud_wall": ("adopt.cylinder.stud_circle_diameter", "The studs cut into the liner."),
}


def solids_of(path: str, make: Callable[[Part], Made], part: Part) -> Made:
    """What a part's own function makes, with any refusal pointing into the engine's request."""

    def moved(fault: Fault) -> Fault:
        cut = fault.path[:1] == ("adopt",)
        return fault._replace(path=(*fault.path[:cut], *path.split("."), *fault.path[cut:]))

    try:
        return make(part)
    except Refusal as refusal:
        raise Refusal(map(moved, refusal.faults)) from None


def refuse_shapeless(sheet: EngineDesignResults, crank: Crank, bank: Bank) -> None:
    """Parts that only collide can still be shown. These would not be parts at all."""
    solids_of("cylinder", cylinder.refuse_shapeless, sheet.cylinder)
    solids_of("flywheel", flywheel.solids, sheet.flywheel)
    solids_of("crankshaft", lambda ends: refuse_short_span(ends, "flywheel_span"), crank.ends)
    if bank.bore_count > 1 and not exceeds(bank.pitch, (bank.bore + bank.outer_diameter) / 2):
        detail = "The bores leave no wall between them. Adopt a larger bearing_span."
        raise shapeless("adopt.crankshaft.bearing_span", detail)
    for row in rows_of(sheet):
        train = f"{row.name}_valve_train"
        solids_of(f"{train}.spring", spring.solids, row.train.spring)
        solids_of(f"{train}.rocker_arm", rocker_arm.solids, row.train.rocker_arm)
        solids_of(f"{train}.cam", cam.solids, row.train.cam)
        if not exceeds(row.spring_seat, row.port_height):
            detail = "The stem is too short for the port and the spring. Raise stem_length."
            raise shapeless(f"{train}.valve.stem_length", detail)
    for check in sheet.findings.checks:
        if check.id in _FIT_TO_BE_SHAPED and check.value <= 0:
            field, harm = _FIT_TO_BE_SHAPED[check.id]
            raise shapeless(field, f"{harm} {check.criterion.advice}")
