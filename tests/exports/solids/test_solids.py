"""Reads each STEP file back, and holds it against the response."""

import importlib
from math import cos, pi, radians, tan
from types import SimpleNamespace

import pytest

import gudgeon
from tests.support.answers import bare
from tests.support.cad import WITH_SOLIDS, example, exported, in_freecad, needs_freecad

pytestmark = pytest.mark.tools
approx = pytest.approx

SMALL_ENGINE = {"bore": 38, "stroke": 32, "max_pressure": 3}
LARGE_ENGINE = {"bore": 400, "stroke": 600, "max_pressure": 2.5}


@pytest.fixture(scope="module")
def kernel():
    return importlib.import_module("build123d")


@pytest.fixture
def modelled(kernel, tmp_path):
    """The solids of a design, then its inputs and results as one namespace."""

    def model(procedure, inputs, units="si"):
        (tmp_path / "part.step").write_bytes(exported("step", procedure, inputs, units).content)
        solids = kernel.import_step(tmp_path / "part.step").solids()
        assert all(solid.is_valid for solid in solids)
        response = gudgeon.calculate(procedure, inputs)
        return solids, SimpleNamespace(**bare(response["inputs"]) | bare(response["results"]))

    return model


def extent(solid):
    return tuple(solid.bounding_box().size)


def mass(solid, design):
    return solid.volume * 1e-9 * design.density


def flywheel(energy, power, speed, **wheel):
    diagram = {"kind": "energy", "energy_fluctuation": energy, "power": power}
    return example("flywheel/design", diagram=diagram, speed=speed, wheel=wheel)


@pytest.mark.parametrize("duty", [(20, 0.5, 1500), (60_000, 150, 150)])
def test_a_rim_wheel(modelled, duty):
    (wheel,), design = modelled("flywheel/design", flywheel(*duty, kind="rim"))

    assert extent(wheel) == approx((*[design.outer_diameter] * 2, design.hub_length), abs=0.01)
    assert mass(wheel, design) == approx(design.mass, rel=0.005)


@pytest.mark.parametrize("duty", [(20, 0.5, 1500), (60_000, 150, 150), (3000, None, 600)])
def test_a_disc_wheel(modelled, duty):
    (wheel,), design = modelled("flywheel/design", flywheel(*duty, kind="disc"))
    width = design.hub_length or design.disc_thickness

    assert extent(wheel) == approx((design.outer_diameter, design.outer_diameter, width))
    assert mass(wheel, design) == approx(design.mass)


def test_a_rim_without_a_torque_is_a_bare_ring(modelled):
    (rim,), design = modelled("flywheel/design", flywheel(3000, None, 600, kind="rim"))

    assert mass(rim, design) == approx(design.rim_mass)


@pytest.mark.parametrize(
    "changes",
    [
        {"lift": 2, "bore": 30, "nose_load": 50, "rise_angle": 20},
        {"lift": 40, "bore": 400, "dwell_angle": 40, "offset": 10, "rotation": "clockwise"},
        {"follower": "flat", "motion_law": "harmonic", "rise_angle": 180},
        {"follower": "knife_edge", "motion_law": "constant_acceleration"},
    ],
)
def test_a_cam(modelled, changes):
    inputs = example("valve-train/cam", curve_points=7201, **changes)
    (cam,), design = modelled("valve-train/cam", inputs)
    x, y = design.curves["profile_x"], design.curves["profile_y"]
    area = abs(sum(x[i - 1] * y[i] - x[i] * y[i - 1] for i in range(len(x)))) / 2
    hole = pi * design.camshaft_diameter**2 / 4

    assert tuple(cam.bounding_box().min) == approx((min(x), min(y), 0), abs=1e-3)
    assert tuple(cam.bounding_box().max) == approx((max(x), max(y), design.cam_width), abs=1e-3)
    assert cam.volume == approx((area - hole) * design.cam_width, rel=1e-3)
    for point in list(zip(x, y, strict=True))[::257]:
        assert cam.shell().distance_to((*point, design.cam_width / 2)) < 1e-3


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        SMALL_ENGINE | {"speed": 6000, "seat_angle": 0},
        LARGE_ENGINE | {"speed": 200, "seat_angle": 30, "stem_length": 500},
    ],
)
def test_a_valve_weighs_what_is_reported_less_the_cut_for_its_seat(modelled, inputs, units):
    (valve,), design = modelled("valve-train/valve", inputs, units)
    head, seat = design.head_diameter, design.seat_width
    length = design.head_thickness + inputs.get("stem_length", 3 * head)
    cut = pi * (head - 2 * seat / 3) * seat**2 * tan(radians(design.seat_angle)) / 2

    assert extent(valve) == approx((head, head, length))
    assert mass(valve, design) + cut * 1e-9 * design.density == approx(design.mass)


@pytest.mark.parametrize("inputs", [SMALL_ENGINE, LARGE_ENGINE])
def test_a_piston_and_its_pin(modelled, inputs):
    (piston, pin), design = modelled("engine/piston", inputs)
    bore, diameter = design.bore, design.pin_diameter
    in_first_groove = -design.top_land - design.ring_axial_thickness / 2

    assert extent(piston) == approx((bore, bore, design.piston_length), abs=1e-3)
    assert extent(pin) == approx((design.pin_length, diameter, diameter))
    assert tuple(pin.center()) == approx((0, 0, -design.compression_height), abs=1e-6)
    wall = pi * (diameter**2 - design.pin_inner_diameter**2) / 4
    assert pin.volume == approx(wall * design.pin_length)
    assert piston.distance_to((0, 0, -design.head_thickness - 1)) == approx(1)
    root = bore / 2 - design.groove_depth
    assert piston.distance_to((0, root + 0.1, in_first_groove)) == approx(0.1)
    between_bosses = (0, 0, -design.compression_height + (diameter + design.boss_diameter) / 4)
    assert not piston.is_inside(between_bosses)
    assert piston.is_inside((design.bush_length / 2 + 0.1, *between_bosses[1:]))


