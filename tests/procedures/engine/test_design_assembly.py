"""An engine can be put together: its meshes do not collide, and they weigh what the bill says."""

import random
from collections import Counter
from functools import cache
from math import pi

import numpy as np
import pytest

import gudgeon
from gudgeon import geometry
from gudgeon.calculation import run
from gudgeon.geometry.meshes import manifold_of
from gudgeon.geometry.sampling import Detail
from gudgeon.procedures import REGISTRY
from gudgeon.procedures.engine.design.assembly import assembly
from gudgeon.procedures.engine.design.shape import crank_of
from tests.support.answers import failed_checks_of, warnings_of
from tests.support.engines import ENGINES, LAYOUTS, varied_engine
from tests.support.requests import EFFORT

pytestmark = pytest.mark.tools

DESIGN = "engine/design"
FOUR, DIESEL = ENGINES["petrol four"], ENGINES["stationary diesel"]
SAMPLES = {
    "classical single": DIESEL | {"design_basis": "classical"},
    "diesel twin": DIESEL | {"layout": "inline-2"},
    "narrow vee": FOUR | {"layout": {"kind": "vee", "vee_angle": 45}},
    "boxer": FOUR | {"layout": "boxer-2"},
}
COARSE, TRUE_TO_AREA = Detail(48), Detail(48, keep_area=True)

each_sample = pytest.mark.parametrize("name", SAMPLES)


def sheet_of(request):
    return run(REGISTRY[DESIGN], request).sheet


@cache
def sample(name):
    sheet = sheet_of(SAMPLES[name])
    return sheet, assembly(sheet)


def meeting(first, second):
    """Equal for pairs that meet in the same way, as those of like cylinders do."""
    one, other = (np.vstack([each.placement.matrix, (0, 0, 0, 1)]) for each in (first, second))
    return id(first.shape), id(second.shape), *np.linalg.solve(one, other).round(7).ravel()


def collisions(sheet, solids):
    """A faceted pin in a hole of its own size shares a film with it, which does not count."""
    meshes = [manifold_of(each.shape, COARSE).transform(each.placement.matrix) for each in solids]
    low, high = np.hsplit(np.array([mesh.bounding_box() for mesh in meshes]), 2)
    boxes_meet = (np.minimum(high[:, None], high) - np.maximum(low[:, None], low) > 1e-7).all(
        axis=2
    )
    pairs = zip(*np.nonzero(np.triu(boxes_meet, 1)), strict=True)
    for first, second in {meeting(solids[i], solids[j]): (i, j) for i, j in pairs}.values():
        shared = meshes[first] ^ meshes[second]
        if shared.volume() > 1e-10 + 0.0006 * sheet.cylinder.bore * shared.surface_area():
            yield solids[first].label, solids[second].label


def part_of(solid):
    return solid.label.split()[0]


def solid_named(solids, label):
    return next(each for each in solids if each.label == label)


@each_sample
def test_no_two_parts_collide(name):
    sheet, engine = sample(name)
    for angle in (1.2, pi, 2 * pi + 0.2):
        assert list(collisions(sheet, engine.at(angle))) == []


@pytest.mark.parametrize("seed", range(EFFORT))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_two_parts_of_any_layout_collide(layout, seed):
    rng = random.Random(f"{layout} {seed}")
    sheet = sheet_of(varied_engine(rng) | {"layout": layout})
    engine = assembly(sheet)
    for angle in (pi, rng.uniform(0, engine.cycle)):
        assert list(collisions(sheet, engine.at(angle))) == []


@pytest.mark.parametrize(
    ("changes", "check", "parts"),
    [
        (
            {"adopt": {"counterweight_outer_radius": 90, "rod_length": 140}},
            "piston_skirt_clearance",
            {"crankshaft", "piston"},
        ),
        (
            {"adopt": {"cylinder": {"cylinder_length": 170}, "rod_length": 140}},
            "cylinder_crank_clearance",
            {"crankshaft", "cylinder"},
        ),
    ],
)
def test_a_failed_clearance_is_a_collision(changes, check, parts):
    request = FOUR | {"layout": "single"} | changes
    sheet = sheet_of(request)
    pairs = collisions(sheet, assembly(sheet).at(pi))
    assert check in failed_checks_of(DESIGN, request)
    assert parts in [{label.split()[0] for label in pair} for pair in pairs]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"adopt": {"cylinder": {"cylinder_length": 99}}}, "cylinder_ring_travel"),
        ({"adopt": {"cylinder": {"cylinder_length": 118}}}, "cylinder_pin_travel"),
        ({"adopt": {"deck_height": 212, "rod_length": 140}}, "inlet_valve_train_piston_clearance"),
        ({"adopt": {"deck_height": 230, "rod_length": 140}}, "cylinder_compression_ratio"),
        ({"adopt": {"counterweight_outer_radius": 50}}, "crankshaft_counterweights"),
        (
            {"adopt": {"connecting_rod": {"shank_size": 12}, "rod_length": 140}},
            "cylinder_rod_clearance",
        ),
        ({"adopt": {"connecting_rod": {"small_end_diameter": 78}}}, "piston_small_end_fit"),
        ({"adopt": {"flywheel": {"hub_diameter": 70}}}, "flywheel_bolt_fit"),
        ({"layout": {"kind": "vee", "vee_angle": 10}}, "cylinder_bank_clearance"),
        (
            {"inlet_valve_train": {"spring": {"mean_diameter": 11}}},
            "inlet_valve_train_guide_clearance",
        ),
        ({"inlet_valve_train": {"valve": {"stem_length": 50}}}, "inlet_valve_train_height"),
    ],
)
def test_a_size_that_leaves_no_room_fails_a_check(changes, check):
    assert check in failed_checks_of(DESIGN, FOUR | {"layout": "single"} | changes)


