"""A procedure made of others, two levels deep: a cylinder head with two valve trains."""

import pytest

import gudgeon
from gudgeon.calculation import (
    Assumed,
    Inputs,
    Part,
    PartInputs,
    Procedure,
    Sheet,
    borrows_fields,
    field,
    result,
    run,
)
from gudgeon.calculation.response import respond
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Components
from gudgeon.procedures.valve_train.assembly import ASSEMBLY
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults
from gudgeon.quantities.kinds import LENGTH


@borrows_fields(
    ValveTrainRequest,
    without=("bore", "stroke", "speed", "max_pressure", "valve_type", "action_angle"),
)
class HeadValveTrain(PartInputs):
    """Further fields of a valve train."""


class HeadRequest(Inputs):
    """A cylinder head."""

    size: float = field("Bore and stroke.", LENGTH, default=100, why="a small engine")
    timing: float = field("Action angle, in radians.", default=3, why="unusually long")
    inlet: HeadValveTrain = field("The inlet.", default={})
    exhaust: HeadValveTrain = field("The exhaust.", default={})


class HeadResults(Sheet):
    """Both valve trains."""

    inlet: ValveTrainResults = result("The inlet.")
    exhaust: ValveTrainResults = result("The exhaust.")


PARTS = [Part("inlet", ASSEMBLY, sources={"action_angle": "timing"}), Part("exhaust", ASSEMBLY)]


def solve(given, sheet):
    for part in PARTS:
        train = part.run(
            sheet,
            bore=given.size,
            stroke=given.size,
            speed=200,
            max_pressure=7e6,
            valve_type=part.name,
            action_angle=given.timing,
            valve={"valve_count": Assumed(2, "a four-valve head"), "seat_width_ratio": 0.1},
            adopt={"cam": {"camshaft_diameter": 0.03}},
        )
        part.include(sheet, train)


HEAD = Procedure(
    id="test/head",
    title="Head",
    summary="Two valve trains.",
    request=HeadRequest,
    results=HeadResults,
    solve=solve,
    example={},
)


def answer(request, steps=False):
    return respond(run(HEAD, request, steps=steps))


def first_fault(request):
    with pytest.raises(gudgeon.Refusal) as refused:
        answer(request)
    return refused.value.faults[0]


def test_a_parts_own_inputs_repeat_its_results_exactly():
    sheet = run(HEAD, {"rounding": "r20"}).sheet
    alone = gudgeon.calculate(ASSEMBLY.id, sheet.inlet.findings.given.echo())
    assert alone["inputs"]["rounding"] == "r20"
    assert alone["results"] == sheet.write()["inlet"]


def test_the_callers_fields_and_pins_win_over_those_supplied_and_leave_the_rest():
    request = {
        "inlet": {"valve": {"valve_count": 1}},
        "adopt": {"inlet": {"cam": {"camshaft_diameter": 35}}},
    }
    sheet = run(HEAD, request).sheet
    inlet, exhaust = sheet.inlet.findings.given.valve, sheet.exhaust.findings.given.valve
    assert (inlet.valve_count, inlet.seat_width_ratio, exhaust.valve_count) == (1, 0.1, 2)
    assert sheet.inlet.cam.camshaft_diameter == pytest.approx(0.035)
    assert sheet.exhaust.cam.camshaft_diameter == pytest.approx(0.03)


def test_only_what_the_caller_wrote_can_be_outside_its_customary_range():
    warnings = answer({"exhaust": {"valve": {"flow_area_ratio": 0.5}}})["warnings"]
    unusual = [each["field"] for each in warnings if each["code"] == "outside_customary_range"]
    assert unusual == ["exhaust.valve.flow_area_ratio"]


@pytest.mark.parametrize(
    ("request_", "pointer"),
    [
        ({"exhaust": {"valve": {"stem_allowance": 90}}}, "#/exhaust/valve/stem_allowance"),
        (
            {"adopt": {"inlet": {"valve": {"head_diameter": 5}}}},
            "#/adopt/inlet/valve/head_diameter",
        ),
        ({"inlet": {"opening_lead": 5}}, "#/inlet/opening_lead"),
    ],
)
def test_a_refusal_points_to_where_the_caller_writes_the_field(request_, pointer):
    assert first_fault(request_).pointer == pointer


def test_a_refusal_of_a_supplied_value_points_to_its_source():
    fault = first_fault({"timing": 7})
    assert (fault.pointer, fault.code) == ("#/timing", "out_of_range")
    assert fault.detail.startswith("inlet.action_angle follows from")


def test_findings_are_listed_once_under_both_names():
    response = answer({"inlet": {"rocker_arm": {"arm_angle": 150}}}, steps=True)
    assumed = [each["field"] for each in response["assumptions"]]
    assert len(assumed) == len(set(assumed))
    assert {"inlet.rocker_arm.valve_arm_length", "exhaust.spring.spring_index"} <= set(assumed)
    assert "inlet_cam_undercut" in [check["id"] for check in response["checks"]]
    assert "exhaust.valve.lift" in [step["id"] for step in response["steps"]]


@pytest.mark.parametrize("request_", [{}, {"inlet": {"valve": {"seat_angle": 30}}}])
def test_the_parts_defaults_are_echoed_and_can_be_posted_back(request_):
    response = answer(request_)
    cam = response["inputs"]["inlet"]["cam"]
    assert (cam["curve_points"], cam["allowable_curvature_radius"]) == (361, None)
    again = answer(response["inputs"])
    for key in ("calculation_id", "results", "warnings"):
        assert again[key] == response[key]


def test_a_part_used_twice_has_one_schema():
    components = Components()
    response_ref(HEAD, components)
    pins = components.schemas["HeadAdopt"]["properties"]
    assert pins["inlet"]["anyOf"] == pins["exhaust"]["anyOf"]


def test_an_assumed_value_is_listed_unless_the_caller_gives_it():
    assumptions = answer({"inlet": {"valve": {"valve_count": 1}}})["assumptions"]
    assert [each for each in assumptions if each["field"].endswith("valve_count")] == [
        {
            "field": "exhaust.valve.valve_count",
            "value": 2,
            "reason": "a four-valve head",
            "used": True,
        }
    ]
