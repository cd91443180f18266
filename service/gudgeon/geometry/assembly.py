"""Labelled solids, and assemblies of them that follow a crank."""

from collections.abc import Callable
from dataclasses import dataclass
from math import tau

from gudgeon.geometry.mass import MassProperties, weigh
from gudgeon.geometry.placement import ORIGIN, Placement
from gudgeon.geometry.shapes import Shape


@dataclass(frozen=True, slots=True)
class Solid:
    """One piece of one material. Like pieces share a `shape`, and differ in `placement`."""

    label: str
    shape: Shape
    density: float
    material: str = ""
    placement: Placement = ORIGIN

    @property
    def placed_shape(self) -> Shape:
        return self.shape.placed(self.placement)

    def weigh(self) -> MassProperties:
        return weigh(self.shape, self.density).placed(self.placement)


@dataclass(frozen=True, slots=True)
class Assembly:
    """`at` gives the solids at a crank angle, always the same ones in the same order.

    Only a spring may change its shape with the angle, and only along its own z.
    """

    at: Callable[[float], tuple[Solid, ...]]
    cycle: float = 2 * tau
