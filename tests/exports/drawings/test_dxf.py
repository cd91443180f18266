import io

import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf import path, units
from ezdxf.tools.text import plain_mtext

from gudgeon.exports.drawings import dxf, shapes
from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import Angle
from gudgeon.quantities.kinds import ANGLE, LENGTH
from tests.support.drawings import DRAWN, design_of, dxf_of, varied_drawings
from tests.support.requests import EFFORT


def measured(entity):
    is_angle = entity.dimtype == entity.ANGULAR_3P
    return entity.get_measurement() if is_angle else abs(entity.get_measurement())


def lettered(entity):
    (text,) = entity.get_geometry_block().query("MTEXT")
    return text.plain_text().replace("%%c", "Ø")


@pytest.mark.parametrize("procedure", DRAWN)
def test_the_file_is_sound_and_its_dimensions_measure_the_design(procedure):
    for design, drawing in varied_drawings(procedure)[-(EFFORT**2) :]:
        document = ezdxf.read(io.StringIO(dxf.write(design).decode()))
        audit = document.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        assert document.units == {"si": units.MM, "us": units.IN}[design.units]
        assert {each.dxf.layer for each in document.modelspace()} <= {
            layer.dxf.name for layer in document.layers
        } - {"0"}

        show, values, texts = Notation(design.units), [], []
        for view in drawing.views:
            for each in (*view.angles, *view.dimensions):
                kind = ANGLE if isinstance(each, Angle) else LENGTH
                values.append(kind.express(each.value, design.units))
                figure = (
                    show(each.value, ANGLE)
                    if kind is ANGLE
                    else show.figure(each.value, is_close=bool(each.fit))
                )
                texts.append(each.wording.format(figure))
        entities = document.modelspace().query("DIMENSION")
        assert all("<>" in each.dxf.text for each in entities)
        assert sorted(map(measured, entities)) == pytest.approx(sorted(values))
        assert sorted(map(lettered, entities)) == sorted(texts)


@pytest.mark.parametrize(("system", "unit"), [("si", 1e-3), ("us", 0.0254)])
def test_the_cam_is_one_closed_curve_about_the_origin(system, unit):
    (cam,) = dxf_of("valve-train/cam", None, system).modelspace().query("*[layer=='PROFILE']")
    assert cam.closed
    flattened = path.make_path(cam, segments=16).flattening(1e-8 / unit)
    outline = shapely.LinearRing([(each.x * unit, each.y * unit) for each in flattened])
    curves = design_of("valve-train/cam").sheet.curves
    reported = shapely.points(np.column_stack([curves.profile_x, curves.profile_y]))
    assert outline.is_simple
    assert shapely.distance(outline, reported).max() < 1e-6


def test_round_features_are_circles_and_arcs():
    sheet = design_of("engine/connecting-rod").sheet
    outlines = dxf_of("engine/connecting-rod").modelspace().query("*[layer=='OUTLINE']")
    diameters = [2e-3 * circle.dxf.radius for circle in outlines.query("CIRCLE")]
    assert pytest.approx(sheet.small_end_bore) in diameters
    assert max(len(each) for each in outlines.query("LWPOLYLINE")) < 30


def test_hatching_leaves_out_a_water_jacket():
    hatches = dxf_of("engine/cylinder").query("HATCH")
    walls = [each for each in hatches if len(each.paths) == 2]
    assert [len(list(each.paths.rendering_paths(each.dxf.hatch_style))) for each in walls] == [2, 2]


def test_the_parts_of_an_assembly_stand_apart_at_full_size():
    space = dxf_of("valve-train/assembly").modelspace()
    texts = [each.plain_text() for each in space.query("MTEXT")]
    names = [texts[index + 1] for index, text in enumerate(texts) if text == "Drawing"]
    assert names == ["Valve", "Compression spring", "Rocker arm", "Cam"]
    frames = [each.get_points("xy") for each in space.query("LWPOLYLINE[layer=='FRAME']")]
    assert len(list(shapes.pieces(shapes.union(map(shapely.Polygon, frames))))) == 4
    sheet = design_of("valve-train/assembly").sheet
    sizes = [measured(each) for each in space.query("DIMENSION")]
    assert pytest.approx(1e3 * sheet.spring.free_length) in sizes
    assert pytest.approx(1e3 * sheet.cam.base_circle_diameter) in sizes


@pytest.mark.parametrize(
    "title", [r"%%c %%u 5%", r"a\Pb {\C1;c}", r"\U+0041 \M+1", "^J ^ %<x>%", "EOF", "Kolben 活塞"]
)
def test_a_users_text_stays_text(title):
    texts = [each.text for each in dxf_of("valve-train/valve", title=title).query("MTEXT")]
    assert title in [plain_mtext(text) for text in texts]
    # Programs act on these before they read the formatting, wherever they stand.
    for code in ("%%u", "%<", "\\U+", "\\M+", "^J"):
        assert not any(code in text for text in texts)
