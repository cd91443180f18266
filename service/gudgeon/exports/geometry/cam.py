"""A disc cam, in the frame of its `curves`, but sampled finely whatever `curve_points` is."""

from typing import NamedTuple

import numpy as np

from gudgeon.exports.geometry.basics import Point, in_mm, request_of, shapeless
from gudgeon.procedures.valve_train.cam.follower_motion import turn_of
from gudgeon.procedures.valve_train.cam.geometry import FlatFollower, Follower, on_cam
from gudgeon.procedures.valve_train.cam.method import round_follower
from gudgeon.procedures.valve_train.cam.request import CamRequest
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.motion import Dwell

_POINTS_ON_A_STRETCH = 65


class Stretch(NamedTuple):
    """A smooth piece of the profile, which starts where the last one ends."""

    points: list[Point]
    is_arc: bool


class Cam(NamedTuple):
    profile: list[Stretch]
    shaft_diameter: float | None
    width: float | None


def cam_of(sheet: CamResults) -> Cam:
    refuse_undercut(sheet)
    shaft, width = sheet.camshaft_diameter, sheet.cam_width
    return Cam(profile_of(sheet), shaft and in_mm(shaft), width and in_mm(width))


def refuse_undercut(sheet: CamResults, *parents: str) -> None:
    if sheet.min_convex_radius <= 0:
        detail = "The cam is undercut: its profile crosses itself. Adopt a larger base circle."
        raise shapeless(("adopt", *parents, "base_circle_diameter"), detail)


def profile_of(sheet: CamResults, count: int = _POINTS_ON_A_STRETCH) -> list[Stretch]:
    given = request_of(sheet, CamRequest)
    follower = _follower(given, sheet.base_circle_diameter / 2)
    stretches, start = [], 0.0
    for segment in turn_of(given).whole:
        turned = np.linspace(0, segment.span, count)
        contact = follower.contact(segment.after(turned))
        x, y = on_cam(contact, start + turned, clockwise=given.rotation == "clockwise")
        points = list(zip(map(in_mm, x), map(in_mm, y), strict=True))
        stretches.append(Stretch(points, isinstance(segment, Dwell)))
        start += segment.span
    return stretches


def _follower(given: CamRequest, base_radius: float) -> Follower:
    if given.follower == "flat":
        return FlatFollower(base_radius, given.offset)
    return round_follower(given, base_radius)
