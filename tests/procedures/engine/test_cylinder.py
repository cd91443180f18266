import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

CYLINDER = "engine/cylinder"
BY_BORE = {"bore": 100, "max_pressure": 4}
RUNNING = {"speed": 1500, "mean_effective_pressure": 0.6}
BY_POWER = RUNNING | {"brake_power": 8}


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        ({"max_pressure": 4}, "#/bore", "missing"),
        ({"bore": 100}, "#/max_pressure", "missing"),
        ({"indicated_power": 5, "speed": 900}, "#/mean_effective_pressure", "missing"),
        (BY_POWER | {"indicated_power": 10}, "#/indicated_power", "conflicting_fields"),
        (BY_POWER | {"max_pressure": 0.6}, "#/max_pressure", "conflicting_fields"),
        (RUNNING | {"brake_power": 0.001}, "#/brake_power", "no_solution"),
        (RUNNING | {"indicated_power": 200_000}, "#/indicated_power", "no_solution"),
        (
            BY_BORE | {"wall_method": "lame", "allowable_stress": 4},
            "#/allowable_stress",
            "no_solution",
        ),
        (
            BY_BORE | {"adopt": {"stud_diameter": 14, "stud_circle_diameter": 114}},
            "#/adopt/stud_circle_diameter",
            "impossible_geometry",
        ),
        (BY_BORE | {"adopt": {"bore": 110}}, "#/adopt/bore", "not_applicable"),
        (BY_POWER | {"stroke": 120, "adopt": {"stroke": 130}}, "#/adopt/stroke", "not_applicable"),
        (BY_BORE | {"material": "brass"}, "#/allowable_stress", "missing"),
    ],
)
def test_refuses(request_, pointer, code):
    assert faults_of(CYLINDER, request_) == [(pointer, code)]


@pytest.mark.parametrize("changes", [{}, {"stroke": 90}, {"strokes_per_cycle": 2}])
def test_an_unrounded_engine_gives_exactly_the_power_asked_for(changes):
    results = values_of(CYLINDER, BY_POWER | changes | {"cylinder_count": 3, "rounding": "none"})
    cycles_a_second = 1500 / 60 * 2 / changes.get("strokes_per_cycle", 4)
    work = 0.6 * results["displacement"]  # MPa × cm³ = J
    assert 0.8 * work * cycles_a_second == pytest.approx(8000)
    assert results["brake_power"] == pytest.approx(8)


def test_a_bore_pinned_too_small_falls_short_of_the_power():
    assert failed_checks_of(CYLINDER, BY_POWER | {"adopt": {"bore": 90}}) == ["power"]


def test_a_given_bore_and_stroke_are_not_rounded():
    results = values_of(CYLINDER, BY_BORE | {"bore": 80.26, "stroke": 88.9})
    assert (results["bore"], results["stroke"]) == (80.26, 88.9)


def test_a_lame_wall_peaks_at_exactly_the_allowable_stress():
    thick = {"max_pressure": 20, "wall_method": "lame", "reboring_allowance": 0, "rounding": "none"}
    assert values_of(CYLINDER, BY_BORE | thick)["peak_hoop_stress"] == pytest.approx(50)


@pytest.mark.parametrize(
    ("changes", "warned"),
    [
        ({"max_pressure": 10}, False),
        ({"max_pressure": 10.1}, True),
        ({"max_pressure": 10.1, "wall_method": "lame"}, False),
    ],
)
def test_warns_of_a_wall_too_thick_for_the_thin_formula(changes, warned):
    assert ("thick_wall" in warnings_of(CYLINDER, BY_BORE | changes)) == warned


@pytest.mark.parametrize(("bore", "allowance"), [(50, 1), (125, 3.2), (400, 12.5), (900, 12.5)])
def test_the_reboring_allowance_follows_the_bore(bore, allowance):
    results = values_of(CYLINDER, BY_BORE | {"bore": bore})
    assert results["reboring_allowance"] == pytest.approx(allowance)


@pytest.mark.parametrize(("bore", "pressure"), [(300, 2), (700, 3), (2000, 0.5)])
def test_the_stud_count_is_the_fewest_that_seal(bore, pressure):
    request = {"bore": bore, "max_pressure": pressure}
    count = values_of(CYLINDER, request)["stud_count"]
    assert failed_checks_of(CYLINDER, request) == []
    assert failed_checks_of(CYLINDER, request | {"stud_count": count - 1}) == ["stud_sealing"]


def test_the_stud_count_is_reported_as_an_assumption():
    assumptions = gudgeon.calculate(CYLINDER, BY_BORE)["assumptions"]
    (count,) = (item["value"] for item in assumptions if item["field"] == "stud_count")
    assert (count, type(count)) == (5, int)


def test_the_search_for_a_stud_count_gives_up_at_200():
    request = BY_BORE | {"adopt": {"stud_circle_diameter": 50_000}}
    assert values_of(CYLINDER, request)["stud_count"] == 200
    assert failed_checks_of(CYLINDER, request) == ["stud_sealing"]


def test_too_many_studs_are_crowded_and_then_do_not_fit():
    assert warnings_of(CYLINDER, BY_BORE | {"stud_count": 12}) == ["studs_crowded"]
    assert failed_checks_of(CYLINDER, BY_BORE | {"stud_count": 12}) == []
    assert failed_checks_of(CYLINDER, BY_BORE | {"stud_count": 100}) == ["stud_spacing"]


def test_pinning_a_designs_own_studs_keeps_their_count():
    # Ten of these studs would seal on this circle, but could not carry the load.
    request = {"bore": 459.39, "max_pressure": 7.64, "rounding": "r20"}
    design = values_of(CYLINDER, request)
    pinned = request | {"adopt": {n: design[n] for n in ("stud_diameter", "stud_circle_diameter")}}
    assert values_of(CYLINDER, pinned)["stud_count"] == design["stud_count"] == 11
    assert failed_checks_of(CYLINDER, pinned) == []
