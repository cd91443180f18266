"""The transverse outline of a gear, as its basic rack cuts it. A point is a complex number."""

from cmath import rect
from math import acos, atan2, cos, hypot, pi, sin, sqrt, tan, tau
from typing import NamedTuple

import numpy as np

from gudgeon.geometry import Edge, Outline, outline
from gudgeon.mechanics.involutes import involute
from gudgeon.procedures.gears.pair.geometry import cutter_shift, half_thickness
from gudgeon.procedures.gears.pair.request import GearPairRequest
from gudgeon.procedures.gears.pair.results import GearPairResults
from gudgeon.procedures.modelling import request_of, shapeless

# Between so many points, a chord lies within a thousandth of a module of the curve.
_POINTS_ON_A_FLANK = 20
_POINTS_ON_A_FILLET = 14
_BISECTIONS = 50

# A radius, and an angle from the middle of the tooth.
Polar = tuple[float, float]


class Tooth(NamedTuple):
    """One side of a tooth, from the root outwards. The fillet ends where the flank starts."""

    teeth: int
    fillet: list[Polar]
    flank: list[Polar]

    def points(self, numbers: range) -> list[complex]:
        """Along some teeth, of which number 0 points along +x."""
        side = [*self.fillet[:-1], *self.flank]
        whole = [*((radius, -angle) for radius, angle in side), *side[::-1]]
        return [rect(r, angle + tau * n / self.teeth) for n in numbers for r, angle in whole]

    def outline(self) -> Outline:
        pitch = tau / self.teeth
        rising = [[(r, -angle) for r, angle in curve] for curve in (self.fillet, self.flank)]
        tip, root = self.flank[-1], self.fillet[0]
        # Each curve, and then how far it turns if it is an arc about the centre.
        runs = [
            *((curve, 0.0) for curve in rising),
            ([rising[1][-1], tip], 2 * tip[1]),
            (self.flank[::-1], 0.0),
            (self.fillet[::-1], 0.0),
            ([root, root], pitch - 2 * root[1]),
        ]
        edges = []
        for number in range(self.teeth):
            for curve, sweep in runs:
                turned = (rect(r, angle + number * pitch) for r, angle in curve[:-1])
                start, *through = ((point.real, point.imag) for point in turned)
                edges.append(Edge(start, sweep, tuple(through)))
        return outline(edges)


class _Cutting:
    """A gear, and the rack that rolls on its pitch circle."""

    def __init__(self, sheet: GearPairResults, gear: str) -> None:
        self.given = given = request_of(sheet, GearPairRequest)
        self.teeth = round(getattr(sheet, f"{gear}_teeth"))
        self.pitch, self.base, self.tip = (
            float(getattr(sheet, f"{gear}_{circle}_diameter")) / 2
            for circle in ("pitch", "base", "tip")
        )
        self.module = float(sheet.module)
        self.shift = cutter_shift(given, getattr(sheet, f"{gear}_profile_shift"))

    def flank_angle(self, radius: float) -> float:
        at_pitch = half_thickness(self.teeth, self.shift, self.given.pressure_angle)
        pressure = (acos(min(self.base / each, 1)) for each in (self.pitch, radius))
        return float(at_pitch + involute(next(pressure)) - involute(next(pressure)))

    def fillet_point(self, slope: float) -> Polar:
        """What the rack's rounded tip cuts where its normal lies at `slope` to the pitch line."""
        given, module = self.given, self.module
        normal, radius, slant = given.pressure_angle, given.root_radius_ratio, given.helix_angle
        centre = self.shift - given.dedendum_ratio + radius
        across = pi / 4 + (self.shift - centre) * tan(normal) + radius / cos(normal)
        along = module * (across - radius * cos(slope)) / cos(slant)
        height = module * (centre - radius * sin(slope))
        # A point of the rack cuts when its normal passes through the pitch point.
        lead = height * cos(slant) / tan(slope)
        reach = self.pitch + height
        return hypot(lead, reach), atan2(lead, reach) + (along - lead) / self.pitch

    def last_slope(self) -> float:
        """Where the fillet meets the involute: smoothly, or at a corner if it undercuts it."""
        outside, inside = float(self.given.pressure_angle), pi / 2
        for _ in range(_BISECTIONS):
            middle = (outside + inside) / 2
            radius, angle = self.fillet_point(middle)
            if radius > self.base and angle > self.flank_angle(radius):
                outside = middle
            else:
                inside = middle
        return outside


def tooth_of(sheet: GearPairResults, gear: str) -> Tooth:
    cutting = _Cutting(sheet, gear)
    is_undercut = cutting.shift < getattr(sheet, f"{gear}_min_profile_shift")
    last = cutting.last_slope() if is_undercut else cutting.given.pressure_angle
    fillet = [cutting.fillet_point(each) for each in np.linspace(pi / 2, last, _POINTS_ON_A_FILLET)]
    start, base = fillet[-1][0], cutting.base
    rolls = (sqrt(max(radius**2 - base**2, 0)) for radius in (start, cutting.tip))
    radii = (
        hypot(base, roll) for roll in np.linspace(next(rolls), next(rolls), _POINTS_ON_A_FLANK)
    )
    flank = [(radius, cutting.flank_angle(radius)) for radius in radii]
    if start >= cutting.tip or min(angle for _, angle in (*fillet, *flank)) <= 0:
        detail = f"The {gear}'s teeth come to a point, or are cut through. Change its shift."
        raise shapeless(f"{gear}_profile_shift", detail)
    return Tooth(cutting.teeth, fillet, flank)
