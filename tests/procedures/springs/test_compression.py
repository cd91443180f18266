from math import pi

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

SPRING = "springs/compression"
BASE = {"max_load": 500, "deflection": 25}
VALVE = {"seat_diameter": 40, "set_pressure": 1, "max_pressure": 1.15, "lift": 4}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"max_load": None}, "#/max_load", "missing"),
        ({"deflection": None}, "#/deflection", "missing"),
        ({"min_load": 500}, "#/min_load", "min_above_max"),
        ({"travel": 5}, "#/deflection", "conflicting_fields"),
        ({"max_load": None, "safety_valve": VALVE}, "#/deflection", "conflicting_fields"),
        ({"spring_index": 6, "outer_diameter": 30}, "#/outer_diameter", "conflicting_fields"),
        ({"shear_modulus": 196_500}, "#/shear_modulus", "out_of_range"),
        ({"coil_step": 0.3}, "#/coil_step", "unknown_name"),
        ({"material": "spring-steel"}, "#/tensile_strength", "missing"),
        ({"mean_diameter": 5}, "#/mean_diameter", "no_solution"),
        (
            {"outer_diameter": 20, "adopt": {"wire_diameter": 7}},
            "#/outer_diameter",
            "index_too_small",
        ),
        (
            {"service": "fatigue", "shear_endurance_strength": 50_000},
            "#/shear_endurance_strength",
            "conflicting_fields",
        ),
        (
            {"spring_index": 6, "adopt": {"free_length": 56.25}},
            "#/adopt/free_length",
            "shorter_than_solid",
        ),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(SPRING, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({"spring_index": 12}, ["few_coils", "rate_differs"]),
        ({"spring_index": 4, "end_condition": "guided"}, []),
        ({"spring_index": 3.9}, ["unusual_spring_index"]),
        ({"max_load": 2}, ["wire_outside_material_range"]),
        ({"max_load": 2, "tensile_strength": 2000}, []),
        (
            {"max_load": 8000, "deflection": 80, "wire_series": "swg", "tensile_strength": 1100},
            ["beyond_wire_series"],
        ),
    ],
)
def test_warns(changes, warnings):
    assert warnings_of(SPRING, BASE | changes) == warnings


def test_a_pinned_wire_is_checked_even_where_no_wire_would_do():
    request = BASE | {"mean_diameter": 6, "adopt": {"wire_diameter": 1.5}}
    assert gudgeon.calculate(SPRING, request)["results"]["wire_diameter"]["required"] == 2
    assert "shear_stress" in failed_checks_of(SPRING, request)


@pytest.mark.parametrize(
    ("changes", "governing"),
    [
        ({}, "shear_stress"),
        ({"clash_allowance": 0.4}, "solid_stress"),
        ({"service": "fatigue", "outer_diameter": 40}, "fatigue"),
    ],
)
def test_an_unrounded_wire_is_used_to_the_full(changes, governing):
    checks = gudgeon.calculate(SPRING, BASE | changes | {"rounding": "none"})["checks"]
    assert {c["id"]: c["utilisation"] for c in checks}[governing] == pytest.approx(1)


@pytest.mark.parametrize(("deflection", "index"), [(15, 6), (25, 8), (50, 10), (400, 12)])
def test_takes_the_first_index_that_does_not_buckle(deflection, index):
    request = {"max_load": 100, "deflection": deflection}
    assert values_of(SPRING, request)["spring_index"] == index
    for tighter in range(6, index, 2):
        assert failed_checks_of(SPRING, request | {"spring_index": tighter}) == ["buckling"]


def test_a_guided_spring_is_not_checked_for_buckling():
    request = {"max_load": 100, "deflection": 400, "end_condition": "guided"}
    response = gudgeon.calculate(SPRING, request)
    assert response["results"]["spring_index"] == 6
    assert "buckling" not in [check["id"] for check in response["checks"]]


def test_pinning_the_sizes_of_a_design_keeps_its_index():
    request = {"max_load": 100, "deflection": 50}
    design = values_of(SPRING, request)
    pins = {name: design[name] for name in ("wire_diameter", "active_coils", "free_length")}
    assert values_of(SPRING, request | {"adopt": pins})["spring_index"] == 10


@pytest.mark.parametrize(("free_length", "can_buckle"), [(5.1, False), (5.3, True)])
def test_steel_between_plates_is_stable_up_to_about_5_2_diameters(free_length, can_buckle):
    pins = {"wire_diameter": 2, "active_coils": 20, "free_length": 20 * free_length}
    spring = values_of(SPRING, {"max_load": 10, "mean_diameter": 20, "adopt": pins})
    assert (spring["buckling_deflection"] is not None) == can_buckle


@pytest.mark.parametrize("ends", ["squared_ground", "squared", "plain_ground", "plain"])
def test_the_gaps_between_the_coils_add_up_to_the_travel_to_solid(ends):
    spring = values_of(SPRING, BASE | {"ends": ends})
    gaps = spring["active_coils"] + (ends == "plain_ground")
    room = spring["free_length"] - spring["solid_length"]
    assert gaps * (spring["pitch"] - spring["wire_diameter"]) == pytest.approx(room)


