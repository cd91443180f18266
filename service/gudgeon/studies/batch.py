"""What a batch takes."""

from contextlib import suppress
from functools import partial

from gudgeon.calculation import Inputs, Refusal, field
from gudgeon.calculation.paths import value_at
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import array_schema, require_list
from gudgeon.calculation.value_types.labels import Text
from gudgeon.procedures import REGISTRY
from gudgeon.studies.deferred import ANY_INPUTS, Deferred, typed_as

_LENGTHS = (0, 1000)


def _read_id(raw: Json) -> str | int:
    return raw if type(raw) is int and abs(raw) < 2**53 else Text().read(raw)


ITEM_ID = Deferred(
    lambda components: {"anyOf": [{"type": "string"}, {"type": "integer"}]}, _read_id
)


def id_of(raw_item: Json) -> str | int | None:
    """An item's id, which its answer repeats even if the rest of the item is refused."""
    with suppress(Refusal):
        return _read_id(value_at(raw_item, ("id",)))
    return None


class BatchItem(Inputs):
    """One calculation of a batch."""

    procedure: str = field("The procedure to run.", choices=REGISTRY)
    inputs: dict[str, Json] = typed_as("The request for this item.", ANY_INPUTS)
    id: str | int | None = typed_as(
        "Your name for it, which its answer repeats.", ITEM_ID, required=False
    )


class BatchRequest(Inputs):
    """Calculations of any procedures, each of which succeeds or fails alone."""

    items: list[Json] = typed_as(
        "The calculations.",
        Deferred(
            lambda components: array_schema(BatchItem.schema_ref(components), _LENGTHS),
            partial(require_list, lengths=_LENGTHS),
        ),
    )
