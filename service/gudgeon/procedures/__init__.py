"""The registry: every procedure, by its id."""

from typing import Any

from gudgeon.calculation import Procedure, refusal
from gudgeon.procedures import engine, flywheel, gears, mechanisms, springs, strength, valve_train
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest

_FAMILIES = (engine, flywheel, springs, valve_train, mechanisms, gears, strength)

REGISTRY: dict[str, Procedure[Any, Any]] = {
    procedure.id: procedure for family in _FAMILIES for procedure in family.PROCEDURES
}


def find_procedure(procedure_id: str) -> Procedure[Any, Any]:
    if procedure_id not in REGISTRY:
        detail = f"There is no procedure {quote(procedure_id)}.{suggest(procedure_id, REGISTRY)}"
        raise refusal("procedure", "unknown_name", detail)
    return REGISTRY[procedure_id]
