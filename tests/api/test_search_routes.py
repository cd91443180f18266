import pytest

import gudgeon
from tests.support.problems import problem_of
from tests.support.servers import Service

SPRING = {"procedure": "springs/compression", "inputs": {"max_load": 500, "deflection": 25}}
OPTIMISE = SPRING | {"vary": {"spring_index": {"min": 4, "max": 12}}, "minimise": "mass"}
SCATTER = SPRING | {"tolerances": {"wire_diameter": "js9"}}
ROUTES = [("optimise", OPTIMISE, "max_calculations"), ("scatter", SCATTER, "samples")]


@pytest.fixture(scope="module")
def service():
    with Service(max_work_seconds=2, rate_limit="9000/hour") as running:
        yield running


@pytest.mark.parametrize(("name", "body", "budget"), ROUTES)
def test_the_route_answers_as_the_library_does(service, name, body, budget):
    body = body | {budget: 64}
    response = service.http.post(f"/v1/{name}?units=us", json=body)
    assert response.json() == getattr(gudgeon, name)(**body, units="us")


@pytest.mark.parametrize(("name", "body", "budget"), ROUTES)
def test_the_calculations_are_charged_before_they_are_made(service, name, body, budget):
    response = service.http.post(f"/v1/{name}", json=body | {budget: 10_000})
    assert "the rate limit is 9000 per" in problem_of(response, 413)["detail"]


def test_work_that_runs_out_of_time_names_the_field_to_lower(service):
    engine = {"fuel": "petrol", "bore": 86, "stroke": 86, "speed": 6000, "compression_ratio": 10}
    body = {
        "procedure": "engine/design",
        "inputs": engine | {"max_pressure": 7},
        "vary": {"stroke": {"min": 70, "max": 100}},
        "minimise": "deck_height",
    }
    detail = problem_of(service.http.post("/v1/optimise", json=body), 413)["detail"]
    assert "of 500 calculations" in detail
    assert "max_calculations" in detail


def test_a_refusal_is_in_the_callers_units(service):
    body = SCATTER | {
        "tolerances": {"deflection": "t1"},
        "inputs": {"max_load": 5, "deflection": 12.7},
    }
    (error,) = problem_of(service.http.post("/v1/scatter?units=us", json=body), 422)["errors"]
    assert error["pointer"] == "#/tolerances/deflection"
    assert "0.5 in" in error["detail"]
