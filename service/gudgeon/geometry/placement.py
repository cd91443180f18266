"""Where a shape is: a rotation and a shift."""

from dataclasses import dataclass
from math import cos, sin
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Axis = Literal["x", "y", "z"]
Vector = tuple[float, float, float]
Array = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Placement:
    """Each method adds one more motion, about the fixed axes, after those so far."""

    rotation: tuple[Vector, Vector, Vector] = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
    shift: Vector = (0.0, 0.0, 0.0)

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> "Placement":
        at = self.shift
        return Placement(self.rotation, (at[0] + float(x), at[1] + float(y), at[2] + float(z)))

    def turned(self, axis: Axis, angle: float) -> "Placement":
        """By the right-hand rule."""
        # Rounding makes quarter turns exact, so that faces which should meet do meet.
        c, s = round(cos(angle), 15), round(sin(angle), 15)
        rotations = {
            "x": ((1.0, 0.0, 0.0), (0.0, c, -s), (0.0, s, c)),
            "y": ((c, 0.0, s), (0.0, 1.0, 0.0), (-s, 0.0, c)),
            "z": ((c, -s, 0.0), (s, c, 0.0), (0.0, 0.0, 1.0)),
        }
        return self.then(Placement(rotations[axis]))

    def then(self, other: "Placement") -> "Placement":
        # Written out, as an animation makes tens of thousands of these.
        (a, b, c), (d, e, f), (g, h, i) = self.rotation
        first, second, third = [
            (x * a + y * d + z * g, x * b + y * e + z * h, x * c + y * f + z * i)
            for x, y, z in other.rotation
        ]
        return Placement((first, second, third), other.apply(self.shift))

    def apply(self, point: Vector) -> Vector:
        (x, y, z), (u, v, w) = point, self.shift
        (a, b, c), (d, e, f), (g, h, i) = self.rotation
        return a * x + b * y + c * z + u, d * x + e * y + f * z + v, g * x + h * y + i * z + w

    @property
    def matrix(self) -> Array:
        """Three rows of four: the rotation, and the shift beside it."""
        return np.column_stack([self.rotation, self.shift])


ORIGIN = Placement()
