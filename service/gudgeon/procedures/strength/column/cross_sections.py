"""A column's cross-section: by its dimensions, to check, or by its proportions, to size."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import Fault, Inputs, Plausible, Rule, above, fault, field, tag
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import AREA, LENGTH, RATIO, SECOND_MOMENT, Kind

_diameter = partial(field, "Outside diameter.", LENGTH, symbol="d")
_width = partial(field, "Overall width, along x.", LENGTH, symbol="b")
_height = partial(field, "Overall height, along y.", LENGTH, symbol="h")
_height_ratio = partial(field, "Height over width.", symbol="c_h", valid=(0.05, 20))
_thickness_ratio = partial(field, symbol="c_t", valid=(0.005, 1))


class _Form(Inputs):
    def must_be_under(
        self, name: str, limit: float, meaning: str, kind: Kind = LENGTH
    ) -> Iterator[Fault]:
        if not exceeds(limit, getattr(self, name)):
            detail = f"{name} must be under {meaning}, {kind.show(limit)}."
            yield fault(name, "impossible_geometry", detail)


class _Dimensioned(_Form):
    def dimensions(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in self.declared() if name != "kind"}


class ColumnRoundSection(_Dimensioned):
    """A solid round bar."""

    kind: Literal["round"] = tag()
    diameter: float = _diameter()


class ColumnTubeSection(_Dimensioned):
    """A round tube."""

    kind: Literal["tube"] = tag()
    diameter: float = _diameter()
    inner_diameter: float = field("Diameter of the bore.", LENGTH, symbol="d_i")

    def faults(self) -> Iterator[Fault]:
        return self.must_be_under("inner_diameter", self.diameter, "the diameter")


class ColumnRectangleSection(_Dimensioned):
    """A solid rectangular bar."""

    kind: Literal["rectangle"] = tag()
    width: float = _width()
    height: float = _height()


class ColumnBoxSection(_Dimensioned):
    """A rectangular tube with sharp corners."""

    kind: Literal["box"] = tag()
    width: float = _width()
    height: float = _height()
    wall_thickness: float = field(
        "Thickness of all four walls.", LENGTH, symbol="t", plausible=Plausible(0.1, 1000)
    )

    def faults(self) -> Iterator[Fault]:
        limit = min(self.width, self.height) / 2
        return self.must_be_under("wall_thickness", limit, "half the shorter side")


class ColumnISection(_Dimensioned):
    """Two flanges of the full width, and a web along y."""

    kind: Literal["i_section"] = tag()
    width: float = _width()
    height: float = _height()
    flange_thickness: float = field(
        "Thickness of each flange.", LENGTH, symbol="t_f", plausible=Plausible(0.1, 1000)
    )
    web_thickness: float = field(
        "Thickness of the web.", LENGTH, symbol="t_w", plausible=Plausible(0.1, 1000)
    )

    def faults(self) -> Iterator[Fault]:
        yield from self.must_be_under("flange_thickness", self.height / 2, "half the height")
        yield from self.must_be_under("web_thickness", self.width, "the width")


class ColumnCustomSection(_Dimensioned):
    """Any section, by its properties about its principal axes."""

    kind: Literal["custom"] = tag()
    area: float = field("Area of the section.", AREA, symbol="A")
    second_moment_x: float = field("Second moment of area about x.", SECOND_MOMENT, symbol="I_x")
    second_moment_y: float = field(
        "Second moment of area about y.",
        SECOND_MOMENT,
        symbol="I_y",
        default=Rule("second_moment_x", lambda section: section.second_moment_x),
    )


class ColumnRoundShape(_Form):
    """A solid round bar, whose size is its diameter."""

    kind: Literal["round"] = tag()

    def dimensions(self, size: float) -> dict[str, float]:
        return {"diameter": size}


class ColumnTubeShape(_Form):
    """A round tube, whose size is its outside diameter."""

    kind: Literal["tube"] = tag()
    diameter_ratio: float = field(
        "Inner over outer diameter.",
        symbol="c",
        default=0.75,
        why="a wall of an eighth of the diameter",
        valid=above(0, up_to=0.98),
    )

    def dimensions(self, size: float) -> dict[str, float]:
        return {"diameter": size, "inner_diameter": self.diameter_ratio * size}


class ColumnRectangleShape(_Form):
    """A solid rectangular bar, whose size is its width."""

    kind: Literal["rectangle"] = tag()
    height_ratio: float = _height_ratio(default=1, why="a square")

    def dimensions(self, size: float) -> dict[str, float]:
        return {"width": size, "height": self.height_ratio * size}


class ColumnBoxShape(_Form):
    """A rectangular tube, whose size is its width."""

    kind: Literal["box"] = tag()
    height_ratio: float = _height_ratio(default=1, why="a square")
    thickness_ratio: float = _thickness_ratio(
        "Wall thickness over width.", default=0.1, why="a wall too thick to buckle locally"
    )

    def faults(self) -> Iterator[Fault]:
        limit = min(1, self.height_ratio) / 2
        return self.must_be_under("thickness_ratio", limit, "half the shorter side's ratio", RATIO)

    def dimensions(self, size: float) -> dict[str, float]:
        return {
            "width": size,
            "height": self.height_ratio * size,
            "wall_thickness": self.thickness_ratio * size,
        }


class ColumnIShape(_Form):
    """An I-section with flanges and web equally thick, whose size is its width."""

    kind: Literal["i_section"] = tag()
    height_ratio: float = _height_ratio(default=1.25, why="the 4t by 5t section")
    thickness_ratio: float = _thickness_ratio(
        "Thickness of the flanges and the web over width.", default=0.25, why="the 4t by 5t section"
    )

    def faults(self) -> Iterator[Fault]:
        limit, meaning = min(1, self.height_ratio / 2), "the lesser of 1 and half of height_ratio"
        return self.must_be_under("thickness_ratio", limit, meaning, RATIO)

    def dimensions(self, size: float) -> dict[str, float]:
        thickness = self.thickness_ratio * size
        return {
            "width": size,
            "height": self.height_ratio * size,
            "flange_thickness": thickness,
            "web_thickness": thickness,
        }


ColumnSection = (
    ColumnRoundSection
    | ColumnTubeSection
    | ColumnRectangleSection
    | ColumnBoxSection
    | ColumnISection
    | ColumnCustomSection
)
ColumnShape = (
    ColumnRoundShape | ColumnTubeShape | ColumnRectangleShape | ColumnBoxShape | ColumnIShape
)
