from math import exp, log, sqrt
from statistics import NormalDist

import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from gudgeon.studies.input_paths import find_input
from tests.support.answers import bare, values_of

COLUMN, SPRING = "strength/column", "springs/compression"
# Slender, so that the critical load is Euler's: it goes as d⁴/L².
STRUT = {"length": 2000, "load": "1 kN", "section": {"kind": "round", "diameter": 20}}
DUTY = {"min_load": "200 N", "max_load": "500 N", "travel": "15 mm"}
DIAMETER = {"section.diameter": {"standard_deviation": 0.15}}
NORMAL = NormalDist()


def scattered(tolerances=DIAMETER, inputs=STRUT, **fields):
    fields = {"select": ["critical_load"]} | fields
    return gudgeon.scatter(COLUMN, inputs, tolerances=tolerances, **fields)


def test_a_fourth_power_has_the_moments_and_percentiles_of_its_closed_form():
    load = bare(scattered()["results"]["critical_load"])
    nominal, spread = values_of(COLUMN, STRUT)["critical_load"], 0.15 / 20
    assert load["nominal"] == nominal
    assert load["mean"] == pytest.approx(nominal * (1 + 6 * spread**2), rel=1e-4)
    assert load["standard_deviation"] == pytest.approx(4 * spread * nominal, rel=0.005)
    for percent in (1, 5, 50, 95, 99):
        exact = nominal * (1 + spread * NORMAL.inv_cdf(percent / 100)) ** 4
        assert load["percentiles"][f"p{percent}"] == pytest.approx(exact, rel=0.002)


def test_shares_go_as_the_squares_of_exponent_times_spread():
    tolerances = DIAMETER | {"length": {"standard_deviation": "1 %"}, "load": {"plus_minus": 50}}
    load = scattered(tolerances)["results"]["critical_load"]
    of_diameter, of_length = (4 * 0.15 / 20) ** 2, (2 * 0.01) ** 2
    share = of_diameter / (of_diameter + of_length)
    expected = {"section.diameter": share, "length": 1 - share, "load": 0}
    assert load["shares"] == pytest.approx(expected, abs=0.005)
    assert load["unexplained_share"] < 0.002


@pytest.mark.parametrize(
    ("tolerance", "mean", "deviation"),
    [
        ({"plus_minus": "0.3 mm"}, 20, 0.1),
        ({"plus_minus": 0.3, "distribution": "uniform"}, 20, 0.3 / sqrt(3)),
        ("h7", 20 - 0.0105, 0.021 / 6),
        ({"tolerance_class": "H7", "distribution": "uniform"}, 20.0105, 0.021 / sqrt(12)),
    ],
)
def test_each_form_of_tolerance_has_its_mean_and_deviation(tolerance, mean, deviation):
    answer = scattered({"section.diameter": tolerance}, select=["radius_of_gyration"], samples=256)
    quarter = bare(answer["results"]["radius_of_gyration"])
    read = bare(answer["tolerances"]["section.diameter"])
    assert (read["mean"], read["standard_deviation"]) == pytest.approx((mean, deviation))
    assert 4 * quarter["mean"] == pytest.approx(mean, abs=deviation / 100)
    assert 4 * quarter["standard_deviation"] == pytest.approx(deviation, rel=0.02)


def test_the_share_of_failures_is_the_normal_tail():
    allowable = values_of(COLUMN, STRUT)["allowable_load"]
    answer = scattered(inputs=STRUT | {"load": allowable * (1 - 0.15 / 20) ** 4})
    (check,) = (each for each in answer["checks"] if each["id"] == "buckling")
    low, high = check["confidence_interval"]
    assert check["failure_share"] == pytest.approx(NORMAL.cdf(-1), abs=0.002)
    assert low < NORMAL.cdf(-1) < high < low + 0.05
    assert (answer["failed"], answer["passed"]) == (check["failures"], 1024 - check["failures"])


def test_with_no_failure_the_interval_still_has_a_width():
    answer = scattered(samples=100)
    assert answer["confidence_interval"] == pytest.approx([0, 1 - exp(log(0.025) / 100)], abs=1e-6)


def test_a_limit_counts_as_a_check():
    nominal = values_of(COLUMN, STRUT)["critical_load"]
    answer = scattered(limits={"critical_load": {"max": nominal}}, samples=128)
    assert answer["checks"][-1]["id"] == "limits.critical_load.max"
    assert answer["checks"][-1]["failure_share"] == 0.5


def test_sizes_are_pinned_and_go_by_their_own_names():
    wire = {"wire_diameter": {"standard_deviation": 0.01}, "max_load": {"plus_minus": 100}}
    answer = gudgeon.scatter(SPRING, DUTY, tolerances=wire, select=["rate", "free_length"])
    nominal, results = values_of(SPRING, DUTY), bare(answer["results"])
    assert answer["tolerances"]["wire_diameter"]["field"] == "adopt.wire_diameter"
    assert results["free_length"]["standard_deviation"] == 0
    assert results["rate"]["shares"]["wire_diameter"] > 0.999
    expected = 4 * 0.01 / nominal["wire_diameter"] * nominal["rate"]
    assert results["rate"]["standard_deviation"] == pytest.approx(expected, rel=0.01)


