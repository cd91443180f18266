"""Gudgeon without a server."""

from collections.abc import Mapping
from typing import Any, get_args

from gudgeon.calculation import run
from gudgeon.calculation.json_text import as_json
from gudgeon.calculation.response import respond
from gudgeon.procedures import find_procedure
from gudgeon.quantities.kinds import UnitSystem


def calculate(
    procedure: str, inputs: Mapping[str, Any], *, steps: bool = False, units: UnitSystem = "si"
) -> dict[str, Any]:
    """Run a procedure, and return the response that the service would give.

    >>> response = calculate("engine/piston", {"bore": "4 in", "max_pressure": 5})
    >>> response["results"]["head_thickness"]["value"]
    16.0

    Raises:
        Refusal: The inputs are invalid or have no solution, or there is no such procedure.
    """
    if units not in get_args(UnitSystem):
        raise ValueError(f'units must be "si" or "us", not {units!r}')
    return respond(run(find_procedure(procedure), as_json(inputs), steps=steps), units)
