import json
from dataclasses import replace

import pytest

import gudgeon
from gudgeon.calculation.response import calculation_id
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from gudgeon.procedures import REGISTRY
from gudgeon.records.differences import mismatches
from gudgeon.records.verifying import verify_response
from tests.support.cases import look_up
from tests.support.exports import Page, exported
from tests.support.requests import known_requests

PISTON = REGISTRY["engine/piston"]


def stored(procedure=PISTON.id, request=None, **options):
    request = request or REGISTRY[procedure].example
    return json.loads(json.dumps(gudgeon.calculate(procedure, request, **options)))


def changed(response, path, value):
    parent, _, key = path.rpartition(".")
    (look_up(response, parent) if parent else response)[key] = value
    return response


def pointers(response):
    return [each.pointer for each in verify_response(response).differences]


def release(monkeypatch):
    monkeypatch.setitem(REGISTRY, PISTON.id, replace(PISTON, method_version=99))


def solve_with_a_wider_cup(given, sheet):
    PISTON.solve(given, sheet)
    sheet.cup_radius = 0.8 * given.bore


@pytest.mark.parametrize("procedure", REGISTRY)
def test_a_response_matches_in_either_units_with_or_without_steps(procedure):
    for index, request in enumerate(known_requests(procedure)[:2]):
        response = stored(procedure, request, units=["us", "si"][index % 2], steps=index == 0)
        found = verify_response(response).write()
        assert (found["differences"], found["reworded"]) == ([], [])
        assert found["matches"]


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_changed_result_is_given_in_the_units_of_the_record(units):
    response = stored(units=units)
    true = response["results"]["gas_load"]["value"]
    found = verify_response(changed(response, "results.gas_load.value", true * (1 + 1e-7)))
    assert not found.matches
    assert found.write()["differences"] == [
        {"pointer": "#/results/gas_load/value", "stored": true * (1 + 1e-7), "current": true}
    ]


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("status", "fail"),
        ("calculation_id", "0" * 32),
        ("results.gas_load.unit", "kN"),
        ("results.gas_load", None),
        ("results.gas_load.value", 10**400),
        ("results.ring_count", "4"),
        ("results.unheard_of", 1),
        ("checks.0.passed", 1),
        ("checks.1.limit", 221),
        ("assumptions.1.value", 0.9),
        ("steps.0.result.value", 1),
    ],
)
def test_any_other_value_is_a_difference(path, value):
    assert pointers(changed(stored(steps=True), path, value)) == [f"#/{path.replace('.', '/')}"]


def test_a_changed_input_is_found_even_if_no_result_depends_on_it():
    response = stored(request=PISTON.example | {"design_basis": "classical"})
    assert "#/calculation_id" in pointers(
        changed(response, "inputs.design_basis", "automotive_petrol")
    )


def test_a_check_that_was_taken_out_is_one_difference():
    response = stored()
    removed = response["checks"].pop(2)
    (found,) = verify_response(response).differences
    assert (found.pointer, found.stored, found.current) == ("#/checks/-", None, removed)


def test_a_curve_is_compared_point_by_point():
    response = stored("springs/disc")
    loads = response["results"]["curves"]["load"]["values"]
    loads[3] *= 1.000001
    assert pointers(response) == ["#/results/curves/load/values/3"]
    loads.pop()
    assert pointers(response) == ["#/results/curves/load/values"]


def test_noise_in_the_last_digit_is_no_difference():
    response = stored()
    response["results"]["gas_load"]["value"] += 1e-7
    assert pointers(response) == []


def test_what_should_be_zero_is_judged_by_the_size_of_its_kind():
    def forces(x, angle):
        residue = {"x": x, "y": 0, "magnitude": abs(x), "angle": angle, "unit": "N"}
        return {"results": {"load": {"value": 5e4, "unit": "N"}, "residue": residue}}

    assert mismatches(forces(-3e-10, 180), forces(1e-11, 0)) == []
    assert [each.path[-1] for each in mismatches(forces(-1, 180), forces(1, 0))] == ["x", "angle"]


def test_fields_that_a_later_release_adds_are_no_difference():
    response = stored()
    del response["results"]["cup_radius"], response["inputs"]["pin_offset_ratio"]
    response["assumptions"] = [a for a in response["assumptions"] if "offset" not in a["field"]]
    for check in response["checks"]:
        del check["bound"]
    response["calculation_id"] = calculation_id(
        PISTON.id, PISTON.method_version, response["inputs"]
    )
    found = verify_response(response)
    assert found.matches
    assert found.current_calculation_id != found.stored_calculation_id


def test_other_wording_is_listed_apart():
    found = verify_response(changed(stored(), "checks.0.title", "Crown stress"))
    assert found.matches
    assert [each.pointer for each in found.reworded] == ["#/checks/0/title"]


@pytest.mark.parametrize("procedure", [PISTON.id, "gears/train", "valve-train/assembly"])
def test_a_stored_response_gives_the_report_of_its_request(procedure):
    response = stored(procedure, units="us", steps=True)
    report = Page(export(FORMATS["html"], response).content).text
    original = Page(exported("html", procedure)).text
    assert "took their defaults" in report
    assert report.partition("Working")[0] == original.partition("Working")[0]


def test_a_new_method_version_with_the_same_numbers_names_the_old_record(monkeypatch):
    response = stored()
    release(monkeypatch)
    found = verify_response(response)
    assert (found.matches, found.current_method_version) == (True, 99)
    assert found.stored_method_version == PISTON.method_version
    assert (
        "Today's method gives the same numbers"
        in Page(export(FORMATS["html"], response).content).text
    )
    report = Page(export(FORMATS["html"], response, recalculate=True).content).text
    assert f"Reproduces {response['calculation_id']}" in report


def test_other_numbers_of_the_same_version_are_exported_only_on_demand_and_say_so(monkeypatch):
    response = stored()
    monkeypatch.setitem(REGISTRY, PISTON.id, replace(PISTON, solve=solve_with_a_wider_cup))
    with pytest.raises(gudgeon.Refusal, match=r"cup_radius/value is 70\.0, and today 80\.0"):
        export(FORMATS["html"], response)
    report = Page(export(FORMATS["html"], response, recalculate=True).content).text
    assert f"does not reproduce the stored calculation {response['calculation_id']}" in report


def test_an_old_version_without_results_to_compare_is_not_exported(monkeypatch):
    release(monkeypatch)
    request = {"procedure": PISTON.id, "inputs": PISTON.example, "method_version": 1}
    with pytest.raises(gudgeon.Refusal, match="method_version is 1, and today 99"):
        export(FORMATS["html"], request)
