import re

import pytest

from gudgeon.procedures import REGISTRY
from tests.support.problems import errors_of, problem_of


def test_lists_every_procedure_with_its_example(service):
    listing = service.http.get("/v1/procedures").json()
    assert listing["count"] == len(REGISTRY)
    assert {item["id"]: item["example"] for item in listing["items"]} == {
        procedure.id: procedure.example for procedure in REGISTRY.values()
    }


def test_gives_a_material_by_any_spelling(service):
    material = service.http.get("/v1/materials/Gray Cast Iron").json()
    assert material["name"] == "grey-cast-iron"
    assert material["brittle"] is True
    assert material["yield_strength"] is None
    assert material["elastic_modulus"] == {"value": 100_000, "unit": "MPa"}
    assert material["thermal_expansion"] == {"value": 10.5e-6, "unit": "1/K"}
    assert material["rankine_constant"] == 1 / 1600


def test_gives_a_material_in_us_units(service):
    strength = service.http.get("/v1/materials/mild-steel?units=us").json()["yield_strength"]
    assert strength == {"value": pytest.approx(36_259.43), "unit": "psi"}


def test_an_unknown_material_suggests_the_nearest(service):
    assert "mild-steel" in problem_of(service.http.get("/v1/materials/mild-stel"), 404)["detail"]


def test_materials_are_sorted_by_name(service):
    listing = service.http.get("/v1/materials").json()
    names = [item["name"] for item in listing["items"]]
    assert names == sorted(names)
    assert listing["count"] == len(names)


@pytest.mark.parametrize(
    ("filters", "names"),
    [
        ({"category": "copper"}, ["brass", "phosphor-bronze"]),
        ({"category": "spring strip"}, ["spring-steel", "stainless-spring-steel"]),
        ({"category": "spring_wire", "search": "music"}, ["music-wire"]),
        ({"brittle": "true"}, ["en-gjl-250", "grey-cast-iron", "nickel-cast-iron"]),
        (
            {"search": "PISTON", "max_density": 2700},
            ["aluminium-alloy", "en-ac-48000-t6", "en-aw-4032-t6"],
        ),
        (
            {"category": "steel", "min_yield_strength": "123000 psi"},
            ["34crnimo6", "aisi-4340", "alloy-steel"],
        ),
        ({"category": "steel", "min_tensile_strength": 1100}, ["34crnimo6", "aisi-4340"]),
        ({"brittle": "true", "min_yield_strength": 0}, []),
        ({"min_thermal_conductivity": 167}, ["aluminium-alloy", "en-aw-6061-t6"]),
    ],
)
def test_filters_combine_and_are_inclusive(service, filters, names):
    items = service.http.get("/v1/materials", params=filters).json()["items"]
    assert [item["name"] for item in items] == names


def test_a_bad_filter_is_refused(service):
    response = service.http.get("/v1/materials?colour=red&max_density=5 mm")
    assert errors_of(response) == [("#/max_density", "wrong_unit"), ("#/colour", "unknown_field")]


def test_the_docs_page_needs_no_other_host(service):
    links = re.findall(r'(?:src|href)="([^"]+)"', service.http.get("/docs").text)
    assert links
    for link in links:
        assert link.startswith("/")
        assert service.http.get(link).is_success
    assert "/v1/engine/piston" in service.http.get("/openapi.json").json()["paths"]
