from itertools import pairwise, product
from math import pi

import numpy as np
import pytest

import gudgeon
from gudgeon.calculation import run
from gudgeon.procedures import REGISTRY
from tests.support.answers import bare

SPRING = "springs/compression"
DUTY = {"min_load": "200 N", "max_load": "500 N", "travel": "15 mm"}
INDEX = {"spring_index": {"min": 4, "max": 12}}


def optimum(vary=INDEX, inputs=DUTY, **fields):
    fields = {"minimise": "mass", "max_calculations": 200} | fields
    return gudgeon.optimise(SPRING, inputs, vary=vary, **fields)


def between(low, high):
    return {"min": low, "max": high}


# Procedure, changes to its example, two ranges, and the result to make least.
PROBLEMS = [
    (SPRING, {}, {"spring_index": (4, 12), "adopt.wire_diameter": (2, 8)}, "mass"),
    ("springs/extension", {}, {"spring_index": (4, 12), "travel": (20, 60)}, "free_length"),
    ("springs/conical", {}, {"small_diameter": (12, 28), "large_diameter": (30, 60)}, "mass"),
    ("springs/leaf", {}, {"adopt.leaf_thickness": (5, 20), "adopt.leaf_width": (30, 120)}, "mass"),
    ("springs/disc", {}, {"thickness": (1.2, 3), "cone_height": (0.7, 2)}, "mass"),
    (
        "engine/piston",
        {},
        {"adopt.head_thickness": (5, 25), "adopt.pin_diameter": (20, 50)},
        "mass",
    ),
    (
        "strength/column",
        {"shape": None, "section": {"kind": "tube"}},
        {"section.diameter": (20, 80), "section.inner_diameter": (5, 70)},
        "area",
    ),
]


def best_on_a_grid(procedure, inputs, ranges, goal):
    def values():
        for pair in product(*(np.linspace(*ends, 70).tolist() for ends in ranges.values())):
            request = dict(inputs)
            for name, value in zip(ranges, pair, strict=True):
                parent, _, key = name.rpartition(".")
                request |= (
                    {parent: request.get(parent, {}) | {key: value}} if parent else {key: value}
                )
            try:
                calculation = run(procedure, request)
            except gudgeon.Refusal:
                continue
            if calculation.status != "fail":
                yield getattr(calculation.sheet, goal)

    return min(values())


@pytest.mark.parametrize(
    ("name", "changes", "ranges", "goal"), PROBLEMS, ids=[p[0] for p in PROBLEMS]
)
def test_it_matches_a_fine_grid_with_a_fifth_of_the_calculations(name, changes, ranges, goal):
    procedure = REGISTRY[name]
    inputs = procedure.example | changes
    vary = {field: between(*ends) for field, ends in ranges.items()}
    answer = gudgeon.optimise(name, inputs, vary=vary, minimise=goal)
    alone = run(procedure, answer["best_request"])
    assert answer["count"] <= 1000
    assert alone.status != "fail"
    assert getattr(alone.sheet, goal) <= 1.005 * best_on_a_grid(procedure, inputs, ranges, goal)


def test_the_thinnest_strut_is_eulers():
    inputs = {"length": 2000, "load": "5 kN", "section": {"kind": "round"}}
    vary = {"section.diameter": between(5, 60)}
    answer = gudgeon.optimise("strength/column", inputs, vary=vary, minimise="section.diameter")
    given = bare(gudgeon.calculate("strength/column", answer["best_request"])["inputs"])
    second_moment = given["safety_factor"] * 5000 * 2000**2 / (pi**2 * given["elastic_modulus"])
    assert given["section"]["diameter"] == pytest.approx((64 * second_moment / pi) ** 0.25, 1e-4)
    assert [check["id"] for check in answer["binding_checks"]] == ["buckling"]


def test_the_same_request_gets_the_same_answer_and_every_calculation_is_counted():
    calls = []
    answer = optimum(on_progress=lambda *call: calls.append(call))
    assert answer == optimum()
    assert calls == [(done, 200) for done in range(answer["count"] + 1)]


def test_a_limit_binds_in_the_callers_units():
    limits = {"outer_diameter": {"min": "1.5 in"}}
    answer = optimum(limits=limits, units="us", inputs=DUTY | {"rounding": "none"})
    (limit,) = (each for each in answer["binding_checks"] if each["id"].startswith("limits."))
    assert (limit["id"], limit["limit"], limit["unit"]) == ("limits.outer_diameter.min", 1.5, "in")
    assert 1.5 <= answer["best"]["results"]["outer_diameter"]["value"] < 1.503


def test_a_negative_limit_is_met_exactly():
    answer = gudgeon.optimise(
        "mechanisms/slider-crank",
        {"stroke": 120, "rod_length": 240, "crank_angle": 180},
        vary={"speed": between(100, 5000)},
        maximise="speed",
        limits={"piston_acceleration": {"min": -450}},
    )
    assert answer["best_request"]["speed"] == pytest.approx(100 * 30 / pi, rel=1e-3)


