import pytest

import gudgeon
from gudgeon.studies.study import Study, StudyRequest

SPRING = {
    "procedure": "springs/compression",
    "inputs": {"max_load": 500, "travel": 15, "min_load": 200},
}
PISTON = {"procedure": "engine/piston", "inputs": {"bore": 100, "max_pressure": 5}}


def run(request, units="si", **more):
    study = Study(StudyRequest.read(request | more), units)
    rows = list(map(study.row, range(study.count)))
    return study.summary(reversed(rows)) | {"rows": rows}


def test_finds_the_lightest_spring_that_passes():
    vary = {"spring_index": [5, 7, 9], "adopt.wire_diameter": {"start": 3, "stop": 6, "step": 0.5}}
    answer = run(SPRING, vary=vary, select=["wire_diameter.required"], minimise="mass")
    responses = [
        gudgeon.calculate(
            "springs/compression",
            SPRING["inputs"] | {"spring_index": index, "adopt": {"wire_diameter": wire / 2}},
        )
        for index in (5, 7, 9)
        for wire in range(6, 13)
    ]
    for row, response in zip(answer["rows"], responses, strict=True):
        governing = max(response["checks"], key=lambda check: check["utilisation"])
        assert (row["status"], row["governing_check"]) == (response["status"], governing["id"])
        required = response["results"]["wire_diameter"]["required"]
        assert row["results"]["wire_diameter.required"]["value"] == required
    masses = [(r["results"]["mass"]["value"], r["status"] != "fail") for r in responses]
    lightest = min(mass for mass, passes in masses if passes)
    assert min(masses)[0] < lightest == answer["best"]["results"]["mass"]["value"]
    assert answer["passed"] == sum(passes for _, passes in masses)
    again = gudgeon.calculate("springs/compression", answer["best_request"])
    assert again["results"]["mass"]["value"] == lightest


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"start": "3 in", "stop": "4 in", "step": "1/2 in"}, [76.2, 88.9, 101.6]),
        ({"start": 90.1, "stop": 90.4, "step": 0.1}, [90.1, 90.2, 90.3, 90.4]),
        ({"start": 100, "stop": 75, "step": 10}, [100, 90, 80]),
        ({"start": "8 cm", "stop": 100, "count": 3}, [80, 90, 100]),
        ([80, "4 in", {"value": 0.1, "unit": "m"}], [80, 101.6, 100]),
    ],
)
def test_lists_and_ranges(values, expected):
    rows = run(PISTON, vary={"bore": values})["rows"]
    assert [row["inputs"]["bore"]["value"] for row in rows] == expected


def test_choices_and_us_units():
    vary = {"material": ["Gray Cast Iron"], "bore": ["4 in"]}
    (row,) = run(PISTON, "us", vary=vary, select=["gas_load"])["rows"]
    assert row["inputs"] == {"material": "grey-cast-iron", "bore": {"value": 4, "unit": "in"}}
    assert row["results"]["gas_load"]["unit"] == "lbf"


def test_a_refused_combination_is_a_row_and_never_the_best():
    answer = run(PISTON, vary={"bore": [5, 80, 100, 5000]}, maximise="bore")
    assert [row["status"] == "error" for row in answer["rows"]] == [True, False, False, True]
    assert answer["rows"][0]["errors"][0]["pointer"] == "#/bore"
    assert answer["best"]["index"] == 2
    assert run(PISTON, vary={"adopt.head_thickness": [1]}, minimise="gas_load")["best"] is None


@pytest.mark.parametrize(
    ("change", "pointer", "code"),
    [
        ({"vary": {"boer": [1]}}, "#/vary/boer", "unknown_field"),
        ({"vary": {"bore": [90, "5 kg"]}}, "#/vary/bore/1", "wrong_unit"),
        ({"vary": {"bore": []}}, "#/vary/bore", "out_of_range"),
        ({"vary": {"bore": {"start": 1, "stop": 2}}}, "#/vary/bore/step", "missing"),
        (
            {"vary": {"bore": {"start": 1, "stop": 2, "step": 0}}},
            "#/vary/bore/step",
            "out_of_range",
        ),
        (
            {"vary": {"bore": {"start": 1, "stop": 2, "step": 1e-300}}},
            "#/vary/bore/step",
            "out_of_range",
        ),
        (
            {"vary": {"material": {"start": 1, "stop": 2, "count": 2}}},
            "#/vary/material",
            "wrong_type",
        ),
        ({"vary": {"bore": [90], "Bore": [80]}}, "#/vary/Bore", "conflicting_fields"),
        ({"vary": {"bore": [90] * 101, "speed": [900] * 100}}, "#/vary", "out_of_range"),
        ({"select": ["gas_load", "gas_lode"]}, "#/select/1", "unknown_name"),
        ({"minimise": "weight"}, "#/minimise", "unknown_name"),
        ({"minimise": "gas_load", "maximise": "gas_load"}, "#/maximise", "conflicting_fields"),
        ({"inputs": {"max_pressure": "5 kg"}}, "#/inputs/max_pressure", "wrong_unit"),
        (
            {"inputs": {"adopt": 1}, "vary": {"adopt.head_thickness": [9]}},
            "#/inputs/adopt",
            "conflicting_fields",
        ),
    ],
)
def test_what_would_spoil_every_row_is_refused(change, pointer, code):
    with pytest.raises(gudgeon.Refusal) as caught:
        run(PISTON | {"vary": {"bore": [90]}} | change)
    assert [(fault.pointer, fault.code) for fault in caught.value.faults] == [(pointer, code)]
