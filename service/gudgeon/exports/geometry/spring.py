"""A compression spring at its free length, wound to the right and standing on height 0."""

from typing import NamedTuple

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.exports.geometry.basics import in_mm, request_of
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest
from gudgeon.procedures.springs.compression.results import CompressionSpringResults

# The pitch opens over this much of a turn on each side of where a closed coil ends.
_EASING = 0.25


class Spring(NamedTuple):
    """`closed_coils` at each end lie a wire apart. Ground ends are cut at 0 and the free length."""

    wire_diameter: float
    mean_diameter: float
    pitch: float
    total_coils: float
    closed_coils: int
    free_length: float
    is_ground: bool

    def height(self, turns: Curve) -> Curve:
        """Of the wire's centre, so many turns from its start."""
        wire, closed = self.wire_diameter, self.closed_coils
        opened = turns
        if closed:
            opened = _eased(turns - closed) - _eased(turns - self.total_coils + closed)
        return (0 if self.is_ground else wire / 2) + wire * turns + (self.pitch - wire) * opened


def _eased(turns: Curve) -> Curve:
    """max(turns, 0), with its corner rounded."""
    within = np.clip(turns + _EASING, 0, 2 * _EASING)
    return within**2 / (4 * _EASING) + np.maximum(turns - _EASING, 0)


def compression_spring_of(sheet: CompressionSpringResults) -> Spring:
    ends = request_of(sheet, CompressionSpringRequest).ends
    return Spring(
        wire_diameter=in_mm(sheet.wire_diameter),
        mean_diameter=in_mm(sheet.mean_diameter),
        pitch=in_mm(sheet.pitch),
        total_coils=sheet.total_coils,
        closed_coils=1 if ends.startswith("squared") else 0,
        free_length=in_mm(sheet.free_length),
        is_ground=ends.endswith("ground"),
    )
