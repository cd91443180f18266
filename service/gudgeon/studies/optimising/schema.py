"""The JSON schema of an optimisation's answer."""

from gudgeon.calculation.response_schema import check_ref
from gudgeon.calculation.value_types.base import Components, Schema, nullable, object_schema, typed
from gudgeon.studies.study_schema import ANY_REQUEST, row_properties, row_ref, source_properties


def optimise_ref(components: Components) -> Schema:
    def front_design() -> Schema:
        request = ANY_REQUEST | {"description": "The design as a request of the procedure."}
        properties = row_properties(components) | {"request": request}
        return object_schema(properties, "A design that no other beats in both goals.")

    def definition() -> Schema:
        row, request = nullable(row_ref(components)), nullable(ANY_REQUEST)
        check = check_ref(components)
        front = {"type": "array", "items": components.ref("FrontDesign", front_design)}
        properties = source_properties() | {
            "status": typed("string", "Whether any design passes.", enum=["pass", "fail"]),
            "message": typed("string", "What was found, or why nothing was."),
            "goals": typed(
                "array", "What was minimised, then what was maximised.", items={"type": "string"}
            ),
            "count": typed("integer", "How many calculations were made."),
            "passed": typed("integer", "How many of the designs tried meet every check and limit."),
            "refused": typed("integer", "How many of the designs tried were refused."),
            "best": row | {"description": "The best design that passes, by the first goal."},
            "best_request": request | {"description": "The best design as a request."},
            "binding_checks": typed(
                "array",
                "The best design's checks and limits that are at least 99 % used, or that rule out "
                "a better design next to it.",
                items=check,
            ),
            "fields_at_bounds": typed(
                "array", "The varied fields that end on their min or max.", items={"type": "string"}
            ),
            "front": nullable(front)
            | {"description": "With two goals, the best trade-offs in the order of the first."},
            "nearest": row | {"description": "If nothing passes, the design that comes nearest."},
            "nearest_request": request | {"description": "The nearest design as a request."},
            "blocking_checks": typed(
                "array", "The checks and limits that the nearest design fails.", items=check
            ),
        }
        return object_schema(properties, "What an optimisation found.")

    return components.ref("OptimiseResponse", definition)
