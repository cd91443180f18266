"""What holds for every procedure. A new one is tested here as soon as it is in the registry."""

import json
import re

import jsonschema
import pytest

import gudgeon
from gudgeon.calculation import run
from gudgeon.calculation.expressions import symbols_in
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Components
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.procedures import REGISTRY
from tests.support import formulas
from tests.support.requests import PROCEDURE_IDS, answered_requests, hostile_requests

pytestmark = pytest.mark.parametrize("procedure", PROCEDURE_IDS)


def answers(procedure, **options):
    for request in answered_requests(procedure):
        yield request, gudgeon.calculate(procedure, request, **options)


def sizes_in(results):
    """The adopted sizes, nested as `adopt` takes them."""
    objects = {name: item for name, item in results.items() if isinstance(item, dict)}
    found = {name: item if "required" in item else sizes_in(item) for name, item in objects.items()}
    return {name: item for name, item in found.items() if item}


def flattened(sizes, prefix=""):
    flat = {}
    for name, item in sizes.items():
        is_size = "required" in item
        flat |= {prefix + name: item["value"]} if is_size else flattened(item, f"{prefix}{name}.")
    return flat


def utilisations(response):
    return {check["id"]: check["utilisation"] for check in response["checks"]}


def test_the_example_fails_no_check(procedure):
    assert gudgeon.calculate(procedure, REGISTRY[procedure].example)["status"] != "fail"


def test_hostile_input_gets_a_finite_answer_or_a_clear_refusal(procedure):
    for request in hostile_requests(procedure):
        try:
            response = gudgeon.calculate(procedure, request)
        except gudgeon.Refusal as refusal:
            faults = refusal.faults
        else:
            json.dumps(response, allow_nan=False)
            continue
        assert faults, request
        for fault in faults:
            assert re.fullmatch(r"#(/[\w%.~-]*)*", fault.pointer), request
            assert re.fullmatch(r"[a-z_]+", fault.code), request
            assert len(fault.detail.encode()) > 10, request


def test_a_number_too_small_to_convert_counts_as_zero(procedure):
    def outcome(name, value):
        try:
            return gudgeon.calculate(procedure, example | {name: value})["calculation_id"]
        except gudgeon.Refusal as refusal:
            return [(fault.pointer, fault.code) for fault in refusal.faults]

    example = REGISTRY[procedure].example
    for name, field in REGISTRY[procedure].request_model.declared().items():
        if isinstance(field.value_type, Number):
            assert outcome(name, 5e-324) == outcome(name, 0), name


def test_an_unpinned_design_passes_the_checks_that_its_sizing_assures(procedure):
    declared = REGISTRY[procedure]
    for request in answered_requests(procedure):
        if not request.get("adopt"):
            checks = run(declared, request).checks
            assert [c.id for c in checks if c.criterion.assured and not c.passed] == [], request


def test_posting_the_inputs_back_gives_the_same_answer(procedure):
    for request, response in answers(procedure):
        again = gudgeon.calculate(procedure, response["inputs"])
        for part in ("calculation_id", "inputs", "results", "checks"):
            assert again[part] == response[part], request


def test_the_same_inputs_in_us_units_give_the_same_answer(procedure):
    for request, response in answers(procedure):
        in_us_units = gudgeon.calculate(procedure, request, units="us")
        again = gudgeon.calculate(procedure, in_us_units["inputs"])
        assert in_us_units["calculation_id"] == response["calculation_id"], request
        assert again["calculation_id"] == response["calculation_id"], request
        assert again["results"] == response["results"], request


def test_adopting_every_size_gives_the_same_sizes_and_checks(procedure):
    for request, response in answers(procedure):
        sizes = sizes_in(response["results"])
        # A size that is given as an input cannot also be pinned.
        pins = {
            name: size for name, size in sizes.items() if not (name in request and "value" in size)
        }
        if pins:
            again = gudgeon.calculate(procedure, request | {"adopt": pins})
            assert flattened(sizes_in(again["results"])) == pytest.approx(flattened(sizes)), request
            assert utilisations(again) == pytest.approx(utilisations(response)), request
            assert (again["status"] == "fail") == (response["status"] == "fail"), request


def test_asking_for_steps_changes_nothing_else(procedure):
    for request, response in answers(procedure):
        with_steps = gudgeon.calculate(procedure, request, steps=True)
        assert with_steps.pop("steps"), request
        assert with_steps == response, request


def test_every_size_and_check_has_its_step(procedure):
    for request, response in answers(procedure, steps=True):
        steps = response["steps"]
        sizes = {step["id"]: step["adopted"]["value"] for step in steps if step["role"] == "size"}
        checks = [
            (step["id"], step["result"]["value"]) for step in steps if step["role"] == "check"
        ]
        assert sizes == flattened(sizes_in(response["results"])), request
        assert sorted(checks) == sorted((c["id"], c["value"]) for c in response["checks"]), request
        assert len(checks) == len(dict(checks)), request


def test_each_formula_gives_its_result_in_the_right_dimension(procedure):
    evaluated = set()
    for request, response in answers(procedure, steps=True):
        for step in response["steps"]:
            if step["substitution"] and (step["id"], step["formula"]) not in evaluated:
                evaluated.add((step["id"], step["formula"]))
                assert not formulas.has_unexplained_number(step["formula"]), (step, request)
                assert formulas.agrees(step), (step, request)


def test_a_symbol_means_one_thing_in_a_formula(procedure):
    declared = REGISTRY[procedure]
    for request in answered_requests(procedure):
        for step in run(declared, request, steps=True).steps:
            terms = {(term.name, term.value) for term in symbols_in(step.expression)}
            assert len(terms) == len(dict(terms)), (step.id, terms)
            assert re.fullmatch(r"[A-Za-z]\w*", step.symbol, re.ASCII), step.id


def test_responses_keep_to_their_schema(procedure):
    components = Components()
    schema = response_ref(REGISTRY[procedure], components)
    validator = jsonschema.Draft202012Validator(
        schema | {"components": {"schemas": components.schemas}}
    )
    for request in answered_requests(procedure)[::10]:
        validator.validate(gudgeon.calculate(procedure, request, steps=True, units="us"))


def test_advice_is_one_line_that_names_something_to_change(procedure):
    components = Components()
    REGISTRY[procedure].request_model.schema_ref(components)
    names = {
        name for schema in components.schemas.values() for name in schema.get("properties", ())
    }
    for criterion in REGISTRY[procedure].checks.criteria():
        assert "\n" not in criterion.advice
        assert names & set(re.findall(r"\w+", criterion.advice)), criterion.id
