"""What `engine/bearing-orbit` takes."""

from collections.abc import Iterator
from functools import partial
from math import pi
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    ByChoice,
    Fault,
    Inputs,
    Rule,
    at_most_one,
    borrowed,
    fault,
    field,
    tag,
)
from gudgeon.calculation.maths import exceeds, mm
from gudgeon.mechanics import firing
from gudgeon.mechanics.firing import ANGLE_NOISE, MAX_CYLINDERS, SPAN_TOLERANCE
from gudgeon.procedures.engine.dynamics.cycle.request import CycleRequest
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.verification.journal_bearing.request import (
    JournalBearingRequest,
    OilViscosities,
    PlainBearing,
)
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, SHAFT_SPEED, TEMPERATURE

EngineClass = Literal["automotive_petrol", "automotive_diesel", "industrial"]

_LEAST_FILMS = {
    "automotive_petrol": mm(0.0007),
    "automotive_diesel": mm(0.0012),
    "industrial": mm(0.002),
}
_MAIN_BEARING_FILM_FACTOR = 1.25
_SPECIFIC_LOADS = {"automotive_petrol": 60, "automotive_diesel": 75, "industrial": 30}
_HOT_FILM = TEMPERATURE.to_si(120)
_MAX_SPEED_RATIO = 4

_rows = partial(field, valid=SIGNED, items=(1, 7201))
_cycle = partial(field, "The engine and its running, as `engine/cycle` takes them.")


class LoadTable(Inputs):
    """A load that is known at some crank angles. A single row is a steady load."""

    kind: Literal["table"] = tag()
    speed: float = field(
        "Speed at which the crank angle advances.",
        SHAFT_SPEED,
        symbol="omega",
        valid=(0.1, 200_000),
    )
    angles: list[float] = _rows("Crank angle of each row, rising through at most a period.", ANGLE)
    loads: list[float] = _rows("Force of the journal on the bearing at each angle.", FORCE)
    directions: list[float] = _rows("Direction of each load, counter-clockwise from x.", ANGLE)
    period: float = field(
        "Crank angle after which the load repeats: 360° or 720°.",
        ANGLE,
        default=720,
        why="a four-stroke engine",
        valid=(360, 720),
    )
    journal_speed: float = field(
        "Speed of the journal, counter-clockwise, in the frame of the directions.",
        SHAFT_SPEED,
        default=Rule("speed", lambda table: table.speed),
        valid=SIGNED,
    )
    bearing_speed: float = field(
        "Speed of the bearing, counter-clockwise, in the frame of the directions.",
        SHAFT_SPEED,
        default=0,
        why="a bearing that stands still",
        valid=SIGNED,
    )

    def faults(self) -> Iterator[Fault]:
        yield from firing.length_faults(self.angles, self.loads, "loads")
        yield from firing.length_faults(self.angles, self.directions, "directions")
        yield from firing.rising_faults(self.angles)
        span = self.angles[-1] - self.angles[0]
        if min(abs(self.period - 2 * pi), abs(self.period - 4 * pi)) > SPAN_TOLERANCE:
            yield fault("period", "out_of_range", "The period must be 360 deg or 720 deg.")
        elif span > self.whole_period + SPAN_TOLERANCE:
            detail = (
                f"The angles span {ANGLE.show(span)}, which is more than the period, "
                f"{ANGLE.show(self.whole_period)}."
            )
            yield fault("angles", "out_of_range", detail)
        if not any(self.loads[: self.row_count]):
            yield fault("loads", "out_of_range", "Every load is 0. At least one must not be.")
        fastest = _MAX_SPEED_RATIO * self.speed
        for name in ("journal_speed", "bearing_speed"):
            if self.gave(name) and exceeds(abs(getattr(self, name)), fastest):
                detail = (
                    f"{name} can be at most {_MAX_SPEED_RATIO} × speed, "
                    f"{SHAFT_SPEED.show(fastest)}, in either direction."
                )
                yield fault(name, "out_of_range", detail)

    @property
    def whole_period(self) -> float:
        return 2 * pi * round(self.period / (2 * pi))

    @property
    def row_count(self) -> int:
        """A row that lies a whole period after the first only repeats it."""
        end = self.angles[0] + self.whole_period - ANGLE_NOISE
        return sum(angle < end for angle in self.angles) or 1


