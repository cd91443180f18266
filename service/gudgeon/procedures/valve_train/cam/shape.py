"""A disc cam in the frame of its `curves`, from z = 0, whatever `curve_points` is."""

import numpy as np

from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.geometry import Edge, Outline, Shape, Solid, circle, extrude, outline
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.valve_train.cam.follower_motion import turn_of
from gudgeon.procedures.valve_train.cam.geometry import FlatFollower, Follower, on_cam
from gudgeon.procedures.valve_train.cam.method import round_follower
from gudgeon.procedures.valve_train.cam.request import CamRequest
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.motion import Dwell

MATERIAL = "hardened steel"
_POINTS_ON_A_STRETCH = 65


def solids(sheet: CamResults) -> tuple[Solid, ...]:
    refuse_undercut(sheet)
    if sheet.cam_width is None:
        detail = "The cam has no width. Give bore or nose_load, or adopt a cam_width."
        raise shapeless("adopt.cam_width", detail)
    if not exceeds(sheet.base_circle_diameter, sheet.camshaft_diameter or 0):
        detail = "The shaft breaks out of the cam. Adopt a larger base_circle_diameter."
        raise shapeless("adopt.base_circle_diameter", detail)
    return (Solid("cam", cam_shape(sheet), MATERIALS["alloy-steel"].density, MATERIAL),)


def refuse_undercut(sheet: CamResults, *parents: str) -> None:
    if sheet.min_convex_radius <= 0:
        detail = "The cam is undercut: its profile crosses itself. Adopt a larger base circle."
        raise shapeless(("adopt", *parents, "base_circle_diameter"), detail)


def cam_shape(sheet: CamResults) -> Shape:
    holes = [circle(sheet.camshaft_diameter)] if sheet.camshaft_diameter else []
    return extrude(profile_of(sheet), 0, sheet.cam_width or 0, holes=holes)


def profile_of(sheet: CamResults, count: int = _POINTS_ON_A_STRETCH) -> Outline:
    """An arc for each dwell, and a curve through `count` points for each stretch of motion."""
    given = request_of(sheet, CamRequest)
    follower, clockwise = (
        _follower(given, sheet.base_circle_diameter / 2),
        given.rotation == "clockwise",
    )
    edges, start = [], 0.0
    for segment in turn_of(given).whole:
        turned = np.linspace(0, segment.span, count)
        x, y = on_cam(follower.contact(segment.after(turned)), start + turned, clockwise=clockwise)
        first, *between, _ = zip(x, y, strict=True)
        if isinstance(segment, Dwell):
            edges.append(Edge(first, segment.span if clockwise else -segment.span))
        else:
            edges.append(Edge(first, through=tuple(between)))
        start += segment.span
    return outline(edges)


def _follower(given: CamRequest, base_radius: float) -> Follower:
    if given.follower == "flat":
        return FlatFollower(base_radius, given.offset)
    return round_follower(given, base_radius)
