import copy

import pytest

from scripts.breaking_changes import breaking_changes
from scripts.openapi_document import BASELINE, current, read

PISTON = "/v1/engine/piston"


# By schema, what a response may leave null or out. Each is so only for a request that the
# baseline refused, so no program that was written against the baseline can meet it.
ABSENT_ONLY_FOR_NEW_REQUESTS = {
    # A given disc, with no duty.
    "FlywheelDesignResults": ["energy_fluctuation", "required_inertia", "speed_fluctuation"],
    # A given planetary set, with no target ratio.
    "GearboxResults": ["max_ratio_error"],
    "PlanetaryLayout": ["ratio"],
    # An engine whose peak pressure is found from its cycle.
    "EngineDesignRequest": ["max_pressure"],
    # A cam from a lift table.
    "CamRequest": ["lift", "rise_angle"],
    # A cycle by its amplitude and mean.
    **{f"{load}Cycle": ["max"] for load in ("Stress", "Moment", "Force", "Torque")},
}


def with_the_exceptions(document):
    for name, fields in ABSENT_ONLY_FOR_NEW_REQUESTS.items():
        schema = document["components"]["schemas"][name]
        for field in fields:
            promised = schema["properties"][field]
            facts = {key: promised.pop(key) for key in list(promised) if key.startswith("x-")}
            schema["properties"][field] = {"anyOf": [promised, {"type": "null"}], **facts}
            if not name.endswith("Results"):
                schema["required"].remove(field)
    return document


def test_nothing_in_the_baseline_is_broken():
    assert breaking_changes(with_the_exceptions(read(BASELINE)), current()) == []


@pytest.fixture(scope="module")
def baseline():
    document = read(BASELINE)
    kept = (PISTON, "/v1/engine/connecting-rod")
    return document | {"paths": {path: document["paths"][path] for path in kept}}


def edited(document, place, value):
    """A copy with a value set, or removed if it is None. A place starts at a schema or a route."""
    changed = copy.deepcopy(document)
    *steps, last = (int(step) if step.isdecimal() else step for step in place.split())
    node = changed["paths"] if place.startswith("/") else changed["components"]["schemas"]
    for step in steps:
        node = node[step]
    if value is None:
        del node[last]
    else:
        node[last] = value
    return changed


@pytest.mark.parametrize(
    ("place", "value", "finding"),
    [
        ("PistonResults properties head_thickness", None, "results.head_thickness: removed"),
        ("PistonRequest properties stroke", None, "request.stroke: removed"),
        ("FieldError properties pointer", None, "problem.errors[].pointer: removed"),
        ("PistonRequest required", ["bore", "speed"], "request.speed: now required"),
        ("Check required", [], "checks[].passed: now optional"),
        ("PistonRequest properties bore maximum", 500, "bore: takes a narrower range"),
        ("PistonRequest properties bore exclusiveMinimum", 15, "bore: takes a narrower range"),
        ("PistonRequest properties bore x-unit", "m", "bore: default unit changed"),
        ("PistonRequest properties material anyOf 0 enum 0", None, "material: takes fewer values"),
        ("QuantityValue anyOf 1", None, "bore: no longer takes string"),
        ("ShankSection oneOf 0", None, "section: no longer takes i_section"),
        ("Check properties value type", "string", "checks[].value: may now be string"),
        (f"{PISTON} post parameters 0", None, "parameters.units: removed"),
        (f"{PISTON} post operationId", "piston", "engine_piston: removed or renamed"),
        (PISTON, None, "engine_piston: removed or renamed"),
    ],
)
def test_a_breaking_change_is_found(baseline, place, value, finding):
    changes = breaking_changes(baseline, edited(baseline, place, value))
    assert any(change.endswith(finding) for change in changes), changes


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("PistonRequest properties coating", {"type": "string"}),
        ("PistonResults properties coating", {"type": "string"}),
        ("PistonRequest properties bore maximum", 5000),
        ("PistonResponse properties status enum", ["pass", "warn", "fail", "unsure"]),
        ("PistonRequest properties bore description", "In other words."),
    ],
)
def test_an_addition_breaks_nothing(baseline, place, value):
    assert breaking_changes(baseline, edited(baseline, place, value)) == []


def test_an_input_may_become_optional(baseline):
    optional = edited(baseline, "PistonRequest required", ["bore"])
    optional = edited(
        optional,
        "PistonRequest properties max_pressure",
        {"anyOf": [{"$ref": "#/components/schemas/QuantityValue"}, {"type": "null"}]}
        | {"x-unit": "MPa"},
    )
    changes = breaking_changes(baseline, optional)
    assert [change for change in changes if " request" in change] == []


def test_a_batch_may_answer_for_new_procedures_but_not_change_an_old_one():
    document = read(BASELINE)
    today = document | {"paths": {"/v1/batch": document["paths"]["/v1/batch"]}}
    assert breaking_changes(edited(today, "AnyResponse anyOf 0", None), today) == []
    changed = edited(today, "PistonResults properties head_thickness", None)
    finding = "batch response.items[].body.results.head_thickness: removed"
    assert finding in breaking_changes(today, changed)