def test_few_combinations_are_all_tried():
    vary = {
        "material": ["music-wire", "chrome-silicon-wire"],
        "spring_index": between(5, 8) | {"step": 1},
    }
    answer = optimum(vary)
    masses = [
        run(REGISTRY[SPRING], DUTY | {"material": material, "spring_index": index}).sheet.mass
        for material, index in product(vary["material"], range(5, 9))
    ]
    assert answer["count"] == len(masses) + 1
    assert answer["best"]["results"]["mass"]["value"] == pytest.approx(min(masses))


def test_a_choice_is_searched_together_with_a_range():
    materials = ["music-wire", "chrome-silicon-wire", "oil-tempered-wire", "hard-drawn-wire"]
    each = [optimum(inputs=DUTY | {"material": name})["best"]["results"] for name in materials]
    together = optimum(INDEX | {"material": materials}, max_calculations=None)["best"]["results"]
    assert together["mass"]["value"] <= 1.005 * min(one["mass"]["value"] for one in each)


def test_a_count_takes_only_whole_values():
    answer = gudgeon.optimise(
        "springs/leaf",
        REGISTRY["springs/leaf"].example,
        vary={"graduated_leaves": between(2, 12)},
        minimise="leaf_thickness",
    )
    assert answer["count"] == 12
    assert type(answer["best_request"]["graduated_leaves"]) is int


def test_two_goals_give_a_front_of_designs_that_pass_alone():
    answer = optimum(minimise=["mass", "free_length"], max_calculations=500)
    front = [bare(design["results"]) for design in answer["front"]]
    assert len(front) >= 4
    assert answer["best_request"] == answer["front"][0]["request"]
    for one, other in pairwise(front):
        assert one["mass"] < other["mass"]
        assert one["free_length"] > other["free_length"]
    for design in answer["front"]:
        assert gudgeon.calculate(SPRING, design["request"])["status"] != "fail"
    shortest = bare(optimum(minimise="free_length")["best"]["results"])["free_length"]
    assert front[-1]["free_length"] <= 1.005 * shortest


def test_if_nothing_passes_it_gives_the_nearest_and_what_blocks_it():
    answer = optimum(inputs=DUTY | {"adopt": {"wire_diameter": 2}})
    assert (answer["status"], answer["best"], answer["best_request"]) == ("fail", None, None)
    failed = gudgeon.calculate(SPRING, answer["nearest_request"])["checks"]
    assert {each["id"] for each in answer["blocking_checks"]} == {
        each["id"] for each in failed if not each["passed"]
    }
    assert "shear_stress" in answer["message"]


def test_designs_with_warnings_can_be_ruled_out():
    def fastest(**fields):
        balance, vary = REGISTRY["engine/balance"], {"speed": between(1000, 9000)}
        return gudgeon.optimise(balance.id, balance.example, vary=vary, maximise="speed", **fields)

    assert fastest()["fields_at_bounds"] == ["speed"]
    # The piston's mean speed draws a warning over 25 m/s, and its stroke is 86 mm.
    assert fastest(allow_warnings=False)["best_request"]["speed"] == pytest.approx(8721, abs=1)


def test_refused_designs_are_counted():
    answer = optimum({"max_load": between(50, 150)})
    assert answer["refused"] == answer["count"] - 1
    assert answer["nearest"]["errors"][0]["detail"] in answer["message"]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"vary": {"index": between(4, 12)}}, "#/vary/index", "unknown_field"),
        ({"vary": {"spring_index": between(12, 4)}}, "#/vary/spring_index/max", "out_of_range"),
        ({"vary": {"spring_index": {"min": 4}}}, "#/vary/spring_index/max", "missing"),
        ({"vary": {"travel": between("1 kg", 9)}}, "#/vary/travel/min", "wrong_unit"),
        ({"vary": {"travel": between(1, 9) | {"step": 0}}}, "#/vary/travel/step", "out_of_range"),
        ({"vary": {"material": between(1, 2)}}, "#/vary/material", "wrong_type"),
        ({"vary": {"material": ["cheese"]}}, "#/vary/material/0", "unknown_name"),
        ({"minimise": None}, "#/minimise", "missing"),
        ({"minimise": "weight"}, "#/minimise", "unknown_name"),
        ({"maximise": "mass"}, "#/maximise", "conflicting_fields"),
        ({"maximise": ["rate", "free_length"]}, "#/maximise", "out_of_range"),
        ({"limits": {"mass": {}}}, "#/limits/mass/min", "missing"),
        ({"limits": {"mass": between(2, 1)}}, "#/limits/mass/max", "conflicting_fields"),
        ({"limits": {"weight": {"max": 1}}}, "#/limits/weight", "unknown_name"),
        ({"inputs": DUTY | {"travel": "far"}}, "#/inputs/travel", "not_a_number"),
        ({"inputs": {}}, "#/inputs/max_load", "missing"),
        ({"max_calculations": 10_001}, "#/max_calculations", "out_of_range"),
    ],
)
def test_bad_requests_are_refused_by_cause(changes, pointer, code):
    with pytest.raises(gudgeon.Refusal) as refused:
        optimum(**changes)
    assert (pointer, code) in [(each.pointer, each.code) for each in refused.value.faults]