def test_an_assumed_length_does_not_follow_the_one_that_it_was_taken_from():
    rocker = REGISTRY["valve-train/rocker-arm"]
    arm = {"valve_arm_length": {"standard_deviation": "1 %"}}
    answer = gudgeon.scatter(rocker.id, rocker.example, tolerances=arm, samples=256)
    assert answer["results"]["rocker_ratio"]["standard_deviation"] == pytest.approx(0.01, rel=0.02)


def test_a_length_that_cannot_differ_from_its_source_does_follow():
    disc = REGISTRY["springs/disc"]
    answer = gudgeon.scatter(disc.id, disc.example, tolerances={"thickness": "js12"}, samples=64)
    assert answer["refused"] == 0
    assert "reduced_thickness" not in answer["nominal_request"]


@pytest.mark.tools
def test_a_size_that_two_parts_share_moves_in_both():
    engine = REGISTRY["engine/design"]
    pins = ["piston.pin_diameter", "connecting_rod.pin_diameter"]
    answer = gudgeon.scatter(
        engine.id, engine.example, tolerances={pins[1]: "h6"}, select=pins, samples=32
    )
    of_piston, of_rod = answer["results"].values()
    assert answer["refused"] == 0
    assert of_piston == of_rod


def test_refused_samples_are_counted_as_failures():
    answer = scattered({"length": {"standard_deviation": 2000}})
    (cause,) = answer["refusals"]
    assert answer["refused"] == cause["count"] == pytest.approx(1024 * NORMAL.cdf(-1), abs=2)
    assert (cause["pointer"], cause["code"]) == ("#/length", "out_of_range")
    assert answer["passed"] + answer["failed"] + answer["refused"] == answer["count"]
    assert answer["failure_share"] == 1 - answer["passed"] / 1024
    assert answer["results"]["critical_load"]["count"] == 1024 - answer["refused"]
    assert "samples_refused" in [each["code"] for each in answer["warnings"]]
    for check in answer["checks"]:
        assert check["confidence_interval"][1] > answer["refused"] / 1024


def test_only_the_seed_changes_the_samples():
    assert scattered(samples=32) == scattered(samples=32) != scattered(samples=32, seed=1)


def test_a_temperature_scatters_by_a_difference():
    bearing = REGISTRY["engine/journal-bearing"]
    answer = gudgeon.scatter(
        bearing.id,
        bearing.example,
        tolerances={"oil_supply.temperature": {"standard_deviation": "5 degC"}},
        samples=32,
        units="us",
    )
    read = answer["tolerances"]["oil_supply.temperature"]
    assert read["standard_deviation"] == {"value": 9, "unit": "delta_degF"}
    assert read["mean"] == {"value": 176, "unit": "degF"}
    assert 3 < answer["results"]["outlet_temperature"]["standard_deviation"]["value"] < 9


@pytest.mark.parametrize("name", [name for name in REGISTRY if name != "engine/design"])
def test_every_procedure_keeps_its_nominal_design(name):
    procedure = REGISTRY[name]
    echoed = gudgeon.calculate(name, procedure.example)
    candidates = (
        *(field for field in procedure.example if field != "nominal_size"),
        "loads.0.magnitude",
        "ground.A.y",
        "masses.0.moment_of_inertia",
        "meshes.0.module",
        # Last, since ISO 286 has steps at round sizes.
        "nominal_size",
    )
    field = next(
        each
        for each in candidates
        if (place := find_input(procedure.request_model, each))
        and place.kinds
        and not place.is_count
    )
    tolerances = {field: {"standard_deviation": 1e-7}}
    answer = gudgeon.scatter(name, procedure.example, tolerances=tolerances, samples=32)
    assert answer["refusals"] == []
    pinned = gudgeon.calculate(name, answer["nominal_request"])
    assert [each["passed"] for each in pinned["checks"]] == [
        each["passed"] for each in echoed["checks"]
    ]
    for result in bare(answer["results"]).values():
        assert result["mean"] == pytest.approx(result["nominal"], rel=1e-4, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "tolerance", "at", "code"),
    [
        ("diameter_", "h7", "", "unknown_field"),
        ("section.inner_diameter", "h7", "", "not_applicable"),
        ("material", {"plus_minus": 1}, "", "wrong_type"),
        ("length", "q7", "", "unknown_name"),
        ("length", "a9", "", "out_of_range"),
        ("load", {"tolerance_class": "h7"}, "/tolerance_class", "wrong_type"),
        ("length", {}, "/standard_deviation", "missing"),
        ("length", {"plus_minus": -1}, "/plus_minus", "out_of_range"),
        ("length", {"plus_minus": "1 kg"}, "/plus_minus", "wrong_unit"),
        ("length", {"plus_minus": 1, "standard_deviation": 1}, "/plus_minus", "conflicting_fields"),
        ("safety_factor", {"plus_minus": "5 %"}, "/plus_minus", "ambiguous_value"),
    ],
)
def test_bad_tolerances_are_refused_by_cause(name, tolerance, at, code):
    with pytest.raises(gudgeon.Refusal) as refused:
        scattered({name: tolerance})
    (fault,) = refused.value.faults
    assert (fault.pointer, fault.code) == (f"#/tolerances/{name}{at}", code)
