import copy
import json
import re

import jsonschema
import pytest
from openapi_spec_validator.schemas import openapi_v31_schema_validator

from scripts.openapi_document import DOCUMENT, current, read, refreshed
from scripts.schemas import JSON, answers, bodies, forms, name_of, operations


@pytest.fixture(scope="module")
def document():
    return current()


def piston_answer(document):
    return answers(document["paths"]["/v1/engine/piston"]["post"])[JSON]["example"]


def test_the_published_document_is_the_services():
    published = read(DOCUMENT)
    is_current = published == refreshed(published)
    assert is_current, "run `make generate`"


@pytest.mark.parametrize(("factor", "is_drift"), [(1 + 1e-10, False), (1.0001, True)])
def test_last_digits_of_an_example_are_no_drift(document, factor, is_drift):
    published = copy.deepcopy(document)
    piston_answer(published)["results"]["head_thickness"]["required"] *= factor
    assert (refreshed(published) != published) is is_drift


def test_the_service_serves_the_same_document(service, document):
    is_same = service.http.get("/openapi.json").json() == document | {"servers": [{"url": "/"}]}
    assert is_same


def test_it_is_valid_openapi(document):
    openapi_v31_schema_validator.validate(document)
    for schema in document["components"]["schemas"].values():
        jsonschema.Draft202012Validator.check_schema(schema)


def test_it_has_nothing_that_trips_generators(document):
    assert "prefixItems" not in json.dumps(document)
    for name in document["components"]["schemas"]:
        assert re.fullmatch(r"[A-Z][A-Za-z0-9]*", name)


def test_operations_have_plain_ids_and_declared_tags(document):
    described = [operation for _, _, operation in operations(document)]
    assert len({each["operationId"] for each in described}) == len(described)
    for operation in described:
        assert re.fullmatch(r"[a-z][a-z_]{2,31}", operation["operationId"])
        assert operation["tags"][0] in [tag["name"] for tag in document["tags"]]


def test_every_error_is_a_problem(document):
    for _, _, operation in operations(document):
        for status, response in operation["responses"].items():
            if status != "200":
                content = document["components"]["responses"][name_of(response)]["content"]
                assert list(content) == ["application/problem+json"]


# These hold a quantity of whatever kind is worked out or varied.
OF_ANY_KIND = {
    *("Step", "StudyRange", "SearchRange", "ResultLimit"),
    *("Tolerance", "ScatterResult", "ScatterSpread", "ScatterPercentiles"),
}


def test_every_quantity_states_its_kind_and_unit(document):
    schemas = document["components"]["schemas"]
    quantities = [
        (f"{name}.{field}", form)
        for name, schema in schemas.items()
        for field, each in schema.get("properties", {}).items()
        for form in forms(each, schemas)
        if {"value", "unit"} <= form.get("properties", {}).keys()
        if name not in OF_ANY_KIND
    ]
    assert quantities
    assert [place for place, form in quantities if not {"x-kind", "x-unit"} <= form.keys()] == []


def test_each_example_keeps_to_its_schema(document):
    components = {"components": document["components"]}
    for _, _, operation in operations(document):
        for content in (*bodies(operation).values(), *answers(operation).values()):
            if "example" in content:
                validator = jsonschema.Draft202012Validator(content["schema"] | components)
                faults = [error.json_path for error in validator.iter_errors(content["example"])]
                assert faults == [], operation["operationId"]
