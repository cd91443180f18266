"""Sends a live service requests made from its own document, valid ones and invalid ones."""

import os

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis import GenerationMode, checks

from gudgeon.api.routes import OPERATIONS
from tests.support.examples import examples_in

CASES = 10 * int(os.environ.get("GUDGEON_TEST_EFFORT", "1"))
# Valid by the schema is not enough for a 200, and the service reads more forms than it documents.
CHECKS = [
    checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]

pytestmark = pytest.mark.parametrize("operation_id", [each.id for each in OPERATIONS])


@pytest.fixture(scope="module")
def document(service):
    return service.http.get("/openapi.json").json()


@pytest.fixture(scope="module")
def schema(document):
    return schemathesis.openapi.from_dict(document)


def test_the_example_is_answered_as_documented(service, document, schema, operation_id):
    (example,) = (each for each in examples_in(document) if each.id == operation_id)
    body = {"body": example.body, "media_type": example.media_type} if example.media_type else {}
    case = schema.find_operation_by_id(operation_id).Case(
        path_parameters=example.path_parameters, query=example.query, **body
    )
    response = case.call_and_validate(service.url, checks=CHECKS)
    assert response.status_code == 200, response.text


@pytest.mark.parametrize("mode", GenerationMode, ids=lambda mode: mode.value)
def test_generated_requests_are_answered_as_documented(service, schema, operation_id, mode):
    operation = schema.find_operation_by_id(operation_id)

    @given(operation.as_strategy(generation_mode=mode))
    @settings(max_examples=CASES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    def answered_as_documented(case):
        case.call_and_validate(service.url, checks=CHECKS)

    answered_as_documented()
