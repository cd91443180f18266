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
        x, y, z = (other.apply_rotation(column) for column in zip(*self.rotation, strict=True))
        rows = ((x[0], y[0], z[0]), (x[1], y[1], z[1]), (x[2], y[2], z[2]))
        return Placement(rows, other.apply(self.shift))

    def apply_rotation(self, vector: tuple[float, ...]) -> Vector:
        x, y, z = vector
        first, second, third = (a * x + b * y + c * z for a, b, c in self.rotation)
        return first, second, third

    def apply(self, point: Vector) -> Vector:
        (x, y, z), shift = self.apply_rotation(point), self.shift
        return x + shift[0], y + shift[1], z + shift[2]

    @property
    def matrix(self) -> Array:
        """Three rows of four: the rotation, and the shift beside it."""
        return np.column_stack([self.rotation, self.shift])


ORIGIN = Placement()
