"""The parts of an engine weigh what their shapes do, and a size that leaves no metal fails."""

from math import pi

import pytest

import gudgeon
from gudgeon.calculation import run
from gudgeon.geometry.meshes import manifold_of
from gudgeon.geometry.sampling import Detail
from gudgeon.procedures import REGISTRY
from gudgeon.procedures.engine.parts.connecting_rod import shape as connecting_rod
from gudgeon.procedures.engine.parts.piston import shape as piston
from tests.support.answers import failed_checks_of, values_of, warnings_of

PISTON, ROD, CYLINDER = "engine/piston", "engine/connecting-rod", "engine/cylinder"
CENTRE, SIDE = "engine/centre-crankshaft", "engine/side-crankshaft"
CAR = {"design_basis": "automotive_petrol", "bore": 86, "stroke": 86, "max_pressure": 7}
DIESEL = {"design_basis": "automotive_diesel", "bore": 86, "max_pressure": 18, "heat_flow": 1}


def example(procedure):
    return REGISTRY[procedure].example


@pytest.mark.parametrize(
    ("procedure", "module", "request_"),
    [
        (PISTON, piston, example(PISTON)),
        (PISTON, piston, CAR),
        (PISTON, piston, DIESEL | {"bowl_volume": 25, "min_compression_height": 50}),
        *(
            (ROD, connecting_rod, example(ROD) | {"section": {"kind": kind}, "bolt_count": count})
            for kind, count in (("i_section", 2), ("h_section", 4), ("rectangle", 2), ("round", 2))
        ),
    ],
)
def test_the_mass_is_that_of_the_meshed_solids(procedure, module, request_):
    sheet = run(REGISTRY[procedure], request_).sheet
    solids = module.solids(sheet)
    meshes = [manifold_of(each.shape, Detail(64, keep_area=True)) for each in solids]
    mass = sum(each.density * mesh.volume() for each, mesh in zip(solids, meshes, strict=True))
    assert sheet.mass == pytest.approx(mass, rel=0.005)
    assert all(len(mesh.decompose()) == 1 for mesh in meshes)


@pytest.mark.parametrize(
    ("procedure", "request_", "size", "check"),
    [
        (PISTON, DIESEL, "ring_land", "ring_land_height"),
        (PISTON, DIESEL, "open_end_thickness", "skirt_wall"),
        (PISTON, CAR, "skirt_length", "pin_groove_wall"),
        (PISTON, CAR, "skirt_length", "boss_in_skirt"),
        (ROD, example(ROD), "shank_depth_small_end", "shank_end_compression"),
        (ROD, example(ROD), "small_end_diameter", "small_end_wall"),
        (ROD, example(ROD), "big_end_diameter", "big_end_wall"),
        (CYLINDER, example(CYLINDER), "flange_thickness", "flange_strength"),
        (CYLINDER, example(CYLINDER), "flange_diameter", "flange_wall"),
        (CYLINDER, example(CYLINDER), "cylinder_length", "swept_length"),
        (CENTRE, example(CENTRE), "web_thickness", "web_stiffness"),
        (SIDE, example(SIDE), "web_thickness", "web_stiffness"),
        (CENTRE, CAR | {"throw_type": "split_pins"}, "middle_web_thickness", "middle_web"),
        (CENTRE, CAR | {"flywheel_mount": "flange"}, "flange_thickness", "flange_thread"),
        (CENTRE, CAR | {"flywheel_mount": "flange"}, "flange_bolt_diameter", "flange_bolt_tension"),
    ],
)
def test_a_size_passes_as_required_and_fails_at_a_quarter(procedure, request_, size, check):
    required = gudgeon.calculate(procedure, request_)["results"][size]["required"]
    assert check not in failed_checks_of(procedure, request_ | {"adopt": {size: required}})
    assert check in failed_checks_of(procedure, request_ | {"adopt": {size: required / 4}})


@pytest.mark.parametrize(
    ("procedure", "request_", "check"),
    [
        (PISTON, CAR | {"adopt": {"pin_diameter": 26, "skirt_length": 39}}, "pin_groove_wall"),
        (PISTON, CAR | {"adopt": {"pin_diameter": 21, "boss_diameter": 21.5}}, "boss_wall"),
        (PISTON, CAR | {"pin_length": 86}, "pin_fit"),
        (PISTON, DIESEL | {"bowl_volume": 25, "adopt": {"bowl_diameter": 75}}, "bowl_wall"),
        (ROD, example(ROD) | {"rod_length": 70, "adopt": {"crankpin_diameter": 90}}, "eyes_fit"),
        (ROD, example(ROD) | {"adopt": {"cap_width": 12}}, "bolt_seat"),
        (ROD, example(ROD) | {"adopt": {"cap_width": 90}}, "cap_fit"),
        (CENTRE, CAR | {"adopt": {"crankpin_fillet_radius": 8}}, "fillet_fit"),
        (CENTRE, CAR | {"adopt": {"oil_hole_diameter": 15}}, "oil_hole_fit"),
    ],
)
def test_features_that_cut_into_each_other_fail(procedure, request_, check):
    assert check in failed_checks_of(procedure, request_)


def test_the_skirt_grows_to_keep_a_large_pin_out_of_the_grooves():
    request = CAR | {"adopt": {"pin_diameter": 26}}
    assert failed_checks_of(PISTON, request) == []
    assert values_of(PISTON, request)["skirt_length"] > values_of(PISTON, CAR)["skirt_length"]


@pytest.mark.parametrize("procedure", [PISTON, ROD, CYLINDER])
def test_a_piston_speed_that_no_engine_lasts_at_is_warned_of(procedure):
    request = example(procedure) | {"stroke": 125, "speed": 6100}
    assert "high_piston_speed" in warnings_of(procedure, request)
    assert "high_piston_speed" not in warnings_of(procedure, request | {"speed": 6000})


def test_two_rods_on_a_pin_load_the_nearer_bearing_by_the_lever_rule():
    found = values_of(CENTRE, CAR | {"throw_type": "shared_pin"})
    share = 0.5 + found["crankpin_length"] / (2 * found["bearing_span"])
    assert found["main_bearing_load"] == pytest.approx(share * 7 * pi * 86**2 / 4)
    taken = 2 * (found["crankpin_length"] + found["web_thickness"]) + found["main_bearing_length"]
    assert taken == pytest.approx(found["bearing_span"])


def test_studs_at_the_corners_stand_between_the_bores():
    request = {"bore": 86, "max_pressure": 7, "stud_pattern": "corners", "cylinder_pitch": 96}
    found = values_of(CYLINDER, request)
    assert (found["stud_count"], found["stud_spacing_along"]) == (4, 96)
    assert 96**2 + found["stud_spacing_across"] ** 2 == pytest.approx(
        found["stud_circle_diameter"] ** 2
    )
