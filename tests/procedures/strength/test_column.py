from math import pi

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

COLUMN = "strength/column"
ROUND = {"kind": "round", "diameter": 30}
BOX = {"kind": "box", "width": 100, "height": 50}
I_SECTION = {"kind": "i_section", "width": 100, "height": 200}


def flanged(flange, web):
    return I_SECTION | {"flange_thickness": flange, "web_thickness": web}


def shaped(kind, **ratios):
    return {"load": 5000, "shape": {"kind": kind, **ratios}}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"section": ROUND} | shaped("round"), "#/shape", "conflicting_fields"),
        ({"section": ROUND, "adopt": {"size": 30}}, "#/adopt/size", "not_applicable"),
        ({"load": 1e14}, "#/load", "no_solution"),
        (shaped("custom"), "#/shape/kind", "unknown_name"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(COLUMN, {"length": 800} | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"section": BOX | {"wall_thickness": 25}}, "#/section/wall_thickness"),
        ({"section": flanged(100, 5)}, "#/section/flange_thickness"),
        ({"section": flanged(5, 100)}, "#/section/web_thickness"),
        (shaped("box", height_ratio=0.2), "#/shape/thickness_ratio"),
        (shaped("i_section", height_ratio=0.5), "#/shape/thickness_ratio"),
        (shaped("i_section", height_ratio=5, thickness_ratio=1), "#/shape/thickness_ratio"),
    ],
)
def test_refuses_walls_that_meet(changes, pointer):
    assert faults_of(COLUMN, {"length": 800} | changes) == [(pointer, "impossible_geometry")]


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({"buckling_method": "euler"}, ["euler_not_valid"]),
        ({"length": 1500}, []),
        ({"length": 1501}, ["very_slender"]),
        ({"section": {"kind": "tube", "diameter": 92.4, "inner_diameter": 90.4}}, []),
        ({"section": {"kind": "tube", "diameter": 93, "inner_diameter": 91}}, ["local_buckling"]),
        ({"section": BOX | {"wall_thickness": 2.4}}, []),
        ({"section": BOX | {"wall_thickness": 2.3}}, ["local_buckling"]),
        ({"section": flanged(3.1, 4.5)}, []),
        ({"section": flanged(3, 5)}, ["local_buckling"]),
        ({"section": flanged(3.1, 4.4)}, ["local_buckling"]),
    ],
)
def test_warns(changes, warnings):
    assert warnings_of(COLUMN, {"length": 800, "section": ROUND} | changes) == warnings


@pytest.mark.parametrize("kind", ["round", "tube", "rectangle", "box", "i_section"])
@pytest.mark.parametrize("method", ["auto", "euler", "rankine", "johnson_straight_line"])
@pytest.mark.parametrize("length", [20, 400, 5000])
def test_the_required_size_is_the_least_that_passes(kind, method, length):
    request = shaped(kind) | {"length": length, "buckling_method": method, "rounding": "none"}
    size = values_of(COLUMN, request)["size"]
    assert failed_checks_of(COLUMN, request) == []
    assert failed_checks_of(COLUMN, request | {"adopt": {"size": size * 0.999999}}) == ["buckling"]


def test_rankines_pair_is_capped_by_crushing_and_by_euler():
    request = {"section": ROUND, "buckling_method": "rankine"}
    stub, long = (values_of(COLUMN, request | {"length": length}) for length in (30, 3000))
    assert (stub["method_used"], stub["critical_stress"]) == ("crushing", 250)
    assert long["method_used"] == "euler"
    assert long["critical_load"] == pytest.approx(pi**3 * 210e3 * 30**4 / 64 / 3000**2)
    assert long["rankine_load"] > long["critical_load"]


def test_a_given_strength_sets_aside_the_materials_rankine_pair():
    request = {"length": 800, "section": ROUND, "compressive_strength": 400}
    inputs = gudgeon.calculate(COLUMN, request)["inputs"]
    assert inputs["rankine_stress"]["value"] == 400
    assert inputs["rankine_constant"] == pytest.approx(400 / (pi**2 * 210e3))


@pytest.mark.parametrize(
    ("ends", "axis", "effective_length"),
    [
        ({"end_condition": "fixed_free"}, "y", 2000),
        ({"end_condition": "fixed_free", "length_factor": 2.1}, "y", 2100),
        ({"end_condition_y": "fixed_fixed"}, "x", 1000),
        ({"end_condition_y": "fixed_fixed", "length_factor_y": 1.2}, "y", 1200),
    ],
)
def test_each_axis_has_its_own_ends(ends, axis, effective_length):
    results = values_of(COLUMN, {"length": 1000, "section": ROUND} | ends)
    assert (results["buckling_axis"], results["effective_length"]) == (axis, effective_length)
