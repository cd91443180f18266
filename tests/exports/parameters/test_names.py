"""Which parameters a design has, what they are called, and that they are the response's numbers."""

import re

import pytest

import gudgeon
from gudgeon.exports.parameters.names import name_of
from gudgeon.exports.parameters.selection import named_sources
from gudgeon.procedures import REGISTRY
from tests.support.answers import bare
from tests.support.cad import WITH_SIZES, example, parameters_of, refusal_of, rows_of
from tests.support.cases import look_up
from tests.support.requests import known_requests

RESERVED_IN_CREO = r"(d|rd|kd|ad|rsd|p|tp|tm|tpm)\d+|pi|g|c[1-4]"


def sizes_in(node, path="results"):
    if isinstance(node, dict) and "required" in node:
        if node.get("unit", "") in ("mm", "in", "deg", ""):
            yield path
    elif isinstance(node, dict):
        for key, item in node.items():
            yield from sizes_in(item, f"{path}.{key}")


@pytest.mark.parametrize("procedure", WITH_SIZES)
def test_every_possible_name_suits_every_program_and_has_one_source(procedure):
    sources = named_sources(REGISTRY[procedure])

    for name in sources:
        assert re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", name)
        assert 3 <= len(name) <= 30
        assert not re.fullmatch(RESERVED_IN_CREO, name)
    assert len({source.path for source in sources.values()}) == len(sources)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("procedure", WITH_SIZES)
def test_every_size_is_there_and_each_result_is_the_responses(procedure, units):
    for request in known_requests(procedure)[:4]:
        response = gudgeon.calculate(procedure, request, units=units)
        rows = [row for row in rows_of(procedure, request, units) if "results." in row["source"]]

        assert {row["source"] for row in rows} >= set(sizes_in(response["results"]))
        for row in rows:
            wanted = bare(look_up(response, row["source"]))
            if isinstance(wanted, list):
                wanted = wanted[int(row["name"].rpartition("_")[2]) - 1]
            assert float(row["value"]) == wanted


def test_a_piston_has_the_inputs_that_its_model_needs_and_no_loads():
    parameters = parameters_of("engine/piston", {"bore": "4 in", "max_pressure": 5}, "us")

    assert parameters["bore"] == (4, "in")
    assert parameters["pin_length"] == (3.6, "in")
    assert parameters["ring_count"] == (4, "")
    assert not {"stroke", "gas_load", "max_pressure", "strokes_per_cycle"} & set(parameters)


def test_a_default_that_is_found_late_is_there():
    parameters = parameters_of("valve-train/valve")

    assert parameters["stem_length"] == (3 * parameters["head_diameter"][0], "mm")


def test_a_nested_part_has_its_own_inputs_and_those_that_it_was_handed():
    inputs = example("valve-train/assembly", valve={"seat_angle": 30})
    parameters = parameters_of("valve-train/assembly", inputs)

    assert parameters["valve_seat_angle"] == (30, "deg")
    assert parameters["cam_lift"] == parameters["rocker_follower_lift"]
    assert parameters["spring_total_coils"][0] == parameters["spring_active_coils"][0] + 2


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("head_thickness", "head_thickness"),
        ("cam.cam_width", "cam_width"),
        ("wheel.arm_count", "arm_count"),
        ("connecting_rod.big_end_bore", "rod_big_end_bore"),
        ("inlet_valve_train.valve.head_diameter", "inlet_valve_head_diameter"),
        ("exhaust_valve_train.rocker_arm.fulcrum_pin_diameter", "exhaust_rocker_fulcrum_pin_dia"),
    ],
)
def test_a_name_follows_from_its_path(path, name):
    assert name_of(tuple(path.split("."))) == name


def test_a_name_that_is_taken_is_spelt_out():
    assert name_of(("connecting_rod", "rod_length"), {"rod_length"}) == "connecting_rod_rod_length"


def test_names_that_would_clash_or_be_cut_alike_stay_apart():
    long = "a_name_that_is_far_too_long_for_any_program"
    names = {name_of((long, "one")), name_of((long, "two")), name_of(("cam", "lift"), {"cam_lift"})}

    assert len(names - {"cam_lift"}) == 3
    assert max(map(len, names)) <= 30


def test_a_procedure_without_sizes_has_no_parameter_file():
    assert refusal_of("nx", "gears/train", None).code == "format_not_applicable"
