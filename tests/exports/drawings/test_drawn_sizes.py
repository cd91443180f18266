"""What the drawings measure is what the procedures answered."""

import re
from math import tau

import numpy as np
import pytest

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.subjects import SUBJECTS
from tests.support.drawings import (
    DRAWN,
    adrift,
    design_of,
    drawing_of,
    gap,
    lines_of,
    svg_texts,
    varied_drawings,
)
from tests.support.exports import exported

pytestmark = pytest.mark.tools


def stated(design, name):
    """None for a size that is only the sum of others, such as an overall length."""
    given, sheet = design.given, design.sheet
    if name == "crank_radius":
        return getattr(given, "crank_radius", None) or given.stroke / 2
    return getattr(sheet if name in sheet.declared() else given, name, None)


@pytest.mark.parametrize("procedure", DRAWN)
def test_every_dimension_measures_its_result(procedure):
    assert varied_drawings(procedure)
    for design, drawing in varied_drawings(procedure):
        for view in drawing.views:
            for each in (*view.dimensions, *view.angles):
                if (size := stated(design, each.name)) is not None:
                    expected = size % tau if each in view.angles else abs(size)
                    assert each.value == pytest.approx(expected, rel=1e-7), each.name


@pytest.mark.parametrize("procedure", DRAWN)
def test_every_dimension_starts_and_ends_on_what_is_drawn(procedure):
    assert list(adrift(drawing_of(design_of(procedure)))) == []


@pytest.mark.parametrize("procedure", [name for name in DRAWN if SUBJECTS[name].shape])
def test_every_chosen_length_is_on_the_sheet(procedure):
    design = design_of(procedure)
    figures = re.findall(r"\d+(?:\.\d+)?", " ".join(svg_texts(exported("svg", procedure))))
    lengths = {
        name: Notation("si").figure(getattr(design.sheet, name))
        for name in design.sheet.findings.required
        if design.response["results"][name].get("unit") == "mm"
    }
    # A dry liner is another way to make the cylinder, and a rim is made to its outer sizes.
    missing = {name for name, figure in lengths.items() if figure not in figures}
    assert missing <= {"dry_liner_thickness", "mean_diameter", "flywheel_span", "shoulder_height"}


@pytest.mark.parametrize(
    "section",
    [
        {"kind": "i_section"},
        {"kind": "h_section"},
        {"kind": "rectangle"},
        {"kind": "round", "diameter_ratio": 0.5},
    ],
)
def test_the_shanks_section_has_the_area_reported(section):
    design = design_of("engine/connecting-rod", section=section)
    (area,) = drawing_of(design).rows[0][1].areas
    assert 0.997 < area.shape.area / design.sheet.shank_area < 1.05


@pytest.mark.parametrize("ends", ["squared_ground", "squared", "plain_ground", "plain"])
def test_a_springs_wire_reaches_both_ends_and_no_further(ends):
    design = design_of("springs/compression", ends=ends)
    (view,) = drawing_of(design).views
    left, _, right, _ = lines_of(view, "outline").bounds
    assert (left, right) == pytest.approx(
        (0, design.sheet.free_length), abs=0.02 * design.sheet.wire_diameter
    )


def test_a_spring_of_many_coils_is_drawn_by_its_ends():
    design = design_of("springs/compression", adopt={"active_coils": 300})
    (view,) = drawing_of(design).views
    assert len(view.areas) < 30


@pytest.mark.parametrize("rotation", ["clockwise", "counter_clockwise"])
def test_the_cam_runs_through_the_coordinates_reported_however_few(rotation):
    inputs = {"rotation": rotation, "offset": 2, "dwell_angle": 20}
    curves = design_of("valve-train/cam", **inputs).sheet.curves
    coarse = design_of("valve-train/cam", **inputs, curve_points=2)
    profile = lines_of(drawing_of(coarse).views[0], "profile")
    assert max(gap(point, profile) for point in curves.profile_x + 1j * curves.profile_y) < 1e-6


def test_an_undercut_cam_says_so():
    design = design_of("valve-train/cam", follower="flat", adopt={"base_circle_diameter": 28})
    assert design.sheet.min_convex_radius < 0
    assert "UNDERCUT" in " ".join(drawing_of(design).notes)


def test_each_pins_arrow_points_as_its_force_does():
    design = design_of("mechanisms/four-bar")
    (view,) = drawing_of(design).views
    shafts = [each.points for each in view.strokes if each.pen == "force" and len(each.points) == 2]
    places = {point.name: point.position for point in design.sheet.points}
    for pin, (tail, head) in zip(design.sheet.pins, shafts, strict=True):
        assert tail == pytest.approx(places[pin.point])
        assert np.angle((head - tail) / pin.force) == pytest.approx(0, abs=1e-9)


def test_the_slider_cranks_piston_is_where_its_displacement_puts_it():
    design = design_of("mechanisms/slider-crank", offset=15, crank_angle=250)
    given, (view,) = design.given, drawing_of(design).views
    top = np.sqrt((given.radius + given.length) ** 2 - given.offset**2)
    (offset,) = (each for each in view.dimensions if each.name == "offset")
    assert offset.end.real == pytest.approx(top - design.sheet.piston_displacement)
