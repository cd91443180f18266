import random
from fractions import Fraction
from itertools import product
from math import pi, prod, sin

import pytest

import gudgeon
from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

GEARBOX = "gears/gearbox"


def layshaft(**fields):
    usual = {"kind": "layshaft", "centre_distance": 60, "module": 2, "ratios": [3, 1]}
    return {"layout": usual | fields}


def planetary(**fields):
    return {"layout": {"kind": "planetary", "ratio": 4} | fields}


@pytest.mark.parametrize(
    ("request_", "field", "code"),
    [
        (layshaft(ratios=[1, 1]), "ratios", "no_indirect_gear"),
        (layshaft(ratios=[2, -0.04]), "ratios/1", "out_of_range"),
        (layshaft(centre_distance=38, ratios=[-3]), "centre_distance", "too_few_teeth"),
        (layshaft(centre_distance=401), "module", "too_many_teeth"),
        (layshaft(input_pinion_teeth=16), "input_pinion_teeth", "out_of_range"),
        (layshaft(input_pinion_teeth=44), "input_pinion_teeth", "out_of_range"),
        (planetary(sun_teeth=16), "sun_teeth", "out_of_range"),
        (planetary(input="ring"), "input", "conflicting_fields"),
        (planetary(ratio=2), "ratio", "out_of_range"),
        (planetary(ratio=-1, fixed="carrier"), "ratio", "out_of_range"),
        (planetary(max_ring_teeth=18), "max_ring_teeth", "no_solution"),
        (planetary(sun_teeth=17, planet_count=12), "max_ring_teeth", "no_solution"),
    ],
)
def test_refuses(request_, field, code):
    assert faults_of(GEARBOX, request_) == [(f"#/layout/{field}", code)]


@pytest.mark.parametrize(
    ("request_", "cure"),
    [
        (layshaft(centre_distance=38, ratios=[-3]), "at least 39 mm"),
        (planetary(ratio=-3), "fixed to carrier and input to sun"),
    ],
)
def test_a_refusal_gives_the_cure(request_, cure):
    with pytest.raises(gudgeon.Refusal, match=cure):
        gudgeon.calculate(GEARBOX, request_)


def test_warns_when_the_teeth_do_not_fill_the_centre_distance():
    assert warnings_of(GEARBOX, layshaft(centre_distance=400)) == []
    assert warnings_of(GEARBOX, layshaft(helix_angle=20)) == ["centre_distance_not_standard"]


def test_a_ratio_out_of_reach_fails_with_the_closest_set():
    assert failed_checks_of(GEARBOX, layshaft(ratios=[20])) == ["ratio_error"]
    assert values_of(GEARBOX, layshaft(ratios=[20]))["gears"][0]["layshaft_teeth"] == 17


