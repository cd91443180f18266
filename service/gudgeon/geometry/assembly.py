"""Labelled solids, and assemblies of them that follow a crank."""

from collections.abc import Callable
from dataclasses import dataclass
from math import tau

from gudgeon.geometry.mass import MassProperties, weigh
from gudgeon.geometry.placement import ORIGIN, Placement
from gudgeon.geometry.shapes import Shape


@dataclass(frozen=True, slots=True)
class Solid:
    """One piece of one material. Like pieces share a `shape`, and differ in `placement`.

    Attributes:
        length: Of a spring along its own z, so that an animation can press it.
        is_casing: Whether it hides moving parts, and so is seen through in a picture.
    """

    label: str
    shape: Shape
    density: float
    material: str = ""
    placement: Placement = ORIGIN
    length: float | None = None
    is_casing: bool = False

    @property
    def placed_shape(self) -> Shape:
        return self.shape.placed(self.placement)

    def copy(self, label: str, placement: Placement) -> "Solid":
        """Several times as quick as `replace`, which an animation would call for every frame."""
        return Solid(
            label, self.shape, self.density, self.material, placement, self.length, self.is_casing
        )

    def weigh(self) -> MassProperties:
        return weigh(self.shape, self.density).placed(self.placement)


@dataclass(frozen=True, slots=True)
class Assembly:
    """`at` gives the solids at a crank angle, always the same ones in the same order.

    Only a spring may change its shape with the angle, and it then has a `length`.
    """

    at: Callable[[float], tuple[Solid, ...]]
    cycle: float = 2 * tau
