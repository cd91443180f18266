"""What `gears/gearbox` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import SIGNED, Bounds, ByChoice, Fault, Inputs, above, fault, field, tag
from gudgeon.quantities.kinds import ANGLE, LENGTH, SHAFT_SPEED

Member = Literal["ring", "sun", "carrier"]

_LEAST_RATIO = 0.05

# What a planetary set can give, by its fixed and its input member.
_PLANETARY_RATIOS = {
    ("ring", "sun"): above(2),
    ("ring", "carrier"): above(0, below=0.5),
    ("sun", "ring"): above(1, below=2),
    ("sun", "carrier"): above(0.5, below=1),
    ("carrier", "sun"): Bounds(high=-1, high_excluded=True),
    ("carrier", "ring"): above(-1, below=0),
}
_USUAL_INPUT = {"ring": "sun", "sun": "ring", "carrier": "sun"}


class LayshaftLayout(Inputs):
    """A sliding or constant-mesh box, with its input and output in line."""

    kind: Literal["layshaft"] = tag()
    centre_distance: float = field("Between the mainshaft and the layshaft.", LENGTH, symbol="a")
    module: float = field("Normal module of every gear.", LENGTH, symbol="m")
    helix_angle: float = field(
        "Helix angle of every gear.",
        ANGLE,
        symbol="beta",
        default=0,
        why="spur gears",
        valid=(0, 45),
    )
    ratios: list[float] = field(
        "Input over output speed in each gear, from 0.05 to 50 in size. 1 is direct drive, and "
        "a negative one is a reverse.",
        items=(1, 12),
        valid=(-50, 50),
    )
    input_pinion_teeth: int | None = field(
        "Teeth of the input pinion, if they are settled.", default=None
    )

    def faults(self) -> Iterator[Fault]:
        for index, ratio in enumerate(self.ratios):
            if abs(ratio) < _LEAST_RATIO:
                detail = f"{ratio:g} is out of range. Its size must be {_LEAST_RATIO} to 50."
                yield fault(("ratios", index), "out_of_range", detail)
        if set(self.ratios) == {1}:
            detail = "A ratio of 1 is direct drive, which uses no gears. Add another ratio."
            yield fault("ratios", "no_indirect_gear", detail)


class PlanetaryLayout(Inputs):
    """A sun, equal and evenly spaced planets, and a ring. The third member is the output."""

    kind: Literal["planetary"] = tag()
    ratio: float = field(
        "Input over output speed; negative with the carrier fixed.", symbol="i_t", valid=SIGNED
    )
    fixed: Member = field("The member held at rest.", default="ring", why="the usual reducer")
    input: Member = field("The member that drives.", default=ByChoice("fixed", _USUAL_INPUT))
    planet_count: int = field(
        "Number of planets.", symbol="N", default=3, why="three share a load best", valid=(1, 12)
    )
    max_ring_teeth: int = field(
        "Most teeth that the ring may have.",
        default=200,
        why="room for a reduction of about 12 to 1",
        valid=(18, 500),
    )
    sun_teeth: int | None = field("Teeth of the sun, if they are settled.", default=None)
    module: float | None = field(
        "Module of the gears. With it, their sizes are given.", LENGTH, symbol="m", default=None
    )
    prefer: Literal["accuracy", "compactness"] = field(
        "The closest ratio, or the smallest ring within ratio_tolerance.",
        default="accuracy",
        why="the ratio asked for comes first",
    )

    def faults(self) -> Iterator[Fault]:
        driver = self.input or _USUAL_INPUT[self.fixed]
        if driver == self.fixed:
            detail = f"The {driver} is fixed, so it cannot drive. Name another member."
            yield fault("input", "conflicting_fields", detail)
        elif self.ratio not in (possible := _PLANETARY_RATIOS[self.fixed, driver]):
            detail = (
                f"With the {self.fixed} fixed and the {driver} driving, the ratio must be "
                f"{possible.describe()}. {_arrangement_for(self.ratio)}"
            )
            yield fault("ratio", "out_of_range", detail)


def _arrangement_for(ratio: float) -> str:
    for (fixed, driver), possible in _PLANETARY_RATIOS.items():
        if ratio in possible:
            return f"For {ratio:g}, set fixed to {fixed} and input to {driver}."
    return f"No single planetary set gives {ratio:g}."


class GearboxRequest(Inputs):
    """The ratios wanted, from full-depth teeth without profile shift."""

    layout: LayshaftLayout | PlanetaryLayout = field(
        "The kind of gearbox, and its ratios.", union_name="GearboxLayout"
    )
    min_teeth: int = field(
        "Fewest teeth on any gear.",
        default=17,
        why="no undercut at a pressure angle of 20°",
        valid=(6, 100),
        customary=(14, 40),
    )
    ratio_tolerance: float = field(
        "Allowable error of a ratio, as a share of its target.",
        default=0.05,
        why="close enough for a change-speed box",
        valid=above(0, up_to=0.5),
    )
    input_speed: float | None = field(
        "Speed of the input shaft.", SHAFT_SPEED, symbol="omega_in", default=None
    )
