"""Reads each glb file back by the rules of glTF 2.0."""

import numpy as np
import pytest

from gudgeon.exports.subjects import SUBJECTS, solids_of
from gudgeon.geometry import bounds_of, volume_of
from tests.support.cad import WITH_SOLIDS
from tests.support.drawings import design_of
from tests.support.exports import exported
from tests.support.gltf import Gltf

PARTS = [name for name in WITH_SOLIDS if not SUBJECTS[name].is_assembly]


@pytest.mark.parametrize("procedure", PARTS)
def test_each_solid_is_a_closed_mesh_of_its_size_in_its_place(procedure):
    file, solids = Gltf(exported("glb", procedure)), solids_of(design_of(procedure))

    assert list(file.parts) == [each.label for each in solids]
    assert "animations" not in file.document
    for solid in solids:
        corners = file.triangles(solid.label)
        volume = np.linalg.det(corners).sum() / 6
        assert volume == pytest.approx(volume_of(solid.shape), rel=0.04)
        low, high = bounds_of(solid.placed_shape)
        near = 0.005 * max(np.subtract(high, low))
        assert corners.min(axis=(0, 1)) == pytest.approx(low, abs=near)
        assert corners.max(axis=(0, 1)) == pytest.approx(high, abs=near)


def test_normals_are_of_unit_length_and_point_outward():
    file = Gltf(exported("glb", "engine/piston"))
    (primitive,) = file.document["meshes"][0]["primitives"]
    normals = file.read(primitive["attributes"]["NORMAL"])
    corners = file.triangles("piston")
    outward = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    at_corners = normals[file.read(primitive["indices"]).reshape(-1, 3)].sum(axis=1)

    assert np.linalg.norm(normals, axis=1) == pytest.approx(1, abs=1e-3)
    assert (outward * at_corners).sum(axis=1).min() > -1e-10


def test_the_file_says_what_it_is_of_and_repeats():
    title = '"}] é 🔩'
    content = exported("glb", "valve-train/valve", title=title)

    assert Gltf(content).document["asset"]["extras"]["Title"] == title
    assert content == exported("glb", "valve-train/valve", title=title)