@pytest.mark.parametrize("seed", range(12))
def test_a_layshaft_box_is_the_best_of_all_in_exact_arithmetic(seed):
    rng = random.Random(seed)
    total = rng.randint(40, 70)
    targets = [Fraction(rng.randint(11, 40), 10) * sign for sign in (1, 1, -1)]

    def closest(pinion, target):
        pair = total - 5 * (target < 0)
        return min(
            (
                abs(Fraction((total - pinion) * (pair - gear), pinion * gear) / abs(target) - 1),
                -gear,
            )
            for gear in range(17, pair - 16)
        )

    def merit(pinion):
        errors = [closest(pinion, target)[0] for target in targets]
        return max(errors), sum(error**2 for error in errors), -pinion

    pinion = min(range(17, total // 2 + 1), key=merit)
    results = values_of(GEARBOX, layshaft(centre_distance=total, ratios=list(map(float, targets))))
    assert results["input_pinion_teeth"] == pinion
    assert [gear["layshaft_teeth"] for gear in results["gears"]] == [
        -closest(pinion, target)[1] for target in targets
    ]


@pytest.mark.parametrize("prefer", ["accuracy", "compactness"])
@pytest.mark.parametrize(("target", "count"), [("3.7", 3), ("4", 5), ("5.25", 4), ("30", 1)])
def test_a_planetary_set_is_the_best_of_all_in_exact_arithmetic(prefer, target, count):
    sets = [
        (abs(Fraction(2 * (sun + planet), sun) / Fraction(target) - 1), sun + 2 * planet, -sun)
        for sun, planet in product(range(17, 120), repeat=2)
        if sun + 2 * planet <= 120
        and 2 * (sun + planet) % count == 0
        and (count == 1 or (sun + planet) * sin(pi / count) - planet >= 2.5)
    ]
    close = [each for each in sets if each[0] <= Fraction(1, 20) and prefer == "compactness"]
    _, ring, sun = min(close, key=lambda each: (each[1], each)) if close else min(sets)
    request = planetary(ratio=target, planet_count=count, prefer=prefer, max_ring_teeth=120)
    results = values_of(GEARBOX, request)
    assert (results["sun_teeth"], results["ring_teeth"]) == (-sun, ring)


@pytest.mark.parametrize(
    ("fixed", "driver", "ratio"),
    [
        ("ring", "sun", 4.4),
        ("ring", "carrier", 0.3),
        ("sun", "ring", 1.3),
        ("sun", "carrier", 0.7),
        ("carrier", "sun", -2.6),
        ("carrier", "ring", -0.4),
    ],
)
def test_the_chosen_set_has_the_same_ratio_as_a_gear_train(fixed, driver, ratio):
    chosen = values_of(GEARBOX, planetary(ratio=ratio, fixed=fixed, input=driver))
    train = {
        "gears": [{"name": n, "teeth": chosen[f"{n}_teeth"]} for n in ("sun", "planet", "ring")],
        "meshes": [
            {"gears": ["sun", "planet"], "carrier": "carrier"},
            {"gears": ["planet", "ring"], "carrier": "carrier", "kind": "internal"},
        ],
        "speeds": {driver: 100},
        "locked": [fixed],
        "input": driver,
        "output": chosen["output_member"],
    }
    assert values_of("gears/train", train)["ratio"] == pytest.approx(chosen["ratio"])
    assert chosen["ratio"] == pytest.approx(ratio)


def compound(ratio, **layout):
    return {"layout": {"kind": "compound", "ratio": ratio} | layout}


@pytest.mark.parametrize(("ratio", "count"), [(5, 1), (12, 2), (1 / 12, 2), (60, 3)])
def test_a_compound_train_takes_the_fewest_stages_and_meets_a_round_ratio_exactly(ratio, count):
    box = values_of("gears/gearbox", compound(ratio, module=2))
    stages = box["stages"]
    assert len(stages) == count
    assert prod(each["driven_teeth"] / each["driver_teeth"] for each in stages) == pytest.approx(
        ratio
    )
    assert stages[0]["centre_distance"] == stages[0]["driven_teeth"] + stages[0]["driver_teeth"]
    assert box["reverses"] == (count != 2)


@pytest.mark.parametrize("ratio", [3.14159, 0.41421, 2.71828])
def test_no_two_stages_come_closer_or_are_smaller_than_those_found(ratio):
    errors = {
        teeth: abs(teeth[0] * teeth[1] / (teeth[2] * teeth[3]) / ratio - 1)
        for teeth in product(range(17, 33), repeat=4)
    }
    closest = values_of("gears/gearbox", compound(ratio, max_teeth=32, stage_count=2))
    assert closest["max_ratio_error"] == pytest.approx(min(errors.values()))
    compact = values_of("gears/gearbox", compound(ratio, stage_count=2, prefer="compactness"))
    largest = max(max(each["driver_teeth"], each["driven_teeth"]) for each in compact["stages"])
    assert largest == min(max(teeth) for teeth, error in errors.items() if error <= 0.05)


def test_a_ratio_beyond_three_stages_fails_its_check():
    assert failed_checks_of("gears/gearbox", compound(500)) == ["ratio_error"]


@pytest.mark.parametrize(
    ("teeth", "failed"),
    [((30, 24, 78), []), ((30, 21, 78), ["coaxial"]), ((12, 24, 60), ["undercut"])],
)
def test_checks_a_given_planetary_set(teeth, failed):
    given = dict(zip(("sun_teeth", "planet_teeth", "ring_teeth"), teeth, strict=True))
    assert failed_checks_of("gears/gearbox", {"layout": {"kind": "planetary"} | given}) == failed


def test_refuses_a_ring_that_cannot_hold_its_sun():
    layout = {"kind": "planetary", "sun_teeth": 30, "ring_teeth": 31}
    faults = faults_of("gears/gearbox", {"layout": layout})
    assert faults == [("#/layout/ring_teeth", "impossible_geometry")]
