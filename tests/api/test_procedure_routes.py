import json

import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from tests.support.problems import errors_of, problem_of

PISTON = "/v1/engine/piston"
REQUEST = {"bore": 100, "max_pressure": 5}


@pytest.mark.parametrize("procedure", REGISTRY.values(), ids=REGISTRY)
def test_each_route_answers_as_the_library_does(service, procedure):
    response = service.http.post(f"/v1/{procedure.id}", json=procedure.example)
    assert response.headers["content-type"] == "application/json"
    assert response.json() == gudgeon.calculate(procedure.id, procedure.example)


def test_the_query_asks_for_steps_and_us_units(service):
    response = service.http.post(f"{PISTON}?steps=true&units=US", json=REQUEST)
    assert response.json() == gudgeon.calculate("engine/piston", REQUEST, steps=True, units="us")


def test_a_failed_check_is_an_answer(service):
    response = service.http.post(PISTON, json=REQUEST | {"adopt": {"head_thickness": 5}})
    assert (response.status_code, response.json()["status"]) == (200, "fail")


def test_every_fault_is_listed(service):
    response = service.http.post(
        PISTON, json={"bore": "5 kg", "strok": 1, "adopt": {"top_land": 0}}
    )
    assert sorted(errors_of(response)) == [
        ("#/adopt/top_land", "out_of_range"),
        ("#/bore", "wrong_unit"),
        ("#/max_pressure", "missing"),
        ("#/strok", "unknown_field"),
    ]


@pytest.mark.parametrize(
    ("query", "error"),
    [
        ("units=imperial", ("#/units", "unknown_name")),
        ("step=true", ("#/step", "unknown_field")),
        ("steps=maybe", ("#/steps", "wrong_type")),
        ("units=us&units=si", ("#/units", "repeated_key")),
    ],
)
def test_a_bad_query_is_refused(service, query, error):
    assert errors_of(service.http.post(f"{PISTON}?{query}", json=REQUEST)) == [error]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("headers", [{}, {"Content-Type": "application/x-www-form-urlencoded"}])
def test_a_body_is_read_however_it_was_saved_and_sent(service, encoding, headers):
    body = json.dumps(REQUEST).encode(encoding)
    response = service.http.post(PISTON, content=body, headers=headers)
    assert response.json() == gudgeon.calculate("engine/piston", REQUEST)


def test_broken_json_is_a_400_with_its_place(service):
    response = service.http.post(PISTON, content='{\n  "bore": 100,\n  "max_pressure" 5\n}')
    assert "line 3, column 18" in problem_of(response, 400)["detail"]


def test_half_a_surrogate_pair_in_a_key_is_only_an_unknown_field(service):
    response = service.http.post(PISTON, content=rb'{"bore": 100, "max_pressure": 5, "\ud800": 1}')
    assert [code for _, code in errors_of(response)] == ["unknown_field"]


def test_an_unknown_route_suggests_the_nearest(service):
    assert PISTON in problem_of(service.http.post("/v1/engine/pistons"), 404)["detail"]


def test_a_wrong_method_says_which_is_allowed(service):
    response = service.http.get(PISTON)
    assert "POST" in problem_of(response, 405)["detail"]
    assert response.headers["allow"] == "POST"
