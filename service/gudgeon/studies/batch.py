"""What a batch takes."""

from functools import partial

from gudgeon.calculation import Inputs, field
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import array_schema, require_list
from gudgeon.procedures import REGISTRY
from gudgeon.studies.deferred import ANY_INPUTS, Deferred, typed_as

_LENGTHS = (0, 1000)


class BatchItem(Inputs):
    """One calculation of a batch."""

    procedure: str = field("The procedure to run.", choices=REGISTRY)
    inputs: dict[str, Json] = typed_as("Its request.", ANY_INPUTS)


class BatchRequest(Inputs):
    """Calculations of any procedures, each of which succeeds or fails alone."""

    items: list[Json] = typed_as(
        "The calculations.",
        Deferred(
            lambda components: array_schema(BatchItem.schema_ref(components), _LENGTHS),
            partial(require_list, lengths=_LENGTHS),
        ),
    )