class BigEndLoad(Inputs):
    """The load on a big end, in the rod's frame: x points to the small end."""

    kind: Literal["big_end"] = tag()
    cycle: CycleRequest = _cycle()


def _usual_rod_offset(load: "MainBearingLoad") -> float | None:
    if not load.cycle.has_two_banks:
        return None
    return 0.25 if load.cycle.arranged().usual_bank_offset else 0.1


class MainBearingLoad(Inputs):
    """The load on a main bearing, in the engine's frame. Each span is a simple beam."""

    kind: Literal["main"] = tag()
    cycle: CycleRequest = _cycle()
    bearing_number: int = field(
        "Which main bearing it is, counted from 1 at cylinder 1's end.",
        valid=(1, MAX_CYLINDERS + 1),
    )
    rod_offset_ratio: float | None = field(
        "Distance of each rod from the middle of its span, over the span. Only a layout of two "
        "banks uses it.",
        default=Rule("0.1 for rods that share a throw, else 0.25", _usual_rod_offset),
        valid=(0, 0.4),
    )
    crank_position: float = field(
        "Where each crankpin's centre lies, as a fraction of its span from the end nearer to "
        "cylinder 1. A layout of two banks has its throws midway, and does not use it.",
        default=0.5,
        why="midway between its bearings",
        valid=(0.3, 0.7),
    )
    steady_load: float = field(
        "A steady load on this bearing, such as a flywheel's weight or a belt's pull.",
        FORCE,
        default=0,
        valid=NON_NEGATIVE,
    )
    steady_load_direction: float = field(
        "Direction of the steady load, counter-clockwise from x.",
        ANGLE,
        default=180,
        why="downward in an upright engine",
        valid=SIGNED,
    )


def _least_film(given: "BearingOrbitRequest") -> float:
    factor = _MAIN_BEARING_FILM_FACTOR if isinstance(given.load, MainBearingLoad) else 1
    return factor * _LEAST_FILMS[given.engine_class]


def _degrees_in_period(given: "BearingOrbitRequest") -> int:
    load = given.load
    period = load.whole_period if isinstance(load, LoadTable) else load.cycle.cycle_angle
    return round(180 * period / pi)


class BearingOrbitRequest(PlainBearing):
    """A full plain bearing, its periodic load and its oil."""

    groove_width: float = field(
        "Width of a central groove that runs all round, up to half the bearing's length.",
        LENGTH,
        symbol="g",
        default=0,
        why="no groove, or one only in the lightly loaded half",
        valid=NON_NEGATIVE,
    )
    load: LoadTable | BigEndLoad | MainBearingLoad = field(
        "Force of the journal on the bearing: a table, or that on a bearing of an engine.",
        union_name="BearingLoad",
    )

    oil: str | OilViscosities = borrowed(JournalBearingRequest, "oil", group="Oil")
    viscosity: float | None = borrowed(JournalBearingRequest, "viscosity")
    film_temperature: float | None = field(
        "Mean temperature of the film. `engine/journal-bearing` finds it, under mean_load.",
        TEMPERATURE,
        symbol="T_f",
        default=Rule(
            "120 °C", lambda given: None if given.viscosity else _HOT_FILM, why="a hot engine"
        ),
        valid=(-20, 250),
    )
    density: float = borrowed(JournalBearingRequest, "density")

    engine_class: EngineClass = field(
        "The class of engine whose limits apply.",
        default="industrial",
        why="the most cautious limits",
        group="Limits",
    )
    allowable_film_thickness: float = field(
        "Thinnest film allowed.",
        LENGTH,
        symbol="h_a",
        default=Rule(
            "0.0007 mm for automotive_petrol, 0.0012 mm for automotive_diesel and 0.002 mm for "
            "industrial; 1.25 times that for a main bearing",
            _least_film,
        ),
        valid=(0.00001, 10),
    )
    allowable_bearing_pressure: float = fields.bearing_pressure(
        "Allowable peak load over the projected area of the lands.",
        symbol="p_a",
        default=ByChoice("engine_class", _SPECIFIC_LOADS),
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included. No other result depends on it.",
        default=Rule("one for each degree", lambda given: _degrees_in_period(given) + 1),
        valid=(2, 7201),
        group="Curves",
    )

    relations = [at_most_one("viscosity", "film_temperature")]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.opening_faults("groove_width", self.groove_width)
