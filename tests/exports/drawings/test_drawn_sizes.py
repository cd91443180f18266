"""What the drawings measure is what the procedures answered."""

from math import tau

import numpy as np
import pytest
import shapely

from gudgeon.exports.drawings import shapes, subjects
from tests.support.drawings import design_of, drawing_of, varied_designs


def stated(design, name):
    given, sheet = design.given, design.sheet
    if name == "crank_radius":
        return getattr(given, "crank_radius", None) or given.stroke / 2
    if name == "shank_bore":
        return given.section.diameter_ratio * sheet.shank_size
    return getattr(sheet if name in sheet.declared() else given, name)


def lines_of(view, *pens):
    strokes = [each for each in view.strokes if not pens or each.pen in pens]
    return shapely.MultiLineString([shapes.pairs(each.points) for each in strokes])


def gap(point, shape):
    return shape.distance(shapely.Point(point.real, point.imag))


@pytest.mark.parametrize("procedure", subjects.DRAWINGS)
def test_every_dimension_measures_its_result(procedure):
    for design in varied_designs(procedure):
        for view in drawing_of(design).views:
            for each in view.dimensions:
                assert each.value == pytest.approx(abs(stated(design, each.name)), rel=1e-7), (
                    each.name
                )
            for each in view.angles:
                assert each.value == pytest.approx(stated(design, each.name) % tau), each.name


@pytest.mark.parametrize("procedure", subjects.DRAWINGS)
def test_every_dimension_starts_and_ends_on_what_is_drawn(procedure):
    for view in drawing_of(design_of(procedure)).views:
        lines = lines_of(view)
        for each in view.dimensions:
            assert max(gap(each.start, lines), gap(each.end, lines)) < 1e-3 * each.value, each.name


@pytest.mark.parametrize(
    "procedure", ["engine/piston", "engine/connecting-rod", "valve-train/rocker-arm"]
)
def test_every_chosen_size_is_shown(procedure):
    design = design_of(procedure)
    drawing = drawing_of(design)
    shown = {each.name for view in drawing.views for each in view.dimensions}
    in_notes = {"ring_radial_thickness", "crankpin_length", "bolt_diameter", "tappet_diameter"}
    assert set(design.sheet.findings.required) - in_notes <= shown


@pytest.mark.parametrize(
    "section",
    [
        {"kind": "i_section"},
        {"kind": "h_section"},
        {"kind": "rectangle"},
        {"kind": "round", "diameter_ratio": 0.5},
    ],
)
def test_the_shanks_section_has_the_area_and_the_stiffness_reported(section):
    design = design_of("engine/connecting-rod", section=section)
    (area,) = drawing_of(design).rows[0][1].areas
    _, bottom, _, top = area.shape.bounds
    cuts = np.linspace(bottom, top, 301)
    strips = shapely.area(shapely.intersection(area.shape, shapely.box(-1, cuts[:-1], 1, cuts[1:])))
    assert area.shape.area == pytest.approx(design.sheet.shank_area, rel=1e-3)
    second_moment = strips @ ((cuts[:-1] + cuts[1:]) / 2) ** 2
    assert second_moment == pytest.approx(design.sheet.second_moment_in_plane, rel=2e-3)


@pytest.mark.parametrize("ends", ["squared_ground", "squared", "plain_ground", "plain"])
def test_a_springs_wire_reaches_both_ends_and_no_further(ends):
    design = design_of("springs/compression", ends=ends)
    (view,) = drawing_of(design).views
    left, _, right, _ = shapes.union(area.shape for area in view.areas).bounds
    assert (left, right) == pytest.approx((0, design.sheet.free_length), abs=1e-9)
    assert len(view.areas) == 2 * design.sheet.total_coils + 1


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
