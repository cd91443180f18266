"""What `shafts/rolling-bearing` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    Plausible,
    Rule,
    at_least_one,
    at_most_one,
    fault,
    field,
    needs,
    only_with,
)
from gudgeon.quantities.kinds import FORCE, KINEMATIC_VISCOSITY, LENGTH, LIFE, SHAFT_SPEED

BearingType = Literal[
    "deep_groove_ball",
    "angular_contact_ball",
    "thrust_ball",
    "cylindrical_roller",
    "tapered_roller",
    "spherical_roller",
]
# A radial load on these pushes their rings apart, so they are mounted in opposed pairs.
PAIRED = ("angular_contact_ball", "tapered_roller")
_WITH_LIMIT_RATIO = ("tapered_roller", "spherical_roller")
_OF_ONE_STEP = ("speed", "radial_load", "axial_load", "opposite_radial_load")

_load = partial(
    field,
    kind=FORCE,
    plausible=[Plausible(1, 5e7), Plausible(3e-4, 5, per="dynamic_load_rating")],
)
_rating = partial(field, kind=FORCE, default=None, plausible=Plausible(150, 1e8))
_speed = partial(
    field, "Speed of one ring against the other.", SHAFT_SPEED, plausible=Plausible(5, 500_000)
)
_radial_load = partial(_load, "Load across the axis.", symbol="F_r", valid=NON_NEGATIVE)
_axial_load = partial(
    _load,
    "Load along the axis. With opposite_radial_load it is the outside thrust on the pair, "
    "positive into this bearing.",
    symbol="K_a",
    valid=SIGNED,
)
_opposite_load = partial(
    _load,
    "Radial load on the other, like bearing of an angular or tapered pair.",
    symbol="F_o",
    default=None,
    valid=NON_NEGATIVE,
)
_zero_without_duty = Rule("0, unless duty", lambda given: None if given.duty else 0.0)


class BearingDutyStep(Inputs):
    """A speed and loads that hold for a share of the time."""

    time_share: float = field("Share of the time, on any scale.", group="Step")
    speed: float = _speed(symbol="omega", valid=NON_NEGATIVE)
    radial_load: float = _radial_load(default=0)
    axial_load: float = _axial_load(default=0)
    opposite_radial_load: float | None = _opposite_load()


class RollingBearingRequest(Inputs):
    """A bearing's duty, with its maker's ratings, the life that is wanted, or both."""

    speed: float | None = _speed(symbol="omega", default=None, group="Duty")
    radial_load: float | None = _radial_load(default=_zero_without_duty)
    axial_load: float | None = _axial_load(default=_zero_without_duty)
    opposite_radial_load: float | None = _opposite_load()
    duty: list[BearingDutyStep] | None = field(
        "Steps of speed and load, in place of a single one.", default=None, items=(1, 50)
    )
    application_factor: float = field(
        "Factor on every load, for shocks.",
        symbol="f_w",
        default=1,
        why="the loads as given",
        valid=(1, 5),
    )
    service_life: float | None = field("Life that is wanted.", LIFE, symbol="L_s", default=None)
    reliability: float = field(
        "Share of bearings that are to reach their life.",
        symbol="R",
        default=0.9,
        why="that of the basic rating life",
        valid=(0.9, 0.9995),
    )
    min_static_safety: float = field(
        "Least static safety factor.",
        symbol="S_0min",
        default=Rule("1 for balls, 1.5 for rollers", lambda given: 1 if given.has_balls else 1.5),
        valid=(0.5, 10),
    )

    bearing_type: BearingType = field(
        "Type of the bearing. An angular (40°) or tapered one has a single row.",
        default="deep_groove_ball",
        group="Bearing",
    )
    dynamic_load_rating: float | None = _rating(
        "Basic dynamic load rating, for a million turns.", symbol="C"
    )
    static_load_rating: float | None = _rating("Basic static load rating.", symbol="C_0")
    limiting_speed: float | None = field(
        "Greatest speed that the maker allows.", SHAFT_SPEED, default=None
    )
    calculation_factor: float = field(
        "The catalogue's factor f0 of a deep groove ball bearing.",
        symbol="f_0",
        default=12.3,
        why="a low, and so safe, figure",
        valid=(5, 20),
    )
    limit_ratio: float | None = field(
        "The catalogue's factor e of a tapered or spherical roller bearing.",
        symbol="e",
        default=None,
        valid=(0.1, 2),
    )

    operating_viscosity: float | None = field(
        "Viscosity of the oil at its running temperature. With it, the life allows for the film.",
        KINEMATIC_VISCOSITY,
        symbol="nu",
        default=None,
        group="Lubrication",
    )
    mean_diameter: float | None = field(
        "Mean of the bore and the outer diameter.",
        LENGTH,
        symbol="d_m",
        default=None,
        plausible=Plausible(2, 10_000),
    )
    fatigue_load_limit: float | None = field(
        "The catalogue's fatigue load limit.",
        FORCE,
        symbol="C_u",
        default=None,
        plausible=Plausible(1e-3, 0.5, per="dynamic_load_rating"),
    )
    contamination_factor: float = field(
        "Cleanliness of the oil: 0.6 if clean, 0.3 if typical, 0.1 if dirty.",
        symbol="e_C",
        default=0.3,
        why="typical",
        valid=(0, 1),
    )

    relations = [
        at_least_one("speed", "duty"),
        *(at_most_one("duty", name) for name in _OF_ONE_STEP),
        at_least_one("dynamic_load_rating", "service_life"),
        needs("operating_viscosity", "mean_diameter", "fatigue_load_limit"),
        *(
            only_with(name, "operating_viscosity")
            for name in ("mean_diameter", "fatigue_load_limit", "contamination_factor")
        ),
    ]

    @property
    def has_balls(self) -> bool:
        return self.bearing_type.endswith("ball")

    @property
    def steps(self) -> dict[str, "BearingDutyStep | RollingBearingRequest"]:
        """Whatever holds a speed and its loads, by what goes before the names of its fields."""
        if self.duty:
            return {f"duty.{index}.": step for index, step in enumerate(self.duty)}
        return {"": self}

    def faults(self) -> Iterator[Fault]:
        kind = self.bearing_type
        if kind in _WITH_LIMIT_RATIO and not self.limit_ratio:
            detail = f"A {kind} bearing needs limit_ratio, which is e in the maker's catalogue."
            yield fault("limit_ratio", "missing", detail)
        for prefix, step in self.steps.items():
            unborne = {
                "axial_load": kind == "cylindrical_roller" and step.axial_load,
                "radial_load": kind == "thrust_ball" and step.radial_load,
                "opposite_radial_load": kind not in PAIRED and step.gave("opposite_radial_load"),
            }
            for name in filter(unborne.get, unborne):
                detail = f"A {kind} bearing takes no {name}. Remove it, or change bearing_type."
                yield fault(prefix + name, "conflicting_fields", detail)
