"""Area and second moments of cross-sections with sharp corners.

The width lies along x and the height along y, so `second_moment_x` resists bending across the
height.
"""

from typing import NamedTuple

from gudgeon.calculation.maths import pi, sqrt


class Section(NamedTuple):
    area: float
    second_moment_x: float
    second_moment_y: float

    def turned(self) -> "Section":
        """The same section a quarter turn on, which makes an H of an I."""
        return Section(self.area, self.second_moment_y, self.second_moment_x)


def round_bar(diameter: float) -> Section:
    second_moment = pi * diameter**4 / 64
    return Section(pi * diameter**2 / 4, second_moment, second_moment)


def tube(diameter: float, inner_diameter: float) -> Section:
    second_moment = pi * (diameter**4 - inner_diameter**4) / 64
    return Section(pi * (diameter**2 - inner_diameter**2) / 4, second_moment, second_moment)


def rectangle(width: float, height: float) -> Section:
    return Section(width * height, width * height**3 / 12, height * width**3 / 12)


def box(width: float, height: float, wall: float) -> Section:
    outside, hollow = rectangle(width, height), rectangle(width - 2 * wall, height - 2 * wall)
    return Section(*(whole - part for whole, part in zip(outside, hollow, strict=True)))


def i_section(width: float, height: float, flange: float, web: float) -> Section:
    """Two flanges of the full width, and a web along y."""
    web_height = height - 2 * flange
    return Section(
        2 * width * flange + web_height * web,
        (width * height**3 - (width - web) * web_height**3) / 12,
        (2 * flange * width**3 + web_height * web**3) / 12,
    )


def polar_moment(diameter: float, inner_diameter: float) -> float:
    """Of a round shaft, whose torsional stiffness is G times this over its length."""
    return pi * (diameter**4 - inner_diameter**4) / 32


def polar_modulus(diameter: float, inner_diameter: float) -> float:
    """Torque over the shear stress at a round shaft's surface."""
    return pi * (diameter**4 - inner_diameter**4) / (16 * diameter)


def radius_of_gyration(second_moment: float, area: float) -> float:
    return sqrt(second_moment / area)
