"""Open CASCADE judges each engine's STEP file, knowing only that file and the response."""

import importlib
import random
import re
from collections import Counter, defaultdict
from itertools import combinations
from math import radians

import numpy as np
import pytest

import gudgeon
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from tests.support.answers import bare
from tests.support.engines import varied_engine
from tests.support.requests import EFFORT

pytestmark = pytest.mark.tools

LAYOUTS = ["single", "inline-2", "v-twin-90", "boxer-2"]
LARGER_LAYOUTS = ["inline-3", "inline-4", "inline-6", "v6-60", "v8-crossplane", "boxer-4"]
MAX_SHARED_MM3 = 2

# In kg/m³, from handbooks, by a word in the name of a material.
DENSITIES = {"aluminium": 2700, "iron": 7200, "": 7850}


def sound_engine(layout, seed):
    """The first random engine of this layout whose checks all pass."""
    rng = random.Random(f"{layout} {seed}")
    for _ in range(20):
        request = varied_engine(rng) | {"layout": layout}
        response = gudgeon.calculate("engine/design", request)
        if response["status"] != "fail":
            return request, bare(response["results"]), rng
    raise AssertionError(f"No {layout} passes its checks")


@pytest.fixture
def read(tmp_path):
    def solids_at(request, angle):
        body = {"procedure": "engine/design", "inputs": request}
        file = export(FORMATS["step"], body, crank_angle=radians(angle))
        (tmp_path / file.name).write_bytes(file.content)
        assert b"PRODUCT('connecting_rod 1 cap'" in file.content
        model = importlib.import_module("build123d").import_step(tmp_path / file.name)
        return {each.label: each for each in model.children}

    return solids_at


def part_and_number(label):
    """The reader has put underscores for the label's spaces."""
    return re.fullmatch(r"(\D+)_(\d+)(?:_cap)?", label).groups()


def collisions(solids, judged):
    """`judged` has the pairs already seen, by their volumes and the distances between corners."""
    boxes = {label: solid.bounding_box(optimal=False) for label, solid in solids.items()}
    corners = {
        label: np.array([tuple(v) for v in solid.vertices()[:4]]) for label, solid in solids.items()
    }
    for first, second in combinations(solids, 2):
        a, b = boxes[first], boxes[second]
        overlap = np.minimum(tuple(a.max), tuple(b.max)) - np.maximum(tuple(a.min), tuple(b.min))
        apart = np.linalg.norm(corners[first][:, None] - corners[second], axis=2)
        pose = (part_and_number(first)[0], part_and_number(second)[0], apart.round(4).tobytes())
        if overlap.min() > 0 and overlap.prod() > MAX_SHARED_MM3 and pose not in judged:
            judged.add(pose)
            shared = sum(each.volume for each in solids[first].intersect(solids[second]) or ())
            if shared > MAX_SHARED_MM3:
                yield first, second, shared


def misweighed(solids, bill):
    items, masses = {item["part"]: item for item in bill}, defaultdict(float)
    for label, solid in solids.items():
        material = items[part_and_number(label)[0]]["material"]
        density = next(value for word, value in DENSITIES.items() if word in material)
        masses[part_and_number(label)] += solid.volume * 1e-9 * density
    assert Counter(part for part, _ in masses) == {
        part: item["quantity"] for part, item in items.items()
    }
    ratios = {key: mass / items[key[0]]["mass"] for key, mass in masses.items()}
    return {key: ratio for key, ratio in ratios.items() if abs(ratio - 1) > 0.03}


@pytest.mark.parametrize("seed", range(EFFORT))
@pytest.mark.parametrize("layout", LAYOUTS + LARGER_LAYOUTS * (EFFORT > 1))
def test_no_two_parts_collide_and_each_weighs_what_the_bill_says(read, layout, seed):
    request, results, rng = sound_engine(layout, seed)
    judged = set()
    # The valves come nearest to the piston at 360°.
    for angle in (360, rng.uniform(150, 210), rng.uniform(420, 480)):
        solids = read(request, angle)

        assert all(solid.is_valid for solid in solids.values())
        assert list(collisions(solids, judged)) == [], (request, angle)
    assert misweighed(solids, results["bill_of_materials"]) == {}, request
