"""The stresses and the stiffness of a coil of round wire."""

from typing import Literal, NamedTuple

from gudgeon.calculation.maths import pi

StressFactorMethod = Literal["wahl", "direct_shear", "none"]


def curvature_factor(index: float) -> float:
    """How far torsion rises on the inside of a bend whose mean diameter is `index` wires."""
    return (4 * index - 1) / (4 * index - 4)


def bending_factor(index: float) -> float:
    """How far a bending stress rises on the inside of such a bend."""
    return (4 * index**2 - index - 1) / (4 * index * (index - 1))


class Coil(NamedTuple):
    """The wire's diameter, the coil's mean diameter, and the second over the first."""

    wire: float
    diameter: float
    spring_index: float

    def torsion(self, load: float) -> float:
        """The shear stress of plain torsion, with no correction."""
        return 8 * load * self.diameter / (pi * self.wire**3)

    def wahl_factor(self) -> float:
        return curvature_factor(self.spring_index) + 0.615 / self.spring_index

    def direct_shear_factor(self) -> float:
        return 1 + 0.5 / self.spring_index

    def stress_factor(self, method: StressFactorMethod) -> float:
        if method == "wahl":
            return self.wahl_factor()
        if method == "direct_shear":
            return self.direct_shear_factor()
        return 1.0

    def shear_stress(self, load: float, method: StressFactorMethod) -> float:
        return self.stress_factor(method) * self.torsion(load)

    def rate(self, shear_modulus: float) -> float:
        """The rate of one close-wound turn."""
        return shear_modulus * self.wire**4 / (8 * self.diameter**3)
