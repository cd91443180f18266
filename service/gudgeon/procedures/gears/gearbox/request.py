"""What `gears/gearbox` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import (
    SIGNED,
    Bounds,
    ByChoice,
    Fault,
    Inputs,
    NestedRule,
    Rule,
    above,
    at_least_one,
    fault,
    field,
    needs,
    tag,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import ANGLE, LENGTH, POWER, SHAFT_SPEED

Member = Literal["ring", "sun", "carrier"]

USUAL_RATIO_TOLERANCE = 0.05
_LEAST_RATIO = 0.05
_MAX_STAGES = 3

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
    centre_distance: float = field(
        "Distance between the mainshaft and the layshaft.", LENGTH, symbol="a"
    )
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


def _teeth_between(layout: "PlanetaryLayout") -> int | None:
    sun, ring = layout.sun_teeth, layout.ring_teeth
    return (ring - sun) // 2 if sun and ring else None


class PlanetaryLayout(Inputs):
    """A sun, equal planets, and a ring. The third member is the output."""

    kind: Literal["planetary"] = tag()
    ratio: float | None = field(
        "Input over output speed that is wanted; negative with the carrier fixed. It is optional "
        "with ring_teeth.",
        symbol="i_t",
        default=None,
        valid=SIGNED,
    )
    fixed: Member = field(
        "The member held at rest.", default="ring", why="the usual reducer", title="Fixed member"
    )
    input: Member = field(
        "The member that drives.", default=ByChoice("fixed", _USUAL_INPUT), title="Driving member"
    )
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
    ring_teeth: int | None = field(
        "Teeth of the ring. With it, the set is checked as given, and there is no search.",
        default=None,
        valid=(1, 10_000),
    )
    planet_teeth: int | None = field(
        "Teeth of each planet of a given set.",
        default=Rule("half of ring_teeth less sun_teeth, rounded down", _teeth_between),
        valid=(1, 10_000),
    )
    module: float | None = field(
        "Module of the gears. With it, their sizes are given.", LENGTH, symbol="m", default=None
    )
    prefer: Literal["accuracy", "compactness"] = field(
        "Whether to seek the closest ratio, or the smallest ring within ratio_tolerance.",
        default="accuracy",
        why="the ratio asked for comes first",
    )

    relations = [
        at_least_one("ratio", "ring_teeth"),
        needs("ring_teeth", "sun_teeth"),
        needs("planet_teeth", "ring_teeth"),
    ]

    def faults(self) -> Iterator[Fault]:
        fewest = max((self.sun_teeth or 0) + 2, (self.planet_teeth or 0) + 1)
        if self.ring_teeth and self.ring_teeth < fewest:
            detail = f"To hold this sun and its planets, the ring needs at least {fewest} teeth."
            yield fault("ring_teeth", "impossible_geometry", detail)
        driver = self.input or _USUAL_INPUT[self.fixed]
        if driver == self.fixed:
            detail = f"The {driver} is fixed, so it cannot drive. Name another member."
            yield fault("input", "conflicting_fields", detail)
        elif self.ratio is not None and self.ratio not in (
            possible := _PLANETARY_RATIOS[self.fixed, driver]
        ):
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


def _fewest_stages(layout: "CompoundLayout", given: "GearboxRequest") -> int:
    reach, size = layout.max_teeth / given.min_teeth, max(layout.ratio, 1 / layout.ratio)
    enough = (count for count in range(1, _MAX_STAGES) if not exceeds(size, reach**count))
    return next(enough, _MAX_STAGES)


class CompoundLayout(Inputs):
    """Pairs of gears in series, for one ratio. Each driven gear shares a shaft with the next."""

    kind: Literal["compound"] = tag()
    ratio: float = field(
        "Input over output speed that is wanted, without its sign.",
        symbol="i_t",
        valid=(0.0001, 10_000),
    )
    max_teeth: int = field(
        "Most teeth that any gear may have.",
        default=100,
        why="a reduction of about 6 to 1 in a stage",
        valid=(7, 150),
    )
    stage_count: int = field(
        "Number of pairs of gears.",
        default=NestedRule(f"the fewest that reach the ratio, up to {_MAX_STAGES}", _fewest_stages),
        valid=(1, _MAX_STAGES),
    )
    module: float | None = field(
        "Module of the gears. With it, each stage's centre distance is given.",
        LENGTH,
        symbol="m",
        default=None,
    )
    prefer: Literal["accuracy", "compactness"] = field(
        "Whether to seek the closest ratio, or the smallest gears within ratio_tolerance.",
        default="accuracy",
        why="the ratio asked for comes first",
    )


class GearboxRequest(Inputs):
    """The ratios wanted, from full-depth teeth without profile shift."""

    layout: LayshaftLayout | PlanetaryLayout | CompoundLayout = field(
        "The kind of gearbox, and its ratios.", union_name="GearboxLayout", group="Gearbox"
    )
    min_teeth: int = field(
        "Fewest teeth on any gear.",
        default=17,
        why="no undercut at a pressure angle of 20°",
        valid=(6, 100),
        customary=(14, 40),
        group="Limits",
    )
    ratio_tolerance: float = field(
        "Allowable error of a ratio, as a share of its target.",
        default=USUAL_RATIO_TOLERANCE,
        why="close enough for a change-speed box",
        valid=above(0, up_to=0.5),
    )
    input_speed: float | None = field(
        "Speed of the input shaft.", SHAFT_SPEED, symbol="omega_in", default=None, group="Speed"
    )
    power: float | None = field(
        "Power at the input. With it, the request of each mesh has its load.", POWER, default=None
    )

    relations = [needs("power", "input_speed")]

    def faults(self) -> Iterator[Fault]:
        if self.layout.kind == "compound" and self.layout.max_teeth <= self.min_teeth:
            detail = f"max_teeth must be more than min_teeth, {self.min_teeth}."
            yield fault("layout.max_teeth", "out_of_range", detail)
