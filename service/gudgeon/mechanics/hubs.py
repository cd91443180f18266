"""The stresses where a hub sits on a shaft."""

from typing import NamedTuple

from gudgeon.calculation.maths import hypot, pi


class LoadedKey(NamedTuple):
    """A parallel key and the force on its flank, half of which bears in each part."""

    force: float
    width: float
    height: float

    def shear_stress(self, length: float) -> float:
        return self.force / (self.width * length)

    def crushing_stress(self, length: float) -> float:
        return 2 * self.force / (self.height * length)

    def length_for_shear(self, allowable: float) -> float:
        return self.force / (self.width * allowable)

    def length_for_crushing(self, allowable: float) -> float:
        return 2 * self.force / (self.height * allowable)


def shaft_shear_stress(torque: float, diameter: float) -> float:
    """That of a solid shaft, with no notch."""
    return 16 * torque / (pi * diameter**3)


def wall_over_keyway(hub_diameter: float, bore: float, width: float, depth: float) -> float:
    """From the keyway's corner to the outside of the hub; negative if it breaks through."""
    return hub_diameter / 2 - hypot(bore / 2 + depth, width / 2)


def spin_stress(density: float, poisson: float, speed: float, edge: float, other: float) -> float:
    """The hoop stress at one edge of a free, spinning annulus, by the diameters of its edges."""
    return density * speed**2 * ((3 + poisson) * other**2 + (1 - poisson) * edge**2) / 16
