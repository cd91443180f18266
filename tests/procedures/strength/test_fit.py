import pytest

import gudgeon
from tests.support.answers import faults_of, values_of, warnings_of

FIT = "strength/fit"


def iso(name):
    return {"kind": "iso", "tolerance_class": name}


def deviations(upper, lower):
    return {"kind": "deviations", "upper": upper, "lower": lower}


def limits(largest, smallest):
    return {"kind": "limits", "max": largest, "min": smallest}


def at_25_mm(**fields):
    return {"nominal_size": 25} | fields


@pytest.mark.parametrize(
    ("fields", "pointer", "code"),
    [
        ({}, "#/designation", "missing"),
        ({"designation": "H7", "shaft": iso("g6")}, "#/designation", "conflicting_fields"),
        ({"hole": iso("g6")}, "#/hole/tolerance_class", "invalid_class"),
        ({"shaft": iso("j9")}, "#/shaft/tolerance_class", "class_not_defined"),
        ({"hole": deviations(-0.1, 0.1)}, "#/hole", "impossible_limits"),
        ({"shaft": deviations(0, -25)}, "#/shaft", "impossible_limits"),
        ({"nominal_size": 1.2, "shaft": iso("h18")}, "#/shaft", "impossible_limits"),
        ({"nominal_size": 0.05, "designation": "c9"}, "#/designation", "impossible_limits"),
        ({"nominal_size": 3150.001, "designation": "H7/g6"}, "#/nominal_size", "out_of_range"),
    ],
)
def test_refuses(fields, pointer, code):
    assert faults_of(FIT, at_25_mm(**fields)) == [(pointer, code)]


@pytest.mark.parametrize(
    "text",
    ["", "H", "7", "H19", "H07", "Q7", "Js7", "H 7", "H７", "H7/", "H7/G6", "H7/g6/h6"],
)
def test_refuses_a_badly_written_class(text):
    assert faults_of(FIT, at_25_mm(designation=text)) == [("#/designation", "invalid_class")]


def test_a_refusal_has_the_faults_of_both_parts_and_the_grades_that_exist():
    with pytest.raises(gudgeon.Refusal, match="only in grade 5, 6, 7") as refused:
        gudgeon.calculate(FIT, at_25_mm(hole=iso("h7"), shaft=iso("j9")))
    assert [fault.code for fault in refused.value.faults] == ["invalid_class", "class_not_defined"]


@pytest.mark.parametrize(
    ("fields", "callouts"),
    [
        ({"designation": " H7 / g6 "}, ["25 H7 (+0.021/0)", "25 g6 (-0.007/-0.020)", "25 H7/g6"]),
        ({"designation": "js6"}, [None, "25 js6 (±0.0065)", None]),
        ({"nominal_size": "1 in", "hole": iso("K7")}, ["25.4 K7 (+0.006/-0.015)", None, None]),
        ({"nominal_size": 100, "designation": "h11"}, [None, "100 h11 (0/-0.22)", None]),
        (
            {"hole": limits(25.1, 24.95), "shaft": deviations(0.1, -0.1)},
            ["25 +0.10/-0.05", "25 ±0.1", None],
        ),
    ],
)
def test_callouts(fields, callouts):
    results = values_of(FIT, at_25_mm(**fields))
    assert [results[f"{name}_callout"] for name in ("hole", "shaft", "fit")] == callouts


@pytest.mark.parametrize("size", ["30 mm", "3 cm", "0.03 m", 30.0000000004])
def test_a_size_on_a_steps_edge_belongs_to_the_lower_step(size):
    assert values_of(FIT, {"nominal_size": size, "designation": "H7"})["hole_tolerance"] == 0.021


def test_limits_that_touch_are_not_a_transition_fit():
    request = {"nominal_size": 4000, "hole": deviations(0.3, 0.1)}
    loose = values_of(FIT, request | {"shaft": limits(4000.1, 4000)})
    tight = values_of(FIT, request | {"shaft": limits(4000.4, 4000.3)})
    assert (loose["fit_type"], loose["min_clearance"]) == ("clearance", 0)
    assert (tight["fit_type"], tight["min_interference"]) == ("interference", 0)


@pytest.mark.parametrize(
    ("upper", "lower", "fundamental"), [(0.2, -0.1, -0.1), (0.1, -0.1, None), (0, 0, 0)]
)
def test_an_explicit_zones_fundamental_deviation_is_the_nearer(upper, lower, fundamental):
    results = values_of(FIT, at_25_mm(hole=deviations(upper, lower)))
    assert results["hole_fundamental_deviation"] == fundamental


def test_a_hot_aluminium_housing_lets_go_of_a_steel_shaft():
    request = at_25_mm(designation="H7/s6", hole_temperature=220, shaft_temperature=220)
    assert warnings_of(FIT, request) == []
    request["hole_material"] = "aluminium-alloy"
    assert warnings_of(FIT, request) == ["fit_changes_with_temperature"]
    gain = 25 * 200 * (23e-6 - 12e-6)
    assert values_of(FIT, request)["operating_min_clearance"] == pytest.approx(gain - 0.048)
