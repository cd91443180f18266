"""A shaft along x, from the origin, with its keyways on top. A custom notch has no shape."""

from gudgeon.catalogue.keys import KeySection, parallel_key
from gudgeon.geometry import Shape, Solid, cut, extrude, polygon, rectangle, revolve
from gudgeon.procedures.modelling import request_of
from gudgeon.procedures.shafts.stepped.request import Groove, Keyway, SteppedShaftRequest
from gudgeon.procedures.shafts.stepped.results import SteppedShaftResults
from gudgeon.procedures.shafts.stepped.sections import segment_at


def solids(sheet: SteppedShaftResults) -> tuple[Solid, ...]:
    given = request_of(sheet, SteppedShaftRequest)
    tools = [_groove(given, each) for each in given.notches if isinstance(each, Groove)]
    tools += [_keyway(given, each) for each in given.notches if isinstance(each, Keyway)]
    return (Solid("shaft", cut(_turned(given), *tools), given.density, given.material.name),)


def diameter_at(given: SteppedShaftRequest, position: float) -> float:
    return given.segments[segment_at(given, position)].diameter


def key_at(given: SteppedShaftRequest, keyway: Keyway) -> KeySection:
    return parallel_key(diameter_at(given, keyway.position))


def _turned(given: SteppedShaftRequest) -> Shape:
    """A fillet that is larger than its step is cut down to fit."""
    segments, ends = given.segments, given.ends
    outer, inner = [], []
    for index, segment in enumerate(segments):
        for end, other in ((ends[index], index - 1), (ends[index + 1], index + 1)):
            is_fillet = 0 <= other < len(segments) and segments[other].diameter > segment.diameter
            outer.append((segment.diameter / 2, end, segment.fillet_radius * is_fillet))
            inner.append((segment.inner_diameter / 2, end, 0.0))
    return revolve(polygon([*outer, *inner[::-1]]), "x")


def _groove(given: SteppedShaftRequest, groove: Groove) -> Shape:
    """It is round, and as wide as its radius makes it."""
    surface, radius, at = diameter_at(given, groove.position) / 2, groove.radius, groove.position
    radii = (surface - groove.depth, surface + 2 * radius)
    return revolve(rectangle(radii, (at - radius, at + radius), radius), "x")


def _keyway(given: SteppedShaftRequest, keyway: Keyway) -> Shape:
    key, surface = key_at(given, keyway), diameter_at(given, keyway.position) / 2
    along = (keyway.position - keyway.length / 2, keyway.position + keyway.length / 2)
    slot = rectangle(along, (-key.width / 2, key.width / 2), key.width / 2)
    return extrude(slot, surface - key.shaft_keyway_depth, surface + key.height, "y")
