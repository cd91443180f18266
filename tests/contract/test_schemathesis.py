"""Sends a live service requests made from its own document, valid ones and invalid ones."""

import os

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings, strategies
from schemathesis import GenerationMode, checks

from gudgeon.api.routes import OPERATIONS
from tests.support.examples import example_of

pytestmark = pytest.mark.tools

CASES = 15 * int(os.environ.get("GUDGEON_TEST_EFFORT", "1"))
# Valid by the schema is not enough for a 200, and the service reads more forms than it documents.
CHECKS = [
    checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]

EVERY_ID = [each.id for each in OPERATIONS]
IDS_WITH_INPUT = [each.id for each in OPERATIONS if each.bodies or each.query]

quick = settings(max_examples=CASES, phases=[Phase.generate], suppress_health_check=[*HealthCheck])


def send(case, service):
    # The timeout only stops a hang: the first solid loads a large library.
    return case.call_and_validate(service.url, checks=CHECKS, timeout=120)


@pytest.fixture(scope="module")
def document(service):
    return service.http.get("/openapi.json").json()


@pytest.fixture(scope="module")
def schema(document):
    return schemathesis.openapi.from_dict(document)


@pytest.mark.parametrize("operation_id", EVERY_ID)
def test_the_example_is_answered_as_documented(service, document, schema, operation_id):
    example = example_of(document, operation_id)
    body = {"body": example.body, "media_type": example.media_type} if example.media_type else {}
    case = schema.find_operation_by_id(operation_id).Case(
        path_parameters=example.path_parameters, query=example.query, **body
    )
    response = send(case, service)
    assert response.status_code == 200, response.text


@pytest.mark.parametrize("operation_id", IDS_WITH_INPUT)
def test_valid_requests_are_answered_as_documented(service, document, schema, operation_id):
    example = example_of(document, operation_id).body

    @quick
    @given(schema.find_operation_by_id(operation_id).as_strategy(), strategies.data())
    def answered(case, data):
        send(case, service)
        # A wholly random design is nearly always refused. The example with one field of it is not.
        if isinstance(example, dict) and isinstance(case.body, dict) and case.body:
            name = data.draw(strategies.sampled_from(sorted(case.body)))
            case.body = example | {name: case.body[name]}
            send(case, service)

    answered()


@pytest.mark.parametrize("operation_id", IDS_WITH_INPUT)
def test_invalid_requests_are_answered_as_documented(service, schema, operation_id):
    operation = schema.find_operation_by_id(operation_id)

    @quick
    @given(operation.as_strategy(generation_mode=GenerationMode.NEGATIVE))
    def answered(case):
        send(case, service)

    answered()
