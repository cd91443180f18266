import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

SPRING = "springs/extension"
BASE = {"max_load": 200, "deflection": 40}


@pytest.mark.parametrize(
    "changes", [{"initial_tension": 200}, {"initial_tension": 5, "coil_gap": 1}]
)
def test_refuses_an_initial_tension_that_cannot_be(changes):
    assert faults_of(SPRING, BASE | changes) == [("#/initial_tension", "conflicting_fields")]


def test_warns_of_an_initial_tension_that_is_hard_to_wind():
    assert warnings_of(SPRING, BASE | {"initial_tension": 70}) == []
    assert warnings_of(SPRING, BASE | {"initial_tension": 80}) == ["initial_tension_too_high"]


@pytest.mark.parametrize(
    ("changes", "tension"),
    [({"coil_gap": 0.5}, 0), ({"min_load": 20}, 20), ({"adopt": {"wire_diameter": 8}}, 100)],
)
def test_the_default_initial_tension_is_held_down(changes, tension):
    assert values_of(SPRING, BASE | changes)["initial_tension"] == tension


def test_unrounded_it_stretches_as_asked_once_the_coils_part():
    spring = values_of(SPRING, {"max_load": 200, "travel": 40, "rounding": "none"})
    assert spring["initial_tension"] > 0
    assert spring["length_at_min_load"] == spring["free_length"]
    assert spring["travel"] == pytest.approx(40)


@pytest.mark.parametrize(
    ("changes", "governing"),
    [
        ({}, "hook_bending"),
        ({"hook_bend_index": 2, "mean_diameter": 30}, "hook_shear"),
        ({"service": "fatigue", "min_load": 50}, "hook_fatigue"),
        ({"ends": "plugs"}, "shear_stress"),
    ],
)
def test_an_unrounded_wire_is_used_to_the_full(changes, governing):
    checks = gudgeon.calculate(SPRING, BASE | changes | {"rounding": "none"})["checks"]
    assert {c["id"]: c["utilisation"] for c in checks}[governing] == pytest.approx(1)


def test_a_wire_sized_for_the_body_alone_fails_in_its_loops():
    wire = values_of(SPRING, BASE | {"ends": "plugs"})["wire_diameter"]
    assert "hook_bending" in failed_checks_of(SPRING, BASE | {"adopt": {"wire_diameter": wire}})


def test_with_plugs_it_has_the_rate_of_the_same_compression_spring():
    coil = {"max_load": 100, "mean_diameter": 24}
    pulled = coil | {"ends": "plugs", "adopt": {"wire_diameter": 3, "body_coils": 12}}
    pushed = coil | {"adopt": {"wire_diameter": 3, "active_coils": 12}}
    assert values_of(SPRING, pulled)["rate"] == values_of("springs/compression", pushed)["rate"]


STOCK = {"outer_diameter": 12, "free_length": 60, "adopt": {"wire_diameter": 1.4}}


@pytest.mark.parametrize("ends", ["loops", "plugs"])
def test_at_its_allowable_load_a_given_spring_just_reaches_a_limit(ends):
    checks = gudgeon.calculate("springs/extension", STOCK | {"ends": ends})["checks"]
    assert max(check["utilisation"] for check in checks) == pytest.approx(1)


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"free_length": 20}, "#/free_length", "impossible_geometry"),
        ({"rate": 0.1}, "#/free_length", "impossible_geometry"),
        ({"length_at_max_load": 59}, "#/length_at_max_load", "out_of_range"),
        ({"max_load": 30, "length_at_min_load": 70}, "#/length_at_min_load", "conflicting_fields"),
        ({"max_load": 30, "adopt": {}}, "#/adopt/wire_diameter", "missing"),
        ({"initial_tension": 500}, "#/initial_tension", "conflicting_fields"),
    ],
)
def test_refuses_a_given_spring_that_cannot_be(changes, pointer, code):
    assert faults_of("springs/extension", STOCK | changes) == [(pointer, code)]
