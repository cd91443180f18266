"""The JSON schema of a study's answer."""

from typing import get_args

from gudgeon.calculation.response_schema import fault_ref, warning_ref
from gudgeon.calculation.value_types.base import Components, Schema, nullable, object_schema, typed
from gudgeon.calculation.value_types.numbers import quantity_ref
from gudgeon.studies.outcomes import RowStatus

ANY_REQUEST = {"type": "object", "additionalProperties": True}


def source_properties() -> dict[str, Schema]:
    return {
        "procedure": typed("string", "The procedure that answered."),
        "method_version": typed("integer", "Rises whenever a result changes."),
    }


def study_ref(components: Components) -> Schema:
    def definition() -> Schema:
        row = row_ref(components)
        properties = source_properties() | {
            "count": typed("integer", "How many rows there are."),
            "passed": typed("integer", "How many of them are `pass` or `warn`."),
            "best": nullable(row)
            | {"description": "The first of the best rows that pass; null without one or a goal."},
            "best_request": nullable(ANY_REQUEST)
            | {"description": "The best row as a request of the procedure."},
            "rows": typed("array", "Every combination, in order.", items=row),
        }
        return object_schema(properties, "The table of a study.")

    return components.ref("StudyResponse", definition)


def row_ref(components: Components) -> Schema:
    text = "One combination of a study."
    return components.ref("StudyRow", lambda: object_schema(row_properties(components), text))


def row_properties(components: Components) -> dict[str, Schema]:
    plain = [{"type": name} for name in ("number", "string", "boolean", "null")]
    value = {"anyOf": [quantity_ref(components), *plain]}
    return {
        "index": typed("integer", "The design's place among the rows, counted from 0."),
        "inputs": typed("object", "The value of each varied field.", additionalProperties=True),
        "status": typed(
            "string",
            "The status as a response has it, or `error` if the combination is refused.",
            enum=list(get_args(RowStatus)),
        ),
        "governing_check": nullable({"type": "string"})
        | {"description": "The check with the highest utilisation."},
        "utilisation": nullable({"type": "number"})
        | {"description": "The utilisation of the check that is nearest to its limit."},
        "results": typed("object", "The selected results, by name.", additionalProperties=value),
        "warnings": typed("array", "What deserves a look.", items=warning_ref(components)),
        "errors": typed("array", "Why it is refused, if it is.", items=fault_ref(components)),
    }
