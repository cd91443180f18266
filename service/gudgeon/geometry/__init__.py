"""Shapes as immutable data, in SI units. It takes plain dimensions, and knows no procedure."""

from gudgeon.geometry.assembly import Assembly, Solid
from gudgeon.geometry.mass import MassProperties, area_of, total, volume_of, weigh
from gudgeon.geometry.meshes import bounds_of, least_gap, shared_volume
from gudgeon.geometry.outlines import (
    Edge,
    Outline,
    Point,
    circle,
    ellipse,
    hull,
    outline,
    polar,
    polygon,
    rectangle,
)
from gudgeon.geometry.placement import ORIGIN, Axis, Placement, Vector
from gudgeon.geometry.shapes import (
    Shape,
    box,
    common,
    cut,
    cylinder,
    extrude,
    hollow,
    join,
    revolve,
    stack,
    wire,
)

__all__ = [
    "ORIGIN",
    "Assembly",
    "Axis",
    "Edge",
    "MassProperties",
    "Outline",
    "Placement",
    "Point",
    "Shape",
    "Solid",
    "Vector",
    "area_of",
    "bounds_of",
    "box",
    "circle",
    "common",
    "cut",
    "cylinder",
    "ellipse",
    "extrude",
    "hollow",
    "hull",
    "join",
    "least_gap",
    "outline",
    "polar",
    "polygon",
    "rectangle",
    "revolve",
    "shared_volume",
    "stack",
    "total",
    "volume_of",
    "weigh",
    "wire",
]
