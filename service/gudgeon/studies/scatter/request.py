"""What a scatter takes."""

from typing import Literal

from gudgeon.calculation import NON_NEGATIVE, Inputs, exactly_one, field
from gudgeon.calculation.value_types.base import Components, Json, Schema
from gudgeon.calculation.value_types.collections import InputMap
from gudgeon.calculation.value_types.labels import Text
from gudgeon.procedures import REGISTRY
from gudgeon.studies.deferred import ANY_INPUTS, QUANTITY, Deferred, typed_as
from gudgeon.studies.limits import ResultLimit, limits_field
from gudgeon.studies.variations import MAX_COMBINATIONS

Distribution = Literal["normal", "uniform"]


class Tolerance(Inputs):
    """How one value scatters. A width is in the field's unit, or a percentage of its value."""

    standard_deviation: Json = typed_as(
        "The standard deviation about the nominal value.", QUANTITY, required=False
    )
    plus_minus: Json = typed_as(
        "Half the width of a band about the nominal value.", QUANTITY, required=False
    )
    tolerance_class: str | None = field(
        "An ISO 286 class, such as h7 or H8, whose zone is the band.", default=None
    )
    distribution: Distribution | None = field(
        "By default normal, with a band that is 6 standard deviations wide. A uniform one fills "
        "the band evenly.",
        default=None,
    )

    relations = [exactly_one("standard_deviation", "plus_minus", "tolerance_class")]
    hints = dict.fromkeys(
        ("class", "iso", "iso_286", "iso286", "iso_class", "fit"),
        "An ISO 286 class goes in tolerance_class.",
    )


def _read_tolerance(raw: Json) -> Json:
    return Text().read(raw) if isinstance(raw, str) else Tolerance.read(raw)


def _tolerance_schema(components: Components) -> Schema:
    return {"anyOf": [Tolerance.schema_ref(components), {"type": "string"}]}


class ScatterRequest(Inputs):
    """A design, the tolerances on its values, and the results to follow."""

    procedure: str = field("The procedure to run.", choices=REGISTRY)
    inputs: dict[str, Json] = typed_as("The request of the nominal design.", ANY_INPUTS)
    tolerances: dict[str, Tolerance | str] = typed_as(
        "The tolerance of each input or size, by its dotted name. Text is an ISO 286 class.",
        InputMap(Deferred(_tolerance_schema, _read_tolerance), Text(), (1, 20)),
    )
    select: list[str] | None = field(
        "The results to follow, by their dotted names. Without it, the procedure's main results.",
        default=None,
        items=(1, 200),
    )
    limits: dict[str, ResultLimit] | None = limits_field()
    samples: int = field(
        "How many parts to draw. A power of two spreads them most evenly.",
        default=1024,
        valid=(32, MAX_COMBINATIONS),
    )
    seed: int = field("Another seed draws other samples.", default=0, valid=NON_NEGATIVE)
