"""What `engine/intake-resonator` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    ByChoice,
    Fault,
    Fixed,
    Inputs,
    Later,
    Rule,
    above,
    at_most_one,
    fault,
    field,
)
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.mechanics.firing import MAX_CYLINDERS
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import (
    FREQUENCY,
    LENGTH,
    SHAFT_SPEED,
    TEMPERATURE,
    VELOCITY,
    VOLUME,
)

Unknown = Literal["volume", "neck_length", "neck_diameter", "frequency"]

_ENGELMAN_ORDER = 2.1
_WAYS_TO_GIVE: dict[Unknown, tuple[str, ...]] = {
    "volume": ("volume", "cylinder"),
    "neck_length": ("neck_length",),
    "neck_diameter": ("neck_diameter",),
    "frequency": ("frequency", "speed"),
}


class ResonatorCylinder(Inputs):
    """One cylinder as the cavity, with its intake runner as the neck."""

    swept_volume: float = field("Swept volume of the cylinder that is tuned.", VOLUME, symbol="V_s")
    compression_ratio: float = field(
        "Ratio of the cylinder's greatest volume to its least volume.",
        symbol="epsilon",
        valid=above(1),
    )


def _usual_order(given: "ResonatorRequest") -> float | None:
    if given.cylinder:
        return _ENGELMAN_ORDER
    return given.cylinder_count and 2 * given.cylinder_count / given.strokes_per_cycle


class ResonatorRequest(Inputs):
    """Exactly three of the cavity, the neck's length, its diameter and the target.

    A quarter-wave pipe has no cavity, and takes its diameter with its length or the target.
    """

    resonator_type: Literal["helmholtz", "quarter_wave"] = field(
        "Kind of resonator: a cavity behind a neck, or a side pipe whose far end is closed. For a "
        "pipe, the neck's fields describe the pipe.",
        default="helmholtz",
        why="the more compact kind",
        group="Resonator",
    )
    volume: float | None = field("Volume of the cavity.", VOLUME, symbol="V", default=None)
    cylinder: ResonatorCylinder | None = field(
        "The cylinder whose filling is to be tuned, in place of volume.", default=None
    )
    neck_length: float | None = field(
        "Length of the neck or runner.",
        LENGTH,
        symbol="l",
        default=None,
        valid=NON_NEGATIVE,
        plausible=MAIN_LENGTH,
    )
    neck_diameter: float | None = field(
        "Inner diameter of each neck.", LENGTH, symbol="d", default=None
    )
    neck_count: int = field(
        "Number of identical necks side by side.",
        symbol="n",
        default=1,
        why="a single neck",
        valid=(1, 100),
    )
    frequency: float | None = field(
        "Resonant frequency to tune for.",
        FREQUENCY,
        symbol="f",
        default=None,
        group="Target",
    )
    speed: float | None = field(
        "Engine speed to tune for, in place of frequency.",
        SHAFT_SPEED,
        symbol="omega",
        default=None,
    )
    cylinder_count: int | None = field(
        "Number of cylinders that breathe through this intake.",
        default=None,
        valid=(1, MAX_CYLINDERS),
    )
    strokes_per_cycle: int = fields.strokes_per_cycle()
    order: float | None = field(
        "Cycles of the resonator in each turn of the crank.",
        symbol="K",
        default=Rule("Engelman's 2.1 with cylinder, else the intake strokes a turn", _usual_order),
    )
    end_correction: float = field(
        "Length of the air that moves beyond the neck's open ends, in neck radii.",
        symbol="e",
        default=ByChoice(
            "resonator_type",
            {
                "helmholtz": Fixed(1.46, "0.85 for one flanged end and 0.61 for one free end"),
                "quarter_wave": Fixed(0.85, "one flanged end, in the wall of the duct"),
            },
        ),
        valid=(0, 3),
        group="Air",
    )
    temperature: float = field(
        "Temperature of the air in the intake.",
        TEMPERATURE,
        symbol="T",
        default=20,
        why="room temperature",
        valid=(-100, 1000),
    )
    speed_of_sound: float | None = field(
        "Speed of sound in the intake. If it is given, temperature is not used.",
        VELOCITY,
        symbol="c",
        default=Later("that of dry air at temperature"),
    )

    relations = [at_most_one("volume", "cylinder"), at_most_one("frequency", "speed")]

    def unknowns(self) -> list[Unknown]:
        lacking = [name for name, ways in _WAYS_TO_GIVE.items() if not any(map(self.gave, ways))]
        return [name for name in lacking if not (self.is_pipe and name == "volume")]

    @property
    def is_pipe(self) -> bool:
        return self.resonator_type == "quarter_wave"

    def _pipe_faults(self) -> Iterator[Fault]:
        for name in filter(self.gave, _WAYS_TO_GIVE["volume"]):
            detail = f"A quarter-wave pipe has no cavity. Remove {name}."
            yield fault(name, "conflicting_fields", detail)
        if not self.neck_diameter:
            yield fault("neck_diameter", "missing", "A quarter-wave pipe needs its neck_diameter.")
        elif len(unknowns := self.unknowns()) != 1:
            detail = (
                "For a quarter-wave pipe, give exactly one of neck_length, frequency and speed."
            )
            yield fault("", "underdetermined" if unknowns else "overdetermined", detail)

    def faults(self) -> Iterator[Fault]:
        if self.is_pipe:
            yield from self._pipe_faults()
        elif (count := 4 - len(self.unknowns())) != 3:
            detail = (
                "Give exactly three of: volume or cylinder, neck_length, neck_diameter, and "
                f"frequency or speed. This request has {count}."
            )
            yield fault("", "overdetermined" if count > 3 else "underdetermined", detail)
        if self.speed and not (self.order or _usual_order(self)):
            detail = "To turn speed into a frequency, give cylinder_count or order."
            yield fault("cylinder_count", "missing", detail)
        if self.neck_length == 0 and self.end_correction == 0:
            detail = (
                "A neck with no length and no end correction holds no air. "
                "Give a neck_length or an "
                "end_correction."
            )
            yield fault("neck_length", "no_solution", detail)
