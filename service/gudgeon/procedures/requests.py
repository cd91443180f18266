"""Requests that one procedure writes for another, to be posted as they stand."""

from typing import Any

from gudgeon.calculation import Procedure, Refusal, Results, result
from gudgeon.calculation.parts import request_from
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem


class PartRequest(Results):
    """A request that gives a part's results when it is posted by itself."""

    procedure: str = result("The part's procedure, which is its route under `/v1`.")
    inputs: Any = result("The body to post, with every default and every held size in it.")

    def write(self, units: UnitSystem = "si") -> dict[str, Json]:
        return {"procedure": self.procedure, "inputs": self.inputs.echo(units)}


class ReadyRequest(PartRequest):
    """The request for the next step of a design."""

    procedure: str = result("The procedure to post it to, which is its route under `/v1`.")
    inputs: Any = result("The body to post. What it leaves out takes its default.")

    def write(self, units: UnitSystem = "si") -> dict[str, Json]:
        return _without_nulls(super().write(units))


def _without_nulls(members: dict[str, Json]) -> dict[str, Json]:
    return {
        name: _without_nulls(item) if isinstance(item, dict) else item
        for name, item in members.items()
        if item is not None
    }


def ready_request(procedure: Procedure[Any, Any], **supplied: Any) -> ReadyRequest | None:
    """From SI values, as `Part.run` takes them. None if they are beyond that procedure's range."""
    try:
        inputs = procedure.read(request_from(procedure, supplied))
    except Refusal:
        return None
    return ReadyRequest(procedure=procedure.id, inputs=inputs)
