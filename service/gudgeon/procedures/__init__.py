"""The registry: every procedure, by its id."""

from typing import Any

from gudgeon.calculation import Procedure, refusal
from gudgeon.procedures import (
    engine,
    flywheel,
    gears,
    joints,
    mechanisms,
    shafts,
    springs,
    strength,
    valve_train,
)
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest

_PACKAGES = (engine, flywheel, springs, valve_train, mechanisms, gears, shafts, joints, strength)

REGISTRY: dict[str, Procedure[Any, Any]] = {
    procedure.id: procedure for family in _PACKAGES for procedure in family.PROCEDURES
}

# Each family, as it stands in a route, and what it covers.
FAMILIES = {package.PROCEDURES[0].family: package.__doc__ or "" for package in _PACKAGES}


def find_procedure(procedure_id: str) -> Procedure[Any, Any]:
    if procedure_id not in REGISTRY:
        detail = f"There is no procedure {quote(procedure_id)}.{suggest(procedure_id, REGISTRY)}"
        raise refusal("procedure", "unknown_name", detail)
    return REGISTRY[procedure_id]
