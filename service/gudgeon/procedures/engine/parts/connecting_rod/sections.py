"""The cross-sections of a shank. Each scales with one size, its depth in the plane of motion."""

from functools import partial
from typing import Literal

from gudgeon.calculation import Inputs, field, tag
from gudgeon.mechanics.sections import Section, i_section, rectangle, tube

_depth_ratio = partial(
    field, "Ratio of the section's depth, in the plane of motion, to shank_size.", symbol="k_h"
)


class _FlangedShank(Inputs):
    width_ratio: float = field(
        "Ratio of the section's width, along the crankpin, to shank_size.",
        symbol="k_w",
        default=4,
        why="classical proportions",
        valid=(2.1, 20),
    )
    depth_ratio: float = _depth_ratio(default=5, why="classical proportions", valid=(2.1, 20))

    def outline(self, size: float) -> tuple[float, float]:
        return self.width_ratio * size, self.depth_ratio * size


class IShank(_FlangedShank):
    """An I with its web in the plane of motion. Web and flanges are shank_size thick."""

    kind: Literal["i_section"] = tag()

    def properties(self, size: float, width: float, depth: float) -> Section:
        return i_section(width, depth, flange=size, web=size)


class HShank(_FlangedShank):
    """An H with its flanges in the plane of motion. Web and flanges are shank_size thick."""

    kind: Literal["h_section"] = tag()

    def properties(self, size: float, width: float, depth: float) -> Section:
        return i_section(depth, width, flange=size, web=size).turned()


class RectangularShank(Inputs):
    """A solid bar, shank_size wide."""

    kind: Literal["rectangle"] = tag()
    depth_ratio: float = _depth_ratio(
        default=2, why="equally strong in both planes if the ends are held square", valid=(0.2, 10)
    )

    def outline(self, size: float) -> tuple[float, float]:
        return size, self.depth_ratio * size

    def properties(self, size: float, width: float, depth: float) -> Section:
        return rectangle(width, depth)


class RoundShank(Inputs):
    """A bar or a tube, shank_size in diameter."""

    kind: Literal["round"] = tag()
    diameter_ratio: float = field(
        "Ratio of the tube's inner diameter to its outer diameter.",
        symbol="q",
        default=0,
        why="solid",
        valid=(0, 0.9),
    )

    def outline(self, size: float) -> tuple[float, float]:
        return size, size

    def properties(self, size: float, width: float, depth: float) -> Section:
        return tube(size, self.diameter_ratio * size)
