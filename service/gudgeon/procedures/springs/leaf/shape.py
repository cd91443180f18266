"""A leaf spring with no load, in the xy plane. The master leaf's top touches the origin."""

from math import acos, pi, tau

from gudgeon.calculation.maths import exceeds
from gudgeon.geometry import Edge, Outline, Point, Solid, extrude, outline, polar
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.springs.leaf.request import LeafSpringRequest
from gudgeon.procedures.springs.leaf.results import LeafSpringResults as Results


def solids(sheet: Results) -> tuple[Solid, ...]:
    """The leaves as they lie when bolted, the master first."""
    given, half = request_of(sheet, LeafSpringRequest), sheet.leaf_width / 2
    if exceeds(sheet.free_camber, given.span / 3):
        detail = "The camber is over a third of the span. Lower loaded_camber or deflection."
        raise shapeless("loaded_camber", detail)
    if not exceeds(given.span / 4, sheet.eye_inner_diameter + 2 * sheet.leaf_thickness):
        raise shapeless("span", "The eyes leave no room for the leaf between them. Raise span.")
    _, *others = reversed(sheet.leaf_lengths)
    outlines = [_master(sheet), *(_leaf(sheet, *each) for each in enumerate(others, 1))]
    return tuple(
        Solid(f"leaf {number}", extrude(each, -half, half), given.density, given.material.name)
        for number, each in enumerate(outlines, 1)
    )


def eye_centre(sheet: Results) -> Point:
    """Of the eye toward +x."""
    radius = sheet.camber_radius
    return polar(radius - sheet.eye_inner_diameter / 2, _half_angle(sheet) - pi / 2, (0, radius))


def _half_angle(sheet: Results) -> float:
    return sheet.leaf_lengths[-1] / (2 * sheet.camber_radius + sheet.leaf_thickness)


def _leaf(sheet: Results, above: int, length: float) -> Outline:
    centre, top = (0, sheet.camber_radius), sheet.camber_radius + above * sheet.leaf_thickness
    bottom = top + sheet.leaf_thickness
    angle = length / (top + bottom)
    left, right = -pi / 2 - angle, -pi / 2 + angle
    return outline(
        [
            Edge(polar(top, left, centre), 2 * angle),
            polar(top, right, centre),
            Edge(polar(bottom, right, centre), -2 * angle),
            polar(bottom, left, centre),
        ]
    )


def _master(sheet: Results) -> Outline:
    """Each eye is rolled until its end is a leaf's thickness short of the leaf."""
    thickness, bore = sheet.leaf_thickness, sheet.eye_inner_diameter / 2
    angle, eye = _half_angle(sheet), eye_centre(sheet)
    roll = tau - acos((bore - thickness) / (bore + thickness))

    def face(radius: float, sense: int) -> list[Edge]:
        """From the end of one eye to the end of the other."""
        tip, root = (polar(radius, angle - pi / 2 + turn, eye) for turn in (roll, 0))
        points = [(-sense * tip[0], tip[1]), (-sense * root[0], root[1])]
        points += [(-x, y) for x, y in reversed(points)]
        sweeps = (roll, 2 * angle, roll, 0)
        return [Edge(at, sense * sweep) for at, sweep in zip(points, sweeps, strict=True)]

    return outline([*face(bore, 1), *face(bore + thickness, -1)])