def test_the_energy_is_that_of_a_twisted_bar_and_surge_that_of_a_wave_along_it():
    spring = values_of(SPRING, BASE | {"stress_factor_method": "none"})
    volume = pi * spring["wire_diameter"] ** 2 / 4 * pi * spring["mean_diameter"]
    volume *= spring["active_coils"] * 1e-9
    energy = (spring["max_shear_stress"] * 1e6) ** 2 / (4 * 77.2e9) * volume
    assert spring["stored_energy"] == pytest.approx(energy)
    frequency = (spring["rate"] * 1e3 / (7850 * volume)) ** 0.5 / 2
    assert spring["surge_frequency"] == pytest.approx(frequency)


def test_peening_raises_the_default_endurance_strength_by_a_fifth():
    def endurance(shot_peened):
        request = BASE | {"service": "fatigue", "tensile_strength": 1500}
        assumed = gudgeon.calculate(SPRING, request | {"shot_peened": shot_peened})["assumptions"]
        return next(a["value"]["value"] for a in assumed if a["field"].startswith("shear_end"))

    assert (endurance(False), endurance(True)) == (330, 396)


STOCK = {"mean_diameter": 10, "total_coils": 10, "adopt": {"wire_diameter": 1, "free_length": 30}}
STOCK_RATE = 77_200 / (8 * 10**3 * 8)
IN_A_HOLE = {"min_load": 100, "max_load": 300, "travel": 15, "hole_diameter": 24}


@pytest.mark.parametrize(
    "movement",
    [
        {"length_at_min_load": 26, "length_at_max_load": 20},
        {"length_at_min_load": 26, "travel": 6},
        {"deflection": 10, "travel": 6},
        {"min_load": 4 * STOCK_RATE, "length_at_max_load": 20},
    ],
)
def test_each_way_of_stating_a_given_springs_movement_gives_the_same_loads(movement):
    response = gudgeon.calculate("springs/compression", STOCK | movement)
    spring = values_of("springs/compression", response["inputs"])
    assert (spring["min_load"], spring["max_load"]) == pytest.approx(
        (4 * STOCK_RATE, 10 * STOCK_RATE)
    )


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (STOCK | {"mean_diameter": None}, "#/max_load", "missing"),
        (STOCK | {"total_coils": 2.5}, "#/total_coils", "out_of_range"),
        (STOCK | {"deflection": 5, "travel": 6}, "#/travel", "out_of_range"),
        (STOCK | {"deflection": 5, "travel": 2, "min_load": 1}, "#/travel", "conflicting_fields"),
        (
            STOCK | {"deflection": 5, "length_at_min_load": 20},
            "#/length_at_min_load",
            "min_above_max",
        ),
        (STOCK | {"length_at_max_load": 30}, "#/length_at_max_load", "min_above_max"),
        (
            IN_A_HOLE | {"total_coils": 9, "adopt": {"active_coils": 8}},
            "#/total_coils",
            "conflicting_fields",
        ),
        (
            IN_A_HOLE | {"length_at_min_load": 60, "length_at_max_load": 45},
            "#/length_at_max_load",
            "conflicting_fields",
        ),
        (
            IN_A_HOLE | {"length_at_max_load": 1, "max_load": 9000},
            "#/length_at_max_load",
            "no_solution",
        ),
    ],
)
def test_refuses_a_given_spring_or_space_that_cannot_be(request_, pointer, code):
    assert faults_of("springs/compression", request_) == [(pointer, code)]


@pytest.mark.parametrize(
    ("name", "ends"),
    [("Closed, not ground", "squared"), ("open and ground", "plain_ground"), ("open", "plain")],
)
def test_reads_the_catalogue_names_of_ends(name, ends):
    assert (
        gudgeon.calculate("springs/compression", STOCK | {"ends": name})["inputs"]["ends"] == ends
    )


def test_no_spring_of_a_whole_index_that_fits_is_lighter_than_the_one_found():
    found = values_of("springs/compression", IN_A_HOLE)
    requests = [IN_A_HOLE | {"spring_index": index} for index in range(4, 13)]
    fitting = [each for each in requests if not failed_checks_of("springs/compression", each)]
    assert failed_checks_of("springs/compression", IN_A_HOLE) == []
    assert found["mass"] <= min(values_of("springs/compression", each)["mass"] for each in fitting)


def test_warns_when_a_pinned_free_length_misses_the_installed_one():
    request = IN_A_HOLE | {"length_at_min_load": 60, "adopt": {"free_length": 72}}
    assert "length_differs" in warnings_of("springs/compression", request)


@pytest.mark.parametrize("pins", [{}, {"wire_diameter": 3.2}, {"free_length": 70}])
def test_a_spring_that_was_found_for_a_space_keeps_its_coil_when_it_is_pinned(pins):
    found = values_of("springs/compression", IN_A_HOLE | {"adopt": pins})
    sizes = {name: found[name] for name in ("wire_diameter", "active_coils", "free_length")}
    again = values_of("springs/compression", IN_A_HOLE | {"adopt": sizes})
    assert again["mean_diameter"] == found["mean_diameter"]
