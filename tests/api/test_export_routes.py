import json
import re

import pytest

from tests.support.exports import Page
from tests.support.problems import errors_of, problem_of

INPUTS = {"bore": 100, "max_pressure": 5}
REQUEST = {"procedure": "engine/piston", "inputs": INPUTS}


@pytest.fixture
def stored(service):
    return service.http.post("/v1/engine/piston?units=us&steps=true", json=INPUTS).json()


@pytest.mark.parametrize(
    ("name", "media_type"), [("html", "text/html; charset=utf-8"), ("pdf", "application/pdf")]
)
def test_a_file_comes_with_its_media_type_and_a_name(service, stored, name, media_type):
    response = service.http.post(f"/v1/export/{name}", json=stored)
    assert response.headers["content-type"] == media_type
    file_name = f"engine-piston-{stored['calculation_id'][:8]}.{name}"
    assert response.headers["content-disposition"] == f'attachment; filename="{file_name}"'


@pytest.mark.parametrize(
    ("document", "name"),
    [
        ({"part_number": "P-100", "revision": "B", "title": "Piston"}, "P-100-rev-B"),
        ({"title": "Kolben für V8", "revision": "1.2"}, "Kolben-fur-V8-rev-1-2"),
        ({"part_number": '../a"\r\nSet-Cookie: b;', "revision": "$(c)"}, "a-Set-Cookie-b-rev-c"),
        ({"part_number": "活塞", "revision": "A"}, "engine-piston-rev-A"),
    ],
)
def test_a_file_name_is_safe_whatever_the_document_says(service, document, name):
    response = service.http.post("/v1/export/html", json=REQUEST | {"document": document})
    assert response.headers["content-disposition"] == f'attachment; filename="{name}.html"'
    assert "set-cookie" not in response.headers


def test_us_units_apply(service):
    report = Page(service.http.post("/v1/export/html?units=us", json=REQUEST).content).text
    assert "Bore D 3.93701 in" in report


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"inputs": INPUTS | {"bore": -1}}, ("#/inputs/bore", "out_of_range")),
        ({"inputs": INPUTS | {"bor": 1}}, ("#/inputs/bor", "unknown_field")),
        ({"inputs": []}, ("#/inputs", "wrong_type")),
        ({"procedure": "engine/pistol"}, ("#/procedure", "unknown_name")),
        ({"documnet": {}}, ("#/documnet", "unknown_field")),
        ({"checks": [1]}, ("#/checks/0", "wrong_type")),
    ],
)
@pytest.mark.parametrize("route", ["/v1/export/html", "/v1/verify"])
def test_a_fault_is_pointed_at(service, stored, route, change, error):
    assert errors_of(service.http.post(route, json=stored | change)) == [error]


def test_an_unknown_format_lists_the_formats(service):
    problem = problem_of(service.http.post("/v1/export/pfd", json=REQUEST), 404)
    assert "html, pdf" in problem["detail"]


def test_every_procedure_lists_the_reports(service):
    for item in service.http.get("/v1/procedures").json()["items"]:
        assert item["formats"][:2] == ["html", "pdf"]


def test_a_record_that_differs_is_exported_only_on_demand(service, stored):
    assert service.http.post("/v1/verify", json=stored).json()["matches"] is True
    stored["results"]["ring_count"] = 7
    assert service.http.post("/v1/verify", json=stored).json()["differences"] == [
        {"pointer": "#/results/ring_count", "stored": 7, "current": 4}
    ]
    assert errors_of(service.http.post("/v1/export/html", json=stored)) == [("#", "record_differs")]
    forced = service.http.post("/v1/export/html?recalculate=true", json=stored)
    assert re.search(r"Recalculated .* Differences: 1\.", Page(forced.content).text)


def test_a_number_too_large_for_a_float_is_refused(service, stored):
    body = json.dumps(stored).replace("true", "1e999")
    assert errors_of(service.http.post("/v1/verify", content=body)) == [("#", "out_of_range")]


def test_verify_needs_a_whole_response(service):
    assert ("#/results", "missing") in errors_of(service.http.post("/v1/verify", json=REQUEST))


@pytest.mark.parametrize("odd", [10**30, [{"a": [None]}], "\ud800"], ids=ascii)
def test_any_stored_json_is_given_back_as_a_difference(service, stored, odd):
    body = json.dumps(stored | {"results": {"gas_load": odd}})
    (difference,) = service.http.post("/v1/verify", content=body).json()["differences"]
    assert difference["stored"] == odd