@pytest.mark.parametrize(
    "changes",
    [
        SMALL_ENGINE | {"reciprocating_mass": 0.1, "rotating_mass": 0.05, "rod_length": 80},
        LARGE_ENGINE | {"reciprocating_mass": 200, "speed": 200, "bolt_count": 4},
        {"section": {"kind": "h_section"}},
        {"section": {"kind": "rectangle"}},
        {"section": {"kind": "round", "diameter_ratio": 0.5}},
    ],
)
def test_a_connecting_rod_and_its_cap(modelled, kernel, changes):
    inputs = example("engine/connecting-rod", **changes)
    (rod, cap), design = modelled("engine/connecting-rod", inputs)
    halfway = kernel.Plane.YZ.offset(design.rod_length / 2)
    (section,) = kernel.section(rod, halfway).faces()

    assert section.area == approx(design.shank_area, rel=1e-5)
    assert extent(section)[1:] == approx((design.shank_depth, design.shank_width), abs=1e-3)
    assert extent(cap)[0] == approx(design.big_end_bore / 2 + design.cap_thickness)
    assert extent(cap)[2] == approx(design.cap_width)
    assert extent(rod)[2] == approx(max(design.cap_width, design.bush_length))
    assert rod.distance_to((0, 0, 0)) == approx(design.big_end_bore / 2)
    assert rod.distance_to((design.rod_length, 0, 0)) == approx(design.small_end_bore / 2)
    holes = [edge for edge in cap.edges() if edge.length == approx(pi * design.bolt_diameter)]
    assert len(holes) == 2 * design.bolt_count
    assert {round(2 * abs(hole.arc_center.Y), 6) for hole in holes} == {design.bolt_centre_distance}


@pytest.mark.parametrize(
    "inputs", [SMALL_ENGINE, LARGE_ENGINE | {"crank_position": 0.4, "flywheel_weight": "150 kN"}]
)
def test_a_centre_crankshaft(modelled, inputs):
    (crank,), design = modelled("engine/centre-crankshaft", inputs)
    bearing, width, radius = design.main_bearing_length, design.web_width, design.stroke / 2
    length = design.bearing_span + design.flywheel_span + bearing
    shaft = design.flywheel_span - bearing
    journals = length - shaft - design.crankpin_length - 2 * design.web_thickness
    rounds = (
        design.crankpin_diameter**2 * design.crankpin_length
        + design.journal_diameter**2 * journals
        + design.shaft_diameter**2 * shaft
        + width**2 * 2 * design.web_thickness
    )
    widest = max(width, design.shaft_diameter)

    assert extent(crank) == approx((length, radius + (width + widest) / 2, widest))
    assert crank.volume == approx(pi * rounds / 4 + 2 * design.web_thickness * width * radius)
    over_the_pin = (design.crank_position * design.bearing_span, radius, 0)
    assert crank.is_inside(over_the_pin)


@pytest.mark.parametrize(
    ("ends", "load", "deflection"),
    [
        ("squared_ground", 5, 4),
        ("squared_ground", 40_000, 90),
        ("squared", 500, 12),
        ("plain_ground", 500, 15),
        ("plain", 500, 12),
    ],
)
def test_a_compression_spring(modelled, ends, load, deflection):
    inputs = {"ends": ends, "max_load": load, "deflection": deflection}
    (spring,), design = modelled("springs/compression", inputs)
    outer, wire = design.outer_diameter, design.wire_diameter
    # The reported mass takes each coil for a flat, whole ring.
    ground_off = 0.25 / design.total_coils if "ground" in ends else 0
    sloping = 1 / cos(radians(design.helix_angle))

    assert extent(spring)[:2] == approx((outer, outer), abs=0.01 * wire)
    # The box of a trimmed face is a little loose, so the corners say where the ends are ground.
    assert extent(spring)[2] == approx(design.free_length, abs=0.15 * wire)
    heights = [corner.Z for corner in spring.vertices()]
    assert (min(heights), max(heights)) == approx((0, design.free_length), abs=0.01 * wire)
    assert 1 - ground_off < mass(spring, design) / design.mass < 1.001 * sloping


def test_the_parts_of_a_whole_engine_can_be_modelled(modelled):
    requests = gudgeon.calculate("engine/design", example("engine/design"))["results"]["requests"]
    parts = [each for each in requests.values() if each and each["procedure"] in WITH_SOLIDS]

    assert [len(modelled(**part)[0]) for part in parts] == [2, 2, 1, 1]


@needs_freecad
@pytest.mark.parametrize("units", ["si", "us"])
def test_freecad_reads_the_same_solids(modelled, tmp_path, units):
    volumes = {}
    for procedure in WITH_SOLIDS:
        solids, _ = modelled(procedure, example(procedure))
        file = exported("step", procedure, None, units, title="'); #1 = é \\")
        (tmp_path / file.name).write_bytes(file.content)
        volumes[file.name] = approx([solid.volume for solid in solids], rel=1e-3)
    script = f"""
import Part
answer = {{}}
for name in {list(volumes)}:
    answer[name] = [solid.Volume for solid in Part.read(name).Solids if solid.isValid()]
"""

    assert in_freecad(tmp_path, script) == volumes