@each_sample
def test_the_bill_counts_and_weighs_the_solids(name):
    sheet, engine = sample(name)
    masses = Counter()
    for solid in engine.at(0):
        volume = manifold_of(solid.shape, TRUE_TO_AREA).volume()
        masses[tuple(solid.label.split()[:2])] += solid.density * volume
    bill = {item.part: item for item in sheet.bill_of_materials}
    assert Counter(part for part, _ in masses) == {
        part: item.quantity for part, item in bill.items()
    }
    for (part, _), mass in masses.items():
        assert mass == pytest.approx(bill[part].mass, rel=0.015), part


@each_sample
def test_the_chamber_between_the_solids_has_the_compression_ratio(name):
    sheet, engine = sample(name)
    solids, cylinder = engine.at(0), sheet.cylinder
    depth = sheet.crown_gap + (sheet.piston.bowl_depth or 0)
    space = geometry.cylinder(0.999 * cylinder.bore, -depth, sheet.valve_recess)
    around = [
        s.placed_shape for s in solids if part_of(s) in ("piston", "piston_ring", "cylinder_head")
    ]
    chamber = geometry.cut(space.placed(solid_named(solids, "cylinder 1").placement), *around)
    swept = pi * cylinder.bore**2 * cylinder.stroke / 4
    ratio = 1 + swept / manifold_of(chamber, TRUE_TO_AREA).volume()
    assert ratio == pytest.approx(SAMPLES[name]["compression_ratio"], rel=0.02)


@pytest.mark.parametrize("name", ["classical single", "narrow vee"])
def test_the_crank_as_shaped_has_the_unbalance_that_the_balance_counts_on(name):
    sheet, engine = sample(name)
    given, radius = sheet.balance.findings.given, sheet.cylinder.stroke / 2
    for_each = sheet.cycle.rotating_mass + given.balance_factor * given.reciprocating_mass
    _, y, z = solid_named(engine.at(0), "crankshaft 1").weigh().first_moment
    pin = crank_of(sheet).angles[0][0]
    against_pin = y * np.sin(pin) - z * np.cos(pin)
    assert against_pin == pytest.approx(sheet.cycle.cylinder_count * for_each * radius, rel=0.03)


def test_valves_and_pistons_keep_time_with_the_firing():
    sheet = sheet_of(FOUR | {"layout": "v8-crossplane", "cylinder_numbering": "by_bank"})
    engine, lift = assembly(sheet), sheet.inlet_valve_train.valve.lift

    def depth(label, number, angle):
        solids = engine.at(angle)
        deck = solid_named(solids, f"cylinder {number}").placement
        offset = np.subtract(solid_named(solids, label).placement.shift, deck.shift)
        return -offset @ deck.matrix[:, 2]

    for number, fires in enumerate(sheet.cycle.firing_angles, 1):
        valve = f"inlet_valve {2 * number}"
        assert depth(f"piston {number}", number, fires) == pytest.approx(sheet.crown_gap)
        assert depth(valve, number, fires) == pytest.approx(-sheet.valve_recess, abs=2e-5)
        assert depth(valve, number, fires + 2.5 * pi) + sheet.valve_recess == pytest.approx(
            lift, rel=0.02
        )


def test_a_big_end_that_cannot_pass_through_the_bore_is_warned_of():
    large = {"adopt": {"crankshaft": {"crankpin_diameter": 62}}}
    assert "connecting_rod_wider_than_bore" in warnings_of(DESIGN, FOUR | large)
    assert "connecting_rod_wider_than_bore" not in warnings_of(DESIGN, FOUR)


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"layout": {"kind": "radial", "cylinder_count": 5}}, "#/layout"),
        ({"adopt": {"piston": {"barrel_thickness": 2}}}, "#/adopt/piston/barrel_thickness"),
        (
            {"inlet_valve_train": {"valve": {"stem_length": 30}}},
            "#/inlet_valve_train/valve/stem_length",
        ),
    ],
)
def test_what_has_no_shape_is_refused_by_cause(changes, pointer):
    sheet = sheet_of(FOUR | changes)
    with pytest.raises(gudgeon.Refusal) as refused:
        assembly(sheet)
    assert [(each.pointer, each.code) for each in refused.value.faults] == [
        (pointer, "cannot_be_modelled")
    ]
