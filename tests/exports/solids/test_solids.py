"""Reads each STEP file back, and holds it against the response."""

import importlib
import json
import re
import subprocess
import sys
from math import cos, pi, radians, sin, tan
from types import SimpleNamespace

import pytest

import gudgeon
from gudgeon.exports.subjects import SUBJECTS, solids_of
from gudgeon.geometry import Solid, box, cut, shared_volume, volume_of
from tests.support.answers import bare
from tests.support.cad import WITH_SOLIDS, example, exported, in_freecad, needs_freecad
from tests.support.drawings import design_of
from tests.support.servers import ROOT

pytestmark = pytest.mark.tools
approx = pytest.approx

PARTS = [name for name in WITH_SOLIDS if not SUBJECTS[name].is_assembly]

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
    assert mass(wheel, design) == approx(design.mass, rel=0.01)


@pytest.mark.parametrize("duty", [(20, 0.5, 1500), (60_000, 150, 150), (3000, None, 600)])
def test_a_disc_wheel(modelled, duty):
    (wheel,), design = modelled("flywheel/design", flywheel(*duty, kind="disc"))
    width = design.hub_length or design.disc_thickness

    assert extent(wheel) == approx((design.outer_diameter, design.outer_diameter, width))
    assert mass(wheel, design) == approx(design.mass, rel=0.005)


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
def test_a_valve(modelled, inputs, units):
    (valve,), design = modelled("valve-train/valve", inputs, units)
    head = design.head_diameter
    length = design.head_thickness + inputs.get("stem_length", 3 * head)

    assert extent(valve) == approx((head, head, length))
    assert mass(valve, design) == approx(design.mass, rel=0.05)


@pytest.mark.parametrize("inputs", [SMALL_ENGINE, LARGE_ENGINE])
def test_a_piston_with_its_pin_and_rings(modelled, inputs):
    (piston, pin, *rings), design = modelled("engine/piston", inputs)
    across, diameter = design.bore - design.running_clearance, design.pin_diameter
    in_first_groove = -design.top_land - design.ring_axial_thickness / 2

    assert extent(piston) == approx((across, across, design.piston_length), abs=1e-3)
    assert extent(pin) == approx((design.pin_length, diameter, diameter))
    assert tuple(pin.center()) == approx((0, 0, -design.compression_height), abs=1e-6)
    assert len(rings) == design.ring_count
    assert mass(piston, design) == approx(design.body_mass, rel=0.03)
    root = across / 2 - design.groove_depth
    assert piston.distance_to((0, root + 0.1, in_first_groove)) == approx(0.1)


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
def test_a_connecting_rod_with_its_cap_and_fittings(modelled, changes):
    inputs = example("engine/connecting-rod", **changes)
    solids, design = modelled("engine/connecting-rod", inputs)
    rod, cap, *_ = solids

    assert extent(cap)[0] == approx(design.cap_width)
    assert extent(cap)[2] == approx(design.big_end_bore / 2 + design.cap_thickness)
    assert rod.distance_to((0, 0, 0)) == approx(design.big_end_bore / 2)
    assert rod.distance_to((0, 0, design.rod_length)) == approx(design.small_end_bore / 2)
    assert sum(mass(each, design) for each in solids) == approx(design.mass, rel=0.01)


@pytest.mark.parametrize(
    "inputs", [SMALL_ENGINE, LARGE_ENGINE | {"crank_position": 0.4, "flywheel_weight": "150 kN"}]
)
def test_a_centre_crankshaft(modelled, inputs):
    (crank,), design = modelled("engine/centre-crankshaft", inputs)
    length = design.bearing_span + design.flywheel_span + design.main_bearing_length
    pin = (
        design.crank_position * design.bearing_span + design.crankpin_length / 4,
        0,
        design.stroke / 2,
    )

    assert extent(crank)[0] == approx(length)
    assert crank.distance_to((*pin[:2], pin[2] + design.crankpin_diameter / 2 + 0.01)) == approx(
        0.01, abs=1e-6
    )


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
    assert (min(heights), max(heights)) == approx((0, design.free_length), abs=0.02 * wire)
    assert 1 - ground_off < mass(spring, design) / design.mass < 1.001 * sloping


@pytest.mark.parametrize("procedure", PARTS)
def test_the_kernel_finds_the_volume_that_the_shape_was_weighed_with(modelled, procedure):
    read, _ = modelled(procedure, example(procedure))
    volumes = [1e9 * volume_of(each.shape) for each in solids_of(design_of(procedure))]

    assert [each.volume for each in read] == approx(volumes, rel=0.01)


def test_a_shape_in_two_pieces_is_refused_by_its_label():
    from gudgeon.exports.solids.kernel import bodies_of

    halves = cut(box((0, 3), (0, 1), (0, 1)), box((1, 2), (-1, 2), (-1, 2)))
    with pytest.raises(gudgeon.Refusal, match="bar falls into 2 pieces"):
        bodies_of([Solid("bar", halves, 1)])


def test_the_command_writes_only_the_file_and_the_same_bytes_as_here():
    procedure = "engine/connecting-rod"
    exported("step", "engine/piston")
    command = [sys.executable, "-m", "gudgeon", "export", "step", procedure, "-", "-o", "-"]
    request = json.dumps(example(procedure)).encode()
    run = subprocess.run(
        command, input=request, cwd=ROOT / "service", capture_output=True, check=True
    )

    assert run.stdout == exported("step", procedure).content


def test_the_callers_text_stays_within_its_string():
    title = "');\nENDSEC; \\X2\\ é 🔩"
    text = exported("step", "valve-train/valve", title=title, author=title).content.decode("ascii")
    coded = re.search(r"'Title: ([^']*)'", text)[1]

    decoded = re.sub(r"\\X[24]\\(\w+)\\X0\\", lambda code: chr(int(code[1], 16)), coded)
    assert decoded == title.replace("\n", " ")
    assert text.count("ENDSEC;") == 2


@needs_freecad
@pytest.mark.parametrize("units", ["si", "us"])
def test_freecad_reads_the_same_solids(modelled, tmp_path, units):
    volumes = {}
    for procedure in PARTS:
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


def test_a_helical_pinion_is_right_handed_and_clears_its_wheel(modelled):
    inputs = {"wheel_teeth": 21, "helix_angle": 25, "adopt": {"module": 2, "face_width": 10}}
    (pinion, _), design = modelled("gears/pair", inputs)
    radius = design.pinion_pitch_diameter / 2
    turn = 9.9 * tan(radians(25)) / radius

    assert pinion.is_inside((radius * cos(turn), radius * sin(turn), 9.9))
    assert not pinion.is_inside((radius * cos(turn), -radius * sin(turn), 9.9))
    first, second = (each.shape for each in solids_of(design_of("gears/pair")))
    assert shared_volume(first, second) < 1e-6 * volume_of(first)


def test_a_torsion_spring(modelled):
    (spring,), design = modelled("springs/torsion", example("springs/torsion"))

    assert mass(spring, design) == approx(design.mass, rel=0.01)
